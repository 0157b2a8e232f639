"""Two plans and a lone call, in every order: the later wins, and none strays."""

import asyncio
from itertools import permutations

import pytest

from homeassistant.exceptions import HomeAssistantError

from tests.support.automations import action, run, scene, slow_loop
from tests.support.rig import PLAYER

BACKLIGHT, CONTRAST = "number.lg_tv_backlight", "number.lg_tv_contrast"
HDMI_1, HDMI_2, HDMI_3 = 0x90, 0x91, 0x92
# The backlight and contrast of each input at first. One value of each plan is shown
# already, so Home Assistant makes no call for it.
BEFORE = {HDMI_1: (80, 85), HDMI_2: (20, 21), HDMI_3: (30, 31)}
PLANS = {"film": (HDMI_3, "HDMI 3", 80, 61), "game": (HDMI_2, "HDMI 2", 40, 85)}
LONE = {
    "input": action("media_player.select_source", PLAYER, source="HDMI 1"),
    "raw": action("lg_rs232.send_command", PLAYER, command="xb", data="90"),
    "backlight": action("number.set_value", BACKLIGHT, value=55),
    "off": action("media_player.turn_off", PLAYER),
}

pytestmark = pytest.mark.usefixtures("scenes")


def plan(name, kind):
    _, source, backlight, contrast = PLANS[name]
    if kind == "scene":
        player = {"state": "on", "source": source}
        return scene(
            {BACKLIGHT: str(backlight), CONTRAST: str(contrast), PLAYER: player}
        )
    settings = {"backlight": backlight, "contrast": contrast, "input": source}
    return action(
        "lg_rs232.apply_settings", PLAYER, settings=settings | {"power": "on"}
    )


def pictures(tv):
    present, found = tv["xb"], {}
    for code in BEFORE:
        tv["xb"] = code
        found[code] = tv["mg"], tv["kg"]
    tv["xb"] = present
    return found


async def prepare(rig, tv, start):
    tv.switch(True)
    for code in reversed(BEFORE):
        tv["xb"] = code
        tv["mg"], tv["kg"] = BEFORE[code]
    await rig.wait(2)
    await rig.call("homeassistant.update_entity", [BACKLIGHT, CONTRAST])
    if start != "on":
        await rig.call("turn_off")
        await rig.wait(2)
    if start == "warm-up":
        await rig.call("turn_on")


def check(tv, order, errors):
    """Compare the TV with what the calls ask, taken one after the other."""
    code, on = HDMI_1, True
    last = {x: list(picture) for x, picture in BEFORE.items()}
    allowed = {x: [{value} for value in picture] for x, picture in BEFORE.items()}
    for name, error in zip(order, errors, strict=True):
        if name in PLANS:
            code, _, *last[PLANS[name][0]] = PLANS[name]
        elif name in ("input", "raw") and not error:
            code = HDMI_1
        elif name == "backlight" and not error:
            last[code][0] = 55
        on = name in PLANS or (on and name != "off")
        for values, value in zip(allowed[code], last[code], strict=True):
            values.add(value)
    found = pictures(tv)
    assert tv.on == on
    for each, picture in found.items():
        assert all(x in y for x, y in zip(picture, allowed[each], strict=True)), each
    if on:
        assert (tv["xb"], list(found[code])) == (code, last[code])
    # A call may fail only if the TV is off for it: before any plan, or by a power-off.
    failed = [x for x, error in zip(order, errors, strict=True) if error]
    assert "off" in order[1:] or failed in ([], [x for x in order[:1] if x in LONE])


@pytest.mark.parametrize(("apart", "turn"), [(0.01, 0), (2, 0), (0.1, 0.06)])
@pytest.mark.parametrize("kinds", ["scene scene", "scene settings"])
@pytest.mark.parametrize("start", ["on", "standby", "warm-up"])
@pytest.mark.parametrize("lone", LONE)
async def test_later_call_wins_and_no_picture_lands_on_another_input(
    rig, lone, start, kinds, apart, turn
):
    tv = await rig.add(warm_up=8)
    calls = {lone: LONE[lone]} | {
        name: plan(name, kind) for name, kind in zip(PLANS, kinds.split(), strict=True)
    }
    for order in permutations(calls):
        await prepare(rig, tv, start)
        tasks = []
        with slow_loop(rig, turn):
            for name in order:
                tasks.append(asyncio.create_task(run(rig, calls[name])))
                await rig.wait(apart)
            errors = await asyncio.gather(*tasks, return_exceptions=True)
        await rig.wait(13)
        assert all(isinstance(x, HomeAssistantError | None) for x in errors)
        try:
            check(tv, order, errors)
        except AssertionError as failure:
            failure.add_note(f"{order}: {errors}")
            raise


async def test_picture_of_an_input_that_was_replaced_is_dropped(rig):
    tv = await rig.add(warm_up=8)
    await prepare(rig, tv, "standby")
    settings = {"power": "on", "input": "HDMI 3", "backlight": 7, "volume": 9}
    first = rig.start("lg_rs232.apply_settings", settings=settings, respond=True)
    await rig.wait(2)
    await run(rig, plan("game", "scene"))
    assert (await first)[PLAYER] == {"applied": ["power", "volume"], "failed": {}}
    assert pictures(tv) == BEFORE | {HDMI_2: (40, 85)}


async def test_picture_is_kept_if_a_later_call_chooses_the_same_input(rig):
    tv = await rig.add(warm_up=8)
    await prepare(rig, tv, "standby")
    settings = {"power": "on", "input": "HDMI 3", "backlight": 7}
    first = rig.start("lg_rs232.apply_settings", settings=settings, respond=True)
    await rig.wait(2)
    await rig.call("select_source", source="HDMI 3")
    assert (await first)[PLAYER]["applied"] == list(settings)
    assert (tv["xb"], tv["mg"]) == (HDMI_3, 7)


async def test_settings_with_a_power_off_are_not_applied_to_a_tv_in_standby(rig):
    await prepare(rig, await rig.add(), "standby")
    settings = {"backlight": 30, "power": "off"}
    with rig.within(0.5):
        found = await rig.call(
            "lg_rs232.apply_settings", settings=settings, respond=True
        )
    assert found[PLAYER]["applied"] == ["power"]
    assert "The TV is off" in found[PLAYER]["failed"]["backlight"]
