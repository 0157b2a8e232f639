"""What is stored, and that it opens again. The fixtures must never change."""

import json
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from homeassistant.helpers import entity_registry as er

FIXTURES = Path(__file__).parent / "fixtures"
CONTRAST = "number.lg_tv_contrast"


async def test_entry_and_store_of_version_1_open_whole(rig, hass_storage):
    store = json.loads((FIXTURES / "store_v1.json").read_text())
    hass_storage[store["key"]] = store
    entry = MockConfigEntry(
        **json.loads((FIXTURES / "config_entry_v1.json").read_text())
    )
    entry.add_to_hass(rig.hass)
    rig.connect("us_2007", 10, on=False)
    assert await rig.hass.config_entries.async_setup(entry.entry_id)
    await rig.wait(2)

    assert (rig.state(CONTRAST), rig.state("select.lg_tv_ism_method")) == (
        "70",
        "orbiter",
    )
    assert rig.attribute("source_list") == ["Xbox", "RGB", "Dock"]
    assert (
        er.async_get(rig.hass).async_get(CONTRAST).unique_id
        == f"{entry.entry_id}_contrast"
    )
    await rig.call("turn_on")
    await rig.call("volume_set", volume_level=1)
    await rig.call("volume_mute", is_volume_muted=True)
    assert rig.writes == [b"ka 0a 01\r", b"kf 0a 28\r", b"ke 0a 01\r"]


async def test_entities_appear_when_the_set_answers_and_stay_across_a_restart(rig):
    tv = await rig.add(on=False, standby="silent")
    assert rig.state(CONTRAST) is None
    await rig.call("turn_on")
    await rig.until(lambda: rig.state(CONTRAST) == "85", 3)
    await rig.call("set_value", CONTRAST, value=33)
    tv.switch(False)
    await rig.reload()
    await rig.wait(5)
    assert (rig.state(), rig.state(CONTRAST)) == ("off", "33")


@pytest.mark.parametrize(
    "damage",
    [
        {"data": []},
        {"data": {"answered": 1}},
        {"data": {"answered": [], "values": {"kg": 5}, "show_all": False}},
        {"data": {"answered": ["zz"], "values": {"kg": "??"}, "show_all": False}},
        {"version": 99},
        {"version": "one"},
    ],
)
async def test_damaged_store_costs_only_the_values(rig, hass_storage, damage):
    tv = await rig.add()
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    hass_storage[f"lg_rs232.{rig.entry.entry_id}"] |= damage
    tv.switch(False)
    await rig.reload()
    assert (rig.state(), rig.state(CONTRAST)) == ("off", "unknown")
    await rig.call("turn_on")
    await rig.until(lambda: rig.state(CONTRAST) == "85", 3)


async def test_removing_a_set_removes_its_file(rig, hass_storage):
    await rig.add()
    await rig.wait(10)
    key = f"lg_rs232.{rig.entry.entry_id}"
    assert hass_storage[key]["data"]["values"]["kg"] == "55"
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    await rig.wait(10)
    assert key not in hass_storage
