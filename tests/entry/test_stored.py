"""What is stored, and that it opens again. The fixtures must never change."""

from copy import deepcopy
import json
from pathlib import Path
from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from homeassistant.helpers import entity_registry as er

from custom_components.lg_rs232 import async_migrate_entry
from custom_components.lg_rs232.entry.stored import TvStore
from custom_components.lg_rs232.lgtv import Tv
from tests.support.box import add_box
from tools.simulator.televisions import ODD_TV

FIXTURES = Path(__file__).parents[1] / "fixtures"
CONTRAST = "number.lg_tv_contrast"


def restore(rig, hass_storage, entry_file, store_file):
    store = json.loads((FIXTURES / store_file).read_text())
    hass_storage[store["key"]] = store
    entry = MockConfigEntry(**json.loads((FIXTURES / entry_file).read_text()))
    entry.add_to_hass(rig.hass)
    return entry


async def test_entry_and_store_with_assumptions_open_whole(rig, hass_storage):
    entry = restore(
        rig, hass_storage, "config_entry_v1_2_isdb.json", "store_v1_origins.json"
    )
    key = f"lg_rs232.{entry.entry_id}"
    lessons = dict(hass_storage[key]["data"]["lessons"])
    rig.connect("webos", refused={"kf", "ke"})
    assert await rig.hass.config_entries.async_setup(entry.entry_id)
    await rig.wait(10)

    assert (rig.state(), rig.attribute("is_volume_muted")) == ("on", True)
    assert "CS1" in rig.attribute("source_list")
    assert hass_storage[key]["data"]["lessons"].items() >= lessons.items()
    await rig.call("lg_rs232.tune", channel="NHK")
    assert rig.writes == [b"ma 01 00 00 11 00 01 02\r"]


async def test_entry_and_store_with_a_model_and_lessons_open_whole(rig, hass_storage):
    entry = restore(
        rig, hass_storage, "config_entry_v1_2.json", "store_v1_lessons.json"
    )
    rig.connect("us_2007", 3, on=False, gap=0.1, ignores_power={0})
    assert await rig.hass.config_entries.async_setup(entry.entry_id)
    await rig.wait(2)

    player, red = "media_player.lg_tv_3", "number.lg_tv_3_red"
    assert (rig.baud_rate, rig.attribute("source_list", player)) == (
        115200,
        ["Xbox", "RGB"],
    )
    assert (rig.state(red), rig.attribute("max", red)) == ("0", 100)
    await rig.call("turn_on", player)
    await rig.call("lg_rs232.tune", player, channel="KQED")
    await rig.call("turn_off", player)
    assert rig.writes == [b"ka 03 01\r", b"ma 03 00 00 09 00 01 22\r", b"mc 03 c5\r"]


async def test_entry_and_store_of_version_1_open_whole(rig, hass_storage):
    entry = restore(rig, hass_storage, "config_entry_v1.json", "store_v1.json")
    rig.connect("us_2007", 10, on=False)
    assert await rig.hass.config_entries.async_setup(entry.entry_id)
    await rig.wait(2)

    assert (rig.state(CONTRAST), rig.state("select.lg_tv_ism_method")) == (
        "70",
        "orbiter",
    )
    assert rig.attribute("source_list") == ["Xbox", "RGB", "Dock"]
    assert (
        er.async_get(rig.hass).async_get(CONTRAST).unique_id
        == f"{entry.entry_id}_contrast"
    )
    await rig.call("turn_on")
    await rig.call("volume_set", volume_level=1)
    await rig.call("volume_mute", is_volume_muted=True)
    assert rig.writes == [b"ka 0a 01\r", b"kf 0a 28\r", b"ke 0a 01\r"]


async def test_entities_appear_when_the_set_answers_and_stay_across_a_restart(rig):
    tv = await rig.add(on=False, standby="silent")
    assert rig.state(CONTRAST) is None
    await rig.call("turn_on")
    await rig.until(lambda: rig.state(CONTRAST) == "85", 3)
    await rig.call("set_value", CONTRAST, value=33)
    tv.switch(False)
    await rig.reload()
    await rig.wait(5)
    assert (rig.state(), rig.state(CONTRAST)) == ("off", "33")


