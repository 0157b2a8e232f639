"""The one owner of what is known of a set, and the snapshot that others read."""

import asyncio
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from math import inf
from typing import NamedTuple

from ..catalog.codecs import Codec, Value
from ..catalog.inputs import TUNER_INPUTS
from ..catalog.setting import Rhythm, Setting
from ..catalog.settings import INPUT, MUTE
from .phases import Phase


class Record(NamedTuple):
    """What is known of one command."""

    data: str | None = None
    answered: bool = False
    refused: bool = False
    misses: int = 0
    updated: float = -inf


@dataclass(frozen=True, slots=True)
class LearnedQuirks:
    """What a set has shown of itself that no table tells."""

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
    """A set at one moment. Settings go by their keys."""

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
        self.inputs = [s for s in settings if s.key == INPUT.key]
        self.settings = {s.key: s for s in settings if s.key != INPUT.key}
        self.records = {setting.slot: Record() for setting in settings}
        self.quirks = LearnedQuirks()
        self.assumed_mute = False
        self.now = asyncio.get_running_loop().time
        self.phase, self.entered = Phase.UNKNOWN, self.now()
        self._channel: str | None = None
        self._on_change = on_change
        self._changed = asyncio.Event()

    def __getitem__(self, setting: Setting) -> Record:
        """Return a setting's record."""
        return self.records[setting.slot]

    @property
    def all(self) -> list[Setting]:
        """Return every setting, each in the form that the set has."""
        return [*self.inputs, *self.settings.values()]

    def at(self, *rhythms: Rhythm) -> list[Setting]:
        """Return one setting for each command that is read in these rhythms."""
        return list({s.slot: s for s in self.all if s.rhythm in rhythms}.values())

    def value(self, setting: Setting) -> Value | None:
        """Return the last known value."""
        return None if (data := self[setting].data) is None else setting.decode(data)

    @property
    def input(self) -> str | None:
        """Return the ID of the input that is shown."""
        shown = (self.value(s) for s in self.inputs if self[s].data is not None)
        return None if (value := next(shown, None)) is None else str(value)

    def offers(self, setting: Setting) -> bool:
        """Tell whether a setting is worth showing."""
        return self[setting].answered

    def snapshot(self, *, available: bool) -> Snapshot:
        """Return the set as it is now."""
        settings, mute = self.settings.items(), self.settings[MUTE.key]
        muted = self.value(mute)
        if muted is None and (self[mute].refused or self[mute].misses):
            muted = self.assumed_mute
        return Snapshot(
            available=available,
            is_on=self.phase.is_on,
            ready=self.phase in (Phase.ON, Phase.QUIET, Phase.CONFIRMING),
            assumed=self.assumed,
            values={key: self.value(setting) for key, setting in settings},
            answered=frozenset(key for key, s in settings if self[s].answered),
            controls={key: s.codec for key, s in settings if self.offers(s)},
            input=self.input,
            channel=self._channel if self.input in TUNER_INPUTS else None,
            muted=None if muted is None else bool(muted),
            steps_only=self.quirks.steps_only,
        )

    async def until(
        self, condition: Callable[[], bool], deadline: float | None
    ) -> None:
        """Wait for a condition, or until a deadline."""
        with suppress(TimeoutError):
            async with asyncio.timeout_at(deadline):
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

    def learn(self, **quirks: object) -> None:
        """Take new quirks."""
        if (learned := replace(self.quirks, **quirks)) != self.quirks:  # type: ignore[arg-type]
            self.quirks = learned
            self._report()

    def enter(self, phase: Phase) -> None:
        """Move to a phase of power."""
        self.phase, self.entered = phase, self.now()
        self.assumed_mute &= bool(phase.is_on)
        self.tuned(self._channel if phase.is_on else None)

    def assume_mute(self, muted: bool) -> None:
        """Take what a key has presumably done."""
        self.assumed_mute = muted
        self._report()

    def tuned(self, channel: str | None) -> None:
        """Take the channel, or None once it may have changed."""
        self._channel = channel
        self._report()

    def read(self, setting: Setting, data: str) -> None:
        """Take the answer to a query."""
        self._prove(setting, data)
        self.records[setting.slot] = self[setting]._replace(refused=False, misses=0)
        self._update(setting, data=data, answered=True, updated=self.now())

    def wrote(self, setting: Setting, data: str) -> None:
        """Take a write that was acknowledged."""
        for other in self.inputs if setting in self.inputs else ():
            self.records[other.slot] = self[other]._replace(data=None)
        self._update(setting, data=data, updated=self.now())

    def refused(self, setting: Setting) -> None:
        """Note an NG to a query."""
        self._update(setting, refused=True, misses=0)
        self.forget(setting)

    def missed(self, setting: Setting, misses: int) -> None:
        """Note how many queries running have gone unanswered."""
        self._update(setting, misses=misses)

    def forget(self, setting: Setting) -> None:
        """Show no volume, mute or input rather than one that may be false."""
        if setting.rhythm is Rhythm.EVERY_ROUND:
            self._update(setting, data=None)

    def _prove(self, setting: Setting, data: str) -> None:
        """Give a setting, and those that share its forms, the one that data shows."""
        if not setting.forms:
            return
        known = self.settings[setting.key]
        if (proven := known.shown_by(data)) is not known:
            for other in self.all:
                if other.forms is setting.forms:
                    self.settings[other.key] = other.using(proven.codec)
                    self.quirks.proofs[other.slot] = data

    def _update(self, setting: Setting, **fields: object) -> None:
        old = self[setting]
        new = self.records[setting.slot] = old._replace(**fields)  # type: ignore[arg-type]
        if setting.key == MUTE.key and (muted := self.value(setting)) is not None:
            self.assumed_mute = bool(muted)
        if new._replace(updated=0) != old._replace(updated=0):
            self._report()

    def _report(self) -> None:
        self._changed.set()
        self._changed.clear()
        self._on_change()
