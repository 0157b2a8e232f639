"""A request on its way, from the time that it is queued until it is answered."""

import asyncio
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple, Protocol

from .frames import Reply, Request
from .peer import Peer

# How often a request is sent again if the connection closes under it.
RESENDS = 2


class Priority(IntEnum):
    """Lower goes first; equals go in order of arrival."""

    ACTION = 0
    CHECK = 1
    # A TV that is silent is asked again. That may take a third of the line's time.
    WATCH = 2
    # The rest of a round, so that silent TVs get one turn in it and not one per query.
    ROUND = 3
    POLL = 4
    # Set-up looks for a TV. It takes turns with the polls of those that are there.
    SEARCH = 5


class MatchedReply(NamedTuple):
    """A reply, and how many other requests it could belong to."""

    reply: Reply
    ambiguous_with: int


class Permit(Protocol):
    """The link between a request and those who asked for it."""

    @property
    def is_wanted(self) -> bool:
        """Tell whether the request may still be sent. Asked at the last moment."""

    def mark_sent(self) -> None:
        """Note that the request goes out."""


@dataclass(eq=False, slots=True, kw_only=True)
class Exchange:
    """One request and the wait for its reply."""

    request: Request
    priority: Priority
    # Each TV that will hear it. Only a broadcast has more than one.
    peers: list[Peer]
    future: asyncio.Future[MatchedReply]
    queued_at: float
    # The least time to wait for the reply.
    wait: float = 0
    # The pause before it, where that is not the TV's own gap.
    gap: float | None = None
    permit: Permit | None = None
    resends_left: int = RESENDS
    is_broadcast: bool = False
    # What could be read of the replies to a broadcast.
    collided: list[Reply] = field(default_factory=list)
    # Whether the connection closed while it was in flight.
    was_cut: bool = False
    sent_at: float = 0
    timer: asyncio.Handle | None = None

    @property
    def is_action(self) -> bool:
        """Tell whether somebody is waiting for this."""
        return self.priority is Priority.ACTION

    @property
    def is_poll(self) -> bool:
        """Tell whether this is a query that may be sent at any time."""
        return not self.is_action and self.request.is_query

    def fail(self, error: Exception) -> None:
        """Raise an error in whoever still waits."""
        if not self.future.done():
            self.future.set_exception(error)
