"""The one route of every action, from the call to its outcome.

Each call becomes an entry. Whenever anything changes, the queue looks at the entries
that still wait: it ends those that can go no further (`standby`), and lets those go
that are due (`order`). Only this file ends an entry.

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

One job runs at a time. Power and broadcasts are no jobs, as they may wait for long.
The power machine carries out the one, and the TVs of a port meet for the other.
"""

import asyncio
from collections.abc import Awaitable, Callable
from itertools import count
import logging
from math import inf

from ...catalog.settings import SCREEN
from ...errors import (
    ClosedError,
    LgError,
    NoReplyError,
    PowerError,
    SetOffError,
    TooManyCallsError,
    WithdrawnError,
)
from ...line.endpoint import Endpoint
from ...line.peer import LONG_AGO
from ..power.machine import TIME_LIMIT
from ..power.runner import Power
from ..state.state import State
from ..terms import Done, Outcome, Phase
from .broadcasts import Broadcasts
from .commands import Command, Continue
from .entries import POWER_LANE, Entry, Job, Place, Waiting
from .order import Hold, Order, Situation, Wait, gives_way
from .power_calls import PowerCalls
from .standby import verdict_for

_LOGGER = logging.getLogger(__name__)

# Past this many, a call is refused at once. Requests for power are counted apart, so
# that no flood of other calls keeps a TV on.
MOST_WAITING_CALLS = 5000

type Perform = Callable[[Job], Awaitable[Done | Continue]]


