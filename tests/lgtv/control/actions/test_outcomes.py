"""The seven rules of an action's outcome, each by itself."""

import asyncio
from asyncio import gather, sleep

import pytest

from custom_components.lg_rs232.lgtv import (
    ClosedError,
    NoReplyError,
    Outcome,
    PortError,
    PowerError,
    RefusedError,
    SetOffError,
    find_key,
)
from tests.support.bench import outcomes, start
from tools.simulator import faults

ACKNOWLEDGED = Outcome.ACKNOWLEDGED
SUPERSEDED = Outcome.SUPERSEDED
ALREADY_TRUE = Outcome.ALREADY_TRUE
STANDBYS = pytest.mark.parametrize("standby", ["answers", "refuses", "silent"])
OK = find_key("ok")


def keys(*names):
    return [find_key(name) for name in names]


def raw(tv, command, data):
    return tv.check_raw(command, data, force=False)


# 1. Success needs a reason, and an error comes in time.


async def test_superseded_write_ends_with_the_one_that_took_its_place(bench):
    tv, sim = await bench.add()
    ends = await outcomes(tv.set_volume(10), tv.set_volume(20))
    assert (ends, bench.writes) == ([SUPERSEDED, ACKNOWLEDGED], ["kf 01 14"])
    sim.quirks.refused = {"kf"}
    assert await outcomes(tv.set_volume(1), tv.set_volume(2)) == [RefusedError] * 2


async def test_superseded_power_request_fails_if_the_later_one_does(bench):
    tv, sim = await bench.add(on=False)
    sim.cut_mains()
    assert await outcomes(tv.switch(False), tv.switch(True)) == [PowerError] * 2


async def test_power_requests_of_one_mind_both_end_when_the_tv_is_seen(bench):
    tv, _ = await bench.add(on=False, warm_up=3, acknowledges_when_warm=True)
    first = start(tv.switch(True))
    await sleep(0.1)
    assert await outcomes(first, tv.switch(True)) == [SUPERSEDED, ALREADY_TRUE]


async def test_opposite_power_request_takes_over_at_once(bench):
    tv, _ = await bench.add(ignores_power={0}, refused={"mc"})
    off = start(tv.switch(False))
    await sleep(2)
    began = bench.now
    ends = await outcomes(off, tv.switch(True))
    assert (ends, bench.now - began < 7) == ([SUPERSEDED, ACKNOWLEDGED], True)


async def test_mute_during_a_power_off_that_fails_is_sent(bench):
    tv, sim = await bench.add(ignores_power={0}, refused={"mc"})
    off = start(tv.switch(False))
    await sleep(1)
    assert await outcomes(off, tv.mute(True)) == [PowerError, ACKNOWLEDGED]
    assert sim["ke"] == 0


@pytest.mark.parametrize("warm_up", [12, 38])
async def test_power_off_during_a_warm_up_returns_once_it_is_done(bench, warm_up):
    tv, sim = await bench.add(on=False, standby="silent", warm_up=warm_up)
    await tv.switch(True)
    await tv.switch(False)
    assert not sim.on


async def test_power_off_is_not_done_by_the_silence_of_a_busy_tv(bench):
    tv, sim = await bench.add(standby="silent", deaf_after={"xb": 8})
    await tv.select_input("HDMI 2")
    await tv.switch(False)
    assert not sim.on


async def test_power_off_is_not_done_by_a_late_answer_to_a_query(bench):
    tv, sim = await bench.add(on=False)
    bench.line.fault = faults.only(b"a", faults.delayed(0.5), times=1)
    await tv.poll()
    sim.switch(True)
    sim.quirks.ignores_power, sim.quirks.refused = {0}, {"mc"}
    with pytest.raises(PowerError):
        await tv.switch(False)


