"""Decide which of a TV's waiting calls goes next, and which it takes along. No I/O.

Calls go in the order in which they came, once the TV can take them. The exceptions
are for scenes, whose calls come together and in any order:

- A power-on goes first.
- LG keeps picture settings for each input, so they wait for the input.
- A power-off waits for the settings that came with it.

A scene may not have made all its calls yet. So a picture setting and a power-off wait
a moment, counted from the end of the last call that goes before them. The moment is
short for a call that seems to be alone, such as a slider's.

    called:  backlight 30, power-off, remote lock, HDMI 2
    sent:    remote lock, HDMI 2, (50 ms) backlight 30, (50 ms) power-off

Waiting writes to one setting become one job, which writes the last value. Waiting
volume steps become one job too. Nothing is merged across a key, as the key may
depend on the value before it, or change it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...catalog.codecs import Value
from ...catalog.setting import INPUT_STAGE
from ...catalog.settings import POWER, SCREEN, VIDEO_MUTE
from ..power.phases import AT_REST, Phase
from .commands import (
    JoinBroadcast,
    PressKeys,
    SendRaw,
    StepVolume,
    SwitchPower,
    TogglePower,
    ToggleSetting,
    Tune,
    WriteSetting,
)
from .entries import TOGETHER, Entry, Job

# A lone picture write waits this share of an exchange, and a lone power-off this long.
# Either is enough for calls that Home Assistant has already started.
LONE_WRITE_SHARE = 0.25
LONE_POWER_OFF_WAIT = 0.0005
# An endless stream of later calls holds an earlier one back for this long at most.
LONGEST_HOLD = 10.0

# The screen and video mute are one setting in the TV. "Turn on the room" asks for
# both, and means the picture. A scene that was taken under video mute has the screen
# off too, and means video mute. So of those that come together, the first here wins.
_PICTURE_MUTES: list[tuple[str, Value]] = [
    (SCREEN.key, True),
    (VIDEO_MUTE.key, True),
    (SCREEN.key, False),
    (VIDEO_MUTE.key, False),
]


@dataclass(frozen=True, slots=True, kw_only=True)
class Situation:
    """What the rules need to know of the TV at one moment."""

    now: float
    phase: Phase
    takes_writes: bool
    # When the phase began, and when the TV was last asked for its power.
    phase_since: float
    probed_at: float
    exchange_time: float
    # An input has been acknowledged, but the TV has not yet been seen on it.
    input_in_doubt: bool
    # When a call of each stage last ended.
    ended_at: Mapping[int | None, float]


class Order:
    """The rules, for the entries that wait at one moment."""

    def __init__(self, entries: Sequence[Entry], tv: Situation) -> None:
        """Take the entries in the order of their calls, running ones included."""
        self._entries = entries
        self._tv = tv

    def next_power_job(self) -> Job | None:
        """Return the last request for power that is due, with all that it replaces."""
        switches = [x for x in self._entries if isinstance(x.command, SwitchPower)]
        winner = next(filter(self._is_due, reversed(switches)), None)
        if winner is None:
            return None
        replaced = [x for x in self._entries if _gives_way(x, winner)]
        return Job([winner], replaced)

    def next_job(self) -> Job | None:
        """Return the first other call that is due, with those that it merges with."""
        for index, entry in enumerate(self._entries):
            if not entry.is_power and self._is_due(entry):
                return _merge(entry, self._entries[index + 1 :])
        return None

    def next_start(self) -> float | None:
        """Return when the next call that only time holds back is due."""
        starts = (self._start_of(entry) for entry in self._entries)
        later = (x for x in starts if x is not None and x > self._tv.now)
        return min(later, default=None)

    def tv_takes(self, entry: Entry) -> bool:
        """Tell whether the TV's power allows a call to be sent."""
        tv = self._tv
        match entry.command:
            case SwitchPower():
                return True
            case TogglePower():
                return False
            case JoinBroadcast():
                # It has one try and no reply, so no TV may be in the midst of a change.
                is_sure = tv.phase is Phase.ON or is_confirmed(entry, tv)
                return tv.phase in AT_REST and is_sure
            case SendRaw(request):
                warming_up = bool(tv.phase.is_on) and not tv.takes_writes
                return not warming_up or request.command == POWER.command
        return tv.takes_writes or entry.sends_power_frame

    def _is_due(self, entry: Entry) -> bool:
        start = self._start_of(entry)
        return start is not None and start <= self._tv.now

    def _start_of(self, entry: Entry) -> float | None:
        """Return when a call can start, or None while it waits for something else."""
        if not self.tv_takes(entry):
            return None
        if any(self._has_to_follow(entry, other) for other in self._entries):
            return None
        stage = entry.stage
        if stage is None or stage <= INPUT_STAGE:
            return entry.due_at
        if self._tv.input_in_doubt and not entry.turns_off:
            return self._hold_ends(entry)
        if not entry.in_company:
            return entry.called_at + self._lone_wait(entry)
        ended = self._tv.ended_at.items()
        calm_since = max(
            entry.called_at,
            self._tv.phase_since if self._tv.takes_writes else entry.called_at,
            *(time for other, time in ended if other is None or other < stage),
        )
        return min(calm_since + TOGETHER, self._hold_ends(entry))

    def _lone_wait(self, entry: Entry) -> float:
        if entry.turns_off:
            return LONE_POWER_OFF_WAIT
        return min(LONE_WRITE_SHARE * self._tv.exchange_time, TOGETHER)

    def _hold_ends(self, entry: Entry) -> float:
        return max(entry.called_at, self._tv.phase_since) + LONGEST_HOLD

    def _has_to_follow(self, entry: Entry, other: Entry) -> bool:
        """Tell whether a call has to wait until another has ended."""
        if entry is other or entry.turns_on:
            return False
        is_later = other.number > entry.number
        if is_later and self._tv.now >= self._hold_ends(entry):
            return False
        if entry.turns_off:
            return self._goes_before_power_off(other, entry)
        if other.is_power:
            if entry.is_picture_mute:
                return isinstance(other.command, TogglePower) or other.turns_off
            return not is_later and not _is_setting(entry)
        if _is_key_list(entry) and _is_key_list(other):
            return not is_later
        if entry.stage is None or other.stage is None:
            return False
        return other.stage < entry.stage

    def _goes_before_power_off(self, other: Entry, power_off: Entry) -> bool:
        if other.is_power or other.is_picture_mute:
            return False
        is_earlier = other.number < power_off.number
        if not _is_setting(other):
            return is_earlier and self._is_due(other)
        # A setting that has long been waiting for a warm-up does not keep the TV on.
        return self._tv.phase.is_warm or not is_earlier or other.came_with(power_off)


