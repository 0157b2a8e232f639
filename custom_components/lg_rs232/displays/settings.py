"""The actions `get_settings` and `apply_settings`.

Each display makes its own plan from the same settings, as their generations and their
names for inputs may differ. What fits no display is a mistake, and nothing is sent.
What fits only some is the failure of the others.
"""

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError

from ..const import INPUT_KEY, MUTE_KEY, POWER_KEY, VOLUME_KEY
from ..errors import failure, invalid, translated
from ..lgtv import (
    FULL_VOLUME,
    PROFILES,
    Codec,
    Flag,
    InvalidError,
    Level,
    Setting,
    Tv,
    nearest,
)
from ..permissions import async_check_rights
from ..plans.steps import Step, Steps, input_step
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
CONF_SETTINGS = "settings"

_SETTINGS = {x.key: x for profile in PROFILES.values() for x in profile.settings}
# The values that each of these takes, and the message for an NG.
_OF_THE_PLAYER: dict[str, tuple[Codec, str]] = {
    POWER_KEY: (Flag(), "refused"),
    VOLUME_KEY: (Level(0, FULL_VOLUME), "refused_volume"),
    MUTE_KEY: (Flag(), "refused_mute"),
}
KEYS = (*_OF_THE_PLAYER, INPUT_KEY, *(k for k, x in _SETTINGS.items() if x.writable))


async def async_get_settings(call: ServiceCall) -> ServiceResponse:
    """Read each display now. One that cannot be read is left out, unless all are."""
    return await async_read_each(call, lambda x: _async_read(x.live_player.tv))


async def async_apply_settings(call: ServiceCall) -> ServiceResponse:
    """Write settings to each display, and only then tell which have failed."""
    displays = await async_targets(call)
    given = _given_for_each(call.data.get(CONF_SETTINGS, {}), displays)
    if CONF_COPY_FROM not in call.data and not any(given.values()):
        raise invalid("no_settings")
    _check({display: _plan(display, each) for display, each in given.items()})
    copied = await _async_copy(call) if CONF_COPY_FROM in call.data else {}
    plans = {display: _plan(display, copied | each) for display, each in given.items()}
    extra_time = extra_time_for(plans)
    results = await async_side_by_side(
        displays, lambda x: async_run_plan(x, plans[x], call.context, extra_time)
    )
    return await async_report(call, results, "apply_failed")


async def _async_read(tv: Tv) -> dict[str, int | str]:
    values = {}
    with translated():
        # One at a time, so that each has its own time limit on a long chain.
        for setting in tv.profile.settings:
            if setting.is_copied:
                values[setting.key] = await tv.read(setting.key)
    answered = tv.snapshot().answered
    return {
        k: as_state(x) for k, x in values.items() if x is not None and k in answered
    }


async def _async_copy(call: ServiceCall) -> dict[str, object]:
    """Return the settings of the display to copy from, or raise."""
    entity_id = call.data[CONF_COPY_FROM]
    source = async_display(call.hass, entity_id)
    if source is None or source.entry is None:
        raise invalid("not_a_display", entity_id=entity_id)
    await async_check_rights(call.hass, call.context, [entity_id], POLICY_READ)
    try:
        if settings := await _async_read(source.live_player.tv):
            return dict(settings)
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


def _plan(display: Display, settings: Mapping[str, object]) -> Steps:
    if not settings:
        return {CONF_SETTINGS: failure("not_in_settings")}
    steps: dict[str, Step | HomeAssistantError] = {}
    for key in _in_order(settings):
        try:
            steps[key] = _step(display.live_player, key, settings[key])
        except HomeAssistantError as error:
            steps[key] = error
    return steps


def _step(player: LgMediaPlayer, key: str, typed: object) -> Step:
    """Return what gives a display one value, or raise if it cannot have that."""
    if key == INPUT_KEY:
        return input_step(player.tv, _input_of(player.tv, typed))
    if key in _OF_THE_PLAYER:
        codec, refusal = _OF_THE_PLAYER[key]
        return Step(key, read_value(key, codec, typed), refusal, key)
    return Step(key, read_value(key, _setting_of(player, key).codec, typed), label=key)


def _setting_of(player: LgMediaPlayer, key: str) -> Setting:
    """Return a setting in the form that the display has, or raise."""
    setting = player.tv.profile.find(key)
    codec = player.coordinator.data.controls.get(key)
    # Where displays of one generation differ, only an answer tells the scale.
    if setting is None or (codec is None and setting.forms):
        raise invalid("no_such_control", control=key)
    return setting.using(codec or setting.codec)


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
