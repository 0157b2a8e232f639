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

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from math import inf
from typing import NamedTuple

from ...catalog.codecs import Value
from ...catalog.setting import INPUT_STAGE
from ...catalog.settings import POWER, SCREEN, VIDEO_MUTE
from ..terms import Phase
from .commands import (
    ChangeSetting,
    JoinBroadcast,
    PressKeys,
    SendRaw,
    StepVolume,
    SwitchPower,
    Tune,
    WriteSetting,
)
from .entries import Entry, Job, Waiting
from .together import TOGETHER, came_together

# A lone picture write waits this share of an exchange, and a lone power-off this long.
# Either is enough for calls that Home Assistant has already started.
LONE_WRITE_SHARE = 0.25
LONE_POWER_OFF_WAIT = 0.0005
# Other calls hold one back for this long at most. With the 3 s that a key may wait for
# its reply, a power-off goes out within 12 s.
LONGEST_HOLD = 8.5

# The screen and video mute are one setting in the TV. "Turn on the room" asks for
# both, and means the picture. A scene that was taken under video mute has the screen
# off too, and means video mute. So of those that come together, the first here wins.
_PICTURE_MUTES: list[tuple[str, Value]] = [
    (SCREEN.key, True),
    (VIDEO_MUTE.key, True),
    (SCREEN.key, False),
    (VIDEO_MUTE.key, False),
]


class Wait(StrEnum):
    """Why a call cannot go yet."""

    FOR_TV = "the TV does not take it now"
    FOR_PAUSE = "the keys of a list have a pause between them"
    FOR_LIST = "lists of keys never mix"
    FOR_POWER = "it came after a request for power"
    FOR_BROADCAST = "a frame to all TVs changes the same thing"
    FOR_POWER_OFF = "a power-off or a toggle may take its place"
    FOR_SETTINGS = "settings go out before a power-off"
    FOR_KEYS = "keys keep their side of a power-off"
    FOR_INPUT = "picture settings belong to an input"
    FOR_COMPANY = "more calls may be coming with it"


class Hold(NamedTuple):
    """A reason to wait, and when it ends by itself."""

    reason: Wait
    until: float = inf


@dataclass(frozen=True, slots=True, kw_only=True)
class Situation:
    """What the rules need to know of the TV at one moment."""

    now: float
    phase: Phase
    takes_writes: bool
    # It has acknowledged a power-on, or says "on", and is not ready yet.
    is_waking: bool
    # It has been silent for seconds, and may be gone.
    is_absent: bool
    # It has answered nothing since a frame after which it may be deaf.
    may_be_deaf: bool
    # When its warm-up ended, and when it was last asked for its power.
    ready_at: float
    asked_at: float
    exchange_time: float
    # An input has been acknowledged, but the TV has not yet been seen on it.
    input_in_doubt: bool
    # When a call of each stage last ended.
    ended_at: Mapping[int | None, float]

    def is_confirmed_for(self, entry: Entry) -> bool:
        """Tell whether the TV was asked for its power for a call, or just before."""
        return self.asked_at >= entry.due_at - TOGETHER

    def takes(self, entry: Entry) -> bool:
        """Tell whether the TV's power allows a call to be sent."""
        if entry.want:
            return True
        match entry.command:
            case JoinBroadcast():
                # It has one try and no reply, so no TV may be in the midst of a change.
                is_off = self.phase is Phase.OFF and self.is_confirmed_for(entry)
                at_rest = is_off or self.phase is Phase.ON
                return self.is_absent or (at_rest and not self.may_be_deaf)
            case SendRaw(request):
                warming_up = bool(self.phase.is_on) and not self.takes_writes
                return not warming_up or request.command == POWER.command
        return self.takes_writes


