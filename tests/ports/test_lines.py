"""Ports that go and come back, and ends in mid-exchange."""

import asyncio
import traceback
from unittest.mock import AsyncMock, Mock, patch

import pytest

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.exceptions import ConfigEntryNotReady, HomeAssistantError

from custom_components.lg_rs232.ports.sharing import async_lease
from tests.support.rig import PORT, REMOTE

CONTRAST = "number.lg_tv_contrast"
LOST = f"Lost port {PORT}: [Errno 5] Input/output error"
BACK = f"Port {PORT} is back"


@pytest.mark.parametrize("interval", [1, 300])
async def test_unplugged_adapter_is_unavailable_and_comes_back(rig, interval):
    tv = await rig.add(options={"scan_interval": interval})
    await rig.add(set_id=2)
    states = rig.history()
    rig.port.unplug()
    await rig.until(lambda: rig.state() == rig.state(CONTRAST) == "unavailable", 0.1)
    await rig.wait(100)
    tv["kg"] = 0x0A
    rig.port.plug_in()
    await rig.until(lambda: rig.state(CONTRAST) == "10", 10)
    assert states == ["unavailable", "on"]
    assert rig.log == [LOST, BACK]


@pytest.mark.parametrize(
    "error",
    [FileNotFoundError(2, "No such file"), ConfigEntryNotReady(), TimeoutError()],
)
async def test_port_that_is_not_there_at_start_is_waited_for(rig, error):
    rig.connect()
    rig.port.error = error
    with rig.within(0.3):
        entry = await rig.load()
    assert (entry.state, rig.state()) == (ConfigEntryState.LOADED, "unavailable")
    await rig.wait(100)
    rig.port.plug_in()
    await rig.until(lambda: rig.state(CONTRAST) == "85", 10)
    assert len(rig.log) == 2


async def test_open_that_hangs_is_given_up(rig):
    rig.connect()
    with patch.object(rig.port, "open", asyncio.Event().wait):
        with rig.within(0.3):
            await rig.load()
        await rig.until(lambda: rig.state() == "unavailable", 6)
    await rig.until(lambda: rig.state() == "on", 10)


async def test_rfc2217_bridge_that_never_ends_its_handshake_is_used_without(rig):
    tv = rig.connect(on=False, standby="silent")
    handshake = AsyncMock(side_effect=asyncio.Event().wait)
    rig.ports["socket://bridge:2217"] = rig.port
    with patch.dict(rig.ports, {"rfc2217://bridge:2217": Mock(open=handshake)}):
        await rig.load(device="rfc2217://bridge:2217")
        await rig.wait(100)
        await rig.call("turn_on")
    assert rig.sent[0].startswith(b"\xff\xfc\x2c")
    assert (tv.on, handshake.call_count, rig.log) == (True, 1, [])


async def test_bridge_that_accepts_and_drops_is_lost_once(rig):
    await rig.add()

    async def accept_and_drop():
        reader = asyncio.StreamReader()
        rig.hass.loop.call_later(0.05, reader.feed_eof)
        return reader, Mock(wait_closed=lambda: asyncio.sleep(0))

    states = rig.history()
    with patch.object(rig.port, "open", accept_and_drop):
        rig.port.unplug()
        await rig.wait(60)
    assert (states, rig.log) == (["unavailable"], [LOST])


async def test_forgotten_connection_is_reopened_without_flicker(rig):
    tv = await rig.add(on=False, standby="silent")
    await rig.wait(10)
    states = rig.history()
    rig.port.forget()
    tv.switch(True)
    await rig.until(lambda: rig.state() == "on", 33)
    assert (states, rig.log) == (["on"], [])


@pytest.mark.parametrize("broken", ["read", "write"])
async def test_stream_that_fails_for_ever_is_dropped_at_the_first(rig, broken):
    error, calls = OSError("device reports readiness but returned no data"), []

    def fail(*_):
        calls.append(1)
        raise error

    async def open_broken():
        reader, writer = (
            asyncio.StreamReader(),
            Mock(wait_closed=lambda: asyncio.sleep(0)),
        )
        setattr(reader if broken == "read" else writer, broken, fail)
        return reader, writer

    with patch.object(rig.port, "open", open_broken):
        await rig.load()
        await rig.wait(60)
    assert 0 < len(calls) <= 45
    assert len(traceback.extract_tb(error.__traceback__)) < 10
    if broken == "read":
        assert (rig.state(), len(rig.log)) == ("unavailable", 1)


