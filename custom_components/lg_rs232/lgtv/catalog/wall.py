"""Turn a grid and a place in it into the requests that tile a display."""

from collections.abc import Sequence

from ..errors import InvalidError
from .setting import Action
from .settings import WALL, WALL_POSITION

GRID_COMMAND = "dd"
LONGEST_SIDE = 15


def tiles(
    columns: float, rows: float, set_ids: Sequence[int]
) -> list[tuple[Action, ...]]:
    """Return what to send to each display, row by row from the top left."""
    sides, count = range(1, LONGEST_SIDE + 1), len(set_ids)
    # 15 x 15 is FF, which some displays take for a read.
    if columns not in sides or rows not in sides or columns == rows == LONGEST_SIDE:
        raise InvalidError("invalid_grid", limit=LONGEST_SIDE)
    columns, rows = int(columns), int(rows)
    if columns == rows == 1:
        return [(Action("grid", GRID_COMMAND, 0x00, WALL.command),)] * count
    if count != columns * rows:
        raise InvalidError("grid_mismatch", columns=columns, rows=rows, displays=count)
    if len(set(set_ids)) < count:
        raise InvalidError("wall_order")
    grid = Action("grid", GRID_COMMAND, columns << 4 | rows, WALL.command)
    tile = WALL_POSITION.command
    return [(grid, Action("tile", tile, place + 1, tile)) for place in range(count)]
