"""`apply_settings` and `get_settings`, on displays of which one may have failed."""

import asyncio

import pytest

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.core import Context
from homeassistant.exceptions import (
    HomeAssistantError,
    ServiceValidationError,
    Unauthorized,
)
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)

from custom_components.lg_rs232.displays.targets import async_display
from tests.support.receiver import add_receiver
from tests.support.rig import PLAYER
from tests.support.speech import add_device
from tests.support.walls import BAR, ONE, THREE, TWO, add_bar

RECEIVER = "media_player.receiver"


def apply(rig, targets=BAR, /, *, respond=False, context=None, **settings):
    return rig.call(
        "lg_rs232.apply_settings",
        targets,
        settings=settings,
        respond=respond,
        context=context,
    )


def writes_to(rig, set_id):
    frames = (frame.decode().strip() for frame in rig.writes)
    return [frame for frame in frames if int(frame.split()[1], 16) == set_id]


async def test_each_display_gets_its_settings_in_the_order_of_a_scene(rig):
    sets = await add_bar(rig, warm_up=12)
    await rig.call("media_player.turn_off", BAR)
    await rig.wait(10)
    rig.line.requests.clear()
    await apply(rig, backlight=30, picture_mode="mall", input="HDMI 2", power="on")
    for set_id, tv in enumerate(sets, 1):
        expected = ["ka 0n 01", "xb 0n 91", "dx 0n 00", "mg 0n 1e"]
        assert writes_to(rig, set_id) == [x.replace("n", str(set_id)) for x in expected]
        assert (tv["xb"], tv["mg"]) == (0x91, 30)


async def test_power_off_goes_last(rig):
    await add_bar(rig)
    await apply(rig, ONE, power="off", remote_lock="on", backlight=5)
    assert writes_to(rig, 1) == ["km 01 01", "mg 01 05", "ka 01 00"]


@pytest.mark.parametrize("dead_for", [0, 10, 40])
async def test_dead_display_costs_the_others_nothing(rig, dead_for):
    one, two, three = await add_bar(rig)
    two.cut_mains()
    await rig.wait(dead_for)
    call = asyncio.create_task(apply(rig, power=True, input="HDMI 2", backlight=30))
    await rig.until(
        lambda: all(x["xb"] == 0x91 and x["mg"] == 30 for x in (one, three)), 2
    )
    with pytest.raises(
        HomeAssistantError, match=r"^1 of 3 .*\. Bar 2: The TV "
    ) as caught:
        await call
    assert "Bar 1" not in str(caught.value)


async def test_power_off_is_no_success_on_a_display_that_is_not_responding(rig):
    one, two, _ = await add_bar(rig)
    rig.line.sets.remove(two)  # Its cable is out, and it stays lit.
    response = await apply(rig, power="off", respond=True)
    assert response[ONE] == {"applied": ["power"], "failed": {}}
    assert not one.on
    assert response[TWO]["applied"] == []
    await rig.wait(30)
    response = await apply(rig, power="off", respond=True)
    assert "not responding" in response[TWO]["failed"]["power"]


async def test_what_one_lacks_or_refuses_is_its_failure_alone(rig):
    one, two, three = await add_bar(rig)
    lounge = await rig.add("eu_2009", 4, title="Lounge")
    two.quirks.refused = {"mg"}
    targets = [*BAR, "media_player.lounge"]
    settings = {"picture_mode": "mall", "backlight": 30, "contrast": 40}
    response = await apply(rig, targets, respond=True, **settings)
    assert {x: (y["applied"], list(y["failed"])) for x, y in response.items()} == {
        ONE: (["picture_mode", "contrast", "backlight"], []),
        TWO: (["picture_mode", "contrast"], ["backlight"]),
        THREE: (["picture_mode", "contrast", "backlight"], []),
        "media_player.lounge": (["contrast", "backlight"], ["picture_mode"]),
    }
    assert {tv["kg"] for tv in (one, two, three, lounge)} == {40}
    with pytest.raises(HomeAssistantError) as caught:
        await apply(rig, targets, **settings)
    assert "Bar 2 (backlight): The TV refused backlight" in str(caught.value)
    assert "Lounge (picture_mode): This TV has no picture_mode" in str(caught.value)


