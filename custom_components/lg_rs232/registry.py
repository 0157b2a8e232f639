"""Keep the device and entity registries true to a set."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from .const import DOMAIN
from .lgtv.settings import FIRMWARE, MODEL, SERIAL_NUMBER
from .lgtv.tv import Tv


def unique_id(entry: ConfigEntry, key: str | None) -> str:
    """Return an entity's unique ID. It holds no port, so an adapter may move."""
    return f"{entry.entry_id}_{key}" if key else entry.entry_id


class Registration:
    """The device of one set, and its entities by key."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, tv: Tv) -> None:
        """Look up the entities of the last run."""
        self._hass = hass
        self._entry = entry
        self._tv = tv
        self._identity: list[str | None] | None = None
        self._entities = {
            entity.unique_id.removeprefix(f"{entry.entry_id}_"): entity
            for entity in er.async_entries_for_config_entry(
                er.async_get(hass), entry.entry_id
            )
            if entity.domain not in (Platform.MEDIA_PLAYER, Platform.REMOTE)
        }
        self.keys = set(self._entities)
        # Home Assistant reloads the entry when an entity is disabled or enabled.
        self.disabled = {key for key, e in self._entities.items() if e.disabled}

    @callback
    def async_start(self) -> None:
        """Add the device, and remove the entities that another profile left behind."""
        self.async_update_device()
        actions = {action.key for action in self._tv.profile.actions}
        for key, entity in self._entities.items():
            if key not in actions and not self._tv.offers(key):
                er.async_get(self._hass).async_remove(entity.entity_id)

    @callback
    def async_update_device(self) -> None:
        """Put what signage says of itself on the device."""
        identity = [
            None if value is None else str(value)
            for setting in (MODEL, SERIAL_NUMBER, FIRMWARE)
            for value in [self._tv.value(setting.key)]
        ]
        if identity != self._identity:
            self._identity = model, serial_number, firmware = identity
            dr.async_get(self._hass).async_get_or_create(
                config_entry_id=self._entry.entry_id,
                identifiers={(DOMAIN, self._entry.entry_id)},
                manufacturer="LG",
                name=self._entry.title,
                model=model,
                serial_number=serial_number,
                sw_version=firmware,
            )
