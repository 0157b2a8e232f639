"""A record of what passed on a line, for the debug log and for diagnostics.

Both end up in public bug reports, and a line carries passwords and serial numbers,
whole or garbled. So data is hidden unless it is known to be harmless. What is hidden
is never kept.
"""

from collections import defaultdict, deque
from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime
import logging
import time

from .frames import ANYTHING, Echo, Junk, Reply, Request

_LOGGER = logging.getLogger(__name__)

KEPT_FRAMES = 200
REDACTED = "**REDACTED**"
# One byte in hex is too little to be a secret.
HARMLESS_LENGTH = 2


def shown(
    reply: Reply, to: Request | None, is_public: Callable[[Request], bool]
) -> Reply:
    """Return a reply as it may be shown. A longer one has to fit a public request."""
    is_harmless = len(reply.data) <= HARMLESS_LENGTH or (
        to is not None and reply.ok and to.expect != ANYTHING and is_public(to)
    )
    return reply if is_harmless else replace(reply, data=REDACTED, text="")


class Traffic:
    """The last frames, and a count of each kind."""

    def __init__(self, is_public: Callable[[Request], bool]) -> None:
        """Take what tells the requests whose data, and replies, may be shown."""
        self.counters: defaultdict[str, int] = defaultdict(int)
        self.frames: deque[tuple[float, str, object]] = deque(maxlen=KEPT_FRAMES)
        self._is_public = is_public

    def note_request(self, request: Request) -> None:
        """Record a request that goes out."""
        if request.is_query or self._is_public(request):
            self.note("sent", request)
        else:
            self.note("sent", f"{request.command} {request.set_id:02x} {REDACTED}")

    def note_reply(self, kind: str, reply: Reply, to: Request | None = None) -> None:
        """Record a reply."""
        self.note(kind, shown(reply, to, self._is_public))

    def note_echo(self, echo: Echo) -> None:
        """Record which command came back."""
        self.note("echo", echo.text.partition(" ")[0])

    def note_junk(self, junk: Junk) -> None:
        """Record how much junk came. It may be a piece of anything."""
        self.note("junk", f"{len(junk.data)} bytes")

    def note(self, kind: str, frame: object) -> None:
        """Record what may be shown, which is turned into text if somebody looks."""
        self.counters[kind] += 1
        self.frames.append((time.time(), kind, frame))
        _LOGGER.debug("%s: %s", kind, frame)

    def report(self) -> list[str]:
        """Return the last frames as text."""
        return [
            f"{datetime.fromtimestamp(when, UTC):%H:%M:%S.%f} {kind}: {frame}"
            for when, kind, frame in self.frames
        ]
