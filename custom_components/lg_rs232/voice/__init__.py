"""Sentences for Assist, which need no file in the user's configuration.

`assistant` takes a sentence through its five steps, and is the place to start reading.
"""

from collections.abc import Callable
import logging

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.importlib import async_import_module
from homeassistant.helpers.start import async_at_started
from homeassistant.setup import async_when_setup
from homeassistant.util.hass_dict import HassKey

from ..const import CONF_SENTENCES, DOMAIN
from ..entry.options import option
from .bystanding import async_keep_tvs_aside

_LOGGER = logging.getLogger(__name__)

DOES_NOT_FIT = "sentences_unavailable"


class _Voice:
    """Listens while Assist is there and any TV wants its sentences."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.wanted_by: set[str] = set()
        self._hass = hass
        self._listen: Callable[[HomeAssistant], CALLBACK_TYPE] | None = None
        self._stop: CALLBACK_TYPE | None = None
        self._misfit: Exception | None = None

    async def async_assist_is_there(self, hass: HomeAssistant, _: str) -> None:
        async_keep_tvs_aside(hass)
        # Imported only now, as it needs libraries that come with Assist.
        try:
            module = await async_import_module(hass, f"{__name__}.listening")
        except ImportError as err:
            self._misfit = err
        else:
            self._listen = module.async_listen
        self.async_update()

    @callback
    def async_update(self) -> None:
        if not self.wanted_by and self._stop:
            self._stop()
            self._stop = None
        elif self.wanted_by and not self._stop and self._listen:
            try:
                self._stop = self._listen(self._hass)
            except (AttributeError, TypeError, ValueError) as err:
                self._misfit = err
                self._listen = None
        self._update_repair()

    def _update_repair(self) -> None:
        issue = ir.async_get(self._hass).async_get_issue(DOMAIN, DOES_NOT_FIT)
        is_ignored = issue is not None and issue.dismissed_version is not None
        if self._misfit and self.wanted_by:
            _LOGGER.debug("Assist cannot be listened to: %r", self._misfit)
            ir.async_create_issue(
                self._hass,
                DOMAIN,
                DOES_NOT_FIT,
                is_fixable=False,
                severity=ir.IssueSeverity.WARNING,
                translation_key=DOES_NOT_FIT,
            )
        elif self._stop or not is_ignored:
            ir.async_delete_issue(self._hass, DOMAIN, DOES_NOT_FIT)


_VOICE: HassKey[_Voice] = HassKey(f"{DOMAIN}_voice")


@callback
def async_setup_voice(hass: HomeAssistant) -> None:
    """Get ready for Assist, if it is ever there."""
    voice = hass.data[_VOICE] = _Voice(hass)
    async_when_setup(hass, "conversation", voice.async_assist_is_there)


@callback
def async_offer_sentences(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Listen for a TV until its entry is unloaded, unless its owner says no."""
    entry.async_on_unload(async_at_started(hass, async_keep_tvs_aside))
    if not option(entry.options, CONF_SENTENCES):
        return
    voice = hass.data[_VOICE]

    @callback
    def withdraw() -> None:
        voice.wanted_by.discard(entry.entry_id)
        voice.async_update()

    voice.wanted_by.add(entry.entry_id)
    voice.async_update()
    entry.async_on_unload(withdraw)
