"""One go at switching power: when to try again, and by the command or a key. No I/O."""

from dataclasses import dataclass

# The 42PC1RV needs power-on more than twice, and a TV that is stopping is deaf.
REPEAT_GAPS = (1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 4.0, 6.0)
REPEAT_GAP_AFTER_ACK = 4.5
# After this many tries the remote's key for on or off takes turns with the command.
TRIES_OF_ONE_WAY = 3


@dataclass(slots=True)
class Attempt:
    """The tries of one request for power."""

    began_at: float
    # None once there is no try left.
    next_try_at: float | None
    tries: int = 0
    # Whether the last try to be acknowledged was the key.
    acknowledged_key: bool | None = None

    def take_try(self, now: float) -> bool:
        """Tell whether a try is due, and count it if so."""
        if self.next_try_at is None or now < self.next_try_at:
            return False
        is_last = self.tries == len(REPEAT_GAPS)
        self.next_try_at = None if is_last else now + REPEAT_GAPS[self.tries]
        self.tries += 1
        return True

    @property
    def tries_other_way(self) -> bool:
        """Tell whether this try is to go the way that is not the TV's usual one."""
        return self.tries > TRIES_OF_ONE_WAY and self.tries % 2 == 0

    def note_acknowledged(self, now: float, *, by_key: bool) -> None:
        """Give a TV that has acknowledged time to act."""
        self.acknowledged_key = by_key
        if self.next_try_at is not None:
            self.next_try_at = max(self.next_try_at, now + REPEAT_GAP_AFTER_ACK)
