"""Scenes and areas: calls that arrive together, in any order."""

from itertools import permutations

import pytest

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from tests.support.automations import action, run, slow_loop
from tests.support.rig import PLAYER, REMOTE

BACKLIGHT, ASPECT = "number.lg_tv_backlight", "select.lg_tv_aspect_ratio"
LOCK, LIGHT = "switch.lg_tv_remote_lock", "light.lg_tv_backlight"
SWITCHED = (PLAYER, REMOTE, "switch.lg_tv_screen", "switch.lg_tv_video_mute")


pytestmark = pytest.mark.usefixtures("scenes")


async def side_by_side(rig, calls):
    """Make calls in the parallel branches of one automation."""
    branches = (
        action(f"{entity.partition('.')[0]}.{name}", entity, **fields)
        for name, entity, fields in calls
    )
    await run(rig, {"parallel": list(branches)})


async def apply(rig, states):
    entities = {x.entity_id: {**x.attributes, "state": x.state} for x in states}
    await rig.hass.services.async_call("scene", "apply", {"entities": entities}, True)


async def test_input_goes_first_in_every_order(rig):
    tv = await rig.add()
    for calls in permutations(
        [
            ("select_source", PLAYER, {"source": "HDMI 2"}),
            ("set_value", BACKLIGHT, {"value": 30}),
            ("select_option", ASPECT, {"option": "4_3"}),
            ("volume_set", PLAYER, {"volume_level": 0.2}),
        ]
    ):
        await side_by_side(rig, calls)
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
        await apply(rig, scene)
        assert (tv["xb"], tv["mg"], tv["kc"]) == (0x91, 30, 1)
        tv["xb"] = 0x90
        assert (tv["mg"], tv["kc"]) == (0x50, 2)
        tv["xb"] = 0x91


@pytest.mark.parametrize(
    ("name", "entity", "fields"),
    [
        ("set_value", BACKLIGHT, {"value": 30}),
        ("volume_set", PLAYER, {"volume_level": 0.2}),
        ("send_command", REMOTE, {"command": "ok"}),
        ("turn_off", PLAYER, {}),
    ],
)
async def test_lone_call_waits_for_no_other(rig, name, entity, fields):
    await rig.add(options={"scan_interval": 300})
    call = rig.start(name, entity, **fields)
    await rig.wait(0.0001)
    assert len(rig.writes) == 1
    await call


@pytest.mark.parametrize("how", ["area", "area, slow loop", "side by side"])
@pytest.mark.parametrize("on", [True, False])
@pytest.mark.parametrize("name", ["turn_on", "turn_off", "toggle"])
async def test_area_goes_on_off_or_over_in_every_order(rig, name, on, how):
    tv = await rig.add(warm_up=3, cool_down=2)
    wanted = not on if name == "toggle" else name == "turn_on"
    for order in permutations(SWITCHED):
        tv.switch(on)
        await rig.wait(30)
        with slow_loop(rig, 0.06 if "slow" in how else 0):
            if how == "side by side":
                await side_by_side(rig, [(name, entity, {}) for entity in order])
            else:
                await run(rig, action(f"homeassistant.{name}", list(order)))
        await rig.wait(10)
        assert (tv.on, tv["kd"]) == (wanted, 0), order


@pytest.mark.parametrize("name", ["turn_off", "toggle"])
async def test_area_with_the_backlight_light_comes_back_with_its_picture(rig, name):
    tv = await rig.add()
    er.async_get(rig.hass).async_update_entity(LIGHT, disabled_by=None)
    await rig.reload()
    await rig.wait(5)
    await run(rig, action(f"homeassistant.{name}", [LIGHT, *SWITCHED]))
    assert (tv.on, tv["mg"]) == (False, 80)


async def test_area_that_is_off_already_fails_only_for_another_remote_lock(rig):
    await rig.add()
    await rig.call("turn_off")
    turn_off = action("homeassistant.turn_off", [PLAYER, LOCK, "switch.lg_tv_osd"])
    await run(rig, turn_off)
    await run(rig, action("homeassistant.turn_on", [PLAYER, LOCK]))
    await rig.call("turn_off")
    with pytest.raises(HomeAssistantError, match="The TV is off"):
        await run(rig, turn_off)


@pytest.mark.parametrize("off_first", [True, False])
@pytest.mark.parametrize(
    "call",
    [
        ("volume_set", PLAYER, {"volume_level": 0.2}),
        ("set_value", BACKLIGHT, {"value": 30}),
        ("select_source", PLAYER, {"source": "HDMI 2"}),
        ("turn_on", "switch.lg_tv_screen", {}),
        ("turn_on", "switch.lg_tv_video_mute", {}),
        ("lg_rs232.apply_settings", PLAYER, {"settings": {"backlight": 30}}),
    ],
)
async def test_call_beside_a_power_off_is_no_success_in_standby(rig, call, off_first):
    await rig.add()
    await rig.call("turn_off")
    await rig.wait(10)
    calls = [("turn_off", PLAYER, {}), call][:: 1 if off_first else -1]
    tasks = {name: rig.start(name, entity, **data) for name, entity, data in calls}
    await tasks["turn_off"]
    with pytest.raises(HomeAssistantError, match="The TV is off"):
        await tasks[call[0]]


@pytest.mark.parametrize("first", ["turn_off", "toggle"])
async def test_device_as_the_target_raises_nothing(rig, first):
    tv = await rig.add()
    target = {"device_id": er.async_get(rig.hass).async_get(PLAYER).device_id}
    for name, on in ((first, False), (first.replace("off", "on"), True)):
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
        await apply(rig, scene)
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
        await apply(rig, scene)
    assert (tv["km"], rig.state(LOCK)) == (1, "on")


@pytest.mark.parametrize("quirks", [{}, {"deaf_after": {"xb": 5}, "standby": "silent"}])
async def test_settings_go_out_before_the_power_off_in_every_order(rig, quirks):
    tv = await rig.add(**quirks)
    for calls in permutations(
        [
            ("turn_off", PLAYER, {}),
            ("turn_on", LOCK, {}),
            ("set_value", BACKLIGHT, {"value": 30}),
            ("select_source", PLAYER, {"source": "HDMI 2"}),
        ]
    ):
        await side_by_side(rig, calls)
        assert (tv.on, tv["km"], tv["xb"], tv["mg"]) == (False, 1, 0x91, 30), calls
        tv["km"], tv["mg"], tv["xb"] = 0, 0x50, 0x90
        await rig.wait(10)
        tv.switch(True)
        await rig.wait(5)


@pytest.mark.parametrize("reverse", [True, False])
async def test_real_scene_locks_the_remote_and_turns_the_tv_off(rig, reverse):
    tv = await rig.add()
    states = [(PLAYER, "off"), (LOCK, "on"), ("switch.lg_tv_screen", "off")]
    entities = dict(sorted(states, reverse=reverse))
    await rig.hass.services.async_call("scene", "apply", {"entities": entities}, True)
    assert (rig.writes, tv["kd"]) == ([b"km 01 01\r", b"ka 01 00\r"], 0)
