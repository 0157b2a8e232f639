"""The receiver or soundbar that plays a TV's sound: the option `sound_player`.

While that player is on, the TV's volume and mute are its. They are changed through Home
Assistant's actions, in the caller's context, so permissions count and errors come
through. While it is off or unavailable, they are the TV's own.

A scene's volume may be meant for a receiver that is still starting. It waits for that,
and never goes to the TV's speakers, where the same level may be far louder.
"""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterable, Mapping
from contextlib import asynccontextmanager
from dataclasses import replace
from math import inf
from typing import Any

from homeassistant.components import media_player
from homeassistant.components.media_player import MediaPlayerEntityFeature as Feature
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_SUPPORTED_FEATURES,
    STATE_OFF,
    STATE_STANDBY,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    Context,
    Event,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event

from ..const import CONF_MAX_VOLUME, CONF_SOUND_PLAYER, DOMAIN
from ..entry.options import option
from ..errors import failure, invalid
from ..lgtv import FULL_VOLUME, Snapshot

# A receiver may take this long to show a volume that it was given.
SHOWS_WITHIN = 2.0
# A call waits this long for the receiver to come on, and for the calls before it.
COMES_ON_WITHIN = 15.0
# This also ends a call that has come back to us unseen, and so waits for itself.
ANSWERS_WITHIN = 10.0
# The attribute of a TV whose sound is its own, as its receiver is off.
OWN_SPEAKERS = "own_speakers"

_SILENT = (STATE_OFF, STATE_STANDBY, STATE_UNAVAILABLE, STATE_UNKNOWN)


@callback
def async_follow_renames(hass: HomeAssistant) -> None:
    """Keep each TV's option on its player when that gets a new entity ID."""

    @callback
    def follow(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if (old := event.data.get("old_entity_id")) is None:
            return
        for entry in hass.config_entries.async_entries(DOMAIN):
            if entry.options.get(CONF_SOUND_PLAYER) == old:
                options = {**entry.options, CONF_SOUND_PLAYER: event.data["entity_id"]}
                hass.config_entries.async_update_entry(entry, options=options)
                if hasattr(entry, "runtime_data"):
                    entry.runtime_data.receiver.async_start()

    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, follow)


@callback
def async_leads_to_us(hass: HomeAssistant, entity_id: str) -> bool:
    """Tell whether a player is one of ours, or a group or wrapper that holds one."""
    registry = er.async_get(hass)
    seen: set[str] = set()
    unseen = {entity_id}
    while unseen:
        seen.add(player := unseen.pop())
        if (entity := registry.async_get(player)) and entity.platform == DOMAIN:
            return True
        unseen |= set(_members_of(hass, player)) - seen
    return False


def _members_of(hass: HomeAssistant, entity_id: str) -> Iterable[str]:
    if state := hass.states.get(entity_id):
        members = state.attributes.get(ATTR_ENTITY_ID, ())
        if isinstance(members, list | tuple):
            yield from (x for x in members if isinstance(x, str))
    # A universal player names its children nowhere else.
    players = hass.data.get(Platform.MEDIA_PLAYER)
    yield from getattr(players and players.get_entity(entity_id), "_children", ())


