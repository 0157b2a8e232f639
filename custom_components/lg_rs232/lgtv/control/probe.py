"""Ask a set where it is between off and on, and turn its answer into an event."""

from contextlib import suppress

from ..catalog import settings as s
from ..catalog.setting import Rhythm, Setting
from ..catalog.settings import POWER
from ..errors import NoReplyError
from ..line.endpoint import REFUSED, WHATEVER, Endpoint
from ..line.scheduler import Priority
from ..line.timing import CAREFUL_WAIT, SLOWEST_REPLY, STANDBY_SILENCE
from .phases import RULES, Event, Phase, Rules
from .state import State

FEWEST_MISSES = 4
# In these phases one answer is enough, if it is the same as the last.
_EXPECTED = {Phase.ON: True, Phase.QUIET: True, Phase.OFF: False}


class PowerProbe:
    """The probe for a set that answers queries."""

    def __init__(self, endpoint: Endpoint, state: State) -> None:
        """Start with nothing heard."""
        # How the set behaves in standby, once that has been seen.
        self.standby: str | None = None
        self._endpoint = endpoint
        self._state = state
        self._said: dict[bool | None, str] = {}
        self._misses = self._turn = 0

    @property
    def rules(self) -> Rules:
        """Return what the events mean."""
        return RULES

    async def probe(self, priority: Priority) -> Event:
        """Ask one question. While the set wakes, power takes turns with others."""
        if self._state.phase not in (Phase.WAKING, Phase.WARMING):
            self._turn = 0
            return await self._ask_power(priority, CAREFUL_WAIT)
        turns = [*self._readiness_queries(), POWER]
        setting, self._turn = turns[self._turn % len(turns)], self._turn + 1
        if setting is POWER:
            return await self._ask_power(priority, 0)
        return Event.ALIVE if await self._answers(setting, priority) else Event.MISS

    def _readiness_queries(self) -> list[Setting]:
        """Return settings whose answer shows that the set is ready."""
        state = self._state
        settings = [*state.at(Rhythm.EVERY_ROUND), s.REMOTE_LOCK]
        proven = [x for x in settings if state[x].answered and not state[x].refused]
        return proven or settings

    async def _answers(self, setting: Setting, priority: Priority) -> bool:
        # An answer from just before a power-off may come again, as a copy.
        lately = self._state.now() - self._state[setting].updated < SLOWEST_REPLY
        query = setting.query(self._endpoint.set_id)
        try:
            data = await self._endpoint.read(
                query, None if lately else WHATEVER, priority
            )
        except NoReplyError:
            return False
        return data != REFUSED

    async def _ask_power(self, priority: Priority, wait: float) -> Event:
        query = POWER.query(self._endpoint.set_id)
        believed = self._said.get(_EXPECTED.get(self._state.phase))
        try:
            data = await self._endpoint.read(query, believed, priority, wait)
        except NoReplyError:
            return self._miss()
        self._misses = 0
        if (on := data != REFUSED and POWER.decode(data)) is None:
            return Event.MISS
        self._said[bool(on)] = data
        if not on:
            self.standby = "refuses" if data == REFUSED else "answers"
        return await self._ask_panel(priority) if on else Event.SAYS_OFF

    async def _ask_panel(self, priority: Priority) -> Event:
        """Find out whether a display that says "on" is off but for its network."""
        state = self._state

        def has(setting: Setting, value: object) -> bool:
            return (
                setting.key in state.settings
                and state.value(state.settings[setting.key]) == value
            )

        blanked = has(s.SCREEN, False) or has(s.ENERGY_SAVING, "screen_off")
        if (
            s.PANEL.key not in state.settings
            or not state[s.PANEL].answered
            or has(s.POWER_OFF_MODE, "power_off")
            or (blanked and state.phase in (Phase.ON, Phase.QUIET, Phase.CONFIRMING))
        ):
            return Event.SAYS_ON
        query = s.PANEL.query(self._endpoint.set_id)
        with suppress(NoReplyError):
            data = await self._endpoint.read(query, state[s.PANEL].data, priority)
            if data == REFUSED:
                return Event.SAYS_ON
            state.read(s.PANEL, data)
        return Event.SAYS_OFF if has(s.PANEL, False) else Event.SAYS_ON

    def _miss(self) -> Event:
        self._misses += 1
        tracker, now = self._endpoint.tracker, self._state.now()
        lately = now - tracker.heard_at < STANDBY_SILENCE
        if self._misses < FEWEST_MISSES or lately or tracker.is_busy(now):
            return Event.MISS
        if self._state.phase in (Phase.UNKNOWN, Phase.QUIET, Phase.STOPPING):
            self.standby = "silent"
        return Event.SILENT
