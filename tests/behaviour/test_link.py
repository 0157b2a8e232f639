"""The link on a real pseudo-terminal and a real socket, in real time."""

import asyncio
from functools import partial

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry
import serial_asyncio
import serialx

from custom_components.lg_rs232.lgtv import Tv
from custom_components.lg_rs232.lgtv.catalog.profiles import PROFILES
from custom_components.lg_rs232.lgtv.line.bus import Bus
from tools.simulator import Line, PtyPort, SimulatedSet, TcpPort, faults

LIBRARIES = pytest.mark.parametrize("library", [serialx, serial_asyncio])


async def until(condition):
    async with asyncio.timeout(30):
        while not condition():  # noqa: ASYNC110
            await asyncio.sleep(0.01)


@pytest.fixture
async def line():
    line = Line(SimulatedSet("eu_2009"))
    yield line
    line.close()


@LIBRARIES
@pytest.mark.parametrize(
    "fault", [None, faults.byte_by_byte, faults.junk_before(b"\xff\0")]
)
async def test_set_is_read_and_written_over_a_terminal(line, library, fault):
    line.fault, port = fault, PtyPort(line)
    bus = Bus(
        partial(library.open_serial_connection, url=port.url, baudrate=9600),
        lambda: None,
    )
    tv = Tv(bus, 1, PROFILES["eu_2009"])
    await tv.poll()
    await tv.set_volume(20)
    await until(lambda: tv.snapshot().values["contrast"] == 85)
    await tv.close()
    await bus.close()
    port.close()
    assert b"kf 01 14\r" in line.requests


@LIBRARIES
async def test_terminal_that_goes_is_opened_again(line, library, tmp_path):
    port = PtyPort(line, tmp_path / "adapter")
    bus = Bus(
        partial(library.open_serial_connection, url=port.url, baudrate=9600),
        lambda: None,
    )
    tv = Tv(bus, 1, PROFILES["eu_2009"])
    await tv.poll()
    port.close()
    await until(lambda: bus.lost)
    port = PtyPort(line, tmp_path / "adapter")
    await until(lambda: not bus.lost)
    await tv.set_volume(20)
    await tv.close()
    await bus.close()
    port.close()
    assert line.sets[0]["kf"] == 0x14


@pytest.mark.usefixtures("integration", "socket_enabled")
async def test_home_assistant_outlives_a_restart_of_a_bridge(hass, line):
    await (port := TcpPort(line)).start()
    data = {"device": port.url, "set_id": 1, "profile": "eu_2009"}
    (entry := MockConfigEntry(domain="lg_rs232", title="TV", data=data)).add_to_hass(
        hass
    )
    await hass.config_entries.async_setup(entry.entry_id)
    await until(lambda: hass.states.is_state("media_player.tv", "on"))
    port.close()
    await until(lambda: hass.states.is_state("media_player.tv", "unavailable"))
    await port.start()
    await until(lambda: hass.states.is_state("media_player.tv", "on"))
    assert await hass.config_entries.async_unload(entry.entry_id)
    port.close()


@pytest.mark.usefixtures("integration")
async def test_real_ports_give_the_right_messages(hass, line, tmp_path):
    port = PtyPort(line)
    (tmp_path / "file").touch()
    _, holder = await serialx.open_serial_connection(url=port.url, baudrate=9600)
    flows = hass.config_entries.flow
    flow_id = (await flows.async_init("lg_rs232", context={"source": "user"}))[
        "flow_id"
    ]
    for device, key in [
        (port.url, "port_busy"),
        (str(tmp_path / "none"), "port_missing"),
        (str(tmp_path), "invalid_port"),
        (str(tmp_path / "file"), "invalid_port"),
        ("ftp://bridge:21", "invalid_port"),
    ]:
        result = await flows.async_configure(flow_id, {"device": device, "set_id": 1})
        assert result["errors"] == {"base": key}, result["description_placeholders"]
    holder.close()
    await holder.wait_closed()
    result = await flows.async_configure(flow_id, {"device": port.url, "set_id": 1})
    assert result["step_id"] == "model"
    port.close()
