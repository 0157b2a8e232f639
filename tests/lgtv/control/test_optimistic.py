"""A TV that may obey without answering, or that says "off" while it is on."""

from asyncio import sleep

import pytest

from custom_components.lg_rs232.lgtv import (
    Outcome,
    PowerError,
    RefusedError,
    SetOffError,
    find_key,
)
from custom_components.lg_rs232.lgtv.catalog import settings as s
from custom_components.lg_rs232.lgtv.control.optimistic import OptimisticState
from custom_components.lg_rs232.lgtv.control.state.records import Origin
from custom_components.lg_rs232.lgtv.control.terms import Phase
from tests.support.bench import start
from tools.simulator import faults

BLIND = {"blind": True}


@pytest.fixture
async def one_way(bench):
    """Return a TV with no return wire, which is on and taken to be."""
    bench.line.fault = faults.dropped
    tv, sim = await bench.add(polled=True, options=BLIND, warm_up=5)
    await tv.switch(True)
    await sleep(20)
    bench.frames.clear()
    return tv, sim


async def test_flag_of_unknown_value_is_toggled_on_and_then_off(bench, one_way):
    tv, _ = one_way
    for _ in range(2):
        assert await tv.toggle_setting("remote_lock") is Outcome.ASSUMED
    assert bench.writes == ["km 01 01", "km 01 00"]


async def test_flag_that_an_ordinary_tv_does_not_tell_is_not_toggled(bench):
    tv, _ = await bench.add(refused={"km"})
    with pytest.raises(RefusedError):
        await tv.toggle_setting("remote_lock")
    assert bench.writes == []


async def test_key_waits_for_the_warm_up_and_a_write_is_repeated_in_it(bench, one_way):
    tv, sim = one_way
    await tv.switch(False)
    await sleep(1)
    assert await tv.switch(True) is Outcome.ASSUMED
    await tv.act(find_key("ok"))
    assert list(sim.keys) == [0x44]
    await tv.switch(False)
    await tv.switch(True)
    await tv.set_volume(20)
    assert sim["kf"] == 20


async def test_write_is_tried_once_while_off_is_only_assumed(bench, one_way):
    tv, sim = one_way
    await tv.switch(False)
    sim.switch(True)
    await sleep(10)
    assert await tv.set_volume(20) is Outcome.ASSUMED
    assert (bench.writes.count("kf 01 14"), tv.snapshot().is_on) == (1, False)


async def test_assumed_volume_and_mute_follow_the_keys(one_way):
    tv, _ = one_way
    await tv.set_volume(99)
    await tv.mute(True)
    for name, volume in (("volume_up", 100), ("volume_up", 100), ("volume_down", 99)):
        await tv.act(find_key(name))
        assert (tv.snapshot().values["volume"], tv.snapshot().muted) == (volume, False)
    await tv.act(find_key("mute"))
    assert tv.snapshot().muted is True


async def test_acknowledged_write_shows_that_the_tv_is_on(bench):
    tv, _ = await bench.add(polled=True, options=BLIND, ignores_queries=True)
    assert await tv.set_volume(20) is Outcome.ACKNOWLEDGED
    assert (tv.snapshot().is_on, tv.snapshot().assumed) == (True, True)


async def test_tv_that_answers_for_its_power_is_not_assumed(bench):
    tv, _ = await bench.add(polled=True, options=BLIND)
    await tv.switch(False)
    assert tv.snapshot().assumed is False
    with pytest.raises(SetOffError):
        await tv.set_volume(20)


async def test_tv_that_says_off_is_off_only_once_all_else_has_gone(bench):
    tv, sim = await bench.add(polled=True, options=BLIND, says_off_when_on=True)
    for _ in range(8):
        bench.line.fault = faults.only(b"b", faults.dropped, times=1)
        for _ in range(30):
            await sleep(0.1)
            assert tv.snapshot().is_on
    sim.switch(False)
    await bench.until(lambda: tv.snapshot().is_on is False, 10)
    sim.switch(True)
    await bench.until(lambda: tv.snapshot().is_on, 10)


async def test_tv_that_says_off_is_on_while_it_is_busy(bench):
    tv, _ = await bench.add(
        polled=True, options=BLIND, says_off_when_on=True, deaf_after={"xb": 8}
    )
    await tv.select_input("HDMI 2")
    for _ in range(15):
        await sleep(1)
        assert tv.snapshot().is_on


async def test_answers_do_not_end_a_power_off_that_the_tv_has_ignored(bench):
    tv, sim = await bench.add(options=BLIND, says_off_when_on=True)
    sim.quirks.ignores_power = {0}
    call = start(tv.switch(False))
    await sleep(2)
    assert (call.done(), "kf 01 ff" in bench.sent) == (False, False)
    assert await call is Outcome.ASSUMED


async def test_tv_that_answers_for_its_power_gets_no_power_for_granted(bench):
    tv, sim = await bench.add(options=BLIND)
    sim.quirks.ignored = {"mc"}
    sim.quirks.ignores_power = {0}
    with pytest.raises(PowerError):
        await tv.switch(False)


@pytest.fixture
async def state(clock):
    state = OptimisticState([s.VOLUME, s.MUTE, s.OSD, s.FAN], lambda: None)
    state.enter(Phase.ON, is_assumed=True)
    return state


async def test_read_out_is_offered_only_once_it_is_told(state):
    assert (state.offers(s.OSD), state.offers(s.FAN)) == (True, False)
    state.note_read(s.FAN, "01")
    assert state.offers(s.FAN)


async def test_only_what_was_never_told_is_not_asked_while_power_is_assumed(state):
    state.note_read(s.VOLUME, "01")
    assert [state.is_vain_to_ask(x) for x in (s.VOLUME, s.OSD)] == [False, True]
    state.enter(Phase.ON, is_assumed=False)
    assert not state.is_vain_to_ask(s.OSD)


async def test_only_a_flag_other_than_mute_is_guessed_to_be_off(state):
    assert [state.guess(x) for x in (s.OSD, s.MUTE, s.VOLUME)] == [False, None, None]


@pytest.mark.parametrize(
    ("phase", "is_assumed", "is_kept"),
    [(Phase.ON, True, True), (Phase.ON, False, False), (Phase.UNKNOWN, True, False)],
)
async def test_power_is_kept_only_if_it_is_assumed(state, phase, is_assumed, is_kept):
    state.enter(phase, is_assumed=is_assumed)
    assert ("power" in state.assumptions()) is is_kept


async def test_only_values_that_no_query_brings_are_kept_as_assumed(state):
    state.note_read(s.VOLUME, "01")
    state.note_written(s.OSD, "01", Origin.ASSUMED)
    assumed = state.assumptions()
    assert assumed["values"] == {"kl": "01"}
    state.recall({}, state.quirks, assumed, was_on=True)
    assert state[s.OSD].ignored


async def test_write_that_meets_silence_is_marked_as_assumed(one_way):
    tv, _ = one_way
    await tv.set_volume(20)
    assert tv.report()["commands"]["kf"]["origin"] == "assumed"
