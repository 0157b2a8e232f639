"""Turn what is asked of a set into wishes for its queue."""

from collections.abc import Awaitable, Callable
from functools import partial
from math import inf
from typing import Any

from ..catalog.codecs import Value
from ..catalog.setting import Setting
from ..catalog.settings import SCREEN, VIDEO_MUTE
from .power import Power
from .queue import TOGETHER, ActionQueue, Entry
from .state import State

# "Turn on the room" asks for the screen and for video mute, and means the picture. A
# scene that was taken under video mute has the screen off too, and means video mute.
_WEIGHTS: dict[tuple[str, Value], int] = {
    (SCREEN.key, True): 3,
    (VIDEO_MUTE.key, True): 2,
    (SCREEN.key, False): 1,
}


class Commands:
    """The calls that are more than the sum of their parts."""

    def __init__(self, state: State, power: Power, queue: ActionQueue) -> None:
        """Start with nothing asked."""
        self._state = state
        self._power = power
        self._queue = queue
        self._steps: tuple[Entry | None, list[int]] = None, []
        self._toggle: tuple[float, object, bool] = -inf, None, False

    def toggled(self, caller: object) -> bool:
        """Return the power that a toggle asks for. Two entities' at once are one."""
        when, first, on = self._toggle
        if caller is first or self._state.now() - when > TOGETHER:
            on = not self._state.phase.is_on
            self._toggle = self._state.now(), caller, on
        return on

    async def write(
        self,
        setting: Setting,
        value: Value,
        run: Callable[[], Awaitable[Any]],
        *,
        toggled: bool = False,
    ) -> None:
        """Write, unless a power-off came with it, or a toggle of power with its own."""

        def needless_if(since: float) -> bool:
            gives_way = toggled and abs(since - self._toggle[0]) <= TOGETHER
            return gives_way or self._power.went_off_with(since)

        await self._queue.submit(
            Entry(
                run=run,
                slot=setting.slot,
                key=setting.key,
                weight=_WEIGHTS.get((setting.key, value), 0),
                stage=setting.stage,
                needless_if=needless_if,
            )
        )

    async def step(self, steps: int, run: Callable[[int], Awaitable[None]]) -> None:
        """Add steps to those that still wait, so that a slow set gets their sum."""
        waiting, amounts = self._steps
        if waiting and waiting is self._queue.last:
            amounts.append(steps)
            await waiting.callers.join()
            return
        amounts = [steps]
        entry = Entry(
            run=partial(_run_sum, run, amounts), needless_if=self._power.went_off_with
        )
        self._steps = entry, amounts
        await self._queue.submit(entry)


async def _run_sum(run: Callable[[int], Awaitable[None]], amounts: list[int]) -> None:
    await run(sum(amounts))
