"""A call in the queue, the calls that wait, and the job that carries some out."""

import asyncio
from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from operator import attrgetter

from ...catalog.channels import TUNE_COMMAND
from ...catalog.keys import KEY_COMMAND, switches_power
from ...catalog.setting import INPUT_STAGE, Setting
from ...catalog.settings import INPUT, SCREEN, VOLUME
from ...line.frames import Request
from ..power.wants import Want
from ..terms import Done
from .commands import (
    ChangeSetting,
    Command,
    JoinBroadcast,
    PressKeys,
    SendRaw,
    StepVolume,
    SwitchPower,
    Tune,
    WriteSetting,
)

POWER_LANE = "power"

_NUMBER = attrgetter("number")


@dataclass(eq=False, slots=True, kw_only=True)
class Entry:
    """One call. Entries are never merged, so each can be cancelled by itself."""

    command: Command
    # Counts the calls. The steps of the plan with the number 7 are 7.001, 7.002 and on.
    number: float
    # A plan is one group. So are the lone calls that come between two plans.
    group: object
    # How often the queue had looked at its entries when this one came.
    turn: int
    called_at: float
    # The call's own time, or the end of the pause before the next key of a list.
    due_at: float
    # Added to the time limit, for the pauses of a list of keys or for a crowded line.
    extra_time: float = 0
    # Whether the TV was known to be off when it was called.
    found_off: bool = False
    # Whether the TV has refused it once, which may have been for standby.
    was_refused: bool = False
    # Its request in the power machine, while it asks for power.
    want: Want | None = None
    future: asyncio.Future[Done]
    timer: asyncio.Handle | None = None
    # Why it last had to wait, for the log.
    reason: str = ""

    @property
    def is_waiting(self) -> bool:
        """Tell whether the call has neither ended nor been cancelled."""
        return not self.future.done()

    def came_with(self, other: Entry) -> bool:
        """Tell whether two calls were queued as one, and so have no order of calling.

        That holds for a plan's steps, and for calls that are made side by side.
        """
        return self.group is other.group and self.turn == other.turn

    @property
    def turns_off(self) -> bool:
        """Tell whether this is a power-off, by any route."""
        return self.want is not None and self.want.on is False

    @property
    def is_broadcast(self) -> bool:
        """Tell whether this is one frame to all TVs."""
        return isinstance(self.command, JoinBroadcast)

    def power_frame(self, set_id: int) -> Request | None:
        """Return the key or written-out command that is next, if it switches power."""
        match self.command:
            case PressKeys(keys):
                request = keys[0].request(set_id)
            case SendRaw(request):
                pass
            case JoinBroadcast(broadcast):
                request = broadcast.request_for(set_id)
            case _:
                return None
        return request if switches_power(request) else None

    @property
    def setting(self) -> Setting | None:
        """Return the setting that this changes."""
        if isinstance(self.command, WriteSetting | ChangeSetting):
            return self.command.setting
        return None

    @property
    def on_input(self) -> str | None:
        """Return the input that a plan's picture setting is for."""
        if isinstance(self.command, WriteSetting | ChangeSetting):
            return self.command.on_input
        return None

    @property
    def may_choose_input(self) -> bool:
        """Tell whether this may take the TV to another input."""
        is_other_way = isinstance(self.command, Tune | PressKeys | SendRaw)
        return is_other_way or self.slot == INPUT.slot

    @property
    def slot(self) -> str | None:
        """Return the one value in the TV that this changes; None if it may be any."""
        if isinstance(self.command, StepVolume):
            return VOLUME.slot
        return setting.slot if (setting := self.setting) else None

    @property
    def letters(self) -> str | None:
        """Return the command on the wire that a write or a key goes by."""
        if isinstance(self.command, SendRaw):
            return self.command.request.command
        if isinstance(self.command, Tune):
            return TUNE_COMMAND
        if isinstance(self.command, PressKeys):
            return KEY_COMMAND
        return self.slot and self.slot.split()[0]

    @property
    def is_picture_mute(self) -> bool:
        """Tell whether this blanks or shows the picture, which power does as well."""
        return self.slot == SCREEN.slot

    @property
    def stage(self) -> int | None:
        """Return when this goes among the calls of its group, if that matters."""
        if isinstance(self.command, Tune):
            return INPUT_STAGE
        return setting.stage if (setting := self.setting) else None

    @property
    def lane(self) -> object:
        """Return what the calls have in common that the same rules hold back."""
        if self.want:
            return POWER_LANE
        is_list = isinstance(self.command, PressKeys) and self.command.is_list
        return type(self.command), self.slot, self.on_input, is_list

    def __str__(self) -> str:
        """Name the call for the log, without any data that the user gave."""
        kind = type(self.command).__name__
        if isinstance(self.command, SwitchPower):
            kind = {True: "power-on", False: "power-off", None: "toggle"}[
                self.command.on
            ]
        subject = f" {self.setting.key}" if self.setting else ""
        return f"call {self.number:.10g} ({kind}{subject})"


