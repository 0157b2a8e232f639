"""Replies that real displays gave, as their owners published them.

With thanks to mvs90/lg_rs232_ip (75UH5F; rebuilt from a list of the data),
JLDFACE/Symcon-LG (55VX1D; serial number replaced), PepperDash/epi-lg-display (110UM5K)
and NorthernMan54/homebridge-lg-rs232-tv (an ATSC TV).
"""

import pytest

from homeassistant.helpers import device_registry as dr

from custom_components.lg_rs232.lgtv.line.frames import Parser, Reply

UH5F = {
    "fv ff": "v 01 OK3735554835462d484ax",
    "fz ff": "z 01 OK041350x",
    "dl ff": "l 01 OK1c2ax",
    "dx ff": "x 01 OK01x",
    "mg ff": "g 01 OK4bx",
    "fg ff": "g 01 OK01x",
    "fj ff": "j 01 OK00x",
    "tr ff": "r 01 OK02x",
    "sv 03 ff": "v 01 OK0300x",
    "sn 0c ff": "n 01 OK0c05x",
}
VX1D = {
    "ka ff": "a 01 OK01x",
    "xb ff": "b 01 OKa0x",
    "kf ff": "f 01 NGffx",
    "dn ff": "n 01 OK25x",
    "sv 02 ff": "v 01 OK0201x",
    "fy ff": "y 01 OK000AAAAAA000x",
    "fz ff": "z 01 OK033070x",
    "dz ff": "z 01 OK000202x",
    "di ff": "i 01 NGffx",
}
UM5K = {"xb 92": "b 01 NG92x", "xb ff": "b 01 OKa6x"}


async def add_display(rig, profile, replies):
    """Add a display that gives these replies, and the simulator's for the rest."""
    tv = rig.connect(profile)
    simulate = tv.handle

    def handle(command, data):
        reply = replies.get(f"{command} {data.hex(' ')}")
        return (0.01, reply.encode()) if reply else simulate(command, data)

    tv.handle = handle
    await rig.load(profile)
    await rig.wait(30)
    registry = dr.async_get(rig.hass)
    return dr.async_entries_for_config_entry(registry, rig.entry.entry_id)[0]


async def test_75uh5f(rig):
    device = await add_display(rig, "signage_2018", UH5F)
    assert (device.model, device.sw_version, rig.state()) == (
        "75UH5F-HJ",
        "04.13.50",
        "on",
    )
    expected = {
        "sensor.lg_tv_hours_of_use": "7210",
        "select.lg_tv_picture_mode": "general",
        "number.lg_tv_backlight": "75",
        "switch.lg_tv_off_without_signal": "on",
        "select.lg_tv_sleep_without_signal": "never",
        "select.lg_tv_power_off_mode": "network_ready",
    }
    assert {entity: rig.state(entity) for entity in expected} == expected


async def test_55vx1d(rig):
    device = await add_display(rig, "signage", VX1D)
    assert (device.serial_number, device.sw_version) == ("000AAAAAA000", "03.30.70")
    assert (rig.attribute("source"), rig.attribute("volume_level")) == ("HDMI 1", None)
    sensors = ("temperature", "signal", "video_wall", "place_in_the_wall")
    states = [rig.state(f"sensor.lg_tv_{name}") for name in sensors]
    assert states == ["37", "present", "off", None]


async def test_110um5k(rig):
    await add_display(rig, "signage_2018", UM5K)
    await rig.call("select_source", source="HDMI 3")
    assert (rig.writes, rig.attribute("source")) == ([b"xb 01 a6\r"], "HDMI 3")


@pytest.mark.parametrize("data", ["1f0011000202"])
def test_atsc_tv(data):
    assert Parser().feed(f"a 00 OK{data}x".encode()) == [Reply("a", 0, True, data)]
