"""What set-up makes of a TV's answers."""

import pytest

from custom_components.lg_rs232.lgtv import (
    Basis,
    Finding,
    Model,
    find_set_id,
    probe,
    recognise,
    survey,
)


@pytest.mark.parametrize(
    ("reply", "finding"),
    [
        (b"a 01 OK01x", Finding.ON),
        (b"a 01 NG03x", Finding.ON),
        (b"a 01 OK00x", Finding.STANDBY),
        (b"a 01 NG01x", Finding.STANDBY),
    ],
)
async def test_busy_tv_is_on_and_one_that_refuses_is_in_standby(bench, reply, finding):
    bench.open()
    bench.connect()
    bench.line.fault = lambda _: [(0, reply)]
    assert await probe(bench.bus, 1) is finding


async def test_search_waits_for_a_late_reply_only_at_its_end(bench):
    bench.open()
    began = bench.now
    assert await find_set_id(bench.bus, (), lambda _: None) is None
    assert bench.now - began < 99 * 0.2


async def test_signage_is_asked_for_its_name(bench):
    bench.open()
    bench.connect("signage_2018")
    answers = await survey(bench.bus, 1)
    assert bytes.fromhex(answers["fv"]) == b"75UH5F-HJ"


@pytest.mark.parametrize(
    ("answers", "basis"),
    [
        ({"xb": "50", "kz": "00"}, Basis.ANSWERS),
        ({"xb": "90", "xu": "32"}, Basis.SEVERAL),
    ],
)
def test_basis_tells_whether_the_answers_fit_one_generation(answers, basis):
    assert recognise(answers, "DE", Model()).basis is basis


def test_profile_that_fits_is_not_beaten_by_a_likelier_one_of_its_own_time():
    recognition = recognise({"ku": "00"}, "DE", Model.read("50PC5D-UC"))
    assert "us_2009" not in recognition.likely
    assert not recognition.beats("us_2009")
