"""One set: what it shows, and everything that can be asked of it."""

import asyncio
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from .bus import Bus
from .channels import Tuner
from .codecs import Value
from .endpoint import Endpoint
from .errors import InvalidError, LgError, NoReplyError, RefusedError
from .frames import Reply
from .inputs import TUNER_INPUTS, Inputs, choice_of
from .keys import KEY_COMMAND, KEYS, POWER_KEYS
from .poller import Poller
from .power import SWITCH_TIMEOUT, Phase, Power
from .profiles import Profile
from .queue import ActionQueue
from .raw import raw_request
from .settings import INPUT, POWER, VOLUME, Action, Setting
from .sound import FULL_VOLUME, Sound
from .writer import Writer


@dataclass(frozen=True, slots=True, kw_only=True)
class Preferences:
    """What no query can tell about a set."""

    inputs: Mapping[str, str] | None = None
    max_volume: int = FULL_VOLUME
    mute: Setting | None = None
    tuner: Tuner | None = None
    # For sets that answer no queries: silence is then neither "off" nor a failure.
    assume: bool = False


class Tv:
    """A set on a bus. Invalid input raises before anything is queued."""

    def __init__(
        self,
        bus: Bus,
        set_id: int,
        profile: Profile,
        preferences: Preferences,
        on_change: Callable[[], None],
    ) -> None:
        """Attach to the bus. Nothing is sent before the first poll or action."""
        mute = preferences.mute or profile.mute
        self.profile = profile
        self.assume = preferences.assume
        self.tuner = preferences.tuner or profile.tuner
        self.inputs = Inputs(profile.inputs, preferences.inputs)
        self.settings = {s.key: s for s in (VOLUME, mute, *profile.settings)}
        self.endpoint = Endpoint(bus, set_id)
        self.power = Power(self.endpoint, self._phase_changed, assume=self.assume)
        self.poller = Poller(
            self.endpoint,
            (*self.inputs.settings, *self.settings.values()),
            on_change,
            assume=self.assume,
        )
        self._writer = Writer(
            self.endpoint, self.poller, self.power, assume=self.assume
        )
        self._sound = Sound(
            set_id, self.poller, self._writer, mute, preferences.max_volume
        )
        self._queue = ActionQueue(self._until_ready)
        self._on_change = on_change
        self._channel: str | None = None

    def value(self, key: str) -> Value | None:
        """Return a setting's last known value."""
        setting = self.settings.get(key)
        return None if setting is None else self.poller.value(setting)

    def has_answered(self, key: str) -> bool:
        """Tell whether the set has ever reported a setting."""
        setting = self.settings.get(key)
        return setting is not None and self.poller.records[setting.command].answered

    def offers(self, key: str) -> bool:
        """Tell whether a setting is worth showing."""
        if self.assume and key in self.settings and self.settings[key].writable:
            return True
        return self.has_answered(key)

    @property
    def input(self) -> str | None:
        """Return the ID of the input that is shown."""
        for setting in self.inputs.settings:
            if self.poller.records[setting.command].data is not None:
                value = self.poller.value(setting)
                return None if value is None else str(value)
        return None

    @property
    def channel(self) -> str | None:
        """Return the channel last tuned to, as a set cannot be asked for it."""
        return self._channel if self.input in TUNER_INPUTS else None

    async def poll(self, skip: Collection[str] = ()) -> None:
        """Read power and, if the set is on, one round of settings."""
        self.poller.skip(skip)
        await self.power.poll()
        if self.power.phase is Phase.ON:
            await self.poller.round()

    def port_returned(self) -> None:
        """Catch up on what happened while the port was lost."""
        if self.power.phase is Phase.ON:
            self.poller.afresh()

    async def write(self, key: str, value: Value) -> None:
        """Write a setting."""
        setting = self.settings[key]
        setting.write(self.endpoint.set_id, value)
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
        run = partial(self._select_input, self.inputs.find(name))
        await self._queue.submit(run, slot=INPUT.key, leads=True)

    async def tune(self, channel: str, source: str = "digital") -> None:
        """Tune to a channel."""
        if self.tuner is None:
            raise InvalidError("no_tuner")
        request = self.tuner.request(self.endpoint.set_id, channel, source)
        await self._queue.submit(partial(self._writer.act, request))
        self._set_channel(channel.strip())

    async def act(self, action: Action) -> None:
        """Press a key, or run one of the profile's actions."""
        key = action.code if action.command == KEY_COMMAND else None
        if key == KEYS["volume_up"] and self._sound.limited:
            await self.step_volume(1)
            return
        run = partial(self._writer.act, action.request(self.endpoint.set_id))
        await self._queue.submit(run, needs_power=key not in POWER_KEYS)
        if key is not None:
            self._set_channel(None)  # The key may have changed it.

    async def send_raw(self, command: str, data: str, *, force: bool) -> Reply:
        """Send a written-out command, in standby too, and return the reply."""
        request = raw_request(self.endpoint.set_id, command, data, force=force)
        self._sound.check(request)
        reply = await self._queue.submit(
            partial(self._writer.send_once, request),
            needs_power=bool(self.power.is_on) and request.command != POWER.command,
        )
        if reply.ok and not request.is_query and self.power.phase is Phase.ON:
            settings = (*self.inputs.settings, *self.settings.values())
            self.poller.schedule(s for s in settings if s.command == request.command)
        return reply

    async def close(self) -> None:
        """End everything that is under way, and leave the bus."""
        await self._queue.close()
        await self.power.close()
        self.poller.stop()
        await self.poller.idle()
        self.endpoint.close()

    async def _until_ready(self, since: float) -> None:
        self.endpoint.bus.check()
        await self.power.until_on(since)
        if not self.assume and not self.poller.warm.is_set():
            with suppress(TimeoutError):
                async with asyncio.timeout_at(since + SWITCH_TIMEOUT):
                    await self.poller.warm.wait()
            await self.power.until_on(since)

    async def _select_input(self, key: str) -> None:
        """Try each input command that has this input, the one that answers first."""
        records = self.poller.records
        settings = [s for s in self.inputs.settings if key in choice_of(s).options]
        settings.sort(key=lambda s: not records[s.command].answered)
        error: LgError = NoReplyError()
        for setting in settings:
            try:
                await self._writer.write(setting, key)
            except RefusedError as err:
                error = err
            except NoReplyError:
                if records[setting.command].answered:
                    break
            else:
                for other in self.inputs.settings:
                    if other is not setting:
                        records[other.command].data = None
                self._on_change()
                return
        raise error

    def _set_channel(self, channel: str | None) -> None:
        self._channel = channel
        self._on_change()

    def _phase_changed(self, before: Phase | None, phase: Phase) -> None:
        if phase is Phase.ON and before is not Phase.ON:
            self.poller.afresh(warm_up=before is Phase.OFF)
        elif phase in (Phase.STOPPING, Phase.OFF):
            self.poller.stop()
            self._channel = None
        self._on_change()
