"""Settings that are on or off."""

from dataclasses import dataclass
from typing import Any

from homeassistant.components.switch import SwitchEntity, SwitchEntityDescription
from homeassistant.const import STATE_OFF, STATE_ON, EntityCategory
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import LgConfigEntry
from .entity import LgDescription, LgSettingEntity, async_add_settings

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class LgSwitchDescription(LgDescription, SwitchEntityDescription):
    """A flag."""

    entity_category: EntityCategory | None = EntityCategory.CONFIG


SWITCHES = (
    LgSwitchDescription(key="screen", entity_category=None),
    LgSwitchDescription(key="video_mute", entity_category=None),
    LgSwitchDescription(key="osd"),
    LgSwitchDescription(key="remote_lock", has_own_class=True),
    LgSwitchDescription(key="low_power"),
    LgSwitchDescription(key="speaker"),
    LgSwitchDescription(key="wake_on_lan"),
    LgSwitchDescription(key="no_signal_off"),
    LgSwitchDescription(key="local_dimming", entity_registry_enabled_default=False),
    LgSwitchDescription(
        key="bezel_compensation", entity_registry_enabled_default=False
    ),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the switches."""
    async_add_settings(entry, async_add_entities, LgSwitch, SWITCHES)


class LgSwitch(LgSettingEntity, SwitchEntity):
    """One flag."""

    @property
    def is_on(self) -> bool | None:
        """Return the state."""
        return value if isinstance(value := self._value, bool) else None

    def _wish_in(self, saved: State) -> bool | None:
        return {STATE_ON: True, STATE_OFF: False}.get(saved.state)

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Set the flag."""
        await self._async_write(True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Clear the flag."""
        await self._async_write(False)

    async def async_toggle(self, **kwargs: Any) -> None:
        """Toggle the flag, unless the whole TV is toggled with it."""
        await self._async_write(None)
