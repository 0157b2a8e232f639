"""Turn a toggle of power into on or off. No I/O."""

from dataclasses import dataclass

from .entries import TOGETHER


@dataclass(frozen=True, slots=True)
class _Toggle:
    caller: object
    called_at: float
    on: bool


class Toggles:
    """To toggle a room toggles the player and the remote, but the TV only once."""

    def __init__(self) -> None:
        """Start with no toggle."""
        self._last: _Toggle | None = None

    def target(self, caller: object, called_at: float, *, is_on: bool) -> bool:
        """Return the power that a toggle asks for."""
        last = self._last
        if last and caller is not last.caller and self.came_at(called_at):
            return last.on
        self._last = _Toggle(caller, called_at, not is_on)
        return not is_on

    def came_at(self, time: float) -> bool:
        """Tell whether the last toggle came at about this time."""
        return self._last is not None and abs(time - self._last.called_at) <= TOGETHER
