"""Volume and mute: the user's limit, and keys for TVs that refuse the commands."""

from collections.abc import Sequence

from ...catalog.settings import FULL_VOLUME, MUTE, VOLUME
from ...errors import InvalidError, NoReplyError, RefusedError
from ...line.exchange import Permit
from ..state.state import State
from ..terms import Outcome
from .sender import WRITE_TRIES, Sender


class Sound:
    """The sound of one TV. Its coroutines run inside a job of the queue."""

    def __init__(self, state: State, sender: Sender, *, limit: int, keys: bool) -> None:
        """Take the highest volume, and whether the TV has keys."""
        self.is_limited = limit < FULL_VOLUME
        self._limit = limit
        self._keys = keys
        self._state = state
        self._sender = sender
        self._mute = state.settings[MUTE.key]

    async def step(
        self, steps: Sequence[int], called_at: float, permit: Permit
    ) -> Outcome:
        """Take steps up and down, by key if the sound goes out by optical or ARC."""
        keys_will_do = self._keys and not self.is_limited
        volume = await self._sender.read(VOLUME, called_at, may_guess=not keys_will_do)
        if not isinstance(volume, int):
            return await self._step_by_keys(sum(steps), permit)
        target = volume
        for step in steps:
            target = self._after(target, step)
        if target == volume:
            return Outcome.ALREADY_TRUE
        try:
            write = VOLUME.write(self._sender.set_id, target)
            return await self._sender.write(VOLUME, write, permit)
        except RefusedError:
            return await self._step_by_keys(sum(steps), permit)

    async def mute(self, muted: bool, called_at: float, permit: Permit) -> Outcome:
        """Mute or unmute. The key that stands in can only toggle."""
        record = self._state[self._mute]
        try:
            tries = 1 if record.is_untold else WRITE_TRIES
            write = self._mute.write(self._sender.set_id, muted)
            return await self._sender.write(self._mute, write, permit, tries)
        except RefusedError:
            if not self._keys:
                raise
        except NoReplyError:
            # Only the reply may be lost, and the key would undo the write.
            if not record.is_untold or not self._keys:
                raise
        is_muted = await self._sender.read(self._mute, called_at)
        if is_muted is None:
            is_muted = self._state.followed.muted
        if is_muted == muted:
            return Outcome.ALREADY_TRUE
        return await self._sender.press("mute", permit)

    def _after(self, volume: int, step: int) -> int:
        """Return the volume after a step. The TV's own remote may pass the limit."""
        if step >= 0 and volume >= self._limit:
            return volume
        return max(min(volume + step, self._limit), 0)

    async def _step_by_keys(self, steps: int, permit: Permit) -> Outcome:
        if steps > 0 and self.is_limited:
            raise InvalidError("volume_unknown", limit=self._limit)
        if not self._keys:
            raise RefusedError
        outcome = Outcome.ALREADY_TRUE
        key = "volume_up" if steps > 0 else "volume_down"
        for _ in range(min(abs(steps), FULL_VOLUME)):
            outcome = await self._sender.press(key, permit)
        return outcome
