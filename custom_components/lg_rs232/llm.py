"""Give LLM agents the abilities that the sentences have, as tools."""

from collections.abc import Awaitable, Callable
from typing import Any

import voluptuous as vol

from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv, intent, llm

from .const import DOMAIN
from .errors import invalid
from .lgtv import KEYS, SOURCES, Choice, Codec, Flag, Level, Value, find_name, fold
from .voice.abilities import Abilities, async_exposed
from .voice.home import area_of
from .voice.parser.instruction import Mark

type Data = dict[str, Any]

# The platform came in 2026.8, with plain dicts as results and no annotations.
_SINCE_2026_10 = hasattr(llm, "ToolResult")

_TARGET = {
    vol.Optional("name", description="The TV, unless there is only one"): cv.string,
    vol.Optional("area", description="The area that the TV is in"): cv.string,
}


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: llm.LLMContext, api_id: str
) -> LLMTools | None:
    """Return the tools, if a TV is exposed. Assist's own set power and volume."""
    assistant = llm_context.assistant
    exposed = (
        api_id == llm.LLM_API_ASSIST and assistant and async_exposed(hass, assistant)
    )
    return LLMTools(tools=list(_TOOLS)) if exposed else None


class _TvTool(llm.Tool):
    integration = DOMAIN

    def __init__(
        self,
        run: Callable[..., Awaitable[Data]],
        title: str,
        description: str,
        fields: dict[Any, Any],
        *,
        idempotent: bool = True,
    ) -> None:
        self.name = f"{DOMAIN}_{run.__name__}"
        self.title = title
        self.description = description
        self.parameters = vol.Schema(_TARGET | fields)
        self._run = run
        if _SINCE_2026_10:
            self.annotations = llm.ToolAnnotations(
                read_only=not fields,
                destructive=bool(fields),
                idempotent=idempotent,
                open_world=False,
            )

    async def async_call(
        self,
        hass: HomeAssistant,
        tool_input: llm.ToolInput,
        llm_context: llm.LLMContext,
    ) -> Any:
        # Agents often send a blank for what they mean to leave out.
        args = self.parameters(
            {k: v for k, v in tool_input.tool_args.items() if v not in (None, "")}
        )
        exposed = async_exposed(hass, llm_context.assistant, llm_context.context)
        constraints = intent.MatchTargetsConstraints(
            name=args.pop("name", None),
            area_name=args.pop("area", None),
            assistant=llm_context.assistant,
            single_target=True,
        )
        preferences = intent.MatchTargetsPreferences(
            area_of(hass, llm_context.device_id)
        )
        states = [state for player in exposed if (state := hass.states.get(player))]
        found = intent.async_match_targets(hass, constraints, preferences, states)
        if not found.is_match or found.states[0].entity_id not in exposed:
            raise invalid("which_tv", names=", ".join(state.name for state in states))
        data = await self._run(exposed[found.states[0].entity_id], args)
        return llm.ToolResult(data=data) if _SINCE_2026_10 else data


async def _get_controls(tv: Abilities, _: Data) -> Data:
    state = tv.tv.snapshot()
    names = {x.key: x.name for x in tv.tv.profile.settings if x.name}
    playing = ("input", "channel", "volume", "mute") if state.is_on else ()
    return {
        **{key: tv.value(key, key) for key in ("power", *playing)},
        "inputs": list(tv.tv.sources.values()),
        "channels": list(tv.tv.options.channels),
        "controls": {
            names.get(key, key): {"value": state.values[key], **_allowed(codec)}
            for key, codec in tv.controls.items()
        },
    }


async def _select_input(tv: Abilities, args: Data) -> Data:
    return {"input": await tv.async_select_input(args["input"])}


async def _set_control(tv: Abilities, args: Data) -> Data:
    key = _key(tv.key_of(args["control"]), *tv.controls)
    return {key: await tv.async_set(key, key, _parse(tv.controls[key], args["value"]))}


async def _change_level(tv: Abilities, args: Data) -> Data:
    key = _key(tv.key_of(args["control"]), "volume", *tv.controls)
    amount = abs(args.get("amount") or tv.step(key, key))
    return {
        key: await tv.async_change(
            key, key, amount if args["direction"] == "up" else -amount
        )
    }


async def _press_key(tv: Abilities, args: Data) -> Data:
    await tv.async_press(args["key"])
    return args


async def _tune(tv: Abilities, args: Data) -> Data:
    await tv.async_tune(args["channel"], args.get("source"))
    return args


def _key(text: str, *keys: str) -> str:
    if (key := find_name(text, keys)) is None:
        raise invalid("no_such_control", control=text)
    return key


def _allowed(codec: Codec) -> Data:
    if isinstance(codec, Level):
        return {"min": codec.low, "max": codec.high}
    return {
        "options": list(codec.options) if isinstance(codec, Choice) else ["on", "off"]
    }


def _parse(codec: Codec, text: str) -> Value | Mark:
    """Return the value that was meant, or the text for the codec to refuse."""
    if isinstance(codec, Flag):
        return cv.boolean(text)
    if isinstance(codec, Choice):
        return find_name(text, codec.options) or text
    if (mark := fold(text).removesuffix("imum")) in Mark:
        return Mark(mark)
    try:
        return round(float(text.strip(" %")))
    except ValueError, OverflowError:
        return text


_TOOLS = (
    _TvTool(
        _get_controls,
        "List an LG TV's controls",
        "Tells an LG TV's power, input and volume, and lists its inputs, named "
        "channels and controls, with their values and ranges.",
        {},
    ),
    _TvTool(
        _select_input,
        "Choose an LG TV's input",
        "Switches an LG TV to an input, such as HDMI 2, or one the user named.",
        {vol.Required("input"): cv.string},
    ),
    _TvTool(
        _set_control,
        "Set an LG TV's control",
        "Sets a picture, sound or lock control of an LG TV, such as backlight, screen, "
        f"aspect_ratio or remote_lock. {DOMAIN}__get_controls lists them.",
        {
            vol.Required("control"): cv.string,
            vol.Required(
                "value", description="A number, min, max, an option, on or off"
            ): cv.string,
        },
    ),
    _TvTool(
        _change_level,
        "Turn an LG TV's level up or down",
        "Moves the volume of an LG TV, or a level such as backlight, by a step or by "
        "an amount. It works with a soundbar too. To dim a TV, lower its backlight.",
        {
            vol.Required("control"): cv.string,
            vol.Required("direction"): vol.In(["up", "down"]),
            vol.Optional("amount"): vol.Coerce(int),
        },
        idempotent=False,
    ),
    _TvTool(
        _press_key,
        "Press a key of an LG TV",
        f"Presses a key of an LG TV's remote control: {', '.join(KEYS)}.",
        {vol.Required("key"): cv.string},
        idempotent=False,
    ),
    _TvTool(
        _tune,
        "Tune an LG TV",
        "Tunes an LG TV to a channel, by its name or by a number such as 47 or 9-1.",
        {vol.Required("channel"): cv.string, vol.Optional("source"): vol.In(SOURCES)},
    ),
)
