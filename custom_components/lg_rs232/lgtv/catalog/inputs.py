"""The input tables of each generation, and the names that a user gives to inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
import re

from ..errors import InvalidError
from .codecs import Choice
from .names import fold
from .settings import INPUT, OLD_INPUT, Setting

TUNER_INPUTS = frozenset({"Antenna", "Cable", "Satellite", "Analog", "Analog Cable"})

# The manuals' own names, which the built-in lg_tv_rs232 uses too.
_SYNONYMS = {
    "dtv": "Antenna",
    "dtvantenna": "Antenna",
    "dtvcable": "Cable",
    "analogantenna": "Analog",
    "analogue": "Analog",
    "av1": "Video 1",
    "av2": "Video 2",
    "av3": "Video 3",
    "rgbpc": "RGB",
}


def _ports(kind: str, first: int, count: int) -> dict[str, int]:
    return {f"{kind} {port + 1}": first + port for port in range(count)}


def _standard(tuners: Mapping[str, int], videos: int, hdmis: int) -> Setting:
    options = {
        **tuners,
        **_ports("Video", 0x20, videos),
        **_ports("Component", 0x40, 2),
        "RGB": 0x60,
        **_ports("HDMI", 0x90, hdmis),
    }
    # European manuals of 2010-13 list 7x, 8x, 9x and Ax all as HDMI.
    aliases = {
        code: name
        for first in (0x70, 0x80, 0xA0)
        for name, code in _ports("HDMI", first, hdmis).items()
    }
    return INPUT.using(Choice(options, aliases))


_TUNERS = {"Antenna": 0x00, "Cable": 0x01, "Analog": 0x10, "Analog Cable": 0x11}

STANDARD = (_standard(_TUNERS, videos=2, hdmis=4),)
EU_2009 = (_standard(_TUNERS, videos=3, hdmis=4),)
WEBOS = (_standard(_TUNERS | {"Satellite": 0x02}, videos=2, hdmis=4),)
US_2007 = (
    *STANDARD,
    OLD_INPUT.using(
        Choice(
            {
                "Antenna": 0,
                "Analog": 1,
                **_ports("Video", 2, 2),
                **_ports("Component", 4, 2),
                "RGB": 7,
                **_ports("HDMI", 8, 2),
            },
            {6: "RGB"},
        )
    ),
)
# No source gives the 42PC1RV's table: xb is presumed standard, kb is the 42PC1RR's.
EU_2006 = (
    _standard({"Analog": 0x10}, videos=4, hdmis=1),
    OLD_INPUT.using(
        Choice(
            {
                "Analog": 0,
                **_ports("Video", 1, 2),
                "S-Video": 3,
                "Video 3": 4,
                "Video 4": 5,
                "Component 1": 6,
                "RGB": 7,
                "HDMI 1": 8,
            }
        )
    ),
)
EU_2007 = (
    INPUT.using(
        Choice(
            {
                "Antenna": 0x00,
                "Analog": 0x10,
                **_ports("Video", 0x20, 3),
                "Component 1": 0x30,
                "RGB": 0x40,
                **_ports("HDMI", 0x50, 3),
            }
        )
    ),
    OLD_INPUT.using(
        Choice(
            {
                "Antenna": 0,
                "Analog": 1,
                **_ports("Video", 2, 3),
                "Component 1": 5,
                "RGB": 6,
                **_ports("HDMI", 7, 3),
            }
        )
    ),
)
# Signage has two codes for each digital input: one for TV timings, one for PC timings.
SIGNAGE = (
    INPUT.using(
        Choice(
            {
                "Video 1": 0x20,
                "Component 1": 0x40,
                "RGB": 0x60,
                "DVI": 0x80,
                **_ports("HDMI", 0x90, 3),
                "DisplayPort": 0xC0,
                "Media Player": 0xE0,
            },
            {
                0x70: "DVI",
                0xA0: "HDMI 1",
                0xA1: "HDMI 2",
                0xA2: "HDMI 3",
                0xD0: "DisplayPort",
            },
        )
    ),
    OLD_INPUT.using(
        Choice(
            {"Video 1": 2, **_ports("Component", 4, 2), "RGB": 7, "HDMI 1": 8},
            {6: "RGB", 9: "HDMI 1"},
        )
    ),
)


def _with(table: Setting, extra: Mapping[str, int]) -> Choice:
    assert isinstance(table.codec, Choice)
    return replace(table.codec, options={**table.options, **extra})


def _code(text: str) -> int | None:
    found = re.fullmatch("(?:0x)?(?!ff)([0-9a-f]{2})h?", fold(text))
    return int(found[1], 16) if found else None


class Inputs:
    """A set's inputs. Each has an ID: its standard name, or a code such as `0xc2`."""

    def __init__(
        self, tables: Sequence[Setting], chosen: Mapping[str, str] | None = None
    ) -> None:
        """Take a profile's tables, and the user's name for each input to show."""
        chosen = chosen or {}
        extra = {key: code for key in chosen if (code := _code(key)) is not None}
        self.settings = tuple(table.using(_with(table, extra)) for table in tables)
        self.ids = list(dict.fromkeys(key for s in self.settings for key in s.options))
        # A choice that was made under another profile may name inputs that are gone.
        self.shown = {key: name for key, name in chosen.items() if key in self.ids} or {
            key: key for key in self.ids
        }
        self._by_name = {
            **{synonym: key for synonym, key in _SYNONYMS.items() if key in self.ids},
            **{fold(key): key for key in self.ids},
            **{fold(name): key for key, name in self.shown.items()},
        }

    def find(self, name: str) -> str:
        """Return the ID of the input with this name, the user's or the standard one."""
        if (key := self._by_name.get(fold(name))) is None:
            raise InvalidError(
                "unknown_source", source=name, sources=", ".join(self.shown.values())
            )
        return key

    def find_or_add(self, text: str) -> str:
        """Return the ID for an input's name, or for its code in hex."""
        if (code := _code(text)) is None:
            return self.find(text)
        options = self.settings[0].options
        known = (key for key, value in options.items() if value == code)
        return next(known, f"0x{code:02x}")
