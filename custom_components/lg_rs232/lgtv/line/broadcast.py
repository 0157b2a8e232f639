"""One frame for every TV of a port, sent when each of them has come to it.

A broadcast is an entry on each TV's own queue, so it keeps its place among that TV's
other actions, and waits for a warm-up as they do. Each TV arrives here when the
entry's turn has come. The last one to arrive sends the frame for all.
"""

import asyncio
from collections.abc import Awaitable, Callable

from ..errors import LgError, SetOffError, WithdrawnError
from .exchange import Permit
from .frames import Request


class Broadcast:
    """The meeting of the TVs. It is the permit of its own frame."""

    def __init__(
        self,
        request: Request,
        count: int,
        send: Callable[[Request, Permit], Awaitable[None]],
    ) -> None:
        """Take the request, how many TVs will arrive, and what sends it."""
        self.request = request
        self.was_sent = False
        self._count = count
        self._send = send
        # Whether each TV that has arrived would act on the request.
        self._arrived: dict[Permit, bool] = {}
        self._sending = False
        self._ended = asyncio.Event()
        self._error: LgError | None = None

    @property
    def is_wanted(self) -> bool:
        """Tell whether every TV is here, and its entry still wanted."""
        complete = len(self._arrived) == self._count
        return complete and all(permit.is_wanted for permit in self._arrived)

    def mark_sent(self) -> None:
        """Note that the frame goes out, for every TV."""
        self.was_sent = True
        for permit in self._arrived:
            permit.mark_sent()

    async def arrive(self, permit: Permit, *, would_act: bool) -> None:
        """Wait for the other TVs, and return when the frame has been sent."""
        self._arrived[permit] = would_act
        try:
            if self.is_wanted and not self._sending:
                await self._send_for_all()
            await self._ended.wait()
        finally:
            del self._arrived[permit]
        if self._error:
            raise self._error

    async def _send_for_all(self) -> None:
        self._sending = True
        try:
            if not any(self._arrived.values()):
                raise SetOffError
            await self._send(self.request, self)
        except WithdrawnError:
            raise  # A TV has left meanwhile. If it comes back, it tries again.
        except LgError as err:
            self._error = err
        finally:
            self._sending = self.was_sent
        self._ended.set()
