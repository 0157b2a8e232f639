"""Send one write, action or query for a job, and decide what the TV really did.

To write a value twice does no harm, so a write whose reply is lost is sent again. If
its reply could have been another request's, the value is read back:

    -> kg 01 1e     contrast 30; times out
    -> mg 01 1e     backlight 30
    <- g 01 OK1ex   ambiguous
    -> mg 01 ff     <- g 01 OK1ex     the backlight is 30

A key can be neither repeated nor read back. It has one try, which waits until the TV
is listening and no late reply could pass for its own.

The value that is shown may be half a minute old, so a relative change reads the one
that it starts from. The one exception is a call that was already waiting when our own
write was acknowledged, as under a held volume key.
"""

import logging

from ...catalog.codecs import Value
from ...catalog.keys import find_key
from ...catalog.setting import Setting
from ...catalog.settings import INPUT
from ...errors import NoReplyError, RefusedError
from ...line.endpoint import MOST_EXTRA_VOTES, Endpoint
from ...line.exchange import Permit, Priority
from ...line.frames import Reply, Request
from ...line.timing import ACTION_WAIT, CAREFUL_WAIT, WRITE_WAIT
from ..polling.poller import Poller
from ..power.runner import Power
from ..state.records import Origin, may_start_step
from ..state.state import State
from ..terms import Outcome

_LOGGER = logging.getLogger(__name__)

# A lost write may have come too soon for a TV whose gap is not yet known, so each try
# follows a longer pause.
TRY_GAPS = (0.0, 0.35, 1.1)
WRITE_TRIES = len(TRY_GAPS)
MOST_LOST_READ_BACKS = 5
READ_TRIES = 3


class Sender:
    """Sends to a TV that acknowledges what it takes."""

    def __init__(
        self, endpoint: Endpoint, state: State, power: Power, poller: Poller
    ) -> None:
        """Take the parts of the TV."""
        self.set_id = endpoint.set_id
        self._endpoint = endpoint
        self._state = state
        self._power = power
        self._poller = poller

    async def read(
        self, setting: Setting, called_at: float, *, may_guess: bool = True
    ) -> Value | None:
        """Return a setting's value, or None if the TV does not tell it.

        A guess is what was last sent to a TV that does not answer.
        """
        state = self._state
        record = state[setting]
        if may_start_step(record, max(called_at, state.disturbed_at)):
            return state.value(setting)
        tries_left = READ_TRIES
        while not state.is_vain_to_ask(setting):
            if await self._poller.read(setting, Priority.ACTION, CAREFUL_WAIT):
                return None if record.refused else state.value(setting)
            tries_left -= 1
            if not tries_left:
                raise NoReplyError
            await self._power.until_listening()
        return state.guess(setting) if may_guess else None

    async def write(
        self,
        setting: Setting,
        request: Request,
        permit: Permit,
        tries: int = WRITE_TRIES,
    ) -> Outcome:
        """Write a setting, and keep the value once it is acknowledged."""
        outcome = await self._deliver(setting, request, permit, tries)
        origin = Origin.ASSUMED if outcome is Outcome.ASSUMED else Origin.WRITTEN
        self._state.note_written(setting, request.data.hex(), origin)
        return outcome

    async def press(self, key: str, permit: Permit) -> Outcome:
        """Press a key of the remote, by its name."""
        return await self.act(find_key(key).request(self.set_id), permit)

    async def act(self, request: Request, permit: Permit) -> Outcome:
        """Send a key or another action."""
        reply = await self.send_once(request, permit)
        if not reply.ok:
            raise RefusedError
        return Outcome.ACKNOWLEDGED

    async def send_once(self, request: Request, permit: Permit) -> Reply:
        """Send what can be neither repeated nor read back, and return the reply."""
        if self._power.may_be_deaf:
            await self._power.until_attentive()
        await self._endpoint.wait_out_late_replies(request)
        return await self._send_and_follow(request, ACTION_WAIT, permit)

    async def _send_and_follow(
        self, request: Request, wait: float, permit: Permit
    ) -> Reply:
        """Send once, and let the state follow what that may have done."""
        try:
            reply, _ = await self._endpoint.send(request, wait, permit, once=True)
        except NoReplyError:
            self._state.note_maybe_done(request)
            raise
        if reply.ok:
            self._state.note_done(request)
        return reply

    async def _deliver(
        self, setting: Setting, write: Request, permit: Permit, tries: int
    ) -> Outcome:
        # Some TVs acknowledge an input only once they have switched.
        wait = ACTION_WAIT if setting.key == INPUT.key else WRITE_WAIT
        for number, gap in enumerate(TRY_GAPS[:tries]):
            if number:
                await self._until_listening()
                _LOGGER.debug(
                    "TV %d: %s got no reply, and is resent", write.set_id, setting.key
                )
            try:
                await self._write_once(setting, write, permit, wait, gap)
            except NoReplyError:
                continue
            return Outcome.ACKNOWLEDGED
        raise NoReplyError

    async def _write_once(
        self, setting: Setting, write: Request, permit: Permit, wait: float, gap: float
    ) -> None:
        reply, ambiguous_with = await self._endpoint.send(write, wait, permit, gap=gap)
        if ambiguous_with and self._state[setting].answered:
            if await self._reads_back(setting, write, ambiguous_with):
                return
            raise NoReplyError if reply.ok else RefusedError
        if not reply.ok:
            raise RefusedError

    async def _reads_back(self, setting: Setting, write: Request, times: int) -> bool:
        """Tell whether the TV has the value, asking once for each reply in doubt."""
        _LOGGER.debug("TV %d: %s is read back", write.set_id, setting.key)
        await self._until_listening()
        query = setting.query(write.set_id)
        needed, misses = min(times, MOST_EXTRA_VOTES), 0
        while needed:
            try:
                reply, _ = await self._endpoint.ask(
                    query, Priority.ACTION, CAREFUL_WAIT
                )
            except NoReplyError:
                # Ask again. To write again would leave one more reply in doubt.
                if (misses := misses + 1) == MOST_LOST_READ_BACKS:
                    raise
                await self._until_listening()
                continue
            if not reply.ok or not write.accepts(reply):
                return False
            needed -= 1
        return True

    async def _until_listening(self) -> None:
        if self._endpoint.last_write or not self._power.machine.takes_writes:
            await self._power.until_listening()
