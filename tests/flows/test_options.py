"""The options dialog, and what each option does."""

import re

import pytest

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers.translation import async_get_translations

from tests.support.dialogs import default, field_names, suggested
from tests.support.options import fill, give_names, open_options, set_options, submit
from tests.support.rig import REMOTE


async def test_inputs_are_chosen_named_and_added_by_code(rig):
    tv = await rig.add("signage")
    names = {"HDMI 2": "  Xbox ", "0x70": "Dock"}
    await set_options(rig, names, inputs=["HDMI 2", "rgb", "70", "0x91"])
    assert rig.attribute("source_list") == ["Xbox", "RGB", "Dock"]
    assert rig.attribute("source") == "HDMI 1"
    for source, code, shown in [
        ("xbox", 0x91, "Xbox"),
        ("Dock", 0x70, "Dock"),
        ("HDMI 2", 0x91, "Xbox"),
        ("HDMI 1", 0xA0, "HDMI 1"),
    ]:
        await rig.call("select_source", source=source)
        assert (tv["xb"], rig.attribute("source")) == (code, shown)


async def test_dialog_shows_what_is_stored(rig):
    await rig.add()
    await set_options(rig, {"HDMI 2": "Xbox"}, inputs=["HDMI 2"], max_volume=40)
    assert default(await open_options(rig, "sound"), "max_volume") == 40
    result = await open_options(rig, "inputs")
    assert default(result, "inputs") == ["HDMI 2"]
    assert suggested(await submit(rig, result, {}), "HDMI 2") == "Xbox"


async def test_each_page_is_saved_before_the_next_and_hdmi_comes_first(rig):
    await rig.add()
    result = await fill(rig, inputs=["Antenna", "RGB", "Video 1", "Cable", "HDMI 2"])
    assert len(rig.attribute("source_list")) == 5
    assert list(result["data_schema"].schema) == ["HDMI 2", "Antenna", "RGB", "Video 1"]
    last = await submit(rig, result, {"HDMI 2": "Xbox"})
    assert rig.attribute("source_list")[-1] == "Xbox"
    assert (result["last_step"], last["last_step"]) == (False, True)
    assert field_names(last) == {"Cable"}


async def test_page_leaves_the_others_alone(rig):
    stored = {
        "inputs": {"HDMI 2": "Xbox", "RGB": "RGB"},
        "input_order": ["RGB", "HDMI 2"],
        "sound_player": "media_player.receiver",
    }
    await rig.add(options=stored)
    await set_options(rig, gentle=True, channels="Arte = 7")
    assert stored.items() <= rig.entry.options.items()
    await set_options(rig, max_volume=50)  # With the receiver's field emptied.
    assert "sound_player" not in rig.entry.options


async def test_input_whose_name_another_has_taken_is_not_shown_beside_it(rig):
    await rig.add(options={"inputs": {"HDMI 2": "RGB"}})
    result = await fill(rig, inputs=["HDMI 2", "60"])
    assert result["errors"] == {"inputs": "duplicate_name"}


async def test_untouched_inputs_follow_the_profile(rig):
    await rig.add()
    await set_options(rig, {}, scan_interval=10.0)
    assert rig.entry.options["inputs"] == {}
    await rig.wait(100)
    assert rig.sent.count(b"ka 01 ff\r") == 10


@pytest.mark.parametrize("text", ["Xbox", "ff", "123", "91\rka"])
async def test_unknown_input_is_refused_and_the_form_keeps_the_rest(rig, text):
    await rig.add()
    result = await fill(rig, inputs=["RGB", text])
    assert result["errors"] == {"inputs": "unknown_input"}
    assert suggested(result, "inputs") == ["RGB", text]


async def test_nothing_passes_the_maximum_volume(rig):
    tv = await rig.add()
    await set_options(rig, max_volume=20)
    await rig.call("volume_set", volume_level=0.9)
    await rig.call("volume_up")
    await rig.call("send_command", REMOTE, command=["volume_up", "0x02"], num_repeats=3)
    for command, data in [("kf", "15"), ("mc", "02"), ("KF", "00 64")]:
        with pytest.raises(ServiceValidationError, match="maximum volume of 20"):
            await rig.call("lg_rs232.send_command", command=command, data=data)
    assert (tv["kf"], rig.writes) == (20, [b"kf 01 14\r"])


async def test_step_up_is_refused_if_the_maximum_cannot_be_kept(rig):
    tv = await rig.add(refused={"kf"}, options={"max_volume": 20})
    with pytest.raises(ServiceValidationError, match="does not report its volume"):
        await rig.call("volume_up")
    await rig.call("volume_down")
    assert list(tv.keys) == [0x03]


@pytest.mark.parametrize(
    ("profile", "polarity", "frame"),
    [("eu_2006", "standard", b"ke 01 00\r"), ("us_2007", "inverted", b"ke 01 01\r")],
)
async def test_mute_polarity_can_be_turned_round(rig, profile, polarity, frame):
    await rig.add(profile)
    await set_options(rig, mute_polarity=polarity)
    await rig.call("volume_mute", is_volume_muted=True)
    assert (rig.writes, rig.attribute("is_volume_muted")) == ([frame], True)


