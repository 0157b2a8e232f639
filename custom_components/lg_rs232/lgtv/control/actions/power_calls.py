"""Hand the queue's requests for power to the machine, and their results back.

An action, a toggle, a key, a written-out command and a broadcast can all ask for
power. Each becomes a `Want` as soon as it is called, so that the last one wins.
"""

from collections.abc import Callable
from dataclasses import replace

from ...catalog.keys import power_asked_by, toggles_power
from ...errors import LgError
from ...line.endpoint import Endpoint
from ...line.frames import echo_of
from ...tasks import shielded
from ..power.runner import Power
from ..power.terms import Notice
from ..power.wants import Want
from ..terms import Done, Phase
from .commands import Caller, Continue, PressKeys, SendRaw, SwitchPower
from .entries import Entry


class PowerCalls:
    """The entries of one TV that ask for power."""

    def __init__(
        self,
        endpoint: Endpoint,
        power: Power,
        on_end: Callable[[Entry, Done | Continue | LgError], None],
    ) -> None:
        """Take what ends an entry, or goes on with its list of keys."""
        # The last call to wake the TV. Keys from before it were pressed in standby.
        self.woken_by = 0.0
        self._endpoint = endpoint
        self._power = power
        self._on_end = on_end
        self._entries: dict[Want, Entry] = {}
        # The last toggle, and the last power-on whose caller was told.
        self._toggle: Entry | None = None
        self._announced: Entry | None = None
        power.callers = self

    def want_of(self, entry: Entry) -> Want | None:
        """Return the request for power that a call makes next, if it makes one."""
        want = Want(number=entry.number, called_at=entry.due_at, on=None)
        command = entry.command
        if isinstance(command, SwitchPower):
            want.on = command.on
            want.asks_first = command.caller.on_found_off is not None
            if command.on is None and self._toggle and _are_one(self._toggle, entry):
                want.twin = self._toggle.want
            elif command.on is None:
                self._toggle = entry
            return want
        if (frame := entry.power_frame(self._endpoint.set_id)) is None:
            return None
        # An OK that says the opposite is a late answer to something else.
        want.frame = replace(frame, expect=echo_of(frame.data[0]))
        want.on = power_asked_by(frame)
        want.frame_toggles = toggles_power(frame)
        want.needs_reply = isinstance(command, SendRaw)
        want.asks_first = want.frame_toggles or self._endpoint.last_write is not None
        return want

    def request(self, entry: Entry) -> None:
        """Give the machine an entry's request."""
        assert entry.want is not None
        self._entries[entry.want] = entry
        if entry.want.on:
            self._announce(entry)
        self._power.handle(self._power.machine.request, entry.want)

    def release(self, want: Want) -> bool:
        """Let a request go, and tell whether it was still held."""
        machine = self._power.machine
        if not want.is_held or want.on is None or want is not machine.wanted:
            return False
        if want.on and machine.phase is not Phase.STARTING:
            self.woken_by = next(x.number for x in machine.wants if x.on)
        self._power.handle(machine.release, want)
        return True

    def withdraw(self, entry: Entry) -> None:
        """Take back the request of an entry that has ended."""
        if entry.want and self._entries.pop(entry.want, None):
            self._power.handle(self._power.machine.withdraw, entry.want)

    def is_awaited(self, want: Want) -> bool:
        """Tell whether a request's caller is still there."""
        return want in self._entries and self._entries[want].is_waiting

    def tell(self, notice: Notice, want: Want) -> None:
        """Pass on what the machine tells of a request."""
        if not self.is_awaited(want):
            return
        if notice is Notice.ANSWERED:
            assert want.result is not None
            entry = self._entries.pop(want)
            self._on_end(entry, _next_of(entry, want.result))
        elif notice is Notice.MEANS_ON:
            self._announce(self._entries[want])
        elif notice is Notice.FOUND_OFF:
            self._announce_off(want)

    def _announce(self, entry: Entry) -> None:
        caller = _caller_of(entry)
        if caller and not (self._announced and _are_one(self._announced, entry)):
            self._announced = entry
            shielded(caller.on_turn_on)()

    def _announce_off(self, want: Want) -> None:
        """Tell one of the power-ons that go out as one: the first that listens."""
        for each in (*want.replaced, want):
            caller = (
                each.on and self.is_awaited(each) and _caller_of(self._entries[each])
            )
            if caller and caller.on_found_off:
                shielded(caller.on_found_off)()
                return


def _caller_of(entry: Entry) -> Caller | None:
    return entry.command.caller if isinstance(entry.command, SwitchPower) else None


def _are_one(earlier: Entry, later: Entry) -> bool:
    """Tell whether two callers make one request, as a TV's player and remote may."""
    one, other = _caller_of(earlier), _caller_of(later)
    assert one is not None
    assert other is not None
    has_one_cause = one.cause is not None and one.cause == other.cause
    # Two toggles that wait for the same answer start from the same state.
    is_open = earlier.want is not None and earlier.want.on is None
    overlap = earlier.is_waiting and (has_one_cause or is_open)
    return one.who != other.who and (overlap or earlier.came_with(later))


def _next_of(entry: Entry, result: Done | LgError) -> Done | Continue | LgError:
    """Return the result, or the rest of a list of keys."""
    command = entry.command
    if isinstance(result, Done) and isinstance(command, PressKeys) and command.keys[1:]:
        return Continue(replace(command, keys=command.keys[1:]), command.delay)
    return result
