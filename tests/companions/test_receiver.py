"""The option `sound_player`: a receiver's volume and mute are the TV's."""

import asyncio
from unittest.mock import AsyncMock

import pytest
from pytest_homeassistant_custom_component.common import MockUser

from homeassistant.components.media_player import MediaPlayerEntityFeature
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized, UnknownUser
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from tests.support.automations import action, run, scene, slow_loop
from tests.support.options import fill, set_options
from tests.support.receiver import add_receiver
from tests.support.rig import PLAYER
from tests.support.speech import load_assist, say

RECEIVER = "media_player.receiver"
ARC = {"kf", "ke"}


async def cinema(rig, refused=ARC, **options):
    receiver = await add_receiver(rig)
    tv = await rig.add(refused=refused, options={"sound_player": RECEIVER, **options})
    return tv, receiver


async def test_volume_and_mute_are_the_receivers_and_nothing_goes_to_the_tv(rig):
    _, receiver = await cinema(rig)
    assert rig.attribute("volume_level") == 0.305
    await rig.call("volume_set", volume_level=0.5)
    await rig.call("volume_up")
    await rig.call("volume_down")
    await rig.call("volume_mute", is_volume_muted=True)
    assert (receiver.levels, rig.attribute("is_volume_muted")) == (
        [0.5, 0.55, 0.5],
        True,
    )
    receiver.change(volume_level=0.502)
    await rig.wait(0.1)
    assert (rig.attribute("volume_level"), rig.writes) == (0.502, [])


@pytest.mark.parametrize("away", [{"state": "off"}, {"available": False}])
async def test_sound_is_the_tvs_own_while_the_receiver_is_away(rig, away):
    tv, receiver = await cinema(rig, refused=())
    receiver.change(**away)
    await rig.wait(0.1)
    assert rig.attribute("volume_level") == 0.12
    await rig.call("volume_set", volume_level=0.2)
    assert (tv["kf"], receiver.levels) == (20, [])


async def test_slider_does_not_come_and_go_with_the_receiver(rig):
    _, receiver = await cinema(rig)
    for change in (
        {"state": "off", "supported_features": MediaPlayerEntityFeature(0)},
        {"state": "on"},
    ):
        receiver.change(**change)
        await rig.wait(15)
        assert rig.attribute("supported_features") & MediaPlayerEntityFeature.VOLUME_SET


async def test_maximum_volume_holds_however_the_calls_come(rig):
    _, receiver = await cinema(rig, max_volume=33)
    await asyncio.gather(*(rig.call("volume_up") for _ in range(6)))
    await rig.call("volume_set", volume_level=0.9)
    assert receiver.levels == [0.315, 0.325, 0.33, 0.33]
    receiver.change(volume_level=None)
    with pytest.raises(HomeAssistantError, match="maximum of 33"):
        await rig.call("volume_up")


async def test_errors_and_permissions_come_through(rig):
    _, receiver = await cinema(rig)
    user = MockUser().add_to_hass(rig.hass)
    user.mock_policy({"entities": {"entity_ids": {PLAYER: True}}})
    with pytest.raises(Unauthorized):
        await rig.call("volume_set", volume_level=0.4, context=Context(user_id=user.id))
    receiver.is_broken = True
    with pytest.raises(HomeAssistantError, match="receiver is broken"):
        await rig.call("volume_set", volume_level=0.4)
    assert (receiver.levels, rig.writes) == ([], [])


async def test_option_follows_a_renamed_receiver(rig):
    _, receiver = await cinema(rig)
    er.async_get(rig.hass).async_update_entity(
        RECEIVER, new_entity_id="media_player.amp"
    )
    await rig.wait(1)
    await rig.call("volume_set", volume_level=0.4)
    assert (rig.entry.options["sound_player"], receiver.levels) == (
        "media_player.amp",
        [0.4],
    )
    assert rig.attribute("volume_level") == 0.4


async def test_option_is_set_and_cleared_in_the_dialog(rig):
    await add_receiver(rig)
    await rig.add()
    await set_options(rig, sound_player=RECEIVER)
    assert rig.attribute("volume_level") == 0.305
    await set_options(rig, max_volume=100)
    assert rig.attribute("volume_level") == 0.12


async def add_wrappers(rig):
    players = [
        {"platform": "group", "name": "group", "entities": [PLAYER]},
        {
            "platform": "universal",
            "name": "wrapper",
            "children": ["media_player.group"],
        },
    ]
    assert await async_setup_component(
        rig.hass, "media_player", {"media_player": players}
    )