async def test_every_call_ends_within_its_limit_however_long_the_queue(bench):
    tv, sim = await bench.add()
    sim.quirks.ignored = {"mc"}
    began = bench.now
    assert set(await outcomes(*(tv.act(OK) for _ in range(20)))) == {NoReplyError}
    assert bench.now - began == pytest.approx(30)
    sent = len(bench.writes)
    await sleep(60)
    assert len(bench.writes) == sent


async def test_long_list_of_keys_gets_the_time_for_its_pauses(bench):
    tv, sim = await bench.add()
    listed = start(tv.press([OK] * 10, delay=10))
    await sleep(1)
    assert await tv.set_volume(20) is ACKNOWLEDGED
    assert (await listed, len(sim.keys)) == (ACKNOWLEDGED, 10)


async def test_waiting_calls_fail_when_the_port_goes(bench):
    tv, _ = await bench.add(on=False, warm_up=12)
    await tv.switch(True)
    call = start(tv.set_volume(20))
    bench.port.unplug()
    began = bench.now
    assert (await outcomes(call), bench.now - began < 1) == ([PortError], True)


@pytest.mark.parametrize(("volume", "step"), [(100, 1), (0, -1)])
async def test_step_at_the_end_of_the_scale_sends_nothing(bench, volume, step):
    tv, sim = await bench.add()
    sim["kf"] = volume
    assert (await tv.step_volume(step), bench.writes) == (ALREADY_TRUE, [])


async def test_steps_that_come_together_each_stop_at_the_end(bench):
    tv, sim = await bench.add()
    sim["kf"] = 99
    await gather(*(tv.step_volume(step) for step in (1, 1, 1, -1, -1)))
    assert bench.writes == ["kf 01 62"]


async def test_silence_counts_only_for_a_tv_that_may_obey_without_answering(bench):
    bench.line.fault = faults.dropped
    tv, _ = await bench.add(options={"blind": True})
    ends = [await tv.switch(True), await tv.set_volume(20), await tv.act(OK)]
    assert ends == [Outcome.ASSUMED] * 3


# 2. A cancelled call has no part in anything.

CALLS = {
    "write": lambda tv: tv.set_volume(90),
    "picture": lambda tv: tv.write("backlight", 5),
    "input": lambda tv: tv.select_input("HDMI 2"),
    "step": lambda tv: tv.step_volume(1),
    "key": lambda tv: tv.act(find_key("pause")),
    "list": lambda tv: tv.press([OK, OK]),
    "tune": lambda tv: tv.tune("5"),
    "raw": lambda tv: tv.send_raw(raw(tv, "kg", "01")),
    "broadcast": lambda tv: tv.send_to_all(raw(tv, "kg", "01")),
    "off": lambda tv: tv.switch(False),
    "toggle": lambda tv: tv.toggle(None, lambda: None),
}


@pytest.mark.parametrize("held_by", ["nothing", "job", "quiet time"])
@pytest.mark.parametrize("kind", CALLS)
async def test_cancelled_call_is_never_sent_and_leaves_no_state(bench, kind, held_by):
    tv, _ = await bench.add(write_time=1, options={"gentle": held_by == "quiet time"})
    before = tv.snapshot()
    holder = None
    if held_by != "nothing":
        holder = start(tv.send_raw(raw(tv, "ka", "01")))
        await sleep(0.1 if held_by == "job" else 2)
    bench.frames.clear()
    call = start(CALLS[kind](tv))
    if holder:
        await sleep(0.3)
    call.cancel()
    await sleep(30)
    assert (bench.writes, tv.snapshot()) == ([], before)


async def test_cancelled_power_on_leaves_the_tv_off(bench):
    tv, _ = await bench.add(options={"gentle": True})
    await tv.switch(False)
    call = start(tv.switch(True))
    await sleep(1)
    call.cancel()
    await sleep(0.1)
    assert tv.snapshot().is_on is False
    await sleep(30)
    assert (bench.writes, tv.snapshot().is_on) == (["ka 01 00"], False)


