"""Carry out the rules of power, which `phases` holds and explains.

One task does it. It sends the power command where the rules say so, probes the TV,
and feeds each result back to the rules, until the TV is at rest. A poll is the same
task, which then ends after one probe. The task outlives a call: `turn_on` returns at
the acknowledgement, and the warm-up is followed after that.
"""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
import logging

from ...catalog.keys import find_key, power_asked_by
from ...catalog.settings import POWER, POWER_ON_DELAY
from ...errors import LgError, NoReplyError, PortError, PowerError, WithdrawnError
from ...line.endpoint import Endpoint
from ...line.exchange import Permit, Priority
from ...line.frames import Request
from ...line.peer import LONG_AGO
from ...line.timing import CAREFUL_WAIT, STANDBY_SILENCE
from ..actions.commands import Outcome
from ..state.state import State
from .attempt import Attempt
from .phases import AT_REST, LIMITS, Effect, Event, Phase
from .questions import Questions

_LOGGER = logging.getLogger(__name__)

# The limit of any call. Warm-up takes about 12 s.
TIME_LIMIT = 30.0
# A display that has acknowledged a power-on has been seen to need 38 s.
TIME_LIMIT_WHILE_WAKING = 60.0
# A change of power is given up this much sooner, so that its error is the one raised.
TIME_TO_REPORT = 1.0
TIME_TO_REPORT_UNANSWERED = 3.0
PROBE_GAP = 0.2

_NOT_WAKING = (*AT_REST, Phase.STOPPING, Phase.UNKNOWN)


@dataclass(frozen=True, slots=True)
class _Caller:
    permit: Permit
    outcome: asyncio.Future[Outcome]


