"""What a bug report needs. The simulator can load it, and answer as the TV did."""

from typing import Any

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_DEVICE, CONF_MODEL
from homeassistant.core import HomeAssistant

from .const import CONF_BAUD_RATE, CONF_PROFILE, CONF_SET_ID, CONF_UNVERIFIED
from .coordinator import LgConfigEntry
from .entry.options import KNOWN_OPTIONS
from .ports.addresses import redact

# Only these are shown: an entry from a later release may hold secrets in others.
_SHOWN = (CONF_BAUD_RATE, CONF_MODEL, CONF_PROFILE, CONF_SET_ID, CONF_UNVERIFIED)


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: LgConfigEntry
) -> dict[str, Any]:
    """Return the TV's answers, and the recent traffic on its port."""
    data = {key: entry.data[key] for key in _SHOWN if key in entry.data}
    stored = {
        "entry": {CONF_DEVICE: redact(entry.data[CONF_DEVICE]), **data},
        "options": {x: entry.options[x] for x in KNOWN_OPTIONS if x in entry.options},
    }
    if entry.state is not ConfigEntryState.LOADED:
        return stored
    coordinator = entry.runtime_data
    return {**stored, "port_error": coordinator.port.error, **coordinator.tv.report()}
