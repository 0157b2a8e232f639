"""Give one TV one value, or the several values of a plan.

A scene, an action for an area, `apply_settings` and `set_wall` all end here. The TV's
queue puts a plan's steps in order. This file sends the receiver its share, and tells
what became of each step.
"""

import asyncio
from collections.abc import Awaitable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.async_ import create_eager_task

from ..const import INPUT_KEY, MUTE_KEY, POWER_KEY, VOLUME_KEY
from ..coordinator import LgCoordinator
from ..errors import failure, translated
from ..lgtv import (
    FULL_VOLUME,
    Done,
    InvalidError,
    LgError,
    Outcome,
    Plan,
    PowerError,
    RefusedError,
    Tv,
    Wish,
)
from ..triggers.listeners import async_caller


@dataclass(frozen=True)
class Step:
    """One value for one TV. Two steps are equal if they ask for the same."""

    key: str
    # A volume is in percent, and may have a fraction for a receiver.
    wish: Wish | float
    # The message for an NG, and what that calls the control or the input.
    refusal: str = field(default="refused", compare=False)
    label: str = field(default="", compare=False)
    # Whether a volume or mute is the receiver's. None: it is while the receiver is on.
    for_receiver: bool | None = field(default=None, compare=False)


# An error stands for a step that cannot even be tried.
type Steps = Mapping[str, Step | HomeAssistantError]
# Why each step failed, or None if the TV has it. One that was replaced is left out.
type Results = dict[str, HomeAssistantError | None]


def input_step(tv: Tv, name: str) -> Step:
    """Return the step to an input, by any of its names; or raise."""
    with translated():
        return Step(INPUT_KEY, tv.find_source(name), "refused_input", name)


async def async_take_step(
    coordinator: LgCoordinator, step: Step, context: Context | None, who: str
) -> None:
    """Carry out a lone call, or raise. `who` is the entity that was called."""
    if _is_receivers(coordinator, step):
        await _async_tell_receiver(coordinator, step, context)
        return
    if error := _errors_in(coordinator, {step.key: step}).get(step.key):
        raise error
    caller = async_caller(coordinator, who, context) if step.key == POWER_KEY else None
    with _explained(coordinator, step):
        await coordinator.tv.ask(step.key, _for_tv(step), caller)


async def async_carry_out(
    coordinator: LgCoordinator,
    plan: Plan,
    steps: Steps,
    context: Context,
    extra_time: float = 0,
) -> Results:
    """Carry out a plan to its end, whichever of its steps fail."""
    errors = _errors_in(coordinator, steps)
    usable = [x for k, x in steps.items() if isinstance(x, Step) and k not in errors]
    ours = {x.key: x for x in usable if not _is_receivers(coordinator, x)}
    caller = async_caller(coordinator, None, context)
    ends = plan.start({k: _for_tv(x) for k, x in ours.items()}, caller, extra_time)
    own_input = ours[INPUT_KEY].wish if INPUT_KEY in ours else None
    work = {
        key: create_eager_task(
            _async_see_through(coordinator, ours[key], end, own_input)
        )
        for key, end in ends.items()
    }
    work |= {
        x.key: create_eager_task(_async_tell_receiver(coordinator, x, context))
        for x in usable
        if x.key not in ours
    }
    results: Results = {}
    await asyncio.gather(*work.values(), return_exceptions=True)
    for key, task in work.items():
        try:
            if task.result():
                results[key] = None
        except HomeAssistantError as error:
            results[key] = error
    return results | errors


def _errors_in(
    coordinator: LgCoordinator, steps: Steps
) -> dict[str, HomeAssistantError]:
    """Return the steps that cannot be tried. Without its input, no picture can."""
    errors = {k: x for k, x in steps.items() if isinstance(x, HomeAssistantError)}
    likelier = coordinator.likelier_profile
    for setting in coordinator.tv.profile.settings:
        if not isinstance(step := steps.get(setting.key), Step):
            continue
        if INPUT_KEY in errors and setting.belongs_to_input:
            errors[setting.key] = failure("needs_input")
        elif likelier and not setting.name:
            codec = coordinator.data.controls.get(setting.key, setting.codec)
            with suppress(InvalidError):  # The TV says what is wrong with the value.
                if not likelier.agrees_on(setting.using(codec), _for_tv(step)):
                    errors[setting.key] = failure("other_generation")
    return errors


async def _async_see_through(
    coordinator: LgCoordinator, step: Step, end: Awaitable[Done], own_input: object
) -> bool:
    """Wait for a step, and tell whether the TV took it or was seen to have it."""

    def has(value: object) -> bool:
        is_elsewhere = own_input not in (None, coordinator.data.input)
        return value == step.wish and not is_elsewhere

    with _explained(coordinator, step):
        try:
            done = await end
        except RefusedError:
            # Energy saving, say, locks the backlight, which may have the value anyway.
            with suppress(LgError):
                is_setting = step.key in coordinator.data.controls
                if is_setting and has(await coordinator.tv.read(step.key)):
                    return True
            raise
    data = coordinator.data
    shown = {**data.values, POWER_KEY: data.is_on, INPUT_KEY: data.input}
    return done.outcome is not Outcome.SUPERSEDED or has(shown.get(step.key))


@contextmanager
def _explained(coordinator: LgCoordinator, step: Step) -> Iterator[None]:
    with translated(step.refusal, control=step.label, input=step.label):
        try:
            yield
        except PowerError as err:
            data = coordinator.data
            if data.answered or data.responding is not None:
                raise
            raise failure("never_answered", set_id=coordinator.tv.set_id) from err


def _for_tv(step: Step) -> Wish:
    return round(step.wish) if isinstance(step.wish, float) else step.wish


def _is_receivers(coordinator: LgCoordinator, step: Step) -> bool:
    if step.for_receiver is not None:
        return step.for_receiver
    return step.key in (VOLUME_KEY, MUTE_KEY) and coordinator.receiver.is_on


async def _async_tell_receiver(
    coordinator: LgCoordinator, step: Step, context: Context | None
) -> bool:
    assert isinstance(step.wish, int | float)
    receiver, waits = coordinator.receiver, step.for_receiver is True
    if step.key == MUTE_KEY:
        await receiver.async_mute(bool(step.wish), context, waits=waits)
    else:
        await receiver.async_set_volume(step.wish / FULL_VOLUME, context, waits=waits)
    return True
