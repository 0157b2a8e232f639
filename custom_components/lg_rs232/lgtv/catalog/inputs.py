"""The input tables of each generation."""

from collections.abc import Mapping

from .codecs import Choice
from .setting import Setting
from .settings import INPUT, OLD_INPUT

TUNER_INPUTS = frozenset(
    {"Antenna", "Cable", "Satellite", "CS1", "CS2", "Analog", "Analog Cable"}
)


def _ports(kind: str, first: int, count: int) -> dict[str, int]:
    return {f"{kind} {port + 1}": first + port for port in range(count)}


def _standard(
    tuners: Mapping[str, int], videos: int, hdmis: int, **more: int
) -> Setting:
    options = {
        **tuners,
        **_ports("Video", 0x20, videos),
        **_ports("Component", 0x40, 2),
        "RGB": 0x60,
        **more,
        **_ports("HDMI", 0x90, hdmis),
    }
    # European manuals of 2010-13 list 7x, 8x, 9x and Ax all as HDMI.
    aliases = {
        code: name
        for first in (0x70, 0x80, 0xA0)
        for name, code in _ports("HDMI", first, hdmis).items()
    }
    # RGB with a TV's timings on the 37LC2RR, and a third input on some American TVs.
    rare = {0x42: "Component 3"} if hdmis > 1 else {0x50: "RGB"}
    return INPUT.using(Choice(options, aliases | rare))


def _old(names: str) -> Setting:
    """Return a table whose codes count from 00. Of two, an input is sent its last."""
    by_code = dict(enumerate(names.split(", ")))
    return OLD_INPUT.using(Choice({x: code for code, x in by_code.items()}, by_code))


_TUNERS = {"Antenna": 0x00, "Cable": 0x01, "Analog": 0x10, "Analog Cable": 0x11}

STANDARD = (_standard(_TUNERS, videos=2, hdmis=4),)
EU_2009 = (_standard(_TUNERS, videos=3, hdmis=4),)
EU_2008 = (_standard({"Antenna": 0x00, "Analog": 0x10}, videos=3, hdmis=4),)
MONITOR_TV = (_standard(_TUNERS, videos=2, hdmis=4, DVI=0x80),)
# These TVs share no table, so their owners add inputs by code.
EARLY = (OLD_INPUT,)
WEBOS = (_standard(_TUNERS | {"Satellite": 0x02}, videos=2, hdmis=4),)
_JAPANESE_TUNERS = {"Satellite": 0x02, "CS1": 0x03, "CS2": 0x04}
WEBOS_IN_JAPAN = (_standard(_TUNERS | _JAPANESE_TUNERS, videos=2, hdmis=4),)
_OLD_AMERICAN = "Antenna, Analog, Video 1, Video 2, Component 1, Component 2"
US_2007 = (*STANDARD, _old(f"{_OLD_AMERICAN}, RGB, RGB, HDMI 1, HDMI 2"))
# No source gives the 42PC1RV's table: xb is presumed standard, kb is the 42PC1RR's.
EU_2006 = (
    _standard({"Analog": 0x10}, videos=4, hdmis=1),
    _old(
        "Analog, Video 1, Video 2, S-Video, Video 3, Video 4, Component 1, RGB, HDMI 1"
    ),
)
_EU_2007 = {"Antenna": 0x00, "Analog": 0x10} | _ports("Video", 0x20, 3)
_EU_2007 |= {"Component 1": 0x30, "RGB": 0x40} | _ports("HDMI", 0x50, 3)
EU_2007 = (INPUT.using(Choice(_EU_2007)), _old(", ".join(_EU_2007)))


def _spares(command: Setting, codes: Mapping[str, str]) -> Setting:
    """Take each input's codes in hex, in the order in which to try them."""
    table = {name: bytes.fromhex(text) for name, text in codes.items()}
    options = {name: each[0] for name, each in table.items()}
    aliases = {code: name for name, each in table.items() for code in each[1:]}
    return command.using(Choice(options, aliases, spares=True))


# A digital input has a code for TV timings and one for PC timings, and further pairs
# on models where it shares its socket with another.
_SIGNAGE = {
    "Video 1": "20",
    "Component 1": "40",
    "RGB": "60",
    "DVI": "80 70 95 a5",
    "HDMI 1": "90 a0",
    "HDMI 2": "91 a1 99 a9",
    "HDMI 3": "92 a2 96 a6 97 a7 c2 d2",
    "DisplayPort": "c0 d0 c1 d1",
    "Media Player": "e0",
}
SIGNAGE_M = (
    _spares(
        OLD_INPUT,
        {
            "Video 1": "02",
            "Component 1": "04",
            "Component 2": "05",
            "RGB": "07 06",
            "HDMI 1": "08 09",
        },
    ),
)
SIGNAGE = (_spares(INPUT, _SIGNAGE), *SIGNAGE_M)
SIGNAGE_2018 = (_spares(INPUT, _SIGNAGE | {"OPS": "98 a8", "HDBaseT": "c3 d3"}),)
PC_MONITOR = (
    INPUT.using(Choice(_ports("HDMI", 0x90, 4) | {"DisplayPort": 0xC0, "USB-C": 0xE0})),
)
_PROJECTOR = _TUNERS | {"Video 1": 0x20, "Component 1": 0x40, "RGB": 0x60}
PROJECTOR = (INPUT.using(Choice(_PROJECTOR | _ports("HDMI", 0x90, 3))),)
