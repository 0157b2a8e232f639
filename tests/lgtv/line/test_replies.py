"""Which requests a reply could belong to, rule by rule."""

import pytest

from custom_components.lg_rs232.lgtv.line.frames import Reply, Request, echo_of
from custom_components.lg_rs232.lgtv.line.replies import ReplyTracker


def query(command):
    return Request(command, 1, b"\xff", "..")


def write(command, code=0x46):
    return Request(command, 1, bytes([code]), echo_of(code))


G46 = Reply("g", 1, True, "46")


def count(tracker, request, now, *, overdue=False):
    return tracker.ambiguous_with(request, G46, now, overdue=overdue)


def test_each_timed_out_request_that_fits_counts():
    tracker = ReplyTracker()
    for request in (query("kg"), write("kg"), write("kg", 1), query("kh")):
        tracker.note_timeout(request, 0)
    assert count(tracker, query("mg"), 1) == 2


def test_another_try_at_the_same_thing_does_not_count():
    tracker, same = ReplyTracker(), write("kg")
    tracker.note_timeout(same, 0)
    assert (count(tracker, same, 1), count(tracker, write("kg"), 1)) == (0, 1)
    tracker.forget()
    tracker.note_timeout(query("kg"), 0)
    assert count(tracker, query("kg"), 1) == 0


@pytest.mark.parametrize(("was_answered", "limit"), [(False, 5), (True, 30)])
def test_late_reply_is_expected_longer_from_a_known_command(was_answered, limit):
    tracker = ReplyTracker()
    if was_answered:
        tracker.note_reply(query("kg"), Reply("g", 1, True, "01"), 100)
    tracker.note_timeout(query("kg"), 100)
    counts = [count(tracker, query("mg"), 100 + limit + x) for x in (-0.1, 0)]
    assert counts == [1, 0]


def test_reply_may_be_a_copy_of_another_commands_for_five_seconds():
    tracker = ReplyTracker()
    tracker.note_reply(query("kh"), Reply("h", 1, True, "46"), 100)
    tracker.note_reply(query("kg"), G46, 100)
    assert [count(tracker, query("mg"), now) for now in (104.9, 105)] == [1, 0]
    tracker.forget()
    assert count(tracker, query("mg"), 101) == 0


@pytest.mark.parametrize("overdue", [True, False])
def test_only_an_overdue_write_doubts_a_reply_like_its_own_last(overdue):
    tracker = ReplyTracker()
    tracker.note_reply(write("kg"), G46, 0)
    assert count(tracker, write("kg"), 1, overdue=overdue) == overdue
    assert count(tracker, query("kg"), 1, overdue=overdue) == 0


def test_late_reply_goes_to_the_newest_request_that_fits_and_only_once():
    tracker = ReplyTracker()
    for sent_at, command in enumerate(("kg", "kg", "mg", "kh"), 100):
        tracker.note_timeout(query(command), sent_at)
    taken = [tracker.take_late(G46, 130) for _ in range(3)]
    assert [late and late.sent_at for late in taken] == [102, 101, None]


def test_key_waits_only_for_late_replies_that_would_look_like_its_own():
    tracker, key = ReplyTracker(), write("mc", 0x02)
    tracker.note_timeout(write("mc", 0x03), 100)
    tracker.note_timeout(query("kc"), 101)
    assert tracker.clear_at(key) == 0
    tracker.note_reply(query("kc"), Reply("c", 1, True, "02"), 0)
    assert tracker.clear_at(key) == 106
    tracker.note_timeout(key, 102)
    assert tracker.clear_at(key) == 107
