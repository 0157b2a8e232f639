"""The named channels as the lines of a text box: "BBC One = 1"."""

from collections.abc import Mapping
import re

from ..const import LONGEST_NAME, MOST_CHANNELS
from ..lgtv import InvalidError, Tuner, fold

# The number comes last and holds none of these marks, so a name may hold any of them.
_LINE = re.compile(r"(.*)[=:;\t\uff1d\uff1a](.*)|(.*),(.*)")
# Room for the longest name, its number, and spaces that line a table up.
LONGEST_LINE = 4 * LONGEST_NAME


def as_text(channels: Mapping[str, str]) -> str:
    """Return what the box starts with."""
    return "\n".join(f"{name} = {number}" for name, number in channels.items())


def from_text(text: str, tuner: Tuner) -> dict[str, str]:
    """Return each name with its number as typed, or raise for the first bad line."""
    channels: dict[str, str] = {}
    taken = set()
    lines = [line for line in map(str.strip, text.splitlines()) if line]
    if len(lines) > MOST_CHANNELS:
        raise InvalidError("too_many_channels", limit=MOST_CHANNELS)
    for line in lines:
        if len(line) > LONGEST_LINE:
            raise _too_long(line)
        if not fold(line):
            continue
        found = _LINE.fullmatch(line)
        name, number = (
            (x for x in found.groups() if x is not None) if found else ("", "")
        )
        name, number = " ".join(name.split()), number.strip()
        if not fold(name):
            raise InvalidError("channel_line", line=line)
        if len(name) > LONGEST_NAME:
            raise _too_long(line)
        try:
            tuner.request(1, number)
        except InvalidError as err:
            raise InvalidError("channel_number", line=line) from err
        if fold(name) in taken:
            raise InvalidError("duplicate_channel", line=line)
        taken.add(fold(name))
        channels[name] = number
    return channels


def _too_long(line: str) -> InvalidError:
    start = f"{line[:LONGEST_NAME]}…"
    return InvalidError("channel_name_too_long", limit=LONGEST_NAME, line=start)