async def test_tuner_kind_can_be_chosen(rig):
    await rig.add("webos")
    await set_options(rig, tuner="dvb")
    await rig.call("lg_rs232.tune", channel="47")
    assert rig.writes == [b"ma 01 00 2f 10\r"]


async def test_set_that_answers_no_queries_works_with_every_control_shown(rig):
    tv = await rig.add(ignores_queries=True)
    await rig.wait(3)
    assert (rig.state(), rig.state("number.lg_tv_contrast")) == ("off", None)
    await set_options(rig, show_all=True)
    await rig.call("turn_on")
    await rig.call("set_value", "number.lg_tv_contrast", value=20)
    await rig.call("volume_set", volume_level=0.3)
    await rig.call("select_source", source="HDMI 2")
    await rig.wait(600)
    assert (tv["xb"], tv["kf"]) == (0x91, 0x1E)
    assert (rig.state(), rig.attribute("source"), rig.attribute("volume_level")) == (
        "on",
        "HDMI 2",
        0.3,
    )
    assert rig.state("number.lg_tv_contrast") == "20"
    assert rig.attribute("assumed_state")
    assert rig.attribute("assumed_state", "number.lg_tv_contrast")
    await rig.call("turn_off")
    await rig.wait(60)
    assert (tv.on, rig.state()) == (False, "off")

    await set_options(rig, show_all=False)
    assert rig.state("number.lg_tv_contrast") is None


async def test_acknowledged_write_shows_that_an_unreadable_set_is_on(rig):
    await rig.add(ignores_queries=True, options={"show_all": True})
    await rig.call("volume_set", volume_level=0.3)
    assert (rig.state(), rig.attribute("volume_level")) == ("on", 0.3)


async def test_one_way_cable_works_with_every_control_shown(rig):
    rig.line.fault = lambda _: []
    tv = await rig.add(on=False, warm_up=12, options={"show_all": True})
    await rig.call("turn_on")
    await rig.call("select_source", source="HDMI 2")
    await rig.call("media_pause")
    assert (tv["xb"], list(tv.keys), rig.attribute("source")) == (
        0x91,
        [0xBA],
        "HDMI 2",
    )


async def test_refusal_is_still_an_error_with_every_control_shown(rig):
    await rig.add("us_2009", options={"show_all": True})
    with pytest.raises(HomeAssistantError, match="refused ISM method"):
        await rig.call("select_option", "select.lg_tv_ism_method", option="orbiter")


@pytest.mark.parametrize(
    ("fields", "errors"),
    [
        ({"max_volume": 150}, {"max_volume": "invalid_max_volume"}),
        ({"max_volume": -1}, {"max_volume": "invalid_max_volume"}),
        ({"max_volume": "nan"}, {"max_volume": "invalid_max_volume"}),
        ({"scan_interval": 0.5}, {"scan_interval": "invalid_interval"}),
        ({"scan_interval": 301}, {"scan_interval": "invalid_interval"}),
        ({"inputs": ["HDMI 9"]}, {"inputs": "unknown_input"}),
        ({"channels": "News"}, {"channels": "channel_line"}),
    ],
)
async def test_error_stands_at_its_field_which_keeps_its_place(rig, fields, errors):
    await rig.add()
    result = await fill(rig, **fields)
    assert result["errors"] == errors
    fresh = await open_options(rig, result["step_id"])
    assert list(result["data_schema"].schema) == list(fresh["data_schema"].schema)
    assert rig.entry.options == {}


@pytest.mark.parametrize(
    ("names", "faulty", "other"),
    [
        ({"HDMI 1": "Box", "HDMI 3": "box"}, "HDMI 3", "HDMI 1"),
        ({"RGB": "hdmi2"}, "RGB", "HDMI 2"),
    ],
)
async def test_two_inputs_with_one_name_are_named(rig, names, faulty, other):
    await rig.add()
    result = await submit(rig, await open_options(rig, "inputs"), {})
    result = await give_names(rig, result, names)
    assert result["errors"] == {faulty: "duplicate_name"}
    assert result["description_placeholders"] == {
        "one": other,
        "other": faulty,
        "name": names[faulty],
    }
    assert suggested(result, faulty) == names[faulty]


@pytest.mark.parametrize("language", ["de", "en", "es", "fr", "it", "nl"])
@pytest.mark.parametrize("profile", ["eu_2007", "eu_2009", "us_2009", "webos"])
async def test_examples_in_the_channel_hint_are_taken(rig, language, profile):
    await rig.add(profile)
    texts = await async_get_translations(rig.hass, language, "options", ["lg_rs232"])
    hint = texts["component.lg_rs232.options.step.channels.data_description.channels"]
    await set_options(rig, channels="\n".join(re.findall('"(.+?)"', hint)))
    assert len(rig.entry.options["channels"]) == 2


async def test_name_that_is_in_use_again_is_no_former_name(rig):
    await rig.add()
    await set_options(rig, {"HDMI 1": "Xbox"})
    await set_options(rig, {"HDMI 2": "Xbox"})
    assert rig.entry.options["former_names"] == {}
