"""Decide which request goes on the line next. No I/O.

All TVs of a port share one wire, and two replies at once garble each other. So a
request holds the line until its reply comes, or until its usual reply time is over.
After that it may stay in flight, if its caller waits longer, but other TVs get their
turn. A silent TV thus holds up no other:

    -> ka 02 ff     holds the line for 80 ms, and stays in flight for 400 ms
    -> kf 01 ff     80 ms later
    <- f 01 OK0cx

What always holds:

- Each TV has one request in flight. An action may cut that TV's poll short.
- No TV is spoken to before its gap or its quiet time is over. A broadcast waits for
  every TV.
- Actions go first, and no poll goes to a TV that an action waits for: it would start
  that TV's gap anew.
- Nothing starves. One poll a second gets through any stream of actions, and a search
  takes turns with the polls. Silent TVs that are asked again and again get a third of
  the line, if others want it.
"""

from collections import deque
from collections.abc import Iterator

from .exchange import Exchange, Priority
from .timing import FIRST_REPLY_TIMEOUT, MARGIN, REPLY_LENGTH

# Polls stand back this long after an action, as a script's next one may follow.
ACTION_GAP = 0.005
POLL_STARVATION = 1.0
# After a silent TV, the others get this many times as much of the line.
WATCH_YIELDS = 2
# A slow TV's reply has most likely come after this much of its usual time.
SLOW_REPLY_FACTOR = 1.25

_POLLS = (Priority.CHECK, Priority.WATCH, Priority.ROUND, Priority.POLL)
_POLLS_AFTER_SILENCE = (Priority.CHECK, Priority.ROUND, Priority.POLL, Priority.WATCH)


class Scheduler:
    """The requests that wait for the line, and those that wait for their reply."""

    def __init__(self) -> None:
        """Start with none."""
        # By Set ID.
        self.in_flight: dict[int, Exchange] = {}
        self.holding_line: set[Exchange] = set()
        self._queues: list[deque[Exchange]] = [deque() for _ in Priority]
        self._only_actions_since: float | None = None
        self._polls_from = 0.0
        self._searched_last = False
        self._watch_yields_until = 0.0

    @property
    def waiting(self) -> list[Exchange]:
        """Return the requests that have not been sent."""
        return [exchange for queue in self._queues for exchange in queue]

    @property
    def has_waiting(self) -> bool:
        """Tell whether any request waits for the line."""
        return any(self._queues)

    def add(self, exchange: Exchange, *, first: bool = False) -> None:
        """Queue a request behind its equals, or ahead of them."""
        queue = self._queues[exchange.priority]
        queue.insert(0 if first else len(queue), exchange)

    def can_skip_queue(self, exchange: Exchange, now: float) -> bool:
        """Tell whether a poll finds the line idle. That spares idle time."""
        if self.in_flight or self.has_waiting or now < self._polls_from:
            return False
        return exchange.is_poll and exchange.peers[0].ready_at(exchange.gap) <= now

    def take_next(self, now: float) -> Exchange | None:
        """Take the request that is to be sent now, if there is one."""
        for exchange, start in self._candidates(now):
            if start <= now:
                self._queues[exchange.priority].remove(exchange)
                return exchange
        return None

    def next_start(self, now: float) -> float | None:
        """Return when to ask again, or None if only the end of an exchange can help."""
        return min((start for _, start in self._candidates(now)), default=None)

    def in_the_way(self, exchange: Exchange) -> list[Exchange]:
        """Return the requests in flight to any TV that will hear this one."""
        found = (self.in_flight.get(peer.set_id) for peer in exchange.peers)
        return [other for other in found if other]

    def begin(self, exchange: Exchange, now: float) -> None:
        """Give a request the line."""
        exchange.sent_at = now
        self.in_flight[exchange.request.set_id] = exchange
        self.holding_line.add(exchange)
        self._searched_last = exchange.priority is Priority.SEARCH
        if not exchange.is_action:
            self._only_actions_since = None
        elif self._only_actions_since is None:
            self._only_actions_since = now

    def free_line(self, exchange: Exchange, now: float) -> None:
        """Take the line from a request whose reply has not come in the usual time."""
        self.holding_line.discard(exchange)
        if exchange.priority is Priority.WATCH:
            self._watch_yields_until = now + WATCH_YIELDS * (now - exchange.sent_at)

    def end(self, exchange: Exchange, now: float) -> None:
        """Stop waiting for a request's reply."""
        del self.in_flight[exchange.request.set_id]
        self.holding_line.discard(exchange)
        if exchange.is_action:
            self._polls_from = now + ACTION_GAP

    def _candidates(self, now: float) -> Iterator[tuple[Exchange, float]]:
        """Yield each request that only time holds back, and when it can start."""
        starved = self._polls_are_starved(now)
        for priority in self._order(now, starved=starved):
            for exchange in self._still_awaited(priority):
                start = self._start_of(exchange, now)
                if start is None:
                    continue
                if exchange.is_action or starved:
                    yield exchange, start
                elif not self._action_waits_for(exchange):
                    yield exchange, max(start, self._polls_from)

    def _order(self, now: float, *, starved: bool) -> tuple[Priority, ...]:
        if self.holding_line:
            return (Priority.ACTION,)
        polls = _POLLS_AFTER_SILENCE if now < self._watch_yields_until else _POLLS
        if self._searched_last:
            others = (*polls, Priority.SEARCH)
        else:
            others = (Priority.SEARCH, *polls)
        return (*others, Priority.ACTION) if starved else (Priority.ACTION, *others)

    def _still_awaited(self, priority: Priority) -> Iterator[Exchange]:
        """Yield a queue's requests, and drop those that were cancelled or failed."""
        queue = self._queues[priority]
        for exchange in tuple(queue):
            if exchange.future.done():
                queue.remove(exchange)
            else:
                yield exchange

    def _polls_are_starved(self, now: float) -> bool:
        if self._only_actions_since is None:
            return False
        _actions, *others = self._queues
        oldest = min((queue[0].queued_at for queue in others if queue), default=now)
        return now - max(self._only_actions_since, oldest) > POLL_STARVATION

    def _action_waits_for(self, poll: Exchange) -> bool:
        actions = self._still_awaited(Priority.ACTION)
        return any(poll.peers[0] in action.peers for action in actions)

    def _start_of(self, exchange: Exchange, now: float) -> float | None:
        """Return when a request can start, or None if another has to end first."""
        for other in self.in_the_way(exchange):
            can_cut_short = exchange.is_action and not other.is_action
            if not can_cut_short and not other.future.done():
                return None
        start = max((peer.ready_at(exchange.gap) for peer in exchange.peers), default=0)
        for holder in self.holding_line:
            if holder.is_broadcast or exchange.is_broadcast:
                return None
            if holder.peers == exchange.peers:
                return None
            start = max(start, _start_beside(holder, exchange, now))
        return start


def _start_beside(holder: Exchange, action: Exchange, now: float) -> float:
    """Return when an action can go although another TV's request holds the line."""
    slow = holder.peers[0].timing
    quick = action.peers[0].timing
    slow_reply_begins = holder.sent_at + slow.fastest - REPLY_LENGTH
    if quick.times and now + quick.usual + MARGIN < slow_reply_begins:
        return now
    slow_reply_time = SLOW_REPLY_FACTOR * slow.usual + MARGIN
    return holder.sent_at + max(slow_reply_time, FIRST_REPLY_TIMEOUT)