@pytest.mark.parametrize("when", [0.05, 0.15])
async def test_cancelled_write_replaces_nothing(bench, when):
    tv, _ = await bench.add(options={"gentle": True})
    await tv.act(OK)
    wanted, cancelled = start(tv.set_volume(30)), start(tv.set_volume(90))
    await sleep(when)
    cancelled.cancel()
    assert (await wanted, bench.writes[1:]) == (ACKNOWLEDGED, ["kf 01 1e"])


async def test_cancelled_steps_add_to_no_sum(bench):
    tv, sim = await bench.add(reply_time=0.2)
    calls = [start(tv.step_volume(1)) for _ in range(6)]
    await sleep(0.1)
    for call in calls[:5]:
        call.cancel()
    await calls[5]
    assert sim["kf"] == 13


async def test_cancelled_list_presses_no_further_key(bench):
    tv, sim = await bench.add()
    call = start(tv.press([OK] * 5, delay=1))
    await sleep(1.5)
    call.cancel()
    await sleep(10)
    assert len(sim.keys) == 2


async def test_write_that_nobody_waits_for_is_not_resent(bench):
    tv, sim = await bench.add()
    sim.quirks.ignored = {"kf"}
    call = start(tv.set_volume(20))
    await sleep(0.5)
    call.cancel()
    await sleep(10)
    assert bench.writes == ["kf 01 14"]


async def test_power_on_that_has_gone_out_is_seen_through(bench):
    tv, sim = await bench.add(on=False, standby="silent", power_ons_to_ignore=2)
    call = start(tv.switch(True))
    await sleep(0.5)
    call.cancel()
    await sleep(10)
    assert (sim.on, tv.snapshot().ready) == (True, True)


# 3. A relative change starts from a value that is read for it.


async def test_step_after_keys_starts_from_what_they_did(bench):
    tv, sim = await bench.add()
    down = keys("volume_down") * 10
    await gather(tv.set_volume(40), tv.press(down), tv.step_volume(-1))
    assert sim["kf"] == 29


async def test_step_after_the_own_remote_starts_from_what_that_did(bench):
    tv, sim = await bench.add()
    await tv.set_volume(40)
    sim["kf"] = 30
    await tv.step_volume(-1)
    assert sim["kf"] == 29


async def test_step_that_waited_for_our_own_write_needs_no_read(bench):
    tv, _ = await bench.add()
    await gather(tv.set_volume(40), tv.step_volume(1))
    assert bench.sent == ["kf 01 28", "kf 01 29"]


async def test_step_whose_acknowledgement_is_lost_is_not_taken_twice(bench):
    tv, sim = await bench.add()
    bench.line.fault = faults.only(b"f 01 OK0d", faults.dropped, times=1)
    await tv.step_volume(1)
    assert (sim["kf"], bench.writes) == (13, ["kf 01 0d"] * 2)


async def test_step_waits_for_a_tv_that_is_deaf_after_a_write(bench):
    tv, sim = await bench.add(deaf_after={"xb": 5})
    await tv.select_input("HDMI 2")
    sim["kf"] = 30
    await tv.step_volume(1)
    assert (sim["kf"], list(sim.keys)) == (31, [])


async def test_level_is_read_for_its_change(bench):
    tv, sim = await bench.add()
    sim["mg"] = 30
    assert await tv.read("backlight") == 30
    sim.quirks.refused = {"mg"}
    assert await tv.read("backlight") is None


async def test_toggle_of_a_flag_starts_from_a_read(bench):
    tv, sim = await bench.add()
    sim["km"] = 1
    await tv.toggle_setting("remote_lock")
    assert bench.writes == ["km 01 00"]
    sim.quirks.refused = {"km"}
    with pytest.raises(RefusedError):
        await tv.toggle_setting("remote_lock")
    assert bench.writes == ["km 01 00"]


