"""Check a line and find a Set ID, with nothing but power queries."""

import asyncio
from collections.abc import Callable, Collection
from contextlib import suppress
from enum import StrEnum

from ..catalog.settings import POWER
from ..errors import NoReplyError
from ..line.bus import Bus
from ..line.endpoint import Endpoint
from ..line.exchange import Priority
from ..line.frames import ANY_SET, Reply

# Three tries allow for a lost reply and for a slow bridge.
TRIES = 3
WAIT = 0.7
HIGHEST_SEARCHED_ID = 99


class Finding(StrEnum):
    """What came back from a power query."""

    ON = "on"
    STANDBY = "standby"
    SILENCE = "silence"
    NOISE = "noise"
    ECHO = "echo"


async def _ask(bus: Bus, set_id: int, wait: float) -> Reply | None:
    with Endpoint(bus, set_id) as endpoint, suppress(NoReplyError):
        return (await endpoint.ask(POWER.query(set_id), Priority.SEARCH, wait)).reply
    return None


def _noise(bus: Bus) -> tuple[int, bytes]:
    return bus.traffic.counters["junk"], bus.parser.unparsed.strip(b"\r\n")


async def probe(bus: Bus, set_id: int) -> Finding:
    """Ask a TV whether it is on, and tell the ways of not answering apart."""
    echoes = bus.traffic.counters["echo"]
    noisy_tries = 0
    for _ in range(TRIES):
        noise = _noise(bus)
        if reply := await _ask(bus, set_id, WAIT):
            on = reply.busy or (reply.ok and POWER.decode(reply.data))
            return Finding.ON if on else Finding.STANDBY
        noisy_tries += _noise(bus) != noise
    if bus.traffic.counters["echo"] > echoes:
        return Finding.ECHO
    # A TV at the wrong speed garbles each reply. A bridge's greeting comes only once.
    return Finding.NOISE if noisy_tries > 1 else Finding.SILENCE


async def find_set_id(
    bus: Bus, taken: Collection[int], on_progress: Callable[[float], None]
) -> int | None:
    """Return the Set ID of a TV that answers and is not taken."""

    async def answers(set_id: int | None) -> bool:
        return (
            set_id is not None
            and set_id not in (ANY_SET, *taken)
            and await _ask(bus, set_id, 2 * WAIT) is not None
        )

    # Many TVs answer ID 0 with their own. With others on the line, all would at once.
    reply = None if taken else await _ask(bus, ANY_SET, WAIT)
    if reply and await answers(reply.set_id):
        return reply.set_id

    for set_id in range(1, HIGHEST_SEARCHED_ID + 1):
        on_progress(set_id / HIGHEST_SEARCHED_ID)
        if set_id in taken:
            continue
        if await _ask(bus, set_id, 0) and await answers(set_id):
            return set_id
        if set_id == HIGHEST_SEARCHED_ID:
            await asyncio.sleep(WAIT)
        # A slow TV answers when the search has moved on.
        late, bus.stranger = bus.stranger, None
        if await answers(late):
            return late
    return None
