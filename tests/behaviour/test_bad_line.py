"""Seeded chaos: no value in the wrong entity, no false success, and a long soak."""

import asyncio
from contextlib import suppress
import gc
import logging
import os
from random import Random

import pytest

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store

from tests.support.rig import REMOTE
from tools.simulator import faults

# The pair whose replies look alike, and others, each with values that are its alone.
LEVELS = {
    "contrast": ("kg", range(20)),
    "backlight": ("mg", range(20, 40)),
    "brightness": ("kh", range(40, 60)),
    "color": ("ki", range(60, 80)),
}
SEEDS = int(os.environ.get("CHAOS_SEEDS", "12"))
SOAK_HOURS = float(os.environ.get("SOAK_HOURS", "0.5"))


def lossy(rng, rate, tv):
    """Spoil replies, and lose some requests too, so that a false success would show."""
    handle = tv.handle
    tv.handle = lambda *request: None if rng.random() < rate / 3 else handle(*request)
    return faults.at_random(rng, rate)


# The added seed loses a write, and copies the reply to the same write before it.
@pytest.mark.parametrize("seed", sorted({*range(SEEDS), 116}))
async def test_no_value_strays_and_no_write_is_falsely_done(rig, seed):
    rng, tv = Random(seed), rig.connect()
    for command, values in LEVELS.values():
        tv[command] = values[0]
    await rig.load()
    seen = {key: rig.history(f"number.lg_tv_{key}") for key in LEVELS}
    rig.line.fault = lossy(rng, 0.3, tv)
    done = 0
    for _ in range(150):
        key = rng.choice(list(LEVELS))
        command, values = LEVELS[key]
        if rng.random() < 0.3:
            tv[command] = rng.choice(values)
        else:
            value = rng.choice(values[:3])
            with suppress(HomeAssistantError):
                await rig.call("set_value", f"number.lg_tv_{key}", value=value)
                assert tv[command] == value
                done += 1
        await rig.wait(rng.choice((0, 0.05, 1, 5)))
    assert done > 70
    for key, states in seen.items():
        assert {int(state) for state in states} <= set(LEVELS[key][1])


@pytest.mark.parametrize("seed", range(SEEDS))
async def test_write_is_not_done_by_a_twin_with_the_same_value(rig, seed):
    rng, tv = Random(seed), await rig.add()
    rig.line.fault = lossy(rng, 0.3, tv)
    for value in range(60):
        for key in rng.sample(["contrast", "backlight"], 2):
            with suppress(HomeAssistantError):
                await rig.call("set_value", f"number.lg_tv_{key}", value=value)
                assert tv[LEVELS[key][0]] == value


async def disturb(rig, rng, tv):
    """Do one thing that a household might."""
    calls = [
        ("turn_on",),
        ("turn_on",),
        ("turn_off",),
        ("volume_up",),
        ("volume_mute", {"is_volume_muted": rng.random() < 0.5}),
        ("select_source", {"source": rng.choice(["HDMI 1", "HDMI 2", "RGB"])}),
        ("lg_rs232.tune", {"channel": "5"}),
        ("set_value", {"value": rng.randrange(100)}, "number.lg_tv_contrast"),
        ("send_command", {"command": ["up", "ok"]}, REMOTE),
    ]
    match rng.randrange(12):
        case 0:
            tv.switch(not tv.on)
        case 1:
            rig.port.unplug()
            await rig.wait(rng.uniform(0, 20))
            rig.port.plug_in()
        case 2:
            rig.port.forget()
        case 3:
            tv["kf"], tv["mg"] = rng.randrange(100), rng.randrange(100)
        case 4:
            tv.quirks.playback = rng.random() < 0.2
        case _:
            action, *more = rng.choice(calls)
            call = rig.call(action, *more[1:], **(more[0] if more else {}))
            with suppress(HomeAssistantError, TimeoutError):
                await asyncio.wait_for(call, rng.choice((0.02, 1, 60)))


def objects(rig):
    rig.line.requests.clear()
    Store._async_write_data.reset_mock()  # noqa: SLF001 - the mock keeps each call
    gc.collect()
    return len(gc.get_objects())


@pytest.mark.timeout(3600)
async def test_soak(rig, caplog, request):
    rng = Random(24)
    logging.disable(logging.WARNING)  # pytest would keep every record.
    request.addfinalizer(lambda: logging.disable(logging.NOTSET))
    tv = await rig.add(
        standby="silent", warm_up=12, cool_down=5, ignores_unsupported=True
    )
    counts, tasks = [], []
    for _ in range(6):
        rig.line.fault = faults.at_random(rng, 0.1)
        end = rig.now + SOAK_HOURS * 600
        while rig.now < end:
            await disturb(rig, rng, tv)
            await rig.wait(rng.expovariate(1 / 5))
        assert not [record for record in caplog.records if record.levelname == "ERROR"]

        rig.line.fault, tv.quirks.playback = None, False
        await rig.wait(40)
        tv.switch(True)
        await rig.wait(60)
        assert (rig.state(), rig.attribute("volume_level")) == ("on", tv["kf"] / 100)
        assert rig.attribute("is_volume_muted") == (tv["ke"] == 0)
        assert rig.state("number.lg_tv_contrast") == str(tv["kg"])
        assert rig.state("number.lg_tv_backlight") == str(tv["mg"])
        counts.append(objects(rig))
        tasks.append(len(asyncio.all_tasks()))
    print("objects", counts, "tasks", tasks)  # noqa: T201 - the long run's figures
    assert max(counts[2:]) - counts[1] < 500
    assert max(tasks) <= 6
