"""What the rooms of `control` share: a TV's phase, and how a call can end well.

Anything that does not end in an `Outcome` ends in one of the errors.
"""

from dataclasses import dataclass
from enum import StrEnum, auto

from ..catalog.codecs import Value
from ..line.frames import Reply


class Phase(StrEnum):
    """What is wanted and what was said, as one value for the rest of `control`."""

    UNKNOWN = auto()
    OFF = auto()
    STARTING = auto()
    ON = auto()
    UNSURE = auto()  # It was on, and is being asked whether it still is.
    STOPPING = auto()

    @property
    def is_on(self) -> bool | None:
        """Tell whether the TV is on or about to be."""
        return None if self is Phase.UNKNOWN else self.is_warm or self is Phase.STARTING

    @property
    def is_warm(self) -> bool:
        """Tell whether the TV is on, and has answered since it came on."""
        return self is Phase.ON or self is Phase.UNSURE


class Outcome(StrEnum):
    """Why an action counts as done."""

    ACKNOWLEDGED = auto()
    # Another request for the same thing took its place, and was carried out.
    SUPERSEDED = auto()
    ALREADY_TRUE = auto()
    # It was sent and met silence, and the owner has said that the TV obeys silently.
    ASSUMED = auto()
    # One frame went to all TVs. Their replies collide, so none can be relied on.
    BROADCAST = auto()


@dataclass(frozen=True, slots=True)
class Done:
    """The good end of a command, with the reply or the value that it asked for."""

    outcome: Outcome
    reply: Reply | None = None
    value: Value | None = None
