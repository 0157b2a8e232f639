"""The triggers, as a device offers them."""

from typing import Any

import voluptuous as vol

from homeassistant.components.device_automation import DEVICE_TRIGGER_BASE_SCHEMA
from homeassistant.const import CONF_DEVICE_ID, CONF_DOMAIN, CONF_PLATFORM, CONF_TYPE
from homeassistant.core import CALLBACK_TYPE, Context, HassJob, HomeAssistant
from homeassistant.helpers import (
    config_validation as cv,
    device_registry as dr,
    selector,
)
from homeassistant.helpers.trigger import TriggerActionType, TriggerInfo
from homeassistant.helpers.typing import ConfigType

from .const import CONF_INPUT, CONF_ONLY_WHEN_OFF, DOMAIN
from .trigger import TRIGGERS, InputSelectedTrigger, TurnOnTrigger
from .triggers.listeners import async_listen

# webostv spells its type with the domain, so an automation copied from there may too.
_TYPES = TRIGGERS | {f"{DOMAIN}.{name}": kind for name, kind in TRIGGERS.items()}

TRIGGER_SCHEMA = DEVICE_TRIGGER_BASE_SCHEMA.extend(
    {
        vol.Required(CONF_TYPE): vol.In(list(_TYPES)),
        vol.Optional(CONF_ONLY_WHEN_OFF): cv.boolean,
        vol.Optional(CONF_INPUT): cv.string,
    }
)


async def async_get_triggers(
    hass: HomeAssistant, device_id: str
) -> list[dict[str, str]]:
    """Return a TV's triggers."""
    device = {CONF_PLATFORM: "device", CONF_DOMAIN: DOMAIN, CONF_DEVICE_ID: device_id}
    return [device | {CONF_TYPE: name} for name in TRIGGERS]


async def async_get_trigger_capabilities(
    hass: HomeAssistant, config: ConfigType
) -> dict[str, vol.Schema]:
    """Return the fields that the editor shows."""
    kind = _TYPES.get(config.get(CONF_TYPE, ""), TurnOnTrigger)
    fields: dict[vol.Marker, Any] = {}
    if kind is TurnOnTrigger:
        fields[vol.Optional(CONF_ONLY_WHEN_OFF, default=False)] = bool
    elif kind is InputSelectedTrigger:
        inputs = selector.SelectSelectorConfig(
            options=_inputs_of(hass, config[CONF_DEVICE_ID]), custom_value=True
        )
        fields[vol.Optional(CONF_INPUT)] = selector.SelectSelector(inputs)
    return {"extra_fields": vol.Schema(fields)}


async def async_attach_trigger(
    hass: HomeAssistant,
    config: ConfigType,
    action: TriggerActionType,
    trigger_info: TriggerInfo,
) -> CALLBACK_TYPE:
    """Start to listen."""
    kind = _TYPES[config[CONF_TYPE]]
    job = HassJob(action)
    trigger = {
        **config,
        **trigger_info["trigger_data"],
        "description": kind.description,
    }

    def run(variables: dict[str, Any], context: Context | None) -> None:
        hass.async_run_hass_job(job, {"trigger": trigger | variables}, context)

    # A field that is left over from another type does not count.
    options = {str(key): config[str(key)] for key in kind.fields if str(key) in config}
    target = {CONF_DEVICE_ID: config[CONF_DEVICE_ID]}
    return async_listen(hass, kind.listener(options, target, run))


def _inputs_of(hass: HomeAssistant, device_id: str) -> list[selector.SelectOptionDict]:
    """Return a TV's inputs, by their standard names and with the user's as labels."""
    device = dr.async_get(hass).async_get(device_id)
    return [
        selector.SelectOptionDict(value=key, label=name)
        for entry in hass.config_entries.async_loaded_entries(DOMAIN)
        if device and entry.runtime_data.device_id == device.id
        for key, name in entry.runtime_data.tv.sources.items()
    ]
