"""Turn a grid and a place in it into the requests that tile a display."""

from collections.abc import Collection, Sequence

from ..errors import InvalidError
from .setting import Action
from .settings import WALL, WALL_POSITION

GRID_COMMAND = "dd"
LONGEST_SIDE = 15


def tiles(
    columns: float, rows: float, set_ids: Sequence[int], empty: Collection[float] = ()
) -> list[tuple[Action, ...]]:
    """Return what to send to each display, row by row from the top left.

    `empty` holds the places that have no display, counted from 1.
    """
    sides, count = range(1, LONGEST_SIDE + 1), len(set_ids)
    # 15 x 15 is FF, which some displays take for a read.
    if columns not in sides or rows not in sides or columns == rows == LONGEST_SIDE:
        raise InvalidError("invalid_grid", limit=LONGEST_SIDE)
    columns, rows = int(columns), int(rows)
    if columns == rows == 1:
        return [(Action("grid", GRID_COMMAND, 0x00, WALL.command),)] * count
    every_place = range(1, columns * rows + 1)
    if any(place not in every_place for place in empty):
        raise InvalidError("invalid_places", limit=len(every_place))
    places = [place for place in every_place if place not in empty]
    if count != len(places):
        raise InvalidError(
            "grid_mismatch",
            columns=columns,
            rows=rows,
            places=len(places),
            displays=count,
        )
    if len(set(set_ids)) < count:
        raise InvalidError("wall_order")
    grid = Action("grid", GRID_COMMAND, columns << 4 | rows, WALL.command)
    tile = WALL_POSITION.command
    return [(grid, Action("tile", tile, place, tile)) for place in places]
