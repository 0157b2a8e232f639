"""A set's power phases: follow them, and see a change through."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from enum import StrEnum

from .bus import Priority
from .endpoint import CAREFUL_WAIT, REFUSED, Endpoint
from .errors import ClosedError, LgError, NoReplyError, PowerError, SetOffError
from .settings import POWER

# Warm-up takes about 12 s. This leaves room to report a failure within 30 s.
SWITCH_TIMEOUT = 27.0
# The 42PC1RV needs power-on more than twice, and a set that is stopping is deaf.
REPEAT_GAPS = (1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 4.0, 6.0)
REPEAT_GAP_AFTER_ACK = 5.0
ASK_GAP = 0.25
# A set may go on reporting "on" for this long while it shuts down.
SHUTDOWN_TIME = 6.0
# Within that time, an acknowledged power-on has to hold this long to be believed.
COPY_TIME = 1.0
# Silence means standby once it has outlasted a few lost replies and a change of input.
SILENCE_MEANS_OFF = 3.5
FEWEST_TRIES = 4
MOST_TRIES = 10
# A scene sends its settings together with the power-on, in any order.
POWER_ON_GRACE = 2.0


class Phase(StrEnum):
    """Where a set is between off and on."""

    OFF = "off"
    STARTING = "starting"
    ON = "on"
    STOPPING = "stopping"


class Power:
    """The power of one set. `phase` is None until the first poll has decided."""

    def __init__(
        self,
        endpoint: Endpoint,
        on_phase: Callable[[Phase | None, Phase], None],
        *,
        assume: bool,
    ) -> None:
        """Take a callback for the last settled phase and the new one."""
        self.phase: Phase | None = None
        # How the set behaves in standby, once that has been seen.
        self.standby: str | None = None
        # True while the user's word is all there is: no power query has been answered.
        self.assumed = assume
        self._endpoint = endpoint
        self._on_phase = on_phase
        self._now = asyncio.get_running_loop().time
        self._settled: Phase | None = None
        self._believed: str | None = None
        self._changed = asyncio.Event()
        self._task: asyncio.Task[None] | None = None
        self._waiters: list[asyncio.Future[None]] = []
        self._may_wake_until = self._may_stop_until = 0.0
        self._started_at = self._doubt_until = 0.0

    @property
    def is_on(self) -> bool | None:
        """Tell whether the set is on or about to be."""
        return None if self.phase is None else self.phase in (Phase.STARTING, Phase.ON)

    @property
    def switching(self) -> bool:
        """Tell whether a change is under way."""
        return self.phase in (Phase.STARTING, Phase.STOPPING)

    @property
    def in_doubt(self) -> bool:
        """Tell whether a set that was just turned on may still be deaf.

        Its "on" may have been a copy of its acknowledgement. Other answers settle it.
        """
        return self._now() < self._doubt_until and all(
            letter == POWER.command[1] or time < self._started_at
            for letter, time in self._endpoint.ledger.news_at.items()
        )

    async def poll(self, priority: Priority = Priority.POLL) -> None:
        """Ask the set, unless a change that is under way does so already."""
        task = self._task
        for tries in range(1, MOST_TRIES + 1):
            if self.switching:
                return
            seen = await self._ask(priority)
            if self._task is not task:
                return
            if seen is not None:
                self.enter(Phase.ON if seen else Phase.OFF)
                return
            if (
                self.phase is Phase.OFF
                or self.in_doubt
                or (self.assumed and self.phase)
            ):
                return
            if self._silent(tries) or (tries >= FEWEST_TRIES and self.phase is None):
                self.standby = "silent"
                self.enter(Phase.OFF)
                return
            priority = Priority.CHECK

    async def until_on(self, since: float) -> None:
        """Wait for a set that is starting, or that is started soon after `since`."""
        if self.phase is Phase.OFF and not self.assumed:
            with suppress(TimeoutError):
                async with asyncio.timeout_at(since + POWER_ON_GRACE):
                    # The last poll may be minutes old.
                    await self.poll(Priority.CHECK)
        while self.phase is None or self.switching or not (self.assumed or self.is_on):
            deadline = None if self.phase is Phase.STARTING else since + POWER_ON_GRACE
            try:
                async with asyncio.timeout_at(deadline):
                    await self._changed.wait()
            except TimeoutError:
                if self.assumed:
                    return
                self._endpoint.bus.check()
                raise SetOffError from None

    async def switch(self, on: bool) -> None:
        """Turn the set on or off. The last request wins, and ends earlier ones."""
        self._endpoint.bus.check()
        target = Phase.STARTING if on else Phase.STOPPING
        waiter = asyncio.get_running_loop().create_future()
        if self.phase is not target or not self._waiters:
            self._abandon(None)
            self.enter(target)
            self._task = asyncio.create_task(self._switch(on), name="lgtv power")
        self._waiters.append(waiter)
        await waiter

    def seen_on(self) -> None:
        """Correct an assumed state, as the set has taken a write."""
        if self.assumed and not self.switching:
            self.enter(Phase.ON)

    def enter(self, phase: Phase) -> None:
        """Move to a phase, and tell those who wait."""
        if phase is self.phase:
            return
        self.phase, before = phase, self._settled
        if not self.switching:
            self._settled = phase
            if phase is not before:
                self._endpoint.ledger.forget()
        self._changed.set()
        self._changed.clear()
        self._on_phase(before, phase)

    async def close(self) -> None:
        """End a change that is under way."""
        self._abandon(ClosedError)
        if self._task:
            await asyncio.wait([self._task])

    def _silent(self, tries: int) -> bool:
        quiet_for = self._now() - self._endpoint.ledger.heard_at
        return tries >= FEWEST_TRIES and quiet_for >= SILENCE_MEANS_OFF

    async def _ask(self, priority: Priority) -> bool | None:
        """Return whether the set says that it is on, or None if it does not say."""
        try:
            data = await self._endpoint.read(
                POWER, self._believed, priority, CAREFUL_WAIT
            )
        except NoReplyError:
            if self.phase is not Phase.ON:
                self._believed = None
            return None
        if data == REFUSED and self.assumed:
            return None
        self._believed, self.assumed = data, False
        if (value := data != REFUSED and POWER.decode(data)) is False:
            self.standby = "refuses" if data == REFUSED else "answers"
        return None if value is None else bool(value)

    async def _switch(self, on: bool) -> None:
        try:
            await (self._send_blind(on) if self.assumed else self._see_through(on))
        except LgError as err:
            self._release(type(err))
            failed = Phase.OFF if on else Phase.ON
            known = isinstance(err, PowerError)
            self.enter(failed if known else self._settled or Phase.OFF)
        else:
            self._release(None)
            self.enter(Phase.ON if on else Phase.OFF)

    async def _send_blind(self, on: bool) -> None:
        for _ in range(3):
            if await self._send(on):
                return

    async def _see_through(self, on: bool) -> None:
        """Send power, ask, and send again until the set is where it should be."""
        deadline = self._now() + SWITCH_TIMEOUT
        was_off = self._settled is Phase.OFF
        if on and self._settled is not Phase.ON:
            self._may_wake_until = deadline
        elif not on and self._settled is Phase.ON:
            self._settled = Phase.OFF
            self._may_stop_until = self._now() + SHUTDOWN_TIME
        gaps = iter(REPEAT_GAPS)
        send_at, acknowledged_at, misses = 0.0, deadline, 0
        while self._now() < deadline:
            if self._now() >= send_at:
                send_at = self._now() + next(gaps, SWITCH_TIMEOUT)
                if await self._send(on):
                    acknowledged_at = min(acknowledged_at, self._now())
                    send_at = max(send_at, self._now() + REPEAT_GAP_AFTER_ACK)
                    self._release(None)
            seen = await self._ask(Priority.CHECK)
            misses = 0 if seen is not None else misses + 1
            if on and self._has_started(seen, acknowledged_at):
                return
            was_off &= not seen
            if not on and self._has_stopped(seen, misses, was_off):
                return
            await asyncio.sleep(ASK_GAP)
        if on or seen:
            raise PowerError

    def _has_started(self, seen: bool | None, acknowledged_at: float) -> bool:
        # A copy of the last "on" before a power-off looks just like an acknowledgement.
        strays = self._endpoint.ledger.sends_strays(self._now())
        acknowledged = not strays and self._now() >= acknowledged_at + COPY_TIME
        if not seen:
            self._settled = Phase.OFF  # So it will need its warm-up.
        elif acknowledged or self._now() >= self._may_stop_until:
            self._started_at, self._doubt_until = self._now(), self._may_wake_until
            self._may_wake_until = 0.0
            return True
        return False

    def _has_stopped(self, seen: bool | None, misses: int, was_off: bool) -> bool:
        if seen:
            self._may_wake_until = 0.0
        elif seen is False or was_off or self._silent(misses):
            self._release(None)
            # A set that was just turned on is deaf, and may yet come up.
            return self._now() >= self._may_wake_until
        return False

    async def _send(self, on: bool) -> bool:
        """Send power once, and tell whether the set acknowledged it."""
        request = POWER.write(self._endpoint.set_id, on)
        try:
            reply, rivals = await self._endpoint.send(request, CAREFUL_WAIT)
        except NoReplyError:
            return False
        # NG may mean "already on", which the next query shows. A late answer to a query
        # that passes for the acknowledgement of power-on says the same thing.
        return reply.ok and (on or not rivals)

    def _abandon(self, error: type[LgError] | None) -> None:
        if self._task:
            self._task.cancel()
        self._release(error)

    def _release(self, error: type[LgError] | None) -> None:
        waiters, self._waiters = self._waiters, []
        for waiter in waiters:
            if waiter.done():
                continue
            if error:
                waiter.set_exception(error())
            else:
                waiter.set_result(None)
