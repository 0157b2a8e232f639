"""Ask a TV the read-only queries that tell generations apart."""

import asyncio
from contextlib import suppress

from ..catalog import settings as s
from ..catalog.setting import Setting
from ..errors import NoReplyError
from ..line.bus import Bus
from ..line.endpoint import REFUSED, Endpoint
from ..line.exchange import Priority

# With the check of the link before it, this keeps the form within 5 s.
TIME_LIMIT = 4.0

# The most telling first, and commands whose replies look alike far apart.
QUERIES = (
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


async def survey(bus: Bus, set_id: int, *, hurry: bool = True) -> dict[str, str]:
    """Return the reply data of each telling query that the TV answers in time."""
    answers: dict[str, str] = {}
    unanswered: list[Setting] = []
    priority = Priority.SEARCH if hurry else Priority.POLL

    async def ask(setting: Setting) -> None:
        try:
            data = await endpoint.read(setting.query(set_id), REFUSED, priority)
        except NoReplyError:
            unanswered.append(setting)
        else:
            if data != REFUSED:
                answers[setting.command] = data

    with Endpoint(bus, set_id) as endpoint, suppress(TimeoutError):
        async with asyncio.timeout(TIME_LIMIT if hurry else None):
            for setting in QUERIES:
                await ask(setting)
            if s.TEMPERATURE.command in answers:  # Signage may know its own name.
                await ask(s.MODEL)
            for setting in tuple(unanswered):
                await ask(setting)
    return answers
