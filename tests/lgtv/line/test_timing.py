"""What is learned of a TV's reply time, gap and busy time, rule by rule."""

from hypothesis import given, strategies as st
import pytest

from custom_components.lg_rs232.lgtv.line.frames import Reply, Request
from custom_components.lg_rs232.lgtv.line.gap import Gap
from custom_components.lg_rs232.lgtv.line.peer import Peer
from custom_components.lg_rs232.lgtv.line.timing import Timing

QUERY, WRITE = Request("ka", 1, b"\xff"), Request("xb", 1, b"\x91")
POWER = Request("ka", 1, b"\x00")


def timing_of(*times, line=None):
    timing = Timing(line)
    for time in times:
        timing.note(time)
    return timing


@pytest.mark.parametrize(
    ("times", "timeout"),
    [([], 0.12), ([0.001], 0.06), ([0.1], 0.22), ([4], 5), ([0.1] * 4 + [3], 0.22)],
)
def test_reply_timeout_is_twice_the_usual_within_bounds(times, timeout):
    assert timing_of(*times).reply_timeout == pytest.approx(timeout)


def test_line_stands_in_for_a_tv_that_has_not_answered():
    line = Timing()
    timing_of(0.1, line=line)
    assert Timing(line).reply_timeout == pytest.approx(0.22)


def test_usual_time_is_the_middle_of_the_last_five():
    timing = timing_of(9, 9, 9, 1, 5, 2, 4, 3)
    assert (timing.usual, timing.fastest, Timing().usual) == (3, 1, 0)


