"""Each different exchange with a TV, kept once, for a report that can be replayed.

A TV answers one request in several ways: while on, in standby and in a warm-up. Which
of those a query met is known only afterwards, as it may be what brings the news. So
queries wait here until the TV's power is next judged. A write follows such a judgement.

    -> kf 01 ff     <- f 01 OK0cx     waits
    -> ka 01 ff     <- a 01 OK00x     waits; the TV is judged to be off
                                      the OK to kf was "on", and that to ka "standby"

What is hidden is never kept, as in the record of the line's traffic.
"""

from collections import deque
from collections.abc import Callable, Iterable
from typing import Any

from ...catalog.privacy import is_public
from ...catalog.setting import Setting
from ...catalog.settings import POWER
from ...line.frames import Reply, Request
from ...line.traffic import REDACTED, shown
from ..terms import Phase

MOST_REQUESTS = 1000
MOST_ANSWERS = 16
MOST_WAITING = 200

ON, STANDBY, WARM_UP = "on", "standby", "warm_up"
_STAGES = {Phase.ON: ON, Phase.OFF: STANDBY, Phase.STARTING: WARM_UP}

# The answers to one request, the latest last, and whether each was OK. None is silence.
type _Answers = dict[str | None, bool]


class Journal:
    """The answers of one TV. No I/O."""

    def __init__(self, settings: Iterable[Setting], now: Callable[[], float]) -> None:
        """Take the TV's settings: those of the owner's hold no secret either."""
        self._own_slots = {x.slot for x in settings if x.name}
        self._now = now
        self._stage: str | None = None
        self._waiting: deque[tuple[Request, Reply | None]] = deque(maxlen=MOST_WAITING)
        self._queries: dict[tuple[str, str], _Answers] = {}
        self._writes: dict[tuple[str, str], _Answers] = {}
        self._woke_at = 0.0
        self._warm_up: float | None = None

    def note(self, request: Request, reply: Reply | None) -> None:
        """Take an exchange that has ended."""
        reply = reply and shown(reply, request, self._is_public)
        if request.is_query or self._stage is None:
            self._waiting.append((request, reply))
        else:
            self._keep(self._stage, request, reply)

    def note_power(self, phase: Phase) -> None:
        """Take a judgement of the TV's power, which settles the queries that wait."""
        if (stage := _STAGES.get(phase)) is None:
            return
        if stage == WARM_UP and self._stage != WARM_UP:
            self._woke_at = self._now()
        elif stage == ON and self._stage == WARM_UP:
            self._warm_up = round(self._now() - self._woke_at, 1)
        self._stage = stage
        self._settle(stage)

    def report(self) -> dict[str, Any]:
        """Return the answers to each request by stage, and the warm-up's length."""
        self._settle(self._stage or STANDBY)
        stages: dict[str, dict[str, list[str | None]]] = {
            x: {} for x in _STAGES.values()
        }
        for (stage, request), answers in (self._queries | self._writes).items():
            stages[stage][request] = list(answers)
        return {"exchanges": stages, "warm_up_seconds": self._warm_up}

    def _settle(self, stage: str) -> None:
        while self._waiting:
            request, reply = self._waiting.popleft()
            is_alive = reply and reply.ok and request.command != POWER.command
            self._keep(ON if is_alive and stage == STANDBY else stage, request, reply)

    def _is_public(self, request: Request) -> bool:
        slot = f"{request.command} {request.data[:1].hex()}"
        return slot in self._own_slots or is_public(request)

    def _keep(self, stage: str, request: Request, reply: Reply | None) -> None:
        is_shown = (
            request.is_query or len(request.data) == 1 or self._is_public(request)
        )
        data = request.data.hex(" ") if is_shown else REDACTED
        kept = self._queries if request.is_query else self._writes
        answers = kept.setdefault((stage, f"{request.command} {data}"), {})
        text = (reply.text or str(reply)) if reply else None
        answers.pop(text, None)
        answers[text] = bool(reply and reply.ok)
        if len(answers) > MOST_ANSWERS:
            # The oldest value goes, and neither a refusal nor silence.
            del answers[min(answers, key=lambda x: not answers[x])]
        if len(self._queries) + len(self._writes) > MOST_REQUESTS:
            # Writes that were all accepted go first, the oldest of them.
            accepted = (x for x, seen in self._writes.items() if all(seen.values()))
            oldest = next(accepted, next(iter(kept)))
            del (self._writes if oldest in self._writes else kept)[oldest]
