"""The option `players`: the TV shows and controls the box on its input."""

import pytest
from pytest_homeassistant_custom_component.common import MockUser

from homeassistant.components.media_player import MediaPlayerEntityFeature as Feature
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import entity_registry as er

from tests.support.automations import action, run, scene
from tests.support.box import BOX, ON_HDMI_1, add_box
from tests.support.dialogs import field_names, suggested
from tests.support.options import open_options, submit
from tests.support.receiver import add_receiver
from tests.support.rig import PLAYER

# Each action, what the box is asked, and the key that the TV gets without a box.
BUTTONS = [
    ("media_play", "play", "b0"),
    ("media_pause", "pause", "ba"),
    ("media_play_pause", "pause", "ba"),
    ("media_stop", "stop", "b1"),
    ("media_next_track", "next", "00"),
    ("media_previous_track", "previous", "01"),
]
ACTIONS = [name for name, _, _ in BUTTONS]


async def living_room(rig, profile="eu_2009", **tv):
    box = await add_box(rig)
    return await rig.add(profile, options=ON_HDMI_1, **tv), box


async def test_tv_shows_what_its_box_plays(rig):
    await living_room(rig)
    shown = rig.hass.states.get(PLAYER).attributes
    assert rig.state() == "playing"
    for name in ("media_title", "media_series_title", "app_name", "entity_picture"):
        assert shown[name] == rig.attribute(name, BOX) is not None
    assert (shown["media_position"], shown["media_duration"]) == (60, 1800)
    assert (shown["source"], shown["volume_level"]) == ("HDMI 1", 0.12)
    assert "media_content_id" not in shown


@pytest.mark.parametrize(
    ("change", "state", "title"),
    [
        ({"state": "paused"}, "paused", "Pilot"),
        ({"state": "buffering"}, "buffering", "Pilot"),
        ({"state": "idle", "media_title": None}, "on", "HDMI 1"),
        ({"state": "off"}, "on", "HDMI 1"),
        ({"state": "standby"}, "on", "HDMI 1"),
        ({"state": "nonsense"}, "on", "Pilot"),
        ({"available": False}, "on", "HDMI 1"),
    ],
)
async def test_box_lends_its_playback_and_never_its_power(rig, change, state, title):
    _, box = await living_room(rig)
    features = rig.attribute("supported_features")
    box.change(**change, supported_features=Feature(0))
    await rig.wait(0.1)
    assert (rig.state(), rig.attribute("media_title")) == (state, title)
    assert rig.attribute("supported_features") == features


async def test_box_lends_nothing_on_another_input_or_in_standby(rig):
    await living_room(rig)
    await rig.call("select_source", source="HDMI 2")
    assert (rig.state(), rig.attribute("media_title")) == ("on", "HDMI 2")
    assert rig.attribute("entity_picture") is None
    await rig.call("select_source", source="HDMI 1")
    await rig.call("turn_off")
    assert (rig.state(), rig.attribute("media_title")) == ("off", None)


@pytest.mark.parametrize(("name", "call", "key"), BUTTONS)
async def test_button_reaches_the_box_on_its_input_alone(rig, name, call, key):
    _, box = await living_room(rig)
    await run(rig, action(f"media_player.{name}", PLAYER))
    assert (box.calls, rig.writes) == ([call], [])
    await rig.call("select_source", source="Antenna")
    await rig.call(name)
    assert (box.calls, rig.writes[1:]) == ([call], [f"mc 01 {key}\r".encode()])


async def test_seeking_needs_the_box(rig):
    await living_room(rig)
    await rig.call("media_seek", seek_position=90)
    assert rig.attribute("media_position") == 90
    await rig.call("select_source", source="HDMI 2")
    with pytest.raises(HomeAssistantError, match="can seek"):
        await rig.call("media_seek", seek_position=5)


async def test_features_are_those_that_the_tv_or_its_box_has(rig):
    box = await add_box(rig)
    box.change(supported_features=Feature.PAUSE | Feature.SHUFFLE_SET)
    await rig.add("pc_monitor", options=ON_HDMI_1)
    offered = Feature(rig.attribute("supported_features"))
    assert (
        offered & (Feature.PAUSE | Feature.SEEK | Feature.SHUFFLE_SET) == Feature.PAUSE
    )


