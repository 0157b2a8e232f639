"""The clock and timers in a display. Now is Monday 15 June 2026, just after noon."""

import asyncio
from datetime import datetime, time, timedelta

from hypothesis import given, strategies as st
import pytest

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.util import dt as dt_util

from custom_components.lg_rs232.lgtv import DAYS, PROFILES, TIMER_LISTS, Timer
from custom_components.lg_rs232.lgtv.catalog.timers import timer_in
from tests.support.automations import action, run
from tests.support.rig import PLAYER
from tests.support.walls import BAR, ONE, THREE, TWO, add_bar
from tools.simulator import faults

OPENS = {"days": "mon_fri", "at": "07:00"}
CLOSES = {"days": "daily", "at": "19:30"}
FULL = [(code, 8, 0) for code in range(6, 13)]


def now():
    return dt_util.now().replace(tzinfo=None)


async def add(rig, *, on=(), off=(), **quirks):
    tv = await rig.add("signage_2018", **quirks)
    tv.timers.clock = now()
    tv.timers.lists = {"fd": list(on), "fe": list(off)}
    return tv


def schedule(rig, targets=PLAYER, /, **data):
    return rig.call("lg_rs232.set_schedule", targets, **data)


def changes(rig):
    """Return the frames that are neither a query nor the read of a slot."""
    frames = [frame.decode().strip() for frame in rig.sent]
    reads = [x for x in frames if len(x) == 14 and x[6] == "f"]
    return [x for x in frames if x not in reads and (x[-2:] != "ff" or len(x) == 14)]


async def test_display_keeps_the_hours_that_an_automation_gave_it(rig):
    tv = await add(rig)
    closes = {"days": "mon", "at": "12:02"}
    opens = {"days": "mon_fri", "at": "12:04:00"}
    await run(
        rig, action("lg_rs232.set_schedule", PLAYER, turn_on=[opens], turn_off=[closes])
    )
    assert changes(rig) == ["fd 01 03 0c 04", "fe 01 07 0c 02"]
    history = rig.history()
    await rig.wait(300)
    assert (history, tv.on) == (["off", "on"], True)


@pytest.mark.parametrize(
    ("days", "code"),
    [
        *(("daily", 2), ("Mon-Fri", 3), ("mon_sat", 4), ("sat sun", 5), ("sun", 6)),
        *(("mon", 7), ("tue", 8), ("wed", 9), ("thu", 10), ("fri", 11), ("SAT", 12)),
    ],
)
async def test_days_have_the_codes_of_the_manual(rig, days, code):
    await add(rig)
    await schedule(rig, turn_off={"days": days, "at": " 4:37"})
    assert changes(rig) == [f"fe 01 {code:02x} 04 25"]


async def test_only_what_differs_is_written_and_a_list_left_out_stays(rig):
    tv = await add(rig, on=[(2, 8, 0), (3, 7, 0), (3, 7, 0), (1, 9, 0)], off=FULL)
    wanted = [OPENS, {"days": "sat", "at": "09:00"}, OPENS]
    answer = await schedule(rig, turn_on=wanted, respond=True)
    assert answer == {PLAYER: {"applied": ["turn_on"], "failed": {}}}
    assert changes(rig) == [
        "fd 01 0c 09 00",
        *(f"fd 01 e{slot} ff ff" for slot in (2, 3, 3)),
    ]
    assert tv.timers.lists == {"fd": [(12, 9, 0), (3, 7, 0)], "fe": FULL}
    rig.line.requests.clear()
    await schedule(rig, turn_on=wanted)
    assert changes(rig) == []


async def test_full_list_gets_room_first_and_an_empty_list_deletes_one_by_one(rig):
    tv = await add(rig, on=FULL, off=FULL)
    await schedule(rig, turn_on=[OPENS], turn_off=[])
    assert changes(rig)[:2] == ["fd 01 e1 ff ff", "fd 01 03 07 00"]
    assert tv.timers.lists == {"fd": [(3, 7, 0)], "fe": []}
    assert not any(" e0 " in frame for frame in changes(rig))


async def test_timers_beyond_the_seventh_go_as_they_move_up(rig):
    tv = await add(rig, on=[*FULL, (2, 5, 0), (2, 6, 0)])
    tv.timers.room = 16
    await schedule(rig, turn_on=[OPENS])
    assert tv.timers.lists["fd"] == [(3, 7, 0)]


