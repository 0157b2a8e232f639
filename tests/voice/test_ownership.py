"""Who gets which sentence, and what is left of us. The sentences are model-written."""

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import chat_session, device_registry as dr
from homeassistant.helpers.intent import IntentResponseType
from homeassistant.setup import async_setup_component

from tests.support.rig import PLAYER
from tests.support.speech import (
    add_device,
    converse,
    load_assist,
    put_in,
    reaching,
    say,
)

OPTIONS = {
    "inputs": {"HDMI 1": "Xbox", "HDMI 2": "HDMI 2"},
    "channels": {"BBC One": "1", "(A|B) {x}": "9"},
}
BESIDE_ONLY = ["louder", "more bass", "rewind", "mute", "pause", "turn it down"]
ANYWHERE = ["HDMI 2", "next channel", "turn on the subtitles"]
NAMING = ["mute the TV", "switch to the Xbox", "put BBC One on"]


@pytest.fixture
async def tv(rig):
    await load_assist(rig.hass)
    tv = await rig.add(options=OPTIONS)
    put_in(rig.hass, "Lounge", PLAYER)
    return tv


async def before_a_language_model(rig, text):
    """Return the local response in a pipeline that prefers local commands."""
    hass = rig.hass
    said = conversation.ConversationInput(
        text, Context(), None, None, None, "en", "conversation.llm"
    )
    with (
        chat_session.async_get_chat_session(hass) as session,
        conversation.async_get_chat_log(hass, session, said) as log,
    ):
        # What a pipeline always calls, and what it calls if it prefers local commands.
        assert (
            await conversation.async_handle_sentence_triggers(hass, said, log) is None
        )
        assert rig.writes == []
        return await conversation.async_handle_intents(hass, said, log)


@pytest.mark.parametrize(
    ("room", "taken"),
    [
        ("Lounge", BESIDE_ONLY + ANYWHERE + NAMING),
        ("Kitchen", NAMING),
        (None, ANYWHERE + NAMING),
    ],
)
async def test_place_of_the_speaker_decides_what_is_ours(rig, tv, room, taken):
    speaker = room and add_device(rig.hass, room)
    everything = BESIDE_ONLY + ANYWHERE + NAMING
    assert await reaching(rig, everything, device_id=speaker) == taken


@pytest.mark.parametrize(
    ("state", "taken"),
    [("playing", []), ("paused", ["rewind"]), ("idle", ["rewind", "keep watching"])],
)
async def test_player_beside_the_tv_keeps_what_it_needs(rig, tv, state, taken):
    speaker = add_device(rig.hass, "Lounge", "media_player.radio", state)
    sentences = ["rewind", "keep watching"]
    assert await reaching(rig, sentences, device_id=speaker) == taken


async def test_tv_that_is_off_takes_no_sentence_that_does_not_name_it(rig, tv):
    await rig.call("turn_off")
    speaker = add_device(rig.hass, "Lounge")
    assert "TV is off" not in await say(rig, "rewind", device_id=speaker)
    assert "TV is off" in await say(rig, "rewind the TV", device_id=speaker)


async def test_sentences_for_other_things_never_reach_the_tv(rig, tv):
    sentences = [
        *(
            "turn up the heating",
            "mute my phone",
            "send a text",
            "what is that noise",
            "cancel",
        ),
        *(
            "never mute the television",
            "do not turn off the TV",
            "play music",
            "continue",
        ),
        *("mute the TV if the phone rings", "the TV turned off", "open settings"),
        *("why did the TV turn off", "go to station 89.4", "go to the video", "more"),
        *("zoom", "record", "go home", "turn up the TV tomorrow"),
    ]
    speaker = add_device(rig.hass, "Lounge")
    assert await reaching(rig, sentences, device_id=speaker) == []


