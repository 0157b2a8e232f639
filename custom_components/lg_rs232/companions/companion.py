"""What a TV's receiver and its boxes share: following a player, and calling it.

Calls go through Home Assistant's actions, in the caller's context, so permissions count
and errors come through. They go one at a time, in their order.
"""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterable
from contextlib import asynccontextmanager
from typing import Any, ClassVar, NamedTuple

from homeassistant.components.media_player import MediaPlayerEntityFeature as Feature
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_SUPPORTED_FEATURES,
    STATE_OFF,
    STATE_STANDBY,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, State, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event

from ..const import DOMAIN
from ..errors import failure, invalid

# A call waits this long for the player to come on, and for the calls before it.
COMES_ON_WITHIN = 15.0
# This also ends a call that has come back to us unseen, and so waits for itself.
ANSWERS_WITHIN = 10.0

NOT_ON = (STATE_OFF, STATE_STANDBY, STATE_UNAVAILABLE, STATE_UNKNOWN)


class Errors(NamedTuple):
    """The messages for one kind of companion."""

    loop: str
    off: str
    late: str
    failed: str


@callback
def async_leads_to_us(hass: HomeAssistant, entity_id: str) -> bool:
    """Tell whether a player is one of ours, or a group or wrapper that holds one."""
    registry = er.async_get(hass)
    seen: set[str] = set()
    unseen = {entity_id}
    while unseen:
        seen.add(player := unseen.pop())
        if (entity := registry.async_get(player)) and entity.platform == DOMAIN:
            return True
        unseen |= set(_members_of(hass, player)) - seen
    return False


def _members_of(hass: HomeAssistant, entity_id: str) -> Iterable[str]:
    if state := hass.states.get(entity_id):
        members = state.attributes.get(ATTR_ENTITY_ID, ())
        if isinstance(members, list | tuple):
            yield from (x for x in members if isinstance(x, str))
    # A universal player names its children nowhere else.
    players = hass.data.get(Platform.MEDIA_PLAYER)
    yield from getattr(players and players.get_entity(entity_id), "_children", ())


class Companion:
    """Another integration's media player, or none while `entity_id` is blank."""

    errors: ClassVar[Errors]

    def __init__(self, hass: HomeAssistant, on_change: Callable[[], None]) -> None:
        """Take what is told of each change in that player."""
        self.entity_id = ""
        # All that it has ever had, as some players drop their features in standby.
        self.features = Feature(0)
        self._hass = hass
        self._on_change = on_change
        self._unsubscribe: CALLBACK_TYPE | None = None
        self._lock = asyncio.Lock()
        self._has_changed = asyncio.Event()

    @property
    def is_on(self) -> bool:
        """Tell whether it is there, and awake."""
        return self._state is not None

    @property
    def is_available(self) -> bool:
        """Tell whether it is there, though it may be asleep."""
        state = self._hass.states.get(self.entity_id)
        return state is not None and state.state != STATE_UNAVAILABLE

    @callback
    def async_follow(self, entity_id: str) -> None:
        """Follow this player from now on. A blank ends that."""
        if self._unsubscribe:
            self._unsubscribe()
            self._unsubscribe = None
        self.entity_id = entity_id
        if entity_id:
            self._unsubscribe = async_track_state_change_event(
                self._hass, entity_id, self._changed
            )
            self._changed()

    @property
    def _state(self) -> State | None:
        state = self._hass.states.get(self.entity_id) if self.entity_id else None
        return state if state and state.state not in NOT_ON else None

    def _attribute(self, name: str) -> Any:
        return (state := self._state) and state.attributes.get(name)

    @callback
    def _changed(self, _: object = None) -> None:
        state = self._hass.states.get(self.entity_id)
        entity = er.async_get(self._hass).async_get(self.entity_id)
        for features in (
            state and state.attributes.get(ATTR_SUPPORTED_FEATURES),
            entity and entity.supported_features,
        ):
            if isinstance(features, int) and features > 0:
                self.features |= features
        self._has_changed.set()
        self._on_change()

    @asynccontextmanager
    async def _turn(
        self, *, waits: bool = False, wakes: bool = False
    ) -> AsyncIterator[None]:
        """Let calls go in their order.

        One that `waits` does so until the player is on. One that `wakes` need not.
        """
        # A group may have changed since it was chosen, and would hide the error.
        if async_leads_to_us(self._hass, self.entity_id):
            raise invalid(self.errors.loop)
        try:
            async with asyncio.timeout(COMES_ON_WITHIN) as limit, self._lock:
                while waits and not self.is_on:
                    self._has_changed.clear()
                    await self._has_changed.wait()
                # An action skips a player that is unavailable, and looks like success.
                if not (self.is_available if wakes else self.is_on):
                    raise invalid(self.errors.off)
                limit.reschedule(self._hass.loop.time() + ANSWERS_WITHIN)
                yield
        except HomeAssistantError:
            raise
        except Exception as err:
            is_late = waits and not self.is_on
            raise failure(self.errors.late if is_late else self.errors.failed) from err

    async def _async_call(
        self, action: str, context: Context | None, **data: Any
    ) -> None:
        await self._hass.services.async_call(
            Platform.MEDIA_PLAYER,
            action,
            {ATTR_ENTITY_ID: self.entity_id, **data},
            blocking=True,
            context=context,
        )
