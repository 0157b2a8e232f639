"""The poller's rules one by one, against scripted answers."""

from asyncio import all_tasks, sleep

import pytest

from custom_components.lg_rs232.lgtv.catalog import settings as s
from custom_components.lg_rs232.lgtv.catalog.codecs import Choice
from custom_components.lg_rs232.lgtv.catalog.setting import Rhythm
from custom_components.lg_rs232.lgtv.control.polling.poller import Poller
from custom_components.lg_rs232.lgtv.control.state.state import State
from custom_components.lg_rs232.lgtv.control.terms import Phase
from custom_components.lg_rs232.lgtv.line.endpoint import REFUSED
from custom_components.lg_rs232.lgtv.line.exchange import Priority
from tests.support.scripted import Scripted

INPUT, OLD_INPUT = (x.using(Choice({"HDMI 1": 0x90})) for x in (s.INPUT, s.OLD_INPUT))
ROUND = ["xb", "kf", "ke"]


class Polled:
    """A TV that is on, and whose settings have all been read."""

    def __init__(self, others):
        """Take the settings beside input, volume and mute."""
        self.state = State([INPUT, OLD_INPUT, s.VOLUME, s.MUTE, *others], lambda: None)
        self.state.enter(Phase.ON)
        self.line = Scripted(**{x.slot: "01" for x in self.state.all} | {"xb": "90"})
        self.poller = Poller(self.line, self.state, self._has_gone_off)
        self.is_in_standby = False
        self.power_queries = 0

    async def _has_gone_off(self, priority):
        self.power_queries += 1
        return self.is_in_standby

    async def round(self, after=0):
        """Poll, and return the slots that are read, in the background too."""
        await sleep(after)
        self.poller.take_turn()
        await self.poller.round()
        return await self.rest()

    async def rest(self):
        """Let the background end, and return the slots that were read."""
        await self.poller.idle()
        return self.line.asked()

    async def read(self, setting, answer, times=1):
        """Read one setting, and tell whether the TV answered."""
        self.line.answers[setting.slot] = answer
        for _ in range(times):
            answered = await self.poller.read(setting, Priority.POLL)
        self.line.reads.clear()
        return answered


@pytest.fixture
def polled(clock):
    async def make(*others, silent=()):
        tv = Polled(others)
        tv.line.answers |= dict.fromkeys(silent)
        tv.poller.invalidate()
        await tv.rest()
        return tv

    return make


async def test_round_leaves_the_old_input_command_out_while_the_new_one_answers(polled):
    tv = await polled()
    assert await tv.round() == ROUND
    await tv.read(INPUT, REFUSED)
    assert await tv.round() == ["xb", "kb", "kf", "ke"]


async def test_slow_tv_leaves_polls_out_unless_something_is_amiss(polled):
    tv = await polled()
    tv.line.exchange_time = 0.25
    turns = []
    for _ in range(8):
        await sleep(1)
        turns.append(tv.poller.take_turn())
    assert turns == [False, False, False, True] * 2
    await tv.read(s.VOLUME, None)
    assert [tv.poller.take_turn(), tv.poller.take_turn()] == [True, False]


@pytest.mark.parametrize(
    ("exchange_time", "reads"), [(0.03, 10), (0.08, 1), (0.25, 0), (0, 3)]
)
async def test_background_gets_what_the_rounds_leave_of_a_third_of_the_line(
    polled, exchange_time, reads
):
    tv = await polled(s.CONTRAST, s.OSD, s.BASS)
    tv.line.exchange_time = exchange_time
    asked = [slot for _ in range(10) for slot in await tv.round(after=1.001)]
    assert len(asked) - 30 == reads


async def test_settings_take_turns(polled):
    tv = await polled(s.CONTRAST, s.OSD)
    assert [(await tv.round(after=1))[3:] for _ in range(3)] == [["kg"], ["kl"], ["kg"]]


async def test_unwanted_setting_is_left_out_of_the_round(polled):
    tv = await polled()
    tv.poller.unwanted = {"volume"}
    assert await tv.round() == ["xb", "ke"]


