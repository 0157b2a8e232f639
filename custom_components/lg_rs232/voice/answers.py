"""Step 5: what is answered. A refusal is an error, and never sounds like "done"."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import intent

from ..errors import async_explain, invalid
from .execute import Outcomes, Result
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


async def async_report(
    hass: HomeAssistant, steps: Sequence[Outcomes], language: Language, *, asked: bool
) -> Answer:
    """Report how each request ended on each TV. Any failure makes it an error."""
    response = intent.IntentResponse(language.code)
    sentences = [x for step in steps for x in await _async_words(hass, step, language)]
    speech = " ".join([*map(_with_full_stop, sentences[:-1]), sentences[-1]])
    if any(isinstance(x, HomeAssistantError) for step in steps for x in step.values()):
        response.async_set_error(
            intent.IntentResponseErrorCode.FAILED_TO_HANDLE, speech
        )
        return Answer(response)
    if asked:
        response.response_type = intent.IntentResponseType.QUERY_ANSWER
    kind = intent.IntentResponseTargetType.ENTITY
    names = {player: _name_of(hass, player) for step in steps for player in step}
    response.async_set_results(
        [intent.IntentResponseTarget(name, kind, x) for x, name in names.items()]
    )
    response.async_set_speech(speech)
    return Answer(response)


async def _async_words(
    hass: HomeAssistant, step: Outcomes, language: Language
) -> list[str]:
    """Return a sentence for each way in which a request has ended."""
    names: defaultdict[str, list[str]] = defaultdict(list)
    for player, outcome in step.items():
        if isinstance(outcome, Result):
            words = words_for(outcome, language)
        else:
            words = await _async_message(hass, outcome, language)
        names[words].append(_name_of(hass, player))
    if len(step) == 1:
        return list(names)
    return [f"{_some_of(each, language)}: {words}" for words, each in names.items()]


def _name_of(hass: HomeAssistant, player: str) -> str:
    state = hass.states.get(player)
    return state.name if state else player


def _some_of(names: Sequence[str], language: Language) -> str:
    if len(names) > MOST_NAMES:
        return language.answers["count"].format(value=len(names))
    return ", ".join(names)


def _with_full_stop(sentence: str) -> str:
    return sentence if sentence.endswith((".", "?")) else f"{sentence}."


def puzzled(language: Language, answer: str = "puzzle") -> Answer:
    """Say that nothing was done, as the sentence was not clear."""
    response = intent.IntentResponse(language.code)
    code = intent.IntentResponseErrorCode.NO_INTENT_MATCH
    response.async_set_error(code, language.answers[answer])
    return Answer(response)


async def async_which(
    hass: HomeAssistant, players: Sequence[str], language: Language
) -> Answer:
    """Ask which TV is meant."""
    names = [_name_of(hass, player) for player in players]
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
    details = error.translation_placeholders or {}
    if error.translation_key == "refused_key":
        key = language.label("key", details["key"])
        error.translation_placeholders = details | {"key": key}
    return await async_explain(hass, error, language.code, language.answers["failed"])
