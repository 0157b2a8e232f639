"""The one task that runs a TV's power machine.

The task does the machine's next step, and hands back what came of it. It decides
nothing. After each event the state gets the machine's phase, and only then are callers
answered. An event that changes the next step ends the wait for the present one, unless
that is a frame that has gone out.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
import logging
from typing import Protocol

from ...catalog.keys import find_key, may_deafen
from ...catalog.settings import POWER, POWER_ON_DELAY
from ...errors import LgError, NoReplyError, WithdrawnError
from ...line.endpoint import Endpoint
from ...line.exchange import Priority
from ...line.frames import Request
from ...line.timing import ACTION_WAIT, CAREFUL_WAIT
from ...tasks import start_task
from ..state.state import State
from ..terms import Phase
from .machine import Machine
from .questions import Questions
from .terms import Ask, Notice, Rest, Send, Step, Word
from .wants import Want

_LOGGER = logging.getLogger(__name__)

# A TV that says "busy" is tried again after these: two frames a second at most.
BUSY_PAUSES = (0.6, 0.6)


class Callers(Protocol):
    """Those who have asked for power."""

    def is_awaited(self, want: Want) -> bool:
        """Tell whether a request's caller is still there."""

    def tell(self, notice: Notice, want: Want) -> None:
        """Pass on what the machine tells of a request."""


@dataclass(slots=True)
class _Try:
    """The permit of one power frame."""

    is_current: Callable[[], bool]
    mark_sent: Callable[[], None]

    @property
    def is_wanted(self) -> bool:
        return self.is_current()


