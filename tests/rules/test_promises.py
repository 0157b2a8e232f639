"""Each promise of docs/actions.md, on every route."""

import asyncio
from unittest.mock import Mock

import pytest
from pytest_homeassistant_custom_component.common import MockUser

from homeassistant.exceptions import HomeAssistantError

from custom_components.lg_rs232.llm import _TOOLS
from tests.support.automations import on_turn_on
from tests.support.rig import DOMAIN, PLAYER, REMOTE
from tests.support.routes import (
    SpokenError,
    by_action,
    by_scene,
    by_settings,
    by_speech,
    by_tool,
    open_routes,
    pressed,
    written_out,
)
from tests.support.speech import add_device, put_in, say

BACKLIGHT, INPUT = "number.lg_tv_backlight", "select.lg_tv_input"
FAILED = HomeAssistantError, SpokenError


def to_input(name):
    return {
        "select_source": by_action("select_source", source=name),
        "media browser": by_action(
            "play_media", media_content_type="input", media_content_id=name
        ),
        "input in apply_settings": by_settings(input=name),
        "input by tool": by_tool("select_input", input=name),
    }


# The routes to each frame of the manual.
FRAMES = {
    "xb 01 91": {
        **to_input("HDMI 2"),
        "Input select": by_action("select_option", INPUT, option="HDMI 2"),
        "input in a scene": by_scene({INPUT: "HDMI 2"}),
        "spoken input": by_speech("switch the TV to HDMI 2"),
    },
    "mg 01 1e": {
        "number": by_action("set_value", BACKLIGHT, value=30),
        "level in a scene": by_scene({BACKLIGHT: "30"}),
        "level in apply_settings": by_settings(backlight=30),
        "spoken level": by_speech("set the TV backlight to 30"),
        "level by tool": by_tool("set_control", control="backlight", value="30"),
        "step by tool": by_tool(
            "change_level", control="backlight", direction="down", amount=50
        ),
        "send_command": by_action("lg_rs232.send_command", command="mg", data="1e"),
    },
    "kc 01 01": {
        "select": by_action("select_option", "select.lg_tv_aspect_ratio", option="4_3")
    },
    "km 01 01": {"switch": by_action("turn_on", "switch.lg_tv_remote_lock")},
    "mb 01 01": {"button": by_action("press", "button.lg_tv_add_this_channel")},
    "ma 01 00 2f 10": {
        "tune": by_action("lg_rs232.tune", channel="47"),
        "play_media": by_action(
            "play_media", media_content_type="channel", media_content_id="47"
        ),
        "spoken channel": by_speech("put channel 47 on the TV"),
        "channel by tool": by_tool("tune", channel="47"),
    },
    "mc 01 44": pressed("ok"),
}
ROUTES = [
    pytest.param(x, frame, id=name)
    for frame, each in FRAMES.items()
    for name, x in each.items()
]
REQUESTS_TO_TURN_ON = {
    "player": by_action("turn_on"),
    "remote": by_action("turn_on", REMOTE),
    "toggle": by_action("toggle"),
    "area": by_action("homeassistant.turn_on", f"{PLAYER}, {REMOTE}"),
    "area's toggle": by_action("homeassistant.toggle", f"{PLAYER}, {REMOTE}"),
    "scene": by_scene({PLAYER: "on", REMOTE: "on"}),
    "apply_settings": by_settings(power="on"),
    "speech": by_speech("turn on the TV"),
}
POWER_ON = REQUESTS_TO_TURN_ON | pressed("power_on") | written_out("ka", "01")
POWER_OFF = {
    "player": by_action("turn_off"),
    "area": by_action("homeassistant.turn_off", f"{PLAYER}, {REMOTE}"),
    "scene": by_scene({PLAYER: "off"}),
    "apply_settings": by_settings(power="off"),
    **pressed("power_off"),
    **written_out("ka", "00"),
}


@pytest.fixture
async def tv(rig):
    tv = await rig.add(warm_up=8)
    await open_routes(rig)
    return tv


def frames(rig):
    return [frame.decode().strip() for frame in rig.writes]


async def start_warm_up(rig):
    await rig.call("turn_off")
    await rig.call("turn_on")
    rig.line.requests.clear()


@pytest.mark.usefixtures("tv")
async def test_table_has_every_action_and_tool_that_changes_a_tv(rig):
    actions = {f"{DOMAIN}.{x}" for x in rig.hass.services.async_services()[DOMAIN]}
    offered = {x for x in actions | {x.name for x in _TOOLS} if "get_" not in x}
    # These need signage, and have tests of their own for all of this.
    others = {f"{DOMAIN}.set_{x}" for x in ("wall", "schedule", "clock")}
    assert offered - {x.values[0].uses for x in ROUTES} == others


