"""Keep a set's values fresh, without asking for more than it answers."""

import asyncio
from collections import deque
from collections.abc import Collection, Iterable
from contextlib import suppress
from itertools import cycle
from math import ceil

from ..catalog.codecs import Level
from ..catalog.settings import Rhythm, Setting
from ..errors import LgError, NoReplyError
from ..line.bus import Priority
from ..line.endpoint import REFUSED, Endpoint
from .rules import Phase
from .state import State

# Each setting has its turn this often, so that a change shows within 30 s.
TURN = 24.0
# The longest rests for a query that goes unanswered: one that used to be answered has
# to come back soon, while one that never was is most likely not supported.
LONGEST_REST_IF_KNOWN = 20.0
LONGEST_REST = 900.0
MISSES_TO_FORGET = 3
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
        self._round_at = state.now()
        self._task: asyncio.Task[None] | None = None

    async def round(self) -> None:
        """Read input, volume and mute, and give a few other settings their turn."""
        elapsed, self._round_at = self._state.now() - self._round_at, self._state.now()
        for setting in self._state.at(Rhythm.EVERY_ROUND):
            if self._is_wanted(setting):
                await self.read(setting, Priority.ROUND)
        count = min(ceil(len(self._turns) * elapsed / TURN), len(self._turns))
        self._turns.rotate(-count)
        retries, self._retries = self._retries, []
        self.schedule([*retries, *list(self._turns)[len(self._turns) - count :]])

    def afresh(self, *rhythms: Rhythm) -> None:
        """Read these settings again, or all, and those that have gone unanswered."""
        state = self._state
        silent = [s for s in state.at(*Rhythm) if state[s].misses]
        for setting in (settings := [*state.at(*rhythms or Rhythm), *silent]):
            state.missed(setting, 0)
            self._rest_until.pop(setting.command, None)
        self.schedule(settings)

    def schedule(self, settings: Iterable[Setting]) -> None:
        """Have settings read in the background."""
        self._due |= {setting.command: setting for setting in settings}
        if self._due and (not self._task or self._task.done()):
            self._task = asyncio.create_task(self._sweep(), name="lgtv sweep")

    async def idle(self, *, stop: bool = False) -> None:
        """Wait until the background has nothing left to do, or make it so."""
        if self._task:
            if stop:
                self._task.cancel()
            await asyncio.wait([self._task])

    async def read(self, setting: Setting, priority: Priority) -> None:
        """Read one setting."""
        state, query = self._state, setting.query(self._endpoint.set_id)
        record, data = state[setting], None
        with suppress(NoReplyError):
            believed = REFUSED if record.refused else record.data
            data = await self._endpoint.read(query, believed, priority)
        if state.phase is not Phase.ON:
            self._retries.append(setting)  # It may be standby that refused it.
        elif data is None:
            self._missed(setting)
        # A level out of range is another generation's scale: no use to anybody.
        elif data == REFUSED or (
            isinstance(setting.codec, Level) and setting.decode(data) is None
        ):
            state.refused(setting)
        else:
            state.read(setting, data)
            if record.answered and record.refused and setting in state.inputs:
                self.afresh()  # Playback from USB is over, and the rest is back too.

    def _is_wanted(self, setting: Setting) -> bool:
        state = self._state
        resting = state.now() < self._rest_until.get(setting.command, 0)
        if resting or state.phase is not Phase.ON:
            return False
        # The old input command is of use only while the new one gives nothing.
        if setting in state.inputs[1:] and state[state.inputs[0]].data is not None:
            return False
        sharing = (s for s in state.all if s.command == setting.command)
        return any(other.key not in self.unwanted for other in sharing)

    def _missed(self, setting: Setting) -> None:
        record, busy = self._state[setting], setting.rhythm is Rhythm.EVERY_ROUND
        self._state.missed(setting, record.misses + 1)
        if not record.misses:
            self._retries += [] if busy else [setting]
            return
        longest = LONGEST_REST_IF_KNOWN if record.answered else LONGEST_REST
        rest = min((1.0 if busy else TURN) * 2 ** min(record.misses - 1, 10), longest)
        self._rest_until[setting.command] = self._state.now() + rest
        if record.misses + 1 >= MISSES_TO_FORGET:
            self._state.forget(setting)

    async def _sweep(self) -> None:
        # A lost port ends the sweep; everything is read afresh when it returns.
        priorities = cycle(SWEEP_PRIORITIES)
        with suppress(LgError):
            while self._due and self._state.phase is Phase.ON:
                setting = self._due.pop(next(iter(self._due)))
                if self._is_wanted(setting):
                    await self.read(setting, next(priorities))
