"""Channels by name: the dialog and the actions."""

import pytest

from homeassistant.exceptions import ServiceValidationError

from tests.support.dialogs import suggested
from tests.support.options import fill, open_options, set_options

ODD = "E = mc² {live}, (HD) | 1"


async def test_names_are_stored_as_typed_and_tune(rig):
    await rig.add("us_2009")
    await set_options(rig, channels=f" BBC  One=1\r\n\nKQED: 9-1\n{ODD} = 12.3")
    assert rig.entry.options["channels"] == {"BBC One": "1", "KQED": "9-1", ODD: "12.3"}
    assert suggested(await open_options(rig, "channels"), "channels").startswith(
        "BBC One = 1\nKQED"
    )
    await rig.call("lg_rs232.tune", channel="kqed ")
    await rig.call("play_media", media_content_type="channel", media_content_id=ODD)
    assert rig.writes == [b"ma 01 00 00 09 00 01 22\r", b"ma 01 00 00 0c 00 03 22\r"]
    with pytest.raises(ServiceValidationError, match="Did you mean BBC One"):
        await rig.call("lg_rs232.tune", channel="BBC Two")


async def test_line_that_only_divides_a_list_is_skipped(rig):
    await rig.add()
    await set_options(rig, channels="BBC One = 1\n-----\nArte = 7")
    assert rig.entry.options["channels"] == {"BBC One": "1", "Arte": "7"}


@pytest.mark.parametrize(
    ("line", "key"),
    [
        ("ITV", "channel_line"),
        ("= 3", "channel_line"),
        ("ITV = three", "channel_number"),
        ("ITV = 9-1", "channel_number"),
        ("bbc-one = 2", "duplicate_channel"),
    ],
)
async def test_bad_line_is_named_and_nothing_typed_is_lost(rig, line, key):
    await rig.add()
    result = await fill(rig, channels=(text := f"BBC One = 1\n{line}"))
    assert result["errors"] == {"channels": key}
    assert result["description_placeholders"] == {"line": line}
    assert suggested(result, "channels") == text


async def test_set_without_a_tuner_keeps_its_names_for_later(rig):
    await rig.add("pc_monitor", options={"channels": {"Arte": "7"}})
    await set_options(rig, gentle=True)
    assert rig.entry.options["channels"] == {"Arte": "7"}
