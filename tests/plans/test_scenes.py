"""A scene leaves the TV as it was saved, also where Home Assistant makes no call."""

from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.common import MockUser

from homeassistant.core import Context, State
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from custom_components.lg_rs232.lgtv import Tv
from custom_components.lg_rs232.plans.scene_calls import (
    KEPT_CONTEXTS,
    is_one_of_several,
)
from custom_components.lg_rs232.plans.scene_settings import async_leftovers
from tests.support.options import set_options
from tests.support.rig import PLAYER, REMOTE

BACKLIGHT, INPUT = "number.lg_tv_backlight", "select.lg_tv_input"
ASPECT = "select.lg_tv_aspect_ratio"
LIGHT = "light.lg_tv_backlight"
ON_HDMI_3 = {"state": "on", "source": "HDMI 3"}


@pytest.fixture
async def scenes(rig):
    for domain in ("homeassistant", "scene"):
        assert await async_setup_component(rig.hass, domain, {})
    await rig.hass.async_block_till_done()


async def add_tv(rig, **set_):
    """Return a TV on HDMI 1 with backlight 80, whose HDMI 3 has 30."""
    tv = await rig.add(**set_)
    tv["xb"] = 0x92
    tv["mg"] = 30
    tv["xb"] = 0x90
    return tv


async def add_tv_with_light(rig, level=80):
    """Return that TV with its Backlight light enabled."""
    tv = await add_tv(rig)
    tv["mg"] = level
    er.async_get(rig.hass).async_update_entity(LIGHT, disabled_by=None)
    await rig.reload()
    await rig.wait(5)
    return tv


async def apply(rig, entities, context=None):
    await rig.hass.services.async_call(
        "scene", "apply", {"entities": entities}, True, context
    )


@pytest.mark.usefixtures("scenes")
@pytest.mark.parametrize("on", [True, False])
@pytest.mark.parametrize(
    "chosen_by",
    [
        {PLAYER: ON_HDMI_3},
        {PLAYER: "on", INPUT: "HDMI 3"},
        {PLAYER: ON_HDMI_3, INPUT: "HDMI 3"},
    ],
)
async def test_value_that_the_old_input_shares_reaches_the_new_one(rig, on, chosen_by):
    tv = await add_tv(rig, warm_up=12, deaf_after={"xb": 2})
    tv.switch(on)
    await rig.wait(10)
    await apply(rig, {BACKLIGHT: "80", ASPECT: "16_9", **chosen_by})
    assert (tv["xb"], tv["mg"]) == (0x92, 80)
    assert [x for x in rig.writes if x[:2] in (b"mg", b"kc")] == [b"mg 01 50\r"]


@pytest.mark.usefixtures("scenes")
async def test_saved_scene_holds_on_a_tv_that_wakes_on_another_input(rig):
    tv, other = await add_tv(rig, wakes_on=0x91), await rig.add(set_id=2)
    data = {
        "scene_id": "film",
        "snapshot_entities": [INPUT, BACKLIGHT],
        "entities": {PLAYER: "on"},
    }
    await rig.hass.services.async_call("scene", "create", data, True)
    await rig.hass.async_block_till_done()
    tv["mg"] = 10
    await rig.call("turn_off")
    await rig.call("turn_on", "scene.film")
    assert (tv["xb"], tv["mg"], other["xb"]) == (0x90, 80, 0x90)


@pytest.mark.usefixtures("scenes")
async def test_what_the_scene_does_not_hold_is_left_alone(rig):
    tv = await add_tv(rig)
    await apply(rig, {PLAYER: ON_HDMI_3, BACKLIGHT: "unknown"})
    await rig.wait(5)
    assert tv["mg"] == 30


