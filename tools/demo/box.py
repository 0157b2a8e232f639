"""A streaming box for the demo, made of Home Assistant's own helpers."""

from .instance import Instance, until
from .options import set_options

BOX = "media_player.streamer"
EPISODES = ["Pilot", "The Storm", "Low Tide"]

_STATE = "input_select.streamer_state"
_EPISODE = "input_select.streamer_episode"


def _select(action: str, entity_id: str, **data: str) -> dict[str, object]:
    target = {"entity_id": entity_id}
    return {"action": f"input_select.{action}", "target": target, "data": data}


def _become(state: str) -> dict[str, object]:
    return _select("select_option", _STATE, option=state)


HELPERS = {
    "streamer_state": {"options": ["playing", "paused", "idle", "off"]},
    "streamer_episode": {"options": EPISODES},
}
# A universal player takes its state, title and artwork from a child.
CHILD = {
    "name": "Streamer screen",
    "state": f"{{{{ states('{_STATE}') }}}}",
    "picture": "/static/icons/favicon-192x192.png",
    "attributes": {"media_title": f"{{{{ states('{_EPISODE}') }}}}"},
}
PLAYER = {
    "platform": "universal",
    "name": "Streamer",
    "unique_id": "streamer",
    "children": ["sensor.streamer_screen"],
    "commands": {
        "turn_on": _become("idle"),
        "turn_off": _become("off"),
        "media_play": _become("playing"),
        "media_pause": _become("paused"),
        "media_play_pause": _become(
            f"{{{{ 'paused' if is_state('{_STATE}', 'playing') else 'playing' }}}}"
        ),
        "media_stop": _become("idle"),
        "media_next_track": _select("select_next", _EPISODE),
        "media_previous_track": _select("select_previous", _EPISODE),
    },
}


async def connect_box(hass: Instance) -> None:
    """Put the box on HDMI 1, in the TV's options."""
    # Home Assistant fetches the artwork from itself, where it has a network.
    await hass.command("config/core/update", internal_url=hass.url)
    await set_options(hass, "players", {"HDMI 1": BOX})


async def check_box(hass: Instance, player: str) -> None:
    """See the TV show and pause what the box plays, and then switch the box off."""

    async def shows(state: str, title: str) -> None:
        async def is_shown() -> bool:
            now = (await hass.states())[player]
            return (now["state"], now["attributes"].get("media_title")) == (
                state,
                title,
            )

        await until(is_shown, f"the TV to show {title}, {state}")

    await shows("playing", EPISODES[0])
    for action in ("media_next_track", "media_pause"):
        await hass.api(f"services/media_player/{action}", {"entity_id": player})
    await shows("paused", EPISODES[1])
    print("ok ", "the TV shows what its box plays, and its buttons reach the box")
    await hass.api("services/media_player/turn_off", {"entity_id": BOX})
