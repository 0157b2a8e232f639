"""The measurements. Each yields the rows of the report: label, value, unit, goal."""

import asyncio
from collections.abc import AsyncIterator, Callable
import gc
from statistics import median
from time import perf_counter, process_time
import tracemalloc
from typing import NamedTuple

import serialx

from homeassistant.core import State

from .bench import OURS, Bench
from .far_end import FarEnd

ACTIONS = 150
# Home Assistant has saved its registries by then, after an entry came or went.
SAVING_TIME = 20
# All that the eu_2009 profile reads, but power, input, volume, mute and balance.
MOST_QUERIES = "kc kd kg kh ki kj kk kl km kr ks mg xu jp jq".split()  # noqa: SIM905


class Row(NamedTuple):
    """A figure. One in "x" is given in seconds, and divided by the bare exchange."""

    label: str
    value: float
    unit: str
    goal: float | None = None


async def bare_exchange(far: FarEnd) -> float:
    """Return the median time of one write and its reply, with nothing else involved."""
    url = await far.call("connect", [True], {})
    reader, writer = await serialx.open_serial_connection(url=url, baudrate=9600)
    times = []
    for _ in range(100):
        start = perf_counter()
        writer.write(b"kf 01 10\r")
        await reader.readuntil(b"x")
        times.append(perf_counter() - start)
    writer.close()
    await writer.wait_closed()
    return median(times)


async def time_actions(
    bench: Bench, label: str, goals: tuple[float, float]
) -> list[Row]:
    """Set the volume at random moments, on the sets that are on."""
    times = []
    for index in range(ACTIONS):
        await asyncio.sleep(bench.rng.uniform(0.05, 0.35))
        set_id = bench.rng.choice([n for n in bench.players if n % 2])
        times.append(await bench.set_volume(set_id, volume := 10 + index % 50))
        assert await bench.far.call("get", set_id, "kf") == volume
    return [
        Row(f"{label}, median", median(times), "x", goals[0]),
        Row(f"{label}, worst", max(times), "x", goals[1]),
    ]


async def _shown(
    bench: Bench,
    set_id: int,
    command: str,
    code: int,
    entity: str,
    test: Callable[[State], bool],
) -> float:
    """Return how long a change on the set takes to show."""
    assert not test(bench.state(entity))
    await bench.far.call("put", set_id, command, code)
    return await bench.until(lambda: test(bench.state(entity)))


async def volume_shown(bench: Bench, times: int, first: int = 70) -> float:
    """Return the worst. A change soon after the last showed has just missed a poll."""
    worst, set_id = 0.0, max(n for n in bench.players if n % 2)
    for volume in range(first, first + times):
        await asyncio.sleep(bench.rng.uniform(0, 0.3))

        def test(state: State, level: float = volume / 100) -> bool:
            return state.attributes.get("volume_level") == level

        worst = max(
            worst,
            await _shown(bench, set_id, "kf", volume, bench.players[set_id], test),
        )
    return worst


async def actions(bench: Bench) -> AsyncIterator[Row]:
    """Time actions while the TV is polled."""
    async with bench.sets(True):
        await asyncio.sleep(3)
        for row in await time_actions(bench, "Action", (1.1, 2.2)):
            yield row
    async with bench.sets(True, ignored=MOST_QUERIES):
        for row in await time_actions(bench, "Action, most queries ignored", (1.1, 6)):
            yield row


async def slider(bench: Bench) -> AsyncIterator[Row]:
    """Send 50 values 10 ms apart, and time the last."""
    async with bench.sets(True):
        lags = []
        for _ in range(10):
            await asyncio.sleep(bench.rng.uniform(0.5, 1.5))
            calls = []
            for volume in range(1, 51):
                await asyncio.sleep(0.01)
                calls.append(asyncio.create_task(bench.set_volume(1, volume)))
            lags.append((await asyncio.gather(*calls))[-1])
            assert await bench.far.call("get", 1, "kf") == 50
        yield Row("Slider drag, lag after the last value, worst", max(lags), "x", 2.5)


