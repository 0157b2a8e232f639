"""Names under which things are stored."""

from typing import Final

DOMAIN: Final = "lg_rs232"

CONF_SET_ID: Final = "set_id"
CONF_PROFILE: Final = "profile"
# Present while the profile is a guess, as the set gave no answers when it was added.
CONF_UNVERIFIED: Final = "unverified"

CONF_INPUTS: Final = "inputs"
CONF_MAX_VOLUME: Final = "max_volume"
CONF_MUTE_POLARITY: Final = "mute_polarity"
CONF_SHOW_ALL: Final = "show_all"
CONF_TUNER: Final = "tuner"

AUTOMATIC: Final = "auto"
DEFAULT_SCAN_INTERVAL: Final = 1
