"""Sets that refuse, ignore or misreport some of their settings."""

import pytest

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from tests.support.rig import PLAYER
from tools.simulator import faults

ARC = {"kf", "ke", "kt"}
ASPECT = "select.lg_tv_aspect_ratio"


@pytest.mark.parametrize("nibble", [0x7, 0x8, 0x9, 0xA])
async def test_hdmi_is_known_by_each_of_its_codes(rig, nibble):
    await rig.add(hdmi_reads_as=nibble)
    await rig.call("select_source", source="HDMI 3")
    await rig.wait(5)
    assert (rig.writes, rig.attribute("source")) == ([b"xb 01 92\r"], "HDMI 3")


async def test_unknown_codes_are_no_error(rig):
    tv = await rig.add()
    tv["xb"] = 0xE7
    tv["kc"] = 0x77
    await rig.wait(30)
    assert (rig.state(), rig.attribute("source"), rig.state(ASPECT)) == (
        "on",
        None,
        "unknown",
    )
    assert rig.log == []


@pytest.mark.parametrize("how", ["refused", "ignored"])
async def test_old_input_command_stands_in(rig, how):
    tv = await rig.add("us_2007", **{how: {"xb"}})
    assert rig.attribute("source") == "HDMI 1"
    await rig.call("select_source", source="HDMI 2")
    assert (rig.writes, rig.attribute("source")) == ([b"kb 01 09\r"], "HDMI 2")
    tv["xb"] = 0x20
    await rig.until(lambda: rig.attribute("source") == "Video 1", 1.5)


async def test_input_that_goes_unanswered_is_not_tried_by_the_old_command(rig):
    tv = await rig.add("us_2007")
    tv.quirks.ignored = {"xb"}
    with pytest.raises(HomeAssistantError, match="did not answer"):
        await rig.call("select_source", source="HDMI 2")
    assert set(rig.writes) == {b"xb 01 91\r"}


@pytest.mark.parametrize("from_the_start", [True, False])
@pytest.mark.parametrize("how", ["refused", "ignored"])
async def test_sound_by_arc_has_no_volume_and_falls_back_on_keys(
    rig, how, from_the_start
):
    tv = await rig.add(**{how: ARC} if from_the_start else {})
    setattr(tv.quirks, how, ARC)
    await rig.wait(10)
    assert (rig.attribute("volume_level"), rig.attribute("is_volume_muted")) == (
        None,
        False,
    )
    await rig.call("volume_up")
    await rig.call("volume_down")
    await rig.call("volume_mute", is_volume_muted=True)
    assert list(tv.keys) == [0x02, 0x03, 0x09]
    assert rig.attribute("volume_level") is None


async def test_step_falls_back_on_a_key_before_a_poll_has_seen_arc(rig):
    tv = await rig.add()
    tv.quirks.refused = ARC
    await rig.call("volume_up")
    assert list(tv.keys) == [0x02]


async def test_mute_that_goes_unanswered_is_not_undone_by_the_key(rig):
    tv = await rig.add()
    rig.line.fault = faults.only(b"e 01 OK00", faults.dropped)
    with pytest.raises(HomeAssistantError, match="did not answer"):
        await rig.call("volume_mute", is_volume_muted=True)
    assert (tv["ke"], list(tv.keys)) == (0x00, [])


async def test_volume_works_without_balance(rig):
    await rig.add(refused={"kt"})
    await rig.call("volume_up")
    assert (rig.writes, rig.state("number.lg_tv_balance")) == ([b"kf 01 0d\r"], None)


async def test_step_starts_from_what_the_sets_own_remote_did(rig):
    tv = await rig.add(options={"scan_interval": 300})
    await rig.wait(10)
    tv["kf"] = 0x32
    await rig.call("volume_down")
    assert tv["kf"] == 0x31


@pytest.mark.parametrize("from_the_start", [True, False])
async def test_everything_comes_back_after_playback(rig, from_the_start):
    tv = await rig.add(playback=from_the_start)
    states = rig.history()
    tv.quirks.playback = True
    await rig.wait(600)
    await rig.call("media_pause")
    tv["kg"], tv["kf"] = 0x0A, 0x14
    tv.quirks.playback = False
    await rig.wait(4)
    assert (rig.state("number.lg_tv_contrast"), rig.attribute("volume_level")) == (
        "10",
        0.2,
    )
    assert (states, rig.log) == ([], [])


async def test_ignored_query_is_asked_ever_more_rarely_and_afresh_on_a_new_input(rig):
    tv = await rig.add("us_2009", ignores_unsupported=True)
    counts = []
    for _ in range(3):
        rig.line.requests.clear()
        await rig.wait(400)
        counts.append(rig.sent.count(b"jp 01 ff\r"))
    assert counts[0] > counts[2] <= 1
    rig.line.requests.clear()
    tv["xb"] = 0x91
    await rig.until(lambda: b"jp 01 ff\r" in rig.sent, 3)
    assert rig.state("select.lg_tv_ism_method") is None


