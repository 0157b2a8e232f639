"""One TV: everything that can be asked of it.

Each action checks its input, and then becomes one command on the queue. It returns
the outcome, or raises. No method here sends anything or changes the state.
"""

import asyncio
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from math import inf
from typing import Any

from ..catalog.channels import name_of
from ..catalog.codecs import Value
from ..catalog.guards import check_volume, raw_request
from ..catalog.keys import KEY_COMMAND, switches_power
from ..catalog.profile import Profile
from ..catalog.setting import Action, Rhythm
from ..catalog.settings import (
    FULL_VOLUME,
    INPUT,
    LAYOUT,
    MUTE,
    PICTURE_MODE,
    POWER,
    VOLUME,
)
from ..catalog.sources import Inputs
from ..errors import InvalidError, RefusedError, SupersededError
from ..line.broadcast import Broadcast, Member
from ..line.bus import Bus
from ..line.endpoint import Endpoint
from ..line.frames import Reply, Request
from ..tasks import shielded
from .actions.commands import (
    Caller,
    Change,
    ChangeSetting,
    Command,
    JoinBroadcast,
    PressKeys,
    ReadSetting,
    RunAction,
    SendRaw,
    StepVolume,
    SwitchPower,
    Tune,
    WriteSetting,
)
from .actions.input_guard import InputGuard
from .actions.performer import Performer
from .actions.queue import ActionQueue
from .actions.sender import Sender
from .actions.sound import Sound
from .actions.switcher import Switcher
from .optimistic import (
    OptimisticMachine,
    OptimisticQuestions,
    OptimisticSender,
    OptimisticState,
)
from .plan import Plan, Wish
from .polling.poller import Poller
from .power.machine import Machine
from .power.questions import Questions
from .power.runner import Power
from .state import stored
from .state.snapshot import Snapshot, take_snapshot
from .state.state import State
from .terms import Done, Outcome, Phase

# Each further key of a list adds its pause and this much to the time limit.
TIME_FOR_A_KEY = 1.0
# For callers with no plan, `expect_more_calls` and `toggled` join calls this near.
GATHERING_TIME = 0.05
# A frame to all TVs waits this long for the slowest. A power-off has to go out sooner.
BROADCAST_PATIENCE = 20.0
POWER_BROADCAST_PATIENCE = 10.0


