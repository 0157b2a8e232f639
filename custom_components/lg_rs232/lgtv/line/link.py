"""Keep one connection open: read it, notice its end, and open it again."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from math import inf

from ..errors import PortError
from .timing import STANDBY_SILENCE

type Streams = tuple[asyncio.StreamReader, asyncio.StreamWriter]
type Opener = Callable[[], Awaitable[Streams]]

# These two together bring a port back within 10 s of its return.
OPEN_TIMEOUT = 5.0
RETRY_DELAY = 1.5
# ser2net accepts a connection and drops it at once if its own port is missing or busy.
# So an opening has failed if this many running end this soon, with no reply.
PROVING_TIME = 0.09
STILLBORN = 3
# A display that has not taken the connection by now is in standby.
WAKE_TIME = 1.0

# A bridge that has forgotten the connection looks just like a set in standby.
FIRST_SILENCE, LONGEST_SILENCE = 30.0, 600.0
# A bridge for one client may take a moment to notice that the last one has left.
REOPEN_GRACE = 4.0
CLOSE_TIMEOUT = 1.0


class Link:
    """A connection that mends itself. Only a failed opening is an error."""

    def __init__(
        self,
        opener: Opener,
        on_data: Callable[[bytes], bool],
        on_change: Callable[[], None],
        *,
        sleeps: bool,
    ) -> None:
        """Start to open the port. `on_change` follows `error` and `writable`.

        `on_data` tells whether the bytes held a reply. A port that `sleeps` goes away
        in standby, which is no error: what is written to it then goes unanswered.
        """
        self.error: Exception | None = None
        self.opens = 0
        self._opener = opener
        self._on_data = on_data
        self._on_change = on_change
        self._sleeps, self._asleep = sleeps, False
        self._loop = asyncio.get_running_loop()
        self._streams: Streams | None = None
        self._silence, self._silence_limit = asyncio.timeout(None), FIRST_SILENCE
        self._opened_at = self._heard_at = self._grace_ends = -inf
        self._unproven = 0
        self._task = self._loop.create_task(self._run(), name="lgtv link")

    @property
    def writable(self) -> bool:
        """Tell whether a frame can be sent now."""
        return self._asleep or (self._streams is not None and self.error is None)

    def write(self, data: bytes) -> None:
        """Send bytes. A failure shows as the end of the connection."""
        if self._streams is None:
            return
        reader, writer = self._streams
        if self._silence.when() is None:
            self._silence.reschedule(self._loop.time() + self._silence_limit)
        try:
            writer.write(data)
        except Exception as err:  # noqa: BLE001 - each serial library has its own
            reader.set_exception(err)
            if self._heard_at < self._opened_at:  # Opening it at once would not help.
                self._unproven = STILLBORN
                self._grace_ends = self._loop.time() + REOPEN_GRACE

    def reopen(self, *, if_silent: bool = False) -> None:
        """Close the connection and open a new one."""
        heard = self._loop.time() - self._heard_at < STANDBY_SILENCE
        if self._streams and not self._silence.expired() and not (if_silent and heard):
            self._silence.reschedule(0)
            self._streams = None

    async def close(self) -> None:
        """Free the port."""
        self._task.cancel()
        await asyncio.wait([self._task])

    async def _run(self) -> None:
        ended: Exception | None = None
        while True:
            try:
                last = await self._read(await self._open())
                # The log names what ended the last good connection.
                ended = (self._unproven and ended) or last
                if last and self._unproven >= STILLBORN:
                    raise last
            except Exception as err:  # noqa: BLE001 - each serial library has its own
                # A stream may raise one object for ever, and its traceback grows.
                cause, ended = (ended or err).with_traceback(None), None
                if self._loop.time() >= self._grace_ends:
                    self._report(cause)
                await asyncio.sleep(RETRY_DELAY)

    async def _open(self) -> Streams:
        late = self._loop.call_later(WAKE_TIME, self._report, TimeoutError())
        if not self._sleeps:
            late.cancel()
        try:
            async with asyncio.timeout(OPEN_TIMEOUT):
                return await self._opener()
        finally:
            late.cancel()

    async def _read(self, streams: Streams) -> Exception | None:
        """Read until the connection ends, and return why; None if it was given up."""
        reader, writer = streams
        self.opens += 1
        self._opened_at = self._loop.time()
        self._unproven += 1
        proof = self._loop.call_later(PROVING_TIME, self._report, None)
        try:
            async with asyncio.timeout(None) as self._silence:
                self._streams, self._asleep = streams, False
                self._on_change()
                while data := await reader.read(4096):
                    self._take(data)
        except Exception as err:  # noqa: BLE001 - each serial library has its own
            if not self._silence.expired():
                return err
            self._silence_limit = min(2 * self._silence_limit, LONGEST_SILENCE)
            self._grace_ends = self._loop.time() + REOPEN_GRACE
            return None
        finally:
            proof.cancel()
            self._streams = None
            self._on_change()
            with suppress(Exception):
                writer.close()
                async with asyncio.timeout(CLOSE_TIMEOUT):
                    await writer.wait_closed()
        return PortError("closed by the other end")

    def _take(self, data: bytes) -> None:
        if self._streams:
            self._silence.reschedule(None)
        if self._on_data(data):
            self._heard_at, self._unproven = self._loop.time(), 0
            self._silence_limit = FIRST_SILENCE

    def _report(self, error: Exception | None) -> None:
        if self._sleeps:
            self._asleep = error is not None
        else:
            self.error = error
        if error is None:
            self._unproven, self._grace_ends = 0, -inf
        self._on_change()
