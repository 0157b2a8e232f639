"""Do the work of many displays side by side, and gather how each ended."""

import asyncio
from collections.abc import Awaitable, Callable, Collection, Mapping, Sized
import logging
from typing import Any

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import Context, ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.async_ import create_eager_task

from ..const import POWER_KEY
from ..errors import failure, translated
from ..plans.steps import Results, Step, Steps, async_carry_out
from .reports import async_summary, raise_if_mistaken, with_cause
from .targets import Display, async_targets

_LOGGER = logging.getLogger(__name__)

# All displays of a port share its wire. So each step of the whole action adds this much
# to the time limit: a slow exchange, and its share of the polls.
TIME_FOR_A_STEP = 0.15


async def async_side_by_side(
    displays: Collection[Display], work: Callable[[Display], Awaitable[Results]]
) -> dict[Display, Results]:
    """Return when each display has ended. Each starts before the caller yields."""

    async def run(display: Display) -> Results:
        results = await work(display)
        return {key: x and with_cause(display, x) for key, x in results.items()}

    ends = await asyncio.gather(*(create_eager_task(run(x)) for x in displays))
    return dict(zip(displays, ends, strict=True))


async def async_read_each(
    call: ServiceCall, read: Callable[[Display], Awaitable[Any]]
) -> ServiceResponse:
    """Read each target. One that fails is left out, unless all do."""
    displays = await async_targets(call, POLICY_READ)
    found: dict[Display, Any] = {}

    async def attempt(display: Display) -> Results:
        try:
            with translated():
                found[display] = await read(display)
        except HomeAssistantError as error:
            return {"read": error}
        return {"read": None}

    results = await async_side_by_side(displays, attempt)
    if len(found) < len(displays):
        raise_if_mistaken(results)
        error = await async_summary(call.hass, results, "read_failed")
        if not found:
            raise error
        _LOGGER.warning("%s", error)
    return {x.entity_id: found[x] for x in displays if x in found}


def extra_time_for(plans: Mapping[Display, Sized]) -> float:
    """Return how much longer each step may take, as all of these share a line."""
    return TIME_FOR_A_STEP * sum(map(len, plans.values()))


async def async_run_plan(
    display: Display, steps: Steps, context: Context, extra_time: float
) -> Results:
    """Carry out the plan of one display, whichever of its steps fail."""
    if (player := display.player) is None:
        return {k: x for k, x in steps.items() if isinstance(x, HomeAssistantError)}
    player.async_set_context(context)
    coordinator, plan = player.coordinator, player.tv.plan()
    results = await async_carry_out(coordinator, plan, steps, context, extra_time)
    # Silence passes for "off", but a display whose cable is out may well be lit.
    turns_off = steps.get(POWER_KEY) == Step(POWER_KEY, False)
    if turns_off and coordinator.data.responding is False:
        results[POWER_KEY] = failure("not_responding")
    return results
