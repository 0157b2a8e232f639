"""Entities stay across a reload, and go only if the profile lacks them."""

import pytest

from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from tests.support.rig import DOMAIN


@pytest.mark.parametrize("profile", ["eu_2009", "pc_monitor", "signage_2018"])
async def test_reload_removes_no_entity(rig, profile):
    await rig.add(profile)
    await rig.wait(120)
    changes = []
    note = callback(lambda event: changes.append(event.data["action"]))
    rig.hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, note)
    await rig.reload()
    assert "remove" not in changes


@pytest.mark.parametrize(
    ("profile", "platform", "key"),
    [
        ("eu_2009", "binary_sensor", "problem"),
        ("pc_monitor", "remote", "remote"),
        ("pc_monitor", "button", "channel_skip"),
    ],
)
async def test_entity_that_the_profile_lacks_is_removed(rig, profile, platform, key):
    await rig.add(profile)
    registry = er.async_get(rig.hass)
    unique_id = f"{rig.entry.entry_id}_{key}"
    registry.async_get_or_create(platform, DOMAIN, unique_id, config_entry=rig.entry)
    await rig.reload()
    assert registry.async_get_entity_id(platform, DOMAIN, unique_id) is None


@pytest.mark.parametrize(
    ("profile", "typed", "model"),
    [
        ("eu_2009", "", None),
        ("eu_2009", "42LW5400", "42LW5400"),
        ("signage_2018", "55UH5F", "75UH5F-HJ"),
    ],
)
async def test_device_has_the_model_that_it_tells_or_else_the_owners(
    rig, profile, typed, model
):
    rig.connect(profile)
    await rig.load(profile, model=typed)
    await rig.wait(30)
    device = dr.async_get(rig.hass).async_get(rig.entry.runtime_data.device_id)
    assert device.model == model
    assert (device.serial_number is None) is (profile == "eu_2009")


async def test_setting_whose_entity_is_disabled_at_the_start_is_not_polled(rig):
    await rig.add()
    er.async_get(rig.hass).async_update_entity(
        "number.lg_tv_contrast", disabled_by=er.RegistryEntryDisabler.USER
    )
    await rig.reload()
    await rig.wait(10)
    er.async_get(rig.hass).async_remove("number.lg_tv_tint")
    rig.line.requests.clear()
    await rig.wait(120)
    assert (b"kg 01 ff\r" in rig.sent, b"kh 01 ff\r" in rig.sent) == (False, True)
    assert rig.log == []
