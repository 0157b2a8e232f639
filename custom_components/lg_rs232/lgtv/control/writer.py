"""Carry out one write or action, and decide whether the set really did it."""

import asyncio
from contextlib import suppress

from ..catalog.codecs import Value
from ..catalog.settings import Setting
from ..errors import LgError, NoReplyError, RefusedError, SetOffError
from ..line.bus import Priority
from ..line.endpoint import MOST_RIVALS, Endpoint
from ..line.frames import Reply, Request
from ..line.pace import ACTION_WAIT, CAREFUL_WAIT, WRITE_WAIT
from .power import Power
from .rules import POWER_ON_GRACE, SWITCH_TIMEOUT, Phase
from .state import State

# Writing a value twice does no harm, so a lost write is sent again.
WRITE_TRIES = 3


class Writer:
    """Sends to a set that acknowledges what it takes."""

    def __init__(self, endpoint: Endpoint, state: State, power: Power) -> None:
        """Take the set's end of the line."""
        self.set_id = endpoint.set_id
        self._endpoint = endpoint
        self._state = state
        self._power = power

    async def until_ready(self, since: float) -> None:
        """Wait for a set that is starting, or that is started soon after `since`."""
        state = self._state
        self._endpoint.bus.check()
        if state.phase is Phase.OFF and not self._is_ready():
            with suppress(TimeoutError):
                async with asyncio.timeout_at(since + POWER_ON_GRACE):
                    await self._power.poll(
                        Priority.CHECK
                    )  # The last may be minutes old.
        await state.until(self._is_ready, since + POWER_ON_GRACE)
        await state.until(
            lambda: self._is_ready() or not state.phase.is_on,
            since + POWER_ON_GRACE + SWITCH_TIMEOUT,
        )
        self._endpoint.bus.check()
        if not self._is_ready() and not state.phase.is_on:
            raise SetOffError

    async def write(
        self, setting: Setting, value: Value, tries: int = WRITE_TRIES
    ) -> None:
        """Write a setting, and keep the value once it is acknowledged."""
        request = setting.write(self.set_id, value)
        await self._deliver(setting, request, tries)
        self._state.wrote(setting, request.data.hex())

    async def select_input(self, key: str) -> None:
        """Try each input command that has this input, the one that answers first."""
        state = self._state
        settings = [s for s in state.inputs if key in s.options]
        error: LgError = NoReplyError()
        for setting in sorted(settings, key=lambda s: not state[s].answered):
            try:
                return await self.write(setting, key)
            except RefusedError as err:
                error = err
            except NoReplyError:
                if state[setting].answered:
                    break
        raise error

    async def act(self, request: Request) -> None:
        """Send an action, which the set has to acknowledge."""
        if not (await self.send_once(request)).ok:
            raise RefusedError

    async def send_once(self, request: Request) -> Reply:
        """Send what can be neither repeated nor read back, and return the reply."""
        if (delay := self._endpoint.ledger.clear_at(request) - self._state.now()) > 0:
            await asyncio.sleep(delay)
        return (await self._endpoint.send(request, ACTION_WAIT)).reply

    def _is_ready(self) -> bool:
        return self._state.phase is Phase.ON

    async def _deliver(self, setting: Setting, request: Request, tries: int) -> None:
        for _ in range(tries):
            with suppress(NoReplyError):
                return await self._write_once(setting, request, WRITE_WAIT)
        raise NoReplyError

    async def _write_once(self, setting: Setting, write: Request, wait: float) -> None:
        reply, rivals = await self._endpoint.send(write, wait)
        failure = NoReplyError if reply.ok else RefusedError
        if not rivals or not self._state[setting].answered:
            if not reply.ok:
                raise failure
            return
        # The reply could have been another request's, so the value is read back.
        for _ in range(min(rivals, MOST_RIVALS)):
            reply, _rivals = await self._endpoint.bus.exchange(
                setting.query(self.set_id), Priority.ACTION, CAREFUL_WAIT
            )
            if not (reply.ok and write.accepts(reply)):
                raise failure
