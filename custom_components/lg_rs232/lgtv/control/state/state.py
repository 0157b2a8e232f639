"""The one owner of what is known of a TV. `records` says what may be shown of it."""

import asyncio
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
import logging
from typing import Any

from ...catalog.channels import TUNE_COMMAND, input_for
from ...catalog.codecs import Value
from ...catalog.inputs import TUNER_INPUTS
from ...catalog.keys import KEY_COMMAND, KEYS, SOUND_KEYS, key_in
from ...catalog.setting import Rhythm, Setting
from ...catalog.settings import FULL_VOLUME, IDENTITY, INPUT, MUTE, VOLUME, WALL
from ...catalog.wall import read_after, sides_in
from ...line.frames import Request
from ...line.peer import LONG_AGO
from ..terms import Phase
from .journal import Journal
from .records import LearnedQuirks, Origin, Record, may_show

_LOGGER = logging.getLogger(__name__)

_VOLUME_KEYS = {KEYS["volume_up"]: 1, KEYS["volume_down"]: -1}
_PLAYBACK_KEYS = (KEYS["play"], KEYS["pause"], KEYS["stop"])


@dataclass(slots=True)
class Followed:
    """What no TV tells, and so is followed from what was sent in this power cycle."""

    muted: bool = False
    paused: bool = False
    channel: str | None = None
    # The kind of that channel, such as "cable".
    channel_source: str = "digital"


@dataclass(slots=True)
class GuardedInput:
    """An input that was chosen just after power-on, and may not have been taken."""

    key: str
    # Whether the TV was on it when it was last asked.
    is_seen: bool = False


