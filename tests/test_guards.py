"""What is not ours to show, use or change, and what must not be left behind."""

import asyncio
import json
import logging
from types import SimpleNamespace
from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import issue_registry as ir

from custom_components.lg_rs232.diagnostics import async_get_config_entry_diagnostics
from custom_components.lg_rs232.ports.sharing import async_lease
from tests.support.dialogs import start, submit, suggested
from tests.support.options import fill, open_options, submit as submit_options
from tests.support.rig import DOMAIN, PLAYER, PORT
from tools.simulator import Line, MemoryPort, SimulatedSet, faults

SERIAL = "912KCAB4C123"


def garbled(old, new):
    return lambda reply: [(0, reply.replace(old, new))]


@pytest.mark.parametrize(
    "fault",
    [
        None,
        faults.doubled(0.3),
        faults.delayed(0.5),
        garbled(b"y 01", b"q 01"),
        garbled(b"y 01 OK", b"y 01 NG"),
        garbled(b"y 01 OK", b"y 01 0K"),
        garbled(b"123x", b"123"),
        garbled(b"n 01", b"n \x01"),
    ],
)
async def test_password_and_serial_number_reach_no_report_and_no_log(
    rig, caplog, fault
):
    caplog.set_level(logging.DEBUG, "custom_components.lg_rs232.lgtv.line.traffic")
    rig.line.fault = fault
    tv = await rig.add("signage", echo=True)
    tv.quirks.reply_form = "{letter} {set_id} OKa76789x"
    for all_sets in (False, True):
        call = rig.start(
            "lg_rs232.send_command", command="sn", data="a7 67 89", all_sets=all_sets
        )
        await asyncio.gather(call, return_exceptions=True)
    report = await async_get_config_entry_diagnostics(rig.hass, rig.entry)
    report["frames"] = [frame.partition(" ")[2] for frame in report["frames"]]
    ours = [x.getMessage() for x in caplog.records if DOMAIN in x.name]
    text = json.dumps(report) + "".join(ours)
    assert "sn 01 **REDACTED**" in text
    for secret in ("KCAB", "4C12", "a76789", "67 89", SERIAL.encode().hex()):
        assert secret not in text


@pytest.mark.parametrize(
    "options",
    [
        {"tuner": "dvb_3", "mute_polarity": "learned", "later": "secret"},
        {"inputs": ["HDMI 1"], "channels": {"One": {"number": 1}}, "gentle": "very"},
        {"max_volume": "auto", "scan_interval": None, "show_all": "some"},
    ],
)
async def test_option_from_a_later_release_counts_as_the_default(rig, options):
    await rig.add(options=options)
    await rig.call("volume_mute", is_volume_muted=True)
    await rig.call("lg_rs232.tune", channel="47")
    assert rig.writes == [b"ke 01 00\r", b"ma 01 00 2f 10\r"]
    report = await async_get_config_entry_diagnostics(rig.hass, rig.entry)
    assert "secret" not in str(report)
    for page in ("inputs", "channels", "sound", "other"):
        form = await submit_options(rig, await open_options(rig, page), {})
        assert not form.get("errors")


def add_entry(rig, **data):
    data = {"device": PORT, "set_id": 1, "profile": "eu_2009", **data}
    entry = MockConfigEntry(domain=DOMAIN, minor_version=2, data=data)
    entry.add_to_hass(rig.hass)
    rig.entry = entry
    return entry


async def test_profile_from_a_later_release_is_a_clear_error(rig, caplog):
    entry = add_entry(rig, profile="hologram_2030")
    assert not await rig.hass.config_entries.async_setup(entry.entry_id)
    assert (entry.state, rig.port.opens) == (ConfigEntryState.SETUP_ERROR, 0)
    assert entry.error_reason_translation_key == "unknown_profile"
    assert (await open_options(rig))["reason"] == "unknown_profile"
    report = await async_get_config_entry_diagnostics(rig.hass, entry)
    assert report["entry"]["profile"] == "hologram_2030"
    caplog.clear()  # Home Assistant logs each set-up error with its origin.


@pytest.mark.parametrize(
    "where",
    [
        "coordinator.Tv",
        "entry.stored.TvStore.async_load",
        "async_watch_profile",
    ],
)
async def test_failed_set_up_leaves_no_port_and_no_task(rig, caplog, where):
    rig.connect()
    entry = add_entry(rig)
    with patch(f"custom_components.lg_rs232.{where}", side_effect=RuntimeError):
        assert not await rig.hass.config_entries.async_setup(entry.entry_id)
    await rig.wait(0.1)
    caplog.clear()
    rig.line.requests.clear()
    await rig.wait(60)
    ours = [x for x in asyncio.all_tasks() if x.get_name().startswith("lgtv")]
    assert (rig.port.is_open, ours, rig.sent, rig.log) == (False, [], [], [])


