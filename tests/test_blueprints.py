"""Each blueprint, run as an automation against a simulated set."""

from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from homeassistant.core import Context
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from tests.rig import PLAYER

BLUEPRINTS = Path(__file__).parents[1] / "blueprints"
LOCK, ISM = "switch.lg_tv_remote_lock", "select.lg_tv_ism_method"


@pytest.fixture
async def automate(rig, tmp_path):
    """Return a function that sets a blueprint up."""
    hass = rig.hass
    hass.config.config_dir = str(tmp_path)
    (tmp_path / "blueprints").symlink_to(BLUEPRINTS)

    async def automate(name, **inputs):
        blueprint = {"path": f"{name}.yaml", "input": {"tv": PLAYER, **inputs}}
        config = {"automation": {"alias": "test", "use_blueprint": blueprint}}
        assert await async_setup_component(hass, "automation", config)
        assert rig.state("automation.test") == "on"

    yield automate
    await rig.call("turn_off", "automation.test")
    assert [line for line in rig.log if "Error" in line] == []


async def test_backlight_follows_the_sun_the_input_and_power(rig, automate):
    tv = await rig.add(warm_up=12)
    await automate("backlight_day_night", backlight="number.lg_tv_backlight", day=90)
    rig.hass.states.async_set("sun.sun", "below_horizon")
    await rig.until(lambda: tv["mg"] == 30, 1)
    tv["xb"] = 0x91
    await rig.until(lambda: tv["mg"] == 30, 3)
    await rig.call("turn_off")
    rig.hass.states.async_set("sun.sun", "above_horizon")
    await rig.wait(10)
    await rig.call("turn_on")
    await rig.until(lambda: tv["mg"] == 90, 15)


async def test_remote_is_locked_on_schedule_and_after_a_power_cut(
    rig, automate, hass_admin_user
):
    tv = await rig.add()
    await automate(
        "remote_lock_schedule", lock=LOCK, lock_at="12:01", unlock_at="12:05"
    )
    await rig.wait(50)
    assert tv["km"] == 0
    await rig.until(lambda: tv["km"] == 1, 15)

    for outage in (20, 0):  # Seen as standby, and too short to be seen.
        await rig.wait(10)
        tv.cut_mains()
        await rig.wait(outage)
        tv.mains = True
        tv.switch(True)
        await rig.until(lambda: tv["km"] == 1, 30)

    await rig.call("turn_off", LOCK, context=Context(user_id=hass_admin_user.id))
    await rig.wait(10)
    assert tv["km"] == 0
    await rig.call("turn_on", LOCK)
    await rig.until(lambda: tv["km"] == 0, 240)
    assert dt_util.now().minute == 5


@pytest.mark.parametrize("interrupted", [False, True])
async def test_white_wash_returns_to_the_former_method(rig, automate, interrupted):
    tv = await rig.add("us_2007")
    await rig.call("select_option", ISM, option="orbiter")
    await automate(
        "white_wash", ism_method=ISM, start_at="12:01", duration={"minutes": 2}
    )
    await rig.until(lambda: tv["jp"] == 0x04, 61)
    tv.switch(not interrupted)
    await rig.wait(200 if interrupted else 115)
    assert tv["jp"] == 0x04
    tv.switch(True)
    await rig.until(lambda: tv["jp"] == 0x02, 10)


async def test_set_is_woken_over_the_network(rig, automate):
    await rig.add(on=False)
    packets = async_mock_service(rig.hass, "wake_on_lan", "send_magic_packet")
    await automate("wake_on_lan", mac="aa:bb:cc:dd:ee:ff")
    await rig.call("turn_on")
    assert [packet.data["mac"] for packet in packets] == ["aa:bb:cc:dd:ee:ff"]


@pytest.mark.parametrize("on", [True, False])
async def test_backlight_that_a_scene_sets_with_the_input_stays(rig, automate, on):
    tv, backlight = await rig.add(warm_up=12), "number.lg_tv_backlight"
    for domain in ("homeassistant", "scene"):
        assert await async_setup_component(rig.hass, domain, {})
    await automate("backlight_day_night", backlight=backlight, day=75)
    tv.switch(on)
    await rig.wait(10)
    entities = {PLAYER: {"state": "on", "source": "HDMI 2"}, backlight: "20"}
    await rig.hass.services.async_call("scene", "apply", {"entities": entities}, True)
    await rig.wait(30)
    assert (tv["xb"], tv["mg"]) == (0x91, 20)
    await rig.call("select_source", source="HDMI 3")
    await rig.until(lambda: tv["mg"] == 75, 3)
