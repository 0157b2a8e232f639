"""The measurements that are taken of ours alone."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
import gc
from statistics import median
from time import monotonic, perf_counter, process_time

from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from tools.simulator.line import BYTE_TIME

from .bench import OURS, Bench
from .measures import Row, volume_shown

# A query and its reply.
EXCHANGE_BYTES = 19
NOT_OURS = (
    "turn on the kitchen light",
    "what is the temperature in the bedroom",
    "set a timer for ten minutes",
    "add milk to my shopping list",
    "set the brightness to 50 percent",
    "play some jazz on the TV in the lounge",
    "turn off everything",
)


class LoopWatch:
    """Notes the longest that the event loop is held, until it is stopped."""

    def __init__(self) -> None:
        """Start to watch."""
        # A full collection takes 0.25 s. One that earlier parts made due is not ours.
        gc.collect()
        self._longest = 0.0
        self._task = asyncio.create_task(self._watch())

    def stop(self) -> float:
        """Return the longest hold."""
        self._task.cancel()
        return self._longest

    async def _watch(self) -> None:
        while True:
            start = perf_counter()
            await asyncio.sleep(0.005)
            self._longest = max(self._longest, perf_counter() - start - 0.005)


async def flood(bench: Bench) -> AsyncIterator[Row]:
    """Make many volume calls, which all wait behind a slow write."""

    async def processor_time(count: int) -> float:
        start = process_time()
        calls = []
        for number in range(count):
            calls.append(asyncio.create_task(bench.set_volume(1, number % 50)))
            await asyncio.sleep(0)
        await asyncio.gather(*calls)
        return process_time() - start

    async with bench.sets(True, options={"scan_interval": 300}, write_time=1):
        await asyncio.sleep(3)
        gc.collect()
        few, many = [
            median([await processor_time(count) for _ in range(5)])
            for count in (100, 1000)
        ]
        yield Row(
            "Processor time for 1,000 waiting calls, against 100",
            many / few,
            "times",
            12,
        )
        watch = LoopWatch()
        await asyncio.sleep(0.1)
        await asyncio.gather(*(bench.set_volume(1, n % 50) for n in range(1000)))
        yield Row("Event loop held by 1,000 calls at once", watch.stop(), "s", 0.25)


async def dead(bench: Bench) -> AsyncIterator[Row]:
    """Change a display's volume among 16, before and just after 8 have died."""
    async with bench.sets(*[False] * 16, standby="answers"):
        await bench.call_all("turn_on")
        await bench.until_exists("select.tv_16_ism_method")
        await asyncio.sleep(10)
        healthy = await volume_shown(bench, 8)
        for set_id in range(1, 9):
            await bench.far.call("cut_mains", set_id)
        label = "16 TVs: change shown with 8 dead, against none dead"
        yield Row(
            label, await volume_shown(bench, 16, first=20) / healthy, "times", 1.5
        )


async def slow(bench: Bench) -> AsyncIterator[Row]:
    """Watch sets that take long to reply."""
    for reply in (50, 100, 250):
        async with bench.sets(True, reply_time=reply / 1000):
            await bench.until_exists("select.tv_1_ism_method")
            await asyncio.sleep(15)
            await bench.far.call("count", "")
            await asyncio.sleep(watched := 45)
            each = reply / 1000 + EXCHANGE_BYTES * BYTE_TIME
            share = await bench.far.call("count", "") * each / watched
            label = f"Replies take {reply} ms"
            yield Row(f"{label}: idle share of the line", share * 100, "%", 35)
            shown = await volume_shown(bench, 6)
            yield Row(
                f"{label}: change shown, worst", shown, "s", 3 if reply <= 100 else None
            )


async def waking(bench: Bench) -> AsyncIterator[Row]:
    """Turn on, then choose an input, on sets that are deaf for 8 s."""
    for count, goal in ((1, 0.5), (16, 1.5)):
        async with bench.sets(*[True] * count, warm_up=8):
            await bench.until_exists(f"number.tv_{count}_contrast")
            lags = []
            for port in (2, 3, 2, 3):
                await bench.call_all("turn_off")
                await asyncio.sleep(bench.rng.uniform(8, 9))
                await bench.call_all("turn_on")
                await bench.call_all("select_source", source=f"HDMI {port}")
                lags.append(monotonic() - await bench.far.call("ready_at"))
                for set_id in bench.players:
                    assert await bench.far.call("get", set_id, "xb") == 0x8F + port
                await asyncio.sleep(2)
            label = f"{count} TVs" if count > 1 else "1 TV"
            yield Row(
                f"{label}: input lands after warm-up, worst", max(lags), "s", goal
            )


