"""Which waiting call goes next, and which it takes along. No TV and no line."""

from asyncio import get_running_loop
from dataclasses import replace

import pytest

from custom_components.lg_rs232.lgtv import find_key
from custom_components.lg_rs232.lgtv.catalog import settings as s
from custom_components.lg_rs232.lgtv.control.actions import commands as c
from custom_components.lg_rs232.lgtv.control.actions.entries import Entry
from custom_components.lg_rs232.lgtv.control.actions.order import (
    Order,
    Situation,
    is_confirmed,
)
from custom_components.lg_rs232.lgtv.control.power.phases import Phase
from custom_components.lg_rs232.lgtv.line.broadcast import Broadcast
from custom_components.lg_rs232.lgtv.line.frames import Request

CALLS = {
    "on": c.SwitchPower(on=True),
    "off": c.SwitchPower(on=False),
    "toggled_on": c.SwitchPower(on=True, toggled=True),
    "toggle": c.TogglePower(None, print),
    "volume": c.WriteSetting(s.VOLUME, 1),
    "step": c.StepVolume(1),
    "lock": c.WriteSetting(s.REMOTE_LOCK, value=True),
    "flip": c.ToggleSetting(s.REMOTE_LOCK),
    "input": c.WriteSetting(s.INPUT, "HDMI 2"),
    "backlight": c.WriteSetting(s.BACKLIGHT, 1),
    "screen_on": c.WriteSetting(s.SCREEN, value=True),
    "screen_off": c.WriteSetting(s.SCREEN, value=False),
    "screen_flip": c.ToggleSetting(s.SCREEN),
    "video_mute": c.WriteSetting(s.VIDEO_MUTE, value=True),
    "key": c.PressKeys((find_key("ok"),)),
    "power_key": c.PressKeys((find_key("power"),)),
    "list": c.PressKeys((find_key("ok"),), is_list=True),
    "raw": c.SendRaw(Request("kg", 1, b"\x01")),
    "raw_power": c.SendRaw(Request("ka", 1, b"\xff")),
    "to_all": c.JoinBroadcast(Broadcast(Request("kg", 0, b"\x01"), 1, None)),
}
ON = Situation(
    now=101,
    phase=Phase.ON,
    takes_writes=True,
    phase_since=0,
    probed_at=0,
    exchange_time=0.04,
    input_in_doubt=False,
    ended_at={},
)
OFF = replace(ON, phase=Phase.OFF, takes_writes=False)
WAKING = replace(ON, phase=Phase.WAKING, takes_writes=False)


def calls(names, *, apart=0, in_company=False):
    return [
        Entry(
            command=CALLS[name],
            number=number,
            called_at=100 + number * apart,
            due_at=100 + number * apart,
            in_company=in_company,
            future=get_running_loop().create_future(),
        )
        for number, name in enumerate(names.split())
    ]


def numbers(job):
    """Return the calls that a job carries out, and those that it supersedes."""
    return job and ([x.number for x in job.sources], [x.number for x in job.superseded])


@pytest.mark.parametrize(
    ("names", "job"),
    [
        ("volume lock volume", ([2], [0])),
        ("volume on volume", ([2], [0])),
        ("volume key volume", ([0], [])),
        ("volume step volume", ([0], [])),
        ("step lock step volume step", ([0, 2], [])),
        ("flip flip", ([0], [])),
        ("backlight input", ([1], [])),
        ("backlight volume", ([0], [])),
        ("screen_on video_mute", ([0], [1])),
        ("screen_off video_mute", ([1], [0])),
        ("screen_on screen_off", ([1], [0])),
        ("off lock", ([1], [])),
        ("off key", None),
        ("screen_on off", None),
        ("screen_on toggle", None),
        ("screen_on on", ([0], [])),
    ],
)
async def test_next_job(names, job):
    assert numbers(Order(calls(names), ON).next_job()) == job


