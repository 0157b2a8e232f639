"""Keep one connection open: read it, notice its end, and open it again.

The end of a connection is no error, as some bridges hang up all the time. The port is
lost only if it cannot be opened, or if a few connections in a row are dropped before
they have proved themselves. A connection proves itself by a reply, or by lasting.

A bridge that has forgotten a connection looks just like a TV in standby. So a
connection on which nothing at all comes is opened anew:

- after half a minute, and then ever more rarely;
- just before that, if a TV is known to answer in standby, as it would count as off;
- after a power-on that gets no reply;
- every few seconds of a warm-up, if the port is the display's own and restarts with it;
- at the first sign of silence, if the port is known to forget. An ESPHome proxy does
  whenever its node reconnects.
"""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass
import logging

from ..errors import PortError
from ..tasks import start_task
from .peer import LONG_AGO

_LOGGER = logging.getLogger(__name__)

type Streams = tuple[asyncio.StreamReader, asyncio.StreamWriter]
type Opener = Callable[[], Awaitable[Streams]]

# These two together bring a port back within 10 s of its return.
OPEN_TIMEOUT = 5.0
RETRY_DELAY = 1.5
# A display that has not taken the connection by now is in standby.
WAKE_TIME = 1.0
CLOSE_TIMEOUT = 1.0

PROVING_TIME = 0.9
# ser2net accepts a connection and drops it this soon if its own port is missing.
AT_ONCE = 0.09
MOST_DROPS = 3
# This keeps a bridge that drops every connection to 30 openings a minute.
DROP_DELAY = 2.5
# A bridge that hangs up early, but passes replies, has to last this share of its usual.
USUAL_LIFE_SHARE = 0.8

MISSES_IF_FORGETFUL = 2
SILENCE_OF_A_RESTART = 2.5
# Just before the silence of a TV that would answer in standby counts as off.
SILENCE_OF_A_STALL = 27.0
FIRST_SILENCE = 30.0
LONGEST_SILENCE = 600.0
# A bridge for one client may take a moment to notice that the last one has left.
REOPEN_GRACE = 4.0


@dataclass(slots=True)
class _Connection:
    reader: asyncio.StreamReader
    writer: asyncio.StreamWriter
    opened_at: float
    # Ends the connection when a request has met silence for too long.
    silence: asyncio.Timeout
    carried_request: bool = False
    carried_reply: bool = False


