"""Tell a set's generation from its answers to read-only queries.

Only OK is evidence: NG and silence mean "not now". So a profile is ruled out by an
answer that its own tables cannot explain, and never by a missing one.
"""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from ..catalog import settings as s
from ..catalog.channels import TunerKind, kind_in
from ..catalog.profiles import PROFILES, Profile
from ..catalog.settings import Setting
from ..errors import NoReplyError
from ..line.bus import Bus, Priority
from ..line.endpoint import REFUSED, Endpoint

# With the check of the link before it, this keeps the form within 5 s.
TIME_LIMIT = 4.0

# The most telling first, and commands whose replies look alike far apart.
_QUERIES = (
    s.COLOR_TEMPERATURE,
    s.TEMPERATURE,
    s.INPUT,
    s.ISM_METHOD,
    s.COLOR_PRESET,
    s.LAST_POWER_OFF,
    s.HOURS,
    s.RED,
    s.BACKLIGHT,
    s.ORBITER_PERIOD,
    s.ENERGY_SAVING,
    s.SHARPNESS,
    s.OLD_INPUT,
    s.MUTE,
)


@dataclass(frozen=True, slots=True)
class Recognition:
    """The profiles that fit a set best, the suggested one first."""

    fitting: tuple[str, ...]
    # The keys of the settings whose answers ruled other profiles out.
    evidence: tuple[str, ...]


async def survey(bus: Bus, set_id: int) -> dict[str, str]:
    """Return the reply data of each telling query that the set answers in time."""
    answers: dict[str, str] = {}
    unanswered: list[Setting] = []

    async def ask(setting: Setting) -> None:
        try:
            data = await endpoint.read(setting.query(set_id), REFUSED, Priority.CHECK)
        except NoReplyError:
            unanswered.append(setting)
        else:
            if data != REFUSED:
                answers[setting.command] = data

    with Endpoint(bus, set_id) as endpoint, suppress(TimeoutError):
        async with asyncio.timeout(TIME_LIMIT):
            for setting in _QUERIES:
                await ask(setting)
            for setting in tuple(unanswered):
                await ask(setting)
    return answers


def recognise(answers: Mapping[str, str], country: str | None) -> Recognition:
    """Rank the profiles by the answers. The country only breaks ties."""
    against = {
        name: _unexplained(profile, answers) for name, profile in PROFILES.items()
    }
    fewest = min(against.values(), key=len)
    american = kind_in(country) is TunerKind.ATSC

    def doubt(name: str) -> tuple[bool, bool]:
        profile = PROFILES[name]
        made_for_america = bool(profile.tuner and profile.tuner.kind is TunerKind.ATSC)
        foreign = bool(country) and profile.regional and made_for_america != american
        # Among the old sets, mute differs; and a set is more often heard than muted.
        muted = profile.mute.decode(answers.get(s.MUTE.command, ""))
        return foreign, bool(muted) and s.COLOR_PRESET.command in answers

    fitting = [name for name in PROFILES if len(against[name]) == len(fewest)]
    # A display is signage by its answers, never by default.
    fitting.sort(key=lambda name: (name == "signage", doubt(name)))
    telling = set().union(*against.values()) - against[fitting[0]]
    evidence = dict.fromkeys(q.key for q in _QUERIES if q.command in telling)
    return Recognition(tuple(fitting), tuple(evidence))


def _unexplained(profile: Profile, answers: Mapping[str, str]) -> set[str]:
    settings = (*profile.settings, *profile.inputs, profile.mute)
    return {
        command
        for command, data in answers.items()
        if all(x.command != command or x.decode(data) is None for x in settings)
    }
