"""How the cards are delivered, and what they are told. tests/cards has their logic."""

from importlib import import_module
import json
from pathlib import Path
import re
import sys
from unittest.mock import AsyncMock, Mock, patch

from aiohttp.test_utils import make_mocked_request
import pytest

from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.setup import async_setup_component

from custom_components.lg_rs232.dashboard.serving import FOLDER, fingerprint
from tests.support.rig import PLAYER
from tests.support.speech import add_device

MODULES = sorted(FOLDER.glob("*.js"))


def ask_about(rig, entity_id):
    """Return the connection that has asked for a description."""
    handler, _ = rig.hass.data["websocket_api"]["lg_rs232/describe"]
    handler(rig.hass, connection := Mock(), {"id": 1, "entity_id": entity_id})
    return connection


def describe(rig, entity_id=PLAYER):
    return ask_about(rig, entity_id).send_result.call_args.args[1]


def test_cards_stay_small():
    assert sum(path.stat().st_size for path in MODULES) < 100_000


def test_every_word_of_the_cards_has_a_text_and_every_text_a_use():
    texts = json.loads(Path(FOLDER.parent, "translations", "en.json").read_text())
    known = {x.removeprefix("card_") for x in texts["common"] if x.startswith("card_")}
    keys = {f"key_{key}" for key in texts["selector"]["key"]["options"]}
    source = "".join(path.read_text() for path in MODULES)
    assert set(re.findall(r"\bwords\.(\w+)", source)) <= known | keys
    unused = {word for word in known if not re.search(rf"\b{word}\b", source)}
    assert all(word.startswith(("input_", "fault_")) for word in unused), unused


def test_address_of_the_cards_changes_with_their_content(tmp_path):
    seen = set()
    for name, text in (("a.js", "1"), ("a.js", "2"), ("b.js", "")):
        (tmp_path / name).write_text(text)
        seen |= {fingerprint(tmp_path), fingerprint(tmp_path)}
    assert len(seen) == 3


async def test_dashboards_have_one_loader_for_as_long_as_there_is_a_tv(rig):
    assert await async_setup_component(rig.hass, "lovelace", {})
    resources = rig.hass.data[LOVELACE_DATA].resources
    await resources.async_get_info()
    for url in ("/local/other.js", "data:text/javascript,/*LG-TV-RS-232*/older"):
        await resources.async_create_item({"res_type": "module", "url": url})
    for set_id in (1, 2):
        await rig.add(set_id=set_id)
    for entry in rig.entries:
        other, ours = resources.async_items()
        assert "/lg_rs232/cards.js" in ours["url"]
        await rig.hass.config_entries.async_remove(entry.entry_id)
    assert resources.async_items() == [other]


async def test_cards_are_told_the_tuner_the_limit_and_the_port(rig):
    channels = {"channels": {"A": "1", "B": "2", "C": "3"}}
    sources = {"channel_sources": {"A": "antenna", "B": "satellite_radio"}}
    tv = await rig.add("webos", options=channels | sources | {"max_volume": 40})
    await rig.add(set_id=2)
    facts = describe(rig)
    assert (facts["tuner_input"], facts["max_volume"]) == ("Antenna", 40)
    assert facts["channel_inputs"] == {"A": "Antenna", "B": "Satellite"}
    assert facts["port"] == describe(rig, "media_player.lg_tv_2")["port"]
    for code in (0x01, 0x90):
        tv["xb"] = code
        await rig.wait(3)
        assert describe(rig)["tuner_input"] == "Cable"


@pytest.mark.parametrize(
    ("country", "has_dash"), [("JP", True), ("US", True), ("DE", False)]
)
async def test_digits_have_a_dash_where_channels_have_two_parts(rig, country, has_dash):
    rig.hass.config.country = country
    await rig.add("webos")
    assert describe(rig)["two_part_channels"] is has_dash


@pytest.mark.parametrize("typed", ["12-", "-1", "1-2-3", "123456"])
async def test_faulty_number_is_no_misspelt_name(rig, typed):
    await rig.add("us_2009", options={"channels": {"PBS": "9-1"}})
    with pytest.raises(ServiceValidationError, match="not a channel number"):
        await rig.call("lg_rs232.tune", channel=typed)


