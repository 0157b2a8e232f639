"""Find the entries of the TVs that share a port."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from .addresses import async_same_port


async def async_entries_on(hass: HomeAssistant, device: str) -> list[ConfigEntry]:
    """Return each entry on a port, under whichever name, the disabled ones too."""
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    names = {entry.data[CONF_DEVICE] for entry in entries}
    same = {name for name in names if await async_same_port(hass, device, name)}
    return [entry for entry in entries if entry.data[CONF_DEVICE] in same]
