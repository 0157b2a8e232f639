"""The turn-on trigger, as a device offers it."""

import voluptuous as vol

from homeassistant.components.device_automation import DEVICE_TRIGGER_BASE_SCHEMA
from homeassistant.const import CONF_DEVICE_ID, CONF_DOMAIN, CONF_PLATFORM, CONF_TYPE
from homeassistant.core import CALLBACK_TYPE, Context, HassJob, HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.trigger import TriggerActionType, TriggerInfo
from homeassistant.helpers.typing import ConfigType

from .const import CONF_ONLY_WHEN_OFF, DOMAIN
from .trigger import DESCRIPTION, TURN_ON
from .wake import async_on_turn_on

# webostv spells its type with the domain, so an automation copied from there may too.
TRIGGER_SCHEMA = DEVICE_TRIGGER_BASE_SCHEMA.extend(
    {
        vol.Required(CONF_TYPE): vol.In([TURN_ON, f"{DOMAIN}.{TURN_ON}"]),
        vol.Optional(CONF_ONLY_WHEN_OFF): cv.boolean,
    }
)


async def async_get_triggers(
    hass: HomeAssistant, device_id: str
) -> list[dict[str, str]]:
    """Return a TV's triggers."""
    return [
        {
            CONF_PLATFORM: "device",
            CONF_DOMAIN: DOMAIN,
            CONF_DEVICE_ID: device_id,
            CONF_TYPE: TURN_ON,
        }
    ]


async def async_get_trigger_capabilities(
    hass: HomeAssistant, config: ConfigType
) -> dict[str, vol.Schema]:
    """Return the field that the editor shows."""
    field = vol.Optional(CONF_ONLY_WHEN_OFF, default=False)
    return {"extra_fields": vol.Schema({field: bool})}


async def async_attach_trigger(
    hass: HomeAssistant,
    config: ConfigType,
    action: TriggerActionType,
    trigger_info: TriggerInfo,
) -> CALLBACK_TYPE:
    """Start to listen."""
    job = HassJob(action)
    trigger = {**config, **trigger_info["trigger_data"], "description": DESCRIPTION}

    def run(_: str, context: Context | None) -> None:
        hass.async_run_hass_job(job, {"trigger": trigger}, context)

    return async_on_turn_on(
        hass,
        [config[CONF_DEVICE_ID]],
        (),
        run,
        only_when_off=config.get(CONF_ONLY_WHEN_OFF, False),
    )
