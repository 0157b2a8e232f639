"""The one owner of what is known of a TV, and the snapshot that others read."""

import asyncio
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
import logging
from typing import Any

from ..catalog.channels import TUNE_COMMAND
from ..catalog.codecs import Codec, Value
from ..catalog.inputs import TUNER_INPUTS
from ..catalog.keys import KEY_COMMAND, KEYS, key_in
from ..catalog.setting import Rhythm, Setting
from ..catalog.settings import INPUT, MUTE
from ..line.frames import Request
from ..line.peer import LONG_AGO
from .phases import BETWEEN_CYCLES, Phase

_LOGGER = logging.getLogger(__name__)


@dataclass(slots=True)
class Record:
    """What is known of one command."""

    data: str | None = None
    # Whether the TV has ever answered its query, and whether it refuses that now.
    answered: bool = False
    refused: bool = False
    # How many queries in a row have gone unanswered.
    misses: int = 0
    updated: float = LONG_AGO


@dataclass(frozen=True, slots=True)
class LearnedQuirks:
    """What a TV has shown of itself that no table tells."""

    # Reply data that proved which form a setting has, by its slot.
    proofs: dict[str, str] = field(default_factory=dict)
    # The code that worked, by input.
    input_codes: dict[str, str] = field(default_factory=dict)
    # "on" and "off", where the key worked and the power command did not.
    power_keys: list[str] = field(default_factory=list)
    # The sound goes out by another way, so the volume has no level.
    steps_only: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class Snapshot:
    """A TV at one moment. Settings go by their keys."""

    available: bool
    is_on: bool | None
    # On, and warmed up.
    ready: bool
    # Power is only what was last asked for.
    assumed: bool
    values: Mapping[str, Value | None]
    answered: frozenset[str]
    # The settings that are worth showing, and the values that each can take.
    controls: Mapping[str, Codec]
    input: str | None
    # The last one tuned to from here.
    channel: str | None
    # Assumed, where only the key works.
    muted: bool | None
    steps_only: bool


