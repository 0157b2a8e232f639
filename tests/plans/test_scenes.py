"""A scene leaves the TV as it was saved, also where Home Assistant makes no call."""

import asyncio
from unittest.mock import Mock, patch

import pytest
from pytest_homeassistant_custom_component.common import MockUser

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from tests.support.automations import action, on_turn_on, run, scene
from tests.support.options import set_options
from tests.support.rig import PLAYER, REMOTE

BACKLIGHT, INPUT = "number.lg_tv_backlight", "select.lg_tv_input"
ASPECT = "select.lg_tv_aspect_ratio"
LIGHT = "light.lg_tv_backlight"
ON_HDMI_3 = {"state": "on", "source": "HDMI 3"}

pytestmark = pytest.mark.usefixtures("scenes")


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


async def test_what_the_scene_does_not_hold_is_left_alone(rig):
    tv = await add_tv(rig)
    await apply(rig, {PLAYER: ON_HDMI_3, BACKLIGHT: "unknown"})
    await rig.wait(5)
    assert tv["mg"] == 30


async def test_refusal_and_missing_right_reach_whoever_applied_the_scene(rig):
    tv = await add_tv(rig)
    user = MockUser().add_to_hass(rig.hass)
    user.mock_policy({"entities": {"entity_ids": {PLAYER: True}}})
    with pytest.raises(Unauthorized):
        await apply(rig, {PLAYER: ON_HDMI_3, BACKLIGHT: "80"}, Context(user_id=user.id))
    assert rig.writes == []
    handle = tv.handle
    tv.handle = lambda *x: (0.01, b"g 01 NG01x") if x == ("mg", b"\x50") else handle(*x)
    with pytest.raises(HomeAssistantError, match="refused"):
        await apply(rig, {PLAYER: ON_HDMI_3, BACKLIGHT: "80"})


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


async def test_value_that_the_tv_does_not_tell_is_written_without_a_read(rig):
    await add_tv(rig, options={"show_all": True}, ignored={"mg"})
    await rig.call("set_value", BACKLIGHT, value=80)
    await apply(rig, {BACKLIGHT: rig.state(BACKLIGHT), PLAYER: ON_HDMI_3})
    assert rig.writes[-2:] == [b"xb 01 92\r", b"mg 01 50\r"]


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


@pytest.mark.parametrize(
    ("before", "wanted", "level"),
    [(0, "off", 0), (80, {"state": "on", "brightness": 51}, 20)],
)
async def test_backlight_light_holds_on_the_new_input(rig, before, wanted, level):
    tv = await add_tv_with_light(rig, before)
    await apply(rig, {LIGHT: wanted, PLAYER: ON_HDMI_3})
    assert (tv["xb"], tv["mg"]) == (0x92, level)


@pytest.mark.parametrize("level", [80, 0])
async def test_light_that_is_as_the_scene_has_it_keeps_its_level(rig, level):
    tv = await add_tv_with_light(rig)
    await rig.call("set_value", BACKLIGHT, value=level)
    saved = {
        "state": rig.state(LIGHT),
        "brightness": rig.attribute("brightness", LIGHT),
    }
    await apply(rig, {LIGHT: saved, PLAYER: ON_HDMI_3})
    assert (tv["xb"], tv["mg"]) == (0x92, level)


async def test_light_that_is_dark_only_by_standby_is_made_dark(rig):
    tv = await add_tv_with_light(rig)
    await rig.call("turn_off")
    await rig.wait(10)
    await apply(rig, {LIGHT: "off", PLAYER: "on"})
    assert (tv.on, tv["mg"]) == (True, 0)


async def test_setting_that_one_entity_changes_is_not_put_back_for_its_twin(rig):
    tv = await add_tv_with_light(rig)
    await apply(rig, {BACKLIGHT: "50", LIGHT: "on", PLAYER: ON_HDMI_3})
    await rig.wait(5)
    assert tv["mg"] == 50


async def test_scene_with_no_input_mends_what_changed_in_standby(rig):
    tv = await add_tv(rig)
    await rig.call("turn_off")
    await rig.wait(10)
    tv["mg"] = 10
    await apply(rig, {BACKLIGHT: "80", PLAYER: "on"})
    assert (tv["xb"], tv["mg"]) == (0x90, 80)


