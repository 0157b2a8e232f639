"""A TV as plain data: what is kept across a restart, and what a bug report holds."""

from collections.abc import Collection, Mapping
from dataclasses import asdict
from datetime import UTC, datetime
from typing import Any

from ..catalog.settings import SERIAL_NUMBER, SIGNAL
from ..line.endpoint import Endpoint
from ..line.frames import Reply
from .state import LearnedQuirks, Record, State

REDACTED = "**REDACTED**"


def remember(state: State, endpoint: Endpoint) -> dict[str, Any]:
    """Return reply data by slot, which stays true under another profile."""
    fleeting = {setting.slot for setting in state.all if setting.fleeting}
    records = state.records.items()
    return {
        "answered": [slot for slot, record in records if record.answered],
        "values": {
            slot: record.data
            for slot, record in records
            if record.data and slot not in fleeting
        },
        "lessons": asdict(state.quirks),
        "pace": endpoint.remember(),
    }


def recall(
    state: State, endpoint: Endpoint, stored: Mapping[str, Any], shown: Collection[str]
) -> None:
    """Undo `remember`. A setting that was shown has been answered too."""
    # Older files name the signal by its command alone.
    answered = [SIGNAL.slot if x == SIGNAL.command else x for x in stored["answered"]]
    answered += [setting.slot for setting in state.all if setting.key in shown]
    values = stored["values"]
    records = {
        slot: Record(values.get(slot), answered=slot in answered)
        for slot in (*answered, *values)
    }
    endpoint.recall(stored.get("pace", {}))
    state.recall(records, LearnedQuirks(**stored.get("lessons", {})))


def report(state: State, endpoint: Endpoint, standby: str | None) -> dict[str, Any]:
    """Return the TV's answers, and the recent traffic on its line."""
    line = endpoint.report()
    secret = SERIAL_NUMBER.slot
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
        **line,
        "frames": [
            f"{datetime.fromtimestamp(time, UTC):%H:%M:%S.%f} {kind}: {_shown(frame)}"
            for time, kind, frame in line["frames"]
        ],
    }


def _shown(frame: object) -> str:
    if isinstance(frame, Reply) and SERIAL_NUMBER.query(0).accepts(frame) and frame.ok:
        return str(frame).replace(f"OK{frame.data}", f"OK{REDACTED}")
    return str(frame)
