"""Imports go one way, and the integration uses the protocol by its front door."""

import ast
from importlib.util import resolve_name
from pathlib import Path
import re

import pytest

ROOT = Path(__file__).parents[1]
OURS = "custom_components.lg_rs232"
LGTV = f"{OURS}.lgtv"
ROOMS = ["errors", "line", "catalog", "control", "discovery"]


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


@pytest.mark.parametrize("room", ROOMS[1:])
def test_room_imports_only_from_below(room):
    allowed = tuple(f"{LGTV}.{name}." for name in ROOMS[: ROOMS.index(room) + 1])
    ours = {name for _, name in imports(f"{LGTV}.{room}") if name.startswith(OURS)}
    assert ours
    assert [name for name in ours if not name.startswith(allowed)] == []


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
