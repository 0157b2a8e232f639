"""The clock and the on and off timers of signage from 2018, as requests. No I/O.

Older displays give the same frames other meanings: `fd 01 04 07 00` switches on at
07:00 on Friday, on Wednesday, or from Monday to Saturday. So only a profile with
`timers` may be sent any of this.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, time
from typing import NamedTuple

from ..line.frames import QUERY, Request

# In the order of their codes, from 01.
_REPEATS = (
    *("once", "daily", "mon_fri", "mon_sat", "sat_sun"),
    *("sun", "mon", "tue", "wed", "thu", "fri", "sat"),
)
# "Once" can be set in the display's menu. It is read and deleted, but never written.
DAYS = _REPEATS[1:]
SLOTS = range(1, 8)
FIRST_YEAR = 2010

_READ, _DELETE = 0xF0, 0xE0
# Each reply has the letter of a command that is polled, and only its length differs.
_THREE_BYTES = "[0-9a-f]{6}"


class Timer(NamedTuple):
    """When a display switches. A timer has no other name, as its slot may change."""

    days: str
    at: time

    def __str__(self) -> str:
        """Return it as an action takes it."""
        return f"{self.days} {self.at:%H:%M}"


@dataclass(frozen=True, slots=True)
class TimerList:
    """The timers that switch on, or those that switch off."""

    command: str
    # Some displays have a switch for the whole list.
    switch: str

    def read(self, set_id: int, slot: int) -> Request:
        """Return the request that reads a slot. An empty one answers NG."""
        first = _READ + slot
        expect = f"({first:x})?{_THREE_BYTES}"
        return Request(self.command, set_id, bytes([first, 0xFF, 0xFF]), expect)

    def add(self, set_id: int, timer: Timer) -> Request:
        """Return the request that adds a timer, in a slot of the display's choice."""
        code = _REPEATS.index(timer.days) + 1
        return _write(self.command, set_id, (code, timer.at.hour, timer.at.minute))

    def delete(self, set_id: int, slot: int) -> Request:
        """Return the request that empties a slot. The later ones may move up."""
        return _write(self.command, set_id, (_DELETE + slot, 0xFF, 0xFF))

    def read_switch(self, set_id: int) -> Request:
        """Return the request that reads 00 if the whole list is switched off."""
        return Request(self.switch, set_id, QUERY, "0?[01]")


TIMER_LISTS = {"turn_on": TimerList("fd", "fb"), "turn_off": TimerList("fe", "fc")}


def timer_in(data: str) -> Timer | None:
    """Return the timer in a slot's reply, which has to be slot, days, hour, minute."""
    with suppress(ValueError):
        _, code, hour, minute = bytes.fromhex(data)
        if 1 <= code <= len(_REPEATS):
            return Timer(_REPEATS[code - 1], time(hour, minute))
    return None


def date_request(set_id: int, day: date | None = None) -> Request:
    """Return the request that sets the date, or with none reads it."""
    if day is None:
        return Request("fa", set_id, QUERY, _THREE_BYTES)
    return _write("fa", set_id, (day.year - FIRST_YEAR, day.month, day.day))


def time_request(set_id: int, at: time | None = None) -> Request:
    """Return the request that sets the time, or with none reads it."""
    if at is None:
        return Request("fx", set_id, QUERY, _THREE_BYTES)
    return _write("fx", set_id, (at.hour, at.minute, at.second))


def date_in(data: str) -> date:
    """Return the date in a reply, or raise ValueError."""
    year, month, day = bytes.fromhex(data)
    return date(FIRST_YEAR + year, month, day)


def time_in(data: str) -> time:
    """Return the time in a reply, or raise ValueError."""
    hour, minute, second = bytes.fromhex(data)
    return time(hour, minute, second)


def _write(command: str, set_id: int, data: Iterable[int]) -> Request:
    return Request(command, set_id, bytes(data), _THREE_BYTES)