@pytest.mark.parametrize("how", ["refused", "lacking"])
async def test_picture_is_not_written_to_the_wrong_input(rig, how):
    await add_bar(rig)
    old = await rig.add("signage_m", 4, title="Old")
    old.quirks.refused = {"kb", "mc"} if how == "refused" else ()
    source = "HDMI 1" if how == "refused" else "HDMI 2"
    targets = [ONE, "media_player.old"]
    response = await apply(
        rig, targets, input=source, contrast=9, volume=7, respond=True
    )
    assert response[ONE]["failed"] == {}
    assert response["media_player.old"]["applied"] == ["volume"]
    assert "another input" in response["media_player.old"]["failed"]["contrast"]
    assert not [frame for frame in writes_to(rig, 4) if frame.startswith("kg")]


async def test_refused_value_that_the_display_has_anyway_counts_as_applied(rig):
    tv = await rig.add("signage")
    tv.model = type(tv.model)(
        **vars(tv.model) | {"settings": tv.model.settings | {"mg": ((), 80)}}
    )
    await apply(rig, "media_player.lg_tv", backlight=80)
    with pytest.raises(HomeAssistantError, match="refused backlight"):
        await apply(rig, "media_player.lg_tv", backlight=81)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({}, "Give some settings"),
        ({"backlihgt": 3}, "Did you mean backlight"),
        ({"temperature": 3}, "no setting"),
        ({"Backlight": 3, "back light": 4}, "twice"),
        ({"backlight": 101}, "from 0 to 100"),
        ({"backlight": "nan"}, "from 0 to 100"),
        ({"backlight": True}, "from 0 to 100"),
        ({"backlight": None}, "from 0 to 100"),
        ({"backlight": [1]}, "from 0 to 100"),
        ({"volume": -1}, "from 0 to 100"),
        ({"picture_mode": "mal"}, "Did you mean mall"),
        ({"picture_mode": "vivid"}, "Did you mean"),
        ({"input": "HDMI 2\rka 01 00"}, "Did you mean HDMI 2"),
        ({"power": "standby"}, "on or off"),
        ({"treble": 5}, "no treble"),
    ],
)
async def test_what_no_display_can_have_sends_nothing(rig, settings, message):
    await add_bar(rig)
    settings = settings and {"contrast": 1} | settings
    with pytest.raises(ServiceValidationError, match=message):
        await apply(rig, **settings)
    assert rig.writes == []


@pytest.mark.parametrize(
    ("settings", "frame"),
    [
        ({"Picture Mode": "MALL"}, "dx 01 00"),
        ({"backlight": " 30 % "}, "mg 01 1e"),
        ({"backlight": 29.5}, "mg 01 1e"),
        ({"tint": "\u22125"}, "kj 01 2d"),
        ({"color-temperature": "6500K"}, "xu 01 91"),
        ({"energy_saving": False}, "jq 01 00"),
        ({"power_on_state": True}, "tr 01 02"),
        ({"screen": "Off"}, "kd 01 01"),
        ({"mute": True}, "ke 01 00"),
        ({"volume": 25}, "kf 01 19"),
        ({"input": "hdmi2"}, "xb 01 91"),
        ({"black_level": "high"}, "sn 01 ae 01"),
        ({"local_dimming": "off"}, "sn 01 c1 00"),
        ({"bezel_compensation": "on"}, "dj 01 01"),
        ({"key_lock": "all but power"}, "to 01 01"),
    ],
)
async def test_values_are_read_as_people_write_them(rig, settings, frame):
    await rig.add("signage_2018", title="Bar 1")
    await apply(rig, ONE, **settings)
    assert writes_to(rig, 1) == [frame]


@pytest.mark.parametrize("ratio", ["16_9", "16:9", 169])
async def test_aspect_ratio_outlives_yaml(rig, ratio):
    await rig.add(title="Bar 1")
    await apply(rig, ONE, aspect_ratio=ratio)
    assert writes_to(rig, 1) == ["kc 01 02"]


async def test_scale_that_the_display_has_not_told_is_not_guessed(rig):
    await rig.add("signage", title="Bar 1", refused={"xu"})
    with pytest.raises(ServiceValidationError, match="no color_temperature"):
        await apply(rig, ONE, color_temperature=0)


