"""Control LG TVs, monitors and signage through their serial port."""

from homeassistant.const import CONF_DEVICE, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .companions.renames import async_follow_renames
from .const import (
    CONF_CHANNEL_SOURCES,
    CONF_CHANNELS,
    CONF_FROM_SHORT_LIST,
    CONF_PROFILE,
    DOMAIN,
    MINOR_VERSION,
)
from .coordinator import LgConfigEntry, LgCoordinator
from .dashboard import async_keep_loader, async_setup_cards
from .entry.options import baud_rate_of, option, profile_of
from .entry.stored import async_forget
from .flows.unnamed import async_clear_codes, async_watch_codes
from .issues import (
    PORT_LOST,
    WRONG_PROFILE,
    async_clear,
    async_watch_port,
    async_watch_profile,
)
from .lgtv import ANTENNA, LATER_PROFILES
from .plans.scenes import async_watch_scenes
from .ports.sharing import async_lease
from .services import async_setup_services
from .triggers.listeners import async_check_inputs
from .voice import async_offer_sentences, async_setup_voice

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)

PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.LIGHT,
    Platform.MEDIA_PLAYER,
    Platform.NUMBER,
    Platform.REMOTE,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all TVs share."""
    async_setup_services(hass)
    async_setup_voice(hass)
    async_watch_scenes(hass)
    async_follow_renames(hass)
    await async_setup_cards(hass)
    return True


async def async_migrate_entry(hass: HomeAssistant, entry: LgConfigEntry) -> bool:
    """Bring an entry up to date. One of a later minor version opens as it is."""
    if entry.version != 1:
        return False
    if entry.minor_version >= MINOR_VERSION:
        return True
    data, options = dict(entry.data), dict(entry.options)
    if entry.minor_version == 1 and data.get(CONF_PROFILE) not in LATER_PROFILES:
        data[CONF_FROM_SHORT_LIST] = True
    # Before 1.3 every named channel was on the antenna.
    if entry.minor_version < 3 and (channels := option(options, CONF_CHANNELS)):
        options[CONF_CHANNEL_SOURCES] = dict.fromkeys(channels, ANTENNA)
    hass.config_entries.async_update_entry(
        entry, data=data, options=options, minor_version=MINOR_VERSION
    )
    return True


async def async_setup_entry(hass: HomeAssistant, entry: LgConfigEntry) -> bool:
    """Set up a TV. Silence is standby and a lost port returns, so neither fails."""
    # Read before the port is opened, so that a bad entry leaves nothing behind.
    profile = profile_of(hass, entry, entry.options)
    lease = await async_lease(
        hass, entry.data[CONF_DEVICE], baud_rate_of(entry), entry.entry_id
    )
    try:
        entry.runtime_data = coordinator = LgCoordinator(hass, entry, lease, profile)
    except BaseException:
        await lease.async_release()
        raise
    # From here on the coordinator frees the port, also if the set-up fails.
    await coordinator.async_start()
    async_watch_port(coordinator)
    async_watch_profile(coordinator)
    async_watch_codes(coordinator)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    async_offer_sentences(hass, entry)
    async_check_inputs(hass)
    # The TV does not depend on the dashboards, so it neither waits nor fails for them.
    loader = async_keep_loader(hass, wanted=True)
    entry.async_create_background_task(hass, loader, "card loader")
    return True


async def async_unload_entry(hass: HomeAssistant, entry: LgConfigEntry) -> bool:
    """Unload a TV. Its coordinator then shuts down, and frees the port."""
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: LgConfigEntry) -> None:
    """Delete what was remembered of a TV, and its repairs."""
    async_clear(hass, entry, PORT_LOST, WRONG_PROFILE)
    async_clear_codes(hass, entry, ignored_too=True)
    async_check_inputs(hass)
    await async_forget(hass, entry.entry_id)
    if all(other is entry for other in hass.config_entries.async_entries(DOMAIN)):
        await async_keep_loader(hass, wanted=False)