class ActionQueue:
    """The waiting calls of one TV."""

    def __init__(
        self,
        endpoint: Endpoint,
        state: State,
        power: Power,
        perform: Perform,
        reread: Callable[[str], None],
    ) -> None:
        """Take what carries a job out, and what reads all again after a broadcast."""
        self._endpoint = endpoint
        self._state = state
        self._power = power
        self._perform = perform
        self._loop = asyncio.get_running_loop()
        self._numbers = count(1)
        self._waiting = Waiting()
        self._power_calls = PowerCalls(endpoint, power, self._end_power)
        self._broadcasts = Broadcasts(endpoint, state, power, reread)
        self._job: Job | None = None
        self._places: set[Place] = set()
        self._lone_calls = object()
        self._turn = 0
        self._next_look: asyncio.Handle | None = None

    def keep_place(self, seconds: float, extra_time: float = 0) -> Place:
        """Have later calls wait, until the place is freed or the time is up."""
        place = Place(next(self._numbers), self._loop.time() + seconds, extra_time)
        self._places = {*self._kept_places(), place}
        self._lone_calls = object()
        return place

    def free_place(self, place: Place) -> None:
        """Let the calls behind a place go on."""
        self._places.discard(place)
        self.look_soon()

    def submit(
        self,
        command: Command,
        extra_time: float = 0,
        place: Place | None = None,
        step: int = 0,
    ) -> asyncio.Future[Done]:
        """Queue a call, or a step of a plan. To cancel the future is to cancel it."""
        self._endpoint.check()
        now = self._loop.time()
        extra_time += sum(x.extra_time for x in self._kept_places())
        entry = Entry(
            command=command,
            number=place.number + step / 1000 if place else next(self._numbers),
            group=place or self._lone_calls,
            turn=self._turn,
            found_off=self._state.phase is Phase.OFF,
            called_at=now,
            due_at=now,
            extra_time=extra_time,
            future=self._loop.create_future(),
        )
        entry.want = self._power_calls.want_of(entry)
        for_power = self._waiting.count(POWER_LANE)
        ahead = for_power if entry.want else len(self._waiting) - for_power
        if ahead >= MOST_WAITING_CALLS:
            raise TooManyCallsError
        entry.future.add_done_callback(lambda _: self._entry_ended(entry))
        self._set_deadline(entry, TIME_LIMIT)
        self._add(entry)
        return entry.future

    def look_soon(self) -> None:
        """Have the entries looked at again, as something has changed."""
        if not self._waiting and not self._job:
            return
        if isinstance(self._next_look, asyncio.TimerHandle):
            self._cancel_look()
        if not self._next_look:
            self._next_look = self._loop.call_soon(self._look)

    async def close(self) -> None:
        """Fail what waits, and stop what runs."""
        for entry in self._waiting:
            self._end(entry, ClosedError())
        if self._job and self._job.task:
            self._job.task.cancel()
            await asyncio.wait([self._job.task])
        self._cancel_look()

    def _kept_places(self) -> list[Place]:
        return [x for x in self._places if x.kept_until > self._loop.time()]

    def _add(self, entry: Entry) -> None:
        self._waiting.add(entry)
        if entry.want:
            self._power_calls.request(entry)
        self.look_soon()

    def _cancel_look(self) -> None:
        if self._next_look:
            self._next_look.cancel()
            self._next_look = None

    def _look(self, due: float = 0) -> None:
        """End what has to end, let go what can go, and wait for the next change."""
        self._next_look = None
        self._turn += 1
        try:
            self._endpoint.check()
        except LgError as err:
            for entry in self._waiting:
                self._end(entry, err)
        tv = self._situation(due)
        for entry in self._waiting.firsts():
            self._move_on(entry, tv)
        times = self._end_in_standby(tv)
        self._stop_needless_job(tv)
        times += self._let_go(Order(self._waiting, tv), tv)
        next_time = min(times, default=inf)
        if next_time < inf and not self._next_look:
            self._next_look = self._loop.call_at(next_time, self._look, next_time)

    def _situation(self, due: float) -> Situation:
        guarded = self._state.guarded_input
        machine = self._power.machine
        return Situation(
            now=max(self._loop.time(), due),  # A timer may fire a moment early.
            phase=machine.phase,
            takes_writes=machine.takes_writes,
            is_waking=machine.is_waking,
            is_absent=machine.is_absent,
            may_be_deaf=self._power.may_be_deaf,
            ready_at=self._state.warmed_up_at or LONG_AGO,
            asked_at=machine.heard_at,
            input_in_doubt=guarded is not None and not guarded.is_seen,
            places=self._kept_places(),
        )

    def _move_on(self, entry: Entry, tv: Situation) -> None:
        """Follow a call whose kind has changed while it waited."""
        if entry.is_broadcast:
            if self._broadcasts.follow_split(entry):
                self._waiting.add(entry)
                self.look_soon()
        elif not entry.want and entry.due_at <= tv.now:
            # A list of keys may have come to a power key.
            entry.want = self._power_calls.want_of(entry)
            if entry.want:
                self._add(entry)

    def _end_in_standby(self, tv: Situation) -> list[float]:
        """End the calls that a TV that is off cannot take; return when others end."""
        while True:
            order = Order(self._waiting, tv)
            woken_by = self._power_calls.woken_by
            verdicts = {
                entry: verdict
                for entry in order.firsts
                if (verdict := verdict_for(entry, tv, order.power, woken_by))
            }
            due = [entry for entry, verdict in verdicts.items() if verdict.at <= tv.now]
            if not due:
                return [verdict.at for verdict in verdicts.values()]
            for entry in due:
                holds = verdicts[entry].goal_holds
                self._end(entry, Done(Outcome.ALREADY_TRUE) if holds else SetOffError())

    def _stop_needless_job(self, tv: Situation) -> None:
        job = self._job
        if not job or not job.task:
            return
        if job.was_sent:
            # It is left to its reply, but not to wait for a TV for nobody.
            is_needless = not tv.takes_writes and not job.is_wanted
        else:
            is_needless = not job.is_wanted or not tv.takes(job.sources[-1])
        if is_needless:
            job.task.cancel()

    def _let_go(self, order: Order, tv: Situation) -> list[float]:
        """Let each call go that is due; return when the others may be."""
        times = []
        others = [entry for entry in order.firsts if not entry.want]
        is_line_free = True
        for entry in [order.power, *others] if order.power else others:
            hold = order.hold_on(entry)
            if hold:
                self._note_hold(entry, hold, tv)
                times.append(hold.until)
            if entry.is_broadcast:
                has_turn = not hold and (entry.want is not None or not self._job)
                is_line_free &= not self._broadcasts.arrive(entry, has_turn=has_turn)
            elif entry.want:
                if not hold and self._power_calls.release(entry.want):
                    return []  # The situation has changed, so another look follows.
            elif not hold and not self._job and is_line_free:
                self._start(order.job_for(entry))
        return times

    def _note_hold(self, entry: Entry, hold: Hold, tv: Situation) -> None:
        if entry.reason != hold.reason:
            entry.reason = hold.reason
            _LOGGER.debug(
                "TV %d: %s waits: %s", self._endpoint.set_id, entry, hold.reason
            )
        if hold.reason is Wait.FOR_BROADCAST:
            self._broadcasts.hurry(entry, self._waiting.firsts())
        if hold.reason is not Wait.FOR_TV:
            return
        # The last poll may be minutes old.
        is_deaf = tv.phase is Phase.ON and tv.may_be_deaf
        if is_deaf or not tv.is_confirmed_for(entry):
            self._power.look()

    def _start(self, job: Job) -> None:
        self._job = job
        job.task = asyncio.Task(
            self._run(job), loop=self._loop, name="lgtv action", eager_start=True
        )

    async def _run(self, job: Job) -> None:
        try:
            result = await self._perform(job)
        except WithdrawnError:
            pass  # Those that still wait get a new job.
        except Exception as err:  # noqa: BLE001 - it is raised again in each caller
            for entry in job.entries:
                self._end(entry, err)
        else:
            for entry in job.superseded:
                self._end(entry, Done(Outcome.SUPERSEDED))
            for entry in job.sources:
                self._end(entry, result)
        finally:
            self._job = None
            self.look_soon()

    def _end_power(self, entry: Entry, result: Done | Continue | LgError) -> None:
        """End a request for power, and the picture mutes whose place it has taken."""
        superseded = Done(Outcome.SUPERSEDED)
        if not isinstance(result, LgError) and result != superseded:
            for mute in self._waiting.of_slot(SCREEN.slot):
                if gives_way(mute, entry):
                    self._end(mute, superseded)
        self._end(entry, result)

    def _end(self, entry: Entry, result: Done | Continue | Exception) -> None:
        """End a call, or keep the rest of its work in the queue, in the same place."""
        if not entry.is_waiting:
            return
        if isinstance(result, Continue):
            entry.command = result.rest
            entry.due_at = self._loop.time() + result.delay
            entry.want = None
            self._add(entry)
            return
        self._waiting.remove(entry)
        if isinstance(result, Done):
            _LOGGER.debug("TV %d: %s: %s", self._endpoint.set_id, entry, result.outcome)
            entry.future.set_result(result)
        else:
            name = type(result).__name__
            _LOGGER.debug("TV %d: %s: %s", self._endpoint.set_id, entry, name)
            entry.future.set_exception(result)

    def _set_deadline(self, entry: Entry, limit: float) -> None:
        deadline = entry.called_at + limit + entry.extra_time
        entry.timer = self._loop.call_at(deadline, self._time_is_up, entry, limit)

    def _time_is_up(self, entry: Entry, limit: float) -> None:
        longer = self._power.machine.time_limit(entry.called_at, entry.want)
        if longer > limit:
            self._set_deadline(entry, longer)
        else:
            self._end(entry, PowerError() if entry.want else NoReplyError())

    def _entry_ended(self, entry: Entry) -> None:
        if entry.future.cancelled():
            _LOGGER.debug("TV %d: %s: cancelled", self._endpoint.set_id, entry)
        if entry.timer:
            entry.timer.cancel()
        self._waiting.remove(entry)
        self._power_calls.withdraw(entry)
        self.look_soon()