@pytest.mark.parametrize(
    "player", [PLAYER, "media_player.group", "media_player.wrapper"]
)
async def test_player_that_leads_back_to_us_is_refused(rig, player):
    await add_wrappers(rig)
    await rig.add()
    result = await fill(rig, sound_player=player)
    assert result["errors"] == {"sound_player": "sound_player_loop"}


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("volume_set", {"volume_level": 0.4}),
        ("volume_up", {}),
        ("volume_mute", {"is_volume_muted": True}),
    ],
)
async def test_loop_that_was_made_later_is_an_error_and_no_hang(rig, name, data):
    await add_wrappers(rig)
    await rig.add(options={"sound_player": "media_player.group"})
    with pytest.raises(HomeAssistantError, match="leads back"):
        await rig.call(name, **data)


async def test_speech_sets_steps_and_tells_the_receivers_volume(rig):
    _, receiver = await cinema(rig)
    await load_assist(rig.hass)
    await rig.wait(15)
    await say(rig, "set the TV volume to 40")
    await say(rig, "turn the TV up by 5")
    assert (receiver.levels, rig.writes) == ([0.4, 0.45], [])


async def test_spoken_step_is_the_receivers_own_and_other_levels_stay_the_tvs(rig):
    tv, receiver = await cinema(rig)
    await load_assist(rig.hass)
    await rig.wait(15)
    await say(rig, "turn the TV up")
    assert receiver.levels == [0.355]
    tv["kg"] = 20
    await say(rig, "more contrast on the TV")
    assert rig.writes == [b"kg 01 1e\r"]


async def test_calls_that_wait_fail_if_the_receiver_goes_off(rig):
    _, receiver = await cinema(rig, max_volume=60)

    async def go_off(volume):
        await asyncio.sleep(0.1)
        receiver.change(state="off")

    receiver.async_set_volume_level = go_off
    first, second = (rig.start("volume_set", volume_level=x) for x in (0.4, 0.5))
    await first
    with pytest.raises(HomeAssistantError) as caught:
        await second
    assert caught.value.translation_key == "sound_player_off"


async def test_player_whose_entity_id_attribute_is_no_list_has_no_members(rig):
    await rig.add()
    rig.hass.states.async_set(RECEIVER, "on", {"entity_id": None})
    await set_options(rig, sound_player=RECEIVER)
    assert rig.entry.options["sound_player"] == RECEIVER


async def test_user_who_is_gone_has_no_rights(rig):
    await rig.add()
    gone = Context(user_id="gone")
    with pytest.raises(UnknownUser):
        await rig.call("lg_rs232.apply_settings", context=gone, settings={"volume": 5})
    assert rig.writes == []


async def test_steps_add_up_on_a_receiver_that_shows_its_level_late(rig):
    _, receiver = await cinema(rig, max_volume=60)

    async def show_later(volume):
        receiver.levels.append(volume)

    receiver.async_set_volume_level = show_later
    for muted in (True, False):
        await rig.call("volume_up")
        receiver.change(is_volume_muted=muted)  # News that is not about the level.
        await rig.wait(0.1)
    await rig.wait(30)
    await rig.call("volume_up")
    assert receiver.levels == [0.315, 0.325, 0.315]


async def test_receiver_that_tells_no_level_shows_none(rig):
    _, receiver = await cinema(rig)
    receiver.change(volume_level=None, is_volume_muted=True)
    await rig.wait(0.1)
    assert (rig.attribute("volume_level"), rig.attribute("is_volume_muted")) == (
        None,
        True,
    )


async def test_level_that_is_no_number_is_not_shown(rig):
    await cinema(rig)
    rig.hass.states.async_set(RECEIVER, "on", {"volume_level": "loud"})
    await rig.wait(0.1)
    assert (rig.attribute("volume_level"), rig.log) == (None, [])


async def test_old_entity_id_of_a_renamed_receiver_is_followed_no_more(rig):
    await add_receiver(rig)
    listeners = rig.hass.bus.async_listeners().get("state_changed")
    await rig.add(options={"sound_player": RECEIVER})
    er.async_get(rig.hass).async_update_entity(
        RECEIVER, new_entity_id="media_player.amp"
    )
    await rig.wait(1)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert rig.hass.bus.async_listeners().get("state_changed") == listeners


async def test_player_that_calls_us_back_unseen_is_an_error_and_no_hang(rig):
    _, receiver = await cinema(rig)

    async def call_back(volume):
        await rig.call("volume_set", volume_level=volume)

    receiver.async_set_volume_level = call_back
    with rig.within(10.1), pytest.raises(HomeAssistantError, match="leads back"):
        await rig.call("volume_set", volume_level=0.4)


