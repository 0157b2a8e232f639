"""The rules of power as a table: phase and event in, phase and effects out. No I/O.

Power is more than on and off, because a TV hears nothing while it warms up or shuts
down, and many say nothing in standby. So a request for power is repeated until the TV
acknowledges it or is seen to have switched, and the TV is asked until it is at rest.

    off        turn_on is called
    starting   -> ka 01 01   <- a 01 OK01x    the call returns
    waking     -> kf 01 ff   silence          writes wait
    waking     -> kf 01 ff   <- f 01 OK0cx
    on                                        writes go out

What always holds:

- The last request shows at once.
- A request is done only on the TV's word, or on a silence that means standby. Silence
  just after a power-on is a warm-up, so it never ends a power-off.
- Every phase ends in on or off within its time limit.
"""

from collections.abc import Mapping
from enum import Flag, StrEnum, auto


class Phase(StrEnum):
    """Where a TV is between off and on."""

    UNKNOWN = auto()
    OFF = auto()
    STARTING = auto()  # Asked to turn on.
    WAKING = auto()  # It has acknowledged that, and may be deaf.
    WARMING = auto()  # It says "on", but may take nothing else yet.
    ON = auto()
    QUIET = auto()  # It was on, and is silent: busy, or in standby.
    CONFIRMING = auto()  # Asked to turn on while it seems to be.
    STOPPING = auto()
    RESTARTING = auto()  # Asked to turn on, but may say "on" as it still shuts down.
    CANCELLING = auto()  # Asked to turn off, but may be deaf and yet come up.

    @property
    def is_on(self) -> bool | None:
        """Tell whether the TV is on or about to be."""
        if self is Phase.UNKNOWN:
            return None
        return self.is_warm or self.is_starting

    @property
    def is_warm(self) -> bool:
        """Tell whether the TV is on, and has answered since it came on."""
        return self in (Phase.ON, Phase.QUIET, Phase.CONFIRMING)

    @property
    def is_starting(self) -> bool:
        """Tell whether the TV is on its way from off to on."""
        return self in (Phase.STARTING, Phase.WAKING, Phase.WARMING, Phase.RESTARTING)


class Event(Flag):
    """What can happen to a TV's power."""

    WANT_ON = auto()
    WANT_OFF = auto()
    TOLD_ON = auto()  # By a key, a written-out command or a broadcast.
    TOLD_OFF = auto()
    ACK = auto()  # Of the power command.
    SAYS_ON = auto()
    SAYS_OFF = auto()
    ALIVE = auto()  # It answered something other than power.
    MISS = auto()  # A question went unanswered.
    SILENT = auto()  # So many did, for so long, that it means standby.
    TIMEOUT = auto()
    LOST = auto()  # The port.


class Effect(Flag):
    """What is to be done about it."""

    NOTHING = 0
    BEGIN = auto()  # Start the count of tries, and the time limit.
    SEND = auto()  # The power command, if a try is due.
    DONE = auto()  # Let those return who asked.
    FAIL = auto()
    REREAD = auto()  # Every setting.


type Rules = Mapping[tuple[Phase, Event], tuple[Phase, Effect]]

# Short names, so that each rule fits a line.
P = Phase
E = Event
NOTHING = Effect.NOTHING
BEGIN = Effect.BEGIN
SEND = Effect.SEND
DONE = Effect.DONE
FAIL = Effect.FAIL
REREAD = Effect.REREAD
SAME = None
NO_ANSWER = E.MISS | E.SILENT
IS_OFF = E.SAYS_OFF | E.SILENT


def table(*rows: tuple[tuple[Phase, ...], Event, Phase | None, Effect]) -> Rules:
    """Spread rows over their phases and events."""
    return {
        (phase, event): (after or phase, effects)
        for phases, events, after, effects in rows
        for phase in phases
        for event in events
    }


