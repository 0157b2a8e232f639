"""What a sentence or an LLM agent may ask of a set.

Everything goes through Home Assistant's actions, so that the speaker's permissions
apply and the logbook names them.
"""

from typing import Any

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..const import DOMAIN
from ..coordinator import LgConfigEntry
from ..errors import invalid, translated
from ..lgtv import Choice, Codec, Flag, Level, Value
from ..registry import unique_id

_PLATFORMS = {Level: Platform.NUMBER, Choice: Platform.SELECT, Flag: Platform.SWITCH}


@callback
def async_exposed(hass: HomeAssistant, assistant: str) -> dict[str, Abilities]:
    """Return the sets that an assistant may control, by their media players."""
    registry = er.async_get(hass)
    return {
        entity_id: Abilities(hass, entry, entity_id)
        for entry in hass.config_entries.async_entries(DOMAIN)
        if hasattr(entry, "runtime_data")
        and (
            entity_id := registry.async_get_entity_id(
                Platform.MEDIA_PLAYER, DOMAIN, unique_id(entry, None)
            )
        )
        and (state := hass.states.get(entity_id))
        and not state.attributes.get("restored")  # What an unloaded entity leaves.
        and async_should_expose(hass, assistant, entity_id)
    }


@callback
def area_of(hass: HomeAssistant, device_id: str | None) -> str | None:
    """Return the area of a device, such as the one that was spoken to."""
    device = dr.async_get(hass).async_get(device_id) if device_id else None
    return device.area_id if device else None


class Abilities:
    """One set. Each method raises a translated error, fit to be spoken."""

    def __init__(self, hass: HomeAssistant, entry: LgConfigEntry, player: str) -> None:
        """Take a set's entry, and the entity ID of its media player."""
        self.tv = entry.runtime_data.tv
        self._hass = hass
        self._entry = entry
        self._player = player

    @property
    def controls(self) -> dict[str, Codec]:
        """Return the values of each setting that has an enabled entity."""
        controls = self.tv.snapshot().controls
        return {key: codec for key, codec in controls.items() if self._entity_id(key)}

    async def async_select_input(self, name: str, context: Context | None) -> str:
        """Switch to an input, and return the user's name for it."""
        with translated():
            key = self.tv.find_source(name)
        name = self.tv.sources.get(key, name)
        await self._async_call(self._player, "select_source", context, source=name)
        return name

    async def async_step_volume(self, louder: bool, context: Context | None) -> None:
        """Go one step up or down."""
        action = "volume_up" if louder else "volume_down"
        await self._async_call(self._player, action, context)

    async def async_tune(
        self, channel: str, source: str, context: Context | None
    ) -> None:
        """Tune to a channel."""
        await self._async_call(
            self._player, "tune", context, DOMAIN, channel=channel, source=source
        )

    async def async_set(
        self, key: str, label: str, value: Value, context: Context | None
    ) -> None:
        """Write a setting. `label` is what an error calls it."""
        if (entity_id := self._entity_id(key)) is None:
            raise invalid("no_such_control", control=label)
        codec = self.controls[key]
        if isinstance(codec, Flag):
            await self._async_call(
                entity_id, "turn_on" if value else "turn_off", context
            )
            return
        assert isinstance(codec, Level | Choice)
        with translated(control=label):
            # Home Assistant's own error would spell out the entity ID.
            codec.codes(value)
        if isinstance(codec, Level):
            await self._async_call(entity_id, "set_value", context, value=value)
        else:
            await self._async_call(entity_id, "select_option", context, option=value)

    def _entity_id(self, key: str) -> str | None:
        codec = self._entry.runtime_data.data.controls.get(key)
        if not codec or not (platform := _PLATFORMS.get(type(codec))):
            return None
        entity_id = er.async_get(self._hass).async_get_entity_id(
            platform, DOMAIN, unique_id(self._entry, key)
        )
        return entity_id if entity_id and self._hass.states.get(entity_id) else None

    async def _async_call(
        self,
        entity_id: str,
        action: str,
        context: Context | None,
        domain: str | None = None,
        **data: Any,
    ) -> None:
        with translated():
            # An action skips an unavailable entity, which would sound like success.
            self._entry.runtime_data.port.bus.check()
        await self._hass.services.async_call(
            domain or entity_id.partition(".")[0],
            action,
            {ATTR_ENTITY_ID: entity_id, **data},
            blocking=True,
            context=context,
        )
