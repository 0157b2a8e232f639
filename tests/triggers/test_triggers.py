"""The triggers for what a TV did: `ready` and `input_selected`."""

from unittest.mock import Mock

import pytest
import voluptuous as vol

from homeassistant.components import device_automation
from homeassistant.components.websocket_api.automation import (
    async_get_triggers_for_target,
)
from homeassistant.core import callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    issue_registry as ir,
    label_registry as lr,
)
from homeassistant.helpers.target import TargetSelection
from homeassistant.setup import async_setup_component

from custom_components.lg_rs232.device_trigger import async_get_trigger_capabilities
from custom_components.lg_rs232.trigger import TRIGGERS, TurnOnTrigger
from custom_components.lg_rs232.triggers.listeners import (
    Listener,
    async_caller,
    async_listen,
)
from tests.support.options import set_options
from tests.support.rig import DOMAIN, PLAYER

INPUT = "select.lg_tv_input"


async def listen(rig, *triggers):
    """Return a list that gathers each firing, with the source shown at that moment."""
    fired = []
    rig.hass.services.async_register(
        "test", "note", callback(lambda call: fired.append(call.data["what"]))
    )
    what = f"{{{{ trigger.id }}}} {{{{ trigger.input }}}} {{{{ states('{INPUT}') }}}}"
    automation = {
        "mode": "parallel",
        "triggers": list(triggers),
        "actions": {"action": "test.note", "data": {"what": what}},
    }
    assert await async_setup_component(
        rig.hass, "automation", {"automation": automation}
    )
    return fired


def ours(name, **fields):
    return {"trigger": f"{DOMAIN}.{name}", "id": name, "entity_id": PLAYER, **fields}


@pytest.mark.parametrize("by", ["console", "action", "action, off unseen"])
async def test_each_fires_once_when_the_tv_comes_on_with_its_new_input(rig, by):
    tv = await rig.add(warm_up=5, wakes_on=0x91, standby="silent")
    neighbour = await rig.add(set_id=2, on=False)
    fired = await listen(rig, ours("ready"), ours("input_selected"))
    neighbour.switch(True)
    for _ in range(2):
        tv.switch(False)
        await rig.wait(0 if "unseen" in by else 10)
        await (
            rig.call("turn_on") if "action" in by else rig.wait(tv.switch(True) or 0)
        )
        await rig.wait(20)
    assert fired == ["ready HDMI 2 HDMI 2", "input_selected HDMI 2 HDMI 2"] * 2


async def test_neither_fires_for_a_reload_a_lost_port_or_a_needless_power_on(rig):
    tv = await rig.add()
    fired = await listen(rig, ours("ready"), ours("input_selected"))
    await rig.reload()
    await rig.wait(5)
    await rig.call("turn_on")
    for is_on_before in (True, False):
        tv.switch(is_on_before)
        await rig.wait(5)
        rig.port.unplug()
        await rig.wait(5)
        tv.switch(True)
        tv["xb"] += 1
        rig.port.plug_in()
        await rig.wait(10)
    tv.quirks.playback = True
    await rig.wait(5)
    tv.quirks.playback = False
    await rig.wait(5)
    assert fired == []


async def test_ready_fires_for_a_tv_that_does_not_tell_its_input(rig):
    tv = await rig.add(on=False, ignored={"xb"})
    fired = await listen(rig, ours("ready"), ours("input_selected"))
    tv.switch(True)
    await rig.wait(10)
    assert fired == ["ready None unknown"]


@pytest.mark.parametrize("name", ["xbox", "hdmi2"])
@pytest.mark.parametrize("form", ["top", "target", "area", "device trigger"])
async def test_input_narrows_it_in_each_form(rig, form, name):
    tv = await rig.add(options={"inputs": {"HDMI 1": "HDMI 1", "HDMI 2": "Xbox"}})
    device_id = rig.entry.runtime_data.device_id
    area = ar.async_get(rig.hass).async_create("Den")
    dr.async_get(rig.hass).async_update_device(device_id, area_id=area.id)
    new = {"trigger": f"{DOMAIN}.input_selected", "id": "x", "options": {"input": name}}
    trigger = {
        "top": ours("input_selected", input=name, id="x"),
        "target": new | {"target": {"entity_id": PLAYER}},
        "area": new | {"target": {"area_id": area.id}},
        "device trigger": {"trigger": "device", "domain": DOMAIN, "id": "x"}
        | {"device_id": device_id, "type": "input_selected", "input": name},
    }[form]
    fired = await listen(rig, trigger)
    for code in (0x92, 0x91, 0x90):
        tv["xb"] = code
        await rig.wait(3)
    assert fired == ["x HDMI 2 HDMI 2"]


async def test_input_select_has_dropped_the_old_input_when_the_player_is_on(rig):
    tv = await rig.add(wakes_on=0x91)
    await rig.call("turn_off")
    await rig.wait(5)
    seen = []

    @callback
    def note(event):
        if event.data["entity_id"] == PLAYER:
            seen.append(rig.state(INPUT))

    rig.hass.bus.async_listen("state_changed", note)
    tv.switch(True)
    await rig.wait(5)
    assert set(seen) == {"unknown", "HDMI 2"}