class Receiver:
    """One TV's sound player, which may be none."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, on_change: Callable[[], None]
    ) -> None:
        """Take what is told of each change in that player."""
        self._hass = hass
        self._entry = entry
        self._on_change = on_change
        self._limit: float = option(entry.options, CONF_MAX_VOLUME) / FULL_VOLUME
        self._entity_id = ""
        # Kept once it is true, as some players drop their features in standby.
        self._has_levels = False
        self._unsubscribe: CALLBACK_TYPE | None = None
        self._lock = asyncio.Lock()
        self._has_changed = asyncio.Event()
        # The last volume that it was given, and until when that may not show yet.
        self._given = 0.0
        self._given_until = -inf

    @property
    def is_on(self) -> bool:
        """Tell whether the TV's sound is this player's now."""
        return self._state is not None

    @property
    def level(self) -> float | None:
        """Return its volume, from 0 to 1."""
        level = self._attribute(media_player.ATTR_MEDIA_VOLUME_LEVEL)
        return level if isinstance(level, int | float) and 0 <= level <= 1 else None

    @property
    def attributes(self) -> dict[str, bool | str]:
        """Return what says whose volume the TV shows, so that a scene saves that."""
        if self.is_on:
            return {CONF_SOUND_PLAYER: self._entity_id}
        return {OWN_SPEAKERS: True} if self._entity_id else {}

    @callback
    def async_start(self) -> None:
        """Follow the player that the option names."""
        self.async_stop()
        self._entity_id = option(self._entry.options, CONF_SOUND_PLAYER)
        if self._entity_id:
            self._unsubscribe = async_track_state_change_event(
                self._hass, self._entity_id, self._changed
            )
            self._changed()

    @callback
    def async_stop(self) -> None:
        """Stop following it."""
        if self._unsubscribe:
            self._unsubscribe()
            self._unsubscribe = None

    def with_its_sound(self, tv: Snapshot) -> Snapshot:
        """Return a TV's state as it is shown, with this player's volume and mute."""
        if self._has_levels:
            tv = replace(tv, steps_only=False)
        if not self.is_on:
            return tv
        volume = None if self.level is None else round(self.level * FULL_VOLUME)
        muted = self._attribute(media_player.ATTR_MEDIA_VOLUME_MUTED)
        muted = muted if isinstance(muted, bool) else None
        values = {**tv.values, "volume": volume, "mute": muted}
        return replace(tv, values=values, muted=muted)

    def owns_sound_of(self, saved: State, scene: Mapping[str, State]) -> bool | None:
        """Tell whether the TV's volume in a scene is this player's. None is open."""
        if saved.attributes.get(CONF_SOUND_PLAYER):
            return True
        if self._entity_id in scene:
            return scene[self._entity_id].state not in _SILENT
        return False if OWN_SPEAKERS in saved.attributes else None

    async def async_set_volume(
        self, level: float, context: Context | None, *, waits: bool = False
    ) -> None:
        """Set its volume, or the user's highest if that is lower."""
        async with self._turn(waits=waits):
            await self._async_give(min(level, self._limit), context)

    async def async_step(self, *, up: bool, context: Context | None) -> None:
        """Go one step louder or quieter."""
        async with self._turn():
            if not up or self._limit >= 1:
                self._given_until = -inf
                await self._async_call("volume_up" if up else "volume_down", context)
                return
            # Its own step may be any size, and so could pass the limit.
            is_fresh = self._hass.loop.time() < self._given_until
            level = self._given if is_fresh else self.level
            if level is None or not self._has_levels:
                raise invalid("volume_unknown", limit=round(self._limit * FULL_VOLUME))
            if level < self._limit:
                await self._async_give(
                    min(level + 1 / FULL_VOLUME, self._limit), context
                )

    async def async_mute(
        self, muted: bool, context: Context | None, *, waits: bool = False
    ) -> None:
        """Mute or unmute it."""
        async with self._turn(waits=waits):
            await self._async_call("volume_mute", context, is_volume_muted=muted)

    @asynccontextmanager
    async def _turn(self, *, waits: bool = False) -> AsyncIterator[None]:
        """Let calls go in their order. One that `waits` does so until it is on."""
        # A group may have changed since it was chosen, and would hide the error.
        if async_leads_to_us(self._hass, self._entity_id):
            raise invalid("sound_player_loop")
        try:
            async with asyncio.timeout(COMES_ON_WITHIN) as limit, self._lock:
                while waits and not self.is_on:
                    self._has_changed.clear()
                    await self._has_changed.wait()
                # An action skips a player that is unavailable, and looks like success.
                if not self.is_on:
                    raise invalid("sound_player_off")
                limit.reschedule(self._hass.loop.time() + ANSWERS_WITHIN)
                yield
        except HomeAssistantError:
            raise
        except Exception as err:
            if waits and not self.is_on:
                raise failure("sound_player_late") from err
            raise failure("sound_player_failed") from err

    @property
    def _state(self) -> State | None:
        state = self._hass.states.get(self._entity_id) if self._entity_id else None
        return state if state and state.state not in _SILENT else None

    def _attribute(self, name: str) -> Any:
        return (state := self._state) and state.attributes.get(name)

    @callback
    def _changed(self, _: object = None) -> None:
        state = self._hass.states.get(self._entity_id)
        entity = er.async_get(self._hass).async_get(self._entity_id)
        for features in (
            state and state.attributes.get(ATTR_SUPPORTED_FEATURES),
            entity and entity.supported_features,
        ):
            if isinstance(features, int) and features & Feature.VOLUME_SET:
                self._has_levels = True
        self._has_changed.set()
        if self.level is not None and abs(self.level - self._given) < 1e-6:
            self._given_until = -inf
        self._on_change()

    async def _async_give(self, level: float, context: Context | None) -> None:
        level = round(level, 4)
        await self._async_call("volume_set", context, volume_level=level)
        self._given = level
        has_shown = self.level is not None and abs(self.level - level) < 1e-6
        self._given_until = -inf if has_shown else self._hass.loop.time() + SHOWS_WITHIN

    async def _async_call(
        self, action: str, context: Context | None, **data: Any
    ) -> None:
        await self._hass.services.async_call(
            Platform.MEDIA_PLAYER,
            action,
            {ATTR_ENTITY_ID: self._entity_id, **data},
            blocking=True,
            context=context,
        )
