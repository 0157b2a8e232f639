"""Read the first form: which TVs on which port, and whether they may be added."""

from dataclasses import dataclass
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_MODEL
from homeassistant.core import HomeAssistant

from ..const import CONF_BAUD_RATE, CONF_SET_ID, DEFAULT_BAUD_RATE
from ..entry.options import baud_rate_of
from ..lgtv import ANY_SET, PROFILES, Model
from ..ports.adapters import stable_name
from ..ports.addresses import clean
from ..ports.neighbours import async_entries_on
from ..ports.sharing import async_keep_adapters

ADVANCED = "advanced"
CONF_LAST_SET_ID = "last_set_id"
CONF_MOVE_ALL = "move_all"
HIGHEST_SET_ID = max(profile.highest_set_id for profile in PROFILES.values())


class FormError(Exception):
    """Something that the user has to correct in the form."""

    def __init__(self, key: str, reason: str = "") -> None:
        """Take the key of the message, and the system's own words."""
        super().__init__(key)
        self.key = key
        self.reason = reason


@dataclass(frozen=True)
class Wanted:
    """A TV, or a chain of them. `own` is the entry that is being reconfigured."""

    device: str
    baud_rate: int
    set_ids: range
    model: Model
    own: ConfigEntry | None
    # The other TVs of its old port, if they move with it.
    followers: tuple[ConfigEntry, ...] = ()

    @classmethod
    async def async_read(
        cls, hass: HomeAssistant, typed: dict[str, Any], own: ConfigEntry | None
    ) -> Wanted:
        """Take what was typed, or raise."""
        try:
            device = clean(typed[CONF_DEVICE])
        except ValueError as err:
            raise FormError("invalid_port") from err
        advanced, first = typed.get(ADVANCED, {}), typed[CONF_SET_ID]
        last = advanced.get(CONF_LAST_SET_ID, first)
        if any(x % 1 or not 0 <= x <= HIGHEST_SET_ID for x in (first, last)):
            raise FormError("invalid_set_id", str(HIGHEST_SET_ID))
        if last < first:
            raise FormError("reversed_range")
        if first == ANY_SET != last:
            raise FormError("range_from_zero")
        await async_keep_adapters(hass)
        unchanged = baud_rate_of(own) if own else DEFAULT_BAUD_RATE
        followers = []
        if own and typed.get(CONF_MOVE_ALL):
            followers = await async_entries_on(hass, own.data[CONF_DEVICE])
        return cls(
            await hass.async_add_executor_job(stable_name, device),
            int(advanced.get(CONF_BAUD_RATE, unchanged)),
            range(int(first), int(last) + 1),
            Model.read(typed.get(CONF_MODEL, "")),
            own,
            tuple(entry for entry in followers if entry is not own),
        )

    def data(self, set_id: int) -> dict[str, Any]:
        """Return what an entry stores of this."""
        data: dict[str, Any] = {CONF_DEVICE: self.device, CONF_SET_ID: set_id}
        if self.model.name:
            data[CONF_MODEL] = self.model.name
        if self.baud_rate != DEFAULT_BAUD_RATE:
            data[CONF_BAUD_RATE] = self.baud_rate
        return data

    async def async_taken(self, hass: HomeAssistant) -> set[int]:
        """Return the Set IDs that other entries have on the port."""
        others = [*await self.async_neighbours(hass), *self.followers]
        return {entry.data[CONF_SET_ID] for entry in others}

    async def async_free(self, hass: HomeAssistant) -> list[int]:
        """Return the Set IDs that can join those on the port, or raise if none can."""
        taken = await self.async_taken(hass)
        if not (free := [set_id for set_id in self.set_ids if set_id not in taken]):
            raise FormError("already_configured")
        if taken and ANY_SET in (*free, *taken):
            raise FormError("id_zero_shared")
        moving = {entry.data[CONF_SET_ID] for entry in self.followers}
        for entry in await self.async_neighbours(hass):
            if (set_id := entry.data[CONF_SET_ID]) in moving:
                raise FormError("set_id_taken", str(set_id))
            if not entry.disabled_by and baud_rate_of(entry) != self.baud_rate:
                raise FormError("baud_mismatch", str(baud_rate_of(entry)))
        return free

    async def async_neighbours(self, hass: HomeAssistant) -> list[ConfigEntry]:
        """Return the other entries that are on the port, and stay as they are."""
        entries = await async_entries_on(hass, self.device)
        return [x for x in entries if x is not self.own and x not in self.followers]
