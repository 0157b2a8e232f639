"""Whose turn it is on a line. No I/O.

A request holds the line until its reply, or for the usual reply time if its caller
waits longer, so that a silent set holds up no other.
"""

import asyncio
from collections import deque
from dataclasses import dataclass
from enum import IntEnum
from math import inf
from typing import NamedTuple

from .frames import Reply, Request
from .replies import ReplyTracker
from .timing import FIRST_REPLY_TIMEOUT, MARGIN, REPLY_LENGTH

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
    ambiguous_with: int


@dataclass(eq=False, slots=True)
class Exchange:
    """A request from the time that it is queued until it is answered."""

    request: Request
    priority: Priority
    wait: float
    # The account of each set that will hear it. Only a broadcast has other than one.
    trackers: list[ReplyTracker]
    future: asyncio.Future[Answer]
    queued: float
    gap: float | None = None
    # How often it may be sent again, should the connection close under it.
    resends_left: int = 2
    broadcast: bool = False
    sent: float = 0.0
    timer: asyncio.Handle | None = None

    @property
    def is_action(self) -> bool:
        """Tell whether somebody is waiting for this."""
        return self.priority is Priority.ACTION


class Scheduler:
    """The requests that wait for the line, for their reply, and hold the line."""

    def __init__(self) -> None:
        """Start with none."""
        self.queues: list[deque[Exchange]] = [deque() for _ in Priority]
        self.in_flight: dict[int, Exchange] = {}
        self.holding_line: set[Exchange] = set()
        # Since when nothing but actions has been sent.
        self._actions_since = inf
        self._polls_from = 0.0

    def next(self, now: float) -> Exchange | float:
        """Take the request to send now, or return when to ask again."""
        actions, *others = self.queues
        polls = [queue for queue in others if queue]
        oldest = min((queue[0].queued for queue in polls), default=inf)
        starved = now - max(self._actions_since, oldest) > POLL_STARVATION
        order = [*polls, actions] if starved else [actions, *polls]
        soonest, awaited = (
            inf,
            {x.request.set_id for x in actions if not x.future.done()},
        )
        for queue in [actions] if self.holding_line else order:
            for job in tuple(queue):
                start = self._start_of(job, now)
                if not job.is_action and not starved:
                    # A poll would start anew the gap that its set's action waits for.
                    held = job.request.set_id in awaited
                    start = inf if held else max(start, self._polls_from)
                if job.future.done():
                    queue.remove(job)
                elif start <= now:
                    queue.remove(job)
                    return job
                else:
                    soonest = min(soonest, start)
        return soonest

    def begin(self, job: Exchange, now: float) -> None:
        """Give a request the line."""
        self.in_flight[job.request.set_id] = job
        self.holding_line.add(job)
        job.sent = now
        self._actions_since = min(self._actions_since, now) if job.is_action else inf

    def end(self, job: Exchange, now: float) -> None:
        """Stop waiting for a request's reply."""
        assert job.timer is not None
        job.timer.cancel()
        del self.in_flight[job.request.set_id]
        self.holding_line.discard(job)
        if job.is_action:
            self._polls_from = now + ACTION_GAP

    def _start_of(self, job: Exchange, now: float) -> float:
        # One request for each set, but an action may cut a poll short.
        own = self.in_flight.get(job.request.set_id)
        if own and not own.future.done() and (own.is_action or not job.is_action):
            return inf
        return max(
            [tracker.ready_at(job.gap) for tracker in job.trackers]
            + [_beside(holder, job, now) for holder in self.holding_line],
            default=now,
        )


def _beside(holder: Exchange, action: Exchange, now: float) -> float:
    """Return when an action can go although a slower set's reply is awaited."""
    if holder.broadcast or action.broadcast or holder.trackers == action.trackers:
        return inf
    slow, quick = holder.trackers[0].timing, action.trackers[0].timing
    reply_begins = holder.sent + min(slow.times, default=0) - REPLY_LENGTH
    if quick.times and now + quick.usual + MARGIN < reply_begins:
        return now
    return holder.sent + max(1.25 * slow.usual + MARGIN, FIRST_REPLY_TIMEOUT)
