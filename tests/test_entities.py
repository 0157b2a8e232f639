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
