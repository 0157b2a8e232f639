"""Scenes and areas: calls that arrive together, in any order."""

import asyncio
from itertools import permutations

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.state import async_reproduce_state
from homeassistant.setup import async_setup_component

from tests.support.rig import PLAYER, REMOTE

BACKLIGHT, ASPECT = "number.lg_tv_backlight", "select.lg_tv_aspect_ratio"
LOCK = "switch.lg_tv_remote_lock"
SWITCHED = (PLAYER, REMOTE, "switch.lg_tv_screen", "switch.lg_tv_video_mute")


async def together(rig, calls, apart=0):
    """Make calls at once. Those that are spread out come from a scene, as in life."""
    context, tasks = Context(), []
    if apart:
        event = {"domain": "scene", "service": "turn_on", "service_data": {}}
        rig.hass.bus.async_fire("call_service", event, context=context)
    for action, entity, fields in calls:
        tasks.append(rig.start(action, entity, context=context, **fields))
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
        ("set_value", BACKLIGHT, {"value": 30}, 0.01),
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


async def scene_from_standby(rig, *, reverse):
    """Return a scene of all entities that was taken in standby, and change the TV."""
    await rig.call("turn_off")
    scene = sorted(
        rig.hass.states.async_all(), key=lambda x: x.entity_id, reverse=reverse
    )
    await rig.call("turn_on")
    await rig.call("set_value", BACKLIGHT, value=30)
    await rig.call("turn_on", LOCK)
    return scene


@pytest.mark.parametrize("reverse", [True, False])
async def test_scene_that_was_taken_in_standby_raises_nothing(rig, reverse):
    tv = await rig.add()
    scene = await scene_from_standby(rig, reverse=reverse)
    for _ in range(2):
        await async_reproduce_state(rig.hass, scene)
        await rig.wait(10)
        assert (tv.on, tv["mg"], tv["km"]) == (False, 0x50, 0)
    with pytest.raises(HomeAssistantError, match="The TV is off"):
        await rig.call("set_value", BACKLIGHT, value=40)


async def test_scene_says_so_if_the_tv_went_off_with_another_remote_lock(rig):
    tv = await rig.add()
    scene = await scene_from_standby(rig, reverse=False)
    tv.switch(False)
    await rig.wait(10)
    with rig.within(0.5), pytest.raises(HomeAssistantError, match="The TV is off"):
        await async_reproduce_state(rig.hass, scene)
    assert (tv["km"], rig.state(LOCK)) == (1, "on")


@pytest.mark.parametrize("quirks", [{}, {"deaf_after": {"xb": 5}, "standby": "silent"}])
@pytest.mark.parametrize("apart", [0, 0.015])
async def test_settings_go_out_before_the_power_off_in_every_order(rig, apart, quirks):
    tv = await rig.add(**quirks)
    for calls in permutations(
        [
            ("turn_off", PLAYER, {}),
            ("turn_on", LOCK, {}),
            ("set_value", BACKLIGHT, {"value": 30}),
            ("select_source", PLAYER, {"source": "HDMI 2"}),
        ]
    ):
        await together(rig, calls, apart)
        assert (tv.on, tv["km"], tv["xb"], tv["mg"]) == (False, 1, 0x91, 30), calls
        tv["km"], tv["mg"], tv["xb"] = 0, 0x50, 0x90
        await rig.wait(10)
        tv.switch(True)
        await rig.wait(5)


@pytest.mark.parametrize("reverse", [True, False])
async def test_real_scene_locks_the_remote_and_turns_the_tv_off(rig, reverse):
    tv = await rig.add()
    for domain in ("homeassistant", "scene"):
        assert await async_setup_component(rig.hass, domain, {})
    await rig.hass.async_block_till_done()
    states = [(PLAYER, "off"), (LOCK, "on"), ("switch.lg_tv_screen", "off")]
    entities = dict(sorted(states, reverse=reverse))
    await rig.hass.services.async_call("scene", "apply", {"entities": entities}, True)
    assert (rig.writes, tv["kd"]) == ([b"km 01 01\r", b"ka 01 00\r"], 0)
