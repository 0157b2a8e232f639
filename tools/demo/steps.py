"""What a user does in a new Home Assistant: add the set, and a dashboard for it."""

import asyncio
from collections.abc import Sequence

from tools.simulator import SimulatedSet

from .box import BOX
from .instance import START_TIMEOUT, FailedError, Instance, until
from .receiver import RECEIVER

DASHBOARD = "lg-tv"


async def add_sets(
    hass: Instance, device: str, set_ids: range, profile: str | None
) -> str:
    """Go through the config flow. With no profile given, take the suggested one."""
    before = len(await players(hass))
    flow = await hass.api("config/config_entries/flow", {"handler": "lg_rs232"})
    path = f"config/config_entries/flow/{flow['flow_id']}"
    chain = {"advanced": {"last_set_id": set_ids[-1]}}
    step = await hass.api(path, {"device": device, "set_id": set_ids[0], **chain})
    while step["type"] == "progress":
        await asyncio.sleep(0.2)
        step = await hass.api(path)
    if step.get("errors"):
        reason = step["description_placeholders"]["reason"]
        raise FailedError(
            f"The port cannot be used: {step['errors']['base']}. {reason}"
        )
    if step["type"] == "menu":
        print(f"No set answered ({step['step_id']}), so it is added anyway.")
        step = await hass.api(path, {"next_step_id": "add_anyway"})
    profile = profile or str(step["data_schema"][0]["default"])
    await hass.api(path, {"profile": profile})

    async def all_have_loaded() -> bool:
        return len(await players(hass)) == before + len(set_ids)

    await until(all_have_loaded, "every set to load", START_TIMEOUT)
    return profile


async def players(hass: Instance) -> list[str]:
    """Return the media player of each set, in the order of their numbers."""
    states = await hass.states()
    found = (
        x for x in states if x.startswith("media_player.") and x not in (BOX, RECEIVER)
    )
    return sorted(found, key=lambda x: (len(x), x))


async def tile(hass: Instance, columns: int, rows: int) -> None:
    """Make a wall of all the sets."""
    grid = {"entity_id": await players(hass), "columns": columns, "rows": rows}
    await hass.api("services/lg_rs232/set_wall", grid)


async def kill(hass: Instance, sets: Sequence[SimulatedSet], set_id: int) -> None:
    """Cut a display's mains, once all have been seen to answer in standby."""
    everything = {"entity_id": await players(hass)}
    await hass.api("services/media_player/turn_off", everything)
    await asyncio.sleep(2 + len(sets) / 10)  # For a round of polls.
    await hass.api("services/media_player/turn_on", everything)
    next(tv for tv in sets if tv.set_id == set_id).cut_mains()


async def find_name(hass: Instance) -> str:
    """Return what the first set's entity IDs start with, such as lg_tv."""
    return (await players(hass))[0].partition(".")[2]


async def add_dashboard(hass: Instance, columns: int | None = None) -> None:
    """Add a dashboard with one card."""
    await hass.command(
        "lovelace/dashboards/create",
        url_path=DASHBOARD,
        title="LG TV",
        icon="mdi:television",
    )
    await show_card(hass, columns)


async def show_card(hass: Instance, columns: int | None) -> None:
    """Put the remote on the dashboard, or a wall of so many columns."""
    entities = await players(hass)
    card: dict[str, object] = {"type": "custom:lg-rs232-remote", "entity": entities[0]}
    if columns:
        card = {
            "type": "custom:lg-rs232-wall",
            "entities": entities,
            "columns": columns,
        }
    await show_cards(hass, card)


async def show_cards(hass: Instance, *cards: dict[str, object]) -> None:
    """Put these cards on the dashboard."""
    section = {"type": "grid", "cards": cards}
    config = {"views": [{"title": "TV", "type": "sections", "sections": [section]}]}
    await hass.command("lovelace/config/save", url_path=DASHBOARD, config=config)
