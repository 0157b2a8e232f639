"""The order in which one set's actions reach the line: calls together are one entry."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass, field
from math import inf
from typing import Any, Protocol

from ..errors import ClosedError, NoReplyError, RefusedError, SetOffError

# Home Assistant starts the calls of a scene or an area within this time, in any order.
TOGETHER = 0.05
# The stage of the input. Later stages wait for it.
INPUT_STAGE = 1


class Callers(list[asyncio.Future[Any]]):
    """Those who wait for one outcome."""

    def join(self) -> asyncio.Future[Any]:
        """Return what a new caller awaits."""
        self.append(asyncio.get_running_loop().create_future())
        return self[-1]

    @property
    def gone(self) -> bool:
        """Tell whether nobody waits any more."""
        return all(caller.done() for caller in self)

    def finish(self, result: object = None, error: Exception | None = None) -> None:
        """Hand the outcome to each, and forget them."""
        for caller in [caller for caller in self if not caller.done()]:
            if error:
                caller.set_exception(error)
            else:
                caller.set_result(result)
        self.clear()


class Gate(Protocol):
    """What lets actions through."""

    def is_ready(self) -> bool:
        """Tell whether the set takes them now."""

    async def until_ready(self, since: float) -> None:
        """Wait for that on behalf of what was asked for then, or raise."""


@dataclass(eq=False, slots=True, kw_only=True)
class Entry:
    """Something to do, and how it gets on with others."""

    run: Callable[[], Awaitable[Any]]
    # A write replaces a waiting one to the same slot. Nothing else is ever replaced.
    slot: str | None = None
    # Of two settings that share a slot and come together, the heavier is written.
    key: str | None = None
    weight: int = 0
    # Waits for those of a lower stage, as `Setting.stage` gives it.
    stage: int | None = None
    needs_power: bool = True
    # Whether it has become needless, given the time at which it was queued.
    needless_if: Callable[[float], bool] = lambda _: False
    queued: float = 0
    callers: Callers = field(default_factory=Callers)


class ActionQueue:
    """Runs actions one by one, once the set is ready for them."""

    def __init__(self, gate: Gate) -> None:
        """Start empty."""
        self._gate = gate
        self._now = asyncio.get_running_loop().time
        self._entries: list[Entry] = []
        self._running: Entry | None = None
        self._arrived = asyncio.Event()
        # When the last thing ended that a scene's next call may have waited for.
        self._calm_at = -inf
        self._task: asyncio.Task[None] | None = None
        self._closed = False

    @property
    def last(self) -> Entry | None:
        """Return the newest entry that still waits."""
        return self._entries[-1] if self._entries else None

    async def submit(self, entry: Entry) -> Any:
        """Queue a entry, and return its outcome."""
        if self._closed:
            raise ClosedError
        entry.queued, caller = self._now(), entry.callers.join()
        self._entries.append(self._merged(entry))
        self._arrived.set()
        if not self._task or self._task.done():
            self._task = asyncio.create_task(self._work(), name="lgtv actions")
        return await caller

    async def close(self) -> None:
        """Fail what is waiting, and stop."""
        self._closed = True
        for entry in filter(None, (self._running, *self._entries)):
            entry.callers.finish(error=ClosedError())
        if self._task:
            self._task.cancel()
            await asyncio.wait([self._task])

    def _merged(self, new: Entry) -> Entry:
        for old in reversed(self._entries if new.slot else ()):
            if old.slot is None:
                break
            if old.slot == new.slot:
                self._entries.remove(old)
                together = new.queued - old.queued <= TOGETHER and old.key != new.key
                winner = old if together and old.weight > new.weight else new
                winner.callers = Callers(old.callers + new.callers)
                # A dragged slider is held back once, and not for as long as it moves.
                winner.queued = old.queued if self._gate.is_ready() else new.queued
                return winner
        return new

    def _due(self, entry: Entry) -> float:
        stage = entry.stage
        if stage is None:
            return -inf
        if any(x.stage is not None and x.stage < stage for x in self._entries):
            return inf
        if stage <= INPUT_STAGE:
            return -inf
        return max(entry.queued, self._calm_at) + TOGETHER

    async def _work(self) -> None:
        while self._entries:
            entry = min(self._entries, key=lambda x: max(self._due(x), 0))
            try:
                await self._advance(entry)
            except Exception as err:  # noqa: BLE001 - raised again in each caller
                if entry in self._entries:
                    self._entries.remove(entry)
                elif entry is not self._running:
                    continue  # It was replaced while it waited.
                needless = isinstance(err, SetOffError | NoReplyError | RefusedError)
                needless_if = needless and entry.needless_if(entry.queued)
                entry.callers.finish(error=None if needless_if else err)
            finally:
                self._running = None

    async def _advance(self, entry: Entry) -> None:
        """Run a entry, or wait for one of the things that hold it back."""
        if entry.callers.gone or entry.needless_if(entry.queued):
            self._entries.remove(entry)
            entry.callers.finish()
        elif entry.needs_power and not self._gate.is_ready():
            await self._gate.until_ready(entry.queued)
            self._calm_at = self._now()
        elif (due := self._due(entry)) > self._now() + 1e-6:
            self._arrived.clear()
            with suppress(TimeoutError):
                async with asyncio.timeout_at(due):
                    await self._arrived.wait()
        else:
            self._entries.remove(entry)
            self._running = entry
            entry.callers.finish(await entry.run())
            if entry.stage is None:
                self._calm_at = self._now()
