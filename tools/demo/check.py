"""Drive a set through Home Assistant's HTTP API, and verify each step on the set."""

from collections.abc import Callable

from tools.simulator import SimulatedSet

from .instance import FailedError, Instance, until
from .steps import find_name

# From the manuals, for the profiles that differ from most.
_HDMI_1 = {"eu_2007": 0x50}
_ORIGINAL = 0x06
_ORBITER = 0x02


async def check(hass: Instance, tv: SimulatedSet, profile: str) -> None:
    """Raise unless the set obeys, and Home Assistant follows the set."""
    name = await find_name(hass)
    player = f"media_player.{name}"

    async def step(
        entity: str, action: str, done: Callable[[], bool], **data: object
    ) -> None:
        async def exists() -> bool:
            return entity in await hass.states()

        what = f"{entity} {action} {data or ''}"
        await until(exists, entity)
        domain = entity.partition(".")[0]
        await hass.api(f"services/{domain}/{action}", {"entity_id": entity, **data})
        if not done():
            raise FailedError(f"The set did not obey {what}")
        print("ok ", what)

    async def put(
        command: str, code: int, entity: str, action: str, **data: object
    ) -> None:
        if command not in tv.model.settings:
            print("--  ", entity, "is not on this model")
            return
        if tv[command] == code:  # Start from another value, or nothing is proved.
            tv[command] = next(x for x in tv.model.settings[command][0] if x != code)
        await step(entity, action, lambda: tv[command] == code, **data)

    if tv.on:
        await step(player, "turn_off", lambda: not tv.on)
    await step(player, "turn_on", lambda: tv.on)
    await put("kf", 0x1E, player, "volume_set", volume_level=0.3)
    await put("xb", 0x20, player, "select_source", source="Video 1")
    await put(
        "xb", _HDMI_1.get(profile, 0x90), player, "select_source", source="HDMI 1"
    )
    await put(
        "kc",
        _ORIGINAL,
        f"select.{name}_aspect_ratio",
        "select_option",
        option="original",
    )
    await put("kg", 0x46, f"number.{name}_contrast", "set_value", value=70)
    await put(
        "jp", _ORBITER, f"select.{name}_ism_method", "select_option", option="orbiter"
    )
    await put("km", 0x01, f"switch.{name}_remote_lock", "turn_on")

    await _check_voice(hass, tv, name)
    await _check_own_remote(hass, tv, player)


async def _check_voice(hass: Instance, tv: SimulatedSet, name: str) -> None:
    sentence = f"set the {name.replace('_', ' ')} contrast to 40"
    if "kg" in tv.model.settings:
        await hass.api("conversation/process", {"text": sentence})
        if tv["kg"] != 0x28:
            raise FailedError(f'The set did not obey "{sentence}"')
        print("ok ", f'"{sentence}"')


async def _check_own_remote(hass: Instance, tv: SimulatedSet, player: str) -> None:
    async def shows_off() -> bool:
        return bool((await hass.states())[player]["state"] == "off")

    tv.switch(False)
    await until(shows_off, "the set's own remote to show")
    print("ok ", "the set's own remote shows in Home Assistant")
