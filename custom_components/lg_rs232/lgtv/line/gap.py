"""Learn the pause that a TV needs between two requests.

Some TVs drop a request that comes too soon after the last exchange. Silence alone
does not show that, as a TV also ignores what it does not support. The evidence is a
query that was just answered, and is lost when it is repeated:

    -> kf 01 ff     <- f 01 OK0cx
    -> kf 01 ff     silence: it came too soon

Two such losses in a row lengthen the gap by one step. From time to time the next
shorter gap is tried on a harmless query, and three answers in a row bring it back.
"""

import logging

_LOGGER = logging.getLogger(__name__)

GAPS = (0.0, 0.06, 0.12, 0.2, 0.35, 0.6, 1.1)
# A pause counts as the gap if it is at most this much shorter, or this much longer.
# A repeat that another TV's exchange held up for longer proves nothing.
EARLY_SLACK = 0.02
LATE_SLACK = 0.1
LOSSES_TO_SLOW_DOWN = 2
ANSWERS_TO_SPEED_UP = 3
# A shorter gap is tried this soon, and ever more rarely while it fails.
FIRST_TRIAL_DELAY = 15.0
LONGEST_TRIAL_DELAY = 240.0


class Gap:
    """The gap of one TV."""

    def __init__(self, set_id: int) -> None:
        """Start with no gap."""
        # The owner's option can ask for more than has been learned.
        self.shortest = 0.0
        # Whether a query that the TV knows was lost, so that the gap may be too short.
        self.in_doubt = False
        self._set_id = set_id
        self._step = 0
        self._losses = 0
        self._answers = 0
        self._next_trial = 0.0
        self._trial_delay = FIRST_TRIAL_DELAY

    @property
    def learned(self) -> float:
        """Return the gap that the TV has shown that it needs."""
        return GAPS[self._step]

    @property
    def seconds(self) -> float:
        """Return the pause to leave before a request."""
        return max(self.learned, self.shortest)

    def recall(self, seconds: float) -> None:
        """Start from a gap that was learned before."""
        self._step = len([gap for gap in GAPS[1:] if gap <= seconds])

    def to_try(self, now: float) -> float | None:
        """Return the gap to try out on a repeated query, if a trial is due."""
        if self.in_doubt:
            return self.seconds
        if self.learned > self.shortest and now >= self._next_trial:
            return GAPS[self._step - 1]
        return None

    def note_repeat(self, pause: float, now: float, *, answered: bool) -> None:
        """Learn from a query that was repeated this long after its answer."""
        self.in_doubt = not answered
        if pause < self.seconds - EARLY_SLACK:
            self._note_shorter_gap(now, answered=answered)
        elif pause <= self.seconds + LATE_SLACK:
            self._note_present_gap(now, answered=answered)

    def _note_shorter_gap(self, now: float, *, answered: bool) -> None:
        if not answered:
            self._answers = 0
            self._delay_trial(now, min(2 * self._trial_delay, LONGEST_TRIAL_DELAY))
            return
        self._answers += 1
        if self._answers >= ANSWERS_TO_SPEED_UP:
            self._move_to(max(self._step - 1, 0))

    def _note_present_gap(self, now: float, *, answered: bool) -> None:
        if answered:
            self._losses = 0
            return
        self._losses += 1
        if self._losses >= LOSSES_TO_SLOW_DOWN:
            self._move_to(min(self._step + 1, len(GAPS) - 1))
            self._delay_trial(now, FIRST_TRIAL_DELAY)

    def _move_to(self, step: int) -> None:
        self._step = step
        self._losses = 0
        self._answers = 0
        _LOGGER.debug("TV %d: learned a gap of %.2f s", self._set_id, self.learned)

    def _delay_trial(self, now: float, delay: float) -> None:
        self._trial_delay = delay
        self._next_trial = now + delay
