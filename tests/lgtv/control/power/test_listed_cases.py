"""The rules of power hold in every case that can be listed.

By default a seeded share runs. `POWER_CASES=all` runs the whole list, and a number
runs that many sequences. Each sequence runs once as it is, and once more for each of
its power replies being lost, and being late.
"""

from dataclasses import replace
from functools import cache
import logging
import os
from random import Random

import pytest

from tests.support.power.cases import Case, faultless_cases, play
from tests.support.power.rules import breaches

SHARE = os.environ.get("POWER_CASES", "320")
PARTS = 16


@cache
def chosen_cases():
    cases = list(faultless_cases())
    return cases if SHARE == "all" else Random(0).sample(cases, int(SHARE))


def stories(case):
    """Yield the story of a case, and of each fault that can befall it."""
    yield (story := play(case))
    for number in range(story.power_replies):
        for fault in ("lost", "late"):
            yield play(replace(case, fault=(number, fault)))


@pytest.mark.timeout(120 if SHARE.isdigit() and int(SHARE) < 1000 else 0)
@pytest.mark.parametrize("part", range(PARTS))
def test_the_rules_hold_in_the_listed_cases(part, caplog):
    caplog.set_level(logging.INFO, "custom_components")
    count, found = 0, []
    for case in chosen_cases()[part::PARTS]:
        for story in stories(case):
            count += 1
            found += [f"{story.case}: {breach}" for breach in breaches(story)]
    print(f"{count} cases")  # noqa: T201
    assert count
    assert not found, "\n".join(found[:20])


@pytest.mark.parametrize(
    "case",
    [
        # Its refusal in standby must not be confirmed by our own power-on.
        Case("says off", True, ("own remote", "on by action", "off by broadcast"), 0.3),
        # A late answer to a question must not pass for an acknowledgement.
        Case("prompt", False, ("on by action", "mains off", "on by action"), 0.3),
        Case("keys only", True, ("own remote", "own remote", "off by raw"), 0.3),
        # Nor may any "on" that arrives while the TV shuts down.
        Case("deaf", False, ("on by action", "toggle by key", "on by action"), 7),
        Case("late", False, ("on by action", *["toggle by action"] * 2), 7),
        # Nor an "off" that answers a question from just after a power-off.
        Case("keys only", True, ("off by key", "toggle by key", "off by raw"), 0.3),
        # Nor a late "off" from a TV that has said "on" since.
        Case(
            "keys only", False, ("toggle by action", "own remote", "off by action"), 0.3
        ),
        # An "on" from before the acknowledgement must not come back with a time limit.
        Case("plasma", True, ("on by action", "off by action", "own remote"), 7),
        # A question that was asked during the warm-up does not prove "off" after it.
        Case("38 seconds", False, ("on by key", "off by key", "off by key"), 7),
    ],
)
def test_the_rules_hold_in_rare_cases_that_the_share_lacks(case):
    assert [breach for story in stories(case) for breach in breaches(story)] == []
