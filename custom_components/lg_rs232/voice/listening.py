"""Start the assistant, and keep its names in step with the home."""

import logging
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates,
)
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import (
    CALLBACK_TYPE,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.helpers.debounce import Debouncer

from .assistant import Assistant
from .home import ASSISTANT

_LOGGER = logging.getLogger(__name__)

# Names are spelt out anew once they have stopped changing for this long.
SETTLING_TIME = 2.0


@callback
def async_listen(hass: HomeAssistant) -> CALLBACK_TYPE:
    """Start to listen, and return what ends that."""
    assistant = Assistant(hass)
    prepare = Debouncer(
        hass,
        _LOGGER,
        cooldown=SETTLING_TIME,
        immediate=False,
        function=assistant.async_prepare,
        background=True,
    )

    @callback
    def changed(_: Any = None) -> None:
        assistant.names.async_invalidate()
        prepare.async_schedule_call()

    stops = [
        assistant.async_stop,
        prepare.async_shutdown,
        hass.bus.async_listen(EVENT_STATE_CHANGED, changed, _changes_names),
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, changed),
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, changed),
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, changed),
        async_listen_entity_updates(hass, ASSISTANT, changed),
    ]
    changed()

    @callback
    def stop() -> None:
        for each in stops:
            each()

    return stop


@callback
def _changes_names(change: EventStateChangedData) -> bool:
    old = change["old_state"]
    new = change["new_state"]
    if old is None or new is None:
        return True
    was_restored = old.attributes.get("restored")
    return old.name != new.name or was_restored != new.attributes.get("restored")
