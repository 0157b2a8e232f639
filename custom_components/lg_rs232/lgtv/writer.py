"""Carry out one write or action, and decide whether the set really did it."""

import asyncio
from contextlib import suppress

from .bus import Priority
from .codecs import Value
from .endpoint import CAREFUL_WAIT, MOST_RIVALS, Endpoint
from .errors import NoReplyError, RefusedError
from .frames import Reply, Request
from .poller import WARM_UP_GAP, Poller
from .power import Power
from .settings import Setting

# Writing a value twice does no harm, so a lost write is sent again. Three tries
# outlast the deafness of a set that is changing input.
WRITE_WAIT = 1.5
WRITE_TRIES = 3
# An action gets one try, and tuning may be acknowledged only when it is done.
ACTION_WAIT = 3.0


class Writer:
    """Sends to one set. With `assume`, silence counts as success."""

    def __init__(
        self, endpoint: Endpoint, poller: Poller, power: Power, *, assume: bool
    ) -> None:
        """Take the poller, which keeps the values."""
        self._endpoint = endpoint
        self._poller = poller
        self._power = power
        self._assume = assume

    async def write(
        self, setting: Setting, value: Value, tries: int = WRITE_TRIES
    ) -> None:
        """Write a setting, and keep the value once it is acknowledged."""
        request = setting.write(self._endpoint.set_id, value)
        while True:
            with suppress(NoReplyError):
                await self._write_once(setting, request)
                # Where no query is answered, this is the only sign of life.
                self._power.seen_on()
                self._poller.warm.set()
                break
            if self._power.in_doubt or (
                self._assume and not self._poller.warm.is_set()
            ):
                await asyncio.sleep(WARM_UP_GAP)
            elif self._assume:
                break
            elif not (tries := tries - 1):
                raise NoReplyError
        self._poller.store(setting, request.data.hex())

    async def act(self, request: Request) -> None:
        """Send an action, which the set has to acknowledge."""
        if self._assume:
            await self._poller.warm.wait()  # Its one try must not fall on deaf ears.
        try:
            reply = await self.send_once(request)
        except NoReplyError:
            if not self._assume:
                raise
        else:
            if not reply.ok:
                raise RefusedError

    async def send_once(self, request: Request) -> Reply:
        """Send what can be neither repeated nor read back, and return the reply."""
        if self._assume:
            return (await self._endpoint.send(request, CAREFUL_WAIT)).reply
        now = asyncio.get_running_loop().time()
        if (delay := self._endpoint.ledger.clear_at(request) - now) > 0:
            await asyncio.sleep(delay)
        return (await self._endpoint.send(request, ACTION_WAIT)).reply

    async def _write_once(self, setting: Setting, request: Request) -> None:
        wait = CAREFUL_WAIT if self._assume else WRITE_WAIT
        reply, rivals = await self._endpoint.send(request, wait)
        record = self._poller.records[setting.command]
        if rivals and record.answered:
            if await self._reads_back(setting, request, min(rivals, MOST_RIVALS)):
                return
            raise NoReplyError if reply.ok else RefusedError
        if not reply.ok:
            raise RefusedError

    async def _reads_back(self, setting: Setting, write: Request, times: int) -> bool:
        """Check a write whose reply could have been another request's."""
        query = setting.query(write.set_id)
        for _ in range(times):
            reply, _rivals = await self._endpoint.bus.exchange(
                query, Priority.ACTION, CAREFUL_WAIT
            )
            if not (reply.ok and write.accepts(reply)):
                return False
        return True
