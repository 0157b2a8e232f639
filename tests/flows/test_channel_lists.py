"""Each rule by which a list of channels is read."""

from hypothesis import given, strategies as st
import pytest

from custom_components.lg_rs232.flows.channel_lists import ChannelList, as_text
from custom_components.lg_rs232.lgtv import InvalidError, Tuner, TunerKind

DVB = Tuner(TunerKind.DVB)


def reading(text):
    """Read a list that needs no question."""
    pasted = ChannelList(text)
    (columns,) = pasted.table.likely_columns() or [None]
    return pasted.read(DVB, columns)


def from_text(text):
    found = reading(text)
    return found.channels, found.sources


def read(text):
    return as_text(*from_text(text)).replace("\n", "; ")


@pytest.mark.parametrize(
    ("text", "channels"),
    [
        # Totals.
        ("Total,5", "Total = 5"),
        ("Arte = 7\nTotal = 8", "Arte = 7; Total = 8"),
        ("Arte,7\nZDF,8", "Arte = 7; ZDF = 8"),
        # A tab or a leading bar comes before any other mark.
        ("5\tSky: 1", "Sky: 1 = 5"),
        ("| 5 | Sky: 1 |", "Sky: 1 = 5"),
        # Quotes.
        ('Arte, "7, cable"', "Arte = 7 cable"),
        ("\u201eArte\u201c = 7", "Arte = 7"),
        ("'Allo = 7", "'Allo = 7"),
        ('" = 7', '" = 7'),
        ("Arte = 7,", "Arte = 7"),
        # Headers and titles.
        ("Name Number\nArte 7\nZDF 8", "Arte = 7; ZDF = 8"),
        ("My list\nName Number\nArte 7\nZDF 8", "Arte = 7; ZDF = 8"),
        ("Channel,Genre\nArte,7", "Arte = 7"),
        ("Channels 2026\nName,Number\n4,7", "4 = 7"),
        ("Mine,Lounge\nArte,7", "Arte = 7"),
        ("Channel\nArte,7\nName,8", "Arte = 7; Name = 8"),
        ("My favorites\nArte 7\nZDF 8", "Arte = 7; ZDF = 8"),
        ("Channel,7\nArte,8", "Channel = 7; Arte = 8"),
        ("7 cable\n8 ZDF", "cable = 7; ZDF = 8"),
        ("Arte 7\nZDF 8", "Arte = 7; ZDF = 8"),
        ("Name,Number,Tuner\nArte,7", "Arte = 7"),
        ("Name,Number,Kind\nArte,7,cable\nZDF,8,news", "Arte = 7 cable; ZDF = 8"),
        ("Name,Number\nCable,7", "Cable = 7"),
        ("Name;Number\nSky: 1;7", "Sky: 1 = 7"),
        # More columns than are needed.
        ("1;Das Erste HD;1-1019-10301", "Das Erste HD = 1"),
        (
            "Number;Name;Type;Source\n1;Arte;DTV;Cable\n2;Jazz;Radio;Cable\n3;ZDF;DTV;Antenna",
            "Arte = 1 cable; Jazz = 2 cable_radio; ZDF = 3 digital",
        ),
        # A number that is marked as one.
        ("ESPN (206)\n#1 BBC One\nCh 2 - CBS", "ESPN = 206; BBC One = 1; CBS = 2"),
        (
            "3 Sat [12]\nFox #5\nch.6 ABC\n7. Sky 1",
            "3 Sat = 12; Fox = 5; ABC = 6; Sky 1 = 7",
        ),
        ("Ch 2,CBS\nCh 4,NBC", "CBS = 2; NBC = 4"),
        # A table that is pasted below the stored lines.
        (
            "4 = 18\nA, B = 9\n1;Arte\n2;ZDF\n3;ITV",
            "4 = 18; A, B = 9; Arte = 1; ZDF = 2; ITV = 3",
        ),
        ("1 = Arte\n2 = 4\n3 = ZDF", "Arte = 1; 4 = 2; ZDF = 3"),
        # The marks of a playlist.
        ('#EXTINF:-1 tvg-name="Rai 1" tvg-chno="1",Rai 1 \u24bc [Geo]', "Rai 1 = 1"),
        ('#EXTINF:-1 tvg-name="Rai 1" tvg-chno="1",Rai 1 HD', "Rai 1 HD = 1"),
        # Spaces alone.
        ("1 Playlist TV\n2 ZDF", "Playlist TV = 1; ZDF = 2"),
        ("1 Arte\n4 Music 30", "Arte = 1; Music 30 = 4"),
        ("Arte  7", "Arte = 7"),
        ("7 Arte", "Arte = 7"),
        ("Sky cable,7", "Sky cable = 7"),
        ("Arte 7 cable\nZDF 8", "Arte = 7 cable; ZDF = 8"),
        ("Sky 1 7\nZDF 8", "Sky 1 = 7; ZDF = 8"),
    ],
)
def test_list_is_read(text, channels):
    assert read(text) == channels


