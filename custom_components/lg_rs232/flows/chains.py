"""What is done to a whole chain of displays at once: its area, and its move."""

from collections.abc import Collection, Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..const import CONF_BAUD_RATE

# The last page of the dialog may stay open for this long.
AREA_TIME = 900


@callback
def async_share_area(
    hass: HomeAssistant, first: ConfigEntry, others: Collection[ConfigEntry]
) -> None:
    """Give the other displays the area that is about to be chosen for the first.

    The last page of the dialog is Home Assistant's own, and knows of one entry only.
    """
    registry = dr.async_get(hass)
    open_until = hass.loop.time() + AREA_TIME

    def devices_of(entry: ConfigEntry) -> list[dr.DeviceEntry]:
        return dr.async_entries_for_config_entry(registry, entry.entry_id)

    @callback
    def share(_: Event[dr.EventDeviceRegistryUpdatedData]) -> None:
        nonlocal open_until
        if hass.loop.time() >= open_until:
            return
        if area_id := next((x.area_id for x in devices_of(first)), None):
            open_until = 0
            for device in (x for entry in others for x in devices_of(entry)):
                if device.area_id is None:
                    registry.async_update_device(device.id, area_id=area_id)

    first.async_on_unload(
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, share)
    )


@callback
def async_share_naming(
    hass: HomeAssistant, first: ConfigEntry, others: Collection[ConfigEntry]
) -> None:
    """Renew the others' entity IDs too, if that page puts the area into the first's."""
    entities = er.async_get(hass)
    open_until = hass.loop.time() + AREA_TIME

    @callback
    def rename(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        nonlocal open_until
        entity = entities.async_get(event.data["entity_id"])
        if (
            hass.loop.time() >= open_until
            or "old_entity_id" not in event.data
            or entity is None
            or entity.config_entry_id != first.entry_id
            or entity.entity_id != entities.async_regenerate_entity_id(entity)
        ):
            return
        open_until = 0
        for entry in others:
            for other in er.async_entries_for_config_entry(entities, entry.entry_id):
                new = entities.async_regenerate_entity_id(other)
                entities.async_update_entity(other.entity_id, new_entity_id=new)

    first.async_on_unload(
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, rename)
    )


async def async_move(
    hass: HomeAssistant, entries: Collection[ConfigEntry], to: Mapping[str, Any]
) -> None:
    """Give entries the port and speed in `to`, and unload them. The caller reloads."""
    connection = {key: to[key] for key in (CONF_DEVICE, CONF_BAUD_RATE) if key in to}
    for entry in entries:
        # A port has one speed, so none may open it anew before all have let go.
        if entry.state.recoverable:
            await hass.config_entries.async_unload(entry.entry_id)
        data = {key: x for key, x in entry.data.items() if key != CONF_BAUD_RATE}
        hass.config_entries.async_update_entry(entry, data=data | connection)
