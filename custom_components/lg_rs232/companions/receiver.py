"""The receiver or soundbar that plays a TV's sound: the option `sound_player`.

While that player is on, the TV's volume and mute are its. While it is off or
unavailable, they are the TV's own.

A scene's volume may be meant for a receiver that is still starting. It waits for that,
and never goes to the TV's speakers, where the same level may be far louder.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from math import inf

from homeassistant.components import media_player
from homeassistant.components.media_player import MediaPlayerEntityFeature as Feature
from homeassistant.core import Context, HomeAssistant, State, callback

from ..const import CONF_SOUND_PLAYER
from ..errors import invalid
from ..lgtv import FULL_VOLUME, Snapshot
from .companion import NOT_ON, Companion, Errors

# A receiver may take this long to show a volume that it was given.
SHOWS_WITHIN = 2.0
# The attribute of a TV whose sound is its own, as its receiver is off.
OWN_SPEAKERS = "own_speakers"


class Receiver(Companion):
    """One TV's sound player, which may be none."""

    errors = Errors(
        "sound_player_loop",
        "sound_player_off",
        "sound_player_late",
        "sound_player_failed",
    )

    def __init__(
        self, hass: HomeAssistant, on_change: Callable[[], None], max_volume: int
    ) -> None:
        """Take the user's highest volume, in percent."""
        super().__init__(hass, on_change)
        self._limit = max_volume / FULL_VOLUME
        # The last volume that it was given, and until when that may not show yet.
        self._given = 0.0
        self._given_until = -inf

    @property
    def has_levels(self) -> bool:
        """Tell whether it takes a volume, and not steps alone."""
        return Feature.VOLUME_SET in self.features

    @property
    def level(self) -> float | None:
        """Return its volume, from 0 to 1."""
        level = self._attribute(media_player.ATTR_MEDIA_VOLUME_LEVEL)
        return level if isinstance(level, int | float) and 0 <= level <= 1 else None

    @property
    def attributes(self) -> dict[str, bool | str]:
        """Return what says whose volume the TV shows, so that a scene saves that."""
        if self.is_on:
            return {CONF_SOUND_PLAYER: self.entity_id}
        return {OWN_SPEAKERS: True} if self.entity_id else {}

    def with_its_sound(self, tv: Snapshot) -> Snapshot:
        """Return a TV's state as it is shown, with this player's volume and mute."""
        if not self.is_on:
            return tv
        volume = None if self.level is None else round(self.level * FULL_VOLUME)
        muted = self._attribute(media_player.ATTR_MEDIA_VOLUME_MUTED)
        muted = muted if isinstance(muted, bool) else None
        values = {**tv.values, "volume": volume, "mute": muted}
        return replace(tv, values=values, muted=muted, steps_only=not self.has_levels)

    def owns_sound_of(self, saved: State, scene: Mapping[str, State]) -> bool | None:
        """Tell whether the TV's volume in a scene is this player's. None is open."""
        if saved.attributes.get(CONF_SOUND_PLAYER):
            return True
        if self.entity_id in scene:
            return scene[self.entity_id].state not in NOT_ON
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
            if level is None or not self.has_levels:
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

    @callback
    def _changed(self, _: object = None) -> None:
        if self.level is not None and abs(self.level - self._given) < 1e-6:
            self._given_until = -inf
        super()._changed()

    async def _async_give(self, level: float, context: Context | None) -> None:
        level = round(level, 4)
        await self._async_call("volume_set", context, volume_level=level)
        self._given = level
        has_shown = self.level is not None and abs(self.level - level) < 1e-6
        self._given_until = -inf if has_shown else self._hass.loop.time() + SHOWS_WITHIN