class Power:
    """The power of one TV. `machine` is for reading; events go through here."""

    callers: Callers

    def __init__(
        self,
        endpoint: Endpoint,
        state: State,
        machine: Machine,
        questions: Questions,
        on_came_up: Callable[[], None],
        on_event: Callable[[], None],
    ) -> None:
        """Take what reads every setting again, and what follows each event."""
        self.machine = machine
        self._endpoint = endpoint
        self._state = state
        self._questions = questions
        self._on_came_up = on_came_up
        self._on_event = on_event
        self._loop = asyncio.get_running_loop()
        self._last_due = 0.0
        self._frames_sent = 0
        # The step that can be broken off, and what breaks it off.
        self._step: Step | None = None
        self._scope = asyncio.timeout(None)
        self._rest = self._loop.create_future()
        # Those who wait for the next word, and for the machine to come to rest.
        self._listeners: list[asyncio.Future[None]] = []
        self._pollers: list[asyncio.Future[None]] = []
        self._task = start_task(self._run, "power", restarts=True)

    @property
    def may_be_deaf(self) -> bool:
        """Tell whether the TV has to be asked before a frame that has one try."""
        if self._endpoint.is_keeping_quiet:
            return True
        last_write = self._endpoint.last_write
        # A TV that never answers would never be seen to listen again.
        return (
            bool(last_write and may_deafen(last_write)) and not self.machine.is_assumed
        )

    def handle(self, event: Callable[[Want, float], None], want: Want) -> None:
        """Give the machine an event about a request."""
        event(want, self._now())
        self.publish()

    def note_state_changed(self) -> None:
        """Tell the machine what the state knows of this TV's ways."""
        state = self._state
        delay = state.settings.get(POWER_ON_DELAY.key)
        self.machine.power_on_delay = int((delay and state.value(delay)) or 0)
        self.machine.power_keys = state.quirks.power_keys

    def look(self, priority: Priority = Priority.CHECK) -> None:
        """Have the TV asked for its power."""
        self.machine.look(priority)
        self._follow_machine()

    async def poll(self) -> None:
        """Ask the TV until the machine is at rest, unless that is under way."""
        if self.machine.is_at_rest:
            self.look(Priority.POLL)
            await self._wait_among(self._pollers)

    async def has_gone_off(self, priority: Priority = Priority.ACTION) -> bool:
        """Ask once, and tell whether the TV has failed to show that it is on."""
        frames_before = self._frames_sent
        self.look(priority)
        await self._wait_among(self._listeners)
        # After a power frame, the answer says nothing of the time before.
        return not self.machine.shows_life or self._frames_sent != frames_before

    async def until_attentive(self) -> None:
        """Ask a TV that seems to be on, until it answers or turns out to be off."""
        if self._state.phase is Phase.ON:
            await self.has_gone_off()
            await self._state.until(lambda: self._state.phase is not Phase.UNSURE)

    async def until_listening(self) -> None:
        """Wait until a TV that may be busy takes writes again."""
        await self.until_attentive()
        await self._state.until(lambda: self.machine.takes_writes)

    def note_broadcast(self, want: Want) -> None:
        """Take a request that goes out in a frame to all TVs, and so gets no reply."""
        self.machine.sent(want, self._now())
        self.machine.replied(want, None, self._now())
        self.publish()

    def note_alive(self) -> None:
        """Take a sign of life that did not come from a question."""
        now = self._now()
        self.machine.heard(Word.ALIVE, now, now)
        self.publish()

    def note_port_lost(self) -> None:
        """End every request, and stop relying on what was known."""
        self._questions.start_anew()
        self.machine.port_lost(self._now())
        self.publish()
        _wake_all(self._listeners)

    def publish(self) -> None:
        """Bring the state up to date with the machine, and pass its notices on."""
        machine = self.machine
        notices = list(machine.notices)
        machine.notices.clear()
        ends_cycle = (Notice.CYCLE_ENDED, None) in notices
        if (phase := machine.phase) is not self._state.phase:
            _LOGGER.debug(
                "TV %d: power is %s; it last said %s",
                self._endpoint.set_id,
                phase,
                machine.said,
            )
        self._follow_answers()
        self._state.enter(phase, ends_cycle=ends_cycle, is_assumed=machine.is_assumed)
        for notice, want in notices:
            self._pass_on(notice, want)
        if machine.is_at_rest:
            _wake_all(self._pollers)
        self._follow_machine()
        self._on_event()

    async def close(self) -> None:
        """End the task."""
        self._task.cancel()
        await asyncio.wait([self._task])
        _wake_all(self._listeners)
        _wake_all(self._pollers)

    async def _wait_among(self, others: list[asyncio.Future[None]]) -> None:
        self._endpoint.check()
        others.append(future := self._loop.create_future())
        await future

    def _follow_answers(self) -> None:
        """Tell the state whether the TV answers. A short silence changes nothing."""
        word = self.machine.word
        if word is None:
            self._state.note_answers(None)
        elif not word.is_silence:
            self._state.note_answers(True)
        elif word is Word.SILENT and not self.machine.is_waking:
            self._state.note_answers(False)

    def _pass_on(self, notice: Notice, want: Want | None) -> None:
        if notice is Notice.CAME_UP:
            self._endpoint.forget_late_replies()
            self._on_came_up()
        elif notice is Notice.CYCLE_ENDED:
            self._endpoint.forget_late_replies()
        elif want and notice is Notice.WORKED:
            self._learn_way(want)
        elif want:
            self.callers.tell(notice, want)

    def _learn_way(self, want: Want) -> None:
        """Remember whether the command or the key has switched the TV."""
        if not want.frame:
            way = {"on" if want.on else "off"}
            known = set(self._state.quirks.power_keys)
            self._state.learn(
                power_keys=sorted(known | way if want.by_key else known - way)
            )

    def _follow_machine(self) -> None:
        """Break off the present step, if the machine has another in mind."""
        step = self._step
        if step is None or step == self.machine.next_step(self._now()):
            return
        self._step = None
        if isinstance(step, Rest):
            _wake_all([self._rest])
        elif not self._scope.expired():
            self._scope.reschedule(0)

    async def _run(self) -> None:
        machine = self.machine
        while True:
            step = machine.next_step(self._now())
            if isinstance(step, Rest):
                await self._sleep(step, machine.next_limit())
                continue
            try:
                async with asyncio.timeout_at(machine.next_limit()) as self._scope:
                    await self._do(step)
            except TimeoutError:
                if isinstance(step, Ask) and self._endpoint.owes_a_reply:
                    machine.question_dropped(self._now())
                self._tick(self._scope.when() or 0)
            except WithdrawnError:
                await asyncio.sleep(0)  # The machine is about to hear why.
            except LgError:
                self.note_port_lost()

    async def _do(self, step: Send | Ask) -> None:
        self._step = step
        try:
            await (self._send(step) if isinstance(step, Send) else self._ask(step))
        finally:
            self._step = None

    async def _sleep(self, step: Rest, limit: float | None) -> None:
        self._step = step
        self._rest = self._loop.create_future()
        until = min((x for x in (step.until, limit) if x is not None), default=None)
        await asyncio.wait([self._rest], timeout=until and until - self._loop.time())
        if until and not self._rest.done():
            self._tick(until)

    def _now(self) -> float:
        # A timer may fire a moment early, and the machine must not wait for it again.
        return max(self._loop.time(), self._last_due)

    def _tick(self, due: float) -> None:
        self._step = None
        self._last_due = max(self._last_due, due)
        self.machine.tick(self._now())
        self.publish()

    async def _ask(self, step: Ask) -> None:
        asked_at = self._now()
        word = await self._questions.ask(step)
        self._step = None
        self.machine.heard(word, asked_at, self._now())
        self._state.journal.note_power(self.machine.phase)
        self.publish()
        _wake_all(self._listeners)

    async def _send(self, step: Send) -> None:
        want = step.want
        machine = self.machine

        def is_current() -> bool:
            is_awaited = want.tries > 0 or self.callers.is_awaited(want)
            return is_awaited and want is machine.wanted

        def mark_sent() -> None:
            self._step = None
            if not self._scope.expired():
                self._scope.reschedule(None)
            self._frames_sent += 1
            machine.sent(want, self._now(), by_key=step.by_key)
            self.publish()

        wait = ACTION_WAIT if want.needs_reply else CAREFUL_WAIT
        reply = None
        with suppress(NoReplyError):
            reply, _ = await self._endpoint.send(
                want.frame or self._frame_for(step),
                wait,
                _Try(is_current, mark_sent),
                once=True,
                priority=step.priority,
                busy_pauses=BUSY_PAUSES,
            )
        if reply and reply.ok:
            self._questions.note_acknowledged(on=bool(want.on))
        elif not reply and want.on and want.tries == 1:
            self._endpoint.note_lost_power_on()
        machine.replied(want, reply, self._now())
        self._state.journal.note_power(machine.phase)
        self.publish()

    def _frame_for(self, step: Send) -> Request:
        set_id = self._endpoint.set_id
        if step.by_key:
            # Never the key that toggles: a lost reply would leave the outcome open.
            return find_key("power_on" if step.want.on else "power_off").request(set_id)
        return POWER.write(set_id, bool(step.want.on))


def _wake_all(futures: list[asyncio.Future[None]]) -> None:
    for future in futures:
        if not future.done():
            future.set_result(None)
    futures.clear()
