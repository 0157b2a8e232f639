"""Channels by name: the dialog, the actions and the media browser."""

import pytest

from homeassistant.exceptions import ServiceValidationError

from custom_components.lg_rs232.flows.channels import as_text, from_text
from custom_components.lg_rs232.lgtv import InvalidError, Tuner, TunerKind
from tests.flows.dialogs import suggested
from tests.flows.test_options import in_sections, open_options, set_options, submit
from tests.rig import PLAYER

DVB = Tuner(TunerKind.DVB)
ODD = "E = mc² {live}, (HD) | 1"


async def test_names_are_stored_as_typed_and_tune(rig):
    await rig.add("us_2009")
    await set_options(rig, channels=f" BBC  One=1\r\n\nKQED: 9-1\n{ODD} = 12.3")
    assert rig.entry.options["channels"] == {"BBC One": "1", "KQED": "9-1", ODD: "12.3"}
    assert suggested(await open_options(rig), "channels").startswith(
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
    fields = in_sections(channels=(text := f"BBC One = 1\n{line}"), max_volume=40)
    result = await submit(rig, await open_options(rig), fields)
    assert result["errors"] == {"channels": key}
    assert result["description_placeholders"] == {"line": line}
    assert (suggested(result, "channels"), suggested(result, "max_volume")) == (
        text,
        40,
    )


async def test_set_without_a_tuner_keeps_its_names_for_later(rig):
    await rig.add("pc_monitor", options={"channels": {"Arte": "7"}})
    await set_options(rig, gentle=True)
    assert rig.entry.options["channels"] == {"Arte": "7"}


async def test_media_browser_lists_inputs_and_channels_that_play(rig):
    await rig.add(options={"inputs": {"HDMI 2": "Xbox"}, "channels": {"Arte": "7"}})
    listing = (await rig.call("browse_media", respond=True))[PLAYER]
    assert [child.title for child in listing.children] == ["Xbox", "Arte"]
    kinds = [(x.can_play, x.can_expand) for x in (listing, *listing.children)]
    assert kinds == [(False, True), (True, False), (True, False)]
    for child in listing.children:
        await rig.call(
            "play_media",
            media_content_type=child.media_content_type,
            media_content_id=child.media_content_id,
        )
    assert rig.writes == [b"xb 01 91\r", b"ma 01 00 07 10\r"]


@pytest.mark.parametrize(
    "text",
    [
        "BBC One = 1, Channel 4 = 104",
        "1 = BBC One\n104 = Channel 4",
        "BBC One,1\nChannel 4,104",
        "1;BBC One\r\n104;Channel 4\r\n;\r\n",
        '\ufeff"BBC One",1\n\n"Channel 4","104"\n,',
        "BBC One\t1\t\nChannel 4\t104",
        "1 BBC One\n104 Channel 4",
        "```\n\x1b[32mBBC One\x00,1\nChannel 4,104\nTotal,105\n```",
        "BBC One 1\nChannel 4 104",
        "1. BBC One\n104) Channel 4",
        "BBC One - 1\nChannel 4 \u2013 104",
        "- BBC One: 1\n- 'Channel 4': '104'",
        "My channels\nBBC One = 1\nChannel 4 = 104",
        "Channels 2026\n\n1 BBC One\n104 Channel 4",
        "sep=;\nFreeview;\nName;Number\nBBC One;1\nChannel 4;104",
        "Channel,Name,Genre\n1,BBC One,News\n104,Channel 4,",
        "Row,Name,LCN\n1,BBC One,1\n2,Channel 4,104",
        "| No. | Channel |\n|---:|:---|\n| 1 | BBC One |\n| 104 | Channel 4 |",
        (
            '#EXTM3U\n#EXTINF:-1 tvg-chno="1" group-title="a,b",BBC One\nrtp://one\n'
            '#EXTINF:-1 tvg-id="c4" tvg-chno="104",Channel 4\nrtp://four'
        ),
    ],
)
def test_list_is_read_as_people_have_it(text):
    assert from_text(text, DVB) == ({"BBC One": "1", "Channel 4": "104"}, {})


@pytest.mark.parametrize(
    ("text", "name", "source"),
    [
        ("MBC 1 = 18 satellite", "MBC 1", "satellite"),
        ("MBC 1,18,DVB-S", "MBC 1", "satellite"),
        ("18 (Kabel): Arte", "Arte", "cable"),
        ("Name;Tuner;Number\nArte;cable radio;18", "Arte", "cable_radio"),
        ("Radio = 18 antenna", "Radio", "antenna"),
        ('"News, Sport",18', "News, Sport", None),
        ("Sky: News: 18", "Sky: News", None),
        ("4 = 18", "4", None),
    ],
)
def test_line_may_name_its_tuner_and_comes_back_from_the_box(text, name, source):
    read = from_text(text, DVB)
    assert read == ({name: "18"}, {name: source} if source else {})
    assert from_text(as_text(*read), DVB) == read


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("1,BBC One,101", "channel_ambiguous"),
        ("1,BBC One = 101", "channel_ambiguous"),
        ("News, Sport,5", "channel_ambiguous"),
        ("4;104", "channel_ambiguous"),
        ("4 Music 30\n5 USA 21", "channel_ambiguous"),
        ("1 BBC One\nChannel 4", "channel_ambiguous"),
        ("Channel 4", "channel_line"),
        ("BBC One = 1\nChannel 4", "channel_line"),
        ("Arte = 1,000", "channel_number"),
        ("Arte = 7\n" * 9000, "too_many_channels"),
        (f"#EXTINF:-1 {'x' * 5000},Arte", "channel_name_too_long"),
        ("Name,Number\nArte,7\nZDF", "channel_line"),
        ("Name,Number\nArte,7\n,8", "channel_line"),
        ("No,Name,LCN\n1,BBC One,101", "channel_ambiguous"),
        ("Arte = 7 cs1", "channel_tuner"),
        ("Arte = 500 analog", "channel_number"),
        ("#EXTINF:-1,Arte\nrtp://arte", "channel_without_number"),
    ],
    ids=lambda text: text[:30],
)
def test_list_that_is_in_doubt_is_refused(text, key):
    with pytest.raises(InvalidError) as caught:
        from_text(text, DVB)
    assert caught.value.problem == key


def test_name_that_is_a_number_follows_the_order_of_the_other_lines():
    assert from_text("1;BBC One\n104;4", DVB)[0] == {"BBC One": "1", "4": "104"}


def test_channel_that_is_called_total_is_no_sum_where_spaces_part_the_cells():
    channels, _ = from_text("1 News\n2 Total", Tuner(TunerKind.DVB))
    assert channels == {"News": "1", "Total": "2"}


def test_playlist_entry_that_is_cut_off_is_refused():
    with pytest.raises(InvalidError, match="channel_without_number"):
        from_text('#EXTINF:-1 tvg-chno="1"', Tuner(TunerKind.DVB))
