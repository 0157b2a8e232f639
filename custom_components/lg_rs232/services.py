"""The actions that the integration adds to the media player."""

from typing import TYPE_CHECKING

import voluptuous as vol

from homeassistant.const import Platform
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv, service

from .const import DOMAIN
from .errors import invalid, translated
from .lgtv import RefusedError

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
        "send_command",
        entity_domain=Platform.MEDIA_PLAYER,
        func=_async_send_command,
        schema={
            vol.Required("command"): cv.string,
            vol.Required("data"): cv.string,
            vol.Optional("force", default=False): cv.boolean,
        },
        supports_response=SupportsResponse.OPTIONAL,
    )


async def _async_send_command(
    entity: LgMediaPlayer, call: ServiceCall
) -> ServiceResponse:
    command, force = call.data["command"], call.data["force"]
    # As in Home Assistant's own checks, an automation has no user and may do anything.
    if force and call.context.user_id:
        user = await call.hass.auth.async_get_user(call.context.user_id)
        if user is None or not user.is_admin:
            raise invalid("force_needs_admin")
    with translated(control=command):
        reply = await entity.tv.send_raw(command, call.data["data"], force=force)
        if not reply.ok and not call.return_response:
            raise RefusedError
    return {"status": reply.status, "data": reply.data, "reply": str(reply)}
