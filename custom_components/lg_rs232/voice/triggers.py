"""Keep Assist's sentences in step with the names of the exposed sets."""

import asyncio
from functools import partial
import logging
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates,
    async_should_expose,
)
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.helpers import (
    area_registry as ar,
    entity_registry as er,
    floor_registry as fr,
    intent,
    trigger,
)
from homeassistant.helpers.start import async_at_started

from ..const import DOMAIN
from .abilities import async_exposed
from .answers import async_answer
from .language import Language, load_languages
from .sentences import ASSISTANT, Command, commands_for

_LOGGER = logging.getLogger(__name__)


async def async_start(hass: HomeAssistant) -> None:
    """Load the languages, and attach triggers once Home Assistant has started."""
    voice = _Voice(hass, await hass.async_add_executor_job(load_languages))
    async_at_started(hass, voice.async_listen)


@callback
def _may_change_sentences(change: EventStateChangedData) -> bool:
    old, new = change["old_state"], change["new_state"]
    return (
        old is None
        or new is None
        or old.name != new.name
        or old.attributes.get("source_list") != new.attributes.get("source_list")
        or old.attributes.get("restored") != new.attributes.get("restored")
    )


def _log(level: int, message: str, **details: Any) -> None:
    # Home Assistant reports each trigger that it attaches, and a set has several.
    _LOGGER.log(level if level > logging.INFO else logging.DEBUG, message, **details)


class _Voice:
    """The conversation triggers of all sets: two sets may share a name."""

    def __init__(self, hass: HomeAssistant, languages: list[Language]) -> None:
        self._hass = hass
        self._languages = languages
        self._attached: dict[Command, CALLBACK_TYPE | None] = {}
        self._stale = self._updating = False

    @callback
    def async_listen(self, hass: HomeAssistant) -> None:
        hass.bus.async_listen(EVENT_STATE_CHANGED, self._changed, _may_change_sentences)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._changed)
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, self._changed)
        hass.bus.async_listen(fr.EVENT_FLOOR_REGISTRY_UPDATED, self._changed)
        async_listen_entity_updates(hass, ASSISTANT, self._changed)
        self._changed()

    @callback
    def _changed(self, event: Event[Any] | None = None) -> None:
        entity_id = event.data.get("entity_id", "") if event else ""
        if self._is_own(entity_id) and not entity_id.startswith("media_player."):
            return
        self._stale = True
        if not self._updating:
            self._updating = True
            self._hass.async_create_task(self._async_update(), eager_start=False)

    async def _async_update(self) -> None:
        try:
            while self._stale:
                self._stale = False
                wanted = self._commands()
                for command in self._attached.keys() - wanted:
                    if detach := self._attached.pop(command):
                        detach()
                for command in wanted - self._attached.keys():
                    self._attached[command] = await self._async_attach(command)
                    await asyncio.sleep(0)  # A long chain must not hold up the loop.
        finally:
            self._updating = False

    def _is_own(self, entity_id: str) -> bool:
        entry = er.async_get(self._hass).async_get(entity_id)
        return entry is not None and entry.platform == DOMAIN

    def _commands(self) -> set[Command]:
        exposed = async_exposed(self._hass, ASSISTANT)
        if not exposed:
            return set()
        names = {player: self._names_of(player) for player in exposed}
        inputs = {player: tv.tv.sources for player, tv in exposed.items()}
        others = self._other_names()
        return {
            command
            for language in self._languages
            for command in commands_for(language, names, inputs, others)
        }

    def _names_of(self, entity_id: str) -> list[str]:
        state = self._hass.states.get(entity_id)
        assert state is not None
        entry = er.async_get(self._hass).async_get(entity_id)
        return intent.async_get_entity_aliases(
            self._hass, entry, state=state, allow_empty=False
        )

    def _other_names(self) -> list[str]:
        """Return the names of everything else that Assist can be asked about."""
        hass, names = self._hass, []
        for entity_id in hass.states.async_entity_ids():
            if not self._is_own(entity_id) and async_should_expose(
                hass, ASSISTANT, entity_id
            ):
                names += self._names_of(entity_id)
        for area in ar.async_get(hass).async_list_areas():
            names += [area.name, *area.aliases]
        for floor in fr.async_get(hass).async_list_floors():
            names += [floor.name, *floor.aliases]
        return names

    async def _async_attach(self, command: Command) -> CALLBACK_TYPE | None:
        config = {"platform": ASSISTANT, "command": command.sentences}
        return await trigger.async_initialize_triggers(
            self._hass,
            await trigger.async_validate_trigger_config(self._hass, [config]),
            partial(async_answer, self._hass, command),
            DOMAIN,
            "LG TV RS-232",
            _log,
        )
