"""What a TV has shown of itself that no table tells."""

from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class LearnedQuirks:
    """These are stored under the names of their fields."""

    # Reply data that proved which form a setting has, by its slot.
    proofs: dict[str, str] = field(default_factory=dict)
    # The code to send first for an input: the one that the TV last gave or took.
    input_codes: dict[str, str] = field(default_factory=dict)
    # Codes that the TV gives for an input, but does not take.
    refused_codes: list[str] = field(default_factory=list)
    # "on" and "off", where the key worked and the power command did not.
    power_keys: list[str] = field(default_factory=list)
    # The sound goes out by another way, so the volume has no level.
    steps_only: bool = False
    # What a power query gets in standby: "answers", "refuses" or "silent".
    standby: str | None = None

    @property
    def speaks_in_standby(self) -> bool:
        """Tell whether silence is no sign of standby in this TV."""
        return self.standby in ("answers", "refuses")
