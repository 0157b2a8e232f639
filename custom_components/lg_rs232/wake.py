"""Tell automations that a TV is asked to turn on, once for each request."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send

from .const import SIGNAL_TURN_ON, SIGNAL_TURN_ON_WHILE_OFF

# To turn a room on turns on the player and the remote. Their calls come this close,
# or this close if they are known to have one cause.
TOGETHER = 0.05
TOGETHER_IN_ONE_CONTEXT = 2.0
# A TV whose power is not known yet counts as off if it has not answered by now.
ANSWER_TIME = 3.0


@dataclass(frozen=True, slots=True)
class _Request:
    entity_id: str
    context: Context | None
    time: float


class WakeAnnouncer:
    """The source of one TV's turn-on trigger."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with no request."""
        self._hass = hass
        self._last: _Request | None = None

    @contextmanager
    def announcing(
        self,
        device_id: str,
        entity_id: str,
        context: Context | None,
        *,
        is_on: bool | None,
    ) -> Iterator[None]:
        """Announce a request, around the call that carries it out."""
        timer = None
        is_new = self.async_announce(device_id, entity_id, context, is_on=is_on)
        if is_new and is_on is None:
            timer = self._hass.loop.call_later(
                ANSWER_TIME, self._announce_off, device_id, context
            )
        try:
            yield
        finally:
            if timer:
                timer.cancel()

    @callback
    def async_announce(
        self,
        device_id: str,
        entity_id: str,
        context: Context | None,
        *,
        is_on: bool | None,
    ) -> bool:
        """Fire the trigger, unless this is the last request's twin. Tell if it did."""
        request = _Request(entity_id, context, self._hass.loop.time())
        last = self._last
        if last and _is_twin(request, last):
            return False
        self._last = request
        async_dispatcher_send(self._hass, SIGNAL_TURN_ON, device_id, context)
        # A request of a moment ago is starting the TV, though no state shows it yet.
        is_starting = last is not None and request.time - last.time <= TOGETHER
        if is_on is False and not is_starting:
            self._announce_off(device_id, context)
        return True

    @callback
    def _announce_off(self, device_id: str, context: Context | None) -> None:
        async_dispatcher_send(self._hass, SIGNAL_TURN_ON_WHILE_OFF, device_id, context)


def _is_twin(request: _Request, last: _Request) -> bool:
    if request.entity_id == last.entity_id:
        return False
    same_cause = request.context is not None and request.context == last.context
    limit = TOGETHER_IN_ONE_CONTEXT if same_cause else TOGETHER
    return request.time - last.time <= limit
