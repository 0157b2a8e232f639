"""One frame to all TVs, as an entry on each one's queue."""

from asyncio import gather, get_running_loop, sleep

import pytest

from custom_components.lg_rs232.lgtv import (
    ClosedError,
    NoReplyError,
    Outcome,
    RefusedError,
    SetOffError,
    find_key,
)
from custom_components.lg_rs232.lgtv.line.frames import Request
from tests.support.bench import start


def to_all(tv, command, data):
    return tv.send_to_all(tv.check_raw(command, data, force=False))


async def wall(bench, count=3, **each):
    added = [await bench.add(set_id=n, **each) for n in range(1, count + 1)]
    return [tv for tv, _ in added], [sim for _, sim in added]


async def test_broadcast_waits_for_every_warm_up(bench):
    tvs, sims = await wall(bench, on=False, warm_up=3)
    sims[2].quirks.warm_up = 12
    await gather(*(tv.switch(True) for tv in tvs))
    assert await to_all(tvs[0], "kg", "0a") is Outcome.BROADCAST
    await sleep(3)
    assert [sim["kg"] for sim in sims] == [10] * 3
    assert [tv.snapshot().values["contrast"] for tv in tvs] == [10] * 3


async def test_broadcast_waits_for_the_warm_up_that_a_broadcast_began(bench):
    tvs, sims = await wall(bench, on=False, standby="silent", warm_up=12)
    await to_all(tvs[0], "ka", "01")
    await to_all(tvs[0], "xb", "91")
    assert bench.writes == ["ka 00 01", "xb 00 91"]
    assert [sim["xb"] for sim in sims] == [0x91] * 3


async def test_broadcast_waits_for_a_tv_that_is_deaf_after_a_write(bench):
    tvs, sims = await wall(bench, deaf_after={"xb": 4})
    await tvs[1].select_input("HDMI 2")
    await to_all(tvs[0], "km", "01")
    assert [sim["km"] for sim in sims] == [1] * 3


async def test_broadcast_keeps_its_place_among_each_tvs_calls(bench):
    tvs, _ = await wall(bench, write_time=0.2)
    await gather(
        tvs[1].set_volume(1),
        to_all(tvs[0], "kf", "02"),
        to_all(tvs[2], "kf", "03"),
        tvs[1].set_volume(4),
    )
    assert bench.writes == ["kf 02 01", "kf 00 02", "kf 00 03", "kf 02 04"]


async def test_power_on_passes_a_broadcast_that_waits_for_another_tv(bench):
    tvs, sims = await wall(bench, count=2, on=False, warm_up=5)
    await tvs[0].switch(True)
    call = start(to_all(tvs[0], "km", "01"))
    await sleep(2)
    await gather(tvs[1].switch(True), call)
    assert ([sim["km"] for sim in sims], bench.writes.count("km 00 01")) == ([1, 1], 1)


async def test_broadcast_to_gentle_displays_is_prompt(bench):
    tvs, sims = await wall(bench, 6, polled=True, gap=0.19, options={"gentle": True})
    for value in range(10):
        await sleep(0.37)
        began = bench.now
        await to_all(tvs[0], "kg", f"{value:02x}")
        assert bench.now - began < 1.2
        assert {sim["kg"] for sim in sims} == {value}


async def test_broadcast_keeps_and_starts_the_quiet_time(bench):
    tvs, sims = await wall(bench, polled=True, locks_up=True, options={"gentle": True})
    await tvs[1].switch(False)
    await to_all(tvs[0], "ka", "00")
    await sleep(20)
    await to_all(tvs[0], "ka", "01")
    await sleep(20)
    assert [(sim.on, sim.locked_up) for sim in sims] == [(True, False)] * 3


async def test_power_off_to_all_shows_with_no_poll(bench):
    tvs, _ = await wall(bench)
    await to_all(tvs[0], "ka", "00")
    await sleep(1)
    assert [tv.snapshot().is_on for tv in tvs] == [False] * 3


async def test_broadcast_fails_only_if_no_tv_takes_it(bench):
    tvs, sims = await wall(bench, on=False)
    with pytest.raises(SetOffError):
        await to_all(tvs[0], "kg", "0a")
    assert bench.writes == []
    await sleep(1)
    sims[1].switch(True)
    await to_all(tvs[0], "kg", "0a")
    assert sims[1]["kg"] == 10
    with pytest.raises(RefusedError):
        await to_all(tvs[0], "kg", "70")


async def test_broadcast_goes_on_without_a_neighbour_that_reloads(bench):
    tvs, sims = await wall(bench, warm_up=12)
    await tvs[1].switch(False)
    await tvs[1].switch(True)
    call = start(to_all(tvs[0], "kg", "0a"))
    await sleep(1)
    await tvs[1].close()
    await call
    assert (bench.writes[-1], sims[0]["kg"], sims[2]["kg"]) == ("kg 00 0a", 10, 10)


async def test_broadcast_ends_when_its_last_tv_is_closed(bench):
    (tv,), _ = await wall(bench, 1, on=False, warm_up=12)
    await tv.switch(True)
    call = start(to_all(tv, "kg", "0a"))
    await sleep(1)
    await tv.close()
    with pytest.raises(ClosedError):
        await call
    assert bench.writes == ["ka 01 01"]


