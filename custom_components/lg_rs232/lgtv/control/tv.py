"""One TV: everything that can be asked of it.

Each action checks its input, and then becomes one command on the queue. It returns
the outcome, or raises. No method here sends anything or changes the state.
"""

import asyncio
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..catalog.channels import number_of
from ..catalog.codecs import Value
from ..catalog.guards import raw_request
from ..catalog.keys import KEY_COMMAND, switches_power
from ..catalog.profile import Profile
from ..catalog.setting import Action, Rhythm
from ..catalog.settings import FULL_VOLUME, INPUT, LAYOUT, MUTE, PICTURE_MODE, VOLUME
from ..catalog.sources import Inputs
from ..errors import InvalidError
from ..line.broadcast import Broadcast
from ..line.bus import Bus, Member
from ..line.endpoint import Endpoint
from ..line.frames import Reply, Request
from .actions.commands import (
    Command,
    Done,
    JoinBroadcast,
    Outcome,
    PressKeys,
    ReadSetting,
    RunAction,
    SendRaw,
    StepVolume,
    SwitchPower,
    TogglePower,
    ToggleSetting,
    Tune,
    WriteSetting,
)
from .actions.input_guard import InputGuard
from .actions.performer import Performer
from .actions.queue import ActionQueue
from .actions.reader import Reader
from .actions.sound import Sound
from .actions.writer import Writer
from .optimistic import OptimisticQuestions, OptimisticState, OptimisticWriter
from .polling.poller import Poller
from .power.phases import Phase
from .power.questions import Questions
from .power.runner import Power
from .state import stored
from .state.snapshot import Snapshot, take_snapshot
from .state.state import State

# Each further key of a list adds its pause and this much to the time limit.
TIME_FOR_A_KEY = 1.0
# After a lost port, a TV stays unavailable until it is known to be on or off, but for
# this many probes at most, or 5 s. That spares automations a state of "unknown".
PROBES_AFTER_A_LOSS = 13


@dataclass(frozen=True, slots=True, kw_only=True)
class Options:
    """What the owner has said of a TV."""

    inputs: Mapping[str, str] = field(default_factory=dict)
    channels: Mapping[str, str] = field(default_factory=dict)
    max_volume: int = FULL_VOLUME
    # The TV may obey without answering: see `optimistic`.
    blind: bool = False
    gentle: bool = False


