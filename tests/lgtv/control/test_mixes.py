"""Several faults at once, drawn by seed."""

import os
from random import Random

import pytest

from tools.simulator import MODELS, faults

SEEDS = int(os.environ.get("CHAOS_SEEDS", "12"))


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


# The added seeds double a reply so that it passes for the end of a warm-up.
@pytest.mark.parametrize("seed", sorted({*range(SEEDS), 48, 155, 454}))
async def test_evening_goes_right_on_any_set_and_line(rig, seed):
    rng = Random(seed)
    profile = rng.choice(sorted(MODELS))
    rig.line.fault = rng.choice(
        [
            faults.byte_by_byte,
            faults.junk_before(b"\xff\x00x"),
            faults.doubled(rng.uniform(0, 1)),
            faults.at_random(rng, 0.05, longest_delay=2),
        ]
    )
    if rng.random() < 0.5:
        await rig.add(set_id=2, title="Other", on=rng.random() < 0.5, standby="silent")
    tv = await rig.add(profile, title="LG TV", on=False, **draw_quirks(rng))
    await rig.wait(5)
    states = rig.history()

    await rig.call("turn_on")
    await rig.call("select_source", source="Video 1")
    await rig.call("volume_set", volume_level=0.2)
    await rig.wait(rng.choice([0, 3, 60]))
    assert (tv.on, tv["xb"], tv["kf"]) == (True, 0x20, 0x14)
    await rig.call("turn_off")
    await rig.wait(rng.choice([0, 1, 10]))
    await rig.call("turn_on")
    await rig.call("volume_up")
    await rig.wait(90)

    assert (tv.on, tv["kf"], states) == (True, 0x15, ["on", "off", "on"])
    assert (rig.attribute("source"), rig.attribute("volume_level")) == ("Video 1", 0.21)
    assert (rig.state("number.lg_tv_contrast"), rig.log) == ("85", [])
