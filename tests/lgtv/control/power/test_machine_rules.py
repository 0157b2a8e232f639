"""The machine's smaller rules, each in the shortest story that shows it."""

import pytest

from custom_components.lg_rs232.lgtv import PowerError, RefusedError
from custom_components.lg_rs232.lgtv.control.power.terms import Ask, Notice, Rest, Word
from custom_components.lg_rs232.lgtv.control.power.wants import Want
from custom_components.lg_rs232.lgtv.line.exchange import Priority
from tests.support.power.driven import KEY_OFF, KEY_ON, Driven, later, refuse, waking


def test_key_that_is_refused_fails_on_the_next_word_and_no_sooner():
    power = Driven(Word.ON)
    off = power.ask(False, frame=KEY_OFF)
    refuse(power)
    assert off.result is None
    power.hear(Word.ON)
    assert isinstance(off.result, RefusedError)


@pytest.mark.parametrize(
    ("word", "frame", "patience"), [(Word.ON, KEY_OFF, 6), (Word.OFF, KEY_ON, 20)]
)
def test_unanswered_key_fails_if_the_tv_goes_on_saying_the_opposite(
    word, frame, patience
):
    power = Driven(word)
    want = power.ask(frame is KEY_ON, frame=frame)
    power.hear(word)
    power.send(acknowledged=False)
    later(power, patience - 1, word)
    assert (want.result, power.sends) == (None, None)
    later(power, 1, Word.MISS)
    assert want.result is None
    power.hear(word)
    assert isinstance(want.result, PowerError)


def test_on_from_before_the_frame_does_not_come_back_with_the_time_limit():
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=False)
    power.notices.clear()
    power.tick(power.next_limit())
    assert power.told(Notice.CAME_UP) == 0
    power.ask(True)
    power.hear(Word.ON)
    assert power.sends is None  # It may still be going down.


def test_on_soon_after_a_power_off_is_not_believed():
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=True)
    power.hear(Word.MISS, Word.ON)
    assert (power.wanted, power.phase) == (None, "off")
    later(power, 6, Word.ON)
    assert power.phase == "starting"


def test_off_soon_after_a_power_on_is_not_believed():
    power = waking()
    later(power, 18, Word.OFF)
    assert (power.phase, power.told(Notice.CYCLE_ENDED)) == ("starting", 1)
    later(power, 3, Word.OFF)
    assert power.phase == "off"


def test_power_on_delay_lengthens_each_wait():
    power = Driven(Word.OFF)
    power.power_on_delay = 30
    want = power.ask(True)
    assert power.time_limit(want.called_at) == 90
    power.send(acknowledged=True)
    later(power, 45, Word.OFF)
    later(power, 40)
    assert power.phase == "starting"
    later(power, 5)
    assert power.phase == "off"


def test_tv_that_never_wakes_is_off_after_a_minute():
    power = waking()
    later(power, 58, Word.SILENT)
    assert (power.phase, power.is_absent) == ("starting", False)
    later(power, 1)
    assert power.phase == "off"


@pytest.mark.parametrize(("wait", "word"), [(0, Word.ALIVE), (15, Word.ON)])
def test_tv_that_says_on_is_ready_with_another_answer_or_in_time(wait, word):
    power = waking()
    power.hear(Word.ON, Word.ON)
    assert power.phase == "starting"
    assert power.next_step(power.now + 1) == Ask(Priority.CHECK, for_readiness=True)
    later(power, wait, word)
    assert (power.phase, power.told(Notice.CAME_UP)) == ("on", 1)


def test_call_that_has_met_a_warm_up_keeps_the_long_limit():
    power = waking()
    called_at = power.now
    assert power.time_limit(called_at) == 60
    power.hear(Word.ALIVE)
    assert (power.time_limit(called_at), power.time_limit(power.now + 1)) == (60, 30)


