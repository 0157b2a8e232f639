"""The backlight as a light, for dimmers, scenes and adaptive lighting."""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_BRIGHTNESS_STEP,
    ATTR_BRIGHTNESS_STEP_PCT,
    LightEntity,
    LightEntityDescription,
)
from homeassistant.components.light.const import ColorMode
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    EVENT_CALL_SERVICE,
    SERVICE_TURN_ON,
    Platform,
)
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util.color import brightness_to_value, value_to_brightness

from .coordinator import LgConfigEntry, LgCoordinator
from .entity import LgDescription, LgSettingEntity, async_add_settings
from .errors import invalid, translated
from .lgtv import Value

PARALLEL_UPDATES = 0

HIGHEST = 100
FULL_BRIGHTNESS = 255
SCALE = (1, HIGHEST)

# The light action that the running task has called.
_CALL: ContextVar[Event | None] = ContextVar("light_call", default=None)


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


@callback
def _note_call(event: Event) -> None:
    if event.data[ATTR_DOMAIN] == Platform.LIGHT:
        _CALL.set(event)


class LgLight(LgSettingEntity, LightEntity):
    """The backlight. Off is level 0, or a TV in standby. It never switches the TV."""

    _attr_color_mode = ColorMode.BRIGHTNESS

    def __init__(self, coordinator: LgCoordinator, description: LgDescription) -> None:
        """Take the description."""
        super().__init__(coordinator, description)
        self._attr_supported_color_modes = {ColorMode.BRIGHTNESS}
        self._last_lit = HIGHEST

    async def async_added_to_hass(self) -> None:
        """Watch the light actions, whose steps do not reach an entity."""
        await super().async_added_to_hass()
        self.async_on_remove(self.hass.bus.async_listen(EVENT_CALL_SERVICE, _note_call))

    @property
    def _level(self) -> int | None:
        if not (is_on := self.coordinator.data.is_on):
            return None if is_on is None else 0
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
        """Set a brightness, take a step, or go back to the last level."""
        if (step := self._step()) is not None:
            await self._async_step(step)
        elif ATTR_BRIGHTNESS in kwargs:
            level = max(round(brightness_to_value(SCALE, kwargs[ATTR_BRIGHTNESS])), 1)
            await self._async_write(level)
        else:
            await self._async_change(lambda level: None if level else self._last_lit)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Set the lowest level. A TV in standby is dark already."""
        if self.coordinator.data.is_on is False:
            return
        # Home Assistant turns a step into this where the shown level would end at 0.
        if (step := self._step()) is not None:
            await self._async_step(step)
        else:
            await self._async_change(lambda _: 0)

    async def async_toggle(self, **kwargs: Any) -> None:
        """Go dark, or go back to the last level."""
        if kwargs:
            await super().async_toggle(**kwargs)
        else:
            await self._async_change(lambda level: 0 if level else self._last_lit)

    def _step(self) -> int | None:
        """Return the step that this call asks for, if it asks for one.

        Home Assistant has already added it to the shown level, which may be stale.
        """
        call = _CALL.get()
        if call is None or call.data[ATTR_SERVICE] != SERVICE_TURN_ON:
            return None
        data = call.data[ATTR_SERVICE_DATA]
        if ATTR_BRIGHTNESS_STEP_PCT in data:
            return round(float(data[ATTR_BRIGHTNESS_STEP_PCT]))
        if ATTR_BRIGHTNESS_STEP in data:
            return round(float(data[ATTR_BRIGHTNESS_STEP]) * HIGHEST / FULL_BRIGHTNESS)
        return None

    async def _async_step(self, step: int) -> None:
        def stepped(level: int | None) -> int:
            if level is None:
                raise invalid("level_unknown", control=self.name)
            return min(max(level + step, 0), HIGHEST)

        await self._async_change(stepped)

    async def _async_change(self, change: Callable[[int | None], int | None]) -> None:
        """Change the level that the TV has when the call's turn comes."""

        def changed(value: Value | None) -> int | None:
            level = value if isinstance(value, int) else None
            self._last_lit = level or self._last_lit
            return change(level)

        with translated(self._refusal, control=str(self.name)):
            await self.tv.change(self._key, changed)
