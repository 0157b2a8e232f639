"""Cable and satellite homes, and TVs that are hard to get onto an input."""

import pytest

from homeassistant.exceptions import HomeAssistantError

from tests.support.options import set_options
from tests.support.speech import load_assist, say

NAMED = {"channels": {"MBC 1": "18"}, "tuner": "dvb"}


async def play(rig, channel):
    await rig.call("play_media", media_content_type="channel", media_content_id=channel)


@pytest.mark.parametrize(
    ("code", "last_byte"), [(0x02, "40"), (0x01, "90"), (0x00, "10")]
)
async def test_every_route_follows_the_tuner_that_the_tv_is_on(rig, code, last_byte):
    tv = await rig.add("webos", options=NAMED)
    await load_assist(rig.hass)
    tv["xb"] = code
    await play(rig, "18")
    await play(rig, "mbc 1")
    await rig.call("lg_rs232.tune", channel="MBC 1")
    frame = f"ma 01 00 12 {last_byte}\r".encode()
    assert rig.writes == [frame] * 3
    await say(rig, "put channel 18 on the TV")
    assert rig.writes == [frame]
    await rig.call("lg_rs232.tune", channel="18")
    assert rig.writes[-1] == b"ma 01 00 12 10\r"


async def test_last_tuner_counts_on_hdmi_and_after_a_restart(rig):
    tv = await rig.add("webos", options=NAMED)
    await rig.call("select_source", source="Satellite")
    await rig.call("select_source", source="HDMI 1")
    await rig.reload()
    await rig.call("select_source", source="Live TV")
    assert tv["xb"] == 0x02
    tv["xb"] = 0x90
    await play(rig, "MBC 1")
    assert rig.writes[-1] == b"ma 01 00 12 40\r"


async def test_tuner_of_a_line_holds_on_any_input_and_the_order_is_kept(rig):
    tv = await rig.add("webos")
    await set_options(
        rig, channels="ZDF = 2 cable\nArte = 7", inputs=["RGB", "Cable"], tuner="dvb"
    )
    options = rig.entry.options
    stored = options | {
        key: dict(sorted(options[key].items())) for key in ("inputs", "channels")
    }
    rig.hass.config_entries.async_update_entry(rig.entry, options=stored)
    await rig.reload()
    tv["xb"] = 0x02
    await play(rig, "ZDF")
    assert rig.writes == [b"ma 01 00 02 90\r"]
    folder = {"media_content_type": "channels", "media_content_id": "channels"}
    (listing,) = (await rig.call("browse_media", respond=True, **folder)).values()
    assert [x.title for x in listing.children] == ["ZDF", "Arte"]
    assert rig.attribute("source_list") == ["RGB", "Cable"]


async def test_number_that_no_analog_channel_has_is_a_digital_one(rig):
    tv = await rig.add("us_2009")
    tv["xb"] = 0x10
    await play(rig, "9-1")
    assert rig.writes == [b"ma 01 00 00 09 00 01 22\r"]


@pytest.mark.parametrize("way", ["refuses", "stays"])
async def test_tv_that_takes_a_channel_only_on_its_tuner_ends_there(rig, way):
    tv = await rig.add("webos", options=NAMED, off_the_tuner=way)
    await rig.call("lg_rs232.tune", channel="18", source="satellite")
    assert rig.writes == [b"ma 01 00 12 40\r", b"xb 01 02\r", b"ma 01 00 12 40\r"]
    assert (tv["xb"], tv.channel, rig.attribute("media_channel")) == (
        2,
        b"\0\x12\x40",
        "18",
    )


async def test_input_that_is_refused_goes_by_its_key_which_is_remembered(rig):
    tv = await rig.add(refused_inputs={0x00})
    await rig.call("select_source", source="Antenna")
    assert (rig.writes, rig.attribute("source")) == (
        [b"xb 01 00\r", b"mc 01 0f\r"],
        "Antenna",
    )
    tv["xb"] = 0x90
    await rig.reload()
    rig.line.requests.clear()
    await rig.call("select_source", source="Digital TV")
    assert rig.writes == [b"mc 01 0f\r"]


async def test_key_that_does_not_bring_the_input_is_no_success(rig):
    await rig.add(refused_inputs={0x20})
    with pytest.raises(HomeAssistantError, match="refused the input"):
        await rig.call("select_source", source="Video 1")


@pytest.mark.parametrize("seconds", [2, 2.8])
async def test_input_that_is_acknowledged_late_is_sent_once(rig, seconds):
    await rig.add(switching_time=seconds)
    for number in (2, 3):
        with rig.within(seconds + 0.2):
            await rig.call("select_source", source=f"HDMI {number}")
    assert rig.writes == [b"xb 01 91\r", b"xb 01 92\r"]


async def test_names_of_other_integrations_work_where_their_meaning_is_sure(rig):
    await rig.add("webos")
    for source in ("Live TV", "Cable Digital TV", "Satellite TV / ISDB BS (Japan)"):
        await rig.call("select_source", source=source)
    keys = ["composite_1", "composite_2", "audio_track"]
    await rig.call("send_command", "remote.lg_tv_remote", command=keys)
    assert b"".join(x[6:8] for x in rig.writes) == b"0001025ad00a"
    with pytest.raises(HomeAssistantError, match="no input"):
        await rig.call("select_source", source="Cable TV")
