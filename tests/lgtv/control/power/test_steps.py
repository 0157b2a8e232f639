"""What the machine sends or asks next, and what it tells of a request."""

import pytest

from custom_components.lg_rs232.lgtv import NoReplyError, PowerError
from custom_components.lg_rs232.lgtv.control.power.terms import Ask, Notice, Rest, Word
from custom_components.lg_rs232.lgtv.control.power.wants import Want
from custom_components.lg_rs232.lgtv.line.exchange import Priority
from custom_components.lg_rs232.lgtv.line.frames import Reply
from tests.support.power.driven import KEY_OFF, KEY_ON, Driven, later, refuse, waking


def held(power, on, **fields):
    """Make a request that the queue does not let go yet."""
    power.now += 0.01
    want = Want(number=99, called_at=power.now, on=on, **fields)
    power.request(want, power.now)
    return want


def step(power):
    return power.next_step(power.now)


@pytest.mark.parametrize(("word", "phase"), [(Word.ON, "stopping"), (Word.OFF, "off")])
def test_only_a_tv_that_is_on_is_shown_as_stopping(word, phase):
    power = Driven(word)
    power.ask(False)
    assert power.phase == phase


def test_machine_is_at_rest_once_nothing_is_wanted_or_open():
    power = Driven(Word.ON, Word.MISS)
    assert not power.is_at_rest
    power.hear(Word.ON)
    assert power.is_at_rest


@pytest.mark.parametrize(
    "need", [lambda power: power.look(Priority.POLL), lambda power: power.ask(True)]
)
def test_asking_goes_on_after_a_lost_port_once_somebody_needs_the_tv(need):
    power = Driven(Word.ON)
    power.port_lost(power.now)
    need(power)
    later(power, 0, Word.MISS)
    later(power, 0.2)
    assert step(power) == Ask(Priority.WATCH)


def test_new_request_asks_without_the_pause_between_questions():
    power = Driven(Word.ON, Word.ON)
    held(power, None)
    assert step(power) == Ask(Priority.ACTION)


def test_request_that_is_let_go_asks_without_that_pause():
    power = Driven(Word.ON)
    on = held(power, True)
    power.hear(Word.MISS)
    power.release(on, power.now)
    assert step(power) == Ask(Priority.WATCH)


def test_try_is_followed_by_a_question_without_that_pause():
    power = Driven(Word.ON)
    on = power.ask(False)
    power.hear(Word.ON)
    power.sent(on, power.now)
    assert step(power) == Ask(Priority.ACTION)


def test_news_is_followed_up_at_once_and_a_repeat_is_not():
    power = Driven(Word.OFF, Word.ON)
    assert step(power) == Ask(Priority.CHECK, for_readiness=True)
    power.hear(Word.ON)
    assert step(power) == Rest(power.now + 0.2)


def test_question_is_urgent_only_while_a_caller_waits():
    power = waking()
    assert step(power) == Ask(Priority.CHECK)


def test_repeat_to_a_tv_that_answers_is_urgent():
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=False)
    later(power, 1, Word.ON)
    assert step(power).priority is Priority.ACTION


@pytest.mark.parametrize(
    ("before", "word", "is_sent"),
    [
        (Word.MISS, Word.ON, True),
        (Word.MISS, Word.MISS, False),
        (Word.ON, Word.ON, False),
    ],
)
def test_tv_that_hears_again_gets_the_next_try_early(before, word, is_sent):
    power = Driven(Word.ON)
    off = power.ask(False)
    for _ in range(4):
        later(power, 1, before)
        power.send(acknowledged=False)
    later(power, 0, before)
    later(power, 1, word)
    assert (power.sends is off) is is_sent


@pytest.mark.parametrize(
    ("first", "word", "is_sent"),
    [
        (Word.ON, Word.MISS, False),
        (Word.ON, Word.ABSENT, True),
        (Word.OFF, Word.MISS, True),
    ],
)
def test_one_miss_does_not_send_a_power_on_to_a_tv_that_seemed_on(first, word, is_sent):
    power = Driven(first)
    on = power.ask(True)
    power.hear(word)
    assert (power.sends is on) is is_sent


def test_power_on_is_repeated_after_one_miss():
    power = Driven(Word.ON)
    on = power.ask(True)
    power.hear(Word.ABSENT)
    power.send(acknowledged=False)
    later(power, 1, Word.MISS)
    assert power.sends is on


@pytest.mark.parametrize("on", [True, False])
@pytest.mark.parametrize("way", ["on", "off"])
def test_key_that_has_worked_goes_first_for_its_own_way(on, way):
    power = Driven(Word.OFF if on else Word.ON)
    power.power_keys = [way]
    power.ask(on)
    assert step(power).by_key is (on is (way == "on"))


def test_written_out_frame_is_never_swapped_for_a_key():
    power = Driven(Word.ON)
    power.power_keys = ["off"]
    power.ask(False, frame=KEY_OFF)
    assert step(power).by_key is False


@pytest.mark.parametrize(
    ("words", "on"), [([Word.OFF], False), ([Word.ON, Word.ABSENT], True)]
)
def test_only_a_power_on_finds_a_tv_off_and_only_one_that_is(words, on):
    power = Driven(*words)
    want = power.ask(on)
    power.sent(want, power.now)
    assert power.told(Notice.FOUND_OFF) == 0


