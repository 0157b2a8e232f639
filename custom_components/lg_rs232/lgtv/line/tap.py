"""Take a connection's bytes as they arrive, instead of through its stream.

A stream hands its bytes to a task, which costs one more turn of the event loop for
each reply. Polls bring five replies a second, all day. So the bytes are taken from the
transport. The stream still gets all else, and so still tells of the connection's end.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress


class _Tap(asyncio.Protocol):
    def __init__(
        self, stream: asyncio.BaseProtocol, on_data: Callable[[bytes], None]
    ) -> None:
        self._stream = stream
        self._on_data = on_data

    def data_received(self, data: bytes) -> None:
        self._on_data(data)

    def eof_received(self) -> bool | None:
        assert isinstance(self._stream, asyncio.Protocol)
        return self._stream.eof_received()

    def connection_lost(self, exc: Exception | None) -> None:
        self._stream.connection_lost(exc)


def tap(writer: asyncio.StreamWriter, on_data: Callable[[bytes], None]) -> None:
    """Divert the bytes that arrive. Where that cannot be done, the stream has them."""
    with suppress(AttributeError, NotImplementedError):
        transport = writer.transport
        transport.set_protocol(_Tap(transport.get_protocol(), on_data))