async def test_all_sets_needs_the_right_to_every_tv_on_the_port(
    rig, hass_read_only_user
):
    await rig.add("signage")
    await rig.add("signage", 2)
    user = hass_read_only_user
    fields = {"command": "kg", "data": "0a", "context": Context(user_id=user.id)}
    user.mock_policy({"entities": {"entity_ids": {PLAYER: True}}})
    both = [PLAYER, "media_player.lg_tv_2"]
    with pytest.raises(Unauthorized):
        await rig.call(
            "lg_rs232.set_wall", both, columns=2, rows=1, context=fields["context"]
        )
    for _ in range(2):
        with pytest.raises(Unauthorized):
            await rig.call("lg_rs232.send_command", all_sets=True, **fields)
        await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert rig.writes == []
    user.mock_policy({"entities": {"entity_ids": dict.fromkeys(both, True)}})
    await rig.call("lg_rs232.send_command", all_sets=True, **fields)
    assert rig.writes == [b"kg 00 0a\r"]


async def test_all_sets_sends_one_frame_on_each_port_that_it_is_aimed_at(rig):
    await rig.add()
    lines = [Line(SimulatedSet("eu_2009")) for _ in range(2)]
    for number, line in enumerate(lines):
        rig.ports[f"/dev/other{number}"] = MemoryPort(line)
        await rig.load(device=f"/dev/other{number}", title=f"Other {number}")
    await rig.call(
        "lg_rs232.send_command",
        [PLAYER, "media_player.other_0"],
        command="kg",
        data="0a",
        all_sets=True,
    )
    counts = [list(x.requests).count(b"kg 00 0a\r") for x in (rig.line, *lines)]
    assert counts == [1, 1, 0]


async def test_raw_volume_may_reach_the_maximum(rig):
    await rig.add(options={"max_volume": 20})
    await rig.call("lg_rs232.send_command", command="kf", data="14")
    await rig.call("lg_rs232.send_command", command="kf", data="ff")
    assert rig.writes == [b"kf 01 14\r"]


async def test_disabled_entry_does_not_decide_the_baud_rate(rig):
    rig.connect(set_id=2)
    entry = await rig.load(baud_rate=115200)
    assert (await start(rig, set_id=2))["errors"] == {"base": "baud_mismatch"}
    await rig.hass.config_entries.async_set_disabled_by(
        entry.entry_id, ConfigEntryDisabler.USER
    )
    assert ((await start(rig, set_id=2))["step_id"], rig.baud_rate) == ("model", 9600)


async def raise_repair(rig, problem):
    rig.connect("us_2007")
    if problem == "port_lost":
        rig.port.unplug()
    await rig.load(unverified=True)
    await rig.wait(301)
    (key,) = ir.async_get(rig.hass).issues
    assert key[1].startswith(problem)
    return key


@pytest.mark.parametrize("problem", ["port_lost", "wrong_profile"])
async def test_ignored_repair_stays_ignored_and_goes_with_the_entry(rig, problem):
    key, issues = await raise_repair(rig, problem), ir.async_get(rig.hass).issues
    ir.async_ignore_issue(rig.hass, *key, True)
    await rig.reload()
    await rig.wait(301)
    assert issues[key].dismissed_version is not None
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    assert not issues


@pytest.mark.parametrize("problem", ["port_lost", "wrong_profile"])
async def test_open_repair_goes_when_the_entry_is_unloaded(rig, problem):
    await raise_repair(rig, problem)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert not ir.async_get(rig.hass).issues


async def test_ignored_repair_goes_once_the_port_works(rig):
    key = await raise_repair(rig, "port_lost")
    ir.async_ignore_issue(rig.hass, *key, True)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    rig.port.plug_in()
    await rig.reload()
    assert key not in ir.async_get(rig.hass).issues


def channels(count, length=10):
    return "\n".join(f"{f'N{n}'.ljust(length, 'x')} = {n}" for n in range(count))


@pytest.mark.parametrize(
    ("field", "typed", "error"),
    [
        ("channels", channels(20_000), "too_many_channels"),
        ("channels", channels(1, 65), "name_too_long"),
        ("channels", channels(1, 10**6), "channel_line"),
        ("inputs", ["x" * 10**6], "name_too_long"),
    ],
    ids=["many", "long", "huge", "input"],
)
async def test_form_refuses_what_is_past_the_limits(rig, field, typed, error):
    await rig.add()
    form = await fill(rig, **{field: typed})
    assert (form["errors"], suggested(form, field)) == ({field: error}, typed)
    assert len(str(form["description_placeholders"])) < 200


async def test_form_takes_what_is_at_the_limits(rig):
    await rig.add()
    await fill(rig, channels=channels(2000, 64))
    form = await fill(rig, inputs=["RGB"])
    form = await submit_options(rig, form, {"RGB": "x" * 65})
    assert form["errors"] == {"RGB": "name_too_long"}
    assert suggested(form, "RGB") == "x" * 65
    await submit_options(rig, form, {"RGB": "x" * 64})
    assert len(rig.entry.options["channels"]) == 2000


@pytest.fixture
def app_on_the_port(rig):
    info = {"name": "Zigbee2MQTT", "state": "started", "options": {"port": PORT}}
    module = "homeassistant.components.usb.consumers"
    with (
        patch(f"{module}.is_hassio", return_value=True),
        patch(f"{module}.get_addons_info", return_value={"z2m": info}),
    ):
        yield info


