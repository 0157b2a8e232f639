"""Which waiting call goes next, and which it takes along. No TV and no line."""

from dataclasses import replace
from math import inf

import pytest

from custom_components.lg_rs232.lgtv.control.actions.entries import Place, Waiting
from custom_components.lg_rs232.lgtv.control.actions.order import Order, Wait, gives_way
from custom_components.lg_rs232.lgtv.control.terms import Phase
from tests.support.calls import CALLS, OFF, ON, STARTING, WAKING, calls


def order_of(entries, tv=ON):
    waiting = Waiting()
    for entry in entries:
        waiting.add(entry)
    return Order(waiting, tv)


def reasons(entries, tv=ON):
    order = order_of(entries, tv)
    return [(hold := order.hold_on(entry)) and hold.reason for entry in entries]


@pytest.mark.parametrize(
    ("names", "apart", "sources", "superseded"),
    [
        ("volume lock volume", 0, [2], [0]),
        ("volume on volume", 0, [2], [0]),
        ("volume key volume", 0, [0], []),
        ("volume step volume", 0, [0], []),
        ("step lock step volume step", 0, [0, 2], []),
        ("flip flip", 0, [0], []),
        ("input plan's_backlight | input", 0, [2], [0]),
        ("input | backlight | input", 0, [0], []),
        ("backlight | input backlight", 0, [0], []),
        ("backlight | plan's_backlight", 0, [0], []),
        ("screen_on video_mute", 0, [0], [1]),
        ("screen_on video_mute", 0.1, [1], [0]),
        ("screen_off video_mute", 0, [1], [0]),
        ("screen_on screen_off", 0, [1], [0]),
        ("low_power energy_saving", 0, [1], [0]),
    ],
)
async def test_what_the_first_call_takes_along(names, apart, sources, superseded):
    entries = calls(names, apart=apart)
    job = order_of(entries).job_for(entries[0])
    assert [x.number for x in job.sources] == sources
    assert [x.number for x in job.superseded] == superseded


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        ("backlight input", [Wait.FOR_INPUT, None]),
        ("input backlight", [None, Wait.FOR_INPUT]),
        ("backlight | input", [None, Wait.FOR_PICTURE]),
        ("input | backlight", [None, Wait.FOR_INPUT]),
        ("plan's_backlight | input", [None, None]),
        ("plan's_backlight | mode", [None, Wait.FOR_PICTURE]),
        ("screen_on | input", [None, None]),
        ("backlight volume", [None, None]),
        ("lock on", [None, None]),
        ("on key", [None, Wait.FOR_POWER]),
        ("off lock", [Wait.FOR_SETTINGS, None]),
        ("key off", [None, Wait.FOR_KEYS]),
        ("off key", [None, Wait.FOR_POWER]),
        ("screen_on off", [Wait.FOR_POWER_OFF, None]),
        ("screen_on toggle", [Wait.FOR_POWER_OFF, None]),
        ("screen_on on", [None, None]),
        ("list list key", [None, Wait.FOR_LIST, None]),
        ("to_all volume lock", [None, Wait.FOR_BROADCAST, None]),
        ("volume to_all off", [None, None, Wait.FOR_SETTINGS]),
        ("to_all off", [None, None]),
        ("audio_to_all audio_out", [None, Wait.FOR_BROADCAST]),
        ("backlight tune", [Wait.FOR_INPUT, None]),
        ("key list", [None, None]),
        ("on off", [None, None]),
    ],
)
async def test_why_each_call_waits(names, expected):
    assert reasons(calls(names)) == expected


@pytest.mark.parametrize(
    ("names", "is_replaced"),
    [
        ("screen_on off", True),
        ("screen_flip toggle", True),
        ("screen_flip | toggle", False),
        ("toggled_screen on", True),
        ("screen_flip on", False),
        ("screen_on toggle", False),
    ],
)
async def test_power_takes_the_place_of_a_picture_mute(names, is_replaced):
    assert gives_way(*calls(names)) is is_replaced


