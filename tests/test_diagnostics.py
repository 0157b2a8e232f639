"""Diagnostics: what they hold, what they hide, and their replay as a TV."""

from contextlib import suppress
import json
from random import Random

import pytest

from homeassistant.exceptions import HomeAssistantError

from custom_components.lg_rs232.diagnostics import async_get_config_entry_diagnostics
from tests.support.dialogs import start
from tools.simulator import MODELS, Quirks, replay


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


async def replayed(rig, tmp_path):
    (file := tmp_path / "report.json").write_text(text := await download(rig))
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    return replay(file), json.loads(text)["data"]


async def test_refused_write_outlives_the_polls_and_is_replayed(rig, tmp_path):
    await rig.add(refused_inputs={0x21}, warm_up=6)
    await rig.call("turn_off")
    await rig.wait(30)
    await rig.call("turn_on")
    with pytest.raises(HomeAssistantError, match="refused"):
        await rig.call("select_source", source="Video 2")
    await rig.wait(600)
    (twin, profile), report = await replayed(rig, tmp_path)
    assert report["exchanges"]["on"]["xb 21"] == ["b 01 NG01x"]
    assert report["exchanges"]["standby"]["ka ff"] == ["a 01 OK00x"]
    assert 6 <= report["warm_up_seconds"] <= 7

    rig.line.sets = [twin]
    await rig.load(profile)
    await rig.wait(5)
    with pytest.raises(HomeAssistantError, match="refused"):
        await rig.call("select_source", source="Video 2")
    await rig.call("volume_set", volume_level=0.3)
    await rig.wait(5)
    assert rig.attribute("volume_level") == 0.3


async def test_written_out_secrets_stay_out_of_the_exchanges(rig):
    await rig.add("signage")
    for command, data in (("sn", "a7 31 37 33 39"), ("fy", "ff"), ("kp", "02")):
        with suppress(HomeAssistantError):
            await rig.call("lg_rs232.send_command", command=command, data=data)
    text = await download(rig)
    assert "31 37" not in text
    assert "912KCAB4C123" not in text
    assert json.loads(text)["data"]["exchanges"]["on"]["kp 02"] == ["p 01 NG01x"]


async def test_limits_cost_accepted_writes_and_old_values_first(rig):
    tv = await rig.add()
    with suppress(HomeAssistantError):
        await rig.call("lg_rs232.send_command", command="kc", data="77")
    for volume in range(20):
        tv["kf"] = volume
        await rig.wait(2)
    for channel in range(1, 1100):
        await rig.call("lg_rs232.tune", channel=str(channel))
    stages = json.loads(await download(rig))["data"]["exchanges"]
    assert sum(map(len, stages.values())) == 1000
    assert stages["on"]["kc 77"] == ["c 01 NG01x"]
    assert stages["on"]["kf ff"] == [f"f 01 OK{n:02x}x" for n in range(4, 20)]


@pytest.mark.parametrize("seed", range(2 * len(MODELS)))
async def test_replay_gives_each_answer_that_the_tv_gave(rig, tmp_path, seed):
    rng, model = Random(seed), sorted(MODELS)[seed % len(MODELS)]
    tv = rig.connect(
        model,
        standby=rng.choice(["answers", "refuses", "silent"]),
        warm_up=rng.choice([0, 5]),
        ignores_unsupported=rng.random() < 0.5,
        refused=set(rng.sample(["kg", "kh", "kc", "km"], 1)),
        reply_form=rng.choice(
            [Quirks().reply_form, "{letter} {set_id} {status} {data}"]
        ),
    )
    given, simulate = set(), tv.handle

    def handle(command, data):
        answer = simulate(command, data)
        given.add((f"{command} {data.hex(' ')}", answer and answer[1].decode()))
        return answer

    tv.handle = handle
    await rig.load(model)
    for _ in range(12):
        command = rng.choice(["kg", "kh", "kc", "km", "kf", "xb", "ka"])
        data = f"{rng.choice([0, 1, 0x20, 0x77]):02x}"
        with suppress(HomeAssistantError):
            await rig.call("lg_rs232.send_command", command=command, data=data)
        await rig.wait(rng.choice([0, 3, 15]))
    await rig.wait(5.5)
    (twin, _), report = await replayed(rig, tmp_path)

    replayed_answers = set()
    for stage, requests in report["exchanges"].items():
        for request, answers in requests.items():
            for expected in answers:
                twin.on = stage != "standby"
                twin.deaf_until = rig.now + (stage == "warm_up")
                answer = twin.handle(request[:2], bytes.fromhex(request[3:]))
                assert (answer and answer[1].decode()) == expected
                replayed_answers.add((request, expected))
    missed = {x for x in given - replayed_answers if x[0] != "fy ff" and x[1]}
    assert missed == set()
