"""Remember across restarts which settings a set has, and their last values."""

from collections.abc import Collection
import logging
from typing import Any

import voluptuous as vol

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store

from .const import DOMAIN
from .lgtv.settings import INPUT, MUTE, SIGNAL, TEMPERATURE, VOLUME
from .lgtv.tv import Tv

_LOGGER = logging.getLogger(__name__)

VERSION = 1
# Long enough for one write to cover a dragged slider.
SAVE_DELAY = 5
# These change all day, and are not shown while the set is off.
_FLEETING = {s.key for s in (INPUT, VOLUME, MUTE, TEMPERATURE, SIGNAL)}

# Values are reply data by command, so they stay true under another profile.
_SCHEMA = vol.Schema(
    {
        vol.Required("answered"): [str],
        vol.Required("values"): {str: str},
        vol.Required("show_all"): bool,
    },
    extra=vol.REMOVE_EXTRA,
)


def _store(hass: HomeAssistant, entry_id: str) -> Store[dict[str, Any]]:
    return Store(hass, VERSION, f"{DOMAIN}.{entry_id}")


async def async_forget(hass: HomeAssistant, entry_id: str) -> None:
    """Delete a set's file."""
    await _store(hass, entry_id).async_remove()


class Memory:
    """The store file of one set."""

    def __init__(self, hass: HomeAssistant, entry_id: str, tv: Tv) -> None:
        """Take the set, whose records are filled and read."""
        self._store = _store(hass, entry_id)
        self._tv = tv
        self._kept = {s.command for s in tv.settings.values() if s.key not in _FLEETING}
        self._latest: dict[str, Any] = {}
        self._unsaved = False

    async def async_load(self, registered: Collection[str]) -> None:
        """Fill the records, from the file and from the keys of existing entities."""
        stored = await self._async_read()
        answered = set(stored["answered"])
        if not stored["show_all"] and not self._tv.assume:
            # An entity is proof of an answer, so none is lost with the file.
            settings = self._tv.settings.values()
            answered |= {s.command for s in settings if s.key in registered}
        for command, record in self._tv.poller.records.items():
            record.answered = command in answered
            if command in self._kept:
                record.data = stored["values"].get(command)
        self._latest = stored
        self.async_update()

    @callback
    def async_update(self) -> None:
        """Save soon, if there is anything new."""
        records = self._tv.poller.records.items()
        latest = {
            "answered": [command for command, record in records if record.answered],
            "values": {c: r.data for c, r in records if r.data and c in self._kept},
            "show_all": self._tv.assume,
        }
        if latest != self._latest:
            self._latest, self._unsaved = latest, True
            self._store.async_delay_save(self._take, SAVE_DELAY)

    async def async_flush(self) -> None:
        """Save now what is waiting to be saved."""
        if self._unsaved:
            await self._store.async_save(self._take())

    def _take(self) -> dict[str, Any]:
        self._unsaved = False
        return self._latest

    async def _async_read(self) -> dict[str, Any]:
        try:
            if (stored := await self._store.async_load()) is not None:
                return dict(_SCHEMA(stored))
        except (
            HomeAssistantError,
            NotImplementedError,  # A version that has no migration.
            LookupError,
            TypeError,
            ValueError,
            vol.Invalid,
        ):
            _LOGGER.warning("Ignoring %s, which is damaged", self._store.path)
        return {"answered": [], "values": {}, "show_all": False}
