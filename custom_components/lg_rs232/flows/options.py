"""Ask for what no query can tell about a TV."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigFlowResult, OptionsFlowWithReload
from homeassistant.const import CONF_SCAN_INTERVAL, Platform, UnitOfTime
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ..companions.receiver import async_leads_to_us
from ..const import (
    CONF_CHANNEL_SOURCES,
    CONF_CHANNELS,
    CONF_FORMER_NAMES,
    CONF_GENTLE,
    CONF_INPUTS,
    CONF_MAX_VOLUME,
    CONF_MUTE_POLARITY,
    CONF_PROFILE,
    CONF_SENTENCES,
    CONF_SHOW_ALL,
    CONF_SOUND_PLAYER,
    CONF_TUNER,
    LONGEST_NAME,
    LONGEST_SCAN_INTERVAL,
)
from ..entry.options import MUTE_POLARITIES, TUNERS, option, profile_of, with_order
from ..lgtv import FULL_VOLUME, PROFILES, Inputs, InvalidError, Profile, fold
from .channels import as_text, from_text
from .forms import one_of, whole_number

# The one section. A field inside a section cannot show an error of its own.
ODD_SETS = "odd_sets"
MOST_FORMER_NAMES = 100


class _FieldError(Exception):
    """What is wrong with one field of the form."""

    def __init__(self, field: str, cause: InvalidError) -> None:
        super().__init__(field)
        self.field = field
        self.cause = cause


@contextmanager
def _reading(field: str) -> Iterator[None]:
    try:
        yield
    except InvalidError as err:
        raise _FieldError(field, err) from err


def _in_range(number: float, low: int, high: int, problem: str) -> int:
    if not low <= number <= high:
        raise InvalidError(problem, low=low, high=high)
    return round(number)


def _ending_with(fields: dict[Any, Any], faulty: str | None) -> dict[Any, Any]:
    """Put a faulty field last. The dialog stays scrolled to its end, at the button."""
    return dict(sorted(fields.items(), key=lambda item: item[0] == faulty))


def _check_names(names: dict[str, str]) -> None:
    """Raise at the first input whose name is too long, or is another's."""
    owners: dict[str, str] = {}
    # A standard name comes first, as the fault is in the name that was typed.
    for key, name in sorted(names.items(), key=lambda item: item[0] != item[1]):
        with _reading(key):
            if len(name) > LONGEST_NAME:
                raise InvalidError("name_too_long", limit=LONGEST_NAME)
            if (first := owners.setdefault(fold(name), key)) != key:
                raise InvalidError("duplicate_name", one=first, other=key, name=name)


