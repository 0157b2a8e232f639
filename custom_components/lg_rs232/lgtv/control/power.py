"""Carry out the rules of power: ask, send, and answer those who wait."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
from math import inf

from ..catalog.keys import find_key
from ..catalog.settings import POWER
from ..errors import ClosedError, LgError, NoReplyError, PowerError
from ..line.endpoint import Endpoint
from ..line.scheduler import Priority
from ..line.timing import CAREFUL_WAIT
from . import phases
from .phases import AT_REST, LIMITS, Effect, Event, Phase
from .probe import PowerProbe
from .queue import Callers
from .state import State


@dataclass(slots=True)
class _Attempt:
    """One go at turning the set on or off."""

    deadline: float = inf
    tries: int = 0
    due: float = 0
    # Whether the last try to be acknowledged was the key.
    by_key: bool | None = None


class Power:
    """The power of one set."""

    def __init__(
        self,
        endpoint: Endpoint,
        state: State,
        probe: PowerProbe,
        reread: Callable[[], None],
        *,
        keys: bool,
    ) -> None:
        """Take what to call for the effect of that name, and whether keys exist."""
        self._keys = keys
        # From when until when the last power-off was asked for.
        self._off_call = (-inf, -inf)
        self._endpoint = endpoint
        self._state = state
        self._probe = probe
        self._reread = reread
        self._attempt = _Attempt()
        self._callers = Callers()
        self._task: asyncio.Task[None] | None = None

    async def poll(self, priority: Priority = Priority.POLL) -> None:
        """Ask the set until it is at rest. Only an action hurries what is under way."""
        hurry = priority is Priority.ACTION and self._state.phase is Phase.ON
        if not self._task or self._task.done() or hurry:
            self._follow(Effect.NOTHING, priority)
            await self._until_ended()

    async def switch(self, on: bool) -> None:
        """Turn the set on or off. The last request wins, and ends earlier ones."""
        self._endpoint.bus.check()
        if on is not self._state.phase.is_on:
            self._callers.finish()
        caller = self._callers.join()
        asked = -inf if on else self._state.now()
        self._off_call = call = (asked, -inf if on else inf)
        self.happened(Event.WANT_ON if on else Event.WANT_OFF)
        try:
            await caller
        finally:
            if self._off_call == call and not on:
                self._off_call = (asked, self._state.now())

    def went_off_with(self, since: float) -> bool:
        """Tell whether a power-off came together with what was asked for then."""
        asked, returned = self._off_call
        return asked - phases.POWER_ON_GRACE <= since < returned

    def happened(self, event: Event) -> None:
        """Take an event from outside."""
        before = self._state.phase
        effects = self._apply(event)
        if self._state.phase is not before:
            self._follow(effects, Priority.CHECK)

    async def close(self) -> None:
        """End a change that is under way."""
        self._callers.finish(error=ClosedError())
        if self._task:
            self._task.cancel()
        await self._until_ended()

    def _apply(self, event: Event) -> Effect:
        before = self._state.phase
        after, effects = self._probe.rules.get(
            (before, event), (before, Effect.NOTHING)
        )
        if Effect.BEGIN in effects:
            self._attempt = _Attempt(self._state.now() + phases.SWITCH_TIMEOUT)
        if effects & (Effect.DONE | Effect.FAIL):
            self._callers.finish(error=PowerError() if Effect.FAIL in effects else None)
        if after is not before:
            if Effect.REREAD in effects or after is Phase.OFF:
                self._endpoint.tracker.forget()
            self._learn(after, failed=event in (Event.TIMEOUT, Event.LOST))
            self._state.enter(after)
        if Effect.REREAD in effects:
            self._reread()
        return effects

    def _learn(self, phase: Phase, *, failed: bool) -> None:
        """Remember which way of switching worked."""
        if phase in AT_REST and self._attempt.by_key is not None:
            way, known = str(phase), set(self._state.quirks.power_keys)
            known = known | {way} if self._attempt.by_key else known - {way}
            self._attempt.by_key = None
            if not failed:
                self._state.learn(power_keys=sorted(known))

    def _follow(self, effects: Effect, priority: Priority) -> None:
        if self._task:
            self._task.cancel()
        self._task = asyncio.create_task(
            self._run(effects, priority), name="lgtv power"
        )

    async def _until_ended(self) -> None:
        if self._task:
            await asyncio.wait([self._task])

    async def _run(self, effects: Effect, priority: Priority) -> None:
        state = self._state
        try:
            while True:
                if Effect.SEND in effects and await self._send():
                    self._apply(Event.ACK)
                before, began = state.phase, state.now()
                effects = self._apply(await self._probe.probe(priority))
                if state.now() >= self._deadline():
                    effects |= self._apply(Event.TIMEOUT)
                if state.phase in AT_REST:
                    return
                if state.phase is before:
                    await asyncio.sleep(began + phases.ASK_GAP - state.now())
                priority = Priority.CHECK
        except LgError as err:
            self._callers.finish(error=err)
            self._apply(Event.LOST)

    def _deadline(self) -> float:
        limit = LIMITS.get(self._state.phase)
        return self._state.entered + limit if limit else self._attempt.deadline

    async def _send(self) -> bool:
        """Send power if a try is due, and tell whether the set acknowledged it."""
        attempt, now, on = self._attempt, self._state.now, bool(self._state.phase.is_on)
        if now() < attempt.due:
            return False
        attempt.due = now() + (*phases.REPEAT_GAPS, inf)[attempt.tries]
        attempt.tries += 1
        way, set_id = "on" if on else "off", self._endpoint.set_id
        # Never the key that toggles: a lost reply would leave the outcome open.
        other = attempt.tries > phases.TRIES_OF_ONE_WAY and attempt.tries % 2 == 0
        by_key = self._keys and other != (way in self._state.quirks.power_keys)
        request = (
            find_key(f"power_{way}").request(set_id)
            if by_key
            else POWER.write(set_id, on)
        )
        # A set that has acknowledged once is warming up, and a wait would miss its end.
        wait = 0 if self._state.phase is Phase.WAKING else CAREFUL_WAIT
        try:
            reply, ambiguous_with = await self._endpoint.send(request, wait)
        except NoReplyError:
            if on and attempt.tries == 1:
                self._endpoint.bus.link.reopen(if_silent=True)
            return False
        # NG may mean "already on", which the next query shows. A late answer to a
        # query that passes for the acknowledgement of power-on says the same thing.
        if acknowledged := reply.ok and (on or not ambiguous_with):
            attempt.due = max(attempt.due, now() + phases.REPEAT_GAP_AFTER_ACK)
            attempt.by_key = by_key
        return acknowledged
