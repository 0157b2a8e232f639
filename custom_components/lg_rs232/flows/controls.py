"""The pages that correct a control, add one of the owner's, or take either back.

    pick a control, or name a new one -> its list or range -> the TV's answer -> save

Only a query is sent on the way, and only once the command has passed every check.
"""

from contextlib import suppress
from dataclasses import replace
from math import isfinite
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigEntryState, ConfigFlowResult
from homeassistant.const import CONF_COMMAND, CONF_NAME
from homeassistant.helpers import selector

from ..const import CONF_CONTROLS, INPUT_KEY
from ..entry.options import with_correction_stored
from ..lgtv import (
    Choice,
    Codec,
    Flag,
    InvalidError,
    Level,
    LgError,
    Setting,
    codes_of,
    fold,
    own_setting,
    with_correction,
)
from .code_lists import Labels, as_code
from .forms import one_of, whole_number
from .pages import FieldError, Input, Pages, reading

CONTROL = "control"
KIND = "kind"
OPTIONS = "options"
LOW, HIGH = "min", "max"
# No level that LG documents goes beyond this.
WIDEST = 20_000
_KINDS: dict[str, Codec] = {"range": Level(), "list": Choice({})}


def _whole(number: float) -> int:
    if not isfinite(number) or number != round(number):
        raise InvalidError("not_whole")
    return round(number)


def _picker(labels: dict[str, str]) -> dict[Any, Any]:
    config = selector.SelectSelectorConfig(
        options=[
            selector.SelectOptionDict(value=k, label=x) for k, x in labels.items()
        ],
        mode=selector.SelectSelectorMode.DROPDOWN,
    )
    return {vol.Required(CONTROL): selector.SelectSelector(config)}