async def test_two_calls_of_one_task_both_reach_the_receiver(rig):
    _, receiver = await cinema(rig)
    for level in (0.4, 0.5):
        await rig.entry.runtime_data.receiver.async_set_volume(level, None)
    assert receiver.levels == [0.4, 0.5]


async def test_step_down_is_the_receivers_own_whatever_the_limit(rig):
    _, receiver = await cinema(rig, max_volume=60)
    await rig.call("volume_down")
    assert receiver.levels == [0.255]


@pytest.mark.parametrize("then", ["shows it", "steps down"])
async def test_step_starts_from_the_shown_level_once_ours_is_outdated(rig, then):
    _, receiver = await cinema(rig, max_volume=60)
    receiver.async_set_volume_level = AsyncMock()
    await rig.call("volume_set", volume_level=0.4)
    if then == "shows it":
        receiver.change(volume_level=0.4)
        await rig.wait(0.1)
    else:
        await rig.call("volume_down")
    receiver.change(volume_level=0.2)
    await rig.call("volume_up")
    receiver.async_set_volume_level.assert_called_with(volume=0.21)


async def test_limit_allows_no_step_up_on_a_receiver_that_has_steps_alone(rig):
    features = MediaPlayerEntityFeature.VOLUME_STEP
    attributes = {"volume_level": 0.3, "supported_features": features}
    rig.hass.states.async_set(RECEIVER, "on", attributes)
    await rig.add(options={"sound_player": RECEIVER, "max_volume": 60})
    with pytest.raises(HomeAssistantError) as caught:
        await rig.call("volume_up")
    assert caught.value.translation_key == "volume_unknown"


@pytest.mark.parametrize("told_by", ["state", "registry"])
async def test_slider_is_offered_if_the_receiver_has_levels(rig, told_by):
    levels = MediaPlayerEntityFeature.VOLUME_SET
    if told_by == "state":
        rig.hass.states.async_set(RECEIVER, "off", {"supported_features": levels})
    else:
        er.async_get(rig.hass).async_get_or_create(
            "media_player",
            "other",
            "1",
            suggested_object_id="receiver",
            supported_features=levels,
        )
    await rig.add(refused=ARC, options={"sound_player": RECEIVER})
    await rig.wait(60)
    assert rig.attribute("supported_features") & levels


async def test_small_change_of_the_receivers_level_is_shown(rig):
    _, receiver = await cinema(rig)
    receiver.change(volume_level=0.302)
    await rig.wait(0.1)
    receiver.change(volume_level=0.303)
    await rig.wait(0.1)
    assert rig.attribute("volume_level") == 0.303


async def test_rename_reaches_only_the_tvs_of_that_player_loaded_or_not(rig):
    await cinema(rig)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    await rig.add(set_id=2)
    er.async_get(rig.hass).async_update_entity(
        RECEIVER, new_entity_id="media_player.amp"
    )
    await rig.wait(1)
    players = [entry.options.get("sound_player") for entry in rig.entries]
    assert (players, rig.log) == (["media_player.amp", None], [])


async def save_scene(rig, *entities):
    await run(rig, action("scene.create", scene_id="film", snapshot_entities=entities))
    await rig.hass.async_block_till_done()


@pytest.mark.usefixtures("scenes")
@pytest.mark.parametrize("turn", [0, 0.06])
@pytest.mark.parametrize("refused", [(), ARC])
@pytest.mark.parametrize("saved", ["both", "the TV alone", "by hand"])
async def test_film_scene_waits_for_a_receiver_that_starts_late(
    rig, saved, refused, turn
):
    tv, receiver = await cinema(rig, refused)
    receiver.change(volume_level=0.6)
    await rig.wait(15)
    await save_scene(rig, PLAYER, *[RECEIVER] * (saved == "both"))
    await rig.call("turn_off")
    receiver.change(state="off", volume_level=0.2)
    await rig.wait(10)
    by_hand = scene({PLAYER: {"state": "on", "volume_level": 0.6}, RECEIVER: "on"})
    rig.hass.loop.call_later(3, lambda: receiver.change(state="on"))
    with slow_loop(rig, turn):
        await run(
            rig,
            by_hand if saved == "by hand" else action("scene.turn_on", "scene.film"),
        )
    assert (tv.on, tv["kf"], receiver.volume_level) == (True, 12, 0.6)
    assert [x for x in rig.writes if x[:2] != b"ka" and x[:2] != b"xb"] == []