class Link:
    """A connection that mends itself."""

    def __init__(
        self,
        opener: Opener,
        on_data: Callable[[bytes], bool],
        on_change: Callable[[], None],
        test_frame: Callable[[], bytes],
        *,
        sleeps: bool,
        forgetful: bool,
    ) -> None:
        """Start to open the port. `on_change` follows `error` and `writable`.

        `on_data` tells whether the bytes held a reply. `test_frame` gives a harmless
        request for a port that was lost. A port that `sleeps` goes away in standby,
        which is no error: what is written to it then goes unanswered.
        """
        self.error: Exception | None = None
        self.opens = 0
        self._opener = opener
        self._on_data = on_data
        self._on_change = on_change
        self._test_frame = test_frame
        self._sleeps = sleeps
        self._forgetful = forgetful
        self._asleep = False
        self._loop = asyncio.get_running_loop()
        self._connection: _Connection | None = None
        self._silence_limit = FIRST_SILENCE
        self._heard_at = LONG_AGO
        self._grace_ends = LONG_AGO
        # What ended the last good connection, which is what the log should name.
        self._first_error: Exception | None = None
        self._drops = 0
        self._idle_drops = 0
        self._good_lives: deque[float] = deque(maxlen=MOST_DROPS)
        self._needed = asyncio.Event()
        self._task = start_task(self._run, "link", restarts=True)

    @property
    def writable(self) -> bool:
        """Tell whether a frame can be sent now."""
        return self._asleep or (self._connection is not None and self.error is None)

    def write(self, data: bytes) -> None:
        """Send bytes. A failure shows as the end of the connection."""
        connection = self._connection
        if connection is None:
            return
        connection.carried_request = True
        try:
            connection.writer.write(data)
        except Exception as err:  # noqa: BLE001 - each serial library has its own
            connection.reader.set_exception(err)

    def note_unanswered(self, sent_at: float) -> None:
        """Start to count silence from a request, unless anything has come since."""
        connection = self._connection
        if connection and connection.silence.when() is None:
            since = max(sent_at, connection.opened_at)
            if self._heard_at < since:
                connection.silence.reschedule(since + self._silence_limit)

    def note_silent_tv(self, seconds: float, misses: int, *, may_stall: bool) -> bool:
        """Take a TV's run of unanswered power queries. Tell if the port is reopened."""
        connection = self._connection
        if connection is None or self._loop.time() - connection.opened_at < seconds:
            return False  # It is newer than the silence.
        if self._forgetful:
            is_due = misses >= MISSES_IF_FORGETFUL
        else:
            is_due = may_stall and seconds >= SILENCE_OF_A_STALL
        return is_due and self.reopen_if_silent_for(seconds)

    def note_warm_up(self) -> None:
        """Take it that the TV is waking, so its own port may have restarted."""
        connection = self._connection
        age = self._loop.time() - connection.opened_at if connection else 0
        if self._sleeps and age >= SILENCE_OF_A_RESTART:
            self.reopen_if_silent_for(SILENCE_OF_A_RESTART)

    def open_soon(self) -> None:
        """Cut short a pause that was taken only because nothing was to be sent."""
        self._needed.set()

    def reopen(self) -> None:
        """Close the connection and open a new one."""
        connection = self._connection
        if connection and not connection.silence.expired():
            connection.silence.reschedule(0)
            self._connection = None

    async def close(self) -> None:
        """Free the port."""
        self._task.cancel()
        await asyncio.wait([self._task])

    def reopen_if_silent_for(self, seconds: float) -> bool:
        """Open the connection anew if nothing has come for so long, and tell that."""
        is_silent = self._loop.time() - self._heard_at >= seconds
        if is_silent:
            self.reopen()
        return is_silent

    @property
    def _proving_time(self) -> float:
        if len(self._good_lives) < MOST_DROPS:
            return PROVING_TIME
        return min(USUAL_LIFE_SHARE * max(self._good_lives), PROVING_TIME)

    async def _run(self) -> None:
        while True:
            try:
                reader, writer = await self._open()
            except Exception as err:  # noqa: BLE001 - each serial library has its own
                self._report_failure(err)
                await asyncio.sleep(RETRY_DELAY)
                continue
            self.opens += 1
            now = self._loop.time()
            connection = _Connection(reader, writer, now, asyncio.timeout(None))
            try:
                error = await self._read(connection)
                life = self._loop.time() - now
            finally:
                await self._close(connection)
            if error:
                await self._after_drop(connection, life, error)

    async def _open(self) -> Streams:
        late = None
        if self._sleeps:
            late = self._loop.call_later(WAKE_TIME, self._report, TimeoutError())
        try:
            async with asyncio.timeout(OPEN_TIMEOUT):
                return await self._opener()
        finally:
            if late:
                late.cancel()

    async def _read(self, connection: _Connection) -> Exception | None:
        """Read until the connection ends, and return why; None if we gave it up."""
        proof = self._loop.call_later(self._proving_time, self._proved)
        try:
            async with connection.silence:
                self._connection = connection
                self._asleep = False
                if self.error and (frame := self._test_frame()):
                    self.write(frame)
                self._on_change()
                while data := await connection.reader.read(4096):
                    self._take(connection, data)
        except Exception as err:  # noqa: BLE001 - each serial library has its own
            if not connection.silence.expired():
                # A stream may raise one object for ever, and its traceback grows.
                return err.with_traceback(None)
            _LOGGER.debug("Opening the connection anew")
            self._silence_limit = min(2 * self._silence_limit, LONGEST_SILENCE)
            self._grace_ends = self._loop.time() + REOPEN_GRACE
            return None
        finally:
            proof.cancel()
        return PortError("closed by the other end")

    async def _close(self, connection: _Connection) -> None:
        self._connection = None
        self._needed.clear()
        self._on_change()
        with suppress(Exception):
            connection.writer.close()
            async with asyncio.timeout(CLOSE_TIMEOUT):
                await connection.writer.wait_closed()

    async def _after_drop(
        self, connection: _Connection, life: float, error: Exception
    ) -> None:
        """Judge a connection that the other end has ended, and pause if need be."""
        if connection.carried_reply:
            self._good_lives.append(life)
        if connection.carried_reply or life >= self._proving_time:
            self._first_error = error
        elif connection.carried_request or life < AT_ONCE or self.error:
            self._drops += 1
            if self._drops >= MOST_DROPS:
                self._report_failure(error)
                await asyncio.sleep(DROP_DELAY)
        else:
            # Nothing was asked, so this proves nothing. But it must not spin.
            self._idle_drops += 1
            if self._idle_drops >= MOST_DROPS:
                with suppress(TimeoutError):
                    async with asyncio.timeout(DROP_DELAY):
                        await self._needed.wait()

    def _take(self, connection: _Connection, data: bytes) -> None:
        if connection is not self._connection:
            return  # It has been given up, and its requests are sent again.
        self._heard_at = self._loop.time()
        if connection.silence.when() is not None and not connection.silence.expired():
            connection.silence.reschedule(None)
        if self._on_data(data):
            self._silence_limit = FIRST_SILENCE
            if not connection.carried_reply:
                connection.carried_reply = True
                self._proved()

    def _proved(self) -> None:
        self._drops = 0
        self._idle_drops = 0
        self._first_error = None
        self._grace_ends = LONG_AGO
        self._report(None)

    def _report_failure(self, error: Exception) -> None:
        if self._loop.time() >= self._grace_ends:
            self._report(self._first_error or error.with_traceback(None))
            self._first_error = None

    def _report(self, error: Exception | None) -> None:
        if self._sleeps:
            self._asleep = error is not None
        else:
            self.error = error
        self._on_change()