def test_list_has_at_most_2000_channels():
    found = reading("\n".join(f"Station {x} = {x}" for x in range(2001)))
    assert (len(found.channels), len(found.left_out)) == (2000, 1)
    with pytest.raises(InvalidError, match="too_many_channels"):
        ChannelList("Arte = 7\n" * 20_000)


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
        "| No. | Channel |\n|---:|:---|\n| 1 | BBC One |\n| 104 | Channel 4 |",
        (
            '#EXTM3U\n#EXTINF:-1 tvg-chno="1" group-title="a,b",BBC One\nrtp://one\n'
            '#EXTINF:-1 tvg-id="c4" tvg-chno="104",Channel 4\nrtp://four'
        ),
    ],
)
def test_list_is_read_as_people_have_it(text):
    assert from_text(text) == ({"BBC One": "1", "Channel 4": "104"}, {})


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
    read = from_text(text)
    assert read == ({name: "18"}, {name: source} if source else {})
    assert from_text(as_text(*read)) == read


@pytest.mark.parametrize(
    ("form", "line", "key"),
    [
        *(
            (form, line, "channel_line")
            for form in ("{} = {}", "{1};{0}", "{1} {0}", "{1}. {0}")
            for line in ("News", "Name;Number", "# Channel 5", "7", "x" * 5000)
        ),
        ("{} = {}", "Channel 4", "channel_ambiguous"),
        ("{} = {}", "4 Music 30", "channel_ambiguous"),
        ("{} = {}", "4: 30", "channel_ambiguous"),
        ("{} = {}", "Sky = seven", "channel_line"),
        ("{} = {}", "Sky = 1,000", "channel_number"),
        ("{} = {}", "Sky = 9-1", "channel_number"),
        ("{} = {}", "Sky = 500 analog", "channel_number"),
        ("{} = {}", "Sky = 7 cs1", "channel_tuner"),
        ("{} = {}", "ar-te = 9", "duplicate_channel"),
        ("{} = {}", "Arte = 7 cable", "duplicate_channel"),
        ("{} = {}", f"{'x' * 65} = 9", "name_too_long"),
        ("{} = {}", "- = 9", "channel_line"),
        ("{1} {0}", "Page 2", "channel_ambiguous"),
        ("{},{}", "3 channels", "channel_ambiguous"),
        ("{},{}", "Page: 2", "channel_ambiguous"),
        ("{},{}", "Total,24", "channel_ambiguous"),
        ("{},{}", "Sky;5", "channel_ambiguous"),
        ("{},{}", "Sky,9-1", "channel_number"),
        ("{},{}", "Sky,5,cable,satellite", "channel_tuner"),
        ("{},{},x", "Sky,,5", "channel_line"),
        ('#EXTINF:-1 tvg-chno="{1}",{0}\nrtp://x', "#EXTINF:-1,Sky", "channel_line"),
        ('#EXTINF:-1 tvg-chno="{1}",{0}', '#EXTINF:-1 tvg-chno="1"', "channel_line"),
    ],
    ids=lambda text: text[:30],
)
def test_bad_line_costs_only_itself(form, line, key):
    good = {"Arte": "7", "ZDF": "8", "ITV": "3"}
    found = reading("\n".join([*(form.format(*x) for x in good.items()), line]))
    assert found.channels == good
    assert [cause.problem for _, cause in found.left_out] == [key]


def test_tuner_that_a_header_announces_has_to_be_known():
    found = reading("Name,Number,Tuner\nArte,7,moon\nZDF,8,")
    assert (found.channels, found.left_out[-1][0]) == ({"ZDF": "8"}, "Arte,7,moon")


def test_line_may_be_repeated():
    assert reading("Arte = 7\nArte = 7").left_out == []


@pytest.mark.parametrize(
    "text",
    [
        "Programmplatz;Sendername;Kanal\n1;Das Erste;34\n2;ZDF;34\n3;Arte;34",
        "Row,Name,LCN\n1,BBC One,101\n2,ITV,103",
        "1,BBC One,News\n2,ITV,Drama",
        "1,BBC One,101",
        "4;104",
        "Arte,7\nNews, Sport,5",
        "Arte,7\n8,ZDF",
    ],
)
def test_columns_are_in_doubt(text):
    assert len(ChannelList(text).table.likely_columns()) > 1


def test_name_that_is_a_number_follows_the_order_of_the_other_lines():
    assert from_text("1;BBC One\n104;4")[0] == {"BBC One": "1", "4": "104"}


def test_channel_that_is_called_total_is_no_sum_where_spaces_part_the_cells():
    channels, _ = from_text("1 News\n2 Total")
    assert channels == {"News": "1", "Total": "2"}


@given(st.text('ab1 9=,;|:.#()"-\n\t', max_size=60))
def test_any_text_gives_only_channels_that_tune(text):
    pasted = ChannelList(text)
    for columns in pasted.table.likely_columns() or [None]:
        found = pasted.read(DVB, columns)
        assert all(name.strip() == name != "" for name in found.channels)
        assert all(DVB.request(1, number) for number in found.channels.values())
