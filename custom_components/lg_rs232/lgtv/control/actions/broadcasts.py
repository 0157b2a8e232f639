"""One TV's part in a frame to all TVs. `line.broadcast` is where they meet."""

from collections.abc import Callable, Iterable
from functools import partial

from ...line.broadcast import Seat
from ...line.endpoint import Endpoint
from ..power.runner import Power
from ..state.state import State
from .commands import JoinBroadcast, SendRaw
from .entries import Entry


class Broadcasts:
    """The entries of one TV that wait for the other TVs."""

    def __init__(
        self,
        endpoint: Endpoint,
        state: State,
        power: Power,
        reread: Callable[[str], None],
    ) -> None:
        """Take what reads every setting again, starting with one command."""
        self._endpoint = endpoint
        self._state = state
        self._power = power
        self._reread = reread

    def arrive(self, entry: Entry, *, has_turn: bool) -> bool:
        """Tell the others whether this TV is ready. Return whether all of them are."""
        assert isinstance(entry.command, JoinBroadcast)
        broadcast = entry.command.broadcast
        machine = self._power.machine
        if has_turn and entry.want:
            has_turn = machine.can_hear(entry.want, self._state.now())
        seat = None
        if has_turn:
            would_act = entry.want is not None or machine.takes_writes
            seat = Seat(
                would_act,
                lambda: entry.want in (None, machine.wanted),
                partial(self._note_sent, entry, would_act=would_act),
            )
        return broadcast.arrive(self._endpoint.set_id, seat)

    def hurry(self, held: Entry, firsts: Iterable[Entry]) -> None:
        """Note that a broadcast holds up a later call of this TV."""
        for entry in firsts:
            if isinstance(entry.command, JoinBroadcast) and entry.number < held.number:
                entry.command.broadcast.hurry()

    def follow_split(self, entry: Entry) -> bool:
        """Turn an entry into this TV's own command, if its broadcast has split."""
        assert isinstance(entry.command, JoinBroadcast)
        broadcast = entry.command.broadcast
        if entry.want and entry.want is not self._power.machine.wanted:
            broadcast.split()  # This TV must not hear it any more.
        if broadcast.is_split:
            entry.command = SendRaw(broadcast.request_for(self._endpoint.set_id))
        return broadcast.is_split

    def _note_sent(self, entry: Entry, *, would_act: bool) -> None:
        assert isinstance(entry.command, JoinBroadcast)
        request = entry.command.broadcast.request
        if entry.want:
            self._power.note_broadcast(entry.want)
        elif would_act:
            self._state.note_done(request)
            self._reread(request.command)