@pytest.mark.parametrize("actions", ["volume_up volume_up media_pause", "turn_off"])
async def test_actions_under_way_fail_when_the_port_goes(rig, actions):
    await rig.add(reply_time=0.2)
    calls = [rig.start(action) for action in actions.split()]
    await rig.wait(0.01)
    rig.port.unplug()
    with rig.within(2):
        for call in calls:
            with pytest.raises(HomeAssistantError, match="port is lost"):
                await call


@pytest.mark.parametrize("after", [0, 0.005, 0.02, 0.03])
async def test_cancelled_action_leaves_the_line_usable(rig, after):
    tv = await rig.add()
    call = rig.start("set_value", CONTRAST, value=10)
    await rig.wait(after)
    call.cancel()
    with rig.within(0.15):
        await rig.call("set_value", "number.lg_tv_backlight", value=20)
    await rig.wait(1)
    assert (tv["mg"], rig.state(CONTRAST)) == (0x14, str(tv["kg"]))


@pytest.mark.parametrize("how", ["unload", "stop"])
async def test_end_in_mid_exchange_is_prompt_and_frees_the_port(rig, how):
    await rig.add(on=False, warm_up=12, acknowledges_when_warm=True)
    calls = [
        rig.start("turn_on"),
        rig.start("volume_up"),
        rig.start("send_command", REMOTE, command=["ok", "ok"]),
    ]
    await rig.wait(1)
    with rig.within(0.1):
        if how == "unload":
            assert await rig.hass.config_entries.async_unload(rig.entry.entry_id)
        else:
            rig.hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
            await rig.hass.async_block_till_done()
        for call in calls:
            with pytest.raises(HomeAssistantError, match="stopped or reloading"):
                await call
    assert not rig.port.is_open
    assert rig.log == []


@pytest.mark.parametrize("every", [0.25, 1, 3.3, 20])
async def test_bridge_that_keeps_hanging_up_loses_nothing(rig, every):
    tv = await rig.add()
    states = rig.history()

    async def hang_up():
        while True:
            await rig.wait(every)
            rig.port.hang_up()

    bridge = asyncio.create_task(hang_up())
    for level in range(100):
        await rig.wait(0.31)
        await rig.call("volume_set", volume_level=level / 100)
        assert tv["kf"] == level
    bridge.cancel()
    assert (states, rig.log) == ([], [])


async def test_silent_night_reopens_ever_more_rarely_until_power_is_asked_for(rig):
    tv = await rig.add(on=False, standby="silent")
    await rig.wait(3600)
    assert 8 <= rig.port.opens <= 11
    rig.port.forget()
    with rig.within(3):
        await rig.call("turn_on")
    assert (tv.on, rig.log) == (True, [])


async def test_port_is_reopened_under_a_name_that_a_tv_still_has(rig):
    names = "socket://bridge:1", "tcp://bridge:1"
    rig.ports |= dict.fromkeys(names, rig.port)
    for set_id, name in enumerate(names, 1):
        rig.connect(set_id=set_id)
        await rig.load(set_id=set_id, device=name)
    await rig.hass.config_entries.async_remove(rig.entries[0].entry_id)
    del rig.ports[names[0]]
    rig.port.hang_up()
    await rig.wait(20)
    assert rig.state("media_player.lg_tv_2") == "on"


async def test_port_that_a_dialog_has_found_lost_is_logged_once_a_tv_needs_it(rig):
    rig.port.unplug()
    lease = await async_lease(rig.hass, PORT, 9600)
    await rig.wait(0.1)
    assert rig.log == []
    second = await async_lease(rig.hass, PORT, 9600, "an entry")
    assert len(rig.log) == 1
    for each in (lease, second):
        await each.async_release()


async def test_port_that_is_released_during_the_search_for_it_is_opened_anew(rig):
    first = await async_lease(rig.hass, PORT, 9600)

    async def slowly(*_):
        await rig.wait(1)
        return True

    with patch("custom_components.lg_rs232.ports.sharing.async_same_port", slowly):
        second = asyncio.create_task(async_lease(rig.hass, PORT, 9600))
        await rig.wait(0.5)
        await first.async_release()
    assert (await second).port is not first.port
    await second.result().async_release()


async def test_lost_port_is_not_reloaded_because_another_returns(rig):
    await rig.add()
    await rig.load(device="socket://gone:1")
    before = rig.entry.runtime_data
    rig.port.hang_up()
    await rig.wait(10)
    assert rig.entry.runtime_data is before


async def test_adapter_keeps_its_by_id_name_while_no_twin_has_taken_it(rig):
    sharing = "custom_components.lg_rs232.ports.sharing"
    with (
        patch(f"{sharing}.socket_of", return_value="/dev/serial/by-path/usb-1"),
        patch(f"{sharing}.has_strayed", return_value=False),
    ):
        await rig.add()
        await rig.reload()
    assert rig.entry.data["device"] == PORT
