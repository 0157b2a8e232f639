"""A call in the queue, what kind of call it is, and the job that carries it out."""

import asyncio
from dataclasses import dataclass, field

from ...catalog.keys import switches_power
from ...catalog.setting import INPUT_STAGE, LAST_STAGE, Setting
from ...catalog.settings import SCREEN, VOLUME
from .commands import (
    Command,
    Done,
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

# Home Assistant starts the calls of a scene or an area within this time, in any order.
TOGETHER = 0.05


@dataclass(eq=False, slots=True, kw_only=True)
class Entry:
    """One call. Entries are never merged, so each can be cancelled by itself."""

    command: Command
    # Counts the calls, as several may come at the same moment.
    number: int
    called_at: float
    # The call's own time, or the end of the pause before the next key of a list.
    due_at: float
    # Added to the time limit, for the pauses of a list of keys.
    extra_time: float = 0
    # Whether it is one of several calls, such as a scene's, so that more may follow.
    in_company: bool = False
    future: asyncio.Future[Done]

    @property
    def is_waiting(self) -> bool:
        """Tell whether the call has neither ended nor been cancelled."""
        return not self.future.done()

    @property
    def is_power(self) -> bool:
        """Tell whether this asks for the TV's power."""
        return isinstance(self.command, SwitchPower | TogglePower)

    @property
    def turns_on(self) -> bool:
        """Tell whether this is a power-on."""
        return isinstance(self.command, SwitchPower) and self.command.on

    @property
    def turns_off(self) -> bool:
        """Tell whether this is a power-off."""
        return isinstance(self.command, SwitchPower) and not self.command.on

    @property
    def sends_power_frame(self) -> bool:
        """Tell whether a key or a written-out command may switch the power."""
        match self.command:
            case PressKeys(keys):
                return switches_power(keys[0].request(0))
            case SendRaw(request):
                return switches_power(request)
            case JoinBroadcast(broadcast):
                return switches_power(broadcast.request)
        return False

    @property
    def setting(self) -> Setting | None:
        """Return the setting that this changes."""
        if isinstance(self.command, WriteSetting | ToggleSetting):
            return self.command.setting
        return None

    @property
    def slot(self) -> str | None:
        """Return the one value in the TV that this changes; None if it may be any."""
        if isinstance(self.command, StepVolume):
            return VOLUME.slot
        return self.setting.slot if self.setting else None

    @property
    def is_picture_mute(self) -> bool:
        """Tell whether this blanks or shows the picture, which power does as well."""
        return self.slot == SCREEN.slot

    @property
    def stage(self) -> int | None:
        """Return when this goes among calls that come together, if that matters."""
        if self.turns_off:
            return LAST_STAGE
        if isinstance(self.command, Tune):
            return INPUT_STAGE
        return self.setting.stage if self.setting else None

    def came_with(self, other: Entry) -> bool:
        """Tell whether two calls came together."""
        return abs(self.called_at - other.called_at) <= TOGETHER

    def __str__(self) -> str:
        """Name the call for the log, without any data that the user gave."""
        kind = type(self.command).__name__
        if isinstance(self.command, SwitchPower):
            kind = "power-on" if self.command.on else "power-off"
        subject = f" {self.setting.key}" if self.setting else ""
        return f"call {self.number} ({kind}{subject})"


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
