"""Several values for one TV, which take one place in its queue.

A plan has its place from the moment that it is made. When it starts, all its steps are
queued there at once, in the order that the TV needs:

    power-on, layout, input, picture mode, color preset, the rest, power-off

So a later call, by whatever route, comes after all of them, and wins. Each picture
setting names the plan's input, and is never sent to another.
"""

import asyncio
from collections.abc import Callable, Mapping

from ..catalog.codecs import Value
from ..catalog.setting import PICTURE_STAGE, Action
from ..catalog.settings import INPUT, MUTE, POWER
from ..errors import LgError
from .actions.commands import Caller, Change, Command
from .actions.queue import ActionQueue
from .state.state import State
from .terms import Done

# Later calls wait this long at most for a plan that has not started.
PLACE_KEPT_FOR = 5.0

# None toggles. An input goes by its ID.
type Wish = Value | Change | Action | None


type ToCommand = Callable[[str, Wish, Caller, str | None], Command]


class Plan:
    """One request for several values. Later calls wait until it has started."""

    def __init__(self, state: State, queue: ActionQueue, to_command: ToCommand) -> None:
        """Take the next place in the queue."""
        self._state = state
        self._queue = queue
        self._to_command = to_command
        self._place = queue.keep_place(PLACE_KEPT_FOR)

    def start(
        self, wishes: Mapping[str, Wish], caller: Caller, extra_time: float = 0
    ) -> dict[str, asyncio.Future[Done]]:
        """Queue each wish, and return their ends in the order in which they go."""
        self.free_place()
        ends = {}
        own_input = str(wishes[INPUT.key]) if INPUT.key in wishes else None
        in_order = sorted(wishes, key=lambda key: self._rank(key, wishes[key]))
        for step, key in enumerate(in_order, 1):
            try:
                command = self._to_command(key, wishes[key], caller, own_input)
                ends[key] = self._queue.submit(command, extra_time, self._place, step)
            except LgError as err:
                ends[key] = asyncio.get_running_loop().create_future()
                ends[key].set_exception(err)
        return ends

    def free_place(self) -> None:
        """Let later calls go on."""
        self._queue.free_place(self._place)

    def _rank(self, key: str, wish: Wish) -> int:
        if key == POWER.key:
            return PICTURE_STAGE + 2 if wish is False else -1
        if key == MUTE.key:
            return PICTURE_STAGE + 1  # A change of volume may end the mute.
        setting = INPUT if key == INPUT.key else self._state.settings.get(key)
        stage = setting.stage if setting else None
        return PICTURE_STAGE if stage is None else stage
