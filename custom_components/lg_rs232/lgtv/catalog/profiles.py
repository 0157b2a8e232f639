"""Every generation, and how one is fitted to a single TV."""

from dataclasses import replace
import re

from . import inputs, settings as s
from .channels import TunerKind, kind_in
from .displays import DISPLAYS
from .models import Model
from .profile import GAINS, ISM_BITS, ISM_NUMBERED, Profile
from .televisions import TELEVISIONS

# Where a TV's answers fit several profiles, the first of them is suggested.
PROFILES = TELEVISIONS | DISPLAYS

_US_2007, _EU_2008 = PROFILES["us_2007"], PROFILES["eu_2008"]
_EU_2008_BITS = _EU_2008.using(ISM_BITS.codec, s.ISM_METHOD)

# TVs whose own manual departs from their profile, by what follows their size.
_EXCEPTIONS = (
    ("us_2007", "LX[12]D|PB4D|PX5D", replace(_US_2007, mute=s.INVERTED_MUTE)),
    ("us_2007", "LC7D|PY3DF", _US_2007.using(s.around(100), *GAINS)),
    ("us_2007", "LB4D", replace(_US_2007, inputs=inputs.US_LB4D)),
    ("eu_2008", "LB5RT", _EU_2008_BITS.using(s.around(30), *GAINS)),
    ("eu_2008", "LG70ER", _EU_2008_BITS),
    ("eu_2008", "PG69(?![0-9])", _EU_2008.using(ISM_NUMBERED.codec, s.ISM_METHOD)),
    ("signage_m", "M4210N", replace(PROFILES["signage_m"], inputs=inputs.M4210N)),
)


def fit(
    name: str, model: Model, country: str | None, kind: TunerKind | None
) -> Profile:
    """Return a profile as it holds for one TV. `kind` is its owner's word."""
    own = (
        x
        for of, start, x in _EXCEPTIONS
        if of == name and re.match(start, model.series)
    )
    profile = next(own, PROFILES[name])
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
