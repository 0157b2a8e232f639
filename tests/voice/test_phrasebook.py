"""Each sentence of the phrasebook does what it says."""

from contextlib import suppress
from itertools import product

from hassil import Intents
from hassil.sample import sample_intents
import pytest

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers.intent import IntentResponseType

from custom_components.lg_rs232.voice.language_files import languages
from tests.support.rig import PLAYER
from tests.support.speech import add_device, converse, load_assist, put_in, say

CHANNELS = {
    "Channel 4": "4",
    "Channel 4+1": "15",
    "Canal+": "16",
    "A&E": "17",
    "Rock and Roll": "18",
    "100% NL": "19",
    "News 24/7": "20",
    "(X|B) {z}": "21",
}
# With each one's code of xb, from the manual.
INPUTS = {"Antenna": 0x00, "Analog Cable": 0x11, "Component 1": 0x40, "HDMI 2": 0x91}
OWN_INPUT, OWN_CODE = "Xbox+", 0x92


@pytest.fixture
async def tv(rig):
    await load_assist(rig.hass)
    inputs = {name: name for name in INPUTS} | {"HDMI 3": OWN_INPUT}
    tv = await rig.add(options={"inputs": inputs, "channels": CHANNELS})
    put_in(rig.hass, "Lounge", PLAYER)
    return tv


async def test_inputs_are_listed_as_they_are_said(rig, tv):
    response = await rig.call("lg_rs232.get_phrasebook", respond=True, language="en")
    assert response["lists"]["lg_input"]["values"][-2:] == ["HDMI 2", "Xbox plus"]


def samples(book, sentence, **values):
    lists = {f"lg_{kind}": {"values": [value]} for kind, value in values.items()}
    one = {"intents": {"X": {"data": [{"sentences": [sentence]}]}}}
    intents = Intents.from_dict(book | one | {"lists": book["lists"] | lists})
    return [text for _, text in sample_intents(intents)]


def cases(book):
    """Yield each sentence, and the frame that its name or number calls for."""
    lists = {name: x.get("values") for name, x in book["lists"].items()}
    tuning = (f"ma 01 00 {int(number):02x} 10" for number in CHANNELS.values())
    choosing = (f"xb 01 {code:02x}" for code in (*INPUTS.values(), OWN_CODE))
    slots = {
        "channel": list(zip(lists["lg_channel"], tuning, strict=True)),
        "input": list(zip(lists["lg_input"], choosing, strict=True)),
        "level": [("20", "kf 01 14")],
        "number": [("47", "ma 01 00 2f 10")],
    }
    for sentence in book["intents"]["LgRs232"]["data"][0]["sentences"]:
        kind = next((x for x in slots if f"{{lg_{x}}}" in sentence), "none")
        for value, frame in slots.get(kind, [("", None)]):
            yield from ((x, frame) for x in samples(book, sentence, **{kind: value}))


@pytest.mark.parametrize("language", languages())
async def test_each_sentence_does_what_it_says(rig, tv, language):
    book = await rig.call("lg_rs232.get_phrasebook", respond=True, language=language)
    speaker, wrong = add_device(rig.hass, "Lounge"), []
    for sentence, frame in cases(book):
        result = await converse(rig, sentence, language=language, device_id=speaker)
        sent = [x.decode().strip() for x in rig.writes]
        kind = result.response.response_type
        expected = 0 if kind is IntentResponseType.QUERY_ANSWER else 1
        is_right = sent == [frame] if frame else len(sent) == expected
        if kind is IntentResponseType.ERROR or not is_right:
            wrong.append((sentence, sent))
        if not tv.on or tv["xb"] != 0x90:
            await rig.call("turn_on")
            await rig.wait(15 * (sent == ["ka 01 00"]))
            await rig.call("select_source", source="Antenna")
    assert wrong == []


@pytest.mark.parametrize("language", languages())
@pytest.mark.parametrize("profile", ["webos", "signage_2018", "pc_monitor", "eu_2006"])
async def test_each_input_that_is_taught_is_taken(rig, profile, language):
    await load_assist(rig.hass)
    await rig.add(profile)
    put_in(rig.hass, "Lounge", PLAYER)
    speaker, wrong = add_device(rig.hass, "Lounge"), []
    book = await rig.call("lg_rs232.get_phrasebook", respond=True, language=language)
    names = zip(
        book["lists"]["lg_input"]["values"], rig.attribute("source_list"), strict=True
    )
    sentences = book["intents"]["LgRs232"]["data"][0]["sentences"]
    for (said, source), sentence in product(names, sentences):
        for text in samples(book, sentence, input=said) * ("{lg_input}" in sentence):
            rig.line.requests.clear()
            with suppress(HomeAssistantError):  # The simulated model lacks a few.
                await rig.call("select_source", source=source)
            expected = rig.writes[-1]
            await converse(rig, text, language=language, device_id=speaker)
            wrong += [text] * (rig.writes[-1:] != [expected])
    assert wrong == []


@pytest.mark.parametrize(
    ("sentence", "number"),
    [
        ("switch to Canal plus", 16),
        ("switch to canal +", 16),
        ("put A and E on", 17),
        ("switch to channel four plus one", 15),
        ("switch to rock & roll", 18),
    ],
)
async def test_sign_in_a_name_may_be_said_or_written(rig, tv, sentence, number):
    await say(rig, sentence)
    assert tv.channel == bytes([0, number, 0x10])


async def test_standard_inputs_have_their_names_in_each_language(rig, tv):
    book = await rig.call("lg_rs232.get_phrasebook", respond=True, language="de-CH")
    assert book["lists"]["lg_input"]["values"][:2] == ["Antenne", "Kabel analog"]
    answer = await say(rig, "Fernseher auf Antenne", language="de")
    assert answer == "Auf Antenne umgeschaltet"


async def test_phrasebook_leaves_out_what_there_are_no_names_for(rig):
    await rig.add()
    book = await rig.call("lg_rs232.get_phrasebook", respond=True)
    assert "lg_channel" not in str(book)
    with pytest.raises(ServiceValidationError, match="no sentences for the language"):
        await rig.call("lg_rs232.get_phrasebook", respond=True, language="sv")
