"""Carry out the plans of many displays side by side, and gather how each ended."""

import asyncio
from collections.abc import Mapping

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.async_ import create_eager_task

from ..const import POWER_KEY
from ..errors import failure
from ..plans.steps import Results, Step, Steps, async_carry_out
from .reports import with_cause
from .targets import Display

# All displays of a port share its wire. So each step of the whole action adds this much
# to the time limit: a slow exchange, and its share of the polls.
TIME_FOR_A_STEP = 0.15


async def async_carry_out_all(
    plans: Mapping[Display, Steps], context: Context
) -> dict[Display, Results]:
    """Return when each display has ended, whichever of them fail."""
    extra_time = TIME_FOR_A_STEP * sum(map(len, plans.values()))
    work = [
        create_eager_task(_async_run(display, steps, context, extra_time))
        for display, steps in plans.items()
    ]
    return dict(zip(plans, await asyncio.gather(*work), strict=True))


async def _async_run(
    display: Display, steps: Steps, context: Context, extra_time: float
) -> Results:
    if (player := display.player) is None:
        return {k: x for k, x in steps.items() if isinstance(x, HomeAssistantError)}
    player.async_set_context(context)
    coordinator, plan = player.coordinator, player.tv.plan()
    results = await async_carry_out(coordinator, plan, steps, context, extra_time)
    # Silence passes for "off", but a display whose cable is out may well be lit.
    turns_off = steps.get(POWER_KEY) == Step(POWER_KEY, False)
    if turns_off and coordinator.data.responding is False:
        results[POWER_KEY] = failure("not_responding")
    return {key: error and with_cause(display, error) for key, error in results.items()}
