"""What the pages of the options share: a form that keeps what was typed, and saving.

A dialog stays scrolled where it was when an error appears. So each page is short enough
for its errors to be in view on a phone, and its fields never move.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow

from ..entry.options import option, profile_of, with_order
from ..lgtv import InvalidError, Profile

type Input = dict[str, Any] | None


class FieldError(Exception):
    """What is wrong with one field of a form."""

    def __init__(self, field: str, cause: InvalidError) -> None:
        """Take the field's name, and the problem."""
        super().__init__(field)
        self.field = field
        self.cause = cause


@contextmanager
def reading(field: str) -> Iterator[None]:
    """Lay invalid input at the door of one field."""
    try:
        yield
    except InvalidError as err:
        raise FieldError(field, err) from err


class Pages(OptionsFlow):
    """The base of each group of pages."""

    @property
    def _profile(self) -> Profile:
        return profile_of(self.hass, self.config_entry, self.config_entry.options)

    def _option(self, key: str) -> Any:
        return option(self.config_entry.options, key)

    def _show(
        self,
        step_id: str,
        fields: dict[Any, Any],
        typed: Mapping[str, Any] | None,
        error: FieldError | None,
        *,
        is_last: bool = True,
        **details: str,
    ) -> ConfigFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(fields), typed),
            errors={error.field: error.cause.problem} if error else {},
            description_placeholders=details | (error.cause.details if error else {}),
            last_step=is_last,
        )

    def _save(self, changes: Mapping[str, Any]) -> None:
        """Store some options now, and keep the others. None removes one."""
        entry, entries = self.config_entry, self.hass.config_entries
        options = {**entry.options, **changes}
        kept = {key: value for key, value in options.items() if value is not None}
        if entries.async_update_entry(entry, options=with_order(kept, changes)):
            entries.async_schedule_reload(entry.entry_id)

    def _finish(self, changes: Mapping[str, Any]) -> ConfigFlowResult:
        self._save(changes)
        return self.async_create_entry(data=self.config_entry.options)
