"""Do what a sentence asks, and say how it went."""

from collections.abc import Iterable
from typing import Any

from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..errors import invalid
from ..lgtv import Choice, Inputs
from .abilities import Abilities, area_of, async_exposed
from .language import Language
from .sentences import ASSISTANT, Command


async def async_answer(
    hass: HomeAssistant,
    command: Command,
    variables: dict[str, Any],
    context: Context | None = None,
) -> ScriptRunResult:
    """Run as a trigger's action, and return what Assist is to say."""
    heard = variables["trigger"]
    speaker = heard["user_input"]["context"]
    context = Context(user_id=speaker["user_id"], parent_id=speaker["id"])
    try:
        tv = _choose(hass, command.players, heard["device_id"])
        speech = await _async_run(hass, command, tv, heard, context)
    except HomeAssistantError as err:
        speech = await _async_message(hass, command, err)
    return ScriptRunResult(speech, None, {})


def _choose(
    hass: HomeAssistant, players: tuple[str, ...], device: str | None
) -> Abilities:
    """Of several sets with one name, take the one in the speaker's area."""
    exposed = async_exposed(hass, ASSISTANT)
    found = [player for player in players if player in exposed]
    if len(found) > 1 and (area := area_of(hass, device)):
        entities = [er.async_get(hass).entities[player] for player in found]
        found = [
            entity.entity_id
            for entity in entities
            if (entity.area_id or area_of(hass, entity.device_id)) == area
        ]
    elif not found:
        raise invalid("closed")
    if len(found) != 1:
        raise invalid("same_name")
    return exposed[found[0]]


async def _async_run(
    hass: HomeAssistant,
    command: Command,
    tv: Abilities,
    heard: dict[str, Any],
    context: Context,
) -> str:
    language, text = command.language, heard["slots"].get("value", "")
    key = command.subject_of(heard["sentence"]) if command.subjects else ""
    control = language.controls.get(key, [""])[0]
    match command.kind, tv.controls.get(key):
        case "input" | "any_input", _:
            ids = Inputs(tv.tv.profile.inputs).ids
            names = {name: name for name in (*tv.tv.sources.values(), *ids)}
            name = key or language.option(text, names) or text.strip(" .,!?")
            text = await tv.async_select_input(name, context)
        case "channel", _:
            await tv.async_tune(text := language.channel(text), key, context)
        case "louder" | "quieter", _:
            await tv.async_step_volume(command.kind == "louder", context)
        case "lock" | "unlock", _:
            await tv.async_set(key, control, command.kind == "lock", context)
        case _, Choice(options):
            option, text = await _async_option(hass, language, key, options, text)
            await tv.async_set(key, control, option, context)
        case _:
            level = language.number(text)
            await tv.async_set(key, control, text if level is None else level, context)
            text = level
    return language.answers[command.kind].format(control=control, value=text)


async def _async_option(
    hass: HomeAssistant, language: Language, key: str, options: Iterable[str], text: str
) -> tuple[str, str]:
    """Return the option that the text names, and its label."""
    texts = await async_get_translations(hass, language.code, "entity", [DOMAIN])
    labels = {
        option: texts[f"component.{DOMAIN}.entity.select.{key}.state.{option}"]
        for option in options
    }
    if (option := language.option(text, labels)) is None:
        # Sixteen steps of cinema zoom are too many to read out.
        short = [
            label for x, label in labels.items() if not x.startswith("cinema_zoom")
        ]
        raise invalid("unknown_option", option=text, options=", ".join(short))
    return option, labels[option]


async def _async_message(
    hass: HomeAssistant, command: Command, error: HomeAssistantError
) -> str:
    """Return an error's message in the sentence's language."""
    texts = await async_get_translations(
        hass, command.language.code, "exceptions", [DOMAIN]
    )
    domain, name = error.translation_domain, error.translation_key
    key = f"component.{domain}.exceptions.{name}.message"
    if key not in texts:
        return command.language.answers["failed"]
    return texts[key].format_map(error.translation_placeholders or {})
