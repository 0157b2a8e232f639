"""A TV as plain data: what is kept across a restart, and what a bug report holds."""

from collections.abc import Collection, Mapping
from dataclasses import asdict
from typing import Any

from ...catalog.privacy import is_public_slot
from ...catalog.settings import SIGNAL
from ...line.endpoint import Endpoint
from ...line.traffic import REDACTED
from .records import LearnedQuirks, Origin, Record
from .state import State


def remember(state: State, endpoint: Endpoint) -> dict[str, Any]:
    """Return reply data by slot, which stays true under another profile."""
    fleeting = {setting.slot for setting in state.all if setting.fleeting}
    # The last input is kept, as it is shown in standby.
    fleeting -= {setting.slot for setting in state.inputs}
    records = state.records.items()
    return {
        "answered": [slot for slot, record in records if record.answered],
        "values": {
            slot: record.data
            for slot, record in records
            if record.data and slot not in fleeting
        },
        "was_on": state.was_on,
        "assumed": state.assumptions(),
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
    was_on = stored.get("was_on", False)
    origin = Origin.EARLIER_RUN if was_on else Origin.EARLIER_CYCLE
    records = {
        slot: Record(values.get(slot), origin, answered=slot in answered)
        for slot in (*answered, *values)
    }
    endpoint.recall(stored.get("pace", {}))
    quirks = LearnedQuirks(**stored.get("lessons", {}))
    state.recall(records, quirks, stored.get("assumed", {}), was_on=was_on)


def report(state: State, endpoint: Endpoint) -> dict[str, Any]:
    """Return the TV's answers, and the recent traffic on its line."""
    return {
        "power": state.phase,
        "standby": state.quirks.standby,
        "commands": {
            slot: {
                "data": record.data
                and (record.data if is_public_slot(slot) else REDACTED),
                "origin": record.origin,
                "answered": record.answered,
                "refused": record.refused,
                "misses": record.misses,
            }
            for slot, record in state.records.items()
        },
        "lessons": asdict(state.quirks),
        **state.journal.report(),
        **endpoint.report(),
    }
