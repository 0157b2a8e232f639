"""Hear each sentence before Assist does, and take those that are for one of our sets.

A sentence trigger cannot decline what it matched, yet "turn off the TV" is ours in one
room and another integration's in the next. So this wraps the default agent's search
for a trigger: where that finds none and the sentence is ours, it finds our one trigger.
"""

from dataclasses import replace
import logging
from typing import Any

from homeassistant.components.conversation import ConversationInput
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.conversation.default_agent import (
    DefaultAgent,
    SentenceTriggerResult,
)
from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates,
)
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
)
from homeassistant.util.language import Dialect

from .abilities import area_of
from .answers import async_answer
from .home import ASSISTANT, Home
from .ownership import is_claimed
from .said.grammar import Action
from .said.language import Language, async_load
from .said.understanding import Understood, named_in, understand

_LOGGER = logging.getLogger(__name__)

# The sentence of our trigger, which nobody says.
OURS = "lg rs232 sentence"
# How long "which TV?" waits for its answer.
ANSWER_TIME = 30
# An English sentence that names a set works in any language's pipeline.
LAST_RESORT = "en"


async def async_start(hass: HomeAssistant) -> None:
    """Start to listen."""
    manager = get_agent_manager(hass)
    agent = manager.default_agent
    if agent is None or not hasattr(agent, "async_recognize_sentence_trigger"):
        _LOGGER.warning("The TV's own sentences do not work with this Home Assistant")
        return
    listener, find_trigger = (
        _Listener(hass, agent),
        agent.async_recognize_sentence_trigger,
    )

    async def find(user_input: ConversationInput) -> SentenceTriggerResult | None:
        found = await find_trigger(user_input)
        try:
            if found is None and await listener.async_understand(user_input):
                return await find_trigger(replace(user_input, text=OURS))
        except Exception:  # A fault of ours must not silence Assist.
            _LOGGER.exception("Could not read a sentence")
        return found

    manager.register_trigger([OURS], listener.async_answer)
    agent.async_recognize_sentence_trigger = find  # type: ignore[method-assign]
    await listener.async_language(hass.config.language)


@callback
def _changes_names(change: EventStateChangedData) -> bool:
    old, new = change["old_state"], change["new_state"]
    return (
        old is None
        or new is None
        or old.name != new.name
        or old.attributes.get("restored") != new.attributes.get("restored")
    )


def _speaker(said: ConversationInput) -> tuple[str | None, ...]:
    return said.device_id, said.context.user_id


class _Listener:
    def __init__(self, hass: HomeAssistant, agent: DefaultAgent) -> None:
        self._hass = hass
        self._agent = agent
        self._home: Home | None = None
        self._languages: dict[str, Language | None] = {}
        # By speaker: what was last understood, and what waits for the name of a TV.
        self._heard: dict[object, tuple[str, Understood]] = {}
        self._asked: dict[object, tuple[float, Understood]] = {}
        hass.bus.async_listen(EVENT_STATE_CHANGED, self._changed, _changes_names)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._changed)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._changed)
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, self._changed)
        hass.bus.async_listen(fr.EVENT_FLOOR_REGISTRY_UPDATED, self._changed)
        async_listen_entity_updates(hass, ASSISTANT, self._changed)

    @callback
    def _changed(self, _: Any = None) -> None:
        self._home = None

    async def async_language(self, tag: str) -> Language | None:
        """Return a language, which is loaded when it is first spoken."""
        code = Dialect.parse(tag).language
        if code not in self._languages:
            self._languages[code] = await async_load(self._hass, code)
        return self._languages[code]

    async def async_understand(self, said: ConversationInput) -> Understood | None:
        """Return what a sentence asks, if it is for one of our sets."""
        home = self._home = self._home or Home(self._hass)
        found = home.sets and (
            self._reply(said, home) or await self._async_read(said, home)
        )
        if not found or home.sets.keys().isdisjoint(found.players):
            return None
        self._heard[_speaker(said)] = said.text, found
        return found

    async def async_answer(self, said: ConversationInput, _: object) -> str | None:
        """Run as the trigger's action."""
        text, found = self._heard.pop(_speaker(said), ("", None))
        found = found if text == said.text else await self.async_understand(said)
        self._asked.pop(_speaker(said), None)
        if found is None:
            return None
        if len(found.players) > 1:
            self._asked[_speaker(said)] = self._hass.loop.time() + ANSWER_TIME, found
        return await async_answer(self._hass, found, said.context)

    def _reply(self, said: ConversationInput, home: Home) -> Understood | None:
        until, asked = self._asked.get(_speaker(said), (0, None))
        if asked is None or self._hass.loop.time() > until:
            return None
        named = named_in(said.text, asked.language, home)
        players = tuple(x for x in asked.players if x in named)
        return replace(asked, players=players) if players else None

    async def _async_read(
        self, said: ConversationInput, home: Home
    ) -> Understood | None:
        hass, tag = self._hass, said.language or self._hass.config.language
        area = area_of(hass, said.satellite_id) or area_of(hass, said.device_id)
        for other in dict.fromkeys((tag, hass.config.language, LAST_RESORT)):
            language = await self.async_language(other)
            found = language and understand(said.text, language, home, area)
            if found and (other == tag or (found.named and not found.partly)):
                break
        else:
            return None
        # An agent with a language model may well make sense of the rest.
        if found.partly and said.agent_id not in (None, self._agent.entity_id):
            return None
        if home.sets.keys().isdisjoint(found.players) or _needs_steps(
            found, home, area
        ):
            return found
        if (own := await self._agent.async_get_or_load_intents(tag)) is None:
            return found
        claimed = await hass.async_add_executor_job(
            is_claimed, said.text, own.intents, home, found
        )
        return None if claimed else found


def _needs_steps(found: Understood, home: Home, area: str | None) -> bool:
    """Tell whether "louder" is said beside a set that Assist itself cannot turn up."""
    player, *others = found.players
    if others or found.command.action not in (Action.STEP, Action.CHANGE):
        return False
    state, here = home.sets[player].tv.snapshot(), area and home.area_of(player) == area
    return bool(
        found.command.subject == "volume" and here and state.is_on and state.steps_only
    )
