"""How long a TV takes to reply, and so how long each wait on the line lasts."""

from collections import deque

# The shortest request and reply take longer than this at 9600 baud.
SHORTEST_EXCHANGE = 0.016
# A reply's own bytes take about this long.
REPLY_LENGTH = 0.012
# The longest reply time that other drivers allow for.
SLOWEST_REPLY = 5.0
# How long to leave the line to a request before any reply time is known.
FIRST_REPLY_TIMEOUT = 0.12
# Twice the usual reply time and this much more covers the jitter of USB and Wi-Fi.
MARGIN = 0.02
SHORTEST_REPLY_TIMEOUT = 0.06

# The least wait for a query that matters. It keeps a round under half a second, past
# which the coordinator may skip the next one.
CAREFUL_WAIT = 0.4
# A write may be acknowledged only when it is done.
WRITE_WAIT = 1.5
# A key gets one try, and tuning may be acknowledged only when it is done.
ACTION_WAIT = 3.0
# Silence means standby once it has outlasted a few lost replies and a change of input.
STANDBY_SILENCE = 3.5

KEPT_TIMES = 16
RECENT_TIMES = 5


class Timing:
    """The last reply times of one TV, or of a whole line."""

    def __init__(self, line: Timing | None = None) -> None:
        """Take the line's timing, which stands in until the TV has its own."""
        self.times: deque[float] = deque(maxlen=KEPT_TIMES)
        # The middle of the last few exchanges, or 0 before the first.
        self.usual = 0.0
        # The longest exchange but for the slowest quarter, which may be odd ones.
        self._slow = 0.0
        self._line = line

    @property
    def fastest(self) -> float:
        """Return the shortest exchange of late, or 0 before the first."""
        return min(self.times, default=0.0)

    @property
    def reply_timeout(self) -> float:
        """Return how long a reply is worth waiting for."""
        if not self.times:
            return self._line.reply_timeout if self._line else FIRST_REPLY_TIMEOUT
        return min(max(2 * self._slow + MARGIN, SHORTEST_REPLY_TIMEOUT), SLOWEST_REPLY)

    def note(self, elapsed: float) -> None:
        """Take the time from a request to its reply."""
        self.add(elapsed)
        if self._line:
            self._line.add(elapsed)

    def add(self, elapsed: float) -> None:
        """Keep a reply time here alone, without telling the line."""
        self.times.append(elapsed)
        recent = sorted(list(self.times)[-RECENT_TIMES:])
        self.usual = recent[len(recent) // 2]
        self._slow = sorted(self.times)[(len(self.times) - 1) * 3 // 4]
