"""Real sentences through Assist."""

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.setup import async_setup_component

from tests.support.speech import load_assist, say

TV = "media_player.lounge_tv"
INPUTS = {
    "HDMI 1": "Xbox",
    "HDMI 2": "HDMI 2",
    "HDMI 3": "Off",
    "HDMI 4": "Switch",
    "RGB": "Bob's PC (old)",
}


@pytest.fixture
async def tv(rig):
    await load_assist(rig.hass)
    tv = await rig.add(title="Lounge TV", options={"inputs": INPUTS, "max_volume": 50})
    await rig.hass.async_block_till_done()
    return tv


async def test_home_assistants_own_sentences_work(rig, tv):
    for sentence, frame in [
        ("set the Lounge TV volume to 30", b"kf 01 1e\r"),
        ("turn up the Lounge TV volume", b"kf 01 1f\r"),
        ("Lounge TV volume down", b"kf 01 1e\r"),
        ("set the Lounge TV volume to 90", b"kf 01 32\r"),
        ("mute the Lounge TV", b"ke 01 00\r"),
        ("switch the Lounge TV to off", b"ka 01 00\r"),
        ("turn on the Lounge TV", b"ka 01 01\r"),
    ]:
        await say(rig, sentence)
        assert rig.writes == [frame], sentence


async def test_live_tv_is_the_tuner_that_the_tv_was_last_on(rig):
    await load_assist(rig.hass)
    tv = await rig.add("webos")
    for code in (0x02, 0x90):
        tv["xb"] = code
        await rig.wait(2)
    assert await say(rig, "switch the TV to live TV") == "Switched to satellite"
    assert rig.writes == [b"xb 01 02\r"]


async def test_key_is_pressed_as_often_as_was_said(rig, tv):
    answer = await say(rig, "go right three times on the TV")
    assert answer == "Pressed right arrow 3 times"
    assert rig.writes == [b"mc 01 06\r"] * 3


# fmt: off
SENTENCES = [
    ("switch the Lounge TV to HDMI 2", "xb 01 91", "Switched to HDMI 2"),
    ("Switch the lounge tv to hdmi two.", "xb 01 91", "Switched to HDMI 2"),
    ("could you change Lounge TV over to HDMI2 please", "xb 01 91", "Switched to HDMI 2"),
    ("switch to the Xbox on the Lounge TV", "xb 01 90", "Switched to Xbox"),
    ("switch the Lounge TV to HDMI 1", "xb 01 90", "Switched to Xbox"),
    ("switch the Lounge TV to Bob's PC (old)", "xb 01 60", "Switched to Bob's PC (old)"),
    ("put Bob’s PC old on the Lounge TV", "xb 01 60", "Switched to Bob's PC (old)"),
    ("switch the Lounge TV to the Switch", "xb 01 93", "Switched to Switch"),
    ("set the Lounge TV input to off", "xb 01 92", "Switched to Off"),
    ("set the Lounge TV input to HDMI two", "xb 01 91", "Switched to HDMI 2"),
    ("change the source on the Lounge TV to the xbox, please", "xb 01 90", "Switched to Xbox"),
    ("set the Lounge TV backlight to 30", "mg 01 1e", "Set the backlight to 30"),
    ("set the Lounge TV's backlight to 30%", "mg 01 1e", "Set the backlight to 30"),
    ("turn the contrast on the Lounge TV down to thirty-five percent", "kg 01 23", "Set the contrast to 35"),
    ("set the brightness to one hundred on the Lounge TV", "kh 01 64", "Set the brightness to 100"),
    ("set the Lounge TV colour to a hundred", "ki 01 64", "Set the color to 100"),
    ("set the Lounge TV color temperature to -10", "xu 01 28", "Set the color temperature to -10"),
    ("set the Lounge TV tint to minus five", "kj 01 2d", "Set the tint to -5"),
    ("set the Lounge TV sharpness to zero", "kk 01 00", "Set the sharpness to 0"),
    ("set the Lounge TV treble to 60", "kr 01 3c", "Set the treble to 60"),
    ("set the Lounge TV bass to 60", "ks 01 3c", "Set the bass to 60"),
    ("set the Lounge TV balance to +5", "kt 01 37", "Set the balance to 5"),
    ("set the Lounge TV aspect ratio to just scan", "kc 01 09", "Set the aspect ratio to Just Scan"),
    ("set the Lounge TV aspect ratio to 16:9", "kc 01 02", "Set the aspect ratio to 16:9"),
    ("change the Lounge TV aspect to four by three", "kc 01 01", "Set the aspect ratio to 4:3"),
    ("set the Lounge TV aspect ratio to cinema zoom twelve", "kc 01 1b", "Set the aspect ratio to Cinema Zoom 12"),
    ("set the Lounge TV ISM method to whitewash", "jp 01 04", "Set the ISM method to White wash"),
    ("set the Lounge TV energy saving to off", "jq 01 00", "Set the energy saving to Off"),
    ("make the Lounge TV louder", "kf 01 0d", "Turned it up"),
    ("Lounge TV quieter", "kf 01 0c", "Turned it down"),
    ("lock the Lounge TV remote", "km 01 01", "Locked the remote"),
    ("please unlock the remote control on the Lounge TV", "km 01 00", "Unlocked the remote"),
    ("put channel 5 on the Lounge TV", "ma 01 00 05 10", "Tuned to channel 5"),
    ("change the Lounge TV to channel one hundred and one", "ma 01 00 65 10", "Tuned to channel 101"),
    ("put channel one oh one on the Lounge TV", "ma 01 00 65 10", "Tuned to channel 101"),
    ("switch the Lounge TV to channel number 7", "ma 01 00 07 10", "Tuned to channel 7"),
    ("tune the Lounge TV to radio channel 700", "ma 01 02 bc 20", "Tuned to channel 700"),
]
# fmt: on


