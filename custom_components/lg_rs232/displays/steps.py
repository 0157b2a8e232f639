"""Put several steps on one display's queue at once, and gather how each ended.

All steps are queued before the first goes out. So a later call, by whatever route,
comes after all of them, and the last call wins. The queue sends them in the order of a
scene.
"""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.async_ import create_eager_task

from ..const import INPUT_KEY
from ..errors import failure
from .reports import Results, is_general, with_cause
from .targets import Display

# All displays of a port share its wire. So each step of the whole action adds this much
# to the time limit: a slow exchange, and its share of the polls.
TIME_FOR_A_STEP = 0.15


@dataclass(frozen=True)
class Step:
    """One thing to do."""

    run: Callable[[], Awaitable[object]]
    # It is left out if the input fails, as it would change another input's picture.
    needs_input: bool = False


# An error stands for a step that cannot even be tried.
type Plan = Mapping[str, Step | HomeAssistantError]


async def async_carry_out(
    plans: Mapping[Display, Plan], context: Context
) -> dict[Display, Results]:
    """Carry out each display's plan, side by side."""
    extra_time = TIME_FOR_A_STEP * sum(map(len, plans.values()))
    work = [
        create_eager_task(_Run(display, plan).async_run(context, extra_time))
        for display, plan in plans.items()
    ]
    return dict(zip(plans, await asyncio.gather(*work), strict=True))


class _Run:
    """The plan of one display, while it is carried out."""

    def __init__(self, display: Display, plan: Plan) -> None:
        self._display = display
        self._plan = plan
        self._errors: dict[str, HomeAssistantError] = {}
        self._tasks: dict[str, asyncio.Task[None]] = {}

    async def async_run(self, context: Context, extra_time: float) -> Results:
        if player := self._display.player:
            player.async_set_context(context)
            player.tv.expect_more_calls(extra_time)
        async with asyncio.TaskGroup() as group:
            for key, step in self._plan.items():
                if isinstance(step, HomeAssistantError):
                    self._fail(key, step)
                elif key not in self._errors:
                    attempt = self._async_attempt(key, step)
                    self._tasks[key] = group.create_task(attempt, eager_start=True)
        return {key: self._errors.get(key) for key in self._plan}

    async def _async_attempt(self, key: str, step: Step) -> None:
        try:
            await step.run()
        except HomeAssistantError as error:
            self._fail(key, with_cause(self._display, error))

    def _fail(self, key: str, error: HomeAssistantError) -> None:
        """Fail a step. If it is the input, withdraw the steps that need that."""
        self._errors[key] = error
        if key != INPUT_KEY:
            return
        reason = error if is_general(error) else failure("needs_input")
        for other, step in self._plan.items():
            if isinstance(step, Step) and step.needs_input:
                self._errors.setdefault(other, reason)
                if other in self._tasks:
                    self._tasks[other].cancel()
