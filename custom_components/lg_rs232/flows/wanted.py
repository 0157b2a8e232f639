"""Read the first form: which TVs on which port, and whether they may be added."""

from dataclasses import dataclass
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_MODEL
from homeassistant.core import HomeAssistant

from ..const import CONF_BAUD_RATE, CONF_SET_ID, DEFAULT_BAUD_RATE, DOMAIN
from ..lgtv import ANY_SET, Model
from ..ports.adapters import stable_name
from ..ports.addresses import async_same_port, clean
from ..ports.sharing import async_keep_adapters
from ..preferences import baud_rate_of

ADVANCED = "advanced"
CONF_LAST_SET_ID = "last_set_id"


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
        if first % 1 or last % 1:
            raise FormError("invalid_set_id")
        if last < first:
            raise FormError("reversed_range")
        if first == ANY_SET != last:
            raise FormError("range_from_zero")
        await async_keep_adapters(hass)
        unchanged = baud_rate_of(own) if own else DEFAULT_BAUD_RATE
        return cls(
            await hass.async_add_executor_job(stable_name, device),
            int(advanced.get(CONF_BAUD_RATE, unchanged)),
            range(int(first), int(last) + 1),
            Model.read(typed.get(CONF_MODEL, "")),
            own,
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
        return {entry.data[CONF_SET_ID] for entry in await self._async_neighbours(hass)}

    async def async_free(self, hass: HomeAssistant) -> list[int]:
        """Return the Set IDs that can join those on the port, or raise if none can."""
        taken = await self.async_taken(hass)
        if not (free := [set_id for set_id in self.set_ids if set_id not in taken]):
            raise FormError("already_configured")
        if taken and ANY_SET in (*free, *taken):
            raise FormError("id_zero_shared")
        for entry in await self._async_neighbours(hass):
            if not entry.disabled_by and baud_rate_of(entry) != self.baud_rate:
                raise FormError("baud_mismatch", str(baud_rate_of(entry)))
        return free

    async def _async_neighbours(self, hass: HomeAssistant) -> list[ConfigEntry]:
        entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        names = {entry.data[CONF_DEVICE] for entry in entries}
        same = {x for x in names if await async_same_port(hass, self.device, x)}
        return [x for x in entries if x is not self.own and x.data[CONF_DEVICE] in same]
