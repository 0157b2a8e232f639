"""Take a sentence through the five steps.

parser/     what is said
targets     which TV is meant
ownership   whether it is ours
execute     what is done
answers     what is answered
"""

from dataclasses import dataclass, replace
import logging
from typing import Any

from homeassistant.components.conversation import ConversationInput
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.intent import IntentResponse, IntentResponseTargetType

from ..lgtv import Tv
from . import answers
from .abilities import async_exposed
from .answers import Answer
from .execute import async_execute
from .follow_ups import ANSWER_TIME, TOPIC_TIME, ShortMemory
from .home import ASSISTANT, Player, area_of, async_players
from .hook import Hook
from .language_files import Languages
from .matches import async_describe
from .names import Names
from .ownership import (
    is_for_another_device,
    reaches_only_our_tvs,
    stays_with_assist,
    tvs_within_reach,
)
from .parser.instruction import PUZZLE, Operation
from .parser.language import Language
from .parser.mishearing import requests_heard
from .parser.sentence import parts_of, requests_in
from .parser.understanding import Understood, pointers_in
from .parser.words import Token, key_of
from .targets import is_clear, the_one_that_is_on, tvs_meant

_LOGGER = logging.getLogger(__name__)

# An English sentence that names a TV works in any language's pipeline.
LAST_RESORT = "en"


@dataclass(frozen=True)
class _Request:
    said: Understood
    tvs: list[Player]

    @property
    def players(self) -> list[str]:
        """Return the entity IDs of its TVs."""
        return [tv.entity_id for tv in self.tvs]

    @property
    def is_open(self) -> bool:
        """Tell whether the speaker has to be asked which TV is meant."""
        return not is_clear(self.said.pointers, self.tvs)


@dataclass(frozen=True)
class _Sentence:
    requests: list[_Request]
    language: Language


