"""Each rule by which a list of channels is read."""

import pytest

from custom_components.lg_rs232.flows.channel_lists import read_list
from custom_components.lg_rs232.flows.channels import as_text, from_text
from custom_components.lg_rs232.lgtv import InvalidError, Tuner, TunerKind

DVB = Tuner(TunerKind.DVB)


def read(text):
    lines = (f"{x.name} = {x.number} {x.source or ''}".strip() for x in read_list(text))
    return "; ".join(lines)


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
        ("Number: Name\n7: 4", "4 = 7"),
        ("Channel,Number\n4,7", "4 = 7"),
        ("Channel,Name\n4,7", "7 = 4"),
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
        ("Name,Number,Tuner\nArte,7,moon", "Arte = 7 moon"),
        ("Name,Number\nCable,7", "Cable = 7"),
        ("Name;Number\nSky: 1;7", "Sky: 1 = 7"),
        # Spaces alone.
        ("Arte  7", "Arte = 7"),
        ("7 Arte", "Arte = 7"),
        ("Sky cable,7", "Sky cable = 7"),
        ("Arte 7 cable\nZDF 8", "Arte = 7 cable; ZDF = 8"),
        ("Sky 1 7\nZDF 8", "Sky 1 = 7; ZDF = 8"),
        # Lines that leave no doubt may differ in their order.
        ("Arte,7\n8,ZDF", "Arte = 7; ZDF = 8"),
    ],
)
def test_list_is_read(text, channels):
    assert read(text) == channels


def test_line_may_be_repeated_but_a_name_has_one_channel():
    assert from_text("Arte = 7\nArte = 7", DVB) == ({"Arte": "7"}, {})
    for other in ("Arte = 8", "Arte = 7 cable"):
        with pytest.raises(InvalidError, match="duplicate_channel"):
            from_text(f"Arte = 7\n{other}", DVB)


def test_list_has_at_most_2000_channels_with_names_of_a_sane_length():
    lines = [f"Station {number} = {number}" for number in range(2001)]
    assert len(from_text("\n".join(lines[1:]), DVB)[0]) == 2000
    with pytest.raises(InvalidError, match="too_many_channels"):
        from_text("\n".join(lines), DVB)
    with pytest.raises(InvalidError, match="channel_name_too_long"):
        from_text(f"{'x' * 200} = 7", DVB)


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
        (f"{'x' * 5000} = 7", "channel_name_too_long"),
        ("Name,Number", "channel_number"),
        ("Arte,7\nName,Number\nZDF,8", "channel_number"),
        ("Arte,x1\nZDF,8", "channel_number"),
        ("Arte = seven\nZDF = 8", "channel_number"),
        ("Arte = seven cable", "channel_number"),
        ("Arte = 7 moon", "channel_number"),
        ("Name,Number\nArte,seven", "channel_number"),
        ("Arte\nZDF", "channel_line"),
        ("7", "channel_line"),
        ('Arte,7\n"\u201c\u201d",', "channel_line"),
        ("Arte 7\n8", "channel_line"),
        ("Arte,7\n8,ZDF\n4 = 9", "channel_ambiguous"),
        ("Name,Title,Number\nArte,Culture,7", "channel_ambiguous"),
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
    channels, _ = from_text("1 News\n2 Total", DVB)
    assert channels == {"News": "1", "Total": "2"}


def test_playlist_entry_that_is_cut_off_is_refused():
    with pytest.raises(InvalidError, match="channel_without_number"):
        from_text('#EXTINF:-1 tvg-chno="1"', DVB)


def test_line_that_is_far_too_long_is_refused_before_it_is_split():
    with pytest.raises(InvalidError, match="channel_name_too_long"):
        read_list("x" * 1000)
