"""Projectors get only the codes that some manual shows."""

import pytest

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from custom_components.lg_rs232.lgtv import Model
from tests.support.dialogs import default, start
from tests.support.rig import REMOTE


@pytest.mark.parametrize(
    ("numbers", "profiles"),
    [
        ("HECTO CF3DAT BG650 AU810PB HU85LA HF80JS BU50NST GRU510N", ["projector"]),
        ("PF1500 PF50KA PW1500 PH300 PU700R HU80KS-NA", ["projector"]),
        ("BX220-JD AN110B", ["early"]),
        ("BS254 BX286 BX403B BD300 PF95 PW450", []),
    ],
)
def test_number_tells_the_profile(numbers, profiles):
    assert all(Model.read(x).profiles(None) == profiles for x in numbers.split())


async def test_projector_is_suggested_by_its_number_alone(rig):
    rig.connect("projector")
    assert default(await start(rig, model="LG PW1500"), "profile") == "projector"
    assert default(await start(rig), "profile") != "projector"


async def test_controls(rig):
    tv = await rig.add("projector")
    await rig.call("select_option", "select.lg_tv_energy_saving", option="maximum")
    await rig.call("lg_rs232.apply_settings", settings={"black_level": "high"})
    await rig.call("select_source", source="HDMI 3")
    await rig.call("volume_mute", is_volume_muted=True)
    assert rig.writes == [b"np 01 02\r", b"nm 01 01\r", b"xb 01 92\r", b"ke 01 00\r"]
    assert rig.attribute("max", "number.lg_tv_sharpness") == 50
    tv["kk"] = 0x46
    await rig.until(lambda: rig.attribute("max", "number.lg_tv_sharpness") == 100, 30)
    assert not [x for x in rig.sent if x[:2] in (b"jq", b"mg", b"xu", b"ku")]


async def test_its_remote_has_other_keys(rig):
    tv = await rig.add("projector")
    await rig.call("send_command", REMOTE, command=["input", "ok", "0x84"])
    for on in (False, True):
        await rig.call("send_command", REMOTE, command="power")
        assert (tv.on, rig.state()) == (on, "on" if on else "off")
        await rig.wait(30)
    codes = [b"ef", b"44", b"84", b"ad", b"ad"]
    assert rig.writes == [b"mc 01 %s\r" % code for code in codes]


@pytest.mark.parametrize("key", ["power_on", "hdmi_1", "pause"])
async def test_key_that_no_source_shows_is_refused(rig, key):
    await rig.add("projector")
    with pytest.raises(ServiceValidationError, match="No source shows"):
        await rig.call("send_command", REMOTE, command=["ok", key])
    assert rig.writes == []


async def test_no_key_stands_in_for_power_or_an_input(rig):
    await rig.add("projector", ignores_power={0}, refused_inputs={0x91})
    for action, data in (("select_source", {"source": "HDMI 2"}), ("turn_off", {})):
        with pytest.raises(HomeAssistantError):
            await rig.call(action, **data)
    assert not [x for x in rig.writes if x.startswith(b"mc")]
