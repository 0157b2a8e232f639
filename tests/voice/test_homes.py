"""Which TV is meant, and what is left to Assist. The sentences are model-written."""

from pathlib import Path
from unittest.mock import patch

from hypothesis import given, strategies as st
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.setup import async_setup_component

from custom_components.lg_rs232.voice.language_files import Languages
from custom_components.lg_rs232.voice.names import Names
from custom_components.lg_rs232.voice.parser.words import Token, key_of, read, words_of
from tests.support.rig import PLAYER
from tests.support.speech import add_device, converse, load_assist, put_in, say

LISTENER = "custom_components.lg_rs232.voice.assistant"
SECOND = "media_player.bedroom_tv"


@pytest.fixture
async def tv(rig):
    await load_assist(rig.hass)
    inputs = {"HDMI 1": "Xbox", "HDMI 2": "HDMI 2", "HDMI 3": "Zoom"}
    channels = {"BBC One": "1", "Channel 4": "104", "(A|B) {x}": "9"}
    tv = await rig.add(options={"inputs": inputs, "channels": channels})
    put_in(rig.hass, "Lounge", PLAYER)
    return tv


@pytest.fixture
async def two(rig, tv):
    await rig.add(set_id=2, title="Bedroom TV")
    put_in(rig.hass, "Attic", SECOND)


@pytest.mark.parametrize(
    ("sentence", "room", "frame"),
    [
        ("switch to HDMI 2", "Lounge", "xb 01 91"),
        ("switch the TV to HDMI 2", "Attic", "xb 02 91"),
        ("switch the attic TV to HDMI 2", "Lounge", "xb 02 91"),
        ("switch the telly in the lounge to HDMI 2", "Attic", "xb 01 91"),
        ("mute the bedroom television", "Lounge", "ke 02 00"),
        ("next channel on the TV in the attic", "Hall", "mc 02 00"),
        ("put BBC One on", "Hall", "ma 01 00 01 10"),
    ],
)
async def test_name_and_area_choose_the_set(rig, two, sentence, room, frame):
    await say(rig, sentence, device_id=add_device(rig.hass, room))
    assert rig.writes == [f"{frame}\r".encode()]


@pytest.mark.parametrize(
    ("reply", "after", "frames"),
    [
        ("the Bedroom TV", 0, [b"xb 02 91\r"]),
        ("in the lounge", 0, [b"xb 01 91\r"]),
        ("in the lounge", 31, []),
        ("never mind", 0, []),
    ],
)
async def test_assist_asks_which_and_takes_the_answer(rig, two, reply, after, frames):
    hall = add_device(rig.hass, "Hall")
    answer = await say(rig, "switch the TV to HDMI 2", device_id=hall)
    assert (answer, rig.writes) == ("Which TV do you mean: Bedroom TV, LG TV?", [])
    await rig.wait(after)
    await say(rig, reply, device_id=hall)
    assert rig.writes == frames


async def test_only_exposed_sets_count(rig, two):
    async_expose_entity(rig.hass, "conversation", SECOND, False)
    await say(rig, "switch the Bedroom TV to HDMI 2")
    assert rig.writes == []
    await say(rig, "switch to HDMI 2")
    assert rig.writes == [b"xb 01 91\r"]


async def test_another_integrations_tv_is_left_to_home_assistant(rig, tv):
    hass = rig.hass
    tv_ = {
        "friendly_name": "Samsung",
        "device_class": "tv",
        "supported_features": 0x1FF,
    }
    kitchen = add_device(hass, "Kitchen", "media_player.samsung", "on", **tv_)
    calls = async_mock_service(hass, "media_player", "turn_off")
    for sentence in ("switch to HDMI 2", "mute the TV", "turn off the Samsung"):
        answer = await say(rig, sentence, device_id=kitchen)
        assert rig.writes == [], sentence
        assert "Which" not in answer
    assert len(calls) == 1
    assert "Which TV" in await say(rig, "switch the TV to HDMI 2")
    await say(rig, "switch the TV to HDMI 2", device_id=add_device(hass, "Lounge"))
    assert rig.writes == [b"xb 01 91\r"]


@pytest.mark.parametrize(
    ("sentence", "frame"),
    [
        ("put Channel 4 on", "ma 01 00 68 10"),
        ("switch to channel four", "ma 01 00 68 10"),
        ("switch to (A|B) {x}", "ma 01 00 09 10"),
        ("switch the TV to Zoom", "xb 01 92"),
        ("set the aspect ratio to zoom", "kc 01 04"),
    ],
)
async def test_owners_names_come_first(rig, tv, sentence, frame):
    await say(rig, sentence)
    assert rig.writes == [f"{frame}\r".encode()]


