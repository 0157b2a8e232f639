"""A profile as it holds for one TV."""

import pytest

from custom_components.lg_rs232.lgtv import PROFILES, Inputs, Model, fit
from custom_components.lg_rs232.lgtv.catalog.channels import TunerKind


def fitted(profile, number="", country=None, kind=None):
    return fit(profile, Model.read(number), country, kind)


@pytest.mark.parametrize(
    ("profile", "number", "country", "chosen", "kind"),
    [
        ("webos", "", None, None, "dvb"),
        ("webos", "", "US", None, "atsc"),
        ("webos", "55UH6150-UB", "DE", None, "atsc"),
        ("webos", "55UH6150-UB", "US", TunerKind.ISDB, "isdb"),
        ("eu_2009", "", "US", None, "dvb"),
        ("us_2009", "", "DE", None, "atsc"),
    ],
)
def test_tuner_is_the_owners_then_the_numbers_then_the_countrys(
    profile, number, country, chosen, kind
):
    assert fitted(profile, number, country, chosen).tuner.kind == kind


def test_only_a_tv_of_2008_with_an_r_lacks_the_digital_tuner():
    assert fitted("eu_2008", "32LG30R").tuner.sources == ("analog",)
    assert "digital" in fitted("eu_2008", "32LG3000").tuner.sources
    assert "digital" in fitted("eu_2009", "32LH20R").tuner.sources


def test_tuner_with_no_kind_of_channel_is_none():
    assert fitted("eu_2008", "32LG30R", kind=TunerKind.ISDB).tuner is None
    assert fitted("signage").tuner is None


def test_japanese_inputs_need_japans_tuner_and_a_table():
    assert "CS1" in Inputs(fitted("webos", country="JP").inputs).ids
    assert "CS1" not in Inputs(fitted("webos", country="DE").inputs).ids
    older = fitted("eu_2009", kind=TunerKind.ISDB)
    assert older.inputs == PROFILES["eu_2009"].inputs


def test_exception_holds_for_its_own_series_and_profile_alone():
    def mute(profile, number):
        return str(fitted(profile, number).mute.write(1, True))

    assert mute("us_2007", "32LX1D") == "ke 01 01"
    assert mute("us_2007", "32LC2D") == mute("us_2009", "32LX1D") == "ke 01 00"


def test_sources_of_further_windows_are_not_copied_with_the_picture():
    copied = {x.key for x in PROFILES["pc_monitor"].settings if x.is_copied}
    assert ("contrast" in copied, "input_2" in copied) == (True, False)
