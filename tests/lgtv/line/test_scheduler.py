"""Whose turn it is on the line, rule by rule."""

import asyncio

import pytest

from custom_components.lg_rs232.lgtv.line.exchange import Exchange, Priority
from custom_components.lg_rs232.lgtv.line.frames import Request
from custom_components.lg_rs232.lgtv.line.peer import Peer
from custom_components.lg_rs232.lgtv.line.scheduler import Scheduler
from custom_components.lg_rs232.lgtv.line.timing import Timing

ACTION, CHECK, WATCH, ROUND, POLL, SEARCH = Priority


class Line(Scheduler):
    """A scheduler with three TVs."""

    def __init__(self):
        """Start with nothing queued."""
        super().__init__()
        self.peers = {n: Peer(n, Timing()) for n in (1, 2, 3)}

    def new(self, priority, set_id=1, now=0):
        """Return a request. Set ID 0 is a broadcast."""
        return Exchange(
            request=Request("kf", set_id, b"\xff"),
            priority=priority,
            peers=[self.peers[set_id]] if set_id else list(self.peers.values()),
            future=asyncio.get_running_loop().create_future(),
            queued_at=now,
            is_broadcast=not set_id,
        )

    def queue(self, *args):
        """Queue a request, and return it."""
        self.add(exchange := self.new(*args))
        return exchange

    def run(self, now):
        """Send the next request, have it answered, and return it."""
        if exchange := self.take_next(now):
            self.begin(exchange, now)
            self.end(exchange, now)
        return exchange


@pytest.fixture
async def line():
    return Line()


async def test_lower_priority_goes_first_and_equals_in_order(line):
    queued = [line.queue(x) for x in (POLL, ROUND, CHECK, ACTION, ACTION)]
    line.add(again := line.new(ACTION), first=True)
    order = [line.run(now / 100) for now in range(7)]
    assert order == [again, *(queued[n] for n in (3, 4, 2, 1, 0)), None]


async def test_cancelled_request_is_dropped(line):
    line.queue(ACTION).future.cancel()
    assert (line.take_next(0), line.has_waiting) == (None, False)


async def test_polls_stand_back_for_a_moment_after_an_action(line):
    line.queue(ACTION)
    poll = line.queue(POLL)
    line.run(1)
    assert (line.take_next(1), line.next_start(1)) == (None, 1.005)
    assert line.run(1.005) is poll


async def test_search_takes_turns_with_the_polls(line):
    for priority in (SEARCH, CHECK) * 3:
        line.queue(priority)
    assert [line.run(0).priority for _ in range(6)] == [SEARCH, CHECK] * 3


async def test_one_poll_a_second_gets_through_a_stream_of_actions(line):
    line.queue(POLL, 1, 0)
    line.queue(POLL, 1, 0)
    polls = []
    for tenths in range(50, 80):
        line.queue(ACTION)
        polls += [tenths] * (line.run(tenths / 10 + tenths / 1e6).priority is POLL)
    assert polls == [60, 71]


async def test_poll_that_has_only_just_come_is_not_starved(line):
    for now in range(5):
        line.queue(ACTION)
        line.run(now)
    line.queue(POLL, 1, 4.5)
    action = line.queue(ACTION)
    assert line.run(5) is action


@pytest.mark.parametrize("target", [1, 0])
async def test_no_poll_goes_to_a_tv_that_an_action_waits_for(line, target):
    line.peers[1].be_gentle()
    line.peers[1].heard_at = 0
    action = line.queue(ACTION, target)
    line.queue(POLL, 1).gap = 0
    other = line.queue(POLL, 2)
    assert line.run(0.1) is (other if target else None)
    assert (line.next_start(0.1), line.run(0.2)) == (0.2, action)


@pytest.mark.parametrize(
    ("first", "second", "may_go"),
    [(POLL, ACTION, True), (ACTION, ACTION, False), (POLL, CHECK, False)],
)
async def test_only_an_action_cuts_its_tvs_poll_short(line, first, second, may_go):
    line.begin(in_flight := line.new(first), 0)
    waiting = line.queue(second)
    assert line.take_next(1) is None  # Not while it holds the line.
    line.holding_line.clear()
    assert line.in_the_way(waiting) == [in_flight]
    assert (line.next_start(1) is not None) == may_go
    in_flight.future.cancel()
    assert line.take_next(1) is waiting


async def test_no_poll_goes_while_the_line_is_held(line):
    line.begin(line.new(POLL, 1), 0)
    poll = line.queue(CHECK, 2)
    assert (line.take_next(9), line.next_start(9)) == (None, None)
    line.holding_line.clear()
    assert line.take_next(9) is poll


@pytest.mark.parametrize(
    ("slow", "quick", "now", "start"),
    [
        (0.4, 0.03, 0.1, 0.1),  # It is over before the slow reply begins.
        (0.4, 0.03, 0.345, 0.52),
        (0.4, None, 0.1, 0.52),
        (None, 0.03, 0.01, 0.12),
    ],
)
async def test_action_goes_beside_a_slow_tvs_request(line, slow, quick, now, start):
    for set_id, time in ((1, slow), (2, quick)):
        if time:
            line.peers[set_id].timing.note(time)
    line.begin(line.new(POLL, 1), 10)
    line.queue(ACTION, 2)
    assert line.next_start(10 + now) == pytest.approx(10 + start)


@pytest.mark.parametrize(("holder", "action"), [(0, 2), (2, 0)])
async def test_nothing_goes_beside_a_broadcast(line, holder, action):
    line.begin(line.new(POLL, holder), 0)
    line.queue(ACTION, action)
    assert line.next_start(9) is None


async def test_only_a_poll_on_an_idle_line_skips_the_queue(line):
    assert line.can_skip_queue(line.new(POLL), 0)
    assert not line.can_skip_queue(line.new(ACTION), 0)
    line.queue(ACTION, 2)
    assert not line.can_skip_queue(line.new(POLL), 1)
    line.run(1)
    assert not line.can_skip_queue(line.new(POLL), 1.001)
    line.peers[1].heard_at = 3
    assert not line.can_skip_queue(line.new(POLL), 2)
    line.begin(line.new(POLL, 2), 4)
    assert not line.can_skip_queue(line.new(POLL), 5)


async def test_tvs_that_answer_get_twice_the_time_that_a_silent_one_took(line):
    first, second = line.queue(WATCH, 1), line.queue(WATCH, 2)
    polls = [line.queue(POLL, 3) for _ in range(3)]
    assert line.take_next(1) is first
    line.begin(first, 1)
    line.free_line(first, 1.08)
    assert [line.run(now) for now in (1.08, 1.23, 1.25)] == [*polls[:2], second]
