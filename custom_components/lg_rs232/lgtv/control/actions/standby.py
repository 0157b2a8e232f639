"""Decide what becomes of a call to a TV that is off. No I/O.

Nothing is decided on an old poll: the TV is asked for its power first. Then:

- Stop, pause, screen off and video mute off have reached their goal.
- Any other key fails. No key is saved up for a later power-on.
- A write waits a little, as a scene's power-on may follow, and then fails.
- A write that came with a power-off has no effect to miss, and so succeeds. But the
  remote lock matters in standby: its goal holds only if the TV has that value.
"""

from collections.abc import Callable
from dataclasses import dataclass

from ...catalog.codecs import Value
from ...catalog.keys import KEYS
from ...catalog.setting import Setting
from ...catalog.settings import REMOTE_LOCK, SCREEN, VIDEO_MUTE
from ..terms import Phase
from .commands import PressKeys, WriteSetting
from .entries import Entry
from .order import Situation
from .together import TOGETHER, came_together

POWER_ON_GRACE = 2.0

_TRUE_IN_STANDBY = {(SCREEN.key, False), (VIDEO_MUTE.key, False)}


@dataclass(frozen=True, slots=True)
class Verdict:
    """When a call ends if the TV is still off, and whether its goal holds."""

    at: float
    goal_holds: bool


def verdict_for(
    entry: Entry,
    tv: Situation,
    power: Entry | None,
    woken_by: int,
    value_of: Callable[[Setting], Value | None],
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
    if isinstance(command, PressKeys):
        return Verdict(entry.due_at, _only_stops_playback(entry))
    if isinstance(command, WriteSetting):
        soon = entry.called_at + TOGETHER
        if (command.setting.key, command.value) in _TRUE_IN_STANDBY:
            return Verdict(soon, goal_holds=True)
        if power and (power.number < entry.number or came_together(power, entry)):
            matters = command.setting.key == REMOTE_LOCK.key
            return Verdict(
                soon, not matters or value_of(command.setting) == command.value
            )
    return Verdict(entry.called_at + POWER_ON_GRACE, goal_holds=False)


def _only_stops_playback(entry: Entry) -> bool:
    """Tell whether keys ask for nothing but what standby already is."""
    assert isinstance(entry.command, PressKeys)
    return all(
        key.code in (KEYS["stop"], KEYS["pause"]) and key.key != "play_pause"
        for key in entry.command.keys
    )