async def test_scale_that_the_display_has_told_is_used(rig):
    tv = rig.connect("signage_2018")
    await rig.load("signage", title="Bar 1")
    await rig.wait(30)
    await apply(rig, ONE, color_temperature=6500)
    assert tv["xu"] == 0x91


@pytest.mark.parametrize("pause", [0, 0.02, 0.1, 0.2])
async def test_last_call_wins(rig, pause):
    sets = await add_bar(rig)
    earlier = asyncio.create_task(apply(rig, input="HDMI 2", backlight=10, power="off"))
    await rig.wait(pause)
    await apply(rig, backlight=90, power="on")
    await earlier
    assert [(tv.on, tv["xb"], tv["mg"]) for tv in sets] == [(True, 0x91, 90)] * 3


async def test_cancelled_call_sends_no_more(rig):
    await add_bar(rig, warm_up=12)
    await rig.call("media_player.turn_off", BAR)
    await rig.wait(10)
    call = asyncio.create_task(apply(rig, power="on", backlight=10))
    await rig.wait(5)
    call.cancel()
    await rig.wait(30)
    assert not [frame for frame in rig.writes if frame.startswith(b"mg")]


async def test_long_work_on_a_slow_chain_does_not_run_out_of_time(rig):
    numbers = range(1, 13)
    sets = [
        await rig.add("signage_2018", x, title=f"Bar {x}", reply_time=0.1)
        for x in numbers
    ]
    await rig.wait(60)
    began = rig.now
    targets = [f"media_player.bar_{x}" for x in numbers]
    await rig.call(
        "lg_rs232.apply_settings", targets, copy_from=ONE, settings={"red": 7}
    )
    assert rig.now - began > 33
    assert {tv["jm"] for tv in sets} == {7}


async def test_area_is_a_target_and_an_unreachable_display_is_named(rig):
    one, _, _ = await add_bar(rig)
    area = ar.async_get(rig.hass).async_create("Bar")
    for entry in rig.entries[:2]:
        dr.async_get(rig.hass).async_update_device(
            entry.runtime_data.device_id, area_id=area.id
        )
    await rig.hass.config_entries.async_unload(rig.entries[1].entry_id)
    data = {"area_id": area.id, "settings": {"backlight": 3}}
    with pytest.raises(HomeAssistantError, match=r"1 of 2 .* Bar 2: .*not loaded"):
        await rig.hass.services.async_call("lg_rs232", "apply_settings", data, True)
    assert (one["mg"], writes_to(rig, 3)) == (3, [])


async def test_lost_port_is_no_success(rig):
    await add_bar(rig)
    rig.port.unplug()
    await rig.wait(10)
    with pytest.raises(
        HomeAssistantError, match=r"Bar 1, Bar 2, Bar 3: .*port is lost"
    ):
        await apply(rig, "all", backlight=3)


async def test_target_without_a_display_is_an_error(rig):
    await add_bar(rig)
    await add_receiver(rig)
    with pytest.raises(ServiceValidationError, match="aimed at no TV"):
        await apply(rig, [RECEIVER, "number.bar_1_backlight"], backlight=3)


async def test_volume_goes_to_the_sound_player_within_the_limit(rig):
    receiver = await add_receiver(rig)
    await rig.add(title="Bar 1", options={"sound_player": RECEIVER, "max_volume": 40})
    await apply(rig, ONE, volume=90)
    assert (receiver.volume_level, rig.writes) == (0.4, [])


async def test_settings_are_read_now_and_can_be_put_back(rig):
    one, two, _ = await add_bar(rig)
    one["mg"], one["sn ae"], one["dj"], two["mg"] = 11, 0, 1, 22
    saved = await rig.call("lg_rs232.get_settings", BAR, respond=True)
    assert (
        saved[ONE].items()
        >= {
            "backlight": 11,
            "black_level": "low",
            "bezel_compensation": "on",
            "key_lock": "off",
            "picture_mode": "general",
            "sound_mode": "standard",
        }.items()
    )
    left_out = {
        "power",
        "input",
        "volume",
        "mute",
        "screen",
        "power_on_delay",
        "signal",
    }
    assert left_out.isdisjoint(saved[ONE])
    await apply(rig, backlight=99)
    del saved[THREE]
    response = await apply(rig, respond=True, **saved)
    assert (one["mg"], two["mg"]) == (11, 22)
    assert response[ONE]["failed"] == {}
    assert "nothing for this TV" in response[THREE]["failed"]["settings"]


