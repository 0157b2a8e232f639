"""Drive a set through Home Assistant's HTTP API, and verify each step on the set."""

from collections.abc import Callable
import re

from tools.simulator import SimulatedSet

from .instance import FailedError, Instance, until
from .options import set_options
from .steps import find_name, players

# From the manuals, for the profiles that differ from most.
_INPUTS = {
    "early": [],
    "eu_2007": [("xb", 0x20, "Video 1"), ("xb", 0x50, "HDMI 1")],
    "pc_monitor": [("xb", 0xC0, "DisplayPort"), ("xb", 0x90, "HDMI 1")],
    "signage_m": [("kb", 0x02, "Video 1"), ("kb", 0x08, "HDMI 1")],
}
_USUAL_INPUTS = [("xb", 0x20, "Video 1"), ("xb", 0x90, "HDMI 1")]
# HDMI 1 with a PC's timings. A display that is seen on it gets that code back.
_PC_HDMI_1 = 0xA0
_CHOICES = [
    ("kc", 0x06, "aspect_ratio", "original"),
    ("jp", 0x02, "ism_method", "orbiter"),
]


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
    for command, code, source in await _inputs_to_try(hass, tv, player, profile):
        await put(command, code, player, "select_source", source=source)
    await put("kg", 0x46, f"number.{name}_contrast", "set_value", value=70)
    for command, code, key, option in _CHOICES if profile != "early" else ():
        await put(command, code, f"select.{name}_{key}", "select_option", option=option)
    await put("km", 0x01, f"switch.{name}_remote_lock", "turn_on")

    await _check_voice(hass, tv, name)
    await _check_own_remote(hass, tv, player)
    await _check_cards(hass)
    await _check_blueprints(hass)


async def check_wall(
    hass: Instance, sets: list[SimulatedSet], columns: int, rows: int
) -> None:
    """Raise unless the wall is tiled, and one frame reaches all of it."""
    grid = 0 if len(sets) == 1 else columns << 4 | rows
    if [(x["dd"], x["di"]) for x in sets] != [(grid, n + 1) for n in range(len(sets))]:
        raise FailedError("The wall is not tiled")
    await _check_settings(hass, sets)
    frame = {"command": "kh", "data": "1e", "all_sets": True}
    player = {"entity_id": f"media_player.{await find_name(hass)}"}
    await hass.api("services/lg_rs232/send_command", player | frame)
    if any(tv["kh"] != 0x1E for tv in sets if tv.mains):
        raise FailedError("The command to all sets did not reach each")
    print("ok ", f"a wall of {columns} x {rows} is tiled, and obeys as one")


async def _check_settings(hass: Instance, sets: list[SimulatedSet]) -> None:
    targets = await players(hass)
    data = {"entity_id": targets, "settings": {"power": "on", "color": 33}}
    answer = await hass.api("services/lg_rs232/apply_settings?return_response", data)
    for player, tv in zip(targets, sets, strict=True):
        has_failed = bool(answer["service_response"][player]["failed"])
        if has_failed == tv.mains or (tv["ki"] == 33) != tv.mains:
            raise FailedError(f"apply_settings is wrong about {player}")
    print("ok ", "settings reach each display that is alive, and name each that is not")


async def _inputs_to_try(
    hass: Instance, tv: SimulatedSet, player: str, profile: str
) -> list[tuple[str, int, str]]:
    """Return each input's command, the code that must reach the TV, and its name."""
    inputs = _INPUTS.get(profile, _USUAL_INPUTS)
    if inputs is not _USUAL_INPUTS or tv["xb"] != _PC_HDMI_1:
        return inputs

    async def shows_source() -> bool:
        return "source" in (await hass.states())[player]["attributes"]

    # Without this wait, the code would depend on whether a poll has come first.
    await until(shows_source, "the input to show")
    return [inputs[0], ("xb", _PC_HDMI_1, "HDMI 1")]


async def _check_voice(hass: Instance, tv: SimulatedSet, name: str) -> None:
    name = name.replace("_", " ")
    for language, sentence, code in (
        ("en", f"set the {name} contrast to 40", 40),
        ("de", f"erhöhe den Kontrast am {name} um fünf", 45),
    ):
        if "kg" in tv.model.settings:
            await hass.api(
                "conversation/process", {"text": sentence, "language": language}
            )
            if tv["kg"] != code:
                raise FailedError(f'The set did not obey "{sentence}"')
            print("ok ", f'"{sentence}"')


async def _check_cards(hass: Instance) -> None:
    """Fetch the module that the page names, and each that it imports."""
    if not (found := re.search(r"/api/lg_rs232/\w+\.js", await hass.file("/"))):
        raise FailedError("The page does not load the cards")
    folder = (await hass.file(found[0])).split('"')[1].rpartition("/")[0]
    waiting, fetched = {"index.js"}, set[str]()
    while waiting:
        fetched.add(name := waiting.pop())
        module = await hass.file(f"{folder}/{name}")
        waiting |= set(re.findall(r'"\./(\w+\.js)"', module)) - fetched
    print("ok ", f"the {len(fetched)} modules of the cards are served")


async def _check_blueprints(hass: Instance) -> None:
    """Install two of the blueprints that every TV is offered, from the options."""
    names = ["quiet_hours", "remote_lock_schedule"]
    await set_options(hass, "blueprints", {"blueprints": names})
    installed = await hass.command("blueprint/list", domain="automation")
    if not all("metadata" in installed.get(f"lg_rs232/{x}.yaml", {}) for x in names):
        raise FailedError(f"The blueprints are not installed: {installed}")
    print("ok ", "blueprints are installed from the options")


async def _check_own_remote(hass: Instance, tv: SimulatedSet, player: str) -> None:
    async def shows_off() -> bool:
        return bool((await hass.states())[player]["state"] == "off")

    tv.switch(False)
    await until(shows_off, "the set's own remote to show")
    print("ok ", "the set's own remote shows in Home Assistant")
