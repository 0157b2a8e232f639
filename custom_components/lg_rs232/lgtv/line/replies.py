"""What one set still owes in replies, and when it can take the next request.

A reply has no sequence number and names half of its command. So a request that was
given up is remembered: its reply may yet come, and pass for another one's.
"""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from math import inf

from .frames import Reply, Request
from .timing import GENTLE_QUIET_TIME, SLOWEST_REPLY, Timing

# How long a command that the set is known to answer may still be answered.
LATE_LIMIT = 30.0


@dataclass(frozen=True, slots=True)
class _Entry:
    request: Request
    time: float
    reply: Reply | None = None


class ReplyTracker:
    """The account of one set."""

    def __init__(self, line: Timing) -> None:
        """Open the account."""
        self.timing = Timing(line)
        self.heard_at = -inf
        # How long the last request came after the last thing said.
        self.pause = inf
        # The last write, until the set has answered a later request.
        self.unproven: Request | None = None
        self.switches_power: Callable[[Request], bool] = lambda _: False
        self._sent_at = self._wrote_at = self._quiet_until = -inf
        self._timed_out: deque[_Entry] = deque(maxlen=64)
        self._answers: dict[str, _Entry] = {}
        self._command_times: dict[str, float] = {}

    def ready_at(self, gap: float | None = None) -> float:
        """Return from when the set can be spoken to, by its own gap or another."""
        last = max(self.heard_at, self._sent_at)
        return max(last + (self.timing.gap if gap is None else gap), self._quiet_until)

    def is_busy(self, now: float) -> bool:
        """Tell whether silence may be due to the last write."""
        return self.unproven is not None and now < self._wrote_at + self.timing.busy

    def sent(self, request: Request, now: float) -> None:
        """Note a request that goes out."""
        self.pause, self._sent_at = now - max(self.heard_at, self._sent_at), now
        if self.switches_power(request):
            self.unproven = None
        elif not request.is_query and self.unproven is None:
            self.unproven, self._wrote_at = request, now

    def time_for(self, request: Request) -> float:
        """Return how long to wait for a reply, as some commands are slower."""
        last = self._command_times.get(request.command, 0)
        return max(self.timing.reply_timeout, 1.5 * last)

    def give_up(self, request: Request, sent: float) -> None:
        """Note a request that got no reply."""
        self._timed_out.append(_Entry(request, sent))
        self._command_times.pop(request.command, None)

    def answered(self, request: Request, reply: Reply, sent: float, now: float) -> None:
        """Note the reply to a request."""
        self._answers[request.command] = _Entry(request, now, reply)
        if self.unproven and sent > self._wrote_at:
            self.timing.note_silence(sent - self._wrote_at)
            self.unproven = None
        if self.switches_power(request):
            if reply.ok and self.timing.gentle:
                self._quiet_until = now + GENTLE_QUIET_TIME
        elif not request.is_query:
            self.unproven, self._wrote_at = request if reply.ok else None, sent
        if (elapsed := now - sent) <= SLOWEST_REPLY:
            self._command_times[request.command] = elapsed
            self.timing.note(elapsed)

    def settle(self, reply: Reply, now: float) -> bool:
        """Match a reply that nobody waits for to a request that was given up."""
        for entry in reversed(self._timed_out):
            if now - entry.time < LATE_LIMIT and entry.request.accepts(reply):
                self._timed_out.remove(entry)
                self.answered(entry.request, reply, entry.time, now)
                return True
        return False

    def ambiguous_with(self, request: Request, reply: Reply, now: float) -> int:
        """Count the other requests that this reply could belong to."""
        late = sum(
            entry.request.accepts(reply)
            for entry in self._timed_out
            if now - entry.time < self._late_limit(entry.request)
            # Another try at the same thing is no rival: either reply will do.
            and entry.request is not request
            and not (request.is_query and entry.request == request)
        )
        # A lost write may seem answered, oddly late, by a copy of its last reply.
        overdue = (
            not request.is_query and now - self._sent_at > self.timing.reply_timeout
        )
        doubled = any(
            entry.reply == reply and now - entry.time < SLOWEST_REPLY
            for command, entry in self._answers.items()
            if command != request.command or overdue
        )
        return late + doubled

    def clear_at(self, request: Request) -> float:
        """Return from when no likely late reply could pass for this request's."""
        return max(
            (
                entry.time + SLOWEST_REPLY
                for entry in self._timed_out
                if (reply := self._likely_reply(entry.request))
                and request.accepts(reply)
            ),
            default=0.0,
        )

    def forget(self) -> None:
        """Drop what is owed: a set does not answer across a change of power."""
        self._timed_out.clear()
        self._answers.clear()

    def _late_limit(self, request: Request) -> float:
        return LATE_LIMIT if request.command in self._answers else SLOWEST_REPLY

    def _likely_reply(self, request: Request) -> Reply | None:
        if not request.is_query:
            return Reply(request.command[1], request.set_id, True, request.data.hex())
        last = self._answers.get(request.command)
        return last.reply if last else None
