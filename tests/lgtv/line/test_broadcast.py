"""The meeting of the TVs for one frame, with no line and no queues."""

from asyncio import get_running_loop, sleep
from types import SimpleNamespace

import pytest

from custom_components.lg_rs232.lgtv import ClosedError, NoReplyError, RefusedError
from custom_components.lg_rs232.lgtv.line.broadcast import Broadcast, Member, Seat
from custom_components.lg_rs232.lgtv.line.frames import Reply, Request
from tests.support.bench import start

READY = Seat(would_act=True, is_wanted=lambda: True, on_sent=lambda: None)


class Meeting:
    """Two TVs that wait ten seconds for each other. `entries` are their calls."""

    def __init__(self):
        """Start the broadcast."""
        self.broadcast = Broadcast(Request("kg", 1, b"\x0a"), 10)
        self.entries = {n: get_running_loop().create_future() for n in (1, 2)}
        self.told_of_split = []
        members = {n: self._member(n) for n in self.entries}
        self.call = start(self.broadcast.run(members, self._send))

    def _member(self, set_id):
        return Member(
            lambda _: self.entries[set_id],
            lambda: self.told_of_split.append(set_id),
            lambda: None,
        )

    async def _send(self, request, permit):
        permit.mark_sent()
        await sleep(1)

    def arrive(self, *set_ids):
        """Report TVs as ready, and tell whether all are."""
        return [self.broadcast.arrive(set_id, READY) for set_id in set_ids][-1]


@pytest.fixture
async def meeting(clock):
    meeting = Meeting()
    yield meeting
    meeting.call.cancel()
    await sleep(0.1)


async def test_tv_that_is_no_longer_ready_holds_the_frame_back(meeting):
    assert meeting.arrive(1, 2)
    assert not meeting.broadcast.arrive(2, None)
    assert not meeting.broadcast.is_wanted


async def test_frame_is_not_wanted_once_a_call_has_ended(meeting):
    meeting.arrive(1, 2)
    meeting.entries[2].set_exception(NoReplyError())
    assert not meeting.broadcast.is_wanted


async def test_split_is_told_once_and_ends_the_frame(meeting):
    meeting.arrive(1, 2)
    for _ in range(2):
        meeting.broadcast.split()
    assert (meeting.told_of_split, meeting.broadcast.is_wanted) == ([1, 2], False)


async def test_frame_that_has_gone_out_is_not_split(meeting):
    meeting.arrive(1, 2)
    await sleep(0.1)
    meeting.broadcast.split()
    await meeting.call
    assert meeting.told_of_split == []


async def test_tv_that_arrives_later_does_not_put_a_hurried_split_off(meeting):
    meeting.broadcast.hurry()
    meeting.arrive(1)
    await sleep(1.1)
    assert meeting.broadcast.is_split


@pytest.mark.parametrize(
    ("end", "splits"),
    [
        (lambda entry: entry.set_exception(NoReplyError()), True),
        (lambda entry: entry.set_result(SimpleNamespace(reply=None)), True),
        (lambda entry: entry.set_exception(ClosedError()), False),
    ],
)
async def test_call_that_ends_splits_the_rest_unless_its_tv_reloads(
    meeting, end, splits
):
    end(meeting.entries[1])
    await sleep(0.1)
    assert meeting.broadcast.is_split is splits


@pytest.mark.parametrize(
    ("first", "is_ok", "error"),
    [(NoReplyError(), True, None), (NoReplyError(), False, NoReplyError)],
)
async def test_split_broadcast_fails_only_if_no_tv_takes_it(
    meeting, first, is_ok, error
):
    meeting.broadcast.split()
    meeting.entries[1].set_exception(first)
    meeting.entries[2].set_result(SimpleNamespace(reply=Reply("g", 2, is_ok, "0a")))
    await sleep(0.1)
    assert isinstance(meeting.call.exception(), error or type(None))


async def test_split_broadcast_that_all_refuse_is_a_refusal(meeting):
    meeting.broadcast.split()
    for set_id, entry in meeting.entries.items():
        entry.set_result(SimpleNamespace(reply=Reply("g", set_id, False, "01")))
    with pytest.raises(RefusedError):
        await meeting.call
