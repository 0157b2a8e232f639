"""The states and triggers that automations see."""

import asyncio

import pytest

from homeassistant.components import device_automation
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from tests.support.automations import on_turn_on
from tests.support.rig import DOMAIN, PLAYER, REMOTE
from tools.simulator import faults


@pytest.mark.parametrize("late", [0, 2, 4])
async def test_reload_writes_no_off_for_a_tv_that_is_on(rig, late):
    tv = await rig.add()
    histories = [rig.history(x) for x in (PLAYER, REMOTE, "switch.lg_tv_remote_lock")]
    tv["km"], tv.deaf_until = 1, rig.now + late
    await rig.reload()
    await rig.wait(10)
    for states in histories:
        assert (states[-1], "off" in states) == ("on", False)


async def test_esphome_node_that_reconnects_causes_no_off(rig):
    url = "esphome-hass://esphome/01?port_name=TV"
    tv, rig.ports[url] = rig.connect(standby="silent"), rig.port
    await rig.load(device=url)
    await rig.wait(5)
    states = rig.history()
    rig.port.forget()
    tv["kf"] = 20
    await rig.until(lambda: rig.attribute("volume_level") == 0.2, 15)
    assert (states, rig.log) == ([], [])


async def test_bridge_that_drops_each_connection_logs_one_line(rig):
    await rig.add()
    states = rig.history()
    rig.port.drops_after = 0.1
    rig.port.hang_up()
    await rig.wait(120)
    assert (states, len(rig.log)) == (["unavailable"], 1)


async def test_good_night_script_works_on_a_tv_that_is_off(rig):
    await rig.add()
    await rig.call("turn_off")
    await rig.call("media_stop")
    await rig.call("media_pause")
    await rig.call("turn_off", "switch.lg_tv_screen")
    await rig.call("turn_off", "switch.lg_tv_video_mute")
    assert rig.writes == [b"ka 01 00\r"]


async def count_triggers(rig, form="entity", **options):
    fired = []
    trigger = {"trigger": "lg_rs232.turn_on", "entity_id": PLAYER}
    if form == "device":
        device_id = er.async_get(rig.hass).async_get(PLAYER).device_id
        trigger = {"trigger": "device", "domain": DOMAIN, "type": "turn_on"}
        trigger["device_id"] = device_id
    await on_turn_on(rig, lambda: fired.append(rig.now), **trigger, **options)
    return fired


@pytest.mark.parametrize("action", ["turn_on", "toggle"])
async def test_trigger_fires_once_for_a_whole_device(rig, action):
    await rig.add(on=False)
    assert await async_setup_component(rig.hass, "homeassistant", {})
    fired = await count_triggers(rig)
    target = {"device_id": er.async_get(rig.hass).async_get(PLAYER).device_id}
    await rig.hass.services.async_call("homeassistant", action, target, blocking=True)
    assert len(fired) == 1
    await rig.wait(0.1)
    await rig.call("turn_on", REMOTE)
    await rig.call("turn_on", REMOTE)
    assert len(fired) == 3


@pytest.mark.parametrize("form", ["entity", "device"])
async def test_only_when_off_spares_a_tv_that_is_on_or_starting(rig, form):
    await rig.add(on=False, warm_up=12)
    fired = await count_triggers(rig, form, only_when_off=True)
    await asyncio.gather(rig.call("turn_on"), rig.call("turn_on"))
    for _ in range(3):
        await rig.wait(6)
        await rig.call("turn_on")
    assert len(fired) == 1


@pytest.mark.parametrize("on", [True, False])
async def test_only_when_off_waits_to_learn_an_unknown_power(rig, on):
    tv = rig.connect(on=on, standby="silent", wakes_by_port=False)
    tv.deaf_until = rig.now + 1
    await rig.load()
    fired = await count_triggers(rig, only_when_off=True)
    (end,) = await asyncio.gather(rig.call("turn_on"), return_exceptions=True)
    await rig.wait(5)
    assert (len(fired), isinstance(end, HomeAssistantError)) == (not on, not on)


@pytest.mark.parametrize("standby", ["answers", "refuses", "silent"])
@pytest.mark.parametrize("action", ["turn_on", "toggle"])
async def test_only_when_off_finds_a_tv_that_has_just_gone_off(rig, standby, action):
    tv = await rig.add(standby=standby, warm_up=12)
    fired = await count_triggers(rig, only_when_off=True)
    tv.switch(False)
    await rig.call(action)
    assert (len(fired), tv.on) == (1, True)


async def test_only_when_off_spares_a_tv_that_has_just_come_on(rig):
    tv = await rig.add(on=False)
    fired = await count_triggers(rig, only_when_off=True)
    tv.switch(True)
    await rig.call("turn_on")
    assert fired == []


@pytest.mark.parametrize("lost", [1, 2, 3])
async def test_needless_power_on_with_lost_replies_is_no_power_cycle(rig, lost):
    tv = await rig.add(refused={"ke", "kf"}, standby="silent")
    fired = await count_triggers(rig, only_when_off=True)
    await rig.call("volume_mute", is_volume_muted=True)
    inputs = rig.history("select.lg_tv_input")
    rig.line.fault = faults.only(b"a", faults.dropped, times=lost)
    await rig.call("turn_on")
    await rig.wait(5)
    await rig.call("volume_mute", is_volume_muted=False)
    assert (inputs, fired, list(tv.keys)) == ([], [], [0x09, 0x09])


@pytest.mark.parametrize("acknowledges", [True, False])
async def test_tv_whose_plug_is_cut_with_its_power_off_stays_off(rig, acknowledges):
    tv = await rig.add(on=False)
    await rig.call("turn_on")
    await rig.wait(5)
    states = rig.history()
    call = rig.start("turn_off")
    await rig.wait(0.2 if acknowledges else 0)
    tv.cut_mains()
    (end,) = await asyncio.gather(call, return_exceptions=True)
    await rig.wait(120)
    assert (states, isinstance(end, HomeAssistantError)) == (["off"], not acknowledges)


async def test_editor_offers_only_when_off(rig):
    await rig.add()
    found = await device_automation.async_get_device_automation_platform(
        rig.hass, DOMAIN, device_automation.DeviceAutomationType.TRIGGER
    )
    offered = await found.async_get_trigger_capabilities(rig.hass, {})
    assert offered["extra_fields"]({}) == {"only_when_off": False}
