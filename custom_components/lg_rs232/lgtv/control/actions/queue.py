"""The one route of every action, from the call to its outcome.

Each call becomes an entry. Whenever anything changes, the queue looks at the entries
that still wait: it ends those that can go no further (`standby`, and the deadline),
and starts a job for those that are due (`order`). Only this file ends an entry.

    volume 30    call 1 is queued, and waits for the line
    volume 50    call 2 is queued
    volume 90    call 3 is queued, and cancelled
    -> kf 01 1e  <- f 01 OK1ex    call 1: acknowledged
    -> kf 01 32  <- f 01 OK32x    call 2: acknowledged

What always holds:

- A call ends well only with an `Outcome`. One that another has superseded ends when
  that one does, and in the same way if that is an error.
- Each call has one deadline, which counts from the call.
- Entries stay apart until their job sends. If one is cancelled before that, the job is
  stopped and made anew from the rest, so the cancelled call has no part in it.
- A job that has sent runs to its reply, even if nobody waits: the state follows the TV.

One job runs at a time. A job for power runs beside it, since the other may be waiting
for the very TV that is to be turned on.
"""

import asyncio
from collections.abc import Awaitable, Callable, Iterator
from itertools import count
import logging

from ...errors import (
    ClosedError,
    LgError,
    NoReplyError,
    PowerError,
    SetOffError,
    WithdrawnError,
)
from ...line.endpoint import Endpoint
from ...line.peer import LONG_AGO
from ..power.phases import AT_REST, Phase
from ..power.runner import Power
from ..state.state import State
from .commands import (
    Command,
    Continue,
    Done,
    JoinBroadcast,
    Outcome,
    PressKeys,
    SwitchPower,
    TogglePower,
)
from .entries import TOGETHER, Entry, Job
from .order import Order, Situation, is_confirmed
from .standby import only_stops_playback, verdict_for
from .toggles import Toggles

_LOGGER = logging.getLogger(__name__)

type Perform = Callable[[Job], Awaitable[Done | Continue]]


