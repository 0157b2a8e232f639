"""The task that runs the machine: what it passes in, and what it passes on."""

from asyncio import all_tasks, sleep
import logging

import pytest

from custom_components.lg_rs232.lgtv import PortError
from custom_components.lg_rs232.lgtv.catalog import settings as s
from custom_components.lg_rs232.lgtv.control.optimistic import OptimisticMachine
from custom_components.lg_rs232.lgtv.control.power.machine import Machine
from custom_components.lg_rs232.lgtv.control.power.questions import Questions
from custom_components.lg_rs232.lgtv.control.power.runner import Power
from custom_components.lg_rs232.lgtv.control.power.wants import Want
from custom_components.lg_rs232.lgtv.control.state.records import Origin
from custom_components.lg_rs232.lgtv.control.state.state import State
from custom_components.lg_rs232.lgtv.control.terms import Phase
from custom_components.lg_rs232.lgtv.line.exchange import Priority
from tests.support.bench import start
from tests.support.power.driven import KEY_OFF
from tests.support.scripted import Scripted


class Running:
    """A TV's power on a scripted line. It stands in for the callers too."""

    def __init__(self, machine_class):
        """Start the task."""
        self.line = Scripted()
        settings = [s.VOLUME, s.MUTE, s.REMOTE_LOCK, s.POWER_ON_DELAY]
        self.state = State(settings, lambda: None)
        others = all_tasks()
        self.machine = machine_class(has_keys=True, is_display=False)
        self.power = Power(
            self.line,
            self.state,
            self.machine,
            Questions(self.line, self.state),
            lambda: self.came_up.append(self.state.now()),
            lambda: None,
        )
        (self.task,) = all_tasks() - others
        self.power.callers = self
        self.came_up = []
        self.has_left = False
        self._numbers = iter(range(1, 99))

    def is_awaited(self, want):
        """Tell whether the caller is still there."""
        return not self.has_left

    def tell(self, notice, want):
        """Leave the result in the request."""

    def ask(self, on, **fields):
        """Make a request, and let it go."""
        now = self.state.now()
        want = Want(number=next(self._numbers), called_at=now, on=on, **fields)
        for event in (self.machine.request, self.machine.release):
            self.power.handle(event, want)
        return want


@pytest.fixture
async def running(clock):
    started = []

    async def make(answer="01", machine_class=Machine):
        started.append(tv := Running(machine_class))
        tv.line.answers["ka"] = answer
        await tv.power.poll()
        await sleep(1)
        tv.line.reads.clear()
        tv.line.times_forgotten = 0
        return tv

    yield make
    for tv in started:
        await tv.power.close()
        assert tv.task.cancelled()  # It has ended by no error.


async def test_machine_is_told_the_power_on_delay_and_the_keys_that_worked(running):
    tv = await running()
    tv.state.note_written(s.POWER_ON_DELAY, "14", Origin.WRITTEN)
    tv.state.learn(power_keys=["on"])
    tv.power.note_state_changed()
    assert (tv.machine.power_on_delay, tv.machine.power_keys) == (20, ["on"])


@pytest.mark.parametrize("is_assumed", [False, True])
async def test_tv_may_be_deaf_in_its_quiet_time_or_after_a_write(running, is_assumed):
    tv = await running("00", OptimisticMachine if is_assumed else Machine)
    tv.line.is_keeping_quiet = True
    assert tv.power.may_be_deaf
    tv.line.is_keeping_quiet = False
    tv.line.last_write = s.VOLUME.write(1, 20)
    assert tv.power.may_be_deaf is not is_assumed


async def test_poll_lasts_until_all_is_known_and_a_second_one_does_not_wait(running):
    tv = await running()
    tv.line.answers["ka"] = None
    poll = start(tv.power.poll())
    await sleep(1)
    assert (poll.done(), start(tv.power.poll()).done()) == (False, True)
    tv.line.answers["ka"] = "01"
    await poll
    assert tv.state.phase is Phase.ON


async def test_key_waits_until_a_tv_that_has_gone_quiet_answers_again(running):
    tv = await running()
    tv.line.answers["ka"] = None
    attentive = start(tv.power.until_attentive())
    await sleep(1)
    assert not attentive.done()
    tv.line.answers["ka"] = "01"
    await attentive


async def test_tv_that_is_off_is_not_asked_whether_it_listens(running):
    tv = await running("00")
    await tv.power.until_attentive()
    assert tv.line.asked() == []


@pytest.mark.parametrize("ended_by", ["lost port", "close"])
async def test_nobody_is_left_waiting_for_a_word(running, ended_by):
    tv = await running()
    tv.line.read_time = 99
    has_gone_off = start(tv.power.has_gone_off())
    await sleep(1)
    if ended_by == "close":
        await tv.power.close()
        assert tv.task.done()
    else:
        tv.power.note_port_lost()
    await sleep(1)
    assert has_gone_off.done()


async def test_no_word_is_waited_for_on_a_lost_port(running):
    tv = await running()
    tv.line.is_lost = True
    with pytest.raises(PortError):
        await tv.power.has_gone_off()


