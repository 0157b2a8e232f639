"""Several faults at once, drawn by seed."""

import asyncio
import os
from random import Random

import pytest

from tools.simulator import MODELS, faults

SEEDS = int(os.environ.get("CHAOS_SEEDS", "12"))
LOOSE_FORMS = ["{letter} {set_id} {status} {data}x", "{letter}{set_id}{status}{data} X"]
# An input that each set has: its command, its code and its name.
INPUTS = dict.fromkeys(MODELS, ("xb", 0x20, "Video 1")) | {
    "early": ("kb", 0x02, "0x02"),
    "pc_monitor": ("xb", 0xC0, "DisplayPort"),
    "signage_m": ("kb", 0x02, "Video 1"),
}


def draw_quirks(rng):
    return {
        "standby": rng.choice(["answers", "refuses", "silent"]),
        "reply_time": rng.choice([0.002, 0.01, 0.08, 0.3]),
        "warm_up": rng.choice([0, 5, 12]),
        "cool_down": rng.choice([0, 5]),
        "acknowledges_when_warm": rng.random() < 0.3,
        "power_ons_to_ignore": rng.choice([0, 0, 2]),
        "refuses_needless_power_on": rng.random() < 0.5,
        "echo": rng.random() < 0.3,
        "reply_id": rng.choice([None, "1"]),
        "ng_data": rng.choice(["", "00", "01", "ff"]),
        "ignores_unsupported": rng.random() < 0.5,
    }


def draw_oddities(rng):
    oddities = {
        "gap": rng.choice([0.05, 0.15]),
        "write_time": 0.2,
        "deaf_after": {"xb": 2, "kb": 2, "kf": rng.choice([0.5, 4])},
        "ignores_power": {rng.choice([0x00, 0x01])},
        "reply_form": rng.choice(LOOSE_FORMS),
    }
    return dict(rng.sample(sorted(oddities.items()), rng.randint(1, 3)))


async def hang_up_now_and_then(rig, rng):
    while True:
        await rig.wait(rng.uniform(1, 8))
        rig.port.hang_up()


async def spend_an_evening(rig, rng, profile, **quirks):
    command, code, source = INPUTS[profile]
    if rng.random() < 0.5:
        await rig.add(set_id=2, title="Other", on=rng.random() < 0.5, standby="silent")
    options = {"inputs": {source: source}}
    tv = await rig.add(profile, title="LG TV", on=False, options=options, **quirks)
    await rig.wait(45 if "gap" in quirks else 5)
    states = rig.history()

    await rig.call("turn_on")
    await rig.call("select_source", source=source)
    await rig.call("volume_set", volume_level=0.2)
    await rig.wait(rng.choice([0, 3, 60]))
    assert (tv.on, tv[command], tv["kf"]) == (True, code, 0x14)
    await rig.call("turn_off")
    await rig.wait(rng.choice([0, 1, 10]))
    await rig.call("turn_on")
    await rig.call("volume_up")
    await rig.wait(90)

    assert (tv.on, tv["kf"], states) == (True, 0x15, ["on", "off", "on"])
    assert (rig.attribute("source"), rig.attribute("volume_level")) == (source, 0.21)
    assert (rig.state("number.lg_tv_contrast"), rig.log) == ("85", [])


@pytest.mark.parametrize("seed", range(SEEDS))
async def test_evening_goes_right_on_any_set_and_line(rig, seed):
    rng = Random(seed)
    rig.line.fault = rng.choice(
        [
            faults.byte_by_byte,
            faults.junk_before(b"\xff\x00x"),
            faults.doubled(rng.uniform(0, 1)),
            faults.at_random(rng, 0.05, longest_delay=2),
        ]
    )
    await spend_an_evening(rig, rng, rng.choice(sorted(MODELS)), **draw_quirks(rng))


@pytest.mark.parametrize("seed", range(SEEDS))
async def test_evening_goes_right_on_an_odd_set_behind_a_restless_bridge(rig, seed):
    rng = Random(seed)
    rig.line.fault = rng.choice(
        [None, faults.byte_by_byte, faults.at_random(rng, 0.02, 1)]
    )
    profile = rng.choice(sorted(MODELS.keys() - {"pc_monitor"}))  # It has no keys.
    quirks = draw_quirks(rng) | draw_oddities(rng)
    if "ignores_power" in quirks:  # With both, a warm-up would end after the 30 s.
        quirks["power_ons_to_ignore"] = 0
    bridge = asyncio.create_task(hang_up_now_and_then(rig, rng))
    try:
        await spend_an_evening(rig, rng, profile, **quirks)
    finally:
        bridge.cancel()
