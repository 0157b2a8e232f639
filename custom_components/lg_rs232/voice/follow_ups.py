"""What earlier sentences mean for the next: "it", and the answer to "which TV?"."""

from collections.abc import Callable, Hashable

# As long as Home Assistant keeps a conversation, and as long as a question stays open.
TOPIC_TIME = 300
ANSWER_TIME = 30


class ShortMemory[T]:
    """One value for each conversation or speaker, for a while."""

    def __init__(self, now: Callable[[], float], seconds: float) -> None:
        """Take the clock, and how long a value lasts."""
        self._now = now
        self._seconds = seconds
        self._values: dict[Hashable, tuple[float, T]] = {}

    def put(self, key: Hashable, value: T) -> None:
        """Keep a value, and drop those that are too old."""
        now = self._now()
        self._values = {x: kept for x, kept in self._values.items() if kept[0] >= now}
        self._values[key] = now + self._seconds, value

    def take(self, key: Hashable) -> T | None:
        """Return a value, once."""
        until, value = self._values.pop(key, (0, None))
        return value if self._now() <= until else None
