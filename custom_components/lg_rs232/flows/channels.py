"""The pages that take a list of channels, and show it as it was understood."""

from collections import defaultdict
from html import escape

import voluptuous as vol

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.helpers import selector
from homeassistant.helpers.translation import async_get_translations

from ..const import CONF_CHANNEL_SOURCES, CONF_CHANNELS, DOMAIN, LONGEST_NAME
from ..lgtv import InvalidError
from .channel_lists import ChannelList, Columns, Reading, as_text
from .forms import one_of
from .pages import FieldError, Input, Pages

# The rest of a list is folded away, so that what follows it can be reached.
LINES_IN_VIEW = 8
CELLS_IN_A_LABEL = 2
_NEXT = "channels_next"


def _as_block(lines: list[str]) -> str:
    """Return HTML for a description, in which the user's text stays text."""
    texts = [escape(line[: 2 * LONGEST_NAME]) for line in lines]
    first, rest = "\n".join(texts[:LINES_IN_VIEW]), texts[LINES_IN_VIEW:]
    block = f"<pre>{first}</pre>"
    if rest:
        folded = "\n".join(rest)
        block += (
            f"\n\n<details><summary>+{len(rest)}</summary><pre>{folded}</pre></details>"
        )
    return block


class ChannelPages(Pages):
    """Nothing is saved before the last of these pages, and each leads back."""

    _text: str | None = None
    _list: ChannelList
    _columns: Columns | None

    async def async_step_channels(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the names of channels."""
        if user_input is None:
            return self._ask_for_list()
        self._text = user_input.get(CONF_CHANNELS, "")
        try:
            self._list = ChannelList(self._text)
        except InvalidError as err:
            return self._ask_for_list(err)
        likely = self._list.table.likely_columns()
        self._columns = next(iter(likely), None)
        if likely[1:]:
            return await self.async_step_channel_columns()
        return await self.async_step_channel_check()

    async def async_step_channel_columns(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Ask which column holds the name, and which the number."""
        assert self._columns is not None
        error = None
        if user_input is not None:
            columns = Columns(*(int(user_input[key]) - 1 for key in Columns._fields))
            if columns.name != columns.number:
                self._columns = columns
                return await self.async_step_channel_check()
            error = FieldError("number", InvalidError("same_column"))
        table = self._list.table
        options = [
            selector.SelectOptionDict(value=str(column + 1), label=self._label(column))
            for column in range(table.width)
            if table.cells(column) or column in self._columns
        ]
        mode = selector.SelectSelectorMode.DROPDOWN
        kind = selector.SelectSelector(
            selector.SelectSelectorConfig(options=options, mode=mode)
        )
        fields = {
            vol.Required(key, default=str(column + 1)): kind
            for key, column in self._columns._asdict().items()
        }
        return self._show("channel_columns", fields, user_input, error, is_last=False)

    async def async_step_channel_check(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Show the channels and the lines that were left out, and then save."""
        tuner = self._profile.tuner
        assert tuner is not None
        found = self._list.read(tuner, self._columns)
        lines = as_text(found.channels, found.sources).splitlines()
        # A list in the box's own form has been seen as it is understood.
        is_as_typed = lines == (self._text or "").strip().splitlines()
        answer = "save" if is_as_typed else user_input and user_input[_NEXT]
        if found.left_out and not found.channels:
            return self._ask_for_list(found.left_out[-1][1])
        if answer == "save":
            return self._finish(
                {CONF_CHANNELS: found.channels, CONF_CHANNEL_SOURCES: found.sources}
            )
        if answer == "columns":
            return await self.async_step_channel_columns()
        if answer == "edit":
            return self._ask_for_list()
        choices = ["save", "edit", *(["columns"] if self._columns else [])]
        return self._show(
            "channel_check",
            {vol.Required(_NEXT, default="save"): one_of(choices, _NEXT)},
            None,
            None,
            count=str(len(lines)),
            channels=_as_block(lines),
            left_out_count=str(len(found.left_out)),
            left_out=await self._async_left_out(found),
        )

    def _ask_for_list(self, cause: InvalidError | None = None) -> ConfigFlowResult:
        stored = self._option(CONF_CHANNELS), self._option(CONF_CHANNEL_SOURCES)
        typed = {CONF_CHANNELS: as_text(*stored) if self._text is None else self._text}
        box = selector.TextSelector(selector.TextSelectorConfig(multiline=True))
        error = FieldError(CONF_CHANNELS, cause) if cause else None
        return self._show(
            "channels", {vol.Optional(CONF_CHANNELS): box}, typed, error, is_last=False
        )

    def _label(self, column: int) -> str:
        table = self._list.table
        head = "".join(table.header[column : column + 1]) or column + 1
        samples = ", ".join(table.cells(column)[:CELLS_IN_A_LABEL])
        return f"{head}: {samples}"[:LONGEST_NAME]

    async def _async_left_out(self, found: Reading) -> str:
        """Return the lines that were left out, under each reason."""
        language = self.hass.config.language
        texts = await async_get_translations(self.hass, language, "options", [DOMAIN])
        by_reason = defaultdict(list)
        for line, cause in found.left_out:
            reason = texts[f"component.{DOMAIN}.options.error.{cause.problem}"]
            by_reason[reason.format_map(cause.details)].append(line)
        return "\n\n".join(f"{x}\n\n{_as_block(each)}" for x, each in by_reason.items())
