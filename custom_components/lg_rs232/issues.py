"""Raise a repair for a port that stays lost, and for a profile that does not fit.

The displays of a chain mostly have the same trouble. Those that do share one repair,
which goes by the entry with the lowest Set ID.
"""

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_MODEL
from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_call_later
from homeassistant.util.hass_dict import HassKey

from .const import (
    CONF_FROM_SHORT_LIST,
    CONF_PROFILE,
    CONF_SET_ID,
    CONF_UNVERIFIED,
    DOMAIN,
)
from .coordinator import LgCoordinator
from .entry.options import model_of
from .lgtv import LATER_PROFILES, LgError, Model, recognise, survey
from .ports.addresses import redact

PORT_LOST = "port_lost"
WRONG_PROFILE = "wrong_profile"
# Longer than a bridge takes to restart, or an adapter to be moved.
PORT_GRACE = 300

_DOUBTS = (CONF_UNVERIFIED, CONF_FROM_SHORT_LIST)


@dataclass(frozen=True)
class _Trouble:
    entry: ConfigEntry
    details: dict[str, str]
    # Equal for all TVs that one remedy helps.
    cause: object


# By problem and entry ID.
_TROUBLES: HassKey[dict[tuple[str, str], _Trouble]] = HassKey(f"{DOMAIN}_troubles")


@callback
def async_in_trouble(hass: HomeAssistant, entry: ConfigEntry, problem: str) -> bool:
    """Tell whether a TV is part of some repair."""
    return (problem, entry.entry_id) in hass.data.get(_TROUBLES, {})


@callback
def async_settle_profile(hass: HomeAssistant, entry: ConfigEntry, profile: str) -> None:
    """Store a profile as one that needs no more checking."""
    data = {key: value for key, value in entry.data.items() if key not in _DOUBTS}
    hass.config_entries.async_update_entry(entry, data=data | {CONF_PROFILE: profile})
    async_clear(hass, entry, WRONG_PROFILE)


@callback
def async_watch_port(coordinator: LgCoordinator) -> None:
    """Raise a repair once the port has been lost for a while, until it returns."""
    hass = coordinator.hass
    entry = coordinator.config_entry
    cancel_timer: CALLBACK_TYPE | None = None

    @callback
    def report(_: datetime) -> None:
        _async_raise(coordinator, PORT_LOST, port=redact(entry.data[CONF_DEVICE]))

    @callback
    def stop_timer() -> None:
        nonlocal cancel_timer
        if cancel_timer:
            cancel_timer()
            cancel_timer = None

    @callback
    def check() -> None:
        nonlocal cancel_timer
        if not coordinator.port.bus.lost:
            stop_timer()
            if coordinator.port.is_open:
                async_clear(hass, entry, PORT_LOST)
        elif not cancel_timer:
            job = HassJob(report, cancel_on_shutdown=True)
            cancel_timer = async_call_later(hass, PORT_GRACE, job)

    check()
    entry.async_on_unload(coordinator.async_add_listener(check))
    entry.async_on_unload(stop_timer)
    entry.async_on_unload(lambda: _async_clear_unless_ignored(hass, entry, PORT_LOST))


@callback
def async_watch_profile(coordinator: LgCoordinator) -> None:
    """Check a profile that is in doubt against the TV's answers, once it has any.

    It is in doubt again whenever another display has taken the TV's place.
    """
    hass, entry = coordinator.hass, coordinator.config_entry
    wanted, replaced = True, 0

    def in_doubt() -> bool:
        return any(doubt in entry.data for doubt in _DOUBTS)

    if not in_doubt():
        async_clear(hass, entry, WRONG_PROFILE)

    @callback
    def check() -> None:
        nonlocal wanted, replaced
        if replaced != coordinator.data.replaced:
            wanted, replaced = True, coordinator.data.replaced
            data = entry.data | {CONF_UNVERIFIED: True}
            hass.config_entries.async_update_entry(entry, data=data)
        if not coordinator.data.ready:
            wanted = True
        elif wanted and coordinator.data.answered and in_doubt():
            wanted = False
            work = _async_verify(coordinator)
            entry.async_create_background_task(hass, work, f"{entry.title} profile")

    check()
    entry.async_on_unload(coordinator.async_add_listener(check))
    entry.async_on_unload(
        lambda: _async_clear_unless_ignored(hass, entry, WRONG_PROFILE)
    )


