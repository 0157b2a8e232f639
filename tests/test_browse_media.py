"""The media browser: its folders and its search."""

import pytest

from homeassistant.components.media_player import BrowseError

from tests.support.rig import PLAYER

CHANNELS = {"Sat.1 Gold": "47", "Sat.1": "5", "Fußball TV": "9", "Télé 5": "12"}
OPTIONS = {"inputs": {"HDMI 2": "Sat box"}, "channels": CHANNELS}


async def browse(rig, item=None):
    return (await rig.call("browse_media", respond=True, **address(item)))[PLAYER]


def address(item):
    names = ("media_content_type", "media_content_id") if item else ()
    return {name: getattr(item, name) for name in names}


async def test_folders_hold_inputs_and_channels_that_play(rig):
    await rig.add(options=OPTIONS)
    folders = (await browse(rig)).children
    assert [x.title for x in folders] == ["Inputs", "Named channels"]
    inputs, channels = [await browse(rig, x) for x in folders]
    assert [x.title for x in channels.children] == list(CHANNELS)
    assert channels.can_search
    for item in (inputs.children[0], channels.children[0]):
        await rig.call("play_media", **address(item))
    assert rig.writes == [b"xb 01 91\r", b"ma 01 00 2f 10\r"]
    with pytest.raises(BrowseError):
        await browse(rig, channels.children[0])


async def test_tv_without_named_channels_lists_its_inputs_at_once(rig):
    await rig.add(options={"inputs": OPTIONS["inputs"]})
    assert [x.title for x in (await browse(rig)).children] == ["Sat box"]


@pytest.mark.parametrize(
    ("query", "more", "titles"),
    [
        ("sat1", {}, ["Sat.1", "Sat.1 Gold"]),
        ("gold SAT", {}, ["Sat.1 Gold"]),
        ("sat", {}, ["Sat.1 Gold", "Sat.1", "Sat box"]),
        ("sat", {"media_content_id": "channels"}, ["Sat.1 Gold", "Sat.1"]),
        ("sat", {"media_filter_classes": ["app"]}, ["Sat box"]),
        ("fussball", {}, ["Fußball TV"]),
        ("tele", {}, ["Télé 5"]),
        ("5", {}, ["Sat.1", "Télé 5"]),
        ("beatles", {}, []),
        ("?", {}, []),
    ],
)
async def test_search_finds_names_and_numbers(rig, query, more, titles):
    await rig.add(options=OPTIONS)
    found = await rig.call("search_media", respond=True, search_query=query, **more)
    assert [x.title for x in found[PLAYER].result] == titles