@STANDBYS
@pytest.mark.parametrize("on", [True, False])
async def test_toggle_of_power_starts_from_a_read(bench, standby, on):
    tv, sim = await bench.add(on=on, standby=standby)
    sim.switch(not on)
    told = []
    await tv.toggle(None, lambda: told.append(True))
    assert (sim.on, bool(told)) == (on, on)


@pytest.mark.parametrize(("callers", "on"), [("ab", False), ("aa", True)])
async def test_toggles_of_two_callers_are_one_and_of_one_caller_two(bench, callers, on):
    tv, sim = await bench.add()
    await gather(*(tv.toggle(caller, lambda: None) for caller in callers))
    assert sim.on == on
    await sleep(10)
    await tv.toggle("b", lambda: None)
    assert sim.on != on


async def test_toggle_by_the_last_poll_still_spares_the_screen(bench):
    tv, sim = await bench.add(on=False)
    on = tv.toggled(None)
    await gather(tv.switch(on), tv.write("screen", False, toggled=True))
    assert (sim.on, sim["kd"]) == (True, 0)


async def test_mute_key_starts_from_a_read_where_there_is_one(bench):
    tv, sim = await bench.add()
    sim["ke"] = 0
    bench.line.fault = faults.only(b"e", faults.replaced_by(b"e 01 NG01x"), times=1)
    assert (await tv.mute(True), list(sim.keys)) == (ALREADY_TRUE, [])


async def test_step_on_a_tv_that_never_answers_goes_by_key(bench):
    bench.line.fault = faults.dropped
    tv, sim = await bench.add(options={"blind": True})
    await tv.set_volume(30)
    sim["kf"] = 10
    await tv.step_volume(1)
    assert (sim["kf"], tv.snapshot().values["volume"]) == (11, 31)


async def test_step_under_a_limit_on_a_tv_that_never_answers_is_a_write(bench):
    bench.line.fault = faults.dropped
    tv, _ = await bench.add(options={"blind": True, "max_volume": 40})
    await tv.set_volume(30)
    await sleep(1)
    await tv.step_volume(1)
    assert bench.writes[-1] == "kf 01 1f"


# 4. The state changes where the acknowledgement arrives.


async def test_state_follows_a_call_that_was_cancelled_after_it_went_out(bench):
    tv, _ = await bench.add(write_time=0.5)
    await tv.select_input("Antenna")
    for call in (tv.tune("7"), tv.set_volume(20), tv.act(find_key("volume_up"))):
        task = start(call)
        await sleep(0.4)
        task.cancel()
        await sleep(2)
    assert (tv.snapshot().channel, tv.snapshot().values["volume"]) == ("7", 20)


async def test_state_does_not_change_before_the_acknowledgement(bench):
    tv, sim = await bench.add(write_time=0.5)
    call = start(tv.set_volume(20))
    await sleep(0.3)
    assert tv.snapshot().values["volume"] == 12
    await call
    sim.quirks.refused = {"mc"}
    await outcomes(tv.act(find_key("pause")))
    sim.quirks.refused = ()
    await tv.act(find_key("play_pause"))
    assert list(sim.keys) == [0xBA]


@pytest.mark.parametrize("how", ["key", "raw", "lost reply", "standby"])
async def test_channel_is_dropped_once_it_may_have_changed(bench, how):
    tv, sim = await bench.add(polled=True)
    await tv.tune("7")
    await sleep(2)
    assert tv.snapshot().channel == "7"
    if how == "key":
        await tv.act(find_key("channel_up"))
    elif how == "raw":
        await tv.send_raw(raw(tv, "ma", "00 08 10"))
    elif how == "lost reply":
        bench.line.fault = faults.only(b"a 01 OK00", faults.dropped, times=1)
        assert await outcomes(tv.tune("8")) == [NoReplyError]
    else:
        await tv.switch(False)
        await tv.switch(True)
    await sleep(5)
    assert (tv.snapshot().input, tv.snapshot().channel, sim.on) == ("Antenna", None, 1)


