"""The bytes of each generation beyond the five pages, from LG's other manuals."""

import pytest

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr

from tests.support.tables import (
    CENTRED,
    PERCENT,
    check_actions,
    check_replies,
    choice,
    flag,
    level,
    mute,
    sources,
)

STANDARD_INPUTS = {
    "Antenna": "00", "Cable": "01", "Analog": "10", "Analog Cable": "11",
    "Video 1": "20", "Video 2": "21", "Component 1": "40", "Component 2": "41",
    "RGB": "60", "HDMI 1": "90", "HDMI 2": "91", "HDMI 3": "92", "HDMI 4": "93",
}  # fmt: skip
ENERGY = {"off": "00", "maximum": "03", "auto": "04", "screen_off": "05"}
NUMBERED_ISM = {"normal": "00", "white_wash": "01", "orbiter": "02", "inversion": "03"}
ORBITER = [
    *level("orbiter_period", "jr", (1, "01"), (254, "fe")),
    *level("orbiter_pixels", "js", (1, "01"), (3, "03")),
]

# fmt: off
TABLES = {
    "eu_2006": [
        *choice("ism_method", "jp", NUMBERED_ISM),
        *level("red", "kv", (-40, "00"), (0, "28"), (40, "50")),
        *level("sharpness", "kk", *PERCENT),
        *ORBITER,
        *sources("xb", {"Analog": "10", "Video 1": "20", "RGB": "60", "HDMI 1": "90"}),
    ],
    "eu_2007": [
        *choice("aspect_ratio", "kc", {"spectacle": "03", "14_9": "07", "full": "08"}),
        *choice("ism_method", "jp", NUMBERED_ISM),
        *mute(on="00", off="01"),
        *ORBITER,
        *sources("xb", {
            "Antenna": "00", "Analog": "10", "Video 3": "22", "Component 1": "30",
            "RGB": "40", "HDMI 1": "50", "HDMI 3": "52",
        }),
    ],
    "us_2007": [*mute(on="00", off="01"), *sources("xb", STANDARD_INPUTS)],
    "eu_2009": [
        *choice("ism_method", "jp", {"white_wash": "04", "color_wash": "20"}),
        *level("backlight", "mg", *PERCENT),
        *level("sharpness", "kk", *PERCENT),
        *sources("xb", STANDARD_INPUTS),
    ],
    "us_2009": [
        *choice("aspect_ratio", "kc", {"just_scan": "09", "cinema_zoom_16": "1f"}),
        *choice("energy_saving", "jq", ENERGY),
        *flag("video_mute", "kd", on="10", off="00"),
        *level("color_temperature", "xu", *CENTRED),
        *sources("xb", STANDARD_INPUTS),
    ],
    "webos": [
        *choice("aspect_ratio", "kc", {"zoom_2": "05", "14_9": "07", "full": "0b"}),
        *choice("energy_saving", "jq", ENERGY),
        *level("sharpness", "kk", (0, "00"), (50, "32")),
        *sources("xb", STANDARD_INPUTS | {"Satellite": "02"}),
    ],
    "signage": [
        *choice("aspect_ratio", "kc", {"16_9": "02", "original": "06"}),
        *choice("picture_mode", "dx", {
            "vivid": "00", "standard": "01", "cinema": "02", "sport": "03", "game": "04",
            "expert_1": "05", "expert_2": "06", "aps": "08", "calibration": "11",
        }),
        *choice("sound_mode", "dy", {
            "standard": "01", "music": "02", "cinema": "03", "sport": "04", "game": "05",
            "news": "07",
        }),
        *level("color_temperature", "xu", (3200, "70"), (6500, "91"), (13000, "d2")),
        *sources("xb", {
            "Video 1": "20", "Component 1": "40", "RGB": "60", "DVI": "80", "HDMI 1": "90",
            "HDMI 2": "91", "DisplayPort": "c0", "Media Player": "e0",
        }),
    ],
    "early": [
        *mute(on="00", off="01"),
        *level("sharpness", "kk", *PERCENT),
        *level("treble", "kr", *PERCENT),
        *flag("screen", "kd", on="00", off="01"),
    ],
    "export_2006": [
        *mute(on="00", off="01"),
        *choice("aspect_ratio", "kc", {"spectacle": "03", "14_9": "07", "full": "08"}),
        *level("blue", "k$", (-40, "00"), (0, "28"), (40, "50")),
        *sources("xb", {"Analog": "10", "Component 1": "40", "HDMI 1": "90"}),
    ],
    "eu_2008": [
        *mute(on="00", off="01"),
        *choice("aspect_ratio", "kc", {"zoom_2": "05", "14_9": "07", "just_scan": "09"}),
        *choice("ism_method", "jp", NUMBERED_ISM),
        *level("green", "kw", (-40, "00"), (0, "28"), (40, "50")),
        *ORBITER,
        *sources("xb", {"Analog": "10", "Component 1": "40", "RGB": "60", "HDMI 4": "93"}),
    ],
    "plasma_2012": [
        *level("sharpness", "kk", (0, "00"), (50, "32")),
        *choice("ism_method", "jp", {"orbiter": "02", "normal": "08", "color_wash": "20"}),
        *choice("aspect_ratio", "kc", {"full": "0b"}),
    ],
    "pc_monitor": [
        *choice("layout", "kn", {
            "side_by_side": "01", "stacked": "02", "inset_top_left": "03",
            "inset_top_right": "04", "inset_bottom_left": "05",
            "inset_bottom_right": "06", "four": "09", "single": "00",
        }),
        *choice("input_2", "xc", {"hdmi_4": "93", "displayport": "c0"}),
        *choice("input_3", "xd", {"usb_c": "e0"}),
        *choice("input_4", "xe", {"hdmi_2": "91"}),
        *choice("aspect_ratio", "xf", {"original": "01", "just_scan": "02", "full": "00"}),
        *choice("color_preset", "ku", {"warm": "02", "medium": "03", "cool": "04"}),
        *choice("picture_mode", "dx", {"reader": "02", "game": "08", "dark_room_2": "14"}),
        *level("green", "jy", *PERCENT),
        *sources("xb", {"HDMI 4": "93", "DisplayPort": "c0", "USB-C": "e0"}),
    ],
    "signage_m": [
        *choice("color_preset", "ku", {"cool": "01", "warm": "02", "medium": "00"}),
        *choice("ism_method", "jp", {"inversion": "01", "white_wash": "04", "normal": "08"}),
        *flag("speaker", "dv", on="01", off="00"),
        *sources("kb", {"Video 1": "02", "Component 2": "05", "RGB": "07", "HDMI 1": "08"}),
    ],
    "signage_2018": [
        *level("color_temperature", "xu", (3200, "70"), (13000, "d2")),
        *level("sharpness", "kk", (0, "00"), (50, "32")),
        *level("red", "jm", (0, "00"), (254, "fe")),
        *choice("aspect_ratio", "kc", {"original": "06", "full": "02"}),
        *choice("picture_mode", "dx", {"mall": "00", "education": "04", "hospital": "12"}),
        *choice("ism_method", "jp", {"user_image": "90", "normal": "08"}),
        *choice("power_on_state", "tr", {"standby": "01", "on": "02", "last": "00"}),
        *choice("fail_over", "mi", {"auto": "01", "custom": "02", "off": "00"}),
        *flag("wake_on_lan", "fw", on="01", off="00"),
        *flag("off_without_signal", "fg", on="01", off="00"),
        *choice("off_when_unused", "mn", {"4_hours": "01", "never": "00"}),
        *choice("sleep_without_signal", "fj", {"10_seconds": "02", "1_minute": "04", "10_minutes": "07"}),
        *level("power_on_delay", "fh", (250, "fa"), (0, "00")),
    ],
}
# fmt: on


