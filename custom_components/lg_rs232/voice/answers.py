"""Step 5: what is answered. A refusal is an error, and never sounds like "done"."""

from collections.abc import Sequence
from dataclasses import dataclass

from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import intent

from ..errors import async_explain, invalid
from .execute import Result
from .parser.language import Language

# More names than this are too many to read out.
MOST_NAMES = 4


@dataclass(frozen=True)
class Answer:
    """A response, and whether it is a question that keeps the microphone open."""

    response: intent.IntentResponse
    is_question: bool = False


def words_for(result: Result, language: Language) -> str:
    """Return the sentence that reports a result."""
    answers = language.answers
    template = answers.get(result.kind, answers["is"])
    value = language.label(result.control, result.value)
    if isinstance(result.value, bool):
        word = "on" if result.value else "off"
        template = answers.get(f"{result.kind}_{word}", template)
        value = answers[word]
    return template.format(control=language.label(result.control), value=value)


def done(result: Result, tv: State, language: Language, *, asked: bool) -> Answer:
    """Report a result, and name the TV as its target."""
    response = intent.IntentResponse(language.code)
    if asked:
        response.response_type = intent.IntentResponseType.QUERY_ANSWER
    kind = intent.IntentResponseTargetType.ENTITY
    response.async_set_results(
        [intent.IntentResponseTarget(tv.name, kind, tv.entity_id)]
    )
    response.async_set_speech(words_for(result, language))
    return Answer(response)


def puzzled(language: Language, answer: str = "puzzle") -> Answer:
    """Say that nothing was done, as the sentence was not clear."""
    response = intent.IntentResponse(language.code)
    code = intent.IntentResponseErrorCode.NO_INTENT_MATCH
    response.async_set_error(code, language.answers[answer])
    return Answer(response)


async def async_refused(
    hass: HomeAssistant, error: HomeAssistantError, language: Language
) -> Answer:
    """Say why nothing was done."""
    response = intent.IntentResponse(language.code)
    code = intent.IntentResponseErrorCode.FAILED_TO_HANDLE
    response.async_set_error(code, await _async_message(hass, error, language))
    return Answer(response)


async def async_which(
    hass: HomeAssistant, names: Sequence[str], language: Language
) -> Answer:
    """Ask which TV is meant."""
    if len(set(names)) == 1:
        question = await _async_message(hass, invalid("same_name"), language)
    else:
        listed = [*names[:MOST_NAMES], "…"] if names[MOST_NAMES:] else names
        question = language.answers["which"].format(value=", ".join(listed))
    response = intent.IntentResponse(language.code)
    response.response_type = intent.IntentResponseType.QUERY_ANSWER
    response.async_set_speech(question)
    return Answer(response, is_question=True)


async def _async_message(
    hass: HomeAssistant, error: HomeAssistantError, language: Language
) -> str:
    """Return an error's message in the sentence's language."""
    return await async_explain(hass, error, language.code, language.answers["failed"])
