"""Keep a TV's values fresh, without asking for more than it answers.

Each round reads the busy settings: input, volume and mute. The others take turns in
the background, as many as fit a third of the line's time. After a power-on or a change
of input, all that may have changed are read at once.

On a long chain those turns are minutes apart. So a display's health (its signal, fan,
lamp and panel) is read as part of a round, every few seconds.

Silence and NG mean "not now", never "never". A query that goes unanswered rests for
twice as long each time, and is asked at once when anything suggests a change.
"""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable, Collection, Iterable, Iterator
from contextlib import suppress
from itertools import cycle
import logging
from math import ceil

from ...catalog.codecs import Level
from ...catalog.setting import Rhythm, Setting
from ...catalog.settings import (
    CHECKS_PANEL,
    FAULT,
    INPUT,
    MODEL,
    NOT_FITTED,
    PANEL_CHECK,
    POWER,
    VOLUME,
)
from ...errors import LgError, NoReplyError
from ...line.endpoint import REFUSED, Endpoint
from ...line.exchange import Priority
from ...tasks import start_task
from ..state.state import State
from ..terms import Phase

_LOGGER = logging.getLogger(__name__)

# Each setting has its turn this often, so that a change shows within 30 s.
TURN = 24.0
# This is shorter than a round of 25 displays, so each of their rounds reads health.
HEALTH_TURN = 4.0
# The longest rests for a query that goes unanswered: one that used to be answered has
# to come back soon, while one that never was is most likely not supported.
LONGEST_REST_IF_KNOWN = 20.0
LONGEST_REST = 900.0
FIRST_REST_IF_BUSY = 1.0
MOST_DOUBLINGS = 10
# After this many, a query counts as ignored.
MISSES_IF_KNOWN = 3
MISSES_IF_NEVER_ANSWERED = 1
# After this many, the TV may be off: the line is left to the power query.
MOST_UNEXPECTED_MISSES = 2
# Power, input, volume and mute.
QUERIES_IN_A_ROUND = 4
# The shares of the line that one TV's rounds may take, and all its idle polling.
ROUND_SHARE = 0.29
IDLE_SHARE = 0.33
# A TV that gives no volume for this long, but answers otherwise, has none to give.
NO_VOLUME_TIME = 10.0
# On a busy line, the background reads two settings each time that its turn comes.
SWEEP_PRIORITIES = (Priority.POLL, Priority.ROUND)


