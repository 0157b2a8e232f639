"""What becomes of a call to a TV that is off. No TV and no line."""

from dataclasses import replace

import pytest

from custom_components.lg_rs232.lgtv.control.actions.standby import verdict_for
from tests.support.calls import OFF, STARTING, calls

JUST_ASKED = replace(OFF, asked_at=101)


def verdict(names, *, apart=0, tv=JUST_ASKED):
    """Return when the call that is not for power ends, and whether it ends well."""
    entries = calls(names, apart=apart)
    power = next((x for x in entries if x.want), None)
    entry = next(x for x in entries if not x.want)
    woken_by = power.number if power else 0
    found = verdict_for(entry, tv, power, woken_by)
    return found and (round(found.at - entry.called_at, 2), found.goal_holds)


@pytest.mark.parametrize(
    ("names", "apart", "expected"),
    [
        ("volume", 0, (2, False)),
        ("key", 0, (0, False)),
        ("stop", 0, (0, True)),
        ("screen_off", 0, (0, True)),
        ("raw", 0, None),
        ("volume on", 0, None),
        ("volume off", 0, (0, False)),
        ("off volume", 0.5, (2, False)),
        ("volume off", 0.5, (2, False)),
    ],
)
async def test_how_a_call_ends_in_standby(names, apart, expected):
    assert verdict(names, apart=apart) == expected


async def test_nothing_is_decided_on_an_old_poll():
    assert verdict("volume", tv=OFF) is None


async def test_frame_to_all_tvs_does_not_end_with_this_ones_standby():
    assert verdict("to_all", tv=replace(JUST_ASKED, may_be_deaf=True)) is None


@pytest.mark.parametrize(
    ("names", "expected"), [("key on", (1, False)), ("on key", None), ("lock on", None)]
)
async def test_only_a_key_from_before_the_power_on_is_not_saved_up(names, expected):
    assert verdict(names, tv=STARTING) == expected
