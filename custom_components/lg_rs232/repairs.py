"""Lead from a repair to its remedy."""

from typing import Any

import voluptuous as vol

from homeassistant.components import repairs
from homeassistant.config_entries import SOURCE_RECONFIGURE, ConfigEntry
from homeassistant.const import CONF_COMMAND, CONF_DEVICE, CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector

from .const import (
    CONF_CONTROLS,
    CONF_PROFILE,
    CONF_SET_ID,
    CONF_UNVERIFIED,
    DOMAIN,
    INPUT_KEY,
)
from .entry.options import option, profile_of, with_correction_stored, with_order
from .flows.code_lists import Labels
from .flows.forms import listed, profile_schema
from .flows.unnamed import UNNAMED_CODE
from .issues import PORT_LOST, WRONG_PROFILE, async_in_trouble, async_settle_profile
from .lgtv import Choice, InvalidError, Setting, Unnamed, codes_of
from .ports.addresses import redact
from .ports.neighbours import async_entries_on


class PortLostFlow(repairs.RepairsFlow):
    """Open the reconfigure dialog. The repair stays until the port works."""

    def __init__(self, entry: ConfigEntry) -> None:
        """Take the TV's entry."""
        self._entry = entry

    async def async_step_init(self, _: object = None) -> repairs.RepairsFlowResult:
        """Start."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> repairs.RepairsFlowResult:
        """Explain, then hand over."""
        entry = self._entry
        if user_input is None:
            return self.async_show_form(
                step_id="confirm",
                data_schema=vol.Schema({}),
                description_placeholders={
                    "name": entry.title,
                    "port": redact(entry.data[CONF_DEVICE]),
                },
            )
        if not hasattr(repairs, "FlowType"):  # Older releases cannot hand over.
            return self.async_abort(reason="reconfigure_by_hand")
        flow = await self.hass.config_entries.flow.async_init(
            DOMAIN, context={"source": SOURCE_RECONFIGURE, "entry_id": entry.entry_id}
        )
        return self.async_abort(
            reason="reconfigure",
            next_flow=(repairs.FlowType.CONFIG_FLOW, flow["flow_id"]),
        )


class WrongProfileFlow(repairs.RepairsFlow):
    """Offer the profile that fits. Keeping the old one ends the repair too."""

    def __init__(self, entries: list[ConfigEntry], suggested: str) -> None:
        """Take the entries of one port, and the profile that fits their answers."""
        self._entries = entries
        self._suggested = suggested

    async def async_step_init(self, _: object = None) -> repairs.RepairsFlowResult:
        """Start."""
        return await self.async_step_model()

    async def async_step_model(
        self, user_input: dict[str, Any] | None = None
    ) -> repairs.RepairsFlowResult:
        """Ask for the profile."""
        unheard = await self._async_unheard()
        set_ids = [entry.data[CONF_SET_ID] for entry in (*self._entries, *unheard)]
        if user_input is None:
            return self.async_show_form(
                step_id="model",
                data_schema=profile_schema(self._suggested, max(set_ids)),
                description_placeholders={
                    "name": self._entries[0].title,
                    "set_id": listed(set_ids),
                },
            )
        config_entries = self.hass.config_entries
        for entry in self._entries:
            async_settle_profile(self.hass, entry, user_input[CONF_PROFILE])
        for entry in unheard:
            config_entries.async_update_entry(entry, data=entry.data | user_input)
        for entry in (*self._entries, *unheard):
            config_entries.async_schedule_reload(entry.entry_id)
        return self.async_create_entry(data={})

    async def _async_unheard(self) -> list[ConfigEntry]:
        """Return the rest of the chain: the same guess, and not yet checked.

        They get the new profile too, and it is checked once they are on.
        """
        first = self._entries[0]
        return [
            entry
            for entry in await async_entries_on(self.hass, first.data[CONF_DEVICE])
            if entry not in self._entries
            and CONF_UNVERIFIED in entry.data
            and entry.data[CONF_PROFILE] == first.data[CONF_PROFILE]
            and not async_in_trouble(self.hass, entry, WRONG_PROFILE)
        ]


class UnnamedCodeFlow(repairs.RepairsFlow):
    """Ask what the TV's menu calls a code, and store that as a correction."""

    def __init__(self, entry: ConfigEntry, found: Unnamed) -> None:
        """Take the TV's entry, and the code."""
        self._entry = entry
        self._found = found

    async def async_step_init(self, _: object = None) -> repairs.RepairsFlowResult:
        """Start."""
        return await self.async_step_name()

    async def async_step_name(
        self, user_input: dict[str, Any] | None = None
    ) -> repairs.RepairsFlowResult:
        """Ask for the name."""
        entry, labels = self._entry, await Labels.async_load(self.hass)
        setting = profile_of(self.hass, entry, entry.options).find(self._found.key)
        assert setting is not None
        errors = {}
        if user_input is not None:
            try:
                self._store(
                    setting, labels.option_named(setting, user_input[CONF_NAME])
                )
            except InvalidError:
                errors[CONF_NAME] = "invalid_name"
            else:
                return self.async_create_entry(data={})
        schema = vol.Schema({vol.Required(CONF_NAME): selector.TextSelector()})
        return self.async_show_form(
            step_id="name",
            data_schema=self.add_suggested_values_to_schema(schema, user_input),
            errors=errors,
            description_placeholders={
                "name": entry.title,
                "control": labels.of_control(setting),
                "code": self._found.code,
            },
        )

    def _store(self, setting: Setting, name: str) -> None:
        entry, (key, command, code) = self._entry, self._found
        correction = dict(option(entry.options, CONF_CONTROLS).get(key, {}))
        if key == INPUT_KEY:
            correction[CONF_COMMAND] = command
            options = correction.get("options", {})
        else:
            assert isinstance(setting.codec, Choice)
            options = codes_of(setting.codec)
        correction["options"] = {**options, name: code}
        changes = with_correction_stored(entry.options, key, correction)
        stored = with_order({**entry.options, **changes}, changes)
        self.hass.config_entries.async_update_entry(entry, options=stored)
        self.hass.config_entries.async_schedule_reload(entry.entry_id)


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any]
) -> repairs.RepairsFlow:
    """Return the flow for a repair."""
    entry = hass.config_entries.async_get_known_entry(data["entry_id"])
    if issue_id.startswith(PORT_LOST):
        return PortLostFlow(entry)
    if issue_id.startswith(UNNAMED_CODE):
        return UnnamedCodeFlow(
            entry, Unnamed(data["key"], data["command"], data["code"])
        )
    others = map(hass.config_entries.async_get_known_entry, data["others"].split())
    return WrongProfileFlow([entry, *others], data[CONF_PROFILE])
