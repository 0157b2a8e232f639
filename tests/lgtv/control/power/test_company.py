"""Power in company: among other calls, and among other TVs."""

from asyncio import gather, sleep

import pytest

from custom_components.lg_rs232.lgtv import (
    Outcome,
    SetOffError,
    SupersededError,
    TooManyCallsError,
    find_key,
)
from tests.support.bench import start
from tools.simulator import faults

IGNORED = ("contrast", "brightness", "color", "treble", "bass", "backlight")


async def test_power_off_passes_writes_that_the_tv_ignores(bench):
    tv, sim = await bench.add(polled=True)
    sim.quirks.ignored = {"kg", "kh", "ki", "kr", "ks", "mg"}
    writes = [start(tv.write(key, 5)) for key in IGNORED]
    began = bench.now
    await tv.switch(False)
    assert (sim.on, bench.now - began < 12) == (False, True)
    await gather(*writes, return_exceptions=True)


async def test_power_off_ends_a_power_on_that_a_write_waits_for(bench):
    tv, _ = await bench.add(polled=True, on=False, wakes_by_port=False)
    calls = [start(tv.switch(True)), start(tv.set_volume(5))]
    await sleep(0.5)
    await gather(
        tv.switch(False), tv.write("remote_lock", True), *calls, return_exceptions=True
    )
    assert bench.writes == ["ka 01 01", "ka 01 00"]


async def test_power_off_that_is_withdrawn_hands_back_to_the_power_on(bench):
    tv, sim = await bench.add(on=False, power_ons_to_ignore=2)
    on = start(tv.switch(True))
    await sleep(0.2)
    start(tv.switch(False)).cancel()
    assert (await on, sim.on, set(bench.writes)) == (
        Outcome.ACKNOWLEDGED,
        True,
        {"ka 01 01"},
    )


async def test_power_key_late_in_a_list_gives_way_to_a_later_request(bench):
    tv, sim = await bench.add()
    keys = start(tv.press([find_key("ok"), find_key("power_off")], delay=2))
    await sleep(1)
    await tv.switch(True)
    assert (await keys, sim.on) == (Outcome.SUPERSEDED, True)


async def test_two_presses_of_the_power_key_at_once_leave_the_tv_as_it_was(bench):
    tv, sim = await bench.add()
    await gather(*(tv.act(find_key("power")) for _ in range(2)))
    assert sim.on


async def test_written_out_command_that_was_replaced_has_no_reply(bench):
    tv, sim = await bench.add()
    raw = start(tv.send_raw(tv.check_raw("ka", "00", force=False)))
    await tv.switch(True)
    with pytest.raises(SupersededError):
        await raw
    assert not sim.switched


async def test_tv_that_acknowledges_the_command_in_vain_gets_the_key(bench):
    tv, sim = await bench.add(polled=True)
    handle = sim.handle
    sim.handle = lambda *x: (0.01, b"a 01 OK00x") if x == ("ka", b"\0") else handle(*x)
    await tv.switch(False)
    await sleep(25)
    assert (sim.on, tv.remember()["lessons"]["power_keys"]) == (False, ["off"])


async def test_power_on_waits_for_a_tv_that_says_on_while_it_shuts_down(bench):
    tv, sim = await bench.add(polled=True)
    switch, sim.switch = sim.switch, lambda _on: None
    await tv.switch(False)
    on = start(tv.switch(True))
    await sleep(3)
    sim.switch = switch
    sim.switch(False)
    await on
    assert (sim.on, bench.writes) == (True, ["ka 01 00", "ka 01 01"])


async def test_tv_that_says_off_as_it_warms_up_stays_on(bench):
    tv, _ = await bench.add(polled=True, on=False, settling=10)
    await tv.switch(True)
    bench.line.fault = faults.only(b"a", faults.replaced_by(b"a 01 OK00x"))
    for _ in range(10):
        await sleep(1)
        assert tv.snapshot().is_on


async def test_busy_tv_gets_two_power_frames_a_second_at_most(bench):
    tv, sim = await bench.add(busy=0)
    sim.quirks.busy = 4
    await tv.switch(False)
    times = [at for at, frame in bench.frames if frame == "ka 01 00"]
    assert min(b - a for a, b in zip(times, times[2:], strict=False)) >= 1


async def test_write_that_meets_standby_is_no_refusal(bench):
    tv, sim = await bench.add()
    sim.switch(False)
    with pytest.raises(SetOffError):
        await tv.select_input("HDMI 2")
    sim.switch(True)
    await tv.poll()
    sim.switch(False)
    write = start(tv.set_volume(20))
    await sleep(0.5)
    await gather(tv.switch(True), write)
    assert sim["kf"] == 20


async def chain(bench, count=16, **each):
    """Return TVs that are on, and known to answer in standby."""
    sims = [bench.connect(set_id=n, **each) for n in range(1, count + 1)]
    tvs = [bench.attach(set_id=n) for n in range(1, count + 1)]
    for tv in tvs:
        tv.recall({"answered": [], "values": {}, "lessons": {"standby": "answers"}}, ())
        bench.keep_polling(tv)
    await sleep(60)
    return tvs, sims


@pytest.mark.parametrize("the_dead", ["rest", "are turned on", "are written to"])
async def test_dead_displays_leave_the_others_their_turn(bench, the_dead):
    tvs, sims = await chain(bench)
    for sim in sims[:8]:
        sim.cut_mains()
    calls = {
        "are turned on": lambda tv: tv.switch(True),
        "are written to": lambda tv: tv.mute(True),
    }
    waiting = [start(calls[the_dead](tv)) for tv in tvs[:8] if the_dead in calls]
    for volume in range(20, 35):
        sims[-1]["kf"] = volume
        await bench.until(lambda v=volume: tvs[-1].snapshot().values["volume"] == v, 6)
    await gather(*waiting, return_exceptions=True)


async def test_displays_that_have_acknowledged_a_power_off_stay_off(bench):
    tvs, sims = await chain(bench)
    for sim in sims:
        sim.quirks.standby = "silent"
    await gather(*(tv.switch(False) for tv in tvs))
    for _ in range(90):
        await sleep(1)
        assert not any(tv.snapshot().is_on for tv in tvs)


async def test_call_past_the_limit_is_refused_at_once_but_power_is_not(bench):
    tv, sim = await bench.add()
    calls = [start(tv.set_volume(n % 50)) for n in range(5000)]
    with pytest.raises(TooManyCallsError):
        await tv.set_volume(99)
    await gather(tv.switch(False), *calls)
    assert (sim["kf"], sim.on) == (49, False)


async def test_own_remote_in_the_quiet_time_is_not_taken_for_disobedience(bench):
    tv, sim = await bench.add(polled=True, options={"gentle": True})
    await tv.switch(False)
    await sleep(3)
    sim.switch(True)
    await sleep(40)
    assert (bench.writes, sim.on, tv.snapshot().is_on) == (["ka 01 00"], True, True)


@pytest.mark.parametrize("route", ["key", "broadcast"])
async def test_poll_that_gives_way_to_a_power_frame_does_not_delay_it(bench, route):
    tvs, sims = await chain(bench, 4)
    for tv in tvs:
        start(tv.poll())
    await sleep(0.01)
    began = bench.now
    if route == "key":
        await gather(*(tv.act(find_key("power_off")) for tv in tvs))
    else:
        await tvs[0].send_to_all(tvs[0].check_raw("ka", "00", force=False))
    assert (any(sim.on for sim in sims), bench.now - began < 1) == (False, True)
