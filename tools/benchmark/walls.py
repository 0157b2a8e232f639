"""The measurements of a wall of signage in which something has failed."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from time import perf_counter

from homeassistant.exceptions import HomeAssistantError

from .bench import OURS, Bench
from .measures import Row, time_actions

DEAD = (2, 50, 98)


@asynccontextmanager
async def _wall(bench: Bench, count: int) -> AsyncIterator[None]:
    """Add displays in standby, turn them on, and wait until their health is known."""
    async with bench.sets(*[False] * count, profile="signage_2018", standby="answers"):
        await asyncio.sleep(count / 10)
        await bench.call_all("turn_on")
        for set_id in bench.players:
            await bench.until_exists(f"sensor.tv_{set_id}_signal")
            await bench.until_exists(f"binary_sensor.tv_{set_id}_problem")
        yield


async def health(bench: Bench) -> AsyncIterator[Row]:
    """Take the signal from each of 25 displays, and stop each fan, at random times."""

    async def shown(
        set_id: int, readout: str, data: str, entity: str, state: str
    ) -> float:
        await asyncio.sleep(bench.rng.uniform(0, 30))
        await bench.far.call("report", set_id, readout, data)
        entity_id = entity.format(set_id)
        return await bench.until(lambda: bench.state(entity_id).state == state)

    async with _wall(bench, 25):
        await asyncio.sleep(30)
        for label, *failure in (
            ("lost signal", "sv 02", "0200", "sensor.tv_{}_signal", "absent"),
            ("failed fan", "dw", "00", "binary_sensor.tv_{}_problem", "on"),
        ):
            times = await asyncio.gather(*(shown(x, *failure) for x in bench.players))
            yield Row(f"25 displays: {label} shown, worst", max(times), "s", 15)
        for row in await time_actions(bench, "25 displays: action", (2.2, 6)):
            yield row


async def opening(bench: Bench) -> AsyncIterator[Row]:
    """Give 99 displays an input and a backlight, just after three have died."""
    async with _wall(bench, 99):
        for set_id in DEAD:
            await bench.far.call("cut_mains", set_id)
        alive = len(bench.players) - len(DEAD)
        start = perf_counter()
        call = asyncio.create_task(
            bench.time(
                f"{OURS}.apply_settings",
                entity_id=list(bench.players.values()),
                settings={"input": "HDMI 2", "backlight": 30},
            )
        )
        while await bench.far.call("count_with", {"xb": 0x91, "mg": 30}) < alive:
            assert not call.done()
            await asyncio.sleep(0.02)
        each = (perf_counter() - start) / (2 * alive)
        with suppress(HomeAssistantError):
            await call
        yield Row(
            "99 displays, 3 dead: `apply_settings`, for each write", each, "x", 1.5
        )
