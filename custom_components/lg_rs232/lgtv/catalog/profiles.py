"""Every generation, and how one is fitted to a single TV."""

from collections.abc import Mapping
from dataclasses import replace
import re

from .channels import TunerKind, kind_in
from .codecs import Choice
from .corrections import Correction, codes_of, corrected
from .displays import DISPLAYS
from .models import Model
from .profile import GAINS, ISM_BITS, ISM_NUMBERED, Profile
from .projectors import PROJECTORS
from .setting import Setting
from .settings import ASPECT_RATIO, in_order
from .televisions import TELEVISIONS

# Where a TV's answers fit several profiles, the first of them is suggested.
PROFILES = TELEVISIONS | DISPLAYS | PROJECTORS

_MUTE_AT_01 = {"mute": {"options": {"on": "01", "off": "00"}}}
_MUTE_AT_00 = {"mute": {"options": {"on": "00", "off": "01"}}}


def _gains(middle: int) -> dict[str, Correction]:
    return {gain.key: {"min": -middle, "max": middle} for gain in GAINS}


def _like(setting: Setting) -> dict[str, Correction]:
    assert isinstance(setting.codec, Choice)
    return {setting.key: {"options": codes_of(setting.codec)}}


def _inputs(
    command: str, codes: Mapping[str, str], *, only: bool = False
) -> dict[str, Correction]:
    return {"input": {"command": command, "options": codes, "only": only}}


_LB4D = {"RGB": "06", "HDMI 1": "07", "HDMI 2": "08", "HDMI 3": "09"}
_LX2R_INPUTS = {
    "Analog": "10",
    "Video 1": "20",
    "S-Video": "30",
    "Component 1": "40",
    "Component 2": "41",
    "DVI": "50 51 60 61",
    "HDMI 1": "91 90",
}
_LX2R_ASPECTS = ASPECT_RATIO.using(
    in_order("4_3 16_9 14_9 zoom spectacle full original")
)
_LX2R = _like(_LX2R_ASPECTS) | _inputs("xb", _LX2R_INPUTS, only=True)

# TVs whose own manual departs from their profile, by what follows their size.
_CORRECTIONS: tuple[tuple[str, str, Mapping[str, Correction]], ...] = (
    ("us_2007", "LX[12]D|PB4D|PX5D", _MUTE_AT_01),
    ("us_2007", "LC7D|PY3DF", _gains(100)),
    ("us_2007", "LB4D", _inputs("kb", _LB4D)),
    ("eu_2006", "LX2R", {**_LX2R, **_MUTE_AT_00}),
    ("eu_2008", "LB5RT", _like(ISM_BITS) | _gains(30)),
    ("eu_2008", "LG70ER", _like(ISM_BITS)),
    ("eu_2008", "PG69(?![0-9])", _like(ISM_NUMBERED)),
    ("signage_m", "M4210N", _inputs("xb", {"RGB": "01 06", "DVI": "08"}, only=True)),
)


def fit(
    name: str, model: Model, country: str | None, kind: TunerKind | None
) -> Profile:
    """Return a profile as it holds for one TV. `kind` is its owner's word."""
    profile = PROFILES[name]
    for generation, start, corrections in _CORRECTIONS:
        if generation == name and re.match(start, model.series):
            profile = corrected(profile, corrections)
    if (tuner := profile.tuner) is None:
        return profile
    if kind is None and not profile.regional:
        kind = model.tuner or kind_in(country)
    tuner = replace(tuner, kind=kind or tuner.kind)
    if name == "eu_2008" and model.analog_only:
        tuner = replace(tuner, dvb_sources=("analog",), isdb_sources=())
    if tuner.kind is TunerKind.ISDB and profile.japanese_inputs:
        profile = replace(profile, inputs=profile.japanese_inputs)
    return replace(profile, tuner=tuner if tuner.sources else None)
