"""Each setting and action, declared once as a command and a codec."""

from dataclasses import replace
import re

from ..line.frames import HEX, ONE_BYTE
from .codecs import Choice, Flag, Level, Readout
from .setting import Action, Rhythm, Setting


def _dotted(data: str) -> str:
    return ".".join(re.findall("..", data))


def _hex_text(data: str) -> str | None:
    text = bytes.fromhex(data).decode("ascii", "replace").strip("\0 ")
    return text if text and text.isascii() and text.isprintable() else None


def _wall(data: str) -> str | None:
    """Read "off" or "3x3". Models differ on whether rows or columns come first."""
    is_tiled, one_side, other_side = bytes.fromhex(data)
    if not is_tiled:
        return "off"
    is_square = one_side == other_side and 1 <= one_side <= 15
    return f"{one_side}x{one_side}" if is_square else None


KELVIN = Level(3200, 13000, zero=0x70 - 32, step=100, unit="K")


def around(middle: int) -> Level:
    """Return a scale from 00 to twice the middle, which is presumably neutral."""
    return Level(-middle, middle, zero=middle)


def in_order(names: str) -> Choice:
    """Return options whose codes count from 00."""
    return Choice({name: code for code, name in enumerate(names.split())})


# The scale of the gains does not follow the year, so a high reading widens it.
_WIDER = tuple((range(2 * n + 1), around(n)) for n in (0x1E, 0x28, 0x64))

_CENTRED = around(50)

# The M3801S reports 09 while it is on but sleeps for want of a signal.
POWER = Setting("power", "ka", Flag(aliases={0x09: True}), Rhythm.EVERY_ROUND)
INPUT = Setting("input", "xb", Choice({}), Rhythm.EVERY_ROUND)
OLD_INPUT = replace(INPUT, command="kb")
FULL_VOLUME = 100
VOLUME = Setting("volume", "kf", Level(0, FULL_VOLUME), Rhythm.EVERY_ROUND)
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
    "color_preset", "ku", in_order("medium cool warm user"), Rhythm.PER_INPUT
)
RED = Setting("red", "kv", around(20), Rhythm.PER_INPUT, forms=_WIDER)
GREEN = Setting("green", "kw", around(20), Rhythm.PER_INPUT, forms=_WIDER)
BLUE = Setting("blue", "k$", around(20), Rhythm.PER_INPUT, forms=_WIDER)
PICTURE_MODE = Setting("picture_mode", "dx", Choice({}), Rhythm.PER_INPUT)

TREBLE = Setting("treble", "kr", Level())
BASS = Setting("bass", "ks", Level())
BALANCE = Setting("balance", "kt", _CENTRED)
SOUND_MODE = Setting("sound_mode", "dy", Choice({}))

SCREEN = Setting("screen", "kd", Flag(0x00, 0x01, {0x10: False}))
VIDEO_MUTE = Setting("video_mute", "kd", Flag(0x10, 0x00, {0x01: False}))
OSD = Setting("osd", "kl", Flag())
REMOTE_LOCK = Setting("remote_lock", "km", Flag())
LOW_POWER = Setting("low_power", "jq", Flag(aliases=dict.fromkeys((2, 3, 4), True)))
ENERGY_SAVING = Setting("energy_saving", "jq", Choice({}))
ISM_METHOD = Setting("ism_method", "jp", Choice({}))
ORBITER_PERIOD = Setting("orbiter_period", "jr", Level(1, 0xFE))
ORBITER_PIXELS = Setting("orbiter_pixels", "js", Level(1, 3))

POWER_OFF_MODE = Setting(
    "power_off_mode",
    "sn",
    in_order(
        "power_off keep_edid screen_off screen_off_always screen_off_backlight"
        " network_ready"
    ),
    prefix=b"\x0c",
)
POWER_ON_STATE = Setting("power_on_state", "tr", in_order("last standby on"))
WAKE_ON_LAN = Setting("wake_on_lan", "fw", Flag())
FAIL_OVER = Setting("fail_over", "mi", in_order("off auto custom"))
SPEAKER = Setting("speaker", "dv", Flag())
NO_SIGNAL_OFF = Setting("no_signal_off", "fg", Flag())
NO_REMOTE_OFF = Setting("no_remote_off", "mn", in_order("never 4_hours"))
SLEEP_WITHOUT_SIGNAL = Setting(
    "sleep_without_signal",
    "fj",
    Choice(
        {
            "never": 0,
            "10_seconds": 2,
            "1_minute": 4,
            "3_minutes": 5,
            "5_minutes": 6,
            "10_minutes": 7,
        }
    ),
)
POWER_ON_DELAY = Setting("power_on_delay", "fh", Level(0, 250, unit="s"))
AUDIO_OUT = Setting("audio_out", "sn", in_order("off variable fixed"), prefix=b"\xaa")
BLACK_LEVEL = Setting(
    "black_level", "sn", in_order("low high auto"), Rhythm.PER_INPUT, prefix=b"\xae"
)
LOCAL_DIMMING = Setting("local_dimming", "sn", Flag(), Rhythm.PER_INPUT, prefix=b"\xc1")
BEZEL_COMPENSATION = Setting("bezel_compensation", "dj", Flag())
KEY_LOCK = Setting("key_lock", "to", in_order("off all_but_power all"))
LAYOUT = Setting("layout", "kn", Choice({}))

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
    Readout("[0-9a-f]{2}", in_order("absent present").decode),
    Rhythm.PER_INPUT,
    prefix=b"\x02",
)
# Whether a display's panel is lit: it has four ways of being dark.
PANEL = Setting(
    "panel", "sv", Flag(0, 1, dict.fromkeys((2, 3, 4), False)), prefix=b"\x03"
)
FAULT = "fault"
NOT_FITTED = "not_fitted"
_PART_STATE = Readout(ONE_BYTE, Choice({FAULT: 0, "good": 1, NOT_FITTED: 2}).decode)
FAN = Setting("fan", "dw", _PART_STATE)
LAMP = Setting("lamp", "dp", _PART_STATE)
# While the display's own check of its panel is off, that may read as a fault.
CHECKS_PANEL = Setting("checks_panel", "tz", Flag())
PANEL_CHECK = Setting(
    "panel_check",
    "sv",
    Readout("[0-9a-f]{2}", Choice({FAULT: 0, "good": 7}).decode),
    prefix=b"\x10",
)
WALL = Setting("wall", "dz", Readout("0[01][0-9a-f]{4}", _wall))
WALL_POSITION = Setting("wall_position", "di", Readout(ONE_BYTE, Level(1, 0xE1).decode))
MODEL = Setting("model", "fv", Readout("([0-9a-f]{2}){3,}", _hex_text), Rhythm.ONCE)
SERIAL_NUMBER = Setting("serial_number", "fy", Readout(r"[\w-]{3,}", str), Rhythm.ONCE)
# What tells one display from another.
IDENTITY = (MODEL.key, SERIAL_NUMBER.key)
FIRMWARE = Setting("firmware", "fz", Readout(f"..{HEX}", _dotted), Rhythm.ONCE)


AUTO_CONFIGURE = Action("auto_configure", "ju", 0x01)
CHANNEL_ADD = Action("channel_add", "mb", 0x01)
CHANNEL_SKIP = Action("channel_skip", "mb", 0x00)
