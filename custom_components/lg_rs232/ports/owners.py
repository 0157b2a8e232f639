"""Find out whether another integration or an app holds a port."""

from homeassistant.components import usb
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from .addresses import async_same_port


async def async_owner(hass: HomeAssistant, device: str) -> str | None:
    """Return who holds a port. Older releases of Home Assistant cannot tell."""
    if not hasattr(usb, "async_get_serial_port_consumers"):
        return None
    for name, consumers in (
        await usb.async_get_serial_port_consumers(hass, [])
    ).items():
        others = [x for x in consumers if x.active and x.domain != DOMAIN]
        # Most addresses are listed without their parameters.
        own = device if "?" in name else device.partition("?")[0]
        if others and await async_same_port(hass, own, name):
            title, domain = others[0].title, others[0].domain
            return f"{title} ({domain})" if domain else title
    return None
