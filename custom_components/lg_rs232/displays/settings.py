"""The actions `get_settings` and `apply_settings`.

Each display makes its own plan from the same settings, as their generations and their
names for inputs may differ. What fits no display is a mistake, and nothing is sent.
What fits only some is the failure of the others.

LG keeps a picture for each input. So a copy fails for a display that is on another
input than its source, unless it is given an input too.
"""

from collections.abc import Awaitable, Collection, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NamedTuple

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError

from ..const import INPUT_KEY, MUTE_KEY, POWER_KEY, VOLUME_KEY
from ..errors import failure, invalid, translated
from ..lgtv import FULL_VOLUME, PROFILES, Codec, Flag, InvalidError, Level, Tv, nearest
from ..permissions import async_check_rights
from ..plans.steps import Results, Step, Steps, input_step
from .reports import async_report, async_summary, with_cause
from .side_by_side import (
    async_read_each,
    async_run_plan,
    async_side_by_side,
    extra_time_for,
)
from .targets import Display, async_display, async_targets
from .values import as_state, read_keys, read_value

if TYPE_CHECKING:
    from ..media_player import LgMediaPlayer

CONF_COPY_FROM = "copy_from"
CONF_EVERYTHING = "everything"
CONF_SETTINGS = "settings"

_SETTINGS = {
    x.key: x
    for profile in PROFILES.values()
    for x in profile.settings
    if not x.is_measurement
}
# The values that each of these takes, and the message for an NG.
_OF_THE_PLAYER: dict[str, tuple[Codec, str]] = {
    POWER_KEY: (Flag(), "refused"),
    VOLUME_KEY: (Level(0, FULL_VOLUME), "refused_volume"),
    MUTE_KEY: (Flag(), "refused_mute"),
}
_POWER_ON = Step(POWER_KEY, True)
KEYS = (*_OF_THE_PLAYER, INPUT_KEY, *(k for k, x in _SETTINGS.items() if x.writable))


class _Copy(NamedTuple):
    """The settings of the display to copy from, and the input that they are for."""

    settings: Mapping[str, object] = {}
    input: str | None = None


async def async_get_settings(call: ServiceCall) -> ServiceResponse:
    """Read each display now."""
    everything = call.data[CONF_EVERYTHING]
    return await async_read_each(
        call, lambda x: _async_read(x.live_player.tv, everything=everything)
    )


async def async_apply_settings(call: ServiceCall) -> ServiceResponse:
    """Write settings to each display, and only then tell which have failed."""
    displays = await async_targets(call)
    given = _given_for_each(call.data.get(CONF_SETTINGS, {}), displays)
    if CONF_COPY_FROM not in call.data and not any(given.values()):
        raise invalid("no_settings")
    _check({x: _plan(x, each, is_trial=True) for x, each in given.items()})
    copy = await _async_copy(call) if CONF_COPY_FROM in call.data else _Copy()
    wanted = {display: {**copy.settings, **each} for display, each in given.items()}
    extra_time = extra_time_for(wanted)

    async def work(display: Display) -> Results:
        def run(steps: Steps) -> Awaitable[Results]:
            return async_run_plan(display, steps, call.context, extra_time)

        settings = wanted[display]
        results: Results = {}
        needs_input = bool(copy.settings) and INPUT_KEY not in settings
        untold = _untold_scales(display, settings)
        if display.player and (needs_input or untold):
            # Only a display that is on can be asked.
            if _plan(display, settings).get(POWER_KEY) == _POWER_ON:
                del settings[POWER_KEY]
                results = await run({POWER_KEY: _POWER_ON})
            try:
                await _async_read_first(
                    display.player.tv, untold, copy if needs_input else None
                )
            except HomeAssistantError as error:
                return results | dict.fromkeys(_in_order(settings), error)
        return results | await run(_plan(display, settings))

    results = await async_side_by_side(displays, work)
    return await async_report(call, results, "apply_failed")


def _untold_scales(display: Display, keys: Collection[str]) -> list[str]:
    """Return the settings whose scale varies, and that a display has yet to tell."""
    if (player := display.player) is None:
        return []
    varying = (x.key for x in player.tv.profile.settings if x.forms)
    return [
        x for x in varying if x in keys and x not in player.coordinator.data.controls
    ]


async def _async_read_first(tv: Tv, keys: list[str], copy: _Copy | None) -> None:
    """Read what a plan depends on. Raise if a copy would land on another input."""
    with translated():
        if copy and tv.sources:
            if copy.input is None:
                raise failure("input_untold")
            if await tv.read(INPUT_KEY) != copy.input:
                raise failure("on_other_input", input=copy.input)
        for key in keys:
            await tv.read(key)


