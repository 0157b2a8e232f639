"""The owner corrects a control, adds one, and takes either back."""

import pytest

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er

from tests.support.automations import load_scenes
from tests.support.dialogs import suggested
from tests.support.options import open_options, set_options, submit
from tools.simulator.televisions import ODD_TV

ASPECT = "select.lg_tv_aspect_ratio"
PIP = {"name": "PIP size", "command": "kp", "kind": "range"}
OWN = {"own_kp": {"name": "PIP size", "command": "kp", "min": 0, "max": 2}}


async def add_odd_tv(rig, options=None, **quirks):
    tv = rig.connect(ODD_TV, **quirks)
    await rig.load(options=options)
    await rig.wait(5)
    rig.line.requests.clear()
    return tv


async def correct(rig, control, **fields):
    form = await open_options(rig, "controls", "correct")
    form = await submit(rig, form, {"control": control})
    return await submit(rig, form, fields) if fields else form


async def add(rig, own, **fields):
    form = await submit(rig, await open_options(rig, "controls", "add"), own)
    return await submit(rig, form, fields) if fields else form


async def save(rig, check):
    """Save, and return the TV's reply and its meaning, as they were shown."""
    await submit(rig, check, {"next_step_id": "save"})
    await rig.wait(5)
    shown = check["description_placeholders"]
    return shown["reply"], shown["value"]


async def test_list_is_corrected_and_taken_back(rig):
    await add_odd_tv(rig)
    form = await correct(rig, "aspect_ratio")
    assert suggested(form, "options").startswith("4:3 = 01\n16:9 = 02")
    check = await submit(rig, form, {"options": "Panorama: 3\n\n16:9 = 0x01\n4_3\t00"})
    assert rig.entry.options == {}
    assert await save(rig, check) == ("OK 03", "Panorama")
    assert rig.attribute("options", ASPECT) == ["4_3", "16_9", "Panorama"]
    assert rig.state(ASPECT) == "Panorama"
    await rig.call("select_option", ASPECT, option="16_9")
    assert rig.writes == [b"kc 01 01\r"]

    form = await open_options(rig, "controls", "take_back")
    await submit(rig, form, {"control": "aspect_ratio"})
    await rig.wait(5)
    assert (rig.state(ASPECT), rig.entry.options["controls"]) == ("4_3", {})


@pytest.mark.parametrize(
    ("options", "source"),
    [
        ({}, "HDMI 2"),
        ({"inputs": {"HDMI 1": "Box"}}, "HDMI 2"),
        ({"inputs": {"HDMI 1": "Box", "0x51": "Xbox"}}, "Xbox"),
    ],
)
async def test_corrected_input_has_its_standard_name(rig, options, source):
    tv = await add_odd_tv(rig, options=options)
    await save(rig, await correct(rig, "input", options="hdmi2 = 51"))
    await rig.call("select_source", source=source)
    assert (tv["xb"], rig.attribute("source")) == (0x51, source)
    assert rig.state("select.lg_tv_input") == "HDMI 2"
    assert suggested(await correct(rig, "input"), "options") == "HDMI 2 = 51"


async def test_input_is_corrected_for_the_command_that_the_tv_answers(rig):
    await rig.add("us_2007", refused={"xb"})
    await save(rig, await correct(rig, "input", options="CD = 03"))
    await set_options(rig, inputs=["CD", "HDMI 1"])
    await rig.call("select_source", source="CD")
    assert rig.writes == [b"kb 01 03\r"]


@pytest.mark.parametrize(
    ("key", "low", "high", "value", "frame"),
    [
        ("sharpness", 0, 80, 80, b"kk 01 50\r"),
        ("tint", 0, 100, 10, b"kj 01 0a\r"),
        ("contrast", -50, 50, -40, b"kg 01 0a\r"),
    ],
)
async def test_range_is_corrected(rig, key, low, high, value, frame):
    await add_odd_tv(rig)
    await save(rig, await correct(rig, key, min=low, max=high))
    entity = f"number.lg_tv_{key}"
    assert (rig.attribute("min", entity), rig.attribute("max", entity)) == (low, high)
    await rig.call("set_value", entity, value=value)
    assert rig.writes == [frame]


async def test_backlight_as_a_light_follows_a_corrected_range(rig):
    await add_odd_tv(rig, options={"controls": {"backlight": {"min": 0, "max": 90}}})
    light = "light.lg_tv_backlight"
    er.async_get(rig.hass).async_update_entity(light, disabled_by=None)
    await rig.reload()
    await rig.call("turn_on", light, brightness=255)
    assert rig.writes == [b"mg 01 5a\r"]


async def test_switch_is_turned_round(rig):
    await add_odd_tv(rig)
    check = await correct(rig, "remote_lock", options="On = 00\nOff = 01")
    assert await save(rig, check) == ("OK 00", "on")
    await rig.call("turn_off", "switch.lg_tv_remote_lock")
    assert rig.writes == [b"km 01 01\r"]


async def test_own_controls_are_settings_like_any_other(rig):
    tv = await add_odd_tv(rig)
    assert await save(rig, await add(rig, PIP, min=0, max=2)) == ("OK 01", "1")
    own = {"name": "Fan", "command": "SN 87", "kind": "list"}
    check = await add(rig, own, options="Slow = 01\nFast = 04")
    assert await save(rig, check) == ("OK 8704", "Fast")
    pip, fan = "number.lg_tv_pip_size", "select.lg_tv_fan"
    tv["kp"] = 2
    await rig.until(lambda: rig.state(pip) == "2", 30)

    await rig.call("lg_rs232.apply_settings", settings={"own_kp": 0})
    scene = {fan: "Slow", pip: "1"}
    await load_scenes(rig)
    await rig.hass.services.async_call("scene", "apply", {"entities": scene}, True)
    assert sorted(rig.writes) == [b"kp 01 00\r", b"kp 01 01\r", b"sn 01 87 01\r"]
    with pytest.raises(ServiceValidationError, match="0 to 2"):
        await rig.call("lg_rs232.apply_settings", settings={"own_kp": 3})
    await rig.call("turn_off")
    await rig.reload()
    await rig.wait(5)
    assert (rig.state(pip), rig.state(fan)) == ("1", "Slow")


