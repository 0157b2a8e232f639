"""`responding` and `problem` tell a failed display from one in standby."""

from itertools import pairwise

import pytest

from homeassistant.helpers import entity_registry as er

RESPONDING = "binary_sensor.lg_tv_responding"
PROBLEM = "binary_sensor.lg_tv_problem"


@pytest.mark.parametrize("standby", ["answers", "refuses"])
@pytest.mark.parametrize("dies_while_on", [False, True])
async def test_tv_that_answers_in_standby_stops_responding_after_30_s(
    rig, standby, dies_while_on
):
    tv = await rig.add(on=False, standby=standby)
    assert rig.state(RESPONDING) == "on"
    history = rig.history(RESPONDING)
    tv.switch(dies_while_on)
    await rig.wait(10)
    tv.cut_mains()
    await rig.wait(29)
    assert history == []
    await rig.wait(4)
    assert (history, rig.state()) == (["off"], "off")
    tv.mains = True
    await rig.wait(3)
    assert history == ["off", "on"]


async def test_silence_of_any_other_tv_is_unknown(rig):
    tv = await rig.add(standby="silent")
    history = rig.history(RESPONDING)
    await rig.call("turn_off")
    await rig.wait(120)
    assert history == ["unknown"]
    tv.switch(True)
    await rig.wait(5)
    assert history == ["unknown", "on"]


async def test_long_warm_up_is_no_failure(rig):
    await rig.add("signage", on=False, warm_up=38)
    history = rig.history(RESPONDING)
    await rig.call("turn_on")
    await rig.wait(60)
    assert (history, rig.state()) == ([], "on")


async def test_display_that_is_dead_at_a_restart_is_never_shown_as_responding(rig):
    tv = await rig.add(on=False)
    tv.cut_mains()
    await rig.reload()
    history = rig.history(RESPONDING)
    assert rig.state(RESPONDING) == "unknown"
    await rig.wait(35)
    assert history == ["off"]


async def test_port_that_returns_says_nothing_of_the_tv(rig):
    tv = await rig.add(on=False)
    history = rig.history(RESPONDING)
    rig.port.unplug()
    await rig.wait(10)
    tv.cut_mains()
    rig.port.plug_in()
    await rig.wait(90)
    assert history == ["unavailable", "unknown", "off"]


@pytest.mark.parametrize(
    ("readout", "data", "part"),
    [("dw", "00", "fan"), ("dp", "00", "lamp"), ("sv 10", "1000", "panel")],
)
async def test_failed_part_is_named(rig, readout, data, part):
    tv = await rig.add("signage_2018")
    assert (rig.state(PROBLEM), rig.attribute("parts", PROBLEM)) == ("off", [])
    good, tv.readouts[readout] = tv.readouts[readout], data
    await rig.until(lambda: rig.state(PROBLEM) == "on", 8)
    assert rig.attribute("parts", PROBLEM) == [part]
    history = rig.history(PROBLEM)
    await rig.call("turn_off")
    await rig.wait(10)
    await rig.call("turn_on")
    await rig.wait(10)
    assert history == ["unknown", "on"]  # And never "off", while the rest is read.
    tv.readouts[readout] = good
    await rig.until(lambda: rig.state(PROBLEM) == "off", 8)


async def test_problem_needs_an_answer_and_outlasts_a_restart_in_standby(rig):
    tv = await rig.add("signage_m", refused={"dw", "dp"})
    assert rig.state(PROBLEM) is None
    tv.quirks.refused = {"dp"}
    await rig.until(lambda: rig.state(PROBLEM) == "off", 60)
    tv.quirks.refused = {"dw", "dp"}
    await rig.until(lambda: rig.state(PROBLEM) == "unknown", 8)
    await rig.call("turn_off")
    await rig.reload()
    assert rig.state(PROBLEM) == "unknown"


async def test_part_that_is_not_fitted_or_not_shown_is_seldom_read(rig):
    tv = await rig.add("signage_2018")
    tv.readouts["dw"] = "02"
    await rig.wait(10)
    rig.line.requests.clear()
    await rig.wait(120)
    assert rig.state(PROBLEM) == "off"
    assert rig.sent.count(b"dw 01 ff\r") < 8 < 15 < rig.sent.count(b"dp 01 ff\r")
    er.async_get(rig.hass).async_update_entity(
        PROBLEM, disabled_by=er.RegistryEntryDisabler.USER
    )
    await rig.wait(1)
    rig.line.requests.clear()
    await rig.wait(20)
    assert b"dp 01 ff\r" not in rig.sent


async def test_health_goes_before_picture_settings_on_a_long_chain(rig):
    sets = [rig.connect("signage_2018", x, on=False) for x in range(1, 26)]
    for tv in sets:
        await rig.load("signage_2018", tv.set_id)
    for tv in sets:
        tv.switch(True)
    await rig.wait(40)
    rig.line.requests.clear()
    await rig.wait(45)  # Every display still has dozens of settings to be read.
    ours = [frame[:2] for frame in rig.sent if frame[3:5] == b"05"]
    turns = [index for index, command in enumerate(ours) if command == b"dw"]
    # Five for power, panel, input, volume and mute, four for health, and two settings
    # that are each read twice.
    assert max(later - earlier for earlier, later in pairwise(turns)) <= 13


async def test_problem_is_added_once_when_the_display_first_comes_on(rig):
    tv = await rig.add("signage_2018", on=False)
    assert rig.state(PROBLEM) is None
    tv.switch(True)
    await rig.wait(60)
    assert (rig.state(PROBLEM), rig.attribute("parts", PROBLEM)) == ("off", [])
    await rig.call("turn_off")
    assert (rig.state(PROBLEM), rig.attribute("parts", PROBLEM)) == ("unknown", [])
    assert rig.log == []


@pytest.mark.parametrize("check", ["00", "refused", "ignored"])
async def test_panel_fault_counts_only_while_the_display_checks_its_panel(rig, check):
    tv = await rig.add("signage_2018")
    history = rig.history(PROBLEM)
    tv.readouts |= {"sv 10": "1000", "tz": "00"}
    if check != "00":
        setattr(tv.quirks, check, {"tz"})
    await rig.wait(120)
    assert (rig.state(PROBLEM), "on" in history) == ("off", False)
    tv.readouts["tz"], tv.quirks.refused, tv.quirks.ignored = "01", (), ()
    await rig.until(lambda: rig.attribute("parts", PROBLEM) == ["panel"], 60)
