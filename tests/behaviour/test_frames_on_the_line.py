"""Junk, echoes, doubles and late replies, seen from Home Assistant."""

import tracemalloc

import pytest

from homeassistant.exceptions import HomeAssistantError

from tests.support.rig import REMOTE
from tools.simulator import faults

CONTRAST, BACKLIGHT = "number.lg_tv_contrast", "number.lg_tv_backlight"


async def check_that_it_works(rig, tv, within=10):
    assert (rig.state(), rig.state(CONTRAST), rig.state(BACKLIGHT)) == (
        "on",
        "85",
        "80",
    )
    await rig.call("volume_set", volume_level=0.3)
    await rig.call("set_value", CONTRAST, value=20)
    assert (tv["kf"], tv["kg"]) == (0x1E, 0x14)
    tv["xb"] = 0x91
    await rig.until(lambda: rig.attribute("source") == "HDMI 2", within)
    assert rig.log == []


@pytest.mark.parametrize(
    "fault",
    [
        faults.junk_before(b"\xff\x00"),
        faults.junk_before(b"boot x1 text\r\n"),
        faults.junk_before(b"g 01 OK"),
        faults.doubled(),
        faults.doubled(0.03),
        faults.doubled(0.5),
        faults.doubled(3),
        faults.byte_by_byte,
        faults.delayed(0.3),
    ],
)
async def test_faults_on_every_reply_are_survived(rig, fault):
    rig.line.fault = fault
    tv = await rig.add()
    await rig.wait(120)
    await check_that_it_works(rig, tv)


async def test_replies_that_take_over_a_second_only_make_polls_rarer(rig):
    rig.line.fault = faults.delayed(1.2)
    tv = await rig.add()
    await rig.wait(120)
    await check_that_it_works(rig, tv, within=25)


@pytest.mark.parametrize(
    "quirks",
    [
        {"echo": True},
        {"reply_form": "{letter} {set_id} {status} {data}x"},
        {"reply_form": "{letter}  {set_id}  {status}  {data} X"},
        {"reply_id": "00"},
        {"reply_id": "1"},
        {"reply_id": "001"},
        {"reply_time": 0.25},
        {
            "echo": True,
            "reply_id": "1",
            "reply_time": 0.15,
            "ignores_unsupported": True,
        },
    ],
)
async def test_odd_replies_are_understood(rig, quirks):
    tv = await rig.add(**quirks)
    await rig.wait(30)
    await check_that_it_works(rig, tv)


@pytest.mark.parametrize("reply_time", [0.8, 2, 4])
async def test_very_slow_set_is_learned_and_holds_its_state(rig, reply_time):
    tv = await rig.add(reply_time=reply_time)
    await rig.until(lambda: rig.state(CONTRAST) == "85", 60 * reply_time)
    states = rig.history()
    with rig.within(2.2 * reply_time):  # Its own exchange, and the poll before it.
        await rig.call("volume_set", volume_level=0.3)
    await rig.call("media_pause")
    await rig.wait(300)
    assert (tv["kf"], list(tv.keys), states) == (0x1E, [0xBA], [])


async def test_set_that_turns_slow_is_not_taken_for_off(rig):
    tv = await rig.add()
    states = rig.history()
    tv.quirks.reply_time = 1.5
    await rig.wait(60)
    await rig.call("volume_set", volume_level=0.3)
    tv["xb"] = 0x91
    await rig.until(lambda: rig.attribute("source") == "HDMI 2", 30)
    assert (tv["kf"], states) == (0x1E, [])


async def test_slow_set_holds_a_quick_one_up_by_one_reply_at_most(rig):
    await rig.add()
    slow = await rig.add(set_id=2, reply_time=0.3)
    await rig.wait(60)
    for volume in range(20):
        await rig.wait(0.37)
        with rig.within(0.4):
            await rig.call("volume_set", volume_level=volume / 100)
    await rig.call("volume_set", "media_player.lg_tv_2", volume_level=0.3)
    assert slow["kf"] == 0x1E


async def test_replies_that_start_with_x_or_a_dollar_are_understood(rig):
    rig.line.fault = faults.byte_by_byte
    await rig.add("signage")
    await rig.add("us_2007", 2)
    assert rig.state("select.lg_tv_picture_mode") == "standard"
    assert rig.state("number.lg_tv_2_blue") == "0"


