"""Make one plan for each TV of a scene, or of an action that switches a whole area.

Home Assistant announces such an action before it makes any of its calls, and that is
when the plan is made. `calls` says how it is started.

Home Assistant makes no call for an entity whose state equals the scene's. But that
state may belong to the input that is being left, or be stale. So the plan reads such a
setting, and writes it if it differs:

    the TV is on HDMI 1, with backlight 80. On HDMI 3 its backlight is 30.
    the scene is HDMI 3, and backlight 80.
    -> xb 01 92
    -> mg 01 ff   <- 30
    -> mg 01 50
"""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import voluptuous as vol

from homeassistant.const import EVENT_CALL_SERVICE, STATE_OFF, STATE_ON, Platform
from homeassistant.core import Context, Event, HomeAssistant, State, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv, entity_platform, target

from ..const import DOMAIN, POWER_KEY
from ..coordinator import LgCoordinator
from ..entity import LgEntity, LgPowerEntity
from ..lgtv import Plan
from ..permissions import async_check_rights
from .calls import async_await_calls
from .steps import Step, Steps, async_carry_out

# The event holds the data as it was typed.
_TARGET = vol.Schema(cv.TARGET_FIELDS, extra=vol.REMOVE_EXTRA)
# The state that each action for an area asks for. None toggles.
_AREA_ACTIONS = {"turn_on": STATE_ON, "turn_off": STATE_OFF, "toggle": None}
_SWITCHED = (Platform.LIGHT, Platform.MEDIA_PLAYER, Platform.REMOTE, Platform.SWITCH)
_PICTURE_MUTES = ("screen", "video_mute")
_LOCK = "remote_lock"

type Scene = Mapping[str, State]


@dataclass(frozen=True)
class _Part:
    """What is asked of one entity, and whether Home Assistant will call it."""

    entity: LgEntity
    steps: Steps
    is_called: bool = True

    def is_a(self, domain: Platform) -> bool:
        return self.entity.platform.domain == domain


@callback
def async_watch_scenes(hass: HomeAssistant) -> None:
    """Plan each scene, and each action for an area, as it is called."""

    @callback
    def plan(event: Event) -> None:
        action, data = event.data["service"], dict(event.data["service_data"])
        if event.data["domain"] == "scene" and action in ("turn_on", "apply"):
            for scene in _scenes_in(hass, data):
                parts = [_part_of_scene(x, scene) for x in _ours(hass, scene)]
                _plan(event.context, parts)
        elif event.data["domain"] == "homeassistant" and action in _AREA_ACTIONS:
            entities = _ours(hass, _targets(hass, data))
            _plan(event.context, _parts_of_area(entities, _AREA_ACTIONS[action]))

    hass.bus.async_listen(EVENT_CALL_SERVICE, plan)


def _scenes_in(hass: HomeAssistant, data: dict[str, Any]) -> list[Scene]:
    """Return the states in each scene that an action names, or in its own data."""
    # An inner module. If it changes, the bus logs that, and the calls are lone ones.
    from homeassistant.components.homeassistant import scene as inner

    if "entities" in data:
        return [inner.STATES_SCHEMA(data["entities"])]
    platform = hass.data.get(inner.DATA_PLATFORM)
    named = map(platform.entities.get, sorted(_targets(hass, data))) if platform else ()
    stored = (x for x in named if isinstance(x, inner.HomeAssistantScene))
    return [scene.scene_config.states for scene in stored]


def _targets(hass: HomeAssistant, data: dict[str, Any]) -> set[str]:
    selection = target.TargetSelection(_TARGET(data))
    named = target.async_extract_referenced_entity_ids(hass, selection)
    return named.referenced | named.indirectly_referenced


def _ours(hass: HomeAssistant, entity_ids: Collection[str]) -> list[LgEntity]:
    """Return those of our entities that Home Assistant would call."""
    platforms = entity_platform.async_get_platforms(hass, DOMAIN)
    named = (x for p in platforms for key, x in p.entities.items() if key in entity_ids)
    return [x for x in named if isinstance(x, LgEntity) and x.available]


