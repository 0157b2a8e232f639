"""Ways to reach a simulated line: in memory, on a pseudo-terminal, or over TCP."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
import errno
import os
from pathlib import Path
import tty

from .line import Line


class _MemoryTransport(asyncio.Transport):
    def __init__(self, line: Line, protocol: asyncio.Protocol) -> None:
        super().__init__()
        self.line: Line | None = line
        self._protocol = protocol
        self._closing = False
        protocol.connection_made(self)
        line.listener = lambda data: self._protocol.data_received(data)

    def get_protocol(self) -> asyncio.Protocol:
        return self._protocol

    def set_protocol(self, protocol: asyncio.BaseProtocol) -> None:
        assert isinstance(protocol, asyncio.Protocol)
        self._protocol = protocol

    def write(self, data: bytes | bytearray | memoryview) -> None:
        if self.line:
            self.line.write(bytes(data))

    def is_closing(self) -> bool:
        return self._closing

    def close(self) -> None:
        self.end(None)

    def detach(self) -> None:
        if self.line:
            self.line.listener, self.line = None, None

    def hang_up(self) -> None:
        self.detach()
        self._protocol.eof_received()

    def end(self, error: Exception | None) -> None:
        if not self._closing:
            self._closing = True
            self.detach()
            self._protocol.connection_lost(error)


class MemoryPort:
    """A port for tests. Like a real one, it can be open only once."""

    def __init__(self, line: Line) -> None:
        """Take the line behind the port."""
        self.line = line
        self.opens = 0
        # Raised by `open`, for as long as it is set.
        self.error: Exception | None = None
        # A bridge that passes nothing, and drops each connection after this long.
        self.drops_after: float | None = None
        self._transport: _MemoryTransport | None = None

    @property
    def is_open(self) -> bool:
        """Tell whether somebody holds the port."""
        return self._transport is not None and not self._transport.is_closing()

    async def open(self) -> tuple[asyncio.StreamReader, asyncio.StreamWriter]:
        """Return streams, as a serial library does."""
        if self.error:
            raise self.error
        if self.is_open:
            raise OSError(errno.EBUSY, "Device or resource busy")
        self.opens += 1
        reader = asyncio.StreamReader()
        protocol = asyncio.StreamReaderProtocol(reader)
        self._transport = _MemoryTransport(self.line, protocol)
        loop = asyncio.get_running_loop()
        if self.drops_after is not None:
            self._transport.detach()
            loop.call_later(self.drops_after, self._transport.hang_up)
        return reader, asyncio.StreamWriter(self._transport, protocol, reader, loop)

    def unplug(self) -> None:
        """Fail the open streams, and every `open` until `plug_in`."""
        self.error = FileNotFoundError(errno.ENOENT, "No such file or directory")
        if self._transport:
            self._transport.end(OSError(errno.EIO, "Input/output error"))

    def plug_in(self) -> None:
        """Let the port be opened again."""
        self.error = None

    def hang_up(self) -> None:
        """Close the connection cleanly from the far end, as a bridge may."""
        if self._transport and self.is_open:
            self._transport.hang_up()

    def forget(self) -> None:
        """Stop passing bytes without closing, as a bridge that lost its state does."""
        if self._transport:
            self._transport.detach()


class PtyPort:
    """A pseudo-terminal, optionally behind a symlink that outlives an unplugging."""

    def __init__(self, line: Line, link: Path | None = None) -> None:
        """Open the terminal."""
        self._line = line
        self._link = link
        # Holding the far end open keeps reads from failing while no client has it.
        self._near, self._far = os.openpty()
        tty.setraw(self._far)
        os.set_blocking(self._near, False)
        self.url = os.ttyname(self._far)
        if link:
            link.symlink_to(self.url)
            self.url = str(link)
        line.listener = self._send
        asyncio.get_running_loop().add_reader(self._near, self._read)

    def close(self) -> None:
        """Take the terminal away, as unplugging an adapter does."""
        self._line.listener = None
        asyncio.get_running_loop().remove_reader(self._near)
        os.close(self._near)
        os.close(self._far)
        if self._link:
            self._link.unlink()

    def _read(self) -> None:
        with suppress(BlockingIOError):
            self._line.write(os.read(self._near, 4096))

    def _send(self, data: bytes) -> None:
        # A line has no flow control: what nobody reads is lost.
        with suppress(BlockingIOError):
            os.write(self._near, data)


class _Client(asyncio.Protocol):
    def __init__(self, line: Line, on_connect: Callable[[asyncio.Transport], None]):
        self._line = line
        self._on_connect = on_connect

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        assert isinstance(transport, asyncio.Transport)
        self._on_connect(transport)

    def data_received(self, data: bytes) -> None:
        self._line.write(data)


class TcpPort:
    """A raw serial bridge on loopback. A new client takes the place of the last."""

    def __init__(self, line: Line) -> None:
        """Take the line behind the bridge."""
        self._line = line
        self._number = 0
        self._server: asyncio.Server | None = None
        self._client: asyncio.Transport | None = None

    @property
    def url(self) -> str:
        """Return the address, once started."""
        return f"socket://127.0.0.1:{self._number}"

    async def start(self) -> None:
        """Listen on a free port, or on the same one as before."""
        self._server = await asyncio.get_running_loop().create_server(
            lambda: _Client(self._line, self._connected), "127.0.0.1", self._number
        )
        self._number = self._server.sockets[0].getsockname()[1]
        self._line.listener = self._send

    def close(self) -> None:
        """Stop listening, and drop the client."""
        for part in (self._server, self._client):
            if part:
                part.close()

    def _connected(self, transport: asyncio.Transport) -> None:
        if self._client:
            self._client.close()
        self._client = transport

    def _send(self, data: bytes) -> None:
        if self._client and not self._client.is_closing():
            self._client.write(data)
