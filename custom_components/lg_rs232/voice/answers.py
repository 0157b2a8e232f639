"""Do what a sentence asks, and say how it went."""

from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..errors import invalid
from ..lgtv import Choice, Value
from .abilities import Abilities, async_exposed
from .home import ASSISTANT
from .said.grammar import Action, Command
from .said.language import Language
from .said.understanding import Understood

# More names than this are too many to read out.
MOST_NAMES = 4


async def async_answer(hass: HomeAssistant, found: Understood, speaker: Context) -> str:
    """Return what Assist is to say."""
    language = found.language
    context = Context(user_id=speaker.user_id, parent_id=speaker.id)
    try:
        if found.command.action is Action.PUZZLE:
            return language.answers["puzzle"]
        if len(found.players) > 1:
            return _which(hass, found)
        if (
            tv := async_exposed(hass, ASSISTANT, context).get(found.players[0])
        ) is None:
            raise invalid("closed")
        return await _async_run(tv, found.command, language)
    except HomeAssistantError as err:
        return await _async_message(hass, language, err)


async def _async_message(
    hass: HomeAssistant, language: Language, error: HomeAssistantError
) -> str:
    """Return an error's message in the sentence's language."""
    texts = await async_get_translations(hass, language.code, "exceptions", [DOMAIN])
    domain, name = error.translation_domain, error.translation_key
    text = texts.get(f"component.{domain}.exceptions.{name}.message")
    return (text or language.answers["failed"]).format_map(
        error.translation_placeholders or {}
    )


def _which(hass: HomeAssistant, found: Understood) -> str:
    names = [state.name for x in found.players if (state := hass.states.get(x))]
    if len(set(names)) == 1:
        raise invalid("same_name")
    listed = names[:MOST_NAMES] + ["…"] * bool(names[MOST_NAMES:])
    return found.language.answers["which"].format(value=", ".join(listed))


async def _async_run(tv: Abilities, command: Command, language: Language) -> str:
    key, value, labels = command.subject, command.value, language.labels
    if key == "light":
        key = "backlight" if "backlight" in tv.controls else "brightness"
    control = labels.get(key, key)
    match command.action:
        case Action.INPUT:
            answer, value = (
                "input",
                await tv.async_select_input(tv.knows(value) or value[0]),
            )
        case Action.TUNE:
            answer, value = (
                ("station", name)
                if (name := tv.knows(value))
                else ("channel", value[0])
            )
            await tv.async_tune(value, key or None)
        case Action.PRESS:
            await tv.async_press(value)
            answer, value = "press", labels.get(f"key.{value}", value)
        case Action.ASK:
            value = tv.value(key, control)
            answer = "unknown" if value is None else f"is_{key}"
        case Action.STEP | Action.CHANGE:
            step = tv.step(key, control) if command.action is Action.STEP else 1
            louder = "louder" if value > 0 else "quieter"
            value = await tv.async_change(key, control, value * step)
            answer = louder if key == "volume" else "set"
        case _:
            if isinstance(value, tuple):
                value = _option(tv, key, value, language)
            value = await tv.async_set(key, control, value)
            answer = f"is_{key}" if isinstance(value, bool) else "set"
            if key == "remote_lock":
                answer = "lock" if value else "unlock"
    return _say(language, answer, key, value)


def _say(language: Language, answer: str, key: str, value: Value | None) -> str:
    answers, labels = language.answers, language.labels
    if isinstance(value, bool):
        word = "on" if value else "off"
        answer, value = (
            f"{answer}_{word}" if f"{answer}_{word}" in answers else answer,
            answers[word],
        )
    return answers.get(answer, answers["is"]).format(
        control=labels.get(key, key), value=labels.get(f"{key}.{value}", value)
    )


def _option(tv: Abilities, key: str, names: tuple[str, ...], language: Language) -> str:
    """Return the first of these options that the set has."""
    codec = tv.codec(key, language.labels[key])
    assert isinstance(codec, Choice)
    if option := next((name for name in names if name in codec.options), None):
        return option
    # Sixteen steps of cinema zoom are too many to read out.
    short = (x for x in codec.options if not x.startswith("cinema_zoom"))
    raise invalid(
        "unknown_option",
        option=language.labels.get(f"{key}.{names[0]}", names[0]),
        options=", ".join(language.labels[f"{key}.{x}"] for x in short),
    )
