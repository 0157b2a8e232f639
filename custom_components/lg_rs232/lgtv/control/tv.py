"""One set: everything that can be asked of it."""

from collections.abc import Callable, Collection, Mapping
from functools import partial
from typing import Any

from ..catalog.codecs import Value
from ..catalog.guards import raw_request
from ..catalog.inputs import Inputs
from ..catalog.keys import KEY_COMMAND, KEYS, POWER_KEYS
from ..catalog.profiles import Profile
from ..catalog.settings import INPUT, PICTURE_MODE, POWER, VOLUME, Action, Rhythm
from ..errors import InvalidError
from ..line.bus import Bus
from ..line.endpoint import Endpoint
from ..line.frames import Reply
from . import memory
from .blind import BlindSenses, BlindState, BlindWriter
from .poller import Poller
from .power import Power
from .queue import ActionQueue
from .rules import Phase
from .senses import Senses
from .sound import FULL_VOLUME, Sound
from .state import Snapshot, State
from .writer import Writer


class Tv:
    """A set on a bus. Invalid input raises before anything is queued."""

    def __init__(
        self,
        bus: Bus,
        set_id: int,
        profile: Profile,
        on_change: Callable[[], None] = lambda: None,
        *,
        inputs: Mapping[str, str] | None = None,
        max_volume: int = FULL_VOLUME,
        blind: bool = False,
    ) -> None:
        """Attach to the bus. Nothing is sent before the first poll or action."""
        state, senses, writer = (
            (BlindState, BlindSenses, BlindWriter) if blind else (State, Senses, Writer)
        )
        self.profile = profile
        self._inputs = Inputs(profile.inputs, inputs)
        self._endpoint = endpoint = Endpoint(bus, set_id)
        self._state = state(
            (*self._inputs.settings, VOLUME, profile.mute, *profile.settings),
            self._changed,
        )
        self._senses = senses(endpoint, self._state)
        self._poller = Poller(endpoint, self._state)
        self._power = Power(endpoint, self._state, self._senses, self._poller.afresh)
        self._writer = writer(endpoint, self._state, self._power)
        self._sound = Sound(self._state, self._poller, self._writer, max_volume)
        self._queue = ActionQueue(self._writer.until_ready)
        self._on_change = on_change
        self._picture: object = None, None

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
        memory.recall(self._state, remembered, shown)

    def remember(self) -> dict[str, Any]:
        """Return what is worth keeping across a restart."""
        return memory.remember(self._state)

    def report(self) -> dict[str, Any]:
        """Return what a bug report needs."""
        return memory.report(self._endpoint, self._state, self._senses.standby)

    async def poll(self, skip: Collection[str] = ()) -> None:
        """Read power and, if the set is on, one round of settings."""
        self._poller.unwanted = skip
        await self._power.poll()
        if self._state.phase is Phase.ON:
            await self._poller.round()

    async def idle(self) -> None:
        """Wait until nothing is being read in the background."""
        await self._poller.idle()

    def reread(self) -> None:
        """Catch up on what may have changed unseen."""
        self._poller.afresh()

    async def switch(self, on: bool) -> None:
        """Turn the set on or off."""
        await self._power.switch(on)

    async def write(self, key: str, value: Value) -> None:
        """Write a setting."""
        setting = self._state.settings[key]
        setting.write(self._endpoint.set_id, value)
        await self._queue.submit(
            partial(self._writer.write, setting, value), slot=setting.command
        )

    async def set_volume(self, volume: int) -> None:
        """Set the volume, or the user's highest if that is lower."""
        await self.write(VOLUME.key, min(volume, self._sound.limit))

    async def step_volume(self, step: int) -> None:
        """Go one step louder (1) or quieter (-1)."""
        await self._queue.submit(partial(self._sound.step, step))

    async def mute(self, muted: bool) -> None:
        """Mute or unmute."""
        await self._queue.submit(partial(self._sound.mute, muted))

    async def select_input(self, name: str) -> None:
        """Switch to an input, by the user's name for it or the standard one."""
        run = partial(self._writer.select_input, self._inputs.find(name))
        await self._queue.submit(run, slot=INPUT.key, leads=True)

    async def tune(self, channel: str, source: str = "digital") -> None:
        """Tune to a channel."""
        if self.profile.tuner is None:
            raise InvalidError("no_tuner")
        request = self.profile.tuner.request(self._endpoint.set_id, channel, source)
        await self._queue.submit(partial(self._writer.act, request))
        self._state.tuned(channel.strip())

    async def act(self, action: Action) -> None:
        """Press a key, or run one of the profile's actions."""
        key = action.code if action.command == KEY_COMMAND else None
        if key == KEYS["volume_up"] and self._sound.limited:
            await self.step_volume(1)
            return
        run = partial(self._writer.act, action.request(self._endpoint.set_id))
        await self._queue.submit(run, needs_power=key not in POWER_KEYS)
        if key is not None:
            self._state.tuned(None)  # The key may have changed it.

    async def send_raw(self, command: str, data: str, *, force: bool) -> Reply:
        """Send a written-out command, in standby too, and return the reply."""
        request = raw_request(self._endpoint.set_id, command, data, force=force)
        self._sound.check(request)
        is_on = bool(self._state.phase.is_on)
        reply = await self._queue.submit(
            partial(self._writer.send_once, request),
            needs_power=is_on and request.command != POWER.command,
        )
        if reply.ok and not request.is_query:
            settings = self._state.all
            self._poller.schedule(s for s in settings if s.command == request.command)
        return reply

    async def close(self) -> None:
        """End everything that is under way, and leave the bus."""
        await self._queue.close()
        await self._power.close()
        await self._poller.idle(stop=True)
        self._endpoint.close()

    def _changed(self) -> None:
        # LG keeps picture settings for each input and picture mode.
        mode = self._state.settings.get(PICTURE_MODE.key)
        picture = self._state.input, mode and self._state.value(mode)
        if picture != self._picture:
            self._picture = picture
            self._poller.afresh(Rhythm.PER_INPUT)
        self._on_change()
