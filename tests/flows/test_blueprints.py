"""The page that installs blueprints."""

import pytest

from homeassistant.setup import async_setup_component

from tests.support.dialogs import suggested
from tests.support.options import open_options, submit
from tests.support.rig import PLAYER


@pytest.fixture
def folder(rig, tmp_path):
    rig.hass.config.config_dir = str(tmp_path)
    return tmp_path / "blueprints/automation/lg_rs232"


async def offered(rig):
    form = await open_options(rig, "blueprints")
    return form["data_schema"].schema["blueprints"].config["options"]


async def install(rig, *names):
    form = await open_options(rig, "blueprints")
    return await submit(rig, form, {"blueprints": list(names)})


@pytest.mark.parametrize(
    ("profile", "further"),
    [
        ("pc_monitor", ""),
        ("eu_2008", "white_wash homekit_remote"),
        ("webos", "homekit_remote wake_on_lan wake_webostv"),
        ("signage", "white_wash homekit_remote wake_on_lan display_alert"),
    ],
)
async def test_those_that_fit_are_offered_and_installed(rig, folder, profile, further):
    await rig.add(profile)
    names = await offered(rig)
    assert (names[3:], folder.exists()) == (further.split(), False)
    for _ in range(2):  # The second time asks nothing either.
        assert (await install(rig, *names))["type"] == "create_entry"
    assert {path.stem for path in folder.iterdir()} == set(names)


async def test_installed_blueprint_runs(rig, folder):
    tv = await rig.add()
    await install(rig, "quiet_hours")
    inputs = {"tv": PLAYER, "start_at": "11:00", "end_at": "13:00"}
    blueprint = {"path": "lg_rs232/quiet_hours.yaml", "input": inputs}
    config = {"automation": {"use_blueprint": blueprint}}
    assert await async_setup_component(rig.hass, "automation", config)
    tv["kf"] = 40
    await rig.until(lambda: tv["kf"] == 15, 3)
    await rig.call("automation.turn_off", "all")


@pytest.mark.parametrize("answer", ["keep", "replace"])
async def test_changed_file_is_replaced_only_if_asked(rig, folder, answer):
    await rig.add()
    folder.mkdir(parents=True)
    (mine := folder / "quiet_hours.yaml").write_text("mine")
    menu = await install(rig, "quiet_hours", "white_wash")
    assert menu["description_placeholders"] == {"files": "`quiet_hours.yaml`"}
    await submit(rig, menu, {"next_step_id": answer})
    assert (mine.read_text() == "mine") is (answer == "keep")
    assert (folder / "white_wash.yaml").exists()


async def test_nothing_chosen_and_nothing_written_are_errors(rig, folder):
    await rig.add()
    assert (await install(rig))["errors"] == {"blueprints": "no_blueprint"}
    folder.parent.mkdir(parents=True)
    folder.write_text("A file is in the folder's place.")
    form = await install(rig, "quiet_hours")
    assert form["errors"] == {"blueprints": "not_installed"}
    assert suggested(form, "blueprints") == ["quiet_hours"]
