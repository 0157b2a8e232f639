"""Carry out a job of the queue: one case for each kind of command."""

from dataclasses import replace

from ...catalog.codecs import Value
from ...catalog.keys import KEYS, find_key
from ...catalog.setting import Action, Setting
from ...catalog.settings import INPUT, MUTE
from ...errors import NoReplyError, OtherInputError, RefusedError, WithdrawnError
from ..polling.poller import Poller
from ..power.runner import Power
from ..state.state import State
from ..terms import Done, Outcome
from .commands import (
    ChangeSetting,
    Continue,
    PressKeys,
    ReadSetting,
    ResendInput,
    RunAction,
    SendRaw,
    StepVolume,
    Tune,
    WriteSetting,
)
from .entries import Entry, Job
from .sender import Sender
from .sound import Sound
from .switcher import Switcher

# With the exchange itself, this repeats a held key about as fast as a remote does.
REPEAT_GAP = 0.08
TIMER_SLACK = 0.001


class Performer:
    """Does what the queue has chosen. It never decides whether or when."""

    def __init__(
        self,
        state: State,
        power: Power,
        poller: Poller,
        sender: Sender,
        sound: Sound,
        switcher: Switcher,
    ) -> None:
        """Take the parts of the TV."""
        self._state = state
        self._power = power
        self._poller = poller
        self._sender = sender
        self._sound = sound
        self._switcher = switcher
        # The number of the latest call to be carried out that may choose an input.
        self._input_chosen_by = 0.0

    async def perform(self, job: Job) -> Done | Continue:
        """Carry a job out, or raise."""
        entry = job.sources[-1]
        try:
            if entry.on_input and not await self._switcher.is_still_on(entry.on_input):
                if self._input_chosen_by < entry.number:
                    raise OtherInputError
                return Done(Outcome.SUPERSEDED)  # A later call has chosen another.
            result = await self._do(job)
        except RefusedError:
            if await self._was_only_off(entry):
                # That was no refusal. The calls wait again, as for any TV that is off.
                raise WithdrawnError from None
            raise
        if entry.may_choose_input:
            self._input_chosen_by = max(self._input_chosen_by, entry.number)
        return result

    async def _was_only_off(self, entry: Entry) -> bool:
        """Tell whether standby explains a refusal. It explains one for each call."""
        if entry.was_refused or self._state.is_assumed:
            return False
        entry.was_refused = True
        return await self._power.has_gone_off()

    async def _do(self, job: Job) -> Done | Continue:  # noqa: C901 - a flat list
        match job.command:
            case WriteSetting(setting, value):
                return Done(await self._write(setting, value, job))
            case ResendInput(key):
                return Done(await self._switcher.select_again(key, job))
            case ChangeSetting(setting, change):
                new = change(await self._sender.read(setting, job.due_at))
                if new is None:
                    return Done(Outcome.ALREADY_TRUE)
                return Done(await self._write(setting, new, job))
            case ReadSetting(setting) if setting is INPUT:
                return Done(Outcome.ACKNOWLEDGED, value=await self._switcher.read())
            case ReadSetting(setting):
                value_now = await self._sender.read(setting, job.due_at)
                return Done(Outcome.ACKNOWLEDGED, value=value_now)
            case StepVolume():
                commands = (entry.command for entry in job.sources)
                steps = [x.steps for x in commands if isinstance(x, StepVolume)]
                return Done(await self._sound.step(steps, job.due_at, job))
            case Tune() as tune:
                return Done(await self._switcher.tune(tune, job))
            case RunAction(action):
                outcome = await self._sender.act(
                    action.request(self._sender.set_id), job
                )
                self._poller.poll_soon(action.read_by)
                return Done(outcome)
            case PressKeys() as command:
                return await self._press_first(command, job)
            case SendRaw(request):
                reply = await self._sender.send_once(request, job)
                if reply.ok and not request.is_query:
                    self._poller.poll_soon(request.command)
                return Done(Outcome.ACKNOWLEDGED, reply=reply)
        raise TypeError(job.command)

    async def _write(self, setting: Setting, value: Value, job: Job) -> Outcome:
        try:
            if setting.key == INPUT.key:
                return await self._switcher.select(str(value), job)
            if setting.key == MUTE.key:
                return await self._sound.mute(bool(value), job.due_at, job)
            write = setting.write(self._sender.set_id, value)
            return await self._sender.write(setting, write, job)
        except NoReplyError:
            self._poller.poll_soon(setting.command)  # Only the reply may be lost.
            raise

    async def _press_first(self, command: PressKeys, job: Job) -> Done | Continue:
        """Press the first key once, and leave the rest of the work in the queue."""
        key, *rest = command.keys
        now = self._state.now
        release_at = command.release_at or now() + command.hold
        outcome = command.outcome
        if command.release_at is None or release_at - now() > TIMER_SLACK:
            outcome = await self._press(key, job)
        if (time_left := release_at - now()) > TIMER_SLACK:
            held = replace(command, release_at=release_at, outcome=outcome)
            return Continue(held, min(REPEAT_GAP, time_left))
        if rest:
            others = replace(command, keys=tuple(rest), release_at=None)
            return Continue(others, command.delay)
        return Done(outcome)

    async def _press(self, key: Action, job: Job) -> Outcome:
        # No TV tells whether it is playing.
        if key.key == "play_pause" and self._state.followed.paused:
            key = find_key("play")
        if key.code == KEYS["volume_up"] and self._sound.is_limited:
            return await self._sound.step([1], job.due_at, job)
        return await self._sender.act(key.request(self._sender.set_id), job)