class Order:
    """The rules, for the entries that wait at one moment."""

    def __init__(self, waiting: Waiting, tv: Situation) -> None:
        """Take the entries, running ones included."""
        self.firsts = waiting.firsts()
        lasts = waiting.lasts()
        # Only the last request for power can ever be sent.
        self.power = next((entry for entry in lasts if entry.want), None)
        self._ends = {*self.firsts, *lasts}
        self._waiting = waiting
        self._tv = tv

    def hold_on(self, entry: Entry) -> Hold | None:
        """Return what holds a call back longest, or None if it may go now."""
        holds = (hold for hold in self._holds(entry) if hold.until > self._tv.now)
        return max(holds, key=lambda hold: hold.until, default=None)

    def job_for(self, first: Entry) -> Job:
        """Return the job of a call that may go, with those that it merges with."""
        if not isinstance(first.command, StepVolume | WriteSetting):
            return Job([first])
        calls = _same_kind(first, self._waiting.after(first))
        if isinstance(first.command, StepVolume):
            return Job(calls)
        winner = first
        for entry in calls[1:]:
            if not _outweighs(winner, entry):
                winner = entry
        return Job([winner], [entry for entry in calls if entry is not winner])

    def _holds(self, entry: Entry) -> Iterator[Hold]:
        if entry.want and not entry.turns_off:
            return
        if not self._tv.takes(entry):
            yield Hold(Wait.FOR_TV)
            return
        yield Hold(Wait.FOR_PAUSE, entry.due_at)
        behind = self._power_off_behind if entry.turns_off else self._behind
        for other in self._ends - {entry}:
            if hold := behind(entry, other):
                yield hold
        if entry.stage is not None and entry.stage > INPUT_STAGE:
            yield self._moment(entry, entry.stage)

    def _behind(self, entry: Entry, other: Entry) -> Hold | None:
        """Return why a call has to wait until another has ended, if it has to."""
        is_earlier = other.number < entry.number
        if isinstance(other.command, JoinBroadcast):
            is_same = entry.letters == other.command.broadcast.request.command
            return Hold(Wait.FOR_BROADCAST) if is_earlier and is_same else None
        if other.want and entry.is_picture_mute:
            may_give_way = other.want.on is None or gives_way(entry, other)
            return Hold(Wait.FOR_POWER_OFF) if may_give_way else None
        if other.want:
            return (
                Hold(Wait.FOR_POWER) if is_earlier and not _is_setting(entry) else None
            )
        if is_earlier and _is_key_list(entry) and _is_key_list(other):
            return Hold(Wait.FOR_LIST)
        if entry.stage is None or other.stage is None or other.stage >= entry.stage:
            return None
        return Hold(Wait.FOR_INPUT, inf if is_earlier else self._hold_ends(entry))

    def _power_off_behind(self, power_off: Entry, other: Entry) -> Hold | None:
        """Return why a power-off has to wait for another call, if it has to."""
        tv = self._tv
        if other.want or other.is_broadcast or other.is_picture_mute:
            return None
        is_earlier = other.number < power_off.number
        until = self._hold_ends(power_off)
        if not _is_setting(other):
            goes_first = is_earlier and not self.hold_on(other)
            return Hold(Wait.FOR_KEYS, until) if goes_first else None
        if tv.phase.is_warm:
            return Hold(Wait.FOR_SETTINGS, until)
        # A setting that has long been waiting for a warm-up does not keep the TV on.
        if is_earlier and not came_together(other, power_off):
            return None
        if tv.is_waking:
            return Hold(Wait.FOR_SETTINGS)  # Until then the TV would hear neither.
        return None if tv.phase is Phase.STARTING else Hold(Wait.FOR_SETTINGS, until)

    def _moment(self, entry: Entry, stage: int) -> Hold:
        """Return the wait for calls that go first, but have not been made yet."""
        tv = self._tv
        if tv.input_in_doubt and not entry.turns_off:
            return Hold(Wait.FOR_INPUT, self._hold_ends(entry))
        if not entry.in_company:
            share = min(LONE_WRITE_SHARE * tv.exchange_time, TOGETHER)
            wait = LONE_POWER_OFF_WAIT if entry.turns_off else share
            return Hold(Wait.FOR_COMPANY, entry.called_at + wait)
        earlier = (at for x, at in tv.ended_at.items() if x is None or x < stage)
        calm_since = max(entry.called_at, tv.ready_at, *earlier)
        return Hold(
            Wait.FOR_COMPANY, min(calm_since + TOGETHER, self._hold_ends(entry))
        )

    def _hold_ends(self, entry: Entry) -> float:
        return max(entry.called_at, self._tv.ready_at) + LONGEST_HOLD


def gives_way(entry: Entry, power: Entry) -> bool:
    """Tell whether a request for power takes the place of a picture mute."""
    if power.turns_off:
        return True
    # To toggle a whole room is to toggle the TV, and not its screen as well.
    is_toggle = not isinstance(entry.command, WriteSetting) or entry.command.toggled
    return (
        is_toggle and isinstance(power.command, SwitchPower) and power.command.toggled
    )


def _is_setting(entry: Entry) -> bool:
    return isinstance(entry.command, WriteSetting | ChangeSetting | Tune)


def _is_key_list(entry: Entry) -> bool:
    return isinstance(entry.command, PressKeys) and entry.command.is_list


def _same_kind(first: Entry, later: Iterable[Entry]) -> list[Entry]:
    """Return a call, and the later ones of its kind up to the first that interferes."""
    found = [first]
    own_slot = first.slot
    for entry in later:
        if entry.want:
            continue
        if (slot := entry.slot) is None:
            break
        if slot == own_slot:
            if type(entry.command) is not type(first.command):
                break
            found.append(entry)
    return found


def _outweighs(earlier: Entry, later: Entry) -> bool:
    one, other = earlier.command, later.command
    assert isinstance(one, WriteSetting)
    assert isinstance(other, WriteSetting)
    if one.setting.key == other.setting.key:
        return False
    if not earlier.is_picture_mute or not came_together(earlier, later):
        return False
    rank = _PICTURE_MUTES.index
    return rank((one.setting.key, one.value)) < rank((other.setting.key, other.value))
