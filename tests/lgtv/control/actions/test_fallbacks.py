"""When a key, another code or another command stands in, and when none may."""

from asyncio import gather, sleep

import pytest

from custom_components.lg_rs232.lgtv import (
    InvalidError,
    NoReplyError,
    Outcome,
    RefusedError,
    find_key,
)
from tools.simulator import faults

MONITOR = "pc_monitor"  # It has no keys.


async def test_step_up_leaves_a_volume_above_the_limit_alone(bench):
    tv, sim = await bench.add(options={"max_volume": 50})
    sim["kf"] = 60
    assert (await tv.step_volume(1), bench.writes) == (Outcome.ALREADY_TRUE, [])


async def test_limit_turns_no_key_but_volume_up_into_a_step(bench):
    tv, _ = await bench.add(options={"max_volume": 50})
    await tv.act(find_key("ok"))
    assert bench.writes == ["mc 01 44"]


async def test_written_out_volume_key_is_free_without_a_limit_or_without_keys(bench):
    free, _ = await bench.add()
    monitor, _ = await bench.add(MONITOR, 2, options={"max_volume": 50})
    for tv in (free, monitor):
        assert tv.check_raw("mc", "02", force=True).data == b"\x02"


async def test_monitor_that_obeys_in_silence_steps_from_what_was_sent(bench):
    bench.line.fault = faults.dropped
    tv, sim = await bench.add(MONITOR, polled=True, options={"blind": True})
    await tv.set_volume(20)
    await tv.step_volume(1)
    assert sim["kf"] == 21


async def test_mute_that_a_monitor_ignores_is_an_error_and_no_key(bench):
    tv, _ = await bench.add(MONITOR, ignored={"ke"})
    with pytest.raises(NoReplyError):
        await tv.mute(True)
    assert bench.writes == ["ke 01 00"]


async def test_channel_is_checked_before_it_is_queued(bench):
    tv, _ = await bench.add(on=False)
    with pytest.raises(InvalidError):
        await tv.tune("news")


@pytest.mark.parametrize(
    ("channel", "call", "frame"),
    [
        ("5", {"any_tuner": True}, "ma 01 00 05 40"),
        ("5", {}, "ma 01 00 05 10"),
        ("Five", {"source": "digital"}, "ma 01 00 05 10"),
    ],
)
async def test_tuner_is_the_one_named_or_the_one_that_the_tv_is_on_now(
    bench, channel, call, frame
):
    names = {"channels": {"Five": "5"}, "channel_sources": {"Five": "cable"}}
    tv, sim = await bench.add("webos", options=names)
    sim["xb"] = 0x02
    await tv.tune(channel, **call)
    assert bench.writes == [frame]


async def test_tv_that_takes_a_moment_to_reach_its_tuner_is_not_switched(bench):
    tv, sim = await bench.add(off_the_tuner="stays")
    sim["xb"] = 0x90

    async def arrive():
        await sleep(1)
        sim["xb"] = 0x00

    await gather(tv.tune("5"), arrive())
    assert bench.writes == ["ma 01 00 05 10"]


async def test_input_key_gets_a_moment_to_work(bench):
    tv, sim = await bench.add(refused_inputs=[0x91])

    async def switch_slowly():
        await bench.until(lambda: "mc 01 cc" in bench.sent, 1)
        sim.quirks.refused_inputs = ()
        await sleep(1)
        sim["xb"] = 0x91

    outcome, _ = await gather(tv.select_input("HDMI 2"), switch_slowly())
    assert outcome is Outcome.ACKNOWLEDGED


async def test_tuner_key_stands_in_for_the_tuner_that_the_tv_was_last_on(bench):
    tv, sim = await bench.add("webos", polled=True)
    for code in (0x02, 0x90):
        sim["xb"] = code
        await sleep(2)
    sim.quirks.refused_inputs = [0x02]
    with pytest.raises(RefusedError):
        await tv.select_input("Satellite")
    assert bench.writes[-1] == "mc 01 0f"


@pytest.mark.parametrize(
    ("name", "quirks"),
    [("Cable", {"refused_inputs": [0x01]}), ("HDMI 2", {"refused": {"xb", "kb"}})],
)
async def test_no_key_stands_in_if_there_is_none_or_it_cannot_be_checked(
    bench, name, quirks
):
    tv, sim = await bench.add("webos", **quirks)
    with pytest.raises(RefusedError):
        await tv.select_input(name)
    assert not sim.keys


async def test_input_key_that_has_stopped_working_is_pressed_only_once(bench):
    tv, sim = await bench.add(refused_inputs=[0x91])
    await tv.select_input("HDMI 2")
    await tv.select_input("HDMI 1")
    sim.quirks.refused = {"mc"}
    bench.frames.clear()
    with pytest.raises(RefusedError):
        await tv.select_input("HDMI 2")
    assert bench.writes.count("mc 01 cc") == 1


async def test_input_command_that_the_tv_answers_goes_first(bench):
    tv, _ = await bench.add("eu_2007", refused={"xb"})
    await tv.select_input("Video 1")
    assert [frame[:2] for frame in bench.writes] == ["kb"]


async def test_input_is_read_by_a_command_that_was_answered_and_by_no_other(bench):
    tv, sim = await bench.add(polled=True, refused={"kb"})
    sim.quirks.refused = {"xb", "kb"}
    await sleep(3)
    sim.quirks.refused = ()
    sim["xb"] = 0x91
    assert await tv.read("input") == "HDMI 2"

    other, _ = await bench.add(set_id=2, refused={"xb", "kb"})
    assert await other.read("input") is None
    assert [frame for frame in bench.sent if " 02 " in frame] == []


async def test_input_that_was_only_sent_is_not_taken_for_a_reading(bench):
    tv, sim = await bench.add(polled=True, options={"blind": True})
    sim.quirks.ignored = {"xb", "kb"}
    await sleep(30)
    await tv.select_input("HDMI 2")
    await sleep(1)
    assert await tv.read("input") is None


async def test_lost_write_is_resent_sooner_than_a_lost_input(bench):
    tv, _ = await bench.add()
    bench.line.fault = faults.only(b"f", faults.dropped, times=1)
    began = bench.now
    await tv.set_volume(20)
    assert bench.now - began < 2.5


async def test_mute_key_is_not_pressed_if_the_tv_tells_that_it_is_muted(bench):
    tv, sim = await bench.add()
    sim["ke"] = 0
    bench.line.fault = faults.only(b"e", faults.replaced_by(b"e 01 NG01x"), times=1)
    assert (await tv.mute(True), list(sim.keys)) == (Outcome.ALREADY_TRUE, [])


async def test_input_that_was_never_asked_for_is_read_when_it_is_needed(bench):
    tv, _ = await bench.add(on=False, warm_up=1)
    await tv.switch(True)
    assert await tv.read("input") == "HDMI 1"
