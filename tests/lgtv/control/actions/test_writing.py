"""What is sent around a write or a key, to know whether the TV did it."""

from asyncio import gather, sleep
from contextlib import nullcontext
from random import Random

import pytest

from custom_components.lg_rs232.lgtv import (
    Action,
    ClosedError,
    InvalidError,
    NoReplyError,
    Outcome,
    RefusedError,
    find_key,
)
from tests.support.bench import outcomes, start
from tools.simulator import faults


async def with_a_late_contrast(bench):
    """Return a TV whose next reply about the backlight could be about contrast."""
    tv, sim = await bench.add()
    bench.line.fault = faults.only(b"g", faults.dropped, times=1)
    await tv.write("contrast", 30)
    bench.frames.clear()
    return tv, sim


async def test_lost_write_is_resent_once_the_tv_has_answered(bench):
    tv, _ = await bench.add()
    bench.line.fault = faults.only(b"f", faults.dropped, times=1)
    await tv.set_volume(20)
    assert bench.sent == ["kf 01 14", "ka 01 ff", "kf 01 14"]


async def test_write_that_is_never_answered_is_tried_three_times_and_then_read(bench):
    tv, _ = await bench.add()
    bench.line.fault = faults.only(b"g", faults.dropped, times=3)
    with pytest.raises(NoReplyError):
        await tv.write("contrast", 30)
    await sleep(1)
    assert (bench.writes, tv.snapshot().values["contrast"]) == (["kg 01 1e"] * 3, 30)


async def test_ambiguous_acknowledgement_is_read_back(bench):
    tv, _ = await with_a_late_contrast(bench)
    await tv.write("backlight", 30)
    assert (bench.writes, bench.sent[-1]) == (["mg 01 1e"], "mg 01 ff")


async def test_ambiguous_refusal_is_a_refusal_if_the_value_is_not_there(bench):
    tv, sim = await with_a_late_contrast(bench)
    sim.quirks.refused = {"mg"}
    with pytest.raises(RefusedError):
        await tv.write("backlight", 30)
    assert bench.sent == ["mg 01 1e", "mg 01 ff", "ka 01 ff"]


@pytest.mark.parametrize(("key", "is_probed"), [("hdmi_2", True), ("down", False)])
async def test_key_waits_only_after_what_may_deafen_the_tv(bench, key, is_probed):
    tv, _ = await bench.add()
    await tv.act(find_key(key))
    await tv.act(find_key("ok"))
    assert ("ka 01 ff" in bench.sent) is is_probed


async def test_monitor_has_no_keys_but_other_actions(bench):
    tv, _ = await bench.add("pc_monitor")
    for call in (tv.act(find_key("ok")), tv.press([find_key("ok")])):
        with pytest.raises(InvalidError):
            await call
    with pytest.raises(RefusedError):
        await tv.act(Action("auto_configure", "ju", 1))
    assert bench.writes == ["ju 01 01"]


async def test_action_is_followed_by_the_query_that_shows_it(bench):
    tv, _ = await bench.add("signage_2018")
    await tv.act(Action("grid", "dd", 0x33, "dz"))
    await tv.idle()
    assert (bench.sent[:2], tv.snapshot().values["wall"]) == (
        ["dd 01 33", "dz 01 ff"],
        "3x3",
    )


async def test_channel_goes_before_the_picture_that_came_with_it(bench):
    tv, _ = await bench.add()
    await gather(tv.write("backlight", 30), tv.tune("5"))
    assert bench.writes == ["ma 01 00 05 10", "mg 01 1e"]


async def test_input_is_not_resent_after_a_key_that_was_queued_before_it(bench):
    tv, sim = await bench.add(on=False, ignores_input_for=5)
    await tv.switch(True)
    await tv.select_input("HDMI 2")
    await sleep(0.005)
    await tv.act(find_key("input"))
    await sleep(15)
    assert (bench.writes[-1], sim["xb"]) == ("mc 01 0b", 0x90)


async def test_second_input_after_power_on_is_guarded_in_place_of_the_first(bench):
    tv, sim = await bench.add(on=False, ignores_input_for=4)
    await tv.switch(True)
    await tv.select_input("HDMI 2")
    await tv.select_input("HDMI 3")
    await sleep(15)
    assert (sim["xb"], bench.writes.count("xb 01 91")) == (0x92, 1)


async def test_value_out_of_range_supersedes_nothing(bench):
    tv, _ = await bench.add()
    good, bad = await gather(
        tv.write("contrast", 30), tv.write("contrast", 101), return_exceptions=True
    )
    assert (good, type(bad)) == (Outcome.ACKNOWLEDGED, InvalidError)


