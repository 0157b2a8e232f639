"""The Backlight light: off is level 0, and on brings the last level back."""

import asyncio

import pytest

from homeassistant.helpers import entity_registry as er

LIGHT = "light.lg_tv_backlight"


@pytest.fixture
async def tv(rig):
    """Return a TV whose light shows 80, and is not read again for long."""
    tv = await rig.add(options={"scan_interval": 300})
    er.async_get(rig.hass).async_update_entity(LIGHT, disabled_by=None)
    await rig.reload()
    await rig.wait(5)
    assert rig.attribute("brightness", LIGHT) == 204
    return tv


async def test_step_starts_from_the_shown_level_as_on_every_light(rig, tv):
    tv["mg"] = 10
    await rig.call("turn_on", LIGHT, brightness_step_pct=-20)
    assert tv["mg"] == 60


async def test_step_of_another_lamp_is_not_taken_for_ours(rig, tv):
    # One task makes both calls, as that of a button's integration does.
    call = rig.hass.services.async_call
    step = {"entity_id": "light.ceiling", "brightness_step_pct": 10}
    await call("light", "turn_on", step, True)
    await call("light", "turn_off", {"entity_id": LIGHT}, True)
    assert tv["mg"] == 0


@pytest.mark.parametrize(
    ("actions", "level"),
    [
        ("turn_off turn_on", 40),
        ("turn_off turn_off turn_on", 40),
        ("turn_on turn_off", 0),
        ("toggle toggle", 40),
    ],
)
async def test_last_call_wins_and_the_level_comes_back(rig, tv, actions, level):
    tv["mg"] = 40
    await asyncio.gather(*(rig.call(action, LIGHT) for action in actions.split()))
    assert tv["mg"] == level


async def test_light_of_a_tv_in_standby_never_shows_on_after_a_reload(rig, tv):
    await rig.call("turn_off")
    tv.quirks.standby = "silent"
    states = rig.history(LIGHT)
    await rig.reload()
    await rig.wait(40)
    assert (states[-1], "on" in states) == ("off", False)


async def test_level_outlasts_being_turned_off_twice(rig, tv):
    for action in ("turn_off", "turn_off", "turn_on"):
        await rig.call(action, LIGHT)
    assert tv["mg"] == 80


async def test_light_is_unknown_while_power_is(rig, tv):
    tv.cut_mains()
    await rig.reload()
    assert (rig.state(), rig.state(LIGHT)) == ("unknown", "unknown")


async def test_toggle_with_a_brightness_turns_on_to_that(rig, tv):
    await rig.call("turn_off", LIGHT)
    await rig.call("toggle", LIGHT, brightness=51)
    assert tv["mg"] == 20


async def test_turning_on_a_light_that_shines_changes_nothing(rig, tv):
    tv["mg"] = 40
    await rig.call("turn_on", LIGHT)
    assert (tv["mg"], rig.writes) == (40, [])


async def test_toggle_goes_dark_and_comes_back(rig, tv):
    levels = []
    for _ in range(2):
        await rig.call("toggle", LIGHT)
        levels.append((tv["mg"], rig.attribute("brightness", LIGHT)))
    assert levels == [(0, None), (80, 204)]
