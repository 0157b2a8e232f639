"""What goes into the power machine, and what comes out of it."""

from dataclasses import dataclass
from enum import Enum, StrEnum, auto

from ...line.exchange import Priority
from .wants import Want


class Word(StrEnum):
    """What a question to the TV has brought."""

    ON = auto()
    OFF = auto()
    ALIVE = auto()  # An answer about something other than power.
    MISS = auto()  # No answer, which proves nothing yet.
    ABSENT = auto()  # None for seconds, from a TV that would answer in standby.
    SILENT = auto()  # None for so long that it means standby.

    @property
    def is_silence(self) -> bool:
        """Tell whether nothing came."""
        return self in (Word.MISS, Word.ABSENT, Word.SILENT)


class Said(StrEnum):
    """What the TV last said of its power. Silence that means standby says "off"."""

    UNKNOWN = auto()
    OFF = auto()
    WAKING = auto()  # It has acknowledged a power-on, and may be deaf.
    WARMING = auto()  # It says "on", but may take nothing else yet.
    ON = auto()


@dataclass(frozen=True, slots=True)
class Send:
    """Send a try of a request."""

    want: Want
    by_key: bool
    priority: Priority


@dataclass(frozen=True, slots=True)
class Ask:
    """Ask the TV for its power, or for any sign that it is ready."""

    priority: Priority
    for_readiness: bool = False


@dataclass(frozen=True, slots=True)
class Rest:
    """Do nothing until an event, or until a time."""

    until: float | None = None


type Step = Send | Ask | Rest


class Notice(Enum):
    """What the machine tells of a request, or of the TV."""

    ANSWERED = auto()  # The request has its result.
    MEANS_ON = auto()  # A toggle has turned out to be a power-on.
    FOUND_OFF = auto()  # A power-on goes to a TV that is off, and not yet starting.
    WORKED = auto()  # The last try, by command or by key, has switched the TV.
    CYCLE_ENDED = auto()  # The TV is off, or has just been.
    CAME_UP = auto()  # It takes commands, and any value may have changed.