@pytest.mark.parametrize(
    "damage",
    [
        {"data": []},
        {"data": {"answered": 1}},
        {"data": {"answered": [], "values": {"kg": 5}, "show_all": False}},
        {"data": {"answered": ["zz"], "values": {"kg": "??"}, "show_all": False}},
        {"version": 99},
        {"version": "one"},
    ],
)
async def test_damaged_store_costs_only_the_values(rig, hass_storage, damage):
    tv = await rig.add()
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    hass_storage[f"lg_rs232.{rig.entry.entry_id}"] |= damage
    tv.switch(False)
    await rig.reload()
    assert (rig.state(), rig.state(CONTRAST)) == ("off", "unknown")
    await rig.call("turn_on")
    await rig.until(lambda: rig.state(CONTRAST) == "85", 3)


async def test_removing_a_set_removes_its_file(rig, hass_storage):
    await rig.add()
    await rig.wait(10)
    key = f"lg_rs232.{rig.entry.entry_id}"
    assert hass_storage[key]["data"]["values"]["kg"] == "55"
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    await rig.wait(10)
    assert key not in hass_storage


async def test_entry_of_version_1_2_is_migrated_and_keeps_the_antenna(
    rig, hass_storage
):
    entry = restore(
        rig, hass_storage, "config_entry_v1_2.json", "store_v1_lessons.json"
    )
    before = dict(entry.options)
    rig.connect("us_2007", 3)["xb"] = 0x01
    assert await rig.hass.config_entries.async_setup(entry.entry_id)
    await rig.wait(5)
    await rig.call("lg_rs232.tune", "media_player.lg_tv_3", channel="KQED")
    assert rig.writes == [b"ma 03 00 00 09 00 01 22\r"]
    assert (entry.minor_version, before.items() <= entry.options.items()) == (4, True)


async def test_entry_of_version_1_3_opens_whole(rig, hass_storage):
    entry = restore(rig, hass_storage, "config_entry_v1_3.json", "store_v1_tuners.json")
    tv = rig.connect("webos", on=False, refused_inputs={0x91})
    assert await rig.hass.config_entries.async_setup(entry.entry_id)
    await rig.wait(2)
    assert rig.attribute("source_list") == ["Xbox", "Satellite", "Antenna"]
    assert list(entry.runtime_data.tv.options.channels) == ["ZDF", "MBC 1", "Arte"]
    assert rig.state("select.lg_tv_input") == "HDMI 2"
    await rig.call("turn_on")
    await rig.call("select_source", source="Console")
    for name in ("ZDF", "Arte", "MBC 1"):
        await rig.call("lg_rs232.tune", channel=name)
    assert (list(tv.keys), rig.writes[2:]) == (
        [0xCC],
        [b"ma 01 00 02 40\r", b"ma 01 00 07 10\r", b"ma 01 00 12 40\r"],
    )


async def test_entry_of_version_1_4_opens_whole(rig, hass_storage):
    entry = restore(rig, hass_storage, "config_entry_v1_4.json", "store_v1_tuners.json")
    rig.connect(ODD_TV)["kk"] = 0x19
    assert await rig.hass.config_entries.async_setup(entry.entry_id)
    await rig.wait(5)
    await rig.call("select_source", source="HDMI 2")
    await rig.call("select_option", "select.lg_tv_aspect_ratio", option="4_3")
    await rig.call("select_option", "select.lg_tv_auto_volume", option="On")
    await rig.call("set_value", "number.lg_tv_pip_size", value=2)
    assert rig.writes == [b"xb 01 51\r", b"kc 01 00\r", b"du 01 01\r", b"kp 01 02\r"]
    assert rig.attribute("max", "number.lg_tv_sharpness") == 50


async def test_entry_with_a_box_and_store_of_a_wall_open_whole(rig, hass_storage):
    await add_box(rig)
    entry = restore(
        rig, hass_storage, "config_entry_v1_4_players.json", "store_v1_wall.json"
    )
    tv = rig.connect("signage_2018", rows_first=True)
    tv["xb"], tv["dd"] = 0xA1, 0x32
    assert await rig.hass.config_entries.async_setup(entry.entry_id)
    await rig.wait(10)
    assert rig.state() == "playing"
    assert rig.attribute("grid", "sensor.lg_tv_video_wall") == "3x2"
    assert "unverified" not in entry.data


