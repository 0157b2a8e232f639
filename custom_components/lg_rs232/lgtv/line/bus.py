"""One line, many sets: whose turn it is, and whose reply that was.

One request has the line at a time. It gives the line up after the usual reply time,
even if its caller waits longer, so that a silent set holds up no other.
"""

import asyncio
from collections import Counter, deque
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from math import inf
from typing import NamedTuple

from ..errors import ClosedError, LgError, NoReplyError, PortError
from .frames import ANY_SET, Echo, Parser, Reply, Request
from .ledger import Ledger
from .link import Link, Opener
from .pace import SHORTEST_EXCHANGE, Pace
from .traffic import Traffic

# Polls stand back this long after an action, as a script's next one may follow.
ACTION_GAP = 0.005
# Under an endless stream of actions, one poll still gets through this often.
POLL_STARVATION = 1.0


class Priority(IntEnum):
    """Lower goes first; equals go in order of arrival."""

    ACTION = 0
    CHECK = 1
    # The rest of a round, so that silent sets get one turn in it and not one per query.
    ROUND = 2
    POLL = 3


class Answer(NamedTuple):
    """A reply, and how many other requests it could belong to."""

    reply: Reply
    rivals: int


@dataclass(eq=False, slots=True)
class _Job:
    request: Request
    priority: Priority
    wait: float
    ledger: Ledger
    future: asyncio.Future[Answer]
    queued: float
    sent: float = 0.0
    timer: asyncio.Handle | None = None