@pytest.mark.parametrize(
    ("word", "pause", "priority"),
    [(Word.MISS, 0.2, Priority.WATCH), (Word.ABSENT, 1, Priority.POLL)],
)
def test_tv_that_has_gone_quiet_is_asked_at_its_own_pace(word, pause, priority):
    power = Driven(Word.ON, word)
    assert power.phase == "unsure"
    assert power.next_step(power.now) == Rest(power.now + pause)
    assert power.next_step(power.now + pause) == Ask(priority)
    power.look(Priority.ACTION)
    assert power.next_step(power.now) == Ask(priority)


def test_most_urgent_of_two_looks_counts_until_the_answer():
    power = Driven(Word.ON)
    for priority in (Priority.CHECK, Priority.POLL):
        power.look(priority)
    assert (power.next_step(power.now), power.is_at_rest) == (
        Ask(Priority.CHECK),
        False,
    )
    power.hear(Word.ON)
    assert (power.next_step(power.now), power.is_at_rest) == (Rest(), True)


def test_repeat_to_a_silent_tv_does_not_take_the_line_from_others():
    power = Driven(Word.SILENT)
    power.ask(True)
    assert power.next_step(power.now).priority is Priority.ACTION
    power.send(acknowledged=False)
    power.now += 1
    assert power.sends is None  # It asks first whether the last try has worked.
    power.hear(Word.SILENT)
    assert power.next_step(power.now).priority is Priority.WATCH


def test_request_that_is_older_than_one_that_has_gone_out_is_superseded():
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=True)
    power.request(old := Want(number=0, called_at=power.now, on=True), power.now)
    assert (old.result.outcome, old in power.wants) == ("superseded", False)


def test_request_that_has_sent_is_seen_through():
    power = Driven(Word.OFF)
    on = power.ask(True)
    power.send(acknowledged=False)
    power.withdraw(on, power.now)
    assert power.wanted is on


def test_second_power_on_does_not_find_the_tv_off_again():
    power = Driven(Word.SILENT)
    for _ in range(2):
        power.ask(True)
        power.send(acknowledged=False)
    assert power.told(Notice.FOUND_OFF) == 1


def test_toggle_starts_from_a_new_word_or_from_the_request_before_it():
    power = Driven(Word.ON)
    first, second = power.ask(None), power.ask(None)
    power.hear(Word.MISS)
    assert (first.on, second.on) == (None, None)
    power.hear(Word.OFF)
    assert (first.on, second.on, power.told(Notice.MEANS_ON)) == (True, False, 1)


def test_late_reply_to_an_older_request_is_no_acknowledgement():
    power = Driven(Word.OFF)
    power.ask(True)
    power.send(acknowledged=False)
    second = power.ask(True)
    power.send(acknowledged=True)
    assert (second.result, power.is_waking) == (None, True)


def test_power_on_with_one_try_is_not_heard_by_a_tv_that_may_be_going_down():
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=True)
    on = power.ask(True, frame=KEY_ON)
    power.hear(Word.SILENT)
    assert not power.can_hear(on, power.now)
    later(power, 6, Word.SILENT)
    assert power.can_hear(on, power.now)


def test_silence_that_was_asked_for_in_a_warm_up_does_not_confirm_a_power_off():
    power = Driven(Word.OFF)
    power.ask(True)
    power.send(acknowledged=False)
    off = power.ask(False)
    power.send(acknowledged=False)
    asked_at = power.now + 0.1
    power.now += 25
    power.heard(Word.SILENT, asked_at, power.now)
    assert off.result is None
    power.hear(Word.SILENT)
    assert off.result is not None


def test_power_on_delay_adds_to_the_patience_with_a_tv_that_says_off():
    power = Driven(Word.OFF)
    power.power_on_delay = 10
    want = power.ask(True, frame=KEY_ON)
    power.hear(Word.OFF)
    power.send(acknowledged=False)
    later(power, 29, Word.OFF)
    assert want.result is None
    later(power, 1, Word.OFF)
    assert isinstance(want.result, PowerError)


def test_urgent_look_makes_the_question_of_a_waking_tv_urgent():
    power = waking()
    power.look(Priority.ACTION)
    assert power.next_step(power.now).priority is Priority.ACTION
