"""The order in which one set's actions reach the line."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Any

from ..errors import ClosedError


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


@dataclass(eq=False, slots=True)
class _Entry:
    run: Callable[[], Awaitable[Any]]
    slot: str | None
    leads: bool
    needs_power: bool
    queued: float
    callers: Callers = field(default_factory=Callers)


class ActionQueue:
    """Runs actions one by one, once the set is ready for them."""

    def __init__(self, until_ready: Callable[[float], Awaitable[None]]) -> None:
        """Take what to wait for, given the time at which an action was asked for."""
        self._until_ready = until_ready
        self._entries: list[_Entry] = []
        self._running: _Entry | None = None
        self._task: asyncio.Task[None] | None = None
        self._closed = False

    async def submit[T](
        self,
        run: Callable[[], Awaitable[T]],
        *,
        slot: str | None = None,
        leads: bool = False,
        needs_power: bool = True,
    ) -> T:
        """Queue an action, and return its outcome.

        A write names a `slot`, and replaces a waiting write to the same one. An action
        without a slot is never merged or passed. A write that `leads` (the input) goes
        ahead of writes that wait for the set to start: LG keeps picture settings per
        input, and a scene sends them in no order.
        """
        if self._closed:
            raise ClosedError
        loop = asyncio.get_running_loop()
        entry = _Entry(run, slot, leads, needs_power, loop.time())
        caller: asyncio.Future[T] = entry.callers.join()
        self._entries.insert(self._place_for(entry), entry)
        if not self._task or self._task.done():
            self._task = loop.create_task(self._work(), name="lgtv actions")
        return await caller

    async def close(self) -> None:
        """Fail what is waiting, and stop."""
        self._closed = True
        for entry in filter(None, (self._running, *self._entries)):
            entry.callers.finish(error=ClosedError())
        if self._task:
            self._task.cancel()
            await asyncio.wait([self._task])

    def _place_for(self, entry: _Entry) -> int:
        """Merge the write that this one replaces, and return where this one goes."""
        place = len(self._entries)
        if entry.slot is None:
            return place
        passing = entry.leads and self._running is None
        for index in reversed(range(place)):
            other = self._entries[index]
            if other.slot == entry.slot:
                entry.callers += self._entries.pop(index).callers
                return index if passing else place - 1
            if other.slot is None or other.leads or (entry.leads and not passing):
                return index + 1 if passing else place
        return 0 if passing else place

    async def _work(self) -> None:
        while self._entries:
            entry = self._entries[0]
            try:
                if entry.needs_power and not entry.callers.gone:
                    await self._until_ready(entry.queued)
                if entry is not self._entries[0]:
                    continue  # It was replaced or passed while it waited.
                self._running = self._entries.pop(0)
                if not entry.callers.gone:
                    entry.callers.finish(await entry.run())
            except Exception as err:  # noqa: BLE001 - raised again in each caller
                if entry in self._entries:
                    self._entries.remove(entry)
                    entry.callers.finish(error=err)
                elif entry is self._running:
                    entry.callers.finish(error=err)
            finally:
                self._running = None
