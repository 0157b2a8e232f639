"""One request for power, and its tries. No I/O."""

from dataclasses import dataclass, field

from ...errors import LgError
from ...line.frames import Request
from ...line.peer import LONG_AGO
from ..terms import Done

# The 42PC1RV needs power-on more than twice, and a TV that shuts down is deaf.
# The last gap is repeated.
REPEAT_GAPS = (1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 4.0, 6.0, 10.0)
REPEAT_GAP_AFTER_ACK = 4.5
# From this long after the first try, the remote's key takes turns with the command.
ONE_WAY_TIME = 2.5


@dataclass(eq=False, slots=True, kw_only=True)
class Want:
    """A request for power, by whatever route it came."""

    # Of two requests, that with the higher number is the later.
    number: float
    called_at: float
    # None for a toggle, until the machine knows what it starts from.
    on: bool | None
    # A toggle that came with another, and means the same.
    twin: Want | None = None
    # The key or written-out command to send, once. Without one, the machine chooses.
    frame: Request | None = None
    frame_toggles: bool = False
    # Its caller is answered with the reply, whatever that says.
    needs_reply: bool = False
    # The TV has to be asked first, even if its last word leaves no doubt.
    asks_first: bool = False
    # The queue has something that goes before it.
    is_held: bool = True

    tries: int = 0
    first_sent_at: float = LONG_AGO
    sent_at: float = LONG_AGO
    next_try_at: float = LONG_AGO
    by_key: bool = False
    was_refused: bool = False
    is_acknowledged: bool = False
    # The older requests whose place it has taken.
    replaced: list[Want] = field(default_factory=list)
    result: Done | LgError | None = None

    def is_due(self, now: float) -> bool:
        """Tell whether it is time for a try."""
        return not self.tries if self.frame else now >= self.next_try_at

    def tries_other_way(self, now: float) -> bool:
        """Tell whether the next try goes the way that is not the TV's usual one."""
        return self.tries % 2 == 1 and now >= self.first_sent_at + ONE_WAY_TIME

    def note_try(self, now: float, *, by_key: bool) -> None:
        """Count a frame that goes out."""
        if not self.tries:
            self.first_sent_at = now
        self.sent_at = now
        self.by_key = by_key
        self.next_try_at = now + REPEAT_GAPS[min(self.tries, len(REPEAT_GAPS) - 1)]
        self.tries += 1

    def note_acknowledged(self, now: float) -> None:
        """Give a TV that has acknowledged time to act."""
        self.is_acknowledged = True
        self.next_try_at = max(self.next_try_at, now + REPEAT_GAP_AFTER_ACK)

    def hurry(self) -> None:
        """Try again soon, as a TV that was deaf hears again."""
        self.next_try_at = min(self.next_try_at, self.sent_at + REPEAT_GAPS[0])
