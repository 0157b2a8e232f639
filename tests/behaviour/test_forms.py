"""Where sets of one profile differ: scales, forms of a command, and spare codes."""

from dataclasses import replace

import pytest

from tools.simulator import MODELS, faults

RED, ISM = "number.lg_tv_red", "select.lg_tv_ism_method"
OFF_MODE = "select.lg_tv_power_off_mode"


async def add(rig, profile, model="", **settings):
    """Add a set that differs from its profile's simulated one in these settings."""
    usual = MODELS[profile]
    tv = rig.connect(replace(usual, settings={**usual.settings, **settings}))
    await rig.load(profile, model=model)
    await rig.wait(5)
    rig.line.requests.clear()
    return tv


@pytest.mark.parametrize(
    ("model", "start"), [("", 0x64), ("42LC7D", 0x64), ("42LC7D", 0x10)]
)
async def test_gains_that_run_to_c8_are_neutral_at_64(rig, model, start):
    gains = dict.fromkeys(("kv", "kw", "k$"), (range(0xC9), start))
    await add(rig, "us_2007", model, **gains)
    await rig.call("set_value", RED, value=-90)
    await rig.reload()
    await rig.call("set_value", RED, value=0)
    assert rig.writes == [b"kv 01 0a\r", b"kv 01 64\r"]


@pytest.mark.parametrize(
    ("start", "codes"),
    [(0, "00 01 03"), (3, "00 01 03"), (8, "08 04 01"), (4, "08 04 01")],
)
async def test_form_of_ism_is_taken_from_a_read(rig, start, codes):
    await add(rig, "eu_2008", jp=(range(9), start))
    for option in ("normal", "white_wash", "inversion"):
        await rig.call("select_option", ISM, option=option)
    assert rig.writes == [f"jp 01 {code}\r".encode() for code in codes.split()]


async def test_ism_offers_only_the_orbiter_until_its_form_is_known(rig):
    await add(rig, "eu_2008", jp=(range(9), 2))
    assert rig.attribute("options", ISM) == ["orbiter"]


async def test_early_set_is_offered_nothing_that_could_do_harm(rig):
    await rig.add("early")
    await rig.wait(60)
    assert rig.hass.states.async_entity_ids(("select", "button")) == []
    assert (rig.state("switch.lg_tv_low_power"), rig.attribute("source_list")) == (
        None,
        None,
    )


@pytest.mark.parametrize(
    ("model", "code"), [("26LX1D", "01"), ("26LX2D-UA", "01"), ("42LC4D", "00")]
)
async def test_mute_follows_the_model(rig, model, code):
    await add(rig, "us_2007", model)
    await rig.call("volume_mute", is_volume_muted=True)
    assert rig.writes == [f"ke 01 {code}\r".encode()]


async def test_signage_keeps_the_tv_scale_where_a_read_shows_it(rig):
    await add(rig, "signage", xu=(range(0x65), 0x3C))
    assert rig.state("number.lg_tv_color_temperature") == "10"


async def test_spare_code_of_an_input_is_found_and_remembered(rig):
    tv = await rig.add("signage_2018")
    await rig.call("select_source", source="HDMI 3")
    assert (rig.writes[0], tv["xb"]) == (b"xb 01 92\r", 0xA6)
    await rig.reload()
    await rig.wait(2)
    assert rig.attribute("source") == "HDMI 3"
    rig.line.requests.clear()
    await rig.call("select_source", source="HDMI 3")
    assert rig.writes == [b"xb 01 a6\r"]


async def test_monitor_tv_has_dvi_at_80(rig):
    await add(rig, "monitor_tv", xb=((0x80, 0x90), 0x80))
    assert rig.attribute("source") == "DVI"
    await rig.call("select_source", source="HDMI 1")
    await rig.call("select_source", source="DVI")
    assert rig.writes == [b"xb 01 90\r", b"xb 01 80\r"]


async def test_power_off_mode_is_sent_and_read_with_its_first_byte(rig):
    tv = await add(rig, "signage_2018")
    await rig.call("select_option", OFF_MODE, option="network_ready")
    assert (rig.writes, tv["sn 0c"]) == ([b"sn 01 0c 05\r"], 5)
    rig.line.fault = faults.only(b"n 01 OK0c", faults.replaced_by(b"n 01 OK0d01x"))
    await rig.wait(60)
    assert rig.state(OFF_MODE) == "network_ready"
