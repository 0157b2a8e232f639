"""Adding a chain, the line's speed, and a port that others hold."""

from unittest.mock import AsyncMock, Mock, patch

import pytest

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    issue_registry as ir,
)
from homeassistant.setup import async_setup_component

from custom_components.lg_rs232.flows.chains import async_move
from tests.support.dialogs import choose, default, start, submit
from tests.support.rig import DOMAIN, PORT
from tools.simulator import Line, MemoryPort

NEW = "/dev/serial/by-id/usb-new"
PROXY = "esphome-hass://esphome/entry?port_name=TV&port_udev_id=usb-1"


async def start_chain(rig, first, last):
    result = await start(rig, set_id=first, advanced={"last_set_id": last})
    assert result["type"] is FlowResultType.SHOW_PROGRESS
    return await rig.hass.config_entries.flow.async_configure(result["flow_id"])


async def test_chain_adds_each_new_set_that_answers(rig):
    for set_id in (1, 2, 3, 5):
        rig.connect("signage_2018", set_id, on=set_id != 1)
    await rig.load("signage_2018", 2, title="Old")
    result = await start_chain(rig, 1, 6)
    assert default(result, "profile") == "signage_2018"
    result = await submit(rig, result)
    assert result["description"] == "chain"
    assert result["description_placeholders"] == {
        "added": "1, 3, 5",
        "skipped": "2",
        "silent": "4, 6",
    }
    assert sorted(x.data["set_id"] for x in rig.entries) == [1, 2, 3, 5]
    assert (rig.state("media_player.lg_tv_5"), rig.port.opens, rig.writes) == (
        "on",
        1,
        [],
    )


def areas(rig):
    entries = sorted(rig.entries, key=lambda entry: entry.data["set_id"])
    registry = dr.async_get(rig.hass)
    return [registry.async_get(x.runtime_data.device_id).area_id for x in entries]


@pytest.mark.parametrize(("after", "others"), [(60, "bar"), (1000, None)])
async def test_area_of_the_last_page_reaches_the_chain_once(rig, after, others):
    for set_id in (1, 2, 3, 4):
        rig.connect("signage_2018", set_id)
    await rig.load("signage_2018", 4, title="Old")
    result = await submit(rig, await start_chain(rig, 1, 4))
    assert result["title"] == "LG TV 1"
    for name in ("Bar", "Hall"):
        ar.async_get(rig.hass).async_create(name)
    await rig.wait(after)
    move = dr.async_get(rig.hass).async_update_device
    devices = {x.data["set_id"]: x.runtime_data.device_id for x in rig.entries}
    move(devices[3], area_id="hall")
    move(devices[1], area_id="bar")
    await rig.hass.async_block_till_done()
    assert areas(rig) == ["bar", others, "hall", None]
    move(devices[2], area_id=None)
    await rig.hass.async_block_till_done()
    assert areas(rig) == ["bar", None, "hall", None]


async def test_new_displays_of_a_chain_are_named_alike(rig):
    for set_id in (1, 2, 3):
        rig.connect("signage_2018", set_id)
    old = await rig.load("signage_2018", 3, title="Old")
    first = (await submit(rig, await start_chain(rig, 1, 3)))["result"]
    await rig.wait(10)
    area = ar.async_get(rig.hass).async_create("Lobby")
    entities = er.async_get(rig.hass)
    # As the last page of the dialog does it.
    for entry in (old, first):
        device_id = entry.runtime_data.device_id
        dr.async_get(rig.hass).async_update_device(device_id, area_id=area.id)
    for entity in er.async_entries_for_config_entry(entities, first.entry_id):
        new = entities.async_regenerate_entity_id(entity)
        entities.async_update_entity(entity.entity_id, new_entity_id=new)
    await rig.wait(1)
    assert sorted(rig.hass.states.async_entity_ids("media_player")) == [
        "media_player.lobby_lg_tv_1",
        "media_player.lobby_lg_tv_2",
        "media_player.old",
    ]
    assert rig.state("number.lobby_lg_tv_2_backlight") == "80"


