"""All that differs for a set that may obey without answering.

Silence is then neither "off" nor a failure. `Tv` chooses these parts once.
"""

from contextlib import suppress

from ..catalog.setting import Setting
from ..errors import NoReplyError
from ..line.frames import Reply, Request
from ..line.scheduler import Priority
from ..line.timing import CAREFUL_WAIT
from .phases import (
    BEGIN,
    DONE,
    NO_ANSWER,
    NOTHING,
    REREAD,
    RULES,
    SEND,
    E,
    Event,
    P,
    Rules,
    table,
)
from .probe import PowerProbe
from .state import State
from .writer import Writer

# With nothing to show whether power was taken, it is sent for this long.
SENDING_TIME = 2.5

# fmt: off
ASSUMED_RULES = {**RULES, **table(
    ((P.ON, P.WARMING, P.STOPPING), E.WANT_ON,    P.STARTING, BEGIN | SEND),
    ((P.STARTING,),               E.WANT_OFF,     P.STOPPING, BEGIN | SEND),
    ((P.STARTING,),               E.ACK,          P.WARMING,  DONE),
    ((P.STOPPING,),               E.ACK,          P.OFF,      DONE),
    ((P.STOPPING,),               NO_ANSWER,      None,       SEND),
    ((P.ON,),                     NO_ANSWER,      None,       NOTHING),
    ((P.UNKNOWN, P.OFF),          E.ALIVE,        P.ON,       REREAD),
)}
# fmt: on


class OptimisticState(State):
    """Every control is offered, and shows what was last written."""

    assumed = True

    def offers(self, setting: Setting) -> bool:
        """Offer all that can be written."""
        return setting.writable or super().offers(setting)

    def forget(self, setting: Setting) -> None:
        """Keep the value, as there will be no better one."""


class OptimisticProbe(PowerProbe):
    """Power is the user's word, until the set has said "on" to a power query."""

    _unanswered = 0

    @property
    def rules(self) -> Rules:
        """Return what the events mean."""
        return ASSUMED_RULES if self._state.assumed else RULES

    async def probe(self, priority: Priority) -> Event:
        """Take a power command for done once it has been sent a few times."""
        state, event = self._state, await super().probe(priority)
        if event is E.SAYS_ON:
            state.assumed = False
        elif event is E.SAYS_OFF and state.assumed:
            event = await self._doubt(priority)
        sent = state.now() - state.entered >= SENDING_TIME
        if state.assumed and sent and state.phase in (P.STARTING, P.STOPPING):
            return E.ACK
        return event

    async def _doubt(self, priority: Priority) -> Event:
        """Ask something else, as some sets say "off" while they are on."""
        state, readiness_queries = self._state, self._readiness_queries()
        if state.phase not in (P.UNKNOWN, P.OFF, P.ON):
            return E.MISS
        query = readiness_queries[self._unanswered % len(readiness_queries)]
        if await self._answers(query, priority):
            self._unanswered = 0
            return E.ALIVE
        self._unanswered += 1
        gone = state[query].answered and self._unanswered > len(readiness_queries)
        busy = self._endpoint.tracker.is_busy(state.now())
        return E.SAYS_OFF if gone and not busy else E.SILENT


class OptimisticWriter(Writer):
    """What goes unanswered counts as done, once the set has had time to warm up."""

    async def _act(self, request: Request) -> None:
        """Send an action. Its one try must not fall on deaf ears."""
        await self._state.until(lambda: self._state.phase is not P.WARMING, None)
        with suppress(NoReplyError):
            await super()._act(request)

    async def send_once(self, request: Request) -> Reply:
        """Send at once, as most requests stay owed."""
        return (await self._endpoint.send(request, CAREFUL_WAIT, once=True)).reply

    def is_ready(self) -> bool:
        """Try whenever the set may be on."""
        phase = self._state.phase
        return phase in (P.ON, P.WARMING) or (phase is P.OFF and self._state.assumed)

    async def _deliver(self, setting: Setting, request: Request, tries: int) -> None:
        while True:
            warming = self._state.phase is P.WARMING
            with suppress(NoReplyError):
                await self._write_once(setting, request, CAREFUL_WAIT)
                # Where no query is answered, this is the only sign of life.
                return self._power.happened(E.ALIVE)
            if not warming:
                return None
