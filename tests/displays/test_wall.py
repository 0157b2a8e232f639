"""Tiling a wall, and commands to all its sets."""

from functools import partial

import pytest

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from custom_components.lg_rs232.displays.tiling import places
from tests.support.rig import PLAYER
from tests.support.walls import WALL, add_wall
from tools.simulator import Line, MemoryPort, SimulatedSet


@pytest.mark.parametrize("profile", ["signage_m", "signage", "signage_2018"])
async def test_wall_is_tiled_in_the_order_of_set_ids(rig, profile):
    sets = await add_wall(rig, profile)
    await rig.call("lg_rs232.set_wall", WALL, columns=3, rows="2")
    assert [x for x in rig.writes if x[3:5] == b"03"] == [b"dd 03 32\r", b"di 03 01\r"]
    tiles = [(sets[x]["dd"], sets[x]["di"]) for x in sorted(sets)]
    assert tiles == [(0x32, place) for place in range(1, 7)]
    await rig.call("lg_rs232.set_wall", WALL, columns=1, rows=1)
    assert {tv["dd"] for tv in sets.values()} == {0}


@pytest.mark.parametrize(
    ("columns", "rows", "extra", "message"),
    [
        (2, 2, [], "does not fit the 6"),
        (0, 6, [], "whole numbers"),
        (1.5, 4, [], "whole numbers"),
        (15, 15, [], "not both"),
        (7, 1, ["media_player.lounge"], "Lounge cannot be part"),
    ],
)
async def test_bad_wall_sends_nothing(rig, columns, rows, extra, message):
    await add_wall(rig)
    await rig.add(set_id=1, title="Lounge")
    with pytest.raises(ServiceValidationError, match=message):
        await rig.call("lg_rs232.set_wall", WALL + extra, columns=columns, rows=rows)
    assert rig.writes == []


@pytest.mark.parametrize("how", ["refused", "ignored"])
async def test_display_that_fails_is_named_and_the_others_are_tiled(rig, how):
    sets = await add_wall(rig)
    setattr(sets[5].quirks, how, {"di"})
    with pytest.raises(HomeAssistantError, match=r"^1 of 6 .* wall\. Tile 5: The \w+ "):
        await rig.call("lg_rs232.set_wall", WALL, columns=2, rows=3)
    assert [sets[x]["di"] for x in (3, 4, 7, 10, 12)] == [1, 2, 4, 5, 6]


async def test_dead_display_holds_no_other_and_may_still_be_tiled(rig):
    sets = await add_wall(rig)
    await rig.call("lg_rs232.set_wall", WALL, columns=2, rows=3)
    sets[3].cut_mains()
    untile = rig.start("lg_rs232.set_wall", WALL, columns=1, rows=1)
    await rig.until(lambda: not any(sets[x]["dd"] for x in sets if x != 3), 1)
    with pytest.raises(
        HomeAssistantError, match=r"1 of 6 .* still be tiled\. Tile 3: "
    ):
        await untile


async def test_disabled_display_keeps_its_place(rig):
    sets = await add_wall(rig)
    entry = next(x for x in rig.entries if x.data["set_id"] == 4)
    await rig.hass.config_entries.async_set_disabled_by(
        entry.entry_id, ConfigEntryDisabler.USER
    )
    response = await rig.call(
        "lg_rs232.set_wall", WALL, columns=3, rows=2, respond=True
    )
    assert "disabled" in response["media_player.tile_4"]["failed"]["wall"]
    assert response["media_player.tile_5"] == {"applied": ["wall"], "failed": {}}
    assert sets[5]["di"] == 3


async def test_deleted_display_leaves_the_places_open_but_does_not_stop_untiling(rig):
    sets = await add_wall(rig)
    await rig.call("lg_rs232.set_wall", WALL, columns=3, rows=2)
    with_gone = [*WALL, "media_player.gone"]
    with pytest.raises(ServiceValidationError, match="gone is not a media player"):
        await rig.call("lg_rs232.set_wall", with_gone, columns=7, rows=1)
    assert {tv["dd"] for tv in sets.values()} == {0x32}
    with pytest.raises(HomeAssistantError, match=r"1 of 7 .*gone: .*deleted"):
        await rig.call("lg_rs232.set_wall", with_gone, columns=1, rows=1)
    assert {tv["dd"] for tv in sets.values()} == {0}


@pytest.mark.parametrize("pause", [0, 0.01, 0.1, 0.2, 0.3])
@pytest.mark.parametrize(("first", "last", "grid"), [(3, 1, 0), (1, 3, 0x32)])
async def test_last_call_wins(rig, pause, first, last, grid):
    sets = await add_wall(rig)
    rows = {1: 1, 3: 2}
    earlier = rig.start("lg_rs232.set_wall", WALL, columns=first, rows=rows[first])
    await rig.wait(pause)
    await rig.start("lg_rs232.set_wall", WALL, columns=last, rows=rows[last])
    await earlier
    assert {tv["dd"] for tv in sets.values()} == {grid}