@dataclass(frozen=True, eq=False, slots=True)
class Place:
    """A place in the queue that is kept for a plan. Later calls wait behind it."""

    number: int
    kept_until: float
    # Added to the time limit of each call that comes meanwhile.
    extra_time: float = 0


class Waiting:
    """The entries that wait, in the order of their calls.

    Thousands may wait, so nothing may compare them all. Those of one kind stand in
    one lane, and none passes another there. The rules then need only each lane's ends.
    """

    def __init__(self) -> None:
        """Start empty."""
        self._all: list[Entry] = []
        self._lanes: dict[object, list[Entry]] = {}
        self._lane_of: dict[Entry, object] = {}

    def __len__(self) -> int:
        """Count the entries."""
        return len(self._all)

    def __iter__(self) -> Iterator[Entry]:
        """Yield every entry. Some may be removed meanwhile."""
        return iter(self._all.copy())

    def add(self, entry: Entry) -> None:
        """Take an entry, or move one whose kind has changed."""
        self.remove(entry)
        self._lane_of[entry] = lane = entry.lane
        for entries in (self._all, self._lanes.setdefault(lane, [])):
            insort(entries, entry, key=_NUMBER)

    def remove(self, entry: Entry) -> None:
        """Drop an entry, if it is here."""
        if (lane := self._lane_of.pop(entry, None)) is None:
            return
        for entries in (self._all, self._lanes[lane]):
            del entries[bisect_left(entries, entry.number, key=_NUMBER)]
        if not self._lanes[lane]:
            del self._lanes[lane]

    def count(self, lane: object) -> int:
        """Count the entries of a lane."""
        return len(self._lanes.get(lane, ()))

    def of_slot(self, slot: str) -> list[Entry]:
        """Return the entries that change one value in the TV."""
        lanes = self._lanes.values()
        return [entry for lane in lanes if lane[0].slot == slot for entry in lane]

    def firsts(self) -> list[Entry]:
        """Return the first entry of each lane, the oldest first."""
        return self._at_end(0)

    def lasts(self) -> list[Entry]:
        """Return the last entry of each lane, the oldest first."""
        return self._at_end(-1)

    def after(self, entry: Entry) -> Iterator[Entry]:
        """Yield the entries that were called after one."""
        start = bisect_right(self._all, entry.number, key=_NUMBER)
        return (x for x in islice(self._all, start, None) if x.is_waiting)

    def _at_end(self, index: int) -> list[Entry]:
        # The queue hears of a cancelled call only a moment later.
        for entries in list(self._lanes.values()):
            while entries and not entries[index].is_waiting:
                self.remove(entries[index])
        return sorted((entries[index] for entries in self._lanes.values()), key=_NUMBER)


@dataclass(eq=False, slots=True)
class Job:
    """Entries that are carried out as one. It is the permit of what it sends."""

    # Those that decide what is sent: one, or several steps that add up.
    sources: list[Entry]
    # Those whose place they take.
    superseded: list[Entry] = field(default_factory=list)
    was_sent: bool = False
    task: asyncio.Task[None] | None = None

    @property
    def command(self) -> Command:
        """Return the command of the last source."""
        return self.sources[-1].command

    @property
    def due_at(self) -> float:
        """Return when the last source was called, or its next key was due."""
        return self.sources[-1].due_at

    @property
    def entries(self) -> list[Entry]:
        """Return all the entries that end with this job."""
        return [*self.superseded, *self.sources]

    @property
    def is_wanted(self) -> bool:
        """Tell whether to send: a cancelled call must have no part in a first frame."""
        if self.was_sent:
            return any(entry.is_waiting for entry in self.entries)
        return all(entry.is_waiting for entry in self.sources)

    def mark_sent(self) -> None:
        """Note that a frame goes out."""
        self.was_sent = True
