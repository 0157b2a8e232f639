"""Each report of a real TV is set up, and does what its owner said of it."""

import json
from pathlib import Path

import pytest

from homeassistant.helpers import device_registry as dr

from tests.support.dialogs import start, submit
from tests.support.rig import PLAYER
from tools.simulator import replay

HERE = Path(__file__).parent
CAPTURES = sorted((HERE / "captures").glob("*.json"))


@pytest.mark.parametrize("path", CAPTURES, ids=lambda path: path.stem)
async def test_capture(rig, path):
    file = json.loads(path.read_text())
    owner, (tv, profile) = file["owner"], replay(path)
    assert owner.keys() & {"states", "player", "device", "calls"}
    rig.hass.config.country = owner.get("country")
    rig.line.sets.append(tv)
    set_id = file["data"]["entry"]["set_id"]
    form = await start(rig, set_id=set_id, model=owner["model"])
    entry = (await submit(rig, form))["result"]
    assert entry.data["profile"] == profile

    # It is loaded anew as "LG TV", so that every file has the same entity IDs.
    await rig.hass.config_entries.async_remove(entry.entry_id)
    await rig.load(**entry.data, options=file["data"].get("options"))
    await rig.wait(30)
    for call in owner.get("calls", ()):
        rig.line.requests.clear()
        await rig.call(call["action"], call.get("entity_id", PLAYER), **call["data"])
        if "writes" in call:
            assert [x.decode().strip() for x in rig.writes] == call["writes"]
        await rig.wait(30)

    registry = dr.async_get(rig.hass)
    (device,) = dr.async_entries_for_config_entry(registry, rig.entry.entry_id)
    readers = {
        "states": rig.state,
        "player": rig.attribute,
        "device": lambda name: getattr(device, name),
    }
    for kind, read in readers.items():
        said = owner.get(kind, {})
        assert {name: read(name) for name in said} == said


def test_docs_say_what_backs_each_profile():
    rows = []
    for path in CAPTURES:
        file = json.loads(path.read_text())
        owner, profile = file["owner"], file["data"]["entry"]["profile"]
        kind = "a few replies" if owner.get("partial") else "a whole report"
        rows.append(f"| `{profile}` | {owner['model']} | {kind} | {owner['credit']} |")
    table = "\n".join(["|---|---|---|---|", *sorted(rows), "", ""])
    docs = (HERE.parent / "docs" / "models.md").read_text()
    assert table in docs, f"Paste this:\n{table}"
