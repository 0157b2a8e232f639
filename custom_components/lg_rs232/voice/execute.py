"""Step 4: do what a sentence asks of its TVs, and report what came of it."""

import asyncio
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from homeassistant.exceptions import HomeAssistantError

from ..errors import invalid
from ..lgtv import OWN, Choice, Value
from .abilities import Abilities
from .home import own_name
from .parser.instruction import TRACK, Instruction, Operation
from .parser.language import NUMBERED_INPUTS, Language
from .parser.reading import OWN_CHOICE


@dataclass(frozen=True)
class Result:
    """What was done or found. `kind` names an answer in the language's file."""

    kind: str
    control: str = ""
    value: Value | None = None


# How one request has ended on each of its TVs, by their media players.
type Outcomes = Mapping[str, Result | HomeAssistantError]


async def async_execute(
    requests: Sequence[tuple[Instruction, Sequence[str]]],
    tvs: Mapping[str, Abilities],
    language: Language,
) -> list[Outcomes]:
    """Do each request in turn, on its TVs at once. A TV that fails drops out."""
    failed: set[str] = set()

    async def attempt(player: str, asked: Instruction) -> Result | HomeAssistantError:
        try:
            if player not in tvs:
                raise invalid("closed")
            return await _async_execute_one(tvs[player], asked, language)
        except HomeAssistantError as err:
            failed.add(player)
            return err

    steps: list[Outcomes] = []
    for instruction, targets in requests:
        players = [player for player in targets if player not in failed]
        outcomes = await asyncio.gather(*(attempt(x, instruction) for x in players))
        steps.append(dict(zip(players, outcomes, strict=True)))
    return steps


async def _async_execute_one(
    tv: Abilities, instruction: Instruction, language: Language
) -> Result:
    """Carry an instruction out, or raise an error that is fit to be spoken."""
    control = instruction.subject
    if control == "light":
        control = "backlight" if "backlight" in tv.controls else "brightness"
    if instruction.name:
        return await _async_execute_own(tv, instruction, language)
    return await _async_do(tv, instruction, control, language.label(control), language)


async def _async_execute_own(
    tv: Abilities, instruction: Instruction, language: Language
) -> Result:
    """Carry out an instruction for a control of the owner's, and call that by name."""
    name = instruction.name
    key = tv.key_of(name)
    # Another TV may have a control of that name, but of the other kind.
    is_choice = isinstance(tv.codec(key, name), Choice)
    if not key.startswith(OWN) or is_choice != (instruction.subject == OWN_CHOICE):
        raise invalid("no_such_control", control=name)
    return replace(await _async_do(tv, instruction, key, name, language), control=name)


async def _async_do(
    tv: Abilities,
    instruction: Instruction,
    control: str,
    label: str,
    language: Language,
) -> Result:
    match instruction.operation:
        case Operation.INPUT:
            return await _async_select_input(tv, instruction, language)
        case Operation.TUNE:
            return await _async_tune(tv, instruction)
        case Operation.PRESS:
            return await _async_press(tv, instruction)
        case Operation.ASK:
            value = await tv.async_value(control, label)
            if control == "input" and value:
                value = _name_of_input(tv, str(value), language)
            return Result(
                "unknown" if value is None else f"is_{control}", control, value
            )
        case Operation.STEP:
            amount = instruction.value * tv.step(control, label)
            return await _async_change(tv, control, label, amount)
        case Operation.CHANGE:
            return await _async_change(tv, control, label, instruction.value)
    return await _async_set(tv, control, label, instruction, language)


async def _async_select_input(
    tv: Abilities, instruction: Instruction, language: Language
) -> Result:
    name = own_name(tv.tv, instruction.value) or instruction.value[0]
    # "Component" is Component 1, where no other is shown.
    match [key for key in tv.tv.sources if name in (key, key.rpartition(" ")[0])]:
        case [only] if name in NUMBERED_INPUTS and not own_name(tv.tv, (name,)):
            name = only
    chosen = await tv.async_select_input(name, wakes=instruction.wakes)
    return Result("input", value=_name_of_input(tv, chosen, language))


def _name_of_input(tv: Abilities, name: str, language: Language) -> str:
    """Return the owner's name for an input, or the standard one in this language."""
    is_standard = tv.tv.sources.get(name, name) == name == tv.tv.find_source(name)
    return (is_standard and language.input_name(name)) or name


async def _async_press(tv: Abilities, instruction: Instruction) -> Result:
    key = instruction.value
    if instruction.subject == TRACK and tv.has_box:
        key = "skip_forward" if key == "channel_up" else "skip_back"
    await tv.async_press(key, instruction.times)
    if instruction.times == 1:
        return Result("press", "key", key)
    return Result("presses", f"key.{key}", instruction.times)


async def _async_tune(tv: Abilities, instruction: Instruction) -> Result:
    name = own_name(tv.tv, instruction.value)
    channel = name or instruction.value[0]
    await tv.async_tune(channel, instruction.subject or None)
    return Result("station" if name else "channel", value=channel)


async def _async_change(tv: Abilities, control: str, label: str, amount: int) -> Result:
    value = await tv.async_change(control, label, amount)
    if control == "volume" and amount:
        return Result("louder" if amount > 0 else "quieter")
    return Result("set", control, value)


async def _async_set(
    tv: Abilities,
    control: str,
    label: str,
    instruction: Instruction,
    language: Language,
) -> Result:
    wanted = instruction.value
    if isinstance(wanted, tuple):
        wanted = _option(tv, control, label, wanted, language)
    value = await tv.async_set(control, label, wanted)
    if control == "remote_lock":
        return Result("lock" if value else "unlock")
    return Result(f"is_{control}" if isinstance(value, bool) else "set", control, value)


def _option(
    tv: Abilities, control: str, label: str, names: tuple[str, ...], language: Language
) -> str:
    """Return the first of these options that the TV has."""
    codec = tv.codec(control, label)
    assert isinstance(codec, Choice)
    if option := next((name for name in names if name in codec.options), None):
        return option
    for option in codec.options:
        is_owners = language.label(control, option) == option
        if is_owners and not language.options_called(option).isdisjoint(names):
            return option  # The owner has named it with a word that we know.
    # Sixteen steps of cinema zoom are too many to read out.
    short = (x for x in codec.options if not x.startswith("cinema_zoom"))
    raise invalid(
        "unknown_option",
        option=language.label(control, names[0]),
        options=", ".join(language.label(control, option) for option in short),
    )
