"""The backlight as a light, for dimmers, scenes and adaptive lighting."""

from dataclasses import dataclass
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    LightEntity,
    LightEntityDescription,
)
from homeassistant.components.light.const import ColorMode
from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util.color import brightness_to_value, value_to_brightness

from .coordinator import LgConfigEntry, LgCoordinator
from .entity import LgDescription, LgSettingEntity, async_add_settings
from .lgtv import Level, Value, Wish

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class LgLightDescription(LgDescription, LightEntityDescription):
    """A level as a light."""


LIGHTS = (
    LgLightDescription(
        key="backlight",
        refusal="refused_backlight",
        # Or "turn off the lights" would darken the TV.
        entity_registry_enabled_default=False,
    ),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the light."""
    async_add_settings(entry, async_add_entities, LgLight, LIGHTS)


class LgLight(LgSettingEntity, LightEntity):
    """The backlight. Off is level 0, or a TV in standby. It never switches the TV."""

    _attr_color_mode = ColorMode.BRIGHTNESS

    def __init__(self, coordinator: LgCoordinator, description: LgDescription) -> None:
        """Take the description."""
        super().__init__(coordinator, description)
        self._attr_supported_color_modes = {ColorMode.BRIGHTNESS}
        assert isinstance(self._codec, Level)
        self._scale = (1, self._codec.high)
        self._last_lit = self._codec.high

    @property
    def _level(self) -> int | None:
        if not (is_on := self.coordinator.data.is_on):
            return None if is_on is None else 0
        return value if isinstance(value := self._value, int) else None

    @property
    def is_on(self) -> bool | None:
        """Tell whether the backlight shines."""
        return None if self._level is None else self._level > 0

    @property
    def brightness(self) -> int | None:
        """Return the level, from 1 to 255."""
        return value_to_brightness(self._scale, self._level) if self._level else None

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Set a brightness, or go back to the last level."""
        await self._async_write(self._wish_for(kwargs.get(ATTR_BRIGHTNESS)))

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Set the lowest level. A TV in standby is dark already."""
        is_off = self.coordinator.data.is_on is False
        if not await self._async_join(self._step(self._dark)) and not is_off:
            await self._async_write(self._dark)

    async def async_toggle(self, **kwargs: Any) -> None:
        """Go dark, or go back to the last level."""
        if kwargs:
            await super().async_toggle(**kwargs)
        elif not await self._async_join(self._step(None)):
            await self._async_write(lambda x: self._dark(x) if x else self._last_lit)

    def _wish_in(self, saved: State) -> Wish:
        brightness = saved.attributes.get(ATTR_BRIGHTNESS)
        if saved.state == STATE_OFF or brightness == 0:
            return self._dark
        is_lit = saved.state == STATE_ON and isinstance(brightness, int | None)
        return self._wish_for(brightness) if is_lit else None

    def _wish_for(self, brightness: int | None) -> Wish:
        if brightness is None:
            return self._lit
        return max(round(brightness_to_value(self._scale, brightness)), 1)

    # These two get the level that the TV has when the call's turn comes.

    def _lit(self, level: Value | None) -> int | None:
        self._last_lit = int(level or self._last_lit)
        return None if level else self._last_lit

    def _dark(self, level: Value | None) -> int:
        self._last_lit = int(level or self._last_lit)
        return 0
