"""The measurements of slow sets, of waking up, and of speech. Taken of ours alone."""

import asyncio
from collections.abc import AsyncIterator
from statistics import median
from time import monotonic, perf_counter

from homeassistant.components import conversation
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.core import Context

from tools.simulator.line import BYTE_TIME

from .bench import Bench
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
            label = f"{count} sets" if count > 1 else "1 set"
            yield Row(
                f"{label}: input lands after warm-up, worst", max(lags), "s", goal
            )


async def speech(bench: Bench) -> AsyncIterator[Row]:
    """Time what Assist's search for a trigger takes, which is all ours here."""
    agent = get_agent_manager(bench.hass).default_agent
    assert agent is not None
    channels = {f"Station {number} HD": str(number) for number in range(1, 201)}
    async with bench.sets(*[False] * 16, options={"channels": channels}):
        await asyncio.sleep(5)

        async def search(text: str) -> tuple[float, object]:
            said = conversation.ConversationInput(
                text, Context(), None, None, None, "en", agent.entity_id
            )
            start = perf_counter()
            found = await agent.async_recognize_sentence_trigger(said)
            return (perf_counter() - start) * 1000, found

        first, _ = await search(NOT_OURS[0])
        assert (await search("put Station 7 HD on TV 3"))[1]
        times = []
        for text in NOT_OURS:
            tries = [await search(text) for _ in range(20)]
            assert not any(found for _, found in tries)
            times.append(median(took for took, _ in tries))
        yield Row("Added to a sentence that is not ours", max(times), "ms", 10)
        yield Row("The same, first after a change of names", first, "ms")
