"""When power is sent again, how often the TV is asked, and when silence is standby."""

from asyncio import all_tasks, gather, sleep

import pytest

from custom_components.lg_rs232.lgtv import (
    NoReplyError,
    Outcome,
    PortError,
    PowerError,
    find_key,
)
from custom_components.lg_rs232.lgtv.control.power.questions import Silence
from custom_components.lg_rs232.lgtv.control.power.wants import Want
from tests.support.bench import start
from tools.simulator import faults


def tries_of(want):
    times = []
    for now in range(45):
        if want.is_due(now):
            want.note_try(now, by_key=False)
            times.append(now)
    return times


def test_tries_come_ever_more_rarely_and_a_key_has_one():
    want = Want(number=1, called_at=0, on=True)
    key = Want(number=1, called_at=0, on=True, frame=find_key("power_on").request(1))
    assert (tries_of(want), tries_of(key)) == (
        [0, 1, 2, 3, 5, 7, 10, 14, 20, 30, 40],
        [0],
    )


def test_acknowledgement_delays_the_next_try():
    want = Want(number=1, called_at=0, on=True)
    want.note_try(0, by_key=False)
    want.note_acknowledged(1)
    assert (want.is_due(5.4), want.is_due(5.5)) == (False, True)


@pytest.mark.parametrize(
    ("misses", "asked_for", "silent_for", "kind", "word"),
    [
        (4, 2.4, 3.5, "", "silent"),
        (3, 9, 9, "", "miss"),
        (4, 2.2, 9, "", "miss"),
        (4, 9, 3.4, "", "miss"),
        (4, 4.4, 9, "first", "miss"),
        (4, 4.5, 9, "first", "silent"),
        (3, 29, 99, "stall", "miss"),
        (4, 29, 99, "stall", "absent"),
        (4, 30, 99, "stall", "silent"),
    ],
)
def test_what_silence_means(misses, asked_for, silent_for, kind, word):
    kinds = {"may_stall": kind == "stall", "is_first": kind == "first"}
    assert Silence(100, misses).word(100 + asked_for, silent_for, **kinds) == word


async def test_key_takes_turns_with_the_command_from_the_fourth_try(bench):
    tv, _ = await bench.add(on=False, wakes_by_port=False)
    with pytest.raises(PowerError):
        await tv.switch(True)
    assert bench.writes == ["ka 01 01"] * 3 + ["mc 01 c4", "ka 01 01"] * 3


async def test_monitor_without_keys_gets_only_the_command(bench):
    tv, _ = await bench.add("pc_monitor", on=False, wakes_by_port=False)
    with pytest.raises(PowerError):
        await tv.switch(True)
    assert set(bench.writes) == {"ka 01 01"}


async def test_tv_that_answers_at_once_is_not_asked_without_a_pause(bench):
    tv, _ = await bench.add(on=False, settling=5)
    await tv.switch(True)
    await sleep(4)
    assert 15 < len(bench.sent) < 50


@pytest.mark.parametrize(("on", "openings"), [(True, 1), (False, 0)])
async def test_only_the_first_lost_power_on_opens_the_connection_anew(
    bench, on, openings
):
    tv, sim = await bench.add(on=not on)
    sim.mains = False
    before = bench.port.opens
    call = start(tv.switch(on))
    await sleep(20)
    assert bench.port.opens - before == openings
    call.cancel()


async def test_key_that_is_acknowledged_but_not_obeyed_is_not_remembered(bench):
    tv, sim = await bench.add(ignores_power={0})
    sim.switch = lambda _on: None
    await tv.switch(False)
    await sleep(40)
    assert (tv.snapshot().is_on, tv.remember()["lessons"]["power_keys"]) == (True, [])


async def test_power_that_a_key_has_switched_is_never_repeated(bench):
    tv, sim = await bench.add(on=False, warm_up=20)
    await tv.act(find_key("power"))
    await sleep(25)
    assert (bench.writes, sim.on, tv.snapshot().ready) == (["mc 01 08"], True, True)


async def test_calls_that_wait_for_a_tv_share_the_probe_that_is_under_way(bench):
    tv, _ = await bench.add(on=False, standby="silent")
    call = start(tv.switch(True))
    await sleep(0.005)
    await tv.poll()
    assert (await call, bench.writes) == (Outcome.ACKNOWLEDGED, ["ka 01 01"])


async def test_power_on_delay_adds_to_the_wait(bench):
    tv, sim = await bench.add("signage_2018", standby="silent", warm_up=30)
    await tv.write("power_on_delay", 50)
    await tv.switch(False)
    await sleep(10)
    await tv.switch(True)
    await tv.set_volume(20)
    assert sim["kf"] == 20


