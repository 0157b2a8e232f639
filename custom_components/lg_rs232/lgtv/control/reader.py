"""Find the value that a relative change starts from.

The value that is shown may be half a minute old, and a key or the TV's own remote may
have changed it since. So it is read for the change. The one exception is a call that
was already waiting when our own write was acknowledged, as under a held volume key.
"""

from ..catalog.codecs import Value
from ..catalog.setting import Setting
from ..errors import NoReplyError
from ..line.exchange import Priority
from ..line.timing import CAREFUL_WAIT
from .poller import MISSES_TO_FORGET, Poller
from .power import Power
from .state import State

READ_TRIES = 3


class Reader:
    """Reads for a job of the queue."""

    def __init__(self, state: State, poller: Poller, power: Power) -> None:
        """Take the parts of the TV."""
        self._state = state
        self._poller = poller
        self._power = power

    async def current(self, setting: Setting, called_at: float) -> Value | None:
        """Return a setting's value, or None if the TV does not tell it."""
        state = self._state
        if state.was_just_written(setting, since=called_at):
            return state.value(setting)
        if self._is_ignored(setting):
            return state.assumed_value(setting)
        for number in range(READ_TRIES):
            if number:
                await self._power.until_listening()
            if await self._poller.read(setting, Priority.ACTION, CAREFUL_WAIT):
                return None if state[setting].refused else state.value(setting)
            if self._is_ignored(setting):
                return state.assumed_value(setting)
        raise NoReplyError

    def _is_ignored(self, setting: Setting) -> bool:
        """Tell whether the TV meets this query with silence, so that to ask is vain."""
        record = self._state[setting]
        if record.answered:
            return record.misses >= MISSES_TO_FORGET
        return record.misses > 0 or self._state.assumed
