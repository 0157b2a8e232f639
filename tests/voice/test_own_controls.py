"""Controls and options of the owner's are spoken by name. Model-written sentences."""

import pytest

from tests.support.speech import load_assist, say, use
from tools.simulator.televisions import ODD_TV

CONTROLS = {
    "aspect_ratio": {"options": {"4_3": "00", "Panorama": "03"}},
    "own_kp": {"name": "Inset size", "command": "kp", "min": 0, "max": 2},
    "own_du": {"name": "Leveller", "command": "du", "options": {"Off": "0", "On": "1"}},
    "own_sn_87": {"name": "Fan (a|b)", "command": "sn 87", "options": {"Gale": "2"}},
}


@pytest.fixture(autouse=True)
async def odd_tv(rig):
    await load_assist(rig.hass)
    rig.connect(ODD_TV)
    await rig.load(options={"controls": CONTROLS})
    await rig.wait(5)


@pytest.mark.parametrize(
    ("sentence", "frames", "words"),
    [
        ("set the TV's inset size to 2", [b"kp 01 02\r"], "Inset size"),
        ("turn the TV inset size down", [b"kp 01 00\r"], "Inset size"),
        ("set the TV inset size to 7", [], "0 to 2"),
        ("what is the TV's inset size", [], "1"),
        ("turn on the TV's leveller", [b"du 01 01\r"], "Leveller"),
        ("set the TV fan a b to gale", [b"sn 01 87 02\r"], "Gale"),
        ("set the TV's aspect ratio to panorama", [b"kc 01 03\r"], "Panorama"),
        ("set the inset size to 2", [], ""),
    ],
)
async def test_sentence(rig, sentence, frames, words):
    assert words in await say(rig, sentence)
    assert rig.writes == frames


async def test_agent_sees_and_sets_it_by_name(rig):
    assert "Inset size" in (await use(rig, "get_controls"))["controls"]
    await use(rig, "set_control", control="inset size", value="2")
    assert rig.writes == [b"kp 01 02\r"]