@pytest.mark.parametrize(
    ("refused", "action", "entity", "fields", "message"),
    [
        (
            "kc",
            "select_option",
            ASPECT,
            {"option": "just_scan"},
            "Just Scan.*HD signal",
        ),
        (
            "kc",
            "select_option",
            ASPECT,
            {"option": "zoom"},
            "aspect ratio. On a PC input",
        ),
        ("kc", "select_option", ASPECT, {"option": "4_3"}, "refused Aspect ratio"),
        (
            "ju",
            "press",
            "button.lg_tv_auto_configure_pc_picture",
            {},
            "only on the RGB",
        ),
        ("mb", "press", "button.lg_tv_add_this_channel", {}, "Add this channel"),
        (
            "mg",
            "set_value",
            "number.lg_tv_backlight",
            {"value": 1},
            "Backlight. Energy",
        ),
        ("kt", "set_value", "number.lg_tv_balance", {"value": 1}, "Balance.*ARC"),
        ("km", "turn_on", "switch.lg_tv_remote_lock", {}, "refused Remote lock"),
        ("kf", "volume_set", PLAYER, {"volume_level": 0.5}, "volume.*ARC"),
        ("xb", "select_source", PLAYER, {"source": "RGB"}, "refused the input RGB"),
        ("ma", "lg_rs232.tune", PLAYER, {"channel": "5"}, "refused channel 5"),
        ("mc", "media_play", PLAYER, {}, "refused the key play"),
    ],
)
async def test_refusal_names_the_control_and_the_reason(
    rig, refused, action, entity, fields, message
):
    tv = await rig.add()
    tv.quirks.refused = {refused}
    with pytest.raises(HomeAssistantError, match=message):
        await rig.call(action, entity, **fields)
    assert rig.log == []


@pytest.mark.parametrize(
    ("action", "entity", "fields"),
    [
        ("set_value", "number.lg_tv_contrast", {"value": 101}),
        ("set_value", "number.lg_tv_tint", {"value": -51}),
        ("set_value", "number.lg_tv_tint", {"value": "nan"}),
        ("select_option", ASPECT, {"option": "21_9"}),
        ("select_source", PLAYER, {"source": "HDMI 9"}),
        ("select_source", PLAYER, {"source": "HDMI 1\rka 01 00"}),
        (
            "play_media",
            PLAYER,
            {"media_content_type": "music", "media_content_id": "5"},
        ),
        ("lg_rs232.tune", PLAYER, {"channel": "10000"}),
        ("lg_rs232.tune", PLAYER, {"channel": "100", "source": "analog"}),
        ("lg_rs232.tune", PLAYER, {"channel": "9-1"}),
        ("lg_rs232.tune", PLAYER, {"channel": "-5"}),
        ("lg_rs232.tune", PLAYER, {"channel": ""}),
        ("lg_rs232.tune", PLAYER, {"channel": "5\rka 01 00"}),
        ("lg_rs232.tune", PLAYER, {"channel": "5", "source": "internet"}),
    ],
)
async def test_bad_input_is_refused_in_words_and_nothing_is_sent(
    rig, action, entity, fields
):
    await rig.add()
    with pytest.raises(ServiceValidationError) as error:
        await rig.call(action, entity, **fields)
    assert " " in str(error.value)
    assert "{" not in str(error.value)
    assert rig.writes == []


@pytest.mark.parametrize(
    "source", ["hdmi2", "HDMI_2", " hdmi-2 ", "ＨＤＭＩ ２", "Hdmi\u00a02"]
)
async def test_source_matches_however_it_is_typed(rig, source):
    await rig.add()
    await rig.call("select_source", source=source)
    assert rig.writes == [b"xb 01 91\r"]


async def test_fraction_becomes_the_nearest_level(rig):
    await rig.add()
    await rig.call("set_value", "number.lg_tv_contrast", value=29.6)
    await rig.call("volume_set", volume_level=0.29)
    assert rig.writes == [b"kg 01 1e\r", b"kf 01 1d\r"]


async def test_screen_and_video_mute_share_one_setting(rig):
    tv = await rig.add()
    await rig.call("turn_off", "switch.lg_tv_screen")
    await rig.call("turn_off", "switch.lg_tv_video_mute")
    assert rig.state("switch.lg_tv_video_mute") == "off"
    assert (rig.state("switch.lg_tv_screen"), tv["kd"]) == ("on", 0x00)
