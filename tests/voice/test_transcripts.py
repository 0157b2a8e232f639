"""Household requests as a recogniser wrote them down. See each file's first lines."""

from pathlib import Path

import pytest

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity

from tests.support.rig import PLAYER
from tests.support.speech import add_device, load_assist, put_in, say

FOLDER = Path(__file__).parent / "transcripts"
STANDARD = ("Antenna", "Cable", "Component 1", "HDMI 1", "HDMI 2")
NAMED = ("HDMI 3", "HDMI 4", "Video 1", "Video 2", "RGB")
START = {
    "xb": 0x90,
    "kf": 12,
    "mg": 80,
    "kg": 85,
    "kh": 50,
    "kk": 70,
    "kr": 50,
    "ks": 50,
}


def load(name):
    """Return a home's options, and each request's meaning, text and transcripts."""
    lines = (FOLDER / f"{name}.tsv").read_text().splitlines()
    inputs, channels, *rows = (x.split("\t") for x in lines if x[0] != "#")
    options = {
        "inputs": {x: x for x in STANDARD} | dict(zip(NAMED, inputs, strict=True)),
        "channels": dict(x.split("=") for x in channels),
    }
    return options, rows


async def outcome(rig, tv, speaker, meant, text):
    """Say one text, and return "right", "nothing" or the frames that were wrong."""
    tv.switch(meant != "ka 01")
    tv["xb"] = 0x00  # Channels go to the tuner that it was last on.
    await rig.wait(4)
    for command, code in START.items():
        tv[command] = code
    rig.entry.runtime_data.tv.reread()
    await rig.wait(2)
    answer = await say(rig, text, device_id=speaker)
    sent = [frame.decode().replace(" 01 ", " ", 1).strip() for frame in rig.writes]
    if sent == [meant] or (meant[0] == "?" and not sent and meant[1:] in answer):
        return "right"
    return ", ".join(sent) or "nothing"


@pytest.mark.parametrize(("name", "least"), [("first", 462), ("unseen", 350)])
async def test_most_transcripts_work_and_none_does_what_it_does_not_say(
    rig, name, least
):
    options, rows = load(name)
    await load_assist(rig.hass)
    tv = await rig.add(options=options)
    put_in(rig.hass, "Living Room", PLAYER)
    speaker = add_device(rig.hass, "Living Room")
    async_expose_entity(rig.hass, "conversation", "switch.lg_tv_remote_lock", True)
    right, wrong = 0, []
    for meant, _, *transcripts in rows:
        for transcript in dict.fromkeys(transcripts):
            text, _, instead = transcript.partition(" => ")
            found = await outcome(rig, tv, speaker, meant, text)
            right += transcripts.count(transcript) * (found == "right")
            wrong += [(text, found)] * (found not in ("right", "nothing", instead))
    assert wrong == []
    assert right >= least