class ActionQueue:
    """The waiting calls of one TV."""

    def __init__(
        self, endpoint: Endpoint, state: State, power: Power, perform: Perform
    ) -> None:
        """Start empty. `perform` carries a job out."""
        self.toggles = Toggles()
        self._endpoint = endpoint
        self._state = state
        self._power = power
        self._perform = perform
        self._loop = asyncio.get_running_loop()
        self._numbers = count(1)
        self._entries: list[Entry] = []
        self._job: Job | None = None
        self._power_job: Job | None = None
        self._ended_at: dict[int | None, float] = {}
        self._company_until = LONG_AGO
        # The call that last woke the TV. Keys from before it were pressed in standby.
        self._woken_by = 0
        self._next_look: asyncio.Handle | None = None

    def submit(self, command: Command, extra_time: float = 0) -> asyncio.Future[Done]:
        """Queue a call. To cancel the future is to cancel the call."""
        self._endpoint.check()
        now = self._loop.time()
        entry = Entry(
            command=command,
            number=next(self._numbers),
            called_at=now,
            due_at=now,
            extra_time=extra_time,
            in_company=now <= self._company_until,
            future=self._loop.create_future(),
        )
        for other in self._entries:
            if other.is_waiting and other.slot != entry.slot:
                other.in_company = entry.in_company = True
        self._entries.append(entry)
        entry.future.add_done_callback(lambda _: self._entry_ended(entry))
        self.look_soon()
        return entry.future

    def expect_company(self) -> None:
        """Note that the next call is one of several."""
        self._company_until = self._loop.time() + TOGETHER

    def look_soon(self) -> None:
        """Have the entries looked at again, as something has changed."""
        if self._entries or self._job or self._power_job:
            self._cancel_look()
            self._next_look = self._loop.call_soon(self._look)

    async def close(self) -> None:
        """Fail what waits, and stop what runs."""
        for entry in self._entries:
            self._fail(entry, ClosedError())
        self._entries = []
        tasks = [job.task for job in (self._job, self._power_job) if job and job.task]
        for task in tasks:
            task.cancel()
        if tasks:
            await asyncio.wait(tasks)
        self._cancel_look()

    def _cancel_look(self) -> None:
        if self._next_look:
            self._next_look.cancel()
            self._next_look = None

    def _look(self, due: float = 0) -> None:
        """End what has to end, start what can start, and wait for the next change."""
        self._next_look = None
        tv = self._situation(due)
        self._drop_ended()
        try:
            self._endpoint.check()
        except LgError as err:
            for entry in self._entries:
                self._fail(entry, err)
        self._end_overdue(tv)
        self._resolve_toggles(tv)
        self._end_keys_from_standby()
        verdict_times = list(self._end_in_standby(tv))
        self._drop_ended()
        self._ask_power_if_needed(tv)

        order = Order(self._entries, tv)
        self._stop_needless_jobs(order)
        self._start_jobs(order)
        if self._entries and not self._next_look:
            times = [*map(self._deadline, self._entries), *verdict_times]
            if (start := order.next_start()) is not None:
                times.append(start)
            self._next_look = self._loop.call_at(min(times), self._look, min(times))

    def _situation(self, due: float) -> Situation:
        guarded = self._state.guarded_input
        return Situation(
            now=max(self._loop.time(), due),  # A timer may fire a moment early.
            phase=self._state.phase,
            takes_writes=self._power.takes_writes,
            phase_since=self._state.phase_since,
            probed_at=self._power.probed_at,
            exchange_time=self._endpoint.exchange_time,
            input_in_doubt=guarded is not None and not guarded.was_seen,
            ended_at=self._ended_at,
        )

    def _drop_ended(self) -> None:
        self._entries = [entry for entry in self._entries if entry.is_waiting]

    def _deadline(self, entry: Entry) -> float:
        return (
            entry.called_at + self._power.time_limit(entry.called_at) + entry.extra_time
        )

    def _end_overdue(self, tv: Situation) -> None:
        for entry in self._entries:
            if tv.now >= self._deadline(entry):
                self._fail(entry, PowerError() if entry.is_power else NoReplyError())

    def _resolve_toggles(self, tv: Situation) -> None:
        """Turn each toggle into on or off, once it is known what it starts from."""
        asked_before: bool | None = None
        for entry in self._entries:
            command = entry.command
            if isinstance(command, TogglePower) and entry.is_waiting:
                is_on = (
                    _known_power(entry, tv) if asked_before is None else asked_before
                )
                if is_on is None:
                    return
                on = self.toggles.target(command.caller, entry.called_at, is_on=is_on)
                entry.command = SwitchPower(on, toggled=True)
                if on:
                    command.on_turn_on()
            if entry.is_power:
                asked_before = entry.turns_on

    def _end_keys_from_standby(self) -> None:
        if not self._state.phase.is_starting:
            return
        for entry in self._entries:
            if isinstance(entry.command, PressKeys) and entry.number < self._woken_by:
                self._end_as_off(entry, goal_holds=only_stops_playback(entry.command))

    def _end_in_standby(self, tv: Situation) -> Iterator[float]:
        """End the calls that a TV that is off cannot take; yield when others end."""
        may_come_on = self._power_job is not None or any(
            entry.is_power and not entry.turns_off for entry in self._entries
        )
        if tv.phase.is_on is not False or may_come_on:
            return
        order = Order(self._entries, tv)
        for entry in self._entries:
            if order.tv_takes(entry) or isinstance(entry.command, JoinBroadcast):
                continue
            verdict = verdict_for(entry, self._entries, self._state.value)
            if verdict.at > tv.now:
                yield verdict.at
            elif tv.phase is not Phase.OFF or is_confirmed(entry, tv):
                self._end_as_off(entry, goal_holds=verdict.goal_holds)

    def _end_as_off(self, entry: Entry, *, goal_holds: bool) -> None:
        if goal_holds:
            self._finish(entry, Done(Outcome.ALREADY_TRUE))
        else:
            self._fail(entry, SetOffError())

    def _ask_power_if_needed(self, tv: Situation) -> None:
        """Have the TV asked for its power, as the last poll may be minutes old."""
        order = Order(self._entries, tv)
        for entry in self._entries:
            held = entry.due_at <= tv.now and not order.tv_takes(entry)
            if held and not is_confirmed(entry, tv):
                self._power.probe_soon()

    def _stop_needless_jobs(self, order: Order) -> None:
        job = self._job
        if job and job.task and self._is_needless(job, order):
            job.task.cancel()
        job = self._power_job
        if job and job.task and not job.is_wanted:
            job.task.cancel()

    def _is_needless(self, job: Job, order: Order) -> bool:
        if job.was_sent:
            # It is left to its reply, but not to wait for a TV for nobody.
            return not job.is_wanted and not self._power.takes_writes
        return not job.is_wanted or not order.tv_takes(job.sources[-1])

    def _start_jobs(self, order: Order) -> None:
        if job := order.next_power_job():
            self._start_power_job(job)
        elif not self._job and not self._power_job and (job := order.next_job()):
            if job.sources[-1].sends_power_frame:
                self._note_waking(job.sources[-1])
            self._job = job
            self._start(job)

    def _start_power_job(self, job: Job) -> None:
        running = self._power_job
        if running is None:
            if job.sources[-1].turns_on:
                self._note_waking(min(job.entries, key=_first_power_on))
            self._power_job = job
            self._start(job)
        elif running.sources[-1].turns_on == job.sources[-1].turns_on:
            joining = [entry for entry in job.entries if entry not in running.entries]
            running.superseded += joining
        elif running.task:
            running.task.cancel()  # The new job starts when this one has ended.

    def _note_waking(self, entry: Entry) -> None:
        if not self._state.phase.is_starting:
            self._woken_by = entry.number

    def _start(self, job: Job) -> None:
        job.task = asyncio.Task(
            self._run(job), loop=self._loop, name="lgtv action", eager_start=True
        )

    async def _run(self, job: Job) -> None:
        stage = job.sources[-1].stage
        try:
            self._end_job(job, await self._perform(job))
        except WithdrawnError:
            pass  # Those that still wait get a new job.
        except Exception as err:  # noqa: BLE001 - it is raised again in each caller
            for entry in job.entries:
                self._fail(entry, err)
        finally:
            self._ended_at[stage] = self._loop.time()
            if job is self._job:
                self._job = None
            else:
                self._power_job = None
            self.look_soon()

    def _end_job(self, job: Job, result: Done | Continue) -> None:
        if isinstance(result, Continue):
            (entry,) = job.sources
            entry.command = result.rest
            entry.due_at = self._loop.time() + result.delay
            return
        for entry in job.superseded:
            self._finish(entry, Done(Outcome.SUPERSEDED))
        for entry in job.sources:
            self._finish(entry, result)

    def _finish(self, entry: Entry, done: Done) -> None:
        if entry.is_waiting:
            _LOGGER.debug("TV %d: %s: %s", self._endpoint.set_id, entry, done.outcome)
            entry.future.set_result(done)

    def _fail(self, entry: Entry, error: Exception) -> None:
        if entry.is_waiting:
            name = type(error).__name__
            _LOGGER.debug("TV %d: %s: %s", self._endpoint.set_id, entry, name)
            entry.future.set_exception(error)

    def _entry_ended(self, entry: Entry) -> None:
        if entry.future.cancelled():
            _LOGGER.debug("TV %d: %s: cancelled", self._endpoint.set_id, entry)
            self.look_soon()


def _known_power(toggle: Entry, tv: Situation) -> bool | None:
    """Return the power that a toggle starts from, or None while that is in doubt."""
    if tv.phase in (Phase.UNKNOWN, Phase.QUIET):
        return None
    if tv.phase in AT_REST and not is_confirmed(toggle, tv):
        return None
    return tv.phase.is_on


def _first_power_on(entry: Entry) -> tuple[bool, int]:
    return not entry.turns_on, entry.number
