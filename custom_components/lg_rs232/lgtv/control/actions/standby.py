"""Decide what becomes of a call to a TV that is off. No I/O.

Nothing is decided on an old poll: the TV is asked for its power first. Then:

- Stop, pause, screen off and video mute off have reached their goal.
- Any other key fails. No key is saved up for a later power-on.
- A write waits a little, as a power-on may follow, and then fails. One that came with a
  power-off fails at once.
"""

from dataclasses import dataclass

from ...catalog.keys import KEYS
from ...catalog.settings import SCREEN, VIDEO_MUTE
from ..terms import Phase
from .commands import PressKeys, WriteSetting
from .entries import Entry
from .order import Situation

POWER_ON_GRACE = 2.0

_TRUE_IN_STANDBY = {(SCREEN.key, False), (VIDEO_MUTE.key, False)}


@dataclass(frozen=True, slots=True)
class Verdict:
    """When a call ends if the TV is still off, and whether its goal holds."""

    at: float
    goal_holds: bool


def verdict_for(
    entry: Entry, tv: Situation, power: Entry | None, woken_by: float
) -> Verdict | None:
    """Return how a call ends for want of a TV that is on, or None if it goes on.

    `power` is the last request for power that waits. `woken_by` is the number of the
    call that woke the TV.
    """
    command = entry.command
    if tv.takes(entry) or entry.is_broadcast:
        return None
    if tv.phase is Phase.STARTING:
        is_from_standby = isinstance(command, PressKeys) and entry.number < woken_by
        return Verdict(tv.now, _only_stops_playback(entry)) if is_from_standby else None
    may_come_on = power is not None and not power.turns_off
    if tv.phase is not Phase.OFF or may_come_on or not tv.is_confirmed_for(entry):
        return None
    match command:
        case PressKeys():
            return Verdict(entry.due_at, _only_stops_playback(entry))
        case WriteSetting(setting, value) if (setting.key, value) in _TRUE_IN_STANDBY:
            return Verdict(entry.called_at, goal_holds=True)
    grace = 0 if power and power.came_with(entry) else POWER_ON_GRACE
    return Verdict(entry.called_at + grace, goal_holds=False)


def _only_stops_playback(entry: Entry) -> bool:
    """Tell whether keys ask for nothing but what standby already is."""
    assert isinstance(entry.command, PressKeys)
    return all(
        key.code in (KEYS["stop"], KEYS["pause"]) and key.key != "play_pause"
        for key in entry.command.keys
    )
