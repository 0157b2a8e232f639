"""Which calls count as having come together. No TV and no line."""

import pytest

from custom_components.lg_rs232.lgtv import Caller
from custom_components.lg_rs232.lgtv.control.actions.together import Company
from tests.support.calls import calls


@pytest.mark.parametrize(
    ("announced_at", "in_company", "extra_time"), [(99.96, True, 7), (99.9, False, 0)]
)
async def test_call_that_was_just_announced_is_in_company_and_gets_its_extra_time(
    announced_at, in_company, extra_time
):
    company = Company()
    company.expect(announced_at, 7)
    (entry,) = calls("volume")
    company.note(entry, [])
    assert (entry.in_company, entry.extra_time) == (in_company, extra_time)


@pytest.mark.parametrize(
    ("names", "in_company"), [("volume volume", False), ("volume volume lock", True)]
)
async def test_calls_for_different_things_put_all_that_wait_in_company(
    names, in_company
):
    company = Company()
    entries = calls(names)
    for index, entry in enumerate(entries):
        company.note(entry, entries[:index])
    assert {entry.in_company for entry in entries} == {in_company}


@pytest.mark.parametrize(
    ("first", "second", "apart", "is_new"),
    [
        (Caller("player"), Caller("remote"), 0.04, False),
        (Caller("player"), Caller("player"), 0.04, True),
        (Caller("player"), Caller("remote"), 1, True),
        (Caller("player", "scene"), Caller("remote", "scene"), 1, False),
        (Caller("player", "scene"), Caller("remote", "script"), 1, True),
        (Caller("player", "scene"), Caller("remote", "scene"), 3, True),
    ],
)
def test_two_entities_that_turn_on_for_one_cause_count_once(
    first, second, apart, is_new
):
    company = Company()
    assert company.is_new_power_on(first, 100)
    assert company.is_new_power_on(second, 100 + apart) is is_new
