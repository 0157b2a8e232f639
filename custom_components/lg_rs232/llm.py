"""Give LLM agents the abilities that the sentences have, as tools."""

from abc import abstractmethod
from typing import Any

import voluptuous as vol

from homeassistant.components.llm import LLMTools
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv, intent, llm

from .const import DOMAIN
from .errors import invalid
from .lgtv import SOURCES, Choice, Codec, Flag, Level, Value, fold
from .voice.abilities import Abilities, area_of, async_exposed

# The platform came in 2026.8, with plain dicts as results and no annotations.
_SINCE_2026_10 = hasattr(llm, "ToolResult")

_NAME = {
    vol.Optional("name", description="The TV, unless there is only one"): cv.string
}


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: llm.LLMContext, api_id: str
) -> LLMTools | None:
    """Return the tools, if a set is exposed."""
    assistant = llm_context.assistant
    if (
        api_id != llm.LLM_API_ASSIST
        or not assistant
        or not async_exposed(hass, assistant)
    ):
        return None
    return LLMTools(tools=[_GetControls(), _SelectInput(), _SetControl(), _Tune()])


class _TvTool(llm.Tool):
    integration = DOMAIN
    if _SINCE_2026_10:
        annotations = llm.ToolAnnotations(idempotent=True, open_world=False)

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
        exposed = async_exposed(hass, llm_context.assistant)
        constraints = intent.MatchTargetsConstraints(
            name=args.pop("name", None),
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
        tv = exposed[found.states[0].entity_id]
        data = await self._async_run(tv, args, llm_context.context)
        return llm.ToolResult(data=data) if _SINCE_2026_10 else data

    @abstractmethod
    async def _async_run(
        self, tv: Abilities, args: dict[str, Any], context: Context | None
    ) -> dict[str, Any]: ...


class _GetControls(_TvTool):
    name = f"{DOMAIN}__get_controls"
    title = "List an LG TV's controls"
    description = "Lists an LG TV's inputs and controls, with their values and ranges."
    parameters = vol.Schema(_NAME)
    if _SINCE_2026_10:
        annotations = llm.ToolAnnotations(
            read_only=True, destructive=False, idempotent=True, open_world=False
        )

    async def _async_run(
        self, tv: Abilities, args: dict[str, Any], context: Context | None
    ) -> dict[str, Any]:
        return {
            "inputs": list(tv.tv.sources.values()),
            "controls": {
                key: {"value": tv.tv.snapshot().values[key], **_allowed(codec)}
                for key, codec in tv.controls.items()
            },
        }


class _SelectInput(_TvTool):
    name = f"{DOMAIN}__select_input"
    title = "Choose an LG TV's input"
    description = (
        "Switches an LG TV to an input, such as HDMI 2, or one the user named."
    )
    parameters = vol.Schema({**_NAME, vol.Required("input"): cv.string})

    async def _async_run(
        self, tv: Abilities, args: dict[str, Any], context: Context | None
    ) -> dict[str, Any]:
        return {"input": await tv.async_select_input(args["input"], context)}


class _SetControl(_TvTool):
    name = f"{DOMAIN}__set_control"
    title = "Set an LG TV's control"
    description = (
        "Sets a picture, sound or lock control of an LG TV, such as backlight, "
        f"aspect_ratio or remote_lock. {_GetControls.name} lists them."
    )
    parameters = vol.Schema(
        {
            **_NAME,
            vol.Required("control"): cv.string,
            vol.Required(
                "value", description="A number, an option, on or off"
            ): cv.string,
        }
    )

    async def _async_run(
        self, tv: Abilities, args: dict[str, Any], context: Context | None
    ) -> dict[str, Any]:
        controls = tv.controls
        key = next(
            (key for key in controls if fold(key) == fold(args["control"])), None
        )
        if key is None:
            raise invalid("no_such_control", control=args["control"])
        value = _parse(controls[key], args["value"])
        await tv.async_set(key, key, value, context)
        return {key: value}


class _Tune(_TvTool):
    name = f"{DOMAIN}__tune"
    title = "Tune an LG TV"
    description = "Tunes an LG TV to a channel number, such as 47 or 9-1."
    parameters = vol.Schema(
        {
            **_NAME,
            vol.Required("channel"): cv.string,
            vol.Optional("source", default=SOURCES[0]): vol.In(SOURCES),
        }
    )

    async def _async_run(
        self, tv: Abilities, args: dict[str, Any], context: Context | None
    ) -> dict[str, Any]:
        await tv.async_tune(args["channel"], args["source"], context)
        return args


def _allowed(codec: Codec) -> dict[str, Any]:
    if isinstance(codec, Level):
        return {"min": codec.low, "max": codec.high}
    return {
        "options": list(codec.options) if isinstance(codec, Choice) else ["on", "off"]
    }


def _parse(codec: Codec, text: str) -> Value:
    """Return the value that was meant, or the text for the codec to refuse."""
    if isinstance(codec, Flag):
        return cv.boolean(text)
    if isinstance(codec, Choice):
        wanted = fold(text.replace(":", ""))
        return next(
            (option for option in codec.options if fold(option) == wanted), text
        )
    try:
        return round(float(text.strip(" %")))
    except ValueError, OverflowError:
        return text