@pytest.mark.usefixtures("scenes")
async def test_refusal_and_missing_right_reach_whoever_applied_the_scene(rig):
    tv = await add_tv(rig)
    user = MockUser().add_to_hass(rig.hass)
    user.mock_policy({"entities": {"entity_ids": {PLAYER: True}}})
    with pytest.raises(Unauthorized):
        await apply(rig, {PLAYER: ON_HDMI_3, BACKLIGHT: "80"}, Context(user_id=user.id))
    assert tv["mg"] == 30
    await rig.call("select_source", source="HDMI 1")
    await rig.wait(3)
    handle = tv.handle
    tv.handle = lambda *x: (0.01, b"g 01 NG01x") if x == ("mg", b"\x50") else handle(*x)
    with pytest.raises(HomeAssistantError, match="refused"):
        await apply(rig, {PLAYER: ON_HDMI_3, BACKLIGHT: "80"})


@pytest.mark.usefixtures("scenes")
@pytest.mark.parametrize("standby", ["answers", "silent"])
async def test_good_night_scene_succeeds_on_a_tv_that_is_off_already(rig, standby):
    await add_tv(rig, standby=standby)
    await rig.call("turn_off")
    await rig.wait(10)
    await apply(rig, {INPUT: "HDMI 2", BACKLIGHT: "5", PLAYER: "off"})
    assert set(rig.writes) == {b"ka 01 00\r"}


async def test_former_name_reaches_its_input_until_another_takes_it(rig):
    tv = await rig.add()
    for names, reached in (
        ({"HDMI 2": "Xbox"}, 0x91),
        ({"HDMI 2": "Console"}, 0x91),
        ({}, 0x91),
        ({"HDMI 3": "XBOX"}, 0x92),
        ({"HDMI 3": "Games"}, 0x92),
    ):
        await set_options(rig, names)
        tv["xb"] = 0x90
        await rig.call("select_source", source="xbox")
        assert tv["xb"] == reached


async def test_update_entity_reads_at_once(rig):
    tv = await rig.add(options={"scan_interval": 300})
    assert await async_setup_component(rig.hass, "homeassistant", {})
    for level in (1, 2):
        tv["mg"] = tv["kf"] = level
        await rig.call("homeassistant.update_entity", [BACKLIGHT, PLAYER])
        assert (rig.state(BACKLIGHT), rig.attribute("volume_level")) == (
            str(level),
            level / 100,
        )


@pytest.mark.usefixtures("scenes")
async def test_value_that_the_tv_does_not_tell_is_written_without_a_read(rig):
    await add_tv(rig, options={"show_all": True}, ignored={"mg"})
    await rig.call("set_value", BACKLIGHT, value=80)
    await apply(rig, {BACKLIGHT: rig.state(BACKLIGHT), PLAYER: ON_HDMI_3})
    assert rig.writes[-2:] == [b"xb 01 92\r", b"mg 01 50\r"]


@pytest.mark.usefixtures("scenes")
async def test_scene_may_hold_what_is_no_setting_of_a_loaded_tv(rig):
    tv = await add_tv(rig)
    await rig.add(set_id=2)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    rig.hass.states.async_set("number.other", "1")
    others = {
        "number.other": "1",
        "number.lg_tv_2_backlight": "unavailable",
        "binary_sensor.lg_tv_responding": "on",
    }
    await apply(rig, {**others, BACKLIGHT: "80", PLAYER: ON_HDMI_3})
    assert (tv["xb"], tv["mg"]) == (0x92, 80)


@pytest.mark.usefixtures("scenes")
@pytest.mark.parametrize(
    ("before", "wanted", "level"),
    [(0, "off", 0), (80, {"state": "on", "brightness": 51}, 20)],
)
async def test_backlight_light_holds_on_the_new_input(rig, before, wanted, level):
    tv = await add_tv_with_light(rig, before)
    await apply(rig, {LIGHT: wanted, PLAYER: ON_HDMI_3})
    assert (tv["xb"], tv["mg"]) == (0x92, level)


@pytest.mark.usefixtures("scenes")
@pytest.mark.parametrize("level", [80, 0])
async def test_light_that_is_as_the_scene_has_it_keeps_its_level(rig, level):
    tv = await add_tv_with_light(rig)
    await rig.call("set_value", BACKLIGHT, value=level)
    await apply(rig, {LIGHT: rig.state(LIGHT), PLAYER: ON_HDMI_3})
    assert (tv["xb"], tv["mg"]) == (0x92, level)


