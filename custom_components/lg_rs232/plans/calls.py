"""Let the calls that Home Assistant makes for a scene wait for that scene's plan.

Home Assistant turns a scene into one call for each entity, in any order, and into
several for a media player. The first of them that reaches a TV starts that TV's whole
plan. Each returns when the plan has ended, and sends nothing by itself:

    scene.turn_on        the plan takes its place, and names the calls that are due
    number.set_value     starts it     -> ka 01 01, xb 01 91, mg 01 28
    turn_on              waits for it
    select_source        comes only now, and returns at once

An automation keeps one context for its whole run, so a context identifies no call. A
call belongs to a plan only if it also has the entity and the value that are due, and
each of those is due once. Any other call is a lone one.
"""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from math import inf

from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.async_ import create_eager_task
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..lgtv import PLACE_KEPT_FOR
from .steps import Step

# An entity's ID, and the step that it is called for.
type Call = tuple[str, Step | HomeAssistantError]
type Run = Callable[[], Awaitable[None]]


@dataclass(eq=False)
class _Awaited:
    """The calls that are still due for one plan."""

    context: Context
    calls: set[Call]
    run: Run
    # A call that is due comes at once, or never: the scene may have been refused.
    due_until: float
    task: asyncio.Task[None] | None = None

    async def async_run(self) -> None:
        self.due_until = inf
        try:
            await self.run()
        except BaseException:
            self.calls.clear()
            raise
        # Only the player has calls left, as they follow one another.
        self.calls = {x for x in self.calls if x[0].startswith("media_player.")}
        self.due_until = asyncio.get_running_loop().time() + PLACE_KEPT_FOR


_AWAITED: HassKey[list[_Awaited]] = HassKey(f"{DOMAIN}_plans")


@callback
def async_await_calls(
    hass: HomeAssistant, context: Context, calls: set[Call], run: Run
) -> None:
    """Have the first of these calls `run` a plan, and all of them wait for it."""
    awaited = _Awaited(context, calls, run, hass.loop.time() + PLACE_KEPT_FOR)
    hass.data[_AWAITED] = [*_still_awaited(hass), awaited]


async def async_join_plan(
    hass: HomeAssistant, context: Context | None, call: Call
) -> bool:
    """Wait for the plan that a call belongs to, and tell whether there was one."""
    for awaited in _still_awaited(hass):
        if awaited.context == context and call in awaited.calls:
            awaited.calls.remove(call)
            awaited.task = awaited.task or create_eager_task(awaited.async_run())
            await awaited.task
            return True
    return False


def _still_awaited(hass: HomeAssistant) -> list[_Awaited]:
    now = hass.loop.time()
    return [x for x in hass.data.get(_AWAITED, ()) if x.calls and now < x.due_until]