async def speech(bench: Bench) -> AsyncIterator[Row]:
    """Time our look at a sentence, and the longest that the event loop is held."""
    hass = bench.hass
    channels = {f"Station {number} HD": str(number) for number in range(1, 2001)}
    async with bench.sets(*[False] * 16, options={"channels": channels}):
        watch = LoopWatch()
        await asyncio.sleep(8)
        hook = vars(conversation.async_get_agent(hass))["async_handle_intents"].__self__
        hear = vars(hook)["_listener"].async_hear

        async def time_of(text: str, *, is_ours: bool = False) -> float:
            said = conversation.ConversationInput(
                text, Context(), None, None, None, "en", "conversation.home_assistant"
            )
            start = perf_counter()
            assert bool(await hear(said, "benchmark", has_fallback=False)) is is_ours
            taken = (perf_counter() - start) * 1000
            # With no pause, a run of sentences would count as one hold of the loop.
            await asyncio.sleep(0.01)
            return taken

        times = [median([await time_of(text) for _ in range(20)]) for text in NOT_OURS]
        yield Row("Added to a sentence that is not ours", max(times), "ms", 10)
        er.async_get(hass).async_update_entity(bench.players[1], name="Den TV")
        first = await time_of(NOT_OURS[0])
        yield Row("The same, first after a change of names", first, "ms", 10)
        await time_of("put Station 7 HD on TV 3", is_ours=True)
        await time_of("put channel Staton on TV 3", is_ours=True)
        yield Row("Event loop held by speech, longest", watch.stop(), "s", 0.25)


async def gentle_wall(bench: Bench) -> AsyncIterator[Row]:
    """Send one frame to six TVs that each need a pause between requests."""
    async with bench.sets(*[True] * 6, options={"gentle": True}, gap=0.19):
        await asyncio.sleep(5)
        times = []
        for value in range(20):
            await asyncio.sleep(bench.rng.uniform(0.5, 1.5))
            fields = {"command": "kf", "data": f"{value:02x}", "all_sets": True}
            times.append(await bench.time(f"{OURS}.send_command", **fields))
            for set_id in bench.players:
                assert await bench.far.call("get", set_id, "kf") == value
        yield Row("`all_sets` on six gentle TVs, worst", max(times), "s", 1.2)


async def kinds(bench: Bench) -> AsyncIterator[Row]:
    """Time each other kind of action, alone, at random moments."""
    backlight = "number.tv_1_backlight"
    calls: dict[str, Callable[[int], Awaitable[float]]] = {
        "Picture setting": lambda n: bench.time(
            "number.set_value", entity_id=backlight, value=n
        ),
        "Key": lambda _: bench.time(f"{OURS}.press_key", key="ok"),
        "Volume step": lambda _: bench.time("media_player.volume_up"),
        "Input": lambda n: bench.time(
            "media_player.select_source", source=f"HDMI {n % 2 + 1}"
        ),
    }
    async with bench.sets(True):
        await asyncio.sleep(3)
        for label, call in calls.items():
            times = []
            for number in range(30):
                await asyncio.sleep(bench.rng.uniform(0.6, 0.9))
                times.append(await call(number))
            goal = 1.5 if label == "Picture setting" else None
            yield Row(f"{label}, median", median(times), "x", goal)


async def scene(bench: Bench) -> AsyncIterator[Row]:
    """Apply scenes of an input and six picture settings, at random moments."""
    keys = ("backlight", "contrast", "brightness", "color", "sharpness", "tint")
    assert await async_setup_component(bench.hass, "scene", {})
    async with bench.sets(True):
        await asyncio.sleep(3)
        times = []
        for number in range(30):
            await asyncio.sleep(bench.rng.uniform(1.5, 2.5))
            entities: dict[str, object] = {
                f"number.tv_1_{key}": str(number + 4 * place)
                for place, key in enumerate(keys)
            }
            source = f"HDMI {number % 2 + 1}"
            entities[bench.players[1]] = {"state": "on", "source": source}
            start = perf_counter()
            await bench.hass.services.async_call(
                "scene", "apply", {"entities": entities}, True
            )
            # Its power-on asks first. So with the input it makes three more exchanges.
            times.append((perf_counter() - start) / (len(keys) + 3))
            codes = {"xb": 0x90 + number % 2, "mg": number, "kj": 0x32 + number + 20}
            assert await bench.far.call("count_with", codes) == 1
        yield Row("Scene, for each of its exchanges, median", median(times), "x", 1.3)
