"""Decide when silence means standby. No I/O.

A TV in standby, a TV that is busy, a stalled Wi-Fi bridge and a connection that the
bridge has forgotten all look alike. A false "off" closes somebody's blinds, so each of
the others gets its chance first:

- A TV that has been seen to answer in standby is not off for being silent. Only half
  a minute of silence is, and the connection is opened anew just before that.
- Any other TV is off after a few seconds, as many are silent in standby.
  The very first answer gets a little longer.
- An ESPHome proxy forgets its listener whenever the node reconnects, so there the
  connection is opened anew at the first sign of silence.
"""

from dataclasses import dataclass

from ...line.timing import STANDBY_SILENCE

MISSES_FOR_STANDBY = 4
MISSES_TO_REOPEN = 2
# The TV has to have been asked for this long. Time in which nobody asked is no proof.
SHORTEST_ASKING = 2.3
# With the time of one query, this stays under 5 s.
FIRST_ANSWER_TIME = 4.5
LONGEST_STALL = 30.0
REOPEN_AFTER = 27.0


@dataclass(slots=True)
class Silence:
    """A run of power queries that got no answer."""

    since: float
    misses: int = 0
    reopened: bool = False

    def wants_reopening(self, now: float, *, may_stall: bool, forgetful: bool) -> bool:
        """Tell whether to open the connection anew, which is done once in a run."""
        if self.reopened:
            return False
        if forgetful:
            return self.misses >= MISSES_TO_REOPEN
        return may_stall and now - self.since >= REOPEN_AFTER

    def means_standby(
        self, now: float, silent_for: float, *, may_stall: bool, is_first: bool
    ) -> bool:
        """Tell whether the TV is off. `silent_for` counts from its last word."""
        asked_for = now - self.since
        if self.misses < MISSES_FOR_STANDBY or silent_for < STANDBY_SILENCE:
            return False
        if may_stall:
            return asked_for >= LONGEST_STALL
        return asked_for >= (FIRST_ANSWER_TIME if is_first else SHORTEST_ASKING)
