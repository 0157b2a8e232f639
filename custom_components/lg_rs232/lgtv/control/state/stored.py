"""A TV as plain data: what is kept across a restart, and what a bug report holds."""

from collections.abc import Collection, Mapping
from dataclasses import asdict
from typing import Any

from ...catalog.privacy import is_public_slot
from ...catalog.settings import MUTE, SIGNAL
from ...line.endpoint import Endpoint
from ...line.traffic import REDACTED
from ..power.phases import Phase
from .quirks import LearnedQuirks
from .records import Origin, Record
from .state import State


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
        "was_on": state.was_on,
        "assumed": _assumptions(state),
        "lessons": asdict(state.quirks),
        "pace": endpoint.remember(),
    }


def _assumptions(state: State) -> dict[str, Any]:
    """Return what no query is going to bring back after a restart."""
    assumed: dict[str, Any] = {}
    if state[MUTE].is_untold:
        assumed["mute"] = state.followed.muted
    if state.assumed and state.phase.is_on is not None:
        assumed["power"] = state.phase.is_on
    if state.is_optimistic:
        assumed["values"] = {
            setting.slot: state[setting].data
            for setting in state.all
            if not state[setting].answered and state.shown(setting) is not None
        }
    return assumed


def recall(
    state: State, endpoint: Endpoint, stored: Mapping[str, Any], shown: Collection[str]
) -> None:
    """Undo `remember`. A setting that was shown has been answered too."""
    # Older files name the signal by its command alone.
    answered = [SIGNAL.slot if x == SIGNAL.command else x for x in stored["answered"]]
    answered += [setting.slot for setting in state.all if setting.key in shown]
    values = stored["values"]
    state.was_on = stored.get("was_on", False)
    origin = Origin.EARLIER_RUN if state.was_on else Origin.EARLIER_CYCLE
    records = {
        slot: Record(values.get(slot), origin, answered=slot in answered)
        for slot in (*answered, *values)
    }

    assumed = stored.get("assumed", {})
    if state.is_optimistic:
        if "power" in assumed:
            state.enter(Phase.ON if assumed["power"] else Phase.OFF)
        for slot, data in assumed.get("values", {}).items():
            records[slot] = Record(data, Origin.ASSUMED, ignored=True)
    if "mute" in assumed:
        state.followed.muted = assumed["mute"]
        records.setdefault(MUTE.slot, Record()).ignored = True

    endpoint.recall(stored.get("pace", {}))
    state.recall(records, LearnedQuirks(**stored.get("lessons", {})))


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
        **endpoint.report(),
    }
