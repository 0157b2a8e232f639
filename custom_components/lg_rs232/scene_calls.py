"""Tell the calls of a scene from a lone one, such as a slider's.

A scene hands its own context to each call that it makes, and so does an action that
is aimed at a whole area. So the first of those calls already shows that more follow.
"""

from collections import deque

from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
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
    callback,
)
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN

# More scenes than this are not under way at once.
KEPT_CONTEXTS = 32

_CONTEXTS: HassKey[deque[str]] = HassKey(f"{DOMAIN}_scenes")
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
    contexts = hass.data[_CONTEXTS] = deque(maxlen=KEPT_CONTEXTS)

    @callback
    def note(event: Event) -> None:
        if (event.data[ATTR_DOMAIN], event.data[ATTR_SERVICE]) in _FANNING_OUT:
            contexts.append(event.context.id)

    hass.bus.async_listen(EVENT_CALL_SERVICE, note)


@callback
def is_one_of_several(hass: HomeAssistant, context: Context) -> bool:
    """Tell whether a call belongs to a scene, or to an action for a whole area."""
    return context.id in hass.data[_CONTEXTS]
