"""The named channels as the lines of a text box, and the checks of what is typed."""

from collections.abc import Mapping

from ..const import LONGEST_NAME, MOST_CHANNELS
from ..lgtv import ANTENNA, InvalidError, Tuner, fold
from .channel_lists import read_list, too_long


def as_text(channels: Mapping[str, str], sources: Mapping[str, str]) -> str:
    """Return what the box starts with: "MBC 1 = 18 satellite"."""
    lines = (f"{name} = {x} {sources.get(name, '')}" for name, x in channels.items())
    return "\n".join(line.rstrip() for line in lines)


def from_text(text: str, tuner: Tuner) -> tuple[dict[str, str], dict[str, str]]:
    """Return each name's number as typed, and the tuners that are named; or raise."""
    channels: dict[str, str] = {}
    sources: dict[str, str] = {}
    taken = set()
    for name, number, source, line in read_list(text):
        if len(channels) == MOST_CHANNELS:
            raise InvalidError("too_many_channels", limit=MOST_CHANNELS)
        if len(name) > LONGEST_NAME:
            raise too_long(line)
        if source not in (None, ANTENNA, *tuner.sources):
            raise InvalidError(
                "channel_tuner", line=line, sources=", ".join(tuner.sources)
            )
        try:
            tuner.check(number, source)
        except InvalidError as err:
            raise InvalidError("channel_number", line=line) from err
        is_repeat = (channels.get(name), sources.get(name)) == (number, source)
        if fold(name) in taken and not is_repeat:
            raise InvalidError("duplicate_channel", line=line)
        taken.add(fold(name))
        channels[name] = number
        if source:
            sources[name] = source
    return channels, sources