class ControlPages(Pages):
    """One correction is made at a time."""

    _labels: Labels
    # The control as it is, and its correction as far as that has been typed.
    _setting: Setting
    _correction: dict[str, Any]

    async def async_step_controls(self, _: Input = None) -> ConfigFlowResult:
        """Ask what is to be done."""
        self._labels = await Labels.async_load(self.hass)
        steps = ["correct", "add", *(["take_back"] * bool(self._option(CONF_CONTROLS)))]
        return self.async_show_menu(step_id="controls", menu_options=steps)

    async def async_step_correct(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask which control is wrong."""
        settings = self._settings()
        if user_input is not None:
            return await self._async_begin(settings[user_input[CONTROL]])
        labels = {key: self._labels.of_control(x) for key, x in settings.items()}
        return self._show("correct", _picker(labels), None, None, is_last=False)

    async def async_step_add(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the name, the command and the kind of a new control."""
        error = None
        if user_input is not None:
            try:
                return await self._async_begin(self._read_own(user_input))
            except FieldError as err:
                error = err
        fields = {
            vol.Required(CONF_NAME): selector.TextSelector(),
            vol.Required(CONF_COMMAND): selector.TextSelector(),
            vol.Required(KIND, default="range"): one_of(list(_KINDS), KIND),
        }
        return self._show("add", fields, user_input, error, is_last=False)

    async def async_step_list(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the options and their codes."""
        setting, error = self._setting, None
        if user_input is None:
            options = self._correction.get(OPTIONS, {})
            user_input = {OPTIONS: self._labels.as_text(setting, options)}
        else:
            try:
                text = user_input.get(OPTIONS, "")
                self._take({OPTIONS: self._labels.from_text(setting, text)})
            except InvalidError as err:
                error = FieldError(OPTIONS, err)
            else:
                return await self.async_step_check()
        box = selector.TextSelector(selector.TextSelectorConfig(multiline=True))
        return self._show_values(
            "list", {vol.Optional(OPTIONS): box}, user_input, error
        )

    async def async_step_range(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the lowest and the highest value."""
        error = None
        if user_input is not None:
            try:
                with reading(LOW):
                    low = _whole(user_input[LOW])
                with reading(HIGH):
                    self._take({LOW: low, HIGH: _whole(user_input[HIGH])})
            except FieldError as err:
                error = err
            else:
                return await self.async_step_check()
        fields = {vol.Required(x): whole_number(-WIDEST, WIDEST) for x in (LOW, HIGH)}
        return self._show_values("range", fields, user_input or self._correction, error)

    async def async_step_check(self, _: Input = None) -> ConfigFlowResult:
        """Show what the TV answers, and what the correction makes of that."""
        reply, value = await self._async_read()
        return self.async_show_menu(
            step_id="check",
            menu_options=["save", "check", "edit"],
            description_placeholders={
                CONTROL: self._labels.of_control(self._setting),
                "reply": reply,
                "value": as_code(value),
            },
        )

    async def async_step_edit(self, _: Input = None) -> ConfigFlowResult:
        """Go to the list or the range."""
        if isinstance(self._setting.codec, Level):
            return await self.async_step_range()
        return await self.async_step_list()

    async def async_step_save(self, _: Input = None) -> ConfigFlowResult:
        """Store the correction."""
        return self._store(self._setting.key, self._correction)

    async def async_step_take_back(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask which correction to remove. One that does not fit goes by its key."""
        if user_input is not None:
            return self._store(user_input[CONTROL], None)
        names = {key: self._labels.of_control(x) for key, x in self._settings().items()}
        labels = {key: names.get(key, key) for key in self._option(CONF_CONTROLS)}
        return self._show("take_back", _picker(labels), None, None)

    def _settings(self) -> dict[str, Setting]:
        profile = self._profile
        return {x.key: x for x in (profile.inputs[0], *profile.settings) if x.writable}

    async def _async_begin(self, setting: Setting) -> ConfigFlowResult:
        """Start from what the control has now. Of the inputs, only what differs."""
        self._setting = setting
        own: dict[str, Any] = {CONF_NAME: setting.name, CONF_COMMAND: setting.slot}
        self._correction = own if setting.name else {}
        codec = setting.codec
        if setting.key == INPUT_KEY:
            self._correction |= self._option(CONF_CONTROLS).get(INPUT_KEY, {})
        elif isinstance(codec, Level):
            self._correction |= {LOW: codec.low, HIGH: codec.high}
        elif isinstance(codec, Flag):
            codes = {"on": f"{codec.on:02x}", "off": f"{codec.off:02x}"}
            self._correction[OPTIONS] = codes
        else:
            assert isinstance(codec, Choice)
            self._correction[OPTIONS] = codes_of(codec)
        return await self.async_step_edit()

    def _read_own(self, typed: dict[str, str]) -> Setting:
        with reading(CONF_COMMAND):
            own = own_setting(self._profile, "", typed[CONF_COMMAND])
        with reading(CONF_NAME):
            name = self._labels.option_named(own, typed[CONF_NAME])
            others = (x for x in self._settings().values() if x.key != own.key)
            if any(fold(self._labels.of_control(x)) == fold(name) for x in others):
                raise InvalidError("name_in_use", name=name)
        # To add a command again renames its control, which keeps its values.
        codec, before = _KINDS[typed[KIND]], self._profile.find(own.key)
        if before and type(before.codec) is type(codec):
            codec = before.codec
        return replace(own, name=name, codec=codec)

    def _take(self, values: dict[str, Any]) -> None:
        with_correction(self._profile, self._setting.key, self._correction | values)
        self._correction |= values

    def _show_values(
        self,
        step_id: str,
        fields: dict[Any, Any],
        typed: Input,
        error: FieldError | None,
    ) -> ConfigFlowResult:
        name = self._labels.of_control(self._setting)
        return self._show(step_id, fields, typed, error, is_last=False, control=name)

    async def _async_read(self) -> tuple[str, str]:
        """Return the TV's reply and its meaning, with "-" for none.

        Of two commands for the inputs, the correction is for the one that is answered.
        """
        key, entry, said = self._setting.key, self.config_entry, "-"
        if entry.state is not ConfigEntryState.LOADED:
            return said, "-"
        tv = entry.runtime_data.tv
        tables = self._profile.inputs if key == INPUT_KEY else (self._setting,)
        for table in tables:
            with suppress(LgError):
                query = replace(table.query(tv.set_id), expect="[0-9a-f]{1,4}")
                reply = await tv.send_raw(query)
                said = f"{reply.status} {reply.data}"
                if reply.ok:
                    return said, self._meaning(table, reply.data)
        return said, "-"

    def _meaning(self, table: Setting, data: str) -> str:
        if table.key == INPUT_KEY and self._profile.inputs[1:]:
            self._correction[CONF_COMMAND] = table.command
        new = with_correction(self._profile, table.key, self._correction)
        every = (*new.inputs, *new.settings)
        setting = next(x for x in every if (x.key, x.slot) == (table.key, table.slot))
        value = setting.decode(data)
        if isinstance(value, bool):
            return "on" if value else "off"
        labels = self._labels.of_options(setting)
        return "-" if value is None else labels.get(str(value), str(value))

    def _store(self, key: str, correction: dict[str, Any] | None) -> ConfigFlowResult:
        options = self.config_entry.options
        return self._finish(with_correction_stored(options, key, correction))
