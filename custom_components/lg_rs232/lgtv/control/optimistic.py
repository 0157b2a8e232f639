"""All that differs for a TV that may obey without answering.

Silence is then neither "off" nor a failure. `Tv` chooses these parts once, if the
owner has asked to be shown every control. No other file asks which it has chosen.

Power is assumed until the TV has said "on" to a power query. From then on its power is
that of any other TV.
"""

from collections.abc import Mapping
from typing import Any

from ..catalog.codecs import Flag, Value
from ..catalog.setting import Setting
from ..catalog.settings import MUTE
from ..errors import NoReplyError, RefusedError
from ..line.exchange import Permit, Priority
from ..line.frames import Reply, Request
from ..line.timing import CAREFUL_WAIT
from .actions.sender import Sender
from .power.machine import SETTLING_TIME, Machine
from .power.questions import Questions
from .power.terms import Ask, Said, Word
from .power.wants import Want
from .state.records import Origin, Record
from .state.state import State
from .terms import Done, Outcome, Phase

# With nothing to show whether power was taken, it is sent this often.
SILENT_TRIES = 3


class OptimisticMachine(Machine):
    """Power is the user's word."""

    is_assumed = True

    @property
    def takes_writes(self) -> bool:
        """Try whenever the TV may be on."""
        if self.wanted and self.wanted.result is None and not self.wanted.is_held:
            return False
        if self.is_assumed:
            return self.said is not Said.UNKNOWN
        return super().takes_writes or self.said is Said.WARMING

    def recall(self, assumed: Mapping[str, Any]) -> None:
        """Start from the power that was assumed before."""
        if "power" in assumed:
            self.said = Said.ON if assumed["power"] else Said.OFF

    def can_hear(self, want: Want, now: float) -> bool:
        """Wait out the time in which the TV may be deaf."""
        if not self.is_assumed:
            return super().can_hear(want, now)
        is_ready = want is self.wanted and want.on is not None
        return is_ready and not self._may_be_deaf(want, now)

    def replied(self, want: Want, reply: Reply | None, now: float) -> None:
        """Take power for done once it has been sent a few times."""
        super().replied(want, reply, now)
        if not self.is_assumed or want.is_acknowledged or want not in self.wants:
            return
        if not want.frame and want.tries < SILENT_TRIES:
            return
        # A TV in standby refuses a power-off, so only a refused power-on says anything.
        if want.frame and want.on and want.was_refused:
            self._end(want, RefusedError())
            return
        self._answer_all(want, Done(Outcome.ASSUMED))
        if want.on:
            self._wake(now)
        else:
            self._become(Said.OFF, now)
        # The call returns, but the frame is repeated for a TV that may be deaf.
        if want.frame or not self._may_be_deaf(want, want.sent_at):
            self._take_acknowledgement(want, Outcome.ASSUMED, now)
            self._end(want, Done(Outcome.ASSUMED))

    def tick(self, now: float) -> None:
        """Take a TV for warm once it has had its time."""
        if self.is_assumed and self.is_waking and now >= self._rise_ends_at:
            self._become(Said.ON, now)
        super().tick(now)

    def port_lost(self, now: float) -> None:
        """Keep what is assumed, as nothing will ever correct it."""
        said = self.said
        super().port_lost(now)
        if self.is_assumed:
            self.said = said

    @property
    def _is_quiet(self) -> bool:
        is_normal = self.is_assumed and self.said is not Said.UNKNOWN
        return not is_normal and super()._is_quiet

    def _may_be_deaf(self, want: Want, now: float) -> bool:
        return now < (self._may_fall_until if want.on else self._rise_ends_at)

    def _may_be_late(self, want: Want, now: float) -> bool:
        return not self.is_assumed and super()._may_be_late(want, now)

    def _may_turn_on(self, want: Want, now: float) -> bool:
        return self.is_assumed or super()._may_turn_on(want, now)

    def _is_there(self, want: Want, now: float) -> bool:
        if self.is_assumed and want.frame_toggles:
            return self.said is not Said.UNKNOWN and want.on is (
                self.said is not Said.OFF
            )
        is_guess = self.is_assumed and want.tries > 0
        return not is_guess and super()._is_there(want, now)

    def _take_on(self, word: Word, now: float) -> None:
        if word is Word.ON:
            self.is_assumed = False
        super()._take_on(word, now)

    def _take_silence(self, word: Word, now: float) -> None:
        if not self.is_assumed or self.said is Said.UNKNOWN:
            super()._take_silence(word, now)

    def _wake(self, now: float) -> None:
        super()._wake(now)
        if self.is_assumed:
            self._rise_ends_at = now + SETTLING_TIME


