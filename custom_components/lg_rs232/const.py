"""Names that several files share, most of them stored."""

from typing import Final

DOMAIN: Final = "lg_rs232"

MINOR_VERSION: Final = 4
# An address of the cards that never changes. The frontend's service worker would answer
# with the cards of an earlier release for any address outside /api.
CARDS_ADDRESS: Final = f"/api/{DOMAIN}/cards.js"

CONF_SET_ID: Final = "set_id"
CONF_PROFILE: Final = "profile"
# Stored only where it is not the default.
CONF_BAUD_RATE: Final = "baud_rate"
# Present while the profile is a guess, as the TV gave no answers when it was added.
CONF_UNVERIFIED: Final = "unverified"
# Present until a profile that was chosen from a shorter list has been checked once.
CONF_FROM_SHORT_LIST: Final = "from_short_list"

CONF_CHANNELS: Final = "channels"
# Home Assistant sorts a mapping when it stores it, so these two keep the order.
CONF_CHANNEL_ORDER: Final = "channel_order"
CONF_INPUT_ORDER: Final = "input_order"
# The tuner of each named channel that has one of its own.
CONF_CHANNEL_SOURCES: Final = "channel_sources"
# The owner's correction of each control that has one, by its key.
CONF_CONTROLS: Final = "controls"
# The input of each name that is no longer in use.
CONF_FORMER_NAMES: Final = "former_names"
CONF_GENTLE: Final = "gentle"
CONF_INPUT: Final = "input"
CONF_INPUTS: Final = "inputs"
CONF_MAX_VOLUME: Final = "max_volume"
CONF_MUTE_POLARITY: Final = "mute_polarity"
CONF_ONLY_WHEN_OFF: Final = "only_when_off"
# The media player of the box on each input that has one.
CONF_PLAYERS: Final = "players"
CONF_SENTENCES: Final = "sentences"
CONF_SHOW_ALL: Final = "show_all"
CONF_SOUND_PLAYER: Final = "sound_player"
CONF_TUNER: Final = "tuner"

POWER_KEY: Final = "power"
VOLUME_KEY: Final = "volume"
MUTE_KEY: Final = "mute"
# The key of the select that has no setting of its own.
INPUT_KEY: Final = "input"
# The keys of the two binary sensors, which have none either.
PROBLEM_KEY: Final = "problem"
RESPONDING_KEY: Final = "responding"
SOUND_MODE_KEY: Final = "sound_mode"
# The value with which each setting darkens the screen.
DARK: Final = {"screen": False, "energy_saving": "screen_off"}
# The attribute that holds the energy saving from before that.
PREVIOUS_OPTION: Final = "previous_option"

AUTOMATIC: Final = "auto"
DEFAULT_BAUD_RATE: Final = 9600
DEFAULT_SCAN_INTERVAL: Final = 1
LONGEST_SCAN_INTERVAL: Final = 300
# Of an input or a channel.
LONGEST_NAME: Final = 64
MOST_CHANNELS: Final = 2000
