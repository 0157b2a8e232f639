"""The trigger that fires when a TV is asked to turn on."""

from collections.abc import Callable, Collection
from typing import Any

import voluptuous as vol

from homeassistant.const import ATTR_DEVICE_ID, ATTR_ENTITY_ID, CONF_OPTIONS
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv, entity_registry as er
from homeassistant.helpers.automation import move_top_level_schema_fields_to_options
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.trigger import Trigger, TriggerActionRunner, TriggerConfig
from homeassistant.helpers.typing import ConfigType

from .const import CONF_ONLY_WHEN_OFF, SIGNAL_TURN_ON, SIGNAL_TURN_ON_WHILE_OFF

TURN_ON = "turn_on"
DESCRIPTION = "LG TV asked to turn on"

_FIELDS: dict[vol.Marker, Any] = {
    vol.Optional(ATTR_ENTITY_ID): cv.entity_ids,
    vol.Optional(ATTR_DEVICE_ID): vol.All(cv.ensure_list, [cv.string]),
    vol.Optional(CONF_ONLY_WHEN_OFF): cv.boolean,
}
_SCHEMA = vol.Schema(
    {
        vol.Required(CONF_OPTIONS): vol.All(
            _FIELDS, cv.has_at_least_one_key(ATTR_ENTITY_ID, ATTR_DEVICE_ID)
        )
    }
)


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return {TURN_ON: TurnOnTrigger}


@callback
def async_on_turn_on(
    hass: HomeAssistant,
    device_ids: Collection[str],
    entity_ids: Collection[str],
    run: Callable[[str, Context | None], object],
    *,
    only_when_off: bool,
) -> CALLBACK_TYPE:
    """Call `run` with the device of each of these TVs that is asked to turn on."""

    @callback
    def asked(device_id: str, context: Context | None) -> None:
        # Looked up only now, as automations may load before the TV does.
        entities = er.async_entries_for_device(er.async_get(hass), device_id)
        if device_id in device_ids or any(x.entity_id in entity_ids for x in entities):
            run(device_id, context)

    signal = SIGNAL_TURN_ON_WHILE_OFF if only_when_off else SIGNAL_TURN_ON
    return async_dispatcher_connect(hass, signal, asked)


class TurnOnTrigger(Trigger):
    """Takes its entities and devices under `options`, or beside `trigger`."""

    @classmethod
    async def async_validate_complete_config(
        cls, hass: HomeAssistant, complete_config: ConfigType
    ) -> ConfigType:
        """Take either form."""
        config = move_top_level_schema_fields_to_options(complete_config, _FIELDS)
        return await super().async_validate_complete_config(hass, config)

    @classmethod
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        """Check that a TV is named."""
        return dict(_SCHEMA(config))

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        """Keep the options."""
        super().__init__(hass, config)
        self._options = config.options or {}

    async def async_attach_runner(
        self, run_action: TriggerActionRunner, did_not_trigger: object = None
    ) -> CALLBACK_TYPE:
        """Start to listen."""
        return async_on_turn_on(
            self._hass,
            self._options.get(ATTR_DEVICE_ID, ()),
            self._options.get(ATTR_ENTITY_ID, ()),
            lambda device_id, context: run_action(
                {ATTR_DEVICE_ID: device_id}, DESCRIPTION, context
            ),
            only_when_off=self._options.get(CONF_ONLY_WHEN_OFF, False),
        )
