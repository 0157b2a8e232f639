"""What a sentence asks, and how sure it is that this is about a TV."""

from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from typing import Any


class Operation(Enum):
    """The kinds of instruction."""

    ASK = auto()
    SET = auto()
    CHANGE = auto()  # By an amount.
    STEP = auto()
    PRESS = auto()
    INPUT = auto()
    TUNE = auto()
    PUZZLE = auto()  # It is about a TV, but it is not clear what is to be done.


class Mark(Enum):
    """A place on any scale."""

    MIN = "min"
    HALF = "half"
    MAX = "max"


class Reach(IntEnum):
    """Where a sentence that names no TV can still be meant for one."""

    NOWHERE = 0  # "Brighter" is about lamps.
    BESIDE_IT = 1  # "Louder", or "pause".
    ANYWHERE = 2  # "HDMI 2" can be about nothing else.


@dataclass(frozen=True)
class Instruction:
    """What is asked. A tuple as the value holds names, of which a TV may have one."""

    operation: Operation
    subject: str = ""
    value: Any = None
    # How often a key is pressed.
    times: int = 1
    # The name of the subject, where that is a control of the owner's.
    name: str = ""
    # The TV is turned on first, as for "turn on the PlayStation".
    wakes: bool = False


# The subject of a bare "next", which is about a track wherever one plays.
TRACK = "track"
PUZZLE = Instruction(Operation.PUZZLE)
