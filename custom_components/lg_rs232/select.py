"""Settings that are one of several options."""

from collections.abc import Mapping
from dataclasses import dataclass

from homeassistant.components.select import SelectEntity, SelectEntityDescription
from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN, EntityCategory
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import DARK, INPUT_KEY, PREVIOUS_OPTION
from .coordinator import LgConfigEntry, LgCoordinator
from .entity import (
    LgDescription,
    LgEntity,
    LgSettingEntity,
    async_add_settings,
    own_controls,
)
from .errors import invalid
from .lgtv import Choice, Wish, nearest
from .plans.steps import Step, Steps, input_step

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
    LgSelectDescription(key="ism_method", has_own_class=True),
    LgSelectDescription(key="energy_saving"),
    LgSelectDescription(key="picture_mode"),
    LgSelectDescription(key="sound_mode", refusal="refused_sound"),
    LgSelectDescription(key="power_off_mode"),
    LgSelectDescription(key="power_on_state"),
    LgSelectDescription(key="fail_over"),
    LgSelectDescription(key="no_remote_off"),
    LgSelectDescription(key="sleep_without_signal"),
    LgSelectDescription(key="audio_out"),
    LgSelectDescription(key="black_level", entity_registry_enabled_default=False),
    LgSelectDescription(key="key_lock", entity_registry_enabled_default=False),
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
    own = [
        LgSelectDescription(key=x.key, name=x.name) for x in own_controls(entry, Choice)
    ]
    async_add_settings(entry, async_add_entities, _select, (*SELECTS, *own))
    if entry.runtime_data.tv.sources:
        async_add_entities([LgInputSelect(entry.runtime_data)])


class LgSelect(LgSettingEntity, SelectEntity):
    """One choice."""

    @property
    def options(self) -> list[str]:
        """Return the TV's options."""
        choice = self._codec
        assert isinstance(choice, Choice)
        return list(choice.options)

    @property
    def current_option(self) -> str | None:
        """Return the option."""
        return value if isinstance(value := self._value, str) else None

    def _wish_in(self, saved: State) -> str | None:
        return saved.state if saved.state in self.options else None

    def _step(self, wish: Wish) -> Step:
        refusal = REFUSALS.get(str(wish), self._refusal)
        return Step(self._key, wish, refusal, str(self.name))

    async def async_select_option(self, option: str) -> None:
        """Choose an option."""
        await self._async_write(option)


class LgEnergySavingSelect(LgSelect):
    """Energy saving, of which one option darkens the screen."""

    _last_lit: str | None = None

    @property
    def extra_state_attributes(self) -> dict[str, str] | None:
        """Tell which option brings the picture back, while the screen is dark."""
        if self.current_option != DARK[self._key]:
            return None
        return {PREVIOUS_OPTION: self._last_lit or self.options[0]}

    async def async_added_to_hass(self) -> None:
        """Start to note each option that shows a picture."""
        self._note_lit()
        self.async_on_remove(self.coordinator.async_add_listener(self._note_lit))
        await super().async_added_to_hass()

    @callback
    def _note_lit(self) -> None:
        if self.current_option not in (None, DARK[self._key]):
            self._last_lit = self.current_option


def _select(coordinator: LgCoordinator, description: LgDescription) -> LgSelect:
    kind = LgEnergySavingSelect if description.key in DARK else LgSelect
    return kind(coordinator, description)


class LgInputSelect(LgEntity, SelectEntity):
    """The input by its standard name, which no renaming changes."""

    _reads = (INPUT_KEY,)

    def __init__(self, coordinator: LgCoordinator) -> None:
        """Take the inputs that are shown."""
        super().__init__(coordinator, INPUT_KEY)
        self._attr_options = list(self.tv.sources)

    @property
    def current_option(self) -> str | None:
        """Return the input. Like a setting, it stays while the TV is off."""
        data = self.coordinator.data
        key = data.last_input if data.is_on is False else data.input
        return key if key in self.options else None

    @property
    def assumed_state(self) -> bool:
        """Tell whether the input is only what was last chosen."""
        return self.coordinator.data.assumed

    async def async_select_option(self, option: str) -> None:
        """Switch to an input."""
        await self._async_do(self._step(option))

    def steps_to(self, saved: State, scene: Mapping[str, State]) -> Steps:
        """Return the input that a scene holds. One that is no option has failed."""
        if saved.state in (STATE_UNKNOWN, STATE_UNAVAILABLE):
            return {}
        if saved.state not in self.options:
            close = nearest(saved.state, self.options)
            details = {"control": INPUT_KEY, "value": saved.state, "nearest": close}
            return {INPUT_KEY: invalid("unknown_value", **details)}
        return {INPUT_KEY: self._step(saved.state)}

    def _step(self, option: str) -> Step:
        # By the owner's name, as that may be another input's standard one.
        return input_step(self.tv, self.tv.sources[option])
