"""Small promises that no larger test happens to cover."""

import pytest

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import device_registry as dr

from tests.support.dialogs import submit
from tests.support.rig import PORT, REMOTE


async def test_port_returns_to_its_speed_after_a_dialog_has_tried_another(rig):
    await rig.add()
    result = await rig.entry.start_reconfigure_flow(rig.hass)
    fields = {"device": PORT, "set_id": 1, "advanced": {"baud_rate": 115200}}
    result = await submit(rig, result, **fields)
    rig.hass.config_entries.flow.async_abort(result["flow_id"])
    await rig.wait(3)
    assert (rig.port.opens, rig.baud_rate, rig.state()) == (3, 9600, "on")


async def test_held_keys_add_to_the_time_limit(rig):
    tv = await rig.add()
    began = rig.now
    keys = ["up", "down", "left", "right"]
    await rig.call("send_command", REMOTE, command=keys, hold_secs=10)
    assert (rig.now - began > 40, tv.keys[-1]) == (True, 0x06)


@pytest.mark.parametrize(
    ("profile", "select", "option"),
    [("signage_2018", "picture_mode", "mall"), ("pc_monitor", "layout", "stacked")],
)
async def test_picture_is_read_again_after_a_change_of_mode(
    rig, profile, select, option
):
    tv = await rig.add(profile, options={"scan_interval": 300})
    await rig.wait(5)
    tv["kg"] = 7  # What the new mode brings.
    await rig.call("select_option", f"select.lg_tv_{select}", option=option)
    await rig.until(lambda: rig.state("number.lg_tv_contrast") == "7", 2)


async def test_reply_letter_may_be_a_capital(rig):
    rig.line.fault = lambda reply: [(0, reply[:1].upper() + reply[1:])]
    tv = await rig.add()
    await rig.call("volume_set", volume_level=0.3)
    assert (tv["kf"], rig.attribute("volume_level")) == (30, 0.3)


@pytest.mark.parametrize(
    ("source", "lowest", "highest", "flags"),
    [("analog", 2, 69, 0), ("cable_analog", 1, 125, 1)],
)
async def test_analog_channels_of_north_america(rig, source, lowest, highest, flags):
    tv = await rig.add("us_2009")
    for number in (lowest, highest):
        await rig.call("lg_rs232.tune", channel=number, source=source)
        assert tv.channel == bytes([number, 0, 0, 0, 0, flags])
    for number in (lowest - 1, highest + 1):
        with pytest.raises(ServiceValidationError, match="There is no channel"):
            await rig.call("lg_rs232.tune", channel=number, source=source)


@pytest.mark.parametrize(
    "key",
    [
        "component_1",
        "component_2",
        "hdmi_1",
        "hdmi_4",
        "av_1",
        "av_2",
        "rgb",
        "tv",
        "input",
    ],
)
async def test_key_after_an_input_key_waits_until_the_tv_hears_again(rig, key):
    tv = await rig.add(deaf_after={"mc": 2})
    await rig.call("lg_rs232.press_key", key=key)
    await rig.call("lg_rs232.press_key", key="ok")
    assert tv.keys[-1] == 0x44


@pytest.mark.parametrize("name", [b"\0\0\0", b"75\x07UH", b"75\xffUH"])
async def test_name_that_is_no_text_is_not_put_on_the_device(rig, name):
    rig.connect("signage_2018").readouts["fv"] = name.hex()
    entry = await rig.load("signage_2018")
    await rig.wait(10)
    device = dr.async_get(rig.hass).async_get(entry.runtime_data.device_id)
    assert (device.model, device.sw_version) == (None, "04.13.50")


@pytest.mark.parametrize(("profile", "country"), [("us_2009", "US"), ("webos", "JP")])
@pytest.mark.parametrize("channel", ["0-1", "10000-1", "1-10000"])
async def test_digital_channel_has_its_limits(rig, profile, country, channel):
    rig.hass.config.country = country
    await rig.add(profile)
    with pytest.raises(ServiceValidationError, match="There is no channel"):
        await rig.call("lg_rs232.tune", channel=channel)


async def test_monitor_gets_no_key_for_an_input_that_it_refuses(rig):
    await rig.add("pc_monitor", refused_inputs={0x91})
    with pytest.raises(HomeAssistantError, match="refused the input"):
        await rig.call("select_source", source="HDMI 2")
    assert rig.writes == [b"xb 01 91\r"]