async def test_on_after_a_power_frame_says_nothing_of_the_time_before(running):
    tv = await running()
    has_gone_off = start(tv.power.has_gone_off())
    tv.ask(False)
    assert await has_gone_off


async def test_state_follows_whether_the_tv_answers(running):
    tv = await running()
    answers = [tv.state.answers]
    tv.line.answers["ka"] = None
    await tv.power.poll()
    answers.append(tv.state.answers)
    tv.power.note_port_lost()
    assert [*answers, tv.state.answers] == [True, False, None]


async def test_silence_of_a_waking_tv_is_no_failure_to_answer(running):
    tv = await running("00")
    tv.state.learn(standby="silent")
    tv.line.answers["ka"] = None
    tv.ask(True)
    await sleep(10)
    assert (tv.state.phase, tv.state.answers) == (Phase.STARTING, True)


async def test_no_late_reply_is_expected_across_a_change_of_power(running):
    tv = await running()
    tv.came_up.clear()
    tv.line.answers = {"ka": "00", "kf": "01"}
    await tv.power.poll()
    assert (tv.line.times_forgotten, tv.came_up) == (1, [])
    tv.line.answers["ka"] = "01"
    await tv.power.poll()
    assert (tv.line.times_forgotten, len(tv.came_up)) == (2, 1)


@pytest.mark.parametrize(
    ("on", "key", "way"), [(True, "c4", "on"), (False, "c5", "off")]
)
async def test_key_that_works_where_the_command_does_not_is_learned(
    running, on, key, way
):
    tv = await running("00" if on else "01")
    tv.line.takes_frames = None
    tv.ask(on)
    await sleep(2.5)
    tv.line.takes_frames = True
    tv.line.reply_time = 1
    await sleep(1)  # The fourth try has gone out.
    tv.line.answers["ka"] = "01" if on else "00"
    await sleep(3)
    assert (tv.line.frames[-1], tv.state.quirks.power_keys) == (f"mc {key}", [way])


async def test_written_out_frame_teaches_nothing(running):
    tv = await running()
    tv.state.learn(power_keys=["off"])
    tv.line.answers["ka"] = "00"
    tv.ask(False, frame=KEY_OFF)
    await sleep(1)
    assert (tv.line.frames, tv.state.quirks.power_keys) == (["mc c5"], ["off"])


@pytest.mark.parametrize(
    ("owes_a_reply", "is_believed"), [(True, False), (False, True)]
)
async def test_request_breaks_a_slow_question_off_and_fears_its_answer(
    running, owes_a_reply, is_believed
):
    tv = await running("00")
    tv.line.read_time = 99
    tv.line.owes_a_reply = owes_a_reply
    tv.power.look(Priority.POLL)
    await sleep(1)
    off = tv.ask(False)
    await sleep(0.1)
    assert (tv.line.frames, off.is_acknowledged) == (["ka 00"], is_believed)


async def test_frame_that_has_gone_out_is_seen_through_past_the_time_limit(running):
    tv = await running()
    tv.line.line_time, tv.line.reply_time = 26, 2
    off = tv.ask(False)
    await sleep(29)
    assert off.result.outcome == "acknowledged"


async def test_first_frame_is_not_sent_once_its_caller_has_left(running):
    tv = await running()
    tv.line.line_time = 1
    tv.ask(False)
    await sleep(0.5)
    tv.has_left = True
    await sleep(3)
    assert tv.line.frames == []


@pytest.mark.parametrize(("takes_frames", "lost"), [(None, 1), (False, 0), (True, 0)])
async def test_only_a_first_power_on_that_meets_silence_doubts_the_connection(
    running, takes_frames, lost
):
    tv = await running("00")
    tv.line.takes_frames = takes_frames
    tv.ask(True)
    await sleep(5)
    assert tv.line.lost_power_ons == lost


@pytest.mark.parametrize(
    ("takes_off", "standby"), [(True, "silent"), (False, "answers")]
)
async def test_only_an_acknowledged_power_off_starts_a_silence_that_teaches(
    running, takes_off, standby
):
    tv = await running()
    tv.state.learn(standby="answers")
    tv.line.answers["ka"] = None
    tv.line.takes_frames = takes_off
    tv.ask(False)
    for _ in range(40):
        await sleep(1)
        tv.power.look()
    tv.line.takes_frames = True
    tv.ask(True)
    await sleep(1)
    assert tv.state.quirks.standby == standby


async def test_frame_to_all_tvs_is_shown_at_once(running):
    tv = await running()
    want = Want(number=1, called_at=tv.state.now(), on=False, frame=KEY_OFF)
    tv.power.handle(tv.machine.request, want)
    tv.power.note_broadcast(want)
    assert tv.state.phase is Phase.STOPPING


async def test_each_change_of_phase_is_logged_once(running, caplog):
    caplog.set_level(logging.DEBUG, "custom_components")
    tv = await running()
    caplog.clear()
    tv.line.answers["ka"] = "00"
    for _ in range(2):
        await tv.power.poll()
    logged = [x for x in caplog.messages if "power is" in x]
    assert logged == ["TV 1: power is off; it last said off"]
