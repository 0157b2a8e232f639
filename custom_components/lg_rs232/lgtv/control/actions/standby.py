"""Decide what becomes of a call to a TV that is off. No I/O.

Nothing is decided on an old poll: the TV is asked for its power first. Then:

- Stop, pause, screen off and video mute off have reached their goal.
- Any other key fails. No key is saved up for a later power-on.
- A write waits a little, as a scene's power-on may follow, and then fails.
- A write that came with a power-off does not wait. Its goal holds if the TV had that
  value when it was last on.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ...catalog.codecs import Value
from ...catalog.keys import KEYS
from ...catalog.setting import Setting
from ...catalog.settings import SCREEN, VIDEO_MUTE
from .commands import PressKeys, WriteSetting
from .entries import TOGETHER, Entry

POWER_ON_GRACE = 2.0

_TRUE_IN_STANDBY = {(SCREEN.key, False), (VIDEO_MUTE.key, False)}


@dataclass(frozen=True, slots=True)
class Verdict:
    """When a call ends if the TV is still off, and whether its goal holds."""

    at: float
    goal_holds: bool


def verdict_for(
    entry: Entry, entries: Sequence[Entry], value_of: Callable[[Setting], Value | None]
) -> Verdict:
    """Return how a call that needs the TV on ends while it is off."""
    command = entry.command
    if isinstance(command, PressKeys):
        return Verdict(entry.due_at, only_stops_playback(command))
    if isinstance(command, WriteSetting):
        soon = entry.called_at + TOGETHER
        if (command.setting.key, command.value) in _TRUE_IN_STANDBY:
            return Verdict(soon, goal_holds=True)
        if any(other.turns_off for other in entries):
            return Verdict(soon, value_of(command.setting) == command.value)
    return Verdict(entry.called_at + POWER_ON_GRACE, goal_holds=False)


def only_stops_playback(command: PressKeys) -> bool:
    """Tell whether keys ask for nothing but what standby already is."""
    return all(
        key.code in (KEYS["stop"], KEYS["pause"]) and key.key != "play_pause"
        for key in command.keys
    )
