"""Standby, warm-up and shutdown, as real sets do them."""

import asyncio

import pytest

from homeassistant.core import State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.state import async_reproduce_state

from tests.support.rig import PLAYER, REMOTE
from tools.simulator import faults

STANDBYS = ["answers", "refuses", "silent"]
STARTS = [
    {},
    {"warm_up": 12},
    {"warm_up": 12, "acknowledges_when_warm": True},
    {"warm_up": 3, "settling": 6},
    {"warm_up": 12, "power_ons_to_ignore": 2},
    {"warm_up": 24, "reply_time": 0.6},
]


async def add_in_standby(rig, **quirks):
    """Add a set that has been on before, so that it has its entities."""
    tv = await rig.add(**quirks)
    await rig.until(lambda: rig.state("select.lg_tv_ism_method"), 90)
    tv.switch(False)
    await rig.until(lambda: rig.state() == "off", 15)
    await rig.wait(10)
    rig.line.requests.clear()
    return tv


async def test_silent_set_loads_at_once_and_reads_as_off(rig):
    tv = rig.connect(on=False, standby="silent")
    with rig.within(0.3):
        await rig.load()
    await rig.until(lambda: rig.state() == "off", 5)
    await rig.call("turn_on")
    assert tv.on
    assert rig.log == []


@pytest.mark.parametrize("standby", STANDBYS)
async def test_set_switched_by_its_own_remote_is_followed(rig, standby):
    tv = await rig.add(standby=standby)
    tv.switch(False)
    await rig.until(lambda: rig.state() == "off", 5)
    assert rig.state(REMOTE) == "off"
    await rig.wait(100)
    tv.switch(True)
    await rig.until(lambda: rig.state() == "on", 1.2)
    assert rig.log == []


@pytest.mark.parametrize("standby", STANDBYS)
async def test_only_power_is_polled_in_standby(rig, standby):
    await add_in_standby(rig, standby=standby)
    await rig.wait(60)
    assert set(rig.sent) == {b"ka 01 ff\r"}
    assert len(rig.sent) <= 61


@pytest.mark.parametrize("standby", STANDBYS)
async def test_standby_keeps_settings_features_and_sources(rig, standby):
    tv = await rig.add(standby=standby)
    before = rig.attribute("supported_features"), rig.attribute("source_list")
    tv.switch(False)
    await rig.wait(60)
    assert (rig.attribute("supported_features"), rig.attribute("source_list")) == before
    assert rig.state("number.lg_tv_contrast") == "85"
    tv["kg"] = 0x28
    tv.switch(True)
    await rig.until(lambda: rig.state("number.lg_tv_contrast") == "40", 3)


@pytest.mark.parametrize("standby", STANDBYS)
@pytest.mark.parametrize("quirks", STARTS)
async def test_script_works_from_standby_without_delays(rig, standby, quirks):
    tv = await add_in_standby(rig, standby=standby, **quirks)
    states = rig.history()
    await rig.call("turn_on")
    await rig.call("select_source", source="HDMI 2")
    await rig.call("volume_set", volume_level=0.2)
    await rig.wait(40)
    assert (tv.on, tv["xb"], tv["kf"]) == (True, 0x91, 0x14)
    assert states == ["on"]
    assert rig.log == []


@pytest.mark.parametrize("quirks", STARTS)
async def test_scene_works_from_standby_and_sets_the_new_inputs_picture(rig, quirks):
    tv = await add_in_standby(rig, standby="silent", **quirks)
    scene = [
        State("number.lg_tv_contrast", "70"),
        State("select.lg_tv_aspect_ratio", "just_scan"),
        State(PLAYER, "on", {"source": "HDMI 2", "volume_level": 0.2}),
    ]
    await async_reproduce_state(rig.hass, scene)
    assert (tv["xb"], tv["kf"], tv["kg"], tv["kc"]) == (0x91, 0x14, 0x46, 0x09)


@pytest.mark.parametrize("after", [0.03, 0.3, 0.6])
async def test_doubled_acknowledgement_is_not_the_end_of_the_warm_up(rig, after):
    tv = await add_in_standby(rig, standby="silent", warm_up=12)
    rig.line.fault = faults.doubled(after)
    states = rig.history()
    await rig.call("turn_on")
    await rig.call("select_source", source="HDMI 2")
    assert (tv["xb"], states) == (0x91, ["on"])


