"""Sets that are slow, drop early requests, or go deaf after a write."""

import asyncio

import pytest

from tests.support.rig import REMOTE
from tools.simulator import faults
from tools.simulator.line import BYTE_TIME


def pace(rig):
    return rig.entry.runtime_data.tv.report()["pace"]


def is_known(rig):
    shown = rig.state(), rig.attribute("volume_level"), rig.attribute("source")
    return shown == ("on", 0.12, "HDMI 1")


@pytest.mark.parametrize("gap", [0.03, 0.05, 0.15, 0.3, 0.5])
async def test_gap_is_learned_and_remembered(rig, gap):
    tv = rig.connect(gap=gap)
    await rig.load()
    await rig.until(lambda: is_known(rig), 45)
    await rig.call("select_source", source="HDMI 2")
    await rig.call("send_command", REMOTE, command=["up", "ok"], delay_secs=0)
    await rig.call("select_source", source="HDMI 1")
    assert list(tv.keys) == [0x40, 0x44]
    states = rig.history()
    await rig.wait(300)
    assert states == []
    await rig.reload()
    assert pace(rig)["gap"] >= gap
    await rig.until(lambda: is_known(rig), 10)


async def test_write_lands_before_the_gap_is_known(rig):
    tv = await rig.add(on=False, standby="silent", gap=0.15)
    await rig.call("turn_on")
    await rig.call("select_source", source="HDMI 2")
    assert tv["xb"] == 0x91


@pytest.mark.parametrize("quirks", [{"gap": 0.15}, {"reply_time": 0.25}])
async def test_slow_set_does_not_slow_its_neighbour(rig, quirks):
    await rig.add()
    await rig.add(set_id=2, **quirks)
    await rig.wait(60)
    for level in range(40):
        await rig.wait(0.137)
        with rig.within(0.1):
            await rig.call("volume_set", volume_level=level / 100)


async def test_pace_recovers_after_a_bad_minute(rig):
    tv = await rig.add()
    tv.quirks.gap, tv.quirks.reply_time = 0.3, 0.2
    await rig.wait(60)
    assert pace(rig)["gap"] >= 0.2
    tv.quirks.gap, tv.quirks.reply_time = 0, 0.01
    await rig.until(lambda: pace(rig)["gap"] == 0, 300)
    tv["kf"] = 0x14
    await rig.until(lambda: rig.attribute("volume_level") == 0.2, 1.3)


@pytest.mark.parametrize("seconds", [2, 5, 9])
@pytest.mark.parametrize(
    ("command", "action"),
    [
        ("kd", ("turn_on", "switch.lg_tv_screen", {})),
        ("xb", ("select_source", "media_player.lg_tv", {"source": "RGB"})),
        ("kc", ("select_option", "select.lg_tv_aspect_ratio", {"option": "4_3"})),
    ],
)
async def test_silence_after_a_write_is_busy_and_not_standby(
    rig, command, action, seconds
):
    tv = await rig.add(standby="silent", deaf_after={command: seconds})
    states, (name, entity, fields) = rig.history(), action
    await rig.call(name, entity, **fields)
    await rig.call("send_command", REMOTE, command="ok")
    await rig.call(name, entity, **fields)
    await rig.call("select_source", source="HDMI 2")
    await rig.wait(30)
    assert (list(tv.keys), tv["xb"], states, rig.log) == ([0x44], 0x91, [], [])


async def test_gentle_keeps_an_old_plasma_from_locking_up(rig):
    tv = await rig.add(
        "eu_2006", on=False, locks_up=True, gap=0.19, options={"gentle": True}
    )
    await rig.call("turn_on")
    await rig.call("select_source", source="RGB")
    await rig.call("turn_off")
    await rig.call("turn_on")
    await rig.call("volume_set", volume_level=0.2)
    assert (tv.locked_up, tv.on, tv["xb"], tv["kf"]) == (False, True, 0x60, 0x14)


@pytest.mark.parametrize("reply_time", [0.05, 0.1, 0.25, 0.5])
async def test_idle_polling_leaves_most_of_the_line_free(rig, reply_time):
    await rig.add(reply_time=reply_time)
    await rig.wait(120)
    rig.line.requests.clear()
    await rig.wait(300)
    assert len(rig.sent) * (reply_time + 19 * BYTE_TIME) <= 0.35 * 300


@pytest.mark.parametrize("fault", [None, faults.byte_by_byte])
async def test_held_volume_key_stops_soon_and_loses_no_step(rig, fault):
    tv = await rig.add(write_time=0.2)
    rig.line.fault, calls = fault, []
    for _ in range(30):
        calls.append(rig.start("volume_up"))
        await rig.wait(0.1)
    with rig.within(1.4):
        await asyncio.gather(*calls)
    assert tv["kf"] == 12 + 30
