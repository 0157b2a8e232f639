"""Talk to one set on a bus so that no reply is believed on slender evidence."""

import asyncio
from typing import Self

from ..errors import NoReplyError
from .bus import Answer, Bus, Priority
from .frames import Request

# Stands for NG where reply data is expected, which never holds a space.
REFUSED = " NG"
# Believed in place of any data, where only a sign of life is wanted.
WHATEVER = " any"

# A busy set has not acted, so even a key is tried again after each of these pauses.
BUSY_PAUSES = (0.1, 0.2, 0.4, 0.8)
MOST_RIVALS = 3
MOST_READS = 8


class Endpoint:
    """One set's end of a bus. As a context manager, it detaches on exit."""

    def __init__(self, bus: Bus, set_id: int) -> None:
        """Attach to the bus."""
        self.bus = bus
        self.set_id = set_id
        self.ledger = bus.attach(set_id)

    def __enter__(self) -> Self:
        """Return the endpoint."""
        return self

    def __exit__(self, *_: object) -> None:
        """Detach from the bus."""
        self.close()

    def close(self) -> None:
        """Detach from the bus."""
        self.bus.detach(self.set_id)

    async def send(self, request: Request, wait: float) -> Answer:
        """Send an action ahead of all polls, and again while the set is busy."""
        for pause in BUSY_PAUSES:
            answer = await self.bus.exchange(request, Priority.ACTION, wait)
            if not answer.reply.busy:
                return answer
            await asyncio.sleep(pause)
        return await self.bus.exchange(request, Priority.ACTION, wait)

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
            reply, rivals = await self.bus.exchange(query, priority, wait)
            if reply.busy:
                break
            # Some firmware acknowledges a query that it cannot answer by repeating it.
            data = reply.data if reply.ok and reply.data.lower() != "ff" else REFUSED
            votes = votes + 1 if data == last else 1
            if believed in (data, WHATEVER) or votes >= 2 + min(rivals, MOST_RIVALS):
                return data
            last, priority = data, min(priority, Priority.CHECK)
        raise NoReplyError
