"""The clock and the on and off timers of signage from 2018, as the 75UH5F has them."""

from collections.abc import Callable
from datetime import date, datetime, time, timedelta

COMMANDS = ("fa", "fx", "fd", "fe")
# The weekdays of each repeat code, with Monday as 0.
_DAYS = {2: range(7), 3: range(5), 4: range(6), 5: (5, 6), 6: (6,)} | {
    7 + day: (day,) for day in range(6)
}


class Timers:
    """Each list holds a repeat code, an hour and a minute for each slot."""

    def __init__(self, now: Callable[[], float]) -> None:
        """Start with empty lists, and a clock that was never set."""
        self.lists: dict[str, list[tuple[int, ...]]] = {"fd": [], "fe": []}
        self.room = 7
        # Its menu then forbids setting the clock.
        self.automatic_time = False
        # As its manual prints the reply to a read, it lacks the slot.
        self.repeats_slot = True
        self._now = now
        self.clock = datetime.fromisoformat("2018-01-01 00:00")

    @property
    def clock(self) -> datetime:
        """Return its date and time."""
        return self._set_to + timedelta(seconds=self._now() - self._set_at)

    @clock.setter
    def clock(self, moment: datetime) -> None:
        self._set_to, self._set_at = moment, self._now()
        self._checked = moment

    def due(self) -> bool | None:
        """Return the power that the last timer since the last look asks for, if any."""
        since, self._checked = self._checked, self.clock
        moments = [
            (datetime.combine(day, time(hour, minute)), command == "fd")
            for command, timers in self.lists.items()
            for code, hour, minute in timers
            for day in {since.date(), self._checked.date()}
            if day.weekday() in _DAYS.get(code, ())
        ]
        passed = [x for x in moments if since < x[0] <= self._checked]
        return max(passed)[1] if passed else None

    def answer(self, command: str, data: bytes) -> str | None:
        """Return the data of an OK, or None for NG."""
        try:
            if command in self.lists:
                return self._of_list(self.lists[command], data)
            return self._of_clock(command, data)
        except ValueError, IndexError:
            return None

    def _of_clock(self, command: str, data: bytes) -> str | None:
        clock = self.clock
        if data == b"\xff":
            day = (clock.year - 2010, clock.month, clock.day)
            return bytes(day if command == "fa" else clock.timetuple()[3:6]).hex()
        if self.automatic_time:
            return None
        first, second, third = data
        if command == "fa":
            new_day = date(2010 + first, second, third)
            self.clock = datetime.combine(new_day, clock.time())
        else:
            self.clock = datetime.combine(clock.date(), time(first, second, third))
        return data.hex()

    def _of_list(self, timers: list[tuple[int, ...]], data: bytes) -> str | None:
        first, hour, minute = data
        job, slot = divmod(first, 16)
        if (job, hour, minute) == (0xF, 0xFF, 0xFF) and slot:
            return bytes([first] * self.repeats_slot + [*timers[slot - 1]]).hex()
        if (job, hour, minute) == (0xE, 0xFF, 0xFF):
            del timers[slot - 1 if slot else slice(None)]
        elif first in _DAYS and hour < 24 and minute < 60 and len(timers) < self.room:
            timers.insert(0, (first, hour, minute))
        else:
            return None
        return data.hex()
