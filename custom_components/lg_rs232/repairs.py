"""Lead from a repair to its remedy."""

from typing import Any

import voluptuous as vol

from homeassistant.components import repairs
from homeassistant.config_entries import SOURCE_RECONFIGURE, ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from .const import CONF_PROFILE, CONF_SET_ID, CONF_UNVERIFIED, DOMAIN
from .flows.forms import listed, profile_schema
from .issues import PORT_LOST, WRONG_PROFILE, async_in_trouble, async_settle_profile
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


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any]
) -> repairs.RepairsFlow:
    """Return the flow for a repair."""
    entry = hass.config_entries.async_get_known_entry(data["entry_id"])
    if issue_id.startswith(PORT_LOST):
        return PortLostFlow(entry)
    others = map(hass.config_entries.async_get_known_entry, data["others"].split())
    return WrongProfileFlow([entry, *others], data[CONF_PROFILE])
