"""A serial line at 9600 baud, with one set or a chain of them at its far end."""

import asyncio
from collections import deque
from collections.abc import Callable
import re

from .faults import Fault
from .sets import SimulatedSet

# A start bit, eight data bits and a stop bit.
BYTE_TIME = 10 / 9600

_REQUEST = re.compile(
    rb"([a-z][a-z$]) ([0-9a-f]{1,3})((?: [0-9a-f]{2})+)", re.IGNORECASE
)


class Line:
    """Carries requests to the sets, and their replies to whoever is connected."""

    def __init__(self, *sets: SimulatedSet, fault: Fault | None = None) -> None:
        """Take the sets, and what the line does to their replies."""
        self.sets = list(sets)
        self.fault = fault
        # Pins 2 and 3 joined: every byte comes straight back.
        self.looped = False
        self.requests: deque[bytes] = deque(maxlen=10_000)
        self.listener: Callable[[bytes], object] | None = None
        self._loop = asyncio.get_running_loop()
        self._partial = b""
        self._out_free = self._back_free = 0.0
        self._stalled_until = 0.0
        self._timers: set[asyncio.TimerHandle] = set()

    def write(self, data: bytes) -> None:
        """Take bytes from the controller."""
        *frames, self._partial = (self._partial + data).split(b"\r")
        for frame in frames:
            self.requests.append(frame + b"\r")
            start = max(self._loop.time(), self._out_free, self._stalled_until)
            self._out_free = start + (len(frame) + 1) * BYTE_TIME
            self._at(self._out_free, self._arrive, frame)

    def stall(self, seconds: float) -> None:
        """Hold all bytes back for a while, as a Wi-Fi bridge may."""
        self._stalled_until = self._loop.time() + seconds

    def close(self) -> None:
        """Drop what is on its way."""
        for timer in self._timers:
            timer.cancel()
        self._timers.clear()

    def _at(
        self, when: float, then: Callable[[float, bytes], None], data: bytes
    ) -> None:
        # Times are handed on, so that the event loop's lateness does not add up.
        def run() -> None:
            self._timers.discard(timer)
            then(when, data)

        self._timers.add(timer := self._loop.call_at(when, run))

    def _arrive(self, now: float, frame: bytes) -> None:
        if self.looped:
            self._deliver(now, frame + b"\r")
        if not (request := _REQUEST.fullmatch(frame)):
            return
        command, data = request[1].decode(), bytes.fromhex(request[3].decode())
        for tv in self.sets:
            if int(request[2], 16) in (0, tv.set_id) and (
                done := tv.handle(command, data)
            ):
                taken, reply = done
                for delay, piece in self.fault(reply) if self.fault else [(0, reply)]:
                    self._at(now + taken + delay, self._send_back, piece)

    def _send_back(self, now: float, data: bytes) -> None:
        self._back_free = (
            max(now, self._back_free, self._stalled_until) + len(data) * BYTE_TIME
        )
        self._at(self._back_free, self._deliver, data)

    def _deliver(self, _now: float, data: bytes) -> None:
        if self.listener:
            self.listener(data)
