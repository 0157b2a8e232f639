"""Add a TV or a chain of them, or change a TV's port, Set ID or profile."""

import asyncio
from collections.abc import Coroutine
from typing import Any

from homeassistant.config_entries import (
    SOURCE_IMPORT,
    ConfigEntry,
    ConfigEntryState,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.core import callback

from .const import (
    CONF_BAUD_RATE,
    CONF_PROFILE,
    CONF_SET_ID,
    CONF_UNVERIFIED,
    DOMAIN,
    MINOR_VERSION,
)
from .entry.options import baud_rate_of, model_of
from .flows.chains import async_move, async_share_area, async_share_naming
from .flows.checks import Check, async_check, async_search
from .flows.forms import async_basis, listed, port_schema, profile_schema
from .flows.options import LgOptionsFlow
from .flows.titles import renewed_title, title_for
from .flows.wanted import ADVANCED, FormError, Wanted
from .lgtv import Finding, Model, recognise
from .ports.addresses import redact

type Input = dict[str, Any] | None


class LgConfigFlow(ConfigFlow, domain=DOMAIN):
    """The port and Set ID, a check of the link, and then the profile."""

    VERSION = 1
    MINOR_VERSION = MINOR_VERSION

    _wanted: Wanted
    _task: asyncio.Task[Any]

    def __init__(self) -> None:
        """Start with nothing typed."""
        self._typed: dict[str, Any] = {}
        self._entry: ConfigEntry | None = None
        self._check = Check()
        self._has_searched = False
        # The Set IDs that were asked, and the further entries that a chain has got.
        self._asked: list[int] = []
        self._further: list[ConfigEntry] = []

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> LgOptionsFlow:
        """Return the options flow."""
        return LgOptionsFlow()

    async def async_step_user(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the port and Set ID, and check them."""
        if user_input is None:
            return self._show_port_form()
        self._typed = user_input
        self._has_searched = False
        try:
            self._wanted = wanted = await Wanted.async_read(
                self.hass, user_input, self._entry
            )
            self._asked = asked = await wanted.async_free(self.hass)
            check = async_check(self.hass, wanted, asked, self.async_update_progress)
            if len(wanted.set_ids) > 1:
                return self._show_progress("chain", check)
            self._check = await check
        except FormError as err:
            return self._show_port_form(err)
        return await self._async_go_on()

    async def async_step_reconfigure(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Ask the same, starting from what is stored."""
        self._entry = entry = self._get_reconfigure_entry()
        self._typed = {
            **entry.data,
            ADVANCED: {CONF_BAUD_RATE: str(baud_rate_of(entry))},
        }
        return await self.async_step_user(user_input)

    async def async_step_chain(self, _: Input = None) -> ConfigFlowResult:
        """Wait for the check of a chain."""
        return self._show_progress("chain")

    async def async_step_chain_done(self, _: Input = None) -> ConfigFlowResult:
        """Go on with the TVs that answered."""
        try:
            self._check = self._task.result()
        except FormError as err:
            return self._show_port_form(err)
        return await self._async_go_on()

    async def async_step_silence(self, _: Input = None) -> ConfigFlowResult:
        """Show the menu for a link that gave no answer."""
        return await self._async_go_on()

    async_step_noise = async_step_echo = async_step_not_found = async_step_silence
    async_step_silent_link = async_step_silence

    async def async_step_retry(self, _: Input = None) -> ConfigFlowResult:
        """Check the same port and Set ID again, or repeat a search that failed."""
        if self._has_searched:
            return await self.async_step_find_set_id()
        return await self.async_step_user(self._typed)

    async def async_step_edit(self, _: Input = None) -> ConfigFlowResult:
        """Go back to the port and Set ID."""
        return self._show_port_form()

    async def async_step_add_anyway(self, _: Input = None) -> ConfigFlowResult:
        """Go on without an answer, as many TVs are silent in standby."""
        return await self.async_step_model()

    async def async_step_find_set_id(self, _: Input = None) -> ConfigFlowResult:
        """Ask each Set ID for its power."""
        self._has_searched = True
        search = async_search(self.hass, self._wanted, self.async_update_progress)
        return self._show_progress("search", search)

    async def async_step_search(self, _: Input = None) -> ConfigFlowResult:
        """Wait for the search."""
        return self._show_progress("search")

    async def async_step_search_done(self, _: Input = None) -> ConfigFlowResult:
        """Go on with the Set ID that was found."""
        try:
            if (set_id := self._task.result()) is None:
                return self._show_help("not_found")
        except FormError as err:
            return self._show_port_form(err)
        return await self.async_step_user(self._typed | {CONF_SET_ID: set_id})

    async def async_step_model(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the profile, and suggest the one that fits number and answers."""
        wanted, check = self._wanted, self._check
        try:  # Another dialog may have added a TV in the meantime.
            free = await wanted.async_free(self.hass)
        except FormError as err:
            return self.async_abort(reason=err.key)
        set_ids = [x for x in free if x in check.answering] or free
        recognition = recognise(check.answers, self.hass.config.country, wanted.model)
        if user_input is None:
            kept = self._kept_profile()
            return self.async_show_form(
                step_id="model",
                data_schema=profile_schema(kept or recognition.fitting[0], set_ids[-1]),
                description_placeholders={
                    "set_id": listed(set_ids),
                    "basis": await async_basis(
                        self.hass, recognition, wanted.model, kept
                    ),
                },
                last_step=True,
            )

        verified = check.surveyed if recognition.evidence else None
        first, *others = (
            wanted.data(x)
            | user_input
            | ({} if x == verified else {CONF_UNVERIFIED: True})
            for x in set_ids
        )
        if self._entry:
            return await self._async_reconfigure(self._entry, first)
        if len(wanted.set_ids) == 1:
            return self._create(first)
        flows = self.hass.config_entries.flow
        results = await asyncio.gather(
            *(
                flows.async_init(DOMAIN, context={"source": SOURCE_IMPORT}, data=x)
                for x in others
            )
        )
        self._further = [result["result"] for result in results]
        return self._create(
            first,
            added=listed(set_ids),
            skipped=listed({*wanted.set_ids} - {*free}),
            silent=listed({*free} - {*check.answering}),
        )

    async def async_step_import(self, data: dict[str, Any]) -> ConfigFlowResult:
        """Add a further TV of a chain."""
        return self._create(data)

    async def async_on_create_entry(self, result: ConfigFlowResult) -> ConfigFlowResult:
        """Let the rest of a chain follow its first display into an area."""
        if self._further:
            async_share_area(self.hass, result["result"], self._further)
            async_share_naming(self.hass, result["result"], self._further)
        return result

    async def _async_reconfigure(
        self, entry: ConfigEntry, data: dict[str, Any]
    ) -> ConfigFlowResult:
        taken = {x.title for x in self._async_current_entries() if x is not entry}
        title = renewed_title(entry.title, entry.data, data, taken)
        if followers := self._wanted.followers:
            await async_move(self.hass, [entry, *followers], data)
            for follower in followers:
                self.hass.config_entries.async_schedule_reload(follower.entry_id)
        return self.async_update_reload_and_abort(entry, title=title, data=data)

    async def _async_go_on(self) -> ConfigFlowResult:
        if self._check.answering:
            return await self.async_step_model()
        neighbours = await self._wanted.async_neighbours(self.hass)
        # If others answer, the port and the cable to the first display are good.
        others_answer = any(
            entry.state is ConfigEntryState.LOADED
            and entry.runtime_data.data.responding
            for entry in neighbours
        )
        if others_answer and self._check.finding is Finding.SILENCE:
            return self._show_help("silent_link")
        return self._show_help(self._check.finding)

    def _kept_profile(self) -> str | None:
        """Return the profile in use, unless a new number or an answer is against it."""
        entry, model = self._entry, self._wanted.model
        if entry is None or (model != model_of(entry) and model.profiles(None)):
            return None
        profile: str = entry.data[CONF_PROFILE]
        recognition = recognise(self._check.answers, self.hass.config.country, Model())
        return None if recognition.beats(profile) else profile

    def _create(self, data: dict[str, Any], **chain: str) -> ConfigFlowResult:
        taken = {entry.title for entry in self._async_current_entries()}
        return self.async_create_entry(
            title=title_for(data, taken, in_chain=bool(chain)),
            data=data,
            description="chain" if chain else None,
            description_placeholders=chain,
        )

    def _show_progress(
        self, step_id: str, work: Coroutine[Any, Any, object] | None = None
    ) -> ConfigFlowResult:
        if work:
            self._task = self.hass.async_create_task(work, eager_start=False)
        if self._task.done():
            return self.async_show_progress_done(next_step_id=f"{step_id}_done")
        return self.async_show_progress(
            step_id=step_id, progress_action=step_id, progress_task=self._task
        )

    def _show_port_form(self, error: FormError | None = None) -> ConfigFlowResult:
        schema = port_schema(chain=not self._entry)
        return self.async_show_form(
            step_id="reconfigure" if self._entry else "user",
            data_schema=self.add_suggested_values_to_schema(schema, self._typed),
            errors={"base": error.key} if error else {},
            description_placeholders={"reason": error.reason if error else ""},
            last_step=False,
        )

    def _show_help(self, step_id: str) -> ConfigFlowResult:
        options = ["retry", "find_set_id", "edit", "add_anyway"]
        if len(self._wanted.set_ids) > 1:
            options.remove("find_set_id")
        return self.async_show_menu(
            step_id=str(step_id),
            menu_options=options,
            description_placeholders={
                "port": redact(self._wanted.device),
                "set_id": listed(self._asked),
            },
        )
