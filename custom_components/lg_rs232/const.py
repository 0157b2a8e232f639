"""Names that several files share, most of them stored."""

from typing import Final

DOMAIN: Final = "lg_rs232"

# An entry of minor version 1 got its profile from a shorter list: it is checked once.
MINOR_VERSION: Final = 2

CONF_SET_ID: Final = "set_id"
CONF_PROFILE: Final = "profile"
# Stored only where it is not the default.
CONF_BAUD_RATE: Final = "baud_rate"
# Present while the profile is a guess, as the TV gave no answers when it was added.
CONF_UNVERIFIED: Final = "unverified"

CONF_CHANNELS: Final = "channels"
CONF_GENTLE: Final = "gentle"
CONF_INPUTS: Final = "inputs"
CONF_MAX_VOLUME: Final = "max_volume"
CONF_MUTE_POLARITY: Final = "mute_polarity"
CONF_ONLY_WHEN_OFF: Final = "only_when_off"
CONF_SENTENCES: Final = "sentences"
CONF_SHOW_ALL: Final = "show_all"
CONF_TUNER: Final = "tuner"

# The key of the select that has no setting of its own.
INPUT_KEY: Final = "input"

AUTOMATIC: Final = "auto"
DEFAULT_BAUD_RATE: Final = 9600
DEFAULT_SCAN_INTERVAL: Final = 1
LONGEST_SCAN_INTERVAL: Final = 300
# Of an input or a channel.
LONGEST_NAME: Final = 64
MOST_CHANNELS: Final = 2000
