"""Walls of displays."""

ONE, TWO, THREE = BAR = [f"media_player.bar_{number}" for number in (1, 2, 3)]
WALL = [f"media_player.tile_{set_id}" for set_id in (12, 3, 10, 4, 7, 5)]


async def add_wall(rig, profile="signage_2018"):
    ids = (int(x.rpartition("_")[2]) for x in WALL)
    return {x: await rig.add(profile, x, title=f"Tile {x}") for x in ids}


async def add_bar(rig, **quirks):
    """Add three displays that have been seen to answer in standby, and are on."""
    sets = [
        await rig.add("signage_2018", number, title=f"Bar {number}", on=False, **quirks)
        for number in (1, 2, 3)
    ]
    for tv in sets:
        tv.switch(True)
    await rig.wait(quirks.get("warm_up", 0) + 10)
    rig.line.requests.clear()
    return sets
