"""Bring the cards to a page that was opened before the integration had loaded.

Home Assistant serves pages early in its start, and tells them of no script that is
added later. The one thing that such a page still loads is the dashboards' list of
resources. A resource with our address would not do, as that address is not there yet.

So the list gets one entry that holds its own script. It asks for the cards until they
are there. The entry is removed with the last TV.
"""

import asyncio

from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.components.lovelace.resources import ResourceStorageCollection
from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import CARDS_ADDRESS, DOMAIN

_LOCK: HassKey[asyncio.Lock] = HassKey(f"{DOMAIN}_loader")
_MARK = "data:text/javascript,/*LG-TV-RS-232*/"
# It asks every 2 s: for ten minutes while Home Assistant starts, and then for 15 s,
# as the integration's files may be gone. A browser never asks twice for one address.
_CODE = (
    "const isStarting=()=>"
    "document.querySelector('home-assistant')?.hass?.config?.state!='RUNNING';"
    f"const ask=(n,late)=>import(location.origin+'{CARDS_ADDRESS}?'+n).catch(()=>"
    "n<300&&late<7&&setTimeout(ask,2000,n+1,isStarting()?0:late+1));"
    "ask(0,0)"
)
_SCRIPT = _MARK + _CODE.replace("?", "%3F")


async def async_keep(hass: HomeAssistant, *, wanted: bool) -> None:
    """Have the resource once, or not at all. A list that is kept in YAML is left."""
    dashboards = hass.data.get(LOVELACE_DATA)
    resources = dashboards and dashboards.resources
    if not isinstance(resources, ResourceStorageCollection):
        return
    # The TVs of a chain are set up side by side.
    async with hass.data.setdefault(_LOCK, asyncio.Lock()):
        await _async_update(resources, wanted=wanted)


async def _async_update(resources: ResourceStorageCollection, *, wanted: bool) -> None:
    await resources.async_get_info()  # This loads the list.
    ours = [item for item in resources.async_items() if item["url"].startswith(_MARK)]
    if wanted and [item["url"] for item in ours] == [_SCRIPT]:
        return
    for item in ours:
        await resources.async_delete_item(item["id"])
    if wanted:
        await resources.async_create_item({"res_type": "module", "url": _SCRIPT})
