"""Decide which of a TV's waiting calls goes next, and which it takes along. No I/O.

Calls go in the order in which they came, once the TV can take them. A plan's steps are
queued in the order that they need, so no rule here waits for a call that may yet come.
Among the calls that wait, a few go out of turn:

- A power-on goes first, and a power-off after the settings.
- LG keeps picture settings for each input. So a picture setting waits for an input of
  its own group, and no input of a later group passes it.
- But an input passes the picture settings of an earlier plan. Those name their own
  input, and are dropped if the TV has left it.

    called:  plan (HDMI 3, backlight 80), plan (HDMI 2, backlight 40), volume 20
    sent:    HDMI 2, backlight 40, volume 20

Waiting writes to one setting become one job, which writes the last value. Waiting
volume steps become one job too. Nothing is merged across a key, as the key may
depend on the value before it, or change it.
"""

from collections.abc import Collection, Iterator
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
from .entries import Entry, Job, Place, Waiting

# A TV that was asked for its power this shortly before a call is not asked again.
JUST_ASKED = 0.05
# Later calls hold one back for this long at most. With the 3 s that a key may wait for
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
    FOR_PICTURE = "an earlier picture setting is for the present input"
    FOR_PLAN = "a plan that was called before it has yet to start"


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
    # An input has been acknowledged, but the TV has not yet been seen on it.
    input_in_doubt: bool
    places: Collection[Place]

    def is_confirmed_for(self, entry: Entry) -> bool:
        """Tell whether the TV was asked for its power for a call, or just before."""
        return self.asked_at >= entry.due_at - JUST_ASKED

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
        calls = self._same_kind(first)
        if isinstance(first.command, StepVolume):
            return Job(calls)
        winner = first
        for entry in calls[1:]:
            if not _outweighs(winner, entry):
                winner = entry
        return Job([winner], [entry for entry in calls if entry is not winner])

    def _same_kind(self, first: Entry) -> list[Entry]:
        """Return a call, and the later ones of its kind until something interferes."""
        found = [first]
        own_slot, own_lane = first.slot, first.lane
        for entry in self._waiting.after(first):
            if entry.want or entry.slot not in (None, own_slot):
                continue
            if entry.lane != own_lane:
                break
            if entry.group is not found[-1].group and self.hold_on(entry):
                break
            found.append(entry)
        return found

    def _holds(self, entry: Entry) -> Iterator[Hold]:
        if entry.want and not entry.turns_off:
            return
        if not self._tv.takes(entry):
            yield Hold(Wait.FOR_TV)
            return
        yield Hold(Wait.FOR_PAUSE, entry.due_at)
        for place in self._tv.places:
            if place.number < entry.number:
                yield Hold(Wait.FOR_PLAN, place.kept_until)
        behind = self._power_off_behind if entry.turns_off else self._behind
        for other in self._ends - {entry}:
            if hold := behind(entry, other):
                yield hold
        if self._tv.input_in_doubt and (entry.stage or 0) > INPUT_STAGE:
            yield Hold(Wait.FOR_INPUT)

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
        return self._behind_by_stage(entry, other)

    def _behind_by_stage(self, entry: Entry, other: Entry) -> Hold | None:
        """Return the wait that keeps a picture setting on its own input and mode."""
        if entry.stage is None or other.stage is None or entry.stage == other.stage:
            return None
        is_earlier = other.number < entry.number
        if other.stage < entry.stage and is_earlier:
            return Hold(Wait.FOR_INPUT)
        if other.stage < entry.stage:
            is_ours = other.group is entry.group
            return Hold(Wait.FOR_INPUT, self._hold_ends(entry)) if is_ours else None
        is_picture = other.setting is not None and other.setting.belongs_to_input
        may_pass = other.on_input is not None and entry.stage == INPUT_STAGE
        goes_first = is_earlier and other.group is not entry.group and not may_pass
        return Hold(Wait.FOR_PICTURE) if is_picture and goes_first else None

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
        # Somebody else's setting, which waits for a warm-up, does not keep the TV on.
        if not other.came_with(power_off):
            return None
        if tv.is_waking:
            return Hold(Wait.FOR_SETTINGS)  # Until then the TV would hear neither.
        return None if tv.phase is Phase.STARTING else Hold(Wait.FOR_SETTINGS, until)

    def _hold_ends(self, entry: Entry) -> float:
        return max(entry.called_at, self._tv.ready_at) + LONGEST_HOLD


def gives_way(entry: Entry, power: Entry) -> bool:
    """Tell whether a request for power takes the place of a picture mute."""
    if power.turns_off:
        return not power.found_off
    # To toggle a whole room is to toggle the TV, and not its screen as well.
    if not isinstance(power.command, SwitchPower):
        return False
    if isinstance(entry.command, WriteSetting):
        return entry.command.toggled
    return power.command.on is None and entry.came_with(power)


def _is_setting(entry: Entry) -> bool:
    return isinstance(entry.command, WriteSetting | ChangeSetting | Tune)


def _is_key_list(entry: Entry) -> bool:
    return isinstance(entry.command, PressKeys) and entry.command.is_list


def _outweighs(earlier: Entry, later: Entry) -> bool:
    one, other = earlier.command, later.command
    assert isinstance(one, WriteSetting)
    assert isinstance(other, WriteSetting)
    if one.setting.key == other.setting.key:
        return False
    if not earlier.is_picture_mute or not earlier.came_with(later):
        return False
    rank = _PICTURE_MUTES.index
    return rank((one.setting.key, one.value)) < rank((other.setting.key, other.value))
