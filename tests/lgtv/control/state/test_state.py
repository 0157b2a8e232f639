"""The owner of a TV's values, with no line: what it keeps, and when it tells."""

from asyncio import sleep

import pytest

from custom_components.lg_rs232.lgtv import MUTE, PROFILES, find_key
from custom_components.lg_rs232.lgtv.catalog.settings import CONTRAST, FAN, RED, VOLUME
from custom_components.lg_rs232.lgtv.control.state.records import (
    LearnedQuirks,
    Origin,
    Record,
    may_start_step,
)
from custom_components.lg_rs232.lgtv.control.state.snapshot import take_snapshot
from custom_components.lg_rs232.lgtv.control.state.state import GuardedInput, State
from custom_components.lg_rs232.lgtv.control.terms import Phase
from custom_components.lg_rs232.lgtv.line.frames import Request
from tests.support.bench import start

NEW_INPUT, OLD_INPUT = PROFILES["eu_2007"].inputs


@pytest.fixture
def reports():
    return []


@pytest.fixture
async def state(clock, reports):
    settings = [NEW_INPUT, OLD_INPUT, VOLUME, MUTE, CONTRAST, RED, FAN]
    state = State(settings, lambda: reports.append(None))
    state.enter(Phase.ON)
    reports.clear()
    return state


def press(state, name):
    state.note_done(find_key(name).request(1))


@pytest.mark.parametrize(
    "change",
    [
        lambda state: state.note_read(CONTRAST, "10"),
        lambda state: state.note_refused(CONTRAST),
        lambda state: state.note_ignored(CONTRAST),
        lambda state: state.learn(steps_only=True),
        lambda state: state.note_refused(VOLUME),
        lambda state: state.enter(Phase.OFF),
        lambda state: state.enter(Phase.ON, is_assumed=True),
    ],
)
async def test_news_is_reported_and_its_repeat_is_not(state, reports, change):
    for _ in range(2):
        change(state)
        assert len(reports) == 1


@pytest.mark.parametrize("lose", [State.note_refused, State.note_ignored])
async def test_value_that_is_no_longer_told_goes_only_if_it_is_fleeting(state, lose):
    for setting in (VOLUME, CONTRAST):
        state.note_read(setting, "10")
        lose(state, setting)
        assert state[setting].is_untold
    assert (state.shown(VOLUME), state.shown(CONTRAST)) == (None, 16)
    state.note_read(VOLUME, "10")
    assert (state.shown(VOLUME), state[VOLUME].is_untold) == (16, False)


async def test_assumed_mute_starts_from_the_last_that_was_told(state):
    state.note_read(MUTE, "00")
    state.note_refused(MUTE)
    assert state.muted is True
    press(state, "mute")
    assert state.muted is False


async def test_key_changes_no_value_that_a_poll_will_bring(state):
    state.note_read(VOLUME, "10")
    state.note_read(MUTE, "01")
    press(state, "volume_up")
    press(state, "mute")
    assert (state.shown(VOLUME), state.muted) == (16, False)


async def test_input_by_one_command_replaces_that_by_the_other(state):
    state.note_read(NEW_INPUT, "50")
    state.note_written(OLD_INPUT, "02", Origin.WRITTEN)
    assert state.input == "Video 1"


@pytest.mark.parametrize(
    ("sent", "is_kept"),
    [
        (find_key("ok").request(1), False),
        (find_key("mute").request(1), True),
        (Request("ma", 1, b"\x00\x01\x10"), False),
        (Request("xb", 1, b"\x90"), False),
        (Request("xb", 1, b"\xff"), True),
        (Request("kg", 1, b"\x10"), True),
    ],
)
async def test_channel_and_guard_end_with_what_may_choose_another(state, sent, is_kept):
    state.note_tuned("5", "digital")
    state.guard_input(GuardedInput("HDMI 2"))
    state.note_maybe_done(sent)
    assert (bool(state.followed.channel), bool(state.guarded_input)) == (is_kept,) * 2


async def test_guarded_input_is_shown_until_another_is_written(state):
    state.note_written(NEW_INPUT, "51", Origin.WRITTEN)
    state.guard_input(GuardedInput("HDMI 2"))
    state.note_read(NEW_INPUT, "50")
    state.note_read(VOLUME, "10")
    state.note_written(NEW_INPUT, "51", Origin.WRITTEN)
    assert (state.input, state.shown(VOLUME)) == ("HDMI 2", 16)
    assert state.guarded_input is not None
    state.note_written(NEW_INPUT, "52", Origin.WRITTEN)
    assert (state.input, state.guarded_input) == ("HDMI 3", None)