async def with_one_warming_up(bench, warm_up=15):
    tvs, sims = await wall(bench, 2, polled=True)
    slow, sim = await bench.add(set_id=3, polled=True, on=False, warm_up=warm_up)
    await slow.switch(True)
    bench.frames.clear()
    return [*tvs, slow], [*sims, sim]


async def test_broadcast_that_waits_holds_no_other_call(bench):
    tvs, sims = await with_one_warming_up(bench)
    call = start(to_all(tvs[0], "kg", "0a"))
    await sleep(1)
    began = bench.now
    await gather(tvs[0].set_volume(5), tvs[1].act(find_key("ok")))
    assert bench.now - began < 0.3
    await call
    assert (bench.writes[-1], [sim["kg"] for sim in sims]) == ("kg 00 0a", [10] * 3)


async def test_later_call_for_the_same_thing_is_prompt_and_wins(bench):
    tvs, sims = await with_one_warming_up(bench)
    call = start(to_all(tvs[0], "kf", "0a"))
    await sleep(2)
    began = bench.now
    await tvs[1].set_volume(5)
    assert bench.now - began < 0.5
    await call
    assert [sim["kf"] for sim in sims] == [10, 5, 10]


async def test_later_request_for_power_takes_its_tv_out_of_a_broadcast(bench):
    tvs, sims = await with_one_warming_up(bench)
    call = start(to_all(tvs[0], "ka", "00"))
    await sleep(2)
    await gather(tvs[1].switch(True), call)
    assert ([sim.on for sim in sims], list(sims[1].switched)) == ([0, 1, 0], [])


@pytest.mark.parametrize(("command", "within"), [("ka", 12), ("kg", 22)])
async def test_slow_display_gets_its_own_frame_after_the_others(bench, command, within):
    tvs, sims = await with_one_warming_up(bench, warm_up=38)
    call = start(to_all(tvs[0], command, "00"))
    await sleep(within)
    assert sorted(bench.writes) == [f"{command} 01 00", f"{command} 02 00"]
    await call
    assert (sims[2].on, sims[2]["kg"]) == (
        (False, 85) if command == "ka" else (True, 0)
    )


@pytest.mark.parametrize("command", ["ka", "kg"])
@pytest.mark.parametrize("dead_for", [0, 5, 40])
async def test_dead_display_does_not_keep_a_broadcast_from_the_rest(
    bench, command, dead_for
):
    tvs, sims = await wall(bench, polled=True, on=False)
    await gather(*(tv.switch(True) for tv in tvs))
    await sleep(5)
    sims[1].cut_mains()
    await sleep(dead_for)
    began = bench.now
    await to_all(tvs[0], command, "00")
    assert (bench.writes[-1], bench.now - began < 5) == (f"{command} 00 00", True)


@pytest.mark.parametrize("command", ["ka", "kg"])
async def test_broadcast_that_is_cancelled_after_its_frame_blocks_nothing(
    bench, command
):
    tvs, sims = await wall(bench)
    call = start(to_all(tvs[0], command, "00"))
    await bench.until(lambda: bench.writes, 1)
    call.cancel()
    await sleep(3)
    shown = [(tv.snapshot().is_on, tv.snapshot().values["contrast"]) for tv in tvs]
    assert shown == [(False, 85) if command == "ka" else (True, 0)] * 3
    await gather(*(tv.switch(True) for tv in tvs), *(tv.set_volume(3) for tv in tvs))
    assert [sim["kf"] for sim in sims] == [3] * 3


@pytest.mark.parametrize("command", ["ka", "kg"])
async def test_broadcast_fails_if_the_connection_drops_under_its_frame(bench, command):
    tvs, _ = await wall(bench)
    write = bench.line.write

    def drop(data):
        if data[3:5] == b"00":
            get_running_loop().call_soon(bench.port.hang_up)
        else:
            write(data)

    bench.line.write = drop
    with pytest.raises(NoReplyError):
        await to_all(tvs[0], command, "00")


async def test_broadcast_that_is_cancelled_while_it_waits_for_the_line(bench):
    tvs, _ = await wall(bench, count=2, options={"gentle": True})
    await tvs[0].set_volume(20)
    call = start(to_all(tvs[0], "kg", "0a"))
    await sleep(0.1)
    call.cancel()
    await sleep(5)
    await to_all(tvs[0], "kg", "0b")
    assert bench.writes == ["kf 01 14", "kg 00 0b"]


@pytest.mark.parametrize(
    ("command", "data", "call", "frame"),
    [
        ("kg", "05", lambda tv: tv.send_raw(Request("kg", 1, b"\x06")), "kg 01 06"),
        ("ma", "00 05 10", lambda tv: tv.tune("6"), "ma 01 00 06 10"),
        ("mc", "40", lambda tv: tv.act(find_key("down")), "mc 01 41"),
    ],
)
async def test_any_later_call_of_the_same_command_comes_after_a_broadcast(
    bench, command, data, call, frame
):
    tv, _ = await bench.add()
    slow, _ = await bench.add(set_id=2, on=False, warm_up=8)
    await slow.switch(True)
    await gather(to_all(tv, command, data), call(tv))
    heard = [x for x in bench.writes if x[3:5] in ("00", "01")]
    assert (heard[0][6:], heard[-1]) == (data, frame)