async def test_last_input_outlives_a_restart_in_standby(rig):
    await rig.add(standby="silent")
    await rig.call("select_source", source="HDMI 3")
    await rig.call("turn_off")
    await rig.reload()
    await rig.wait(6)
    assert rig.state("select.lg_tv_input") == "HDMI 3"


async def test_another_set_id_does_not_get_the_first_tvs_settings(rig):
    await rig.add()
    rig.connect(set_id=2, on=False)["kg"] = 10
    data = rig.entry.data | {"set_id": 2}
    rig.hass.config_entries.async_update_entry(rig.entry, data=data)
    await rig.reload()
    await rig.wait(5)
    assert (rig.state(CONTRAST), rig.state("select.lg_tv_input")) == (None, "unknown")
    await rig.call("turn_on")
    await rig.until(lambda: rig.state(CONTRAST) == "10", 5)


async def test_timing_is_saved_although_no_value_changes(rig, hass_storage):
    await rig.add()
    await rig.wait(30)
    before = deepcopy(hass_storage[f"lg_rs232.{rig.entry.entry_id}"])
    rig.line.fault = lambda reply: [(0.04, reply)]
    await rig.wait(60)
    assert hass_storage[f"lg_rs232.{rig.entry.entry_id}"] != before


async def test_entry_of_a_later_minor_version_opens_as_it_is(rig):
    rig.connect()
    options = {"channels": {"Arte": "7"}}
    entry = await rig.load(minor_version=9, options=options)
    assert (entry.minor_version, entry.options) == (9, options)


async def test_nothing_is_written_at_the_end_if_nothing_is_new(rig, hass_storage):
    await rig.add()
    await rig.wait(60)
    del hass_storage[key := f"lg_rs232.{rig.entry.entry_id}"]
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert key not in hass_storage


async def test_entry_of_the_first_version_is_marked_for_a_check_of_its_profile(rig):
    rig.connect(on=False)
    entry = await rig.load(minor_version=1)
    assert entry.data["from_short_list"] is True


@pytest.mark.parametrize(("minor_version", "profile"), [(1, "eu_2008"), (2, "eu_2009")])
async def test_profile_from_the_full_list_is_not_marked(rig, minor_version, profile):
    rig.connect(profile, on=False)
    entry = await rig.load(profile, minor_version=minor_version)
    assert "from_short_list" not in entry.data


async def test_entry_of_another_major_version_is_not_migrated(hass):
    assert not await async_migrate_entry(hass, MockConfigEntry(version=2))


@pytest.mark.parametrize(("before", "after"), [(True, False), (False, True)])
async def test_entity_is_no_proof_of_an_answer_where_every_control_is_shown(
    rig, hass_storage, before, after
):
    tv = await rig.add(options={"show_all": before}, ignored={"mg"} if before else ())
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    key = f"lg_rs232.{rig.entry.entry_id}"
    if after:
        del hass_storage[key]
    tv.switch(False)
    rig.hass.config_entries.async_update_entry(rig.entry, options={"show_all": after})
    await rig.reload()
    assert "backlight" not in rig.entry.runtime_data.data.answered


async def test_what_is_learned_just_before_the_end_is_saved(rig, hass_storage):
    await rig.add()
    await rig.wait(30)
    with patch.object(Tv, "remember", return_value={"pace": {"gap": 1.0}}):
        await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert hass_storage[f"lg_rs232.{rig.entry.entry_id}"]["data"]["pace"] == {"gap": 1}


async def test_file_that_was_never_read_is_not_overwritten(rig, hass_storage):
    await rig.add()
    store = TvStore(
        rig.hass, MockConfigEntry(entry_id="new"), rig.entry.runtime_data.tv
    )
    await store.async_flush()
    assert "lg_rs232.new" not in hass_storage


async def test_timing_is_looked_at_in_every_twentieth_poll(rig):
    await rig.add()
    store = TvStore(rig.hass, rig.entry, rig.entry.runtime_data.tv)
    with patch.object(store, "async_update") as update:
        for _ in range(59):
            store.async_update_now_and_then()
    assert update.call_count == 2