class Power:
    """The power of one TV."""

    def __init__(
        self,
        endpoint: Endpoint,
        state: State,
        probe: Questions,
        reread: Callable[[], None],
        on_probed: Callable[[], None],
        *,
        keys: bool,
    ) -> None:
        """Take what reads every setting again, and whether the TV has keys."""
        self.probed_at = LONG_AGO
        self._keys = keys
        self._endpoint = endpoint
        self._state = state
        self._probe = probe
        self._reread = reread
        self._on_probed = on_probed
        self._attempt = Attempt(state.now(), next_try_at=None)
        # When the last wake-up that the TV acknowledged began, and when it ended.
        self._wake_began = LONG_AGO
        self._wake_ended: float | None = LONG_AGO
        self._caller: _Caller | None = None
        self._task: asyncio.Task[None] | None = None
        self._priority = Priority.POLL

    @property
    def takes_writes(self) -> bool:
        """Tell whether a write is worth sending now."""
        return self._probe.takes_writes

    def time_limit(self, called_at: float) -> float:
        """Return how long a call may take: longer if it has met a slow wake-up."""
        met_wake_up = self._wake_ended is None or called_at <= self._wake_ended
        return self._wake_limit if met_wake_up else TIME_LIMIT

    async def poll(self) -> None:
        """Ask the TV until it is at rest, unless that is under way."""
        self._endpoint.check()
        if not self._is_running:
            await asyncio.wait([self._follow(Effect.NOTHING, Priority.POLL)])

    def probe_soon(self) -> None:
        """Ask the TV ahead of the polls, unless that is under way."""
        if not self._is_running or self._priority is Priority.POLL:
            self._follow(Effect.NOTHING, Priority.CHECK)

    async def probe_now(self) -> None:
        """Ask a TV that seems to be on, until it answers or turns out to be off."""
        if self._state.phase is Phase.ON:
            await asyncio.wait([self._follow(Effect.NOTHING, Priority.ACTION)])

    async def until_listening(self) -> None:
        """Wait until a TV that may be busy takes writes again."""
        await self.probe_now()
        await self._state.until(lambda: self.takes_writes)

    async def switch(self, on: bool, permit: Permit) -> Outcome:
        """Turn the TV on or off. If this ends before it has sent, nothing is left."""
        phase_before = self._state.phase
        attempt_before = self._attempt
        caller = _Caller(permit, asyncio.get_running_loop().create_future())
        self._caller = caller
        self.handle(Event.WANT_ON if on else Event.WANT_OFF)
        try:
            return await caller.outcome
        except asyncio.CancelledError, WithdrawnError:
            if not permit.was_sent and self._attempt is not attempt_before:
                self._attempt = attempt_before
                self._enter(phase_before, "the call was withdrawn")
                self._follow(Effect.NOTHING, Priority.CHECK)
            raise
        finally:
            self._caller = None

    def note_sent(self, request: Request, *, acknowledged: bool) -> None:
        """Follow a key or a written-out command, if it switches the power."""
        on = power_asked_by(request, is_on=bool(self._state.phase.is_on))
        if on is None:
            return
        if not on:
            self._probe.expect_standby()
        self.handle(Event.TOLD_ON if on else Event.TOLD_OFF)
        if on and acknowledged and self._state.phase is Phase.STARTING:
            self.handle(Event.ACK)
        self.probe_soon()

    def note_port_lost(self) -> None:
        """End a change that is under way, and stop relying on what was known."""
        if self._task:
            self._task.cancel()
        self._fail_caller(PortError())
        self._probe.start_anew()
        self._apply(Event.LOST)

    def handle(self, event: Event) -> None:
        """Take an event from outside the task."""
        before = self._state.phase
        effects = self._apply(event)
        if self._state.phase is not before or Effect.BEGIN in effects:
            self._follow(effects, Priority.CHECK)

    async def close(self) -> None:
        """End the task."""
        if self._task:
            self._task.cancel()
            await asyncio.wait([self._task])

    @property
    def _power_on_delay(self) -> int:
        """Return how long a display has been set to wait before it comes on."""
        setting = self._state.settings.get(POWER_ON_DELAY.key)
        return int((setting and self._state.value(setting)) or 0)

    @property
    def _wake_limit(self) -> float:
        return TIME_LIMIT_WHILE_WAKING + self._power_on_delay

    @property
    def _is_running(self) -> bool:
        return self._task is not None and not self._task.done()

    def _follow(self, effects: Effect, priority: Priority) -> asyncio.Task[None]:
        if self._task:
            self._task.cancel()
        self._priority = priority
        self._task = asyncio.create_task(self._run(effects), name="lgtv power")
        return self._task

    async def _run(self, effects: Effect) -> None:
        state = self._state
        try:
            while True:
                if Effect.SEND in effects and await self._send():
                    self._apply(Event.ACK)
                before = state.phase
                began_at = state.now()
                effects = await self._probe_once()
                if state.phase in AT_REST:
                    return
                self._priority = Priority.CHECK
                if state.phase is before:
                    await asyncio.sleep(began_at + PROBE_GAP - state.now())
        except LgError as err:
            self._fail_caller(err)

    async def _probe_once(self) -> Effect:
        effects = self._apply(await self._probe.probe(self._priority))
        self.probed_at = self._state.now()
        if self.probed_at >= self._gives_up_at():
            effects |= self._apply(Event.TIMEOUT)
        self._on_probed()
        return effects

    def _gives_up_at(self) -> float:
        if limit := LIMITS.get(self._state.phase):
            return self._state.phase_since + limit
        end = self._attempt.began_at + TIME_LIMIT - TIME_TO_REPORT_UNANSWERED
        if self._wake_ended is None:
            return max(end, self._wake_began + self._wake_limit - TIME_TO_REPORT)
        return end

    def _apply(self, event: Event) -> Effect:
        """Look an event up in the rules, and do all that needs no waiting."""
        before = self._state.phase
        after, effects = self._probe.rules.get(
            (before, event), (before, Effect.NOTHING)
        )
        if Effect.BEGIN in effects:
            # What somebody else has sent is followed, but never repeated.
            now = self._state.now()
            self._attempt = Attempt(now, None if event is Event.TOLD_ON else now)
        if Effect.DONE in effects:
            self._answer_caller(event)
        if Effect.FAIL in effects:
            self._fail_caller(PowerError())
        if after is not before:
            if Effect.REREAD in effects or after is Phase.OFF:
                self._endpoint.forget_late_replies()
            if after in AT_REST and event not in (Event.TIMEOUT, Event.LOST):
                self._learn_way(after)
            self._enter(after, str(event.name).lower())
        if Effect.REREAD in effects:
            self._reread()
        return effects

    def _enter(self, phase: Phase, reason: str) -> None:
        _LOGGER.debug("TV %d: power is %s (%s)", self._endpoint.set_id, phase, reason)
        is_delayed = phase is Phase.STARTING and self._power_on_delay > 0
        if phase is Phase.WAKING or is_delayed:
            self._wake_began = self._attempt.began_at
            self._wake_ended = None
        elif self._wake_ended is None and phase in _NOT_WAKING:
            self._wake_ended = self._state.now()
        if phase in (*AT_REST, Phase.UNKNOWN):
            self._attempt.acknowledged_key = None
        self._state.enter(phase)

    def _answer_caller(self, event: Event) -> None:
        if self._caller and not self._caller.outcome.done():
            outcome = Outcome.ALREADY_TRUE
            if event is Event.ACK:
                answered = self._attempt.acknowledged_key is not None
                outcome = Outcome.ACKNOWLEDGED if answered else Outcome.ASSUMED
            self._caller.outcome.set_result(outcome)

    def _fail_caller(self, error: LgError) -> None:
        if self._caller and not self._caller.outcome.done():
            self._caller.outcome.set_exception(error)

    def _learn_way(self, reached: Phase) -> None:
        """Remember whether the command or the key has switched the TV."""
        if self._attempt.acknowledged_key is None:
            return
        by_key = set(self._state.quirks.power_keys)
        if self._attempt.acknowledged_key:
            by_key.add(str(reached))
        else:
            by_key.discard(str(reached))
        self._state.learn(power_keys=sorted(by_key))

    async def _send(self) -> bool:
        """Send power if a try is due, and tell whether the TV acknowledged it."""
        attempt = self._attempt
        if not attempt.take_try(self._state.now()):
            return False
        on = bool(self._state.phase.is_on)
        by_key = self._goes_by_key(on=on)
        if attempt.tries > 1:
            _LOGGER.debug(
                "TV %d: power is resent by %s, try %d",
                self._endpoint.set_id,
                "key" if by_key else "command",
                attempt.tries,
            )
        # A TV that has acknowledged once is warming up, and a wait would miss its end.
        wait = 0 if self._state.phase is Phase.WAKING else CAREFUL_WAIT
        # Once a request has gone out it is seen through, whether anybody waits or not.
        caller = self._caller
        permit = caller.permit if caller and not caller.permit.was_sent else None
        request = self._request(on=on, by_key=by_key)
        try:
            reply, ambiguous_with = await self._endpoint.send(request, wait, permit)
        except WithdrawnError as err:
            self._fail_caller(err)
            return False
        except NoReplyError:
            if on and attempt.tries == 1:
                self._endpoint.reopen_if_silent_for(STANDBY_SILENCE)
            return False
        # NG may mean "already on", which the next probe shows.
        if not reply.ok:
            return False
        # A late answer to a power query can pass for an acknowledgement. If it says
        # "on", the TV is on either way. But "off" may be from before a power-on.
        if ambiguous_with and not on:
            return False
        if not on:
            self._probe.expect_standby()
        attempt.note_acknowledged(self._state.now(), by_key=by_key)
        return True

    def _goes_by_key(self, *, on: bool) -> bool:
        if not self._keys:
            return False
        usually_by_key = ("on" if on else "off") in self._state.quirks.power_keys
        return not usually_by_key if self._attempt.tries_other_way else usually_by_key

    def _request(self, *, on: bool, by_key: bool) -> Request:
        set_id = self._endpoint.set_id
        if by_key:
            # Never the key that toggles: a lost reply would leave the outcome open.
            return find_key("power_on" if on else "power_off").request(set_id)
        return POWER.write(set_id, on)
