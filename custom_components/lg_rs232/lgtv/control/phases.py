"""The rules of power as a table: phase and event in, phase and effects out. No I/O."""

from collections.abc import Mapping
from enum import Flag, StrEnum, auto

# Warm-up takes about 12 s. This leaves room to report a failure within 30 s.
SWITCH_TIMEOUT = 27.0
# The 42PC1RV needs power-on more than twice, and a set that is stopping is deaf.
REPEAT_GAPS = (1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 4.0, 6.0)
REPEAT_GAP_AFTER_ACK = 4.5
# After this many tries the remote's key for on or off takes turns with the command.
TRIES_OF_ONE_WAY = 3
ASK_GAP = 0.2
# A scene sends its settings together with the power-on, in any order.
POWER_ON_GRACE = 2.0


class Phase(StrEnum):
    """Where a set is between off and on."""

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
        """Tell whether the set is on or about to be."""
        off = self in (Phase.OFF, Phase.STOPPING, Phase.CANCELLING)
        return None if self is Phase.UNKNOWN else not off


class Event(Flag):
    """What can happen to a set's power."""

    WANT_ON = auto()
    WANT_OFF = auto()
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

P, E = Phase, Event
NOTHING, BEGIN, SEND = Effect.NOTHING, Effect.BEGIN, Effect.SEND
DONE, FAIL, REREAD = Effect.DONE, Effect.FAIL, Effect.REREAD
NO_ANSWER = E.MISS | E.SILENT
IS_OFF = E.SAYS_OFF | E.SILENT


def table(*rows: tuple[tuple[Phase, ...], Event, Phase | None, Effect]) -> Rules:
    """Spread rows over their phases and events. A phase of None stays as it is."""
    return {
        (phase, event): (after or phase, effects)
        for phases, events, after, effects in rows
        for phase in phases
        for event in events
    }


# What is not listed changes nothing.
# fmt: off
RULES = table(
    ((P.UNKNOWN, P.OFF),          E.WANT_ON,             P.STARTING,   BEGIN | SEND),
    ((P.ON, P.QUIET),             E.WANT_ON,             P.CONFIRMING, BEGIN | SEND),
    ((P.STOPPING, P.CANCELLING),  E.WANT_ON,             P.RESTARTING, BEGIN),
    ((P.WAKING, P.WARMING),       E.WANT_ON,             None,         DONE),
    ((P.UNKNOWN, P.OFF, P.WARMING, P.ON, P.QUIET, P.CONFIRMING),
                                  E.WANT_OFF,            P.STOPPING,   BEGIN | SEND),
    ((P.STARTING, P.WAKING, P.RESTARTING),
                                  E.WANT_OFF,            P.CANCELLING, BEGIN | SEND),

    ((P.UNKNOWN,),                E.SAYS_ON,             P.ON,         REREAD),
    ((P.OFF,),                    E.SAYS_ON,             P.WARMING,    NOTHING),
    ((P.ON,),                     E.MISS,                P.QUIET,      NOTHING),
    ((P.QUIET,),                  E.SAYS_ON,             P.ON,         NOTHING),
    ((P.UNKNOWN, P.ON, P.QUIET),  IS_OFF,                P.OFF,        NOTHING),

    ((P.STARTING, P.RESTARTING),  E.ACK,                 P.WAKING,     DONE),
    ((P.STARTING, P.WAKING),      E.SAYS_OFF | NO_ANSWER, None,        SEND),
    ((P.STARTING, P.WAKING),      E.SAYS_ON,             P.WARMING,    DONE),
    ((P.STARTING, P.WAKING),      E.TIMEOUT,             P.OFF,        FAIL),
    ((P.WAKING, P.WARMING),       E.ALIVE,               P.ON,         REREAD),
    ((P.WARMING,),                E.TIMEOUT,             P.ON,         REREAD),
    ((P.WARMING,),                E.SAYS_OFF,            P.OFF,        NOTHING),
    ((P.CONFIRMING,),             E.SAYS_ON,             P.ON,         DONE),
    ((P.CONFIRMING,),             E.SAYS_OFF | NO_ANSWER, P.STARTING,  SEND),
    ((P.RESTARTING,),             E.SAYS_OFF | E.TIMEOUT, P.STARTING,  SEND),
    ((P.RESTARTING,),             NO_ANSWER,             None,         SEND),

    ((P.CONFIRMING, P.STOPPING, P.CANCELLING), E.ACK,    None,         DONE),
    ((P.STOPPING,),               E.SAYS_ON | E.MISS,    None,         SEND),
    ((P.STOPPING,),               IS_OFF,                P.OFF,        DONE),
    ((P.STOPPING,),               E.TIMEOUT,             P.ON,         FAIL),
    ((P.CANCELLING,),             E.SAYS_ON,             P.STOPPING,   BEGIN | SEND),
    ((P.CANCELLING,),             E.MISS,                None,         SEND),
    ((P.CANCELLING,),             IS_OFF,                None,         DONE | SEND),
    ((P.CANCELLING,),             E.TIMEOUT,             P.OFF,        DONE),

    ((P.WARMING, P.QUIET, P.CONFIRMING), E.LOST,         P.ON,         NOTHING),
    ((P.STARTING, P.WAKING, P.STOPPING, P.RESTARTING, P.CANCELLING),
                                  E.LOST,                P.OFF,        NOTHING),
)
# fmt: on

# In every other phase the set is asked again and again.
AT_REST = (P.ON, P.OFF)
# How long a phase may last, where that is not SWITCH_TIMEOUT from the request.
LIMITS = {
    P.WARMING: 15.0,  # A set that plays from USB refuses everything for good.
    P.RESTARTING: 6.0,  # A set may say "on" for this long while it shuts down.
}