class LgOptionsFlow(OptionsFlowWithReload):
    """The options, and then a name for each input that is shown."""

    def __init__(self) -> None:
        """Start with nothing chosen."""
        self._chosen: dict[str, Any] = {}

    @property
    def _profile(self) -> Profile:
        return profile_of(self.hass, self.config_entry, self.config_entry.options)

    @property
    def _inputs(self) -> Inputs:
        return Inputs(
            self._profile.inputs, option(self.config_entry.options, CONF_INPUTS)
        )

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the options. They are stored flat, without their section."""
        if (profile := self.config_entry.data[CONF_PROFILE]) not in PROFILES:
            return self.async_abort(
                reason="unknown_profile", description_placeholders={"profile": profile}
            )
        errors, details = {}, {}
        if user_input is not None:
            try:
                self._chosen = self._read(user_input | user_input[ODD_SETS])
            except _FieldError as err:
                errors[err.field], details = err.cause.problem, err.cause.details
            else:
                return (
                    await self.async_step_names()
                    if self._chosen[CONF_INPUTS]
                    else self._finish({})
                )
        schema = self._schema(next(iter(errors), None))
        return self.async_show_form(
            step_id="init",
            data_schema=self.add_suggested_values_to_schema(schema, user_input),
            errors=errors,
            description_placeholders=details,
            last_step=False,
        )

    async def async_step_names(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask what to call each input. Its standard name is the field's label."""
        names: dict[str, str] = self._chosen[CONF_INPUTS]
        errors, details = {}, {}
        if user_input is not None:
            typed = {key: " ".join(user_input.get(key, "").split()) for key in names}
            names = {key: x if fold(x) else key for key, x in typed.items()}
            try:
                _check_names(names)
            except _FieldError as err:
                errors[err.field], details = err.cause.problem, err.cause.details
            else:
                return self._finish(names)
        fields = {vol.Optional(key): selector.TextSelector() for key in names}
        schema = vol.Schema(_ending_with(fields, next(iter(errors), None)))
        own_names = {key: name for key, name in names.items() if name != key}
        return self.async_show_form(
            step_id="names",
            data_schema=self.add_suggested_values_to_schema(schema, own_names),
            errors=errors,
            description_placeholders=details,
            last_step=True,
        )

    def _finish(self, names: dict[str, str]) -> ConfigFlowResult:
        former = self._former_names(names)
        # The profile's own list is not stored, so that another profile brings its own.
        if list(names.items()) == list(Inputs(self._profile.inputs).shown.items()):
            names = {}
        options = self._chosen | {CONF_INPUTS: names, CONF_FORMER_NAMES: former}
        return self.async_create_entry(data=with_order(options))

    def _former_names(self, names: dict[str, str]) -> dict[str, str]:
        """Return the names that scenes may hold, and that no input has any more."""
        own = {name: key for key, name in self._inputs.shown.items() if name != key}
        before = option(self.config_entry.options, CONF_FORMER_NAMES) | own
        by_fold = {fold(name): (name, key) for name, key in before.items()}
        for name in names.values():
            by_fold.pop(fold(name), None)
        return dict(list(by_fold.values())[-MOST_FORMER_NAMES:])

    def _read(self, typed: dict[str, Any]) -> dict[str, Any]:
        inputs, channels = self._inputs, typed.pop(CONF_CHANNELS, "")
        del typed[ODD_SETS]
        texts = dict.fromkeys(typed[CONF_INPUTS])
        with _reading(CONF_INPUTS):
            if any(len(text) > LONGEST_NAME for text in texts):
                raise InvalidError("name_too_long", limit=LONGEST_NAME)
            ids = [inputs.find_or_add(text) for text in texts]
        with _reading(CONF_MAX_VOLUME):
            max_volume = _in_range(
                typed[CONF_MAX_VOLUME] // 1, 0, FULL_VOLUME, "invalid_max_volume"
            )
        with _reading(ODD_SETS):
            interval = _in_range(
                typed[CONF_SCAN_INTERVAL], 1, LONGEST_SCAN_INTERVAL, "invalid_interval"
            )
        # What this profile's form lacks is kept, should the profile change back.
        options = {**self.config_entry.options, **typed} | {
            CONF_INPUTS: {x: inputs.shown.get(x, x) for x in ids or inputs.ids},
            CONF_MAX_VOLUME: max_volume,
            CONF_SCAN_INTERVAL: interval,
        }
        if not (player := typed.get(CONF_SOUND_PLAYER)):
            options.pop(CONF_SOUND_PLAYER, None)
        elif async_leads_to_us(self.hass, player):
            raise _FieldError(CONF_SOUND_PLAYER, InvalidError("sound_player_loop"))
        tuner = profile_of(self.hass, self.config_entry, options).tuner
        if tuner and self._profile.tuner:
            with _reading(CONF_CHANNELS):
                numbers, sources = from_text(channels, tuner)
            options |= {CONF_CHANNELS: numbers, CONF_CHANNEL_SOURCES: sources}
        else:
            options[CONF_CHANNELS] = option(options, CONF_CHANNELS)
        return options

    def _schema(self, faulty: str | None) -> vol.Schema:
        inputs, entry = self._inputs, self.config_entry

        def field(key: str) -> vol.Marker:
            return vol.Required(key, default=option(entry.options, key))

        text = as_text(
            option(entry.options, CONF_CHANNELS),
            option(entry.options, CONF_CHANNEL_SOURCES),
        )
        channels = {"suggested_value": text}
        player = {"suggested_value": entry.options.get(CONF_SOUND_PLAYER)}
        everyday: dict[Any, Any] = {
            vol.Optional(
                CONF_INPUTS, default=list(inputs.shown)
            ): selector.SelectSelector(
                selector.SelectSelectorConfig(
                    options=inputs.ids, multiple=True, custom_value=True
                )
            ),
            vol.Optional(CONF_CHANNELS, description=channels): selector.TextSelector(
                selector.TextSelectorConfig(multiline=True)
            ),
            vol.Optional(
                CONF_SOUND_PLAYER, description=player
            ): selector.EntitySelector(
                selector.EntitySelectorConfig(domain=Platform.MEDIA_PLAYER)
            ),
            field(CONF_MAX_VOLUME): whole_number(0, FULL_VOLUME),
            field(CONF_SENTENCES): selector.BooleanSelector(),
        }
        odd_sets: dict[Any, Any] = {
            field(CONF_MUTE_POLARITY): one_of([*MUTE_POLARITIES], CONF_MUTE_POLARITY),
            field(CONF_TUNER): one_of(list(TUNERS), CONF_TUNER),
            field(CONF_SHOW_ALL): selector.BooleanSelector(),
            field(CONF_GENTLE): selector.BooleanSelector(),
            field(CONF_SCAN_INTERVAL): whole_number(
                1, LONGEST_SCAN_INTERVAL, UnitOfTime.SECONDS
            ),
        }
        if self._profile.tuner is None:
            del everyday[CONF_CHANNELS]
        if PROFILES[entry.data[CONF_PROFILE]].tuner is None:
            del odd_sets[CONF_TUNER]
        return vol.Schema(
            {
                **_ending_with(everyday, faulty),
                vol.Required(ODD_SETS): section(
                    vol.Schema(odd_sets), {"collapsed": True}
                ),
            }
        )
