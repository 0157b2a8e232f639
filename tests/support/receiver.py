"""A receiver, as another integration's media player."""

from homeassistant.components.media_player import (
    MediaPlayerEntity,
    MediaPlayerEntityFeature as Feature,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component


class Receiver(MediaPlayerEntity):
    """Its own step is 5%. `levels` holds each volume that it has been at."""

    _attr_name = "Receiver"
    _attr_unique_id = "receiver"
    _attr_should_poll = False
    _attr_state = "on"
    _attr_volume_level = 0.305
    _attr_volume_step = 0.05
    _attr_is_volume_muted = False
    _attr_supported_features = (
        Feature.VOLUME_SET | Feature.VOLUME_STEP | Feature.VOLUME_MUTE
    )

    def __init__(self):
        """Start in good order."""
        self.levels = []
        self.is_broken = False

    def change(self, **attributes):
        """Change it, as its own remote would."""
        for name, value in attributes.items():
            setattr(self, f"_attr_{name}", value)
        self.async_write_ha_state()

    async def async_set_volume_level(self, volume):
        """Set the volume."""
        if self.is_broken:
            raise HomeAssistantError("The receiver is broken")
        self.levels.append(round(volume, 4))
        self.change(volume_level=round(volume, 4))

    async def async_mute_volume(self, mute):
        """Mute or unmute."""
        self.change(is_volume_muted=mute)


async def add_receiver(rig):
    assert await async_setup_component(rig.hass, "media_player", {})
    await rig.hass.data["media_player"].async_add_entities([receiver := Receiver()])
    return receiver
