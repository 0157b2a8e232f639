"""Walls of displays."""

WALL = [f"media_player.tile_{set_id}" for set_id in (12, 3, 10, 4, 7, 5)]


async def add_wall(rig, profile="signage_2018"):
    ids = (int(x.rpartition("_")[2]) for x in WALL)
    return {x: await rig.add(profile, x, title=f"Tile {x}") for x in ids}
