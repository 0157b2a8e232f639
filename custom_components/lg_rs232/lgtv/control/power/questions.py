"""Ask a TV where it is between off and on, and turn its answer into an event."""

from contextlib import suppress

from ...catalog.codecs import Value
from ...catalog.setting import Rhythm, Setting
from ...catalog.settings import (
    ENERGY_SAVING,
    PANEL,
    POWER,
    POWER_OFF_MODE,
    REMOTE_LOCK,
    SCREEN,
)
from ...errors import NoReplyError
from ...line.endpoint import REFUSED, WHATEVER, Endpoint
from ...line.exchange import Priority
from ...line.timing import CAREFUL_WAIT, SLOWEST_REPLY
from ..state.state import State
from .phases import RULES, Event, Phase, Rules
from .silence import LONGEST_STALL, Silence


class Questions:
    """The probe for a TV that answers queries."""

    def __init__(self, endpoint: Endpoint, state: State) -> None:
        """Start with nothing heard."""
        self._endpoint = endpoint
        self._state = state
        # The data with which the TV last said "on", and "off".
        self._said: dict[bool, str] = {}
        self._silence: Silence | None = None
        # Whether the TV has taken a power-off, and has not answered in standby since.
        self._expects_standby = False
        self._turn = 0

    @property
    def rules(self) -> Rules:
        """Return what the events mean."""
        return RULES

    @property
    def takes_writes(self) -> bool:
        """Tell whether a write is worth sending now."""
        return self._state.phase is Phase.ON

    def expect_standby(self) -> None:
        """Note that the TV has taken a power-off, so that silence is no surprise."""
        self._expects_standby = True

    def start_anew(self) -> None:
        """Drop the silence that has been counted, as it proves nothing any more."""
        self._silence = None
        self._expects_standby = False

    async def probe(self, priority: Priority) -> Event:
        """Ask one question. While the TV wakes, power takes turns with others."""
        if self._state.phase not in (Phase.WAKING, Phase.WARMING):
            self._turn = 0
            return await self._ask_power(priority, CAREFUL_WAIT)
        turns = [*self._readiness_queries(), POWER]
        setting = turns[self._turn % len(turns)]
        self._turn += 1
        if setting is POWER:
            return await self._ask_power(priority, 0)
        if await self._answers(setting, priority):
            self.start_anew()
            return Event.ALIVE
        return Event.MISS

    def _readiness_queries(self) -> list[Setting]:
        """Return settings whose answer shows that the TV is ready."""
        state = self._state
        settings = [*state.at(Rhythm.EVERY_ROUND), REMOTE_LOCK]
        proven = [x for x in settings if state[x].answered and not state[x].refused]
        return proven or settings

    async def _answers(self, setting: Setting, priority: Priority) -> bool:
        # An answer from just before a power-off may come again, as a copy.
        may_be_copy = self._state.now() - self._state[setting].updated < SLOWEST_REPLY
        believed = None if may_be_copy else WHATEVER
        query = setting.query(self._endpoint.set_id)
        try:
            return await self._endpoint.read(query, believed, priority) != REFUSED
        except NoReplyError:
            return False

    async def _ask_power(self, priority: Priority, wait: float) -> Event:
        query = POWER.query(self._endpoint.set_id)
        try:
            data = await self._endpoint.read(query, self._expected(), priority, wait)
        except NoReplyError:
            return self._missed()
        self._silence = None
        on = False if data == REFUSED else POWER.decode(data)
        if on is None:
            return Event.MISS
        self._said[bool(on)] = data
        if not on:
            self._expects_standby = False
            self._state.learn(standby="refuses" if data == REFUSED else "answers")
            return Event.SAYS_OFF
        if self._state.phase is not Phase.STOPPING:
            self._expects_standby = False
        if await self._panel_is_off(priority):
            self._state.learn(standby="answers")
            return Event.SAYS_OFF
        return Event.SAYS_ON

    def _expected(self) -> str | None:
        """Return the answer that would be no news, and so needs no second vote."""
        phase = self._state.phase
        if phase in (Phase.ON, Phase.QUIET, Phase.OFF):
            return self._said.get(bool(phase.is_on))
        return None

    async def _panel_is_off(self, priority: Priority) -> bool:
        """Find out whether a display that says "on" is off but for its network."""
        state = self._state
        if PANEL.key not in state.settings or not state[PANEL].answered:
            return False
        if self._has(POWER_OFF_MODE, "power_off"):
            return False
        blanked = self._has(SCREEN, False) or self._has(ENERGY_SAVING, "screen_off")
        was_on = state.phase is Phase.UNKNOWN and state.was_on
        if blanked and (state.phase.is_warm or was_on):
            return False
        query = PANEL.query(self._endpoint.set_id)
        with suppress(NoReplyError):
            data = await self._endpoint.read(query, state[PANEL].data, priority)
            if data == REFUSED:
                return False
            state.note_read(PANEL, data)
        return self._has(PANEL, False)

    def _has(self, setting: Setting, value: Value) -> bool:
        own = self._state.settings.get(setting.key)
        return own is not None and self._state.value(own) == value

    def _missed(self) -> Event:
        state = self._state
        endpoint = self._endpoint
        now = state.now()
        silence = self._silence = self._silence or Silence(now - CAREFUL_WAIT)
        silence.misses += 1
        may_stall = state.quirks.speaks_in_standby and not self._expects_standby
        if silence.wants_reopening(
            now, may_stall=may_stall, forgetful=endpoint.is_forgetful
        ):
            silence.reopened = True
            if endpoint.reopen_if_silent_for(now - silence.since):
                silence.misses = 0
        is_first = state.phase is Phase.UNKNOWN
        if endpoint.may_be_busy or not silence.means_standby(
            now, endpoint.silent_for, may_stall=may_stall, is_first=is_first
        ):
            return Event.MISS
        self._learn_silent_standby(now - silence.since)
        return Event.SILENT

    def _learn_silent_standby(self, asked_for: float) -> None:
        state = self._state
        if state.quirks.standby is None:
            if state.phase in (Phase.UNKNOWN, Phase.QUIET, Phase.STOPPING):
                state.learn(standby="silent")
        elif self._expects_standby and asked_for >= LONGEST_STALL:
            state.learn(standby="silent")  # Its power-saving option has been changed.