async def test_own_control_is_renamed_or_made_a_list_by_adding_it_again(rig):
    await add_odd_tv(rig, options={"controls": OWN})
    assert suggested(await add(rig, PIP | {"name": "Inset"}), "max") == 2
    await save(rig, await add(rig, PIP | {"kind": "list"}, options="Small = 1"))
    assert rig.state("select.lg_tv_pip_size") == "Small"
    assert rig.state("number.lg_tv_pip_size") is None


@pytest.mark.parametrize(
    ("quirks", "reply"), [({"on": False}, "NG 00"), ({"ignored": {"kp"}}, "-")]
)
async def test_tv_that_gives_no_value_is_shown_as_such(rig, quirks, reply):
    await add_odd_tv(rig, **quirks)
    check = await add(rig, PIP, min=0, max=2)
    form = await submit(rig, check, {"next_step_id": "edit"})
    assert suggested(form, "max") == 2
    assert await save(rig, await submit(rig, form, {"min": 0, "max": 2})) == (
        reply,
        "-",
    )


async def test_correction_is_made_while_the_entry_is_not_loaded(rig):
    await add_odd_tv(rig)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert await save(rig, await add(rig, PIP, min=0, max=2)) == ("-", "-")
    assert rig.entry.options["controls"] == OWN


@pytest.mark.parametrize(
    ("control", "fields", "errors"),
    [
        ("aspect_ratio", {"options": "Zoom = zz"}, {"options": "invalid_code"}),
        ("aspect_ratio", {"options": "Zoom = ff"}, {"options": "invalid_code"}),
        ("aspect_ratio", {"options": "Zoom"}, {"options": "code_line"}),
        ("aspect_ratio", {"options": "A=1\nB=01"}, {"options": "duplicate_code"}),
        ("aspect_ratio", {"options": "4:3=1\n4_3=2"}, {"options": "duplicate_option"}),
        ("aspect_ratio", {"options": "unknown = 1"}, {"options": "invalid_name"}),
        ("aspect_ratio", {"options": "x" * 65 + "=1"}, {"options": "name_too_long"}),
        ("input", {"options": " "}, {"options": "no_options"}),
        ("osd", {"options": "on = 01"}, {"options": "needs_on_and_off"}),
        ("contrast", {"min": 9, "max": 1}, {"max": "range_backwards"}),
        ("contrast", {"min": 0, "max": 255}, {"max": "range_too_wide"}),
        ("contrast", {"min": 0.5, "max": 9}, {"min": "not_whole"}),
    ],
)
async def test_bad_values_are_refused_at_their_field(rig, control, fields, errors):
    await rig.add()
    form = await correct(rig, control, **fields)
    assert form["errors"] == errors
    assert {name: suggested(form, name) for name in fields} == fields
    assert (rig.writes, rig.entry.options) == ([], {})


FORBIDDEN = [
    "mc",
    "ju",
    "ma",
    "ka",
    "dd",
    "ab",
    "fk",
    "jx",
    "tp",
    "sn",
    "sn a7",
    "fd e0",
]


@pytest.mark.parametrize(
    ("typed", "errors"),
    [
        *(({"command": x}, {"command": "forbidden_command"}) for x in FORBIDDEN),
        *(({"command": x}, {"command": "command_in_use"}) for x in ("kf", "kg 01")),
        ({"command": "kp 01 ff\rka"}, {"command": "invalid_own_command"}),
        ({"name": "contrast"}, {"name": "name_in_use"}),
        ({"name": " "}, {"name": "invalid_name"}),
    ],
)
async def test_bad_own_control_is_refused_at_its_field(rig, typed, errors):
    await rig.add()
    form = await add(rig, PIP | typed)
    assert (form["errors"], rig.writes) == (errors, [])
    assert all(suggested(form, name) == text for name, text in typed.items())


async def test_monitors_mg_is_no_control(rig):
    await rig.add("pc_monitor")
    form = await add(rig, PIP | {"command": "mg"})
    assert form["errors"] == {"command": "forbidden_command"}


async def test_own_controls_are_limited(rig):
    controls = {
        f"own_sn_{n:02x}": OWN["own_kp"] | {"name": f"N{n}", "command": f"sn {n:02x}"}
        for n in range(32)
    }
    await rig.add(options={"controls": controls})
    assert (await add(rig, PIP))["errors"] == {"command": "too_many_controls"}


@pytest.mark.parametrize(
    "stored",
    [
        {"own_mc": {"name": "Key", "command": "mc", "min": 0, "max": 9}},
        {"own_kq": {"name": "Key", "command": "du", "min": 0, "max": 9}},
        {"picture_mode": {"options": {"Vivid": "00"}}},
        {"contrast": {"min": "0", "max": 9}},
        {"contrast": 5, "input": {"options": {"A": 5}}},
    ],
)
async def test_stored_correction_that_does_not_fit_is_left_out(rig, stored):
    await add_odd_tv(rig, options={"controls": stored | OWN})
    await rig.wait(60)
    assert not [x for x in rig.sent if x.startswith((b"mc", b"du", b"dx"))]
    assert rig.attribute("max", "number.lg_tv_contrast") == 100
    assert rig.state("number.lg_tv_pip_size") == "1"
