"""The actions that the integration adds to the media player."""

from typing import Any

import voluptuous as vol

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv, service
from homeassistant.helpers.importlib import async_import_module
from homeassistant.helpers.typing import VolDictType

from .const import DOMAIN
from .displays import commands, schedules, settings, tiling
from .displays.targets import async_targets
from .lgtv import TIMER_LISTS

_TUNE: VolDictType = {
    vol.Required("channel"): cv.string,
    vol.Optional("source"): cv.string,
}
_PRESS_KEY: VolDictType = {vol.Required("key"): cv.string}
_COMMAND: VolDictType = {
    vol.Required("command"): cv.string,
    vol.Required("data"): cv.string,
    vol.Optional("force", default=False): cv.boolean,
    vol.Optional("all_sets", default=False): cv.boolean,
}
_WALL: VolDictType = {
    vol.Required("columns"): vol.Coerce(float),
    vol.Required("rows"): vol.Coerce(float),
    vol.Optional("empty", default=list): tiling.places,
}
_GET: VolDictType = {vol.Optional(settings.CONF_EVERYTHING, default=False): cv.boolean}
_SETTINGS: VolDictType = {
    **_GET,
    vol.Optional(settings.CONF_SETTINGS): dict,
    vol.Optional(settings.CONF_COPY_FROM): cv.entity_id,
}
_SCHEDULE: VolDictType = {vol.Optional(key): object for key in TIMER_LISTS}
_PHRASEBOOK: VolDictType = {vol.Optional("language"): cv.string}


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    player = Platform.MEDIA_PLAYER
    for name, fields in (("tune", _TUNE), ("press_key", _PRESS_KEY)):
        service.async_register_platform_entity_service(
            hass,
            DOMAIN,
            name,
            entity_domain=player,
            func=f"async_{name}",
            schema=fields,
        )
    # These find their displays by themselves, so as to name those that are not loaded.
    optional, only = SupportsResponse.OPTIONAL, SupportsResponse.ONLY
    for name, handler, own_fields, response in (
        ("send_command", commands.async_send_command, _COMMAND, optional),
        ("set_wall", tiling.async_set_wall, _WALL, optional),
        ("apply_settings", settings.async_apply_settings, _SETTINGS, optional),
        ("get_settings", settings.async_get_settings, _GET, only),
        ("set_schedule", schedules.async_set_schedule, _SCHEDULE, optional),
        ("get_schedule", schedules.async_get_schedule, {}, only),
        ("set_clock", schedules.async_set_clock, {}, optional),
        ("get_phrasebook", _async_get_phrasebook, _PHRASEBOOK, only),
    ):
        schema = cv.make_entity_service_schema(own_fields)
        hass.services.async_register(DOMAIN, name, handler, schema, response)


async def _async_get_phrasebook(call: ServiceCall) -> Any:
    hass, displays = call.hass, [x for x in await async_targets(call) if x.player]
    tag = call.data.get("language", hass.config.language).strip()
    # Imported only now, as it needs libraries that come with Assist.
    book = await async_import_module(hass, f"{__package__}.voice.phrasebook")
    names, tvs = [x.name for x in displays], [x.live_player.tv for x in displays]
    return await book.async_phrasebook(hass, tag, names, tvs)