@pytest.mark.parametrize("profile", TABLES)
async def test_actions_send_the_generations_bytes(rig, profile):
    await check_actions(rig, profile, TABLES[profile])


@pytest.mark.parametrize("profile", TABLES)
async def test_generations_replies_become_states(rig, profile):
    await check_replies(rig, profile, TABLES[profile])


@pytest.mark.parametrize(
    ("profile", "country", "channel", "source", "data"),
    [
        ("us_2009", None, "9-1", "digital", "00 00 09 00 01 22"),
        ("us_2009", "DE", " 9.1 ", "Digital", "00 00 09 00 01 22"),
        ("us_2009", None, "9", "digital", "00 00 09 00 01 22"),
        ("us_2007", None, "300-12", "cable", "00 01 2c 00 0c 26"),
        ("us_2009", None, "300", "cable", "00 01 2c 00 00 66"),
        ("us_2009", None, "35", "analog", "23 00 00 00 00 00"),
        ("us_2009", None, "35", "Analogue cable", "23 00 00 00 00 01"),
        ("webos", "US", "9–1", "digital", "00 00 09 00 01 22"),
        ("webos", "KR", "9 1", "digital", "00 00 09 00 01 22"),
        ("webos", "DE", "199", "analog", "00 c7 00"),
        ("webos", "CO", "47", "cable", "00 2f 90"),
        ("commercial", "GB", "47", "satellite", "00 2f 40"),
        ("eu_2009", "US", "47", "satellite_radio", "00 2f 50"),
        ("webos", "JP", "17-1", "digital", "00 00 11 00 01 02"),
        ("commercial", "JP", "17", "digital", "00 00 11 00 00 02"),
        ("webos", "JP", "101", "satellite", "00 00 65 00 00 07"),
        ("webos", "JP", "300", "cs1", "00 01 2c 00 00 08"),
        ("webos", "JP", "300", "CS 2", "00 01 2c 00 00 09"),
        ("webos", "BR", "9-1", "digital", "00 00 09 00 01 22"),
        ("eu_2009", None, "47", "cable_analog", "00 2f 80"),
        ("eu_2009", None, "47", "cable_radio", "00 2f a0"),
    ],
)
async def test_tuning(rig, profile, country, channel, source, data):
    rig.hass.config.country = country
    await rig.add(profile)
    await rig.call("lg_rs232.tune", channel=channel, source=source)
    assert rig.writes == [f"ma 01 {data}\r".encode()]


