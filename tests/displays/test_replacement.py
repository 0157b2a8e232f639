"""A display is replaced: it is recognised, and gets the settings of another."""

import asyncio

import pytest

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    issue_registry as ir,
)

from tests.support.automations import load_scenes
from tests.support.rig import PLAYER
from tests.support.walls import ONE, THREE, TWO, add_bar

MODE = "select.lg_tv_picture_mode"
COMMISSIONED = {
    "xb": 0xA1,
    "sn 0c": 1,
    "tr": 2,
    "fw": 1,
    "mi": 1,
    "fg": 1,
    "mn": 1,
    "fj": 5,
    "fh": 3,
    "km": 1,
    "kl": 0,
    "jp": 2,
    "to": 1,
    "mg": 33,
}


def suggested(rig):
    return [x.data["profile"] for x in ir.async_get(rig.hass).issues.values()]


async def replace(rig, model, *, restart=False):
    rig.line.sets.clear()
    if restart:
        await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    await rig.wait(40)
    tv = rig.connect(model)
    tv.readouts["fy"] = "104KCXY9Z999"
    if restart:
        await rig.reload()
    await rig.wait(15)
    rig.line.requests.clear()
    return tv


def apply(rig, targets, /, **data):
    return rig.call("lg_rs232.apply_settings", targets, **data)


@pytest.mark.parametrize("restart", [False, True])
@pytest.mark.parametrize("typed", [{}, {"model": "55LS75A"}])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("signage", "signage_2018"),
        ("signage_2018", "signage"),
        ("signage", "signage_m"),
    ],
)
async def test_other_generation_raises_a_repair(rig, old, new, typed, restart):
    rig.connect(old)
    await rig.load(old, **typed)
    await rig.wait(10)
    assert suggested(rig) == []
    await replace(rig, new, restart=restart)
    assert suggested(rig) == [new]
    await rig.reload()
    await rig.wait(15)
    assert suggested(rig) == [new]


async def test_display_that_tells_no_name_is_not_shown_under_the_old_one(rig):
    await rig.add("signage")
    await rig.wait(10)
    await replace(rig, "signage_m")
    device = dr.async_get(rig.hass).async_get(rig.entry.runtime_data.device_id)
    assert (device.model, device.serial_number) == (None, "104KCXY9Z999")


async def test_toggle_goes_by_whether_the_generations_have_the_same_switch(rig):
    await rig.add("signage_2018")
    await rig.wait(10)
    await replace(rig, "signage")
    await rig.call("toggle", "switch.lg_tv_remote_lock")
    with pytest.raises(HomeAssistantError, match="another generation"):
        await apply(rig, PLAYER, settings={"local_dimming": "off"})
    assert rig.writes == [b"km 01 01\r"]


async def test_same_generation_raises_none_and_forgets_the_old_ways(rig):
    tv = await rig.add("signage_2018", on=False)
    tv.switch(True)
    await rig.wait(10)
    tv = await replace(rig, "signage_2018")
    assert (suggested(rig), "unverified" in rig.entry.data) == ([], False)
    tv.quirks.standby = "silent"
    tv.switch(False)
    await rig.wait(60)
    assert rig.state("binary_sensor.lg_tv_responding") == "unknown"


@pytest.mark.parametrize(
    ("name", "target", "data"),
    [
        ("lg_rs232.apply_settings", PLAYER, {"settings": {"picture_mode": "cinema"}}),
        ("select.select_option", MODE, {"option": "cinema"}),
        ("select.select_next", MODE, {}),
        ("scene.apply", None, {"entities": {MODE: "cinema"}}),
    ],
)
async def test_code_that_means_something_else_there_is_not_sent(
    rig, name, target, data
):
    await rig.add("signage")
    await load_scenes(rig)
    await replace(rig, "signage_2018")
    data = data | ({"entity_id": target} if target else {})
    with pytest.raises(HomeAssistantError, match="another generation"):
        await rig.hass.services.async_call(*name.split("."), data, blocking=True)
    await apply(rig, PLAYER, settings={"backlight": 9, "energy_saving": "off"})
    assert rig.writes == [b"jq 01 00\r", b"mg 01 09\r"]


async def test_older_display_in_the_place_of_a_new_one_gets_no_timers(rig):
    await rig.add("signage_2018")
    await replace(rig, "signage")
    with pytest.raises(HomeAssistantError, match="another generation"):
        await rig.call("lg_rs232.set_schedule", turn_on=[])