async def test_our_sentences_send_one_frame_and_answer(rig, tv):
    async_expose_entity(rig.hass, "conversation", "switch.lounge_tv_remote_lock", True)
    for sentence, frame, answer in SENTENCES:
        assert await say(rig, sentence) == answer, sentence
        assert rig.writes == [f"{frame}\r".encode()], sentence


async def test_what_cannot_be_done_is_said_and_nothing_is_sent(rig, tv):
    for sentence, answer in [
        ("switch the Lounge TV to HDMI 7", 'no input "HDMI 7". It has: Xbox, HDMI 2'),
        ("set the Lounge TV input to toaster", 'no input "toaster"'),
        (
            "set the Lounge TV backlight to 300",
            "backlight has to be a number from 0 to 100",
        ),
        ("set the Lounge TV backlight to dazzling", "from 0 to 100"),
        ("set the Lounge TV backlight to 30.5", "from 0 to 100"),
        ("set the Lounge TV red to 3", "no red control"),
        ("set the Lounge TV picture mode to game", "no picture mode control"),
        ("set the Lounge TV aspect ratio to round", "options are: 4:3, 16:9"),
        ("put channel news on the Lounge TV", "not a channel number"),
    ]:
        assert answer in await say(rig, sentence)
        assert rig.writes == []


async def test_refusal_standby_and_a_lost_port_are_said(rig, tv):
    sentence = "set the Lounge TV aspect ratio to just scan"
    tv["xb"] = 0x20
    assert "It needs an HD signal" in await say(rig, sentence)
    await rig.call("turn_off", TV)
    assert "The TV is off" in await say(rig, sentence)
    rig.port.unplug()
    await rig.wait(1)
    assert "port is lost" in await say(rig, sentence)


async def test_speakers_permissions_apply(rig, tv, hass_read_only_user):
    context = Context(user_id=hass_read_only_user.id)
    assert "Sorry" in await say(rig, "lock the Lounge TV remote", context)
    assert rig.writes == []


@pytest.mark.parametrize("channel", ["9-1", "9.1", "nine point one", "9 dash 1"])
async def test_two_part_channel_is_understood(rig, channel):
    await load_assist(rig.hass)
    await rig.add("us_2009")
    assert (
        await say(rig, f"put channel {channel} on the LG TV") == "Tuned to channel 9-1"
    )
    assert rig.writes == [b"ma 01 00 00 09 00 01 22\r"]


async def obeys(rig, name):
    await say(rig, f"lock {name} remote")
    return rig.writes != []


async def test_sentences_follow_names_aliases_and_exposure(rig, tv):
    entities, devices = er.async_get(rig.hass), dr.async_get(rig.hass)
    devices.async_update_device(entities.async_get(TV).device_id, name_by_user="Den TV")
    assert await obeys(rig, "the Den TV")
    assert not await obeys(rig, "the Lounge TV")

    aliases = [*entities.async_get(TV).aliases, "The telly", "telly"]
    entities.async_update_entity(TV, aliases=aliases)
    await say(rig, "put channel 5 on the telly")
    assert len(rig.writes) == 1

    async_expose_entity(rig.hass, "conversation", TV, False)
    assert not await obeys(rig, "the telly")
    async_expose_entity(rig.hass, "conversation", TV, True)
    assert await obeys(rig, "the telly")

    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert "Sorry" in await say(rig, "lock the telly remote")


@pytest.mark.parametrize(
    "name",
    [
        "TV (Den)",
        "TV | Den",
        "{Den} TV",
        "[Den] <TV>",
        "Den, TV!",
        "Den\\TV;2",
        "Télé 4.0",
        "50% TV",
    ],
)
async def test_name_stays_text(rig, tv, name):
    er.async_get(rig.hass).async_update_entity(TV, name=name)
    spoken = name.replace("\\", " ").replace(";", " ")
    assert await obeys(rig, spoken)
    for part in ("Attic", "anything TV"):
        assert not await obeys(rig, part)
    assert rig.log == []


async def test_sentences_for_other_devices_are_left_alone(rig, tv):
    hass = rig.hass
    assert await async_setup_component(hass, "light", {})
    calls = async_mock_service(hass, "light", "turn_on")
    attributes = {"supported_color_modes": ["brightness"]}
    for light, name in [("light.a", "Lounge TV backlight"), ("light.b", "Lounge TV")]:
        hass.states.async_set(light, "on", {"friendly_name": name, **attributes})
    for sentence in (
        "set the Lounge TV backlight to 30%",
        "set the Lounge TV brightness to 30%",
        "switch the kitchen TV to HDMI 2",
    ):
        await say(rig, sentence)
        assert rig.writes == [], sentence
    assert [call.data["entity_id"] for call in calls] == ["light.a", "light.b"]
    assert await obeys(rig, "the Lounge TV")


async def test_sets_with_one_name_are_told_apart_by_the_speakers_area(rig, tv):
    hass = rig.hass
    second = await rig.add(set_id=2, title="Lounge TV")
    assert "More than one TV" in await say(rig, "lock the Lounge TV remote")
    device = er.async_get(hass).async_get(f"{TV}_2").device_id
    dr.async_get(hass).async_update_device(
        device, area_id=ar.async_get(hass).async_create("Attic").id
    )
    await conversation.async_converse(
        hass, "lock the Lounge TV remote", None, Context(), device_id=device
    )
    assert (tv["km"], second["km"]) == (0, 1)


async def test_assist_may_load_after_the_set(rig):
    await rig.add()
    await load_assist(rig.hass)
    assert await obeys(rig, "the LG TV")