async def _async_verify(coordinator: LgCoordinator) -> None:
    """Settle the profile, or raise a repair, by what the TV answers."""
    hass, entry, tv = coordinator.hass, coordinator.config_entry, coordinator.tv
    await tv.idle()
    profile, guessed = entry.data[CONF_PROFILE], CONF_UNVERIFIED in entry.data
    # For a TV of 2009 or later, no answer can point to one of the later profiles.
    is_recent = tv.profile.tuner and "color_temperature" in coordinator.data.answered
    if is_recent and not guessed:
        async_settle_profile(hass, entry, profile)
        return
    answers = {}
    with suppress(LgError):
        answers = await survey(coordinator.port.bus, tv.set_id, hurry=False)
    # The number that the owner has typed is that of the display that was there first.
    is_other = coordinator.data.replaced
    model = Model() if is_other else model_of(entry)
    recognition = recognise(answers, hass.config.country, model)
    best = recognition.fitting[0]
    if recognition.beats(profile) and (guessed or best in LATER_PROFILES):
        if is_other:
            data = {key: x for key, x in entry.data.items() if key != CONF_MODEL}
            hass.config_entries.async_update_entry(entry, data=data)
        _async_raise(coordinator, WRONG_PROFILE, profile=best)
    elif recognition.evidence:
        async_settle_profile(hass, entry, profile)


@callback
def _async_raise(coordinator: LgCoordinator, problem: str, **details: str) -> None:
    hass, entry = coordinator.hass, coordinator.config_entry
    profile = entry.data[CONF_PROFILE] if problem == WRONG_PROFILE else None
    trouble = _Trouble(entry, details, (coordinator.port, profile, *details.values()))
    hass.data.setdefault(_TROUBLES, {})[problem, entry.entry_id] = trouble
    _async_show(hass, problem)


@callback
def _async_show(hass: HomeAssistant, problem: str) -> None:
    """Have one repair for each cause."""
    groups: defaultdict[object, list[_Trouble]] = defaultdict(list)
    for (kind, _), trouble in hass.data[_TROUBLES].items():
        if kind == problem:
            groups[trouble.cause].append(trouble)
    for group in groups.values():
        first, *others = sorted(group, key=lambda x: x.entry.data[CONF_SET_ID])
        for other in others:
            ir.async_delete_issue(hass, DOMAIN, f"{problem}_{other.entry.entry_id}")
        name = first.entry.title + (f" (+{len(others)})" if others else "")
        ir.async_create_issue(
            hass,
            DOMAIN,
            f"{problem}_{first.entry.entry_id}",
            data={
                "entry_id": first.entry.entry_id,
                "others": " ".join(other.entry.entry_id for other in others),
                **first.details,
            },
            is_fixable=True,
            severity=ir.IssueSeverity.WARNING,
            translation_key=problem,
            translation_placeholders={"name": name, **first.details},
        )


@callback
def _async_leave(hass: HomeAssistant, entry: ConfigEntry, problem: str) -> None:
    """Take a TV out of its repair, which goes on for the others."""
    if hass.data.get(_TROUBLES, {}).pop((problem, entry.entry_id), None):
        _async_show(hass, problem)


@callback
def async_clear(hass: HomeAssistant, entry: ConfigEntry, *problems: str) -> None:
    """Delete an entry's repairs, ignored or not."""
    for problem in problems:
        ir.async_delete_issue(hass, DOMAIN, f"{problem}_{entry.entry_id}")
        _async_leave(hass, entry, problem)


@callback
def _async_clear_unless_ignored(
    hass: HomeAssistant, entry: ConfigEntry, problem: str
) -> None:
    """To delete a repair would forget that it was ignored, and bring it back."""
    issue = ir.async_get(hass).async_get_issue(DOMAIN, f"{problem}_{entry.entry_id}")
    if issue and issue.dismissed_version is None:
        async_clear(hass, entry, problem)
    _async_leave(hass, entry, problem)
