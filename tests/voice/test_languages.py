"""Everyday sentences in each language, from a speaker in the TV's room."""

import os
from pathlib import Path
from random import Random

import pytest

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.util.yaml import load_yaml_dict

from custom_components.lg_rs232.voice.language_files import FOLDER, languages
from tests.support.rig import PLAYER
from tests.support.speech import add_device, load_assist, put_in, say

ROOMS = {
    "de": "Wohnzimmer",
    "en": "Living Room",
    "es": "Salón",
    "fr": "Salon",
    "it": "Soggiorno",
    "nl": "Woonkamer",
}
AND = {"and", "then", "und", "dann", "et", "puis", "y", "e", "poi", "en"}
OPTIONS = {
    "inputs": {
        "Antenna": "Antenna",
        "HDMI 1": "HDMI 1",
        "HDMI 2": "HDMI 2",
        "HDMI 3": "PlayStation",
    },
    "channels": {"BBC One": "1", "Arte": "7"},
}


def sentences(language):
    text = (Path(__file__).parent / "sentences" / f"{language}.txt").read_text()
    for line in text.splitlines()[1:]:
        expected, wordings = line.split(": ", 1)
        yield from ((expected, wording) for wording in wordings.split(" | "))


async def restore(rig, tv):
    tv.switch(True)
    tv["xb"] = 0x90
    for command, code in {
        "ki": 60,
        "kh": 50,
        "kf": 12,
        "mg": 80,
        "kg": 85,
        "kr": 50,
        "ks": 50,
    }.items():
        tv[command] = code
    await rig.wait(1)
    rig.entry.runtime_data.tv.reread()
    await rig.wait(2)


@pytest.mark.parametrize("language", languages())
async def test_each_sentence_does_what_was_meant(rig, language):
    await load_assist(rig.hass)
    tv = await rig.add(options=OPTIONS)
    put_in(rig.hass, ROOMS[language], PLAYER)
    speaker = add_device(rig.hass, ROOMS[language])
    async_expose_entity(rig.hass, "conversation", "switch.lg_tv_remote_lock", True)
    wrong = []
    for expected, sentence in sentences(language):
        answer = await say(rig, sentence, language=language, device_id=speaker)
        sent = [frame.decode().replace(" 01 ", " ", 1).strip() for frame in rig.writes]
        frames = [] if expected == "nothing" or expected[0] == "?" else [expected]
        if sent != frames or (expected[0] == "?" and expected[1:] not in answer):
            wrong.append((sentence, sent, answer))
        if sent:
            await restore(rig, tv)
    assert not wrong, "\n".join(map(str, wrong))
    assert rig.log == []


@pytest.mark.parametrize("language", languages())
def test_language_has_the_keys_and_answers_of_english(language):
    english, other = (load_yaml_dict(FOLDER / f"{x}.yaml") for x in ("en", language))
    for part in ("keys", "channels", "inputs", "symbols"):
        assert other[part].keys() == english[part].keys()
    # Some languages need a whole sentence each for "on" and for "off".
    answers = {x.removesuffix("_on").removesuffix("_off") for x in other["answers"]}
    assert answers == {
        x.removesuffix("_on").removesuffix("_off") for x in english["answers"]
    }


@pytest.mark.parametrize("language", languages())
async def test_jumbled_words_raise_nothing_and_do_one_thing_for_each_request(
    rig, language
):
    await load_assist(rig.hass)
    tv = await rig.add(options=OPTIONS)
    rng = Random(language)
    wordings = [sentence.split() for _, sentence in sentences(language)]
    for _ in range(int(os.environ.get("JUMBLES", "60"))):
        words = rng.choice(wordings) + rng.sample(rng.choice(wordings), 1)
        words = rng.sample(words, rng.randint(2, len(words)))
        await say(rig, " ".join(words), language=language)
        assert len(set(rig.writes)) <= 1 + len({*words} & AND), words
        tv.switch(True)
    assert [line for line in rig.log if "Could not read" in line] == []
