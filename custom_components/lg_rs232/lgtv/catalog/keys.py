"""The keys of LG's remote control, by name or code."""

import re

from ..errors import InvalidError
from ..line.frames import Request
from .key_names import spellings
from .names import fold, nearest
from .setting import Action
from .settings import POWER

KEY_COMMAND = "mc"
# The service remote's keys reset a TV, or open menus where a wrong press can ruin it.
SERVICE_KEYS = frozenset(range(0xF9, 0x100))

KEYS = {
    "power": 0x08,
    "power_on": 0xC4,
    "power_off": 0xC5,
    "channel_up": 0x00,
    "channel_down": 0x01,
    "previous_channel": 0x1A,
    "volume_up": 0x02,
    "volume_down": 0x03,
    "mute": 0x09,
    **{str(digit): 0x10 + digit for digit in range(10)},
    "dash": 0x4C,
    "up": 0x40,
    "down": 0x41,
    "left": 0x07,
    "right": 0x06,
    "ok": 0x44,
    "back": 0x28,
    "exit": 0x5B,
    "menu": 0x43,
    "quick_menu": 0x45,
    "live_menu": 0x9E,
    "home": 0x7C,
    "my_apps": 0x42,
    "app": 0x9F,
    "recent": 0xB5,
    "info": 0xAA,
    "guide": 0xAB,
    "list": 0x53,
    "favorite": 0x1E,
    "user_guide": 0x7A,
    "play": 0xB0,
    "pause": 0xBA,
    "play_pause": 0xBA,  # Play takes its place after a pause.
    "stop": 0xB1,
    "forward": 0x8E,
    "rewind": 0x8F,
    "record": 0xBD,
    "red": 0x72,
    "green": 0x71,
    "yellow": 0x63,
    "blue": 0x61,
    "text": 0x20,
    "text_options": 0x21,
    "captions": 0x39,
    "sap": 0x0A,
    "audio_description": 0x91,
    "sleep": 0x0E,
    "picture": 0x4D,
    "sound": 0x52,
    "adjust": 0xCB,
    "av_mode": 0x30,
    "energy_saving": 0x95,
    "auto_config": 0x99,
    "pip": 0x60,
    "3d": 0xDC,
    "simplink": 0x7E,
    "ratio": 0x79,
    "ratio_4_3": 0x76,
    "ratio_16_9": 0x77,
    "ratio_zoom": 0xAF,
    "input": 0x0B,
    "tv": 0x0F,
    "tv_pc": 0x9B,
    "hdmi_1": 0xCE,
    "hdmi_2": 0xCC,
    "hdmi_3": 0xE9,
    "hdmi_4": 0xDA,
    "av_1": 0x5A,
    "av_2": 0xD0,
    "component_1": 0xBF,
    "component_2": 0xD4,
    "rgb": 0xD5,
    "tv_radio": 0xF0,
    "search": 0x78,
    "brightness_up": 0xE0,
    "brightness_down": 0xE1,
    "skip_back": 0xB2,
    "skip_forward": 0xB3,
    "netflix": 0x56,
    "prime_video": 0x5C,
    "disney_plus": 0x31,
}
SOUND_KEYS = frozenset(KEYS[name] for name in ("volume_up", "volume_down", "mute"))
_DEAFENING_KEYS = frozenset(
    code
    for name, code in KEYS.items()
    if re.match("input|tv|hdmi|av_[12]|comp|rgb", name)
)

# The key that goes straight to an input. That of the tuner goes to the last one used.
INPUT_KEYS = {
    "Antenna": "tv",
    "RGB": "rgb",
    **{f"HDMI {n}": f"hdmi_{n}" for n in range(1, 5)},
    **{f"Video {n}": f"av_{n}" for n in (1, 2)},
    **{f"Component {n}": f"component_{n}" for n in (1, 2)},
}

_NAMES = {fold(name): name for name in KEYS}


def find_key(text: str) -> Action:
    """Return the press of a key that is given by name, or by code as `0x7c`."""
    for spelling in spellings(text):
        if name := _NAMES.get(spelling):
            return Action(name, KEY_COMMAND, KEYS[name])
    folded = fold(text)
    if not re.fullmatch("0x[0-9a-f]{1,2}", folded):
        raise InvalidError("unknown_key", key=text, nearest=nearest(text, KEYS))
    if (code := int(folded, 16)) in SERVICE_KEYS:
        raise InvalidError("service_key")
    return Action(folded, KEY_COMMAND, code)


def key_in(request: Request) -> int | None:
    """Return the code of the key that a request presses on a TV."""
    data = request.usual_data or request.data
    return data[0] if request.command == KEY_COMMAND else None


def switches_power(request: Request) -> bool:
    """Tell whether a request turns a TV on or off."""
    return toggles_power(request) or power_asked_by(request) is not None


def toggles_power(request: Request) -> bool:
    """Tell whether a request presses the power key that goes both ways."""
    return key_in(request) == KEYS["power"]


def power_asked_by(request: Request) -> bool | None:
    """Return the power that a request asks for, if it names one."""
    if request.command == POWER.command:
        return {b"\x00": False, b"\x01": True}.get(request.data)
    return {KEYS["power_off"]: False, KEYS["power_on"]: True}.get(key_in(request) or 0)


def may_deafen(request: Request) -> bool:
    """Tell whether a TV may hear nothing for a while after this write or key."""
    return key_in(request) in (None, *_DEAFENING_KEYS)
