"""A record of what passed on a line, for the debug log and for diagnostics."""

from collections import Counter, deque
import logging
import time

_LOGGER = logging.getLogger(__name__)

KEPT_FRAMES = 200


class Traffic:
    """The last frames, and a count of each kind."""

    def __init__(self) -> None:
        """Start empty."""
        self.counters: Counter[str] = Counter()
        self.frames: deque[tuple[float, str, object]] = deque(maxlen=KEPT_FRAMES)

    def note(self, kind: str, frame: object) -> None:
        """Record a frame, which is turned into text only if somebody looks."""
        self.counters[kind] += 1
        self.frames.append((time.time(), kind, frame))
        _LOGGER.debug("%s: %s", kind, frame)
