"""What the answers to power queries mean, and what their lack does."""

from asyncio import sleep

import pytest

from custom_components.lg_rs232.lgtv.catalog import settings as s
from custom_components.lg_rs232.lgtv.control.optimistic import (
    OptimisticQuestions,
    OptimisticState,
)
from custom_components.lg_rs232.lgtv.control.power.questions import Questions, Silence
from custom_components.lg_rs232.lgtv.control.power.terms import Ask
from custom_components.lg_rs232.lgtv.control.state.state import State
from custom_components.lg_rs232.lgtv.control.terms import Phase
from custom_components.lg_rs232.lgtv.line.endpoint import REFUSED, WHATEVER
from custom_components.lg_rs232.lgtv.line.exchange import Priority
from tests.support.scripted import Scripted


class Asked:
    """A TV with a volume, a mute and any other settings."""

    def __init__(self, phase=Phase.ON, *others, is_assumed=False):
        """Start in a phase, with no answers."""
        kinds = (OptimisticState, OptimisticQuestions)
        state_class, questions_class = kinds if is_assumed else (State, Questions)
        settings = [s.VOLUME, s.MUTE, s.REMOTE_LOCK, *others]
        self.state = state_class(settings, lambda: None)
        self.state.enter(phase, is_assumed=is_assumed)
        self.line = Scripted()
        self.questions = questions_class(self.line, self.state)

    async def ask(self, answer=None, times=1, *, for_readiness=False):
        """Ask each second, with this answer about power. Return the last word."""
        self.line.answers["ka"] = answer
        for _ in range(times):
            await sleep(1)
            word = await self.questions.ask(Ask(Priority.CHECK, for_readiness))
        return word


@pytest.mark.parametrize(
    ("silence", "now", "silent_for", "tv", "word"),
    [
        (Silence(0, 4), 3, 4, {}, "silent"),
        (Silence(0, 3), 3, 4, {}, "miss"),
        (Silence(0, 5, excused=2), 3, 4, {}, "miss"),
        (Silence(0, 4), 3, 3, {}, "miss"),
        (Silence(0, 4), 2, 4, {}, "miss"),
        (Silence(0, 4), 4, 9, {"is_first": True}, "miss"),
        (Silence(0, 4), 5, 9, {"is_first": True}, "silent"),
        (Silence(0, 4), 29, 29, {"may_stall": True}, "absent"),
        (Silence(0, 4), 30, 30, {"may_stall": True}, "silent"),
    ],
)
def test_silence_means_standby_only_when_all_else_has_had_its_time(
    silence, now, silent_for, tv, word
):
    known = {"may_stall": False, "is_first": False} | tv
    assert silence.word(now, silent_for, **known) == word


async def test_waking_tv_is_asked_in_turn_and_from_the_start_each_time(clock):
    tv = Asked(Phase.STARTING)
    await tv.ask(times=5, for_readiness=True)
    await tv.ask()
    await tv.ask(for_readiness=True)
    assert tv.line.asked() == ["kf", "ke", "km", "ka", "kf", "ka", "kf"]


async def test_waking_tv_is_asked_only_what_it_has_answered(clock):
    tv = Asked(Phase.STARTING)
    for setting in (s.VOLUME, s.MUTE):
        tv.state.note_read(setting, "01")
    tv.state.note_refused(s.VOLUME)
    await tv.ask(times=3, for_readiness=True)
    assert tv.line.asked() == ["ke", "ka", "ke"]


@pytest.mark.parametrize(("age", "believed"), [(0, None), (5, WHATEVER)])
async def test_sign_of_life_needs_a_vote_if_it_may_be_a_copy(clock, age, believed):
    tv = Asked(Phase.STARTING)
    tv.state.note_read(s.VOLUME, "01")
    await sleep(age)
    await tv.ask(for_readiness=True)
    assert tv.line.reads[0].believed == believed


@pytest.mark.parametrize(
    ("answer", "phase", "is_silent_since", "believed"),
    [
        ("01", Phase.ON, False, "01"),
        ("00", Phase.OFF, False, "00"),
        ("01", Phase.OFF, False, None),
        ("00", Phase.ON, False, None),
        ("01", Phase.ON, True, None),
    ],
)
async def test_power_needs_no_vote_only_if_it_is_as_shown(
    clock, answer, phase, is_silent_since, believed
):
    tv = Asked(phase)
    await tv.ask(answer)
    if is_silent_since:
        await tv.ask()
    await tv.ask(answer)
    assert tv.line.reads[-1].believed == believed


