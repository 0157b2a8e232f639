"""Keys by other names, held keys, the input select, the light, and signage's own."""

from unittest.mock import Mock

import pytest

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er

from tests.support.dialogs import start, submit
from tests.support.rig import PLAYER, REMOTE
from tests.support.walls import WALL, add_wall
from tools.simulator import Line, MemoryPort, SimulatedSet

INPUT, LIGHT = "select.lg_tv_input", "light.lg_tv_backlight"
NAMES = """
    center 44 DPAD_CENTER 44 KEYCODE_DPAD_UP 40 volume_mute 09 n0 10 number_1 11
    KEY_2 12
    NUMPAD_3 13 KEY_KP4 14 source 0b page_up 00 ch_plus 00 CH- 01 vol+ 02 KEY_VOLUP 02
    VOLUMEDOWN 03 MEDIA_STOP b1 MEDIA_FAST_FORWARD 8e MEDIA_NEXT b3 PROG_RED 72 CC 39
    KEY_EPG ab QMENU 45 return_back 28 arrow_downmute 41 TV_INPUT_HDMI_2 cc
    netflix 56
    AMAZON 5c Disney+ 31 tv_radio f0 search 78 brightness_up e0 skip_back b2
""".split()  # noqa: SIM905


async def test_other_projects_names_send_the_same_keys(rig):
    await rig.add()
    for name in NAMES[::2]:
        await rig.call("lg_rs232.press_key", key=name)
    assert rig.writes == [f"mc 01 {code}\r".encode() for code in NAMES[1::2]]


@pytest.mark.parametrize("name", ["next", "KEY_", "n10", "KEYCODE_SLEEP", "asterisk"])
async def test_name_that_is_not_sure_sends_nothing(rig, name):
    await rig.add()
    with pytest.raises(ServiceValidationError, match="Did you mean"):
        await rig.call("lg_rs232.press_key", key=name)
    assert rig.writes == []


@pytest.mark.parametrize(("write_time", "presses"), [(0, 19), (0.4, 4)])
async def test_held_key_repeats_until_its_time_is_up(rig, write_time, presses):
    tv = await rig.add(write_time=write_time, options={"scan_interval": 300})
    began = rig.now
    await rig.call("send_command", REMOTE, command="down", hold_secs=2)
    assert rig.now - began == pytest.approx(2, abs=0.05)
    await rig.wait(5)
    assert list(tv.keys) == [0x41] * presses


@pytest.mark.parametrize("key", ["power", "power_on", "0x08"])
async def test_power_is_never_repeated(rig, key):
    await rig.add()
    await rig.call("send_command", REMOTE, command=key, hold_secs=2)
    assert len(rig.writes) == 1


async def test_input_select_keeps_the_standard_names(rig):
    inputs = {"HDMI 1": "HDMI 2", "HDMI 2": "Xbox"}
    tv = await rig.add(options={"inputs": inputs}, warm_up=3, wakes_on=0x90)
    assert rig.attribute("options", INPUT) == ["HDMI 1", "HDMI 2"]
    states = rig.history(INPUT)
    await rig.call("select_option", INPUT, option="HDMI 2")
    assert (tv["xb"], rig.attribute("source")) == (0x91, "Xbox")
    await rig.call("turn_off")
    await rig.wait(10)
    assert rig.state(INPUT) == "HDMI 2"
    await rig.call("turn_on")
    assert rig.attribute("warming_up")
    await rig.wait(10)
    assert (states, rig.attribute("warming_up")) == (
        ["HDMI 2", "unknown", "HDMI 1"],
        None,
    )


