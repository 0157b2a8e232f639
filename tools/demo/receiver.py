"""A receiver for the demo, made of Home Assistant's own helpers."""

from .instance import FailedError, Instance, until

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
    "media_player": {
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
            "turn_on": _action("input_boolean.turn_on", _POWER),
            "turn_off": _action("input_boolean.turn_off", _POWER),
            "volume_set": _action(
                "input_number.set_value", _VOLUME, value="{{ volume_level }}"
            ),
            "volume_up": _step(0.02),
            "volume_down": _step(-0.02),
            "volume_mute": _action("input_boolean.toggle", _MUTE),
        },
    },
}


async def connect_receiver(hass: Instance, player: str) -> None:
    """Choose the receiver in the TV's options."""
    (entry,) = await hass.api("config/config_entries/entry?domain=lg_rs232")
    flows = "config/config_entries/options/flow"
    flow = await hass.api(flows, {"handler": entry["entry_id"]})
    path = f"{flows}/{flow['flow_id']}"
    step = await hass.api(path, {"sound_player": RECEIVER, "odd_sets": {}})
    if step.get("errors"):
        raise FailedError(f"The receiver was refused: {step['errors']}")
    if step["type"] == "form":
        await hass.api(path, {})
    await _until_shown(hass, player, 0.3)


async def check_receiver(hass: Instance, player: str) -> None:
    """See the TV's volume reach the receiver, and then switch the receiver off."""
    volume = {"entity_id": player, "volume_level": 0.45}
    await hass.api("services/media_player/volume_set", volume)
    for entity_id in (RECEIVER, player):
        await _until_shown(hass, entity_id, 0.45)
    print("ok ", "the TV's volume is the receiver's")
    await hass.api("services/media_player/turn_off", {"entity_id": RECEIVER})


async def _until_shown(hass: Instance, entity_id: str, level: float) -> None:
    async def is_shown() -> bool:
        state = (await hass.states()).get(entity_id)
        return bool(state and state["attributes"].get("volume_level") == level)

    await until(is_shown, f"the volume of {entity_id} to be {level}")