async def test_pause_and_an_assumed_mute_do_not_outlive_standby(bench):
    tv, sim = await bench.add(polled=True, refused={"ke", "kf"})
    await tv.act(find_key("play_pause"))
    await tv.mute(True)
    assert tv.snapshot().muted is True
    sim.switch(False)
    await sleep(3)
    sim.switch(True)
    await sleep(3)
    await tv.act(find_key("play_pause"))
    assert (list(sim.keys), tv.snapshot().muted) == ([0xBA, 0x09, 0xBA], False)


async def test_play_pause_twice_at_once_pauses_and_plays(bench):
    tv, sim = await bench.add()
    await gather(*(tv.act(key) for key in keys("play_pause") * 2))
    assert list(sim.keys) == [0xBA, 0xB0]


async def test_assumed_mute_follows_keys_however_they_are_sent(bench):
    tv, sim = await bench.add(refused={"ke", "kf"})
    await tv.send_raw(raw(tv, "mc", "09"))
    assert (await tv.mute(True), list(sim.keys)) == (ALREADY_TRUE, [0x09])
    await tv.step_volume(-2)
    assert (tv.snapshot().muted, list(sim.keys)) == (False, [0x09, 0x03, 0x03])


# 5. Settings go out before a power-off.


async def test_only_the_picture_mutes_are_dropped_for_a_power_off(bench):
    tv, _ = await bench.add()
    ends = await outcomes(
        tv.write("screen", False),
        tv.switch(False),
        tv.write("backlight", 5),
        tv.write("remote_lock", True),
        tv.write("video_mute", True),
    )
    assert bench.writes == ["mg 01 05", "km 01 01", "ka 01 00"]
    assert ends == [SUPERSEDED, *[ACKNOWLEDGED] * 3, SUPERSEDED]


async def test_picture_mute_is_sent_if_its_power_off_is_cancelled(bench):
    tv, _ = await bench.add()
    start(tv.set_volume(5))  # The power-off waits for this.
    screen, off = start(tv.write("screen", False)), start(tv.switch(False))
    await sleep(0.02)
    off.cancel()
    assert (await screen, bench.writes) == (ACKNOWLEDGED, ["kf 01 05", "kd 01 01"])


async def test_setting_with_a_power_off_waits_for_the_warm_up(bench):
    tv, sim = await bench.add(on=False, warm_up=12)
    await tv.switch(True)
    await gather(tv.write("remote_lock", True), tv.switch(False))
    assert (sim["km"], sim.on) == (1, False)


async def test_write_from_long_before_does_not_hold_a_power_off(bench):
    tv, sim = await bench.add(on=False, warm_up=12)
    await tv.switch(True)
    write = start(tv.set_volume(20))
    await sleep(1)
    off = start(tv.switch(False))
    await sleep(0.2)
    assert tv.snapshot().is_on is False
    await off
    assert (await outcomes(write), sim.on) == ([SetOffError], False)


async def test_keys_keep_their_side_of_a_power_off(bench):
    tv, _ = await bench.add()
    ends = await outcomes(tv.act(OK), tv.act(OK), tv.switch(False), tv.act(OK))
    assert bench.writes == ["mc 01 44", "mc 01 44", "ka 01 00"]
    assert ends[-1] is SetOffError


async def test_endless_writes_hold_a_power_off_for_a_few_seconds_at_most(bench):
    tv, sim = await bench.add()
    began, calls = bench.now, [start(tv.switch(False))]
    while sim.on:
        calls.append(start(tv.set_volume(20)))
        await sleep(0.02)
    assert bench.now - began == pytest.approx(8.5, abs=0.2)
    await outcomes(*calls)


# 6. A TV that is off.


@STANDBYS
async def test_what_standby_already_is_succeeds_and_sends_nothing(bench, standby):
    tv, _ = await bench.add(on=False, standby=standby)
    began = bench.now
    for call in (
        tv.act(find_key("stop")),
        tv.press(keys("pause")),
        tv.write("screen", False),
        tv.write("video_mute", False),
    ):
        assert await call is ALREADY_TRUE
    assert (bench.writes, bench.now - began < 2) == ([], True)


