"""Channel numbers and names, in each layout of the tune command."""

import pytest

from custom_components.lg_rs232.lgtv import InvalidError
from custom_components.lg_rs232.lgtv.catalog.channels import (
    Tuner,
    TunerKind,
    kind_in,
    name_of,
)

DVB, ATSC, ISDB = map(Tuner, TunerKind)
NAMES = {"BBC One": "1", "4 7": "47"}


@pytest.mark.parametrize(
    ("tuner", "channel", "source", "data"),
    [
        (DVB, "1000", "satellite", "03 e8 40"),
        (DVB, "10", "analog", "00 0a 00"),
        (ATSC, "35", "cable_analog", "23 00 00 00 00 01"),
        (ATSC, "30-3", None, "00 00 1e 00 03 22"),
        (ATSC, "30", None, "00 00 1e 00 01 22"),
        (ATSC, "30", "cable", "00 00 1e 00 00 66"),
        (ATSC, "30-3", "cable", "00 00 1e 00 03 26"),
        (ISDB, "17-1", None, "00 00 11 00 01 02"),
        (ISDB, "30", "satellite", "00 00 1e 00 00 07"),
    ],
)
def test_channel_becomes_the_data_of_its_layout(tuner, channel, source, data):
    assert str(tuner.request(1, channel, source)) == f"ma 01 {data}"


@pytest.mark.parametrize(
    ("tuner", "channel", "source", "cause"),
    [
        (DVB, "100", "analog", "channel_out_of_range"),
        (DVB, "10000", None, "channel_out_of_range"),
        (DVB, "9-1", None, "two_part_channel"),
        (DVB, "nine", None, "invalid_channel"),
        (ATSC, "0", None, "channel_out_of_range"),
        (ATSC, "1", "analog", "channel_out_of_range"),
        (ATSC, "5-10000", None, "channel_out_of_range"),
        (ATSC, "5", "radio", "unknown_channel_source"),
        (ISDB, "0", None, "channel_out_of_range"),
        (ISDB, "5-10000", None, "channel_out_of_range"),
        (ISDB, "0", "cs1", "channel_out_of_range"),
        (ISDB, "5-1", "cs1", "two_part_channel"),
    ],
)
def test_channel_that_cannot_exist_is_refused(tuner, channel, source, cause):
    with pytest.raises(InvalidError, match=cause):
        tuner.check(channel, source)


def test_number_with_no_kind_may_be_of_any():
    ATSC.check("9-1", None)
    Tuner(TunerKind.DVB, ("analog", "digital")).check("500", None)
    with pytest.raises(InvalidError):
        DVB.check("500", "analog")


@pytest.mark.parametrize(
    ("tuner", "input_", "channel", "source"),
    [
        (DVB, "Analog", "5", "analog"),
        (DVB, "Analog", "500", "digital"),
        (DVB, "Satellite", "5", "satellite"),
        (DVB, "HDMI 1", "5", "digital"),
        (ATSC, "Analog Cable", "9-1", "cable"),
        (Tuner(TunerKind.DVB, ("analog",)), "Analog", "500", "analog"),
    ],
)
def test_number_means_the_kind_of_the_input(tuner, input_, channel, source):
    assert tuner.source_on(input_, channel) == source


@pytest.mark.parametrize(
    ("text", "names", "name"),
    [
        (" BBC One ", NAMES, "BBC One"),
        ("bbc-one", NAMES, "BBC One"),
        ("4 7", NAMES, "4 7"),
        ("47", NAMES, None),
        ("12-", NAMES, None),
        ("BBC One", {}, None),
    ],
)
def test_number_is_a_name_only_if_it_is_typed_just_so(text, names, name):
    assert name_of(text, names) == name


def test_misspelt_name_gets_a_suggestion():
    with pytest.raises(InvalidError, match="unknown_channel") as error:
        name_of("BCC One", NAMES)
    assert error.value.details["nearest"] == "BBC One"


def test_country_tells_the_layout():
    kinds = [kind_in(country) for country in (None, "DE", "BR", "JP")]
    assert kinds == [None, "dvb", "atsc", "isdb"]
