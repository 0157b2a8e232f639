"""A code with no name raises a repair, whose answer becomes a correction."""

import pytest

from homeassistant.helpers import issue_registry as ir

from tests.support.repairs import fix, issues
from tests.support.rig import DOMAIN

ASPECT = "select.lg_tv_aspect_ratio"


@pytest.mark.parametrize(
    ("profile", "name", "frame"),
    [
        ("eu_2009", "HDMI 2", b"xb 01 51\r"),
        ("eu_2009", "Scart", b"xb 01 51\r"),
        ("early", "DVI", b"kb 01 06\r"),
    ],
)
async def test_input_is_taught(rig, profile, name, frame):
    tv = await rig.add(profile)
    tv[frame[:2].decode()] = int(frame[6:8], 16)
    await rig.wait(25)
    (issue,) = issues(rig)
    assert issue.translation_placeholders["code"] == frame[6:8].decode()
    await fix(rig, {"name": name.replace("HDMI 2", "hdmi2")})
    await rig.wait(30)
    assert (rig.state("select.lg_tv_input"), issues(rig)) == (name, [])
    assert rig.attribute("source") == name


async def test_option_is_taught_and_the_others_stay(rig):
    tv = await rig.add()
    before = set(rig.attribute("options", ASPECT))
    tv["kc"] = 0x03
    await rig.wait(45)
    assert (await fix(rig, {"name": " "}))["errors"] == {"name": "invalid_name"}
    await fix(rig, {"name": "Panorama"})
    await rig.wait(5)
    assert rig.state(ASPECT) == "Panorama"
    assert set(rig.attribute("options", ASPECT)) == before | {"Panorama"}


async def test_code_that_passes_raises_none_and_one_that_returns_raises_one(rig):
    tv = await rig.add()
    for code, seconds, count in [(0x51, 10, 0), (0x90, 30, 0), (0x51, 25, 1)]:
        tv["xb"] = code
        await rig.wait(seconds)
        assert len(issues(rig)) == count
    for code in (0x90, 0x51):
        tv["xb"] = code
        await rig.wait(25)
        assert len(issues(rig)) == 1


async def test_ignored_repair_stays_ignored_until_the_tv_is_removed(rig):
    (await rig.add())["xb"] = 0x51
    await rig.wait(25)
    ir.async_ignore_issue(rig.hass, DOMAIN, issues(rig)[0].issue_id, True)
    await rig.reload()
    await rig.wait(25)
    assert issues(rig)[0].dismissed_version
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    assert issues(rig) == []
