"""Speech beside other devices, for several TVs, and with two requests at once.

The sentences are model-written.
"""

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.components.media_player import MediaPlayerEntityFeature as Feature
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import area_registry as ar, entity_registry as er
from homeassistant.helpers.intent import IntentResponseType
from homeassistant.setup import async_setup_component

from tests.support.options import set_options
from tests.support.receiver import add_receiver
from tests.support.rig import PLAYER
from tests.support.speech import add_device, converse, load_assist, put_in, say, use

LOCK = "switch.lg_tv_remote_lock"


@pytest.fixture
async def tv(rig):
    await load_assist(rig.hass)
    tv = await rig.add(options={"channels": {"Rock and Roll": "9", "Rock": "8"}})
    put_in(rig.hass, "Lounge", PLAYER)
    return tv


@pytest.fixture
async def bar(rig, tv):
    sets = [await rig.add(set_id=x, title=f"Bar TV {x}") for x in (2, 3, 4)]
    for each in sets:
        put_in(rig.hass, "Bar", f"media_player.bar_tv_{each.set_id}")
    return sets


def frames(rig):
    return [frame.decode().strip() for frame in rig.writes]


async def add_lamp(rig):
    assert await async_setup_component(rig.hass, "light", {})
    calls = async_mock_service(rig.hass, "light", "turn_on")
    return add_device(
        rig.hass, "Lounge", "light.lamp", "off", friendly_name="Lamp"
    ), calls


async def with_and_without_us(rig, try_it):
    with_us = await try_it()
    await set_options(rig, sentences=False)
    return with_us, await try_it()


@pytest.mark.parametrize(
    ("sentence", "action"),
    [
        ("resume the speaker", "media_play"),
        ("set the music volume to 20", "volume_set"),
    ],
)
async def test_paused_speaker_beside_a_tv_that_is_off_keeps_its_sentences(
    rig, tv, sentence, action
):
    await rig.call("turn_off")
    features = Feature.PLAY | Feature.PAUSE | Feature.VOLUME_SET
    attributes = {"device_class": "speaker", "supported_features": features}
    speaker = add_device(rig.hass, "Lounge", "media_player.box", "paused", **attributes)

    async def try_it():
        calls = async_mock_service(rig.hass, "media_player", action)
        answer = await say(rig, sentence, device_id=speaker)
        return answer, "media_player.box" in str([x.data for x in calls])

    with_us, without = await with_and_without_us(rig, try_it)
    assert with_us == without
    assert with_us[1]


@pytest.mark.parametrize(
    "sentence",
    [
        "mute the TV and turn on the lights",
        "turn on the lights and mute the TV",
        "set the TV contrast to 5 and turn on the lamp",
        "turn on the TV and dim the light",
    ],
)
async def test_sentence_that_is_for_a_lamp_too_stays_with_assist(rig, tv, sentence):
    speaker, calls = await add_lamp(rig)

    async def try_it():
        calls.clear()
        return await say(rig, sentence, device_id=speaker), frames(rig), len(calls)

    with_us, without = await with_and_without_us(rig, try_it)
    assert with_us == without
    if "mute" in sentence:
        assert with_us[1:] == (["ke 01 00"], 1)


@pytest.mark.parametrize("on_arc", [True, False])
async def test_volume_that_the_tv_cannot_set_goes_to_the_receiver(rig, tv, on_arc):
    receiver = await add_receiver(rig)
    await rig.hass.async_block_till_done()
    er.async_get(rig.hass).async_update_entity(receiver.entity_id, area_id="lounge")
    tv.quirks.refused = {"kf", "ke"} if on_arc else ()
    await rig.wait(20)
    await say(rig, "set the volume to 20", device_id=add_device(rig.hass, "Lounge"))
    assert (receiver.volume_level == 0.2, tv["kf"] == 20) == (on_arc, not on_arc)


@pytest.mark.parametrize(
    ("language", "sentence"),
    [
        ("de", "mach die Musik lauter"),
        ("de", "mach ein Bild von uns"),
        ("en", "turn up the music"),
    ],
)
async def test_music_and_photos_are_not_the_tvs(rig, tv, language, sentence):
    await say(
        rig, sentence, language=language, device_id=add_device(rig.hass, "Lounge")
    )
    assert rig.writes == []


