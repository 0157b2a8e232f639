"""Tell automations what a TV did: that it is ready, or on another input.

Only a change that was seen counts. After a start, a reload or a lost port nothing is
known of the time before, so the first state fires nothing.
"""

from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant, callback

from ..lgtv import Snapshot, Tv
from .listeners import Occasion, async_listening, input_named


class Announcer:
    """The source of one TV's `ready` and `input_selected` triggers."""

    def __init__(self, hass: HomeAssistant, tv: Tv) -> None:
        """Start with nothing seen."""
        self._hass = hass
        self._tv = tv
        self._cycle = 0
        self._input: str | None = None
        # What is still to be told of this power cycle.
        self._is_ready_due = False
        self._is_input_due = False

    @callback
    def async_follow(self, state: Snapshot, device_id: str) -> None:
        """Take the TV's new state, which its entities already show."""
        has_been_off = state.cycle != self._cycle or (
            state.assumed and state.is_on is False
        )
        if (
            state.available
        ):  # A TV is found off a moment before its port counts as back.
            self._cycle = state.cycle
        if not state.available or state.is_on is None:
            self._input = None
            self._is_ready_due = self._is_input_due = False
        elif has_been_off:
            self._is_ready_due = self._is_input_due = True
        if not state.available or not state.ready:
            return
        if self._is_ready_due and not state.input_is_awaited:
            self._is_ready_due = False
            self._tell(Occasion.READY, device_id, state.input)
        if state.input is not None:
            is_news = self._is_input_due or self._input not in (None, state.input)
            self._input = state.input
            self._is_input_due = False
            if is_news:
                self._tell(Occasion.INPUT_SELECTED, device_id, state.input)

    def _tell(self, occasion: Occasion, device_id: str, key: str | None) -> None:
        source = key and self._tv.sources.get(key, key)
        variables = {ATTR_DEVICE_ID: device_id, "input": key, "source": source}
        for listener in async_listening(self._hass, occasion, device_id):
            if listener.input is None or input_named(self._tv, listener.input) == key:
                listener.run(variables, None)
