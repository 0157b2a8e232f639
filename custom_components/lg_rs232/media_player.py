"""The TV as a media player: power, sound, input and channel."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol

from homeassistant.components.media_player import (
    ATTR_INPUT_SOURCE,
    ATTR_MEDIA_VOLUME_LEVEL,
    ATTR_MEDIA_VOLUME_MUTED,
    ATTR_SOUND_MODE,
    BrowseMedia,
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityFeature,
    MediaPlayerState,
    MediaType,
    SearchMedia,
    SearchMediaQuery,
)
from homeassistant.const import (
    SERVICE_MEDIA_NEXT_TRACK,
    SERVICE_MEDIA_PAUSE,
    SERVICE_MEDIA_PLAY,
    SERVICE_MEDIA_PLAY_PAUSE,
    SERVICE_MEDIA_PREVIOUS_TRACK,
    SERVICE_MEDIA_SEEK,
    SERVICE_MEDIA_STOP,
    STATE_OFF,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .browse_media import INPUT, async_browse, search
from .companions.box import LENT_FEATURES
from .const import INPUT_KEY, MUTE_KEY, POWER_KEY, SOUND_MODE_KEY, VOLUME_KEY
from .coordinator import LgConfigEntry, LgCoordinator
from .entity import LgPowerEntity
from .errors import invalid, translated
from .lgtv import FULL_VOLUME, find_key, fold
from .plans.steps import Step, Steps, input_step

PARALLEL_UPDATES = 0

Feature = MediaPlayerEntityFeature
FEATURES = (
    Feature.TURN_ON | Feature.TURN_OFF | Feature.VOLUME_STEP | Feature.VOLUME_MUTE
)
WITH_KEYS = Feature.NEXT_TRACK | Feature.PREVIOUS_TRACK
WITH_PLAYBACK = Feature.PLAY | Feature.PAUSE | Feature.STOP
WITH_TUNER = Feature.PLAY_MEDIA | Feature.BROWSE_MEDIA
# A scene that has a player in one of these states turns it on.
_ON_STATES = ("on", "idle", "playing", "paused", "buffering")


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the media player."""
    async_add_entities([LgMediaPlayer(entry.runtime_data)])


def _volume_step(level: object) -> Step:
    return Step(VOLUME_KEY, cv.small_float(level) * FULL_VOLUME, "refused_volume")


def _mute_step(muted: object) -> Step:
    return Step(MUTE_KEY, cv.boolean(muted), "refused_mute")


