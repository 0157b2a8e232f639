"""Talk to one set on a bus so that no reply is believed on slender evidence."""

import asyncio
from contextlib import suppress
from typing import Self

from ..errors import NoReplyError
from .bus import Bus
from .frames import Request
from .scheduler import Answer, Priority

# Stands for NG where reply data is expected, which never holds a space.
REFUSED = " NG"
# Believed in place of any data, where only a sign of life is wanted.
WHATEVER = " any"

# A busy set has not acted, so even a key is tried again after each of these pauses.
BUSY_PAUSES = (0.1, 0.2, 0.4, 0.8)
MOST_AMBIGUOUS = 3
MOST_READS = 8


class Endpoint:
    """One set's end of a bus. As a context manager, it detaches on exit."""

    def __init__(self, bus: Bus, set_id: int) -> None:
        """Attach to the bus."""
        self.bus = bus
        self.set_id = set_id
        self.tracker = bus.attach(set_id)

    def __enter__(self) -> Self:
        """Return the endpoint."""
        return self

    def __exit__(self, *_: object) -> None:
        """Detach from the bus."""
        self.close()

    def close(self) -> None:
        """Detach from the bus."""
        self.bus.detach(self.set_id)

    async def send(
        self, request: Request, wait: float, *, once: bool = False, gap: float = 0
    ) -> Answer:
        """Send an action ahead of all polls, and again while the set is busy."""
        for pause in (*BUSY_PAUSES, 0):
            answer = await self.bus.exchange(
                request,
                Priority.ACTION,
                wait,
                once=once,
                gap=max(gap, self.tracker.timing.gap),
            )
            if not answer.reply.busy or not pause:
                break
            await asyncio.sleep(pause)
        return answer

    async def read(
        self,
        query: Request,
        believed: str | None,
        priority: Priority = Priority.POLL,
        wait: float = 0,
    ) -> str:
        """Return a query's reply data, or REFUSED.

        News has to be heard twice running, and once more for each request whose late
        reply it could be. That also catches a garbled digit, as there is no checksum.
        """
        last, votes = None, 0
        for _ in range(MOST_READS):
            ask = self.bus.exchange if last is None else self._repeat
            reply, ambiguous_with = await ask(query, priority, wait)
            if reply.busy:
                break
            # Some firmware acknowledges a query that it cannot answer by repeating it.
            data = reply.data if reply.ok and reply.data.lower() != "ff" else REFUSED
            votes = votes + 1 if data == last else 1
            if believed in (data, WHATEVER) or votes >= 2 + min(
                ambiguous_with, MOST_AMBIGUOUS
            ):
                return data
            last, priority = data, min(priority, Priority.CHECK)
        raise NoReplyError

    async def try_gap(self, query: Request) -> None:
        """Find out with a query that the set answers whether its gap is still right."""
        gap = self.tracker.timing.trial_gap(asyncio.get_running_loop().time())
        if gap is not None:
            with suppress(NoReplyError):
                await self.bus.exchange(query, Priority.POLL, 0)
                await self._repeat(query, Priority.CHECK, 0, gap)

    async def _repeat(
        self, query: Request, priority: Priority, wait: float, gap: float | None = None
    ) -> Answer:
        """Ask what has just been answered: if that is lost, it came too soon."""
        now, tracker = asyncio.get_running_loop().time, self.tracker
        try:
            answer = await self.bus.exchange(query, priority, wait, gap=gap)
        except NoReplyError:
            tracker.timing.note_repeat(tracker.pause, now(), answered=False)
            raise
        tracker.timing.note_repeat(tracker.pause, now(), answered=True)
        return answer
