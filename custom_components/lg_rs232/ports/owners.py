"""Find out whether another integration or an app holds a port."""

from homeassistant.components import usb
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from .addresses import async_same_port


async def async_owner(
    hass: HomeAssistant, device: str, *, only_apps: bool = False
) -> str | None:
    """Return who holds a port. Older releases of Home Assistant cannot tell."""
    if not hasattr(usb, "async_get_serial_port_consumers"):
        return None
    # An app's ports are found only among those that are named here.
    ports = [] if "://" in device else [_as_port(device)]
    found = await usb.async_get_serial_port_consumers(hass, ports)
    for name, consumers in found.items():
        others = [x for x in consumers if x.active and x.domain != DOMAIN]
        if only_apps:
            others = [x for x in others if x.domain is None]
        # Most addresses are listed without their parameters.
        own = device if "?" in name else device.partition("?")[0]
        if others and await async_same_port(hass, own, name):
            owner = others[0]
            return f"{owner.title} ({owner.domain})" if owner.domain else owner.title
    return None


def _as_port(device: str) -> usb.SerialDevice:
    return usb.SerialDevice(
        device=device, serial_number=None, manufacturer=None, description=None
    )
