"""Keep the device and entity registries true to a set."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from .const import DOMAIN
from .lgtv import Profile, Snapshot
from .preferences import model_of


def unique_id(entry: ConfigEntry, key: str | None) -> str:
    """Return an entity's unique ID. It holds no port, so an adapter may move."""
    return f"{entry.entry_id}_{key}" if key else entry.entry_id


class Registration:
    """The device of one set, and its entities by key."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        """Take the TV's entry."""
        self._hass = hass
        self._entry = entry
        self._identity: list[str | None] | None = None
        self.disabled: set[str] = set()

    @property
    def entities(self) -> dict[str, er.RegistryEntry]:
        """Return the entities that come and go with the profile."""
        entry_id = self._entry.entry_id
        return {
            entity.unique_id.removeprefix(f"{entry_id}_"): entity
            for entity in er.async_entries_for_config_entry(
                er.async_get(self._hass), entry_id
            )
            if entity.domain != Platform.MEDIA_PLAYER
        }

    @callback
    def async_drop_missing(self, profile: Profile, snapshot: Snapshot) -> None:
        """Remove the entities that the TV does not have under its profile."""
        kept = {action.key for action in profile.actions} | set(snapshot.controls)
        if profile.keys:
            kept.add(Platform.REMOTE)
        # The registry keeps a removed entity's name and ID, should it come back.
        for key, entity in self.entities.items():
            if key not in kept:
                er.async_get(self._hass).async_remove(entity.entity_id)

    @callback
    def async_follow_disabled(self) -> CALLBACK_TYPE:
        """Keep `disabled` up to date, until what this returns is called."""
        registry = er.async_get(self._hass)

        @callback
        def is_ours(change: er.EventEntityRegistryUpdatedData) -> bool:
            entity = registry.async_get(change["entity_id"])
            return entity is not None and entity.config_entry_id == self._entry.entry_id

        @callback
        def find_disabled(_: object = None) -> None:
            self.disabled = {key for key, x in self.entities.items() if x.disabled}

        find_disabled()
        return self._hass.bus.async_listen(
            er.EVENT_ENTITY_REGISTRY_UPDATED, find_disabled, is_ours
        )

    @callback
    def async_update_device(self, snapshot: Snapshot) -> None:
        """Put what signage says of itself on the device."""
        values = map(snapshot.values.get, ("model", "serial_number", "firmware"))
        identity = [None if value is None else str(value) for value in values]
        if identity != self._identity:
            self._identity = model, serial_number, firmware = identity
            dr.async_get(self._hass).async_get_or_create(
                config_entry_id=self._entry.entry_id,
                identifiers={(DOMAIN, self._entry.entry_id)},
                manufacturer="LG",
                name=self._entry.title,
                model=model or model_of(self._entry).name or None,
                serial_number=serial_number,
                sw_version=firmware,
            )