class Bus:
    """The sets that share a port."""

    def __init__(self, opener: Opener, on_change: Callable[[], None]) -> None:
        """Open the line. `on_change` is called when it is lost and when it returns."""
        self.traffic = Traffic()
        self.parser = Parser()
        self.lost = False
        # The last Set ID that answered although nobody was listening for it.
        self.stranger: int | None = None
        self._on_change = on_change
        self._loop = asyncio.get_running_loop()
        self._pace = Pace()
        self._ledgers: dict[int, Ledger] = {}
        self._users: Counter[int] = Counter()
        self._queues: list[deque[_Job]] = [deque() for _ in Priority]
        self._pending: dict[int, _Job] = {}
        self._holder: _Job | None = None
        self._gap: asyncio.Handle | None = None
        # Since when nothing but actions has been sent.
        self._actions_since = inf
        self._last_reply: Reply | None = None
        self._closed = False
        self.link = Link(opener, self._receive, self._link_changed)

    @property
    def error(self) -> Exception | None:
        """Return why the port is lost."""
        return self.link.error

    def attach(self, set_id: int) -> Ledger:
        """Start to listen for a set."""
        self._users[set_id] += 1
        return self._ledgers.setdefault(set_id, Ledger(self._pace))

    def detach(self, set_id: int) -> None:
        """Undo one `attach`."""
        self._users[set_id] -= 1
        if not self._users[set_id]:
            del self._users[set_id], self._ledgers[set_id]

    def check(self) -> None:
        """Raise if the line cannot be used."""
        if self._closed:
            raise ClosedError
        if self.lost:
            raise PortError

    async def exchange(
        self, request: Request, priority: Priority, wait: float
    ) -> Answer:
        """Send a request, and wait at least `wait` seconds for its reply."""
        self.check()
        ledger = self._ledgers[request.set_id]
        future: asyncio.Future[Answer] = self._loop.create_future()
        job = _Job(request, priority, wait, ledger, future, self._loop.time())
        self._queues[priority].append(job)
        self._send_next()
        return await future

    async def close(self) -> None:
        """End every request, and free the port."""
        self._closed = True
        self._fail_all(ClosedError)
        await self.link.close()

    def _next_job(self) -> _Job | None:
        actions, *others = self._queues
        polls = [queue for queue in others if queue]
        since = max(self._actions_since, min((q[0].queued for q in polls), default=inf))
        if self._loop.time() - since > POLL_STARVATION:
            order = [*polls, actions]
        else:
            order = [actions] if self._gap else [actions, *polls]
        for queue in order:
            while queue and queue[0].future.done():
                queue.popleft()
            for job in queue:
                if not job.future.done() and self._may_send(job):
                    queue.remove(job)
                    return job
        return None

    def _may_send(self, job: _Job) -> bool:
        """Allow one request for each set, but let an action cut a poll short."""
        if (pending := self._pending.get(job.request.set_id)) is None:
            return True
        return pending.future.done() or (
            job.priority is Priority.ACTION and pending.priority is not Priority.ACTION
        )

    def _send_next(self) -> None:
        if self._holder or not self.link.writable or not (job := self._next_job()):
            return
        if cut_short := self._pending.get(job.request.set_id):
            self._give_up(cut_short)
            self._queues[cut_short.priority].appendleft(cut_short)
        self._holder = self._pending[job.request.set_id] = job
        job.sent = self._loop.time()
        is_action = job.priority is Priority.ACTION
        self._actions_since = min(self._actions_since, job.sent) if is_action else inf
        self.link.write(bytes(job.request))
        self.traffic.note("sent", job.request)
        self._set_timer(job, job.ledger.pace.patience)

    def _set_timer(self, job: _Job, delay: float) -> None:
        def after_reading() -> None:
            # If the event loop was held up, the reply may be there but not yet read.
            job.timer = self._loop.call_soon(self._time_up, job)

        job.timer = self._loop.call_later(delay, after_reading)

    def _time_up(self, job: _Job) -> None:
        wait = max(job.wait, job.ledger.time_for(job.request))
        left = job.sent + wait - self._loop.time()
        if self._holder is job and left > 0:
            self._holder = None
            self._set_timer(job, left)
        else:
            self._give_up(job)
            if not job.future.done():
                job.future.set_exception(NoReplyError())
        self._loop.call_soon(self._send_next)

    def _give_up(self, job: _Job) -> None:
        self._release(job)
        job.ledger.give_up(job.request, job.sent)
        self.traffic.counters["unanswered"] += 1

    def _release(self, job: _Job) -> None:
        assert job.timer is not None
        job.timer.cancel()
        del self._pending[job.request.set_id]
        if self._holder is job:
            self._holder = None

    def _receive(self, data: bytes) -> None:
        for event in self.parser.feed(data):
            if isinstance(event, Reply):
                self.traffic.note(self._match(event), event)
                self._last_reply = event
            elif isinstance(event, Echo):
                self.traffic.note("echo", event.text)
            else:
                self.traffic.note("junk", event.data[:32])

    def _match(self, reply: Reply) -> str:
        """Hand a reply to its request, and return what kind of reply it was."""
        set_id, now = self._sender(reply), self._loop.time()
        if (ledger := self._ledgers.get(set_id)) is None:
            self.stranger = reply.set_id
            return "stray"
        ledger.heard_at = now
        job = self._pending.get(set_id)
        if not job or not job.request.accepts(reply) or self._is_double(job, reply):
            return "late" if ledger.settle(reply, now) else "stray"

        answer = Answer(reply, ledger.rivals(job.request, reply, now))
        ledger.answered(job.request, reply, job.sent, now)
        self._release(job)
        if not job.future.done():
            job.future.set_result(answer)
        if job.priority is Priority.ACTION:
            self._end_gap()
            self._gap = self._loop.call_later(ACTION_GAP, self._end_gap)
        # Not at once: the caller runs first, and may have a more urgent request.
        self._loop.call_soon(self._send_next)
        return "reply"

    def _end_gap(self) -> None:
        if self._gap:
            self._gap.cancel()
            self._gap = None
            self._loop.call_soon(self._send_next)

    def _sender(self, reply: Reply) -> int:
        if reply.set_id in self._pending:
            return reply.set_id
        if ANY_SET in self._pending:
            return ANY_SET
        if len(self._ledgers) == 1:
            (only,) = self._ledgers
            if ANY_SET in (only, reply.set_id):
                return only
        return reply.set_id

    def _is_double(self, job: _Job, reply: Reply) -> bool:
        """Spot a copy of the last reply by its coming sooner than the wire allows."""
        fastest = min(self._pace.times, default=0)
        elapsed = self._loop.time() - job.sent
        return elapsed < SHORTEST_EXCHANGE <= fastest and reply == self._last_reply

    def _link_changed(self) -> None:
        if self.lost != (self.link.error is not None):
            self.lost = not self.lost
            if self.lost:
                self.traffic.counters["port_lost"] += 1
                self._fail_all(PortError)
            self._on_change()
        self._send_next()

    def _fail_all(self, error: type[LgError]) -> None:
        self._end_gap()
        jobs = list(self._pending.values())
        for job in jobs:
            self._give_up(job)
        for queue in self._queues:
            jobs += queue
            queue.clear()
        for job in jobs:
            if not job.future.done():
                job.future.set_exception(error())
