"""All that differs for a TV that may obey without answering.

Silence is then neither "off" nor a failure. `Tv` chooses these parts once, if the
owner has asked to be shown every control.
"""

from ..catalog.setting import Setting
from ..errors import NoReplyError
from ..line.endpoint import Endpoint
from ..line.exchange import Permit, Priority
from ..line.frames import Reply, Request
from ..line.timing import CAREFUL_WAIT
from .actions.commands import Outcome
from .actions.writer import Writer
from .power.phases import (
    BEGIN,
    DONE,
    NO_ANSWER,
    NOTHING,
    REREAD,
    RULES,
    SAME,
    SEND,
    E,
    Event,
    P,
    Phase,
    Rules,
    table,
)
from .power.questions import Questions
from .state.state import State

# With nothing to show whether power was taken, it is sent for this long.
SENDING_TIME = 2.5

# fmt: off
ASSUMED_RULES = {**RULES, **table(
    ((P.ON, P.WARMING, P.STOPPING), E.WANT_ON,    P.STARTING, BEGIN | SEND),
    ((P.STARTING,),               E.WANT_OFF,     P.STOPPING, BEGIN | SEND),
    ((P.UNKNOWN, P.WARMING, P.ON), E.TOLD_OFF,    P.OFF,      NOTHING),
    ((P.STARTING,),               E.ACK,          P.WARMING,  DONE),
    ((P.STOPPING,),               E.ACK,          P.OFF,      DONE),
    ((P.STOPPING,),               NO_ANSWER,      SAME,       SEND),
    ((P.ON,),                     NO_ANSWER,      SAME,       NOTHING),
    ((P.UNKNOWN, P.OFF),          E.ALIVE,        P.ON,       REREAD),
    ((P.ON, P.WARMING),           E.LOST,         P.ON,       NOTHING),
    ((P.OFF,),                    E.LOST,         SAME,       NOTHING),
)}
# fmt: on


class OptimisticState(State):
    """Every control is offered, and shows what was last written."""

    is_optimistic = True
    assumed = True

    def offers(self, setting: Setting) -> bool:
        """Offer all that can be written."""
        return setting.writable or super().offers(setting)

    def _forget(self, setting: Setting) -> bool:
        """Keep the value, as there will be no better one."""
        return False


class OptimisticQuestions(Questions):
    """Power is the user's word, until the TV has said "on" to a power query."""

    def __init__(self, endpoint: Endpoint, state: State) -> None:
        """Start with nothing heard."""
        super().__init__(endpoint, state)
        self._unanswered = 0

    @property
    def rules(self) -> Rules:
        """Return what the events mean."""
        return ASSUMED_RULES if self._state.assumed else RULES

    @property
    def takes_writes(self) -> bool:
        """Try whenever the TV may be on."""
        if self._state.phase is Phase.OFF:
            return self._state.assumed
        return self._state.phase in (Phase.ON, Phase.WARMING)

    async def probe(self, priority: Priority) -> Event:
        """Take a power command for done once it has been sent a few times."""
        state = self._state
        event = await super().probe(priority)
        if event is Event.SAYS_ON:
            state.assumed = False
        if not state.assumed:
            return event
        if event is Event.SAYS_OFF:
            event = await self._doubt_off(priority)
        is_switching = state.phase in (Phase.STARTING, Phase.STOPPING)
        if is_switching and state.now() - state.phase_since >= SENDING_TIME:
            return Event.ACK
        return event

    async def _doubt_off(self, priority: Priority) -> Event:
        """Ask something else, as some TVs say "off" while they are on."""
        if self._state.phase not in (Phase.UNKNOWN, Phase.OFF, Phase.ON):
            return Event.MISS
        queries = self._readiness_queries()
        query = queries[self._unanswered % len(queries)]
        if await self._answers(query, priority):
            self._unanswered = 0
            return Event.ALIVE
        self._unanswered += 1
        all_gone = self._state[query].answered and self._unanswered > len(queries)
        if all_gone and not self._endpoint.may_be_busy:
            return Event.SAYS_OFF
        return Event.SILENT


class OptimisticWriter(Writer):
    """What goes unanswered counts as done, once the TV has had time to warm up."""

    async def act(self, request: Request, permit: Permit) -> Outcome:
        """Send an action. Its one try must not fall on deaf ears."""
        await self._state.until(lambda: self._state.phase is not Phase.WARMING)
        try:
            return await super().act(request, permit)
        except NoReplyError:
            self.note_done(request, acknowledged=False)
            return Outcome.ASSUMED

    async def send_once(self, request: Request, permit: Permit) -> Reply:
        """Send at once: to wait for late replies would be to wait always."""
        return await self._send_and_follow(request, CAREFUL_WAIT, permit)

    async def until_attentive(self) -> None:
        """Do not wait, as the TV may never tell."""

    async def _deliver(
        self, setting: Setting, write: Request, permit: Permit, tries: int
    ) -> Outcome:
        """Send a write once, or again and again for as long as a warm-up may last."""
        while True:
            may_be_deaf = self._state.phase is Phase.WARMING
            try:
                await self._write_once(setting, write, permit, CAREFUL_WAIT, 0)
            except NoReplyError:
                if not may_be_deaf:
                    return Outcome.ASSUMED
            else:
                # Where no query is answered, this is the only sign of life.
                self._power.handle(Event.ALIVE)
                return Outcome.ACKNOWLEDGED