async def test_display_that_cannot_be_read_is_left_out_unless_all_are(rig):
    _, two, _ = await add_bar(rig)
    two.cut_mains()
    assert list(await rig.call("lg_rs232.get_settings", BAR, respond=True)) == [
        ONE,
        THREE,
    ]
    assert "1 of 3 TVs could not be read. Bar 2: " in rig.log[-1]
    with pytest.raises(HomeAssistantError, match="1 of 1 TVs could not be read"):
        await rig.call("lg_rs232.get_settings", TWO, respond=True)


async def test_value_that_was_never_told_is_not_returned(rig):
    await rig.add(title="Bar 1", options={"show_all": True}, ignored={"kg"})
    await apply(rig, ONE, contrast=3)
    found = await rig.call("lg_rs232.get_settings", ONE, respond=True)
    assert "brightness" in found[ONE]
    assert "contrast" not in found[ONE]


async def test_picture_is_copied_and_given_settings_go_before_it(rig):
    one, two, three = await add_bar(rig)
    one["mg"], one["kg"], one["fh"], one["sn c1"] = 11, 12, 13, 0
    await rig.call(
        "lg_rs232.apply_settings", [TWO, THREE], copy_from=ONE, settings={"contrast": 5}
    )
    for tv in (two, three):
        assert (tv["mg"], tv["kg"], tv["fh"], tv["sn c1"]) == (11, 5, 0, 0)
    assert writes_to(rig, 1) == []


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (ONE, "Nothing was changed.* Bar 1: The TV is off"),
        (TWO, "Nothing was changed.* Bar 2: .*disabled"),
        ("media_player.gone", "not a media player of"),
        ("number.bar_1_backlight", "not a media player of"),
    ],
)
async def test_source_that_cannot_be_read_sends_nothing(rig, source, message):
    one, _, _ = await add_bar(rig)
    one.switch(False)
    await rig.hass.config_entries.async_set_disabled_by(
        rig.entries[1].entry_id, ConfigEntryDisabler.USER
    )
    with pytest.raises(HomeAssistantError, match=message):
        await rig.call(
            "lg_rs232.apply_settings", THREE, copy_from=source, settings={"red": 1}
        )
    assert rig.writes == []


async def test_permissions_count_for_each_target_and_for_the_source(
    rig, hass_read_only_user
):
    one, _, _ = await add_bar(rig)
    hass_read_only_user.mock_policy(
        {"entities": {"entity_ids": {ONE: True, TWO: {"read": True}}}}
    )
    user = Context(user_id=hass_read_only_user.id)
    for action, targets, data in (
        ("apply_settings", [ONE, TWO], {"settings": {"backlight": 1}}),
        ("apply_settings", ONE, {"copy_from": THREE}),
        ("get_settings", THREE, {"respond": True}),
        ("set_wall", [ONE, TWO], {"columns": 2, "rows": 1}),
    ):
        with pytest.raises(Unauthorized):
            await rig.call(f"lg_rs232.{action}", targets, context=user, **data)
    assert rig.writes == []
    await rig.call("lg_rs232.apply_settings", ONE, copy_from=TWO, context=user)
    await apply(rig, ONE, backlight=1, context=user)
    assert one["mg"] == 1


async def test_four_rare_settings_are_disabled_and_not_polled(rig):
    await add_bar(rig)
    await rig.wait(20)
    rig.line.requests.clear()
    await rig.wait(60)
    registry = er.async_get(rig.hass)
    for entity in (
        "select.bar_1_black_level",
        "select.bar_1_key_lock",
        "switch.bar_1_local_dimming",
        "switch.bar_1_bezel_compensation",
    ):
        assert registry.async_get(entity).disabled
    rare = (b"sn 01 ae", b"sn 01 c1", b"dj 01", b"to 01")
    assert not [frame for frame in rig.sent if frame.startswith(rare)]