async def test_entitys_own_area_goes_before_its_devices(rig, tv):
    ar.async_get(rig.hass).async_create("Den")
    er.async_get(rig.hass).async_update_entity(PLAYER, name="Telly", area_id="den")
    for room, sent in (("Lounge", []), ("Den", ["mc 01 8f"])):
        await say(rig, "rewind", device_id=add_device(rig.hass, room))
        assert frames(rig) == sent


@pytest.mark.parametrize("is_exposed", [True, False])
async def test_remote_is_unlocked_only_if_its_switch_is_exposed(rig, tv, is_exposed):
    async_expose_entity(rig.hass, "conversation", LOCK, is_exposed)
    await say(rig, "lock the TV's remote")
    assert tv["km"] == 1
    answer = await say(rig, "unlock the TV's remote")
    assert (tv["km"], "expose its lock" in answer) == (not is_exposed, not is_exposed)
    tv["km"] = 1
    if is_exposed:
        await use(rig, "set_control", control="remote_lock", value="off")
    else:
        with pytest.raises(ServiceValidationError, match="expose its lock"):
            await use(rig, "set_control", control="remote_lock", value="off")
    assert tv["km"] == (not is_exposed)


@pytest.mark.parametrize("sentence", ["pause the TV", "stop the TV"])
async def test_nothing_is_said_to_be_pressed_on_a_tv_that_is_off(rig, tv, sentence):
    await rig.call("turn_off")
    assert "TV is off" in await say(rig, sentence)


async def test_refused_key_has_its_name_and_the_volume_its_limit(rig, tv):
    await set_options(rig, max_volume=30)
    assert await say(rig, "set the TV volume to 80") == "Set the volume to 30"
    tv.quirks.refused = {"mc"}
    assert "Taste Kanal hoch " in await say(rig, "nächster Sender", language="de")


@pytest.mark.parametrize(
    ("language", "sentence", "sent"),
    [
        ("en", "I want to watch TV", []),
        ("de", "ich möchte fernsehen", []),
        ("en", "turn on the TV and switch to HDMI 2", ["xb 01 91"]),
        ("en", "turn on the TV, then HDMI 2 and turn it up", ["xb 01 91", "kf 01 0d"]),
        ("en", "turn the TV on and put Rock and Roll on", ["ma 01 00 09 10"]),
        ("de", "schalte den Fernseher ein und wechsle auf HDMI 2", ["xb 01 91"]),
        ("fr", "allume la télé et passe sur HDMI 2", ["xb 01 91"]),
        ("es", "enciende la tele y pon el volumen al 20", ["kf 01 14"]),
        ("it", "accendi la TV e metti il canale 5", ["ma 01 00 05 10"]),
        ("nl", "zet de tv aan en schakel naar HDMI 2", ["xb 01 91"]),
    ],
)
async def test_requests_are_done_in_turn(rig, tv, language, sentence, sent):
    await rig.call("turn_off")
    await rig.wait(10)
    tv.quirks.warm_up = 8
    await say(rig, sentence, language=language)
    assert frames(rig) == ["ka 01 01", *sent]


@pytest.mark.parametrize(
    "sentence",
    [
        "set the TV contrast to 5 and frobnicate",
        "set the TV contrast to 5 and never mute it",
        "switch to HDMI 2 and set the TV contrast to dazzling",
        "switch the TV to HDMI 2 and make it brighter tomorrow",
        "switch the TV to HDMI 2 and brighter",
        "do not switch the TV to HDMI 2 because I say so",
        "switch all to HDMI 2",
        "go to channel 12 30",
        f"mute the TV and {'please ' * 25}HDMI 2 tomorrow",
        "switch the TV to HDMI 2 and turn off",
        "switch to HDMI 2 because it is late and lock the door",
        "turn it off and switch the TV to HDMI 2",
    ],
)
async def test_half_a_sentence_is_never_done(rig, tv, sentence):
    await say(rig, sentence)
    assert rig.writes == []


@pytest.mark.parametrize(
    ("language", "sentence"),
    [
        ("es", "apaga la tele que está en la cocina"),
        ("it", "spegni la TV che è in cucina"),
    ],
)
async def test_words_that_say_which_tv_are_no_reason(rig, tv, language, sentence):
    await say(rig, sentence, language=language)
    assert rig.writes == []


