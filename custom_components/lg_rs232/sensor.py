"""What signage and old plasmas report of themselves."""

from dataclasses import dataclass

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import EntityCategory, UnitOfTemperature, UnitOfTime
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import LgConfigEntry
from .entity import LgDescription, LgSettingEntity, async_add_settings
from .lgtv import POWER_OFF_REASONS, Value

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class LgSensorDescription(LgDescription, SensorEntityDescription):
    """A read-out."""

    entity_category: EntityCategory | None = EntityCategory.DIAGNOSTIC
    # A measurement is stale once the TV is off and cannot be asked.
    only_while_on: bool = False


SENSORS = (
    LgSensorDescription(
        key="temperature",
        device_class=SensorDeviceClass.TEMPERATURE,
        native_unit_of_measurement=UnitOfTemperature.CELSIUS,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=0,
        only_while_on=True,
    ),
    LgSensorDescription(
        key="hours",
        device_class=SensorDeviceClass.DURATION,
        native_unit_of_measurement=UnitOfTime.HOURS,
        state_class=SensorStateClass.TOTAL_INCREASING,
        suggested_display_precision=0,
    ),
    LgSensorDescription(
        key="signal",
        device_class=SensorDeviceClass.ENUM,
        options=["present", "absent"],
        only_while_on=True,
    ),
    LgSensorDescription(key="wall", only_while_on=True),
    LgSensorDescription(key="wall_position", only_while_on=True),
    LgSensorDescription(
        key="last_power_off",
        device_class=SensorDeviceClass.ENUM,
        options=list(POWER_OFF_REASONS),
    ),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the read-outs."""
    async_add_settings(entry, async_add_entities, LgSensor, SENSORS)


class LgSensor(LgSettingEntity, SensorEntity):
    """One read-out."""

    entity_description: LgSensorDescription

    @property
    def native_value(self) -> Value | None:
        """Return the reading."""
        stale = (
            self.entity_description.only_while_on and not self.coordinator.data.is_on
        )
        return None if stale else self._value

    @property
    def extra_state_attributes(self) -> dict[str, str] | None:
        """Give a wall's grid, also where the display's own reply leaves it open."""
        grid = self.entity_description.key == "wall" and self.coordinator.data.grid
        return {"grid": grid} if grid else None
