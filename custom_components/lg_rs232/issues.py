"""Raise a repair for a port that stays lost, and for a profile that does not fit."""

from contextlib import suppress
from datetime import datetime
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import CALLBACK_TYPE, HassJob, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_call_later

from .const import CONF_PROFILE, CONF_SET_ID, CONF_UNVERIFIED, DOMAIN
from .coordinator import LgCoordinator
from .lgtv import LgError, recognise, survey
from .ports.addresses import redact

PORT_LOST = "port_lost"
WRONG_PROFILE = "wrong_profile"
# Longer than a bridge takes to restart, or an adapter to be moved.
PORT_GRACE = 300


def verified_data(entry: ConfigEntry) -> dict[str, Any]:
    """Return an entry's data, with its profile no longer marked as a guess."""
    return {key: value for key, value in entry.data.items() if key != CONF_UNVERIFIED}


@callback
def async_watch_port(coordinator: LgCoordinator) -> None:
    """Raise a repair once the port has been lost for a while, until it returns."""
    entry = coordinator.config_entry
    cancel_timer: CALLBACK_TYPE | None = None

    @callback
    def report(_: datetime) -> None:
        _async_raise(coordinator, PORT_LOST, port=redact(entry.data[CONF_DEVICE]))

    @callback
    def clear() -> None:
        nonlocal cancel_timer
        if cancel_timer:
            cancel_timer()
            cancel_timer = None
            _async_clear(coordinator, PORT_LOST)

    @callback
    def check() -> None:
        nonlocal cancel_timer
        if coordinator.data.available:
            clear()
        elif not cancel_timer:
            job = HassJob(report, cancel_on_shutdown=True)
            cancel_timer = async_call_later(coordinator.hass, PORT_GRACE, job)

    check()
    entry.async_on_unload(coordinator.async_add_listener(check))
    entry.async_on_unload(clear)


@callback
def async_watch_profile(coordinator: LgCoordinator) -> None:
    """Check a guessed profile against the set's answers, once it gives some."""
    hass, entry, tv = coordinator.hass, coordinator.config_entry, coordinator.tv
    if not entry.data.get(CONF_UNVERIFIED):
        return
    wanted = True

    async def verify() -> None:
        await tv.idle()
        answers = {}
        with suppress(LgError):
            answers = await survey(coordinator.port.bus, entry.data[CONF_SET_ID])
        recognition = recognise(answers, hass.config.country)
        if entry.data[CONF_PROFILE] not in recognition.fitting:
            _async_raise(coordinator, WRONG_PROFILE, profile=recognition.fitting[0])
        elif recognition.evidence:
            hass.config_entries.async_update_entry(entry, data=verified_data(entry))

    @callback
    def check() -> None:
        nonlocal wanted
        if not coordinator.data.ready:
            wanted = CONF_UNVERIFIED in entry.data
        elif wanted and coordinator.data.answered:
            wanted = False
            entry.async_create_background_task(hass, verify(), f"{entry.title} profile")

    check()
    entry.async_on_unload(coordinator.async_add_listener(check))
    entry.async_on_unload(lambda: _async_clear(coordinator, WRONG_PROFILE))


@callback
def _async_raise(coordinator: LgCoordinator, problem: str, **details: str) -> None:
    entry = coordinator.config_entry
    ir.async_create_issue(
        coordinator.hass,
        DOMAIN,
        f"{problem}_{entry.entry_id}",
        data={"entry_id": entry.entry_id, **details},
        is_fixable=True,
        severity=ir.IssueSeverity.WARNING,
        translation_key=problem,
        translation_placeholders={"name": entry.title, **details},
    )


@callback
def _async_clear(coordinator: LgCoordinator, problem: str) -> None:
    issue_id = f"{problem}_{coordinator.config_entry.entry_id}"
    ir.async_delete_issue(coordinator.hass, DOMAIN, issue_id)