class LgMediaPlayer(LgPowerEntity, MediaPlayerEntity):
    """The TV. Features and sources outlast standby, as HomeKit would reload it."""

    _attr_device_class = MediaPlayerDeviceClass.TV
    _attr_name = None
    _reads: tuple[str, ...] = (INPUT_KEY, "volume", "mute")

    def __init__(self, coordinator: LgCoordinator) -> None:
        """Take the features and sources from the profile and the options."""
        super().__init__(coordinator, None)
        self._attr_source_list = list(self.tv.sources.values())
        self._receiver = coordinator.receiver
        self._features = FEATURES
        if self.tv.sources:
            self._features |= Feature.SELECT_SOURCE
        if self.tv.profile.keys:
            self._features |= WITH_KEYS
        if self.tv.profile.has_key("play"):
            self._features |= WITH_PLAYBACK
        if self.tv.profile.tuner:
            self._features |= WITH_TUNER
        if self.tv.profile.tuner and self.tv.options.channels:
            self._features |= Feature.SEARCH_MEDIA
        for setting in self.tv.profile.settings:
            if setting.key == SOUND_MODE_KEY:
                self._features |= Feature.SELECT_SOUND_MODE
                self._attr_sound_mode_list = list(setting.options)
                self._attr_translation_key = "display"
                self._reads = (*self._reads, SOUND_MODE_KEY)

    @property
    def supported_features(self) -> MediaPlayerEntityFeature:
        """Offer steps alone while the sound goes out by optical or ARC."""
        features = self._features
        for box in self.coordinator.boxes.values():
            features |= box.features & LENT_FEATURES
        return (
            features | Feature.VOLUME_SET if self.coordinator.has_levels else features
        )

    @property
    def state(self) -> MediaPlayerState | None:
        """Return on as soon as the TV is starting, or what its box is doing."""
        if (box := self.coordinator.box) and box.playback:
            return box.playback
        if (on := self.coordinator.data.is_on) is None:
            return None
        return MediaPlayerState.ON if on else MediaPlayerState.OFF

    @property
    def volume_level(self) -> float | None:
        """Return the volume, unless the sound goes out by another way."""
        if self._receiver.is_on:
            return self._receiver.level
        volume = self.coordinator.data.values["volume"]
        return volume / FULL_VOLUME if isinstance(volume, int) else None

    @property
    def is_volume_muted(self) -> bool | None:
        """Tell whether the sound is muted."""
        return self.coordinator.data.muted

    @property
    def source(self) -> str | None:
        """Return the input, by the user's name for it."""
        key = self.coordinator.data.input
        return key and self.tv.sources.get(key, key)

    @property
    def sound_mode(self) -> str | None:
        """Return the sound mode of signage."""
        mode = self.coordinator.data.values.get(SOUND_MODE_KEY)
        return mode if isinstance(mode, str) else None

    @property
    def media_channel(self) -> str | None:
        """Return the channel last tuned to."""
        return self.coordinator.data.channel

    @property
    def media_title(self) -> str | None:
        """Return the channel's name, or else the source. A box's title replaces it."""
        return self.coordinator.channel_name or self.source

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """Mark what the TV does not take now, and add what its companions lend it."""
        data, box = self.coordinator.data, self.coordinator.box
        marks = {
            "warming_up": data.is_on and not data.ready,
            # The feature stays for the one of the two that does not have the sound now.
            "volume_steps_only": data.steps_only and self.coordinator.has_levels,
        }
        lent = self._receiver.attributes | (box.attributes if box else {})
        return {name: True for name, holds in marks.items() if holds} | lent

    def steps_to(self, saved: State, scene: Mapping[str, State]) -> Steps:
        """Return a step for each call that Home Assistant makes for a saved player."""
        if saved.state == STATE_OFF:
            return super().steps_to(saved, scene)
        steps: dict[str, Step | HomeAssistantError] = {}
        if saved.state in _ON_STATES:
            steps[POWER_KEY] = Step(POWER_KEY, True)
        for key, attribute, feature, to_step in (
            (INPUT_KEY, ATTR_INPUT_SOURCE, Feature.SELECT_SOURCE, self._source_step),
            (
                SOUND_MODE_KEY,
                ATTR_SOUND_MODE,
                Feature.SELECT_SOUND_MODE,
                self._mode_step,
            ),
            (VOLUME_KEY, ATTR_MEDIA_VOLUME_LEVEL, Feature.VOLUME_SET, _volume_step),
            (MUTE_KEY, ATTR_MEDIA_VOLUME_MUTED, Feature.VOLUME_MUTE, _mute_step),
        ):
            if attribute in saved.attributes and feature in self.supported_features:
                try:
                    steps[key] = to_step(saved.attributes[attribute])
                except HomeAssistantError as error:
                    steps[key] = error
                except vol.Invalid:
                    break  # Home Assistant refuses that call, and makes no further one.
        for_receiver = self._receiver.owns_sound_of(saved, scene)
        for key in (VOLUME_KEY, MUTE_KEY):
            if isinstance(step := steps.get(key), Step):
                steps[key] = replace(step, for_receiver=for_receiver)
        return steps

    def _source_step(self, source: object) -> Step:
        return input_step(self.tv, cv.string(source))

    def _mode_step(self, sound_mode: object) -> Step:
        name = cv.string(sound_mode)
        modes = {fold(mode): mode for mode in self.sound_mode_list or ()}
        return Step(SOUND_MODE_KEY, modes.get(fold(name), name), "refused_sound", name)

    async def async_set_volume_level(self, volume: float) -> None:
        """Set the volume."""
        await self._async_do(_volume_step(volume))

    async def async_volume_up(self) -> None:
        """Go one step louder."""
        await self._async_step(up=True)

    async def async_volume_down(self) -> None:
        """Go one step quieter."""
        await self._async_step(up=False)

    async def _async_step(self, *, up: bool) -> None:
        if self._receiver.is_on:
            await self._receiver.async_step(up=up, context=self._context)
            return
        with translated("refused_volume"):
            await self.tv.step_volume(1 if up else -1)

    async def async_mute_volume(self, mute: bool) -> None:
        """Mute or unmute."""
        await self._async_do(_mute_step(mute))

    async def async_select_source(self, source: str) -> None:
        """Switch to an input."""
        await self._async_do(self._source_step(source))

    async def async_select_sound_mode(self, sound_mode: str) -> None:
        """Choose a sound mode."""
        await self._async_do(self._mode_step(sound_mode))

    async def async_play_media(
        self, media_type: MediaType | str, media_id: str, **kwargs: Any
    ) -> None:
        """Tune to a channel, or switch to an input from the media browser."""
        match media_type.strip().lower():
            case MediaType.CHANNEL:
                await self.async_tune(media_id, any_tuner=True)
            case kind if kind == INPUT:
                await self.async_select_source(media_id)
            case _:
                raise invalid("unsupported_media", media_type=media_type)

    async def async_browse_media(
        self,
        media_content_type: MediaType | str | None = None,
        media_content_id: str | None = None,
    ) -> BrowseMedia:
        """List the inputs and the named channels."""
        return await async_browse(self.coordinator, media_content_id)

    async def async_search_media(self, query: SearchMediaQuery) -> SearchMedia:
        """Find named channels and inputs."""
        return search(self.tv, query)

    async def async_tune(
        self, channel: str, source: str | None = None, *, any_tuner: bool = False
    ) -> None:
        """Tune to a channel, by its number or its name."""
        with translated("refused_tune", number=channel):
            await self.tv.tune(channel, source, any_tuner=any_tuner)

    async def async_media_play(self) -> None:
        """Play."""
        await self._async_playback(SERVICE_MEDIA_PLAY, "play")

    async def async_media_pause(self) -> None:
        """Pause."""
        await self._async_playback(SERVICE_MEDIA_PAUSE, "pause")

    async def async_media_play_pause(self) -> None:
        """Pause and play by turns, as the TV does not tell which is due."""
        await self._async_playback(SERVICE_MEDIA_PLAY_PAUSE, "play_pause")

    async def async_media_stop(self) -> None:
        """Stop."""
        await self._async_playback(SERVICE_MEDIA_STOP, "stop")

    async def async_media_next_track(self) -> None:
        """Go to the box's next track, or one channel up."""
        await self._async_playback(SERVICE_MEDIA_NEXT_TRACK, "channel_up")

    async def async_media_previous_track(self) -> None:
        """Go to the box's previous track, or one channel down."""
        await self._async_playback(SERVICE_MEDIA_PREVIOUS_TRACK, "channel_down")

    async def async_media_seek(self, position: float) -> None:
        """Go to a position in what the box plays."""
        context = self._context
        if (box := await self.coordinator.async_find_box()) is None:
            raise invalid("no_box")
        await box.async_do(SERVICE_MEDIA_SEEK, context, seek_position=position)

    async def _async_playback(self, action: str, key: str) -> None:
        """Give an action to the box on this input, or else press a key of the TV."""
        context = self._context  # The next caller replaces it.
        if box := await self.coordinator.async_find_box():
            await box.async_do(action, context)
        else:
            await self.async_press_key(key)

    async def async_press_key(self, key: str) -> None:
        """Press a key of the remote control."""
        with translated("refused_key", key=key):
            await self.tv.act(find_key(key))
