"""How the queue starts, stops and ends calls, on a simulated line."""

from asyncio import all_tasks, gather, get_running_loop, sleep
import logging

import pytest

from custom_components.lg_rs232.lgtv import (
    Caller,
    ClosedError,
    NoReplyError,
    Outcome,
    PowerError,
    SetOffError,
    TooManyCallsError,
    find_key,
)
from custom_components.lg_rs232.lgtv.control.actions import queue
from tests.support.bench import outcomes, start
from tools.simulator import faults

OK, POWER, POWER_ON, POWER_OFF = map(find_key, ("ok", "power", "power_on", "power_off"))


def running():
    return {task.get_name().removeprefix("lgtv ") for task in all_tasks()}


async def test_power_and_other_calls_are_counted_apart(bench, monkeypatch):
    monkeypatch.setattr(queue, "MOST_WAITING_CALLS", 2)
    tv, _ = await bench.add()
    results = await outcomes(
        tv.switch(True), *(tv.set_volume(x) for x in (1, 2, 3)), tv.switch(True)
    )
    assert [x is TooManyCallsError for x in results] == [0, 0, 0, 1, 0]


async def test_closed_tv_takes_no_call_and_no_poll(bench):
    tv, _ = await bench.add()
    await tv.close()
    told = []
    caller = Caller(on_turn_on=lambda: told.append(None))
    assert await outcomes(tv.switch(True, caller), tv.poll()) == [ClosedError] * 2
    assert told == []


async def test_close_leaves_no_task_of_a_job_a_check_or_a_read(bench):
    tv, sim = await bench.add(on=False, warm_up=2)
    await tv.switch(True)
    await tv.select_input("HDMI 2")
    sim.mains = False
    write = start(tv.set_volume(20))
    await sleep(2)
    tv.reread()
    await tv.close()
    assert not running() & {"action", "input guard", "sweep", "power"}
    assert await outcomes(write) == [ClosedError]


async def test_cancelled_call_that_waits_for_a_deaf_tv_frees_the_queue(bench):
    tv, sim = await bench.add()
    sim.quirks.ignored = {"kf"}
    step = start(tv.step_volume(1))
    await sleep(0.1)
    step.cancel()
    began = bench.now
    await tv.write("osd", False)
    assert bench.now - began < 0.6
    assert bench.sent.count("kf 01 ff") == 1


async def test_write_that_has_gone_out_changes_the_state_although_it_is_cancelled(
    bench,
):
    tv, _ = await bench.add(write_time=0.5)
    write = start(tv.set_volume(20))
    await sleep(0.1)
    write.cancel()
    await sleep(1)
    assert tv.snapshot().values["volume"] == 20


async def test_write_that_nobody_waits_for_does_not_wait_for_a_tv_that_is_off(bench):
    tv, sim = await bench.add()
    sim.switch(False)
    sim.quirks.ignored = {"kf"}
    write = start(tv.set_volume(20))
    await sleep(1.9)
    write.cancel()
    await sleep(0.1)
    assert "action" not in running()


async def test_key_that_waits_for_a_deaf_tv_fails_once_that_is_found_off(bench):
    tv, sim = await bench.add(deaf_after={"xb": 1})
    await tv.select_input("HDMI 2")
    sim.switch(False)
    began = bench.now
    assert await outcomes(tv.act(OK)) == [SetOffError]
    assert (bench.now - began < 3, list(sim.keys)) == (True, [])


async def test_write_outlasts_the_usual_limit_in_a_long_warm_up(bench):
    tv, sim = await bench.add(on=False, warm_up=38)
    await tv.switch(True)
    assert (await tv.set_volume(20), sim["kf"]) == (Outcome.ACKNOWLEDGED, 20)


async def test_announced_call_gets_its_extra_time(bench):
    tv, _ = await bench.add()
    long_list = start(tv.press([OK] * 10, delay=5))
    tv.expect_more_calls(10)
    began = bench.now
    assert await outcomes(tv.press([OK])) == [NoReplyError]
    assert bench.now - began == pytest.approx(40)
    await long_list


