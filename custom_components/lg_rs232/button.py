"""Commands that do something once."""

from dataclasses import dataclass

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import LgConfigEntry, LgCoordinator
from .entity import LgDescription, LgEntity
from .errors import translated
from .lgtv import Action

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class LgButtonDescription(LgDescription, ButtonEntityDescription):
    """An action."""

    entity_category: EntityCategory | None = EntityCategory.CONFIG


BUTTONS = {
    description.key: description
    for description in (
        LgButtonDescription(key="auto_configure", refusal="refused_auto_configure"),
        LgButtonDescription(key="channel_add", refusal="refused_channel_edit"),
        LgButtonDescription(key="channel_skip", refusal="refused_channel_edit"),
    )
}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a button for each action of the profile."""
    coordinator = entry.runtime_data
    async_add_entities(
        LgButton(coordinator, action) for action in coordinator.tv.profile.actions
    )


class LgButton(LgEntity, ButtonEntity):
    """One action."""

    entity_description: LgButtonDescription

    def __init__(self, coordinator: LgCoordinator, action: Action) -> None:
        """Take the action."""
        super().__init__(coordinator, action.key)
        self.entity_description = BUTTONS[action.key]
        self._action = action

    async def async_press(self) -> None:
        """Run the action."""
        with translated(self.entity_description.refusal, control=str(self.name)):
            await self.tv.act(self._action)
