"""Turn a grid and a place in it into the requests that tile a display, and back.

A request has the columns first. In the reply to a read, models differ. So a grid that
is not square is known only once a display has been read after it was tiled from here.
"""

from collections.abc import Collection, Sequence

from ..errors import InvalidError
from ..line.frames import Request
from .setting import Action, Setting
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


def read_after(request: Request, *, rows_first: bool) -> tuple[Setting, str] | None:
    """Return what a display is going to tell once it has taken a request for tiling."""
    if request.is_query or len(request.data) != 1:
        return None
    if request.command == WALL_POSITION.command:
        return WALL_POSITION, request.data.hex()
    if request.command != GRID_COMMAND:
        return None
    sides = divmod(request.data[0], 16)
    return WALL, bytes([any(sides), *(sides[::-1] if rows_first else sides)]).hex()


def sides_in(data: str | None) -> tuple[int, ...]:
    """Return the two sides of a reply as they come, or none if it is not tiled."""
    is_tiled, *sides = bytes.fromhex(data or "00")
    return tuple(sides) if is_tiled and all(sides) else ()
