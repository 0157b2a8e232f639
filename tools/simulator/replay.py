"""Make a set that answers as the one in a diagnostics file did."""

import json
from pathlib import Path
import re
from statistics import median

from .line import BYTE_TIME
from .models import Model
from .quirks import Quirks
from .sets import SimulatedSet

_READ_ONLY = {"kz", "dn", "dl", "fv", "fy", "fz", "dz", "sv", "sv 02", "sv 03"}
_BARE_EXCHANGE = 19 * BYTE_TIME


def replay(path: Path) -> tuple[SimulatedSet, str]:
    """Return the set, and the profile that its owner had chosen."""
    try:
        # Bytes, so that json sorts out the encodings in which editors save a file.
        file = json.loads(path.read_bytes())
        report = file.get("data", file)
        commands, profile = report["commands"], report["entry"]["profile"]
        answers = {
            name: seen["data"] for name, seen in commands.items() if seen["data"]
        }
        times = report["reply_times_ms"]
        quirks = Quirks(
            standby=report["standby"] or "answers",
            echo=bool(report["counters"].get("echo")),
            refused={name for name, seen in commands.items() if seen["refused"]},
            ignores_unsupported=True,
        )
        if times:
            quirks.reply_time = max(median(times) / 1000 - _BARE_EXCHANGE, 0)
        set_id, on = report["entry"]["set_id"] or 1, report["power"] != "off"
    except (ValueError, KeyError, TypeError, AttributeError) as err:
        raise ValueError(f"{path} is no diagnostics file of LG TV RS-232") from err
    return SimulatedSet(_model(answers), set_id, on=on, quirks=quirks), profile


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
