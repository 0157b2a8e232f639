"""What one set still owes in replies, and how long it takes to answer.

A reply has no sequence number and names half of its command. So a request that was
given up is remembered: its reply may yet come, and pass for another one's.
"""

from collections import deque
from dataclasses import dataclass

from .frames import Reply, Request

# The longest reply time that other drivers allow for.
SLOWEST_REPLY = 5.0
# How long a command that the set is known to answer may still be answered.
LATE_LIMIT = 30.0
# How long to leave the line to a request before any reply time is known.
FIRST_PATIENCE = 0.12
# Twice the usual reply time and this much more covers the jitter of USB and Wi-Fi.
MARGIN = 0.02
LEAST_PATIENCE = 0.06


class ReplyTimes:
    """The last few reply times, in seconds."""

    def __init__(self) -> None:
        """Start with none."""
        self.recent: deque[float] = deque(maxlen=16)

    @property
    def patience(self) -> float:
        """Return how long a reply is worth waiting for, odd late ones aside."""
        if not self.recent:
            return FIRST_PATIENCE
        usual = sorted(self.recent)[(len(self.recent) - 1) * 3 // 4]
        return min(max(2 * usual + MARGIN, LEAST_PATIENCE), SLOWEST_REPLY)


@dataclass(frozen=True, slots=True)
class _Entry:
    request: Request
    time: float
    reply: Reply | None = None


class Ledger:
    """The account of one set."""

    def __init__(self, line_times: ReplyTimes, now: float) -> None:
        """Open the account. The line's times stand in until the set has its own."""
        self.times = ReplyTimes()
        self.heard_at = now
        # When each letter last came in a reply that cannot be a copy of an earlier one.
        self.news_at: dict[str, float] = {}
        self._heard: deque[tuple[Reply, float]] = deque(maxlen=64)
        self._line_times = line_times
        self._stray_at = -LATE_LIMIT
        self._owed: deque[_Entry] = deque(maxlen=64)
        self._answers: dict[str, _Entry] = {}
        self._command_times: dict[str, float] = {}

    @property
    def patience(self) -> float:
        """Return how long to keep the line clear for this set's reply."""
        return (self.times if self.times.recent else self._line_times).patience

    def time_for(self, request: Request) -> float:
        """Return how long to wait for a reply, as some commands are slower."""
        return max(self.patience, 1.5 * self._command_times.get(request.command, 0))

    def hear(self, reply: Reply, now: float) -> None:
        """Note any reply from the set, whatever it answers."""
        while self._heard and now - self._heard[0][1] > SLOWEST_REPLY:
            self._heard.popleft()
        if all(reply != earlier for earlier, _ in self._heard):
            self.news_at[reply.letter] = now
        self._heard.append((reply, now))
        self.heard_at = now

    def give_up(self, request: Request, sent: float) -> None:
        """Note a request that got no reply."""
        self._owed.append(_Entry(request, sent))
        self._command_times.pop(request.command, None)

    def answered(self, request: Request, reply: Reply, sent: float, now: float) -> None:
        """Note the reply to a request."""
        self._answers[request.command] = _Entry(request, now, reply)
        if (elapsed := now - sent) <= SLOWEST_REPLY:
            self._command_times[request.command] = elapsed
            self.times.recent.append(elapsed)
            self._line_times.recent.append(elapsed)

    def settle(self, reply: Reply, now: float) -> bool:
        """Match a reply that nobody waits for to a request that was given up."""
        for entry in reversed(self._owed):
            if now - entry.time < LATE_LIMIT and entry.request.accepts(reply):
                self._owed.remove(entry)
                self.answered(entry.request, reply, entry.time, now)
                return True
        self._stray_at = now
        return False

    def sends_strays(self, now: float) -> bool:
        """Tell whether replies have lately come that nothing asked for."""
        return now - self._stray_at < LATE_LIMIT

    def rivals(self, request: Request, reply: Reply, now: float) -> int:
        """Count the other requests that this reply could belong to."""
        late = sum(
            entry.request.accepts(reply)
            for entry in self._owed
            if now - entry.time < self._late_limit(entry.request)
            # Another try at the same thing is no rival: either reply will do.
            and entry.request is not request
            and not (request.is_query and entry.request == request)
        )
        doubled = any(
            entry.reply == reply and now - entry.time < SLOWEST_REPLY
            for command, entry in self._answers.items()
            if command != request.command
        )
        return late + doubled

    def clear_at(self, request: Request) -> float:
        """Return from when no likely late reply could pass for this request's."""
        return max(
            (
                entry.time + SLOWEST_REPLY
                for entry in self._owed
                if (reply := self._likely_reply(entry.request))
                and request.accepts(reply)
            ),
            default=0.0,
        )

    def forget(self) -> None:
        """Drop what is owed: a set does not answer across a change of power."""
        self._owed.clear()
        self._answers.clear()

    def _late_limit(self, request: Request) -> float:
        return LATE_LIMIT if request.command in self._answers else SLOWEST_REPLY

    def _likely_reply(self, request: Request) -> Reply | None:
        if not request.is_query:
            return Reply(request.command[1], request.set_id, True, request.data.hex())
        last = self._answers.get(request.command)
        return last.reply if last else None
