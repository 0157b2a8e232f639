"""Volume and mute: the user's limit, and keys for TVs that refuse the commands."""

from collections.abc import Sequence

from ...catalog.keys import KEY_COMMAND, KEYS, find_key
from ...catalog.settings import FULL_VOLUME, MUTE, VOLUME
from ...errors import InvalidError, NoReplyError, RefusedError
from ...line.exchange import Permit
from ...line.frames import QUERY, Request
from ..state.state import State
from ..terms import Outcome
from .reader import Reader
from .writer import WRITE_TRIES, Writer


class Sound:
    """The sound of one TV. Its coroutines run inside a job of the queue."""

    def __init__(
        self,
        set_id: int,
        state: State,
        reader: Reader,
        writer: Writer,
        *,
        limit: int,
        keys: bool,
    ) -> None:
        """Take the highest volume, and whether the TV has keys."""
        self.limit = limit
        self._set_id = set_id
        self._keys = keys
        self._state = state
        self._reader = reader
        self._writer = writer
        self._mute = state.settings[MUTE.key]

    @property
    def limited(self) -> bool:
        """Tell whether the user has set a highest volume."""
        return self.limit < FULL_VOLUME

    def check(self, request: Request) -> None:
        """Refuse a written-out command that could pass the limit."""
        if self.limited and self._could_pass_limit(request):
            raise InvalidError("above_max_volume", limit=self.limit)

    async def step(
        self, steps: Sequence[int], called_at: float, permit: Permit
    ) -> Outcome:
        """Take steps up and down, by key if the sound goes out by optical or ARC."""
        keys_will_do = self._keys and not self.limited
        volume = await self._reader.current(
            VOLUME, called_at, is_last_resort=not keys_will_do
        )
        if not isinstance(volume, int):
            return await self._step_by_keys(sum(steps), permit)
        target = volume
        for step in steps:
            target = self._after(target, step)
        if target == volume:
            return Outcome.ALREADY_TRUE
        try:
            return await self._writer.write(VOLUME, target, permit)
        except RefusedError:
            return await self._step_by_keys(sum(steps), permit)

    async def mute(self, muted: bool, called_at: float, permit: Permit) -> Outcome:
        """Mute or unmute. The key that stands in can only toggle."""
        record = self._state[self._mute]
        try:
            tries = 1 if record.is_untold else WRITE_TRIES
            return await self._writer.write(self._mute, muted, permit, tries)
        except RefusedError:
            if not self._keys:
                raise
        except NoReplyError:
            # Only the reply may be lost, and the key would undo the write.
            if not record.is_untold or not self._keys:
                raise
        is_muted = await self._reader.current(self._mute, called_at)
        if is_muted is None:
            is_muted = self._state.followed.muted
        if is_muted == muted:
            return Outcome.ALREADY_TRUE
        return await self._press("mute", permit)

    def _could_pass_limit(self, request: Request) -> bool:
        if request.command == KEY_COMMAND:
            return self._keys and KEYS["volume_up"] in request.data
        if request.command == VOLUME.command:
            return request.data != QUERY and max(request.data) > self.limit
        return False

    def _after(self, volume: int, step: int) -> int:
        """Return the volume after a step. The TV's own remote may pass the limit."""
        if step >= 0 and volume >= self.limit:
            return volume
        return max(min(volume + step, self.limit), 0)

    async def _step_by_keys(self, steps: int, permit: Permit) -> Outcome:
        if steps > 0 and self.limited:
            raise InvalidError("volume_unknown", limit=self.limit)
        if not self._keys:
            raise RefusedError
        outcome = Outcome.ALREADY_TRUE
        key = "volume_up" if steps > 0 else "volume_down"
        for _ in range(min(abs(steps), FULL_VOLUME)):
            outcome = await self._press(key, permit)
        return outcome

    async def _press(self, key: str, permit: Permit) -> Outcome:
        return await self._writer.act(find_key(key).request(self._set_id), permit)
