"""Each setting, declared once as a command and a codec."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto
import re
from typing import Self

from ..line.frames import HEX, ONE_BYTE, QUERY, Request, echo_of
from .codecs import Choice, Codec, Flag, Level, Readout, Value

_MEASUREMENTS = ("temperature", "signal")


class Rhythm(Enum):
    """How often a setting is read."""

    EVERY_ROUND = auto()
    IN_TURN = auto()
    PER_INPUT = auto()  # In turn, and again when the input changes.
    ONCE = auto()


@dataclass(frozen=True, slots=True)
class Setting:
    """Something that the set reports for FF, and that can mostly be written too."""

    key: str
    command: str
    codec: Codec
    rhythm: Rhythm = Rhythm.IN_TURN
    query_data: bytes = QUERY
    other_letter: str = ""

    @property
    def fleeting(self) -> bool:
        """Tell whether the value changes all day, and is not shown in standby."""
        return self.rhythm is Rhythm.EVERY_ROUND or self.key in _MEASUREMENTS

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

    def query(self, set_id: int) -> Request:
        """Return the request that reads the setting."""
        return Request(
            self.command, set_id, self.query_data, self.codec.shape, self.other_letter
        )

    def write(self, set_id: int, value: Value) -> Request:
        """Return the request that writes a value, if the value is valid."""
        assert not isinstance(self.codec, Readout)
        codes = self.codec.codes(value)
        return Request(
            self.command, set_id, bytes(codes[:1]), echo_of(*codes), self.other_letter
        )

    def decode(self, data: str) -> Value | None:
        """Return the value in reply data, or None if it means nothing known."""
        if not re.fullmatch(self.codec.shape, data, re.IGNORECASE):
            return None
        return self.codec.decode(data)


def _dotted(data: str) -> str:
    return ".".join(re.findall("..", data))


def _hex_text(data: str) -> str | None:
    text = bytes.fromhex(data).decode("ascii", "replace").strip("\0 ")
    return text if text and text.isascii() and text.isprintable() else None


_CENTRED = Level(-50, 50, zero=0x32)
_GAIN = Level(-20, 20, zero=0x14)

# The M3801S reports 09 while it is on but sleeps for want of a signal.
POWER = Setting("power", "ka", Flag(aliases={0x09: True}), Rhythm.EVERY_ROUND)
INPUT = Setting("input", "xb", Choice({}), Rhythm.EVERY_ROUND)
OLD_INPUT = replace(INPUT, command="kb")
VOLUME = Setting("volume", "kf", Level(), Rhythm.EVERY_ROUND)
# The 26LX1D reports 02 for muted with captions.
MUTE = Setting("mute", "ke", Flag(0, 1, {0x02: True}), Rhythm.EVERY_ROUND)
INVERTED_MUTE = MUTE.using(Flag(1, 0, {0x02: True}))

ASPECT_RATIO = Setting("aspect_ratio", "kc", Choice({}), Rhythm.PER_INPUT)
CONTRAST = Setting("contrast", "kg", Level(), Rhythm.PER_INPUT)
BRIGHTNESS = Setting("brightness", "kh", Level(), Rhythm.PER_INPUT)
COLOR = Setting("color", "ki", Level(), Rhythm.PER_INPUT)
TINT = Setting("tint", "kj", _CENTRED, Rhythm.PER_INPUT)
SHARPNESS = Setting("sharpness", "kk", Level(), Rhythm.PER_INPUT)
BACKLIGHT = Setting("backlight", "mg", Level(), Rhythm.PER_INPUT)
COLOR_TEMPERATURE = Setting("color_temperature", "xu", _CENTRED, Rhythm.PER_INPUT)
COLOR_PRESET = Setting(
    "color_preset",
    "ku",
    Choice({"medium": 0, "cool": 1, "warm": 2, "user": 3}),
    Rhythm.PER_INPUT,
)
RED = Setting("red", "kv", _GAIN, Rhythm.PER_INPUT)
GREEN = Setting("green", "kw", _GAIN, Rhythm.PER_INPUT)
BLUE = Setting("blue", "k$", _GAIN, Rhythm.PER_INPUT)
PICTURE_MODE = Setting("picture_mode", "dx", Choice({}), Rhythm.PER_INPUT)

TREBLE = Setting("treble", "kr", Level())
BASS = Setting("bass", "ks", Level())
BALANCE = Setting("balance", "kt", _CENTRED)
SOUND_MODE = Setting("sound_mode", "dy", Choice({}))

SCREEN = Setting("screen", "kd", Flag(0x00, 0x01, {0x10: False}))
VIDEO_MUTE = Setting("video_mute", "kd", Flag(0x10, 0x00, {0x01: False}))
OSD = Setting("osd", "kl", Flag())
REMOTE_LOCK = Setting("remote_lock", "km", Flag())
LOW_POWER = Setting("low_power", "jq", Flag())
ENERGY_SAVING = Setting("energy_saving", "jq", Choice({}))
ISM_METHOD = Setting("ism_method", "jp", Choice({}))
ORBITER_PERIOD = Setting("orbiter_period", "jr", Level(1, 0xFE))
ORBITER_PIXELS = Setting("orbiter_pixels", "js", Level(1, 3))

# In the order of their codes, from 0.
POWER_OFF_REASONS = (
    "normal",
    "no_signal",
    "remote",
    "sleep_timer",
    "serial",
    "supply_fault",
    "mains_loss",
    "fan_alarm",
    "off_timer",
    "auto_off",
    "av_board",
)
_REASONS = Choice({reason: code for code, reason in enumerate(POWER_OFF_REASONS)})
LAST_POWER_OFF = Setting("last_power_off", "kz", Readout(ONE_BYTE, _REASONS.decode))
TEMPERATURE = Setting("temperature", "dn", Readout(ONE_BYTE, lambda d: int(d, 16)))
HOURS = Setting("hours", "dl", Readout("[0-9a-f]{1,8}", lambda d: int(d, 16)))
SIGNAL = Setting(
    "signal",
    "sv",
    Readout("02[0-9a-f]{2}", {"0200": "absent", "0201": "present"}.get),
    Rhythm.PER_INPUT,
    query_data=b"\x02" + QUERY,
)
MODEL = Setting("model", "fv", Readout("([0-9a-f]{2}){3,}", _hex_text), Rhythm.ONCE)
SERIAL_NUMBER = Setting("serial_number", "fy", Readout(r"[\w-]{3,}", str), Rhythm.ONCE)
FIRMWARE = Setting("firmware", "fz", Readout(f"..{HEX}", _dotted), Rhythm.ONCE)


@dataclass(frozen=True, slots=True)
class Action:
    """A command that does something each time, so it is never read or repeated."""

    key: str
    command: str
    code: int

    def request(self, set_id: int) -> Request:
        """Return the request."""
        return Request(self.command, set_id, bytes([self.code]), echo_of(self.code))


AUTO_CONFIGURE = Action("auto_configure", "ju", 0x01)
CHANNEL_ADD = Action("channel_add", "mb", 0x01)
CHANNEL_SKIP = Action("channel_skip", "mb", 0x00)
