"""When a connection that ends is a lost port, and how often it is opened again."""

from asyncio import create_task, gather, sleep

import pytest

from custom_components.lg_rs232.lgtv.line.exchange import Priority
from custom_components.lg_rs232.lgtv.line.frames import Request
from tools.simulator import faults


async def hang_up(bench, every, times):
    for _ in range(times):
        await sleep(every)
        bench.port.hang_up()


@pytest.mark.parametrize("standby", [None, "silent"])
@pytest.mark.parametrize("after", [0, 0.1, 0.5])
async def test_bridge_that_drops_each_connection_is_lost(bench, after, standby):
    quirks = {"on": False, "standby": standby} if standby else {}
    tv, _ = await bench.add(polled=True, **quirks)
    bench.port.drops_after = after
    bench.port.hang_up()
    await bench.until(lambda: bench.bus.lost, 5)
    await sleep(58)
    assert bench.port.opens <= 30
    assert bench.bus.traffic.counters["port_lost"] == 1
    bench.port.drops_after = None
    await bench.until(lambda: tv.snapshot().available, 10)


async def test_such_a_bridge_is_not_hammered_while_nothing_is_asked(bench):
    await bench.add()
    bench.port.drops_after = 0.1
    bench.port.hang_up()
    await sleep(60)
    assert (20 < bench.port.opens <= 30, bench.bus.lost) == (True, False)


async def test_idle_connection_is_opened_again_as_soon_as_it_is_needed(bench):
    tv, _ = await bench.add()
    await hang_up(bench, 0.2, 4)
    began = bench.now
    await sleep(0.1)
    await tv.set_volume(20)
    assert bench.now - began < 0.2


async def test_bridge_that_holds_for_a_second_is_not_lost_by_a_silent_tv(bench):
    await bench.add(polled=True, on=False, standby="silent")
    await hang_up(bench, 1, 30)
    assert bench.bus.traffic.counters["port_lost"] == 0


async def test_restless_bridge_that_has_passed_replies_outlasts_standby(bench):
    tv, sim = await bench.add(polled=True, standby="silent")
    bridge = create_task(hang_up(bench, 0.25, 200))
    await sleep(10)
    sim.switch(False)
    await sleep(30)
    await tv.switch(True)
    await bridge
    assert bench.bus.traffic.counters["port_lost"] == 0


async def test_lost_port_is_back_with_the_first_reply(bench):
    await bench.add(polled=True)
    bench.port.unplug()
    await sleep(1)
    assert "Input/output" in str(bench.bus.error)
    bench.port.plug_in()
    await bench.until(lambda: not bench.bus.lost, 0.6)


async def test_test_of_a_lost_port_keeps_the_quiet_time(bench):
    tv, sim = await bench.add(locks_up=True, options={"gentle": True})
    await tv.switch(False)
    bench.port.unplug()
    await sleep(1)
    bench.port.plug_in()
    await sleep(10)
    assert (sim.locked_up, bench.bus.lost) == (False, False)


async def test_silent_connection_is_opened_anew_ever_more_rarely(bench):
    _, sim = await bench.add(polled=True, standby="silent")
    for _ in range(2):
        sim.switch(False)
        opens = bench.port.opens
        for wait, count in ((28, 0), (5, 1), (55, 1), (8, 2)):
            await sleep(wait)
            assert bench.port.opens == opens + count
        sim.switch(True)
        await sleep(5)


async def test_bridge_gets_a_moment_to_notice_that_we_have_left(bench):
    await bench.add()
    bench.port.error = OSError("busy")
    bench.bus.link.reopen()
    await sleep(3.5)
    assert not bench.bus.lost
    await sleep(1.5)
    assert bench.bus.lost


async def test_port_that_sleeps_is_silent_and_never_lost(bench):
    bench.open(sleeps=True)
    tv, _ = await bench.add(polled=True)
    bench.port.unplug()
    await bench.until(lambda: tv.snapshot().is_on is False, 5)
    bench.port.plug_in()
    await bench.until(lambda: tv.snapshot().is_on, 3)
    assert bench.bus.traffic.counters["port_lost"] == 0