async def test_signage_has_its_sound_mode_on_the_player(rig):
    one, _, _ = await add_bar(rig)
    er.async_get(rig.hass).async_update_entity(
        "select.bar_1_sound_mode", disabled_by=er.RegistryEntryDisabler.USER
    )
    await rig.call("select_sound_mode", ONE, sound_mode="Cinema")
    assert (rig.writes, rig.attribute("sound_mode", ONE)) == ([b"dy 01 03\r"], "cinema")
    assert "news" in rig.attribute("sound_mode_list", ONE)
    one["dy"] = 7
    await rig.until(lambda: rig.attribute("sound_mode", ONE) == "news", 90)
    with pytest.raises(ServiceValidationError, match="no option"):
        await rig.call("select_sound_mode", ONE, sound_mode="loud")


async def test_display_is_named_as_the_user_has_renamed_it(rig):
    sets = await add_bar(rig)
    er.async_get(rig.hass).async_update_entity(TWO, name="Terrace")
    sets[1].quirks.refused = {"mg"}
    with pytest.raises(HomeAssistantError, match=r"Terrace \(backlight\): "):
        await apply(rig, backlight=5, contrast=6)


async def test_mute_is_a_setting(rig):
    await rig.add()
    await apply(rig, PLAYER, mute=True)
    assert rig.writes == [b"ke 01 00\r"]


async def test_change_carries_the_context_of_the_call(rig):
    await rig.add()
    await apply(rig, PLAYER, context=(context := Context()), volume=5)
    assert rig.hass.states.get(PLAYER).context.id == context.id


async def test_picture_fails_for_the_reason_that_the_input_has_if_that_is_general(rig):
    await rig.add(on=False)
    await rig.wait(5)
    response = await apply(rig, PLAYER, respond=True, input="HDMI 2", contrast=5)
    failed = response[PLAYER]["failed"]
    assert failed["contrast"] == failed["input"]


async def test_picture_is_left_out_on_a_display_that_lacks_the_input(rig):
    await rig.add("signage_2018", 1, title="Bar 1")
    await rig.add("eu_2009", 2, title="Bar 2")
    with pytest.raises(HomeAssistantError, match="Bar 1"):
        await apply(rig, [ONE, TWO], input="Antenna", contrast=5)
    assert writes_to(rig, 1) == []
    assert writes_to(rig, 2) == ["xb 02 00", "kg 02 05"]


async def test_player_of_another_integration_is_no_display(rig):
    await rig.add()
    add_device(rig.hass, "Bar", "media_player.speaker")
    rig.hass.states.async_set("media_player.unregistered", "on")
    targets = [PLAYER, "media_player.speaker", "media_player.unregistered"]
    assert list(await apply(rig, targets, respond=True, volume=5)) == [PLAYER]


async def test_reading_that_works_logs_nothing(rig):
    await rig.add()
    await rig.call("lg_rs232.get_settings", respond=True)
    assert rig.log == []


async def test_source_that_tells_no_setting_is_not_copied(rig):
    await rig.add(title="Bar 1", playback=True)
    await rig.add(set_id=2, title="Bar 2")
    with pytest.raises(HomeAssistantError) as caught:
        await rig.call("lg_rs232.apply_settings", TWO, copy_from=ONE)
    assert (caught.value.translation_key, rig.writes) == ("copy_failed", [])


async def test_tv_that_has_no_inputs_cannot_be_given_one(rig):
    await rig.add("early")
    with pytest.raises(ServiceValidationError) as caught:
        await apply(rig, PLAYER, input="HDMI 1")
    assert caught.value.translation_key == "no_such_control"


async def test_silence_is_put_down_to_a_display_that_is_not_responding(rig):
    _, two, _ = await add_bar(rig)
    two.cut_mains()
    await rig.wait(40)
    response = await apply(rig, TWO, respond=True, backlight=5)
    assert "not responding" in response[TWO]["failed"]["backlight"]


async def test_display_that_has_no_state_is_named_by_its_title(rig):
    await rig.add("signage_2018", title="Bar 1")
    rig.hass.states.async_remove(ONE)
    assert async_display(rig.hass, ONE).name == "Bar 1"
