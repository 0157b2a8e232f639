"""Take a sentence through the five steps.

parser/     what is said
ownership   whether it is ours
targets     which TV is meant
execute     what is done
answers     what is answered
"""

from dataclasses import dataclass, replace
import logging
from typing import Any

from homeassistant.components.conversation import ConversationInput
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.intent import IntentResponse, IntentResponseTargetType

from ..errors import invalid
from ..lgtv import Tv
from . import answers
from .abilities import async_exposed
from .answers import Answer
from .execute import async_execute
from .follow_ups import ANSWER_TIME, TOPIC_TIME, ShortMemory
from .home import ASSISTANT, Player, area_of, async_players
from .hook import Hook
from .matches import async_describe
from .names import Names
from .ownership import lands_on_our_tv, stays_with_assist, tvs_within_reach
from .parser.instruction import PUZZLE, Operation
from .parser.language import Language, Languages
from .parser.understanding import Understood, pointers_in, understand
from .parser.words import Token
from .targets import tvs_meant

_LOGGER = logging.getLogger(__name__)

# An English sentence that names a TV works in any language's pipeline.
LAST_RESORT = "en"


@dataclass(frozen=True)
class _Request:
    said: Understood
    language: Language
    tvs: list[Player]


class Assistant:
    """Listens for as long as any TV wants its sentences."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start to listen, or raise AttributeError if the agent no longer allows it."""
        self.names = Names(hass)
        self._hass = hass
        self._languages = Languages(hass)
        # The entities that each conversation was last about, and each open question.
        self._topics: ShortMemory[tuple[str, ...]] = ShortMemory(
            hass.loop.time, TOPIC_TIME
        )
        self._questions: ShortMemory[_Request] = ShortMemory(
            hass.loop.time, ANSWER_TIME
        )
        self._hook = Hook(hass, self)

    @callback
    def async_stop(self) -> None:
        """Leave Assist as it was."""
        self._hook.remove()

    async def async_prepare(self) -> None:
        """Spell the names out now, so that no sentence has to wait for that."""
        for tag in {self._hass.config.language, LAST_RESORT}:
            if language := await self._languages.async_get(tag):
                await self.names.async_lexicons(language, self._ours())

    def _ours(self) -> dict[str, Tv]:
        exposed = async_exposed(self._hass, ASSISTANT).items()
        return {player: x.tv for player, x in exposed if x.wants_sentences}

    async def async_hear(
        self, heard: ConversationInput, conversation_id: str, *, has_fallback: bool
    ) -> Answer | None:
        """Answer a sentence, or return None to leave it to Assist."""
        speaker = heard.device_id, heard.satellite_id, heard.context.user_id
        try:
            request = await self._async_reply(heard, self._questions.take(speaker))
            request = request or await self._async_read(heard, conversation_id)
        except Exception:  # A fault of ours must not silence Assist.
            _LOGGER.exception("Could not read a sentence")
            return None
        if request is None or not any(tv.tv for tv in request.tvs):
            return None
        is_open = len(request.tvs) > 1
        if has_fallback and (is_open or request.said.is_partial):
            return None  # A language model may well make sense of it.
        if request.said.instruction is PUZZLE:
            return answers.puzzled(request.language)
        if is_open:
            self._questions.put(speaker, request)
            return await self._async_ask_which(request)
        return await self._async_carry_out(request, heard.context)

    async def async_veto(
        self, heard: ConversationInput, guesses: list[tuple[str, dict[str, Any]]]
    ) -> Answer | None:
        """Keep a guess of Assist's from landing on one of our TVs."""
        players = async_players(self._hass, self._ours())
        area = self._area_of(heard)
        if not any(lands_on_our_tv(*guess, players, area) for guess in guesses):
            return None
        language = await self._languages.async_get(heard.language)
        return answers.puzzled(language, "not_understood") if language else None

    def _area_of(self, heard: ConversationInput) -> str | None:
        hass = self._hass
        return area_of(hass, heard.satellite_id) or area_of(hass, heard.device_id)

    @callback
    def async_note(self, conversation_id: str, response: IntentResponse) -> None:
        """Remember what a conversation is about, for a later "it"."""
        targets = response.success_results
        ids = [x.id for x in targets if x.type == IntentResponseTargetType.ENTITY]
        ids += [state.entity_id for state in response.matched_states]
        self._topics.put(conversation_id, tuple(dict.fromkeys(filter(None, ids))))

    async def _async_reply(
        self, heard: ConversationInput, asked: _Request | None
    ) -> _Request | None:
        """Take a name or a place as the answer to "which TV?"."""
        if asked is None:
            return None
        names = await self.names.async_lexicons(asked.language, self._ours())
        pointers = pointers_in(heard.text, asked.language, *names)
        tvs = tvs_meant(pointers, asked.tvs, None)
        return replace(asked, tvs=tvs) if pointers and tvs else None

    async def _async_read(
        self, heard: ConversationInput, conversation_id: str
    ) -> _Request | None:
        hass = self._hass
        ours = self._ours()
        found = await self._async_understand(heard, ours) if ours else None
        if found is None:
            return None
        said, language = found
        topic = self._topics.take(conversation_id) or ()
        if said.says_it and not said.pointers:
            if topic and set(topic) <= set(ours):
                said = replace(said, pointers=(Token("name", topic),))
            elif topic and said.says_only_it:
                return None

        players = async_players(hass, ours)
        area = self._area_of(heard)
        tvs = tvs_meant(said.pointers, players, area)
        tvs = tvs_within_reach(said, tvs, players, area)
        if not any(tv.tv for tv in tvs) or await self._hook.async_has_trigger(heard):
            return None
        for result in await self._hook.async_matches(heard):
            if stays_with_assist(async_describe(hass, result), said, tvs, players):
                return None
        return _Request(said, language, tvs)

    async def _async_understand(
        self, heard: ConversationInput, ours: dict[str, Tv]
    ) -> tuple[Understood, Language] | None:
        spoken = heard.language or self._hass.config.language
        for tag in dict.fromkeys((spoken, self._hass.config.language, LAST_RESORT)):
            if (language := await self._languages.async_get(tag)) is None:
                continue
            names = await self.names.async_lexicons(language, ours)
            said = understand(heard.text, language, *names)
            if said and (tag == spoken or (said.names_tv and not said.is_partial)):
                return said, language
        return None

    async def _async_ask_which(self, request: _Request) -> Answer:
        states = (self._hass.states.get(tv.entity_id) for tv in request.tvs)
        names = [state.name for state in states if state]
        return await answers.async_which(self._hass, names, request.language)

    async def _async_carry_out(self, request: _Request, speaker: Context) -> Answer:
        hass = self._hass
        instruction = request.said.instruction
        player = request.tvs[0].entity_id
        context = Context(user_id=speaker.user_id, parent_id=speaker.id)
        tv = async_exposed(hass, ASSISTANT, context).get(player)
        state = hass.states.get(player)
        try:
            if tv is None or state is None:
                raise invalid("closed")
            result = await async_execute(tv, instruction, request.language)
        except HomeAssistantError as err:
            return await answers.async_refused(hass, err, request.language)
        asked = instruction.operation is Operation.ASK
        return answers.done(result, state, request.language, asked=asked)