async def test_input_is_chosen_once_although_two_entities_hold_it(rig):
    await add_tv(rig)
    await apply(rig, {PLAYER: ON_HDMI_3, INPUT: "HDMI 1", BACKLIGHT: "80"})
    assert [x for x in rig.writes if x.startswith(b"xb")] == [b"xb 01 92\r"]


async def test_input_of_a_scene_needs_its_own_right(rig):
    await add_tv(rig, on=False)
    await rig.call("turn_on")
    await rig.wait(5)
    await rig.call("turn_off")
    user = MockUser().add_to_hass(rig.hass)
    user.mock_policy({"entities": {"entity_ids": {PLAYER: True}}})
    with pytest.raises(Unauthorized):
        await apply(rig, {PLAYER: "on", INPUT: "HDMI 1"}, Context(user_id=user.id))


async def test_scene_with_an_unknown_input_still_writes_its_settings(rig):
    tv = await add_tv(rig, options={"inputs": {"HDMI 2": "HDMI 2"}})
    await rig.call("turn_off")
    await rig.wait(10)
    tv["mg"] = 10
    await apply(rig, {PLAYER: "on", INPUT: "unknown", BACKLIGHT: "80"})
    assert tv["mg"] == 80


@pytest.mark.parametrize("first", [PLAYER, REMOTE])
async def test_scene_with_player_and_remote_is_one_request_in_either_order(rig, first):
    tv = await add_tv(rig, warm_up=5)
    await rig.call("turn_off")
    await rig.wait(10)
    await on_turn_on(rig, (woken := Mock()))
    entities = {first: None, BACKLIGHT: "80"} | {PLAYER: ON_HDMI_3, REMOTE: "on"}
    await apply(rig, entities)
    assert rig.writes[1:] == [b"ka 01 01\r", b"xb 01 92\r", b"mg 01 50\r"]
    assert (tv["mg"], woken.call_count) == (80, 1)


async def test_scene_has_the_order_of_a_plan_whatever_its_own(rig):
    await rig.add("signage_2018")
    await rig.wait(30)
    entities = {
        PLAYER: {"state": "on", "is_volume_muted": True, "volume_level": 0.2},
        BACKLIGHT: "30",
        "select.lg_tv_picture_mode": "mall",
        INPUT: "HDMI 2",
    }
    await apply(rig, entities)
    sent = [x.decode()[:2] for x in rig.writes]
    assert sent == ["ka", "xb", "dx", "kf", "mg", "ke"]


async def test_color_preset_goes_before_the_gains_that_it_sets(rig):
    await rig.add("us_2007")
    await apply(rig, {"number.lg_tv_red": "5", "select.lg_tv_color_preset": "user"})
    assert [x[:2] for x in rig.writes] == [b"ku", b"kv"]


@pytest.mark.parametrize("pause", [0, 600])
@pytest.mark.parametrize(
    "entities",
    [
        {PLAYER: ON_HDMI_3, BACKLIGHT: "80"},
        {PLAYER: "on", BACKLIGHT: "80"},
        {INPUT: "HDMI 1", BACKLIGHT: "80"},
        {INPUT: "HDMI 3", BACKLIGHT: "80"},
        {BACKLIGHT: "80"},
        {BACKLIGHT: "80", ASPECT: "4_3"},
    ],
)
async def test_scene_does_not_come_back_later_in_its_automation(rig, entities, pause):
    tv = await add_tv(rig)
    tv["xb"], tv["mg"], tv["xb"] = 0x91, 25, 0x90
    to_hdmi_2 = action("media_player.select_source", PLAYER, source="HDMI 2")
    await run(rig, scene(entities), {"delay": pause}, to_hdmi_2)
    await rig.wait(5)
    assert (tv["xb"], tv["mg"]) == (0x91, 25)


@pytest.mark.parametrize(
    ("again", "frame"),
    [
        (action("number.set_value", BACKLIGHT, value=80), b"mg 01 50\r"),
        (action("select.select_option", INPUT, option="HDMI 3"), b"xb 01 92\r"),
        (action("media_player.select_source", PLAYER, source="HDMI 3"), b"xb 01 92\r"),
        (action("remote.turn_on", REMOTE), b"ka 01 01\r"),
    ],
)
async def test_call_that_repeats_the_scene_just_after_it_is_sent(rig, again, frame):
    await add_tv(rig)
    entities = {PLAYER: ON_HDMI_3, INPUT: "HDMI 3", BACKLIGHT: "80", REMOTE: "on"}
    await run(rig, scene(entities), again)
    assert (rig.writes[-1], rig.writes.count(frame)) == (frame, 2)


