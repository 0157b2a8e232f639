"""Projectors as one table. It holds only what some manual shows. Data only."""

from dataclasses import replace

from . import inputs, settings as s
from .channels import Tuner, TunerKind
from .codecs import Level
from .keys import KEYS
from .profile import CINEMA_ZOOM, CORE, SHARPNESS_TO_50, Profile, aspects, choice

# These codes are those of the PH300's infrared remote.
_AS_ON_A_TV = (
    "channel_up channel_down volume_up volume_down mute 0 1 2 3 4 5 6 7 8 9 dash"
    " up down left right ok back menu quick_menu info favorite red green yellow blue"
)
_REMOTE = {name: KEYS[name] for name in _AS_ON_A_TV.split()}

PROJECTORS = {
    "projector": Profile(
        settings=(
            *CORE,
            # The manuals disagree on the scale, so a high reading widens it.
            replace(SHARPNESS_TO_50, forms=((range(101), Level()),)),
            aspects("just_scan", full=0x08, **CINEMA_ZOOM),
            choice(replace(s.BLACK_LEVEL, command="nm", prefix=b""), low=0, high=1),
            choice(
                replace(s.ENERGY_SAVING, command="np"), minimum=0, medium=1, maximum=2
            ),
        ),
        inputs=inputs.PROJECTOR,
        actions=(s.AUTO_CONFIGURE, s.CHANNEL_ADD, s.CHANNEL_SKIP),
        tuner=Tuner(TunerKind.ATSC),
        regional=True,
        remote=_REMOTE | {"power": 0xAD, "input": 0xEF},
        unused=("ku",),
    ),
}