@pytest.mark.parametrize(
    ("others_answer", "step"), [(1, "silent_link"), (0, "silence")]
)
async def test_range_that_is_added_again_names_only_the_silent_one(
    rig, others_answer, step
):
    for set_id in (1, 2, 4):
        tv = await rig.add("signage_2018", set_id)
        tv.mains = others_answer
    await rig.wait(10)
    result = await start_chain(rig, 1, 4)
    assert (result["step_id"], result["description_placeholders"]["set_id"]) == (
        step,
        "3",
    )
    assert (await submit(rig, result, next_step_id="edit"))["step_id"] == "user"


async def reconfigure(rig, entry, **fields):
    result = await entry.start_reconfigure_flow(rig.hass)
    return await submit(rig, result, set_id=entry.data["set_id"], **fields)


@pytest.mark.parametrize("move_all", [True, False])
async def test_chain_moves_to_a_new_adapter_as_one(rig, move_all):
    for set_id in (1, 2, 3):
        await rig.add("signage_2018", set_id)
    first, second, third = rig.entries
    await rig.hass.config_entries.async_set_disabled_by(
        third.entry_id, ConfigEntryDisabler.USER
    )
    rig.ports["/dev/other"] = MemoryPort(Line())
    other = await rig.load(set_id=5, device="/dev/other")
    rig.port.unplug()
    rig.ports[NEW] = MemoryPort(Line(*rig.line.sets))
    result = await submit(
        rig, await reconfigure(rig, second, device=NEW, move_all=move_all)
    )
    assert result["reason"] == "reconfigure_successful"
    await rig.wait(3)
    rest = NEW if move_all else PORT
    devices = [x.data["device"] for x in (first, second, third, other)]
    assert devices == [rest, NEW, rest, "/dev/other"]
    assert (rig.state(), third.state) == (
        "on" if move_all else "unavailable",
        ConfigEntryState.NOT_LOADED,
    )


async def test_chain_changes_its_speed_as_one(rig):
    for set_id in (1, 2):
        await rig.add("early", set_id)
    for speed in (115200, 9600):
        fields = {"device": PORT, "move_all": True, "advanced": {"baud_rate": speed}}
        await submit(rig, await reconfigure(rig, rig.entries[0], **fields))
        await rig.wait(3)
        assert [x.data.get("baud_rate", 9600) for x in rig.entries] == [speed] * 2
        assert {x.state for x in rig.entries} == {ConfigEntryState.LOADED}
        assert rig.baud_rate == speed


@pytest.mark.parametrize(
    ("there", "typed", "key"),
    [(2, 1, "set_id_taken"), (7, 2, "already_configured"), (0, 1, "id_zero_shared")],
)
async def test_move_that_would_double_a_set_id_moves_nothing(rig, there, typed, key):
    for set_id in (1, 2):
        await rig.add("signage_2018", set_id)
    rig.ports[NEW] = MemoryPort(Line())
    await rig.load(set_id=there, device=NEW, title="There")
    result = await rig.entries[0].start_reconfigure_flow(rig.hass)
    result = await submit(rig, result, device=NEW, set_id=typed, move_all=True)
    assert result["errors"] == {"base": key}
    assert [x.data["device"] for x in rig.entries] == [PORT, PORT, NEW]


def repairs(rig):
    issues = ir.async_get(rig.hass).issues.values()
    return [x for x in issues if x.domain == DOMAIN and x.active]


async def test_chain_under_a_wrong_generation_has_one_repair_that_mends_all(rig):
    assert await async_setup_component(rig.hass, "repairs", {})
    sets = [rig.connect("signage_2018", x, on=False) for x in (1, 2, 3, 4)]
    for tv in sets:
        await rig.load("eu_2009", tv.set_id, unverified=True)
    rig.connect("eu_2009", 5)
    await rig.load("eu_2009", 5)
    for tv in sets[1:]:
        tv.switch(True)
    await rig.wait(120)
    (repair,) = repairs(rig)
    assert repair.translation_placeholders["name"] == "LG TV 2 (+2)"
    manager = repairs_flow_manager(rig.hass)
    result = await manager.async_init(DOMAIN, data={"issue_id": repair.issue_id})
    assert result["description_placeholders"]["set_id"] == "1, 2, 3, 4"
    await manager.async_configure(result["flow_id"], {})
    await rig.hass.async_block_till_done()
    assert [x.data["profile"] for x in rig.entries] == ["signage_2018"] * 4 + [
        "eu_2009"
    ]
    assert ["unverified" in x.data for x in rig.entries] == [True] + [False] * 4
    sets[0].switch(True)
    await rig.wait(120)
    assert repairs(rig) == []


