"""Sets whose power command or power query cannot be relied on."""

import pytest

from homeassistant.components import device_automation
from homeassistant.helpers import entity_registry as er, issue_registry as ir

from tests.support.automations import on_turn_on
from tests.support.rig import DOMAIN, PLAYER, REMOTE

DISPLAY = "socket://display:9761"


async def test_set_that_says_off_while_on_obeys_when_every_control_is_shown(rig):
    tv = await rig.add(on=False, says_off_when_on=True, options={"show_all": True})
    await rig.call("turn_on")
    await rig.call("volume_set", volume_level=0.2)
    await rig.wait(60)
    assert (rig.state(), tv["kf"], rig.attribute("source")) == ("on", 0x14, "HDMI 1")
    await rig.call("turn_off")
    await rig.wait(60)
    assert (rig.state(), tv.on) == ("off", False)


@pytest.mark.parametrize("standby", ["answers", "silent"])
@pytest.mark.parametrize(
    ("data", "action", "key"), [(0, "turn_off", "c5"), (1, "turn_on", "c4")]
)
async def test_discrete_key_stands_in_and_is_remembered(
    rig, standby, data, action, key
):
    tv = await rig.add(on=not data, ignores_power={data}, standby=standby)
    await rig.call(action)
    await rig.wait(15)
    assert (tv.on, rig.writes[-1]) == (data, f"mc 01 {key}\r".encode())
    assert b"mc 01 08\r" not in rig.writes
    tv.switch(not data)
    await rig.reload()
    await rig.wait(15)
    rig.line.requests.clear()
    await rig.call(action)
    assert rig.writes == [f"mc 01 {key}\r".encode()]


@pytest.mark.parametrize("entity", [PLAYER, REMOTE])
@pytest.mark.parametrize("form", ["entity", "device", "device trigger"])
async def test_trigger_wakes_a_set_that_its_port_cannot(rig, form, entity):
    tv = await rig.add(on=False, standby="silent", wakes_by_port=False, warm_up=8)
    await rig.add(set_id=2, on=False)
    device_id = er.async_get(rig.hass).async_get(PLAYER).device_id
    offered = await device_automation.async_get_device_automations(
        rig.hass, device_automation.DeviceAutomationType.TRIGGER, [device_id]
    )
    (ours,) = (
        x for x in offered[device_id] if (x["domain"], x["type"]) == (DOMAIN, "turn_on")
    )
    trigger = {
        "entity": {},
        "device": {"trigger": "lg_rs232.turn_on", "options": {"device_id": device_id}},
        "device trigger": ours,
    }[form]
    await on_turn_on(rig, lambda: tv.switch(True), **trigger)
    await rig.call("turn_on", "media_player.lg_tv_2")
    assert not tv.on
    await rig.call("turn_on", entity)
    await rig.call("select_source", source="HDMI 2")
    assert (tv["xb"], rig.state()) == (0x91, "on")


@pytest.mark.parametrize("on_at_start", [True, False])
async def test_display_that_leaves_the_network_in_standby_is_off(rig, on_at_start):
    tv, rig.ports[DISPLAY] = rig.connect("signage_2018"), rig.port
    if not on_at_start:
        rig.port.unplug()
    await rig.load("signage_2018", device=DISPLAY)
    await rig.wait(5)
    states = rig.history()
    rig.port.unplug()
    await rig.wait(600)
    assert (rig.state(), rig.log, ir.async_get(rig.hass).issues) == ("off", [], {})
    await on_turn_on(rig, lambda: rig.hass.loop.call_later(8, rig.port.plug_in))
    await rig.call("turn_on")
    await rig.call("select_source", source="HDMI 2")
    assert (tv["xb"], states) == (0x91, ["off", "on"][not on_at_start :])


@pytest.mark.parametrize("mode", ["screen_off", "screen_off_always", "keep_edid"])
async def test_display_whose_off_only_darkens_the_panel_reads_off(rig, mode):
    tv = await rig.add("signage_2018")
    await rig.wait(5)
    await rig.call("select_option", "select.lg_tv_power_off_mode", option=mode)
    states = rig.history()
    await rig.call("turn_off")
    await rig.wait(60)
    assert (tv.on, tv.dark) == (True, True)
    await rig.call("turn_on")
    await rig.wait(60)
    assert (tv.dark, states) == (False, ["off", "on"])


@pytest.mark.parametrize("warm_up", [3, 8, 15])
@pytest.mark.parametrize("forgets_after", [0.2, 2.5])
async def test_input_lands_soon_on_a_display_that_forgets_its_connection(
    rig, warm_up, forgets_after
):
    rig.ports[DISPLAY] = rig.port
    tv = rig.connect("signage", on=False, warm_up=warm_up)
    await rig.load("signage", device=DISPLAY)
    await rig.wait(5)
    with rig.within(warm_up + 5):
        await rig.call("turn_on")
        rig.hass.loop.call_later(forgets_after, rig.port.forget)
        await rig.call("select_source", source="HDMI 2")
    assert tv["xb"] == 0x91