@pytest.mark.usefixtures("scenes")
async def test_light_that_is_dark_only_by_standby_is_made_dark(rig):
    tv = await add_tv_with_light(rig)
    await rig.call("turn_off")
    await rig.wait(10)
    await apply(rig, {LIGHT: "off", PLAYER: "on"})
    assert (tv.on, tv["mg"]) == (True, 0)


@pytest.mark.usefixtures("scenes")
async def test_setting_that_one_entity_changes_is_not_put_back_for_its_twin(rig):
    tv = await add_tv_with_light(rig)
    await apply(rig, {BACKLIGHT: "50", LIGHT: "on", PLAYER: ON_HDMI_3})
    await rig.wait(5)
    assert tv["mg"] == 50


@pytest.mark.usefixtures("scenes")
async def test_scene_with_no_input_mends_what_changed_in_standby(rig):
    tv = await add_tv(rig)
    await rig.call("turn_off")
    await rig.wait(10)
    tv["mg"] = 10
    await apply(rig, {BACKLIGHT: "80", PLAYER: "on"})
    assert (tv["xb"], tv["mg"]) == (0x90, 80)


@pytest.mark.usefixtures("scenes")
async def test_input_is_chosen_once_although_two_entities_hold_it(rig):
    await add_tv(rig)
    await apply(rig, {PLAYER: ON_HDMI_3, INPUT: "HDMI 1", BACKLIGHT: "80"})
    assert [x for x in rig.writes if x.startswith(b"xb")] == [b"xb 01 92\r"]


@pytest.mark.usefixtures("scenes")
async def test_input_of_a_scene_needs_its_own_right(rig):
    await add_tv(rig, on=False)
    await rig.call("turn_on")
    await rig.wait(5)
    await rig.call("turn_off")
    user = MockUser().add_to_hass(rig.hass)
    user.mock_policy({"entities": {"entity_ids": {PLAYER: True}}})
    with pytest.raises(Unauthorized):
        await apply(rig, {PLAYER: "on", INPUT: "HDMI 1"}, Context(user_id=user.id))


@pytest.mark.usefixtures("scenes")
async def test_scene_with_an_unknown_input_still_writes_its_settings(rig):
    tv = await add_tv(rig, options={"inputs": {"HDMI 2": "HDMI 2"}})
    await rig.call("turn_off")
    await rig.wait(10)
    tv["mg"] = 10
    await apply(rig, {PLAYER: "on", INPUT: "unknown", BACKLIGHT: "80"})
    assert tv["mg"] == 80


@pytest.mark.usefixtures("scenes")
async def test_scene_that_turns_the_tv_off_has_nothing_left_to_write(rig):
    await add_tv(rig)
    scene = {x: rig.hass.states.get(x) for x in (BACKLIGHT, REMOTE)}
    assert async_leftovers(rig.hass, scene)
    assert not async_leftovers(rig.hass, scene | {PLAYER: State(PLAYER, "off")})


@pytest.mark.usefixtures("scenes")
async def test_only_the_calls_of_recent_scenes_count_as_one_of_several(rig):
    await add_tv(rig)
    contexts = [Context() for _ in range(KEPT_CONTEXTS + 1)]
    for context in contexts:
        await apply(rig, {}, context)
    await rig.call("set_value", BACKLIGHT, value=5, context=(lone := Context()))
    several = [is_one_of_several(rig.hass, x) for x in (*contexts[:2], lone)]
    assert several == [False, True, False]


@pytest.mark.usefixtures("scenes")
async def test_only_a_call_of_a_scene_waits_for_company(rig):
    await add_tv(rig)
    with patch.object(Tv, "expect_more_calls") as expect:
        await rig.call("set_value", BACKLIGHT, value=5)
        assert not expect.called
        await apply(rig, {BACKLIGHT: "6"})
        assert expect.called
