"""Add a set, or change its port, Set ID or profile."""

import asyncio
from typing import Any

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.const import CONF_DEVICE
from homeassistant.core import callback

from .const import CONF_PROFILE, CONF_SET_ID, CONF_UNVERIFIED, DOMAIN
from .flows.checks import (
    Check,
    FormError,
    async_check,
    async_search,
    async_taken_ids,
    check_free,
)
from .flows.forms import PORT_SCHEMA, async_basis, profile_schema
from .flows.options import LgOptionsFlow
from .lgtv import Finding, recognise
from .ports.addresses import async_stable_name, clean, redact

type Input = dict[str, Any] | None


class LgConfigFlow(ConfigFlow, domain=DOMAIN):
    """The port and Set ID, a check of the link, and then the profile."""

    VERSION = 1

    def __init__(self) -> None:
        """Start with nothing typed."""
        self._typed: dict[str, Any] = {}
        self._device = ""
        self._set_id = 1
        self._check = Check(Finding.SILENCE)
        self._search: asyncio.Task[int | None] | None = None

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> LgOptionsFlow:
        """Return the options flow."""
        return LgOptionsFlow()

    @property
    def _entry(self) -> ConfigEntry | None:
        return (
            self._get_reconfigure_entry() if self.source == SOURCE_RECONFIGURE else None
        )

    async def async_step_user(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the port and Set ID, and check them."""
        if user_input is None:
            return self._show_port_form()
        self._typed = user_input
        try:
            await self._async_take(user_input)
            self._check = await async_check(self.hass, self._device, self._set_id)
        except FormError as err:
            return self._show_port_form(err)
        if self._check.finding in (Finding.ON, Finding.STANDBY):
            return await self.async_step_model()
        return self._show_help(self._check.finding)

    async def async_step_reconfigure(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Ask the same, starting from what is stored."""
        self._typed = dict(self._get_reconfigure_entry().data)
        return await self.async_step_user(user_input)

    async def async_step_silence(self, _: Input = None) -> ConfigFlowResult:
        """Show the menu for a link that gave no answer."""
        return self._show_help(self._check.finding)

    async_step_noise = async_step_echo = async_step_not_found = async_step_silence

    async def async_step_retry(self, _: Input = None) -> ConfigFlowResult:
        """Check the same port and Set ID again."""
        return await self.async_step_user(self._typed)

    async def async_step_edit(self, _: Input = None) -> ConfigFlowResult:
        """Go back to the port and Set ID."""
        return self._show_port_form()

    async def async_step_add_anyway(self, _: Input = None) -> ConfigFlowResult:
        """Go on without an answer, as many sets are silent in standby."""
        return await self.async_step_model()

    async def async_step_find_set_id(self, _: Input = None) -> ConfigFlowResult:
        """Ask each Set ID for its power."""
        if self._search is None:
            taken = await self._async_taken()
            self._search = self.hass.async_create_task(
                async_search(self.hass, self._device, taken, self.async_update_progress)
            )
        if self._search.done():
            return self.async_show_progress_done(next_step_id="search_done")
        return self.async_show_progress(
            step_id="find_set_id",
            progress_action="find_set_id",
            progress_task=self._search,
        )

    async def async_step_search_done(self, _: Input = None) -> ConfigFlowResult:
        """Go on with the Set ID that was found."""
        search, self._search = self._search, None
        assert search is not None
        try:
            if (set_id := search.result()) is None:
                return self._show_help("not_found")
        except FormError as err:
            return self._show_port_form(err)
        return await self.async_step_user(self._typed | {CONF_SET_ID: set_id})

    async def async_step_model(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the profile, and suggest the one that fits the set's answers."""
        recognition = recognise(self._check.answers, self.hass.config.country)
        entry = self._entry
        if user_input is None:
            current = entry.data[CONF_PROFILE] if entry else None
            keep = current in recognition.fitting
            return self.async_show_form(
                step_id="model",
                data_schema=profile_schema(
                    str(current) if keep else recognition.fitting[0], self._set_id
                ),
                description_placeholders={
                    "set_id": str(self._set_id),
                    "basis": await async_basis(self.hass, recognition, kept=keep),
                },
                last_step=True,
            )
        try:  # Another dialog may have added the set in the meantime.
            check_free(self._set_id, await self._async_taken())
        except FormError as err:
            return self.async_abort(reason=err.key)

        data = {CONF_DEVICE: self._device, CONF_SET_ID: self._set_id, **user_input}
        if not recognition.evidence:
            data[CONF_UNVERIFIED] = True
        if entry:
            return self.async_update_reload_and_abort(entry, data=data)
        title = f"LG TV {self._set_id}" if self._set_id > 1 else "LG TV"
        return self.async_create_entry(title=title, data=data)

    async def _async_take(self, typed: dict[str, Any]) -> None:
        try:
            device = clean(typed[CONF_DEVICE])
        except ValueError as err:
            raise FormError("invalid_port") from err
        if not float(typed[CONF_SET_ID]).is_integer():
            raise FormError("invalid_set_id")
        self._device = await async_stable_name(self.hass, device)
        self._set_id = int(typed[CONF_SET_ID])
        check_free(self._set_id, await self._async_taken())

    async def _async_taken(self) -> set[int]:
        own = self._entry.entry_id if self._entry else None
        return await async_taken_ids(self.hass, self._device, own)

    def _show_port_form(self, error: FormError | None = None) -> ConfigFlowResult:
        return self.async_show_form(
            step_id="reconfigure" if self._entry else "user",
            data_schema=self.add_suggested_values_to_schema(PORT_SCHEMA, self._typed),
            errors={"base": error.key} if error else {},
            description_placeholders={"reason": error.reason if error else ""},
            last_step=False,
        )

    def _show_help(self, step_id: str) -> ConfigFlowResult:
        return self.async_show_menu(
            step_id=str(step_id),
            menu_options=["retry", "find_set_id", "edit", "add_anyway"],
            description_placeholders={
                "port": redact(self._device),
                "set_id": str(self._set_id),
            },
        )
