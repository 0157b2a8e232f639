"""Connect a TV's requests for power with the automations that wait for them.

`lgtv` says when a request means "on", and when it finds the TV off.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import partial

from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .lgtv import Caller

type Run = Callable[[str, Context | None], object]


@dataclass(frozen=True, eq=False)
class _Listener:
    device_ids: Collection[str]
    entity_ids: Collection[str]
    run: Run
    only_when_off: bool


_LISTENERS: HassKey[list[_Listener]] = HassKey(f"{DOMAIN}_turn_on")


@callback
def async_on_turn_on(
    hass: HomeAssistant,
    device_ids: Collection[str],
    entity_ids: Collection[str],
    run: Run,
    *,
    only_when_off: bool,
) -> CALLBACK_TYPE:
    """Call `run` with the device of each of these TVs that is asked to turn on."""
    listeners = hass.data.setdefault(_LISTENERS, [])
    listeners.append(listener := _Listener(device_ids, entity_ids, run, only_when_off))
    return partial(listeners.remove, listener)


@callback
def async_caller(
    hass: HomeAssistant, device_id: str, entity_id: str, context: Context | None
) -> Caller:
    """Return an entity as one who asks for power, and who tells the automations."""

    def listening(*, only_when_off: bool) -> list[_Listener]:
        # Looked up only now, as automations may load before the TV does.
        entities = er.async_entries_for_device(er.async_get(hass), device_id)
        return [
            listener
            for listener in hass.data.get(_LISTENERS, ())
            if listener.only_when_off == only_when_off
            and (
                device_id in listener.device_ids
                or any(x.entity_id in listener.entity_ids for x in entities)
            )
        ]

    def tell(*, only_when_off: bool) -> None:
        for listener in listening(only_when_off=only_when_off):
            listener.run(device_id, context)

    # To be sure that a TV is off takes a question, which is spared if nobody listens.
    must_know = bool(listening(only_when_off=True))
    return Caller(
        who=entity_id,
        cause=context,
        on_turn_on=partial(tell, only_when_off=False),
        on_found_off=partial(tell, only_when_off=True) if must_know else None,
    )