async def test_play_media_tunes_and_the_channel_shows_until_a_key_is_pressed(rig):
    tv = await rig.add()
    await rig.call("play_media", media_content_type="channel", media_content_id="47")
    await rig.wait(2)
    assert (tv.channel.hex(), rig.attribute("media_channel")) == ("002f10", "47")
    await rig.call("media_next_track")
    assert rig.attribute("media_channel") is None


async def test_signage_has_no_tuner(rig):
    await rig.add("signage")
    with pytest.raises(ServiceValidationError, match="cannot be tuned"):
        await rig.call("lg_rs232.tune", channel="5")


async def test_signage_reports_on_itself(rig):
    tv = await rig.add("signage")
    (device,) = dr.async_entries_for_config_entry(
        dr.async_get(rig.hass), rig.entry.entry_id
    )
    assert (device.model, device.serial_number) == ("55LS75A-5B", "912KCAB4C123")
    assert device.sw_version == "04.13.50"
    sensors = [f"sensor.lg_tv_{x}" for x in ("temperature", "hours_of_use", "signal")]
    assert [rig.state(x) for x in sensors] == ["32", "7210", "present"]
    tv.readouts["sv 02"] = "0200"
    await rig.until(lambda: rig.state(sensors[2]) == "absent", 30)
    await rig.call("turn_off")
    assert [rig.state(x) for x in sensors] == ["unknown", "7210", "unknown"]


@pytest.mark.parametrize(
    ("data", "state"), [("02", "remote"), ("6", "mains_loss"), ("0a", "av_board")]
)
async def test_old_plasma_tells_why_it_went_off(rig, data, state):
    tv = await rig.add("eu_2006")
    tv.readouts["kz"] = data
    await rig.until(lambda: rig.state("sensor.lg_tv_last_power_off") == state, 30)
