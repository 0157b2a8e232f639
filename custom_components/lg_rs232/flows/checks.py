"""What set-up finds out about a port and a Set ID before it stores them."""

from collections.abc import AsyncIterator, Callable, Collection
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
import errno

from serialx.common import UnknownUriScheme

from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from ..const import CONF_SET_ID, DOMAIN
from ..lgtv import ANY_SET, Bus, Finding, PortError, find_set_id, probe, survey
from ..ports.addresses import async_same_port
from ..ports.sharing import async_lease

_ERRNO_KEYS = {
    errno.ENOENT: "port_missing",
    errno.ENODEV: "port_missing",
    errno.ENXIO: "port_missing",
    errno.ENOTDIR: "port_missing",
    errno.EBUSY: "port_busy",
    errno.EAGAIN: "port_busy",
    errno.EACCES: "port_denied",
    errno.EPERM: "port_denied",
    errno.EISDIR: "invalid_port",
    errno.ENOTTY: "invalid_port",
}


class FormError(Exception):
    """Something that the user has to correct in the form."""

    def __init__(self, key: str, reason: str = "") -> None:
        """Take the key of the message, and the system's own words."""
        super().__init__(key)
        self.key = key
        self.reason = reason


@dataclass(frozen=True)
class Check:
    """What came back, and a set's answers if it is on."""

    finding: Finding
    answers: dict[str, str] = field(default_factory=dict)


async def async_taken_ids(
    hass: HomeAssistant, device: str, own_entry_id: str | None
) -> set[int]:
    """Return the Set IDs that other entries have on this port."""
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    others = [entry.data for entry in entries if entry.entry_id != own_entry_id]
    names = {data[CONF_DEVICE] for data in others}
    same = {name for name in names if await async_same_port(hass, device, name)}
    return {data[CONF_SET_ID] for data in others if data[CONF_DEVICE] in same}


def check_free(set_id: int, taken: Collection[int]) -> None:
    """Raise if a Set ID cannot join those that are on the port."""
    if set_id in taken:
        raise FormError("already_configured")
    if taken and ANY_SET in (set_id, *taken):
        raise FormError("id_zero_shared")


async def async_check(hass: HomeAssistant, device: str, set_id: int) -> Check:
    """Ask a set for its power and, if it is on, for what tells its generation."""
    async with _borrowed_bus(hass, device) as bus:
        if (finding := await probe(bus, set_id)) is not Finding.ON:
            return Check(finding)
        return Check(finding, await survey(bus, set_id))


async def async_search(
    hass: HomeAssistant,
    device: str,
    taken: Collection[int],
    on_progress: Callable[[float], None],
) -> int | None:
    """Return the Set ID of a set that answers and is not yet added."""
    async with _borrowed_bus(hass, device) as bus:
        return await find_set_id(bus, taken, on_progress)


@asynccontextmanager
async def _borrowed_bus(hass: HomeAssistant, device: str) -> AsyncIterator[Bus]:
    """Hold a port for a moment, and turn its loss into the form's error."""
    lease = await async_lease(hass, device)
    port = lease.port
    try:
        yield port.bus
    except PortError as err:
        raise FormError(_key_for(port.bus.error), port.error or "") from err
    finally:
        await lease.async_release()


def _key_for(error: BaseException | None) -> str:
    while error is not None:
        if isinstance(error, UnknownUriScheme | ValueError):
            return "invalid_port"
        if isinstance(error, OSError) and error.errno in _ERRNO_KEYS:
            return _ERRNO_KEYS[error.errno]
        error = error.__cause__
    return "cannot_connect"
