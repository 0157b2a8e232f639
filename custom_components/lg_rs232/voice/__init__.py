"""Sentences for Assist, which need no file in the user's configuration."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.importlib import async_import_module
from homeassistant.setup import async_when_setup


@callback
def async_setup_voice(hass: HomeAssistant) -> None:
    """Start once Assist is there, if it ever is."""

    async def start(hass: HomeAssistant, _: str) -> None:
        # Imported only now, as it needs a library that comes with Assist.
        listener = await async_import_module(hass, f"{__name__}.assistant")
        await listener.async_start(hass)

    async_when_setup(hass, "conversation", start)
