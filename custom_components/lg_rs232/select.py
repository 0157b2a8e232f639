"""Settings that are one of several options."""

from dataclasses import dataclass

from homeassistant.components.select import SelectEntity, SelectEntityDescription
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import LgConfigEntry
from .entity import LgDescription, LgSettingEntity, async_add_settings
from .lgtv import Choice

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class LgSelectDescription(LgDescription, SelectEntityDescription):
    """A choice. Its options come from the profile."""

    entity_category: EntityCategory | None = EntityCategory.CONFIG


SELECTS = (
    LgSelectDescription(
        key="aspect_ratio", entity_category=None, refusal="refused_aspect_ratio"
    ),
    LgSelectDescription(key="color_preset"),
    LgSelectDescription(key="ism_method"),
    LgSelectDescription(key="energy_saving"),
    LgSelectDescription(key="picture_mode"),
    LgSelectDescription(key="sound_mode", refusal="refused_sound"),
    LgSelectDescription(key="power_off_mode"),
    LgSelectDescription(key="power_on_state"),
    LgSelectDescription(key="fail_over"),
    LgSelectDescription(key="layout", entity_category=None),
    LgSelectDescription(key="input_2", entity_category=None),
    LgSelectDescription(key="input_3", entity_category=None),
    LgSelectDescription(key="input_4", entity_category=None),
)
# Options that are refused for a reason of their own.
REFUSALS = {"just_scan": "refused_just_scan", "4_3": "refused", "16_9": "refused"}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the choices."""
    async_add_settings(entry, async_add_entities, LgSelect, SELECTS)


class LgSelect(LgSettingEntity, SelectEntity):
    """One choice."""

    @property
    def options(self) -> list[str]:
        """Return the set's options."""
        choice = self._codec
        assert isinstance(choice, Choice)
        return list(choice.options)

    @property
    def current_option(self) -> str | None:
        """Return the option."""
        return value if isinstance(value := self._value, str) else None

    async def async_select_option(self, option: str) -> None:
        """Choose an option."""
        await self._async_write(option, REFUSALS.get(option))