@dataclass(frozen=True, slots=True, kw_only=True)
class Options:
    """What the owner has said of a TV."""

    inputs: Mapping[str, str] = field(default_factory=dict)
    channels: Mapping[str, str] = field(default_factory=dict)
    max_volume: int = FULL_VOLUME
    # The TV may obey without answering: see `optimistic`.
    blind: bool = False
    gentle: bool = False
    # The kind of each named channel that has one of its own.
    channel_sources: Mapping[str, str] = field(default_factory=dict)
    # The input of each name that is no longer in use.
    former_names: Mapping[str, str] = field(default_factory=dict)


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
        self._on_change = shielded(on_change)
        self._inputs = Inputs(profile.inputs, options.inputs, options.former_names)
        self._picture_source: object = None
        self._is_catching_up = False
        self._last_toggled: tuple[object, bool, float] = None, False, -inf

        settings = (*self._inputs.settings, VOLUME, profile.mute, *profile.settings)
        state_class, machine_class, questions_class, sender_class = (
            (OptimisticState, OptimisticMachine, OptimisticQuestions, OptimisticSender)
            if options.blind
            else (State, Machine, Questions, Sender)
        )
        self._state = state = state_class(settings, self._changed)
        self._endpoint = endpoint = Endpoint(bus, set_id)
        self._power = power = Power(
            endpoint,
            state,
            machine_class(
                has_keys=profile.has_key("power_on"), is_display=profile.tiles
            ),
            questions_class(endpoint, state),
            lambda: self._poller.invalidate(),
            self._power_changed,
        )
        poller = Poller(endpoint, state, power.has_gone_off)
        self._poller: Poller = poller
        sender = sender_class(endpoint, state, power, poller)
        sound = Sound(state, sender, limit=options.max_volume, keys=profile.keys)
        self._input_guard = InputGuard(state, poller, self._run)
        has_input_keys = profile.has_key("hdmi_1")
        switcher = Switcher(state, sender, self._input_guard, keys=has_input_keys)
        performer = Performer(state, power, poller, sender, sound, switcher)
        self._queue = ActionQueue(
            endpoint, state, power, performer.perform, self.reread
        )
        member = Member(self._join, self._queue.look_soon, self._port_lost)
        endpoint.become_member(
            member, switches_power, state.journal.note, gentle=options.gentle
        )

    @property
    def sources(self) -> Mapping[str, str]:
        """Return the user's name for each input that is shown, by its ID."""
        return self._inputs.shown

    def find_source(self, name: str) -> str:
        """Return the ID of the input with this name, the user's or the standard one."""
        return self._inputs.find(name, self._state.quirks.last_tuner)

    def snapshot(self) -> Snapshot:
        """Return the TV as it is now."""
        available = self._endpoint.available and not self._is_catching_up
        return take_snapshot(self._state, available=available)

    def recall(self, remembered: Mapping[str, Any], shown: Collection[str]) -> None:
        """Start from what `remember` gave, and the keys of settings shown before."""
        stored.recall(self._state, self._endpoint, remembered, shown)
        self._power.machine.recall(remembered.get("assumed", {}))
        self._power.publish()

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

    def plan(self) -> Plan:
        """Take a place in the queue, for several values that are asked as one."""
        return Plan(self._state, self._queue, self._command)

    async def ask(self, key: str, wish: Wish, caller: Caller | None = None) -> Outcome:
        """Ask for one thing that a plan could hold, by itself."""
        return await self._run(self._command(key, wish, caller or Caller()))

    def expect_more_calls(self, extra_time: float = 0) -> None:
        """Gather the calls of the next moment, for a caller that has no `plan`.

        Each of them gets `extra_time`, for a line that many others wait for too.
        """
        self._queue.keep_place(GATHERING_TIME, extra_time)

    async def switch(self, on: bool | None, caller: Caller | None = None) -> Outcome:
        """Turn the TV on or off. None asks it for its power, and toggles that."""
        return await self._run(SwitchPower(on, caller or Caller()))

    async def toggle(self, caller: object, on_turn_on: Callable[[], None]) -> Outcome:
        """Ask the TV for its power, and switch it. Two callers' at once are one."""
        return await self.switch(None, Caller(caller, on_turn_on=on_turn_on))

    def toggled(self, caller: object) -> bool:
        """Return the power that a toggle asks for by the last poll, for `switch`."""
        other, on, until = self._last_toggled
        if caller == other or self._state.now() > until:
            on = not self._state.phase.is_on
            self._last_toggled = caller, on, self._state.now() + GATHERING_TIME
        return on

    async def read(self, key: str) -> Value | None:
        """Read a setting now, as the start of a change. None if the TV does not say."""
        setting = INPUT if key == INPUT.key else self._state.settings[key]
        done = await self._queue.submit(ReadSetting(setting))
        return done.value

    async def write(self, key: str, value: Value, *, toggled: bool = False) -> Outcome:
        """Write a setting."""
        setting = self._state.settings[key]
        setting.write(self.set_id, value)  # Raises for a value that it cannot have.
        return await self._run(WriteSetting(setting, value, toggled))

    async def toggle_setting(self, key: str) -> Outcome:
        """Toggle a flag."""
        return await self.ask(key, None)

    async def change(self, key: str, change: Change) -> Outcome:
        """Write what a function makes of a setting, which is read when its turn comes.

        It gets None if the TV does not tell, and returns None to write nothing.
        """
        return await self.ask(key, change)

    async def set_volume(self, volume: int) -> Outcome:
        """Set the volume, or the user's highest if that is lower."""
        return await self.ask(VOLUME.key, volume)

    async def step_volume(self, steps: int) -> Outcome:
        """Go some steps louder, or quieter if they are negative."""
        return await self._run(StepVolume(steps))

    async def mute(self, muted: bool) -> Outcome:
        """Mute or unmute."""
        return await self.write(MUTE.key, muted)

    async def select_input(self, name: str) -> Outcome:
        """Switch to an input, by the user's name for it or the standard one."""
        return await self._run(WriteSetting(INPUT, self.find_source(name)))

    async def tune(
        self, channel: str, source: str | None = None, *, any_tuner: bool = False
    ) -> Outcome:
        """Tune to a channel, by its number or the user's name for it.

        A name with no kind of its own goes to the tuner that the TV is on, or was last
        on. A bare number does so only with `any_tuner`, and else goes to the antenna.
        """
        if (tuner := self.profile.tuner) is None:
            raise InvalidError("no_tuner")
        if (name := name_of(channel, self.options.channels)) is not None:
            channel = self.options.channels[name]
            source = (
                self.options.channel_sources.get(name) if source is None else source
            )
        if source is not None or (name is None and not any_tuner):
            source = tuner.find_source(source)
        tuner.check(channel, source)
        return await self._run(Tune(tuner, channel.strip(), source))

    async def act(self, action: Action) -> Outcome:
        """Press a key, or run one of the profile's actions."""
        if action.command != KEY_COMMAND:
            return await self._run(RunAction(action))
        return await self._run(PressKeys((self.profile.press_of(action),)))

    async def press(
        self, keys: Sequence[Action], delay: float = 0, hold: float = 0
    ) -> Outcome:
        """Press or hold keys in order, with a pause between them. Lists never mix."""
        if not self.profile.keys:
            raise InvalidError("no_keys")
        keys = [self.profile.press_of(key) for key in keys]
        if not keys:
            self._endpoint.check()
            return Outcome.ALREADY_TRUE
        command = PressKeys(tuple(keys), delay, is_list=True, hold=hold)
        pauses = (len(keys) - 1) * (delay + TIME_FOR_A_KEY)
        return await self._run(command, pauses + len(keys) * hold)

    def check_raw(self, command: str, data: str, *, force: bool) -> Request:
        """Return the request for a written-out command, if this TV may have it."""
        request = raw_request(self.set_id, command, data, force=force)
        check_volume(request, self.options.max_volume, has_keys=self.profile.keys)
        return request

    async def send_raw(self, request: Request) -> Reply:
        """Send a checked command, in standby too, and return the reply."""
        done = await self._queue.submit(SendRaw(request))
        if done.reply is None:
            raise SupersededError
        return done.reply

    async def send_to_all(self, request: Request) -> Outcome:
        """Send a checked command to every TV on the line at once."""
        patience = (
            POWER_BROADCAST_PATIENCE if switches_power(request) else BROADCAST_PATIENCE
        )
        await self._endpoint.send_to_all(request, patience)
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

    def _command(
        self, key: str, wish: Wish, caller: Caller, own_input: str | None = None
    ) -> Command:
        """Return the command for a wish, or raise for a value that it cannot have."""
        if isinstance(wish, Action):
            return RunAction(wish)
        if key == POWER.key:
            return SwitchPower(None if wish is None else bool(wish), caller)
        if key == INPUT.key:
            return WriteSetting(INPUT, str(wish))
        setting = self._state.settings[key]
        on_input = own_input if setting.belongs_to_input else None
        if wish is None or callable(wish):
            return ChangeSetting(setting, wish or _opposite, on_input)
        if key == VOLUME.key and isinstance(wish, int):
            wish = min(wish, self.options.max_volume)
        setting.write(self.set_id, wish)
        return WriteSetting(setting, wish, on_input=on_input)

    def _join(self, broadcast: Broadcast) -> asyncio.Future[Done]:
        return self._queue.submit(JoinBroadcast(broadcast))

    def _port_lost(self) -> None:
        # The TV stays unavailable until it is known to be on or off, or has been silent
        # for seconds. That spares automations a state of "unknown".
        self._is_catching_up = True
        self._power.note_port_lost()

    def _power_changed(self) -> None:
        self._queue.look_soon()
        is_open = (
            self._state.phase is Phase.UNKNOWN and not self._power.machine.is_absent
        )
        if self._is_catching_up and not is_open:
            self._is_catching_up = False
            self._on_change()

    def _changed(self) -> None:
        # LG keeps picture settings for each input and picture mode.
        state = self._state
        modes = (state.settings.get(key) for key in (PICTURE_MODE.key, LAYOUT.key))
        source = [state.input, *(state.value(mode) for mode in modes if mode)]
        if source != self._picture_source:
            self._picture_source = source
            self._poller.invalidate(Rhythm.PER_INPUT)
        self._power.note_state_changed()
        self._queue.look_soon()
        self._on_change()


def _opposite(flag: Value | None) -> bool:
    if flag is None:
        raise RefusedError
    return not flag
