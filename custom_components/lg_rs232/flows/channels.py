"""The named channels as the lines of a text box: "BBC One = 1"."""

from collections.abc import Mapping
import re

from ..lgtv import InvalidError, Tuner, fold

# The number comes last and holds none of these marks, so a name may hold any of them.
_LINE = re.compile(r"(.*)[=:;\t\uff1d\uff1a](.*)|(.*),(.*)")


def as_text(channels: Mapping[str, str]) -> str:
    """Return what the box starts with."""
    return "\n".join(f"{name} = {number}" for name, number in channels.items())


def from_text(text: str, tuner: Tuner) -> dict[str, str]:
    """Return each name with its number as typed, or raise for the first bad line."""
    channels: dict[str, str] = {}
    taken = set()
    for line in filter(fold, map(str.strip, text.splitlines())):
        found = _LINE.fullmatch(line)
        name, number = (
            (x for x in found.groups() if x is not None) if found else ("", "")
        )
        name, number = " ".join(name.split()), number.strip()
        if not fold(name):
            raise InvalidError("channel_line", line=line)
        try:
            tuner.request(1, number)
        except InvalidError as err:
            raise InvalidError("channel_number", line=line) from err
        if fold(name) in taken:
            raise InvalidError("duplicate_channel", line=line)
        taken.add(fold(name))
        channels[name] = number
    return channels
