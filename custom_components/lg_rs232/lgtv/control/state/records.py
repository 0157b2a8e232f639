"""What is known of a setting, where that came from, and what it is good for.

A change of state fires people's automations, so a guess must never be shown. Each value
carries its origin, and the two functions here are the only judges of it:

    origin           shown                           start of a step
    TV               yes                             no: it is read again
    WRITTEN          yes                             only for a call that was waiting
    REQUESTED        yes                             no
    ASSUMED          yes, marked as assumed          no; but see `State.guess`
    EARLIER_CYCLE    a setting, but no volume,       no
                     mute, input or measurement
    EARLIER_RUN      no                              no

A setting outlasts standby in the TV, so its last value stays. After a restart it waits
until the TV has confirmed it or has turned out to be off, as it may have been changed.
"""

from dataclasses import dataclass, field
from enum import StrEnum, auto

from ...catalog.setting import Setting
from ...line.peer import LONG_AGO


class Origin(StrEnum):
    """Where a value came from."""

    # The TV answered it, or acknowledged it, in this power cycle.
    TV = auto()
    WRITTEN = auto()
    # The TV acknowledged it, but has slipped back, and is being asked again.
    REQUESTED = auto()
    # It was sent to a TV that does not answer.
    ASSUMED = auto()
    EARLIER_CYCLE = auto()
    # It was stored while the TV was on.
    EARLIER_RUN = auto()


@dataclass(slots=True)
class Record:
    """What is known of one command."""

    data: str | None = None
    origin: Origin = Origin.EARLIER_CYCLE
    updated: float = LONG_AGO
    # Whether the TV has ever answered its query.
    answered: bool = False
    # Whether the TV now meets the query with NG, or keeps meeting it with silence.
    refused: bool = False
    ignored: bool = False
    # How many queries in a row have gone unanswered.
    misses: int = 0

    @property
    def is_untold(self) -> bool:
        """Tell whether the TV does not give this value at present."""
        return self.refused or self.ignored

    def is_confirmed_by(self, data: str) -> bool:
        """Tell whether an answer only repeats the last one, as nearly all do."""
        is_same = self.origin is Origin.TV and data == self.data
        return is_same and not (self.misses or self.refused or self.ignored)


@dataclass(frozen=True, slots=True)
class LearnedQuirks:
    """What a TV has shown of itself that no table tells. Stored by these names."""

    # Reply data that proved which form a setting has, by its slot.
    proofs: dict[str, str] = field(default_factory=dict)
    # The code to send first for an input: the one that the TV last gave or took.
    input_codes: dict[str, str] = field(default_factory=dict)
    # Codes that the TV gives for an input, but does not take.
    refused_codes: list[str] = field(default_factory=list)
    # The inputs whose key worked where the command was refused.
    input_keys: list[str] = field(default_factory=list)
    # The tuner input that it was last on.
    last_tuner: str | None = None
    # "on" and "off", where the key worked and the power command did not.
    power_keys: list[str] = field(default_factory=list)
    # The sound goes out by another way, so the volume has no level.
    steps_only: bool = False
    # What a power query gets in standby: "answers", "refuses" or "silent".
    standby: str | None = None
    # Whether a display tells the rows of its wall before the columns.
    rows_first: bool | None = None

    @property
    def speaks_in_standby(self) -> bool:
        """Tell whether silence is no sign of standby in this TV."""
        return self.standby in ("answers", "refuses")


def may_show(setting: Setting, record: Record) -> bool:
    """Tell whether a value may be shown as the TV's state."""
    if record.origin is Origin.EARLIER_CYCLE:
        return not setting.fleeting
    return record.origin is not Origin.EARLIER_RUN


def may_start_step(record: Record, since: float) -> bool:
    """Tell whether a relative change may start from a value that is not read for it.

    `since` is the time of the call, or of a later key that may have changed the value.
    """
    return record.origin is Origin.WRITTEN and record.updated > since
