"""One TV's end of a bus: all that the layers above may know of the line.

A reply has no checksum and may belong to another request, so a reading that brings
news is not believed at once. It has to be heard twice in a row, and once more for
each other request that it could belong to:

    -> kf 01 ff     <- f 01 OK0cx     as before: believed
    -> kf 01 ff     <- f 01 OK14x     news
    -> kf 01 ff     <- f 01 OK14x     believed
"""

import asyncio
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
import logging
from typing import Any, Self

from ..errors import ClosedError, NoReplyError
from .broadcast import Broadcast, Member
from .bus import Bus
from .exchange import MatchedReply, Permit, Priority
from .frames import Reply, Request
from .peer import FIRST_BUSY_TIME, LONGEST_BUSY_TIME
from .timing import SLOWEST_REPLY, STANDBY_SILENCE

_LOGGER = logging.getLogger(__name__)

# Stands for NG where reply data is expected, which never holds a space.
REFUSED = " NG"
# Believed in place of any data, where only a sign of life is wanted.
WHATEVER = " any"

# A busy TV has not acted, so even a key is tried again after each of these pauses.
BUSY_PAUSES = (0.1, 0.2, 0.4, 0.8)
VOTES_FOR_NEWS = 2
MOST_EXTRA_VOTES = 3
MOST_READS = 8


