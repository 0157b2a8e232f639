"""Volume and mute: the user's limit, and keys for sets that refuse the commands."""

from ..catalog.keys import KEY_COMMAND, KEYS, find_key
from ..catalog.settings import MUTE, VOLUME
from ..errors import InvalidError, NoReplyError, RefusedError
from ..line.frames import QUERY, Request
from ..line.scheduler import Priority
from .poller import Poller
from .state import State
from .writer import WRITE_TRIES, Writer

FULL_VOLUME = 100
# A step from an older reading than this could undo what the set's own remote did.
FRESH_FOR = 2.0


class Sound:
    """The sound of one set. Its coroutines run inside the set's action queue."""

    def __init__(
        self, state: State, poller: Poller, writer: Writer, limit: int, *, keys: bool
    ) -> None:
        """Take the highest volume, and whether the set has keys."""
        self._keys = keys
        self.limit = limit
        self._state = state
        self._poller = poller
        self._writer = writer
        self._mute = state.settings[MUTE.key]

    @property
    def limited(self) -> bool:
        """Tell whether the user has set a highest volume."""
        return self.limit < FULL_VOLUME

    def check(self, request: Request) -> None:
        """Refuse a written-out command that could pass the limit."""
        if not self.limited:
            return
        louder = (
            self._keys
            and request.command == KEY_COMMAND
            and KEYS["volume_up"] in request.data
        )
        too_loud = (
            request.command == VOLUME.command
            and request.data != QUERY
            and max(request.data) > self.limit
        )
        if louder or too_loud:
            raise InvalidError("above_max_volume", limit=self.limit)

    async def step(self, step: int) -> None:
        """Go some steps up or down, by key if the sound goes out by optical or ARC."""
        if not step:
            return
        record = self._state[VOLUME]
        age = self._state.now() - record.updated
        if record.answered and not record.refused and age > FRESH_FOR:
            await self._poller.read(VOLUME, Priority.ACTION)
        if isinstance(volume := self._state.value(VOLUME), int):
            if step > 0 and volume >= self.limit:
                return
            try:
                await self._writer.write(VOLUME, max(min(volume + step, self.limit), 0))
            except RefusedError:
                pass
            else:
                return
        if step > 0 and self.limited:
            raise InvalidError("volume_unknown", limit=self.limit)
        for _ in range(min(abs(step), FULL_VOLUME)):
            await self._press("volume_up" if step > 0 else "volume_down")

    async def mute(self, muted: bool) -> None:
        """Mute or unmute; the key that stands in can only toggle."""
        known = self._state.value(self._mute)
        try:
            tries = 1 if known is None else WRITE_TRIES
            return await self._writer.write(self._mute, muted, tries)
        except RefusedError:
            pass
        except NoReplyError:
            if known is not None:
                raise  # Only the reply may be lost, and the key would undo the write.
        if self._state.assumed_mute != muted or not self._keys:
            await self._press("mute")
        return None

    async def _press(self, key: str) -> None:
        if not self._keys:
            raise RefusedError
        await self._writer.act(find_key(key).request(self._writer.set_id))
