"""A streaming box, as another integration's media player."""

from homeassistant.components.media_player import (
    MediaPlayerEntity,
    MediaPlayerEntityFeature as Feature,
)
from homeassistant.setup import async_setup_component

BOX = "media_player.streamer"
ON_HDMI_1 = {"players": {"HDMI 1": BOX}}


class Box(MediaPlayerEntity):
    """It plays an episode. `calls` holds what it has been asked."""

    _attr_name = "Streamer"
    _attr_unique_id = "streamer"
    _attr_should_poll = False
    _attr_state = "playing"
    _attr_app_name = "Films"
    _attr_media_content_id = "films://1"
    _attr_media_content_type = "tvshow"
    _attr_media_title = "Pilot"
    _attr_media_series_title = "Lighthouse"
    _attr_media_image_hash = "pilot"
    _attr_media_position = 60
    _attr_media_duration = 1800
    _attr_volume_level = 1
    _attr_source = "Films"
    _attr_supported_features = (
        Feature.PLAY
        | Feature.PAUSE
        | Feature.STOP
        | Feature.NEXT_TRACK
        | Feature.PREVIOUS_TRACK
        | Feature.SEEK
        | Feature.SHUFFLE_SET
    )

    def __init__(self):
        """Start in good order."""
        self.calls = []
        self.error = None

    def change(self, **attributes):
        """Change it, as its own remote would."""
        for name, value in attributes.items():
            setattr(self, f"_attr_{name}", value)
        self.async_write_ha_state()

    def _take(self, call, **changes):
        if self.error:
            raise self.error
        self.calls.append(call)
        self.change(**changes)

    async def async_media_play(self):
        """Play."""
        self._take("play", state="playing")

    async def async_media_pause(self):
        """Pause."""
        self._take("pause", state="paused")

    async def async_media_stop(self):
        """Stop."""
        self._take("stop", state="idle")

    async def async_media_next_track(self):
        """Go to the next episode."""
        self._take("next")

    async def async_media_previous_track(self):
        """Go to the one before."""
        self._take("previous")

    async def async_media_seek(self, position):
        """Go to a position."""
        self._take("seek", media_position=position)


async def add_box(rig):
    assert await async_setup_component(rig.hass, "media_player", {})
    await rig.hass.data["media_player"].async_add_entities([box := Box()])
    return box
