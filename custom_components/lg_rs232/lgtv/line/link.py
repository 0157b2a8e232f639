"""Keep one connection open: read it, notice its loss, and open it again."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress

from ..errors import PortError

type Opener = Callable[[], Awaitable[tuple[asyncio.StreamReader, asyncio.StreamWriter]]]

# These three together bring a port back within 10 s of its return.
OPEN_TIMEOUT = 5.0
RETRY_DELAY = 1.5
# ser2net accepts a connection and then drops it if its own port is missing or busy.
PROVING_TIME = 1.0

# A bridge that has forgotten the connection looks just like a set in standby.
SILENCE_LIMIT = 30.0
# A bridge for one client may take a moment to notice that the last one has left.
REOPEN_GRACE = 4.0
CLOSE_TIMEOUT = 1.0


class Link:
    """A connection that mends itself."""

    def __init__(
        self,
        opener: Opener,
        on_data: Callable[[bytes], None],
        on_change: Callable[[], None],
    ) -> None:
        """Start to open the port. `on_change` follows `error` and `writable`."""
        self.error: Exception | None = None
        self.opens = 0
        self._opener = opener
        self._on_data = on_data
        self._on_change = on_change
        self._loop = asyncio.get_running_loop()
        self._streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None
        self._silence = asyncio.timeout(None)
        self._grace_ends = 0.0
        self._task = self._loop.create_task(self._run(), name="lgtv link")

    @property
    def writable(self) -> bool:
        """Tell whether a frame can be sent now."""
        return self._streams is not None and self.error is None

    def write(self, data: bytes) -> None:
        """Send bytes. A failure shows as the loss of the port."""
        assert self._streams is not None
        reader, writer = self._streams
        if self._silence.when() is None:
            self._silence.reschedule(self._loop.time() + SILENCE_LIMIT)
        try:
            writer.write(data)
        except Exception as err:  # noqa: BLE001 - each serial library has its own
            reader.set_exception(err)

    async def close(self) -> None:
        """Free the port."""
        self._task.cancel()
        await asyncio.wait([self._task])

    async def _run(self) -> None:
        while True:
            try:
                await self._connect()
            except Exception as err:  # noqa: BLE001 - each serial library has its own
                if self._loop.time() >= self._grace_ends:
                    # A stream may raise one object for ever, and its traceback grows.
                    self._report(err.with_traceback(None))
                await asyncio.sleep(RETRY_DELAY)
            else:
                self._grace_ends = self._loop.time() + REOPEN_GRACE

    async def _connect(self) -> None:
        """Open and read the port. Return after long silence, raise on failure."""
        async with asyncio.timeout(OPEN_TIMEOUT):
            reader, writer = await self._opener()
        self.opens += 1
        proof = self._loop.call_later(PROVING_TIME, self._report, None)
        try:
            async with asyncio.timeout(None) as self._silence:
                self._streams = reader, writer
                self._on_change()
                while data := await reader.read(4096):
                    self._silence.reschedule(None)
                    self._on_data(data)
                raise PortError("closed by the other end")
        except TimeoutError:
            if not self._silence.expired():
                raise
        finally:
            proof.cancel()
            self._streams = None
            with suppress(Exception):
                writer.close()
                async with asyncio.timeout(CLOSE_TIMEOUT):
                    await writer.wait_closed()

    def _report(self, error: Exception | None) -> None:
        self.error = error
        self._grace_ends = 0.0
        self._on_change()