@given(st.text(min_size=1, max_size=12))
def test_any_name_is_read_as_itself_and_as_nothing_else(name):
    words, meaning = words_of(name), (Token("station", name),)
    lexicon = {key_of(words): [meaning]}
    assert not words or meaning in read(words, lexicon)
    assert meaning not in read([*words, "zzz"], lexicon)


@pytest.mark.parametrize(
    ("own", "trigger"),
    [("dim the TV", "turn off the TV"), ("turn up the music", "turn down the music")],
)
async def test_owners_own_sentences_come_first(rig, tmp_path, own, trigger):
    hass = rig.hass
    hass.config.config_dir = str(tmp_path)
    (folder := Path(tmp_path, "custom_sentences", "en")).mkdir(parents=True)
    (folder / "own.yaml").write_text(
        "{language: en, intents: {Own: {data: [{sentences: [" + own + "]}]}}}"
    )
    await load_assist(hass)
    await rig.add()
    script = {"Own": {"speech": {"text": "Script"}}}
    automation = {
        "triggers": {"trigger": "conversation", "command": trigger},
        "actions": {"set_conversation_response": "Automation"},
    }
    assert await async_setup_component(hass, "intent_script", {"intent_script": script})
    assert await async_setup_component(hass, "automation", {"automation": automation})
    for sentence, answer in ((own, "Script"), (trigger, "Automation")):
        assert (await say(rig, sentence), rig.writes) == (answer, [])


@pytest.mark.parametrize(
    "sentence", ["TV volume up by 10 percent", "volume up by 10 percent"]
)
async def test_volume_by_arc_goes_in_steps(rig, tv, sentence):
    tv.quirks.refused = {"kf", "ke", "kt"}
    await rig.wait(15)
    await say(rig, sentence, device_id=add_device(rig.hass, "Lounge"))
    assert rig.writes == [b"mc 01 02\r"] * 10
    assert "only volume up and down" in await say(rig, "set the TV volume to 20")
    assert await say(rig, "how loud is the TV") == "The TV does not tell that"
    assert rig.writes == []


@pytest.mark.parametrize(
    ("profile", "sentence", "frames", "answer"),
    [
        ("us_2007", "dim the TV", [b"kh 01 28\r"], "Set the brightness to 40"),
        (
            "webos",
            "set the sharpness to max",
            [b"kk 01 32\r"],
            "Set the sharpness to 50",
        ),
        (
            "webos",
            "raise the contrast by 50",
            [b"kg 01 64\r"],
            "Set the contrast to 100",
        ),
        (
            "signage",
            "make the TV warmer",
            [b"xu 01 98\r"],
            "Set the color temperature to 7200",
        ),
        (
            "signage",
            "put the TV in game mode",
            [b"dx 01 04\r"],
            "Set the picture mode to Game",
        ),
        ("signage", "channel 5", [], "cannot be tuned"),
        ("pc_monitor", "next channel", [], "no remote control keys"),
        ("webos", "is the TV on", [], "The TV is on"),
        ("webos", "is the TV muted", [], "The sound is on"),
    ],
)
async def test_each_set_does_what_it_can(rig, profile, sentence, frames, answer):
    await load_assist(rig.hass)
    await rig.add(profile)
    assert answer in await say(rig, sentence)
    assert rig.writes == frames


async def test_language_follows_home_assistant_with_no_restart(rig, tv):
    await say(rig, "schalte den Fernseher auf HDMI 2")
    assert rig.writes == []
    await rig.hass.config.async_update(language="de-CH")
    assert (
        await say(rig, "schalte den Fernseher auf HDMI 2") == "Auf HDMI 2 umgeschaltet"
    )
    assert "hat keinen Eingang" in await say(rig, "Fernseher auf HDMI 7")
    assert await say(rig, "switch the LG TV to Xbox") == "Switched to Xbox"


async def test_numbered_set_is_not_taken_for_an_amount(rig, tv):
    await rig.add(set_id=2)
    speaker = add_device(rig.hass, "Lounge")
    for sentence, frame in (
        ("turn TV 2 up", b"kf 02 0d\r"),
        ("turn the TV up 2", b"kf 01 0e\r"),
    ):
        await say(rig, sentence, device_id=speaker)
        assert rig.writes == [frame]


async def test_fault_in_reading_leaves_assist_working(rig, tv, caplog):
    with patch(f"{LISTENER}.requests_in", side_effect=KeyError):
        await say(rig, "turn off the LG TV")
    assert (tv.on, rig.log) == (False, ["Could not read a sentence"])
    caplog.clear()