async def test_cards_are_served_once_there_is_a_frontend(rig):
    assert await async_setup_component(rig.hass, "http", {})
    rig.hass.config.components.add("frontend")
    with patch("homeassistant.components.frontend.add_extra_js_url") as add_url:
        await rig.add()
    folder = f"/lg_rs232/{fingerprint(FOLDER)}"
    add_url.assert_called_once_with(rig.hass, "/api/lg_rs232/cards.js")
    served = {x.canonical for x in rig.hass.http.app.router.resources()}
    assert {folder, "/lg_rs232/cards.js"} <= served
    request = make_mocked_request("GET", "/lg_rs232/cards.js", app=rig.hass.http.app)
    route = await rig.hass.http.app.router.resolve(request)
    response = await route.handler(request)
    assert response.text == f'import "{folder}/index.js";'
    assert response.headers["Cache-Control"] == "no-store"


async def test_loader_is_not_stored_anew_at_each_start(rig):
    assert await async_setup_component(rig.hass, "lovelace", {})
    await rig.add()
    before = rig.hass.data[LOVELACE_DATA].resources.async_items()
    await rig.reload()
    assert rig.hass.data[LOVELACE_DATA].resources.async_items() == before


async def test_stored_loader_is_not_added_again(rig, hass_storage):
    item = {"id": "1", "type": "module", "url": "data:text/javascript,/*LG-TV-RS-232*/"}
    hass_storage["lovelace_resources"] = {"version": 1, "data": {"items": [item]}}
    assert await async_setup_component(rig.hass, "lovelace", {})
    await rig.add()
    assert len(rig.hass.data[LOVELACE_DATA].resources.async_items()) == 1


async def test_tv_that_is_not_loaded_tells_its_set_id_alone(rig):
    await rig.add(set_id=7)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert describe(rig) == {"set_id": 7}


async def test_cards_are_told_nothing_without_the_right_or_a_tv(rig):
    await rig.add()
    handler, _ = rig.hass.data["websocket_api"]["lg_rs232/describe"]
    handler(rig.hass, connection := Mock(), {"id": 1, "entity_id": "light.lamp"})
    connection.send_error.assert_called_once()
    connection.user.permissions.check_entity.return_value = False
    with pytest.raises(Unauthorized):
        handler(rig.hass, connection, {"id": 2, "entity_id": PLAYER})
    connection.send_result.assert_not_called()


@pytest.mark.parametrize(("profile", "has_tuner"), [("eu_2009", 1), ("pc_monitor", 0)])
async def test_cards_are_told_of_channels_only_where_there_is_a_tuner(
    rig, profile, has_tuner
):
    await rig.add(profile, options={"channels": {"Arte": "7"}})
    facts = describe(rig)
    assert (facts["tuner"], facts["channels"]) == (has_tuner, ["Arte"] * has_tuner)


async def test_cards_are_told_nothing_of_another_integrations_player(rig):
    await rig.add()
    add_device(rig.hass, "Lounge", "media_player.radio")
    ask_about(rig, "media_player.radio").send_error.assert_called_once()


@pytest.mark.parametrize("inner", ["lovelace.resources", "websocket_api.decorators"])
async def test_inner_module_that_is_gone_costs_only_the_cards(rig, caplog, inner):
    def without_it(name):
        with patch.dict(sys.modules, {f"homeassistant.components.{inner}": None}):
            sys.modules.pop(name, None)
            return import_module(name)

    lazy = AsyncMock(side_effect=lambda _, name: without_it(name))
    with patch("custom_components.lg_rs232.dashboard.async_import_module", lazy):
        tv = await rig.add()
    await rig.call("volume_set", volume_level=0.2)
    assert (tv["kf"], "ModuleNotFoundError" in caplog.text) == (20, True)
    caplog.clear()


@pytest.mark.parametrize(
    ("profile", "has_keys"), [("eu_2006", True), ("webos", True), ("signage", False)]
)
async def test_channel_keys_are_offered_where_there_is_a_tuner(rig, profile, has_keys):
    await rig.add(profile)
    assert describe(rig)["channel_keys"] is has_keys
