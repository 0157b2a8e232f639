"""Every decision about a TV's power. No I/O and no clock.

Two things say where power stands: the requests that are wanted (`wants`), and what the
TV last said (`said`). They differ for a while, because a TV hears nothing as it warms
up or shuts down, and many say nothing in standby. The other fields tell how far an
answer can be trusted: how old it is, which frames may still take effect, and which
replies may still come.

Requests, replies, silence, time and the port come in as events. `next_step` says what
to send or ask, and `notices` whom to tell.

    wanted  said
    on      off       turn_on is called
    on      waking    -> ka 01 01   <- a 01 OK01x    the call returns
            waking    -> ka 01 ff   silence          nothing is wanted any more
            on        -> kf 01 ff   <- f 01 OK0cx    writes go out

Requests wait in the order of their calls, and only the last may send. When it does, it
takes the place of all before it. If it is withdrawn sooner, the one before goes on.

A frame casts a shadow. After a power-on the TV may yet come up, so silence does not
prove that it is off. After a power-off it may yet go down, so "on" does not prove that
it stays on. A request ends on the TV's word only outside the other way's shadow.

What always holds:

- `said` changes on the TV's word. A time limit never turns it to "on".
- A power-on asks first, unless the TV is known to be off. So a TV that is on is never
  taken to have restarted, and one that is off is found to be.
- After an acknowledgement, the request is sent again only to a TV that says the
  opposite without a break. Any break may be the TV's own remote.
- A key or a written-out command goes out once, and so waits until the TV can hear it.
"""

from bisect import insort
from collections import deque
from collections.abc import Collection, Mapping
from operator import attrgetter
from typing import Any

from ...errors import LgError, NoReplyError, PortError, PowerError, RefusedError
from ...line.exchange import Priority
from ...line.frames import Reply
from ...line.peer import LONG_AGO
from ...line.timing import SLOWEST_REPLY
from ..terms import Done, Outcome, Phase
from .terms import Ask, Notice, Rest, Said, Send, Step, Word
from .wants import Want

# The limit of any call, and of one that meets a warm-up.
TIME_LIMIT = 30.0
TIME_LIMIT_WHILE_WAKING = 60.0
# Power is given up this much sooner, so that calls that wait for it learn the cause.
TIME_TO_REPORT = 3.0
# But a power-off has to see the end of a warm-up that began just before it.
TIME_TO_REPORT_OFF = 0.5
# A TV may be deaf, or still say "on", for this long after a power-off.
SHUTDOWN_TIME = 6.0
# The shadow of a power-on. A TV needs about 12 s, and a display has needed 38 s.
LONGEST_WARM_UP = 25.0
LONGEST_WARM_UP_OF_A_DISPLAY = 40.0
LONGEST_ACKNOWLEDGED_WARM_UP = 59.0
# A TV may still say "off" for this long after a power-on.
SAYS_OFF_TIME = 20.0
# A TV that says "on" is ready by then. One that plays from USB refuses all for good.
SETTLING_TIME = 15.0
# Two answers that are further apart than this have a break between them.
LONGEST_UNBROKEN = 1.0
# The pause between questions, and that for a TV that may be gone for good.
QUESTION_GAP = 0.2
QUESTION_GAP_IF_ABSENT = 1.0
# A frame that went out this shortly before a request for the same serves that too.
JUST_SENT = 0.05
KEPT_LATE = 16

_RISING = (Said.WAKING, Said.WARMING)