async def test_name_that_holds_an_and_is_one_request(rig, tv):
    assert await say(rig, "switch to Rock and Roll") == "Tuned to Rock and Roll"


async def test_answer_tells_what_was_done_and_what_was_not(rig, tv):
    tv.quirks.refused = {"kg"}
    result = await converse(rig, "mute the TV and set the contrast to 5 and HDMI 2")
    assert result.response.response_type is IntentResponseType.ERROR
    assert result.response.speech["plain"]["speech"].startswith(
        "The TV is muted. The TV refused"
    )
    assert frames(rig) == ["ke 01 00", "kg 01 05"]


async def test_second_request_leaves_a_paused_speaker_its_resume(rig, tv):
    speaker = add_device(rig.hass, "Lounge", "media_player.box", "paused")
    await say(rig, "dim the TV and keep watching", device_id=speaker)
    assert rig.writes == []


@pytest.mark.parametrize(
    ("sentence", "set_ids"),
    [
        ("switch all the TVs in the bar to HDMI 2", [2, 3, 4]),
        ("switch the bar TVs to HDMI 2", [2, 3, 4]),
        ("switch every TV to HDMI 2", [1, 2, 3, 4]),
        ("switch both TVs to HDMI 2", []),
        ("switch the Bar TV 2 to HDMI 2 and the lounge TV to HDMI 2", [1, 2]),
    ],
)
async def test_sentence_may_be_for_several_tvs(rig, bar, sentence, set_ids):
    await say(rig, sentence, device_id=add_device(rig.hass, "Lounge"))
    assert sorted(frames(rig)) == [f"xb 0{set_id} 91" for set_id in set_ids]


async def test_request_in_the_middle_is_for_the_tv_before_it(rig, bar):
    await say(rig, "mute the Bar TV 2 and switch to HDMI 2 and mute the Bar TV 3")
    assert frames(rig) == ["ke 02 00", "xb 02 91", "ke 03 00"]


async def test_tv_in_standby_tells_a_setting_but_no_input(rig, tv):
    await rig.call("turn_off")
    assert "TV is off" in await say(rig, "what input is the TV on")
    assert await say(rig, "what is the TV contrast") == "The contrast is 85"


async def test_tv_that_fails_among_several_is_named(rig, bar):
    bar[1].switch(False)
    answer = await say(rig, "switch all the TVs in the bar to HDMI 2")
    assert answer.startswith(
        "Bar TV 2, Bar TV 4: Switched to HDMI 2. Bar TV 3: The TV is off"
    )


async def test_all_is_not_ours_if_it_takes_in_another_integrations_tv(rig, bar):
    add_device(rig.hass, "Bar", "media_player.sony", "on", device_class="tv")
    await say(rig, "switch all the TVs in the bar to HDMI 2")
    assert rig.writes == []


@pytest.mark.parametrize(
    ("reply", "set_ids"),
    [("both", [1, 2]), ("all of them", [1, 2]), ("the bedroom one", [2]), ("one", [])],
)
async def test_answer_to_which_tv_holds_for_each_request(rig, tv, reply, set_ids):
    await rig.add(set_id=2, title="Second TV")
    put_in(rig.hass, "Bedroom", "media_player.second_tv")
    assert "Which" in await say(rig, "mute the TV and switch to HDMI 2")
    await say(rig, reply)
    expected = [
        f"{x} 0{n} {y}" for x, y in (("ke", "00"), ("xb", "91")) for n in set_ids
    ]
    assert sorted(frames(rig)) == expected


async def test_many_tvs_that_fail_alike_are_counted_and_not_named(rig, bar):
    for set_id in (5, 6):
        await rig.add(set_id=set_id, title=f"Bar TV {set_id}")
    for each in rig.line.sets[1:]:
        each.quirks.refused = {"kg"}
    assert "5 TVs: " in await say(rig, "set the contrast on all TVs to 5")


async def test_music_sentence_of_the_users_own_is_not_held_back(rig, tv):
    trigger = {"trigger": "conversation", "command": "turn the music up"}
    automation = {"triggers": trigger, "actions": {"set_conversation_response": "Mine"}}
    assert await async_setup_component(
        rig.hass, "automation", {"automation": automation}
    )
    assert await say(rig, "turn the music up") == "Mine"