class Tv:
    """A TV on a bus. Invalid input raises before anything is queued."""

    def __init__(
        self,
        bus: Bus,
        set_id: int,
        profile: Profile,
        options: Options | None = None,
        on_change: Callable[[], None] = lambda: None,
    ) -> None:
        """Attach to the bus. Nothing is sent before the first poll or action."""
        self.set_id = set_id
        self.profile = profile
        self.options = options = options or Options()
        self._on_change = on_change
        self._inputs = Inputs(profile.inputs, options.inputs)
        self._picture_source: object = None
        self._probes_until_available = 0

        settings = (*self._inputs.settings, VOLUME, profile.mute, *profile.settings)
        state_class = OptimisticState if options.blind else State
        probe_class = OptimisticQuestions if options.blind else Questions
        writer_class = OptimisticWriter if options.blind else Writer
        self._state = state = state_class(settings, self._changed)
        self._endpoint = endpoint = Endpoint(bus, set_id)
        self._poller = poller = Poller(endpoint, state)
        self._power = power = Power(
            endpoint,
            state,
            probe_class(endpoint, state),
            poller.invalidate,
            self._probed,
            keys=profile.keys,
        )
        reader = Reader(state, poller, power)
        writer = writer_class(endpoint, state, power)
        self._sound = Sound(
            set_id, state, reader, writer, limit=options.max_volume, keys=profile.keys
        )
        self._input_guard = guard = InputGuard(state, poller, self._run)
        performer = Performer(
            set_id, state, power, poller, reader, writer, self._sound, guard.note_chosen
        )
        self._queue = ActionQueue(endpoint, state, power, performer.perform)
        member = Member(self._join, self._port_lost)
        endpoint.become_member(member, switches_power, gentle=options.gentle)

    @property
    def sources(self) -> Mapping[str, str]:
        """Return the user's name for each input that is shown, by its ID."""
        return self._inputs.shown

    def find_source(self, name: str) -> str:
        """Return the ID of the input with this name, the user's or the standard one."""
        return self._inputs.find(name)

    def snapshot(self) -> Snapshot:
        """Return the TV as it is now."""
        available = self._endpoint.available and not self._is_catching_up
        return take_snapshot(self._state, available=available)

    def recall(self, remembered: Mapping[str, Any], shown: Collection[str]) -> None:
        """Start from what `remember` gave, and the keys of settings shown before."""
        stored.recall(self._state, self._endpoint, remembered, shown)

    def remember(self) -> dict[str, Any]:
        """Return what is worth keeping across a restart."""
        return stored.remember(self._state, self._endpoint)

    def report(self) -> dict[str, Any]:
        """Return what a bug report needs."""
        return stored.report(self._state, self._endpoint)

    async def poll(self, skip: Collection[str] = ()) -> None:
        """Read power and, if the TV is on, one round of settings."""
        self._endpoint.check()
        self._poller.unwanted = skip
        if self._poller.take_turn():
            await self._power.poll()
            if self._state.phase is Phase.ON:
                await self._poller.round()

    async def idle(self) -> None:
        """Wait until nothing is being read in the background."""
        await self._poller.idle()

    def reread(self, first: str = "") -> None:
        """Catch up on what may have changed unseen, starting with one command."""
        self._poller.invalidate()
        self._poller.poll_soon(first)

    def expect_more_calls(self) -> None:
        """Note that the next call is one of several, such as a scene's."""
        self._queue.expect_company()

    async def switch(self, on: bool) -> Outcome:
        """Turn the TV on or off."""
        toggled = self._queue.toggles.came_at(self._state.now())
        return await self._run(SwitchPower(on, toggled))

    async def toggle(self, caller: object, on_turn_on: Callable[[], None]) -> Outcome:
        """Ask the TV for its power, and switch it. Two callers' at once are one."""
        return await self._run(TogglePower(caller, on_turn_on))

    def toggled(self, caller: object) -> bool:
        """Return the power that a toggle asks for by the last poll, for `switch`."""
        is_on = bool(self._state.phase.is_on)
        return self._queue.toggles.target(caller, self._state.now(), is_on=is_on)

    async def read(self, key: str) -> Value | None:
        """Read a setting now, as the start of a change. None if the TV does not say."""
        done = await self._queue.submit(ReadSetting(self._state.settings[key]))
        return done.value

    async def write(self, key: str, value: Value, *, toggled: bool = False) -> Outcome:
        """Write a setting."""
        setting = self._state.settings[key]
        setting.write(self.set_id, value)  # Raises for a value that it cannot have.
        return await self._run(WriteSetting(setting, value, toggled))

    async def toggle_setting(self, key: str) -> Outcome:
        """Toggle a flag."""
        return await self._run(ToggleSetting(self._state.settings[key]))

    async def set_volume(self, volume: int) -> Outcome:
        """Set the volume, or the user's highest if that is lower."""
        return await self.write(VOLUME.key, min(volume, self._sound.limit))

    async def step_volume(self, steps: int) -> Outcome:
        """Go some steps louder, or quieter if they are negative."""
        return await self._run(StepVolume(steps))

    async def mute(self, muted: bool) -> Outcome:
        """Mute or unmute."""
        return await self.write(MUTE.key, muted)

    async def select_input(self, name: str) -> Outcome:
        """Switch to an input, by the user's name for it or the standard one."""
        return await self._run(WriteSetting(INPUT, self._inputs.find(name)))

    async def tune(self, channel: str, source: str | None = None) -> Outcome:
        """Tune to a channel, by its number or the user's name for it."""
        if self.profile.tuner is None:
            raise InvalidError("no_tuner")
        number = number_of(channel, self.options.channels)
        request = self.profile.tuner.request(self.set_id, number, source)
        return await self._run(Tune(request, number))

    async def act(self, action: Action) -> Outcome:
        """Press a key, or run one of the profile's actions."""
        if action.command != KEY_COMMAND:
            return await self._run(RunAction(action))
        self._check_keys()
        return await self._run(PressKeys((action,)))

    async def press(
        self, keys: Sequence[Action], delay: float = 0, hold: float = 0
    ) -> Outcome:
        """Press or hold keys in order, with a pause between them. Lists never mix."""
        self._check_keys()
        if not keys:
            self._endpoint.check()
            return Outcome.ALREADY_TRUE
        command = PressKeys(tuple(keys), delay, is_list=True, hold=hold)
        pauses = (len(keys) - 1) * (delay + TIME_FOR_A_KEY)
        return await self._run(command, pauses + len(keys) * hold)

    def check_raw(self, command: str, data: str, *, force: bool) -> Request:
        """Return the request for a written-out command, if this TV may have it."""
        request = raw_request(self.set_id, command, data, force=force)
        self._sound.check(request)
        return request

    async def send_raw(self, request: Request) -> Reply:
        """Send a checked command, in standby too, and return the reply."""
        done = await self._queue.submit(SendRaw(request))
        assert done.reply is not None
        return done.reply

    async def send_to_all(self, request: Request) -> Outcome:
        """Send a checked command to every TV on the line at once."""
        await self._endpoint.send_to_all(request)
        return Outcome.BROADCAST

    async def close(self) -> None:
        """Leave the bus, and end everything that is under way."""
        self._endpoint.close()
        await self._input_guard.close()
        await self._queue.close()
        await self._power.close()
        await self._poller.close()

    async def _run(self, command: Command, extra_time: float = 0) -> Outcome:
        done = await self._queue.submit(command, extra_time)
        return done.outcome

    def _check_keys(self) -> None:
        if not self.profile.keys:
            raise InvalidError("no_keys")

    def _join(self, broadcast: Broadcast) -> asyncio.Future[Done]:
        return self._queue.submit(JoinBroadcast(broadcast))

    def _port_lost(self) -> None:
        self._probes_until_available = PROBES_AFTER_A_LOSS
        self._power.note_port_lost()

    @property
    def _is_catching_up(self) -> bool:
        """Tell whether the port is back, and the TV's first answer still awaited."""
        return self._state.phase is Phase.UNKNOWN and self._probes_until_available > 0

    def _probed(self) -> None:
        self._queue.look_soon()
        if self._probes_until_available:
            self._probes_until_available -= 1
            self._on_change()

    def _changed(self) -> None:
        # LG keeps picture settings for each input and picture mode.
        state = self._state
        modes = (state.settings.get(key) for key in (PICTURE_MODE.key, LAYOUT.key))
        source = [state.input, *(state.value(mode) for mode in modes if mode)]
        if source != self._picture_source:
            self._picture_source = source
            self._poller.invalidate(Rhythm.PER_INPUT)
        self._queue.look_soon()
        self._on_change()