async def test_picture_mutes_that_came_apart_go_by_the_last():
    entries = calls("screen_on video_mute", apart=0.1)
    assert numbers(Order(entries, ON).next_job()) == ([1], [0])


@pytest.mark.parametrize(
    ("names", "job"),
    [
        ("on off", ([1], [0])),
        ("toggle off on", ([2], [0, 1])),
        ("lock on", ([1], [])),
        ("off lock", None),
        ("key off", None),
        ("off key", ([0], [])),
        ("screen_on off", ([1], [0])),
        ("screen_flip toggled_on", ([1], [0])),
        ("screen_flip on", ([1], [])),
        ("screen_on toggled_on", ([1], [])),
    ],
)
async def test_next_power_job(names, job):
    assert numbers(Order(calls(names), ON).next_power_job()) == job


@pytest.mark.parametrize(
    ("names", "apart", "is_held"),
    [("lock off", 0, True), ("lock off", 0.5, False), ("off lock", 0.5, True)],
)
async def test_settings_hold_a_power_off_during_a_warm_up(names, apart, is_held):
    job = Order(calls(names, apart=apart), WAKING).next_power_job()
    assert (job is None) is is_held


async def test_list_of_keys_waits_for_the_pauses_of_another_but_a_key_does_not():
    for names, job in (("list list", None), ("list key", ([1], []))):
        first, second = calls(names)
        first.due_at = 102
        order = Order([first, second], ON)
        assert (numbers(order.next_job()), order.next_start()) == (job, 102)


@pytest.mark.parametrize(
    ("tv", "taken"),
    [
        (ON, "on lock key power_key raw raw_power to_all"),
        (OFF, "on power_key raw raw_power"),
        (replace(OFF, probed_at=100), "on power_key raw raw_power to_all"),
        (replace(WAKING, probed_at=100), "on power_key raw_power"),
    ],
)
async def test_what_a_tv_takes_in_each_phase(tv, taken):
    names = "on toggle lock key power_key raw raw_power to_all"
    entries = zip(names.split(), calls(names), strict=True)
    assert [name for name, x in entries if Order([], tv).tv_takes(x)] == taken.split()


@pytest.mark.parametrize(
    ("name", "in_company", "changes", "start"),
    [
        ("backlight", False, {}, 100.01),
        ("backlight", False, {"exchange_time": 1}, 100.05),
        ("off", False, {}, 100.0005),
        ("backlight", True, {}, 100.05),
        ("backlight", True, {"phase_since": 102}, 102.05),
        ("backlight", True, {"ended_at": {None: 103}}, 103.05),
        ("backlight", True, {"ended_at": {s.INPUT.stage: 103}}, 103.05),
        ("backlight", True, {"ended_at": {s.BACKLIGHT.stage: 103}}, 100.05),
        ("backlight", True, {"ended_at": {None: 200}}, 110),
        ("backlight", True, {"input_in_doubt": True}, 110),
        ("off", True, {"input_in_doubt": True}, 100.05),
        ("off", True, {"phase_since": 102, "takes_writes": False}, 100.05),
        ("input", True, {}, None),
        ("volume", True, {}, None),
    ],
)
async def test_how_long_a_call_waits_for_others(name, in_company, changes, start):
    order = Order(calls(name, in_company=in_company), replace(ON, now=100, **changes))
    assert order.next_start() == pytest.approx(start)


async def test_power_is_confirmed_by_a_probe_from_just_before_the_call():
    (entry,) = calls("lock")
    found = [is_confirmed(entry, replace(ON, probed_at=x)) for x in (99.9, 99.96, 101)]
    assert found == [False, True, True]


async def test_call_is_named_for_the_log_without_its_value():
    assert [str(x) for x in calls("on off volume key")] == [
        "call 0 (power-on)",
        "call 1 (power-off)",
        "call 2 (WriteSetting volume)",
        "call 3 (PressKeys)",
    ]
