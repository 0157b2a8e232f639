"""The machine by itself, with no line and no clock: one test for each promise."""

import pytest

from custom_components.lg_rs232.lgtv import Outcome, PortError, PowerError, find_key
from custom_components.lg_rs232.lgtv.control.power.terms import Ask, Notice, Word
from tests.support.power.driven import Driven


def test_older_request_sends_nothing_more_and_ends_with_the_last():
    power = Driven(Word.OFF)
    on = power.ask(True)
    power.send(acknowledged=False)
    off = power.ask(False)
    assert power.sends is off
    power.send(acknowledged=True)
    assert (on.result.outcome, off.result.outcome) == ("superseded", "acknowledged")


def test_request_that_is_withdrawn_unsent_replaces_nothing():
    power = Driven(Word.OFF)
    on, off = power.ask(True), power.ask(False)
    power.withdraw(off, power.now)
    assert (power.sends, power.phase) == (on, "starting")


@pytest.mark.parametrize(
    ("word", "found"), [(Word.ON, 0), (Word.OFF, 1), (Word.SILENT, 1)]
)
def test_power_on_asks_a_tv_that_seems_on_and_tells_what_it_found(word, found):
    power = Driven(Word.ON)
    power.ask(True)
    power.hear(Word.MISS)
    assert isinstance(power.next_step(power.now + 1), Ask)
    power.hear(word)
    power.send(acknowledged=True)
    assert (power.told(Notice.FOUND_OFF), power.told(Notice.CYCLE_ENDED)) == (
        found,
        found,
    )


@pytest.mark.parametrize(("is_display", "shadow"), [(False, 25), (True, 40)])
def test_silence_ends_a_power_off_only_after_the_shadow_of_a_power_on(
    is_display, shadow
):
    power = Driven(Word.SILENT, is_display=is_display)
    power.ask(True)
    power.send(acknowledged=False)
    off = power.ask(False)
    power.send(acknowledged=False)
    for wait, is_done in ((shadow - 2, False), (2, True)):
        power.now += wait
        power.tick(power.now)
        power.hear(Word.SILENT)
        assert (off.result is not None) is is_done
    assert off.result.outcome is Outcome.ALREADY_TRUE


@pytest.mark.parametrize(("word", "phase"), [(Word.ABSENT, "off"), (Word.ON, "on")])
def test_power_off_that_is_given_up_shows_on_only_on_the_tvs_word(word, phase):
    power = Driven(Word.ON)
    off = power.ask(False)
    power.send(acknowledged=False)
    power.hear(word)
    power.tick(power.next_limit())
    assert (type(off.result), power.phase) == (PowerError, phase)


@pytest.mark.parametrize(("word", "goes_on"), [(Word.ON, True), (Word.MISS, False)])
def test_acknowledged_request_goes_on_only_while_the_tv_says_the_opposite(
    word, goes_on
):
    power = Driven(Word.ON)
    power.ask(False)
    power.send(acknowledged=True)
    power.hear(word, Word.ON)
    assert (power.wanted is not None) is goes_on


def test_key_waits_until_the_tv_can_hear_it():
    power = Driven(Word.OFF)
    power.ask(True)
    power.send(acknowledged=True)
    key = power.ask(False, frame=find_key("power_off").request(1))
    power.now += 10
    power.hear(Word.SILENT)
    assert power.sends is None
    power.now += 6
    power.hear(Word.ON)
    assert power.sends is key


def test_lost_port_ends_every_request_and_every_question():
    power = Driven(Word.ON)
    wants = [power.ask(False), power.ask(True)]
    power.port_lost(power.now)
    assert [type(want.result) for want in wants] == [PortError] * 2
    assert (power.phase, power.is_at_rest) == ("unknown", True)


def test_power_off_whose_reply_is_lost_in_a_warm_up_ends_well_after_it():
    power = Driven(Word.SILENT)
    power.ask(True)
    power.send(acknowledged=True)
    off = power.ask(False)
    power.send(acknowledged=False)
    power.hear(Word.SILENT)
    while off.result is None:
        power.tick(power.next_limit())
    assert (off.result.outcome, power.phase) == (Outcome.ALREADY_TRUE, "off")