def test_power_on_after_a_power_off_finds_the_tv_off():
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=False)
    on = power.ask(True)
    power.hear(Word.OFF)
    power.sent(on, power.now)
    assert power.told(Notice.FOUND_OFF) == 1


def test_tv_that_still_says_on_is_not_found_off():
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=True)
    power.sent(power.ask(True), power.now)
    assert power.told(Notice.FOUND_OFF) == 0


def test_frame_to_all_tvs_is_under_way_although_the_queue_held_it():
    power = Driven(Word.OFF)
    power.sent(held(power, True, frame=KEY_ON), power.now)
    assert power.phase == "starting"


def test_written_out_command_without_a_reply_is_an_error():
    power = Driven(Word.ON)
    off = power.ask(False, frame=KEY_OFF, needs_reply=True)
    power.send(acknowledged=False)
    assert isinstance(off.result, NoReplyError)


def test_needless_power_on_that_is_refused_has_its_goal():
    power = Driven(Word.ON)
    on = power.ask(True)
    power.hear(Word.ON)
    refuse(power)
    assert on.result.outcome == "already_true"


def test_refused_power_on_stands_if_the_tv_has_not_just_said_on():
    power = Driven(Word.ON)
    on = power.ask(True)
    power.hear(Word.ABSENT)
    refuse(power)
    assert on.result is None


def test_refused_command_is_tried_again():
    power = Driven(Word.ON)
    off = power.ask(False)
    refuse(power)
    later(power, 1, Word.ON)
    assert power.sends is off


def test_acknowledged_key_is_not_watched_past_the_next_word():
    power = Driven(Word.ON)
    power.ask(False, frame=KEY_OFF)
    power.send(acknowledged=True)
    power.hear(Word.ON)
    assert power.wanted is None


@pytest.mark.parametrize(
    ("apart", "frame", "outcome"),
    [(0.04, None, "already_true"), (0.06, None, None), (0.04, KEY_OFF, None)],
)
def test_request_that_came_with_an_acknowledged_one_is_not_sent(apart, frame, outcome):
    power = Driven(Word.ON)
    first = power.ask(False)
    power.send(acknowledged=True)
    second = Want(number=2, called_at=first.sent_at + apart, on=False, frame=frame)
    power.request(second, power.now)
    assert second.result is None  # The queue may have something that goes before it.
    power.release(second, power.now)
    assert (second.result and second.result.outcome) == outcome


def test_acknowledgement_counts_for_no_request_after_another_frame():
    power = Driven(Word.ON)
    first = power.ask(False)
    power.send(acknowledged=True)
    power.sent(power.ask(True), power.now)
    last = Want(number=3, called_at=first.called_at, on=False)
    power.request(last, power.now)
    power.release(last, power.now)
    assert last.result is None


def test_older_request_ends_once_the_later_is_withdrawn():
    power = Driven(Word.ON)
    off = power.ask(False)
    power.send(acknowledged=False)
    on = held(power, True)
    power.hear(Word.OFF)
    power.withdraw(on, power.now)
    assert off.result.outcome == "already_true"


def test_toggle_behind_another_request_is_worked_out_at_once():
    power = Driven(Word.ON)
    power.ask(False)
    assert held(power, None).on is True


def test_toggle_of_a_tv_that_is_waking_is_a_power_off_although_it_is_silent():
    power = waking()
    power.hear(Word.MISS)
    toggle = held(power, None)
    power.hear(Word.MISS)
    assert toggle.on is False


def test_toggle_asks_the_tv_if_its_twin_was_withdrawn_before_the_answer():
    power = Driven(Word.ON)
    first = power.ask(None)
    second = held(power, None, twin=first)
    power.withdraw(first, power.now)
    power.hear(Word.ON)
    assert (first.on, second.on) == (None, False)


def test_answer_about_something_else_shows_life():
    assert Driven(Word.ALIVE).shows_life


def test_toggle_key_is_not_heard_before_its_way_is_known():
    power = Driven(Word.ON)
    toggle = power.ask(None, frame=KEY_OFF)
    assert not power.can_hear(toggle, power.now)


def test_power_on_that_a_tv_takes_as_it_shuts_down_is_not_done():
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=True)
    power.hear(Word.ON)
    on = power.ask(True)
    power.sent(on, power.now)
    power.replied(on, Reply("a", 1, ok=True, data="01"), power.now)
    assert on.result is None


def test_power_off_that_is_given_up_is_not_done_while_the_tv_says_on():
    power = Driven(Word.OFF)
    off = power.ask(False)
    power.send(acknowledged=False)
    power.hear(Word.ALIVE)
    later(power, 27)
    assert isinstance(off.result, PowerError)


def test_key_takes_turns_with_the_command_from_the_fourth_try():
    power = Driven(Word.ON)
    power.ask(False)
    by_key = []
    for _ in range(6):
        by_key.append(step(power).by_key)
        power.send(acknowledged=False)
        later(power, 1 if len(by_key) < 4 else 2, Word.ON)
    assert by_key == [False, False, False, True, False, True]
