"""What set-up finds out about a port and its TVs before it stores them."""

import asyncio
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
import errno
from itertools import batched

from serialx.common import UnknownUriScheme

from homeassistant.core import HomeAssistant

from ..lgtv import Bus, Finding, PortError, find_set_id, probe, survey
from ..ports.owners import async_owner
from ..ports.sharing import async_lease
from .wanted import FormError, Wanted

# The wait for one silent Set ID of a chain is long enough to ask this many.
AT_ONCE = 6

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


type Progress = Callable[[float], None]


@dataclass(frozen=True)
class Check:
    """The Set IDs that answered, and the telling answers of one that is on."""

    # What came back from the first Set ID.
    finding: Finding = Finding.SILENCE
    answering: tuple[int, ...] = ()
    surveyed: int | None = None
    answers: dict[str, str] = field(default_factory=dict)


async def async_check(
    hass: HomeAssistant,
    wanted: Wanted,
    set_ids: Sequence[int],
    on_progress: Progress = lambda _: None,
) -> Check:
    """Ask each TV for its power, and one for what tells its generation."""
    found: dict[int, Finding] = {}
    async with _borrowed_bus(hass, wanted) as bus:
        for batch in batched(set_ids, AT_ONCE, strict=False):
            findings = await asyncio.gather(*(probe(bus, set_id) for set_id in batch))
            found.update(zip(batch, findings, strict=True))
            on_progress(len(found) / len(set_ids))
        on = next((x for x in set_ids if found[x] is Finding.ON), None)
        answers = {} if on is None else await survey(bus, on)
    answering = (x for x in set_ids if found[x] in (Finding.ON, Finding.STANDBY))
    return Check(found[set_ids[0]], tuple(answering), on, answers)


async def async_search(
    hass: HomeAssistant, wanted: Wanted, on_progress: Progress
) -> int | None:
    """Return the Set ID of a TV that answers and is not yet added."""
    async with _borrowed_bus(hass, wanted) as bus:
        return await find_set_id(bus, await wanted.async_taken(hass), on_progress)


@asynccontextmanager
async def _borrowed_bus(hass: HomeAssistant, wanted: Wanted) -> AsyncIterator[Bus]:
    """Hold a port for a moment, and turn its loss into the form's error."""
    if owner := await async_owner(hass, wanted.device):
        raise FormError("port_busy", owner)
    lease = await async_lease(hass, wanted.device, wanted.baud_rate)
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
