"""How fast a set is, and so how long each wait on the line lasts."""

from collections import deque

# The shortest request and reply take longer than this at 9600 baud.
SHORTEST_EXCHANGE = 0.016
# The longest reply time that other drivers allow for.
SLOWEST_REPLY = 5.0
# How long to leave the line to a request before any reply time is known.
FIRST_PATIENCE = 0.12
# Twice the usual reply time and this much more covers the jitter of USB and Wi-Fi.
MARGIN = 0.02
LEAST_PATIENCE = 0.06

# The least wait for a query that matters. It keeps a round under half a second, past
# which the coordinator may skip the next one.
CAREFUL_WAIT = 0.4
# Three tries of a write outlast the deafness of a set that is changing input.
WRITE_WAIT = 1.5
# An action gets one try, and tuning may be acknowledged only when it is done.
ACTION_WAIT = 3.0
# Silence means standby once it has outlasted a few lost replies and a change of input.
STANDBY_SILENCE = 3.5


class Pace:
    """The last few reply times of a set, or of a whole line."""

    def __init__(self, line: Pace | None = None) -> None:
        """Take the line's pace, which stands in until the set has its own."""
        self.times: deque[float] = deque(maxlen=16)
        self._line = line

    @property
    def patience(self) -> float:
        """Return how long a reply is worth waiting for, odd late ones aside."""
        if not self.times:
            return self._line.patience if self._line else FIRST_PATIENCE
        usual = sorted(self.times)[(len(self.times) - 1) * 3 // 4]
        return min(max(2 * usual + MARGIN, LEAST_PATIENCE), SLOWEST_REPLY)

    def note(self, elapsed: float) -> None:
        """Take the time from a request to its reply."""
        self.times.append(elapsed)
        if self._line:
            self._line.note(elapsed)
