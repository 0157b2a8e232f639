"""Keep a set's values fresh, without asking for more than it answers."""

import asyncio
from collections import deque
from collections.abc import Collection, Iterable
from contextlib import suppress
from itertools import cycle
from math import ceil, inf

from ..catalog.codecs import Level
from ..catalog.setting import Rhythm, Setting
from ..catalog.settings import POWER, VOLUME
from ..errors import LgError, NoReplyError
from ..line.endpoint import REFUSED, Endpoint
from ..line.scheduler import Priority
from .phases import Phase
from .state import State

# Each setting has its turn this often, so that a change shows within 30 s.
TURN = 24.0
# The longest rests for a query that goes unanswered: one that used to be answered has
# to come back soon, while one that never was is most likely not supported.
LONGEST_REST_IF_KNOWN = 20.0
LONGEST_REST = 900.0
MISSES_TO_FORGET = 3
# The shares of the line that one set's rounds may take, and all its idle polling.
ROUND_SHARE, IDLE_SHARE = 0.29, 0.33
# A set that gives no volume for this long, but answers otherwise, has none to give.
NO_VOLUME_TIME = 10.0
# On a busy line, the background reads two settings each time that its turn comes.
SWEEP_PRIORITIES = (Priority.POLL, Priority.ROUND)


