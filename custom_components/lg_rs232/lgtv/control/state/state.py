"""The one owner of what is known of a TV. `records` says what may be shown of it."""

import asyncio
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
import logging
from typing import Any

from ...catalog.channels import TUNE_COMMAND
from ...catalog.codecs import Value
from ...catalog.keys import KEY_COMMAND, KEYS, SOUND_KEYS, key_in
from ...catalog.setting import Rhythm, Setting
from ...catalog.settings import FULL_VOLUME, INPUT, MUTE, VOLUME
from ...line.frames import Request
from ...line.peer import LONG_AGO
from ..power.phases import Phase, ends_cycle
from .quirks import LearnedQuirks
from .records import Origin, Record, may_show

_LOGGER = logging.getLogger(__name__)

_VOLUME_KEYS = {KEYS["volume_up"]: 1, KEYS["volume_down"]: -1}
_PLAYBACK_KEYS = (KEYS["play"], KEYS["pause"], KEYS["stop"])


@dataclass(slots=True)
class Followed:
    """What no TV tells, and so is followed from what was sent in this power cycle."""

    muted: bool = False
    paused: bool = False
    channel: str | None = None


@dataclass(slots=True)
class GuardedInput:
    """An input that was chosen just after power-on, and may not have been taken."""

    key: str
    was_seen: bool = False


