"""Ask a TV where it is between off and on, and put what comes back into one word.

A TV in standby, a TV that is busy, a stalled Wi-Fi bridge and a connection that the
bridge has forgotten all look alike. A false "off" closes somebody's blinds, so each of
the others gets its chance before silence means standby:

- A TV that has been seen to answer in standby is only absent after a few seconds.
  It is off after half a minute.
- Any other TV is off after those few seconds, as many are silent in standby.
  The very first answer gets a little longer.
- Silence soon after a write means that the TV is busy.
"""

from contextlib import suppress
from dataclasses import dataclass

from ...catalog import settings as s
from ...catalog.codecs import Value
from ...catalog.setting import Rhythm, Setting
from ...errors import NoReplyError
from ...line.endpoint import REFUSED, WHATEVER, Endpoint
from ...line.exchange import Priority
from ...line.timing import CAREFUL_WAIT, SLOWEST_REPLY, STANDBY_SILENCE
from ..state.state import State
from ..terms import Phase
from .terms import Ask, Word

MISSES_FOR_STANDBY = 4
# The TV has to have been asked for this long. Time in which nobody asked is no proof.
SHORTEST_ASKING = 2.3
# With the time of one query, this stays under 5 s.
FIRST_ANSWER_TIME = 4.5
LONGEST_STALL = 30.0


@dataclass(slots=True)
class Silence:
    """A run of power queries that got no answer."""

    since: float
    misses: int = 0
    # Those that went into a connection that has been opened anew since.
    excused: int = 0

    def word(
        self, now: float, silent_for: float, *, may_stall: bool, is_first: bool
    ) -> Word:
        """Return what the run means. `silent_for` counts from the TV's last word."""
        asked_for = now - self.since
        if self.misses - self.excused < MISSES_FOR_STANDBY:
            return Word.MISS
        if silent_for < STANDBY_SILENCE:
            return Word.MISS
        if asked_for < (FIRST_ANSWER_TIME if is_first else SHORTEST_ASKING):
            return Word.MISS
        return Word.ABSENT if may_stall and asked_for < LONGEST_STALL else Word.SILENT


class Questions:
    """The questions for a TV that answers queries."""

    def __init__(self, endpoint: Endpoint, state: State) -> None:
        """Start with nothing heard."""
        self._endpoint = endpoint
        self._state = state
        # The TV's last answer about power, and whether that meant "on".
        self._last_data: str | None = None
        self._last_was_on = False
        self._silence: Silence | None = None
        # Whether the TV's last word was that it takes a power-off.
        self._went_off = False
        self._turn = 0

    def start_anew(self) -> None:
        """Drop the silence that has been counted, as it proves nothing any more."""
        self._silence = None
        self._went_off = False

    def note_acknowledged(self, *, on: bool) -> None:
        """Take the acknowledgement of a power frame."""
        self._end_silence(is_on=on)
        self._went_off = not on

    async def ask(self, step: Ask) -> Word:
        """Ask one question. While the TV wakes, power takes turns with others."""
        if not step.for_readiness:
            self._turn = 0
            return await self._ask_power(step.priority, CAREFUL_WAIT)
        self._endpoint.note_warm_up()
        queries = self._readiness_queries()
        says_on = self._last_was_on and not self._silence
        if queries[0].key == s.INPUT.key and not says_on:
            # Its first answer then also tells which input it has woken on.
            queries = [queries[0]] * len(queries)
        turns = [*queries, s.POWER]
        setting = turns[self._turn % len(turns)]
        self._turn += 1
        if setting is s.POWER:
            return await self._ask_power(step.priority, 0)
        if await self._answers(setting, step.priority):
            self.start_anew()
            return Word.ALIVE
        return Word.MISS

    def _readiness_queries(self) -> list[Setting]:
        """Return settings whose answer shows that the TV is ready."""
        state = self._state
        settings = [*state.at(Rhythm.EVERY_ROUND), s.REMOTE_LOCK]
        proven = [x for x in settings if state[x].answered and not state[x].refused]
        return proven or settings

    async def _answers(self, setting: Setting, priority: Priority) -> bool:
        # An answer from just before a power-off may come again, as a copy.
        may_be_copy = self._state.now() - self._state[setting].updated < SLOWEST_REPLY
        believed = None if may_be_copy else WHATEVER
        query = setting.query(self._endpoint.set_id)
        try:
            data = await self._endpoint.read(query, believed, priority)
        except NoReplyError:
            return False
        if setting.key == s.INPUT.key:
            self._state.note_woke_on(setting.decode(data))
        return data != REFUSED

    async def _ask_power(self, priority: Priority, wait: float) -> Word:
        query = s.POWER.query(self._endpoint.set_id)
        try:
            data = await self._endpoint.read(query, self._expected(), priority, wait)
        except NoReplyError:
            return self._missed()
        on = False if data == REFUSED else s.POWER.decode(data)
        self._end_silence(is_on=bool(on))
        if on is None:
            return Word.MISS
        self._last_data, self._last_was_on = data, bool(on)
        if on and not await self._panel_is_off(priority):
            return Word.ON
        self._state.learn(standby="refuses" if data == REFUSED else "answers")
        return Word.OFF

    def _expected(self) -> str | None:
        """Return the answer that would be no news, and so needs no second vote."""
        phase = self._state.phase
        if self._silence:
            return None  # It may be the late answer to a question of seconds ago.
        is_as_shown = phase.is_warm if self._last_was_on else phase is Phase.OFF
        return self._last_data if is_as_shown else None

    async def _panel_is_off(self, priority: Priority) -> bool:
        """Find out whether a display that says "on" is off but for its network."""
        state = self._state
        if s.PANEL.key not in state.settings or not state[s.PANEL].answered:
            return False
        if self._has(s.POWER_OFF_MODE, "power_off"):
            return False
        blanked = self._has(s.SCREEN, False) or self._has(s.ENERGY_SAVING, "screen_off")
        was_on = state.phase is Phase.UNKNOWN and state.was_on
        if blanked and (state.phase.is_warm or was_on):
            return False
        query = s.PANEL.query(self._endpoint.set_id)
        with suppress(NoReplyError):
            data = await self._endpoint.read(query, state[s.PANEL].data, priority)
            if data == REFUSED:
                return False
            state.note_read(s.PANEL, data)
        return self._has(s.PANEL, False)

    def _has(self, setting: Setting, value: Value) -> bool:
        own = self._state.settings.get(setting.key)
        return own is not None and self._state.value(own) == value

    def _missed(self) -> Word:
        state = self._state
        endpoint = self._endpoint
        now = state.now()
        silence = self._silence = self._silence or Silence(now - CAREFUL_WAIT)
        silence.misses += 1
        may_stall = state.quirks.speaks_in_standby
        if endpoint.note_silence(
            now - silence.since, silence.misses, may_stall=may_stall
        ):
            silence.excused = silence.misses
        if endpoint.may_be_busy:
            return Word.MISS
        word = silence.word(
            now,
            endpoint.silent_for,
            may_stall=may_stall,
            is_first=state.phase is Phase.UNKNOWN,
        )
        is_standby = word is Word.SILENT and state.phase is not Phase.STARTING
        if is_standby and state.quirks.standby is None:
            state.learn(standby="silent")
        return word

    def _end_silence(self, *, is_on: bool) -> None:
        # A TV that is silent from its power-off to its power-on has had its
        # power-saving option changed. One that has lost its mains says "off" first.
        silent_for = self._state.now() - self._silence.since if self._silence else 0
        if is_on and self._went_off and silent_for >= LONGEST_STALL:
            self._state.learn(standby="silent")
        self.start_anew()