async def test_endless_junk_takes_no_memory(rig):
    tv = await rig.add()

    async def flood():
        for _ in range(300):
            rig.line.listener(b"no frame, only text with an x " * 100)
            await rig.wait(0.01)

    tracemalloc.start()
    try:
        await flood()
        before = tracemalloc.get_traced_memory()[0]
        await flood()
        assert tracemalloc.get_traced_memory()[0] - before < 100_000
    finally:
        tracemalloc.stop()
    await check_that_it_works(rig, tv)


async def test_echo_alone_is_no_tv(rig):
    rig.line.looped = True
    await rig.load()
    await rig.wait(5)
    assert rig.state() == "off"
    with pytest.raises(HomeAssistantError, match="did not switch"):
        await rig.call("turn_on")


@pytest.mark.parametrize("delay", [0.07, 0.1, 0.2, 0.35, 0.5, 1, 2, 4, 8, 12])
async def test_late_contrast_never_becomes_backlight(rig, delay):
    await rig.add()
    contrast, backlight = rig.history(CONTRAST), rig.history(BACKLIGHT)
    rig.line.fault = faults.only(b"g 01 OK55", faults.delayed(delay))
    await rig.wait(200)
    assert (contrast, backlight) == ([], [])


async def test_write_is_not_done_by_another_requests_reply(rig):
    tv = await rig.add()
    rig.line.fault = faults.only(b"g", faults.delayed(1.7), times=1)
    await rig.call("set_value", CONTRAST, value=30)
    tv.quirks.ignored = {"mg"}
    with pytest.raises(HomeAssistantError, match="did not answer"):
        await rig.call("set_value", BACKLIGHT, value=30)
    assert rig.state(BACKLIGHT) == "80"


async def test_lost_reply_repeats_a_write_but_never_a_key(rig):
    tv = await rig.add()
    rig.line.fault = faults.only(b"g", faults.dropped, times=1)
    await rig.call("set_value", CONTRAST, value=30)
    assert rig.writes == [b"kg 01 1e\r"] * 2
    rig.line.fault = faults.only(b"c 01 OK44", faults.dropped)
    with pytest.raises(HomeAssistantError, match="did not answer"):
        await rig.call("send_command", REMOTE, command="ok")
    assert list(tv.keys) == [0x44]


@pytest.mark.parametrize("ng_data", ["", "00", "01", "02", "ff", "14"])
async def test_any_ng_is_a_prompt_refusal_and_never_a_value(rig, ng_data):
    tv = await rig.add(ng_data=ng_data)
    tv.quirks.refused = {"kg"}
    with rig.within(0.1), pytest.raises(HomeAssistantError, match="refused Contrast"):
        await rig.call("set_value", CONTRAST, value=20)
    await rig.wait(60)
    assert rig.state(CONTRAST) == "85"


async def test_busy_set_is_tried_again(rig):
    tv = await rig.add(options={"scan_interval": 300})
    tv.quirks.busy = 2
    await rig.call("set_value", CONTRAST, value=20)
    assert (tv["kg"], len(rig.writes)) == (0x14, 3)


async def test_busy_is_not_off(rig):
    tv = await rig.add()
    states = rig.history()
    tv.quirks.busy = 60
    await rig.wait(60)
    assert states == []


async def test_id_00_is_believed_only_from_a_set_that_is_alone(rig):
    await rig.add(reply_id="00")
    assert rig.state() == "on"
    await rig.add(set_id=2, on=False, standby="silent")
    await rig.wait(3)
    states = rig.history("media_player.lg_tv_2")
    await rig.wait(30)
    assert (rig.state("media_player.lg_tv_2"), states) == ("off", [])


async def test_id_0_reaches_whichever_set_is_there(rig):
    tv = rig.connect(set_id=7)
    await rig.load(set_id=0)
    await rig.call("volume_set", volume_level=0.3)
    assert (tv["kf"], rig.writes) == (0x1E, [b"kf 00 1e\r"])


@pytest.mark.parametrize(
    ("set_id", "text"),
    [(10, b"0a"), (16, b"10"), (26, b"1a"), (99, b"63"), (1000, b"3e8")],
)
async def test_set_id_is_hex(rig, set_id, text):
    await rig.add("signage", set_id)
    await rig.call("volume_set", volume_level=0.3)
    assert rig.writes == [b"kf " + text + b" 1e\r"]
