"""Whether a TV answers, and whether a display reports a failed part."""

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import PROBLEM_KEY, RESPONDING_KEY
from .coordinator import LgConfigEntry, LgCoordinator
from .entity import LgEntity
from .lgtv import FAULT, PARTS

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add "responding", and "problem" once the TV has reported on any part."""
    coordinator = entry.runtime_data
    has_problem_sensor = False

    @callback
    def add_problem_sensor() -> None:
        nonlocal has_problem_sensor
        if not has_problem_sensor and not coordinator.data.answered.isdisjoint(PARTS):
            has_problem_sensor = True
            async_add_entities([LgProblem(coordinator)])

    async_add_entities([LgResponding(coordinator)])
    add_problem_sensor()
    entry.async_on_unload(coordinator.async_add_listener(add_problem_sensor))


class LgResponding(LgEntity, BinarySensorEntity):
    """Tells a TV with no mains or no cable from one in standby, where that can be."""

    _attr_device_class = BinarySensorDeviceClass.CONNECTIVITY
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, coordinator: LgCoordinator) -> None:
        """Join the TV's device."""
        super().__init__(coordinator, RESPONDING_KEY)

    @property
    def is_on(self) -> bool | None:
        """Return None for the silence of a TV that may just be in standby."""
        return self.coordinator.data.responding


class LgProblem(LgEntity, BinarySensorEntity):
    """On while the display reports a failed fan, lamp or panel."""

    _attr_device_class = BinarySensorDeviceClass.PROBLEM
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, coordinator: LgCoordinator) -> None:
        """Join the TV's device."""
        super().__init__(coordinator, PROBLEM_KEY)
        self._reads = tuple(x.key for x in self.tv.profile.settings if x.key in PARTS)

    @property
    def _failed(self) -> list[str] | None:
        """Return the parts that have failed, or None while that is not known."""
        data = self.coordinator.data
        states = {key: data.values[key] for key in self._reads if key in data.answered}
        failed = [x.removesuffix("_check") for x in states if states[x] == FAULT]
        # "No problem" has to wait until each part has been read, or has been refused.
        is_complete = any(states.values()) and data.awaited.isdisjoint(states)
        return failed if data.is_on and (failed or is_complete) else None

    @property
    def is_on(self) -> bool | None:
        """Return None in standby, where a display tells nothing of its parts."""
        return None if (failed := self._failed) is None else bool(failed)

    @property
    def extra_state_attributes(self) -> dict[str, list[str]]:
        """Name the parts that have failed."""
        return {"parts": self._failed or []}
