"""Diagnostics: what they hold, what they hide, and their replay as a TV."""

import json

import pytest

from custom_components.lg_rs232.diagnostics import async_get_config_entry_diagnostics
from tests.support.dialogs import start
from tools.simulator import MODELS, replay


async def download(rig):
    """Return the text of the file that Home Assistant offers."""
    return json.dumps(
        {"data": await async_get_config_entry_diagnostics(rig.hass, rig.entry)}
    )


async def test_report_holds_answers_counters_times_and_frames(rig):
    await rig.add("us_2009")
    await rig.wait(60)
    report = json.loads(await download(rig))["data"]
    assert report["entry"]["profile"] == "us_2009"
    assert report["commands"]["kg"]["data"] == "55"
    assert report["commands"]["jp"]["refused"]
    assert report["counters"]["sent"] > 200
    assert set(report["reply_times_ms"]) == {29.8}
    assert len(report["frames"]) == 200
    assert any(frame.endswith("reply: f 01 OK0cx") for frame in report["frames"])


async def test_serial_number_is_left_out(rig):
    await rig.add("signage")
    text = await download(rig)
    assert "y 01 OK**REDACTED**" in text
    assert "912KCAB4C123" not in text


@pytest.mark.parametrize(
    "url",
    [
        "esphome://proxy:6053/?port_name=TV&key=hunter2%2Bx=",
        "esphome://proxy:6053/?noise_psk=hunter2+x=&port_name=TV",
        "esphome://proxy/?password=hunter2",
        "rfc2217://admin:hunter2@proxy:2217",
        "socket://admin:p@ss:hunter2@proxy:23",
    ],
)
async def test_secrets_stay_out_of_reports_logs_errors_and_repairs(rig, url, caplog):
    rig.ports[url] = rig.port
    rig.port.error = OSError(f"Cannot open {url}, nor use hunter2+x= for it")
    form = await start(rig, url)
    await rig.load(device=url)
    await rig.wait(301)
    repairs = rig.hass.data["issue_registry"].issues
    for text in (
        await download(rig),
        caplog.text,
        form["description_placeholders"],
        repairs,
    ):
        assert "proxy" in str(text)
        assert "hunter2" not in str(text)


def states(rig):
    return {state.entity_id: state.state for state in rig.hass.states.async_all()}


@pytest.mark.parametrize(
    ("model", "quirks"),
    [
        *((model, {}) for model in MODELS),
        ("us_2007", {"refused": {"xb", "kf"}, "echo": True, "reply_time": 0.05}),
    ],
)
async def test_replayed_set_looks_like_the_real_one(rig, tmp_path, model, quirks):
    tv = await rig.add(model, 3, **quirks)
    tv["kg"] = 0x21
    await rig.wait(30)
    before = states(rig), dict(rig.hass.states.get("media_player.lg_tv").attributes)
    (file := tmp_path / "report.json").write_text(await download(rig))
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)

    twin, profile = replay(file)
    rig.line.sets = [twin]
    await rig.load(profile, twin.set_id)
    await rig.wait(30)
    assert states(rig) == before[0]
    assert rig.hass.states.get("media_player.lg_tv").attributes == before[1]
    assert twin.quirks.echo == tv.quirks.echo
    assert twin.quirks.reply_time >= tv.quirks.reply_time - 0.001


@pytest.mark.parametrize("text", ["", "[]", "{}", '{"data": {"commands": 1}}'])
def test_other_file_is_no_replay(tmp_path, text):
    (file := tmp_path / "other.json").write_text(text)
    with pytest.raises(ValueError, match="no diagnostics file"):
        replay(file)