async def test_button_waits_for_the_input_of_a_tv_that_is_warming_up(rig):
    _, box = await living_room(rig, on=False, warm_up=8)
    await rig.call("turn_on")
    await rig.call("media_next_track")
    assert (box.calls, [x for x in rig.writes if x[:2] == b"mc"]) == (["next"], [])


async def test_box_that_sleeps_takes_only_play(rig):
    _, box = await living_room(rig)
    box.change(state="standby")
    await rig.call("media_pause")
    await rig.call("media_stop")
    with pytest.raises(HomeAssistantError, match="off or unavailable"):
        await rig.call("media_next_track")
    await rig.call("media_play")
    assert (box.calls, rig.writes) == (["play"], [])


@pytest.mark.parametrize("name", ACTIONS)
async def test_box_that_is_away_or_broken_is_an_error(rig, name):
    _, box = await living_room(rig)
    box.error = ValueError()
    with pytest.raises(HomeAssistantError, match="on this input failed"):
        await rig.call(name)
    box.change(available=False)
    with pytest.raises(HomeAssistantError, match="off or unavailable"):
        await rig.call(name)
    await rig.call("volume_set", volume_level=0.2)
    assert rig.writes == [b"kf 01 14\r"]


@pytest.mark.parametrize("name", ACTIONS)
async def test_caller_needs_the_right_to_the_box(rig, name):
    _, box = await living_room(rig)
    user = MockUser().add_to_hass(rig.hass)
    user.mock_policy({"entities": {"entity_ids": {PLAYER: True}}})
    with pytest.raises(Unauthorized):
        await rig.call(name, context=Context(user_id=user.id))
    assert (box.calls, rig.writes) == ([], [])


async def test_box_that_leads_back_to_the_tv_is_refused(rig):
    await rig.add(options={"players": {"HDMI 1": "media_player.group"}})
    rig.hass.states.async_set("media_player.group", "on", {"entity_id": [PLAYER]})
    with pytest.raises(HomeAssistantError, match="leads back"):
        await rig.call("media_play")


async def test_option_follows_a_renamed_box(rig):
    _, box = await living_room(rig)
    er.async_get(rig.hass).async_update_entity(BOX, new_entity_id="media_player.new")
    await rig.wait(1)
    await rig.call("media_pause")
    assert rig.entry.options["players"] == {"HDMI 1": "media_player.new"}
    assert (box.calls, rig.state()) == (["pause"], "paused")


@pytest.mark.parametrize("state", ["playing", "paused"])
async def test_scene_that_was_saved_with_a_box_comes_back(rig, scenes, state):
    box, receiver = await add_box(rig), await add_receiver(rig)
    options = ON_HDMI_1 | {"sound_player": "media_player.receiver"}
    tv = await rig.add(options=options, warm_up=8)
    box.change(state=state)
    await rig.wait(0.1)
    saved = {"state": state, **rig.hass.states.get(PLAYER).attributes}
    await rig.call("select_source", source="HDMI 2")
    await rig.call("turn_off")
    await rig.wait(20)
    receiver.change(volume_level=0.1)
    await run(rig, scene({"number.lg_tv_backlight": "33", PLAYER: saved}))
    assert (tv["xb"], tv["mg"], receiver.levels) == (0x90, 33, [0.305])
    assert rig.state() == state
    assert [x for x in rig.writes if x[:2] == b"mc"] == []


async def test_each_page_of_players_is_saved_and_refuses_our_own(rig):
    await rig.add(options={"players": {"HDMI 2": BOX, "RGB": BOX}})
    result = await open_options(rig, "players")
    assert field_names(result) == {f"HDMI {n}" for n in range(1, 5)}
    assert suggested(result, "HDMI 2") == BOX
    result = await submit(rig, result, {"HDMI 1": BOX, "HDMI 3": PLAYER})
    assert result["errors"] == {"HDMI 3": "box_loop"}
    assert suggested(result, "HDMI 1") == BOX
    result = await submit(rig, result, {"HDMI 1": BOX})
    assert rig.entry.options["players"] == {"HDMI 1": BOX, "RGB": BOX}
    while result["type"] == "form":
        result = await submit(rig, result, {})
    assert rig.entry.options["players"] == {"HDMI 1": BOX}


async def test_tv_with_only_a_tuner_has_no_page_of_players(rig):
    await rig.add(options={"inputs": {"Antenna": "Antenna"}})
    assert "players" not in (await open_options(rig))["menu_options"]
