"""See to it that an input that is chosen just after power-on is really taken.

A TV that has just come up may acknowledge an input and not switch, or switch and then
fall back. So for a few seconds the input is read back, and sent again if the TV is on
the input that it woke on:

    -> xb 01 91     <- b 01 OK91x     the call returns
    -> xb 01 ff     <- b 01 OK90x     it has not switched
    -> xb 01 91     <- b 01 OK91x
    -> xb 01 ff     <- b 01 OK91x

Meanwhile the chosen input is shown, as a request that is under way. Any other input is
somebody's choice, and ends the guard. So does its time, or anything else that is sent
and may choose an input.
"""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
import logging

from ...catalog.setting import Setting
from ...errors import LgError
from ...line.exchange import Priority
from ...tasks import start_task
from ..polling.poller import Poller
from ..state.records import Origin
from ..state.state import GuardedInput, State
from .commands import ResendInput

_LOGGER = logging.getLogger(__name__)

# Both count from the end of the warm-up.
CHOSEN_WITHIN = 10.0
GUARDED_FOR = 12.0
CHECK_GAP = 1.5
MOST_RESENDS = 6


class InputGuard:
    """Guards one input at a time."""

    def __init__(
        self,
        state: State,
        poller: Poller,
        submit: Callable[[ResendInput], Awaitable[object]],
    ) -> None:
        """Take what puts a command on the TV's queue."""
        self._state = state
        self._poller = poller
        self._submit = submit
        self._task: asyncio.Task[None] | None = None

    def note_chosen(self, key: str) -> None:
        """Guard an input that the TV has acknowledged, if it has only just come up."""
        warmed_up_at = self._state.warmed_up_at
        if warmed_up_at is None or self._state.now() - warmed_up_at > CHOSEN_WITHIN:
            return
        if self._task:
            self._task.cancel()
        # The one input command that has just been written.
        setting = next(x for x in self._state.inputs if self._state[x].data is not None)
        guarded = GuardedInput(key)
        self._state.guard_input(guarded)
        guard = partial(self._guard, setting, guarded, warmed_up_at + GUARDED_FOR)
        self._task = start_task(guard, "input guard")

    async def close(self) -> None:
        """Stop guarding."""
        if self._task:
            self._task.cancel()
            await asyncio.wait([self._task])

    async def _guard(
        self, setting: Setting, guarded: GuardedInput, ends_at: float
    ) -> None:
        try:
            with suppress(LgError, TimeoutError):
                async with asyncio.timeout_at(ends_at):
                    await self._check_and_resend(setting, guarded)
        finally:
            if self._state.guarded_input is guarded:
                self._state.guard_input(None)
        if self._state[setting].origin is Origin.REQUESTED:
            self._poller.poll_soon(setting.command)

    async def _check_and_resend(self, setting: Setting, guarded: GuardedInput) -> None:
        state = self._state
        record = state[setting]
        resends = 0
        while state.guarded_input is guarded and not record.is_untold:
            answered = await self._poller.read(setting, Priority.ROUND)
            if answered and record.origin is Origin.REQUESTED:
                if resends == MOST_RESENDS:
                    return
                resends += 1
                _LOGGER.debug("The TV is not on %s, which is resent", guarded.key)
                await self._submit(ResendInput(guarded.key))
            await asyncio.sleep(CHECK_GAP)