class State:
    """Everything that changes goes through a method here, which reports it."""

    assumed = False

    def __init__(
        self, settings: Sequence[Setting], on_change: Callable[[], None]
    ) -> None:
        """Take the settings in the order in which to read them, inputs first."""
        self.inputs = [x for x in settings if x.key == INPUT.key]
        self.settings = {x.key: x for x in settings if x.key != INPUT.key}
        self.records = {setting.slot: Record() for setting in settings}
        self.quirks = LearnedQuirks()
        self.now = asyncio.get_running_loop().time
        self.phase = Phase.UNKNOWN
        self.phase_since = self.now()
        # No TV tells these three. They follow what was sent in this power cycle.
        self.assumed_mute = False
        self.paused = False
        self._channel: str | None = None
        # The slot of the last write, unless anything else has been sent since.
        self._last_written: str | None = None
        self._on_change = on_change
        self._changed = asyncio.Event()

    def __getitem__(self, setting: Setting) -> Record:
        """Return a setting's record."""
        return self.records[setting.slot]

    @property
    def all(self) -> list[Setting]:
        """Return every setting, each in the form that the TV has."""
        return [*self.inputs, *self.settings.values()]

    def at(self, *rhythms: Rhythm) -> list[Setting]:
        """Return one setting for each command that is read in these rhythms."""
        return list({x.slot: x for x in self.all if x.rhythm in rhythms}.values())

    def value(self, setting: Setting) -> Value | None:
        """Return the last known value."""
        data = self[setting].data
        return None if data is None else setting.decode(data)

    def assumed_value(self, setting: Setting) -> Value | None:
        """Return what stands in for a value that the TV does not tell: nothing."""
        return None

    def was_just_written(self, setting: Setting, *, since: float) -> bool:
        """Tell whether the last thing sent was a write of this, acknowledged since."""
        return self._last_written == setting.slot and self[setting].updated > since

    @property
    def input(self) -> str | None:
        """Return the ID of the input that is shown."""
        for setting in self.inputs:
            if self[setting].data is not None:
                value = self.value(setting)
                return None if value is None else str(value)
        return None

    def offers(self, setting: Setting) -> bool:
        """Tell whether a setting is worth showing."""
        return self[setting].answered

    def requests_for(
        self, setting: Setting, value: Value, set_id: int
    ) -> list[Request]:
        """Return the writes that give a setting a value, the likeliest code first."""
        known_code = self.quirks.input_codes.get(str(value))
        requests = setting.writes(set_id, value)
        return sorted(requests, key=lambda request: request.data.hex() != known_code)

    def snapshot(self, *, available: bool) -> Snapshot:
        """Return the TV as it is now."""
        settings = self.settings.items()
        return Snapshot(
            available=available,
            is_on=self.phase.is_on,
            ready=self.phase.is_warm,
            assumed=self.assumed,
            values={key: self.value(setting) for key, setting in settings},
            answered=frozenset(key for key, x in settings if self[x].answered),
            controls={key: x.codec for key, x in settings if self.offers(x)},
            input=self.input,
            channel=self._channel if self.input in TUNER_INPUTS else None,
            muted=self._muted(),
            steps_only=self.quirks.steps_only,
        )

    async def until(self, condition: Callable[[], bool]) -> None:
        """Wait for a condition. The queue sets the limit."""
        while not condition():
            await self._changed.wait()

    def recall(self, records: Mapping[str, Record], quirks: LearnedQuirks) -> None:
        """Start from what was known before, which may be of other profiles too."""
        self.records |= records
        self.quirks = quirks
        for setting in self.all:
            for data in (quirks.proofs.get(setting.slot), self[setting].data):
                self._prove(setting, data or "")
        self._report()

    def learn(self, **changes: Any) -> None:
        """Take what has been learned of the TV's quirks."""
        quirks = replace(self.quirks, **changes)
        if quirks != self.quirks:
            _LOGGER.debug("Learned %s", changes)
            self.quirks = quirks
            self._report()

    def learn_code(self, option: Value, code: str) -> None:
        """Take the code that has worked for an input."""
        self.learn(input_codes=self.quirks.input_codes | {str(option): code})

    def enter(self, phase: Phase) -> None:
        """Move to a phase of power."""
        self.phase = phase
        self.phase_since = self.now()
        if phase in BETWEEN_CYCLES:
            self.assumed_mute = False
            self.paused = False
            self._channel = None
            self._last_written = None
        self._report()

    def note_read(self, setting: Setting, data: str) -> None:
        """Take the answer to a query."""
        self._prove(setting, data)
        record = self[setting]
        is_news = not record.answered or record.refused or record.misses > 0
        record.answered = True
        record.refused = False
        record.misses = 0
        if self._store(setting, data) or is_news:
            self._report()

    def note_written(self, setting: Setting, data: str) -> None:
        """Take a write that was acknowledged."""
        if setting in self.inputs:
            for other in self.inputs:
                self[other].data = None
        self._store(setting, data)
        self._last_written = setting.slot
        self._report()

    def note_refused(self, setting: Setting) -> None:
        """Take an NG to a query."""
        record = self[setting]
        is_news = not record.refused
        record.refused = True
        record.misses = 0
        self.forget(setting)
        if is_news:
            self._report()

    def note_misses(self, setting: Setting, misses: int) -> None:
        """Take how many queries in a row have gone unanswered."""
        if misses != self[setting].misses:
            self[setting].misses = misses
            self._report()

    def note_tuned(self, channel: str) -> None:
        """Take the channel that the TV has acknowledged."""
        self._channel = channel
        self._report()

    def note_maybe_done(self, request: Request) -> None:
        """Drop what a key or a written-out command may have changed."""
        self._last_written = None
        if request.command in (KEY_COMMAND, TUNE_COMMAND) and not request.is_query:
            self._channel = None
            self._report()

    def note_done(self, request: Request) -> None:
        """Follow a key or a written-out command that the TV has taken."""
        key = key_in(request)
        if key == KEYS["mute"]:
            self.assumed_mute = not self.assumed_mute
        elif key in (KEYS["volume_up"], KEYS["volume_down"]):
            self.assumed_mute = False
        elif key in (KEYS["play"], KEYS["pause"], KEYS["stop"]):
            self.paused = key == KEYS["pause"]
        self.note_maybe_done(request)

    def forget(self, setting: Setting) -> None:
        """Show no volume, mute or input rather than one that may be false."""
        if setting.rhythm is Rhythm.EVERY_ROUND and self[setting].data is not None:
            self[setting].data = None
            self._report()

    def _muted(self) -> bool | None:
        mute = self.settings[MUTE.key]
        if (muted := self.value(mute)) is not None:
            return bool(muted)
        does_not_tell = self[mute].refused or self[mute].misses > 0
        return self.assumed_mute if does_not_tell else None

    def _store(self, setting: Setting, data: str) -> bool:
        """Keep a value, and tell whether it is new."""
        record = self[setting]
        is_new = data != record.data
        record.data = data
        record.updated = self.now()
        if setting.key == MUTE.key and (muted := self.value(setting)) is not None:
            self.assumed_mute = bool(muted)
        return is_new

    def _prove(self, setting: Setting, data: str) -> None:
        """Give a setting, and those that share its forms, the one that data shows."""
        if not setting.forms:
            return
        known = self.settings[setting.key]
        proven = known.shown_by(data)
        if proven is known:
            return
        for other in self.all:
            if other.forms is setting.forms:
                self.settings[other.key] = other.using(proven.codec)
                self.quirks.proofs[other.slot] = data

    def _report(self) -> None:
        self._changed.set()
        self._changed.clear()
        self._on_change()