class State:
    """Everything that changes goes through a method here, which reports it."""

    # Whether power is only what was last asked for.
    is_assumed = False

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
        self.journal = Journal(settings, self.now)
        self.phase = Phase.UNKNOWN
        # Whether the TV answers. False after a long silence; None if that is open.
        self.answers: bool | None = None
        # The last power that was known, before a restart or a lost port too.
        self.was_on = False
        # Goes up whenever the TV is found to be off, or to have just been.
        self.times_off = 0
        # Goes up whenever it gives another model name or serial number.
        self.times_replaced = 0
        # When the last warm-up ended, if this power cycle's was seen.
        self.warmed_up_at: float | None = None
        # The first input that the TV gave in this power cycle, before any was chosen.
        self.woke_on: Value | None = None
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

    def is_vain_to_ask(self, setting: Setting) -> bool:
        """Tell whether the TV meets a setting's query with silence."""
        return self[setting].ignored

    def guess(self, setting: Setting) -> Value | None:
        """Return what a change may start from where the TV does not tell: nothing."""
        return None

    def assumptions(self) -> dict[str, Any]:
        """Return what no query is going to bring back after a restart."""
        return {"mute": self.followed.muted} if self[MUTE].is_untold else {}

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
    def input_is_awaited(self) -> bool:
        """Tell whether the TV has yet to say its input, or to show that it will not."""
        records = [self[setting] for setting in self.inputs]
        if any(may_show(x, self[x]) for x in self.inputs):
            return False
        return not all(record.is_untold for record in records)

    @property
    def last_input(self) -> str | None:
        """Return the ID of the last input that was known."""
        return self._input_among(self.inputs)

    @property
    def channel(self) -> str | None:
        """Return the channel last tuned to, while the TV is on its tuner."""
        if self.followed.channel is None:
            return None
        tuner = input_for(self.followed.channel_source)
        is_named = any(tuner in setting.options for setting in self.inputs)
        is_there = self.input == tuner if is_named else self.input in TUNER_INPUTS
        return self.followed.channel if is_there else None

    @property
    def mute_is_assumed(self) -> bool:
        """Tell whether only the mute key works, as when the sound goes out by ARC."""
        mute = self[self.settings[MUTE.key]]
        known = [self[x] for x in self.inputs if self[x].answered]
        # A TV that refuses its input too is merely busy, and will tell again.
        if known and all(record.refused for record in known):
            return False
        may_be_busy = bool(known) and all(
            x.origin is Origin.EARLIER_CYCLE for x in known
        )
        return mute.ignored or (mute.refused and not may_be_busy)

    @property
    def muted(self) -> bool | None:
        """Tell whether the sound is muted, if that may be shown."""
        if (muted := self.shown(self.settings[MUTE.key])) is not None:
            return bool(muted)
        return self.followed.muted if self.mute_is_assumed else None

    @property
    def grid(self) -> str | None:
        """Return the columns and rows of its wall, if it is sure which is which."""
        record = self.records.get(WALL.slot)
        if not record or not may_show(WALL, record):
            return None
        sides, rows_first = sides_in(record.data), self.quirks.rows_first
        if len(set(sides)) == 2 and rows_first is None and record.origin is Origin.TV:
            return None
        return "x".join(map(str, sides[::-1] if rows_first else sides)) or None

    @property
    def responding(self) -> bool | None:
        """Tell whether the TV is there. The silence of many may be mere standby."""
        is_open = self.answers is False and not self.quirks.speaks_in_standby
        return None if is_open else self.answers

    async def until(self, condition: Callable[[], bool]) -> None:
        """Wait for a condition. The queue sets the limit."""
        while not condition():
            await self._changed.wait()

    def recall(
        self,
        records: Mapping[str, Record],
        quirks: LearnedQuirks,
        assumed: Mapping[str, Any],
        *,
        was_on: bool,
    ) -> None:
        """Start from what was known before, which may be of other profiles too."""
        self.records |= records
        self.quirks = quirks
        self.was_on = was_on
        self._assume_again(assumed)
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

    def enter(
        self, phase: Phase, *, ends_cycle: bool = False, is_assumed: bool = False
    ) -> None:
        """Take the power machine's phase, and its word that the TV has been off."""
        if phase is self.phase and is_assumed == self.is_assumed and not ends_cycle:
            return
        if ends_cycle:
            self.times_off += 1
            self.followed = Followed()
            self._age_values(is_off=True)
        elif phase is Phase.UNKNOWN:
            self.followed.channel = None
            self._age_values(is_off=False)
        if phase.is_warm and self.phase is Phase.STARTING:
            self.warmed_up_at = self.now()
        if phase.is_on is not None:
            self.was_on = phase.is_on
        self.phase = phase
        self.is_assumed = is_assumed
        self._report()

    def note_answers(self, answers: bool | None) -> None:
        """Take whether the TV answers at all."""
        if answers is not self.answers:
            self.answers = answers
            self._report()

    def guard_input(self, guarded: GuardedInput | None) -> None:
        """Show an input that was asked for while the TV slips from it; or end that."""
        self.guarded_input = guarded
        self._report()

    def note_woke_on(self, name: Value | None) -> None:
        """Take the input that the TV has come up on, unless that is known."""
        self.woke_on = self.woke_on or name

    def note_read(self, setting: Setting, data: str) -> None:
        """Take the answer to a query."""
        record = self[setting]
        if record.is_confirmed_by(data) and not self.guarded_input:
            record.updated = self.now()
            return
        self._prove(setting, data)
        self._compare(setting, data)
        before = (record.data, record.origin, record.answered, record.is_untold)
        if setting.key == INPUT.key and record.answered and record.refused:
            # The TV was busy, so its refusal of mute says nothing about its sound.
            self[MUTE].refused = False
        record.answered = True
        record.refused = False
        record.ignored = False
        record.misses = 0
        if setting.key == INPUT.key and self._has_slipped(record, setting.decode(data)):
            record.origin = Origin.REQUESTED
        else:
            self._store(setting, data, Origin.TV)
        if setting.key == INPUT.key and data != before[0]:
            self._note_code_given(setting, data)
        is_guarded = setting.key == INPUT.key and self.guarded_input
        if is_guarded or before != (record.data, record.origin, True, False):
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

    def note_missed(self, setting: Setting) -> int:
        """Count a query that went unanswered, and return how many have in a row."""
        self[setting].misses += 1
        return self[setting].misses

    def forgive_misses(self, setting: Setting) -> None:
        """Start the count of a query's misses anew."""
        self[setting].misses = 0

    def note_code_taken(
        self, setting: Setting, name: str, code: str, refused: Iterable[str]
    ) -> None:
        """Take the code of an input that has worked after others were refused."""
        self.learn(
            refused_codes=sorted({*self.quirks.refused_codes, *refused} - {code})
        )
        self._prefer_code(setting, name, code)

    def note_tuned(self, channel: str, source: str) -> None:
        """Take the channel that the TV has acknowledged, and its kind."""
        self.learn(last_tuner=input_for(source))
        self.followed.channel = channel
        self.followed.channel_source = source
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
        told = read_after(request, rows_first=bool(self.quirks.rows_first))
        if told and told[0].key in self.settings:
            self._store(*told, Origin.WRITTEN)
        self.note_maybe_done(request)

    def _compare(self, setting: Setting, data: str) -> None:
        """Learn from how an answer differs from what was known."""
        known = self.value(setting) if setting.key in IDENTITY else None
        if known is not None and setting.decode(data) not in (None, known):
            self.times_replaced += 1
            self.quirks = LearnedQuirks(proofs=self.quirks.proofs)
            for once in self.at(Rhythm.ONCE):  # This one may not tell them all.
                if self[once].origin is not Origin.TV:
                    self[once].data = None
        if setting.key == WALL.key and self[WALL].origin is Origin.WRITTEN:
            expected, told = sides_in(self[WALL].data), sides_in(data)
            if len(set(told)) == 2 and set(told) == set(expected):
                rows_first = bool(self.quirks.rows_first) != (told != expected)
                self.quirks = replace(self.quirks, rows_first=rows_first)

    def _has_slipped(self, record: Record, name: Value | None) -> bool:
        """Tell whether an input that is read is only the one that the TV woke on."""
        guarded = self.guarded_input
        is_first = record.origin is Origin.EARLIER_CYCLE
        if is_first or (guarded and not guarded.is_seen and name != guarded.key):
            self.note_woke_on(name)
        if guarded is None:
            return False
        guarded.is_seen = name == guarded.key
        if name not in (guarded.key, self.woke_on):
            self.guarded_input = None  # That is somebody's choice.
        return not guarded.is_seen and name == self.woke_on

    def _assume_again(self, assumed: Mapping[str, Any]) -> None:
        if "mute" in assumed:
            self.followed.muted = assumed["mute"]
            self[MUTE].ignored = True

    def _note_code_given(self, setting: Setting, data: str) -> None:
        # One input can have several codes: 91 is HDMI 2 with a TV's timings, and a1
        # with a PC's. To choose it must bring back what the user had. But some TVs
        # give a code that they do not take.
        name = setting.decode(data)
        code = f"{int(data, 16):02x}"
        if name in setting.options and code not in self.quirks.refused_codes:
            self._prefer_code(setting, str(name), code)

    def _prefer_code(self, setting: Setting, name: str, code: str) -> None:
        codes = self.quirks.input_codes | {name: code}
        if int(code, 16) == setting.options[name]:
            del codes[name]  # The table's own code needs no note.
        self.learn(input_codes=codes)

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
        self.warmed_up_at = self.woke_on = None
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
        is_other = data != record.data
        is_news = is_other or record.origin is not origin
        record.data = data
        record.origin = origin
        record.updated = self.now()
        if not is_news:
            return
        if setting.key == INPUT.key and (name := self.value(setting)) in TUNER_INPUTS:
            self.quirks = replace(self.quirks, last_tuner=str(name))
        if setting.key == INPUT.key and is_other and self.channel is None:
            self.followed.channel = None  # The TV has left its tuner.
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
