"""Poll one TV, and tell its entities what changes."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from datetime import timedelta
from functools import lru_cache, partial
import logging
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_SCAN_INTERVAL, EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util

from .companions.box import Box
from .companions.receiver import Receiver
from .const import (
    CONF_PLAYERS,
    CONF_PROFILE,
    CONF_SET_ID,
    CONF_SOUND_PLAYER,
    CONF_UNVERIFIED,
    DOMAIN,
    INPUT_KEY,
)
from .entry.options import option, options_of
from .entry.registry import Registration
from .entry.stored import TvStore
from .errors import translated
from .lgtv import (
    PROFILES,
    ClosedError,
    Model,
    PortError,
    Profile,
    Schedule,
    Snapshot,
    Tv,
)
from .ports.sharing import Lease
from .triggers.announcer import Announcer

_LOGGER = logging.getLogger(__name__)

type LgConfigEntry = ConfigEntry[LgCoordinator]

# Set-up waits this long to learn whether the TV is on: a silent one must not hold it.
POWER_WAIT = 0.15
# If it is on, this long more lets its entities start with their values.
FIRST_READ_WAIT = 2.5


class LgCoordinator(DataUpdateCoordinator[Snapshot]):
    """Holds the TV's snapshot, and renews it with each change as that happens."""

    config_entry: LgConfigEntry

    def __init__(
        self, hass: HomeAssistant, entry: LgConfigEntry, lease: Lease, profile: Profile
    ) -> None:
        """Take over the lease, which is released on shutdown."""
        self.port = lease.port
        self.tv = Tv(
            lease.port.bus,
            entry.data[CONF_SET_ID],
            profile,
            options_of(entry),
            self._changed,
        )
        self.schedule = Schedule(self.tv, lambda: dt_util.now().replace(tzinfo=None))
        self.receiver = Receiver(
            hass, partial(self._changed, always=True), self.tv.options.max_volume
        )
        self.boxes = {
            key: Box(hass, self._update_player)
            for key in option(entry.options, CONF_PLAYERS)
        }
        # A list may have thousands of channels, and each new state asks.
        self._name_of_channel = lru_cache(maxsize=1)(self._look_channel_up)
        self._announcer = Announcer(hass, self.tv)
        # Sent after the listeners have been told of a change.
        self.last_signal = f"{DOMAIN}_{entry.entry_id}"
        self._lease = lease
        self._store = TvStore(hass, entry, self.tv)
        self._registration = Registration(hass, entry)
        self.is_closed = False
        # Whether the TV or its receiver takes a volume, and not steps alone.
        self.has_levels = True
        # This comes last, as it has the entry call `async_shutdown` when it ends.
        super().__init__(
            hass,
            _LOGGER,
            config_entry=entry,
            name=entry.title,
            update_interval=timedelta(
                seconds=option(entry.options, CONF_SCAN_INTERVAL)
            ),
            always_update=False,
        )
        self.data = self.tv.snapshot()
        lease.on_change = self._port_changed

    @property
    def device_id(self) -> str:
        """Return the ID of the TV's device."""
        return self._registration.device_id

    @property
    def box(self) -> Box | None:
        """Return the box on the input that the TV is on."""
        data = self.data
        return self.boxes.get(data.input) if data.is_on and data.input else None

    @property
    def channel_name(self) -> str | None:
        """Return the owner's name for the channel last tuned to."""
        channel, source = self.data.channel, self.data.channel_source
        return channel and self._name_of_channel(channel, source)

    @property
    def likelier_profile(self) -> Profile | None:
        """Return the generation that a display names, until the owner has chosen."""
        data = self.config_entry.data
        if CONF_UNVERIFIED not in data:
            return None
        named = Model.read(str(self.data.values.get("model") or "")).profiles(None)
        return PROFILES[named[0]] if named and data[CONF_PROFILE] not in named else None

    async def async_find_box(self) -> Box | None:
        """Return that box, after waiting for the input of a TV that is warming up."""
        if self.boxes and self.data.is_on and self.data.input is None:
            with translated():
                await self.tv.read(INPUT_KEY)
        return self.box

    async def async_start(self) -> None:
        """Recall what is known of the TV, and start to poll."""
        entry = self.config_entry
        await self._store.async_load(self._registration.settings)
        self._update_device()
        self.async_follow_companions(entry.options)
        self._registration.async_drop_missing(self.tv)
        for unsubscribe in (
            partial(self.async_follow_companions, {}),
            self._registration.async_follow_disabled(),
            self.async_add_listener(self._store.async_update),
            self.async_add_listener(self._update_device),
            self.hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self._async_stop),
        ):
            entry.async_on_unload(unsubscribe)

        first_poll = self._refresh_soon()
        await asyncio.wait([first_poll], timeout=POWER_WAIT)
        if self.data.is_on:
            with suppress(TimeoutError):
                async with asyncio.timeout(FIRST_READ_WAIT):
                    await self.tv.idle()

    async def async_shutdown(self) -> None:
        """End what is under way, and let go of the port."""
        await super().async_shutdown()
        if not self.is_closed:
            self.is_closed = True
            await self.tv.close()
            await self._lease.async_release()
            await self._store.async_flush()

    @callback
    def async_update_listeners(self) -> None:
        """Show the settings, then the power, and only then fire the triggers.

        An automation that one of the later ones starts thus finds the rest up to date.
        """
        super().async_update_listeners()
        self._update_player()
        self._announcer.async_follow(self.data, self.device_id)

    @callback
    def async_follow_companions(self, options: Mapping[str, Any]) -> None:
        """Follow the players that these options name, and no others."""
        self.receiver.async_follow(option(options, CONF_SOUND_PLAYER))
        for key, box in self.boxes.items():
            box.async_follow(option(options, CONF_PLAYERS).get(key, ""))

    @callback
    def async_catch_up(self) -> None:
        """Read again what may have changed unseen."""
        self.tv.reread()
        self._refresh_soon()

    async def _async_update_data(self) -> Snapshot:
        # The port logs its own loss, once for all the TVs on it.
        with suppress(PortError, ClosedError):
            await self.tv.poll(skip=self._registration.disabled)
        self._store.async_update_now_and_then()
        return self.data

    async def _async_stop(self, _: Event) -> None:
        await self.async_shutdown()

    @callback
    def _refresh_soon(self) -> asyncio.Task[None]:
        return self.config_entry.async_create_background_task(
            self.hass, self.async_refresh(), f"{self.name} poll"
        )

    def _look_channel_up(self, channel: str, source: str) -> str | None:
        tuner, options = self.tv.profile.tuner, self.tv.options
        if tuner is None:
            return None
        return tuner.name_for(
            channel, source, options.channels, options.channel_sources
        )

    @callback
    def _update_player(self) -> None:
        async_dispatcher_send(self.hass, self.last_signal)

    @callback
    def _update_device(self) -> None:
        self._registration.async_update_device(self.data)

    @callback
    def _port_changed(self) -> None:
        if not self.port.bus.lost:
            self.async_catch_up()
        self._changed()

    @callback
    def _changed(self, *, always: bool = False) -> None:
        """Renew the snapshot. A receiver's volume may change by less than it shows."""
        own = self.tv.snapshot()
        snapshot = self.receiver.with_its_sound(own)
        has_levels = self.receiver.has_levels or not own.steps_only
        if always or (snapshot, has_levels) != (self.data, self.has_levels):
            self.has_levels = has_levels
            self.data = snapshot
            self.async_update_listeners()
