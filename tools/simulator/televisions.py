"""One TV of each generation."""

from dataclasses import replace

from .models import (
    CINEMA_ZOOM,
    COMMON,
    HDMI,
    LCD,
    STANDARD_INPUTS,
    TONE,
    Model,
    Table,
    up_to,
)

_OLD_PLASMA: Table = {**COMMON, **TONE, "ku": up_to(3, 0), "jq": up_to(1, 0)}
_OLD_EUROPEAN_PLASMA: Table = {
    **_OLD_PLASMA,
    **dict.fromkeys(("kv", "kw", "k$"), up_to(0x50, 0x28)),
    "jp": up_to(3, 0),
    "jr": (range(0x01, 0xFF), 2),
    "js": ((1, 2, 3), 2),
}

TELEVISIONS = {
    "eu_2006": Model(
        name="42PC1RV",
        settings={
            **_OLD_EUROPEAN_PLASMA,
            "kc": (range(1, 9), 2),
            "ke": up_to(1, 0),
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
            **dict.fromkeys(("kv", "kw", "k$"), up_to(0x28, 0x14)),
            "kc": ((1, 2, 3, 4, 5, 6, 9, *CINEMA_ZOOM), 2),
            "jp": ((1, 2, 4, 8), 8),
            "xb": (STANDARD_INPUTS, 0x90),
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
            **LCD,
            **TONE,
            "kc": ((1, 2, 4, 6, 7, 9, 0x0B, *CINEMA_ZOOM), 2),
            "jp": ((1, 2, 4, 8, 0x20), 8),
            "xb": ((*STANDARD_INPUTS, 0x22), 0x90),
        },
        tune_bytes=(3,),
        tune_echo=1,
    ),
    "us_2009": Model(
        name="55LW9800",
        settings={**LCD, **TONE, "kc": ((1, 2, 4, 6, 9, *CINEMA_ZOOM), 2)},
        tune_bytes=(6,),
    ),
    "monitor_tv": Model(
        name="M1950D",
        settings={
            **LCD,
            **TONE,
            "kc": ((1, 2, 4, 6, 7, 9, *CINEMA_ZOOM), 2),
            "jq": ((0, 1, 2, 3, 5), 0),
        },
        tune_bytes=(3,),
        tune_echo=1,
    ),
    "commercial": Model(
        name="43US670H",
        settings={
            **LCD,
            "kc": ((1, 2, 4, 6, 9, 0x0C, *CINEMA_ZOOM), 2),
            "kk": up_to(0x32, 0x19),
        },
        tune_bytes=(3, 6),
    ),
    "webos": Model(
        name="OLED65W7",
        settings={
            **LCD,
            **TONE,
            "kc": ((1, 2, 4, 5, 6, 7, 9, 0x0B, 0x0C, *CINEMA_ZOOM), 2),
            "kk": up_to(0x32, 0x19),
            "xb": ((*STANDARD_INPUTS, 0x02), 0x90),
        },
        tune_bytes=(3, 6),
    ),
    "early": Model(
        name="DU-50PX10",
        # Here jq 01 starts a white wash.
        settings={
            **COMMON,
            **TONE,
            "kb": up_to(9, 1),
            "kc": up_to(3, 1),
            "jp": up_to(2, 0),
            "jq": up_to(1, 0),
            "ku": up_to(2, 1),
        },
        actions=("mc",),
        tune_bytes=(4,),
    ),
    "eu_2008": Model(
        name="42PG69",
        settings={
            **_OLD_EUROPEAN_PLASMA,
            "kc": ((1, 2, 4, 5, 6, 7, 9), 2),
            "xb": ((0x00, 0x10, 0x20, 0x21, 0x22, 0x40, 0x41, 0x60, *HDMI), 0x90),
        },
        readouts={"kz": "02"},
        tune_bytes=(3,),
        tune_echo=1,
    ),
    "plasma_2012": Model(
        name="60PA6500",
        settings={
            **{name: row for name, row in LCD.items() if name != "mg"},
            **TONE,
            "kc": ((1, 2, 4, 6, 7, 9, 0x0B, *CINEMA_ZOOM), 2),
            "kk": up_to(0x32, 0x19),
            "jp": ((2, 8, 0x20), 8),
        },
        tune_bytes=(3, 6),
    ),
}
TELEVISIONS["export_2006"] = replace(
    TELEVISIONS["eu_2006"],
    name="42PC1RR",
    settings={
        **TELEVISIONS["eu_2006"].settings,
        "kc": ((1, 2, 3, 4, 6, 7, 8), 2),
        "ke": up_to(1, 1),
    },
    actions=("ju", "mb", "mc"),
    muted=0x00,
)

# No real set: one that differs from its table, as an owner's may. It has other aspect
# ratios, HDMI 2 at 51, and three commands that the table lacks.
ODD_TV = replace(
    TELEVISIONS["eu_2009"],
    settings={
        **TELEVISIONS["eu_2009"].settings,
        "kc": ((0, 1, 3), 3),
        "xb": ((0x00, 0x20, 0x90, 0x51), 0x90),
        "kp": up_to(2, 1),
        "du": up_to(1, 0),
        "sn 87": up_to(4, 4),
    },
)
