"""Hear each sentence before Home Assistant's own agent does.

This is the only file that goes beyond Home Assistant's API. There is no public way to
look at a sentence and then decline it, yet "louder" is ours in one room and a
speaker's in the next. So three methods of the default agent are wrapped:

- the one that answers as the agent;
- the one that a pipeline calls if it prefers local commands;
- the one with which newer agents act on a guess, where no sentence of theirs fits.

Each wrapper finds the arguments that it needs by name, and passes all of them on as
they came. So an agent whose methods gain an argument goes on working.
"""

from collections.abc import Callable
from inspect import signature
import logging
from typing import Any, Protocol, cast

from homeassistant.components import conversation
from homeassistant.components.conversation import ChatLog, ConversationInput
from homeassistant.core import HomeAssistant
from homeassistant.helpers.intent import IntentResponse

from .answers import Answer

_LOGGER = logging.getLogger(__name__)


class Listener(Protocol):
    """What the wrappers call."""

    async def async_hear(
        self, heard: ConversationInput, conversation_id: str, *, has_fallback: bool
    ) -> Answer | None:
        """Answer a sentence, or return None to leave it to the agent."""

    async def async_veto(
        self, heard: ConversationInput, guesses: list[tuple[str, dict[str, Any]]]
    ) -> Answer | None:
        """Answer in place of guessed intents and their slots, or return None."""

    def async_note(self, conversation_id: str, response: IntentResponse) -> None:
        """Take the response to any sentence."""


_AS_AGENT = "_async_handle_message"
_FIRST = "async_handle_intents"
_ON_A_GUESS = "_async_process_frames"
_NEEDED = {
    _AS_AGENT: ("user_input", "chat_log"),
    _FIRST: ("user_input", "chat_log"),
    _ON_A_GUESS: ("user_input", "frames"),
}


class Hook:
    """The wrappers. Making them raises if they no longer fit the agent."""

    def __init__(self, hass: HomeAssistant, listener: Listener) -> None:
        """Check the agent, and only then change it."""
        self._agent = agent = cast(Any, conversation.async_get_agent(hass))
        self._listener = listener
        self._active = True
        # Newer releases return a list, under another name.
        self._recognize = getattr(agent, "async_recognize_intents", None) or (
            agent.async_recognize_intent
        )
        _check_call(self._recognize, None, strict_intents_only=True)
        _check_call(agent.async_recognize_sentence_trigger, None)
        self._ours: dict[str, Any] = {_AS_AGENT: self._as_agent, _FIRST: self._first}
        if hasattr(agent, _ON_A_GUESS):
            self._ours[_ON_A_GUESS] = self._on_a_guess
        self._own = {name: getattr(agent, name) for name in self._ours}
        # The class tells the names, even where another integration has wrapped it.
        self._signatures = {x: signature(getattr(type(agent), x)) for x in self._ours}
        for name, found in self._signatures.items():
            if not set(_NEEDED[name]) <= set(found.parameters):
                raise AttributeError(f"{name} no longer takes {_NEEDED[name]}")
        self._shadowed = {x: y for x, y in vars(agent).items() if x in self._ours}
        vars(agent).update(self._ours)

    def remove(self) -> None:
        """Leave the agent as it was. If another has wrapped us, only pass on."""
        self._active = False
        for name, wrapper in self._ours.items():
            if vars(self._agent).get(name) == wrapper:
                delattr(self._agent, name)
                if name in self._shadowed:
                    setattr(self._agent, name, self._shadowed[name])

    async def async_has_trigger(self, said: ConversationInput) -> bool:
        """Tell whether one of the user's automations listens for a sentence."""
        return bool(await self._agent.async_recognize_sentence_trigger(said))

    async def async_matches(self, said: ConversationInput) -> list[Any]:
        """Return the agent's exact matches for a sentence, as hassil gives them."""
        found = await self._recognize(said, strict_intents_only=True)
        return found if isinstance(found, list) else list(filter(None, [found]))

    def _needed(self, name: str, args: Any, kwargs: Any) -> list[Any]:
        """Return the arguments of a call that a wrapper needs."""
        given = self._signatures[name].bind(self._agent, *args, **kwargs).arguments
        return [given[parameter] for parameter in _NEEDED[name]]

    async def _as_agent(self, *args: Any, **kwargs: Any) -> Any:
        user_input, chat_log = self._needed(_AS_AGENT, args, kwargs)
        answer = await self._async_ask_us(user_input, chat_log, has_fallback=False)
        if answer is None:
            result = await self._own[_AS_AGENT](*args, **kwargs)
            self._listener.async_note(chat_log.conversation_id, result.response)
            return result
        speech = answer.response.speech["plain"]["speech"]
        chat_log.async_add_assistant_content_without_tools(
            conversation.AssistantContent(agent_id=user_input.agent_id, content=speech)
        )
        return conversation.ConversationResult(
            answer.response, chat_log.conversation_id, answer.is_question
        )

    async def _first(self, *args: Any, **kwargs: Any) -> Any:
        user_input, chat_log = self._needed(_FIRST, args, kwargs)
        if answer := await self._async_ask_us(user_input, chat_log, has_fallback=True):
            return answer.response
        response = await self._own[_FIRST](*args, **kwargs)
        self._listener.async_note(
            chat_log.conversation_id, response or IntentResponse("")
        )
        return response

    async def _on_a_guess(self, *args: Any, **kwargs: Any) -> Any:
        veto = None
        try:
            user_input, frames = self._needed(_ON_A_GUESS, args, kwargs)
            guesses = [(frame.intent, dict(frame.slots)) for frame in frames]
            if self._active:
                veto = await self._listener.async_veto(user_input, guesses)
        except Exception:  # A fault of ours must not silence Assist.
            _LOGGER.exception("Could not judge a guess of Assist's")
        return veto.response if veto else await self._own[_ON_A_GUESS](*args, **kwargs)

    async def _async_ask_us(
        self, said: ConversationInput, log: ChatLog, *, has_fallback: bool
    ) -> Answer | None:
        if not self._active:
            return None
        answer = await self._listener.async_hear(
            said, log.conversation_id, has_fallback=has_fallback
        )
        if answer:
            self._listener.async_note(log.conversation_id, answer.response)
            # Newer agents keep their own idea of what "it" is.
            gazetteer = getattr(self._agent, "_gazetteer", None)
            if forget := getattr(gazetteer, "async_forget", None):
                forget(log.conversation_id)
        return answer


def _check_call(method: Callable[..., Any], *args: object, **kwargs: object) -> None:
    """Raise TypeError unless a method can be called as we call it."""
    signature(method).bind(*args, **kwargs)
