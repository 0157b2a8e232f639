"""What all entities share, and how a setting's entity comes to be."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from homeassistant.core import Context, callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity, EntityDescription
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN
from .coordinator import LgConfigEntry, LgCoordinator
from .entry.registry import unique_id
from .errors import failure, translated
from .lgtv import Codec, LgError, PowerError, Value
from .plans.scene_calls import async_finish_scene, is_one_of_several
from .triggers.listeners import async_caller


@dataclass(frozen=True, kw_only=True)
class LgDescription(EntityDescription):
    """The key is that of a setting or action in `lgtv`, and of its translation."""

    # The message for an NG.
    refusal: str = "refused"
    # Whether a blueprint asks for it. Its picker can filter by device class alone.
    has_own_class: bool = False


class LgEntity(CoordinatorEntity[LgCoordinator]):
    """An entity that writes its state only when that has changed."""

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
        self._written: object = None

    @property
    def available(self) -> bool:
        """Be unavailable only while the port is lost: a silent TV is off."""
        return self.coordinator.data.available

    @property
    def _shown(self) -> object:
        """Return everything else that the state is made of."""
        return None

    async def async_added_to_hass(self) -> None:
        """Note the state that is about to be written."""
        await super().async_added_to_hass()
        self._written = self.available, self._shown

    async def async_update(self) -> None:
        """Read this entity's own values now, for `homeassistant.update_entity`."""
        if not self.coordinator.data.ready or not self._reads:
            await self.coordinator.async_refresh()
        if self.coordinator.data.ready:
            with suppress(LgError):  # The state then shows what is known.
                for key in self._reads:
                    await self.tv.read(key)

    @callback
    def async_set_context(self, context: Context) -> None:
        """Take the context of the action that is about to be called."""
        super().async_set_context(context)
        if is_one_of_several(self.hass, context):
            self.tv.expect_more_calls()

    @callback
    def _handle_coordinator_update(self) -> None:
        self._write_if_changed()

    @callback
    def _write_if_changed(self) -> None:
        if (current := (self.available, self._shown)) != self._written:
            self._written = current
            self.async_write_ha_state()

    async def _async_select_input(self, name: str) -> None:
        context = self._context
        with translated("refused_input", input=name):
            await self.tv.select_input(name)
        await async_finish_scene(self.hass, self.tv, context, has_input=True)


class LgPowerEntity(LgEntity):
    """An entity whose on and off are the TV's."""

    @property
    def assumed_state(self) -> bool:
        """Tell whether the state is only what was last asked for."""
        return self.coordinator.data.assumed

    @property
    def _shown(self) -> object:
        return self.coordinator.data.is_on, self.assumed_state

    async def async_added_to_hass(self) -> None:
        """Be told after the other entities, as power is what automations wait for."""
        await super().async_added_to_hass()
        self.async_on_remove(
            self.coordinator.async_add_last_listener(self._write_if_changed)
        )

    @callback
    def _handle_coordinator_update(self) -> None:
        """Wait for the later turn."""

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Turn the TV on, and tell automations, which may have another way."""
        context = self._context
        await self._async_switch(True)
        await async_finish_scene(self.hass, self.tv, context, has_input=False)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Turn the TV off."""
        await self._async_switch(False)

    async def async_toggle(self, **kwargs: Any) -> None:
        """Toggle the TV once, even if the player and the remote are both asked to."""
        await self._async_switch(None)

    async def _async_switch(self, on: bool | None) -> None:
        device_id = self.coordinator.device_id
        caller = async_caller(self.hass, device_id, self.entity_id, self._context)
        with translated():
            try:
                await self.tv.switch(on, caller)
            except PowerError as err:
                data = self.coordinator.data
                if data.answered or data.responding is not None:
                    raise
                raise failure("never_answered", set_id=self.tv.set_id) from err


class LgSettingEntity(LgEntity):
    """The entity of one setting."""

    def __init__(self, coordinator: LgCoordinator, description: LgDescription) -> None:
        """Take the description."""
        super().__init__(coordinator, description.key)
        self.entity_description = description
        self._key = description.key
        if description.has_own_class:
            self._attr_device_class = f"{DOMAIN}__{description.key}"
        self._reads = (description.key,)
        self._refusal = description.refusal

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

    @property
    def _shown(self) -> object:
        return self._value, self._codec, self.assumed_state

    async def _async_write(self, value: Value, refusal: str | None = None) -> None:
        with translated(refusal or self._refusal, control=str(self.name)):
            await self.tv.write(self._key, value)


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