@pytest.mark.usefixtures("tv")
@pytest.mark.parametrize(("route", "frame"), ROUTES)
async def test_action_waits_for_the_warm_up_and_returns_once_it_is_done(
    rig, route, frame
):
    await start_warm_up(rig)
    await route(rig)
    assert frames(rig) == [frame]


@pytest.mark.parametrize("mishap", ["refused", "ignored", "off", "no right"])
@pytest.mark.parametrize(("route", "frame"), ROUTES)
async def test_what_the_tv_has_not_done_is_an_error(rig, tv, route, frame, mishap):
    user = MockUser().add_to_hass(rig.hass) if mishap == "no right" else None
    if mishap == "off":
        tv.switch(False)
    elif user:
        user.mock_policy({"entities": {"all": {"read": True}}})
    else:
        setattr(tv.quirks, mishap, {frame[:2], "kb", "mc"})
    with rig.within(31), pytest.raises(FAILED):
        await route(rig, user)
    assert not (user and rig.writes)


@pytest.mark.parametrize(("route", "frame"), ROUTES)
async def test_call_that_is_cancelled_before_it_went_out_is_never_sent(
    rig, tv, route, frame
):
    await start_warm_up(rig)
    call = asyncio.create_task(route(rig))
    await rig.wait(3)
    assert call.cancel()
    await rig.wait(30)
    assert (tv.on, frame in frames(rig)) == (True, False)


@pytest.mark.parametrize("route", to_input(" hdmi_2").values())
async def test_name_matches_whatever_its_case_and_spacing(rig, tv, route):
    await route(rig)
    assert tv["xb"] == 0x91


@pytest.mark.parametrize("name", POWER_ON)
async def test_power_on_wins_over_an_earlier_power_off(rig, tv, name):
    tv.quirks.cool_down = 5
    await rig.call("turn_off")
    await POWER_ON[name](rig)
    await rig.wait(30)
    assert (tv.on, rig.state()) == (True, "on")


@pytest.mark.parametrize("name", POWER_OFF)
async def test_power_off_wins_over_an_earlier_power_on(rig, tv, name):
    await start_warm_up(rig)
    await POWER_OFF[name](rig)
    await rig.wait(30)
    assert (tv.on, rig.state()) == (False, "off")


@pytest.mark.parametrize("only_when_off", [False, True])
@pytest.mark.parametrize("name", REQUESTS_TO_TURN_ON)
async def test_turn_on_fires_once_for_each_request(rig, tv, name, only_when_off):
    trigger = {"trigger": f"{DOMAIN}.turn_on", "entity_id": PLAYER}
    await on_turn_on(rig, fired := Mock(), **trigger, only_when_off=only_when_off)
    for count in (1, 2):
        tv.switch(False)
        await rig.wait(10)
        await REQUESTS_TO_TURN_ON[name](rig)
        await rig.wait(20)
        assert fired.call_count == count


@pytest.mark.parametrize("first", ["ok", "volume_up", "hdmi_2", "power_on", "0xc4"])
async def test_keys_keep_their_pause_after_each_kind_of_key(rig, tv, first):
    call = rig.start("send_command", REMOTE, command=[first, "up"], delay_secs=3)
    await rig.until(lambda: rig.writes, 1)
    await rig.wait(2.9)
    assert len(rig.writes) == 1
    await call
    assert tv.keys[-1] == 0x40


@pytest.mark.parametrize("moved", [PLAYER, "assist_satellite.speaker"])
@pytest.mark.parametrize("sentence", ["louder", "mute the TV in the kitchen"])
async def test_speech_follows_a_device_to_its_new_area(rig, tv, moved, sentence):
    speaker = add_device(rig.hass, "Kitchen" if moved == PLAYER else "Lounge")
    put_in(rig.hass, "Lounge" if moved == PLAYER else "Kitchen", PLAYER)
    await rig.wait(10)
    await say(rig, sentence, device_id=speaker)
    # To name the TV's own area needs no speaker there.
    assert bool(rig.writes) is (moved != PLAYER and "kitchen" in sentence)
    tv["ke"] = 1
    put_in(rig.hass, "Kitchen", moved)
    await say(rig, sentence, device_id=speaker)
    assert len(rig.writes) == 1
