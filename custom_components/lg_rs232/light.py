"""The backlight as a light, for dimmers, scenes and adaptive lighting."""

from dataclasses import dataclass
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    LightEntity,
    LightEntityDescription,
)
from homeassistant.components.light.const import ColorMode
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util.color import brightness_to_value, value_to_brightness

from .coordinator import LgConfigEntry, LgCoordinator
from .entity import LgDescription, LgSettingEntity, async_add_settings

PARALLEL_UPDATES = 0

HIGHEST = 100
SCALE = (1, HIGHEST)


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
        self._level_before_off = HIGHEST

    @property
    def _level(self) -> int | None:
        if self.coordinator.data.is_on is False:
            return 0
        return value if isinstance(value := self._value, int) else None

    @property
    def _shown(self) -> object:
        return self._level, self.assumed_state

    @property
    def is_on(self) -> bool | None:
        """Tell whether the backlight shines."""
        return None if self._level is None else self._level > 0

    @property
    def brightness(self) -> int | None:
        """Return the level, from 1 to 255."""
        return value_to_brightness(SCALE, self._level) if self._level else None

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Set a brightness, or go back to the last one."""
        if ATTR_BRIGHTNESS in kwargs:
            level = max(round(brightness_to_value(SCALE, kwargs[ATTR_BRIGHTNESS])), 1)
            await self._async_write(level)
        elif not self.is_on:
            await self._async_write(self._value or self._level_before_off)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Set the lowest level. A TV in standby is dark already."""
        if self.coordinator.data.is_on is not False:
            self._level_before_off = self._level or self._level_before_off
            await self._async_write(0)
