"""A home cinema for the demo: a box, and a receiver that is made of helpers."""

from tools.simulator import SimulatedSet

from . import box
from .instance import FailedError, Instance, until
from .options import set_options

RECEIVER = "media_player.receiver"

_POWER = "input_boolean.receiver_power"
_MUTE = "input_boolean.receiver_mute"
_VOLUME = "input_number.receiver_volume"


def _action(action: str, entity_id: str, **data: str) -> dict[str, object]:
    return {"action": action, "target": {"entity_id": entity_id}, "data": data}


def _step(by: float) -> dict[str, object]:
    level = f"[0, states('{_VOLUME}') | float + {by}, 1]"
    return _action(
        "input_number.set_value", _VOLUME, value=f"{{{{ ({level} | sort)[1] }}}}"
    )


CONFIG: dict[str, object] = {
    "input_boolean": {"receiver_power": {"initial": True}, "receiver_mute": {}},
    "input_number": {
        "receiver_volume": {"min": 0, "max": 1, "step": 0.01, "initial": 0.3}
    },
    "scene": [],
    # As a real one does, it takes a few seconds to start.
    "script": {
        "start_receiver": {
            "sequence": [{"delay": 3}, _action("input_boolean.turn_on", _POWER)]
        }
    },
    "input_select": box.HELPERS,
    "template": [{"sensor": [box.CHILD]}],
    "media_player": [
        box.PLAYER,
        {
            "platform": "universal",
            "name": "Receiver",
            "unique_id": "receiver",
            "device_class": "receiver",
            "attributes": {
                "state": _POWER,
                "is_volume_muted": _MUTE,
                "volume_level": _VOLUME,
            },
            "commands": {
                "turn_on": _action("script.turn_on", "script.start_receiver"),
                "turn_off": _action("input_boolean.turn_off", _POWER),
                "volume_set": _action(
                    "input_number.set_value", _VOLUME, value="{{ volume_level }}"
                ),
                "volume_up": _step(0.02),
                "volume_down": _step(-0.02),
                "volume_mute": _action("input_boolean.toggle", _MUTE),
            },
        },
    ],
}


async def connect_receiver(hass: Instance, player: str) -> None:
    """Choose the receiver and the box in the TV's options."""
    await box.connect_box(hass)
    await set_options(hass, "sound", {"sound_player": RECEIVER})
    await _until_shown(hass, player, 0.3)
    await _create_scene(hass, player)


async def _create_scene(hass: Instance, player: str) -> None:
    """Make the scene "film": the last input, a softer picture, and the receiver up."""
    contrast = f"{player.replace('media_player', 'number')}_contrast"

    async def has_contrast() -> bool:
        return contrast in await hass.states()

    await until(has_contrast, contrast)
    sources = (await hass.states())[player]["attributes"].get("source_list")
    tv = {"state": "on", "volume_level": 0.6} | (
        {"source": sources[-1]} if sources else {}
    )
    entities = {contrast: "40", player: tv, RECEIVER: "on"}
    await hass.api("services/scene/create", {"scene_id": "film", "entities": entities})


async def check_receiver(hass: Instance, player: str, tv: SimulatedSet) -> None:
    """See a volume and a scene reach the receiver, and then switch the receiver off."""
    await box.check_box(hass, player)
    volume = {"entity_id": player, "volume_level": 0.45}
    await hass.api("services/media_player/volume_set", volume)
    for entity_id in (RECEIVER, player):
        await _until_shown(hass, entity_id, 0.45)
    print("ok ", "the TV's volume is the receiver's")
    await _check_scene(hass, player, tv)
    await hass.api("services/media_player/turn_off", {"entity_id": RECEIVER})


async def _check_scene(hass: Instance, player: str, tv: SimulatedSet) -> None:
    await hass.api("services/media_player/turn_off", {"entity_id": [player, RECEIVER]})
    speakers = tv["kf"]
    await hass.api("services/scene/turn_on", {"entity_id": "scene.film"})
    states = await hass.states()
    shown = states[player]["attributes"]
    is_on_it = shown.get("source") == shown.get("source_list", [None])[-1]
    level = states[RECEIVER]["attributes"].get("volume_level")
    if (tv.on, is_on_it, tv["kg"], level, tv["kf"]) != (True, True, 40, 0.6, speakers):
        raise FailedError("The TV and the receiver are not as the scene has them")
    print("ok ", "a scene from standby sets the picture, and waits for the receiver")


async def _until_shown(hass: Instance, entity_id: str, level: float) -> None:
    async def is_shown() -> bool:
        state = (await hass.states()).get(entity_id)
        return bool(state and state["attributes"].get("volume_level") == level)

    await until(is_shown, f"the volume of {entity_id} to be {level}")