class Machine:
    """The power of one TV. Each event takes the time at which it happened."""

    # Whether power is only what was last asked for: see `optimistic`.
    is_assumed = False

    def __init__(self, *, has_keys: bool, is_display: bool) -> None:
        """Start with nothing wanted and nothing said."""
        self.said = Said.UNKNOWN
        self.wants: list[Want] = []
        self.notices: deque[tuple[Notice, Want | None]] = deque()
        # What the last question brought, and when.
        self.word: Word | None = None
        self.heard_at = LONG_AGO
        self._asked_at = LONG_AGO
        # What is known of this TV, which the runner keeps up to date.
        self.power_on_delay = 0
        self.power_keys: Collection[str] = ()
        self._has_keys = has_keys
        self._warm_up = LONGEST_WARM_UP_OF_A_DISPLAY if is_display else LONGEST_WARM_UP
        self._toggles: list[Want] = []
        # The last request that has gone out or ended. No older one may follow it.
        self._newest_done = 0.0
        # The end of the wait for a TV to come up. `said` tells which wait that is:
        # - WAKING: it has acknowledged. After this, it `_has_failed_to_wake`.
        # - WARMING: it says "on". After this, it `_has_settled`.
        # - Else: the shadow of a power-on. Until this, it `_may_rise`.
        self._rise_ends_at = LONG_AGO
        # The end of the shadow of a power-off.
        self._may_fall_until = LONG_AGO
        # The last request to be acknowledged, unless a frame has followed, and when.
        self._acknowledged: Want | None = None
        self._acknowledged_at = LONG_AGO
        self._warm_up_ended_at = LONG_AGO
        # Replies that may still come: until when, "on" or "off", and to which request.
        # None is the unlikely answer, which only a frame with one try has to fear.
        self._late: deque[tuple[float, bool | None, Want | None]] = deque(
            maxlen=KEPT_LATE
        )
        # How urgently somebody wants to know the power, and when the next may be asked.
        self._asked: Priority | None = None
        self._next_question_at = LONG_AGO
        # From the loss of the port until somebody needs the TV again.
        self._is_cut_off = False

    # What the others may know.

    @property
    def wanted(self) -> Want | None:
        """Return the last request, while it is wanted."""
        return self.wants[-1] if self.wants else None

    @property
    def phase(self) -> Phase:
        """Return the TV's power as it is shown: a request that is under way counts."""
        want = self._under_way
        if want and not want.on:
            return Phase.OFF if self.said is Said.OFF else Phase.STOPPING
        if self.said is Said.ON:
            is_asked = want is not None and want is self.wanted
            return Phase.UNSURE if is_asked or self._is_quiet else Phase.ON
        if want or self.said in _RISING:
            return Phase.STARTING
        return Phase.OFF if self.said is Said.OFF else Phase.UNKNOWN

    @property
    def takes_writes(self) -> bool:
        """Tell whether a write is worth sending now."""
        return self.phase is Phase.ON

    @property
    def is_waking(self) -> bool:
        """Tell whether the TV has shown that it is on its way up."""
        return self.said in _RISING

    @property
    def shows_life(self) -> bool:
        """Tell whether the last word was that of a TV that is on."""
        return self.word is Word.ON or self.word is Word.ALIVE

    @property
    def is_absent(self) -> bool:
        """Tell whether the TV has been silent for seconds, and is not warming up."""
        return self.word is Word.ABSENT and self.phase is not Phase.STARTING

    @property
    def is_at_rest(self) -> bool:
        """Tell whether there is nothing to send and nothing to find out."""
        return self._asked is None and self._own_priority() is None

    def time_limit(self, called_at: float, want: Want | None = None) -> float:
        """Return how long a call may take: longer if it has met a warm-up."""
        is_delayed = self.power_on_delay > 0 and self.phase is Phase.STARTING
        met_warm_up = (
            self.is_waking or is_delayed or called_at <= self._warm_up_ended_at
        )
        # A power-off outlasts the shadow of a power-on, and two slow questions.
        is_sure_at = self._rise_ends_at + 2 * SLOWEST_REPLY
        short_limit_ends = called_at + TIME_LIMIT - TIME_TO_REPORT
        in_shadow = want and not want.on and is_sure_at >= short_limit_ends
        if met_warm_up or in_shadow:
            return TIME_LIMIT_WHILE_WAKING + self.power_on_delay
        return TIME_LIMIT

    def can_hear(self, want: Want, now: float) -> bool:
        """Tell whether a frame that has one try would be heard, and its reply known."""
        if want is not self.wanted or want.on is None or self._may_be_late(want, now):
            return False
        if not self._is_fresh(want):
            is_surely_on = self.said is Said.ON and self.word is Word.ON
            return is_surely_on and not want.on and not want.asks_first
        if self.shows_life:
            return not (want.on and now < self._may_fall_until)
        if self.word is Word.OFF:
            return True
        if want.on:
            may_be_deaf = now < self._may_fall_until or self.is_waking
        else:
            may_be_deaf = self._may_rise(now)
        return not may_be_deaf and self.word is not Word.MISS

    # What to do next.

    def next_step(self, now: float) -> Step:
        """Return what the TV's task has to do now. This changes nothing."""
        want = self.wanted
        if want and not want.is_held and self._may_send(want, now):
            # A TV that may be dead must not take the line from the others.
            is_repeat = want.tries > 0 and self._is_quiet
            urgency = Priority.WATCH if is_repeat else Priority.ACTION
            return Send(want, self._goes_by_key(want, now), urgency)
        priority = self._own_priority()
        if priority is None:
            return Rest() if self._asked is None else Ask(self._asked)
        if self._asked is None and now < self._next_question_at:
            return Rest(self._next_question_at)
        if self._asked is not None and not self._is_quiet:
            priority = min(priority, self._asked)
        return Ask(priority, for_readiness=self.is_waking and not self._wants_word)

    def next_limit(self) -> float | None:
        """Return when time alone changes something."""
        limits = [self._rise_ends_at] if self.said is Said.WAKING else []
        if want := self._under_way:
            limits.append(self._gives_up_at(want))
        return min(limits, default=None)

    # Events: requests.

    def request(self, want: Want, now: float) -> None:
        """Take a request. It is held, but from here on no older one sends."""
        if want.number < self._newest_done:
            self._answer(want, Done(Outcome.SUPERSEDED))
            return
        self._is_cut_off = False
        insort(self.wants, want, key=attrgetter("number"))
        if want.on is None:
            self._toggles.append(want)
        self._next_question_at = now
        self._settle(now)

    def release(self, want: Want, now: float) -> None:
        """Let a request go, as nothing that goes before it is left."""
        want.is_held = False
        self._next_question_at = now
        self._settle(now)

    def withdraw(self, want: Want, now: float) -> None:
        """Drop a request whose caller has left. One that has sent is seen through."""
        if not want.tries and want.result is None and want in self.wants:
            self.wants.remove(want)
            self._settle(now)

    def look(self, priority: Priority) -> None:
        """Take it that somebody needs a new word from the TV."""
        self._is_cut_off = False
        self._asked = priority if self._asked is None else min(self._asked, priority)

    # Events: frames and their replies.

    def sent(self, want: Want, now: float, *, by_key: bool = False) -> None:
        """Take a try that goes out."""
        is_off = self.said in (Said.OFF, Said.UNKNOWN) and self.word is not Word.ON
        if want.on and is_off and not any(x.on and x.tries for x in self.wants):
            self.notices.append((Notice.FOUND_OFF, want))
        self._replace_older(want)
        want.is_held = False
        want.note_try(now, by_key=by_key)
        self._acknowledged = None
        self._next_question_at = now
        if want.on:
            shadow_ends = now + self._warm_up + self.power_on_delay
            self._rise_ends_at = max(self._rise_ends_at, shadow_ends)
        elif self.said is not Said.OFF or self._may_rise(now):
            self._may_fall_until = now + SHUTDOWN_TIME

    def replied(self, want: Want, reply: Reply | None, now: float) -> None:
        """Take the reply to a try, or the lack of one."""
        assert want.on is not None
        if want.needs_reply:
            done = Done(Outcome.ACKNOWLEDGED, reply=reply)
            self._answer(want, done if reply else NoReplyError())
        is_ok = reply is not None and reply.ok
        want.was_refused = reply is not None and not reply.ok
        if want.on and self.word is Word.ON and self.said in (Said.WARMING, Said.ON):
            # It has just said "on", so the frame was needless, and may well be refused.
            self._end(
                want, Done(Outcome.ACKNOWLEDGED if is_ok else Outcome.ALREADY_TRUE)
            )
        elif is_ok and not self._may_be_late(want, now):
            self._take_acknowledgement(want, Outcome.ACKNOWLEDGED, now)
        elif is_ok and want.on:
            self._wake(now)  # In doubt, it gets its time, and is still sent again.
        if reply is None:
            self._late.append((now + SLOWEST_REPLY, want.on, want))
        self._settle(now)

    def heard(self, word: Word, asked_at: float, now: float) -> None:
        """Take what a question has brought."""
        said_before = self.said
        was_quiet = self._is_quiet
        is_unbroken = now - max(self.heard_at, self._acknowledged_at) < LONGEST_UNBROKEN
        if word is Word.OFF:
            self._take_off(now)
        elif word.is_silence:
            self._take_silence(word, now)
        else:
            self._take_on(word, now)
        self.word = word
        self.heard_at = now
        self._asked_at = asked_at
        self._asked = None
        gap = QUESTION_GAP_IF_ABSENT if self.is_absent else QUESTION_GAP
        self._next_question_at = asked_at + gap if self.said is said_before else now

        if (want := self.wanted) and want.is_acknowledged:
            self._watch(want, is_unbroken=is_unbroken)
        elif want and was_quiet and not word.is_silence:
            want.hurry()
        self._settle(now)

    def question_dropped(self, now: float) -> None:
        """Take a question whose answer is no longer waited for, and may yet come."""
        if self._is_quiet and self._acknowledged_at <= self.heard_at:
            return  # After the first miss, the TV is more likely deaf than late.
        has_just_said_it = (
            self.word is Word.OFF or self._acknowledged_at > self.heard_at
        )
        if self.said is Said.OFF and has_just_said_it:
            self._late.append((now + SLOWEST_REPLY, False, None))
        elif self.said not in (Said.OFF, Said.UNKNOWN):
            self._late.append((now + SLOWEST_REPLY, True, None))

    # Events: time and the port.

    def recall(self, assumed: Mapping[str, Any]) -> None:
        """Take what was assumed before a restart. The TV will be asked instead."""

    def tick(self, now: float) -> None:
        """Give up what has had its time."""
        if self._has_failed_to_wake(now):
            self._become(Said.OFF, now)
        while (want := self._under_way) and now >= self._gives_up_at(want):
            self._give_up(want, now)

    def port_lost(self, now: float) -> None:
        """End every request. Until the port is back, anything may happen to the TV."""
        if want := self.wanted:
            self._end(want, PortError())
        self.word = self._asked = self._acknowledged = None
        self._is_cut_off = True
        self._become(Said.UNKNOWN, now)

    # What a word does to `said`.

    def _take_on(self, word: Word, now: float) -> None:
        is_watched = any(x.is_acknowledged and not x.on for x in self.wants[:1])
        if self.said is Said.OFF and (is_watched or now < self._may_fall_until):
            return  # It may still be shutting down.
        has_settled = self._has_settled(now)
        if word is Word.ALIVE or has_settled or self.said in (Said.UNKNOWN, Said.ON):
            self._rise_ends_at = LONG_AGO
            self._become(Said.ON, now)
        elif self.said is not Said.WARMING:
            self._rise_ends_at = now + SETTLING_TIME
            self._become(Said.WARMING, now)

    def _take_off(self, now: float) -> None:
        self._may_fall_until = LONG_AGO
        too_early = now < self._acknowledged_at + SAYS_OFF_TIME + self.power_on_delay
        if self.said is Said.WAKING and too_early:
            self.notices.append((Notice.CYCLE_ENDED, None))
        else:
            self._rise_ends_at = LONG_AGO
            self._become(Said.OFF, now)

    def _take_silence(self, word: Word, now: float) -> None:
        self.question_dropped(now)
        if not self._is_quiet:
            self._late.append((now + SLOWEST_REPLY, None, None))
        if self.said is Said.WAKING and word is not Word.MISS:
            self.notices.append((Notice.CYCLE_ENDED, None))
        is_out_of_time = self._has_failed_to_wake(now) or self._has_settled(now)
        if word is Word.SILENT and (not self.is_waking or is_out_of_time):
            self._become(Said.OFF, now)

    def _take_acknowledgement(self, want: Want, outcome: Outcome, now: float) -> None:
        want.note_acknowledged(now)
        self._answer_all(want, Done(outcome))
        self._acknowledged = want
        self._acknowledged_at = now
        if want.on:
            self._may_fall_until = LONG_AGO
            self._wake(now)
        else:
            self._rise_ends_at = LONG_AGO
            self._become(Said.OFF, now)

    def _wake(self, now: float) -> None:
        self._rise_ends_at = now + LONGEST_ACKNOWLEDGED_WARM_UP + self.power_on_delay
        self._become(Said.WAKING, now)

    def _become(self, said: Said, now: float) -> None:
        if said is self.said:
            return
        if self.is_waking:
            self._warm_up_ended_at = now
        if said is Said.OFF:
            self.notices.append((Notice.CYCLE_ENDED, None))
        elif said is Said.ON:
            self.notices.append((Notice.CAME_UP, None))
        self.said = said

    # When a request may send.

    def _may_send(self, want: Want, now: float) -> bool:
        if want.on is None or not want.is_due(now):
            return False
        if want.frame:
            return self.can_hear(want, now)
        if want.tries and self.heard_at < want.sent_at:
            return False  # The last try may have worked.
        return not want.on or self._may_turn_on(want, now)

    def _may_turn_on(self, want: Want, now: float) -> bool:
        is_falling = now < self._may_fall_until
        if not self._is_fresh(want):
            return self.said is Said.OFF and not is_falling and not want.asks_first
        if self.shows_life:
            # A TV that shuts down would acknowledge it, and go off all the same.
            return not is_falling
        # One miss from a TV that seemed to be on may be a lost reply.
        seemed_on = self.said in (Said.UNKNOWN, Said.ON)
        return self.word is not Word.MISS or not seemed_on or want.tries > 0

    def _goes_by_key(self, want: Want, now: float) -> bool:
        if want.frame or not self._has_keys:
            return False
        usually_by_key = ("on" if want.on else "off") in self.power_keys
        return not usually_by_key if want.tries_other_way(now) else usually_by_key

    def _own_priority(self) -> Priority | None:
        """Return how urgently the machine itself needs a word, if it does."""
        if self._is_cut_off:
            return None
        if not self._wants_word and not self.is_waking:
            is_open = self.said in (Said.UNKNOWN, Said.ON) and self._is_quiet
            if not is_open:
                return None
            return Priority.POLL if self.is_absent else Priority.WATCH
        if self._is_quiet:
            return Priority.WATCH
        is_awaited = self.wanted is not None and self.wanted.result is None
        return Priority.ACTION if is_awaited else Priority.CHECK

    # When a request ends.

    def _settle(self, now: float) -> None:
        """Work out the toggles, and end the last request if the TV is there."""
        self._resolve_toggles()
        want = self.wanted
        if want is None or want.is_held or want.on is None or want.is_acknowledged:
            return
        if self._is_there(want, now):
            self._end(want, Done(Outcome.ALREADY_TRUE))
        elif want.frame and self._has_had_its_try(want, now):
            self._end(want, RefusedError() if want.was_refused else PowerError())

    def _is_there(self, want: Want, now: float) -> bool:
        if not want.tries and not want.frame_toggles:
            # Each request is sent, unless one that came with it has been acknowledged.
            other = self._acknowledged
            if want.frame or other is None or other.on is not want.on:
                return False
            return want.called_at <= other.sent_at + JUST_SENT
        if not self._is_fresh(want):
            return False
        if want.on:
            return self.shows_life and now >= self._may_fall_until
        # Silence tells only of the moment at which the question went out.
        said_at = self._asked_at if self.word is Word.SILENT else now
        return self.word in (Word.OFF, Word.SILENT) and not self._may_rise(said_at)

    def _has_had_its_try(self, want: Want, now: float) -> bool:
        if not want.tries or not self._is_fresh(want) or not self._says_opposite(want):
            return False
        patience = SAYS_OFF_TIME + self.power_on_delay if want.on else SHUTDOWN_TIME
        return want.was_refused or now >= want.sent_at + patience

    def _watch(self, want: Want, *, is_unbroken: bool) -> None:
        """End a request that was acknowledged, unless the TV has plainly not obeyed."""
        if not self._says_opposite(want):
            self.notices.append((Notice.WORKED, want))
        elif is_unbroken and not want.frame:
            return
        self.wants.remove(want)

    def _gives_up_at(self, want: Want) -> float:
        limit = self.time_limit(want.called_at, want)
        waits_out_warm_up = not want.on and limit > TIME_LIMIT
        margin = TIME_TO_REPORT_OFF if waits_out_warm_up else TIME_TO_REPORT
        return want.called_at + limit - margin

    def _give_up(self, want: Want, now: float) -> None:
        is_off = self._is_quiet and self.said is Said.OFF
        self._end(
            want, Done(Outcome.ALREADY_TRUE) if is_off and not want.on else PowerError()
        )
        if want.on or not want.tries:
            return
        if self._is_quiet:
            self._become(Said.OFF, now)  # Its last "on" is from before the frame.
        elif self.word is Word.ON and self._is_fresh(want):
            self._may_fall_until = LONG_AGO
            self._take_on(Word.ON, now)

    def _resolve_toggles(self) -> None:
        """Turn each toggle into on or off, once it is known what it starts from."""
        while self._toggles:
            toggle = self._toggles[0]
            if toggle in self.wants:
                toggle.on = self._toggled(toggle)
                if toggle.on is None:
                    return
                if toggle.on:
                    self.notices.append((Notice.MEANS_ON, toggle))
            del self._toggles[0]

    def _toggled(self, toggle: Want) -> bool | None:
        if toggle.twin and toggle.twin.on is not None:
            return toggle.twin.on
        if place := self.wants.index(toggle):
            return not self.wants[place - 1].on
        if not self._is_fresh(toggle):
            return None
        if self.said is Said.OFF or self.is_waking:
            return self.said is Said.OFF
        return None if self._is_quiet else False

    def _replace_older(self, want: Want) -> None:
        place = self.wants.index(want) if want in self.wants else 0
        for older in self.wants[:place]:
            want.replaced += [*older.replaced, older]
            older.replaced = []
        del self.wants[:place]
        self._newest_done = max(self._newest_done, want.number)

    def _end(self, want: Want, result: Done | LgError) -> None:
        self._replace_older(want)
        self._answer_all(want, result)
        if want in self.wants:
            self.wants.remove(want)

    def _answer_all(self, want: Want, result: Done | LgError) -> None:
        shared = Done(Outcome.SUPERSEDED) if isinstance(result, Done) else result
        for older in want.replaced:
            self._answer(older, shared)
        self._answer(want, result)

    def _answer(self, want: Want, result: Done | LgError) -> None:
        if want.result is None:
            want.result = result
            self.notices.append((Notice.ANSWERED, want))

    # Small questions.

    @property
    def _under_way(self) -> Want | None:
        """Return the last request that the queue has let go."""
        return next((x for x in reversed(self.wants) if not x.is_held), None)

    @property
    def _wants_word(self) -> bool:
        """Tell whether the last request cannot go on without an answer from the TV."""
        want = self.wanted
        if want is None or want.on is None or not want.is_held:
            return want is not None
        return want.frame is not None and not self.can_hear(want, self.heard_at)

    @property
    def _is_quiet(self) -> bool:
        return self.word is not None and self.word.is_silence

    def _is_fresh(self, want: Want) -> bool:
        """Tell whether the last word is newer than a request, and than its last try."""
        return self.word is not None and self.heard_at > max(
            want.called_at, want.sent_at
        )

    def _says_opposite(self, want: Want) -> bool:
        return self.word is (Word.OFF if want.on else Word.ON)

    def _may_rise(self, now: float) -> bool:
        return self.is_waking or now < self._rise_ends_at

    def _has_failed_to_wake(self, now: float) -> bool:
        return self.said is Said.WAKING and now >= self._rise_ends_at

    def _has_settled(self, now: float) -> bool:
        return self.said is Said.WARMING and now >= self._rise_ends_at

    def _may_be_late(self, want: Want, now: float) -> bool:
        """Tell whether an old reply could pass for this request's acknowledgement."""
        # A TV that shuts down hears nothing, so its "on" may be of any age.
        if want.on and now < self._may_fall_until:
            return True
        return any(
            now < until
            and asked_by is not want
            and (on is want.on or (on is None and bool(want.frame)))
            for until, on, asked_by in self._late
        )