@pytest.mark.parametrize("ended_by", ["answer", "life", "acknowledgement", "new port"])
async def test_count_of_silence_starts_anew(clock, ended_by):
    tv = Asked()
    await tv.ask(times=3)
    if ended_by == "answer":
        await tv.ask("01")
    elif ended_by == "life":
        tv.line.answers["kf"] = "01"
        await tv.ask(for_readiness=True)
    elif ended_by == "acknowledgement":
        tv.questions.note_acknowledged(on=True)
    else:
        tv.line.reopens = True
        await tv.ask()
        tv.line.reopens = False
    assert [await tv.ask(times=3), await tv.ask()] == ["miss", "silent"]


@pytest.mark.parametrize(
    ("phase", "misses", "standby"),
    [(Phase.ON, 4, "silent"), (Phase.ON, 3, None), (Phase.STARTING, 4, None)],
)
async def test_silence_in_standby_is_learned_but_not_from_a_warm_up(
    clock, phase, misses, standby
):
    tv = Asked(phase)
    await tv.ask(times=misses)
    assert tv.state.quirks.standby == standby


@pytest.mark.parametrize(
    ("before", "misses", "is_on", "standby"),
    [
        ("power-off", 31, True, "silent"),
        ("power-off", 20, True, "answers"),
        ("power-off", 31, False, "answers"),
        ("nothing", 31, True, "answers"),
        ("lost port", 31, True, "answers"),
    ],
)
async def test_tv_that_is_silent_from_its_power_off_to_its_power_on_has_changed_its_way(
    clock, before, misses, is_on, standby
):
    tv = Asked()
    tv.state.learn(standby="answers")
    if before != "nothing":
        tv.questions.note_acknowledged(on=False)
    if before == "lost port":
        tv.questions.start_anew()
    await tv.ask(times=misses)
    tv.questions.note_acknowledged(on=is_on)
    assert tv.state.quirks.standby == standby


def display(phase):
    """Return a display whose panel has just gone dark."""
    tv = Asked(phase, s.PANEL, s.SCREEN)
    tv.state.note_read(s.PANEL, "0300")
    tv.line.answers["sv 03"] = "0301"
    return tv


@pytest.mark.parametrize(
    ("phase", "was_on", "word"),
    [
        (Phase.ON, True, "on"),
        (Phase.UNKNOWN, True, "on"),
        (Phase.UNKNOWN, False, "off"),
        (Phase.STARTING, True, "off"),
    ],
)
async def test_dark_panel_is_no_standby_if_the_screen_was_blanked_while_on(
    clock, phase, was_on, word
):
    tv = display(phase)
    tv.state.note_read(s.SCREEN, "01")
    tv.state.was_on = was_on
    assert await tv.ask("01") == word


async def test_panel_that_is_refused_says_nothing(clock):
    tv = display(Phase.ON)
    tv.line.answers["sv 03"] = REFUSED
    assert (await tv.ask("01"), tv.state[s.PANEL].data) == ("on", "0300")


async def test_panel_that_was_never_told_is_not_asked_with_power(clock):
    tv = Asked(Phase.ON, s.PANEL)
    await tv.ask("01")
    assert tv.line.asked() == ["ka"]


def says_off(phase=Phase.ON):
    """Return a TV that says "off" while it is on, and has told its volume."""
    tv = Asked(phase, is_assumed=True)
    tv.state.note_read(s.VOLUME, "01")
    return tv


async def test_doubted_off_counts_once_all_else_has_gone_unanswered_in_a_row(clock):
    tv = says_off()
    words = [await tv.ask("00")]
    tv.line.answers["kf"] = "01"
    words.append(await tv.ask("00"))
    tv.line.answers["kf"] = None
    words += [await tv.ask("00"), await tv.ask("00")]
    assert words == ["silent", "alive", "silent", "off"]


async def test_doubted_off_does_not_count_from_a_tv_that_may_be_busy(clock):
    tv = says_off()
    tv.line.may_be_busy = True
    assert await tv.ask("00", times=5) == "silent"


async def test_doubted_off_never_counts_from_a_tv_that_tells_nothing_else(clock):
    assert await Asked(is_assumed=True).ask("00", times=9) == "silent"


async def test_nothing_else_is_asked_of_a_tv_that_is_changing_its_power(clock):
    tv = says_off(Phase.STOPPING)
    assert (await tv.ask("00"), tv.line.asked()) == ("silent", ["ka"])


async def test_off_is_believed_from_a_tv_that_has_said_on(clock):
    tv = says_off()
    tv.state.enter(Phase.ON, is_assumed=False)
    assert (await tv.ask("00"), tv.line.asked()) == ("off", ["ka"])