@given(st.lists(st.integers(250, 400), min_size=1, max_size=60))
def test_figures_stay_within_two_milliseconds_of_the_exact_ones(tenths_of_a_ms):
    times = [time / 10_000 for time in tenths_of_a_ms]
    timing = timing_of(*times)
    last_five, kept = sorted(times[-5:]), sorted(times[-16:])
    slow = kept[(len(kept) - 1) * 3 // 4]
    assert timing.usual == pytest.approx(last_five[len(last_five) // 2], abs=0.00201)
    assert timing.reply_timeout == pytest.approx(2 * slow + 0.02, abs=0.00401)


def repeats(gap, pause, answers, now=0):
    for answer in answers:
        gap.note_repeat(pause, now, answered=answer == "+")


def test_two_lost_repeats_in_a_row_lengthen_the_gap():
    gap = Gap(1)
    repeats(gap, 0, "-+-")
    assert (gap.seconds, gap.to_try(0)) == (0, 0)
    repeats(gap, 0.2, "--")  # Held up by another TV.
    assert gap.seconds == 0
    repeats(gap, 0, "-")
    assert gap.seconds == 0.06
    repeats(gap, 0.06, "-")
    assert gap.seconds == 0.06


def test_gap_has_a_longest():
    gap = Gap(1)
    gap.recall(5)
    repeats(gap, 1.1, "--")
    assert gap.seconds == 1.1


def test_three_answers_in_a_row_shorten_the_gap():
    gap = Gap(1)
    gap.recall(0.12)
    assert gap.to_try(0) == 0.06
    repeats(gap, 0.06, "++-++")
    assert gap.seconds == 0.12
    repeats(gap, 0.06, "+")
    assert gap.seconds == 0.06
    repeats(gap, 0, "++")
    assert gap.seconds == 0.06


def test_shorter_gap_is_tried_ever_more_rarely():
    gap = Gap(1)
    repeats(gap, 0, "--", now=100)
    for delay in (15, 30, 60, 120, 240, 240):
        repeats(gap, 0.06, "+")
        assert (gap.to_try(99.9 + delay), gap.to_try(100 + delay)) == (None, 0)
        repeats(gap, 0, "-", now=100)


def test_gentle_gap_is_never_tried_shorter():
    gap = Gap(1)
    gap.shortest = 0.2
    gap.recall(0.2)
    assert (gap.seconds, gap.to_try(1000)) == (0.2, None)


def new_peer():
    peer = Peer(1, Timing())
    peer.switches_power = lambda request: request is POWER
    return peer


def exchange(peer, request, at, *, ok=True, takes=0.03):
    peer.note_sent(request, at)
    peer.heard_at = at + takes
    peer.note_reply(request, Reply(request.command[1], 1, ok, "01"), at, at + takes)


def test_tv_may_be_busy_after_a_write_until_it_answers_again():
    peer = new_peer()
    exchange(peer, WRITE, 100)
    assert (peer.is_busy(110.4), peer.is_busy(110.5)) == (True, False)
    peer.note_reply(QUERY, Reply("a", 1, True, "01"), 99, 101)  # Asked before.
    assert peer.is_busy(102)
    exchange(peer, QUERY, 102)
    assert not peer.is_busy(103)


def test_write_with_no_reply_may_have_been_taken_but_a_refused_one_not():
    peer = new_peer()
    for request in (QUERY, POWER):
        peer.note_sent(request, 100)
    assert not peer.is_busy(100)
    peer.note_sent(WRITE, 100)
    assert peer.is_busy(101)
    exchange(peer, WRITE, 101, ok=False)
    assert not peer.is_busy(102)


@pytest.mark.parametrize(
    ("asked_every", "deaf_for", "busy_time"),
    [(1, 15, 17), (1, 9, 10.5), (1, 29, 30), (1, 31, 10.5), (25, 25, 10.5)],
)
def test_only_watched_silence_teaches_a_busy_time(asked_every, deaf_for, busy_time):
    peer = new_peer()
    exchange(peer, WRITE, 100)
    for after in range(asked_every, deaf_for, asked_every):
        peer.note_sent(QUERY, 100 + after)
    exchange(peer, QUERY, 100 + deaf_for)
    assert peer.busy_time == busy_time


@pytest.mark.parametrize(("ok", "ready_at"), [(True, 108.13), (False, 108.1)])
def test_gentle_tv_is_left_alone_after_a_power_frame(ok, ready_at):
    peer = new_peer()
    peer.be_gentle()
    exchange(peer, POWER, 100, ok=ok)
    assert peer.ready_at() == pytest.approx(ready_at)


def test_gap_counts_from_the_last_thing_that_either_side_said():
    peer = new_peer()
    exchange(peer, QUERY, 100, takes=1)
    assert peer.ready_at(0.5) == 101.5
    peer.note_sent(QUERY, 103)
    assert (peer.last_pause, peer.ready_at(0.5)) == (2, 103.5)


def test_slow_command_gets_its_own_time_until_it_goes_unanswered():
    peer = new_peer()
    for at in range(8):
        exchange(peer, QUERY, at)
    exchange(peer, WRITE, 10, takes=1)
    exchange(peer, WRITE, 20, takes=6)  # Too late to be a reply time.
    assert (peer.time_for(WRITE), peer.time_for(QUERY)) == pytest.approx((1.5, 0.08))
    peer.note_timeout(WRITE, 30)
    assert peer.time_for(WRITE) == pytest.approx(0.08)


async def test_stored_timing_comes_back_and_ignores_jitter(bench):
    end, peer = bench.endpoint(), bench.bus.attach(1)
    stored = {"gap": 0.12, "busy": 17, "reply": 0.1}
    end.recall(stored)
    for takes, kept in ((0.19, 0.1), (0.06, 0.1), (0.3, 0.3), (0.03, 0.03)):
        for at in range(5):
            exchange(peer, QUERY, at, takes=takes)
        assert end.remember() == stored | {"reply": kept}


@pytest.mark.parametrize(("wild", "busy"), [(-1, 10.5), (1000, 30)])
async def test_stored_timing_is_kept_within_bounds(bench, wild, busy):
    end = bench.endpoint()
    end.recall({"busy": wild, "reply": wild})
    assert end.remember() == {"gap": 0, "busy": busy, "reply": 0}


def test_busy_time_counts_from_the_last_write_that_was_taken():
    peer = new_peer()
    peer.note_sent(WRITE, 100)
    exchange(peer, WRITE, 105)
    assert peer.is_busy(115)


def test_change_of_power_ends_the_busy_time():
    peer = new_peer()
    exchange(peer, WRITE, 100)
    peer.note_broadcast(POWER, 101)
    assert not peer.is_busy(102)
