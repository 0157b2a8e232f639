"""What a setting is, and what an action is."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
import re
from typing import Self

from ..line.frames import ONE_BYTE, QUERY, Request, echo_of
from .codecs import Choice, Codec, Readout, Value

# The parts of a display that it checks itself.
PARTS = ("fan", "lamp", "panel_check")
_HEALTH = ("signal", *PARTS)
_MEASUREMENTS = (*_HEALTH, "temperature", "panel", "wall", "wall_position")
# With the settings of an input, these are what one display copies from another.
_SOUND = ("treble", "bass", "balance", "sound_mode", "speaker", "audio_out")
_COPIED = (*_SOUND, "energy_saving", "low_power", "bezel_compensation", "key_lock")
# The sources of a monitor's further windows are no part of its picture.
_WINDOWS = ("input_2", "input_3", "input_4")
# A new layout resets inputs. Picture settings are kept for each input and mode. A color
# preset sets the gains, and energy saving may lock the backlight.
_FIRST = ("layout", "input", "picture_mode", "color_preset", "energy_saving")
INPUT_STAGE = _FIRST.index("input")
PICTURE_STAGE = len(_FIRST)


class Rhythm(Enum):
    """How often a setting is read."""

    EVERY_ROUND = auto()
    IN_TURN = auto()
    PER_INPUT = auto()  # In turn, and again when the input changes.
    ONCE = auto()


@dataclass(frozen=True)
class Setting:
    """Something that the TV reports for FF, and that can mostly be written too."""

    key: str
    command: str
    codec: Codec
    rhythm: Rhythm = Rhythm.IN_TURN
    # A first byte that picks the setting, and that the reply repeats.
    prefix: bytes = b""
    other_letter: str = ""
    # Where TVs of one profile differ: another codec, and the codes that prove it.
    forms: tuple[tuple[Container[int], Codec], ...] = ()
    # What the owner calls a setting that no table of ours has.
    name: str = ""

    @cached_property
    def slot(self) -> str:
        """Return what names the value in the TV, which settings may share."""
        return f"{self.command} {self.prefix.hex()}".strip()

    @property
    def is_measurement(self) -> bool:
        """Tell whether this says how a display is doing, not how it is set."""
        return self.key in _MEASUREMENTS

    @property
    def is_health(self) -> bool:
        """Tell whether this shows a failure, which somebody has to hear of soon."""
        return self.key in _HEALTH

    @property
    def fleeting(self) -> bool:
        """Tell whether the value changes all day, and is not shown in standby."""
        return self.rhythm is Rhythm.EVERY_ROUND or self.is_measurement

    @property
    def belongs_to_input(self) -> bool:
        """Tell whether this is a picture setting that the TV keeps for each input."""
        is_picture = self.writable and self.key not in _WINDOWS
        return is_picture and self.rhythm is Rhythm.PER_INPUT

    @property
    def is_copied(self) -> bool:
        """Tell whether this is a setting of picture or sound."""
        return self.belongs_to_input or self.key in _COPIED

    @property
    def is_kept(self) -> bool:
        """Tell whether this is part of how a TV is set up. A dark screen is not."""
        return self.writable and not self.is_measurement and self.command != "kd"

    @property
    def stage(self) -> int | None:
        """Return when to write this among others, if that matters: lowest first."""
        if self.key in _FIRST:
            return _FIRST.index(self.key)
        late = self.rhythm is Rhythm.PER_INPUT or self.command == "kd"
        return PICTURE_STAGE if late else None

    @property
    def writable(self) -> bool:
        """Tell whether this is more than a read-out."""
        return not isinstance(self.codec, Readout)

    @property
    def options(self) -> Mapping[str, int]:
        """Return the table of a setting that is known to have one."""
        assert isinstance(self.codec, Choice)
        return self.codec.options

    def using(self, codec: Codec) -> Self:
        """Return the same setting with another generation's values."""
        return replace(self, codec=codec)

    def shown_by(self, data: str) -> Self:
        """Return the setting in the form that reply data proves, or as it is."""
        if self.decode(data) is None and re.fullmatch(ONE_BYTE, data, re.IGNORECASE):
            for proofs, codec in self.forms:
                if int(data, 16) in proofs:
                    return self.using(codec)
        return self

    def query(self, set_id: int) -> Request:
        """Return the request that reads the setting."""
        return self._request(set_id, QUERY, self.codec.shape)

    def writes(self, set_id: int, value: Value, first: str = "") -> list[Request]:
        """Return the request that writes a valid value, then any with spare codes.

        `first` is a code in hex to try before those, if it means the same value.
        """
        assert not isinstance(self.codec, Readout)
        codes = self.codec.codes(value)
        has_spares = isinstance(self.codec, Choice) and self.codec.spares
        preferred = [code for code in codes if f"{code:02x}" == first]
        to_send = dict.fromkeys([*preferred, *(codes if has_spares else codes[:1])])
        return [self._request(set_id, bytes([x]), echo_of(*codes)) for x in to_send]

    def write(self, set_id: int, value: Value) -> Request:
        """Return the request that writes a value, if the value is valid."""
        return self.writes(set_id, value)[0]

    def decode(self, data: str) -> Value | None:
        """Return the value in reply data, or None if it means nothing known."""
        found = re.fullmatch(self._after_prefix(self.codec.shape), data, re.IGNORECASE)
        return self.codec.decode(found[1]) if found else None

    def _after_prefix(self, pattern: str) -> str:
        return f"{self.prefix.hex()}({pattern})"

    def _request(self, set_id: int, data: bytes, reply: str) -> Request:
        expect = self._after_prefix(reply)
        return Request(
            self.command, set_id, self.prefix + data, expect, self.other_letter
        )


@dataclass(frozen=True, slots=True)
class Action:
    """A command that does something each time, so it is never read or repeated."""

    key: str
    command: str
    code: int
    # The command whose query shows what this has done, if there is one.
    read_by: str = ""
    # What is sent in place of the code, where a remote differs from a TV's.
    sent_as: int | None = None

    def request(self, set_id: int) -> Request:
        """Return the request."""
        if self.sent_as is None:
            return Request(self.command, set_id, bytes([self.code]), echo_of(self.code))
        own = replace(self, code=self.sent_as, sent_as=None).request(set_id)
        return replace(own, usual_data=bytes([self.code]))