@pytest.mark.parametrize(
    ("sentence", "frame"),
    [
        ("change the channel", "mc 01 00"),
        ("open the menu", "mc 01 43"),
        ("navigate left", "mc 01 07"),
        ("OK, um, could you pause, please", "mc 01 ba"),
        ("turn it down, it's too loud", "kf 01 0b"),
        ("mute the TV, I'm on the phone", "ke 01 00"),
        ("I want the TV to be turned off", "ka 01 00"),
        ("shut the TV down", "ka 01 00"),
        ("power off the TV", "ka 01 00"),
        ("stop the film", "mc 01 b1"),
        ("stop", "mc 01 b1"),
        ("play", "mc 01 b0"),
        ("open Netflix", "mc 01 56"),
        ("put the TV on standby", "ka 01 00"),
        ("go into standby", "ka 01 00"),
        ("set the OLED brightness to 30", "mg 01 1e"),
        ("mute the TV because Grandma rings in five minutes", "ke 01 00"),
        ("turn the TV down so that I can hear the oven", "kf 01 0b"),
        ("open Netflix on the TV", "mc 01 56"),
    ],
)
async def test_everyday_forms_are_understood(rig, tv, sentence, frame):
    await say(rig, sentence, device_id=add_device(rig.hass, "Lounge"))
    assert rig.writes == [f"{frame}\r".encode()]


@pytest.mark.parametrize("first", ["turn on the LG TV", "switch the TV to HDMI 2"])
@pytest.mark.parametrize(
    ("second", "frame"), [("turn it off", b"ka 01 00\r"), ("mute it", b"ke 01 00\r")]
)
async def test_it_is_the_tv_that_was_just_spoken_of(rig, tv, first, second, frame):
    result = await converse(rig, first)
    await converse(rig, second, conversation_id=result.conversation_id)
    assert rig.writes == [frame]


async def test_it_is_not_the_tv_after_a_sentence_about_a_lamp(rig, tv):
    assert await async_setup_component(rig.hass, "light", {})
    async_mock_service(rig.hass, "light", "turn_on")
    speaker = add_device(rig.hass, "Lounge", "light.lamp", "off", friendly_name="Lamp")
    same = {"device_id": speaker}
    same["conversation_id"] = (
        await converse(rig, "mute the TV", **same)
    ).conversation_id
    await converse(rig, "turn on the lamp", **same)
    await converse(rig, "turn it up", **same)
    assert rig.writes == []


async def test_power_for_a_tv_that_assist_can_name_stays_with_it(rig, tv):
    assert await say(rig, "turn off the LG TV") != "The TV is off"
    assert not tv.on


async def test_question_keeps_the_microphone_open_and_a_refusal_is_an_error(rig, tv):
    await rig.add(set_id=2, title="Den TV", on=False)
    await rig.call("turn_off")
    asked = await converse(rig, "switch the TV to HDMI 2")
    refused = await converse(rig, "the Den TV")
    assert (asked.continue_conversation, refused.continue_conversation) == (True, False)
    assert refused.response.response_type is IntentResponseType.ERROR


@pytest.mark.parametrize(
    ("volume", "sentence", "answer"),
    [
        (100, "louder", "already as high"),
        (0, "turn the TV down by five", "already as low"),
        (99, "louder", "Turned it up"),
    ],
)
async def test_step_at_the_end_of_the_scale_claims_no_change(
    rig, tv, volume, sentence, answer
):
    tv["kf"] = volume
    assert answer in await say(rig, sentence, device_id=add_device(rig.hass, "Lounge"))
    assert tv["kf"] == (volume and 100)


async def test_dimming_starts_from_what_the_own_remote_did(rig, tv):
    tv["mg"] = 30
    assert await say(rig, "dim the TV") == "Set the backlight to 20"


async def test_speaker_that_is_a_child_device_has_its_parents_area(rig, tv):
    devices = dr.async_get(rig.hass)
    parent = devices.async_get(add_device(rig.hass, "Lounge"))
    child = devices.async_get_or_create_child(
        config_entry_id=parent.config_entry_id,
        identifiers={("other", "child")},
        parent_device_id=parent.id,
        name="Microphone",
    )
    assert await reaching(rig, ["rewind"], device_id=child.id) == ["rewind"]


@pytest.mark.parametrize(
    ("text", "taken"), [("dim the TV", True), ("make the TV contrast cosy", False)]
)
async def test_language_model_loses_a_sentence_only_to_local_commands(
    rig, tv, text, taken
):
    response = await before_a_language_model(rig, text)
    assert (response is not None, bool(rig.writes)) == (taken, taken)


async def test_language_model_gets_a_sentence_for_which_we_would_have_to_ask(rig, tv):
    await rig.add(set_id=2, title="Den TV")
    assert await before_a_language_model(rig, "dim the TV") is None