class Poller:
    """Reads the busy settings each round, and the others in the background."""

    def __init__(self, endpoint: Endpoint, state: State) -> None:
        """Start with nothing due."""
        # The keys of the settings that nobody looks at.
        self.unwanted: Collection[str] = ()
        self._endpoint = endpoint
        self._state = state
        self._turns = deque(state.at(Rhythm.IN_TURN, Rhythm.PER_INPUT))
        self._due: dict[str, Setting] = {}
        self._retries: list[Setting] = []
        self._rest_until: dict[str, float] = {}
        self._round_at = self._polled_at = state.now()
        self._credit = 0.0
        # How many queries running were lost that the set had answered last time.
        self._unexpected_misses = 0
        self._no_volume_since = inf
        self._task: asyncio.Task[None] | None = None

    def take_turn(self) -> bool:
        """Tell whether to poll now: a slow set leaves some polls out."""
        state = self._state
        rest = self._round_time() / ROUND_SHARE if state.phase is Phase.ON else 0
        if due := self._unexpected_misses > 0 or state.now() - self._polled_at >= rest:
            self._polled_at, self._unexpected_misses = state.now(), 0
        return due

    async def round(self) -> None:
        """Read input, volume and mute, and give a few other settings their turn."""
        elapsed, self._round_at = self._state.now() - self._round_at, self._state.now()
        for setting in self._state.at(Rhythm.EVERY_ROUND):
            if self._is_wanted(setting) and self._seems_on():
                await self.read(setting, Priority.ROUND)
        if not self._seems_on():
            return
        self._judge_volume()
        await self._endpoint.try_gap(POWER.query(self._endpoint.set_id))
        spare = IDLE_SHARE * elapsed - self._round_time()
        affordable = spare / (self._endpoint.tracker.timing.usual or 1)
        wanted = min(ceil(len(self._turns) * elapsed / TURN), len(self._turns))
        self._credit += min(max(affordable, 0), wanted)
        count, self._credit = int(self._credit), self._credit % 1
        self._turns.rotate(-count)
        retries, self._retries = self._retries, []
        self._schedule(retries, first=True)
        self._schedule(list(self._turns)[len(self._turns) - count :])

    def invalidate(self, *rhythms: Rhythm) -> None:
        """Read these settings again, or all, and those that have gone unanswered."""
        state = self._state
        if not rhythms:
            self._no_volume_since = inf
        silent = [s for s in state.at(*Rhythm) if state[s].misses]
        for setting in (settings := [*state.at(*rhythms or Rhythm), *silent]):
            state.missed(setting, 0)
            self._rest_until.pop(setting.slot, None)
        self._schedule(settings)

    def poll_soon(self, command: str) -> None:
        """Read a command's settings before all others that are due."""
        self._schedule((x for x in self._state.all if x.command == command), first=True)

    async def idle(self, *, stop: bool = False) -> None:
        """Wait until the background has nothing left to do, or make it so."""
        if self._task:
            if stop:
                self._task.cancel()
            await asyncio.wait([self._task])

    async def read(self, setting: Setting, priority: Priority) -> None:
        """Read one setting."""
        state, query = self._state, setting.query(self._endpoint.set_id)
        setting = state.settings.get(setting.key, setting)
        record, data, tracker = state[setting], None, self._endpoint.tracker
        with suppress(NoReplyError):
            believed = REFUSED if record.refused else record.data
            data = await self._endpoint.read(query, believed, priority)
        self._unexpected_misses *= data is None
        if state.phase is not Phase.ON or (
            data is None and tracker.is_busy(state.now())
        ):
            self._retries.append(setting)  # That says nothing of this setting.
        elif data is None:
            self._unexpected_misses += record.answered and not record.misses
            tracker.timing.in_doubt |= record.answered
            self._missed(setting)
        # A level out of range is another generation's scale: no use to anybody.
        elif data == REFUSED or (
            isinstance(setting.codec, Level)
            and setting.shown_by(data).decode(data) is None
        ):
            state.refused(setting)
        else:
            state.read(setting, data)
            if record.answered and record.refused and setting in state.inputs:
                self.invalidate()  # Playback from USB is over: the rest is back too.

    def _schedule(self, settings: Iterable[Setting], *, first: bool = False) -> None:
        """Have settings read in the background."""
        new = {setting.slot: setting for setting in settings}
        self._due = new | self._due if first else self._due | new
        if self._due and (not self._task or self._task.done()):
            self._task = asyncio.create_task(self._sweep(), name="lgtv sweep")

    def _seems_on(self) -> bool:
        """Tell whether to go on reading, or to leave the line to the power query."""
        return self._state.phase is Phase.ON and self._unexpected_misses < 2

    def _round_time(self) -> float:
        """Return how long power, input, volume and mute take."""
        return 4 * self._endpoint.tracker.timing.usual

    def _judge_volume(self) -> None:
        state, volume = self._state, self._state[VOLUME]
        if not (volume.refused or volume.misses):
            self._no_volume_since = inf
            state.learn(steps_only=state.quirks.steps_only and volume.data is None)
            return
        since = self._no_volume_since = min(self._no_volume_since, state.now())
        # In playback from USB everything is refused, and the volume will be back.
        if max(x.updated for x in state.records.values()) >= since + NO_VOLUME_TIME:
            state.learn(steps_only=True)

    def _is_wanted(self, setting: Setting) -> bool:
        state = self._state
        resting = state.now() < self._rest_until.get(setting.slot, 0)
        if resting or state.phase is not Phase.ON:
            return False
        # The old input command is of use only while the new one gives nothing.
        if setting in state.inputs[1:] and state[state.inputs[0]].data is not None:
            return False
        sharing = (s for s in state.all if s.slot == setting.slot)
        return any(other.key not in self.unwanted for other in sharing)

    def _missed(self, setting: Setting) -> None:
        record, busy = self._state[setting], setting.rhythm is Rhythm.EVERY_ROUND
        self._state.missed(setting, record.misses + 1)
        if not record.misses:
            self._retries += [] if busy else [setting]
            return
        longest = LONGEST_REST_IF_KNOWN if record.answered else LONGEST_REST
        rest = min((1.0 if busy else TURN) * 2 ** min(record.misses - 1, 10), longest)
        self._rest_until[setting.slot] = self._state.now() + rest
        if record.misses + 1 >= MISSES_TO_FORGET:
            self._state.forget(setting)

    async def _sweep(self) -> None:
        # A lost port ends the sweep; everything is read afresh when it returns.
        priorities = cycle(SWEEP_PRIORITIES)
        with suppress(LgError):
            while self._due and self._seems_on():
                setting = self._due.pop(next(iter(self._due)))
                if self._is_wanted(setting):
                    await self.read(setting, next(priorities))