class State:
    """Everything that changes goes through a method here, which reports it."""

    # Whether the TV may obey without answering, and whether its power is assumed now.
    is_optimistic = False
    assumed = False

    def __init__(
        self, settings: Sequence[Setting], on_change: Callable[[], None]
    ) -> None:
        """Take the settings in the order in which to read them, inputs first."""
        self.inputs = [x for x in settings if x.key == INPUT.key]
        self.settings = {x.key: x for x in settings if x.key != INPUT.key}
        self.records = {setting.slot: Record() for setting in settings}
        self.quirks = LearnedQuirks()
        self.followed = Followed()
        self.guarded_input: GuardedInput | None = None
        self.now = asyncio.get_running_loop().time
        self.phase = Phase.UNKNOWN
        self.phase_since = self.now()
        # The last power that was known, before a restart or a lost port too.
        self.was_on = False
        # When the last warm-up ended, if this power cycle's was seen.
        self.warmed_up_at: float | None = None
        # When a key or a written-out command last went out, which may change anything.
        self.disturbed_at = LONG_AGO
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

    def offers(self, setting: Setting) -> bool:
        """Tell whether a setting is worth an entity."""
        return self[setting].answered

    def value(self, setting: Setting) -> Value | None:
        """Return the last known value, whatever its origin."""
        data = self[setting].data
        return None if data is None else setting.decode(data)

    def shown(self, setting: Setting) -> Value | None:
        """Return the value, if it may be shown."""
        return self.value(setting) if may_show(setting, self[setting]) else None

    @property
    def input(self) -> str | None:
        """Return the ID of the input, if it may be shown."""
        return self._input_among(x for x in self.inputs if may_show(x, self[x]))

    @property
    def last_input(self) -> str | None:
        """Return the ID of the last input that was known."""
        return self._input_among(self.inputs)

    @property
    def mute_is_assumed(self) -> bool:
        """Tell whether only the mute key works, as when the sound goes out by ARC."""
        # A TV that refuses its input too is merely busy, and will tell again.
        refuses_all = all(self[x].refused for x in self.inputs if self[x].answered)
        is_busy = refuses_all and any(self[x].answered for x in self.inputs)
        return self[self.settings[MUTE.key]].is_untold and not is_busy

    @property
    def muted(self) -> bool | None:
        """Tell whether the sound is muted, if that may be shown."""
        if (muted := self.shown(self.settings[MUTE.key])) is not None:
            return bool(muted)
        return self.followed.muted if self.mute_is_assumed else None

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
        if any(getattr(self.quirks, name) != new for name, new in changes.items()):
            _LOGGER.debug("Learned %s", changes)
            self.quirks = replace(self.quirks, **changes)
            self._report()

    def enter(self, phase: Phase) -> None:
        """Move to a phase of power."""
        if ends_cycle(self.phase, phase):
            self.followed = Followed()
            self._age_values(is_off=phase is Phase.OFF)
        elif phase is Phase.UNKNOWN:
            self.followed.channel = None
            self._age_values(is_off=False)
        elif phase is Phase.ON and self.phase.is_starting:
            self.warmed_up_at = self.now()
        if phase.is_on is not None:
            self.was_on = phase.is_on
        self.phase = phase
        self.phase_since = self.now()
        self._report()

    def guard_input(self, guarded: GuardedInput | None) -> None:
        """Show an input that was asked for, whatever the TV says; or end that."""
        self.guarded_input = guarded
        self._report()

    def note_read(self, setting: Setting, data: str) -> None:
        """Take the answer to a query."""
        self._prove(setting, data)
        record = self[setting]
        before = (record.data, record.origin, record.answered, record.is_untold)
        record.answered = True
        record.refused = False
        record.ignored = False
        record.misses = 0
        guarded = self.guarded_input
        if guarded and setting.key == INPUT.key and setting.decode(data) != guarded.key:
            record.origin = Origin.REQUESTED
        else:
            self._store(setting, data, Origin.TV)
        if before != (record.data, record.origin, True, False):
            self._report()

    def note_written(self, setting: Setting, data: str, origin: Origin) -> None:
        """Take a write that was acknowledged, or that counts as such."""
        if setting.key == INPUT.key:
            for other in self.inputs:
                self[other].data = None
            if self.guarded_input and self.guarded_input.key != setting.decode(data):
                self.guarded_input = None
        self._store(setting, data, origin)
        self._report()

    def note_refused(self, setting: Setting) -> None:
        """Take an NG to a query."""
        record = self[setting]
        record.misses = 0
        if self._forget(setting) or not record.refused:
            record.refused = True
            self._report()

    def note_ignored(self, setting: Setting) -> None:
        """Take it that the TV does not answer a query at present."""
        record = self[setting]
        if self._forget(setting) or not record.ignored:
            record.ignored = True
            self._report()

    def note_tuned(self, channel: str) -> None:
        """Take the channel that the TV has acknowledged."""
        self.followed.channel = channel
        self._report()

    def note_maybe_done(self, request: Request) -> None:
        """Stop relying on what a key or a written-out command may have changed."""
        if request.is_query:
            return
        self.disturbed_at = self.now()
        may_choose = (KEY_COMMAND, TUNE_COMMAND, *(x.command for x in self.inputs))
        if request.command in may_choose and key_in(request) not in SOUND_KEYS:
            self.followed.channel = None
            self.guarded_input = None
        self._report()

    def note_done(self, request: Request) -> None:
        """Follow a key or a written-out command that the TV has taken."""
        key = key_in(request)
        if key == KEYS["mute"]:
            self._follow_mute(muted=not self.followed.muted)
        elif key in _VOLUME_KEYS:
            self._follow_mute(muted=False)
            self._follow_volume(_VOLUME_KEYS[key])
        elif key in _PLAYBACK_KEYS:
            self.followed.paused = key == KEYS["pause"]
        self.note_maybe_done(request)

    def _input_among(self, settings: Iterable[Setting]) -> str | None:
        known = (self.value(x) for x in settings if self[x].data is not None)
        value = next(known, None)
        return None if value is None else str(value)

    def _follow_mute(self, *, muted: bool) -> None:
        self.followed.muted = muted
        self._assume(self.settings[MUTE.key], muted)

    def _follow_volume(self, step: int) -> None:
        volume = self.shown(VOLUME)
        if isinstance(volume, int):
            self._assume(VOLUME, min(max(volume + step, 0), FULL_VOLUME))

    def _assume(self, setting: Setting, value: Value) -> None:
        """Change a value that is shown, but that no poll is going to correct."""
        record = self[setting]
        is_polled = record.answered and not record.is_untold
        if not is_polled and self.shown(setting) is not None:
            self._store(setting, setting.write(0, value).data.hex(), Origin.ASSUMED)

    def _age_values(self, *, is_off: bool) -> None:
        self.guarded_input = None
        self.warmed_up_at = None
        for record in self.records.values():
            if is_off or record.origin is not Origin.EARLIER_RUN:
                record.origin = Origin.EARLIER_CYCLE

    def _forget(self, setting: Setting) -> bool:
        """Drop a fleeting value that is no longer told. Tell if there was one."""
        record = self[setting]
        if not setting.fleeting or record.data is None:
            return False
        record.data = None
        return True

    def _store(self, setting: Setting, data: str, origin: Origin) -> None:
        record = self[setting]
        record.data = data
        record.origin = origin
        record.updated = self.now()
        if setting.key == MUTE.key and (muted := self.value(setting)) is not None:
            self.followed.muted = bool(muted)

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