@pytest.mark.parametrize(
    ("entity_id", "is_exposed", "is_ours"),
    [
        ("light.strip", True, False),
        ("light.strip", False, True),
        ("media_player.box", True, False),
        ("media_player.box", False, True),
    ],
)
async def test_name_of_an_exposed_thing_beats_our_words(
    rig, entity_id, is_exposed, is_ours
):
    await load_assist(rig.hass)
    await rig.add()
    add_device(rig.hass, "Den", entity_id, "on", friendly_name="Picture contrast")
    async_expose_entity(rig.hass, "conversation", entity_id, is_exposed)
    language = await Languages(rig.hass).async_get("en")
    things, _ = await Names(rig.hass).async_lexicons(language, {})
    assert ("picturecontrast" not in things) is is_ours


async def test_our_own_controls_are_no_other_things_and_a_tv_has_short_names(rig):
    await load_assist(rig.hass)
    await rig.add(title="LG Lounge TV")
    async_expose_entity(rig.hass, "conversation", "number.lg_lounge_tv_contrast", True)
    language = await Languages(rig.hass).async_get("en")
    things, _ = await Names(rig.hass).async_lexicons(language, {})
    tags = {key: tokens[0][0].tag for key, tokens in things.items() if "lounge" in key}
    assert tags == {"lgloungetv": "name", "loungetv": "name", "lglounge": "place"}


async def test_names_are_spelt_once_a_burst_of_changes_is_over(rig):
    await load_assist(rig.hass)
    await rig.add()
    await rig.wait(10)
    spell = "custom_components.lg_rs232.voice.names._spell"
    with patch(spell, return_value={}) as spelt:
        for number in range(3):
            rig.hass.states.async_set(f"light.lamp_{number}", "on")
            await rig.wait(0.1)
        assert spelt.call_count == 0
        await rig.wait(10)
        rig.hass.states.async_set("light.lamp_0", "off")
        await rig.wait(10)
    assert spelt.call_count == 1


async def test_it_after_a_lamp_keeps_only_what_no_lamp_can_do_for_the_tv(rig, tv):
    speaker = add_device(rig.hass, "Lounge", "light.lamp", "on", friendly_name="Lamp")
    assert await async_setup_component(rig.hass, "light", {})
    async_mock_service(rig.hass, "light", "turn_on")
    for sentence, frames in (("turn it up", []), ("mute it", [b"ke 01 00\r"])):
        first = await converse(rig, "turn on the lamp", device_id=speaker)
        await converse(rig, sentence, None, first.conversation_id, device_id=speaker)
        assert rig.writes == frames


async def test_satellite_tells_the_area_without_a_device(rig, tv):
    add_device(rig.hass, "Lounge")
    await say(rig, "louder", satellite_id="assist_satellite.speaker")
    assert rig.writes == [b"kf 01 0d\r"]


async def test_name_of_another_entity_counts_as_soon_as_it_changes(rig, tv):
    rig.hass.states.async_set("light.strip", "on", {"friendly_name": "Strip"})
    await say(rig, "TV backlight up")
    assert rig.writes
    rig.hass.states.async_set("light.strip", "on", {"friendly_name": "TV backlight"})
    await say(rig, "TV backlight up")
    assert rig.writes == []
    rig.hass.states.async_remove("light.strip")
    await say(rig, "TV backlight up")
    assert rig.writes


@pytest.mark.parametrize(
    ("sentence", "frame"),
    [("mute TV 2", "ke 02 00"), ("set the TV volume to 2", "kf 01 02")],
)
async def test_numbered_tv_is_named_without_its_brand_but_not_by_its_number(
    rig, tv, sentence, frame
):
    await rig.add(set_id=2, title="LG TV 2")
    await say(rig, sentence, device_id=add_device(rig.hass, "Lounge"))
    assert rig.writes == [f"{frame}\r".encode()]


async def test_player_with_tv_in_its_name_is_no_tv_of_ours(rig, tv):
    add_device(rig.hass, "Lounge", "media_player.box", friendly_name="Apple TV")
    await say(rig, "mute the Apple TV")
    assert rig.writes == []


async def test_half_understood_sentence_is_ours_if_its_other_half_is_for_our_tv(
    rig, tv
):
    answer = await say(rig, "turn on the LG TV and never mute it")
    assert (answer, rig.writes) == ("Sorry, I am not sure what the TV should do", [])


async def test_channels_of_a_tv_that_is_added_later_are_known(rig, tv):
    await say(rig, "mute the TV")
    await rig.add(set_id=2, title="Den TV", options={"channels": {"Arte": "7"}})
    await say(rig, "put Arte on")
    assert rig.writes == [b"ma 02 00 07 10\r"]