class OptimisticQuestions(Questions):
    """Some TVs say "off" while they are on, so something else is asked too."""

    _unanswered = 0

    async def ask(self, step: Ask) -> Word:
        """Doubt an "off", while power is assumed."""
        word = await super().ask(step)
        if word is Word.OFF and self._state.is_assumed:
            return await self._doubt_off(step.priority)
        return word

    async def _doubt_off(self, priority: Priority) -> Word:
        if self._state.phase not in (Phase.UNKNOWN, Phase.OFF, Phase.ON):
            return Word.SILENT
        queries = self._readiness_queries()
        query = queries[self._unanswered % len(queries)]
        if await self._answers(query, priority):
            self._unanswered = 0
            return Word.ALIVE
        self._unanswered += 1
        all_gone = self._state[query].answered and self._unanswered > len(queries)
        return Word.OFF if all_gone and not self._endpoint.may_be_busy else Word.SILENT


class OptimisticState(State):
    """Every control is offered, and shows what was last written."""

    is_assumed = True

    def offers(self, setting: Setting) -> bool:
        """Offer all that can be written."""
        return setting.writable or super().offers(setting)

    def is_vain_to_ask(self, setting: Setting) -> bool:
        """Do not wait for what has never been answered."""
        is_mute = self.is_assumed and not self[setting].answered
        return is_mute or super().is_vain_to_ask(setting)

    def guess(self, setting: Setting) -> Value | None:
        """Return what was last sent. A flag that never was is taken to be off."""
        if self[setting].origin in (Origin.WRITTEN, Origin.ASSUMED):
            return self.value(setting)
        is_flag = isinstance(setting.codec, Flag) and setting.key != MUTE.key
        return False if is_flag else None

    def assumptions(self) -> dict[str, Any]:
        """Add power, and the values that were sent."""
        assumed = super().assumptions()
        if self.is_assumed and self.phase.is_on is not None:
            assumed["power"] = self.phase.is_on
        assumed["values"] = {
            setting.slot: self[setting].data
            for setting in self.all
            if not self[setting].answered and self.shown(setting) is not None
        }
        return assumed

    def _assume_again(self, assumed: Mapping[str, Any]) -> None:
        for slot, data in assumed.get("values", {}).items():
            self.records[slot] = Record(data, Origin.ASSUMED, ignored=True)
        super()._assume_again(assumed)

    def _forget(self, setting: Setting) -> bool:
        """Keep the value, as there will be no better one."""
        return False


class OptimisticSender(Sender):
    """What goes unanswered counts as done, once the TV has had time to warm up."""

    async def act(self, request: Request, permit: Permit) -> Outcome:
        """Send an action. Its one try must not fall on deaf ears."""
        await self._state.until(lambda: self._state.phase is not Phase.STARTING)
        try:
            return await super().act(request, permit)
        except NoReplyError:
            self._state.note_done(request)
            return Outcome.ASSUMED

    async def send_once(self, request: Request, permit: Permit) -> Reply:
        """Send at once: to wait for late replies would be to wait always."""
        return await self._send_and_follow(request, CAREFUL_WAIT, permit)

    async def _deliver(
        self, setting: Setting, write: Request, permit: Permit, tries: int
    ) -> Outcome:
        """Send a write once, or again and again for as long as a warm-up may last."""
        while True:
            may_be_deaf = self._state.phase is Phase.STARTING
            try:
                await self._write_once(setting, write, permit, CAREFUL_WAIT, 0)
            except NoReplyError:
                if not may_be_deaf:
                    return Outcome.ASSUMED
            else:
                # Where no query is answered, this is the only sign of life.
                self._power.note_alive()
                return Outcome.ACKNOWLEDGED