async def test_scene_that_was_refused_holds_the_tv_up_briefly_and_never_starts(rig):
    tv = await add_tv(rig)
    data = {"scene_id": "film", "entities": {PLAYER: ON_HDMI_3}}
    await run(rig, action("scene.create", **data))
    await rig.hass.async_block_till_done()
    user = MockUser().add_to_hass(rig.hass)
    user.mock_policy({"entities": {"entity_ids": {PLAYER: True}}})
    context = Context(user_id=user.id)
    with pytest.raises(Unauthorized):
        await rig.call("turn_on", "scene.film", context=context)
    with rig.within(5.2):
        await rig.call("volume_set", volume_level=0.2, context=context)
    await rig.call("turn_on", context=context)
    assert (tv["kf"], tv["xb"]) == (20, 0x90)


async def test_scene_that_is_stopped_in_the_warm_up_sends_no_more(rig):
    await add_tv(rig, warm_up=12)
    await rig.call("turn_off")
    await rig.wait(10)
    call = asyncio.create_task(apply(rig, {PLAYER: ON_HDMI_3, BACKLIGHT: "5"}))
    await rig.wait(5)
    call.cancel()
    await rig.wait(30)
    assert rig.writes == [b"ka 01 00\r", b"ka 01 01\r"]


@pytest.mark.parametrize(
    ("chosen_by", "message"),
    [
        ({PLAYER: ON_HDMI_3}, "refused"),
        ({INPUT: "HDMI 3"}, "refused"),
        ({PLAYER: {"state": "on", "source": "Toaster"}}, "Toaster"),
        ({INPUT: "Toaster"}, "Toaster"),
    ],
)
async def test_picture_fails_with_its_input(rig, chosen_by, message):
    tv = await add_tv(rig, refused_inputs={0x92, 0xA2}, refused={"mc"})
    with pytest.raises(HomeAssistantError, match=message):
        await apply(rig, {**chosen_by, BACKLIGHT: "5"})
    assert (tv["xb"], tv["mg"]) == (0x90, 80)


@pytest.mark.parametrize(
    "quirks", [{"ignores_input_for": 4}, {"falls_back_after": 0.2}]
)
async def test_picture_waits_for_a_tv_that_slips_from_its_input(rig, quirks):
    tv = await add_tv(rig, warm_up=5, **quirks)
    await rig.call("turn_off")
    await rig.wait(10)
    await apply(rig, {PLAYER: ON_HDMI_3, BACKLIGHT: "5", ASPECT: "4_3"})
    assert (tv["xb"], tv["mg"], tv["kc"]) == (0x92, 5, 1)
    tv["xb"] = 0x90
    assert (tv["mg"], tv["kc"]) == (80, 2)


async def test_picture_fails_if_the_tv_never_goes_to_its_input(rig):
    tv = await add_tv(rig, warm_up=5, ignores_input_for=60)
    await rig.call("turn_off")
    await rig.wait(10)
    with pytest.raises(HomeAssistantError, match="picture of another input"):
        await apply(rig, {PLAYER: ON_HDMI_3, BACKLIGHT: "5"})
    assert (tv["xb"], tv["mg"]) == (0x90, 80)


async def test_scene_that_cannot_be_planned_still_reaches_the_tv(rig, caplog):
    tv = await add_tv(rig)
    await run(rig, action("scene.create", scene_id="x", entities={PLAYER: ON_HDMI_3}))
    await rig.hass.async_block_till_done()
    with patch("homeassistant.components.homeassistant.scene.HomeAssistantScene", None):
        await rig.call("turn_on", "scene.x")
    assert (tv["xb"], "Error running job" in caplog.text) == (0x92, True)
    caplog.clear()


async def test_dead_tv_fails_its_scene_and_costs_the_other_nothing(rig):
    tv, dead = await add_tv(rig), await rig.add(set_id=2)
    dead.cut_mains()
    entities = {"media_player.lg_tv_2": ON_HDMI_3, PLAYER: ON_HDMI_3, BACKLIGHT: "5"}
    call = asyncio.create_task(apply(rig, entities))
    await rig.until(lambda: (tv["xb"], tv["mg"]) == (0x92, 5), 1)
    with rig.within(30), pytest.raises(HomeAssistantError, match="did not switch"):
        await call