# In these phases, on this event, go to this phase and do this.
# What is not listed changes nothing.
# fmt: off
RULES = table(
    # Requests.
    ((P.UNKNOWN, P.OFF, P.STARTING), E.WANT_ON,          P.STARTING,   BEGIN | SEND),
    ((P.ON, P.QUIET),             E.WANT_ON,             P.CONFIRMING, BEGIN | SEND),
    ((P.STOPPING, P.CANCELLING),  E.WANT_ON,             P.RESTARTING, BEGIN),
    ((P.WAKING, P.WARMING),       E.WANT_ON,             SAME,         DONE),
    ((P.UNKNOWN, P.OFF, P.WARMING, P.ON, P.QUIET, P.CONFIRMING),
                                  E.WANT_OFF,            P.STOPPING,   BEGIN | SEND),
    ((P.STARTING, P.WAKING, P.RESTARTING),
                                  E.WANT_OFF,            P.CANCELLING, BEGIN | SEND),
    ((P.UNKNOWN, P.OFF, P.STOPPING, P.CANCELLING),
                                  E.TOLD_ON,             P.STARTING,   BEGIN),

    # Polls.
    ((P.UNKNOWN,),                E.SAYS_ON,             P.ON,         REREAD),
    ((P.OFF,),                    E.SAYS_ON,             P.WARMING,    NOTHING),
    ((P.ON,),                     E.MISS,                P.QUIET,      NOTHING),
    ((P.QUIET,),                  E.SAYS_ON,             P.ON,         NOTHING),
    ((P.UNKNOWN, P.ON, P.QUIET),  IS_OFF,                P.OFF,        NOTHING),

    # On the way to on.
    ((P.STARTING, P.RESTARTING),  E.ACK,                 P.WAKING,     DONE),
    ((P.STARTING, P.WAKING),      E.SAYS_OFF | NO_ANSWER, SAME,        SEND),
    ((P.STARTING, P.WAKING),      E.SAYS_ON,             P.WARMING,    DONE),
    ((P.STARTING, P.WAKING),      E.TIMEOUT,             P.OFF,        FAIL),
    ((P.WAKING, P.WARMING),       E.ALIVE,               P.ON,         REREAD),
    ((P.WARMING,),                E.TIMEOUT,             P.ON,         REREAD),
    ((P.WARMING,),                E.SAYS_OFF,            P.OFF,        NOTHING),
    ((P.CONFIRMING,),             E.ACK,                 SAME,         DONE),
    ((P.CONFIRMING,),             E.SAYS_ON,             P.ON,         DONE),
    ((P.CONFIRMING,),             E.SAYS_OFF | NO_ANSWER, P.STARTING,  SEND),
    ((P.RESTARTING,),             E.SAYS_OFF | E.TIMEOUT, P.STARTING,  SEND),
    ((P.RESTARTING,),             NO_ANSWER,             SAME,         SEND),

    # On the way to off.
    ((P.STOPPING, P.CANCELLING),  E.ACK,                 P.STOPPING,   DONE),
    ((P.STOPPING,),               E.SAYS_ON | E.MISS,    SAME,         SEND),
    ((P.STOPPING,),               IS_OFF,                P.OFF,        DONE),
    ((P.STOPPING,),               E.TIMEOUT,             P.ON,         FAIL),
    ((P.CANCELLING,),             E.SAYS_ON,             P.STOPPING,   BEGIN | SEND),
    ((P.CANCELLING,),             NO_ANSWER,             SAME,         SEND),
    ((P.CANCELLING,),             E.SAYS_OFF,            SAME,         DONE | SEND),
    ((P.CANCELLING,),             E.TIMEOUT,             P.OFF,        DONE),

    # While the port is lost, anything may happen to the TV.
    (tuple(Phase),                E.LOST,                P.UNKNOWN,    NOTHING),
)
# fmt: on

# In every other phase the TV is asked again and again.
AT_REST = (P.ON, P.OFF)
# How long a phase may last, where that does not count from the request.
LIMITS = {
    P.WARMING: 15.0,  # A TV that plays from USB refuses everything for good.
    P.RESTARTING: 6.0,  # A TV may say "on" for this long while it shuts down.
}


def ends_cycle(before: Phase, after: Phase) -> bool:
    """Tell whether a change of phase shows that the TV is off, or has just been."""
    if after is Phase.STARTING:
        # A TV that does not answer goes this way even if it is taken to be on.
        return before not in (Phase.ON, Phase.WARMING)
    return after in (Phase.OFF, Phase.RESTARTING)
