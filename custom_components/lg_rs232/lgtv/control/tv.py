"""One set: everything that can be asked of it."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from ..catalog import settings as s
from ..catalog.channels import number_of
from ..catalog.codecs import Value
from ..catalog.guards import raw_request
from ..catalog.keys import KEYS, key_in, switches_power
from ..catalog.profile import Profile
from ..catalog.setting import Action, Rhythm
from ..catalog.sources import Inputs
from ..errors import InvalidError
from ..line.bus import Bus
from ..line.endpoint import Endpoint
from ..line.frames import ANY_SET, Reply, Request
from . import memory
from .commands import Commands
from .optimistic import OptimisticProbe, OptimisticState, OptimisticWriter
from .phases import Phase
from .poller import Poller
from .power import Power
from .probe import PowerProbe
from .queue import INPUT_STAGE, ActionQueue, Entry
from .sound import FULL_VOLUME, Sound
from .state import Snapshot, State
from .writer import Writer


@dataclass(frozen=True, slots=True, kw_only=True)
class Options:
    """What the owner has said of a set."""

    inputs: Mapping[str, str] = field(default_factory=dict)
    channels: Mapping[str, str] = field(default_factory=dict)
    max_volume: int = FULL_VOLUME
    blind: bool = False
    gentle: bool = False


class Tv:
    """A set on a bus. Invalid input raises before anything is queued."""

    def __init__(
        self,
        bus: Bus,
        set_id: int,
        profile: Profile,
        options: Options | None = None,
        on_change: Callable[[], None] = lambda: None,
    ) -> None:
        """Attach to the bus. Nothing is sent before the first poll or action."""
        self.set_id, self.profile = set_id, profile
        self.options = options = options or Options()
        state, probe, writer = (
            (OptimisticState, OptimisticProbe, OptimisticWriter)
            if options.blind
            else (State, PowerProbe, Writer)
        )
        self._inputs = Inputs(profile.inputs, options.inputs)
        self._endpoint = endpoint = Endpoint(bus, set_id)
        endpoint.tracker.timing.gentle = options.gentle
        endpoint.tracker.switches_power = switches_power
        self._state = state(
            (*self._inputs.settings, s.VOLUME, profile.mute, *profile.settings),
            self._changed,
        )
        self._probe = probe(endpoint, self._state)
        self._poller = poller = Poller(endpoint, self._state)
        self._power = Power(
            endpoint, self._state, self._probe, poller.invalidate, keys=profile.keys
        )
        self._writer = writer(endpoint, self._state, self._power)
        self._sound = Sound(
            self._state, poller, self._writer, options.max_volume, keys=profile.keys
        )
        self._queue = ActionQueue(self._writer)
        self._commands = Commands(self._state, self._power, self._queue)
        self._on_change = on_change
        self._picture: object = None
        self._paused = False

    @property
    def sources(self) -> Mapping[str, str]:
        """Return the user's name for each input that is shown, by its ID."""
        return self._inputs.shown

    def find_source(self, name: str) -> str:
        """Return the ID of the input with this name, the user's or the standard one."""
        return self._inputs.find(name)

    def snapshot(self) -> Snapshot:
        """Return the set as it is now."""
        return self._state.snapshot(available=not self._endpoint.bus.lost)

    def recall(self, remembered: Mapping[str, Any], shown: Collection[str]) -> None:
        """Start from what `remember` gave, and the keys of settings shown before."""
        memory.recall(self._state, self._endpoint.tracker.timing, remembered, shown)

    def remember(self) -> dict[str, Any]:
        """Return what is worth keeping across a restart."""
        return memory.remember(self._state, self._endpoint.tracker.timing)

    def report(self) -> dict[str, Any]:
        """Return what a bug report needs."""
        return memory.report(self._endpoint, self._state, self._probe.standby)

    async def poll(self, skip: Collection[str] = ()) -> None:
        """Read power and, if the set is on, one round of settings."""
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

    def toggled(self, caller: object) -> bool:
        """Return the power that a toggle asks for, for `switch`."""
        return self._commands.toggled(caller)

    async def switch(self, on: bool) -> None:
        """Turn the set on or off."""
        await self._power.switch(on)

    async def write(self, key: str, value: Value, *, toggled: bool = False) -> None:
        """Write a setting."""
        setting = self._state.settings[key]
        setting.write(self.set_id, value)
        run = partial(self._writer.write, setting, value)
        await self._commands.write(setting, value, run, toggled=toggled)

    async def set_volume(self, volume: int) -> None:
        """Set the volume, or the user's highest if that is lower."""
        await self.write(s.VOLUME.key, min(volume, self._sound.limit))

    async def step_volume(self, steps: int) -> None:
        """Go some steps louder, or quieter if they are negative."""
        await self._commands.step(steps, self._sound.step)

    async def mute(self, muted: bool) -> None:
        """Mute or unmute."""
        await self._commands.write(s.MUTE, muted, partial(self._sound.mute, muted))

    async def select_input(self, name: str) -> None:
        """Switch to an input, by the user's name for it or the standard one."""
        key = self._inputs.find(name)
        await self._commands.write(
            s.INPUT, key, partial(self._writer.select_input, key)
        )

    async def tune(self, channel: str, source: str | None = None) -> None:
        """Tune to a channel, by its number or the user's name for it."""
        if self.profile.tuner is None:
            raise InvalidError("no_tuner")
        number = number_of(channel, self.options.channels)
        request = self.profile.tuner.request(self.set_id, number, source)
        run = partial(self._writer.act, request)
        await self._queue.submit(Entry(run=run, stage=INPUT_STAGE))
        self._state.tuned(number)

    async def act(self, action: Action) -> None:
        """Press a key, or run one of the profile's actions."""
        if action.key == "play_pause" and self._paused:  # No set tells which is due.
            action = Action("play", action.command, KEYS["play"])
        request = action.request(self.set_id)
        if (key := key_in(request)) is not None and not self.profile.keys:
            raise InvalidError("no_keys")
        if key == KEYS["volume_up"] and self._sound.limited:
            await self.step_volume(1)
            return
        run = partial(self._writer.act, request)
        await self._queue.submit(
            Entry(run=run, needs_power=not switches_power(request))
        )
        if key in (KEYS["play"], KEYS["pause"], KEYS["stop"]):
            self._paused = key == KEYS["pause"]
        if key is not None:
            self._state.tuned(None)  # The key may have changed it.

    def check_raw(self, command: str, data: str, *, force: bool) -> Request:
        """Return the request for a written-out command, if this set may have it."""
        request = raw_request(self.set_id, command, data, force=force)
        self._sound.check(request)
        return request

    async def send_raw(self, request: Request) -> Reply:
        """Send a checked command, in standby too, and return the reply."""
        is_on = bool(self._state.phase.is_on)
        reply: Reply = await self._queue.submit(
            Entry(
                run=partial(self._writer.send_once, request),
                needs_power=is_on and request.command != s.POWER.command,
            )
        )
        if reply.ok and not request.is_query:
            self._poller.poll_soon(request.command)
        return reply

    async def send_to_all(self, request: Request) -> None:
        """Send a checked command to every set on the line at once."""
        await self._endpoint.bus.broadcast(
            Request(request.command, ANY_SET, request.data)
        )

    async def close(self) -> None:
        """End everything that is under way, and leave the bus."""
        await self._queue.close()
        await self._power.close()
        await self._poller.idle(stop=True)
        self._endpoint.close()

    def _changed(self) -> None:
        # LG keeps picture settings for each input and picture mode.
        state = self._state
        modes = map(state.settings.get, (s.PICTURE_MODE.key, s.LAYOUT.key))
        picture = state.input, [mode and state.value(mode) for mode in modes]
        if picture != self._picture:
            self._picture = picture
            self._poller.invalidate(Rhythm.PER_INPUT)
        self._on_change()
