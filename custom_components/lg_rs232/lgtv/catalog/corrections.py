"""Change a profile where one TV differs from it. Its owner and our catalog both do.

A correction is plain data under the key of a control, with codes in hex:

    aspect_ratio   {"options": {"4_3": "00", "Panorama": "03"}}     replaces a list
    mute           {"options": {"on": "00", "off": "01"}}           or a flag's codes
    sharpness      {"min": 0, "max": 50}                            replaces a range
    input          {"options": {"HDMI 2": "51"}}                    changes some inputs
    own_sn_87      {"name": "Fan", "command": "sn 87", "min": 0, "max": 2}     adds one

An option may have further codes that the TV reports, as in "90 91". A correction of the
inputs is for their first table, unless it names the `command` of another. With `only`,
they are all the inputs that the TV has.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
import re
from typing import Any

from ..errors import InvalidError
from .codecs import Choice, Codec, Flag, Level
from .guards import may_poll
from .profile import Profile
from .setting import Rhythm, Setting
from .settings import INPUT, MUTE, OLD_INPUT, VOLUME

type Correction = Mapping[str, Any]

OWN = "own_"
MOST_OWN_CONTROLS = 32
# FF is the query.
HIGHEST_CODE = 0xFE

_CODE = re.compile("(?:0x)?([0-9a-f]{1,2})h?")
_SLOT = re.compile(r"([a-z]) ?([a-z$])(?: ?(?:0x)?([0-9a-f]{2}))?")


def corrected(profile: Profile, corrections: Mapping[str, Correction]) -> Profile:
    """Return a profile with each correction that fits it, and without the others."""
    for key in sorted(corrections):
        # What is stored may be for another generation, or from a later release.
        with suppress(InvalidError, LookupError, TypeError, AttributeError):
            profile = with_correction(profile, key, corrections[key])
    return profile


def with_correction(profile: Profile, key: str, correction: Correction) -> Profile:
    """Return a profile with one correction, or raise."""
    if key == INPUT.key:
        return _with_inputs(profile, correction)
    if key.startswith(OWN):
        own = own_setting(profile, correction["name"], correction["command"])
        if own.key != key:
            raise KeyError(key)
        kind = Choice({}) if "options" in correction else Level()
        added = own.using(_codec(kind, correction))
        others = (x for x in profile.settings if x.key != key)
        return replace(profile, settings=(*others, added))
    if (setting := profile.find(key)) is None:
        raise KeyError(key)
    # The owner's word settles which form the TV has.
    new = replace(setting, codec=_codec(setting.codec, correction), forms=())
    if key == MUTE.key:
        return replace(profile, mute=new)
    settings = (new if x is setting else x for x in profile.settings)
    return replace(profile, settings=tuple(settings))


def own_setting(profile: Profile, name: str, command: str) -> Setting:
    """Return a setting for a command as the manual prints it, if it may be polled."""
    if not (found := _SLOT.fullmatch(" ".join(command.lower().split()))):
        raise InvalidError("invalid_own_command")
    letters, first_byte = found[1] + found[2], found[3] or ""
    key = OWN + f"{letters} {first_byte}".strip().replace(" ", "_")
    prefix = bytes.fromhex(first_byte)
    own = Setting(key, letters, Level(), Rhythm.PER_INPUT, prefix, name=name.strip())
    if not may_poll(own.slot) or letters in profile.unsafe:
        raise InvalidError("forbidden_command", command=own.slot)
    every = (VOLUME, profile.mute, *profile.inputs, *profile.settings)
    others = [x for x in every if x.key != key]
    if any(_overlap(own, x) for x in others):
        raise InvalidError("command_in_use", command=own.slot)
    if sum(x.key.startswith(OWN) for x in others) >= MOST_OWN_CONTROLS:
        raise InvalidError("too_many_controls", limit=MOST_OWN_CONTROLS)
    return own


def read_codes(text: str) -> list[int]:
    """Return the codes in "0x1f", "1F" or "90 91", or raise."""
    found = [_CODE.fullmatch(word) for word in text.lower().replace(",", " ").split()]
    codes = [int(x[1], 16) for x in found if x]
    if not codes or not all(found) or max(codes) > HIGHEST_CODE:
        raise InvalidError("invalid_code", code=text[:16])
    return codes


def codes_of(choice: Choice) -> dict[str, str]:
    """Return a list as the options of a correction."""
    return {name: bytes(choice.codes(name)).hex(" ") for name in choice.options}


def _overlap(one: Setting, other: Setting) -> bool:
    differ = one.prefix and other.prefix and one.prefix != other.prefix
    return one.command == other.command and not differ


def _codec(old: Codec, correction: Correction) -> Codec:
    if isinstance(old, Level):
        return _level(old, correction["min"], correction["max"])
    choice = _choice(correction["options"])
    if isinstance(old, Choice):
        return choice
    if not isinstance(old, Flag) or choice.options.keys() != {"on", "off"}:
        raise InvalidError("needs_on_and_off")
    on, off = choice.options["on"], choice.options["off"]
    further = {code: name == "on" for code, name in choice.aliases.items()}
    return Flag(on, off, {**old.aliases, **further})


def _level(old: Level, low: int, high: int) -> Level:
    """Return a range whose lowest value has the code 00, if it is below zero."""
    if not (isinstance(low, int) and isinstance(high, int) and low < high):
        raise InvalidError("range_backwards")
    zero = max(-low, 0) if old.step == 1 else old.zero
    level = replace(old, low=low, high=high, zero=zero)
    if level.codes(low)[0] < 0 or level.codes(high)[0] > HIGHEST_CODE:
        raise InvalidError("range_too_wide")
    return level


def _choice(options: Mapping[str, str]) -> Choice:
    """Return options in the order of their codes."""
    table = {name: read_codes(text) for name, text in options.items()}
    if not table:
        raise InvalidError("no_options")
    names: dict[int, str] = {}
    for name, codes in table.items():
        for code in codes:
            if (first := names.setdefault(code, name)) != name:
                details = {"one": first, "other": name, "code": f"{code:02x}"}
                raise InvalidError("duplicate_code", **details)
    own = {name: table[name][0] for name in sorted(table, key=table.__getitem__)}
    return Choice(own, {code: x for code, x in names.items() if own[x] != code})


def _with_inputs(profile: Profile, correction: Correction) -> Profile:
    """Give some inputs their codes. An input that had one of those codes goes."""
    command = correction.get("command", profile.inputs[0].command)
    by_command = {table.command: table for table in profile.inputs}
    if correction.get("only"):
        blank = {x.command: x for x in (INPUT, OLD_INPUT)}[command]
        by_command = {command: blank.using(Choice({}, spares=True))}
    table = by_command[command]
    old, new = table.codec, _choice(correction["options"])
    assert isinstance(old, Choice)
    taken = {*new.options.values(), *new.aliases}
    merged = {**old.options, **new.options}.items()
    options = {x: code for x, code in merged if x in new.options or code not in taken}
    aliases = {
        code: name
        for code, name in old.aliases.items()
        if code not in taken and name in options and name not in new.options
    }
    codec = replace(old, options=options, aliases={**aliases, **new.aliases})
    by_command[table.command] = table.using(codec)
    return replace(profile, inputs=tuple(by_command.values()))
