"""Keep each TV's options on their players when one of those gets a new entity ID."""

from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import CONF_PLAYERS, CONF_SOUND_PLAYER, DOMAIN
from ..entry.options import option


@callback
def async_follow_renames(hass: HomeAssistant) -> None:
    """Start to follow, for TVs that are not loaded too."""

    @callback
    def follow(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if (old := event.data.get("old_entity_id")) is None:
            return
        new = event.data["entity_id"]
        for entry in hass.config_entries.async_entries(DOMAIN):
            options = dict(entry.options)
            if options.get(CONF_SOUND_PLAYER) == old:
                options[CONF_SOUND_PLAYER] = new
            if old in (boxes := option(options, CONF_PLAYERS)).values():
                options[CONF_PLAYERS] = {
                    k: new if x == old else x for k, x in boxes.items()
                }
            has_changed = hass.config_entries.async_update_entry(entry, options=options)
            if has_changed and hasattr(entry, "runtime_data"):
                entry.runtime_data.async_follow_companions(options)

    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, follow)