class Endpoint:
    """One TV's end of a bus. As a context manager, it detaches on exit."""

    def __init__(self, bus: Bus, set_id: int) -> None:
        """Attach to the bus."""
        self.set_id = set_id
        self._bus = bus
        self._peer = bus.attach(set_id)
        self._now = asyncio.get_running_loop().time
        self._member: Member | None = None
        self._closed = False
        self._stored_reply_time = 0.0

    def __enter__(self) -> Self:
        """Return the endpoint."""
        return self

    def __exit__(self, *_: object) -> None:
        """Detach from the bus."""
        self.close()

    def become_member(
        self,
        member: Member,
        switches_power: Callable[[Request], bool],
        on_exchange: Callable[[Request, Reply | None], None] = lambda *_: None,
        *,
        gentle: bool,
    ) -> None:
        """Mark this as a TV in use, which hears of broadcasts and of a lost port."""
        self._member = self._bus.members[self.set_id] = member
        self._peer.switches_power = switches_power
        self._peer.on_exchange = on_exchange
        if gentle:
            self._peer.be_gentle()

    def close(self) -> None:
        """Detach from the bus. Nothing is sent from here on."""
        if self._closed:
            return
        self._closed = True
        if self._member and self._bus.members.get(self.set_id) is self._member:
            del self._bus.members[self.set_id]
        self._bus.detach(self.set_id)

    def check(self) -> None:
        """Raise if this end is closed, or the port is lost."""
        if self._closed:
            raise ClosedError
        self._bus.check()

    @property
    def available(self) -> bool:
        """Tell whether the port is there."""
        return not self._bus.lost

    @property
    def owes_a_reply(self) -> bool:
        """Tell whether nothing has come from the TV since the last request."""
        return self._peer.sent_at >= self._peer.heard_at

    @property
    def is_keeping_quiet(self) -> bool:
        """Tell whether the TV must not be spoken to yet, after a power frame."""
        return self._now() < self._peer.quiet_until

    @property
    def exchange_time(self) -> float:
        """Return how long a request and its reply usually take, or 0 if unknown."""
        return self._peer.timing.usual

    @property
    def silent_for(self) -> float:
        """Return how long ago the TV last said anything."""
        return self._now() - self._peer.heard_at

    @property
    def last_write(self) -> Request | None:
        """Return the last write, unless the TV has answered something since."""
        write = self._peer.last_write
        return write.request if write else None

    @property
    def may_be_busy(self) -> bool:
        """Tell whether silence may be due to the last write."""
        return self._peer.is_busy(self._now())

    async def ask(
        self,
        request: Request,
        priority: Priority,
        wait: float = 0,
        gap: float | None = None,
    ) -> MatchedReply:
        """Send a query, and return its reply as it comes."""
        self.check()
        return await self._bus.exchange(request, priority, wait, gap=gap)

    async def send(
        self,
        request: Request,
        wait: float,
        permit: Permit | None,
        *,
        once: bool = False,
        gap: float = 0,
        priority: Priority = Priority.ACTION,
        busy_pauses: Sequence[float] = BUSY_PAUSES,
    ) -> MatchedReply:
        """Send an action ahead of all polls, and again while the TV is busy."""
        pauses = list(busy_pauses)
        while True:
            self.check()
            answer = await self._bus.exchange(
                request,
                priority,
                wait,
                once=once,
                gap=max(gap, self._peer.gap.seconds),
                permit=permit,
            )
            if not answer.reply.busy or not pauses:
                return answer
            _LOGGER.debug("TV %d: busy, so %s is resent", self.set_id, request.command)
            await asyncio.sleep(pauses.pop(0))

    async def send_to_all(self, request: Request, patience: float) -> None:
        """Queue a request on every TV of the port, and wait until it has gone out."""
        self.check()
        broadcast = Broadcast(request, patience)
        await broadcast.run(dict(self._bus.members), self._bus.broadcast)

    async def read(
        self,
        query: Request,
        believed: str | None,
        priority: Priority = Priority.POLL,
        wait: float = 0,
    ) -> str:
        """Return a query's reply data, or REFUSED. `believed` needs no second vote."""
        answer = await self.ask(query, priority, wait)
        last_data = None
        votes = 0
        for reads in range(1, MOST_READS + 1):
            if answer.reply.busy:
                break
            data = _data_of(answer.reply)
            if believed in (data, WHATEVER):
                return data
            votes = votes + 1 if data == last_data else 1
            needed = VOTES_FOR_NEWS + min(answer.ambiguous_with, MOST_EXTRA_VOTES)
            if votes >= needed:
                return data
            last_data = data
            if reads < MOST_READS:
                answer = await self._repeat(query, min(priority, Priority.CHECK), wait)
        raise NoReplyError

    async def wait_out_late_replies(self, request: Request) -> None:
        """Wait until no late reply is likely to pass for this request's."""
        delay = self._peer.replies.clear_at(request) - self._now()
        if delay > 0:
            _LOGGER.debug(
                "TV %d: %s waits %.1f s for a late reply that would look like its own",
                self.set_id,
                request.command,
                delay,
            )
            await asyncio.sleep(delay)

    def forget_late_replies(self) -> None:
        """Expect nothing more: a TV does not answer across a change of power."""
        self._peer.replies.forget()

    def doubt_gap(self) -> None:
        """Note a lost query that the TV knows: it may have come too soon."""
        self._peer.gap.in_doubt = True

    async def try_gap(self, query: Request) -> None:
        """Find out with a query that the TV answers whether its gap is still right."""
        gap = self._peer.gap.to_try(self._now())
        if gap is not None:
            with suppress(NoReplyError):
                await self.ask(query, Priority.POLL)
                await self._repeat(query, Priority.CHECK, 0, gap)

    def note_silence(self, seconds: float, misses: int, *, may_stall: bool) -> bool:
        """Take a run of unanswered power queries. Tell if the port is opened anew."""
        return self._bus.link.note_silent_tv(seconds, misses, may_stall=may_stall)

    def note_lost_power_on(self) -> None:
        """Take a power-on that got no reply, perhaps as the connection is forgotten."""
        self._bus.link.reopen_if_silent_for(STANDBY_SILENCE)

    def note_warm_up(self) -> None:
        """Take it that the TV is still waking."""
        self._bus.link.note_warm_up()

    def remember(self) -> dict[str, float]:
        """Return the timing in seconds, in figures that jitter does not change."""
        peer, stored = self._peer, self._stored_reply_time
        if not stored / 2 < peer.timing.usual < stored * 2:
            self._stored_reply_time = stored = round(peer.timing.usual, 3)
        return {"gap": peer.gap.learned, "busy": peer.busy_time, "reply": stored}

    def recall(self, stored: Mapping[str, float]) -> None:
        """Undo `remember`."""
        peer, reply_time = self._peer, stored.get("reply", 0)
        peer.gap.recall(stored.get("gap", 0))
        peer.busy_time = min(
            max(FIRST_BUSY_TIME, stored.get("busy", 0)), LONGEST_BUSY_TIME
        )
        if 0 < reply_time <= SLOWEST_REPLY and not peer.timing.times:
            peer.timing.add(reply_time)
            self._stored_reply_time = reply_time

    def report(self) -> dict[str, Any]:
        """Return the timing, and the recent traffic on the line, for a bug report."""
        peer = self._peer
        reply_time = round(peer.timing.usual, 4)
        return {
            "pace": {
                "gap": peer.gap.seconds,
                "busy": peer.busy_time,
                "reply": reply_time,
            },
            "counters": {**self._bus.traffic.counters, "opens": self._bus.link.opens},
            "reply_times_ms": [round(time * 1000, 1) for time in peer.timing.times],
            "frames": self._bus.traffic.report(),
        }

    async def _repeat(
        self, query: Request, priority: Priority, wait: float, gap: float | None = None
    ) -> MatchedReply:
        """Ask what has just been answered: if that is lost, it came too soon."""
        peer = self._peer
        try:
            answer = await self.ask(query, priority, wait, gap)
        except NoReplyError:
            peer.gap.note_repeat(peer.last_pause, self._now(), answered=False)
            raise
        peer.gap.note_repeat(peer.last_pause, self._now(), answered=True)
        return answer


def _data_of(reply: Reply) -> str:
    # Some firmware acknowledges a query that it cannot answer by repeating its FF.
    return reply.data if reply.ok and reply.data.lower() != "ff" else REFUSED