@pytest.mark.parametrize("by_response", [False, True])
async def test_everything_takes_all_that_a_display_was_set_up_with(rig, by_response):
    one, two, _ = await add_bar(rig)
    for command, code in (COMMISSIONED | {"kf": 70, "kd": 1, "dd": 0x22}).items():
        one[command] = code
    data = {"copy_from": ONE, "everything": True}
    if by_response:
        read = await rig.call(
            "lg_rs232.get_settings", ONE, everything=True, respond=True
        )
        assert read[ONE]["input"] == "HDMI 2"
        data = {"settings": read[ONE]}
    await apply(rig, TWO, **data)
    assert {x: two[x] for x in COMMISSIONED} == COMMISSIONED | {"xb": 0x91}
    sent = {frame[:2] for frame in rig.writes}
    assert not sent & {b"ka", b"kf", b"ke", b"kd", b"dd", b"di", b"sv"}


@pytest.mark.parametrize("power", [{}, {"power": "on"}])
async def test_copy_fails_for_a_display_on_another_input(rig, power):
    one, two, three = await add_bar(rig)
    one["mg"], two["xb"] = 33, 0x91
    if power:
        await rig.call("media_player.turn_off", [TWO, THREE])
    with pytest.raises(
        HomeAssistantError, match="Bar 2: The copy is the picture of HDMI 1"
    ):
        await apply(rig, [TWO, THREE], copy_from=ONE, settings=power)
    assert (two.on, three["mg"]) == (True, 33)
    assert not [x for x in rig.writes if x[3:5] == b"02" and x[:2] != b"ka"]
    await apply(rig, TWO, copy_from=ONE, settings={"input": "HDMI 2"})
    assert (two["xb"], two["mg"]) == (0x91, 33)


async def test_copy_from_a_display_that_tells_no_input_needs_one(rig):
    one, *_ = await add_bar(rig)
    one.quirks.refused = {"xb"}
    await rig.wait(3)
    with pytest.raises(HomeAssistantError, match="does not tell which input"):
        await apply(rig, TWO, copy_from=ONE)
    assert rig.writes == []


async def test_display_that_has_not_been_read_is_read_first(rig):
    tv = await rig.add("signage", on=False, warm_up=5)
    with pytest.raises(ServiceValidationError, match="has to be a number"):
        await apply(rig, PLAYER, settings={"power": "on", "color_temperature": 900})
    assert rig.writes == []
    settings = {"power": "on", "color_temperature": 6500}
    answer = await apply(rig, PLAYER, settings=settings, respond=True)
    assert answer == {PLAYER: {"applied": list(settings), "failed": {}}}
    assert tv["xu"] == 0x91


@pytest.mark.parametrize(
    "settings", [{"volume": 0.3}, {"volume": "0.75"}, {"backlight": 0.5}]
)
async def test_fraction_is_a_slip(rig, settings):
    await rig.add("signage_2018")
    with pytest.raises(ServiceValidationError, match="scale of 0 to 100"):
        await apply(rig, PLAYER, settings={"input": "HDMI 2", **settings})
    assert rig.writes == []


@pytest.mark.parametrize("what", ["entry", "device", "player"])
@pytest.mark.parametrize("by", ["area_id", "device_id"])
async def test_disabled_display_of_a_target_is_named_and_keeps_its_place(rig, what, by):
    _, _, three = await add_bar(rig)
    devices = [x.runtime_data.device_id for x in rig.entries]
    area = ar.async_get(rig.hass).async_create("Shop")
    update = dr.async_get(rig.hass).async_update_device
    for device in devices:
        update(device, area_id=area.id)
    if what == "entry":
        await rig.hass.config_entries.async_set_disabled_by(
            rig.entries[1].entry_id, ConfigEntryDisabler.USER
        )
    elif what == "device":
        update(devices[1], disabled_by=dr.DeviceEntryDisabler.USER)
    else:
        er.async_get(rig.hass).async_update_entity(
            TWO, disabled_by=er.RegistryEntryDisabler.USER
        )
    await rig.wait(1)
    data = {by: area.id if by == "area_id" else devices, "columns": 3, "rows": 1}
    with pytest.raises(HomeAssistantError, match="Bar 2: The TV is disabled"):
        await asyncio.wait_for(
            rig.hass.services.async_call("lg_rs232", "set_wall", data, blocking=True),
            60,
        )
    assert (three["dd"], three["di"]) == (0x31, 3)
