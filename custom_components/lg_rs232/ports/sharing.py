"""Open each port once, and lend its bus to every TV and flow that names it."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass, field
import errno
import logging

from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..errors import translatable
from ..lgtv import Bus, is_public
from .adapters import BY_ID, has_strayed, socket_of
from .addresses import async_same_port, describe, is_proxy, redact, sleeps
from .opener import Opener, Streams
from .owners import async_owner

_LOGGER = logging.getLogger(__name__)


@dataclass(eq=False)
class Lease:
    """One user's hold on a port."""

    port: Port
    device: str
    baud_rate: int
    # None for a flow, which reports a lost port in its form and not in the log.
    entry_id: str | None
    on_change: Callable[[], None] = lambda: None

    async def async_release(self) -> None:
        """Let go of the port, and close it if nobody else holds it."""
        port = self.port
        await port.async_keep_adapter()
        port.leases.remove(self)
        if not port.leases:
            ports = port.hass.data[_PORTS]
            ports.open.remove(port)
            async with ports.lock:
                await port.bus.close()
        else:
            port.async_follow_speed()


class Port:
    """A bus, and those who hold it."""

    def __init__(self, hass: HomeAssistant, device: str, baud_rate: int) -> None:
        """Start to open the port."""
        self.hass = hass
        self.device = device
        self.baud_rate = baud_rate
        self.leases: list[Lease] = []
        self._opener = Opener()
        # The USB socket of an adapter whose by-id name is not its own alone.
        self._socket: str | None = None
        self.bus = Bus(
            self._open,
            self._changed,
            sleeps=sleeps(device),
            forgetful=is_proxy(device),
            is_public=is_public,
        )
        self._logged_as_lost = False

    @property
    def error(self) -> str | None:
        """Return why the port is lost, without its secrets."""
        error = self.bus.error
        return None if error is None else describe(error, self.device)

    @property
    def is_open(self) -> bool:
        """Tell whether the port has been opened, and works."""
        return self.bus.link.writable

    @callback
    def async_log(self) -> None:
        """Log one line when the port goes, and one when it returns."""
        if self._logged_as_lost == self.bus.lost:
            return
        if any(lease.entry_id for lease in self.leases):
            self._logged_as_lost = self.bus.lost
            if self.bus.lost:
                _LOGGER.warning("Lost port %s: %s", redact(self.device), self.error)
            else:
                _LOGGER.info("Port %s is back", redact(self.device))

    @callback
    def async_follow_speed(self) -> None:
        """Take the newest lease's speed: a dialog may try another than its TV has."""
        if self.baud_rate != self.leases[-1].baud_rate:
            self.baud_rate = self.leases[-1].baud_rate
            self.bus.link.reopen()

    async def async_keep_adapter(self) -> None:
        """Stay with our adapter if a twin has just taken over its by-id name."""
        socket = self._socket
        if socket is None or self.bus.lost:
            return
        if not await self.hass.async_add_executor_job(has_strayed, self.device, socket):
            return
        _LOGGER.info("%s now names another adapter; using %s", self.device, socket)
        self.device = socket
        self._socket = None
        entries = self.hass.config_entries
        for lease in self.leases:
            lease.device = socket
            if entry := entries.async_get_entry(lease.entry_id or ""):
                data = entry.data | {CONF_DEVICE: socket}
                entries.async_update_entry(entry, data=data)

    async def _open(self) -> Streams:
        await self.async_keep_adapter()
        # The TV that brought the name may have been removed since.
        self.device = next((lease.device for lease in self.leases), self.device)
        # An integration locks a local port. An app does not, and nor does a bridge.
        is_local = "://" not in self.device
        if owner := await async_owner(self.hass, self.device, only_apps=is_local):
            raise OSError(errno.EBUSY, f"in use by {owner}")
        self._socket = None
        if self.device.startswith(BY_ID):
            self._socket = await self.hass.async_add_executor_job(
                socket_of, self.device
            )
        return await self._opener.open(self.device, self.baud_rate)

    @callback
    def _changed(self) -> None:
        self.async_log()
        for lease in self.leases:
            lease.on_change()
        if not self.bus.lost:
            self.hass.async_create_task(self._async_gather_aliases())

    async def _async_gather_aliases(self) -> None:
        """Take over TVs whose symlink to this port was missing along with it."""
        for other in [port for port in self.hass.data[_PORTS].open if port.bus.lost]:
            if other is not self and await async_same_port(
                self.hass, self.device, other.device
            ):
                for entry_id in filter(None, [x.entry_id for x in other.leases]):
                    self.hass.config_entries.async_schedule_reload(entry_id)


@dataclass
class _Ports:
    open: list[Port] = field(default_factory=list)
    # Held while a port is looked for or closed, so that none is opened twice.
    lock: asyncio.Lock = field(default_factory=asyncio.Lock)


_PORTS: HassKey[_Ports] = HassKey(f"{DOMAIN}_ports")


async def async_keep_adapters(hass: HomeAssistant) -> None:
    """Bring the names of open ports up to date, before another is compared to them."""
    for port in list(hass.data.setdefault(_PORTS, _Ports()).open):
        await port.async_keep_adapter()


async def async_lease(
    hass: HomeAssistant, device: str, baud_rate: int, entry_id: str | None = None
) -> Lease:
    """Take hold of a port, whether or not it can be opened just now."""
    ports = hass.data.setdefault(_PORTS, _Ports())
    async with ports.lock:
        for port in sorted(ports.open, key=lambda port: port.bus.lost):
            if await async_same_port(hass, device, port.device) and port.leases:
                break
        else:
            ports.open.append(port := Port(hass, device, baud_rate))
        if entry_id and any(
            x.entry_id and x.baud_rate != baud_rate for x in port.leases
        ):
            raise translatable(ConfigEntryError, "baud_mismatch")
        port.leases.append(lease := Lease(port, device, baud_rate, entry_id))
    port.async_follow_speed()
    port.async_log()
    return lease
