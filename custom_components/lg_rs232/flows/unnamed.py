"""Raise a repair for each code that a TV keeps giving, and that has no name."""

from datetime import datetime
from functools import partial

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_call_later

from ..const import DOMAIN
from ..coordinator import LgCoordinator
from ..lgtv import Unnamed

UNNAMED_CODE = "unnamed_code"
# A TV may pass through a code while it switches. Each setting is read again by then.
PATIENCE = 20


@callback
def async_watch_codes(coordinator: LgCoordinator) -> None:
    """Keep a repair until its code is named or the entry is unloaded."""
    hass, entry = coordinator.hass, coordinator.config_entry
    timers: dict[Unnamed, CALLBACK_TYPE] = {}

    @callback
    def report(found: Unnamed, _: datetime) -> None:
        ir.async_create_issue(
            hass,
            DOMAIN,
            f"{UNNAMED_CODE}_{entry.entry_id}_{found.key}_{found.code}",
            data={"entry_id": entry.entry_id, **found._asdict()},
            is_fixable=True,
            severity=ir.IssueSeverity.WARNING,
            translation_key=UNNAMED_CODE,
            translation_placeholders={"name": entry.title, "code": found.code},
        )

    @callback
    def follow(unnamed: frozenset[Unnamed]) -> None:
        for gone in timers.keys() - unnamed:
            timers.pop(gone)()
        for new in unnamed - timers.keys():
            job = HassJob(partial(report, new), cancel_on_shutdown=True)
            timers[new] = async_call_later(hass, PATIENCE, job)

    follow(coordinator.data.unnamed)
    entry.async_on_unload(
        coordinator.async_add_listener(lambda: follow(coordinator.data.unnamed))
    )
    entry.async_on_unload(lambda: follow(frozenset()))
    entry.async_on_unload(lambda: async_clear_codes(hass, entry, ignored_too=False))


@callback
def async_clear_codes(
    hass: HomeAssistant, entry: ConfigEntry, *, ignored_too: bool
) -> None:
    """Delete an entry's repairs. To delete an ignored one would bring it back."""
    for (domain, issue_id), issue in list(ir.async_get(hass).issues.items()):
        is_its_own = issue_id.startswith(f"{UNNAMED_CODE}_{entry.entry_id}_")
        may_go = ignored_too or issue.dismissed_version is None
        if domain == DOMAIN and is_its_own and may_go:
            ir.async_delete_issue(hass, DOMAIN, issue_id)