@pytest.mark.usefixtures("scenes")
@pytest.mark.parametrize("why", ["stays off", "is no longer chosen"])
async def test_receivers_level_never_goes_to_the_tvs_speakers(rig, why):
    tv, receiver = await cinema(rig, refused=())
    await save_scene(rig, PLAYER)
    tv["xb"] = 0x91
    if why == "stays off":
        receiver.change(state="off")
    else:
        await set_options(rig, max_volume=100)
    call = rig.start("turn_on", "scene.film")
    await rig.until(lambda: tv["xb"] == 0x90, 1)
    with rig.within(15), pytest.raises(HomeAssistantError, match="has not come on"):
        await call
    assert (tv["kf"], receiver.levels) == (12, [])


@pytest.mark.usefixtures("scenes")
@pytest.mark.parametrize(
    ("saved", "levels"),
    [
        ("with own speakers", (12, 0.305)),
        ("receiver off", (50, 0.305)),
        ("open", (30, 0.5)),
    ],
)
async def test_scene_says_whose_level_it_holds_or_leaves_that_open(rig, saved, levels):
    tv, receiver = await cinema(rig, refused=())
    assert rig.attribute("sound_player") == RECEIVER
    receiver.change(state="off")
    await rig.wait(1)
    assert rig.attribute("sound_player") is None
    await save_scene(rig, PLAYER)
    receiver.change(state="on")
    tv["kf"] = 30
    by_hand = {PLAYER: {"state": "on", "volume_level": 0.5}}
    await run(
        rig,
        {
            "with own speakers": action("scene.turn_on", "scene.film"),
            "receiver off": scene(by_hand | {RECEIVER: "off"}),
            "open": scene(by_hand),
        }[saved],
    )
    assert (tv["kf"], receiver.volume_level) == levels


@pytest.mark.usefixtures("scenes")
async def test_later_volume_wins_over_a_scene_that_waited_for_the_receiver(rig):
    _, receiver = await cinema(rig)
    await save_scene(rig, PLAYER)
    receiver.change(state="off")
    film = rig.start("turn_on", "scene.film")
    await rig.wait(3)
    receiver.change(state="on")
    data = {"entity_id": PLAYER, "volume_level": 0.1}
    await rig.hass.services.async_call("media_player", "volume_set", data, True)
    await film
    assert receiver.volume_level == 0.1


@pytest.mark.parametrize(
    "attributes",
    [
        {"volume_level": float("nan")},
        {"volume_level": float("inf")},
        {"volume_level": -80},
        {"is_volume_muted": "yes"},
        {"supported_features": None},
        {"supported_features": "all"},
        {"entity_id": [{"not": "a name"}]},
    ],
)
async def test_nothing_that_a_receiver_shows_stops_the_tv(rig, attributes):
    tv, _ = await cinema(rig)
    rig.hass.states.async_set(RECEIVER, "on", attributes)
    for name, on in (("turn_off", False), ("turn_on", True)):
        await rig.call(name)
        assert tv.on is on
    shown = rig.attribute("volume_level"), rig.attribute("is_volume_muted")
    await rig.call("volume_mute", is_volume_muted=False)
    assert (shown, rig.log) == ((None, None), [])


@pytest.mark.parametrize("error", [ValueError, OSError, TimeoutError])
async def test_nothing_that_a_receiver_raises_stops_a_plan(rig, error):
    tv, receiver = await cinema(rig)
    receiver.async_set_volume_level = AsyncMock(side_effect=error)
    settings = {"volume": 40, "backlight": 5}
    found = await rig.call("lg_rs232.apply_settings", settings=settings, respond=True)
    assert (found[PLAYER]["applied"], tv["mg"]) == (["backlight"], 5)
    assert "sound player failed" in found[PLAYER]["failed"]["volume"]


@pytest.mark.parametrize(
    ("refused", "change", "is_marked"),
    [
        (ARC, {}, None),
        (ARC, {"state": "off"}, True),
        ((), {"state": "off"}, None),
    ],
)
async def test_player_tells_when_its_sound_takes_steps_alone(
    rig, refused, change, is_marked
):
    _, receiver = await cinema(rig, refused)
    receiver.change(**change)
    await rig.wait(15)
    assert rig.attribute("volume_steps_only") is is_marked


async def test_receiver_that_takes_steps_alone_is_marked_too(rig):
    rig.hass.states.async_set(RECEIVER, "on", {"supported_features": 1024})
    await rig.add(options={"sound_player": RECEIVER})
    assert rig.attribute("volume_steps_only")
