"""Find the value that a relative change starts from.

The value that is shown may be half a minute old, and a key or the TV's own remote may
have changed it since. So it is read for the change. The one exception is a call that
was already waiting when our own write was acknowledged, as under a held volume key.
"""

from ...catalog.codecs import Value
from ...catalog.setting import Setting
from ...errors import NoReplyError
from ...line.exchange import Priority
from ...line.timing import CAREFUL_WAIT
from ..polling.poller import Poller
from ..power.runner import Power
from ..state.records import may_start_step
from ..state.state import State

READ_TRIES = 3


class Reader:
    """Reads for a job of the queue."""

    def __init__(self, state: State, poller: Poller, power: Power) -> None:
        """Take the parts of the TV."""
        self._state = state
        self._poller = poller
        self._power = power

    async def current(
        self, setting: Setting, called_at: float, *, is_last_resort: bool = True
    ) -> Value | None:
        """Return a setting's value, or None if the TV does not tell it.

        What was last sent to a TV that does not answer will do only as a last resort.
        """
        state = self._state
        record = state[setting]
        since = max(called_at, state.disturbed_at)
        if may_start_step(record, since):
            return state.value(setting)
        tries_left = READ_TRIES
        while not state.is_vain_to_ask(setting):
            if await self._poller.read(setting, Priority.ACTION, CAREFUL_WAIT):
                return None if record.refused else state.value(setting)
            tries_left -= 1
            if not tries_left:
                raise NoReplyError
            await self._power.until_listening()
        return state.guess(setting) if is_last_resort else None

    async def current_input(self) -> str | None:
        """Return the input as the TV tells it now, or None if it does not."""
        state = self._state
        for setting in state.inputs:
            is_told = state[setting].answered or not state[setting].is_untold
            if is_told and (
                name := await self.current(setting, state.now(), is_last_resort=False)
            ):
                return str(name)
        return None
