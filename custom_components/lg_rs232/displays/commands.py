"""The action `send_command`: to each target, or as one frame to all TVs of its port."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..coordinator import LgCoordinator
from ..errors import async_explain, failure, invalid, translated
from ..lgtv import RefusedError
from ..permissions import async_check_rights
from ..ports.neighbours import async_entries_on
from ..ports.sharing import Port
from .reports import async_summary, with_cause
from .targets import Display, async_targets

type Send = Callable[[LgCoordinator], Awaitable[dict[str, str]]]


async def async_send_command(call: ServiceCall) -> ServiceResponse:
    """Send to all targets side by side, and only then tell which have failed."""
    hass, displays = call.hass, await async_targets(call)
    # As in Home Assistant's own checks, an automation has no user and may do anything.
    if call.data["force"] and call.context.user_id:
        user = await hass.auth.async_get_user(call.context.user_id)
        if user is None or not user.is_admin:
            raise invalid("force_needs_admin")
    loaded = [x.player.coordinator for x in displays if x.player]
    to_all = call.data["all_sets"]
    send = await _async_to_all(call, loaded) if to_all else _to_each(call, loaded)
    replies: dict[str, Any] = {}
    errors: dict[Display, HomeAssistantError] = {}

    async def attempt(display: Display) -> None:
        try:
            with translated(control=call.data["command"]):
                replies[display.entity_id] = await send(display.live_player.coordinator)
        except HomeAssistantError as error:
            errors[display] = error

    await asyncio.gather(*map(attempt, displays))
    if errors and len(displays) == 1:
        raise errors[displays[0]]
    errors = {display: with_cause(display, x) for display, x in errors.items()}
    if errors and (to_all or not call.return_response or not replies):
        results = {x: {"command": errors.get(x)} for x in displays}
        raise await async_summary(hass, results, "command_failed")
    for display, error in errors.items():
        reason = await async_explain(hass, error)
        replies[display.entity_id] = {"status": "failed", "error": reason}
    return {} if to_all else {x.entity_id: replies[x.entity_id] for x in displays}


def _checked(
    call: ServiceCall, hearers: list[LgCoordinator]
) -> dict[LgCoordinator, Any]:
    """Return each TV's request, if every one of them may have it."""
    command, data, force = call.data["command"], call.data["data"], call.data["force"]
    with translated(control=command):
        return {x: x.tv.check_raw(command, data, force=force) for x in hearers}


def _to_each(call: ServiceCall, targets: list[LgCoordinator]) -> Send:
    requests = _checked(call, targets)

    async def send(target: LgCoordinator) -> dict[str, str]:
        reply = await target.tv.send_raw(requests[target])
        if not reply.ok and not call.return_response:
            raise RefusedError
        return {"status": reply.status, "data": reply.data, "reply": str(reply)}

    return send


async def _async_to_all(call: ServiceCall, targets: list[LgCoordinator]) -> Send:
    """Return what has the targets of each port wait for one frame."""
    hass, ports = call.hass, {x.port for x in targets}
    for port in ports:
        await async_check_rights(hass, call.context, await _players_on(hass, port))
    loaded = (x.runtime_data for x in hass.config_entries.async_loaded_entries(DOMAIN))
    requests = _checked(call, [*targets, *(x for x in loaded if x.port in ports)])
    frames: dict[Port, asyncio.Future[Any]] = {}

    async def send(target: LgCoordinator) -> dict[str, str]:
        if target.port not in frames:
            frame = target.tv.send_to_all(requests[target])
            frames[target.port] = asyncio.ensure_future(frame)
        await frames[target.port]
        if target.is_closed:  # The others were not kept waiting for it.
            raise failure("closed")
        return {}

    return send


async def _players_on(hass: HomeAssistant, port: Port) -> list[str]:
    """Return the player of each TV on a port. One that is not loaded hears it too."""
    ids = {lease.entry_id for lease in port.leases if lease.entry_id}
    ids |= {entry.entry_id for entry in await async_entries_on(hass, port.device)}
    # The player's unique ID is that of its entry.
    find = er.async_get(hass).async_get_entity_id
    return [player for x in ids if (player := find(Platform.MEDIA_PLAYER, DOMAIN, x))]