@pytest.mark.parametrize(
    ("phase", "is_paused"), [(Phase.OFF, False), (Phase.UNKNOWN, True)]
)
async def test_standby_and_a_lost_port_end_what_is_fleeting(state, phase, is_paused):
    state.enter(Phase.STARTING)
    state.enter(Phase.ON)
    state.note_read(VOLUME, "10")
    state.note_tuned("5", "digital")
    state.guard_input(GuardedInput("HDMI 2"))
    state.followed.paused = True
    state.enter(phase, ends_cycle=phase is Phase.OFF)
    gone = state.followed.channel, state.guarded_input, state.warmed_up_at
    assert (state.shown(VOLUME), *gone) == (None,) * 4
    assert (state.followed.paused, state.was_on) == (is_paused, is_paused)


@pytest.mark.parametrize(("phase", "shown"), [(Phase.OFF, 16), (Phase.UNKNOWN, None)])
async def test_value_of_an_earlier_run_is_shown_once_the_tv_is_off(state, phase, shown):
    state.note_written(CONTRAST, "10", Origin.EARLIER_RUN)
    state.enter(phase, ends_cycle=phase is Phase.OFF)
    assert state.shown(CONTRAST) == shown


def test_tv_that_answers_is_responding_and_that_is_reported_once(state, reports):
    for _ in range(2):
        state.note_answers(True)
    assert (state.responding, len(reports)) == (True, 1)


@pytest.mark.parametrize(
    "change",
    [
        lambda state: state.guard_input(None),
        lambda state: state.note_tuned("5", "digital"),
        lambda state: state.enter(Phase.ON, ends_cycle=True),
        lambda state: state.recall({}, LearnedQuirks(), {}, was_on=False),
    ],
)
async def test_change_that_no_value_shows_is_reported(state, reports, change):
    state.learn(last_tuner="Antenna")
    state.guard_input(GuardedInput("HDMI 1"))
    reports.clear()
    change(state)
    assert len(reports) == 1


async def test_answer_is_reported_only_if_it_is_news_while_an_input_is_guarded(
    state, reports
):
    state.note_read(CONTRAST, "10")
    state.guard_input(GuardedInput("HDMI 1"))
    reports.clear()
    state.note_read(CONTRAST, "10")
    assert reports == []


@pytest.mark.parametrize("lose", [State.note_refused, State.note_ignored])
async def test_same_value_after_a_refusal_or_silence_is_told_again(state, lose):
    state.note_read(CONTRAST, "10")
    lose(state, CONTRAST)
    state.note_read(CONTRAST, "10")
    assert not state[CONTRAST].is_untold


async def test_written_value_that_is_no_longer_told_goes_and_that_is_reported(
    state, reports
):
    state.note_refused(VOLUME)
    state.note_written(VOLUME, "10", Origin.WRITTEN)
    reports.clear()
    state.note_refused(VOLUME)
    assert (state.shown(VOLUME), len(reports)) == (None, 1)


async def test_same_value_in_a_new_power_cycle_is_shown_again(state):
    state.note_read(MUTE, "00")
    state.enter(Phase.OFF, ends_cycle=True)
    state.enter(Phase.ON)
    assert (state.muted, state.times_off) == (None, 1)
    state.note_read(MUTE, "00")
    assert (state.muted, state.followed.muted) == (True, True)


async def test_each_answer_has_its_time(state):
    for _ in range(2):
        await sleep(1)
        state.note_read(VOLUME, "10")
        assert state[VOLUME].updated == state.now()


async def test_followed_mute_keeps_to_each_answer_that_means_something(state):
    for data in ("01", "00", "77"):
        state.note_read(MUTE, data)
    assert state.followed.muted


async def test_input_that_the_tv_repeats_is_not_shown_against_the_guarded_one(state):
    state.note_read(NEW_INPUT, "90")
    state.guard_input(GuardedInput("HDMI 2"))
    state.note_read(NEW_INPUT, "90")
    assert state[NEW_INPUT].origin is Origin.REQUESTED