@pytest.mark.parametrize(
    ("names", "apart", "tv", "is_held"),
    [
        ("lock off", 0, WAKING, True),
        ("lock off", 0.5, WAKING, False),
        ("off lock", 0.5, WAKING, False),
        ("lock | off", 0, WAKING, False),
        ("lock off", 0, STARTING, False),
        ("lock off", 0, OFF, True),
        ("key off", 0, OFF, False),
    ],
)
async def test_what_holds_a_power_off_before_the_tv_is_on(names, apart, tv, is_held):
    order = order_of(calls(names, apart=apart), tv)
    assert (order.hold_on(order.power) is not None) is is_held


@pytest.mark.parametrize("names", ["lock off", "off lock", "key off"])
async def test_nothing_holds_a_power_off_for_long(names):
    order = order_of(calls(names))
    assert order.hold_on(order.power).until == 108.5


@pytest.mark.parametrize(
    ("names", "until"), [("input backlight", inf), ("backlight input", 108.5)]
)
async def test_picture_waits_for_a_later_input_only_for_a_while(names, until):
    entries = calls(names)
    picture = entries[names.split().index("backlight")]
    assert order_of(entries).hold_on(picture).until == until


async def test_power_off_waits_for_an_older_setting_only_on_a_tv_that_is_warm():
    entries = calls("lock off", apart=0.5)
    assert reasons(entries)[1] is Wait.FOR_SETTINGS
    assert reasons(entries, OFF)[1] is None


async def test_key_is_seen_between_two_lists_and_power_has_one_lane():
    entries = calls("list key list on off")
    entries[3].command = CALLS["raw_power"]
    assert [x.number for x in order_of(entries).firsts] == [0, 1, 3]


async def test_job_needs_every_source_until_it_has_sent_and_then_any_call():
    first, second = entries = calls("step step")
    job = order_of(entries).job_for(first)
    second.future.cancel()
    assert not job.is_wanted
    job.mark_sent()
    assert job.is_wanted


async def test_toggle_of_the_screen_gives_way_to_no_key_that_turns_on():
    flip, key = calls("screen_flip on")
    key.command = CALLS["key"]
    assert not gives_way(flip, key)


async def test_key_waits_for_its_pause():
    (entry,) = calls("list")
    entry.due_at = 102
    assert order_of([entry]).hold_on(entry) == (Wait.FOR_PAUSE, 102)


@pytest.mark.parametrize(
    ("tv", "taken"),
    [
        (ON, "on lock key raw raw_power to_all"),
        (replace(ON, may_be_deaf=True), "on lock key raw raw_power"),
        (OFF, "on raw raw_power"),
        (replace(OFF, asked_at=100), "on raw raw_power to_all"),
        (replace(WAKING, asked_at=100), "on raw_power"),
        (replace(OFF, phase=Phase.UNSURE, is_absent=True), "on raw_power to_all"),
    ],
)
async def test_what_a_tv_takes_in_each_phase(tv, taken):
    names = "on lock key raw raw_power to_all"
    entries = zip(names.split(), calls(names), strict=True)
    assert [name for name, x in entries if tv.takes(x)] == taken.split()


async def test_later_calls_wait_for_a_plan_that_has_not_started_but_a_power_on():
    entries = calls("volume key on")
    tv = replace(ON, places=[Place(0.5, 105)])
    assert [order_of([x], tv).hold_on(x) for x in entries] == [
        None,
        (Wait.FOR_PLAN, 105),
        None,
    ]


async def test_only_the_picture_waits_for_an_input_that_is_in_doubt():
    tv = replace(ON, input_in_doubt=True)
    names = ("backlight", "mode", "input", "volume", "key", "off")
    assert [x for x in names if reasons(calls(x), tv)[0]] == ["backlight", "mode"]


async def test_power_is_confirmed_by_a_question_from_just_before_the_call():
    (entry,) = calls("lock")
    found = [
        replace(ON, asked_at=x).is_confirmed_for(entry) for x in (99.9, 99.96, 101)
    ]
    assert found == [False, True, True]


async def test_rules_see_only_the_ends_of_each_lane_and_no_cancelled_call():
    entries = calls("volume key " * 500)
    entries[0].future.cancel()
    assert [x.number for x in order_of(entries).firsts] == [1, 2]


async def test_call_is_named_for_the_log_without_its_value():
    assert [str(x) for x in calls("on off volume key")] == [
        "call 0 (power-on)",
        "call 1 (power-off)",
        "call 2 (WriteSetting volume)",
        "call 3 (PressKeys)",
    ]
