"""One snapshot pins the IDs, names and states that automations depend on."""

import pytest

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component


@pytest.mark.parametrize("profile", ["eu_2006", "eu_2009", "signage"])
async def test_entities(rig, snapshot, profile):
    await rig.add(profile)
    assert {
        entity.entity_id: {
            "unique_id": entity.unique_id.replace(rig.entry.entry_id, "ENTRY"),
            "translation_key": entity.translation_key,
            "category": entity.entity_category,
            "state": (state := rig.hass.states.get(entity.entity_id)).state,
            **{str(name): str(value) for name, value in state.attributes.items()},
        }
        for entity in er.async_get(rig.hass).entities.values()
        if not entity.disabled
    } == snapshot


async def test_update_entity_finds_a_tv_that_has_come_on(rig):
    assert await async_setup_component(rig.hass, "homeassistant", {})
    tv = await rig.add(on=False, options={"scan_interval": 300})
    tv.switch(True)
    await rig.call("homeassistant.update_entity")
    assert rig.state() == "on"


@pytest.mark.parametrize("before", [0, 1])
async def test_switch_toggles_what_the_tv_has(rig, before):
    tv = await rig.add(options={"scan_interval": 300})
    await rig.call(f"turn_{'on' if before else 'off'}", "switch.lg_tv_remote_lock")
    await rig.call("toggle", "switch.lg_tv_remote_lock")
    assert tv["km"] == 1 - before


@pytest.mark.parametrize(
    ("on", "frames"),
    [
        (True, {b"kg 01 ff\r"}),
        (False, {b"ka 01 ff\r"}),
    ],
)
async def test_update_entity_asks_only_what_it_needs(rig, on, frames):
    tv = await rig.add(options={"scan_interval": 300})
    assert await async_setup_component(rig.hass, "homeassistant", {})
    await rig.call("turn_on" if on else "turn_off")
    await rig.wait(30)
    rig.line.requests.clear()
    await rig.call("homeassistant.update_entity", "number.lg_tv_contrast")
    assert (tv.on, set(rig.sent)) == (on, frames)


async def test_update_of_an_entity_with_no_setting_polls_the_tv(rig):
    await rig.add(options={"scan_interval": 300})
    assert await async_setup_component(rig.hass, "homeassistant", {})
    await rig.wait(10)
    rig.line.requests.clear()
    await rig.call("homeassistant.update_entity", "remote.lg_tv_remote")
    assert b"ka 01 ff\r" in rig.sent


async def test_value_is_assumed_only_until_the_tv_has_answered_for_it(rig):
    await rig.add(options={"show_all": True}, ignored={"mg"})
    assumed = [
        rig.attribute("assumed_state", f"number.lg_tv_{key}")
        for key in ("contrast", "backlight")
    ]
    assert assumed == [None, True]


async def test_counter_of_signage_stays_in_standby_and_its_temperature_does_not(rig):
    await rig.add("signage_2018")
    await rig.wait(60)
    sensors = rig.hass.states.async_all("sensor")
    await rig.call("turn_off")
    gone = {
        x.attributes.get("device_class")
        for x in sensors
        if x.state != "unknown" and rig.state(x.entity_id) == "unknown"
    }
    assert "temperature" in gone
    assert "duration" not in gone


async def test_change_of_one_value_writes_no_other_settings_state(rig):
    await rig.add()
    await rig.wait(10)
    before = rig.hass.states.get("number.lg_tv_contrast").last_reported
    await rig.call("volume_set", volume_level=0.3)
    await rig.call("set_value", "number.lg_tv_backlight", value=3)
    assert rig.state("number.lg_tv_backlight") == "3"
    assert rig.hass.states.get("number.lg_tv_contrast").last_reported == before
