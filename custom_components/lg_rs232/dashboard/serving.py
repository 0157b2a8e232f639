"""Serve the dashboard cards, and tell them what a TV has."""

from hashlib import sha256
from pathlib import Path
from typing import Any

from aiohttp import web
import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components import frontend, websocket_api
from homeassistant.components.http import HomeAssistantView, StaticPathConfig
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv, entity_registry as er
from homeassistant.setup import async_when_setup

from ..const import CARDS_ADDRESS, CONF_SET_ID, DOMAIN
from ..coordinator import LgConfigEntry
from ..lgtv import ANTENNA, TUNER_INPUTS, TunerKind, input_for

FOLDER = Path(__file__).parents[1] / "cards"


class _Entry(HomeAssistantView):
    """An address of the cards that never changes, with a module that imports them.

    A redirect would not do. Behind a service worker, the browser takes the files that
    it leads to for this address's own, and keeps them.
    """

    url = CARDS_ADDRESS
    extra_urls = [CARDS_ADDRESS.removeprefix("/api")]  # noqa: RUF012 - as its base has it
    name = f"{DOMAIN}:cards"
    requires_auth = False

    def __init__(self, target: str) -> None:
        self._target = target

    async def get(self, _: web.Request) -> web.Response:
        return web.Response(
            text=f'import "{self._target}";',
            content_type="text/javascript",
            headers={"Cache-Control": "no-store"},
        )


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Answer the cards' one question, and serve them once there is a frontend."""
    websocket_api.async_register_command(hass, _describe)
    async_when_setup(hass, "frontend", _async_serve)


async def _async_serve(hass: HomeAssistant, _: str) -> None:
    # Browsers keep the files for a month, so the folder is named by their content.
    url = f"/{DOMAIN}/{await hass.async_add_executor_job(fingerprint, FOLDER)}"
    await hass.http.async_register_static_paths([StaticPathConfig(url, str(FOLDER))])
    hass.http.register_view(_Entry(f"{url}/index.js"))
    frontend.add_extra_js_url(hass, CARDS_ADDRESS)


def fingerprint(folder: Path) -> str:
    """Return a short text that stands for the names and contents of the modules."""
    digest = sha256()
    for path in sorted(folder.glob("*.js")):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()[:12]


@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/describe",
        vol.Required("entity_id"): cv.entity_id,
    }
)
@callback
def _describe(
    hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]
) -> None:
    """Return what no state shows: the Set ID, and what the TV's profile has."""
    entity_id = message["entity_id"]
    if not connection.user.permissions.check_entity(entity_id, POLICY_READ):
        raise Unauthorized(entity_id=entity_id)
    entity = er.async_get(hass).async_get(entity_id)
    entry_id = entity.config_entry_id if entity else None
    entry = hass.config_entries.async_get_entry(entry_id or "")
    if entry is None or entry.domain != DOMAIN:
        connection.send_error(message["id"], "not_found", "Not an LG TV")
    else:
        connection.send_result(message["id"], _facts_of(entry))


def _facts_of(entry: LgConfigEntry) -> dict[str, Any]:
    facts: dict[str, Any] = {"set_id": entry.data[CONF_SET_ID]}
    if not hasattr(entry, "runtime_data"):
        return facts
    coordinator = entry.runtime_data
    tv = coordinator.tv
    tuner = tv.profile.tuner
    if tuner:
        # Channel 2 exists in every kind.
        usual = tuner.source_on(coordinator.data.last_tuner, "2")
        facts["tuner_input"] = input_for(usual)
        facts["channel_inputs"] = {
            name: input_for(tuner.sources[0] if source == ANTENNA else source)
            for name, source in tv.options.channel_sources.items()
        }
    return facts | {
        # Not its address, which may hold a secret.
        "port": str(id(coordinator.port)),
        "max_volume": tv.options.max_volume,
        "inputs": tv.sources,
        "keys": tv.profile.keys,
        "only_keys": tv.profile.remote and list(tv.profile.remote),
        "apps": tv.profile.apps,
        "tiles": tv.profile.tiles,
        "tuner": tuner is not None,
        "two_part_channels": tuner is not None and tuner.kind is not TunerKind.DVB,
        "channel_keys": bool(tuner)
        or any(TUNER_INPUTS & {*x.options} for x in tv.profile.inputs),
        "channels": list(tv.options.channels) if tuner else [],
        "channel_numbers": list(tv.options.channels.values()) if tuner else [],
    }
