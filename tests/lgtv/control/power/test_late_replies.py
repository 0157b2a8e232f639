"""When the machine doubts an acknowledgement, as an older reply could look the same."""

import pytest

from custom_components.lg_rs232.lgtv.control.power.terms import Word
from custom_components.lg_rs232.lgtv.line.frames import Reply
from tests.support.power.driven import KEY_OFF, KEY_ON, Assuming, Driven, refuse


def is_believed(power, *, on):
    """Acknowledge a request to a TV that has just said the opposite."""
    power.hear(Word.OFF if on else Word.ON)
    want = power.ask(on)
    power.sent(want, power.now)
    power.replied(want, Reply("a", 1, ok=True, data=f"0{on:d}"), power.now)
    return want.is_acknowledged


def switched_off():
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=True)
    return power


def silent_after(word):
    power = Driven(word, Word.MISS)
    power.now += 5
    return power


def switched_off_after_a_miss():
    power = silent_after(Word.ON)
    power.ask(False)
    power.send(acknowledged=True)
    return power


def shutting_down():
    power = switched_off()
    power.hear(Word.ON)
    return power


@pytest.mark.parametrize(
    ("start", "doubted"),
    [
        (Driven, None),
        (lambda: Driven(Word.ON), True),
        (lambda: Driven(Word.OFF), False),
        (switched_off, False),
        (switched_off_after_a_miss, False),
        (shutting_down, None),
        (lambda: silent_after(Word.ON), None),
        (lambda: silent_after(Word.OFF), None),
    ],
)
@pytest.mark.parametrize("on", [True, False])
def test_question_that_is_dropped_may_yet_bring_the_last_answer(start, doubted, on):
    power = start()
    power.question_dropped(power.now)
    assert is_believed(power, on=on) is (on is not doubted)


def test_tv_that_says_off_as_it_wakes_is_expected_to_say_on():
    power = Driven(Word.OFF)
    power.ask(True)
    power.send(acknowledged=True)
    power.hear(Word.MISS, Word.OFF)
    power.now += 5
    power.question_dropped(power.now)
    assert not is_believed(power, on=True)


@pytest.mark.parametrize(("word", "on"), [(Word.ON, True), (Word.OFF, False)])
@pytest.mark.parametrize(("wait", "believed"), [(4, False), (5, True)])
def test_answer_that_was_missed_is_feared_for_five_seconds(word, on, wait, believed):
    power = Driven(word, Word.MISS)
    power.now += wait
    assert is_believed(power, on=on) is believed


def test_unlikely_answer_is_feared_by_a_key_alone():
    assert is_believed(Driven(Word.ON, Word.MISS), on=False)

    power = Driven(Word.ON, Word.MISS)
    key = power.ask(False, frame=KEY_OFF)
    power.hear(Word.ON)
    assert power.sends is None
    power.now += 5
    assert power.sends is key


def test_key_does_not_fear_a_late_answer_that_says_the_opposite():
    power = Driven(Word.ON)
    power.question_dropped(power.now)
    key = power.ask(False, frame=KEY_OFF)
    assert power.sends is key


def test_request_that_was_answered_leaves_no_reply_to_fear():
    power = Driven(Word.OFF)
    power.ask(True)
    refuse(power)
    assert is_believed(power, on=True)


@pytest.mark.parametrize(
    ("word", "on", "said"), [(Word.ON, True, "waking"), (Word.OFF, False, "warming")]
)
def test_doubted_acknowledgement_gives_only_a_power_on_its_time(word, on, said):
    power = Driven(word, Word.MISS)
    assert not is_believed(power, on=on)
    assert power.said == said


def test_nothing_is_doubted_while_power_is_assumed():
    power = Assuming(Word.SILENT)
    power.ask(True)
    power.send(acknowledged=False)
    second = power.ask(True)
    power.send(acknowledged=True)
    assert second.result.outcome == "acknowledged"


def test_tv_that_has_said_on_is_doubted_as_any_other():
    power = Assuming(Word.ON, Word.MISS)
    assert not is_believed(power, on=True)


def test_key_that_is_no_longer_the_last_request_is_not_heard():
    for power in (Driven(Word.OFF), Assuming(Word.SILENT)):
        key = power.ask(True, frame=KEY_ON)
        power.hear(Word.OFF)
        assert power.can_hear(key, power.now)
        power.ask(False)
        assert not power.can_hear(key, power.now)