async def test_health_is_read_in_a_round_every_four_seconds(polled):
    tv = await polled(s.FAN)
    tv.line.exchange_time = 1  # Leaves no time for the background.
    rounds = [await tv.round(after=2.1) for _ in range(4)]
    assert ["dw" in slots for slots in rounds] == [False, True, False, True]


async def test_health_takes_its_time_from_the_background(polled):
    tv = await polled(s.FAN)
    tv.line.exchange_time = 0.28
    assert await tv.round(after=4.5) == [*ROUND, "dw"]


@pytest.mark.parametrize("answer", [REFUSED, "02"])
async def test_part_that_is_refused_or_not_fitted_is_left_out_of_the_round(
    polled, answer
):
    tv = await polled(s.FAN)
    tv.line.exchange_time = 1
    await tv.read(s.FAN, answer)
    assert await tv.round(after=5) == ROUND


async def test_part_that_was_never_told_is_left_out_of_the_round(clock):
    tv = Polled([s.FAN])
    tv.line.exchange_time = 1
    assert await tv.round(after=5) == ROUND


async def test_health_is_not_asked_of_a_display_that_has_gone_quiet(polled):
    tv = await polled(s.FAN)
    tv.line.answers = {}
    assert await tv.round(after=5) == ["xb", "kf"]


@pytest.mark.parametrize(
    ("part", "round_took", "second"),
    [(s.FAN, 1, Priority.ROUND), (s.FAN, 5, Priority.POLL), (s.OSD, 5, Priority.ROUND)],
)
async def test_background_reads_two_in_a_turn_unless_health_would_wait(
    polled, part, round_took, second
):
    tv = await polled(part)
    await tv.round(after=round_took)
    tv.poller.invalidate()
    await tv.poller.idle()
    assert [read.priority for read in tv.line.reads[:2]] == [Priority.POLL, second]


async def test_catching_up_reads_measurements_first_and_the_named_command_before_them(
    polled,
):
    tv = await polled(s.CONTRAST, s.OSD, s.TEMPERATURE)
    tv.poller.invalidate()
    tv.poller.poll_soon("kl")
    assert await tv.rest() == ["kl", "dn", *ROUND, "kg"]


async def test_setting_whose_reply_was_lost_goes_first_in_the_next_round_only(polled):
    tv = await polled(s.CONTRAST, s.OSD)
    await tv.read(s.OSD, None)
    tv.line.answers["kl"] = "01"
    tv.state.enter(Phase.UNSURE)
    tv.poller.invalidate(Rhythm.PER_INPUT)
    await tv.rest()
    tv.state.enter(Phase.ON)
    assert await tv.round() == [*ROUND, "kl", "kg"]
    assert await tv.round() == ROUND


@pytest.mark.parametrize(
    ("setting", "silent", "misses", "rest"),
    [
        (s.VOLUME, (), 2, 1),
        (s.VOLUME, (), 4, 4),
        (s.VOLUME, (), 12, 20),
        (s.OSD, (), 2, 20),
        (s.OSD, ["kl"], 1, 24),
        (s.OSD, ["kl"], 12, 900),
    ],
)
async def test_unanswered_query_rests_ever_longer_up_to_a_limit(
    polled, setting, silent, misses, rest
):
    tv = await polled(s.OSD, silent=silent)
    await tv.read(setting, None, misses)
    for wait, expected in ((rest - 0.1, []), (0.2, [setting.slot])):
        await sleep(wait)
        tv.poller.poll_soon(setting.command)
        assert await tv.rest() == expected


async def test_rest_ends_when_anything_may_have_changed(polled):
    tv = await polled(s.OSD)
    await tv.read(s.OSD, None, 2)
    tv.poller.invalidate(Rhythm.PER_INPUT)
    assert await tv.rest() == ["kl"]