def _part_of_scene(entity: LgEntity, scene: Scene) -> _Part:
    def compared(state: State | None) -> object:
        return state and (state.state, state.attributes.get("brightness"))

    saved, shown = scene[entity.entity_id], entity.hass.states.get(entity.entity_id)
    is_called = saved.domain == "media_player" or compared(saved) != compared(shown)
    return _Part(entity, entity.steps_to(saved, scene), is_called)


def _parts_of_area(entities: list[LgEntity], state: str | None) -> list[_Part]:
    """Return the entities that go on, off or over, for each TV whose power does."""
    tvs = {x.tv for x in entities if isinstance(x, LgPowerEntity)}
    parts = []
    for entity in entities:
        if entity.tv in tvs and entity.platform.domain in _SWITCHED:
            steps = entity.steps_to(State(entity.entity_id, state or STATE_ON), {})
            toggles = {key: Step(key, None) for key in steps}
            parts.append(_Part(entity, steps if state else toggles))
    return parts


def _plan(context: Context, parts: list[_Part]) -> None:
    """Take a place in the queue of each TV that a call is going to reach."""
    by_tv: defaultdict[LgCoordinator, list[_Part]] = defaultdict(list)
    for part in sorted(parts, key=_weight):
        by_tv[part.entity.coordinator] += [part] if part.steps else []
    for coordinator, own in by_tv.items():
        if any(part.is_called for part in own):
            calls = {(x.entity.entity_id, y) for x in own for y in x.steps.values()}
            run = partial(_async_run, coordinator, coordinator.tv.plan(), own, context)
            async_await_calls(coordinator.hass, context, calls, run)


def _weight(part: _Part) -> tuple[bool, bool, bool]:
    """Sort the entities so that, of two for one key, the one that decides is first."""
    is_player, is_light = part.is_a(Platform.MEDIA_PLAYER), part.is_a(Platform.LIGHT)
    return not is_player, not part.is_called, is_light


async def _async_run(
    coordinator: LgCoordinator, plan: Plan, parts: list[_Part], context: Context
) -> None:
    """Carry out one TV's share, and raise its first error."""
    try:
        entity_ids = [part.entity.entity_id for part in parts]
        await async_check_rights(coordinator.hass, context, entity_ids)
    finally:
        plan.free_place()
    power = next((x.steps[POWER_KEY] for x in parts if POWER_KEY in x.steps), None)
    may_go_off = power not in (None, Step(POWER_KEY, True))
    steps = _steps_of(parts, coordinator.data.answered, may_go_off=may_go_off)
    results = await async_carry_out(coordinator, plan, steps, context)
    has_lock = steps.get(_LOCK) == Step(_LOCK, coordinator.data.values.get(_LOCK))
    for key, error in results.items():
        # To a scene that turns the TV off, only the remote lock matters in standby.
        is_spared = may_go_off and (key != _LOCK or has_lock)
        if error and not (is_spared and error.translation_key == "tv_off"):
            raise error


def _steps_of(parts: list[_Part], told: Collection[str], *, may_go_off: bool) -> Steps:
    """Return one step for each key. `told` has the keys that the TV answers for."""
    steps: dict[str, Step | HomeAssistantError] = {}
    for part in parts:
        for key, step in part.steps.items():
            # A TV that goes off is dark by itself, and has to come back with a picture.
            dims = key in _PICTURE_MUTES or part.is_a(Platform.LIGHT)
            if may_go_off and key != POWER_KEY and (dims or not part.is_called):
                continue
            is_in_doubt = not part.is_called and key in told
            steps.setdefault(key, _read_first(step) if is_in_doubt else step)
    return steps


def _read_first(step: Step | HomeAssistantError) -> Step | HomeAssistantError:
    """Return a step that writes its value only if the TV tells another."""
    if not isinstance(step, Step) or not isinstance(value := step.wish, int | str):
        return step
    return replace(step, wish=lambda told: None if told in (None, value) else value)
