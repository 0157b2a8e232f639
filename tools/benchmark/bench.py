"""A real Home Assistant in this process, and the means to put sets on it."""

import asyncio
from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import perf_counter
from types import MappingProxyType
from typing import Any

from homeassistant import bootstrap, runner
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er

from tools.config_dir import free_port, prepare

from .far_end import FarEnd

OURS, BUILT_IN = "lg_rs232", "lg_tv_rs232"

type Options = Mapping[str, Any]
NO_OPTIONS: Options = MappingProxyType({})


class NotLoadedError(Exception):
    """The integration could not set up an entry."""


@dataclass
class Bench:
    """One integration under test. `players` are the loaded sets, by Set ID."""

    hass: HomeAssistant
    far: FarEnd
    domain: str
    players: dict[int, str] = field(default_factory=dict)
    load_time: float = 0
    rng: Random = field(default_factory=lambda: Random(0))

    @asynccontextmanager
    async def sets(
        self,
        *powers: bool,
        options: Options = NO_OPTIONS,
        profile: str = "eu_2009",
        **quirks: object,
    ) -> AsyncIterator[None]:
        """Put a set for each power state on one port, and an entry for each set."""
        device = await self.far.call(
            "connect", powers, {"standby": "silent", **quirks}, profile
        )
        try:
            for set_id in range(1, len(powers) + 1):
                await self._add(device, set_id, profile, options)
            yield
        finally:
            self.players.clear()
            for entry in self.hass.config_entries.async_entries(self.domain):
                await self.hass.config_entries.async_remove(entry.entry_id)

    def state(self, entity_id: str) -> State:
        """Return an entity's state."""
        state = self.hass.states.get(entity_id)
        assert state is not None
        return state

    async def set_volume(self, set_id: int, volume: int) -> float:
        """Return how long the action takes, from call to return."""
        return await self.time(
            "media_player.volume_set",
            entity_id=self.players[set_id],
            volume_level=volume / 100,
        )

    async def time(self, action: str, **data: object) -> float:
        """Return how long an action takes, on the first TV unless it names another."""
        domain, name = action.split(".")
        data.setdefault("entity_id", self.players[1])
        start = perf_counter()
        await self.hass.services.async_call(domain, name, data, True)
        return perf_counter() - start

    async def call_all(self, action: str, **data: object) -> None:
        """Aim a media player action at every set."""
        data["entity_id"] = list(self.players.values())
        await self.hass.services.async_call("media_player", action, data, True)

    async def until(self, condition: Callable[[], bool]) -> float:
        """Return how long it takes for a condition to come true."""
        start = perf_counter()
        async with asyncio.timeout(600):
            while not condition():  # noqa: ASYNC110
                await asyncio.sleep(0.005)
        return perf_counter() - start

    async def until_exists(self, entity_id: str) -> None:
        """Wait for an entity."""
        await self.until(lambda: self.hass.states.get(entity_id) is not None)

    async def _add(
        self, device: str, set_id: int, profile: str, options: Options
    ) -> None:
        entry = ConfigEntry(
            data={"device": device, "set_id": set_id, "profile": profile},
            discovery_keys=MappingProxyType({}),
            domain=self.domain,
            minor_version=3 if self.domain == OURS else 1,
            options=options,
            source="user",
            subentries_data=None,
            title=f"TV {set_id}",
            unique_id=None,
            version=1,
        )
        start = perf_counter()
        await self.hass.config_entries.async_add(entry)
        self.load_time = perf_counter() - start
        if entry.state is not ConfigEntryState.LOADED:
            raise NotLoadedError(f"set {set_id} fails to load")
        entities = er.async_entries_for_config_entry(
            er.async_get(self.hass), entry.entry_id
        )
        self.players[set_id] = next(
            x.entity_id for x in entities if x.domain == "media_player"
        )


@asynccontextmanager
async def home_assistant() -> AsyncIterator[HomeAssistant]:
    """Boot Home Assistant as its own command does."""
    with TemporaryDirectory(prefix="hass-") as name:
        prepare(
            Path(name), free_port(), conversation={}, logger={"default": "critical"}
        )
        hass = await bootstrap.async_setup_hass(
            runner.RuntimeConfig(name, skip_pip=True)
        )
        assert hass is not None
        await hass.async_start()
        try:
            yield hass
        finally:
            await hass.async_stop()
