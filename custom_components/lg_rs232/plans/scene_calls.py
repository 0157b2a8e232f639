"""Tell the calls of a scene from a lone one, such as a slider's.

A scene hands its own context to each call that it makes, and so does an action that
is aimed at a whole area. So the first of those calls already shows that more follow.
"""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import voluptuous as vol

from homeassistant.components.homeassistant import scene as scenes
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    EVENT_CALL_SERVICE,
    SERVICE_TOGGLE,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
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
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..lgtv import Tv
from .scene_settings import Leftovers, async_leftovers

# More scenes than this are not under way at once.
KEPT_CONTEXTS = 32

_CONTEXTS: HassKey[dict[str, dict[Tv, Leftovers]]] = HassKey(f"{DOMAIN}_scenes")
_FANNING_OUT = {
    (Platform.SCENE, SERVICE_TURN_ON),
    (Platform.SCENE, "apply"),
    (HOMEASSISTANT_DOMAIN, SERVICE_TURN_ON),
    (HOMEASSISTANT_DOMAIN, SERVICE_TURN_OFF),
    (HOMEASSISTANT_DOMAIN, SERVICE_TOGGLE),
}


@callback
def async_watch_scenes(hass: HomeAssistant) -> None:
    """Note the context of each action that makes several calls."""
    contexts = hass.data[_CONTEXTS] = {}

    @callback
    def note(event: Event) -> None:
        action = event.data[ATTR_DOMAIN], event.data[ATTR_SERVICE]
        if action not in _FANNING_OUT:
            return
        leftovers = contexts.pop(event.context.id, {})
        if action[0] == Platform.SCENE:
            scene = _states_of(hass, event.data[ATTR_SERVICE_DATA])
            leftovers = async_leftovers(hass, scene)
        contexts[event.context.id] = leftovers
        if len(contexts) > KEPT_CONTEXTS:
            del contexts[next(iter(contexts))]

    hass.bus.async_listen(EVENT_CALL_SERVICE, note)


@callback
def is_one_of_several(hass: HomeAssistant, context: Context) -> bool:
    """Tell whether a call belongs to a scene, or to an action for a whole area."""
    return context.id in hass.data[_CONTEXTS]


async def async_finish_scene(
    hass: HomeAssistant, tv: Tv, context: Context | None, *, has_input: bool
) -> None:
    """Write what a scene has left out, after the call that chose the input or power."""
    of_scene = hass.data[_CONTEXTS].get(context.id, {}) if context else {}
    leftovers = of_scene.get(tv)
    if context and leftovers and (has_input or not leftovers.has_source):
        del of_scene[tv]
        await leftovers.async_write(hass, tv, context, has_input=has_input)


def _states_of(hass: HomeAssistant, data: Mapping[str, Any]) -> dict[str, State]:
    """Return the states in the scenes that an action names, or in its own data."""
    if "entities" in data:
        with suppress(vol.Invalid):
            return dict(scenes.STATES_SCHEMA(data["entities"]))
    platform = hass.data.get(scenes.DATA_PLATFORM)
    named = async_extract_referenced_entity_ids(hass, TargetSelection(dict(data)))
    states: dict[str, State] = {}
    for entity_id in sorted(named.referenced | named.indirectly_referenced):
        scene = platform.entities.get(entity_id) if platform else None
        if isinstance(scene, scenes.HomeAssistantScene):
            states |= scene.scene_config.states
    return states
