"""Turn values as the TV's menu shows them into codes, and reply data into values."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from math import floor
from typing import ClassVar

from ..errors import InvalidError
from ..line.frames import ONE_BYTE

type Value = int | bool | str


@dataclass(frozen=True, slots=True)
class Level:
    """A whole number in a range; `zero` is the code that stands for 0."""

    low: int = 0
    high: int = 100
    zero: int = 0
    step: int = 1
    unit: str | None = None
    shape: ClassVar[str] = ONE_BYTE

    def codes(self, value: Value) -> list[int]:
        """Return the code to send."""
        if not isinstance(value, int) or not self.low <= value <= self.high:
            raise InvalidError("out_of_range", low=self.low, high=self.high)
        return [value // self.step + self.zero]

    def nearest(self, number: float) -> int:
        """Round a number to a step of the scale."""
        return floor(number / self.step + 0.5) * self.step

    def decode(self, data: str) -> int | None:
        """Return the level, or None for a code outside the range."""
        value = (int(data, 16) - self.zero) * self.step
        return value if self.low <= value <= self.high else None


@dataclass(frozen=True, slots=True)
class Choice:
    """One of several options; `aliases` are further codes that a TV may report."""

    options: Mapping[str, int]
    aliases: Mapping[int, str] = field(default_factory=dict)
    # Whether an option's aliases may be sent too, once its own code is refused.
    spares: bool = False
    shape: ClassVar[str] = ONE_BYTE

    def codes(self, value: Value) -> list[int]:
        """Return the code to send, then the others that mean the same."""
        if not isinstance(value, str) or value not in self.options:
            raise InvalidError(
                "unknown_option", option=value, options=", ".join(self.options)
            )
        taken = self.options.values()
        aliases = [x for x, name in self.aliases.items() if name == value]
        return [self.options[value], *(x for x in aliases if x not in taken)]

    def decode(self, data: str) -> str | None:
        """Return the option, or None for an unknown code."""
        code = int(data, 16)
        names = (name for name, known in self.options.items() if known == code)
        return next(names, self.aliases.get(code))


@dataclass(frozen=True, slots=True)
class Flag:
    """On or off; `aliases` are further codes that a TV may report."""

    on: int = 1
    off: int = 0
    aliases: Mapping[int, bool] = field(default_factory=dict)
    shape: ClassVar[str] = ONE_BYTE

    def codes(self, value: Value) -> list[int]:
        """Return the code to send."""
        return [self.on if value else self.off]

    def decode(self, data: str) -> bool | None:
        """Return the state, or None for an unknown code."""
        return {**self.aliases, self.on: True, self.off: False}.get(int(data, 16))


@dataclass(frozen=True, slots=True)
class Readout:
    """A value that can only be read, from reply data of the given shape."""

    shape: str
    decode: Callable[[str], Value | None]


type Codec = Level | Choice | Flag | Readout
