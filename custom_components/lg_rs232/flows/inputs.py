"""The pages that choose a TV's inputs, and then name them a few at a time."""

from collections.abc import Iterable, Sequence
from itertools import batched

import voluptuous as vol

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.helpers import selector

from ..const import CONF_FORMER_NAMES, CONF_INPUTS, LONGEST_NAME
from ..lgtv import Inputs, InvalidError, fold
from .pages import FieldError, Input, Pages, reading

MOST_FORMER_NAMES = 100
NAMES_ON_A_PAGE = 4


def _hdmi_first(ids: Iterable[str]) -> list[str]:
    return sorted(ids, key=lambda key: not key.startswith("HDMI"))


def _check_name(key: str, name: str, names: dict[str, str]) -> None:
    """Raise if an input's name is too long, or is another's."""
    if len(name) > LONGEST_NAME:
        raise InvalidError("name_too_long", limit=LONGEST_NAME)
    for other, taken in names.items():
        if other != key and fold(taken) == fold(name):
            raise InvalidError("duplicate_name", one=other, other=key, name=name)


class InputPages(Pages):
    """Each of these pages is saved before the next is shown."""

    # The inputs of each page of names that is still to come.
    _unnamed: list[tuple[str, ...]]

    @property
    def _inputs(self) -> Inputs:
        return Inputs(self._profile.inputs, self._option(CONF_INPUTS))

    async def async_step_inputs(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask which inputs to show."""
        inputs, error = self._inputs, None
        if user_input is not None:
            try:
                names = self._read_choice(user_input[CONF_INPUTS])
            except FieldError as err:
                error = err
            else:
                self._save(self._options_for(names))
                pages = batched(_hdmi_first(names), NAMES_ON_A_PAGE, strict=False)
                self._unnamed = list(pages)
                return await self.async_step_names()
        shown = list(inputs.shown)
        default = _hdmi_first(shown) if shown == inputs.ids else shown
        config = selector.SelectSelectorConfig(
            options=_hdmi_first(inputs.ids), multiple=True, custom_value=True
        )
        field = vol.Optional(CONF_INPUTS, default=default)
        fields = {field: selector.SelectSelector(config)}
        return self._show("inputs", fields, user_input, error, is_last=False)

    async def async_step_names(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask what to call some inputs. Its standard name is each field's label."""
        if not self._unnamed:
            return self._finish({})
        page, error = self._unnamed[0], None
        if user_input is not None:
            try:
                self._save(self._options_for(self._read_names(page, user_input)))
            except FieldError as err:
                error = err
            else:
                del self._unnamed[0]
                return await self.async_step_names()
        stored = {key: x for key, x in self._inputs.shown.items() if x != key}
        fields = {vol.Optional(key): selector.TextSelector() for key in page}
        typed = stored if user_input is None else user_input
        return self._show("names", fields, typed, error, is_last=not self._unnamed[1:])

    def _read_choice(self, texts: Sequence[str]) -> dict[str, str]:
        inputs = self._inputs
        with reading(CONF_INPUTS):
            if any(len(text) > LONGEST_NAME for text in texts):
                raise InvalidError("name_too_long", limit=LONGEST_NAME)
            ids = list(dict.fromkeys(map(inputs.find_or_add, texts)))
            if ids in ([], _hdmi_first(inputs.ids)):
                ids = inputs.ids
            names = {key: inputs.shown.get(key, key) for key in ids}
            for key in (key for key in names if key not in inputs.shown):
                _check_name(key, key, names)
        return names

    def _read_names(self, page: Sequence[str], typed: dict[str, str]) -> dict[str, str]:
        names = dict(self._inputs.shown)
        for key in page:
            name = " ".join(typed.get(key, "").split())
            names[key] = name if fold(name) else key
        # Of two equal names, the fault is in the later one that was typed.
        typed_first = sorted(page, key=lambda key: names[key] != key)[::-1]
        for key in typed_first:
            with reading(key):
                _check_name(key, names[key], names)
        return names

    def _options_for(self, names: dict[str, str]) -> dict[str, dict[str, str]]:
        former = self._former_names(names)
        # The profile's own list is not stored, so that another profile brings its own.
        if list(names.items()) == list(Inputs(self._profile.inputs).shown.items()):
            names = {}
        return {CONF_INPUTS: names, CONF_FORMER_NAMES: former}

    def _former_names(self, names: dict[str, str]) -> dict[str, str]:
        """Return the names that scenes may hold, and that no input has any more."""
        own = {name: key for key, name in self._inputs.shown.items() if name != key}
        before = self._option(CONF_FORMER_NAMES) | own
        by_fold = {fold(name): (name, key) for name, key in before.items()}
        for name in names.values():
            by_fold.pop(fold(name), None)
        return dict(list(by_fold.values())[-MOST_FORMER_NAMES:])
