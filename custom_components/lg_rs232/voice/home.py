"""The facts of a home that a sentence is judged by, as plain data."""

from dataclasses import dataclass

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.media_player import (
    MediaPlayerDeviceClass,
    MediaPlayerEntityFeature,
    MediaPlayerState,
)
from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_SUPPORTED_FEATURES, Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..companions.box import BOX
from ..const import DARK
from ..lgtv import Tv

ASSISTANT = "conversation"

_NOT_ON = (MediaPlayerState.OFF, "standby", "unavailable", "unknown")


@dataclass(frozen=True, kw_only=True)
class Player:
    """A media player of any integration, at this moment."""

    entity_id: str
    area: str | None = None
    state: str = MediaPlayerState.ON
    # Ours, if it is exposed and wants our sentences.
    tv: Tv | None = None
    is_tv: bool = True
    is_exposed: bool = True
    can_search: bool = False
    can_set_volume: bool = True
    can_mute: bool = True
    is_dark: bool = False
    # The box on the input that our TV is on.
    box: str | None = None

    @property
    def is_on(self) -> bool:
        """Tell whether it is on."""
        return self.state not in _NOT_ON

    @property
    def is_playing(self) -> bool:
        """Tell whether it says that it is making sound."""
        return self.state in (MediaPlayerState.PLAYING, MediaPlayerState.BUFFERING)

    def has_name(self, names: tuple[str, ...]) -> bool:
        """Tell whether its owner calls an input or a channel by one of these."""
        return self.tv is not None and own_name(self.tv, names) is not None


def own_name(tv: Tv, names: tuple[str, ...]) -> str | None:
    """Return the first of these that a TV's owner calls an input or a channel."""
    known = (x for x in names if x in tv.options.channels or x in tv.sources.values())
    return next(known, None)


def darkened_by(tv: Tv) -> list[str]:
    """Return the settings that keep the picture of a TV dark while it is on."""
    state = tv.snapshot()
    dark = (key for key, value in DARK.items() if state.values.get(key) == value)
    return list(dark) if state.ready else []


@callback
def async_players(hass: HomeAssistant, ours: dict[str, Tv]) -> list[Player]:
    """Return every media player."""
    states = hass.states.async_all(Platform.MEDIA_PLAYER)
    players = (_player(hass, state, ours.get(state.entity_id)) for state in states)
    return sorted(players, key=lambda player: player.entity_id)


def _player(hass: HomeAssistant, state: State, tv: Tv | None) -> Player:
    features = state.attributes.get(ATTR_SUPPORTED_FEATURES, 0)
    return Player(
        entity_id=state.entity_id,
        area=area_of(hass, state.entity_id),
        state=state.state,
        tv=tv,
        is_tv=state.attributes.get(ATTR_DEVICE_CLASS) == MediaPlayerDeviceClass.TV,
        is_exposed=async_should_expose(hass, ASSISTANT, state.entity_id),
        is_dark=bool(tv and darkened_by(tv)),
        box=state.attributes.get(BOX) if tv else None,
        can_search=tv is None
        and bool(features & MediaPlayerEntityFeature.SEARCH_MEDIA),
        can_set_volume=bool(features & MediaPlayerEntityFeature.VOLUME_SET),
        can_mute=bool(features & MediaPlayerEntityFeature.VOLUME_MUTE),
    )


@callback
def area_of(hass: HomeAssistant, entity_or_device: str | None) -> str | None:
    """Return the area of an entity or a device. A child device has its parent's."""
    device_id = entity_or_device
    if entity := er.async_get(hass).async_get(entity_or_device or ""):
        if entity.area_id:
            return entity.area_id
        device_id = entity.device_id
    if (device := dr.async_get(hass).async_get(device_id or "")) is None:
        return None
    if hasattr(dr, "async_get_effective_area_id"):  # Older releases have no children.
        return dr.async_get_effective_area_id(hass, device)
    return device.area_id