async def changes(bench: Bench) -> AsyncIterator[Row]:
    """Change things with the set's own remote."""
    async with bench.sets(True, standby="answers"):
        await asyncio.sleep(3)
        yield Row("Volume shown, worst", await volume_shown(bench, 12), "s", 1.2)
        player, worst = bench.players[1], 0.0
        steps: list[tuple[str, int, Callable[[State], bool]]] = [
            ("ke", 0x00, lambda s: s.attributes.get("is_volume_muted") is True),
            ("xb", 0x60, lambda s: "rgb" in s.attributes.get("source", "").lower()),
            ("ke", 0x01, lambda s: s.attributes.get("is_volume_muted") is False),
            ("xb", 0x90, lambda s: "hdmi" in s.attributes.get("source", "").lower()),
            ("ka", 0x00, lambda s: s.state == "off"),
            ("ka", 0x01, lambda s: s.state == "on"),
        ]
        for command, code, test in steps * 2:
            await asyncio.sleep(bench.rng.uniform(0, 0.3))
            worst = max(worst, await _shown(bench, 1, command, code, player, test))
        yield Row("Power, mute or input shown, worst", worst, "s", 1.2)
        if bench.domain == OURS:
            entity = "number.tv_1_contrast"
            await asyncio.sleep(5)  # For the reads that follow the power-on.
            await _shown(bench, 1, "kg", 1, entity, lambda s: s.state == "1")
            await _shown(bench, 1, "kg", 2, entity, lambda s: s.state == "2")
            took = await _shown(bench, 1, "kg", 3, entity, lambda s: s.state == "3")
            yield Row("Another setting shown, just after its turn", took, "s", 30)


async def _processor_share(seconds: float) -> float:
    """Return the share of one core that this process takes meanwhile, in percent."""
    start = process_time()
    await asyncio.sleep(seconds)
    return (process_time() - start) / seconds * 100


async def _bare_polls(url: str) -> None:
    """Make five exchanges in a row each second, as a poll does, and nothing else."""
    reader, writer = await serialx.open_serial_connection(url=url, baudrate=9600)
    try:
        while True:
            start = perf_counter()
            for _ in range(5):
                writer.write(b"kf 01 ff\r")
                await reader.readuntil(b"x")
            await asyncio.sleep(start + 1 - perf_counter())
    finally:
        writer.close()


async def idle(bench: Bench) -> AsyncIterator[Row]:
    """Watch a minute in which nothing changes. The cost is the whole process's."""
    async with bench.sets(True):
        await asyncio.sleep(SAVING_TIME)
        share = await _processor_share(60)
    yield Row("Idle processor time", share, "%")
    polls = asyncio.create_task(
        _bare_polls(await bench.far.call("connect", [True], {}))
    )
    await asyncio.sleep(SAVING_TIME)
    bare = await _processor_share(60)
    polls.cancel()
    await asyncio.wait([polls])
    yield Row(
        "The same, against five bare exchanges a second", share / bare, "times", 2.5
    )


async def loading(bench: Bench) -> AsyncIterator[Row]:
    """Add a set that is silent in standby."""
    async with bench.sets(False):
        yield Row("Entry loads while the TV is silent", bench.load_time, "s", 0.3)


async def chain(bench: Bench) -> AsyncIterator[Row]:
    """Put ever more sets on one port, every second one silent in standby."""
    round_of_one = memory_of_one = None
    for count in (1, 4, 16, 99):
        gc.collect()
        tracemalloc.start()
        async with bench.sets(*(n % 2 == 0 for n in range(count))):
            on = [n for n in bench.players if n % 2]
            if bench.domain == OURS:
                for set_id in on:  # Until the setting that is read last has its entity.
                    await bench.until_exists(f"select.tv_{set_id}_ism_method")
            gc.collect()
            memory = tracemalloc.get_traced_memory()[0] / 1024
            tracemalloc.stop()

            await bench.far.call("count", "")
            await asyncio.sleep(watched := max(20, 0.6 * count))
            period = watched * len(on) / await bench.far.call("count", "kf")
            label = f"{count} TVs" if count > 1 else "1 TV"
            yield Row(
                f"{label}: round", period, "s", round_of_one and round_of_one * count
            )
            yield Row(
                f"{label}: memory",
                memory,
                "KiB",
                memory_of_one and memory_of_one * count,
            )
            round_of_one, memory_of_one = (
                round_of_one or period,
                memory_of_one or memory,
            )
            if count > 1:
                for row in await time_actions(bench, f"{label}: action", (2.2, 6)):
                    yield row
            if count == 16:
                yield Row(
                    f"{label}: change shown, worst",
                    await volume_shown(bench, 8),
                    "s",
                    5,
                )
