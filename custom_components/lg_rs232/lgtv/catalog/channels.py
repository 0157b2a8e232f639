"""Turn a channel number into the data of the tune command."""

from collections.abc import Mapping
from contextlib import suppress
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
# Stands for a TV's usual kind of channel, which is analog on an old one.
ANTENNA = "antenna"

# The input that shows each kind of channel. An input's usual kind comes first.
_INPUTS = {
    "digital": "Antenna",
    "radio": "Antenna",
    "analog": "Analog",
    "cable": "Cable",
    "cable_radio": "Cable",
    "cable_analog": "Analog Cable",
    "satellite": "Satellite",
    "satellite_radio": "Satellite",
    "cs1": "CS1",
    "cs2": "CS2",
}
# A number that no analog channel can have is a digital one on the same wire.
_DIGITAL_TWINS = {"analog": "digital", "cable_analog": "cable"}
# What lists and people call each kind, folded.
_OTHER_WORDS = {
    ANTENNA: "antenna aerial terrestrial antenne antena",
    "digital": "dtv dvbt dvbt2",
    "cable": "dvbc kabel câble cavo",
    "satellite": "sat dvbs dvbs2 bs satellit satélite satelliet",
}

_ATSC_COUNTRIES = re.compile(
    "AG|AR|AS|BB|BM|BO|BR|BS|BZ|CA|CL|CR|DM|DO|EC|GD|GT|GU|HN|JM|KR|KY|MP|MX|NI|PE|PR"
    "|PY|SR|SV|TT|US|UY|VE|VI"
)
_CHANNEL = re.compile(
    r"([0-9]{1,5})(?:(?: *[-.,\u2010-\u2015\u2212] *| +)([0-9]{1,5}))?"
)


def is_number(text: str) -> bool:
    """Tell whether a text has the form of a channel number."""
    return _CHANNEL.fullmatch(normalize("NFKC", text).strip()) is not None


def name_of(channel: str, names: Mapping[str, str]) -> str | None:
    """Return the name in a list that a text stands for, or None if it is a number."""
    if (channel := channel.strip()) in names:
        return channel
    if is_number(channel) or not names:
        return None
    if name := {fold(name): name for name in names}.get(fold(channel)):
        return name
    if not any(character.isalpha() for character in channel):
        return None  # A faulty number, such as "12-", is no misspelt name.
    raise InvalidError(
        "unknown_channel", channel=channel, nearest=nearest(channel, names)
    )


def source_named(text: str) -> str | None:
    """Return a kind of channel, in either word order. "Digital" may be left out."""
    return _BY_WORD.get(fold(text).replace("analogue", "analog"))


def input_for(source: str) -> str:
    """Return the input that shows a kind of channel."""
    return _INPUTS[source]


def _spellings(source: str) -> list[str]:
    words = source.split("_") if "_" in source else [source, "digital"]
    others = _OTHER_WORDS.get(source, "").split()
    return [fold(source), "".join(words), "".join(reversed(words)), *others]


_BY_WORD = {word: x for x in (*SOURCES, ANTENNA) for word in _spellings(x)}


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

    def find_source(self, text: str | None) -> str:
        """Return the kind of channel that a text names, or the usual one."""
        source = ANTENNA if text is None else source_named(text)
        if source == ANTENNA:
            return self.sources[0]
        if source not in self.sources:
            known = ", ".join(self.sources)
            raise InvalidError("unknown_channel_source", source=text, sources=known)
        return source

    def source_on(self, input_: str | None, channel: str) -> str:
        """Return the kind of channel that a number means on one of the tuner inputs."""
        source = next(
            (x for x in self.sources if _INPUTS[x] == input_), self.sources[0]
        )
        twin = _DIGITAL_TWINS.get(source)
        return (
            twin if twin in self.sources and not self._has(channel, source) else source
        )

    def name_for(
        self,
        channel: str,
        source: str,
        numbers: Mapping[str, str],
        sources: Mapping[str, str],
    ) -> str | None:
        """Return the first name in a list that tunes to the same as a channel."""
        wanted = self.request(1, channel, source)
        usual = self.source_on(input_for(source), channel)
        for name, number in numbers.items():
            with suppress(InvalidError):
                if self.request(1, number, sources.get(name, usual)) == wanted:
                    return name
        return None

    def check(self, channel: str, source: str | None) -> None:
        """Raise unless a number exists in this kind of channel, or else in any."""
        if source is not None or not any(self._has(channel, x) for x in self.sources):
            self.request(1, channel, source)

    def request(self, set_id: int, channel: str, source: str | None = None) -> Request:
        """Return the request that tunes to "47", "9-1" or "9.1"."""
        found = _CHANNEL.fullmatch(normalize("NFKC", channel).strip())
        if not found:
            raise InvalidError("invalid_channel", channel=channel)
        major, minor = int(found[1]), int(found[2] or 0)
        source = self.find_source(source)
        layouts = {
            TunerKind.DVB: self._dvb,
            TunerKind.ATSC: _atsc,
            TunerKind.ISDB: _isdb,
        }
        data = layouts[self.kind](major, minor, source)
        # TVs repeat one, five or all of the bytes, so any data is an acknowledgement.
        return Request(TUNE_COMMAND, set_id, data, f"({HEX})?")

    def _has(self, channel: str, source: str) -> bool:
        try:
            self.request(1, channel, source)
        except InvalidError:
            return False
        return True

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
