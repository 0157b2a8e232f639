"""What set-up makes of a TV's answers."""

from asyncio import sleep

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


async def search(bench, *taken):
    return await find_set_id(bench.bus, taken, lambda _: None)


async def test_tv_that_answers_set_id_0_is_found_at_once(bench):
    bench.connect(set_id=42)
    assert await search(bench) == 42
    assert bench.sent == ["ka 00 ff", "ka 2a ff"]


async def test_set_id_0_is_not_asked_on_a_line_that_has_other_tvs(bench):
    bench.connect(set_id=1)
    bench.connect(set_id=3)
    assert await search(bench, 1) == 3
    assert bench.sent == ["ka 02 ff", "ka 03 ff", "ka 03 ff"]


async def test_reply_from_a_taken_set_id_is_no_find(bench):
    bench.open()
    bench.connect(set_id=1)
    bench.bus.stranger = 1
    assert await search(bench, 1) is None


@pytest.mark.parametrize("set_id", [5, 99])
async def test_slow_tv_is_found_by_its_late_reply(bench, set_id):
    bench.connect(set_id=set_id)
    bench.line.fault = lambda reply: [(0.5, reply)]
    assert await search(bench, 1) == set_id


async def test_search_reports_its_progress(bench):
    progress = []
    await find_set_id(bench.bus, (), progress.append)
    assert progress == [number / 99 for number in range(1, 100)]


async def test_survey_asks_again_for_what_was_lost(bench):
    bench.connect()
    replies = []

    def lose_the_first(reply):
        replies.append(reply)
        return [(0, reply)] if replies[1:] else []

    bench.line.fault = lose_the_first
    assert "xu" in await survey(bench.bus, 1)


async def test_survey_stops_after_4_s_only_for_a_form(bench):
    bench.connect()
    bench.line.fault = lambda reply: [(0.3, reply)]
    endpoint = bench.endpoint()
    endpoint.recall({"reply": 0.35})
    began = bench.now
    hurried = await survey(bench.bus, 1)
    assert bench.now - began == pytest.approx(4)
    await sleep(1)
    assert hurried.keys() < (await survey(bench.bus, 1, hurry=False)).keys()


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