async def test_chain_has_one_repair_for_its_lost_port_while_any_of_it_is_left(rig):
    for set_id in (1, 2, 3):
        await rig.add(set_id=set_id)
    rig.port.unplug()
    await rig.wait(320)
    assert [x.translation_placeholders["name"] for x in repairs(rig)] == ["LG TV (+2)"]
    await rig.hass.config_entries.async_remove(rig.entries[0].entry_id)
    assert [x.translation_placeholders["name"] for x in repairs(rig)] == [
        "LG TV 2 (+1)"
    ]
    rig.port.plug_in()
    await rig.wait(70)
    assert repairs(rig) == []


async def test_silent_chain_can_be_added_anyway(rig):
    result = await start_chain(rig, 1, 10)
    assert result["menu_options"] == ["retry", "edit", "add_anyway"]
    result = await submit(rig, await choose(rig, result, "add_anyway"))
    assert (result["description_placeholders"]["added"], len(rig.entries)) == (
        "1-10",
        10,
    )


async def test_chain_on_a_missing_port_goes_back_to_the_form(rig):
    rig.port.unplug()
    assert (await start_chain(rig, 1, 4))["errors"] == {"base": "port_missing"}


@pytest.mark.parametrize(
    ("first", "last", "key"),
    [(5, 2, "reversed_range"), (0, 4, "range_from_zero"), (1, 2.5, "invalid_set_id")],
)
async def test_bad_range_is_refused(rig, first, last, key):
    result = await start(rig, set_id=first, advanced={"last_set_id": last})
    assert (result["errors"], rig.sent) == ({"base": key}, [])


@pytest.mark.parametrize("speed", [115200, "115200"])
async def test_baud_rate_is_used_and_has_to_agree(rig, speed):
    rig.connect("early")
    result = await submit(rig, await start(rig, advanced={"baud_rate": speed}))
    assert (result["data"]["baud_rate"], rig.baud_rate) == (115200, 115200)
    assert (await start(rig, set_id=2))["errors"] == {"base": "baud_mismatch"}
    with pytest.raises(AssertionError):
        await rig.load(set_id=2)
    assert rig.entry.state is ConfigEntryState.SETUP_ERROR
    assert "one speed" in rig.entry.reason
    assert rig.baud_rate == 115200


async def test_port_of_another_integration_is_not_opened(rig):
    rig.ports[PROXY] = rig.port
    owner = Mock(active=True, domain="zha", title="Zigbee")
    with patch(
        "homeassistant.components.usb.async_get_serial_port_consumers",
        AsyncMock(return_value={PROXY: [owner], PORT: []}),
    ):
        result = await start(rig, PROXY)
        assert result["errors"] == {"base": "port_busy"}
        assert result["description_placeholders"]["reason"] == "Zigbee (zha)"
        await rig.load(device=PROXY)
        await rig.wait(10)
    assert (rig.port.opens, rig.state()) == (0, "unavailable")
    assert "port_udev_id=usb-1" in rig.log[0]


async def test_disabled_neighbour_says_nothing_of_the_cable(rig):
    await rig.add()
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert (await start(rig, set_id=2))["step_id"] == "silence"


async def test_move_lets_go_of_the_port_before_any_entry_opens_it_anew(rig):
    for set_id in (1, 2):
        await rig.add(set_id=set_id)
    await async_move(rig.hass, rig.entries, {"device": NEW})
    assert not rig.port.is_open


async def test_repair_leaves_a_display_of_another_guess_or_repair_alone(rig):
    assert await async_setup_component(rig.hass, "repairs", {})
    for set_id, model, profile, on in (
        (1, "signage_2018", "eu_2009", True),
        (2, "signage_2018", "webos", False),
        (3, "eu_2006", "eu_2009", True),
    ):
        rig.connect(model, set_id, on=on)
        await rig.load(profile, set_id, unverified=True)
    await rig.wait(120)
    first = f"wrong_profile_{rig.entries[0].entry_id}"
    result = await repairs_flow_manager(rig.hass).async_init(
        DOMAIN, data={"issue_id": first}
    )
    assert result["description_placeholders"] == {"name": "LG TV", "set_id": "1"}
