"""The action `set_wall`."""

import re
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import ServiceCall, ServiceResponse

from ..const import CONF_PROFILE
from ..errors import failure, invalid, translated
from ..lgtv import PROFILES, Action, tiles
from ..plans.steps import Step, Steps
from .reports import async_report
from .side_by_side import async_run_plan, async_side_by_side, extra_time_for
from .targets import Display, async_targets

WALL = "wall"


def places(typed: Any) -> list[float]:
    """Read a list of places, one place, or a text such as "2, 5"."""
    items = typed if isinstance(typed, list | tuple) else [typed]
    parts = [
        x for item in items if item is not None for x in re.split(r"[\s,;]+", str(item))
    ]
    # What is no number is out of range, and gets that error.
    return [float(x) if re.fullmatch(r"\d+(\.\d*)?", x) else 0 for x in parts if x]


async def async_set_wall(call: ServiceCall) -> ServiceResponse:
    """Give each display its place, or end tiling."""
    displays = await async_targets(call)
    columns, rows = call.data["columns"], call.data["rows"]
    ends_tiling = columns == rows == 1
    for display in displays:
        profile = display.entry and PROFILES.get(display.entry.data[CONF_PROFILE])
        if profile and not profile.tiles:
            raise invalid("cannot_tile", name=display.name)
        # Without its Set ID, the places of all the others would be a guess.
        if display.entry is None and not ends_tiling:
            raise invalid("not_a_display", entity_id=display.entity_id)
    listed = call.data.get(ATTR_ENTITY_ID, ())
    # Displays on their own addresses may all have Set ID 1. The list then tells.
    ranks = {x: x.set_id for x in displays}
    if len({*ranks.values()}) < len(ranks) and all(
        x.entity_id in listed for x in ranks
    ):
        ranks = {x: listed.index(x.entity_id) for x in displays}
        displays.sort(key=ranks.__getitem__)
    with translated():
        frames = tiles(columns, rows, [ranks[x] for x in displays], call.data["empty"])
    plans = {x: _plan(x, each) for x, each in zip(displays, frames, strict=True)}
    extra_time = extra_time_for(plans)
    results = await async_side_by_side(
        displays, lambda x: async_run_plan(x, plans[x], call.context, extra_time)
    )
    as_one = {
        display: {WALL: next(filter(None, each.values()), None)}
        for display, each in results.items()
    }
    problem = "untile_failed" if ends_tiling else "wall_failed"
    return await async_report(call, as_one, problem)


def _plan(display: Display, actions: tuple[Action, ...]) -> Steps:
    if display.player is None:
        return {WALL: failure("not_loaded")}
    return {x.key: Step(x.key, x, "refused_tiling") for x in actions}
