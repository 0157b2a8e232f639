"""Tell which calls came together. No I/O.

A scene, or an action for a whole area, makes several calls at about the same time and
in any order. They are one wish, so they are treated as one:

- A call in company waits a moment, as one that has to go before it may yet come.
- To turn a room on turns on the player and the remote. That is one request for power,
  and two toggles of that kind toggle the TV once.
"""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ...line.peer import LONG_AGO
from .commands import Caller

if TYPE_CHECKING:
    from ..power.wants import Want
    from .entries import Entry

# Home Assistant starts the calls of a scene or an area within this time.
TOGETHER = 0.05
# Calls that are known to have one cause may be this far apart.
TOGETHER_WITH_ONE_CAUSE = 2.0


def came_together(one: Entry, other: Entry) -> bool:
    """Tell whether two calls came at about the same time."""
    return abs(one.called_at - other.called_at) <= TOGETHER


@dataclass(frozen=True, slots=True)
class _Toggle:
    caller: Caller
    want: Want


class Company:
    """What has just been called on one TV."""

    def __init__(self) -> None:
        """Start with no call."""
        self._expected_until = LONG_AGO
        self._extra_time = 0.0
        self._alone: deque[Entry] = deque()
        self._toggle: _Toggle | None = None
        self._power_on: tuple[Caller, float] | None = None

    def expect(self, now: float, extra_time: float) -> None:
        """Note that the next call is one of several, and may take longer for that."""
        self._extra_time = extra_time
        self._expected_until = now + TOGETHER

    def note(self, entry: Entry, waiting: Iterable[Entry]) -> None:
        """Mark a new call, and those that wait, if they are for different things."""
        entry.in_company = entry.called_at <= self._expected_until
        if entry.in_company:
            entry.extra_time += self._extra_time
        alone = self._alone
        while alone and not alone[0].is_waiting:
            alone.popleft()
        alone.append(entry)
        if any(other.slot != entry.slot for other in waiting):
            while alone:
                alone.pop().in_company = True

    def twin_of_toggle(self, caller: Caller, want: Want) -> Want | None:
        """Note a toggle, and return the one that it came with, if there is one."""
        last = self._toggle
        if last and caller.who != last.caller.who and self.is_toggled(want.called_at):
            return last.want
        self._toggle = _Toggle(caller, want)
        return None

    def is_toggled(self, time: float) -> bool:
        """Tell whether a toggle of power came at about this time."""
        last = self._toggle
        return last is not None and abs(time - last.want.called_at) <= TOGETHER

    def is_new_power_on(self, caller: Caller, called_at: float) -> bool:
        """Note a power-on, and tell whether it is more than the last one's twin."""
        if self._power_on:
            last, last_at = self._power_on
            has_one_cause = caller.cause is not None and caller.cause == last.cause
            limit = TOGETHER_WITH_ONE_CAUSE if has_one_cause else TOGETHER
            if caller.who != last.who and called_at - last_at <= limit:
                return False
        self._power_on = caller, called_at
        return True
