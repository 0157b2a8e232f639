"""Carry out one write or action, and decide whether the set really did it."""

import asyncio
from contextlib import suppress

from ..catalog.codecs import Value
from ..catalog.keys import KEYS, key_in, may_deafen
from ..catalog.setting import Setting
from ..errors import LgError, NoReplyError, RefusedError, SetOffError
from ..line.endpoint import MOST_AMBIGUOUS, Endpoint
from ..line.frames import Reply, Request
from ..line.scheduler import Priority
from ..line.timing import ACTION_WAIT, CAREFUL_WAIT, WRITE_WAIT
from .phases import POWER_ON_GRACE, SWITCH_TIMEOUT, Phase
from .power import Power
from .state import State

# Writing a value twice does no harm, so a lost write is sent again. It may have come
# too soon for a set whose gap is not yet known, so each try follows a longer pause.
TRY_GAPS = (0.0, 0.35, 1.1)
WRITE_TRIES = len(TRY_GAPS)


class Writer:
    """Sends to a set that acknowledges what it takes."""

    def __init__(self, endpoint: Endpoint, state: State, power: Power) -> None:
        """Take the set's end of the line."""
        self.set_id = endpoint.set_id
        self._endpoint = endpoint
        self._state = state
        self._power = power

    def is_ready(self) -> bool:
        """Tell whether the set takes writes now."""
        return self._state.phase is Phase.ON

    async def until_ready(self, since: float) -> None:
        """Wait for a set that is starting, or that is started soon after `since`."""
        state, power = self._state, self._power
        self._endpoint.bus.check()
        if state.phase is Phase.OFF:
            # The last poll may be minutes old.
            with suppress(TimeoutError):
                async with asyncio.timeout_at(since + POWER_ON_GRACE):
                    await power.poll(Priority.CHECK)
        await state.until(
            lambda: self.is_ready() or power.went_off_with(since),
            since + POWER_ON_GRACE,
        )
        await state.until(
            lambda: self.is_ready() or not state.phase.is_on,
            since + POWER_ON_GRACE + SWITCH_TIMEOUT,
        )
        self._endpoint.bus.check()
        if not self.is_ready():
            raise NoReplyError if state.phase.is_on else SetOffError

    async def write(
        self, setting: Setting, value: Value, tries: int = WRITE_TRIES
    ) -> None:
        """Write a setting, and keep the value once it is acknowledged."""
        codes = self._state.quirks.input_codes
        requests = setting.writes(self.set_id, value)
        requests.sort(key=lambda x: x.data.hex() != codes.get(str(value)))
        for request in requests:
            try:
                await self._deliver(setting, request, tries)
            except RefusedError:
                continue
            if request is not requests[0]:
                self._state.learn(input_codes=codes | {str(value): request.data.hex()})
            return self._state.wrote(setting, request.data.hex())
        raise RefusedError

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
        """Send an action, and follow what a key does to the mute."""
        await self._act(request)
        if (key := key_in(request)) == KEYS["mute"]:
            self._state.assume_mute(not self._state.assumed_mute)
        elif key in (KEYS["volume_up"], KEYS["volume_down"]):
            self._state.assume_mute(False)

    async def send_once(self, request: Request) -> Reply:
        """Send what can be neither repeated nor read back, and return the reply."""
        tracker = self._endpoint.tracker
        if tracker.unproven and may_deafen(tracker.unproven) and self.is_ready():
            await self._until_listening()
        if (delay := tracker.clear_at(request) - self._state.now()) > 0:
            await asyncio.sleep(delay)
        return (await self._endpoint.send(request, ACTION_WAIT, once=True)).reply

    async def _act(self, request: Request) -> None:
        if not (await self.send_once(request)).ok:
            raise RefusedError

    async def _until_listening(self) -> None:
        """Wait until a set that may be busy answers again."""
        since = self._state.now() - POWER_ON_GRACE
        await self._power.poll(Priority.ACTION)
        await self.until_ready(since)

    async def _deliver(self, setting: Setting, request: Request, tries: int) -> None:
        for gap in TRY_GAPS[:tries]:
            if gap and self._endpoint.tracker.unproven:
                await self._until_listening()
            with suppress(NoReplyError):
                return await self._write_once(setting, request, WRITE_WAIT, gap)
        raise NoReplyError

    async def _write_once(
        self, setting: Setting, write: Request, wait: float, gap: float = 0
    ) -> None:
        reply, ambiguous_with = await self._endpoint.send(write, wait, gap=gap)
        failure = NoReplyError if reply.ok else RefusedError
        if not ambiguous_with or not self._state[setting].answered:
            if not reply.ok:
                raise failure
            return
        # The reply could have been another request's, so the value is read back.
        if self._endpoint.tracker.unproven:
            await self._until_listening()
        for _ in range(min(ambiguous_with, MOST_AMBIGUOUS)):
            reply, _ambiguous_with = await self._endpoint.bus.exchange(
                setting.query(self.set_id), Priority.ACTION, CAREFUL_WAIT
            )
            if not (reply.ok and write.accepts(reply)):
                raise failure
