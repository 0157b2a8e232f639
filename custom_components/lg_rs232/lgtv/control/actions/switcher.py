"""Get a TV onto an input or a channel, whichever way it needs.

Most TVs take one frame for either. Some refuse an input that their remote has a key
for, and some take a channel only while they are on its tuner:

    -> ma 01 00 12 40   <- a 01 NG01x    on HDMI it refuses the channel
    -> xb 01 02         <- b 01 OK02x
    -> ma 01 00 12 40   <- a 01 OK00x
"""

import asyncio
from contextlib import suppress

from ...catalog.channels import input_for
from ...catalog.codecs import Value
from ...catalog.inputs import TUNER_INPUTS
from ...catalog.keys import INPUT_KEYS
from ...catalog.setting import Setting
from ...errors import LgError, NoReplyError, RefusedError, WithdrawnError
from ...line.exchange import Permit
from ..state.records import Origin
from ..state.state import State
from ..terms import Outcome
from .commands import Tune
from .input_guard import InputGuard
from .sender import Sender

# A TV may take a moment to switch, so its input is read after each of these pauses.
READ_PAUSES = (0.0, 0.5, 1.0, 1.5)


class Switcher:
    """The input of one TV. Its coroutines run inside a job of the queue."""

    def __init__(
        self, state: State, sender: Sender, guard: InputGuard, *, keys: bool
    ) -> None:
        """Take the parts of the TV, and whether it has keys."""
        self._state = state
        self._sender = sender
        self._guard = guard
        self._keys = keys
        # The input of the last choice, and when the TV took it. None if it did not.
        self._chosen: tuple[str, float] | None = None

    async def read(self) -> Value | None:
        """Return the input as the TV tells it now, or None if it does not."""
        state = self._state
        for setting in state.inputs:
            is_told = state[setting].answered or not state[setting].is_untold
            if is_told and (
                name := await self._sender.read(setting, state.now(), may_guess=False)
            ):
                return name
        return None

    async def select(self, name: str, permit: Permit) -> Outcome:
        """Choose an input, and have it guarded if the TV has only just come up."""
        self._chosen = None
        outcome = await self._select(name, permit)
        self._chosen = name, self._state.now()
        self._guard.note_chosen(name)
        return outcome

    async def select_again(self, name: str, permit: Permit) -> Outcome:
        """Choose an input that the TV has slipped from, if that is still guarded."""
        guarded = self._state.guarded_input
        if guarded is None or guarded.key != name:
            return Outcome.SUPERSEDED
        return await self._select(name, permit)

    async def is_still_on(self, name: str) -> bool:
        """Tell whether the TV has taken an input, and has not left it since."""
        state = self._state
        if self._chosen is None or self._chosen[0] != name:
            return False
        has_slipped = any(state[x].origin is Origin.REQUESTED for x in state.inputs)
        if state.guarded_input or has_slipped or state.disturbed_at > self._chosen[1]:
            await self.read()
        if state.guarded_input and not state.guarded_input.is_seen:
            raise WithdrawnError  # The call waits again, while the input is resent.
        return state.input in (name, None)

    async def _select(self, name: str, permit: Permit) -> Outcome:
        """Choose an input by its command, or by its key where that is refused."""
        by_key = set(self._state.quirks.input_keys)
        if name in by_key:
            if await self._select_by_key(name, permit):
                return Outcome.ACKNOWLEDGED
            self._state.learn(input_keys=sorted(by_key - {name}))
        try:
            return await self._select_by_command(name, permit)
        except RefusedError:
            if name in by_key or not await self._select_by_key(name, permit):
                raise
        self._state.learn(input_keys=sorted(by_key | {name}))
        return Outcome.ACKNOWLEDGED

    async def tune(self, tune: Tune, permit: Permit) -> Outcome:
        """Go to a channel, and see to it that the TV ends on its tuner."""
        state, source = self._state, tune.source
        self._chosen = None
        if source is None:
            await self.read()
            source = tune.tuner.source_on(state.quirks.last_tuner, tune.channel)
        request = tune.tuner.request(self._sender.set_id, tune.channel, source)
        tuner = input_for(source)
        can_switch = any(tuner in setting.options for setting in state.inputs)
        try:
            outcome = await self._sender.act(request, permit)
        except RefusedError:
            if not can_switch or await self.read() in (tuner, None):
                raise
        else:
            if not can_switch or not await self._stays_off_the_tuner():
                state.note_tuned(tune.channel, source)
                return outcome
        await self._select(tuner, permit)
        outcome = await self._sender.act(request, permit)
        state.note_tuned(tune.channel, source)
        return outcome

    async def _select_by_command(self, name: str, permit: Permit) -> Outcome:
        """Try each input command that has this input, the one that answers first."""
        state = self._state
        settings = [setting for setting in state.inputs if name in setting.options]
        settings.sort(key=lambda setting: not state[setting].answered)
        error: LgError = NoReplyError()
        for setting in settings:
            try:
                return await self._try_codes(setting, name, permit)
            except RefusedError as err:
                error = err
            except NoReplyError:
                if state[setting].answered:
                    break  # The TV knows this command, and may have acted on it.
        raise error

    async def _try_codes(self, setting: Setting, name: str, permit: Permit) -> Outcome:
        """Try each code of an input, the likeliest first."""
        set_id, refused = self._sender.set_id, []
        first = self._state.quirks.input_codes.get(name, "")
        for write in setting.writes(set_id, name, first):
            try:
                outcome = await self._sender.write(setting, write, permit)
            except (RefusedError, NoReplyError) as err:
                # Silence refuses only a code that no manual gives for this TV.
                if isinstance(err, NoReplyError) and write in setting.writes(
                    set_id, name
                ):
                    raise
                refused.append(write.data.hex())
                continue
            if refused:
                self._state.note_code_taken(setting, name, write.data.hex(), refused)
            return outcome
        raise RefusedError

    async def _select_by_key(self, name: str, permit: Permit) -> bool:
        """Press an input's key, if it can be read back. Tell whether it has worked."""
        is_last_tuner = name == self._state.quirks.last_tuner
        key = "tv" if is_last_tuner else INPUT_KEYS.get(name)
        if not key or not self._keys or await self.read() is None:
            return False
        with suppress(RefusedError):
            await self._sender.press(key, permit)
            for pause in READ_PAUSES:
                await asyncio.sleep(pause)
                if await self.read() == name:
                    return True
        return False

    async def _stays_off_the_tuner(self) -> bool:
        """Tell whether the TV goes on saying that it is on some other input."""
        with suppress(NoReplyError):
            for pause in READ_PAUSES:
                await asyncio.sleep(pause)
                if await self.read() in (None, *TUNER_INPUTS):
                    return False
            return True
        return False
