"""What a power frame may still do, and how long a request waits for that."""

import pytest

from custom_components.lg_rs232.lgtv import PowerError
from custom_components.lg_rs232.lgtv.control.power.terms import Notice, Word
from tests.support.power.driven import KEY_OFF, KEY_ON, Driven, later, waking


def unanswered(*, on):
    """Return a TV that has been sent one frame, and has not answered it."""
    power = Driven(Word.OFF if on else Word.ON)
    power.ask(on)
    power.send(acknowledged=False)
    return power


def time_given(power, want):
    return round(power.next_limit() - want.called_at, 1)


@pytest.mark.parametrize(("word", "on"), [(Word.OFF, True), (Word.ON, False)])
def test_request_is_given_up_in_time_for_its_callers_to_hear_why(word, on):
    power = Driven(word)
    assert time_given(power, power.ask(on)) == 27


@pytest.mark.parametrize(("on", "seconds"), [(True, 57), (False, 59.5)])
def test_request_that_meets_a_warm_up_has_most_of_a_minute(on, seconds):
    power = Driven(Word.OFF, Word.ON)
    assert time_given(power, power.ask(on)) == seconds


@pytest.mark.parametrize(
    ("wait", "on", "limit"), [(7, False, 60), (9, False, 30), (7, True, 30)]
)
def test_power_off_gets_the_time_to_outlast_the_shadow_of_a_power_on(wait, on, limit):
    power = unanswered(on=True)
    power.now += wait
    want = power.ask(on)
    assert power.time_limit(want.called_at, want) == limit


def test_power_on_delay_lengthens_no_call_to_a_tv_that_is_on():
    power = Driven(Word.ON)
    power.power_on_delay = 20
    assert power.time_limit(power.now) == 30


@pytest.mark.parametrize(("wait", "outcome"), [(40, None), (46, "already_true")])
def test_power_on_delay_lengthens_the_shadow_of_a_power_on(wait, outcome):
    power = Driven(Word.OFF)
    power.power_on_delay = 20
    power.ask(True)
    power.send(acknowledged=False)
    off = power.ask(False)
    power.send(acknowledged=False)
    later(power, wait, Word.SILENT)
    assert (off.result and off.result.outcome) == outcome


def test_warm_up_that_is_never_seen_ends_without_any_event():
    power = waking()
    power.hear(Word.MISS)
    assert power.next_limit() - power.now == pytest.approx(58.9)


@pytest.mark.parametrize("word", [Word.OFF, Word.ALIVE])
def test_answer_ends_the_shadow_of_a_power_on(word):
    power = unanswered(on=True)
    power.hear(word)
    off = power.ask(False)
    power.send(acknowledged=False)
    power.hear(Word.SILENT)
    assert off.result.outcome == "already_true"


def test_acknowledged_power_off_ends_the_shadow_of_a_power_on():
    power = unanswered(on=True)
    power.ask(False)
    power.send(acknowledged=True)
    later(power, 1)
    again = power.ask(False)
    power.send(acknowledged=False)
    power.hear(Word.SILENT)
    assert again.result.outcome == "already_true"


def test_off_ends_the_shadow_of_a_power_off():
    power = unanswered(on=False)
    power.hear(Word.OFF, Word.ALIVE)
    assert power.phase == "on"


def test_power_off_to_a_tv_that_is_off_casts_no_shadow():
    power = Driven(Word.OFF)
    power.ask(False)
    power.send(acknowledged=False)
    power.hear(Word.SILENT, Word.ALIVE)
    assert power.phase == "on"


def test_power_off_that_is_given_up_casts_no_shadow():
    power = unanswered(on=False)
    power.now += 25
    power.hear(Word.ON)
    power.send(acknowledged=False)
    power.hear(Word.ON)
    later(power, 2)
    on = power.ask(True)
    power.hear(Word.ON)
    assert power.sends is on


def test_on_does_not_end_a_power_on_while_the_tv_may_go_down():
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=False)
    on = power.ask(True)
    power.hear(Word.MISS, Word.ABSENT)
    power.send(acknowledged=False)
    power.hear(Word.ON)
    assert on.result is None
    later(power, 6, Word.ON)
    assert on.result.outcome == "already_true"