async def test_light_is_disabled_until_asked_for_and_never_switches_the_tv(rig):
    tv = await rig.add()
    tv["mg"] = 40
    await rig.until(lambda: rig.state("number.lg_tv_backlight") == "40", 30)
    assert rig.state(LIGHT) is None
    er.async_get(rig.hass).async_update_entity(LIGHT, disabled_by=None)
    await rig.reload()
    assert rig.attribute("brightness", LIGHT) == 102
    for action, fields, level, state in [
        ("turn_on", {"brightness_pct": 75}, 75, "on"),
        ("turn_off", {}, 0, "off"),
        ("turn_on", {}, 75, "on"),
        ("turn_on", {"brightness": 1}, 1, "on"),
    ]:
        await rig.call(action, LIGHT, **fields)
        assert (tv["mg"], tv.on, rig.state(LIGHT)) == (level, True, state)
    await rig.call("turn_off")
    await rig.call("turn_off", LIGHT)
    assert (tv["mg"], rig.state(LIGHT)) == (1, "off")


async def test_new_entries_can_be_told_apart(rig):
    titles = []
    for device, model in [
        ("/dev/one", "42lw5400"),
        ("/dev/two", ""),
        ("socket://bridge:4001", ""),
        ("socket://bridge:4002", ""),
    ]:
        rig.ports[device] = MemoryPort(Line(SimulatedSet("eu_2009")))
        titles.append(
            (await submit(rig, await start(rig, device, model=model)))["title"]
        )
    assert titles == ["LG 42LW5400", "LG TV", "LG TV (bridge)", "LG TV (2)"]


async def test_cards_are_told_what_a_tv_has(rig, hass_read_only_user):
    await rig.add("us_2009", options={"channels": {"KQED": "9-1"}})
    describe, _ = rig.hass.data["websocket_api"]["lg_rs232/describe"]
    connection = Mock(user=hass_read_only_user)
    describe(rig.hass, connection, {"id": 1, "entity_id": PLAYER})
    facts = connection.send_result.call_args.args[1]
    assert (facts["channels"], facts["two_part_channels"]) == (["KQED"], True)
    describe(rig.hass, connection, {"id": 2, "entity_id": "media_player.other"})
    assert connection.send_error.call_args.args[1] == "not_found"


@pytest.mark.parametrize(("country", "has_cs"), [("JP", True), ("DE", False)])
async def test_cs_inputs_are_for_japan_alone(rig, country, has_cs):
    rig.hass.config.country = country
    await rig.add("webos")
    assert ({"CS1", "CS2"} <= set(rig.attribute("source_list"))) == has_cs


@pytest.mark.parametrize("acknowledges_when_warm", [False, True])
async def test_power_on_delay_adds_to_the_wait(rig, acknowledges_when_warm):
    tv = await rig.add(
        "signage_2018", warm_up=38, acknowledges_when_warm=acknowledges_when_warm
    )
    await rig.wait(2)
    await rig.call("select_option", "select.lg_tv_audio_out", option="fixed")
    await rig.call("set_value", "number.lg_tv_power_on_delay", value=120)
    assert rig.writes == [b"sn 01 aa 02\r", b"fh 01 78\r"]
    await rig.call("turn_off")
    await rig.wait(10)
    states = rig.history()
    await rig.call("turn_on")
    await rig.call("volume_set", volume_level=0.2)
    assert (tv["kf"], states) == (20, ["on"])


async def test_wall_is_shown_only_where_its_reply_leaves_no_doubt(rig):
    await add_wall(rig)
    sensors = ["sensor.tile_4_video_wall", "sensor.tile_4_place_in_the_wall"]
    square = [f"media_player.tile_{n}" for n in (3, 4, 5, 7)]
    for players, columns, rows, states in [
        (square, 2, 2, ["2x2", "2"]),
        (WALL, 3, 2, ["unknown", "2"]),
        (WALL, 1, 1, ["off", "unknown"]),
    ]:
        await rig.call("lg_rs232.set_wall", players, columns=columns, rows=rows)
        await rig.until(lambda x=states: list(map(rig.state, sensors)) == x, 60)
    assert not [x for x in rig.sent if x.startswith(b"dd") and x.endswith(b"ff\r")]
