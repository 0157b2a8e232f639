"""The pages that choose a TV's inputs, and ask for the name or the box of each."""

from collections.abc import Iterable, Sequence
from itertools import batched

import voluptuous as vol

from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import Platform
from homeassistant.helpers import selector

from ..companions.companion import async_leads_to_us
from ..const import CONF_FORMER_NAMES, CONF_INPUTS, CONF_PLAYERS, LONGEST_NAME
from ..lgtv import TUNER_INPUTS, Inputs, InvalidError, fold
from .pages import FieldError, Input, Pages, reading

MOST_FORMER_NAMES = 100
INPUTS_ON_A_PAGE = 4


def _hdmi_first(ids: Iterable[str]) -> list[str]:
    return sorted(ids, key=lambda key: not key.startswith("HDMI"))


def _pages_of(ids: Iterable[str]) -> list[tuple[str, ...]]:
    return list(batched(_hdmi_first(ids), INPUTS_ON_A_PAGE, strict=False))


def _check_name(key: str, name: str, names: dict[str, str]) -> None:
    """Raise if an input's name is too long, or is another's."""
    if len(name) > LONGEST_NAME:
        raise InvalidError("name_too_long", limit=LONGEST_NAME)
    for other, taken in names.items():
        if other != key and fold(taken) == fold(name):
            raise InvalidError("duplicate_name", one=other, other=key, name=name)


class InputPages(Pages):
    """Each of these pages is saved before the next is shown."""

    # The inputs of each page that is still to come.
    _pages: list[tuple[str, ...]]

    @property
    def _inputs(self) -> Inputs:
        return Inputs(self._profile.inputs, self._option(CONF_INPUTS))

    @property
    def _plugs(self) -> list[str]:
        """Return the inputs that a box can be on."""
        return [key for key in self._inputs.shown if key not in TUNER_INPUTS]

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
                self._pages = _pages_of(names)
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
        if not self._pages:
            return self._finish({})
        page, error = self._pages[0], None
        if user_input is not None:
            try:
                self._save(self._options_for(self._read_names(page, user_input)))
            except FieldError as err:
                error = err
            else:
                del self._pages[0]
                return await self.async_step_names()
        stored = {key: x for key, x in self._inputs.shown.items() if x != key}
        fields = {vol.Optional(key): selector.TextSelector() for key in page}
        typed = stored if user_input is None else user_input
        return self._show("names", fields, typed, error, is_last=not self._pages[1:])

    async def async_step_players(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the box on some inputs. Its standard name is each field's label."""
        boxes, error = self._option(CONF_PLAYERS), None
        if user_input is None:
            self._pages = _pages_of(self._plugs)
        elif loop := self._loop_in(user_input):
            boxes, error = user_input, FieldError(loop, InvalidError("box_loop"))
        else:
            page = self._pages.pop(0)
            boxes = {key: x for key, x in boxes.items() if key not in page} | user_input
            self._save({CONF_PLAYERS: boxes or None})
        if not self._pages:
            return self._finish({})
        config = selector.EntitySelectorConfig(domain=Platform.MEDIA_PLAYER)
        fields = {
            vol.Optional(x): selector.EntitySelector(config) for x in self._pages[0]
        }
        return self._show("players", fields, boxes, error, is_last=not self._pages[1:])

    def _loop_in(self, boxes: dict[str, str]) -> str | None:
        return next(
            (k for k, x in boxes.items() if async_leads_to_us(self.hass, x)), None
        )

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
