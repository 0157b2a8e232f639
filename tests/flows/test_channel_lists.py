"""Each rule by which a list of channels is read."""

import pytest

from custom_components.lg_rs232.flows.channel_lists import read_list
from custom_components.lg_rs232.flows.channels import from_text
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
        ("Channel,7\nArte,8", "Channel = 7; Arte = 8"),
        ("7 cable\n8 ZDF", "cable = 7; ZDF = 8"),
        ("Arte 7\nZDF 8", "Arte = 7; ZDF = 8"),
        ("Name,Number,Tuner\nArte,7", "Arte = 7"),
        ("Name,Number,Kind\nArte,7,cable\nZDF,8,news", "Arte = 7 cable; ZDF = 8"),
        ("Name,Number,Tuner\nArte,7,moon", "Arte = 7 moon"),
        ("Name,Number\nCable,7", "Cable = 7"),
        # Spaces alone.
        ("Arte  7", "Arte = 7"),
        ("7 Arte", "Arte = 7"),
        ("Arte 7 cable\nZDF 8", "Arte = 7 cable; ZDF = 8"),
        ("Sky 1 7\nZDF 8", "Sky 1 = 7; ZDF = 8"),
        # Lines that leave no doubt may differ in their order.
        ("Arte,7\n8,ZDF", "Arte = 7; ZDF = 8"),
    ],
)
def test_list_is_read(text, channels):
    assert read(text) == channels


@pytest.mark.parametrize(
    ("text", "problem"),
    [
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
        ("Arte 7\n8", "channel_line"),
        ("Arte,7\n8,ZDF\n4 = 9", "channel_ambiguous"),
        ("Name,Title,Number\nArte,Culture,7", "channel_ambiguous"),
    ],
    ids=lambda text: text[:30],
)
def test_list_is_refused(text, problem):
    with pytest.raises(InvalidError) as caught:
        read_list(text)
    assert caught.value.problem == problem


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