async def test_query_that_was_never_answered_is_ignored_after_one_miss(polled):
    tv = await polled(s.OSD, silent=["kl"])
    assert (tv.state[s.OSD].ignored, tv.line.is_gap_doubted) == (True, False)


async def test_lost_reply_puts_the_gap_in_doubt_until_the_next_round(polled):
    tv = await polled(s.OSD)
    await tv.read(s.OSD, None)
    assert tv.line.is_gap_doubted
    tv.line.answers["kl"] = "01"
    await tv.round()
    assert not tv.line.is_gap_doubted


async def test_misses_stop_the_reading_only_if_they_are_new_and_in_a_row(polled):
    tv = await polled(s.OSD, s.BASS)
    await tv.read(s.OSD, None, 2)
    await tv.read(s.VOLUME, "01")
    await tv.read(s.BASS, None)
    tv.poller.poll_soon("kf")
    assert await tv.rest() == ["kf"]


@pytest.mark.parametrize(
    ("phase", "is_in_standby", "answer"),
    [(Phase.ON, True, REFUSED), (Phase.OFF, False, "00"), (Phase.UNSURE, False, None)],
)
async def test_what_comes_from_a_tv_that_may_be_off_says_nothing_and_is_asked_again(
    polled, phase, is_in_standby, answer
):
    tv = await polled(s.OSD)
    tv.state.enter(phase)
    tv.is_in_standby = is_in_standby
    assert not await tv.read(s.OSD, answer)
    record = tv.state[s.OSD]
    assert (record.data, record.refused, record.misses) == ("01", False, 0)
    tv.state.enter(Phase.ON)
    assert await tv.round() == [*ROUND, "kl"]


async def test_refusal_that_is_no_news_needs_no_vote_and_no_power_query(polled):
    tv = await polled(s.OSD)
    await tv.read(s.OSD, REFUSED)
    await tv.poller.read(s.OSD, Priority.POLL)
    assert (tv.line.reads[0].believed, tv.power_queries) == (REFUSED, 1)


@pytest.mark.parametrize(("setting", "refused"), [(s.BASS, True), (s.OSD, False)])
async def test_only_a_level_that_is_out_of_range_counts_as_refused(
    polled, setting, refused
):
    tv = await polled(setting)
    await tv.read(setting, "c8")
    assert tv.state[setting].refused is refused


async def test_input_that_is_back_has_all_read_again(polled):
    tv = await polled(s.OSD)
    await tv.read(INPUT, REFUSED)
    await tv.read(INPUT, "90")
    assert "kl" in await tv.rest()


@pytest.mark.parametrize("ended_by", ["answer", "catching up"])
async def test_time_without_a_volume_starts_anew(polled, ended_by):
    tv = await polled()
    tv.line.answers["kf"] = REFUSED
    await tv.round()
    await tv.round(after=8)
    if ended_by == "answer":
        tv.line.answers["kf"] = "01"
        await tv.round()
        tv.line.answers["kf"] = REFUSED
    else:
        tv.poller.invalidate()
    await tv.round()
    await tv.round(after=8)
    assert not tv.state.quirks.steps_only
    await tv.round(after=3)
    assert tv.state.quirks.steps_only


async def test_slider_stays_away_until_the_volume_has_been_told(clock):
    tv = Polled([])
    tv.state.learn(steps_only=True)
    tv.poller.unwanted = {"volume"}
    await tv.round()
    assert tv.state.quirks.steps_only


async def test_closed_poller_leaves_no_task_and_starts_none(polled):
    tv = await polled()
    tasks = all_tasks()
    tv.poller.invalidate()
    await tv.poller.close()
    assert (all_tasks(), tv.line.asked()) == (tasks, [])
    tv.poller.invalidate()
    assert all_tasks() == tasks


async def test_no_task_is_started_for_nothing_or_beside_another(polled):
    tv = await polled()
    tasks = all_tasks()
    tv.poller.poll_soon("zz")
    assert all_tasks() == tasks
    tv.poller.invalidate()
    assert len(all_tasks() - tasks) == 1
    await tv.rest()
