"""Serving the cards, which lie in `cards/` as the browser loads them.

Both files here use inner modules of Home Assistant. They are imported only when they
are needed, so that a change in one of those costs the cards, and never a TV.
"""

import logging
from types import ModuleType

from homeassistant.core import HomeAssistant
from homeassistant.helpers.importlib import async_import_module


async def async_setup_cards(hass: HomeAssistant) -> None:
    """Have the frontend load the cards, if there ever is one."""
    if serving := await _async_import(hass, "serving"):
        serving.async_setup(hass)


async def async_keep_loader(hass: HomeAssistant, *, wanted: bool) -> None:
    """Have the dashboards' resource once, or not at all."""
    if loader := await _async_import(hass, "loader"):
        await loader.async_keep(hass, wanted=wanted)


async def _async_import(hass: HomeAssistant, name: str) -> ModuleType | None:
    try:
        return await async_import_module(hass, f"{__name__}.{name}")
    except ImportError:
        logging.getLogger(__name__).exception("The cards do not fit this release")
        return None
