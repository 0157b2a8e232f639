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
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import voluptuous as vol

from homeassistant.components.light import ATTR_BRIGHTNESS
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    EVENT_CALL_SERVICE,
    SERVICE_TOGGLE,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
    Platform,
)
from homeassistant.core import (
    DOMAIN as HOMEASSISTANT_DOMAIN,
    Context,
    Event,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.entity_platform import async_get_platforms
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from ..const import DOMAIN, POWER_KEY
from ..coordinator import LgCoordinator
from ..entity import LgEntity, LgPowerEntity
from ..lgtv import Plan
from ..permissions import async_check_rights
from .calls import async_await_calls
from .steps import Step, Steps, async_carry_out

# The event holds the data as it was typed.
_TARGET = vol.Schema(cv.TARGET_FIELDS, extra=vol.REMOVE_EXTRA)
_SCENE_ACTIONS = (SERVICE_TURN_ON, "apply")
# The state that each action for an area asks for. None toggles.
_AREA_ACTIONS = {
    SERVICE_TURN_ON: STATE_ON,
    SERVICE_TURN_OFF: STATE_OFF,
    SERVICE_TOGGLE: None,
}
_SWITCHED = (Platform.LIGHT, Platform.MEDIA_PLAYER, Platform.REMOTE, Platform.SWITCH)
_PICTURE_MUTES = ("screen", "video_mute")
_REMOTE_LOCK = "remote_lock"


@dataclass(frozen=True)
class _Part:
    """What is asked of one entity, and whether Home Assistant will call it."""

    entity: LgEntity
    steps: Steps
    is_called: bool = True


@callback
def async_watch_scenes(hass: HomeAssistant) -> None:
    """Plan each scene, and each action for an area, as it is called."""

    @callback
    def plan(event: Event) -> None:
        domain, action = event.data[ATTR_DOMAIN], event.data[ATTR_SERVICE]
        data = event.data[ATTR_SERVICE_DATA]
        if domain == Platform.SCENE and action in _SCENE_ACTIONS:
            for scene in _scenes_in(hass, data):
                _plan(hass, event.context, _parts_of_scene(hass, scene))
        elif domain == HOMEASSISTANT_DOMAIN and action in _AREA_ACTIONS:
            _plan(
                hass, event.context, _parts_of_area(hass, data, _AREA_ACTIONS[action])
            )

    hass.bus.async_listen(EVENT_CALL_SERVICE, plan)


def _scenes_in(
    hass: HomeAssistant, data: Mapping[str, Any]
) -> list[Mapping[str, State]]:
    """Return the states in each scene that an action names, or in its own data."""
    # An inner module. If it changes, the bus logs that, and the calls are lone ones.
    from homeassistant.components.homeassistant import scene as scenes

    if "entities" in data:
        return [scenes.STATES_SCHEMA(data["entities"])]
    platform = hass.data.get(scenes.DATA_PLATFORM)
    found = (
        platform and platform.entities.get(x) for x in sorted(_targets(hass, data))
    )
    return [
        x.scene_config.states for x in found if isinstance(x, scenes.HomeAssistantScene)
    ]


def _targets(hass: HomeAssistant, data: Mapping[str, Any]) -> set[str]:
    named = async_extract_referenced_entity_ids(
        hass, TargetSelection(_TARGET(dict(data)))
    )
    return named.referenced | named.indirectly_referenced


def _ours(hass: HomeAssistant, entity_ids: Collection[str]) -> Iterator[LgEntity]:
    """Yield those of our entities that Home Assistant would call."""
    for platform in async_get_platforms(hass, DOMAIN):
        for entity_id, entity in platform.entities.items():
            if (
                entity_id in entity_ids
                and isinstance(entity, LgEntity)
                and entity.available
            ):
                yield entity


def _parts_of_scene(hass: HomeAssistant, scene: Mapping[str, State]) -> Iterator[_Part]:
    for entity in _ours(hass, scene):
        saved, shown = scene[entity.entity_id], hass.states.get(entity.entity_id)
        is_the_same = (
            shown is not None
            and saved.domain != Platform.MEDIA_PLAYER
            and saved.state == shown.state
            and saved.attributes.get(ATTR_BRIGHTNESS)
            == shown.attributes.get(ATTR_BRIGHTNESS)
        )
        yield _Part(entity, entity.steps_to(saved, scene), not is_the_same)


def _parts_of_area(
    hass: HomeAssistant, data: Mapping[str, Any], state: str | None
) -> Iterator[_Part]:
    """Yield the entities that go on, off or over, for each TV whose power does."""
    entities = [
        x for x in _ours(hass, _targets(hass, data)) if x.platform.domain in _SWITCHED
    ]
    switched = {x.coordinator for x in entities if isinstance(x, LgPowerEntity)}
    for entity in (x for x in entities if x.coordinator in switched):
        steps = entity.steps_to(State(entity.entity_id, state or STATE_ON), {})
        yield _Part(entity, steps if state else {key: Step(key, None) for key in steps})


def _plan(hass: HomeAssistant, context: Context, parts: Iterator[_Part]) -> None:
    """Take a place in the queue of each TV that a call is going to reach."""
    by_tv: defaultdict[LgCoordinator, list[_Part]] = defaultdict(list)
    for part in parts:
        if part.steps:
            by_tv[part.entity.coordinator].append(part)
    for coordinator, own in by_tv.items():
        if any(part.is_called for part in own):
            calls = {
                (part.entity.entity_id, step)
                for part in own
                for step in part.steps.values()
                if isinstance(step, Step)
            }
            run = partial(_async_run, coordinator, coordinator.tv.plan(), own, context)
            async_await_calls(hass, context, calls, run)


async def _async_run(
    coordinator: LgCoordinator, plan: Plan, parts: list[_Part], context: Context
) -> None:
    """Carry out one TV's share, and raise its first error."""
    try:
        entity_ids = [part.entity.entity_id for part in parts]
        await async_check_rights(coordinator.hass, context, entity_ids)
    finally:
        plan.free_place()
    parts = sorted(parts, key=_weight)
    power = next((x.steps[POWER_KEY] for x in parts if POWER_KEY in x.steps), None)
    may_go_off = power not in (None, Step(POWER_KEY, True))
    steps = _steps_of(parts, coordinator.data.answered, may_go_off=may_go_off)
    results = await async_carry_out(coordinator, plan, steps, context)
    for key, error in results.items():
        # What a TV in standby has missed is no loss to a scene that turns it off.
        is_missed = may_go_off and error and error.translation_key == "tv_off"
        if error and (not is_missed or _matters_in_standby(coordinator, steps[key])):
            raise error


def _weight(part: _Part) -> tuple[bool, bool, bool]:
    """Sort the entities so that, of two for one key, the one that decides is first."""
    domain = part.entity.platform.domain
    return domain != Platform.MEDIA_PLAYER, not part.is_called, domain == Platform.LIGHT


def _steps_of(parts: list[_Part], told: Collection[str], *, may_go_off: bool) -> Steps:
    """Return one step for each key. `told` has the keys that the TV answers for."""
    steps: dict[str, Step | HomeAssistantError] = {}
    for part in parts:
        for key, step in part.steps.items():
            # A TV that goes off is dark by itself, and has to come back with a picture.
            dims = (
                key in _PICTURE_MUTES or part.entity.platform.domain == Platform.LIGHT
            )
            if may_go_off and key != POWER_KEY and (dims or not part.is_called):
                continue
            if isinstance(step, Step) and not part.is_called and key in told:
                steps.setdefault(key, _read_first(step))
            else:
                steps.setdefault(key, step)
    return steps


def _read_first(step: Step) -> Step:
    """Return a step that writes its value only if the TV tells another."""
    if not isinstance(value := step.wish, int | str):
        return step
    return replace(step, wish=lambda told: None if told in (None, value) else value)


def _matters_in_standby(coordinator: LgCoordinator, step: object) -> bool:
    """Tell whether a step asks for a remote lock that the TV is not known to have."""
    is_lock = isinstance(step, Step) and step.key == _REMOTE_LOCK
    return is_lock and step != Step(_REMOTE_LOCK, coordinator.data.values[_REMOTE_LOCK])
