"""Do what a sentence asks, and say how it went."""

from typing import Any

from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.translation import async_get_translations

from ..abilities import Abilities, async_exposed
from ..const import DOMAIN
from ..errors import invalid
from ..lgtv.codecs import Choice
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
        text = heard["slots"].get("value", "")
        speech = await _async_run(hass, command, tv, text, context)
    except HomeAssistantError as err:
        speech = await _async_message(hass, command, err)
    return ScriptRunResult(speech, None, {})


def _choose(
    hass: HomeAssistant, players: tuple[str, ...], device: str | None
) -> Abilities:
    """Of several sets with one name, take the one in the speaker's area."""
    exposed = async_exposed(hass, ASSISTANT)
    found = [player for player in players if player in exposed]
    if len(found) > 1 and (area := _area_of(hass, device)):
        entities = [er.async_get(hass).entities[player] for player in found]
        found = [
            entity.entity_id
            for entity in entities
            if (entity.area_id or _area_of(hass, entity.device_id)) == area
        ]
    elif not found:
        raise invalid("closed")
    if len(found) != 1:
        raise invalid("same_name")
    return exposed[found[0]]


def _area_of(hass: HomeAssistant, device_id: str | None) -> str | None:
    device = dr.async_get(hass).async_get(device_id) if device_id else None
    return device.area_id if device else None


async def _async_run(
    hass: HomeAssistant, command: Command, tv: Abilities, text: str, context: Context
) -> str:
    language, key = command.language, command.subject or ""
    control = ""
    match command.kind:
        case "input":
            inputs = tv.tv.inputs
            names = {name: name for name in (*inputs.shown.values(), *inputs.ids)}
            name = key or language.option(text, names) or text.strip(" .,!?")
            text = await tv.async_select_input(name, context)
        case "channel":
            await tv.async_tune(text := language.channel(text), key, context)
        case "lock" | "unlock":
            await tv.async_set(key, language.remote[0], command.kind == "lock", context)
        case "level":
            control, level = language.levels[key][0], language.number(text)
            await tv.async_set(key, control, text if level is None else level, context)
            text = str(level)
        case "choice":
            control = language.choices[key][0]
            text = await _async_choose_option(hass, command, tv, text, context)
    return language.answers[command.kind].format(control=control, value=text)


async def _async_choose_option(
    hass: HomeAssistant, command: Command, tv: Abilities, text: str, context: Context
) -> str:
    """Choose the option that the text names, and return its label."""
    language, key = command.language, str(command.subject)
    control = language.choices[key][0]
    if not isinstance(codec := tv.controls.get(key), Choice):
        raise invalid("no_such_control", control=control)
    texts = await async_get_translations(hass, language.code, "entity", [DOMAIN])
    labels = {
        option: texts[f"component.{DOMAIN}.entity.select.{key}.state.{option}"]
        for option in codec.options
    }
    if (option := language.option(text, labels)) is None:
        # Sixteen steps of cinema zoom are too many to read out.
        short = [
            label for x, label in labels.items() if not x.startswith("cinema_zoom")
        ]
        raise invalid("unknown_option", option=text, options=", ".join(short))
    await tv.async_set(key, control, option, context)
    return labels[option]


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
