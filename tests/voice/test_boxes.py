"""Speech beside a TV with a box, or a dark screen. The sentences are model-written."""

import pytest

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.components.media_player import (
    BrowseMedia,
    MediaPlayerEntityFeature as Feature,
    SearchMedia,
)
from homeassistant.helpers import area_registry as ar, entity_registry as er

from tests.support.box import BOX, ON_HDMI_1, add_box
from tests.support.rig import PLAYER
from tests.support.speech import add_device, load_assist, put_in, say, use

NAMES = {"inputs": {"HDMI 1": "HDMI 1", "HDMI 2": "PlayStation"}}


async def lounge(rig, options=ON_HDMI_1, **tv):
    """Return a TV, a box and a speaker in one area."""
    box = await add_box(rig)
    await load_assist(rig.hass)
    tv = await rig.add(options=options, **tv)
    put_in(rig.hass, "Lounge", PLAYER)
    area = ar.async_get(rig.hass).async_get_area_by_name("Lounge")
    er.async_get(rig.hass).async_update_entity(BOX, area_id=area.id)
    return tv, box, {"device_id": add_device(rig.hass, "Lounge")}


@pytest.mark.parametrize("is_exposed", [True, False])
@pytest.mark.parametrize(
    ("language", "sentence", "call"),
    [
        ("en", "pause", "pause"),
        ("en", "pause the TV", "pause"),
        ("en", "resume the TV", "play"),
        ("en", "stop the film", "stop"),
        ("en", "next", "next"),
        ("en", "previous", "previous"),
        ("en", "next track", "next"),
        ("en", "skip this song", "next"),
        ("en", "next episode", "next"),
        ("en", "next track on the LG TV", "next"),
        ("de", "nächste Folge", "next"),
        ("fr", "épisode suivant", "next"),
        ("es", "episodio anterior", "previous"),
        ("it", "prossimo episodio", "next"),
        ("nl", "volgende aflevering", "next"),
    ],
)
async def test_playback_reaches_the_box_once(rig, is_exposed, language, sentence, call):
    _, box, speaker = await lounge(rig)
    async_expose_entity(rig.hass, "conversation", BOX, is_exposed)
    await say(rig, sentence, language=language, **speaker)
    assert (box.calls, rig.writes) == ([call], [])


@pytest.mark.parametrize(
    ("sentence", "frames"),
    [
        ("louder", [b"kf 01 0d\r"]),
        ("mute the TV", [b"ke 01 00\r"]),
        ("next channel", [b"mc 01 00\r"]),
        ("turn up the heating", []),
    ],
)
async def test_box_that_plays_takes_nothing_from_its_tv(rig, sentence, frames):
    _, box, speaker = await lounge(rig)
    box.change(device_class="tv")
    await say(rig, sentence, **speaker)
    assert (box.calls, rig.writes) == ([], frames)


async def test_pause_is_not_reported_for_a_box_that_sleeps(rig):
    _, box, _ = await lounge(rig)
    box.change(state="standby")
    assert "off or unavailable" in await say(rig, "pause the TV")


async def test_agent_reaches_the_box(rig):
    _, box, _ = await lounge(rig)
    await use(rig, "press_key", key="Pause")
    assert (box.calls, rig.writes) == (["pause"], [])


@pytest.mark.parametrize(
    ("language", "sentence"),
    [
        ("en", "turn on the PlayStation"),
        ("en", "switch the PlayStation on"),
        ("en", "put the PlayStation on"),
        ("de", "schalte die PlayStation ein"),
        ("de", "mach die PlayStation an"),
        ("fr", "allume la PlayStation"),
        ("es", "enciende la PlayStation"),
        ("it", "accendi la PlayStation"),
        ("nl", "zet de PlayStation aan"),
    ],
)
async def test_turning_an_input_on_wakes_the_tv(rig, language, sentence):
    tv, _, _ = await lounge(rig, NAMES, on=False, warm_up=8)
    assert "PlayStation" in await say(rig, sentence, language=language)
    assert (tv.on, tv["xb"]) == (True, 0x91)


@pytest.mark.parametrize(
    "sentence", ["turn on the PlayStation", "PlayStation on, thanks"]
)
async def test_device_of_that_name_keeps_its_sentence(rig, sentence):
    await lounge(rig, NAMES, on=False)
    add_device(rig.hass, "Lounge", "switch.ps", "off", friendly_name="PlayStation")
    await say(rig, sentence)
    assert rig.writes == []


@pytest.mark.parametrize(
    "sentence",
    [
        "turn off the PlayStation",
        "is the PlayStation on",
        "show the PlayStation on the TV",
    ],
)
async def test_other_words_about_an_input_wake_nothing(rig, sentence):
    await lounge(rig, NAMES, on=False)
    await say(rig, sentence)
    assert rig.writes == []


@pytest.mark.parametrize("sentence", ["turn on the TV", "turn on the LG TV"])
@pytest.mark.parametrize(
    ("command", "dark", "lit"), [("kd", 0x01, 0), ("kd", 0x10, 0), ("jq", 5, 2)]
)
async def test_turning_on_brings_the_picture_back(rig, sentence, command, dark, lit):
    tv, _, _ = await lounge(rig, {})
    for code in (lit, dark):
        tv[command] = code
        await rig.wait(30)
    await say(rig, sentence)
    assert tv[command] == lit


@pytest.mark.parametrize("wants_sentences", [True, False])
@pytest.mark.parametrize("can_search", [True, False])
async def test_music_is_never_searched_on_the_tv(rig, wants_sentences, can_search):
    options = {"channels": {"Jazz FM": "9"}, "sentences": wants_sentences}
    _, box, speaker = await lounge(rig, options)
    song = {"media_class": "track", "media_content_type": "music", "title": "Jazz"}

    async def search(query):
        item = BrowseMedia(
            **song, media_content_id="1", can_play=True, can_expand=False
        )
        return SearchMedia(result=[item])

    async def play(media_type, media_id, **_):
        box.calls.append(media_id)

    box.async_search_media, box.async_play_media = search, play
    if can_search:
        box.change(supported_features=Feature.SEARCH_MEDIA | Feature.PLAY_MEDIA)
    await say(rig, "play jazz", **speaker)
    assert (box.calls, rig.writes) == (["1"] if can_search else [], [])
