"""Turn a config entry's options into what the protocol package takes."""

from dataclasses import replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from .const import (
    AUTOMATIC,
    CONF_INPUTS,
    CONF_MAX_VOLUME,
    CONF_MUTE_POLARITY,
    CONF_PROFILE,
    CONF_SHOW_ALL,
    CONF_TUNER,
)
from .lgtv.channels import Tuner, TunerKind, kind_in
from .lgtv.profiles import PROFILES
from .lgtv.settings import INVERTED_MUTE, MUTE
from .lgtv.sound import FULL_VOLUME
from .lgtv.tv import Preferences

MUTE_POLARITIES = {AUTOMATIC: None, "standard": MUTE, "inverted": INVERTED_MUTE}


def preferences_of(hass: HomeAssistant, entry: ConfigEntry) -> Preferences:
    """Return the options, with a default for each that is not set."""
    options = entry.options
    return Preferences(
        inputs=options.get(CONF_INPUTS),
        max_volume=options.get(CONF_MAX_VOLUME, FULL_VOLUME),
        mute=MUTE_POLARITIES[options.get(CONF_MUTE_POLARITY, AUTOMATIC)],
        tuner=_tuner(hass, entry),
        assume=options.get(CONF_SHOW_ALL, False),
    )


def _tuner(hass: HomeAssistant, entry: ConfigEntry) -> Tuner | None:
    profile = PROFILES[entry.data[CONF_PROFILE]]
    if profile.tuner is None:
        return None
    if (chosen := entry.options.get(CONF_TUNER, AUTOMATIC)) != AUTOMATIC:
        return replace(profile.tuner, kind=TunerKind(chosen))
    if not profile.regional and (kind := kind_in(hass.config.country)):
        return replace(profile.tuner, kind=kind)
    return profile.tuner