async def test_empty_list_of_keys_is_done_but_not_on_a_closed_tv(bench):
    tv, _ = await bench.add()
    assert (await tv.press([]), bench.sent) == (Outcome.ALREADY_TRUE, [])
    await tv.close()
    with pytest.raises(ClosedError):
        await tv.press([])


async def test_list_of_one_key_has_the_usual_time_limit(bench):
    tv, _ = await bench.add(deaf_after={"xb": 1000})
    tv.recall(tv.remember() | {"lessons": {"standby": "answers"}}, ())
    await tv.select_input("HDMI 2")
    began = bench.now
    with pytest.raises(NoReplyError):
        await tv.press([find_key("ok")])
    assert bench.now - began == pytest.approx(30, abs=0.01)


@pytest.mark.parametrize(
    ("data", "after"), [("10", ["kg 01 ff"] * 2), ("70", []), ("ff", [])]
)
async def test_written_out_command_is_read_back_if_it_changed(bench, data, after):
    tv, _ = await bench.add()
    await tv.send_raw(tv.check_raw("kg", data, force=False))
    await sleep(1)
    assert bench.sent[1:] == after


async def test_channel_is_shown_only_on_a_tuner_input(bench):
    tv, sim = await bench.add(polled=True)
    await tv.tune("5")
    await sleep(2)
    assert tv.snapshot().channel == "5"
    sim["xb"] = 0x90
    await sleep(2)
    assert tv.snapshot().channel is None


async def test_close_does_not_wait_for_a_job_that_waits_for_the_tv(bench):
    tv, _ = await bench.add(options={"blind": True}, ignores_queries=True)
    bench.line.fault = faults.dropped
    await tv.switch(True)
    call = start(tv.act(find_key("ok")))
    await sleep(0.1)
    began = bench.now
    await tv.close()
    assert (bench.now - began, type(call.exception())) == (0, ClosedError)


async def test_write_that_cannot_be_read_back_is_taken_as_it_is_answered(bench):
    tv, _ = await bench.add(ignored={"mg"})
    bench.line.sets[0].quirks.ignored = ()
    bench.line.fault = faults.only(b"g", faults.dropped, times=1)
    await tv.write("contrast", 30)
    await tv.write("backlight", 30)
    assert bench.sent[-1] == "mg 01 1e"


@pytest.mark.parametrize(
    ("command", "data", "passes"),
    [
        ("kf", "14", True),
        ("kf", "15", False),
        ("kf", "ff", True),
        ("mc", "02", False),
        ("mc", "03", True),
        ("kg", "64", True),
    ],
)
async def test_limit_of_the_volume_holds_for_written_out_commands(
    bench, command, data, passes
):
    tv = bench.attach(max_volume=20)
    with nullcontext() if passes else pytest.raises(InvalidError):
        assert tv.check_raw(command, data, force=False).command == command


async def test_close_ends_the_check_of_an_input(bench):
    tv, _ = await bench.add(on=False)
    await tv.switch(True)
    await tv.select_input("HDMI 2")
    await sleep(0.5)
    began = bench.now
    await tv.close()
    assert bench.now == began


async def test_write_is_seen_through_for_the_call_that_it_superseded(bench):
    tv, _ = await bench.add()
    bench.line.fault = faults.only(b"f", faults.dropped, times=1)
    first, second = start(tv.set_volume(10)), start(tv.set_volume(20))
    await sleep(0.5)
    second.cancel()
    assert (await first, bench.writes) == (Outcome.SUPERSEDED, ["kf 01 14"] * 2)


async def test_ambiguous_acknowledgement_that_is_not_borne_out_is_resent(bench):
    tv, sim = await with_a_late_contrast(bench)
    handle = sim.handle

    def acknowledge_only(command, data):
        sim.handle = handle
        return 0.01, b"g 01 OK1ex"

    sim.handle = acknowledge_only
    await tv.write("backlight", 30)
    assert (bench.writes, sim["mg"]) == (["mg 01 1e"] * 2, 30)


async def test_old_input_command_is_tried_if_the_new_one_was_never_answered(bench):
    tv, _ = await bench.add("eu_2007", ignored={"xb", "kb"})
    bench.line.sets[0].quirks.ignored = {"xb"}
    await tv.select_input("HDMI 2")
    assert bench.writes[-1] == "kb 01 08"


async def test_level_that_is_no_longer_told_starts_no_change(bench):
    tv, sim = await bench.add(polled=True)
    await tv.write("contrast", 30)
    sim.quirks.ignored = {"kg"}
    await sleep(120)
    assert await tv.read("contrast") is None