def is_confirmed(entry: Entry, tv: Situation) -> bool:
    """Tell whether the TV was asked for its power for this call, or just before."""
    return tv.probed_at >= entry.due_at - TOGETHER


def _is_setting(entry: Entry) -> bool:
    return isinstance(entry.command, WriteSetting | ToggleSetting | Tune)


def _is_key_list(entry: Entry) -> bool:
    return isinstance(entry.command, PressKeys) and entry.command.is_list


def _gives_way(entry: Entry, power: Entry) -> bool:
    """Tell whether a request for power takes the place of another call."""
    assert isinstance(power.command, SwitchPower)
    if entry.is_power:
        return entry.number < power.number
    if not entry.is_picture_mute:
        return False
    # To toggle a whole room is to toggle the TV, and not its screen as well.
    command = entry.command
    toggled = not isinstance(command, WriteSetting) or command.toggled
    return power.turns_off or (toggled and power.command.toggled)


def _merge(first: Entry, later: Sequence[Entry]) -> Job:
    if isinstance(first.command, StepVolume):
        return Job(_same_kind(first, later))
    if not isinstance(first.command, WriteSetting):
        return Job([first])
    writes = _same_kind(first, later)
    winner = first
    for entry in writes[1:]:
        if not _outweighs(winner, entry):
            winner = entry
    return Job([winner], [entry for entry in writes if entry is not winner])


def _same_kind(first: Entry, later: Sequence[Entry]) -> list[Entry]:
    """Return a call, and the later ones of its kind up to the first that interferes."""
    found = [first]
    for entry in later:
        if entry.is_power:
            continue
        if entry.slot is None:
            break
        if entry.slot == first.slot:
            if type(entry.command) is not type(first.command):
                break
            found.append(entry)
    return found


def _outweighs(earlier: Entry, later: Entry) -> bool:
    one, other = earlier.command, later.command
    assert isinstance(one, WriteSetting)
    assert isinstance(other, WriteSetting)
    if not earlier.is_picture_mute or not earlier.came_with(later):
        return False
    if one.setting.key == other.setting.key:
        return False
    rank = _PICTURE_MUTES.index
    return rank((one.setting.key, one.value)) < rank((other.setting.key, other.value))
