"""Imports go one way, and the integration uses the protocol by its front door."""

import ast
from importlib.util import resolve_name
from pathlib import Path
import re

import pytest

ROOT = Path(__file__).parents[1]
OURS = "custom_components.lg_rs232"
LGTV = f"{OURS}.lgtv"
# Each may import those before it.
LAYERS = ["errors", "tasks", "line", "catalog", "control", "discovery"]
ROOMS_OF_CONTROL = ["terms", "state", "polling", "power", "actions"]
PLATFORMS = "binary_sensor button light media_player number remote select sensor switch"
LOADED_BY_NAME = "__init__ config_flow device_trigger diagnostics llm repairs trigger"
SHARED = "browse_media const coordinator entity errors issues permissions services"


def nodes(package):
    """Yield each node in a package, with the package of its file."""
    paths = list(ROOT.joinpath(*package.split(".")).rglob("*.py"))
    assert paths
    for path in paths:
        home = ".".join(path.relative_to(ROOT).parts[:-1])
        for node in ast.walk(ast.parse(path.read_text())):
            yield home, node


def imports(package):
    """Yield the importing package and the full name of each thing imported."""
    for home, node in nodes(package):
        if isinstance(node, ast.Import):
            yield from ((home, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), home)
            yield from ((home, f"{module}.{alias.name}") for alias in node.names)


def test_top_level_holds_what_home_assistant_loads_and_what_all_share():
    found = {path.stem for path in ROOT.joinpath(*OURS.split(".")).glob("*.py")}
    assert found == set(f"{PLATFORMS} {LOADED_BY_NAME} {SHARED}".split())


@pytest.mark.parametrize(
    ("house", "rooms", "room"),
    [(LGTV, LAYERS, x) for x in LAYERS[2:]]
    + [(f"{LGTV}.control", ROOMS_OF_CONTROL, x) for x in ROOMS_OF_CONTROL[1:]],
)
def test_room_imports_only_from_below(house, rooms, room):
    allowed = tuple(f"{house}.{name}." for name in rooms[: rooms.index(room) + 1])
    inside = {name for _, name in imports(f"{house}.{room}") if name.startswith(house)}
    assert inside
    assert [name for name in inside if not name.startswith(allowed)] == []


def test_protocol_imports_nothing_of_the_integration():
    ours = (name for _, name in imports(LGTV) if name.startswith(OURS))
    assert [name for name in ours if not name.startswith(LGTV)] == []


def test_tests_share_their_helpers_through_support():
    shared = (name for _, name in imports("tests") if name.startswith("tests."))
    assert [name for name in shared if not name.startswith("tests.support.")] == []


@pytest.mark.parametrize(
    ("package", "forbidden"),
    [
        (LGTV, "homeassistant|serial|voluptuous"),
        (f"{LGTV}.catalog", "asyncio"),
        ("tools.simulator", "custom_components|homeassistant"),
    ],
)
def test_package_stands_alone(package, forbidden):
    assert [name for _, name in imports(package) if re.match(forbidden, name)] == []


def test_parser_of_speech_knows_only_itself_and_the_protocol():
    parser = f"{OURS}.voice.parser"
    inside = (
        name for _, name in imports(parser) if re.match("homeassistant|custom", name)
    )
    assert [name for name in inside if not name.startswith((parser, LGTV))] == []


def test_integration_uses_the_front_door():
    used = {
        name.removeprefix(f"{LGTV}.")
        for home, name in imports(OURS)
        if name.startswith(LGTV) and not home.startswith(LGTV)
    }
    offered = {name.rpartition(".")[2] for home, name in imports(LGTV) if home == LGTV}
    assert "Tv" in used
    assert used <= offered


async def test_tv_shows_none_of_its_parts(rig):
    await rig.add()
    # ruff refuses the use of a private member.
    public = [name for name in vars(rig.entry.runtime_data.tv) if name[0] != "_"]
    assert public == ["set_id", "profile", "options"]


def test_tests_of_the_protocol_need_no_home_assistant():
    needs = "homeassistant|pytest_homeassistant|tests.support.rig"
    fixtures = {x.arg for _, x in nodes("tests.lgtv") if isinstance(x, ast.arg)}
    assert [name for _, name in imports("tests.lgtv") if re.match(needs, name)] == []
    assert fixtures.isdisjoint({"rig", "hass"})
