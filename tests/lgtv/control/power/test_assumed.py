"""The machine's rules for a TV that may obey without answering."""

import pytest

from custom_components.lg_rs232.lgtv import RefusedError, find_key
from custom_components.lg_rs232.lgtv.control.power.terms import Word
from custom_components.lg_rs232.lgtv.control.power.wants import Want
from tests.support.power.driven import KEY_OFF, KEY_ON, Assuming, later, refuse

TOGGLE = {"frame": find_key("power").request(1), "frame_toggles": True}


def assumed(*, on):
    power = Assuming()
    power.recall({"power": on})
    return power


def send_unanswered(power, times):
    for _ in range(times):
        later(power, 1, Word.MISS)
        power.send(acknowledged=False)


@pytest.mark.parametrize(("on", "phase"), [(True, "starting"), (False, "off")])
def test_power_is_assumed_after_three_frames(on, phase):
    power = assumed(on=not on)
    want = power.ask(on)
    send_unanswered(power, 2)
    assert (want.result, power.takes_writes) == (None, False)
    send_unanswered(power, 1)
    assert (want.result.outcome, power.phase) == ("assumed", phase)
    assert (power.wanted, power.takes_writes) == (None, True)


@pytest.mark.parametrize(("on", "deaf_for"), [(True, 6), (False, 15)])
def test_key_waits_while_a_tv_that_never_answers_may_be_deaf(on, deaf_for):
    power = assumed(on=on)
    power.ask(not on)
    send_unanswered(power, 3)
    key = power.ask(on, frame=KEY_ON if on else KEY_OFF)
    assert not power.can_hear(key, power.now + (0 if on else deaf_for - 1))
    assert power.can_hear(key, power.now + deaf_for)


@pytest.mark.parametrize("on", [True, False])
def test_only_a_refused_power_on_key_fails_where_power_is_assumed(on):
    power = assumed(on=not on)
    want = power.ask(on, frame=KEY_ON if on else KEY_OFF)
    refuse(power)
    assert isinstance(want.result, RefusedError) is on


def test_assumed_power_outlasts_silence_and_a_lost_port():
    power = assumed(on=True)
    power.hear(Word.SILENT)
    power.port_lost(power.now)
    assert power.phase == "on"


def test_tv_that_says_on_is_treated_as_any_other_from_then_on():
    power = assumed(on=True)
    power.hear(Word.ON)
    key = power.ask(True, frame=KEY_ON)
    assert not power.can_hear(key, power.now)
    power.port_lost(power.now)
    assert (power.is_assumed, power.phase) == (False, "unknown")


def test_power_on_goes_out_unasked():
    power = assumed(on=True)
    assert power.ask(True) is power.sends


def test_writes_wait_only_for_a_request_that_is_going_out():
    power = assumed(on=True)
    off = Want(number=1, called_at=power.now, on=False)
    power.request(off, power.now)
    assert power.takes_writes
    power.release(off, power.now)
    assert not power.takes_writes
    power.send(acknowledged=True)
    assert (power.wanted, power.takes_writes) == (off, True)


def test_tv_that_says_on_is_written_to_while_it_warms_up():
    assert Assuming(Word.OFF, Word.ON).takes_writes


@pytest.mark.parametrize(("on", "said"), [(True, "waking"), (False, "off")])
def test_call_returns_while_its_frame_is_repeated_for_a_tv_that_may_be_deaf(on, said):
    power = assumed(on=on)
    power.ask(not on)
    send_unanswered(power, 3)
    want = power.ask(on)
    send_unanswered(power, 3)
    assert (want.result.outcome, power.said, power.wanted) == ("assumed", said, want)


def test_assumed_power_off_ends_the_wait_for_a_warm_up():
    power = assumed(on=False)
    power.ask(True)
    power.send(acknowledged=True)
    later(power, 15, Word.MISS)
    power.ask(False)
    send_unanswered(power, 3)
    assert (power.wanted, power.phase) == (None, "off")


def test_key_that_has_gone_to_all_tvs_is_not_waited_for():
    power = assumed(on=False)
    power.ask(True)
    send_unanswered(power, 3)
    key = power.ask(False, frame=KEY_OFF)
    power.sent(key, power.now)
    power.replied(key, None, power.now)
    assert (key.result.outcome, power.wanted) == ("assumed", None)


def test_refused_power_on_command_is_assumed_all_the_same():
    power = assumed(on=True)
    on = power.ask(True)
    for _ in range(3):
        later(power, 1, Word.MISS)
        refuse(power)
    assert on.result.outcome == "assumed"


def test_acknowledged_key_is_watched_as_on_any_tv():
    power = assumed(on=False)
    key = power.ask(True, frame=KEY_ON)
    power.send(acknowledged=True)
    assert (key.result.outcome, power.wanted) == ("acknowledged", key)


def test_tv_is_taken_for_warm_after_fifteen_seconds_and_one_that_is_off_stays_off():
    power = assumed(on=False)
    later(power, 1)
    assert power.phase == "off"
    power.ask(True)
    send_unanswered(power, 3)
    later(power, 14)
    assert power.phase == "starting"
    later(power, 1.1)
    assert power.phase == "on"


def test_time_does_not_warm_a_tv_that_has_said_on():
    power = Assuming(Word.ON, Word.OFF)
    power.ask(True)
    power.send(acknowledged=True)
    later(power, 20, Word.MISS)
    assert power.said == "waking"
    later(power, 40)
    assert power.phase == "off"


def test_silence_of_a_tv_that_has_said_on_counts():
    power = Assuming(Word.ON, Word.MISS)
    assert power.phase == "unsure"
    power.hear(Word.SILENT)
    assert power.phase == "off"


def test_answer_about_something_else_does_not_end_an_assumed_power_on():
    power = assumed(on=True)
    on = power.ask(True)
    power.send(acknowledged=False)
    power.hear(Word.ALIVE)
    assert on.result is None


def test_tv_that_has_said_on_ends_a_request_by_its_word():
    power = Assuming(Word.ON)
    off = power.ask(False)
    power.send(acknowledged=False)
    power.hear(Word.OFF)
    assert off.result.outcome == "already_true"


def test_request_that_came_with_an_assumed_one_is_not_sent():
    power = assumed(on=True)
    first = power.ask(False)
    send_unanswered(power, 3)
    second = Want(number=2, called_at=first.called_at, on=False)
    power.request(second, power.now)
    power.release(second, power.now)
    assert second.result.outcome == "already_true"


@pytest.mark.parametrize("on", [True, False])
def test_toggle_key_is_not_pressed_if_the_tv_is_assumed_to_be_there(on):
    power = assumed(on=on)
    assert power.ask(on, **TOGGLE).result.outcome == "already_true"
    assert power.ask(not on, **TOGGLE) is power.sends


def test_toggle_key_is_pressed_if_nothing_is_assumed_yet():
    power = Assuming()
    assert power.ask(True, **TOGGLE) is power.sends


def test_toggle_key_waits_for_a_new_word_from_a_tv_that_has_said_on():
    assert Assuming(Word.ON).ask(True, **TOGGLE).result is None


def test_toggle_key_is_not_heard_before_its_way_is_known():
    power = assumed(on=True)
    key = power.ask(None, **TOGGLE)
    assert not power.can_hear(key, power.now)
