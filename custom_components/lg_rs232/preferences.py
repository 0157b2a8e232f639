"""Fit a config entry's profile to its options."""

from dataclasses import replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from .const import AUTOMATIC, CONF_MUTE_POLARITY, CONF_PROFILE, CONF_TUNER
from .lgtv import INVERTED_MUTE, MUTE, PROFILES, Profile, TunerKind, kind_in

MUTE_POLARITIES = {AUTOMATIC: None, "standard": MUTE, "inverted": INVERTED_MUTE}


def profile_of(hass: HomeAssistant, entry: ConfigEntry) -> Profile:
    """Return the profile, with what no query can tell about the set."""
    profile, options = PROFILES[entry.data[CONF_PROFILE]], entry.options
    mute = MUTE_POLARITIES[options.get(CONF_MUTE_POLARITY, AUTOMATIC)] or profile.mute
    if (tuner := profile.tuner) is not None:
        if (chosen := options.get(CONF_TUNER, AUTOMATIC)) != AUTOMATIC:
            tuner = replace(tuner, kind=TunerKind(chosen))
        elif not profile.regional and (kind := kind_in(hass.config.country)):
            tuner = replace(tuner, kind=kind)
    return replace(profile, mute=mute, tuner=tuner)
