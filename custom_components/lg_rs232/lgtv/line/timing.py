"""How fast a set is, and so how long each wait on the line lasts."""

from collections import deque
from collections.abc import Mapping
from statistics import median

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
# An action gets one try, and tuning may be acknowledged only when it is done.
ACTION_WAIT = 3.0
# Silence means standby once it has outlasted a few lost replies and a change of input.
STANDBY_SILENCE = 3.5
# After a write it means "busy" for this long: twice what a driver allows for kd.
FIRST_BUSY = 10.5
LONGEST_BUSY = 30.0

# The pauses between requests that are tried on a set that drops early ones.
GAPS = (0.0, 0.06, 0.12, 0.2, 0.35, 0.6, 1.1)
# A repeat that another set's exchange held up for longer than this proves nothing.
GAP_SLACK = 0.1
LOSSES_TO_SLOW_DOWN, ANSWERS_TO_SPEED_UP = 2, 3
# A shorter gap is tried this soon, and ever more rarely while it fails.
FIRST_TRIAL, LAST_TRIAL = 15.0, 240.0

# An old plasma may lock up if spoken to within 6 s of power-on or 8 s of power-off.
GENTLE_GAP, GENTLE_QUIET_TIME = 0.2, 8.0


class Timing:
    """What has been learned of one set's speed, or of a whole line's."""

    def __init__(self, line: Timing | None = None) -> None:
        """Take the line's timing, which stands in until the set has its own."""
        self.times: deque[float] = deque(maxlen=16)
        self.busy = FIRST_BUSY
        self.gentle = False
        # Whether a known query was lost, so that the gap may be too short.
        self.in_doubt = False
        self._line = line
        self._step = self._losses = self._answers = 0
        self._trial_at, self._trial_rest = 0.0, FIRST_TRIAL
        self._kept_time = 0.0

    @property
    def gap(self) -> float:
        """Return the pause that the set needs before a request."""
        return max(GAPS[self._step], GENTLE_GAP * self.gentle)

    @property
    def usual(self) -> float:
        """Return how long an exchange has taken of late."""
        return median(list(self.times)[-5:] or [0.0])

    @property
    def reply_timeout(self) -> float:
        """Return how long a reply is worth waiting for, odd late ones aside."""
        if not self.times:
            return self._line.reply_timeout if self._line else FIRST_REPLY_TIMEOUT
        usual = sorted(self.times)[(len(self.times) - 1) * 3 // 4]
        return min(max(2 * usual + MARGIN, SHORTEST_REPLY_TIMEOUT), SLOWEST_REPLY)

    def note(self, elapsed: float) -> None:
        """Take the time from a request to its reply."""
        self.times.append(elapsed)
        if self._line:
            self._line.note(elapsed)

    def note_silence(self, elapsed: float) -> None:
        """Take the time from a write to the next sign of life."""
        if self.busy < elapsed < LONGEST_BUSY:
            self.busy = min(round(elapsed) + 2, LONGEST_BUSY)

    def trial_gap(self, now: float) -> float | None:
        """Return the gap to try out on a repeated query, if a trial is due."""
        if self.in_doubt:
            return self.gap
        if GAPS[self._step] > GENTLE_GAP * self.gentle and now >= self._trial_at:
            return GAPS[self._step - 1]
        return None

    def note_repeat(self, pause: float, now: float, *, answered: bool) -> None:
        """Learn from a query that was repeated this long after its answer."""
        self.in_doubt = not answered
        if pause < self.gap - MARGIN:
            self._answers = self._answers + 1 if answered else 0
            if not answered:
                self._rest(now, min(2 * self._trial_rest, LAST_TRIAL))
            elif self._answers >= ANSWERS_TO_SPEED_UP:
                self._move(-1)
        elif pause <= self.gap + GAP_SLACK:
            self._losses = 0 if answered else self._losses + 1
            if self._losses >= LOSSES_TO_SLOW_DOWN:
                self._move(1)
                self._rest(now, FIRST_TRIAL)

    def remember(self) -> dict[str, float]:
        """Return the timing in seconds, in figures that jitter does not change."""
        if not self._kept_time / 2 < self.usual < self._kept_time * 2:
            self._kept_time = round(self.usual, 3)
        return {"gap": GAPS[self._step], "busy": self.busy, "reply": self._kept_time}

    def recall(self, kept: Mapping[str, float]) -> None:
        """Undo `remember`."""
        self._step = sum(gap <= kept.get("gap", 0) for gap in GAPS[1:])
        self.busy = min(max(kept.get("busy", 0), FIRST_BUSY), LONGEST_BUSY)
        if 0 < (reply := kept.get("reply", 0)) <= SLOWEST_REPLY and not self.times:
            self.times.append(reply)
            self._kept_time = reply

    def _move(self, steps: int) -> None:
        self._step = min(max(self._step + steps, 0), len(GAPS) - 1)
        self._losses = self._answers = 0

    def _rest(self, now: float, rest: float) -> None:
        self._trial_at, self._trial_rest = now + rest, rest
