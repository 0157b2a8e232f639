"""Watch the health of several displays, for the trigger `trouble`.

It goes by the states of their sensors, as the wall card does. A sensor shows a trouble,
shows that all is well, or says nothing, as in standby. So a trouble ends only when its
sensor shows that all is well.

Many displays are silent in standby. Silence is therefore a trouble only where it cannot
be standby: the display is known to answer there, or other displays of the wall answer.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from datetime import timedelta
from functools import partial

from homeassistant.const import (
    ATTR_UNIT_OF_MEASUREMENT,
    EVENT_STATE_CHANGED,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
    UnitOfTemperature,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from homeassistant.util.unit_conversion import TemperatureConverter

from ..const import DOMAIN, PROBLEM_KEY, RESPONDING_KEY
from ..entry.registry import key_of
from .listeners import Run

_SIGNAL, _TEMPERATURE, _PORT, _SILENT = "signal", "temperature", "port", "silent"
# The states that mean trouble, and that all is well.
_MEANINGS = {
    RESPONDING_KEY: {STATE_OFF: True, STATE_ON: False},
    PROBLEM_KEY: {STATE_ON: True, STATE_OFF: False},
    _SIGNAL: {"absent": True, "present": False},
}
_SENSORS = (*_MEANINGS, _TEMPERATURE)
# These have been waited for already, or do not pass by themselves.
_URGENT = (RESPONDING_KEY, PROBLEM_KEY)

# A sensor's entity ID, and a reason.
type _Trouble = tuple[str, str]


@dataclass
class TroubleWatch:
    """One trigger of one automation."""

    hass: HomeAssistant
    run: Run
    # The displays whose sensors all count, and further single sensors.
    targets: Collection[TargetSelection]
    sensors: Collection[str]
    patience: timedelta
    # In degrees Celsius. 0 is no limit.
    hottest: float
    # What ends the wait of each present trouble, and those that have been told.
    _present: dict[_Trouble, CALLBACK_TYPE] = field(default_factory=dict)
    _told: set[_Trouble] = field(default_factory=set)

    @callback
    def async_start(self) -> CALLBACK_TYPE:
        """Tell what is wrong now and later, until what this returns is called."""
        unsubscribe = self.hass.bus.async_listen(
            EVENT_STATE_CHANGED, self._review, self._matters
        )
        self._review()

        @callback
        def stop() -> None:
            unsubscribe()
            for cancel in self._present.values():
                cancel()

        return stop

    @callback
    def _matters(self, change: EventStateChangedData) -> bool:
        entity = er.async_get(self.hass).async_get(change["entity_id"])
        if entity is None or entity.platform != DOMAIN:
            return False
        return entity.domain == Platform.MEDIA_PLAYER or key_of(entity) in _SENSORS

    @callback
    def _review(self, _: object = None) -> None:
        verdicts = dict(self._verdicts())
        for trouble in [x for x in self._present if not verdicts.get(x)]:
            self._present.pop(trouble)()
        for trouble in [x for x in self._told if verdicts.get(x) is False]:
            self._tell(trouble, has_ended=True)
        for trouble in [x for x in verdicts if verdicts[x] and x not in self._present]:
            wait = 0 if trouble[1] in _URGENT else self.patience
            tell = callback(partial(self._tell, trouble, has_ended=False))
            self._present[trouble] = async_call_later(self.hass, wait, tell)

    @callback
    def _tell(self, trouble: _Trouble, _: object = None, *, has_ended: bool) -> None:
        (self._told.discard if has_ended else self._told.add)(trouble)
        entity_id, reason = trouble
        state = self.hass.states.get(entity_id)
        told = {"entity_id": entity_id, "reason": reason, "ended": has_ended}
        self.run(told | {"to_state": state}, None)

    def _verdicts(self) -> Iterator[tuple[_Trouble, bool | None]]:
        """Yield whether each trouble is there, or None where that is not known."""
        watched = self._watched()
        answering = [
            x
            for x, state in watched
            if key_of(x) == RESPONDING_KEY and state.state == STATE_ON
        ]
        for entity, state in watched:
            if (key := key_of(entity)) == _TEMPERATURE:
                yield (entity.entity_id, key), self._is_too_hot(state)
                continue
            verdict = _MEANINGS[key].get(state.state)
            yield (entity.entity_id, key), verdict
            if key == RESPONDING_KEY:
                yield (entity.entity_id, _PORT), state.state == STATE_UNAVAILABLE
                is_open = state.state == STATE_UNKNOWN and self._shows_off(entity)
                is_silent = True if is_open and answering else None
                yield (
                    (entity.entity_id, _SILENT),
                    False if verdict is False else is_silent,
                )

    def _watched(self) -> list[tuple[er.RegistryEntry, State]]:
        registry, entity_ids = er.async_get(self.hass), set(self.sensors)
        for target in self.targets:
            found = async_extract_referenced_entity_ids(self.hass, target)
            reached = map(
                registry.async_get, found.referenced | found.indirectly_referenced
            )
            for player in filter(None, reached):
                if player.domain == Platform.MEDIA_PLAYER and player.platform == DOMAIN:
                    others = er.async_entries_for_device(
                        registry, player.device_id or ""
                    )
                    entity_ids |= {x.entity_id for x in others}
        return [
            (entity, state)
            for entity in map(registry.async_get, sorted(entity_ids))
            if entity and entity.platform == DOMAIN and key_of(entity) in _SENSORS
            if (state := self.hass.states.get(entity.entity_id))
        ]

    def _shows_off(self, sensor: er.RegistryEntry) -> bool:
        """Tell whether a display is neither warming up nor yet to be asked."""
        player = er.async_get(self.hass).async_get_entity_id(
            Platform.MEDIA_PLAYER, DOMAIN, sensor.config_entry_id or ""
        )
        return self.hass.states.is_state(player or "", STATE_OFF)

    def _is_too_hot(self, state: State) -> bool | None:
        if not self.hottest or state.state in (STATE_UNKNOWN, STATE_UNAVAILABLE):
            return None
        unit = state.attributes[ATTR_UNIT_OF_MEASUREMENT]
        celsius = TemperatureConverter.convert(
            float(state.state), unit, UnitOfTemperature.CELSIUS
        )
        return round(celsius) > self.hottest
