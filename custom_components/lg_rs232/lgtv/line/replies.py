"""Decide which request a reply could belong to. No I/O.

Replies carry no sequence number, and only the second letter of the command:

    -> kg 01 ff     contrast; times out
    -> mg 01 ff     backlight
    <- g 01 OK46x   either of them

So a request that timed out is remembered, until its reply comes or is too late to be
expected. Some lines also deliver a reply twice, so the last reply to each command is
remembered too, as it may come again.

A reply always goes to the request that is in flight, if it fits. With it goes the
number of other requests that it fits as well. The caller then decides how much more
evidence it needs: a query is repeated, and a write is read back.
"""

from collections import defaultdict, deque
from dataclasses import dataclass

from .frames import Reply, Request
from .timing import SLOWEST_REPLY

# How long a command that the TV is known to answer may still be answered.
LATE_LIMIT = 30.0
KEPT_TIMEOUTS = 64


@dataclass(frozen=True, slots=True)
class TimedOut:
    """A request that got no reply in time."""

    request: Request
    sent_at: float


@dataclass(slots=True)
class _Heard:
    reply: Reply
    heard_at: float


class ReplyTracker:
    """The replies that may still come from one TV."""

    def __init__(self) -> None:
        """Start with none."""
        self._timed_out: deque[TimedOut] = deque(maxlen=KEPT_TIMEOUTS)
        self._last_replies: dict[str, _Heard] = {}
        # The commands that have been answered with each letter.
        self._commands: defaultdict[str, set[str]] = defaultdict(set)

    def note_timeout(self, request: Request, sent_at: float) -> None:
        """Remember a request whose reply may yet come."""
        self._timed_out.append(TimedOut(request, sent_at))

    def note_reply(self, request: Request, reply: Reply, now: float) -> None:
        """Remember a reply, a copy of which may yet come."""
        self._last_replies[request.command] = _Heard(reply, now)
        self._commands[reply.letter].add(request.command)

    def take_late(self, reply: Reply, now: float) -> TimedOut | None:
        """Return the newest request that a late reply fits, and forget it."""
        for late in reversed(self._timed_out):
            if now - late.sent_at < LATE_LIMIT and late.request.accepts(reply):
                self._timed_out.remove(late)
                return late
        return None

    def ambiguous_with(
        self, request: Request, reply: Reply, now: float, *, overdue: bool
    ) -> int:
        """Count the other requests that a reply to this one could belong to."""
        count = 0
        for late in self._timed_out:
            still_expected = now - late.sent_at < self._late_limit(late.request)
            if not still_expected or _is_retry(request, late.request):
                continue
            if late.request.accepts(reply):
                count += 1
        if self._may_be_copy(request, reply, now, overdue=overdue):
            count += 1
        return count

    def clear_at(self, request: Request) -> float:
        """Return from when no likely late reply could pass for this request's."""
        clear_at = 0.0
        for late in self._timed_out:
            reply = self._likely_reply(late.request)
            if reply and request.accepts(reply):
                clear_at = max(clear_at, late.sent_at + SLOWEST_REPLY)
        return clear_at

    def forget(self) -> None:
        """Expect nothing more: a TV does not answer across a change of power."""
        self._timed_out.clear()
        self._last_replies.clear()
        self._commands.clear()

    def _may_be_copy(
        self, request: Request, reply: Reply, now: float, *, overdue: bool
    ) -> bool:
        # A command may well get the same reply twice. But a lost write can seem
        # answered, oddly late, by a copy of its own last reply.
        trust_own = request.is_query or not overdue
        for command in self._commands[reply.letter]:
            if command == request.command and trust_own:
                continue
            heard = self._last_replies[command]
            if now - heard.heard_at < SLOWEST_REPLY and heard.reply == reply:
                return True
        return False

    def _late_limit(self, request: Request) -> float:
        # A command that was never answered is most likely not supported.
        return LATE_LIMIT if request.command in self._last_replies else SLOWEST_REPLY

    def _likely_reply(self, request: Request) -> Reply | None:
        if not request.is_query:
            return Reply(request.command[1], request.set_id, True, request.data.hex())
        heard = self._last_replies.get(request.command)
        return heard.reply if heard else None


def _is_retry(request: Request, earlier: Request) -> bool:
    """Tell whether two requests are tries at one thing, so that either reply will do.

    Equal writes are not enough: the value may have been changed between them.
    """
    return request is earlier or (request.is_query and request == earlier)
