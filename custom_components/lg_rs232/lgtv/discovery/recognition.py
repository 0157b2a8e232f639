"""Choose a profile from a TV's model number, its answers and the country. No I/O.

Only OK is evidence: NG and silence mean "not now". So a profile is ruled out by an
answer that its own tables cannot explain, and never by a missing one.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum, auto
import re

from ..catalog import settings as s
from ..catalog.channels import TunerKind, kind_in
from ..catalog.models import Model
from ..catalog.profile import Profile
from ..catalog.profiles import PROFILES
from .survey import QUERIES

# Answers that rule nothing out, and yet point somewhere: the profiles, a pattern for
# each answer that has to be there, and the commands that must have none.
_HINTS = (
    ("signage_2018", "d[nl]=, xu=[7-9a-d].", ""),
    ("signage_m", "d[nl]=, ku=", "xu"),
    ("pc_monitor", "mg=0?[0-3]$, ku=", "xu kz dn jp kv"),
    ("early", "kb=, jp=0?[0-2]$", "xb kz"),
    ("eu_2007", "xb=[35]., kz=", "dn dl"),
    ("eu_2008 export_2006 eu_2006", "xb=9., kz=", "dn dl"),
    # A few TVs of 2009 have a color preset too, but it is far likelier an older one.
    ("us_2007 eu_2007 eu_2006 eu_2008 export_2006 early", "ku=", "xu dn dl"),
)
# An entry may have got another profile only because these were not on offer.
LATER_PROFILES = frozenset(
    {
        "early",
        "export_2006",
        "eu_2008",
        "plasma_2012",
        "pc_monitor",
        "projector",
        "signage_m",
        "signage_2018",
    }
)


class Basis(StrEnum):
    """What a suggestion rests on."""

    NUMBER = auto()
    # The number was sold in both regions, as two generations.
    NUMBER_AND_COUNTRY = auto()
    REUSED_NUMBER = auto()
    AGAINST_NUMBER = auto()
    ANSWERS = auto()
    SEVERAL = auto()
    COUNTRY = auto()
    NONE = auto()


@dataclass(frozen=True, slots=True)
class Recognition:
    """What is known of a TV's generation."""

    # The profiles that no answer rules out, the suggested one first.
    fitting: tuple[str, ...]
    # Those of them that the number or the answers point to.
    likely: frozenset[str]
    basis: Basis
    # The keys of the settings whose answers ruled other profiles out.
    evidence: tuple[str, ...]
    # The profiles that the display's own name points to.
    by_own_name: tuple[str, ...] = ()

    def beats(self, profile: str) -> bool:
        """Tell whether the answers show that the suggestion is better than this."""
        if self.fitting[0] in self.by_own_name:
            return profile not in self.by_own_name
        later = profile not in LATER_PROFILES and self.fitting[0] in LATER_PROFILES
        return profile not in self.fitting or (later and profile not in self.likely)


def recognise(
    answers: Mapping[str, str], country: str | None, model: Model
) -> Recognition:
    """Rank the profiles: by what rules them out, the number, hints, and the region."""
    against = {name: _unexplained(x, answers) for name, x in PROFILES.items()}
    fewest = min(map(len, against.values()))
    fitting = [name for name in PROFILES if len(against[name]) == fewest]
    own = Model.read(str(s.MODEL.decode(answers.get(s.MODEL.command, "")) or ""))
    by_own_name = tuple(own.profiles(None))
    # A number that was typed may be that of the display that this one has replaced.
    typed = any(x in (by_own_name or PROFILES) for x in model.profiles(None))
    model = model if typed else own
    region = model.tuner or kind_in(country)
    named, hinted = model.profiles(region), _hinted(answers)

    def doubt(name: str) -> tuple[bool, bool]:
        # Among the old TVs, mute differs; and a TV is more often heard than muted.
        muted = PROFILES[name].mute.decode(answers.get(s.MUTE.command, ""))
        return name not in hinted, bool(muted) and s.COLOR_PRESET.command in answers

    def rank(name: str) -> tuple[object, ...]:
        return [*named, name].index(name), doubt(name), _foreign(name, region)

    fitting.sort(key=rank)
    best = fitting[0]
    likely = {x for x in fitting if x in named or doubt(x) <= doubt(best)}
    telling = set().union(*against.values()) - against[best]
    evidence = tuple(dict.fromkeys(q.key for q in QUERIES if q.command in telling))
    if named and not typed:
        basis, evidence = Basis.ANSWERS, (s.MODEL.key,)
    elif named:
        left = len(likely.intersection(named))
        basis = (Basis.AGAINST_NUMBER, Basis.NUMBER, Basis.REUSED_NUMBER)[left]
        anywhere = {name for kind in TunerKind for name in model.profiles(kind)}
        if basis is Basis.NUMBER and len(anywhere.intersection(fitting)) > 1:
            basis = Basis.NUMBER_AND_COUNTRY
    elif evidence:
        basis = Basis.ANSWERS if len(likely) == 1 else Basis.SEVERAL
    else:
        basis = Basis.COUNTRY if country else Basis.NONE
    return Recognition(tuple(fitting), frozenset(likely), basis, evidence, by_own_name)


def _unexplained(profile: Profile, answers: Mapping[str, str]) -> set[str]:
    settings = (*profile.settings, *profile.inputs, profile.mute)
    return {
        command
        for command, data in answers.items()
        if command not in profile.unused
        and all(
            x.shown_by(data).decode(data) is None
            for x in settings
            if x.command == command
        )
    }


def _hinted(answers: Mapping[str, str]) -> list[str]:
    lines = [f"{command}={data.lower()}" for command, data in answers.items()]
    for names, patterns, absent in _HINTS:
        there = (any(re.match(x, line) for line in lines) for x in patterns.split(", "))
        if all(there) and answers.keys().isdisjoint(absent.split()):
            return names.split()
    return []


def _foreign(name: str, region: TunerKind | None) -> bool:
    profile = PROFILES[name]
    kind = profile.tuner.kind if profile.tuner else TunerKind.DVB
    return profile.regional and region not in (None, kind)