async def _async_read(tv: Tv, *, everything: bool) -> dict[str, int | str]:
    wanted = (
        x for x in tv.profile.settings if (x.is_kept if everything else x.is_copied)
    )
    keys = [INPUT_KEY] * everything + [x.key for x in wanted]
    with translated():
        # One at a time, so that each has its own time limit on a long chain.
        values = {key: await tv.read(key) for key in keys}
    answered = {INPUT_KEY, *tv.snapshot().answered}
    return {
        k: as_state(x) for k, x in values.items() if x is not None and k in answered
    }


async def _async_copy(call: ServiceCall) -> _Copy:
    """Read the display to copy from, or raise."""
    entity_id = call.data[CONF_COPY_FROM]
    source = async_display(call.hass, entity_id)
    if source is None or source.entry is None:
        raise invalid("not_a_display", entity_id=entity_id)
    await async_check_rights(call.hass, call.context, [entity_id], POLICY_READ)
    try:
        tv = source.live_player.tv
        if settings := await _async_read(tv, everything=call.data[CONF_EVERYTHING]):
            return _Copy(settings, source.live_player.coordinator.data.input)
        error = failure("no_reply")
    except HomeAssistantError as cause:
        error = with_cause(source, cause)
    raise await async_summary(
        call.hass, {source: {CONF_SETTINGS: error}}, "copy_failed"
    )


def _given_for_each(
    settings: Mapping[object, Any], displays: list[Display]
) -> dict[Display, dict[str, object]]:
    """Take one mapping for all displays, or a whole response of `get_settings`."""
    profiles = (x.live_player.tv.profile for x in displays if x.player)
    own = [x.key for profile in profiles for x in profile.settings if x.name]
    known = (*KEYS, *own)
    if not settings or not all(isinstance(x, Mapping) for x in settings.values()):
        return dict.fromkeys(displays, read_keys(settings, known))
    return {x: read_keys(settings.get(x.entity_id, {}), known) for x in displays}


def _in_order(keys: Collection[str]) -> list[str]:
    """Return our keys in their usual order, and then those of the owner's controls."""
    return [key for key in dict.fromkeys((*KEYS, *sorted(keys))) if key in keys]


def _check(plans: Mapping[Display, Steps]) -> None:
    """Raise for a setting that no display can have."""
    loaded = [plan for display, plan in plans.items() if display.player]
    for key in _in_order({key for plan in loaded for key in plan} - {CONF_SETTINGS}):
        steps = [plan[key] for plan in loaded if key in plan]
        errors = [step for step in steps if isinstance(step, HomeAssistantError)]
        if errors and len(errors) == len(steps):
            # What is wrong with the value says more than that a display lacks the key.
            raise min(errors, key=lambda x: x.translation_key == "no_such_control")


def _plan(
    display: Display, settings: Mapping[str, object], *, is_trial: bool = False
) -> Steps:
    """Return the steps. Where a scale is not yet known, a trial takes any that fits."""
    if not settings:
        return {CONF_SETTINGS: failure("not_in_settings")}
    steps: dict[str, Step | HomeAssistantError] = {}
    for key in _in_order(settings):
        try:
            steps[key] = _step(display.live_player, key, settings[key], is_trial)
        except HomeAssistantError as error:
            steps[key] = error
    return steps


def _step(player: LgMediaPlayer, key: str, typed: object, is_trial: bool) -> Step:
    """Return what gives a display one value, or raise if it cannot have that."""
    if key == INPUT_KEY:
        return input_step(player.tv, _input_of(player.tv, typed))
    if key in _OF_THE_PLAYER:
        codec, refusal = _OF_THE_PLAYER[key]
        return Step(key, read_value(key, codec, typed), refusal, key)
    setting = player.tv.profile.find(key)
    told = player.coordinator.data.controls.get(key)
    # Where displays of one generation differ, only an answer tells the scale.
    if setting is None or (told is None and setting.forms and not is_trial):
        raise invalid("no_such_control", control=key)
    for _, form in () if told else setting.forms:
        with suppress(HomeAssistantError):
            return Step(key, read_value(key, form, typed), label=key)
    return Step(key, read_value(key, told or setting.codec, typed), label=key)


def _input_of(tv: Tv, typed: object) -> str:
    name = str(typed)
    if not tv.sources:
        raise invalid("no_such_control", control=INPUT_KEY)
    try:
        tv.find_source(name)
    except InvalidError:
        close = nearest(name, tv.sources.values())
        raise invalid(
            "unknown_value", control=INPUT_KEY, value=name, nearest=close
        ) from None
    return name
