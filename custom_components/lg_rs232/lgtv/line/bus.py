"""One line, many TVs: send each request in its turn, and hand it its reply."""

import asyncio
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
import logging

from ..errors import (
    ClosedError,
    LgError,
    NoReplyError,
    PortError,
    RefusedError,
    WithdrawnError,
)
from ..tasks import shielded
from .broadcast import Member
from .exchange import RESENDS, Exchange, MatchedReply, Permit, Priority
from .frames import ANY_SET, Echo, Parser, Reply, Request
from .link import Link, Opener
from .peer import Peer
from .scheduler import Scheduler
from .timing import REPLY_LENGTH, SHORTEST_EXCHANGE, Timing
from .traffic import Traffic

_LOGGER = logging.getLogger(__name__)

# This much silence ends a reply that has no x. A USB adapter may hold bytes for 16 ms.
END_SILENCE = 0.04


class Bus:
    """The TVs that share a port."""

    def __init__(
        self,
        opener: Opener,
        on_change: Callable[[], None],
        *,
        sleeps: bool = False,
        forgetful: bool = False,
        is_public: Callable[[Request], bool] = lambda _: False,
    ) -> None:
        """Open the line. `on_change` is called when it is lost and when it returns.

        A port that `sleeps` goes away in standby. A `forgetful` one may go silent at
        any time. `is_public` tells the requests whose data may be logged.
        """
        self.traffic = Traffic(is_public)
        self.parser = Parser()
        self.lost = False
        # The last Set ID that answered although nobody was listening for it.
        self.stranger: int | None = None
        # The TVs that are in use, by Set ID, as against those that set-up looks for.
        self.members: dict[int, Member] = {}
        self._on_change = shielded(on_change)
        self._loop = asyncio.get_running_loop()
        self._timing = Timing()
        self._peers: dict[int, Peer] = {}
        self._users: Counter[int] = Counter()
        self._scheduler = Scheduler()
        self._wake_up: asyncio.Handle | None = None
        self._reply_end: asyncio.Handle | None = None
        self._last_reply: Reply | None = None
        self._closed = False
        self._test_poll: Exchange | None = None
        self.link = Link(
            opener,
            self._receive,
            self._link_changed,
            self._test_frame,
            sleeps=sleeps,
            forgetful=forgetful,
        )

    @property
    def error(self) -> Exception | None:
        """Return why the port is lost."""
        return self.link.error

    def attach(self, set_id: int) -> Peer:
        """Start to listen for a TV."""
        self._users[set_id] += 1
        return self._peers.setdefault(set_id, Peer(set_id, self._timing))

    def detach(self, set_id: int) -> None:
        """Undo one `attach`. The last one ends that TV's requests."""
        self._users[set_id] -= 1
        if self._users[set_id]:
            return
        del self._users[set_id]
        peer = self._peers.pop(set_id)
        for exchange in (*self._scheduler.in_flight.values(), *self._scheduler.waiting):
            if peer in exchange.peers and not exchange.is_broadcast:
                exchange.fail(ClosedError())

    def check(self) -> None:
        """Raise if the line cannot be used."""
        if self._closed:
            raise ClosedError
        if self.lost:
            raise PortError

    async def exchange(
        self,
        request: Request,
        priority: Priority,
        wait: float,
        *,
        once: bool = False,
        gap: float | None = None,
        permit: Permit | None = None,
    ) -> MatchedReply:
        """Send a request, and wait at least `wait` seconds for its reply.

        A request that must go out only `once` is not sent again after a reconnect.
        """
        self.check()
        exchange = Exchange(
            request=request,
            priority=priority,
            peers=[self._peers[request.set_id]],
            future=self._loop.create_future(),
            queued_at=self._loop.time(),
            wait=wait,
            gap=gap,
            permit=permit,
            resends_left=0 if once else RESENDS,
        )
        return await self._submit(exchange)

    async def broadcast(self, request: Request, permit: Permit | None = None) -> None:
        """Send to every TV, and keep the line until their replies have collided."""
        self.check()
        exchange = Exchange(
            request=request,
            priority=Priority.ACTION,
            peers=list(self._peers.values()),
            future=self._loop.create_future(),
            queued_at=self._loop.time(),
            permit=permit,
            resends_left=0,
            is_broadcast=True,
        )
        with suppress(NoReplyError):
            await self._submit(exchange)
        if exchange.was_cut and not exchange.collided:
            raise NoReplyError
        if exchange.collided and not any(reply.ok for reply in exchange.collided):
            raise RefusedError

    async def close(self) -> None:
        """End every request, and free the port."""
        self._closed = True
        self._fail_all(ClosedError)
        await self.link.close()
        if self._reply_end:
            self._reply_end.cancel()

    def _submit(self, exchange: Exchange) -> asyncio.Future[MatchedReply]:
        now = exchange.queued_at
        if self.link.writable and self._scheduler.can_skip_queue(exchange, now):
            self._send(exchange)
        else:
            self._scheduler.add(exchange)
            self._send_next()
        return exchange.future

    def _send_next(self, due: float = 0) -> None:
        """Send what can be sent now, and set a timer for what has to wait."""
        if self._wake_up:
            self._wake_up.cancel()
            self._wake_up = None
        if not self.link.writable:
            if self._scheduler.has_waiting:
                self.link.open_soon()
            return
        now = max(self._loop.time(), due)  # A timer may fire a moment early.
        while self._scheduler.has_waiting:
            exchange = self._scheduler.take_next(now)
            if exchange is None:
                start = self._scheduler.next_start(now)
                if start is not None:
                    self._wake_up = self._loop.call_at(start, self._send_next, start)
                return
            if exchange.permit and not exchange.permit.is_wanted:
                exchange.fail(WithdrawnError())
                continue
            for cut_short in self._scheduler.in_the_way(exchange):
                self._queue_again(cut_short)
            self._send(exchange)

    def _send_next_soon(self) -> None:
        # Not at once: the caller runs first, and may have a more urgent request.
        if self._scheduler.has_waiting:
            self._loop.call_soon(self._send_next)

    def _send(self, exchange: Exchange) -> None:
        now = self._loop.time()
        self._scheduler.begin(exchange, now)
        if self._test_poll is None and exchange.is_poll:
            self._test_poll = exchange
        if exchange.permit:
            exchange.permit.mark_sent()
        self.link.write(bytes(exchange.request))
        self.traffic.note_request(exchange.request)
        slowest = 0.0
        for peer in exchange.peers:
            peer.note_sent(exchange.request, now)
            slowest = max(slowest, peer.timing.reply_timeout)
        self._set_timer(exchange, slowest + REPLY_LENGTH * (len(exchange.peers) - 1))

    def _set_timer(self, exchange: Exchange, delay: float) -> None:
        def after_reading() -> None:
            # If the event loop was held up, the reply may be there but not yet read.
            exchange.timer = self._loop.call_soon(self._time_is_up, exchange)

        exchange.timer = self._loop.call_later(delay, after_reading)

    def _time_is_up(self, exchange: Exchange) -> None:
        """Free the line when the usual reply time is over, and later give up."""
        wait = max(exchange.wait, exchange.peers[0].time_for(exchange.request))
        time_left = exchange.sent_at + wait - self._loop.time()
        holds_line = exchange in self._scheduler.holding_line
        if holds_line:
            self._scheduler.free_line(exchange, self._loop.time())
        if holds_line and time_left > 0 and not exchange.is_broadcast:
            self._set_timer(exchange, time_left)
        else:
            self._give_up(exchange)
            exchange.fail(NoReplyError())
        self._send_next_soon()

    def _end(self, exchange: Exchange) -> None:
        assert exchange.timer is not None
        exchange.timer.cancel()
        self._scheduler.end(exchange, self._loop.time())

    def _give_up(self, exchange: Exchange) -> None:
        self._end(exchange)
        self.traffic.counters["unanswered"] += 1
        self.link.note_unanswered(exchange.sent_at)
        for peer in exchange.peers:
            peer.note_timeout(exchange.request, exchange.sent_at)
            if exchange.is_broadcast:
                peer.note_broadcast(exchange.request, self._loop.time())

    def _queue_again(self, exchange: Exchange) -> None:
        self._give_up(exchange)
        self._scheduler.add(exchange, first=True)

    def _receive(self, data: bytes) -> bool:
        """Take bytes from the link, and tell whether they held a reply."""
        held_reply = False
        for event in self.parser.feed(data):
            if isinstance(event, Reply):
                self._match(event)
                self._last_reply = event
                held_reply = True
            elif isinstance(event, Echo):
                self.traffic.note_echo(event)
            else:
                self.traffic.note_junk(event)
        if self._reply_end:
            self._reply_end.cancel()
            self._reply_end = None
        if self.parser.unparsed and self.parser.may_end_in_silence:
            self._reply_end = self._loop.call_later(END_SILENCE, self._receive, b"\r")
            held_reply = True
        return held_reply

    def _match(self, reply: Reply) -> None:
        """Hand a reply to its request."""
        to_all = self._scheduler.in_flight.get(ANY_SET)
        if to_all and to_all.is_broadcast:
            to_all.collided.append(reply)
            self.traffic.note_reply("collided", reply)
            return
        peer = self._peers.get(self._sender_of(reply))
        if peer is None:
            self.stranger = reply.set_id
            self.traffic.note_reply("stray", reply)
            return

        now = self._loop.time()
        peer.heard_at = now
        exchange = self._scheduler.in_flight.get(peer.set_id)
        if exchange and self._answers(reply, exchange, now):
            self.traffic.note_reply("reply", reply, exchange.request)
            self._deliver(reply, exchange, peer, now)
        elif late := peer.replies.take_late(reply, now):
            self.traffic.note_reply("late", reply, late.request)
            peer.note_reply(late.request, reply, late.sent_at, now)
        else:
            self.traffic.note_reply("stray", reply)

    def _sender_of(self, reply: Reply) -> int:
        """Return the Set ID of the requests that a reply may answer."""
        if reply.set_id in self._scheduler.in_flight:
            return reply.set_id
        if ANY_SET in self._scheduler.in_flight:
            return ANY_SET
        # Some TVs answer as 00, which names the sender only if there is but one.
        known = self.members or self._peers
        if len(known) == 1:
            (only,) = known
            if ANY_SET in (only, reply.set_id):
                return only
        return reply.set_id

    def _answers(self, reply: Reply, exchange: Exchange, now: float) -> bool:
        # A copy of the last reply shows by coming sooner than the wire allows.
        elapsed = now - exchange.sent_at
        too_soon = elapsed < SHORTEST_EXCHANGE <= self._timing.fastest
        if too_soon and reply == self._last_reply:
            return False
        return exchange.request.accepts(reply)

    def _deliver(
        self, reply: Reply, exchange: Exchange, peer: Peer, now: float
    ) -> None:
        request = exchange.request
        overdue = now - exchange.sent_at > peer.timing.reply_timeout
        others = peer.replies.ambiguous_with(request, reply, now, overdue=overdue)
        if others:
            _LOGGER.debug(
                "TV %d: the reply to %s is ambiguous with %d more",
                peer.set_id,
                request.command,
                others,
            )
        peer.note_reply(request, reply, exchange.sent_at, now)
        self._end(exchange)
        if reply.ok and exchange.is_poll:
            self._test_poll = exchange
        if not exchange.future.done():
            exchange.future.set_result(MatchedReply(reply, others))
        self._send_next_soon()

    def _test_frame(self) -> bytes:
        """Return the last poll to be answered, or the first, to test a connection."""
        poll = self._test_poll
        if poll is None:
            return b""
        may_speak = poll.peers[0].ready_at() <= self._loop.time()
        return bytes(poll.request) if may_speak else b""

    def _link_changed(self) -> None:
        lost = self.link.error is not None
        if lost != self.lost:
            self.lost = lost
            if lost:
                self.traffic.counters["port_lost"] += 1
                self._fail_all(PortError)
                for member in self.members.values():
                    member.on_port_lost()
            self._on_change()
        if not self.link.writable:
            self._resend_after_reconnect()
        self._send_next()

    def _resend_after_reconnect(self) -> None:
        for exchange in list(self._scheduler.in_flight.values()):
            exchange.was_cut = True
            if exchange.resends_left:
                exchange.resends_left -= 1
                self._queue_again(exchange)
                _LOGGER.debug(
                    "TV %d: %s will be resent, as the connection closed",
                    exchange.request.set_id,
                    exchange.request.command,
                )

    def _fail_all(self, error: type[LgError]) -> None:
        for exchange in list(self._scheduler.in_flight.values()):
            self._give_up(exchange)
            exchange.fail(error())
        for exchange in self._scheduler.waiting:
            exchange.fail(error())
        self._send_next()
