"""A set as plain data: what is kept across a restart, and what a bug report holds."""

from collections.abc import Collection, Mapping
from datetime import UTC, datetime
from typing import Any

from ..catalog.settings import SERIAL_NUMBER
from ..line.endpoint import Endpoint
from ..line.frames import Reply
from .state import State

REDACTED = "**REDACTED**"


def remember(state: State) -> dict[str, Any]:
    """Return reply data by command, which stays true under another profile."""
    kept = {s.command: state[s].data for s in state.all if not s.fleeting}
    return {
        "answered": [command for command, x in state.records.items() if x.answered],
        "values": {command: data for command, data in kept.items() if data},
    }


def recall(state: State, stored: Mapping[str, Any], shown: Collection[str]) -> None:
    """Undo `remember`. A setting that was shown has been answered too."""
    proven = [s.command for s in state.all if s.key in shown]
    state.recall({*stored["answered"], *proven}, stored["values"])


def report(endpoint: Endpoint, state: State, standby: str | None) -> dict[str, Any]:
    """Return the set's answers, and the recent traffic on its line."""
    bus, secret = endpoint.bus, SERIAL_NUMBER.command
    return {
        "power": state.phase,
        "standby": standby,
        "commands": {
            command: {
                "data": REDACTED if command == secret and record.data else record.data,
                "answered": record.answered,
                "refused": record.refused,
                "misses": record.misses,
            }
            for command, record in state.records.items()
        },
        "counters": {**bus.traffic.counters, "opens": bus.link.opens},
        "reply_times_ms": [round(t * 1000, 1) for t in endpoint.ledger.pace.times],
        "frames": [
            f"{datetime.fromtimestamp(time, UTC):%H:%M:%S.%f} {kind}: {_shown(frame)}"
            for time, kind, frame in bus.traffic.frames
        ],
    }


def _shown(frame: object) -> str:
    if isinstance(frame, Reply) and SERIAL_NUMBER.query(0).accepts(frame) and frame.ok:
        return str(frame).replace(f"OK{frame.data}", f"OK{REDACTED}")
    return str(frame)
