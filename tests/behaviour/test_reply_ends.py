"""The 43UD79 with firmware 3.48: no x after a reply, and no read at all."""

import pytest

from homeassistant.exceptions import HomeAssistantError

from custom_components.lg_rs232.lgtv.line.frames import Parser, Reply
from tests.support.dialogs import start, submit

WITHOUT_X = "{letter} {set_id} {status} {data}"


@pytest.mark.parametrize("end", ["", "\r", "\n", "\r\n"])
async def test_monitor_that_sends_no_x_is_added_and_used(rig, end):
    tv = rig.connect("pc_monitor", reply_form=WITHOUT_X + end)
    result = await submit(rig, await start(rig, model="43UD79"))
    assert result["data"]["profile"] == "pc_monitor"
    await rig.wait(5)
    (player,) = rig.hass.states.async_entity_ids("media_player")
    rig.line.requests.clear()
    await rig.call("volume_set", player, volume_level=0.3)
    assert rig.writes == [b"kf 01 1e\r"]
    tv["kf"] = 0x28
    await rig.until(lambda: rig.attribute("volume_level", player) == 0.4, 3)


@pytest.mark.parametrize("cut_off", [b"f 01 OK 1", b"f 01 OK", b"l 01 OK1c2"])
def test_reply_that_is_cut_off_within_a_byte_is_no_value(cut_off):
    parser = Parser()
    assert (parser.feed(cut_off), parser.may_end_in_silence) == ([], False)
    assert not any(isinstance(x, Reply) for x in parser.feed(b"\r"))


def test_silence_ends_no_reply_of_a_tv_that_has_sent_an_x():
    parser = Parser()
    parser.feed(b"a 01 OK01xl 01 OK1c")
    assert not parser.may_end_in_silence
    parser.feed(b"a 02 OK 01")
    assert parser.may_end_in_silence


async def test_refusal_of_a_monitor_that_refuses_every_read_is_sent_once(rig):
    tv = rig.connect("pc_monitor", refused_inputs={0x91}, reply_form=WITHOUT_X)
    simulate = tv.handle

    def handle(command, data):
        refusal = 0.01, f"{command[1]} 01 NG ff".encode()
        return refusal if data[-1] == 0xFF else simulate(command, data)

    tv.handle = handle
    await rig.load("pc_monitor", options={"show_all": True})
    await rig.call("turn_on")
    await rig.wait(60)
    rig.line.requests.clear()
    with pytest.raises(HomeAssistantError, match="refused"):
        await rig.call("select_source", source="HDMI 2")
    await rig.call("volume_set", volume_level=0.3)
    assert rig.writes == [b"xb 01 91\r", b"kf 01 1e\r"]


async def test_tv_that_is_deaf_after_each_refusal_is_not_asked_in_a_loop(rig):
    tv = await rig.add()
    simulate = tv.handle

    def handle(command, data):
        if (command, data) != ("kg", b"\x14"):
            return simulate(command, data)
        tv.deaf_until = rig.now + 1.5
        return 0.01, b"g 01 NG01x"

    tv.handle = handle
    with pytest.raises(HomeAssistantError, match="refused"):
        await rig.call("set_value", "number.lg_tv_contrast", value=20)
    assert rig.writes == [b"kg 01 14\r"] * 2
