"""The keys of the TV's remote control."""

from collections.abc import Iterable
from typing import Any

from homeassistant.components.remote import (
    ATTR_DELAY_SECS,
    ATTR_HOLD_SECS,
    ATTR_NUM_REPEATS,
    DEFAULT_DELAY_SECS,
    DEFAULT_HOLD_SECS,
    DEFAULT_NUM_REPEATS,
    RemoteEntity,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import LgConfigEntry, LgCoordinator
from .entity import LgPowerEntity
from .errors import invalid, translated
from .lgtv import find_key

PARALLEL_UPDATES = 0

MOST_PRESSES = 100
LONGEST_DELAY = 10
LONGEST_HOLD = 10


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the remote, unless the key command means something else to the TV."""
    if entry.runtime_data.tv.profile.keys:
        async_add_entities([LgRemote(entry.runtime_data)])


class LgRemote(LgPowerEntity, RemoteEntity):
    """The remote control. On and off are the TV's."""

    def __init__(self, coordinator: LgCoordinator) -> None:
        """Join the TV's device."""
        super().__init__(coordinator, "remote")

    @property
    def is_on(self) -> bool | None:
        """Tell whether the TV is on."""
        return self.coordinator.data.is_on

    async def async_send_command(self, command: Iterable[str], **kwargs: Any) -> None:
        """Press keys in order, or none if one of them is unknown."""
        names = list(command)
        repeats = kwargs.get(ATTR_NUM_REPEATS, DEFAULT_NUM_REPEATS)
        delay = kwargs.get(ATTR_DELAY_SECS, DEFAULT_DELAY_SECS)
        hold = kwargs.get(ATTR_HOLD_SECS, DEFAULT_HOLD_SECS)
        if max(len(names), 1) * max(repeats, 1) > MOST_PRESSES:
            raise invalid("too_many_presses", limit=MOST_PRESSES)
        if not 0 <= delay <= LONGEST_DELAY:
            raise invalid("invalid_delay", limit=LONGEST_DELAY)
        if not 0 <= hold <= LONGEST_HOLD:
            raise invalid("invalid_hold", limit=LONGEST_HOLD)
        with translated():
            keys = [find_key(name) for name in names]

        with translated(
            "refused_key", key=", ".join(dict.fromkeys(key.key for key in keys))
        ):
            await self.tv.press(keys * repeats, delay, hold)