@pytest.mark.parametrize("lost", [b"d 01 OK03", b"d 01 OKe2", b"d 01 OKf1"])
@pytest.mark.parametrize("fault", [faults.dropped, faults.doubled(0.03)])
async def test_lost_or_doubled_reply_repeats_no_change(rig, lost, fault):
    tv = await add(rig, on=[(2, 8, 0), (2, 19, 30)])
    rig.line.fault = faults.only(lost, fault, 1)
    await schedule(rig, turn_on=[OPENS, CLOSES])
    assert changes(rig) == ["fd 01 03 07 00", "fd 01 e2 ff ff"]
    assert tv.timers.lists["fd"] == [(3, 7, 0), (2, 19, 30)]


async def test_failure_says_what_the_display_holds(rig):
    tv = await add(rig, on=[(2, 8, 0)])
    tv.timers.room = 1
    answer = await schedule(rig, turn_on=[OPENS], turn_off=[CLOSES], respond=True)
    assert answer[PLAYER]["applied"] == ["turn_off"]
    assert answer[PLAYER]["failed"]["turn_on"].endswith("now holds: daily 08:00.")
    assert changes(rig) == ["fd 01 03 07 00", "fe 01 02 13 1e"]


async def test_timer_that_has_left_its_slot_is_not_deleted(rig):
    tv = await add(rig, on=[(2, 8, 0)])
    call = asyncio.create_task(schedule(rig, turn_on=[]))
    await rig.until(lambda: b"fd 01 f7 ff ff\r" in rig.sent, 5)
    tv.timers.lists["fd"].insert(0, (5, 9, 0))
    with pytest.raises(HomeAssistantError, match="holds: sat_sun 09:00, daily 08:00"):
        await call
    assert changes(rig) == []


@pytest.mark.parametrize("standby", ["answers", "silent"])
async def test_standby_does_not_pass_for_an_empty_list(rig, standby):
    tv = await add(rig, on=FULL, standby=standby)
    call = asyncio.create_task(schedule(rig, turn_on=[]))
    await rig.until(lambda: b"fd 01 e1 ff ff\r" in rig.sent, 5)
    tv.switch(False)
    with pytest.raises(HomeAssistantError, match="holds is not known"):
        await call


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda tv: setattr(tv.timers, "repeats_slot", False), "form that is not"),
        (lambda tv: tv.timers.lists["fe"].append((0x1F, 7, 0)), "form that is not"),
        (lambda tv: setattr(tv.quirks, "refused", {"fx"}), "valid date and time"),
        (lambda tv: setattr(tv.quirks, "refused", {"fa"}), "valid date and time"),
        (lambda tv: setattr(tv.quirks, "ignored", {"fe"}), "did not answer"),
        (lambda tv: tv.switch(False), "TV is off"),
    ],
)
async def test_display_in_doubt_is_left_as_it_is(rig, spoil, message):
    tv = await add(rig, off=[(2, 20, 0)])
    tv.timers.clock -= timedelta(hours=1)
    spoil(tv)
    await rig.wait(3)
    with pytest.raises(HomeAssistantError, match=message):
        await schedule(rig, turn_on=[OPENS], turn_off=[])
    assert changes(rig) == []


@pytest.mark.parametrize("profile", sorted(set(PROFILES) - {"signage_2018"}))
async def test_every_other_profile_is_refused(rig, profile):
    await rig.add(profile)
    for name, data in (
        ("set_schedule", {"turn_on": [OPENS]}),
        ("get_schedule", {}),
        ("set_clock", {}),
    ):
        with pytest.raises(ServiceValidationError, match="Only signage from 2018"):
            await rig.call(f"lg_rs232.{name}", respond=True, **data)
    assert not {b"fa", b"fx", b"fd", b"fe"} & {frame[:2] for frame in rig.sent}


@pytest.mark.parametrize(
    ("turn_on", "message"),
    [
        (None, "give \\[\\]"),
        ("07:00", "needs"),
        ([{"at": "07:00"}], "needs"),
        ([{**OPENS, "input": "HDMI 1"}], "needs"),
        ([{"days": "once", "at": "07:00"}], "cannot have the days"),
        ([{"days": "daily", "at": 1170}], "in quotes"),
        ([{"days": "daily", "at": "24:00"}], "not a time"),
        ([{"days": "daily", "at": "07:00:30"}], "whole minutes"),
        ([{"days": "daily", "at": f"0{n}:00"} for n in range(8)], "at most 7"),
    ],
)
async def test_bad_list_sends_nothing(rig, turn_on, message):
    await add(rig)
    with pytest.raises(ServiceValidationError, match=message):
        await schedule(rig, turn_off=[CLOSES], turn_on=turn_on)
    with pytest.raises(ServiceValidationError, match="Give timers"):
        await schedule(rig)
    assert changes(rig) == []