async def test_port_that_is_not_open_is_not_opened_anew(bench):
    bench.port.unplug()
    await bench.until(lambda: bench.bus.lost, 1)
    bench.bus.link.reopen()
    await sleep(0.1)
    assert bench.bus.lost


async def test_connection_that_carries_replies_is_kept_beside_a_silent_tv(bench):
    await bench.add(polled=True)
    silent = bench.endpoint(2)
    call = create_task(silent.ask(Request("ka", 2, b"\xff"), Priority.POLL, 3))
    await sleep(2)
    bench.line.fault = faults.dropped
    await gather(call, return_exceptions=True)
    await sleep(26.5)
    assert (bench.port.opens, 27 < bench.endpoint().silent_for < 29) == (1, True)


async def test_bridge_that_hangs_up_at_once_is_lost_although_nothing_is_asked(bench):
    bench.port.drops_after = 0.01
    await bench.until(lambda: bench.bus.lost, 1)


async def test_bridge_that_hangs_up_after_each_reply_is_not_lost(bench):
    tv, _ = await bench.add()
    for volume in range(10):
        await tv.set_volume(volume)
        bench.port.hang_up()
    assert bench.bus.traffic.counters["port_lost"] == 0


async def test_idle_drops_are_counted_anew_after_a_good_connection(bench):
    await bench.add()
    for _ in range(3):
        await hang_up(bench, 0.2, 3)
        await sleep(0.05)
        assert bench.port.is_open
        await sleep(5)


async def test_lost_port_is_never_tested_with_a_write(bench):
    bench.connect()
    tv = bench.attach()
    await tv.send_raw(tv.check_raw("mc", "44", force=False))
    bench.port.unplug()
    await sleep(1)
    bench.port.plug_in()
    await sleep(5)
    assert (bench.writes, bench.bus.lost) == (["mc 01 44"], False)


async def test_lost_port_is_tested_with_the_last_poll_that_was_answered(bench):
    tv, _ = await bench.add(refused={"kt"})
    await tv.poll()
    await tv.idle()
    await tv.set_volume(20)
    tv.reread("kt")
    await bench.until(lambda: bench.sent[-1] == "kt 01 ff", 1)
    await sleep(0.035)
    bench.port.unplug()
    bench.frames.clear()
    await sleep(1)
    bench.port.plug_in()
    await sleep(2)
    assert bench.sent[0].endswith(" ff")
    assert bench.sent[0] != "kt 01 ff"


@pytest.mark.parametrize(("misses", "reopens"), [(1, False), (2, True)])
async def test_forgetful_port_is_opened_anew_at_the_second_miss(bench, misses, reopens):
    link = bench.open(forgetful=True).link
    await sleep(5)
    assert link.note_silent_tv(1, misses, may_stall=False) is reopens
    await sleep(1)
    assert bench.port.opens == 1 + reopens


async def test_lost_power_on_leaves_a_connection_that_has_just_answered(bench):
    await bench.add(polled=True)
    bench.endpoint().note_lost_power_on()
    await sleep(1)
    assert bench.port.opens == 1


async def test_silence_counts_from_the_first_request_that_met_it(bench):
    link = bench.bus.link
    for _ in range(32):
        await sleep(1)
        link.note_unanswered(bench.now)
    assert bench.port.opens == 2


async def test_request_from_before_the_last_bytes_starts_no_silence(bench):
    tv, _ = await bench.add()
    sent_at = bench.now
    await tv.set_volume(20)
    bench.bus.link.note_unanswered(sent_at)
    await sleep(40)
    assert bench.port.opens == 1


async def test_port_is_free_when_the_bus_has_closed(bench):
    bus = bench.bus
    await sleep(1)
    await bus.close()
    assert not bench.port.is_open
