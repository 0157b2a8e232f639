"""Tiling a wall, and commands to all its sets."""

import pytest

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from tests.rig import PLAYER

WALL = [f"media_player.tile_{set_id}" for set_id in (12, 3, 10, 4, 7, 5)]


async def add_wall(rig, profile="signage_2018"):
    ids = (int(x.rpartition("_")[2]) for x in WALL)
    return {x: await rig.add(profile, x, title=f"Tile {x}") for x in ids}


@pytest.mark.parametrize("profile", ["signage_m", "signage", "signage_2018"])
async def test_wall_is_tiled_in_the_order_of_set_ids(rig, profile):
    sets = await add_wall(rig, profile)
    await rig.call("lg_rs232.set_wall", WALL, columns=3, rows="2")
    assert rig.writes[:2] == [b"dd 03 32\r", b"di 03 01\r"]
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
async def test_display_that_fails_midway_is_named(rig, how):
    sets = await add_wall(rig)
    setattr(sets[5].quirks, how, {"di"})
    with pytest.raises(HomeAssistantError, match=r"Tile 5 \(Set ID 5\)"):
        await rig.call("lg_rs232.set_wall", WALL, columns=2, rows=3)
    assert (sets[4]["dd"], sets[7]["dd"]) == (0x23, 0)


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