async def test_port_of_a_running_app_is_never_written_to(rig, app_on_the_port):
    rig.connect()
    form = await start(rig)
    assert form["errors"] == {"base": "port_busy"}
    assert form["description_placeholders"] == {"reason": "Zigbee2MQTT"}
    await rig.load()
    await rig.wait(10)
    assert (rig.port.opens, rig.state()) == (0, "unavailable")
    app_on_the_port["state"] = "stopped"
    await rig.until(lambda: rig.state() == "on", 10)


@pytest.fixture
def plug_in(rig, tmp_path):
    """Return what plugs a CH340 with its own TV in, as udev would name it."""
    by_id, by_path = tmp_path / "by-id", tmp_path / "by-path"
    by_id.mkdir(), by_path.mkdir()

    async def open_port(*, url, baudrate):
        return await rig.ports[str((tmp_path / url).resolve())].open()

    def plug(number, name="usb-1a86_USB2.0-Serial-if00-port0"):
        (device := tmp_path / f"ttyUSB{number}").touch()
        tv = SimulatedSet("eu_2009")
        rig.ports[str(device)] = MemoryPort(Line(tv))
        links = by_id / name, by_path / f"usb-0:{number}:1.0-port0"
        for link in links:
            link.unlink(missing_ok=True)
            link.symlink_to(device)
        return SimpleNamespace(tv=tv, by_id=str(links[0]), by_path=str(links[1]))

    ports = "custom_components.lg_rs232.ports"
    with (
        patch(f"{ports}.adapters.BY_ID", str(by_id)),
        patch(f"{ports}.sharing.BY_ID", str(by_id)),
        patch(f"{ports}.adapters.BY_PATH", str(by_path)),
        patch("serialx.open_serial_connection", open_port),
    ):
        yield plug


async def add_by_dialog(rig, device):
    return (await submit(rig, await start(rig, device)))["result"]


@pytest.mark.parametrize("first_is_old", [True, False])
async def test_twin_adapters_never_drive_each_others_tv(rig, plug_in, first_is_old):
    one = plug_in(0)
    add = rig.load(device=one.by_id) if first_is_old else add_by_dialog(rig, one.by_id)
    first = await add
    assert first.data["device"] == (one.by_id if first_is_old else one.by_path)
    two = plug_in(1)
    second = await add_by_dialog(rig, two.by_id)
    assert (first.data["device"], second.data["device"]) == (one.by_path, two.by_path)
    await rig.hass.config_entries.async_reload(first.entry_id)
    await rig.call("volume_set", volume_level=0.2)
    assert (one.tv["kf"], two.tv["kf"]) == (20, 12)


async def test_old_entry_stays_with_its_adapter_across_a_reload(rig, plug_in):
    one = plug_in(0)
    await rig.load(device=one.by_id)
    plug_in(1)
    await rig.reload()
    await rig.call("volume_set", volume_level=0.2)
    assert one.tv["kf"] == 20


async def test_port_that_is_opened_again_stays_with_its_adapter(rig, plug_in):
    one = plug_in(0)
    await rig.load(device=one.by_id)
    two = plug_in(1)
    for _ in range(2):
        rig.entry.runtime_data.port.bus.link.reopen()
        await rig.wait(3)
    await rig.call("volume_set", volume_level=0.2)
    assert (one.tv["kf"], two.tv["kf"]) == (20, 12)
    assert len([line for line in rig.log if "another adapter" in line]) == 1


async def test_adapter_that_a_dialog_holds_is_kept_too(rig, plug_in):
    one = plug_in(0)
    lease = await async_lease(rig.hass, one.by_id, 9600)
    await rig.wait(1)
    plug_in(1)
    await lease.port.async_keep_adapter()
    await lease.async_release()
    assert lease.port.device == lease.device == one.by_path


@pytest.mark.parametrize(
    ("name", "scanned", "is_unique"),
    [
        ("usb-FTDI_FT232R_USB_UART_A10KX3TQ-if00-port0", None, True),
        ("usb-FTDI_FT232R_USB_UART_A50285BI-if00-port0", None, False),
        ("usb-FTDI_FT232R_USB_UART_A5XK3RJT-if00-port0", "A5XK3RJT", False),
        ("usb-Prolific_USB-Serial_Controller_D-if00-port0", None, False),
        ("usb-Silicon_Labs_CP2102_Controller_0001-if00-port0", None, False),
        ("usb-Maker_Model2303-if00-port0", "", False),
        ("usb-Maker_Model_ABCDEF-if00-port0", "ABCDEF", True),
    ],
)
async def test_only_a_serial_number_earns_the_by_id_name(
    rig, plug_in, name, scanned, is_unique
):
    adapter = plug_in(0, name)
    found = None if scanned is None else SimpleNamespace(serial_number=scanned)
    with patch.object(usb, "usb_device_from_path", return_value=found):
        entry = await add_by_dialog(rig, adapter.by_id)
    assert entry.data["device"] == (adapter.by_id if is_unique else adapter.by_path)