async def test_all_else_fails_on_a_tv_that_is_off(bench):
    tv, _ = await bench.add(on=False)
    ends = await outcomes(
        tv.act(find_key("play_pause")),
        tv.press(keys("stop", "ok")),
        tv.write("screen", True),
        tv.write("contrast", 85),
        tv.step_volume(1),
        tv.tune("5"),
    )
    assert (set(ends), bench.writes) == ({SetOffError}, [])


async def test_write_beside_a_power_off_is_no_success_in_standby(bench):
    tv, _ = await bench.add()
    await tv.switch(False)
    await sleep(5)
    calls = tv.write("contrast", 85), tv.write("screen", True), tv.switch(False)
    assert (await outcomes(*calls))[:2] == [SetOffError, SetOffError]


async def test_stop_reaches_a_tv_that_came_on_since_the_last_poll(bench):
    tv, sim = await bench.add(on=False)
    sim.switch(True)
    assert (await tv.act(find_key("stop")), list(sim.keys)) == (ACKNOWLEDGED, [0xB1])


@STANDBYS
@pytest.mark.parametrize("pause", [0, 0.1, 1])
@pytest.mark.parametrize("by_key", [True, False])
async def test_keys_from_standby_are_not_saved_up(bench, standby, pause, by_key):
    tv, sim = await bench.add(on=False, standby=standby)
    calls = [start(tv.press([OK])) for _ in range(6)]
    await sleep(pause)
    await (tv.act(find_key("power_on")) if by_key else tv.switch(True))
    await tv.act(find_key("up"))
    assert (set(await outcomes(*calls)), list(sim.keys)) == ({SetOffError}, [0x40])


async def test_key_after_a_power_on_waits_for_the_warm_up(bench):
    tv, sim = await bench.add(on=False, warm_up=12)
    await gather(tv.switch(True), tv.act(OK), tv.switch(True))
    assert list(sim.keys) == [0x44]


async def test_list_that_starts_with_power_waits_for_the_warm_up(bench):
    tv, sim = await bench.add(on=False, standby="silent", warm_up=40)
    await tv.press(keys("power", "ok"))
    assert (list(sim.keys), bench.writes) == ([0x44], ["mc 01 08", "mc 01 44"])


async def test_write_lands_if_the_tv_was_off_unseen_and_a_power_on_follows(bench):
    tv, sim = await bench.add(standby="silent", warm_up=5)
    sim.switch(False)
    write = start(tv.set_volume(20))
    await sleep(0.1)
    await gather(tv.switch(True), write)
    assert sim["kf"] == 20


# 7. What is closed stays closed.


@pytest.mark.parametrize("kind", CALLS)
async def test_closed_tv_takes_no_call(bench, kind):
    tv, _ = await bench.add()
    await bench.add(set_id=2)
    await tv.close()
    await tv.close()
    tv.reread()
    assert await outcomes(CALLS[kind](tv), tv.poll()) == [ClosedError] * 2
    await sleep(10)
    assert bench.sent == []


@pytest.mark.parametrize("on", [True, False])
@pytest.mark.parametrize("after", [0, 0.01, 0.2, 3.2])
async def test_close_ends_every_call_task_and_timer(bench, on, after):
    tv, _ = await bench.add(on=on, warm_up=3, write_time=1)
    others = {x for x in asyncio.all_tasks() if x.get_name() != "lgtv power"}
    tv.reread()
    calls = [start(tv.switch(True)), start(tv.poll())]
    calls += [start(CALLS[x](tv)) for x in ("input", "list", "broadcast", "picture")]
    await sleep(after)
    await tv.close()
    bench.frames.clear()
    began = bench.now
    await outcomes(*calls)
    assert (bench.now - began, asyncio.all_tasks()) == (0, others)
    await sleep(70)
    assert bench.sent == []
