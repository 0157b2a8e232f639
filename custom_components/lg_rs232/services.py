"""The actions that the integration adds to the media player."""

import asyncio
from typing import TYPE_CHECKING, Any

import voluptuous as vol

from homeassistant.const import Platform
from homeassistant.core import (
    EntityServiceResponse,
    HomeAssistant,
    ServiceCall,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import (
    config_validation as cv,
    entity_registry as er,
    service,
)
from homeassistant.helpers.importlib import async_import_module

from .const import DOMAIN
from .coordinator import LgCoordinator
from .displays.settings import (
    CONF_COPY_FROM,
    CONF_SETTINGS,
    async_apply_settings,
    async_get_settings,
)
from .displays.tiling import async_set_wall, places
from .errors import invalid, translated
from .lgtv import RefusedError
from .permissions import async_check_rights
from .ports.neighbours import async_entries_on
from .ports.sharing import Port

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
    service.async_register_batched_platform_entity_service(
        hass,
        DOMAIN,
        "send_command",
        entity_domain=Platform.MEDIA_PLAYER,
        func=_async_send_command,
        schema={
            vol.Required("command"): cv.string,
            vol.Required("data"): cv.string,
            vol.Optional("force", default=False): cv.boolean,
            vol.Optional("all_sets", default=False): cv.boolean,
        },
        supports_response=SupportsResponse.OPTIONAL,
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


async def _async_send_command(
    players: list[LgMediaPlayer], call: ServiceCall
) -> EntityServiceResponse:
    command, data, force = call.data["command"], call.data["data"], call.data["force"]
    # As in Home Assistant's own checks, an automation has no user and may do anything.
    if force and call.context.user_id:
        user = await call.hass.auth.async_get_user(call.context.user_id)
        if user is None or not user.is_admin:
            raise invalid("force_needs_admin")

    with translated(control=command):
        if call.data["all_sets"]:
            await _async_send_to_all(players, call)
            return {}
        requests = {x.tv: x.tv.check_raw(command, data, force=force) for x in players}
        replies = await asyncio.gather(*(tv.send_raw(x) for tv, x in requests.items()))
        if not call.return_response and not all(reply.ok for reply in replies):
            raise RefusedError
    return {
        player.entity_id: {
            "status": reply.status,
            "data": reply.data,
            "reply": str(reply),
        }
        for player, reply in zip(players, replies, strict=True)
    }


async def _async_send_to_all(players: list[LgMediaPlayer], call: ServiceCall) -> None:
    """Send one frame on each port, if every TV that will hear it may have it."""
    senders = {player.coordinator.port: player.tv for player in players}
    hearers: list[LgCoordinator] = [
        entry.runtime_data
        for entry in call.hass.config_entries.async_loaded_entries(DOMAIN)
        if entry.runtime_data.port in senders
    ]
    for port in senders:
        await async_check_rights(
            call.hass, call.context, await _async_players_on(call.hass, port)
        )
    command, data, force = call.data["command"], call.data["data"], call.data["force"]
    requests = {x.tv: x.tv.check_raw(command, data, force=force) for x in hearers}
    await asyncio.gather(*(tv.send_to_all(requests[tv]) for tv in senders.values()))


async def _async_players_on(hass: HomeAssistant, port: Port) -> list[str]:
    """Return the player of each TV on a port. One that is not loaded hears it too."""
    registry = er.async_get(hass)
    players = []
    holders = {lease.entry_id for lease in port.leases if lease.entry_id}
    named = {entry.entry_id for entry in await async_entries_on(hass, port.device)}
    for entry_id in holders | named:
        # The player's unique ID is that of its entry.
        player = registry.async_get_entity_id(Platform.MEDIA_PLAYER, DOMAIN, entry_id)
        players += [player] if player else []
    return players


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