async def test_picture_mute_is_not_done_by_a_power_off_that_failed(bench):
    tv, sim = await bench.add(ignored={"mc"}, ignores_power=[0])
    results = await outcomes(tv.write("screen", False), tv.switch(False))
    assert (results, sim["kd"]) == ([Outcome.ACKNOWLEDGED, PowerError], 1)


async def test_picture_mute_is_sent_if_the_power_off_is_overruled(bench):
    tv, sim = await bench.add()
    results = await outcomes(
        tv.write("screen", False), tv.switch(False), tv.switch(True)
    )
    assert (results[0], sim["kd"]) == (Outcome.ACKNOWLEDGED, 1)


async def test_toggle_of_power_takes_the_place_of_a_toggle_of_the_screen(bench):
    tv, _ = await bench.add(on=False)
    results = await outcomes(tv.toggle_setting("screen"), tv.switch(None))
    assert (results[0], bench.writes) == (Outcome.SUPERSEDED, ["ka 01 01"])


async def test_power_key_in_a_list_is_not_wanted_before_its_pause_is_over(bench):
    tv, _ = await bench.add()
    keys = start(tv.press([OK, POWER_OFF], delay=2))
    await sleep(1)
    assert await tv.set_volume(20) is Outcome.ACKNOWLEDGED
    assert await tv.act(OK) is Outcome.ACKNOWLEDGED
    await keys
    assert bench.writes == ["mc 01 44", "kf 01 14", "mc 01 44", "mc 01 c5"]


async def test_list_goes_on_after_a_power_key_and_ends_with_its_failure(bench):
    tv, sim = await bench.add(on=False, warm_up=1)
    await tv.press([POWER_ON, OK])
    assert list(sim.keys) == [0x44]
    sim.quirks.ignored = {"mc"}
    assert await outcomes(tv.press([POWER_OFF, OK])) == [PowerError]
    assert bench.writes[-1] == "mc 01 c5"


async def test_toggle_key_asks_the_tv_first(bench):
    tv, _ = await bench.add()
    await tv.act(POWER)
    assert bench.sent[:2] == ["ka 01 ff", "mc 01 08"]


@pytest.mark.parametrize("has_written", [True, False])
async def test_off_key_asks_first_only_after_a_write(bench, has_written):
    tv, _ = await bench.add()
    if has_written:
        await tv.write("osd", False)
    bench.frames.clear()
    await tv.act(POWER_OFF)
    assert bench.sent[0] == ("ka 01 ff" if has_written else "mc 01 c5")


async def test_toggle_that_comes_with_a_power_on_starts_from_that(bench):
    tv, sim = await bench.add(on=False)
    await gather(tv.switch(True, Caller("player")), tv.toggle("remote", lambda: None))
    assert not sim.on


async def test_toggle_by_the_last_poll_follows_the_toggle_that_came_with_it(bench):
    tv, _ = await bench.add()
    off = start(tv.switch(tv.toggled("player")))
    await sleep(0.01)
    assert (tv.snapshot().is_on, tv.toggled("remote")) == (False, False)
    await off


async def test_toggle_by_the_last_poll_stands_while_its_twin_is_open(bench):
    tv, _ = await bench.add()
    toggle = start(tv.toggle("player", lambda: None))
    assert tv.toggled("remote") is False
    await toggle


async def test_second_power_on_does_not_drop_the_keys_that_wait_for_the_warm_up(bench):
    tv, sim = await bench.add(on=False, warm_up=3)
    await tv.switch(True)
    await sleep(1)
    key = start(tv.act(OK))
    await sleep(0.5)
    await gather(tv.switch(True), key)
    assert list(sim.keys) == [0x44]


async def test_power_off_that_was_overruled_is_not_told_that_the_tv_is_off(bench):
    tv, _ = await bench.add(on=False)
    told = []
    caller = Caller(on_found_off=lambda: told.append(None))
    await gather(tv.switch(False, caller), tv.switch(True))
    assert told == []