def test_word_from_before_a_try_does_not_end_the_request():
    power = Driven(Word.OFF)
    off = power.ask(False)
    power.send(acknowledged=False)
    assert off.result is None


@pytest.mark.parametrize(
    ("word", "ends_cycle"), [(Word.MISS, 0), (Word.ABSENT, 1), (Word.SILENT, 1)]
)
def test_long_silence_of_a_waking_tv_shows_that_it_was_off(word, ends_cycle):
    power = waking()
    power.hear(word)
    assert (power.told(Notice.CYCLE_ENDED), power.phase) == (ends_cycle, "starting")


def test_off_is_believed_at_once_from_a_tv_that_has_been_up():
    power = waking()
    power.hear(Word.ALIVE, Word.OFF)
    assert power.phase == "off"


def test_silence_ends_a_warm_up_once_it_has_had_its_time():
    power = Driven(Word.OFF, Word.ON, Word.SILENT)
    assert power.phase == "starting"
    later(power, 15, Word.SILENT)
    assert power.phase == "off"


def test_silence_turns_a_tv_off_that_is_not_known_to_wake():
    power = Driven()
    power.ask(True)
    power.hear(Word.ABSENT)
    power.send(acknowledged=False)
    power.hear(Word.SILENT)
    assert power.said == "off"


def test_repeated_on_does_not_put_the_end_of_the_warm_up_off():
    power = Driven(Word.OFF, Word.ON)
    later(power, 10, Word.ON)
    later(power, 5, Word.ON)
    assert power.phase == "on"


def test_power_off_that_never_went_out_leaves_the_tv_as_it_was():
    power = Driven(Word.ON, Word.MISS)
    off = power.ask(False)
    later(power, 27)
    assert (type(off.result), power.said) == (PowerError, "on")


def test_power_on_that_meets_silence_does_not_turn_the_tv_off():
    power = Driven(Word.ON)
    on = power.ask(True)
    power.hear(Word.ABSENT)
    power.send(acknowledged=False)
    later(power, 27)
    assert (type(on.result), power.said) == (PowerError, "on")


@pytest.mark.parametrize(
    ("start", "frame", "word", "is_sent"),
    [
        (lambda: Driven(Word.SILENT), KEY_ON, Word.SILENT, True),
        (lambda: Driven(Word.SILENT), KEY_ON, Word.MISS, False),
        (lambda: unanswered(on=True), KEY_OFF, Word.ABSENT, False),
        (lambda: unanswered(on=True), KEY_ON, Word.ABSENT, True),
        (lambda: unanswered(on=False), KEY_OFF, Word.ABSENT, True),
        (lambda: unanswered(on=False), KEY_OFF, Word.ON, True),
        (lambda: unanswered(on=False), KEY_ON, Word.ABSENT, False),
        (waking, KEY_ON, Word.ABSENT, False),
        (waking, KEY_OFF, Word.OFF, True),
        (waking, KEY_OFF, Word.ALIVE, True),
    ],
)
def test_key_goes_to_a_tv_that_answers_or_that_has_no_reason_to_be_deaf(
    start, frame, word, is_sent
):
    power = start()
    power.hear(Word.MISS)
    power.now += 5  # No late reply is feared any more.
    key = power.ask(frame is KEY_ON, frame=frame)
    power.hear(word)
    assert (power.sends is key) is is_sent


@pytest.mark.parametrize(
    ("words", "asks_first", "is_sent"),
    [
        ([Word.ON], False, True),
        ([Word.ON], True, False),
        ([Word.ALIVE], False, False),
        ([Word.OFF, Word.ON], False, False),
    ],
)
def test_off_key_goes_unasked_only_to_a_tv_that_is_surely_on(
    words, asks_first, is_sent
):
    power = Driven(*words)
    key = power.ask(False, frame=KEY_OFF, asks_first=asks_first)
    assert (power.sends is key) is is_sent
