"""The triggers: a TV is asked to turn on, is ready, changes input, or has trouble."""

from collections.abc import Mapping
from typing import Any, ClassVar

import voluptuous as vol

from homeassistant.const import (
    ATTR_DEVICE_ID,
    ATTR_ENTITY_ID,
    CONF_FOR,
    CONF_OPTIONS,
    CONF_TARGET,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.automation import move_top_level_schema_fields_to_options
from homeassistant.helpers.target import TargetSelection
from homeassistant.helpers.trigger import Trigger, TriggerActionRunner, TriggerConfig
from homeassistant.helpers.typing import ConfigType

from .const import CONF_INPUT, CONF_ONLY_WHEN_OFF
from .triggers.listeners import Listener, Occasion, Run, async_listen
from .triggers.troubles import TroubleWatch

_SENSORS, _HOTTEST = "sensors", "max_temperature"
# The form of webostv's trigger. The editor uses `target`.
_TV_FIELDS: dict[vol.Marker, Any] = {
    vol.Optional(ATTR_ENTITY_ID): cv.entity_ids,
    vol.Optional(ATTR_DEVICE_ID): vol.All(cv.ensure_list, [cv.string]),
}


def _targets(
    options: Mapping[str, Any], target: ConfigType
) -> tuple[TargetSelection, ...]:
    named = {x: options[x] for x in (ATTR_ENTITY_ID, ATTR_DEVICE_ID) if x in options}
    return TargetSelection(named), TargetSelection(target)


def _all_entity_ids(lists: Any) -> list[str]:
    """Join lists of entities, as a blueprint's inputs give them."""
    return [x for each in cv.ensure_list(lists) for x in cv.entity_ids(each)]


class LgTrigger(Trigger):
    """Takes its TVs as a target, under `options`, or beside `trigger`."""

    occasion: ClassVar[Occasion]
    description: ClassVar[str]
    fields: ClassVar[dict[vol.Marker, Any]] = {}

    @classmethod
    async def async_validate_complete_config(
        cls, hass: HomeAssistant, complete_config: ConfigType
    ) -> ConfigType:
        """Take each form."""
        fields = _TV_FIELDS | cls.fields
        config = move_top_level_schema_fields_to_options(complete_config, fields)
        return await super().async_validate_complete_config(hass, config)

    @classmethod
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        """Check that a TV is named."""
        schema = vol.Schema(
            {
                vol.Optional(CONF_TARGET): cv.TARGET_FIELDS,
                vol.Optional(CONF_OPTIONS, default={}): _TV_FIELDS | cls.fields,
            }
        )
        valid = dict(schema(config))
        if not valid.get(CONF_TARGET):
            ways = (ATTR_ENTITY_ID, ATTR_DEVICE_ID, _SENSORS)
            cv.has_at_least_one_key(*ways)(valid[CONF_OPTIONS])
        return valid

    @classmethod
    def listener(
        cls, options: Mapping[str, Any], target: ConfigType, run: Run
    ) -> Listener:
        """Return the listener for the TVs of a target, and those in the options."""
        return Listener(
            Occasion.FOUND_OFF if options.get(CONF_ONLY_WHEN_OFF) else cls.occasion,
            _targets(options, target),
            run,
            options.get(CONF_INPUT, "").strip() or None,
        )

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        """Keep the configuration."""
        super().__init__(hass, config)
        self._config = config

    async def async_attach_runner(
        self, run_action: TriggerActionRunner, did_not_trigger: object = None
    ) -> CALLBACK_TYPE:
        """Start to listen."""
        listener = self.listener(
            self._config.options or {},
            self._config.target or {},
            lambda variables, context: run_action(variables, self.description, context),
        )
        return async_listen(self._hass, listener)


class TurnOnTrigger(LgTrigger):
    """Fires for a request, and not for a TV that has turned on."""

    occasion = Occasion.ASKED_TO_TURN_ON
    description = "LG TV asked to turn on"
    fields: ClassVar[dict[vol.Marker, Any]] = {
        vol.Optional(CONF_ONLY_WHEN_OFF): cv.boolean
    }


class ReadyTrigger(LgTrigger):
    """Fires once for each power cycle."""

    occasion = Occasion.READY
    description = "LG TV ready"


class InputSelectedTrigger(LgTrigger):
    """Fires for a new input, and for the input that a TV comes on with."""

    occasion = Occasion.INPUT_SELECTED
    description = "LG TV input selected"
    fields: ClassVar[dict[vol.Marker, Any]] = {vol.Optional(CONF_INPUT): cv.string}


class TroubleTrigger(LgTrigger):
    """Fires for each trouble of each display, as it begins and as it ends."""

    description = "LG display trouble"
    fields: ClassVar[dict[vol.Marker, Any]] = {
        vol.Optional(_SENSORS): _all_entity_ids,
        vol.Optional(CONF_FOR, default={"minutes": 1}): cv.positive_time_period,
        vol.Optional(_HOTTEST, default=0): vol.Coerce(float),
    }

    async def async_attach_runner(
        self, run_action: TriggerActionRunner, did_not_trigger: object = None
    ) -> CALLBACK_TYPE:
        """Start to watch."""
        options = self._config.options or {}
        return TroubleWatch(
            self._hass,
            lambda variables, context: run_action(variables, self.description, context),
            _targets(options, self._config.target or {}),
            options.get(_SENSORS, ()),
            options[CONF_FOR],
            options[_HOTTEST],
        ).async_start()


# These are device triggers too.
TRIGGERS: dict[str, type[LgTrigger]] = {
    "turn_on": TurnOnTrigger,
    "ready": ReadyTrigger,
    "input_selected": InputSelectedTrigger,
}


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return {**TRIGGERS, "trouble": TroubleTrigger}