async def test_english_that_names_a_tv_works_in_a_language_that_we_lack(rig, tv):
    await say(rig, "switch the TV to HDMI 2", language="pl")
    assert frames(rig) == ["xb 01 91"]


async def test_level_that_the_tv_does_not_tell_is_not_stepped(rig, tv):
    tv.quirks.refused = {"kg"}
    await rig.wait(30)
    result = await converse(rig, "more contrast on the TV")
    assert (result.response.response_type, frames(rig)) == (
        IntentResponseType.ERROR,
        [],
    )


async def test_half_understood_sentence_stays_with_assist_if_a_part_is_a_lamps(rig, tv):
    speaker, _ = await add_lamp(rig)

    async def try_it():
        sentence = "turn on the lights and set the TV contrast to 5"
        return await say(rig, sentence, device_id=speaker), frames(rig)

    with_us, without = await with_and_without_us(rig, try_it)
    assert with_us == without


async def test_only_a_word_for_music_holds_an_exact_match_of_assists_back(rig, tv):
    speaker = add_device(rig.hass, "Lounge")
    assert "did not understand" in await say(
        rig, "turn the music up", device_id=speaker
    )
    answer = await say(rig, "next track", device_id=speaker)
    assert "did not understand" in answer
    assert "did not understand" not in await say(rig, "skip this", device_id=speaker)


async def test_it_is_the_tv_that_assist_has_just_answered_about(rig, tv):
    first = await converse(rig, "is the LG TV on")
    await converse(rig, "turn it up", conversation_id=first.conversation_id)
    assert frames(rig) == ["kf 01 0d"]


async def test_number_in_a_tvs_name_is_no_name_by_itself(rig, tv):
    await rig.add(set_id=2, title="TV 1000")
    await say(rig, "mute 1000")
    assert frames(rig) == []


async def test_question_about_a_setting_is_answered_from_a_read(rig, tv):
    tv["kg"] = 33
    assert await say(rig, "what is the TV's contrast") == "The contrast is 33"


async def test_question_about_a_setting_that_the_tv_lacks_is_refused(rig, tv):
    result = await converse(rig, "what is the TV's color preset")
    assert result.response.response_type is IntentResponseType.ERROR
    assert "color preset" in result.response.speech["plain"]["speech"]


async def test_only_the_volume_stops_at_the_volume_limit(rig, tv):
    await set_options(rig, max_volume=12)
    await rig.wait(3)
    assert "as high as it goes" in await say(rig, "turn the TV up")
    await say(rig, "more contrast on the TV")
    assert frames(rig) == ["kg 01 5f"]


async def test_channel_is_answered_by_its_name_and_a_new_one_is_learned(rig, tv):
    assert await say(rig, "put Rock on the TV") == "Tuned to Rock"
    await rig.add(set_id=2, title="Den TV", options={"channels": {"Arte": "7"}})
    await say(rig, "put Arte on")
    assert frames(rig) == ["ma 02 00 07 10"]


async def test_sentence_without_it_does_not_follow_the_last_topic(rig, tv):
    first = await converse(rig, "mute the LG TV")
    await converse(rig, "brighter", conversation_id=first.conversation_id)
    assert frames(rig) == []


async def test_answer_to_which_tv_leaves_a_request_that_names_its_own(rig, bar):
    result = await converse(rig, "mute the LG TV and dim the TV in the bar")
    assert result.response.response_type is IntentResponseType.QUERY_ANSWER
    await say(rig, "Bar TV 3")
    assert frames(rig) == ["ke 01 00", "mg 03 46"]


async def test_tv_that_is_called_just_tv_does_not_keep_the_word(rig, bar):
    er.async_get(rig.hass).async_update_entity(PLAYER, name="TV")
    await rig.add(set_id=5, title="Den telly")
    put_in(rig.hass, "Den", "media_player.den_telly")
    await say(rig, "dim the TV", device_id=add_device(rig.hass, "Den"))
    assert frames(rig) == ["mg 05 46"]


async def test_name_of_signs_alone_does_not_stop_the_sentences(rig, tv):
    add_device(rig.hass, "Lounge", "light.star", "off", friendly_name="***")
    await say(rig, "dim the TV")
    assert (frames(rig), rig.log) == (["mg 01 46"], [])
