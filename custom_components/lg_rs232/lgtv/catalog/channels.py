"""Turn a channel number into the data of the tune command."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
import re
from unicodedata import normalize

from ..errors import InvalidError
from ..line.frames import HEX, Request
from .names import fold, nearest

TUNE_COMMAND = "ma"


class TunerKind(StrEnum):
    """The layouts of the tune command."""

    DVB = "dvb"  # Three bytes: Europe, most of Asia, Colombia.
    ATSC = "atsc"  # Six bytes: the Americas, Korea.
    ISDB = "isdb"  # Six bytes: Japan.


_DVB_SOURCES = {
    "digital": 0x10,
    "analog": 0x00,
    "radio": 0x20,
    "cable": 0x90,
    "cable_analog": 0x80,
    "cable_radio": 0xA0,
    "satellite": 0x40,
    "satellite_radio": 0x50,
}
_ATSC_SOURCES = {"digital": 0x22, "analog": 0x00, "cable": 0x26, "cable_analog": 0x01}
_ISDB_SOURCES = {"digital": 0x02, "satellite": 0x07, "cs1": 0x08, "cs2": 0x09}
_ATSC_ONE_PART = 0x40
_ATSC_ANALOG_RANGE = {"analog": (2, 69), "cable_analog": (1, 125)}
_HIGHEST_DIGITAL = 9999

SOURCES = tuple(_DVB_SOURCES | _ISDB_SOURCES)
TERRESTRIAL = SOURCES[:3]
ATSC_ANALOG = tuple(_ATSC_ANALOG_RANGE)

_ATSC_COUNTRIES = re.compile(
    "AG|AR|AS|BB|BM|BO|BR|BS|BZ|CA|CL|CR|DM|DO|EC|GD|GT|GU|HN|JM|KR|KY|MP|MX|NI|PE|PR"
    "|PY|SR|SV|TT|US|UY|VE|VI"
)
_CHANNEL = re.compile(
    r"([0-9]{1,5})(?:(?: *[-.,\u2010-\u2015\u2212] *| +)([0-9]{1,5}))?"
)


def number_of(channel: str, names: Mapping[str, str]) -> str:
    """Return the number of a channel that may be given by its name."""
    if (channel := channel.strip()) in names:
        return names[channel]
    if _CHANNEL.fullmatch(normalize("NFKC", channel)):
        return channel
    numbers = {fold(name): number for name, number in names.items()}
    if names and fold(channel) not in numbers:
        raise InvalidError(
            "unknown_channel", channel=channel, nearest=nearest(channel, names)
        )
    return numbers.get(fold(channel), channel)


def kind_in(country: str | None) -> TunerKind | None:
    """Return the kind of tuner in TVs that are sold in a country."""
    if country is None:
        return None
    if country == "JP":  # Latin America has ISDB too, but takes the layout of ATSC.
        return TunerKind.ISDB
    return TunerKind.ATSC if _ATSC_COUNTRIES.fullmatch(country) else TunerKind.DVB


@dataclass(frozen=True, slots=True)
class Tuner:
    """What a TV can tune to, in each of the layouts."""

    kind: TunerKind
    dvb_sources: tuple[str, ...] = tuple(_DVB_SOURCES)
    highest_analog: int = 99
    atsc_sources: tuple[str, ...] = tuple(_ATSC_SOURCES)
    isdb_sources: tuple[str, ...] = tuple(_ISDB_SOURCES)

    @property
    def sources(self) -> tuple[str, ...]:
        """Return the kinds of channel, the usual one first."""
        return {
            TunerKind.DVB: self.dvb_sources,
            TunerKind.ATSC: self.atsc_sources,
            TunerKind.ISDB: self.isdb_sources,
        }[self.kind]

    def request(self, set_id: int, channel: str, source: str | None = None) -> Request:
        """Return the request that tunes to "47", "9-1" or "9.1"."""
        found = _CHANNEL.fullmatch(normalize("NFKC", channel).strip())
        if not found:
            raise InvalidError("invalid_channel", channel=channel)
        major, minor = int(found[1]), int(found[2] or 0)
        source = self.sources[0] if source is None else _source(source, self.sources)
        layouts = {
            TunerKind.DVB: self._dvb,
            TunerKind.ATSC: _atsc,
            TunerKind.ISDB: _isdb,
        }
        data = layouts[self.kind](major, minor, source)
        # TVs repeat one, five or all of the bytes, so any data is an acknowledgement.
        return Request(TUNE_COMMAND, set_id, data, f"({HEX})?")

    def _dvb(self, number: int, minor: int, source: str) -> bytes:
        highest = self.highest_analog if "analog" in source else _HIGHEST_DIGITAL
        _check_whole(number, minor, 0, highest)
        return number.to_bytes(2) + bytes([_DVB_SOURCES[source]])


def _atsc(major: int, minor: int, source: str) -> bytes:
    flags = _ATSC_SOURCES[source]
    if source in _ATSC_ANALOG_RANGE:
        _check_whole(major, minor, *_ATSC_ANALOG_RANGE[source])
        return bytes([major, 0, 0, 0, 0, flags])
    _check_range(major, 1, _HIGHEST_DIGITAL)
    _check_range(minor, 0, _HIGHEST_DIGITAL)
    if not minor and source == "cable":
        flags |= _ATSC_ONE_PART
    elif not minor:
        minor = 1  # A broadcast channel always has two parts, and "5" means 5-1.
    return b"\0" + major.to_bytes(2) + minor.to_bytes(2) + bytes([flags])


def _isdb(major: int, branch: int, source: str) -> bytes:
    if source == "digital":
        _check_range(major, 1, _HIGHEST_DIGITAL)
        _check_range(branch, 0, _HIGHEST_DIGITAL)
    else:
        _check_whole(major, branch, 1, _HIGHEST_DIGITAL)
    return (
        b"\0" + major.to_bytes(2) + branch.to_bytes(2) + bytes([_ISDB_SOURCES[source]])
    )


def _check_whole(number: int, minor: int, low: int, high: int) -> None:
    if minor:
        raise InvalidError("two_part_channel", channel=f"{number}-{minor}")
    _check_range(number, low, high)


def _check_range(number: int, low: int, high: int) -> None:
    if not low <= number <= high:
        raise InvalidError("channel_out_of_range", channel=number, low=low, high=high)


def _source(text: str, sources: tuple[str, ...]) -> str:
    """Match a source in either word order and spelling; "digital" may be left out."""
    folded = fold(text).replace("analogue", "analog")
    for source in sources:
        words = source.split("_") if "_" in source else [source, "digital"]
        if folded in (fold(source), "".join(words), "".join(reversed(words))):
            return source
    raise InvalidError(
        "unknown_channel_source", source=text, sources=", ".join(sources)
    )
