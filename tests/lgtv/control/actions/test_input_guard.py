"""The check of an input that was chosen just after power-on, with no line."""

from asyncio import all_tasks, sleep

import pytest

from custom_components.lg_rs232.lgtv import MUTE, PROFILES
from custom_components.lg_rs232.lgtv.control.actions.input_guard import InputGuard
from custom_components.lg_rs232.lgtv.control.state.records import Origin
from custom_components.lg_rs232.lgtv.control.state.state import GuardedInput, State
from custom_components.lg_rs232.lgtv.control.terms import Phase

INPUT = PROFILES["eu_2009"].inputs[0]


class Guarded:
    """A TV that has just warmed up. It stands in for the poller and the queue."""

    def __init__(self):
        """Start with an input that is not told."""
        self.state = State([INPUT, MUTE], lambda: None)
        self.state.enter(Phase.STARTING)
        self.state.enter(Phase.ON)
        self.guard = InputGuard(self.state, self, self._submit)
        self.answer = None
        self.resent = []
        self.polled = []

    def choose(self, name, code):
        """Take an input that the TV has acknowledged."""
        self.state.note_written(INPUT, code, Origin.WRITTEN)
        self.guard.note_chosen(name)

    async def read(self, setting, priority):
        """Give the answer after a moment, if there is one."""
        await sleep(0.1)
        if self.answer:
            self.state.note_read(setting, self.answer)
        return self.answer is not None

    def poll_soon(self, command):
        """Note the command."""
        self.polled.append(command)

    async def _submit(self, command):
        self.resent.append(command.key)


@pytest.fixture
async def tv(clock):
    tv = Guarded()
    tv.choose("HDMI 2", "91")
    yield tv
    await tv.guard.close()
    assert "lgtv input guard" not in {task.get_name() for task in all_tasks()}


async def test_silence_neither_confirms_the_input_nor_has_it_resent(tv):
    tv.answer = "90"
    await sleep(1)
    tv.answer = None
    await sleep(5)
    assert (tv.resent, tv.state.guarded_input.is_seen) == (["HDMI 2"], False)


@pytest.mark.parametrize(("answer", "polled"), [("91", []), ("90", ["xb"])])
async def test_input_is_read_again_at_the_end_only_if_it_was_not_taken(
    tv, answer, polled
):
    tv.answer = answer
    await sleep(13)
    assert (tv.state.guarded_input, tv.polled) == (None, polled)


async def test_second_input_takes_the_place_of_the_first(tv):
    tasks = len(all_tasks())
    await sleep(0.5)
    tv.choose("HDMI 3", "92")
    await sleep(0.01)
    assert (len(all_tasks()), tv.state.guarded_input.key) == (tasks, "HDMI 3")


async def test_check_that_has_been_replaced_leaves_the_new_input_alone(tv):
    tv.answer = "92"
    await sleep(0.05)
    tv.state.guard_input(new := GuardedInput("HDMI 3"))
    await sleep(13)
    assert (tv.state.guarded_input, tv.resent) == (new, [])
