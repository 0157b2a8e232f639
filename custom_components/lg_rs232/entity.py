"""What all entities share, and how a setting's entity comes to be."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import State, callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity import Entity, EntityDescription
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN, POWER_KEY
from .coordinator import LgConfigEntry, LgCoordinator
from .entry.registry import unique_id
from .lgtv import Codec, LgError, Setting, Value, Wish
from .plans.calls import async_join_plan
from .plans.steps import Step, Steps, async_take_step


@dataclass(frozen=True, kw_only=True)
class LgDescription(EntityDescription):
    """The key is that of a setting or action in `lgtv`, and of its translation.

    A control of the owner's has a name in place of a translation.
    """

    # The message for an NG.
    refusal: str = "refused"
    # Whether a blueprint asks for it. Its picker can filter by device class alone.
    has_own_class: bool = False


class LgEntity(CoordinatorEntity[LgCoordinator]):
    """An entity of one TV."""

    _attr_has_entity_name = True
    # The settings that its state is made of.
    _reads: tuple[str, ...] = ()

    def __init__(self, coordinator: LgCoordinator, key: str | None) -> None:
        """Join the TV's device."""
        super().__init__(coordinator)
        entry = coordinator.config_entry
        self.tv = coordinator.tv
        self._attr_unique_id = unique_id(entry, key)
        self._attr_translation_key = key
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})

    @property
    def available(self) -> bool:
        """Be unavailable only while the port is lost: a silent TV is off."""
        return self.coordinator.data.available

    async def async_update(self) -> None:
        """Read this entity's own values now, for `homeassistant.update_entity`."""
        if not self.coordinator.data.ready or not self._reads:
            await self.coordinator.async_refresh()
        if self.coordinator.data.ready:
            with suppress(LgError):  # The state then shows what is known.
                for key in self._reads:
                    await self.tv.read(key)

    def steps_to(self, saved: State, scene: Mapping[str, State]) -> Steps:
        """Return what this entity's state in a scene asks of the TV."""
        return {}

    async def _async_do(self, step: Step) -> None:
        """Carry out a call, as a part of its scene or by itself."""
        if not await self._async_join(step):
            await async_take_step(self.coordinator, step, self._context, self.entity_id)

    async def _async_join(self, step: Step) -> bool:
        """Wait for the plan that this call belongs to, and tell whether it has one."""
        return await async_join_plan(self.hass, self._context, (self.entity_id, step))


class LgPowerEntity(LgEntity):
    """An entity whose on and off are the TV's."""

    @property
    def assumed_state(self) -> bool:
        """Tell whether the state is only what was last asked for."""
        return self.coordinator.data.assumed

    async def async_added_to_hass(self) -> None:
        """Be told after the other entities, as power is what automations wait for."""
        await super().async_added_to_hass()
        signal, write = self.coordinator.last_signal, self.async_write_ha_state
        self.async_on_remove(async_dispatcher_connect(self.hass, signal, write))

    @callback
    def _handle_coordinator_update(self) -> None:
        """Wait for the later turn."""

    def steps_to(self, saved: State, scene: Mapping[str, State]) -> Steps:
        """Return the power that a scene holds."""
        if saved.state not in (STATE_ON, STATE_OFF):
            return {}
        return {POWER_KEY: Step(POWER_KEY, saved.state == STATE_ON)}

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Turn the TV on, and tell automations, which may have another way."""
        await self._async_do(Step(POWER_KEY, True))

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Turn the TV off."""
        await self._async_do(Step(POWER_KEY, False))

    async def async_toggle(self, **kwargs: Any) -> None:
        """Ask the TV for its power, and switch that."""
        await self._async_do(Step(POWER_KEY, None))


class LgSettingEntity(LgEntity):
    """The entity of one setting."""

    def __init__(self, coordinator: LgCoordinator, description: LgDescription) -> None:
        """Take the description."""
        super().__init__(coordinator, description.key)
        self.entity_description = description
        self._key = description.key
        if isinstance(description.name, str):
            self._attr_translation_key = None
        if description.has_own_class:
            self._attr_device_class = f"{DOMAIN}__{description.key}"
        self._reads = (description.key,)
        self._refusal = description.refusal
        self._shown_from: object = None

    @callback
    def _handle_coordinator_update(self) -> None:
        """Write only what may have changed. An action waits for dozens of these."""
        data, key = self.coordinator.data, self._key
        of_the_tv = data.available, data.is_on, data.grid
        own = data.values[key], data.controls.get(key), key in data.answered
        if (of_the_tv, own) != self._shown_from:
            self._shown_from = of_the_tv, own
            self.async_write_ha_state()

    @property
    def assumed_state(self) -> bool:
        """Tell whether the value is only what was last written."""
        return self._key not in self.coordinator.data.answered

    @property
    def _value(self) -> Value | None:
        return self.coordinator.data.values[self._key]

    @property
    def _codec(self) -> Codec:
        return self.coordinator.data.controls[self._key]

    def steps_to(self, saved: State, scene: Mapping[str, State]) -> Steps:
        """Return the value that a scene holds, if it is one that the TV can have."""
        wish = self._wish_in(saved)
        return {} if wish is None else {self._key: self._step(wish)}

    def _wish_in(self, saved: State) -> Wish:
        return None

    def _step(self, wish: Wish) -> Step:
        return Step(self._key, wish, self._refusal, str(self.name))

    async def _async_write(self, wish: Wish) -> None:
        await self._async_do(self._step(wish))


def own_controls(entry: LgConfigEntry, kind: type[Codec]) -> list[Setting]:
    """Return the controls of one kind that the owner has added."""
    settings = entry.runtime_data.tv.profile.settings
    return [x for x in settings if x.name and isinstance(x.codec, kind)]


@callback
def async_add_settings[D: LgDescription](
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    entity_class: Callable[[LgCoordinator, D], Entity],
    descriptions: Iterable[D],
) -> None:
    """Add each setting's entity once the TV has answered for it."""
    coordinator = entry.runtime_data
    waiting = {description.key: description for description in descriptions}

    @callback
    def add_offered() -> None:
        if keys := [key for key in waiting if key in coordinator.data.controls]:
            async_add_entities(
                [entity_class(coordinator, waiting.pop(k)) for k in keys]
            )

    add_offered()
    entry.async_on_unload(coordinator.async_add_listener(add_offered))
