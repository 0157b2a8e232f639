"""One display of each generation of signage, and a monitor."""

from .models import CINEMA_ZOOM, COMMON, HDMI, Model, Table, up_to

_SIGNAGE: Table = {
    **COMMON,
    "dd": up_to(0xFF, 0),
    "di": (range(1, 0xE2), 1),
    "dv": up_to(1, 1),
    "dj": up_to(1, 0),
}
_FROM_2012: Table = {
    **_SIGNAGE,
    **dict.fromkeys(("jm", "jn", "jo"), up_to(0xFE, 0xC0)),
    "mg": up_to(0x64, 0x50),
    "xu": (range(0x70, 0xD3), 0xA1),
    "dy": ((1, 2, 3, 4, 5, 7), 1),
    "tr": up_to(2, 0),
    "fw": up_to(1, 0),
    "mi": up_to(2, 0),
    "fg": up_to(1, 0),
    "mn": up_to(3, 0),
    "fh": up_to(0xFA, 0),
    "to": up_to(2, 0),
}
_READOUTS = {
    "dn": "20",
    "dl": "1c2a",
    "fy": "912KCAB4C123",
    "fz": "041350",
    "dw": "01",
    "dp": "01",
}
_MONITOR_INPUTS = (*HDMI, 0xC0, 0xE0)

DISPLAYS = {
    "signage_m": Model(
        name="M4716C",
        settings={
            **_SIGNAGE,
            "kb": ((2, 4, 5, 6, 7, 8, 9), 8),
            "kc": ((1, 2, 4, 6, 7, 9), 2),
            "ku": up_to(3, 0),
            "jp": ((1, 2, 4, 8), 8),
        },
        actions=("ju", "mc"),
        readouts=_READOUTS,
        rgb_input=0,
    ),
    "signage": Model(
        name="55LS75A",
        settings={
            **_FROM_2012,
            "kc": ((1, 2, 4, 6, 9, *CINEMA_ZOOM), 2),
            "jq": up_to(5, 0),
            "jp": ((2, 4, 8), 8),
            "dx": ((0, 1, 2, 3, 4, 5, 6, 8, 0x11), 1),
            "xb": (bytes.fromhex("20 40 60 70 80 90 91 92 a0 a1 a2 c0 c2 d0 e0"), 0xA0),
        },
        actions=("mc",),
        readouts={**_READOUTS, "fv": b"55LS75A-5B".hex(), "sv 02": "0201"},
    ),
    "signage_2018": Model(
        name="75UH5F",
        settings={
            **_FROM_2012,
            "kc": ((2, 6), 2),
            "kk": up_to(0x32, 0x19),
            "jq": up_to(4, 0),
            "jp": ((2, 4, 8, 0x90, 0x91), 8),
            "dx": ((0, 1, 2, 3, 4, 5, 8, 0x11, 0x12), 1),
            "sn 0c": up_to(5, 0),
            "sn aa": up_to(2, 1),
            "sn ae": up_to(2, 2),
            "sn c1": up_to(1, 1),
            "mn": up_to(1, 0),
            "fj": ((0, 2, 4, 5, 6, 7), 0),
            "xb": (bytes.fromhex("20 70 80 90 91 a0 a1 a6 98 a8 c0 d0 c3 e0"), 0xA0),
        },
        actions=("mc",),
        readouts={
            **_READOUTS,
            "fv": b"75UH5F-HJ".hex(),
            "sv 02": "0201",
            "sv 03": "0300",
            "sv 10": "1007",
            "tz": "01",
        },
        timers=True,
    ),
    "pc_monitor": Model(
        name="43UD79",
        settings={
            **{
                name: COMMON[name]
                for name in ("kd", "ke", "kf", "kg", "kh", "kk", "km")
            },
            **dict.fromkeys(("xb", "xc", "xd", "xe"), (_MONITOR_INPUTS, 0x90)),
            **dict.fromkeys(("jw", "jy", "jz"), up_to(0x64, 0x32)),
            "kn": ((0, 1, 2, 3, 4, 5, 6, 9), 0),
            "xf": up_to(2, 0),
            "ku": up_to(4, 3),
            "dx": ((0, 2, 4, 5, 7, 8, 9, 0x0A, 0x0B, 0x0C, 0x13, 0x14), 0),
            # Super resolution, response time and brightness stabilisation.
            "mc": up_to(3, 3),
            "mg": up_to(3, 1),
            "mb": up_to(1, 0),
        },
        actions=(),
    ),
    # No one manual was seen whole: this joins the PW1500's list and the HECTO's values.
    "projector": Model(
        name="PW1500",
        settings={
            **COMMON,
            "kk": up_to(0x32, 0x19),
            "kc": ((1, 2, 4, 6, 9, *range(0x10, 0x20)), 2),
            "xb": (bytes.fromhex("00 01 10 11 20 40 60 90 91 92"), 0x90),
            "ku": up_to(4, 1),
            "nm": up_to(1, 0),
            "np": up_to(2, 0),
        },
        tune_bytes=(6,),
        on_keys=(0xAD,),
        off_keys=(0xAD,),
    ),
}
