"""One set of each generation: the data that it takes, and what it starts with."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

# For each command, the data that a write may carry and the value when new.
type Table = Mapping[str, tuple[Collection[int], int]]


@dataclass(frozen=True, kw_only=True)
class Model:
    """What a manual says of one set."""

    name: str
    settings: Table
    # The xb code of the input that each kb code selects.
    old_inputs: Mapping[int, int] = field(default_factory=dict)
    actions: Collection[str] = ("ju", "mb", "mc")
    # Reply data for what cannot be written, by command and the data before FF.
    readouts: Mapping[str, str] = field(default_factory=dict)
    # How many data bytes ma takes, and how many of them the reply repeats.
    tune_bytes: Collection[int] = ()
    tune_echo: int = 6
    muted: int = 0x00
    rgb_input: int = 0x60


def _to(highest: int, start: int) -> tuple[range, int]:
    return range(highest + 1), start


_CINEMA_ZOOM = range(0x10, 0x20)
_HDMI = (0x90, 0x91, 0x92, 0x93)
_STANDARD_INPUTS = (0x00, 0x01, 0x10, 0x11, 0x20, 0x21, 0x40, 0x41, 0x60, *_HDMI)

_COMMON: Table = {
    "kd": _to(1, 0),
    "ke": _to(1, 1),
    "kf": _to(0x64, 0x0C),
    "kg": _to(0x64, 0x55),
    "kh": _to(0x64, 0x32),
    "ki": _to(0x64, 0x3C),
    "kj": _to(0x64, 0x32),
    "kk": _to(0x64, 0x46),
    "kl": _to(1, 1),
    "km": _to(1, 0),
    "kt": _to(0x64, 0x32),
}
_TONE: Table = {"kr": _to(0x64, 0x32), "ks": _to(0x64, 0x32)}
_OLD_PLASMA: Table = {**_COMMON, **_TONE, "ku": _to(3, 0), "jq": _to(1, 0)}
_OLD_EUROPEAN_PLASMA: Table = {
    **_OLD_PLASMA,
    **dict.fromkeys(("kv", "kw", "k$"), _to(0x50, 0x28)),
    "jp": _to(3, 0),
    "jr": (range(0x01, 0xFF), 2),
    "js": ((1, 2, 3), 2),
}
_LCD: Table = {
    **_COMMON,
    "kd": ((0x00, 0x01, 0x10), 0),
    "mg": _to(0x64, 0x50),
    "xu": _to(0x64, 0x32),
    "jq": _to(5, 0),
    "xb": (_STANDARD_INPUTS, 0x90),
}

MODELS = {
    "eu_2006": Model(
        name="42PC1RV",
        settings={
            **_OLD_EUROPEAN_PLASMA,
            "kc": (range(1, 9), 2),
            "ke": _to(1, 0),
            "xb": ((0x10, 0x20, 0x21, 0x22, 0x23, 0x40, 0x41, 0x60, 0x90), 0x90),
        },
        old_inputs=dict(
            enumerate((0x10, 0x20, 0x21, 0x21, 0x22, 0x23, 0x40, 0x60, 0x90))
        ),
        actions=("ju", "mc"),
        readouts={"kz": "02"},
        muted=0x01,
    ),
    "eu_2007": Model(
        name="60PF95",
        settings={
            **_OLD_EUROPEAN_PLASMA,
            "kc": (range(1, 10), 2),
            "xb": ((0x00, 0x10, 0x20, 0x21, 0x22, 0x30, 0x40, 0x50, 0x51, 0x52), 0x50),
        },
        old_inputs=dict(
            enumerate((0x00, 0x10, 0x20, 0x21, 0x22, 0x30, 0x40, 0x50, 0x51, 0x52))
        ),
        readouts={"kz": "03"},
        tune_bytes=(3,),
        tune_echo=1,
        rgb_input=0x40,
    ),
    "us_2007": Model(
        name="50PC5D",
        settings={
            **_OLD_PLASMA,
            **dict.fromkeys(("kv", "kw", "k$"), _to(0x28, 0x14)),
            "kc": ((1, 2, 3, 4, 5, 6, 9, *_CINEMA_ZOOM), 2),
            "jp": ((1, 2, 4, 8), 8),
            "xb": (_STANDARD_INPUTS, 0x90),
        },
        old_inputs=dict(
            enumerate((0x00, 0x10, 0x20, 0x21, 0x40, 0x41, 0x60, 0x60, 0x90, 0x91))
        ),
        tune_bytes=(6,),
        tune_echo=5,
    ),
    "eu_2009": Model(
        name="50PK350",
        settings={
            **_LCD,
            **_TONE,
            "kc": ((1, 2, 4, 6, 7, 9, *_CINEMA_ZOOM), 2),
            "jp": ((1, 2, 4, 8, 0x20), 8),
            "xb": ((*_STANDARD_INPUTS, 0x22), 0x90),
        },
        tune_bytes=(3,),
        tune_echo=1,
    ),
    "us_2009": Model(
        name="55LW9800",
        settings={**_LCD, **_TONE, "kc": ((1, 2, 4, 6, 9, *_CINEMA_ZOOM), 2)},
        tune_bytes=(6,),
    ),
    "monitor_tv": Model(
        name="M1950D",
        settings={
            **_LCD,
            **_TONE,
            "kc": ((1, 2, 4, 6, 7, 9, *_CINEMA_ZOOM), 2),
            "jq": ((0, 1, 2, 3, 5), 0),
        },
        tune_bytes=(3,),
        tune_echo=1,
    ),
    "commercial": Model(
        name="43US670H",
        settings={
            **_LCD,
            "kc": ((1, 2, 4, 6, 9, 0x0C, *_CINEMA_ZOOM), 2),
            "kk": _to(0x32, 0x19),
        },
        actions=("mb", "mc"),
        tune_bytes=(3, 6),
    ),
    "webos": Model(
        name="OLED65W7",
        settings={
            **_LCD,
            **_TONE,
            "kc": ((1, 2, 4, 5, 6, 7, 9, 0x0B, *_CINEMA_ZOOM), 2),
            "kk": _to(0x32, 0x19),
            "xb": ((*_STANDARD_INPUTS, 0x02), 0x90),
        },
        tune_bytes=(3, 6),
    ),
    "signage": Model(
        name="75UH5F",
        settings={
            **_LCD,
            "kc": ((2, 6), 2),
            "kd": _to(1, 0),
            "xu": (range(0x70, 0xD3), 0xA1),
            "jp": ((2, 4, 8), 8),
            "dx": ((0, 1, 2, 3, 4, 5, 6, 8, 0x11), 1),
            "dy": ((1, 2, 3, 4, 5, 7), 1),
            "xb": (
                bytes.fromhex("20 40 60 70 80 90 91 92 a0 a1 a2 c0 c2 d0 e0"),
                0xA0,
            ),
        },
        actions=("mc",),
        readouts={
            "dn": "20",
            "dl": "1c2a",
            "fv": b"75UH5F-HJ".hex(),
            "fy": "912KCAB4C123",
            "fz": "041350",
            "sv 02": "0201",
        },
    ),
}
