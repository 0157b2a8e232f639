"""Calls by short names, and the situations of a TV that they may meet."""

from asyncio import get_running_loop
from dataclasses import replace
from operator import not_

from custom_components.lg_rs232.lgtv import PROFILES, find_key
from custom_components.lg_rs232.lgtv.catalog import settings as s
from custom_components.lg_rs232.lgtv.control.actions import commands as c
from custom_components.lg_rs232.lgtv.control.actions.entries import Entry
from custom_components.lg_rs232.lgtv.control.actions.order import Situation
from custom_components.lg_rs232.lgtv.control.power.wants import Want
from custom_components.lg_rs232.lgtv.control.terms import Phase
from custom_components.lg_rs232.lgtv.line.broadcast import Broadcast
from custom_components.lg_rs232.lgtv.line.frames import Request

CALLS = {
    "on": c.SwitchPower(on=True),
    "off": c.SwitchPower(on=False),
    "toggle": c.SwitchPower(on=None),
    "volume": c.WriteSetting(s.VOLUME, 1),
    "step": c.StepVolume(1),
    "lock": c.WriteSetting(s.REMOTE_LOCK, value=True),
    "flip": c.ChangeSetting(s.REMOTE_LOCK, not_),
    "input": c.WriteSetting(s.INPUT, "HDMI 2"),
    "tune": c.Tune(PROFILES["eu_2009"].tuner, "5", None),
    "backlight": c.WriteSetting(s.BACKLIGHT, 1),
    "plan's_backlight": c.WriteSetting(s.BACKLIGHT, 1, on_input="HDMI 2"),
    "mode": c.WriteSetting(s.PICTURE_MODE, "mall"),
    "toggled_screen": c.WriteSetting(s.SCREEN, value=True, toggled=True),
    "screen_on": c.WriteSetting(s.SCREEN, value=True),
    "screen_off": c.WriteSetting(s.SCREEN, value=False),
    "screen_flip": c.ChangeSetting(s.SCREEN, not_),
    "video_mute": c.WriteSetting(s.VIDEO_MUTE, value=True),
    "key": c.PressKeys((find_key("ok"),)),
    "stop": c.PressKeys((find_key("stop"),)),
    "list": c.PressKeys((find_key("ok"),), is_list=True),
    "raw": c.SendRaw(Request("kg", 1, b"\x01")),
    "raw_power": c.SendRaw(Request("ka", 1, b"\xff")),
    "audio_out": c.WriteSetting(s.AUDIO_OUT, "off"),
    "low_power": c.WriteSetting(s.LOW_POWER, value=True),
    "energy_saving": c.WriteSetting(s.ENERGY_SAVING, "off"),
}
TO_ALL = {
    "to_all": Request("kf", 0, b"\x01"),
    "audio_to_all": Request("sn", 0, b"\xaa\x01"),
}
ON = Situation(
    now=101,
    phase=Phase.ON,
    takes_writes=True,
    is_waking=False,
    is_absent=False,
    may_be_deaf=False,
    ready_at=0,
    asked_at=0,
    input_in_doubt=False,
    places=(),
)
OFF = replace(ON, phase=Phase.OFF, takes_writes=False)
STARTING = replace(OFF, phase=Phase.STARTING)
WAKING = replace(STARTING, is_waking=True)


def call(name, number, called_at, group):
    if name in TO_ALL:
        command = c.JoinBroadcast(Broadcast(TO_ALL[name], 1))
    else:
        command = CALLS[name]
    is_power = isinstance(command, c.SwitchPower)
    return Entry(
        command=command,
        number=number,
        called_at=called_at,
        due_at=called_at,
        group=group,
        turn=called_at,
        want=Want(number=number, called_at=called_at, on=command.on)
        if is_power
        else None,
        future=get_running_loop().create_future(),
    )


def calls(names, *, apart=0):
    """Return the entries. A bar parts two groups."""
    groups = enumerate(names.split("|"))
    grouped = [(name, group) for group, part in groups for name in part.split()]
    return [call(x, n, 100 + n * apart, group) for n, (x, group) in enumerate(grouped)]
