"""A grid and its places, as requests."""

import pytest

from custom_components.lg_rs232.lgtv import InvalidError, tiles
from custom_components.lg_rs232.lgtv.catalog.settings import WALL


def frames(*args):
    return [[str(x.request(1)) for x in display] for display in tiles(*args)]


def test_longest_side_is_15():
    assert frames(15, 1, range(15))[-1] == ["dd 01 f1", "di 01 0f"]
    assert frames(1, 15, range(15))[0] == ["dd 01 1f", "di 01 01"]


def test_one_by_one_ends_tiling_on_every_display():
    assert frames(1, 1, [1, 2]) == [["dd 01 00"]] * 2


def test_empty_places_are_skipped():
    assert [x[1] for x in frames(2, 2, [1, 2], [1, 3])] == ["di 01 02", "di 01 04"]


@pytest.mark.parametrize(
    ("wall", "cause"),
    [
        ((16, 1, range(16)), "invalid_grid"),
        ((1, 16, range(16)), "invalid_grid"),
        ((15, 15, range(225)), "invalid_grid"),
        ((0, 2, []), "invalid_grid"),
        ((2, 1.5, range(3)), "invalid_grid"),
        ((2, 1, [1], [3]), "invalid_places"),
        ((2, 2, [1, 2, 3]), "grid_mismatch"),
        ((2, 1, [1, 1]), "wall_order"),
    ],
)
def test_wall_that_cannot_be_is_refused(wall, cause):
    with pytest.raises(InvalidError, match=cause):
        tiles(*wall)


@pytest.mark.parametrize(
    ("data", "grid"),
    [("000303", "off"), ("010303", "3x3"), ("010302", None), ("010000", None)],
)
def test_grid_is_shown_only_where_its_order_does_not_matter(data, grid):
    assert WALL.decode(data) == grid