async def test_own_remote_is_followed_right_after_a_power_on(rig):
    tv = await add_in_standby(rig, standby="silent")
    await rig.call("turn_on")
    await rig.wait(0.5)
    tv.switch(False)
    await rig.until(lambda: rig.state() == "off", 5)


async def test_state_is_on_at_once(rig):
    await add_in_standby(rig, warm_up=12, acknowledges_when_warm=True)
    call = rig.start("turn_on")
    await rig.until(lambda: rig.state() == "on", 0.02)
    await call


@pytest.mark.parametrize("standby", STANDBYS)
@pytest.mark.parametrize("wait_for_each", [True, False])
@pytest.mark.parametrize("requests", ["01", "10", "010", "101", "0101"])
async def test_last_power_request_wins(rig, standby, wait_for_each, requests):
    tv = await rig.add(on=requests[0] == "0", standby=standby, warm_up=12, cool_down=5)
    calls = []
    for request in requests:
        calls.append(rig.start("turn_on" if request == "1" else "turn_off"))
        await (calls[-1] if wait_for_each else rig.wait(0.2))
    await asyncio.gather(*calls)
    await rig.wait(40)
    wanted = requests[-1] == "1"
    assert (tv.on, rig.state()) == (wanted, "on" if wanted else "off")


async def test_power_is_repeated_until_the_set_takes_it(rig):
    tv = await add_in_standby(rig, standby="silent", power_ons_to_ignore=2)
    await rig.call("turn_on")
    await rig.wait(30)
    assert tv.on
    assert rig.writes == [b"ka 01 01\r"] * 3


async def test_needless_power_on_is_no_error(rig):
    await rig.add(refuses_needless_power_on=True)
    states = rig.history()
    with rig.within(0.5):
        await rig.call("turn_on")
    await rig.wait(5)
    assert states == []


@pytest.mark.parametrize("standby", STANDBYS)
async def test_needless_power_off_is_no_error(rig, standby):
    await add_in_standby(rig, standby=standby)
    with rig.within(1):
        await rig.call("turn_off")
    assert rig.state() == "off"


async def test_set_that_never_wakes_is_an_error_and_off_again(rig):
    tv = await add_in_standby(rig)
    tv.cut_mains()
    volume = rig.start("volume_set", volume_level=0.2)
    with rig.within(30):
        with pytest.raises(HomeAssistantError, match="did not switch"):
            await rig.call("turn_on")
        with pytest.raises(HomeAssistantError, match="TV is off"):
            await volume
    assert rig.state() == "off"
    assert set(rig.writes) == {b"ka 01 01\r", b"mc 01 c4\r"}
    assert len(rig.writes) < 10


async def test_set_that_will_not_stop_is_an_error_and_on_again(rig):
    await rig.add(ignores_power={0x00}, refused={"mc"})
    with rig.within(30), pytest.raises(HomeAssistantError, match="did not switch"):
        await rig.call("turn_off")
    assert rig.state() == "on"


@pytest.mark.parametrize("standby", STANDBYS)
async def test_write_to_a_set_that_is_off_fails_after_two_seconds(rig, standby):
    await add_in_standby(rig, standby=standby)
    start = rig.now
    with pytest.raises(HomeAssistantError, match="The TV is off"):
        await rig.call("set_value", "number.lg_tv_contrast", value=10)
    assert rig.now - start == pytest.approx(2, abs=0.1)
    assert rig.writes == []


async def test_write_finds_a_set_that_came_on_between_slow_polls(rig):
    tv = await rig.add(on=False, options={"scan_interval": 300})
    tv.switch(True)
    await rig.call("volume_set", volume_level=0.2)
    assert tv["kf"] == 0x14


async def test_remote_turns_the_set_on_and_off(rig):
    tv = await rig.add(on=False)
    await rig.call("turn_on", REMOTE)
    assert (tv.on, rig.state()) == (True, "on")
    await rig.call("turn_off", REMOTE)
    assert (tv.on, rig.state()) == (False, "off")