@pytest.mark.parametrize(
    ("wrong_by", "commands"), [(50, []), (-70, ["fx"]), (86400, ["fa", "fx"])]
)
async def test_clock_that_is_a_minute_off_is_set_first(rig, wrong_by, commands):
    tv = await add(rig)
    tv.timers.clock += timedelta(seconds=wrong_by)
    answer = await schedule(rig, turn_on=[OPENS], respond=True)
    assert [frame[:2] for frame in changes(rig)] == [*commands, "fd"]
    assert ("clock" in answer[PLAYER]["applied"]) == bool(commands)


async def test_set_clock_writes_the_date_and_then_the_local_time(rig):
    tv = await rig.add("signage_2018")
    await rig.until(lambda: now().time() > time(12, 0, 30), 31)
    await rig.call("lg_rs232.set_clock")
    assert changes(rig) == ["fa 01 10 06 0f", "fx 01 0c 00 1e"]
    assert abs(tv.timers.clock - now()) < timedelta(seconds=2)
    await rig.call("lg_rs232.set_clock")
    assert len(changes(rig)) == 2


async def test_midnight_does_not_fall_between_date_and_time(rig):
    tv = await rig.add("signage_2018")
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    await rig.wait((datetime.combine(now(), time(23, 59, 40)) - now()).total_seconds())
    await rig.reload()
    await rig.until(lambda: now().time() > time(23, 59, 59, 750_000), 30)
    await rig.call("lg_rs232.set_clock")
    assert changes(rig) == ["fa 01 10 06 10", "fx 01 00 00 00"]
    assert abs(tv.timers.clock - now()) < timedelta(seconds=2)


async def test_clock_that_cannot_be_set_gets_no_timers(rig):
    tv = await rig.add("signage_2018")
    tv.timers.automatic_time = True
    with pytest.raises(HomeAssistantError, match="clock reads 2018-01-01 00:00"):
        await schedule(rig, turn_on=[OPENS])
    assert tv.timers.lists["fd"] == []


async def test_schedule_is_read_in_the_form_in_which_it_is_set(rig):
    await add(rig, on=[(3, 7, 0), (6, 4, 37)], off=[(2, 19, 30)])
    answer = (await rig.call("lg_rs232.get_schedule", respond=True))[PLAYER]
    assert answer.pop("clock").startswith("2026-06-15T12:00:0")
    early = {"days": "sun", "at": "04:37"}
    assert answer == {"turn_on": [early, OPENS], "turn_off": [CLOSES]}
    await schedule(rig, **answer)
    assert changes(rig) == []


async def test_list_that_is_switched_off_is_no_success(rig):
    tv = await add(rig)
    tv.readouts |= {"fb": "00", "fc": "01"}
    answer = await schedule(rig, turn_on=[OPENS], turn_off=[CLOSES], respond=True)
    assert "switched off" in answer[PLAYER]["failed"]["turn_on"]
    assert answer[PLAYER]["applied"] == ["turn_off"]
    answer = await rig.call("lg_rs232.get_schedule", respond=True)
    assert answer[PLAYER]["switched_off"] == ["turn_on"]


async def test_dead_or_older_display_costs_the_others_nothing(rig):
    one, two, three = await add_bar(rig)
    await rig.add("signage", 4, title="Bar 4")
    two.cut_mains()
    await rig.wait(40)
    everyone = [*BAR, "media_player.bar_4"]
    with pytest.raises(HomeAssistantError, match=r"2 of 4.*Bar 2: .*Bar 4: Only"):
        await schedule(rig, everyone, turn_on=[OPENS], turn_off=[CLOSES])
    assert (
        one.timers.lists
        == three.timers.lists
        == {"fd": [(3, 7, 0)], "fe": [(2, 19, 30)]}
    )
    answer = await rig.call("lg_rs232.get_schedule", everyone, respond=True)
    assert list(answer) == [ONE, THREE]
    answer = await rig.call("lg_rs232.set_clock", BAR, respond=True)
    assert "not responding" in answer[TWO]["failed"]["clock"]


async def test_two_calls_at_once_add_no_twin_and_wait_for_a_warm_up(rig):
    tv = await add(rig, warm_up=10)
    await rig.call("turn_off")
    await rig.call("turn_on")
    await asyncio.gather(*(schedule(rig, turn_on=[OPENS]) for _ in range(2)))
    assert tv.timers.lists["fd"] == [(3, 7, 0)]


@given(st.sampled_from(DAYS), st.integers(0, 23), st.integers(0, 59))
def test_timer_is_read_as_it_was_written(days, hour, minute):
    timer = Timer(days, time(hour, minute))
    data = TIMER_LISTS["turn_on"].add(1, timer).data
    assert 2 <= data[0] <= 0x0C
    assert timer_in(f"f1{data.hex()}") == timer