async def test_power_on_that_is_asked_again_gets_new_tries(bench):
    tv, _ = await bench.add(on=False, wakes_by_port=False)
    first = start(tv.switch(True))
    await sleep(15)
    first.cancel()
    await sleep(0.1)
    bench.frames.clear()
    second = start(tv.switch(True))
    await sleep(0.2)
    assert bench.writes == ["ka 01 01"]
    second.cancel()


async def test_power_on_to_all_is_no_acknowledged_one(bench):
    tv, _ = await bench.add(on=False, wakes_by_port=False)
    await tv.send_to_all(tv.check_raw("ka", "01", force=False))
    await sleep(29)
    assert tv.snapshot().is_on is False


async def test_tv_that_goes_silent_after_a_slow_power_off_is_off_at_once(bench):
    tv, sim = await bench.add(polled=True, on=False)
    sim.switch(True)
    await sleep(30)
    sim.quirks.standby = "silent"
    sim.switch, switch = lambda _on: None, sim.switch
    await tv.switch(False)
    await sleep(1)
    switch(False)
    await sleep(8)
    assert tv.report()["power"] == "off"


async def test_lost_port_is_unavailable_however_often_it_is_asked(bench):
    tv, _ = await bench.add(options={"blind": True}, ignores_queries=True)
    await tv.switch(True)
    await sleep(20)
    bench.port.unplug()
    await sleep(1)
    assert (tv.snapshot().available, tv.snapshot().is_on) == (False, True)


async def test_call_for_power_ends_with_the_port(bench):
    tv, _ = await bench.add(on=False, wakes_by_port=False)
    call = start(tv.switch(True))
    await sleep(2.5)
    bench.port.unplug()
    await sleep(0.01)
    assert type(call.exception()) is PortError


async def test_slow_acknowledgement_of_power_is_waited_for(bench):
    tv, _ = await bench.add(write_time=0.3)
    assert await tv.switch(False) is Outcome.ACKNOWLEDGED
    assert bench.sent[0:1] == bench.writes == ["ka 01 00"]


async def test_display_with_a_power_on_delay_need_not_acknowledge(bench):
    tv, sim = await bench.add("signage_2018", standby="silent")
    await tv.write("power_on_delay", 40)
    await tv.switch(False)
    await sleep(10)
    bench.line.fault = faults.only(b"a 01 OK01", faults.dropped, times=1)
    await tv.switch(True)
    await tv.set_volume(20)
    assert sim["kf"] == 20


async def test_only_a_call_that_met_a_wake_up_gets_its_longer_limit(bench):
    tv, _ = await bench.add(on=False, deaf_after={"xb": 1000})
    await tv.switch(True)
    await sleep(15)
    await tv.select_input("HDMI 2")
    began = bench.now
    with pytest.raises(NoReplyError):
        await tv.set_volume(20)
    assert bench.now - began == pytest.approx(30)


async def test_toggle_follows_the_power_that_was_asked_for_before_it(bench):
    tv, sim = await bench.add()
    await gather(tv.switch(False), tv.set_volume(20), tv.toggle(None, lambda: None))
    assert sim.on
    await sleep(10)
    await gather(tv.set_volume(30), tv.toggle(None, lambda: None))
    assert (sim["kf"], sim.on) == (30, False)


async def test_close_ends_the_watch_over_a_warm_up(bench):
    tasks = all_tasks()
    tv, _ = await bench.add(on=False, warm_up=20)
    await tv.switch(True)
    await sleep(0.15)
    await tv.close()
    assert [task.get_name() for task in all_tasks() - tasks] == ["lgtv link"]


async def test_tv_that_was_on_after_a_power_off_is_not_expected_to_go_silent(bench):
    tv, sim = await bench.add(polled=True, on=False)
    await tv.switch(True)
    await sleep(20)
    sim.switch = lambda _on: None
    await tv.switch(False)
    await sleep(40)
    bench.line.stall(10)
    await sleep(9)
    assert tv.snapshot().is_on is True


async def test_power_on_is_repeated_after_its_caller_has_gone(bench):
    tv, sim = await bench.add(on=False, power_ons_to_ignore=2)
    call = start(tv.switch(True))
    await sleep(0.5)
    call.cancel()
    await sleep(5)
    assert sim.on


async def test_silence_from_before_a_lost_port_does_not_count(bench):
    tv, sim = await bench.add(polled=True)
    sim.deaf_until = bench.now + 9
    await sleep(2.5)
    bench.port.unplug()
    await sleep(3)
    bench.port.plug_in()
    while not tv.snapshot().is_on:
        assert tv.snapshot().is_on is None
        await sleep(0.1)