class Poller:
    """Reads the busy settings each round, and the others in the background."""

    def __init__(
        self,
        endpoint: Endpoint,
        state: State,
        has_gone_off: Callable[[Priority], Awaitable[bool]],
    ) -> None:
        """Start with nothing due. `has_gone_off` asks the TV for its power."""
        # The keys of the settings that nobody looks at.
        self.unwanted: Collection[str] = ()
        self._endpoint = endpoint
        self._state = state
        self._has_gone_off = has_gone_off
        self._every_round = state.at(Rhythm.EVERY_ROUND)
        self._health = [setting for setting in state.all if setting.is_health]
        self._in_turn = deque(state.at(Rhythm.IN_TURN, Rhythm.PER_INPUT))
        self._due: dict[str, Setting] = {}
        self._retries: list[Setting] = []
        self._rest_until: dict[str, float] = {}
        self._round_at = state.now()
        self._last_round_took = 0.0
        self._health_at = state.now()
        self._polled_at = state.now()
        # The part of a turn that was affordable, but too small to take.
        self._spare_turns = 0.0
        # How many queries in a row were lost that the TV had answered last time.
        self._unexpected_misses = 0
        self._no_volume_since: float | None = None
        self._sweep: asyncio.Task[None] | None = None
        self._closed = False

    def take_turn(self) -> bool:
        """Tell whether to poll now: a slow TV leaves some polls out."""
        state = self._state
        all_is_well = state.phase is Phase.ON and not self._unexpected_misses
        rest = self._round_time() / ROUND_SHARE
        if all_is_well and state.now() - self._polled_at < rest:
            return False
        self._polled_at = state.now()
        self._unexpected_misses = 0
        return True

    async def round(self) -> None:
        """Read input, volume and mute, and give a few other settings their turn."""
        self._last_round_took = elapsed = self._state.now() - self._round_at
        self._round_at = self._state.now()
        for setting in self._every_round:
            if self._seems_on() and self._is_wanted(setting):
                await self.read(setting, Priority.ROUND)
        health = self._health_due()
        for setting in health:
            if self._seems_on():
                await self.read(setting, Priority.ROUND)
        if not self._seems_on():
            return
        self._judge_volume()
        await self._endpoint.try_gap(POWER.query(self._endpoint.set_id))
        if self._retries:
            self._schedule(self._retries, first=True)
            self._retries = []
        for setting in self._next_in_turn(elapsed, len(health)):
            self._due[setting.slot] = setting
        self._start_sweep()

    def invalidate(self, *rhythms: Rhythm) -> None:
        """Read these settings again, or all, and those that have gone unanswered."""
        state = self._state
        if not rhythms:
            rhythms = tuple(Rhythm)
            self._no_volume_since = None
        unanswered = [x for x in state.at(*Rhythm) if state[x].misses]
        settings = [*state.at(*rhythms), *unanswered]
        for setting in settings:
            state.forgive_misses(setting)
            self._rest_until.pop(setting.slot, None)
        self._schedule(settings)
        # It may be another display, which gives the same codes other meanings.
        names = [x for x in settings if x.key == MODEL.key and state[x].data]
        self._schedule(names, first=True)
        # A measurement is blank until it is read, and a long chain takes minutes.
        self._schedule([x for x in settings if x.is_measurement], first=True)

    def poll_soon(self, command: str) -> None:
        """Read a command's settings before all others that are due."""
        self._schedule([x for x in self._state.all if x.command == command], first=True)

    async def idle(self) -> None:
        """Wait until the background has nothing left to do."""
        if self._sweep:
            await asyncio.wait([self._sweep])

    async def close(self) -> None:
        """Stop reading in the background, for good."""
        self._closed = True
        if self._sweep:
            self._sweep.cancel()
        await self.idle()

    async def read(self, setting: Setting, priority: Priority, wait: float = 0) -> bool:
        """Read one setting, and tell whether the TV answered, if only with NG."""
        state = self._state
        setting = state.settings.get(setting.key, setting)
        record = state[setting]
        believed = REFUSED if record.refused else record.data
        query = setting.query(self._endpoint.set_id)
        try:
            data = await self._endpoint.read(query, believed, priority, wait)
            if setting is PANEL_CHECK and setting.decode(data) == FAULT:
                data = data if await self._checks_its_panel(priority) else REFUSED
        except NoReplyError:
            self._take_silence(setting)
            return False
        self._unexpected_misses = 0
        # A TV that has just gone to standby refuses everything.
        is_new_refusal = data == REFUSED and not record.refused
        may_be_standby = is_new_refusal and await self._has_gone_off(
            min(priority, Priority.CHECK)
        )
        if may_be_standby or not state.phase.is_warm:
            self._retries.append(setting)  # That says nothing of this setting.
            return False
        self._take_answer(setting, data)
        return True

    async def _checks_its_panel(self, priority: Priority) -> bool:
        """Ask only when it matters, as the owner may just have turned the check off."""
        query = CHECKS_PANEL.query(self._endpoint.set_id)
        data = await self._endpoint.read(query, "01", priority)
        return CHECKS_PANEL.decode(data) is True

    def _take_answer(self, setting: Setting, data: str) -> None:
        state = self._state
        record = state[setting]
        is_news = data != record.data
        if data == REFUSED or (is_news and _is_out_of_range(setting, data)):
            state.note_refused(setting)
            return
        is_back = record.answered and record.refused
        state.note_read(setting, data)
        if is_back and setting.key == INPUT.key:
            self.invalidate()  # Playback from USB is over: the rest is back too.

    def _take_silence(self, setting: Setting) -> None:
        state = self._state
        if state.phase is not Phase.ON or self._endpoint.may_be_busy:
            self._retries.append(setting)  # That says nothing of this setting.
            return
        record = state[setting]
        is_first = record.misses == 0
        if record.answered:
            self._endpoint.doubt_gap()
            if is_first:
                self._unexpected_misses += 1
        state.note_missed(setting)
        if not is_first:
            self._rest(setting)
        elif setting.rhythm is not Rhythm.EVERY_ROUND:
            self._retries.append(setting)
        enough = MISSES_IF_KNOWN if record.answered else MISSES_IF_NEVER_ANSWERED
        if record.misses >= enough:
            state.note_ignored(setting)

    def _rest(self, setting: Setting) -> None:
        record = self._state[setting]
        first = FIRST_REST_IF_BUSY if setting.rhythm is Rhythm.EVERY_ROUND else TURN
        longest = LONGEST_REST_IF_KNOWN if record.answered else LONGEST_REST
        rest = min(first * 2 ** min(record.misses - 2, MOST_DOUBLINGS), longest)
        self._rest_until[setting.slot] = self._state.now() + rest
        _LOGGER.debug(
            "TV %d: %s goes unanswered, and rests for %d s",
            self._endpoint.set_id,
            setting.key,
            rest,
        )

    def _health_due(self) -> list[Setting]:
        """Return the parts that the display has and reports on, if it is their turn."""
        state = self._state
        if not self._health or state.now() - self._health_at < HEALTH_TURN:
            return []
        self._health_at = state.now()
        told = (x for x in self._health if state[x].answered and not state[x].is_untold)
        return [x for x in told if state.value(x) != NOT_FITTED and self._is_wanted(x)]

    def _next_in_turn(self, elapsed: float, health_reads: int) -> list[Setting]:
        """Return as many settings as are due and fit the time since the last round."""
        total = len(self._in_turn)
        due = min(ceil(total * elapsed / TURN), total)
        used = self._round_time() + health_reads * self._endpoint.exchange_time
        spare_time = max(IDLE_SHARE * elapsed - used, 0)
        affordable = spare_time / (self._endpoint.exchange_time or 1)
        count, self._spare_turns = divmod(self._spare_turns + min(due, affordable), 1)
        settings = [self._in_turn.popleft() for _ in range(int(count))]
        self._in_turn.extend(settings)
        return settings

    def _schedule(self, settings: Iterable[Setting], *, first: bool = False) -> None:
        """Have settings read in the background."""
        new = {setting.slot: setting for setting in settings}
        self._due = new | self._due if first else self._due | new
        self._start_sweep()

    def _start_sweep(self) -> None:
        is_running = self._sweep is not None and not self._sweep.done()
        if self._due and not is_running and not self._closed:
            self._sweep = start_task(self._read_due, "sweep")

    async def _read_due(self) -> None:
        priorities = cycle(SWEEP_PRIORITIES)
        # A lost port ends the sweep. Everything is read again when it returns.
        with suppress(LgError):
            while self._due and self._seems_on():
                setting = self._due.pop(next(iter(self._due)))
                if self._is_wanted(setting):
                    await self.read(setting, self._sweep_priority(priorities))

    def _sweep_priority(self, priorities: Iterator[Priority]) -> Priority:
        """Take just one setting in a turn, where rounds are too long for health."""
        is_tight = bool(self._health) and self._last_round_took > HEALTH_TURN
        return Priority.POLL if is_tight else next(priorities)

    def _seems_on(self) -> bool:
        has_gone_quiet = self._unexpected_misses >= MOST_UNEXPECTED_MISSES
        return self._state.phase is Phase.ON and not has_gone_quiet

    def _round_time(self) -> float:
        return QUERIES_IN_A_ROUND * self._endpoint.exchange_time

    def _judge_volume(self) -> None:
        """Find out whether the sound goes out by another way."""
        state = self._state
        volume = state[VOLUME]
        if not volume.refused and not volume.misses:
            self._no_volume_since = None
            if state.quirks.steps_only and volume.data is not None:
                state.learn(steps_only=False)
            return
        if self._no_volume_since is None:
            self._no_volume_since = state.now()
        # In playback from USB everything is refused, and the volume will be back.
        last_answer = max(record.updated for record in state.records.values())
        if last_answer >= self._no_volume_since + NO_VOLUME_TIME:
            state.learn(steps_only=True)

    def _is_wanted(self, setting: Setting) -> bool:
        state = self._state
        if state.now() < self._rest_until.get(setting.slot, 0):
            return False
        # The old input command is of use only while the new one gives nothing.
        newest = state.inputs[0]
        is_old_input = setting.key == newest.key and setting is not newest
        if is_old_input and state[newest].data is not None:
            return False
        if setting.key not in self.unwanted:
            return True
        sharing = (other for other in state.all if other.slot == setting.slot)
        return any(other.key not in self.unwanted for other in sharing)


def _is_out_of_range(setting: Setting, data: str) -> bool:
    """Tell whether a level is on another generation's scale, and so of no use."""
    if not isinstance(setting.codec, Level):
        return False
    return setting.shown_by(data).decode(data) is None
