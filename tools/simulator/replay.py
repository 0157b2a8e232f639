"""Make a set that answers as the one in a diagnostics file did.

A request that is in the file gets its answers in their order, and then the last again.
A setting that has been changed since reads as it was set. Any other request is answered
by a set with the same settings or, for a partial report, by the generation's usual one.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
import json
from pathlib import Path
import re
from statistics import median
from typing import Any

from .line import BYTE_TIME
from .models import Model
from .quirks import Quirks
from .sets import MODELS, SimulatedSet

_READ_ONLY = {"kz", "dn", "dl", "fv", "fy", "fz", "dz", "sv", "sv 02", "sv 03"}
_BARE_EXCHANGE = 19 * BYTE_TIME

# The replies to each request, while on, in standby and in a warm-up. None is silence.
type Exchanges = Mapping[str, Mapping[str, Sequence[str | None]]]


class ReplayedSet(SimulatedSet):
    """A set whose recorded answers come before its simulated ones."""

    def __init__(self, model: Model, exchanges: Exchanges, **more: Any) -> None:
        """Take the set that answers the rest, and the recorded answers."""
        super().__init__(model, **more)
        self._exchanges = {x: dict(answers) for x, answers in exchanges.items()}
        self._times_asked: Counter[tuple[str, str]] = Counter()
        self._unchanged = {name: self[name] for name in model.settings}

    def handle(self, command: str, data: bytes) -> tuple[float, bytes] | None:
        """Return the time that the set takes, and its reply; or None for silence."""
        is_warming = self._now() < self.deaf_until
        stage = ("warm_up" if is_warming else "on") if self.on else "standby"
        request = f"{command} {data.hex(' ')}"
        if not (answers := self._exchanges.get(stage, {}).get(request)):
            return super().handle(command, data)
        turn = self._times_asked[stage, request]
        self._times_asked[stage, request] += 1
        # One reply that was lost does not silence a request for good.
        last = next(filter(None, reversed(answers)), None)
        reply = answers[turn] if turn < len(answers) else last
        if data[-1] == 0xFF:
            name = f"{command} {data[:-1].hex()}".strip()
            if stage == "on" and turn >= len(answers) and self._has_changed(name):
                return super().handle(command, data)
        elif reply is None or "OK" in reply.upper():
            super().handle(command, data)  # For what the write does.
        if reply is None:
            return None
        if self.quirks.echo:
            reply = f"{command} {self.set_id:02x} {data.hex(' ')}\r\n{reply}\r\n"
        return self.quirks.reply_time, reply.encode()

    def _has_changed(self, name: str) -> bool:
        """Tell whether a setting has ever had another value than at the start."""
        if name in self._unchanged and self[name] != self._unchanged[name]:
            del self._unchanged[name]
        return name in self.model.settings and name not in self._unchanged


def replay(path: Path) -> tuple[SimulatedSet, str]:
    """Return the set, and the profile that its owner had chosen."""
    try:
        # Bytes, so that json sorts out the encodings in which editors save a file.
        file = json.loads(path.read_bytes())
        report = file.get("data", file)
        profile = report["entry"]["profile"]
        model, quirks = MODELS[profile], Quirks()
        if "commands" in report:
            commands = report["commands"].items()
            model = _model({x: seen["data"] for x, seen in commands if seen["data"]})
            quirks = _quirks(report)
        tv = ReplayedSet(
            model,
            report.get("exchanges", {}),
            set_id=report["entry"]["set_id"] or 1,
            on=report.get("power") != "off",
            quirks=quirks,
        )
    except (ValueError, KeyError, TypeError, AttributeError) as err:
        raise ValueError(f"{path} is no diagnostics file of LG TV RS-232") from err
    return tv, profile


def _quirks(report: Mapping[str, Any]) -> Quirks:
    quirks = Quirks(
        standby=report["standby"] or "answers",
        warm_up=report.get("warm_up_seconds") or 0,
        echo=bool(report["counters"].get("echo")),
        refused={name for name, seen in report["commands"].items() if seen["refused"]},
        ignores_unsupported=True,
    )
    if times := report["reply_times_ms"]:
        quirks.reply_time = max(median(times) / 1000 - _BARE_EXCHANGE, 0)
    return quirks


def _model(answers: dict[str, str]) -> Model:
    """Take any write to what was read: the file cannot tell the set's ranges."""
    settings = {
        name: (range(0xFF), int(data[-2:], 16))
        for name, data in answers.items()
        if name not in _READ_ONLY
        and re.fullmatch(f"(?i){name[3:]}[0-9a-f]{{1,2}}", data)
    }
    readouts = {
        "sv 02" if name == "sv" else name: data
        for name, data in answers.items()
        if name not in settings
    }
    return Model(name="Replay", settings=settings, readouts=readouts, tune_bytes=(3, 6))
