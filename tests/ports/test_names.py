"""The rules for a port's name, and for an opening that is broken off."""

import asyncio
from unittest.mock import AsyncMock, Mock, patch

import pytest

from custom_components.lg_rs232.ports.adapters import has_strayed
from custom_components.lg_rs232.ports.addresses import async_same_port, clean, describe
from custom_components.lg_rs232.ports.opener import Opener


@pytest.mark.parametrize(
    "typed", ["socket://:4001", "socket://bridge", "/" + "x" * 10**4]
)
def test_name_without_a_host_or_a_port_or_an_end_is_refused(typed):
    with pytest.raises(ValueError):  # noqa: PT011 - it has no message
        clean(typed)


def test_error_without_a_text_is_called_by_its_kind():
    assert describe(TimeoutError(), "/dev/ttyUSB0") == "TimeoutError"


async def test_local_port_is_no_bridge_in_either_order(hass):
    names = "/dev/ttyUSB0", "socket://[::1"
    assert not await async_same_port(hass, *names)
    assert not await async_same_port(hass, *reversed(names))


def test_name_has_not_strayed_from_an_adapter_that_is_unplugged(tmp_path):
    (tmp_path / "by-id").touch()
    names = str(tmp_path / "by-id"), str(tmp_path / "socket")
    assert not has_strayed(*names)
    (tmp_path / "socket").touch()
    assert has_strayed(*names)


async def test_connection_is_closed_if_the_bridge_drops_it_in_its_greeting(clock):
    reader, writer = Mock(read=AsyncMock(side_effect=ConnectionResetError)), Mock()

    async def open_port(*, url, baudrate):
        if url.startswith("rfc2217"):
            await asyncio.Event().wait()
        return reader, writer

    with (
        patch("serialx.open_serial_connection", open_port),
        pytest.raises(ConnectionResetError),
    ):
        await Opener().open("rfc2217://bridge:4001", 9600)
    writer.close.assert_called_once()
