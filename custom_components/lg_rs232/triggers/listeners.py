"""The automations that wait for a TV, and how a request for power reaches them."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING, Any

from homeassistant.const import ATTR_DEVICE_ID, Platform
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..lgtv import Caller, InvalidError, Tv

if TYPE_CHECKING:
    from ..coordinator import LgCoordinator

type Run = Callable[[dict[str, Any], Context | None], object]


class Occasion(Enum):
    """What an automation can wait for."""

    ASKED_TO_TURN_ON = auto()
    FOUND_OFF = auto()
    READY = auto()
    INPUT_SELECTED = auto()


@dataclass(frozen=True, eq=False)
class Listener:
    """One trigger of one automation."""

    occasion: Occasion
    # It is for the TVs that any of these reach.
    targets: tuple[TargetSelection, ...]
    run: Run
    # The name of the one input that it is for.
    input: str | None = None


_NO_SUCH_INPUT = "no_such_input"
_LISTENERS: HassKey[list[Listener]] = HassKey(f"{DOMAIN}_listeners")


@callback
def async_listen(hass: HomeAssistant, listener: Listener) -> CALLBACK_TYPE:
    """Start to listen, until what this returns is called."""
    listeners = hass.data.setdefault(_LISTENERS, [])
    listeners.append(listener)
    async_check_inputs(hass)

    @callback
    def stop() -> None:
        listeners.remove(listener)
        async_check_inputs(hass)

    return stop


@callback
def async_listening(
    hass: HomeAssistant, occasion: Occasion, device_id: str
) -> list[Listener]:
    """Return those who wait for one TV. Automations may load before the TV does."""
    listeners = hass.data.get(_LISTENERS, ())
    return [
        x for x in listeners if x.occasion is occasion and _is_for(hass, x, device_id)
    ]


def input_named(tv: Tv, name: str) -> str | None:
    """Return the ID of a TV's input, if it has one of this name."""
    with suppress(InvalidError):
        return tv.find_source(name)
    return None


@callback
def async_check_inputs(hass: HomeAssistant) -> None:
    """Have a repair for each input that a trigger waits for, and none of its TVs has.

    To refuse such a trigger would stop the whole automation, its other triggers too.
    """
    entries = hass.config_entries.async_entries(DOMAIN)
    tvs = [x.runtime_data for x in entries if hasattr(x, "runtime_data")]
    wanted = {}
    for listener in hass.data.get(_LISTENERS, ()):
        if (name := listener.input) is None:
            continue
        own = (x.tv for x in tvs if _is_for(hass, listener, x.device_id))
        if (tv := next(own, None)) and not any(
            input_named(x, name) for x in chain([tv], own)
        ):
            inputs = ", ".join(tv.sources.values())
            wanted[f"{_NO_SUCH_INPUT}_{name}"] = {"input": name, "inputs": inputs}
    for domain, issue_id in list(ir.async_get(hass).issues):
        is_ours = domain == DOMAIN and issue_id.startswith(_NO_SUCH_INPUT)
        if is_ours and issue_id not in wanted:
            ir.async_delete_issue(hass, DOMAIN, issue_id)
    for issue_id, details in wanted.items():
        ir.async_create_issue(
            hass,
            DOMAIN,
            issue_id,
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING,
            translation_key=_NO_SUCH_INPUT,
            translation_placeholders=details,
        )


def _is_for(hass: HomeAssistant, listener: Listener, device_id: str) -> bool:
    def reaches(target: TargetSelection, domain: str | None = None) -> bool:
        found = async_extract_referenced_entity_ids(hass, target)
        reached = found.referenced | found.indirectly_referenced
        entities = er.async_entries_for_device(er.async_get(hass), device_id)
        return device_id in target.device_ids or any(
            x.entity_id in reached and domain in (None, x.domain) for x in entities
        )

    # A TV is left out with its player. Older releases know no `exclude`.
    excluded = filter(None, (getattr(x, "exclude", None) for x in listener.targets))
    is_excluded = any(reaches(x, Platform.MEDIA_PLAYER) for x in excluded)
    return not is_excluded and any(map(reaches, listener.targets))


@callback
def async_caller(
    coordinator: LgCoordinator, who: str | None, context: Context | None
) -> Caller:
    """Return one who asks a TV for power, and who tells the automations."""
    hass, device_id = coordinator.hass, coordinator.device_id

    def tell(occasion: Occasion) -> None:
        for listener in async_listening(hass, occasion, device_id):
            listener.run({ATTR_DEVICE_ID: device_id}, context)

    # To be sure that a TV is off takes a question, which is spared if nobody listens.
    must_know = bool(async_listening(hass, Occasion.FOUND_OFF, device_id))
    return Caller(
        who=who,
        on_turn_on=partial(tell, Occasion.ASKED_TO_TURN_ON),
        on_found_off=partial(tell, Occasion.FOUND_OFF) if must_know else None,
    )
