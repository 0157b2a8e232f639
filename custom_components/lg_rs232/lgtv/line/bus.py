"""One line, many sets: send each request in its turn, and find whose reply that was."""

import asyncio
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from math import inf

from ..errors import ClosedError, LgError, NoReplyError, PortError
from .frames import ANY_SET, Echo, Parser, Reply, Request
from .link import Link, Opener
from .replies import ReplyTracker
from .scheduler import Answer, Exchange, Priority, Scheduler
from .timing import REPLY_LENGTH, SHORTEST_EXCHANGE, Timing
from .traffic import Traffic


class Bus:
    """The sets that share a port."""

    def __init__(
        self, opener: Opener, on_change: Callable[[], None], *, sleeps: bool = False
    ) -> None:
        """Open the line. `on_change` is called when it is lost and when it returns."""
        self.traffic = Traffic()
        self.parser = Parser()
        self.lost = False
        # The last Set ID that answered although nobody was listening for it.
        self.stranger: int | None = None
        self._on_change = on_change
        self._loop = asyncio.get_running_loop()
        self._timing = Timing()
        self._trackers: dict[int, ReplyTracker] = {}
        self._users: Counter[int] = Counter()
        self._scheduler = Scheduler()
        self._wake: asyncio.Handle | None = None
        self._last_reply: Reply | None = None
        self._closed = False
        self.link = Link(opener, self._receive, self._link_changed, sleeps=sleeps)

    @property
    def error(self) -> Exception | None:
        """Return why the port is lost."""
        return self.link.error

    def attach(self, set_id: int) -> ReplyTracker:
        """Start to listen for a set."""
        self._users[set_id] += 1
        return self._trackers.setdefault(set_id, ReplyTracker(self._timing))

    def detach(self, set_id: int) -> None:
        """Undo one `attach`."""
        self._users[set_id] -= 1
        if not self._users[set_id]:
            del self._users[set_id], self._trackers[set_id]

    def check(self) -> None:
        """Raise if the line cannot be used."""
        if self._closed:
            raise ClosedError
        if self.lost:
            raise PortError

    async def exchange(
        self,
        request: Request,
        priority: Priority,
        wait: float,
        *,
        once: bool = False,
        gap: float | None = None,
    ) -> Answer:
        """Send a request, and wait at least `wait` seconds for its reply."""
        job = self._queue(request, priority, wait, [self._trackers[request.set_id]])
        job.gap, job.resends_left = gap, 0 if once else job.resends_left
        self._send_next()
        return await job.future

    async def broadcast(self, request: Request) -> None:
        """Send to every set, and keep the line until their replies have collided."""
        job = self._queue(request, Priority.ACTION, 0, list(self._trackers.values()))
        job.broadcast, job.resends_left = True, 0
        self._send_next()
        with suppress(NoReplyError):
            await job.future

    async def close(self) -> None:
        """End every request, and free the port."""
        self._closed = True
        self._fail_all(ClosedError)
        await self.link.close()

    def _queue(
        self,
        request: Request,
        priority: Priority,
        wait: float,
        trackers: list[ReplyTracker],
    ) -> Exchange:
        self.check()
        future = self._loop.create_future()
        job = Exchange(request, priority, wait, trackers, future, self._loop.time())
        self._scheduler.queues[priority].append(job)
        return job

    def _send_next(self, due: float = 0) -> None:
        if self._wake:
            self._wake.cancel()
        # A timer may fire a moment early.
        now = self._loop.time()
        job = self._scheduler.next(max(now, due)) if self.link.writable else inf
        if not isinstance(job, Exchange):
            if job < inf:
                self._wake = self._loop.call_at(job, self._send_next, job)
            return
        if cut_short := self._scheduler.in_flight.get(job.request.set_id):
            self._take_back(cut_short)
        self._scheduler.begin(job, now)
        self.link.write(bytes(job.request))
        self.traffic.note("sent", job.request)
        for tracker in job.trackers:
            tracker.sent(job.request, now)
        reply_timeout = max(tracker.timing.reply_timeout for tracker in job.trackers)
        self._set_timer(job, reply_timeout + REPLY_LENGTH * (len(job.trackers) - 1))
        if self._scheduler.queues[Priority.ACTION]:
            self._loop.call_soon(self._send_next)

    def _set_timer(self, job: Exchange, delay: float) -> None:
        def after_reading() -> None:
            # If the event loop was held up, the reply may be there but not yet read.
            job.timer = self._loop.call_soon(self._time_up, job)

        job.timer = self._loop.call_later(delay, after_reading)

    def _time_up(self, job: Exchange) -> None:
        wait = max(job.wait, job.trackers[0].time_for(job.request))
        left = job.sent + wait - self._loop.time()
        if job in self._scheduler.holding_line and left > 0:
            self._scheduler.holding_line.remove(job)
            self._set_timer(job, left)
        else:
            self._give_up(job)
            if not job.future.done():
                job.future.set_exception(NoReplyError())
        self._loop.call_soon(self._send_next)

    def _give_up(self, job: Exchange) -> None:
        self._scheduler.end(job, self._loop.time())
        for tracker in job.trackers:
            tracker.give_up(job.request, job.sent)
        self.traffic.counters["unanswered"] += 1

    def _take_back(self, job: Exchange) -> None:
        self._give_up(job)
        self._scheduler.queues[job.priority].appendleft(job)

    def _receive(self, data: bytes) -> bool:
        events = self.parser.feed(data)
        for event in events:
            if isinstance(event, Reply):
                self.traffic.note(self._match(event), event)
                self._last_reply = event
            elif isinstance(event, Echo):
                self.traffic.note("echo", event.text)
            else:
                self.traffic.note("junk", event.data[:32])
        return any(isinstance(event, Reply) for event in events)

    def _match(self, reply: Reply) -> str:
        """Hand a reply to its request, and return what kind of reply it was."""
        if (to_all := self._scheduler.in_flight.get(ANY_SET)) and to_all.broadcast:
            return "collided"
        set_id, now = self._sender(reply), self._loop.time()
        if (tracker := self._trackers.get(set_id)) is None:
            self.stranger = reply.set_id
            return "stray"
        tracker.heard_at = now
        job = self._scheduler.in_flight.get(set_id)
        if not job or not job.request.accepts(reply) or self._is_double(job, reply):
            return "late" if tracker.settle(reply, now) else "stray"

        answer = Answer(reply, tracker.ambiguous_with(job.request, reply, now))
        tracker.answered(job.request, reply, job.sent, now)
        self._scheduler.end(job, now)
        if not job.future.done():
            job.future.set_result(answer)
        # Not at once: the caller runs first, and may have a more urgent request.
        self._loop.call_soon(self._send_next)
        return "reply"

    def _sender(self, reply: Reply) -> int:
        if reply.set_id in self._scheduler.in_flight:
            return reply.set_id
        if ANY_SET in self._scheduler.in_flight:
            return ANY_SET
        if len(self._trackers) == 1:
            (only,) = self._trackers
            if ANY_SET in (only, reply.set_id):
                return only
        return reply.set_id

    def _is_double(self, job: Exchange, reply: Reply) -> bool:
        """Spot a copy of the last reply by its coming sooner than the wire allows."""
        fastest = min(self._timing.times, default=0)
        elapsed = self._loop.time() - job.sent
        return elapsed < SHORTEST_EXCHANGE <= fastest and reply == self._last_reply

    def _link_changed(self) -> None:
        if self.lost != (self.link.error is not None):
            self.lost = not self.lost
            if self.lost:
                self.traffic.counters["port_lost"] += 1
                self._fail_all(PortError)
            self._on_change()
        if not self.link.writable:
            for job in [
                job for job in self._scheduler.in_flight.values() if job.resends_left
            ]:
                job.resends_left -= 1
                self._take_back(job)
        self._send_next()

    def _fail_all(self, error: type[LgError]) -> None:
        jobs = list(self._scheduler.in_flight.values())
        for job in jobs:
            self._give_up(job)
        for queue in self._scheduler.queues:
            jobs += queue
            queue.clear()
        for job in jobs:
            if not job.future.done():
                job.future.set_exception(error())
        self._send_next()