@pytest.mark.parametrize(
    ("since", "is_assumed"), [("nothing", True), ("refused", False), ("standby", False)]
)
async def test_refused_mute_is_assumed_only_while_the_tv_tells_its_input(
    state, since, is_assumed
):
    state.note_read(NEW_INPUT, "90")
    if since == "refused":
        state.note_refused(NEW_INPUT)
    if since == "standby":
        state.enter(Phase.ON, ends_cycle=True)
    state.note_refused(MUTE)
    assert state.mute_is_assumed is is_assumed


@pytest.mark.parametrize(
    ("setting", "was_told", "was_refused", "stays"),
    [
        (NEW_INPUT, True, True, False),
        (NEW_INPUT, True, False, True),
        (NEW_INPUT, False, True, True),
        (VOLUME, True, True, True),
    ],
)
async def test_refusal_of_mute_is_forgotten_when_playback_is_over(
    state, setting, was_told, was_refused, stays
):
    if was_told:
        state.note_read(setting, "00")
    if was_refused:
        state.note_refused(setting)
    state.note_refused(MUTE)
    state.note_read(setting, "20")
    assert state[MUTE].refused is stays


async def test_input_is_awaited_until_it_is_told_or_declined_and_only_while_on(state):
    def is_awaited():
        return take_snapshot(state, available=True).input_is_awaited

    assert (is_awaited(), state.input) == (True, None)
    state.note_read(NEW_INPUT, "90")
    assert not is_awaited()
    state.enter(Phase.OFF, ends_cycle=True)
    assert not is_awaited()
    state.enter(Phase.ON)
    for setting in state.inputs:
        assert is_awaited()
        state.note_refused(setting)
    assert not is_awaited()


async def test_health_alone_is_awaited_until_it_is_declined(state):
    assert take_snapshot(state, available=True).awaited == {"fan"}
    state.note_refused(FAN)
    assert take_snapshot(state, available=True).awaited == set()


@pytest.mark.parametrize(
    ("phases", "has_warmed_up"),
    [
        ([Phase.STARTING, Phase.ON], True),
        ([Phase.STARTING, Phase.OFF], False),
        ([Phase.UNSURE, Phase.ON], False),
    ],
)
async def test_warm_up_ends_only_from_starting_to_on(state, phases, has_warmed_up):
    for phase in phases:
        state.enter(phase)
    assert (state.warmed_up_at is not None) is has_warmed_up


async def test_new_tv_was_not_on(clock):
    assert State([], lambda: None).was_on is False


async def test_value_beyond_a_scale_proves_a_wider_one_after_a_restart_too(state):
    state.note_read(RED, "10")
    assert state.quirks.proofs == {}
    state.note_read(RED, "3c")
    restarted = State([MUTE, RED], lambda: None)
    restarted.recall({}, state.quirks, {}, was_on=False)
    assert [x.settings["red"].codec.high for x in (state, restarted)] == [30, 30]


async def test_code_of_an_input_is_kept_only_if_it_is_not_the_tables_own(clock):
    setting = PROFILES["eu_2009"].inputs[0]
    state = State([setting, MUTE], lambda: None)
    for data, codes in (("a0", {"HDMI 1": "a0"}), ("90", {})):
        state.note_read(setting, data)
        assert state.quirks.input_codes == codes


async def test_only_playback_keys_change_whether_the_tv_is_paused(state):
    press(state, "pause")
    press(state, "ok")
    assert state.followed.paused


async def test_key_changes_a_value_that_is_shown_and_no_longer_told(state):
    press(state, "mute")
    assert state.shown(MUTE) is None
    state.note_read(VOLUME, "10")
    state.note_refused(VOLUME)
    state.note_written(VOLUME, "10", Origin.WRITTEN)
    press(state, "volume_up")
    assert state.shown(VOLUME) == 17


async def test_waiter_sleeps_until_a_change_meets_its_condition(state):
    waiter = start(state.until(lambda: state.phase is Phase.OFF))
    for phase, is_done in ((Phase.STOPPING, False), (Phase.OFF, True)):
        state.enter(phase)
        await sleep(0.1)
        assert waiter.done() is is_done


@pytest.mark.parametrize("origin", Origin)
def test_only_our_own_newer_write_may_start_a_step(origin):
    record = Record("10", origin, updated=2)
    assert may_start_step(record, 1) is (origin is Origin.WRITTEN)
    assert not may_start_step(record, 3)