async def test_each_reason_to_wait_and_a_cancellation_are_logged_once(bench, caplog):
    caplog.set_level(logging.DEBUG, queue.__name__)
    tv, _ = await bench.add(on=False, warm_up=3)
    await tv.switch(True)
    caplog.clear()
    write = start(tv.set_volume(20))
    await sleep(2)
    write.cancel()
    await tv.switch(False)
    assert [x for x in caplog.messages if "call 2" in x or "cancelled" in x] == [
        "TV 1: call 2 (WriteSetting volume) waits: the TV does not take it now",
        "TV 1: call 2 (WriteSetting volume): cancelled",
    ]


async def test_cancelled_call_lets_the_one_behind_it_go(bench):
    tv, _ = await bench.add()
    first = start(tv.press([OK, OK], delay=9))
    second = start(tv.press([OK]))
    await sleep(1)
    first.cancel()
    await bench.until(second.done, 0.2)


async def test_tv_that_was_just_asked_is_not_asked_again_for_a_waiting_write(bench):
    tv, _ = await bench.add(on=False)
    await outcomes(tv.set_volume(20))
    assert bench.sent == ["ka 01 ff"]


async def test_frame_to_all_waits_for_the_write_that_is_under_way(bench):
    tv, sim = await bench.add()
    bench.line.fault = faults.only(b"g", faults.dropped, times=1)
    write = start(tv.write("contrast", 30))
    await sleep(0.1)
    await tv.send_to_all(tv.check_raw("kg", "0a", force=False))
    await write
    assert sim["kg"] == 10


async def test_key_to_all_is_followed_only_by_the_tvs_that_are_on(bench):
    on, _ = await bench.add(refused={"ke"})
    off, _ = await bench.add(set_id=2, on=False, refused={"ke"})
    off.recall(off.remember() | {"assumed": {"mute": False}}, ())
    await on.send_to_all(on.check_raw("mc", "09", force=False))
    assert [tv.snapshot().muted for tv in (on, off)] == [True, False]


async def test_each_key_of_a_list_and_its_hold_add_to_the_time_limit(bench):
    tv, sim = await bench.add(write_time=0.9)
    await tv.press([OK] * 40)
    assert len(sim.keys) == 40
    assert await tv.press([OK] * 4, hold=10) is Outcome.ACKNOWLEDGED


async def test_power_call_that_runs_out_of_time_says_that_power_failed(bench):
    tv, sim = await bench.add(polled=True, on=False)
    sim.mains = False
    assert await outcomes(tv.switch(None)) == [PowerError]


async def test_input_that_waits_to_be_resent_is_dropped_for_a_later_one(bench):
    tv, sim = await bench.add(on=False, warm_up=1, ignores_input_for=1, write_time=0.4)
    await tv.switch(True)
    await tv.select_input("HDMI 2")
    await tv.select_input("HDMI 3")
    await sleep(12)
    assert sim["xb"] == 0x92
    assert "xb 01 91" not in bench.writes[bench.writes.index("xb 01 92") :]


async def test_power_on_to_all_does_not_wait_for_a_write_that_goes_unanswered(bench):
    tv, _ = await bench.add(ignored={"kg"})
    write = start(tv.write("contrast", 30))
    await sleep(0.1)
    await tv.send_to_all(tv.check_raw("ka", "01", force=False))
    assert not write.done()
    assert await outcomes(write) == [NoReplyError]


async def test_toggle_key_is_not_sent_again_if_the_connection_closes_under_it(bench):
    tv, _ = await bench.add()
    write = bench.line.write

    def hang_up_after_a_key(data):
        write(data)
        if data.startswith(b"mc"):
            get_running_loop().call_soon(bench.port.hang_up)

    bench.line.write = hang_up_after_a_key
    await tv.act(POWER)
    assert bench.writes == ["mc 01 08"]
