"""Keep the device and entity registries true to a TV."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..const import DOMAIN, INPUT_KEY, PROBLEM_KEY, RESPONDING_KEY, SOUND_MODE_KEY
from ..lgtv import PARTS, Level, Snapshot, Tv
from .options import model_of


def unique_id(entry: ConfigEntry, key: str | None) -> str:
    """Return an entity's unique ID. It holds no port, so an adapter may move."""
    return f"{entry.entry_id}_{key}" if key else entry.entry_id


def key_of(entity: er.RegistryEntry) -> str:
    """Undo `unique_id`."""
    return entity.unique_id.removeprefix(f"{entity.config_entry_id}_")


class Registration:
    """The device of one TV, and its entities by key."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        """Take the TV's entry."""
        self._hass = hass
        self._entry = entry
        self._identity: list[str | None] | None = None
        self.device_id = ""
        self.disabled: set[str] = set()

    @property
    def settings(self) -> set[str]:
        """Return the keys of the entities that the TV has had to answer for."""
        return {key for key, _ in self._entities()} - {INPUT_KEY, RESPONDING_KEY}

    def _entities(self) -> list[tuple[str, er.RegistryEntry]]:
        """Return the entities that come and go with the profile, with their keys."""
        entry_id = self._entry.entry_id
        registry = er.async_get(self._hass)
        return [
            (key_of(entity), entity)
            for entity in er.async_entries_for_config_entry(registry, entry_id)
            if entity.domain != Platform.MEDIA_PLAYER
        ]

    @callback
    def async_drop_missing(self, tv: Tv) -> None:
        """Remove the entities that the TV does not have under its profile."""
        kept = {action.key for action in tv.profile.actions}
        kept |= {*tv.snapshot().controls, RESPONDING_KEY}
        if not kept.isdisjoint(PARTS):
            kept.add(PROBLEM_KEY)
        if tv.sources:
            kept.add(INPUT_KEY)
        if tv.profile.keys:
            kept.add(Platform.REMOTE)
        # The owner may have made a list of what was a number.
        domains = {
            x.key: Platform.NUMBER if isinstance(x.codec, Level) else Platform.SELECT
            for x in tv.profile.settings
            if x.name
        }
        # The registry keeps a removed entity's name and ID, should it come back.
        for key, entity in self._entities():
            if key not in kept or domains.get(key, entity.domain) != entity.domain:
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
            # A setting may have two entities, and is needed if either is enabled.
            enabled = {key for key, entity in self._entities() if not entity.disabled}
            # The media player shows the sound mode too.
            self.disabled = self.settings - enabled - {SOUND_MODE_KEY}
            if PROBLEM_KEY in self.disabled:
                self.disabled.update(PARTS)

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
            device = dr.async_get(self._hass).async_get_or_create(
                config_entry_id=self._entry.entry_id,
                identifiers={(DOMAIN, self._entry.entry_id)},
                manufacturer="LG",
                name=self._entry.title,
                model=model or model_of(self._entry).name or None,
                serial_number=serial_number,
                sw_version=firmware,
            )
            self.device_id = device.id
