"""One frame for every TV of a port, sent when each of them is ready for it.

A broadcast is an entry on each TV's own queue, so it keeps its place among that TV's
other actions, and waits for a warm-up as they do. While it waits, each TV goes on with
its other calls.

No TV may cost the others much. So a broadcast splits if one TV keeps the rest waiting
for long, or if it holds up a later call for the same thing. Each TV is then sent the
request under its own Set ID, in its own time.
"""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from ..errors import ClosedError, RefusedError, SetOffError, WithdrawnError
from .exchange import Permit
from .frames import ANY_SET, Request

# How long a broadcast may hold up a later call for the same thing.
LONGEST_HOLD = 1.0


@dataclass(frozen=True, slots=True)
class Seat:
    """A TV that is ready."""

    would_act: bool
    # Asked at the last moment: a later request for power may have come.
    is_wanted: Callable[[], bool]
    on_sent: Callable[[], None]


@dataclass(frozen=True, slots=True)
class Member:
    """How the bus reaches a TV that is in use."""

    # Queues a broadcast. The future ends if the TV fails, or has sent it by itself.
    join: Callable[[Broadcast], asyncio.Future[Any]]
    # Has the TV look at its queue again.
    on_split: Callable[[], None]
    on_port_lost: Callable[[], None]


class Broadcast:
    """The meeting of the TVs. It is the permit of its own frame."""

    def __init__(self, request: Request, patience: float) -> None:
        """Take the request, and for how long TVs that are ready wait for the others."""
        self.request = Request(request.command, ANY_SET, request.data)
        self.is_split = False
        self._loop = asyncio.get_running_loop()
        self._patience = patience
        self._began_at = self._loop.time()
        self._splits_at: float | None = None
        self._was_sent = False
        self._members: Mapping[int, Member] = {}
        self._entries: dict[int, asyncio.Future[Any]] = {}
        self._seats: dict[int, Seat] = {}
        self._changed = asyncio.Event()

    @property
    def is_wanted(self) -> bool:
        """Tell whether every TV that is still in use is ready."""
        if self.is_split or any(entry.done() for entry in self._entries.values()):
            return False
        if not self._seats.keys() >= self._entries.keys():
            return False
        return all(self._seats[set_id].is_wanted() for set_id in self._entries)

    def mark_sent(self) -> None:
        """Tell each TV that the frame goes out, whatever becomes of the call."""
        self._was_sent = True
        for set_id in self._entries:
            self._seats[set_id].on_sent()

    def request_for(self, set_id: int) -> Request:
        """Return the request for one TV alone."""
        return Request(self.request.command, set_id, self.request.data)

    def arrive(self, set_id: int, seat: Seat | None) -> bool:
        """Take a TV's word that it is ready, or is not. Tell whether all are."""
        if seat is None:
            self._seats.pop(set_id, None)
            return False
        if set_id not in self._seats:
            self._split_by(self._loop.time() + self._patience)
        self._seats[set_id] = seat
        return self.is_wanted

    def hurry(self) -> None:
        """Note that a later call for the same thing waits."""
        self._split_by(self._began_at + LONGEST_HOLD)

    def split(self) -> None:
        """Have each TV send the request by itself, unless the frame has gone out."""
        if not self._was_sent and not self.is_split:
            self.is_split = True
            self._changed.set()
            for member in self._members.values():
                member.on_split()

    async def run(
        self,
        members: Mapping[int, Member],
        send: Callable[[Request, Permit], Awaitable[None]],
    ) -> None:
        """Queue the request on every TV, and return when it has gone out."""
        self._members = members
        try:
            for set_id, member in members.items():
                self._entries[set_id] = entry = member.join(self)
                entry.add_done_callback(partial(self._entry_ended, set_id))
            while not self._was_sent and not self.is_split:
                await self._try_to_send(send)
            if self.is_split:
                await self._gather_results()
        finally:
            for entry in self._entries.values():
                entry.cancel()

    def _split_by(self, time: float) -> None:
        self._splits_at = min(time, self._splits_at or time)
        self._changed.set()

    def _entry_ended(self, set_id: int, entry: asyncio.Future[Any]) -> None:
        error = None if entry.cancelled() else entry.exception()
        if isinstance(error, ClosedError) and len(self._entries) > 1:
            del self._entries[set_id]  # A TV that reloads takes no part.
        elif error or not entry.cancelled():
            self.split()
        self._changed.set()

    async def _try_to_send(
        self, send: Callable[[Request, Permit], Awaitable[None]]
    ) -> None:
        self._changed.clear()
        if not self.is_wanted:
            try:
                async with asyncio.timeout_at(self._splits_at):
                    await self._changed.wait()
            except TimeoutError:
                self.split()
        elif any(self._seats[set_id].would_act for set_id in self._entries):
            with suppress(WithdrawnError):
                await send(self.request, self)
        else:
            raise SetOffError

    async def _gather_results(self) -> None:
        """Raise unless some TV has taken the request."""
        ends = await asyncio.gather(*self._entries.values(), return_exceptions=True)
        errors = [end for end in ends if isinstance(end, BaseException)]
        replies = [end.reply for end in ends if not isinstance(end, BaseException)]
        if not any(reply is None or reply.ok for reply in replies):
            raise errors[0] if errors else RefusedError
