"""Names that are nearly right. The sentences are model-written."""

import pytest

from tests.support.rig import PLAYER
from tests.support.speech import add_device, converse, load_assist, put_in, say

INPUTS = {
    **{x: x for x in ("Cable", "Component 1", "HDMI 1", "HDMI 2", "HDMI 4")},
    "HDMI 3": "Blu-ray",
    "Video 1": "DVD player",
    "RGB": "PlayStation",
}
CHANNELS = {
    "BBC Two": "2",
    "Eurosport": "13",
    "NBC": "4",
    "Arte": "7",
    "Discovery": "8",
    "Sky Cinema": "20",
    "Sky Cinemas": "21",
    "Sky Sports 1": "22",
}
CONTROLS = {
    "own_kp": {"name": "Window size", "command": "kp", "min": 0, "max": 2},
    "aspect_ratio": {"options": {"4_3": "01", "16_9": "02", "Panorama": "06"}},
}


@pytest.fixture
async def speaker(rig):
    await load_assist(rig.hass)
    await rig.add(
        options={"inputs": INPUTS, "channels": CHANNELS, "controls": CONTROLS}
    )
    put_in(rig.hass, "Lounge", PLAYER)
    return add_device(rig.hass, "Lounge")


async def frames(rig, sentence, speaker):
    language, _, text = sentence.rpartition(": ")
    await say(rig, text, language=language or "en", device_id=speaker)
    return [frame.decode().replace(" 01 ", " ", 1).strip() for frame in rig.writes]


@pytest.mark.parametrize(
    ("sentence", "frame"),
    [
        ("Switch to HMI2.", "xb 91"),
        ("switch the TV to HDMI too", "xb 91"),
        ("put HMI too on the TV", "xb 91"),
        ("switch the TV to HDMI for", "xb 93"),
        ("switch to blue ray", "xb 92"),
        ("put the blue ray player on", "xb 92"),
        ("switch to the Blu-ray player", "xb 92"),
        ("switch to the DVD", "xb 20"),
        ("switch the TV to component", "xb 40"),
        ("set the back like to 40", "mg 28"),
        ("set the TV aspect ratio to panarama", "kc 06"),
        ("switch to Euro sports", "ma 00 0d 10"),
        ("put on BBC too", "ma 00 02 10"),
        ("switch to sky spots one", "ma 00 16 10"),
        ("but the TV on blue ray", "xb 92"),
        ("Switched to HDMI 4.", "xb 93"),
        ("de: stell den Kontrass auf 70", "kg 46"),
        ("de: schalte den Fernseher auf Eurosbort", "ma 00 0d 10"),
        ("fr: mets la télé sur HDMI de", "xb 91"),
        ("fr: mets la télé sur la plestation", "xb 60"),
        ("es: pon el contrastre a 70", "kg 46"),
        ("it: metti la TV su Discoveri", "ma 00 08 10"),
        ("nl: zet de tv op HDMY 2", "xb 91"),
    ],
)
async def test_name_that_is_nearly_right_is_taken(rig, speaker, sentence, frame):
    assert await frames(rig, sentence, speaker) == [frame]


async def test_misheard_name_may_be_in_one_of_two_requests(rig, speaker):
    sent = await frames(rig, "mute the TV and switch to blue ray", speaker)
    assert sent == ["ke 00", "xb 92"]


@pytest.mark.parametrize(
    "sentence",
    [
        # Words that are never guessed.
        *("turn the TV of", "turn the TV dawn", "muet the TV", "turn the volume op"),
        *("set the TV energy saving to offf", "unlok the TV remote", "Volume 2.8"),
        *("with the TV on", "but the TV off", "the TV switched to HDMI 4"),
        # Another number, another name, or two that are near.
        *("switch to Sky Sports 2", "switch to Sky Spots nine", "switch to HMI"),
        *("switch to CNBC", "switch to Discovery Kids", "switch to Sky Cinemma"),
        *(
            "switch to the jazz station",
            "switch to table",
            "switch to YTV",
            "fr: affiche la carte",
        ),
        # The rest does not fit.
        *("order a blue ray", "use HDMI for me", "don't switch to blue ray"),
        *("switch to blue ray in five minutes", "switch the TV to HDMI"),
    ],
)
async def test_nothing_else_is_guessed(rig, speaker, sentence):
    assert await frames(rig, sentence, speaker) == []


@pytest.mark.parametrize(
    ("language", "sentence"),
    [
        ("en", "what is my contract"),
        ("fr", "quel est son niveau"),
        ("fr", "quel est son mode"),
    ],
)
async def test_question_about_something_else_is_not_answered(
    rig, speaker, language, sentence
):
    result = await converse(rig, sentence, language=language, device_id=speaker)
    assert result.response.error_code is not None


async def test_near_name_calls_no_tv_in_another_room_and_yields_to_a_device(
    rig, speaker
):
    kitchen = add_device(rig.hass, "Kitchen")
    assert await frames(rig, "switch to Euro sports", kitchen) == []
    assert await frames(rig, "switch the TV to Euro sports", kitchen) == ["ma 00 0d 10"]
    add_device(rig.hass, "Lounge", "light.bay", "off", friendly_name="Blue bay")
    assert await frames(rig, "turn on the blue ray", speaker) == []


@pytest.mark.parametrize(
    ("sentence", "sent"),
    [
        ("mute the TV", [b"ke 02 00\r"]),
        ("turn off the TV", [b"ka 02 00\r"]),
        ("switch the TV to HDMI 2", [b"xb 02 91\r"]),
        ("turn on the TV", []),
    ],
)
async def test_the_tv_is_the_one_that_is_on(rig, sentence, sent):
    await load_assist(rig.hass)
    await rig.add(title="Den TV", on=False)
    await rig.add(set_id=2, title="Bar TV")
    result = await converse(rig, sentence)
    assert (rig.writes, result.continue_conversation) == (sent, not sent)