async def test_screen_off_in_standby_waits_for_a_power_on_that_comes_with_it(bench):
    tv, sim = await bench.add(on=False)
    await tv.poll()
    await gather(tv.write("screen", False), tv.switch(True))
    assert sim["kd"] == 1


async def test_mute_of_a_tv_that_tells_it_is_an_error_if_it_goes_unanswered(bench):
    tv, _ = await bench.add()
    bench.line.fault = faults.only(b"e", faults.dropped, times=3)
    with pytest.raises(NoReplyError):
        await tv.mute(True)
    assert bench.writes == ["ke 01 00"] * 3


@pytest.mark.parametrize("ended_by", ["key", "refusal"])
async def test_check_of_an_input_stops_asking_once_it_has_ended(bench, ended_by):
    tv, sim = await bench.add(on=False)
    await tv.switch(True)
    await tv.select_input("HDMI 2")
    if ended_by == "key":
        await tv.act(find_key("ok"))
    else:
        sim.quirks.refused = {"xb"}
    await sleep(4)
    bench.frames.clear()
    await sleep(10)
    assert bench.sent == []


async def test_step_fails_unsent_if_the_volume_cannot_be_read(bench):
    tv, _ = await bench.add()
    bench.line.fault = faults.only(b"f", faults.dropped)
    with pytest.raises(NoReplyError):
        await tv.step_volume(1)
    assert bench.writes == []


async def test_step_goes_by_key_if_the_level_is_read_but_its_write_refused(bench):
    tv, _ = await bench.add()
    bench.line.fault = lambda reply: [(0, reply.replace(b"f 01 OK0d", b"f 01 NG01"))]
    await tv.step_volume(1)
    assert (bench.writes[0], bench.writes[-1]) == ("kf 01 0d", "mc 01 02")


async def test_input_key_is_forgotten_once_it_stops_working(bench):
    tv, sim = await bench.add(refused_inputs={0x91})
    await tv.select_input("HDMI 2")
    await tv.select_input("HDMI 1")
    sim.quirks.refused_inputs, sim.quirks.refused = (), {"mc"}
    for expected in (["mc 01 cc", "xb 01 91"], ["xb 01 91"]):
        bench.frames.clear()
        await tv.select_input("HDMI 2")
        assert bench.writes == expected


async def test_channel_that_is_refused_on_its_own_tuner_changes_no_input(bench):
    tv, _ = await bench.add(refused={"ma"})
    await tv.select_input("Antenna")
    bench.frames.clear()
    with pytest.raises(RefusedError):
        await tv.tune("5")
    assert set(bench.writes) == {"ma 01 00 05 10"}


async def test_channel_stands_if_the_input_cannot_be_read_after_it(bench):
    tv, _ = await bench.add()
    bench.line.fault = faults.only(b"b", faults.dropped)
    await tv.tune("5")
    assert bench.writes == ["ma 01 00 05 10"]


async def test_tuner_of_a_channel_is_kept_although_the_input_is_never_told(bench):
    tv, _ = await bench.add(ignored={"xb"})
    await tv.tune("5", "cable")
    assert tv.snapshot().last_tuner == "Cable"


async def test_written_out_power_command_waits_for_a_slow_reply(bench):
    tv, _ = await bench.add()
    bench.line.fault = lambda reply: [(2 if b"OK00" in reply else 0, reply)]
    assert (await tv.send_raw(tv.check_raw("ka", "00", force=False))).ok


async def test_single_key_passes_a_list_in_its_pause_and_another_list_does_not(bench):
    tv, _ = await bench.add()
    one, two, up, down = map(find_key, ("1", "2", "up", "down"))
    first = start(tv.press([one, two], delay=1))
    await sleep(0.2)
    await gather(first, tv.press([down]), tv.act(up))
    assert bench.writes == ["mc 01 11", "mc 01 40", "mc 01 12", "mc 01 41"]


@pytest.mark.parametrize("seed", range(4))
async def test_write_that_was_acknowledged_is_not_resent_on_a_lossy_line(bench, seed):
    tv, sim = await bench.add(polled=True)
    rng, lost = Random(seed), []

    def lose_one_in_ten(reply):
        if rng.random() < 0.1:
            lost.append(bench.sent[-1])
            return []
        return [(0, reply)]

    bench.line.fault = lose_one_in_ten
    for number in range(150):
        await sleep(rng.uniform(0, 2))
        bench.frames.clear()
        lost.clear()
        (end,) = await outcomes(tv.select_input(f"HDMI {number % 2 + 1}"))
        acknowledged = len(bench.writes) - lost.count(bench.writes[0])
        assert sim["xb"] == 0x90 + number % 2
        assert (acknowledged, end) in ((1, Outcome.ACKNOWLEDGED), (0, NoReplyError))
