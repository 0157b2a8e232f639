"""Read a config entry as the protocol package wants it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODEL
from homeassistant.core import HomeAssistant

from .const import (
    AUTOMATIC,
    CONF_BAUD_RATE,
    CONF_CHANNELS,
    CONF_GENTLE,
    CONF_INPUTS,
    CONF_MAX_VOLUME,
    CONF_MUTE_POLARITY,
    CONF_PROFILE,
    CONF_SHOW_ALL,
    CONF_TUNER,
    DEFAULT_BAUD_RATE,
)
from .lgtv import (
    FULL_VOLUME,
    INVERTED_MUTE,
    MUTE,
    Model,
    Options,
    Profile,
    TunerKind,
    fit,
)

MUTE_POLARITIES = {AUTOMATIC: None, "standard": MUTE, "inverted": INVERTED_MUTE}


def baud_rate_of(entry: ConfigEntry) -> int:
    """Return the speed of the set's line."""
    return int(entry.data.get(CONF_BAUD_RATE, DEFAULT_BAUD_RATE))


def model_of(entry: ConfigEntry) -> Model:
    """Return the model that the owner named, which may be blank."""
    return Model.read(entry.data.get(CONF_MODEL, ""))


def profile_of(
    hass: HomeAssistant, entry: ConfigEntry, options: Mapping[str, Any]
) -> Profile:
    """Return the profile, with what no query can tell about the set."""
    chosen = options.get(CONF_TUNER, AUTOMATIC)
    kind = None if chosen == AUTOMATIC else TunerKind(chosen)
    profile = fit(entry.data[CONF_PROFILE], model_of(entry), hass.config.country, kind)
    mute = MUTE_POLARITIES[options.get(CONF_MUTE_POLARITY, AUTOMATIC)]
    return replace(profile, mute=mute or profile.mute)


def options_of(entry: ConfigEntry) -> Options:
    """Return the options that are no part of the profile."""
    return Options(
        inputs=entry.options.get(CONF_INPUTS, {}),
        channels=entry.options.get(CONF_CHANNELS, {}),
        max_volume=entry.options.get(CONF_MAX_VOLUME, FULL_VOLUME),
        blind=entry.options.get(CONF_SHOW_ALL, False),
        gentle=entry.options.get(CONF_GENTLE, False),
    )
