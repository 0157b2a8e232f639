"""What a manual says of one set: the data that it takes, and what it starts with."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

# For each command, the data that a write may carry and the value when new.
type Table = Mapping[str, tuple[Collection[int], int]]


@dataclass(frozen=True, kw_only=True)
class Model:
    """What a manual says of one set."""

    name: str
    settings: Table
    # The xb code of the input that each kb code selects.
    old_inputs: Mapping[int, int] = field(default_factory=dict)
    actions: Collection[str] = ("ju", "mb", "mc")
    # Reply data for what cannot be written, by command and the data before FF.
    readouts: Mapping[str, str] = field(default_factory=dict)
    # How many data bytes ma takes, and how many of them the reply repeats.
    tune_bytes: Collection[int] = ()
    tune_echo: int = 6
    muted: int = 0x00
    timers: bool = False
    rgb_input: int = 0x60
    # The keys that turn it on, and off. One that is in both toggles.
    on_keys: Collection[int] = (0x08, 0xC4)
    off_keys: Collection[int] = (0x08, 0xC5)


def up_to(highest: int, start: int) -> tuple[range, int]:
    """Return a row for codes from 00."""
    return range(highest + 1), start


CINEMA_ZOOM = range(0x10, 0x20)
HDMI = (0x90, 0x91, 0x92, 0x93)
STANDARD_INPUTS = (0x00, 0x01, 0x10, 0x11, 0x20, 0x21, 0x40, 0x41, 0x60, *HDMI)

COMMON: Table = {
    "kd": up_to(1, 0),
    "ke": up_to(1, 1),
    "kf": up_to(0x64, 0x0C),
    "kg": up_to(0x64, 0x55),
    "kh": up_to(0x64, 0x32),
    "ki": up_to(0x64, 0x3C),
    "kj": up_to(0x64, 0x32),
    "kk": up_to(0x64, 0x46),
    "kl": up_to(1, 1),
    "km": up_to(1, 0),
    "kt": up_to(0x64, 0x32),
}
TONE: Table = {"kr": up_to(0x64, 0x32), "ks": up_to(0x64, 0x32)}
LCD: Table = {
    **COMMON,
    "kd": ((0x00, 0x01, 0x10), 0),
    "mg": up_to(0x64, 0x50),
    "xu": up_to(0x64, 0x32),
    "jq": up_to(5, 0),
    "xb": (STANDARD_INPUTS, 0x90),
}
