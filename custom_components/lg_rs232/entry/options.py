"""Read a config entry as the protocol package wants it."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL, CONF_SCAN_INTERVAL
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConfigEntryError

from ..const import (
    AUTOMATIC,
    CONF_BAUD_RATE,
    CONF_CHANNEL_ORDER,
    CONF_CHANNEL_SOURCES,
    CONF_CHANNELS,
    CONF_CONTROLS,
    CONF_FORMER_NAMES,
    CONF_GENTLE,
    CONF_INPUT_ORDER,
    CONF_INPUTS,
    CONF_MAX_VOLUME,
    CONF_MUTE_POLARITY,
    CONF_PLAYERS,
    CONF_PROFILE,
    CONF_SENTENCES,
    CONF_SHOW_ALL,
    CONF_SOUND_PLAYER,
    CONF_TUNER,
    DEFAULT_BAUD_RATE,
    DEFAULT_SCAN_INTERVAL,
    INPUT_KEY,
)
from ..errors import translatable
from ..lgtv import (
    FULL_VOLUME,
    INVERTED_MUTE,
    MUTE,
    PROFILES,
    Correction,
    Model,
    Options,
    Profile,
    TunerKind,
    corrected,
    fit,
    fold,
)

MUTE_POLARITIES = {AUTOMATIC: None, "standard": MUTE, "inverted": INVERTED_MUTE}
TUNERS = (AUTOMATIC, *map(str, TunerKind))

_NAMES = vol.Schema({str: str})
_ORDER = vol.Schema([str])
# Each option's default, and the values that this release knows.
_OPTIONS: dict[str, tuple[Any, Callable[[Any], Any]]] = {
    CONF_CHANNELS: ({}, _NAMES),
    CONF_CHANNEL_ORDER: ([], _ORDER),
    CONF_CHANNEL_SOURCES: ({}, _NAMES),
    CONF_CONTROLS: ({}, vol.Schema(dict)),
    CONF_FORMER_NAMES: ({}, _NAMES),
    CONF_GENTLE: (False, vol.Schema(bool)),
    CONF_INPUTS: ({}, _NAMES),
    CONF_INPUT_ORDER: ([], _ORDER),
    CONF_MAX_VOLUME: (FULL_VOLUME, vol.All(vol.Coerce(int), vol.Range(0, FULL_VOLUME))),
    CONF_MUTE_POLARITY: (AUTOMATIC, vol.In(tuple(MUTE_POLARITIES))),
    CONF_PLAYERS: ({}, _NAMES),
    CONF_SCAN_INTERVAL: (
        DEFAULT_SCAN_INTERVAL,
        vol.All(vol.Coerce(int), vol.Range(min=1)),
    ),
    CONF_SENTENCES: (True, vol.Schema(bool)),
    CONF_SHOW_ALL: (False, vol.Schema(bool)),
    CONF_SOUND_PLAYER: ("", vol.Schema(str)),
    CONF_TUNER: (AUTOMATIC, vol.In(TUNERS)),
}
KNOWN_OPTIONS = tuple(_OPTIONS)
_ORDER_OF = {CONF_CHANNELS: CONF_CHANNEL_ORDER, CONF_INPUTS: CONF_INPUT_ORDER}


def option(options: Mapping[str, Any], key: str) -> Any:
    """Return an option. A value from a later release counts as the default."""
    default, validate = _OPTIONS[key]
    try:
        value = validate(options.get(key, default))
    except vol.Invalid:
        return default
    if key in _ORDER_OF:
        return {
            x: value[x] for x in option(options, _ORDER_OF[key]) if x in value
        } | value
    return value


def with_order(options: Mapping[str, Any], changed: Collection[str]) -> dict[str, Any]:
    """Return options as they are stored, with the order of each changed mapping."""
    stored = dict(options)
    for key in _ORDER_OF.keys() & changed:
        stored.pop(_ORDER_OF[key], None)
        if options[key]:
            stored[_ORDER_OF[key]] = list(options[key])
    return stored


def with_correction_stored(
    options: Mapping[str, Any], key: str, correction: Correction | None
) -> dict[str, Any]:
    """Return the options that change with one correction. None takes it back.

    Where only some inputs are shown, one that has just got a code is shown too.
    """
    before = option(options, CONF_CONTROLS)
    controls = {x: before[x] for x in before if x != key}
    if correction is None:
        return {CONF_CONTROLS: controls}
    changes = {CONF_CONTROLS: controls | {key: correction}}
    if key == INPUT_KEY and (shown := option(options, CONF_INPUTS)):
        names = dict(shown)
        for name, codes in correction["options"].items():
            # It takes the place of an input that was added by that code.
            by_code = f"0x{codes[:2]}"
            old_name = names.pop(by_code, by_code)
            if old_name != by_code or fold(name) not in map(fold, names.values()):
                names.setdefault(name, name if old_name == by_code else old_name)
        changes[CONF_INPUTS] = names
    return changes


def baud_rate_of(entry: ConfigEntry) -> int:
    """Return the speed of the TV's line."""
    return int(entry.data.get(CONF_BAUD_RATE, DEFAULT_BAUD_RATE))


def model_of(entry: ConfigEntry) -> Model:
    """Return the model that the owner named, which may be blank."""
    return Model.read(entry.data.get(CONF_MODEL, ""))


def profile_of(
    hass: HomeAssistant, entry: ConfigEntry, options: Mapping[str, Any]
) -> Profile:
    """Return the profile, with what the owner has said of the TV."""
    if (name := entry.data[CONF_PROFILE]) not in PROFILES:
        raise translatable(ConfigEntryError, "unknown_profile", profile=name)
    chosen = option(options, CONF_TUNER)
    kind = None if chosen == AUTOMATIC else TunerKind(chosen)
    profile = fit(name, model_of(entry), hass.config.country, kind)
    profile = corrected(profile, option(options, CONF_CONTROLS))
    mute = MUTE_POLARITIES[option(options, CONF_MUTE_POLARITY)]
    return replace(profile, mute=mute or profile.mute)


def options_of(entry: ConfigEntry) -> Options:
    """Return the options that are no part of the profile."""
    return Options(
        inputs=option(entry.options, CONF_INPUTS),
        channels=option(entry.options, CONF_CHANNELS),
        max_volume=option(entry.options, CONF_MAX_VOLUME),
        blind=option(entry.options, CONF_SHOW_ALL),
        gentle=option(entry.options, CONF_GENTLE),
        channel_sources=option(entry.options, CONF_CHANNEL_SOURCES),
        former_names=option(entry.options, CONF_FORMER_NAMES),
    )