@pytest.mark.parametrize(
    "empty", [[1, 5, 9], ["1", "5", "9", 9], "1, 5 9", [1.0, 5, 9]]
)
async def test_empty_places_are_left_open(rig, empty):
    sets = await add_wall(rig)
    await rig.call("lg_rs232.set_wall", WALL, columns=3, rows=3, empty=empty)
    assert [sets[x]["di"] for x in sorted(sets)] == [2, 3, 4, 6, 7, 8]


@pytest.mark.parametrize("empty", [0, [8], [-1], [1.5], "one", [True], [[1]], "nan"])
async def test_bad_empty_place_sends_nothing(rig, empty):
    await add_wall(rig)
    with pytest.raises(ServiceValidationError, match="from 1 to 7"):
        await rig.call("lg_rs232.set_wall", WALL, columns=7, rows=1, empty=empty)
    assert rig.writes == []


async def test_one_frame_changes_all_sets_and_each_is_read_afresh(rig):
    sets = await add_wall(rig)
    sets[7].quirks.refused = {"kg"}
    await rig.call(
        "lg_rs232.send_command", WALL, command="kg", data="0a", all_sets=True
    )
    sets[7].quirks.refused = ()
    await rig.wait(4)
    assert rig.writes == [b"kg 00 0a\r"]
    shown = {x: rig.state(f"number.tile_{x}_contrast") for x in sets}
    assert shown == dict.fromkeys(sets, "10") | {7: "85"}


@pytest.mark.parametrize(
    ("command", "data", "message"),
    [
        ("mc", "fa", "service menu"),
        ("wb", "00", "factory"),
        ("dd", "ff", "no read"),
        ("kf", "50", "maximum"),
    ],
)
async def test_guards_of_every_set_hold_for_all_sets(rig, command, data, message):
    await rig.add("signage")
    await rig.add("signage", 2, options={"max_volume": 40})
    with pytest.raises(ServiceValidationError, match=message):
        await rig.call(
            "lg_rs232.send_command", PLAYER, command=command, data=data, all_sets=True
        )
    assert not [frame for frame in rig.sent if b" 00 " in frame[:6]]


@pytest.mark.parametrize(
    ("typed", "read"),
    [(None, []), (2, [2]), ("2, 5;7", [2, 5, 7]), ([1, "3 4"], [1, 3, 4]), ("x", [0])],
)
def test_empty_places_are_read_as_people_write_them(typed, read):
    assert places(typed) == read


async def test_displays_on_their_own_addresses_are_tiled_as_they_are_listed(rig):
    sets = {}
    for name in "abc":
        sets[name] = SimulatedSet("signage_2018")
        rig.ports[f"/dev/{name}"] = MemoryPort(Line(sets[name]))
        await rig.load("signage_2018", title=name, device=f"/dev/{name}")
    with pytest.raises(ServiceValidationError, match="List their media players"):
        await rig.call("lg_rs232.set_wall", "all", columns=3, rows=1)
    listed = [f"media_player.{name}" for name in "cab"]
    await rig.call("lg_rs232.set_wall", listed, columns=3, rows=1)
    assert [tv["di"] for tv in sets.values()] == [2, 3, 1]


@pytest.mark.parametrize("rows_first", [False, True])
async def test_grid_shows_as_the_action_ends_and_is_then_told_from_its_twin(
    rig, rows_first
):
    sets = await add_wall(rig)
    grid = partial(rig.attribute, "grid", "sensor.tile_4_video_wall")
    sets[4].quirks.rows_first, sets[4]["dd"] = rows_first, 0x23
    await rig.wait(60)
    assert grid() is None
    await rig.call("lg_rs232.set_wall", WALL, columns=3, rows=2)
    assert [rig.attribute("grid", f"sensor.tile_{x}_video_wall") for x in sets] == [
        "3x2"
    ] * 6
    assert rig.state("sensor.tile_4_place_in_the_wall") == "2"
    await rig.wait(30)
    assert grid() == "3x2"
    sets[4]["dd"] = 0x23  # In its own menu.
    await rig.hass.config_entries.async_reload(rig.entries[3].entry_id)
    await rig.until(lambda: grid() == "2x3", 60)
    await rig.call("lg_rs232.set_wall", WALL, columns=3, rows=2)
    await rig.wait(30)
    assert grid() == "3x2"
    await rig.call("lg_rs232.set_wall", WALL, columns=1, rows=1)
    assert (grid(), rig.state("sensor.tile_4_video_wall")) == (None, "off")
