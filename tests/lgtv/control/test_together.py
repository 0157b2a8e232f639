"""Scenes and areas: calls that arrive together, in any order."""

import asyncio
from itertools import permutations

import pytest

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.state import async_reproduce_state
from homeassistant.setup import async_setup_component

from tests.rig import PLAYER, REMOTE

BACKLIGHT, ASPECT = "number.lg_tv_backlight", "select.lg_tv_aspect_ratio"
SWITCHED = (PLAYER, REMOTE, "switch.lg_tv_screen", "switch.lg_tv_video_mute")


async def together(rig, calls, apart=0):
    tasks = []
    for action, entity, fields in calls:
        tasks.append(rig.start(action, entity, **fields))
        await rig.wait(apart)
    await asyncio.gather(*tasks)


@pytest.mark.parametrize("apart", [0, 0.015])
async def test_input_goes_first_in_every_order(rig, apart):
    tv = await rig.add()
    for calls in permutations(
        [
            ("select_source", PLAYER, {"source": "HDMI 2"}),
            ("set_value", BACKLIGHT, {"value": 30}),
            ("select_option", ASPECT, {"option": "4_3"}),
            ("volume_set", PLAYER, {"volume_level": 0.2}),
        ]
    ):
        await together(rig, calls, apart)
        assert (tv["xb"], tv["mg"], tv["kc"]) == (0x91, 30, 1)
        tv["mg"], tv["kc"], tv["xb"] = 0x50, 2, 0x90
        assert (tv["mg"], tv["kc"]) == (0x50, 2)
        await rig.wait(2)


@pytest.mark.parametrize("on", [True, False])
async def test_stored_scene_sets_the_new_inputs_picture_in_every_order(rig, on):
    tv = await rig.add()
    await rig.call("select_source", source="HDMI 2")
    await rig.call("set_value", BACKLIGHT, value=30)
    await rig.call("select_option", ASPECT, option="4_3")
    for scene in permutations(
        [rig.hass.states.get(x) for x in (PLAYER, BACKLIGHT, ASPECT)]
    ):
        tv["mg"], tv["kc"], tv["xb"] = 0x50, 2, 0x90
        await rig.wait(3)
        tv.switch(on)
        await rig.wait(10)
        await async_reproduce_state(rig.hass, scene)
        assert (tv["xb"], tv["mg"], tv["kc"]) == (0x91, 30, 1)
        tv["xb"] = 0x90
        assert (tv["mg"], tv["kc"]) == (0x50, 2)
        tv["xb"] = 0x91


@pytest.mark.parametrize(
    ("action", "entity", "fields", "limit"),
    [
        ("set_value", BACKLIGHT, {"value": 30}, 0.06),
        ("volume_set", PLAYER, {"volume_level": 0.2}, 0.001),
        ("send_command", REMOTE, {"command": "ok"}, 0.001),
        ("turn_off", PLAYER, {}, 0.001),
    ],
)
async def test_only_a_picture_write_waits(rig, action, entity, fields, limit):
    await rig.add(options={"scan_interval": 300})
    call = rig.start(action, entity, **fields)
    await rig.wait(limit)
    assert len(rig.writes) == 1
    await call


@pytest.mark.parametrize("on", [True, False])
@pytest.mark.parametrize("action", ["turn_on", "turn_off", "toggle"])
async def test_area_goes_on_off_or_over_in_every_order(rig, action, on):
    tv = await rig.add(warm_up=3, cool_down=2)
    wanted = not on if action == "toggle" else action == "turn_on"
    for order in permutations(SWITCHED):
        tv.switch(on)
        await rig.wait(30)
        await together(rig, [(action, entity, {}) for entity in order])
        await rig.wait(10)
        assert (tv.on, tv["kd"]) == (wanted, 0), order


@pytest.mark.parametrize("action", ["turn_off", "toggle"])
async def test_device_as_the_target_raises_nothing(rig, action):
    tv = await rig.add()
    assert await async_setup_component(rig.hass, "homeassistant", {})
    target = {"device_id": er.async_get(rig.hass).async_get(PLAYER).device_id}
    for name, on in ((action, False), (action.replace("off", "on"), True)):
        await rig.hass.services.async_call("homeassistant", name, target, blocking=True)
        await rig.wait(10)
        assert (tv.on, tv["kd"], rig.log) == (on, 0, [])


@pytest.mark.parametrize("on", [True, False])
@pytest.mark.parametrize("reverse", [True, False])
async def test_scene_that_was_taken_in_standby_raises_nothing(rig, on, reverse):
    tv = await rig.add()
    await rig.call("turn_off")
    scene = sorted(
        rig.hass.states.async_all(), key=lambda x: x.entity_id, reverse=reverse
    )
    await rig.call("turn_on")
    await rig.call("set_value", BACKLIGHT, value=30)
    await rig.call("turn_on", "switch.lg_tv_remote_lock")
    tv.switch(on)
    await rig.wait(10)
    await async_reproduce_state(rig.hass, scene)
    await rig.wait(10)
    assert not tv.on
    with pytest.raises(HomeAssistantError, match="The TV is off"):
        await rig.call("set_value", BACKLIGHT, value=40)