class Assistant:
    """Listens for as long as any TV wants its sentences."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start to listen, or raise if the agent no longer allows it."""
        self.names = Names(hass)
        self._hass = hass
        self._languages = Languages(hass)
        # The entities that each conversation was last about, and each open question.
        self._topics: ShortMemory[tuple[str, ...]] = ShortMemory(
            hass.loop.time, TOPIC_TIME
        )
        self._questions: ShortMemory[_Sentence] = ShortMemory(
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
            sentence = await self._async_reply(heard, self._questions.take(speaker))
            sentence = sentence or await self._async_read(heard, conversation_id)
            if sentence is None:
                return None if has_fallback else await self._async_veto_music(heard)
        except Exception:  # A fault of ours must not silence Assist.
            _LOGGER.exception("Could not read a sentence")
            return None
        if not all(any(tv.tv for tv in x.tvs) for x in sentence.requests):
            return None
        first = sentence.requests[0].said
        unclear = next((x for x in sentence.requests if x.is_open), None)
        if has_fallback and (unclear or first.is_partial):
            return None  # A language model may well make sense of it.
        if first.instruction is PUZZLE:
            return answers.puzzled(sentence.language)
        if unclear:
            self._questions.put(speaker, sentence)
            return await answers.async_which(
                self._hass, unclear.players, sentence.language
            )
        return await self._async_carry_out(sentence, heard.context)

    async def async_veto(
        self, heard: ConversationInput, guesses: list[tuple[str, dict[str, Any]]]
    ) -> Answer | None:
        """Hold back guesses of Assist's that would reach nothing but our TVs."""
        players = async_players(self._hass, self._ours())
        if not guesses or not all(reaches_only_our_tvs(*x, players) for x in guesses):
            return None
        language = await self._languages.async_get(heard.language)
        return answers.puzzled(language, "not_understood") if language else None

    async def _async_veto_music(self, heard: ConversationInput) -> Answer | None:
        """Keep "turn the music up" from our TV, where Assist has no other player."""
        language = await self._languages.async_get(heard.language)
        if language is None or not any(
            (Token("music"),) in language.lexicon.get(key_of([word]), ())
            for word in language.split(heard.text)
        ):
            return None
        if any(x.box for x in async_players(self._hass, self._ours())):
            return None  # The box may well be playing music.
        found = await self._hook.async_matches(heard)
        matches = [async_describe(self._hass, result) for result in found]
        is_users_own = any(match.is_custom for match in matches)
        if is_users_own or await self._hook.async_has_trigger(heard):
            return None
        intents = [(match.intent, dict(match.slots)) for match in matches]
        return await self.async_veto(heard, intents)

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
        self, heard: ConversationInput, asked: _Sentence | None
    ) -> _Sentence | None:
        """Take a name, a place or "both" as the answer to "which TV?"."""
        if asked is None:
            return None
        names = await self.names.async_lexicons(asked.language, self._ours())
        pointers = pointers_in(heard.text, asked.language, *names)
        offered = next(x.tvs for x in asked.requests if x.is_open)
        tvs = tvs_meant(pointers, offered, None)
        if not pointers or not tvs:
            return None
        requests = [
            _Request(replace(x.said, pointers=pointers), tvs) if x.tvs == offered else x
            for x in asked.requests
        ]
        return replace(asked, requests=requests)

    async def _async_read(
        self, heard: ConversationInput, conversation_id: str
    ) -> _Sentence | None:
        ours = self._ours()
        found = await self._async_understand(heard, ours) if ours else None
        if found is None:
            return None
        understood, language = found
        topic = self._topics.take(conversation_id) or ()
        players = async_players(self._hass, ours)
        area = self._area_of(heard)
        requests = []
        for each in understood:
            if (said := _with_topic(each, topic, ours)) is None:
                return None
            tvs = tvs_meant(said.pointers, players, area)
            tvs = the_one_that_is_on(said, tvs_within_reach(said, tvs, players, area))
            if not any(tv.tv for tv in tvs):
                return None
            requests.append(_Request(said, tvs))
        sentence = _Sentence(requests, language)
        if await self._async_is_assists(heard, sentence, players):
            return None
        return sentence

    async def _async_is_assists(
        self, heard: ConversationInput, sentence: _Sentence, players: list[Player]
    ) -> bool:
        """Tell whether Assist has a use of its own for a sentence, or for a part."""
        if await self._hook.async_has_trigger(heard):
            return True
        first = sentence.requests[0]
        for result in await self._hook.async_matches(heard):
            match = async_describe(self._hass, result)
            if stays_with_assist(match, first.said, first.tvs, players):
                return True
        parts = parts_of(heard.text, sentence.language) if first.said.is_partial else []
        for part in parts:
            for result in await self._hook.async_matches(replace(heard, text=part)):
                if is_for_another_device(async_describe(self._hass, result), players):
                    return True
        return False

    async def _async_understand(
        self, heard: ConversationInput, ours: dict[str, Tv]
    ) -> tuple[list[Understood], Language] | None:
        spoken = heard.language or self._hass.config.language
        for tag in dict.fromkeys((spoken, self._hass.config.language, LAST_RESORT)):
            if (language := await self._languages.async_get(tag)) is None:
                continue
            names = await self.names.async_lexicons(language, ours)
            found = requests_in(heard.text, language, *names)
            if tag == spoken:
                found = requests_heard(heard.text, language, found, *names)
            is_sure = all(x.names_tv and not x.is_partial for x in found)
            if found and (tag == spoken or is_sure):
                return found, language
        return None

    async def _async_carry_out(self, sentence: _Sentence, speaker: Context) -> Answer:
        hass, language = self._hass, sentence.language
        context = Context(user_id=speaker.user_id, parent_id=speaker.id)
        requests = [(x.said.instruction, x.players) for x in sentence.requests]
        tvs = async_exposed(hass, ASSISTANT, context)
        steps = await async_execute(requests, tvs, language)
        asked = all(x.operation is Operation.ASK for x, _ in requests)
        return await answers.async_report(hass, steps, language, asked=asked)


def _with_topic(
    said: Understood, topic: tuple[str, ...], ours: dict[str, Tv]
) -> Understood | None:
    """Let "it" mean what the conversation is about. None if that is no TV of ours."""
    if not said.says_it or said.pointers or not topic:
        return said
    if set(topic) <= set(ours):
        return replace(said, pointers=(Token("name", topic),))
    return None if said.says_only_it else said