async def test_editor_finds_all_three_from_the_tv(rig):
    await rig.add()
    assert await async_setup_component(rig.hass, "automation", {})
    device_id = rig.entry.runtime_data.device_id
    names = ["turn_on", "ready", "input_selected"]
    found = await async_get_triggers_for_target(
        rig.hass, {"device_id": [device_id]}, True
    )
    assert {f"{DOMAIN}.{name}" for name in names} <= found
    platform = await device_automation.async_get_device_automation_platform(
        rig.hass, DOMAIN, device_automation.DeviceAutomationType.TRIGGER
    )
    *_, last = offered = await platform.async_get_triggers(rig.hass, device_id)
    assert [trigger["type"] for trigger in offered] == names
    fields = await platform.async_get_trigger_capabilities(rig.hass, last)
    (picker,) = fields["extra_fields"].schema.values()
    assert {"value": "HDMI 2", "label": "HDMI 2"} in picker.config["options"]


async def test_input_that_no_tv_has_fires_nothing(rig):
    tv = await rig.add()
    triggers = (ours("input_selected", input=x, id=x) for x in ("Toaster", "HDMI 2"))
    fired = await listen(rig, *triggers)
    tv["xb"] = 0x91
    await rig.wait(3)
    assert fired == ["HDMI 2 HDMI 2 HDMI 2"]


async def test_ready_fires_once_for_a_tv_whose_power_is_assumed(rig):
    await rig.add(options={"show_all": True}, ignores_queries=True)
    fired = await listen(rig, ours("ready"))
    await rig.wait(10)
    await rig.call("turn_on")
    await rig.wait(60)
    assert [x.split()[0] for x in fired] == ["ready"]


async def test_editor_offers_each_trigger_its_own_fields_and_its_tvs_inputs(rig):
    await rig.add(options={"inputs": {"HDMI 1": "Xbox"}})
    device_id = rig.entry.runtime_data.device_id
    await rig.add(set_id=2)

    async def fields(kind, device_id):
        config = {"type": kind, "device_id": device_id}
        found = await async_get_trigger_capabilities(rig.hass, config)
        return [x.config for x in found["extra_fields"].schema.values()]

    assert await fields("ready", device_id) == []
    (inputs,) = await fields("input_selected", device_id)
    assert inputs["options"] == [{"value": "HDMI 1", "label": "Xbox"}]
    assert inputs["custom_value"]
    assert (await fields("input_selected", "gone"))[0]["options"] == []


async def test_trigger_has_to_name_a_tv(hass):
    with pytest.raises(vol.Invalid, match="at least one"):
        await TurnOnTrigger.async_validate_config(hass, {"options": {}})


async def test_power_on_asks_nothing_first_if_nobody_listens_for_an_off_tv(rig):
    await rig.add()
    caller = async_caller(rig.entry.runtime_data, PLAYER, None)
    assert caller.on_found_off is None


@pytest.mark.parametrize("standby", ["answers", "refuses", "silent"])
@pytest.mark.parametrize("by", ["console", "action"])
async def test_first_power_on_after_a_bridge_has_restarted_fires(rig, by, standby):
    tv = await rig.add(on=False, standby=standby)
    fired = await listen(rig, ours("ready"), ours("input_selected"))
    await rig.wait(10)
    rig.port.unplug()
    await rig.wait(5)
    rig.port.plug_in()
    await rig.wait(60)
    await (rig.call("turn_on") if by == "action" else rig.wait(tv.switch(True) or 0))
    await rig.wait(10)
    assert fired == ["ready HDMI 1 HDMI 1", "input_selected HDMI 1 HDMI 1"]


@pytest.mark.parametrize("name", TRIGGERS)
@pytest.mark.parametrize("named_by", ["device_id", "area_id"])
@pytest.mark.parametrize(
    ("left_out", "fires"),
    [("device", False), ("player", False), ("label", False), ("screen", True)],
)
async def test_tv_that_the_target_excludes_fires_nothing(
    rig, name, named_by, left_out, fires
):
    await rig.add(on=False)
    device_id = rig.entry.runtime_data.device_id
    area = ar.async_get(rig.hass).async_create("Den")
    label = lr.async_get(rig.hass).async_create("Spare").label_id
    dr.async_get(rig.hass).async_update_device(
        device_id, area_id=area.id, labels={label}
    )
    excluded = {
        "device": {"device_id": device_id},
        "player": {"entity_id": PLAYER},
        "label": {"label_id": label},
        "screen": {"entity_id": "switch.lg_tv_screen"},
    }[left_out]
    # The Home Assistant of the tests has no `exclude` yet.
    target = type("Target", (TargetSelection,), {"exclude": TargetSelection(excluded)})
    named = {named_by: {"device_id": device_id, "area_id": area.id}[named_by]}
    async_listen(
        rig.hass, Listener(TRIGGERS[name].occasion, (target(named),), run := Mock())
    )
    await rig.call("turn_on")
    await rig.wait(10)
    assert run.called is fires


@pytest.mark.parametrize("is_loaded", [True, False])
async def test_input_that_no_tv_has_is_a_repair_until_one_has(rig, is_loaded):
    def repairs():
        issues = ir.async_get(rig.hass).issues.values()
        return [x.translation_placeholders["input"] for x in issues]

    await rig.add()
    if not is_loaded:
        await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    await listen(
        rig, *(ours("input_selected", input=x) for x in ("Xbox", "Wii", "hdmi2"))
    )
    if not is_loaded:
        assert repairs() == []
        await rig.reload()
    assert repairs() == ["Xbox", "Wii"]
    await set_options(rig, names={"HDMI 1": "Xbox"})
    assert repairs() == ["Wii"]
    await rig.call("automation.turn_off", "all")
    assert repairs() == []
