"""A set as plain data: what is kept across a restart, and what a bug report holds."""

from collections.abc import Collection, Mapping
from dataclasses import asdict
from datetime import UTC, datetime
from typing import Any

from ..catalog.settings import SERIAL_NUMBER, SIGNAL
from ..line.endpoint import Endpoint
from ..line.frames import Reply
from ..line.timing import Timing
from .state import LearnedQuirks, Record, State

REDACTED = "**REDACTED**"


def remember(state: State, timing: Timing) -> dict[str, Any]:
    """Return reply data by slot, which stays true under another profile."""
    fleeting = {setting.slot for setting in state.all if setting.fleeting}
    records = state.records.items()
    return {
        "answered": [slot for slot, x in records if x.answered],
        "values": {
            slot: x.data for slot, x in records if x.data and slot not in fleeting
        },
        "lessons": asdict(state.quirks),
        "pace": timing.remember(),
    }


def recall(
    state: State, timing: Timing, stored: Mapping[str, Any], shown: Collection[str]
) -> None:
    """Undo `remember`. A setting that was shown has been answered too."""
    # Older files name the signal by its command alone.
    answered = [SIGNAL.slot if x == SIGNAL.command else x for x in stored["answered"]]
    answered += [setting.slot for setting in state.all if setting.key in shown]
    values = stored["values"]
    records = {x: Record(values.get(x), x in answered) for x in (*answered, *values)}
    timing.recall(stored.get("pace", {}))
    state.recall(records, LearnedQuirks(**stored.get("lessons", {})))


def report(endpoint: Endpoint, state: State, standby: str | None) -> dict[str, Any]:
    """Return the set's answers, and the recent traffic on its line."""
    bus, timing, secret = endpoint.bus, endpoint.tracker.timing, SERIAL_NUMBER.slot
    return {
        "power": state.phase,
        "standby": standby,
        "commands": {
            slot: {
                "data": REDACTED if slot == secret and record.data else record.data,
                "answered": record.answered,
                "refused": record.refused,
                "misses": record.misses,
            }
            for slot, record in state.records.items()
        },
        "lessons": asdict(state.quirks),
        "pace": {
            "gap": timing.gap,
            "busy": timing.busy,
            "reply": round(timing.usual, 4),
        },
        "counters": {**bus.traffic.counters, "opens": bus.link.opens},
        "reply_times_ms": [round(t * 1000, 1) for t in timing.times],
        "frames": [
            f"{datetime.fromtimestamp(time, UTC):%H:%M:%S.%f} {kind}: {_shown(frame)}"
            for time, kind, frame in bus.traffic.frames
        ],
    }


def _shown(frame: object) -> str:
    if isinstance(frame, Reply) and SERIAL_NUMBER.query(0).accepts(frame) and frame.ok:
        return str(frame).replace(f"OK{frame.data}", f"OK{REDACTED}")
    return str(frame)
