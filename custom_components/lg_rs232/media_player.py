"""The set as a media player: power, sound, input and channel."""

from typing import Any

from homeassistant.components.media_player import (
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityFeature,
    MediaPlayerState,
    MediaType,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import LgConfigEntry, LgCoordinator
from .entity import LgPowerEntity
from .errors import invalid, translated
from .lgtv import FULL_VOLUME, find_key

PARALLEL_UPDATES = 0

FEATURES = (
    MediaPlayerEntityFeature.TURN_ON
    | MediaPlayerEntityFeature.TURN_OFF
    | MediaPlayerEntityFeature.VOLUME_SET
    | MediaPlayerEntityFeature.VOLUME_STEP
    | MediaPlayerEntityFeature.VOLUME_MUTE
    | MediaPlayerEntityFeature.SELECT_SOURCE
    | MediaPlayerEntityFeature.PLAY
    | MediaPlayerEntityFeature.PAUSE
    | MediaPlayerEntityFeature.STOP
    | MediaPlayerEntityFeature.NEXT_TRACK
    | MediaPlayerEntityFeature.PREVIOUS_TRACK
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the media player."""
    async_add_entities([LgMediaPlayer(entry.runtime_data)])


class LgMediaPlayer(LgPowerEntity, MediaPlayerEntity):
    """The set. Features and sources never change, as HomeKit would reload it."""

    _attr_device_class = MediaPlayerDeviceClass.TV
    _attr_name = None
    _last_key: str | None = None

    def __init__(self, coordinator: LgCoordinator) -> None:
        """Take the features and sources from the profile and the options."""
        super().__init__(coordinator, None)
        self._attr_source_list = list(self.tv.sources.values())
        self._attr_supported_features = FEATURES
        if self.tv.profile.tuner:
            self._attr_supported_features |= MediaPlayerEntityFeature.PLAY_MEDIA

    @property
    def state(self) -> MediaPlayerState | None:
        """Return on as soon as the set is starting."""
        if (on := self.coordinator.data.is_on) is None:
            return None
        return MediaPlayerState.ON if on else MediaPlayerState.OFF

    @property
    def volume_level(self) -> float | None:
        """Return the volume, unless the sound goes out by another way."""
        volume = self.coordinator.data.values["volume"]
        return volume / FULL_VOLUME if isinstance(volume, int) else None

    @property
    def is_volume_muted(self) -> bool | None:
        """Tell whether the sound is muted."""
        muted = self.coordinator.data.values["mute"]
        return muted if isinstance(muted, bool) else None

    @property
    def source(self) -> str | None:
        """Return the input, by the user's name for it."""
        key = self.coordinator.data.input
        return key and self.tv.sources.get(key, key)

    @property
    def media_channel(self) -> str | None:
        """Return the channel last tuned to."""
        return self.coordinator.data.channel

    @property
    def _shown(self) -> object:
        shown = self.volume_level, self.is_volume_muted, self.source, self.media_channel
        return super()._shown, self.coordinator.data.is_on is not False and shown

    async def async_set_volume_level(self, volume: float) -> None:
        """Set the volume."""
        with translated("refused_volume"):
            await self.tv.set_volume(round(volume * FULL_VOLUME))

    async def async_volume_up(self) -> None:
        """Go one step louder."""
        with translated("refused_volume"):
            await self.tv.step_volume(1)

    async def async_volume_down(self) -> None:
        """Go one step quieter."""
        with translated("refused_volume"):
            await self.tv.step_volume(-1)

    async def async_mute_volume(self, mute: bool) -> None:
        """Mute or unmute."""
        with translated("refused_mute"):
            await self.tv.mute(mute)

    async def async_select_source(self, source: str) -> None:
        """Switch to an input."""
        with translated("refused_input", input=source):
            await self.tv.select_input(source)

    async def async_play_media(
        self, media_type: MediaType | str, media_id: str, **kwargs: Any
    ) -> None:
        """Tune to a digital channel."""
        if media_type.strip().lower() != MediaType.CHANNEL:
            raise invalid("unsupported_media", media_type=media_type)
        await self.async_tune(media_id)

    async def async_tune(self, channel: str, source: str = "digital") -> None:
        """Tune to a channel."""
        with translated("refused_tune", number=channel):
            await self.tv.tune(channel, source)

    async def async_media_play(self) -> None:
        """Press play."""
        await self._async_press("play")

    async def async_media_pause(self) -> None:
        """Press pause."""
        await self._async_press("pause")

    async def async_media_play_pause(self) -> None:
        """Press pause and play by turns, as the set does not tell which is due."""
        await self._async_press("play" if self._last_key == "pause" else "pause")

    async def async_media_stop(self) -> None:
        """Press stop."""
        await self._async_press("stop")

    async def async_media_next_track(self) -> None:
        """Go one channel up."""
        await self._async_press("channel_up")

    async def async_media_previous_track(self) -> None:
        """Go one channel down."""
        await self._async_press("channel_down")

    async def _async_press(self, key: str) -> None:
        with translated("refused_key", key=key):
            await self.tv.act(find_key(key))
        self._last_key = key
