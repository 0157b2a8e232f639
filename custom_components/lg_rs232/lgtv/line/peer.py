"""One TV as the line sees it: when it may be spoken to, and what silence means.

A TV can be deaf for seconds after a write that it accepted. Such silence is "busy",
not standby. So the last write is kept until the TV has answered a later request:

    -> xb 01 91     <- b 01 OK91x
    -> ka 01 ff     silence: busy
    -> ka 01 ff     <- a 01 OK01x     listening again

A TV that stays deaf for longer than was allowed for teaches a longer busy time. Only
silence that was watched counts: if nothing was asked for a while, nothing is known.
"""

from collections.abc import Callable
from dataclasses import dataclass
import logging
from math import inf

from .frames import Reply, Request
from .gap import Gap
from .replies import ReplyTracker
from .timing import SLOWEST_REPLY, STANDBY_SILENCE, Timing

_LOGGER = logging.getLogger(__name__)

LONG_AGO = -inf
# Twice the pause that another driver leaves after kd.
FIRST_BUSY_TIME = 10.5
LONGEST_BUSY_TIME = 30.0
BUSY_MARGIN = 2
# An old plasma may lock up if spoken to within 6 s of power-on or 8 s of power-off.
# The rest is for a frame that a bridge delivers late.
GENTLE_QUIET_TIME = 8.1
GENTLE_GAP = 0.2
# A command that was slow last time gets this much of that time.
SLOW_COMMAND_FACTOR = 1.5


@dataclass(slots=True)
class Write:
    """A write after which the TV has answered nothing."""

    request: Request
    sent_at: float
    # Whether requests have followed it with no long break.
    watched: bool = True


class Peer:
    """What the bus keeps of one TV. No I/O."""

    def __init__(self, set_id: int, line: Timing) -> None:
        """Start with nothing known but the timing of the line."""
        self.set_id = set_id
        self.timing = Timing(line)
        self.gap = Gap(set_id)
        self.replies = ReplyTracker()
        self.busy_time = FIRST_BUSY_TIME
        self.heard_at = self.sent_at = self.quiet_until = LONG_AGO
        # How long the last request came after the last thing that either side said.
        self.last_pause = 0.0
        self.last_write: Write | None = None
        # The line knows no command, so the TV's owner supplies this.
        self.switches_power: Callable[[Request], bool] = lambda _: False
        # Told of each exchange that ends, with None for silence.
        self.on_exchange: Callable[[Request, Reply | None], None] = lambda *_: None
        self._quiet_time = 0.0
        self._command_times: dict[str, float] = {}

    def be_gentle(self) -> None:
        """Space requests out, and keep quiet after each change of power."""
        self.gap.shortest = GENTLE_GAP
        self._quiet_time = GENTLE_QUIET_TIME

    def ready_at(self, gap: float | None = None) -> float:
        """Return from when the TV can be spoken to, by its own gap or another."""
        pause = self.gap.seconds if gap is None else gap
        return max(self.heard_at + pause, self.sent_at + pause, self.quiet_until)

    def is_busy(self, now: float) -> bool:
        """Tell whether silence may be due to the last write."""
        write = self.last_write
        return write is not None and now < write.sent_at + self.busy_time

    def time_for(self, request: Request) -> float:
        """Return how long to wait for a reply, as some commands are slower."""
        last_time = self._command_times.get(request.command, 0)
        return max(self.timing.reply_timeout, SLOW_COMMAND_FACTOR * last_time)

    def note_sent(self, request: Request, now: float) -> None:
        """Note a request that goes out."""
        self.last_pause = now - max(self.heard_at, self.sent_at)
        self.sent_at = now
        switches_power = not request.is_query and self.switches_power(request)
        if switches_power:
            # The TV may take it although its reply gets lost.
            self.quiet_until = now + self._quiet_time
        if self.last_write:
            if self.last_pause > STANDBY_SILENCE:
                self.last_write.watched = False
        elif not request.is_query and not switches_power:
            self.last_write = Write(request, now)

    def note_broadcast(self, request: Request, now: float) -> None:
        """Note the end of a request to all TVs, which this one may have taken."""
        if self.switches_power(request):
            self._note_power_switched(now)

    def note_timeout(self, request: Request, sent_at: float) -> None:
        """Note a request that got no reply."""
        self.replies.note_timeout(request, sent_at)
        if request.set_id == self.set_id:
            self.on_exchange(request, None)
        self._command_times.pop(request.command, None)

    def note_reply(
        self, request: Request, reply: Reply, sent_at: float, now: float
    ) -> None:
        """Note the reply to a request."""
        self.replies.note_reply(request, reply, now)
        self.on_exchange(request, reply)
        if self.last_write and sent_at > self.last_write.sent_at:
            self._note_listening(self.last_write, sent_at)

        if not request.is_query:
            self._note_write_answered(request, sent_at, now, ok=reply.ok)

        elapsed = now - sent_at
        if elapsed <= SLOWEST_REPLY:
            self._command_times[request.command] = elapsed
            self.timing.note(elapsed)

    def _note_write_answered(
        self, request: Request, sent_at: float, now: float, *, ok: bool
    ) -> None:
        if not self.switches_power(request):
            self.last_write = Write(request, sent_at) if ok else None
        elif ok:
            self._note_power_switched(now)

    def _note_listening(self, write: Write, since: float) -> None:
        self.last_write = None
        deaf_for = since - write.sent_at
        if write.watched and self.busy_time < deaf_for < LONGEST_BUSY_TIME:
            self.busy_time = min(round(deaf_for) + BUSY_MARGIN, LONGEST_BUSY_TIME)
            _LOGGER.debug(
                "TV %d: learned a busy time of %d s", self.set_id, self.busy_time
            )

    def _note_power_switched(self, now: float) -> None:
        self.last_write = None
        self.quiet_until = now + self._quiet_time
