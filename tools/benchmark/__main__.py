"""Print a table of figures, and exit 1 if one of them misses its goal."""

import argparse
import asyncio
import sys
import tracemalloc

from homeassistant.const import __version__
from homeassistant.runner import create_event_loop

from .bench import BUILT_IN, OURS, Bench, NotLoadedError, home_assistant
from .far_end import FarEnd
from .households import dead, flood, gentle_wall, kinds, scene, slow, speech, waking
from .measures import Row, actions, bare_exchange, chain, changes, idle, loading, slider
from .walls import health, opening

OF_OURS_ALONE = (
    kinds,
    scene,
    gentle_wall,
    slow,
    waking,
    speech,
    flood,
    dead,
    health,
    opening,
)
MEASURES = {
    x.__name__: x
    for x in (actions, slider, changes, idle, loading, *OF_OURS_ALONE, chain)
}


async def _measure(bench: Bench, name: str, bare: float) -> dict[str, Row]:
    rows = {}
    try:
        async for row in MEASURES[name](bench):
            rows[row.label] = (
                row._replace(value=row.value / bare) if row.unit == "x" else row
            )
    except NotLoadedError:
        tracemalloc.stop()
        if bench.domain == OURS:
            raise
    return rows


def _cell(value: float, unit: str) -> str:
    number = f"{value:.0f}" if value >= 100 else f"{value:.3g}"
    return f"{number}{'' if unit in ('x', '%') else ' '}{unit}"


async def main(names: list[str]) -> bool:
    """Run the measurements, and tell whether every goal is met."""
    met = True
    async with FarEnd() as far, home_assistant() as hass:
        ours, theirs = Bench(hass, far, OURS), Bench(hass, far, BUILT_IN)
        for bench in (ours, theirs):  # Imports are no part of any figure.
            async with bench.sets(True):
                await asyncio.sleep(2)
        bare = await bare_exchange(far)
        print(f"Home Assistant {__version__}; x is {bare * 1000:.1f} ms\n")
        print(f"| | `{OURS}` | Goal | `{BUILT_IN}` |\n|---|---|---|---|")
        for name in names:
            rows = await _measure(ours, name, bare)
            alone = MEASURES[name] in OF_OURS_ALONE
            peers = {} if alone else await _measure(theirs, name, bare)
            absent = "" if alone else "cannot"
            for label, value, unit, goal in rows.values():
                missed = goal is not None and value > goal
                met &= not missed
                cells = (
                    label,
                    _cell(value, unit) + (" MISSED" if missed else ""),
                    "" if goal is None else _cell(goal, unit),
                    _cell(peers[label].value, unit) if label in peers else absent,
                )
                print("|", " | ".join(cells), "|")
    return met


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("parts", nargs="*", choices=list(MEASURES), help="default: all")
    parts = parser.parse_args().parts or list(MEASURES)
    sys.exit(not asyncio.run(main(parts), loop_factory=create_event_loop))
