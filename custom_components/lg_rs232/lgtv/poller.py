"""Keep a set's values fresh, without asking for more than it answers."""

import asyncio
from collections import deque
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass
from itertools import cycle
from math import ceil

from .bus import Priority
from .codecs import Level, Value
from .endpoint import REFUSED, Endpoint
from .errors import LgError, NoReplyError
from .settings import INPUT, PICTURE_MODE, REMOTE_LOCK, Pace, Setting

# Each setting has its turn this often, so that a change shows within 30 s.
TURN = 24.0
# The longest rests for a query that goes unanswered: one that used to be answered has
# to come back soon, while one that never was is most likely not supported.
LONGEST_REST_IF_KNOWN = 20.0
LONGEST_REST = 900.0
MISSES_TO_FORGET = 3
# On a busy line, the background reads two settings each time that its turn comes.
SWEEP_PRIORITIES = (Priority.POLL, Priority.ROUND)
# Some sets report "on" some time before they take anything else.
WARM_UP = 15.0
WARM_UP_GAP = 0.5


@dataclass(slots=True)
class Record:
    """What is known of one command."""

    data: str | None = None
    answered: bool = False
    refused: bool = False
    misses: int = 0
    rest_until: float = 0.0
    updated: float = float("-inf")


class Poller:
    """Reads the busy settings each round, and the others in the background."""

    def __init__(
        self,
        endpoint: Endpoint,
        settings: Iterable[Setting],
        on_change: Callable[[], None],
        *,
        assume: bool,
    ) -> None:
        """Take the settings in the order in which to read them."""
        self._all = list(settings)
        self.records = {setting.command: Record() for setting in self._all}
        self.warm = asyncio.Event()
        self.warm.set()
        self._endpoint = endpoint
        self._on_change = on_change
        self._assume = assume
        self._now = asyncio.get_running_loop().time
        self._unwanted: Collection[str] = ()
        self._turns = deque(self._at(Pace.IN_TURN, Pace.PER_INPUT))
        self._due: dict[str, Setting] = {}
        self._retries: list[Setting] = []
        self._round_at = self._now()
        self._task: asyncio.Task[None] | None = None

    def value(self, setting: Setting) -> Value | None:
        """Return the last known value."""
        data = self.records[setting.command].data
        return None if data is None else setting.decode(data)

    def skip(self, keys: Collection[str]) -> None:
        """Leave these settings unread from now on."""
        self._unwanted = keys

    async def round(self) -> None:
        """Read input, volume and mute, and give a few other settings their turn."""
        elapsed, self._round_at = self._now() - self._round_at, self._now()
        if not self.warm.is_set():
            return
        for setting in self._at(Pace.EVERY_ROUND):
            if self._is_wanted(setting):
                await self.read(setting, Priority.ROUND)
        count = min(ceil(len(self._turns) * elapsed / TURN), len(self._turns))
        self._turns.rotate(-count)
        retries, self._retries = self._retries, []
        self.schedule([*retries, *list(self._turns)[len(self._turns) - count :]])

    def afresh(self, *, warm_up: bool = False) -> None:
        """Read everything again, whatever it answered before."""
        if warm_up:
            self.warm.clear()
        self._ask_again(self._at(*Pace))

    def schedule(self, settings: Iterable[Setting]) -> None:
        """Have settings read in the background."""
        self._due |= {setting.command: setting for setting in settings}
        if self._due and (
            not self._task or self._task.done() or self._task.cancelling()
        ):
            self._task = asyncio.create_task(self._sweep(), name="lgtv sweep")

    def stop(self) -> None:
        """Stop reading in the background."""
        self._due.clear()
        self.warm.set()
        if self._task:
            self._task.cancel()

    async def idle(self) -> None:
        """Wait until the background has nothing left to do."""
        if self._task:
            await asyncio.wait([self._task])

    async def read(self, setting: Setting, priority: Priority = Priority.POLL) -> bool:
        """Read one setting, and tell whether the set gave a value."""
        record = self.records[setting.command]
        believed = REFUSED if record.refused else record.data
        try:
            data = await self._endpoint.read(setting, believed, priority)
        except NoReplyError:
            self._missed(setting, record)
            return False
        # A level out of range is another generation's scale: no use to anybody.
        if data == REFUSED or (
            isinstance(setting.codec, Level) and setting.decode(data) is None
        ):
            record.refused, record.misses = True, 0
            self._forget(setting, record)
            return False
        recovered = record.answered and record.data is None and record.refused
        record.refused = False
        self.store(setting, data, answered=True)
        if recovered and setting.key == INPUT.key:
            self.afresh()  # Playback from USB is over, and the rest is back too.
        return True

    def store(self, setting: Setting, data: str, *, answered: bool = False) -> None:
        """Take a value that was read, or a write that was acknowledged."""
        record = self.records[setting.command]
        record.updated = self._now()
        if answered:
            record.misses, record.rest_until = 0, 0.0
        if data == record.data and (record.answered or not answered):
            return
        before = self.value(setting)
        record.data = data
        record.answered |= answered
        if setting.key in (INPUT.key, PICTURE_MODE.key) and before != self.value(
            setting
        ):
            silent = [s for s in self._at(*Pace) if self.records[s.command].misses]
            self._ask_again([*self._at(Pace.PER_INPUT), *silent])
        self._on_change()

    def _at(self, *paces: Pace) -> list[Setting]:
        """Return one setting for each command that is read at these paces."""
        return list({s.command: s for s in self._all if s.pace in paces}.values())

    def _is_wanted(self, setting: Setting) -> bool:
        if self._now() < self.records[setting.command].rest_until:
            return False
        if setting.key == INPUT.key:
            # The old command is of use only while the new one gives nothing.
            first = next(s for s in self._all if s.key == INPUT.key)
            if setting is not first and self.records[first.command].data is not None:
                return False
        return not self._unwanted or any(
            other.key not in self._unwanted
            for other in self._all
            if other.command == setting.command
        )

    def _ask_again(self, settings: list[Setting]) -> None:
        for setting in settings:
            record = self.records[setting.command]
            record.misses, record.rest_until = 0, 0.0
        self.schedule(settings)

    def _missed(self, setting: Setting, record: Record) -> None:
        record.misses += 1
        if record.misses == 1:
            self._retries += [] if setting.pace is Pace.EVERY_ROUND else [setting]
            return
        period = 1.0 if setting.pace is Pace.EVERY_ROUND else TURN
        longest = LONGEST_REST_IF_KNOWN if record.answered else LONGEST_REST
        rest = min(period * 2 ** min(record.misses - 2, 10), longest)
        record.rest_until = self._now() + rest
        if record.misses >= MISSES_TO_FORGET:
            self._forget(setting, record)

    def _forget(self, setting: Setting, record: Record) -> None:
        """Show no volume, mute or input rather than one that may be false."""
        if setting.pace is Pace.EVERY_ROUND and record.data and not self._assume:
            record.data = None
            self._on_change()

    async def _sweep(self) -> None:
        # A lost port ends the sweep; everything is read afresh when it returns.
        priorities = cycle(SWEEP_PRIORITIES)
        with suppress(LgError):
            while self._due:
                if not self.warm.is_set():
                    await self._warm_up()
                setting = self._due.pop(next(iter(self._due)))
                if self._is_wanted(setting):
                    await self.read(setting, next(priorities))

    async def _warm_up(self) -> None:
        probes = [*self._at(Pace.EVERY_ROUND), REMOTE_LOCK]
        deadline = self._now() + WARM_UP
        try:
            while self._now() < deadline and not self.warm.is_set():
                for setting in probes:
                    with suppress(NoReplyError):
                        data = self.records[setting.command].data
                        if await self._endpoint.read(setting, data) != REFUSED:
                            return
                await asyncio.sleep(WARM_UP_GAP)
        finally:
            if self._task is asyncio.current_task():
                self.warm.set()
