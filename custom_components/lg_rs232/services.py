"""The actions that the integration adds to the media player."""

from typing import TYPE_CHECKING, Any

import voluptuous as vol

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse, callback
from homeassistant.helpers import config_validation as cv, service
from homeassistant.helpers.importlib import async_import_module

from .const import DOMAIN
from .displays.commands import async_send_command
from .displays.settings import (
    CONF_COPY_FROM,
    CONF_SETTINGS,
    async_apply_settings,
    async_get_settings,
)
from .displays.tiling import async_set_wall, places

if TYPE_CHECKING:
    from .media_player import LgMediaPlayer


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    service.async_register_platform_entity_service(
        hass,
        DOMAIN,
        "tune",
        entity_domain=Platform.MEDIA_PLAYER,
        func="async_tune",
        schema={vol.Required("channel"): cv.string, vol.Optional("source"): cv.string},
    )
    service.async_register_platform_entity_service(
        hass,
        DOMAIN,
        "press_key",
        entity_domain=Platform.MEDIA_PLAYER,
        func="async_press_key",
        schema={vol.Required("key"): cv.string},
    )
    service.async_register_batched_platform_entity_service(
        hass,
        DOMAIN,
        "get_phrasebook",
        entity_domain=Platform.MEDIA_PLAYER,
        func=_async_get_phrasebook,
        schema={vol.Optional("language"): cv.string},
        supports_response=SupportsResponse.ONLY,
    )
    _async_setup_services_for_many(hass)


@callback
def _async_setup_services_for_many(hass: HomeAssistant) -> None:
    """Register the actions that find their displays by themselves."""
    hass.services.async_register(
        DOMAIN,
        "send_command",
        async_send_command,
        cv.make_entity_service_schema(
            {
                vol.Required("command"): cv.string,
                vol.Required("data"): cv.string,
                vol.Optional("force", default=False): cv.boolean,
                vol.Optional("all_sets", default=False): cv.boolean,
            }
        ),
        SupportsResponse.OPTIONAL,
    )
    hass.services.async_register(
        DOMAIN,
        "set_wall",
        async_set_wall,
        cv.make_entity_service_schema(
            {
                vol.Required("columns"): vol.Coerce(float),
                vol.Required("rows"): vol.Coerce(float),
                vol.Optional("empty", default=list): places,
            }
        ),
        SupportsResponse.OPTIONAL,
    )
    hass.services.async_register(
        DOMAIN,
        "apply_settings",
        async_apply_settings,
        cv.make_entity_service_schema(
            {
                vol.Optional(CONF_SETTINGS): dict,
                vol.Optional(CONF_COPY_FROM): cv.entity_id,
            }
        ),
        SupportsResponse.OPTIONAL,
    )
    hass.services.async_register(
        DOMAIN,
        "get_settings",
        async_get_settings,
        cv.make_entity_service_schema({}),
        SupportsResponse.ONLY,
    )


async def _async_get_phrasebook(players: list[LgMediaPlayer], call: ServiceCall) -> Any:
    hass = call.hass
    tag = call.data.get("language", hass.config.language).strip()
    # Imported only now, as it needs libraries that come with Assist.
    book = await async_import_module(hass, f"{__package__}.voice.phrasebook")
    names = [_name_of(player) for player in players]
    return await book.async_phrasebook(hass, tag, names, [x.tv for x in players])


def _name_of(player: LgMediaPlayer) -> str:
    state = player.hass.states.get(player.entity_id)
    return state.name if state else player.entity_id
