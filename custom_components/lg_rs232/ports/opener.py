"""Open a port as a pair of streams."""

import asyncio
from contextlib import suppress

import serialx

type Streams = tuple[asyncio.StreamReader, asyncio.StreamWriter]

# ser2net 4.3, as in Debian 12, never acknowledges one step of serialx's RFC 2217
# handshake. Frames are plain ASCII, so they pass just as well with the option declined.
HANDSHAKE_TIMEOUT = 2.0
_DECLINE_RFC2217 = b"\xff\xfc\x2c"
# How long to drop the bridge's own greeting, which set-up would take for noise.
GREETING_TIME = 0.2


class Opener:
    """Opens one port, time and again."""

    def __init__(self) -> None:
        """Start by trusting the bridge."""
        self._handshake_hangs = False

    async def open(self, device: str, baud_rate: int) -> Streams:
        """Return the streams, or raise whatever serialx does."""
        scheme, _, address = device.partition("://")
        if scheme != "rfc2217":
            return await _open(device, baud_rate)
        if not self._handshake_hangs:
            with suppress(TimeoutError):
                async with asyncio.timeout(HANDSHAKE_TIMEOUT):
                    return await _open(device, baud_rate)
        # A bridge that is gone may come back as a newer one.
        self._handshake_hangs = False
        streams = await _open_declining(f"socket://{address}", baud_rate)
        self._handshake_hangs = True
        return streams


async def _open(url: str, baud_rate: int) -> Streams:
    return await serialx.open_serial_connection(url=url, baudrate=baud_rate)


async def _open_declining(url: str, baud_rate: int) -> Streams:
    reader, writer = await _open(url, baud_rate)
    try:
        writer.write(_DECLINE_RFC2217)
        with suppress(TimeoutError):
            async with asyncio.timeout(GREETING_TIME):
                await reader.read()
    except BaseException:
        writer.close()
        raise
    return reader, writer
