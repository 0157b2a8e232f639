"""What a bug report needs. The simulator can load it, and answer as the set did."""

from typing import Any

from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from .coordinator import LgConfigEntry
from .ports.addresses import redact


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: LgConfigEntry
) -> dict[str, Any]:
    """Return the set's answers, and the recent traffic on its port."""
    return {
        "entry": {**entry.data, CONF_DEVICE: redact(entry.data[CONF_DEVICE])},
        "options": dict(entry.options),
        "port_error": entry.runtime_data.port.error,
        **entry.runtime_data.tv.report(),
    }
