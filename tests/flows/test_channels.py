"""Channels by name: the dialog and the actions."""

import pytest

from homeassistant.exceptions import ServiceValidationError

from tests.support.dialogs import suggested
from tests.support.options import fill, open_options, set_options, submit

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


async def test_pasted_list_is_shown_before_it_is_saved(rig):
    await rig.add()
    rows = [f"{x};Station {x}" for x in range(1, 20)]
    text = "\n".join(["</pre><b>Mine", *rows, "9999-1;Far", "30;Station 1"])
    result = await fill(rig, channels=text)
    shown = result["description_placeholders"]
    assert (shown["count"], shown["left_out_count"]) == ("19", "3")
    assert all(f"Station {x} = {x}" in shown["channels"] for x in range(1, 20))
    for words in ("&lt;b&gt;Mine", "no such channel number", "9999-1;Far", "same name"):
        assert words in shown["left_out"]
    assert "channels" not in rig.entry.options
    result = await submit(rig, result, {"channels_next": "edit"})
    assert suggested(result, "channels") == text
    await submit(rig, await submit(rig, result, {"channels": text}), {})
    assert len(rig.entry.options["channels"]) == 19


async def test_owner_settles_columns_that_are_in_doubt(rig):
    await rig.add()
    result = await fill(
        rig, channels="Kanal;Sendername;Platz\n34;Das Erste;1\n35;ZDF;2"
    )
    options = result["data_schema"].schema["number"].config["options"]
    assert [x["label"] for x in options][::2] == ["Kanal: 34, 35", "Platz: 1, 2"]
    result = await submit(rig, result, {"name": "2", "number": "2"})
    assert result["errors"] == {"number": "same_column"}
    result = await submit(rig, result, {"name": "2", "number": "1"})
    result = await submit(rig, result, {"channels_next": "columns"})
    await submit(rig, await submit(rig, result, {"name": "2", "number": "3"}), {})
    await rig.wait(2)
    await rig.call("lg_rs232.tune", channel="ZDF")
    assert rig.writes == [b"ma 01 00 02 10\r"]


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("ITV", "channel_line"),
        ("ITV = 9-1", "channel_number"),
        ("ITV = 3\n" * 20_000, "too_many_channels"),
    ],
    ids=lambda text: text[:20],
)
async def test_list_with_no_channel_is_an_error_and_nothing_is_lost(rig, text, key):
    await rig.add(options={"channels": {"Arte": "7"}})
    result = await fill(rig, channels=text)
    assert result["errors"] == {"channels": key}
    assert suggested(result, "channels") == text
    assert rig.entry.options["channels"] == {"Arte": "7"}


async def test_empty_box_removes_the_names(rig):
    await rig.add(options={"channels": {"Arte": "7"}})
    await submit(rig, await open_options(rig, "channels"), {})
    assert rig.entry.options["channels"] == {}


async def test_set_without_a_tuner_keeps_its_names_for_later(rig):
    await rig.add("pc_monitor", options={"channels": {"Arte": "7"}})
    await set_options(rig, gentle=True)
    assert rig.entry.options["channels"] == {"Arte": "7"}
