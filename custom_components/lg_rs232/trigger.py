"""The trigger that fires when a TV is asked to turn on."""

from typing import Any

import voluptuous as vol

from homeassistant.const import ATTR_DEVICE_ID, ATTR_ENTITY_ID, CONF_OPTIONS
from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.automation import move_top_level_schema_fields_to_options
from homeassistant.helpers.trigger import Trigger, TriggerActionRunner, TriggerConfig
from homeassistant.helpers.typing import ConfigType

from .const import CONF_ONLY_WHEN_OFF
from .wake import async_on_turn_on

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
