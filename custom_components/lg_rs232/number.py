"""Picture and sound levels, as the TV's own menu shows them."""

from contextlib import suppress
from dataclasses import dataclass
from math import isfinite

from homeassistant.components.number import (
    NumberEntity,
    NumberEntityDescription,
    NumberMode,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import LgConfigEntry
from .entity import LgDescription, LgSettingEntity, async_add_settings, own_controls
from .errors import invalid
from .lgtv import Level

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class LgNumberDescription(LgDescription, NumberEntityDescription):
    """A level. Its range comes from the profile."""

    entity_category: EntityCategory | None = EntityCategory.CONFIG


NUMBERS = (
    LgNumberDescription(
        key="backlight", refusal="refused_backlight", has_own_class=True
    ),
    LgNumberDescription(key="contrast"),
    LgNumberDescription(key="brightness"),
    LgNumberDescription(key="sharpness"),
    LgNumberDescription(key="color"),
    LgNumberDescription(key="tint"),
    LgNumberDescription(key="color_temperature"),
    LgNumberDescription(key="red"),
    LgNumberDescription(key="green"),
    LgNumberDescription(key="blue"),
    LgNumberDescription(key="treble", refusal="refused_sound"),
    LgNumberDescription(key="bass", refusal="refused_sound"),
    LgNumberDescription(key="balance", refusal="refused_sound"),
    LgNumberDescription(key="orbiter_period", mode=NumberMode.BOX),
    LgNumberDescription(key="orbiter_pixels"),
    LgNumberDescription(key="power_on_delay", mode=NumberMode.BOX),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the levels."""
    own = [
        LgNumberDescription(key=x.key, name=x.name) for x in own_controls(entry, Level)
    ]
    async_add_settings(entry, async_add_entities, LgNumber, (*NUMBERS, *own))


class LgNumber(LgSettingEntity, NumberEntity):
    """One level."""

    @property
    def _level(self) -> Level:
        level = self._codec
        assert isinstance(level, Level)
        return level

    @property
    def native_min_value(self) -> int:
        """Return the low end of the TV's scale."""
        return self._level.low

    @property
    def native_max_value(self) -> int:
        """Return the high end of the TV's scale."""
        return self._level.high

    @property
    def native_step(self) -> int:
        """Return the step of the TV's scale."""
        return self._level.step

    @property
    def native_unit_of_measurement(self) -> str | None:
        """Return the unit, which most levels lack."""
        return self._level.unit

    @property
    def native_value(self) -> int | None:
        """Return the level."""
        return value if isinstance(value := self._value, int) else None

    def _wish_in(self, saved: State) -> int | None:
        with suppress(ValueError):
            if self._level.low <= (value := float(saved.state)) <= self._level.high:
                return self._level.nearest(value)
        return None

    async def async_set_native_value(self, value: float) -> None:
        """Set the nearest level."""
        if not isfinite(value):  # NaN passes Home Assistant's check of the range.
            raise invalid(
                "out_of_range",
                control=self.name,
                low=self.native_min_value,
                high=self.native_max_value,
            )
        await self._async_write(self._level.nearest(value))
