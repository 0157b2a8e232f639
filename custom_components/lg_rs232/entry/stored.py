"""Remember across restarts which settings a TV has, its values and its ways."""

from collections.abc import Collection
import logging
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store

from ..const import CONF_SET_ID, CONF_SHOW_ALL, DOMAIN
from ..lgtv import Tv
from .options import option

_LOGGER = logging.getLogger(__name__)

VERSION = 1
# Long enough for one write to cover a dragged slider.
SAVE_DELAY = 5
POLLS_BETWEEN_UPDATES = 20

_SCHEMA = vol.Schema(
    {
        vol.Required("answered"): [str],
        vol.Required("values"): {str: str},
        vol.Required("show_all"): bool,
        vol.Optional(CONF_SET_ID): int,
        vol.Optional("was_on"): bool,
        vol.Optional("assumed"): {"power": bool, "mute": bool, "values": {str: str}},
        vol.Optional("lessons"): {
            "proofs": {str: str},
            "input_codes": {str: str},
            "input_keys": [str],
            "last_tuner": vol.Any(str, None),
            "power_keys": [str],
            "steps_only": bool,
            "refused_codes": [str],
            "standby": vol.Any(str, None),
            "rows_first": vol.Any(bool, None),
        },
        vol.Optional("pace"): {str: vol.Coerce(float)},
    },
    extra=vol.REMOVE_EXTRA,
)


def _nothing() -> dict[str, Any]:
    return {"answered": [], "values": {}, "show_all": False}


def _store(hass: HomeAssistant, entry_id: str) -> Store[dict[str, Any]]:
    return Store(hass, VERSION, f"{DOMAIN}.{entry_id}")


async def async_forget(hass: HomeAssistant, entry_id: str) -> None:
    """Delete a TV's file."""
    await _store(hass, entry_id).async_remove()


class TvStore:
    """The store file of one TV."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, tv: Tv) -> None:
        """Take the TV and its entry."""
        self._store = _store(hass, entry.entry_id)
        self._tv = tv
        self._show_all = option(entry.options, CONF_SHOW_ALL)
        self._latest: dict[str, Any] = {}
        self._unsaved = False
        self._polls = 0

    async def async_load(self, registered: Collection[str]) -> None:
        """Hand the TV the file, and the keys of its entities."""
        self._latest = stored = await self._async_read()
        if stored.get(CONF_SET_ID, self._tv.set_id) != self._tv.set_id:
            # The entry has been pointed at another TV, of which nothing is known.
            stored, registered = _nothing(), ()
        # An entity is proof of an answer, so none is lost with the file.
        proof = not stored["show_all"] and not self._show_all
        self._tv.recall(stored, registered if proof else ())
        self.async_update()

    @callback
    def async_update(self) -> None:
        """Save soon, if there is anything new."""
        latest = self._tv.remember() | {
            "show_all": self._show_all,
            CONF_SET_ID: self._tv.set_id,
        }
        if latest != self._latest:
            self._latest, self._unsaved = latest, True
            self._store.async_delay_save(self._take, SAVE_DELAY)

    @callback
    def async_update_now_and_then(self) -> None:
        """Count a poll. What is learned of the timing is in no snapshot."""
        self._polls += 1
        if self._polls % POLLS_BETWEEN_UPDATES == 0:
            self.async_update()

    async def async_flush(self) -> None:
        """Save now what is waiting to be saved."""
        if self._latest:  # Or the file has not been read.
            self.async_update()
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
        return _nothing()
