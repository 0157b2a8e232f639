"""Find the displays that an action is aimed at, the unreachable ones too.

Home Assistant's entity actions skip an entity that is unavailable, and report success.
Here such a display keeps its place among the others, and is named as a failure.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import HomeAssistant, ServiceCall, callback, split_entity_id
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import async_get_platforms
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from ..const import CONF_SET_ID, DOMAIN
from ..errors import failure, invalid
from ..permissions import async_check_rights

if TYPE_CHECKING:
    from ..media_player import LgMediaPlayer


@dataclass(frozen=True, eq=False)
class Display:
    """One target. It has no entry once it is deleted, and no player while disabled."""

    entity_id: str
    name: str
    entry: ConfigEntry | None = None
    player: LgMediaPlayer | None = None

    @property
    def set_id(self) -> int:
        """Return its Set ID, or 0 if it is deleted."""
        return int(self.entry.data[CONF_SET_ID]) if self.entry else 0

    @property
    def live_player(self) -> LgMediaPlayer:
        """Return its media player, or raise."""
        if self.player is None:
            raise failure("not_loaded")
        return self.player


@callback
def async_display(hass: HomeAssistant, entity_id: str) -> Display | None:
    """Return the display of a media player, or None if that is not one of ours."""
    entity = er.async_get(hass).async_get(entity_id)
    state = hass.states.get(entity_id)
    if split_entity_id(entity_id)[0] != Platform.MEDIA_PLAYER:
        return None
    if entity is None:
        return None if state else Display(entity_id, entity_id)
    entry = hass.config_entries.async_get_entry(entity.config_entry_id or "")
    if entry is None or entry.domain != DOMAIN:
        return None
    found = (x.entities.get(entity_id) for x in async_get_platforms(hass, DOMAIN))
    player = cast("LgMediaPlayer | None", next(filter(None, found), None))
    return Display(entity_id, state.name if state else entry.title, entry, player)


@callback
def async_reached(hass: HomeAssistant, target: TargetSelection) -> set[str]:
    """Return the entities of a target, and the disabled ones that it would reach."""
    found = async_extract_referenced_entity_ids(hass, target)
    reached = found.referenced | found.indirectly_referenced
    registry = er.async_get(hass)
    for device_id in found.referenced_devices:
        reached |= {
            x.entity_id
            for x in er.async_entries_for_device(registry, device_id, True)
            # One with an area of its own has left that of its device.
            if x.disabled and (x.area_id is None or device_id in target.device_ids)
        }
    # Older releases know no `exclude`.
    excluded = getattr(target, "exclude", None)
    return reached - async_reached(hass, excluded) if excluded else reached


async def async_targets(
    call: ServiceCall, right: str = POLICY_CONTROL
) -> list[Display]:
    """Return the displays in the order of their Set IDs, if the caller may use each."""
    hass = call.hass
    data = dict(call.data)
    if data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        data[ATTR_ENTITY_ID] = hass.states.async_entity_ids(Platform.MEDIA_PLAYER)
    entity_ids = async_reached(hass, TargetSelection(data))
    displays = [x for entity_id in entity_ids if (x := async_display(hass, entity_id))]
    if not displays:
        raise invalid("no_displays")
    await async_check_rights(hass, call.context, [x.entity_id for x in displays], right)
    return sorted(displays, key=lambda x: (x.set_id, x.entity_id))
