"""What goes on the line, in which order, and what stays off it."""

import asyncio

import pytest

from homeassistant.const import EVENT_STATE_CHANGED, EVENT_STATE_REPORTED
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from custom_components.lg_rs232.lgtv.catalog.profiles import PROFILES
from tests.support.rig import PORT, REMOTE

CONTRAST = "number.lg_tv_contrast"


async def test_action_goes_ahead_of_waiting_polls(rig):
    await rig.add()
    await rig.call(
        "select_source", source="HDMI 2"
    )  # Every picture setting is now due.
    await rig.wait(0.02)
    rig.line.requests.clear()
    await rig.call("volume_set", volume_level=0.3)
    assert rig.sent[0] == b"kf 01 1e\r"


async def test_acknowledgement_updates_the_state_with_no_poll(rig):
    await rig.add(options={"scan_interval": 300})
    await rig.call("set_value", CONTRAST, value=30)
    assert rig.state(CONTRAST) == "30"
    await rig.wait(60)
    assert rig.sent == [b"kg 01 1e\r"]


async def drag(rig):
    calls = []
    for value in range(1, 51):
        calls.append(rig.start("set_value", CONTRAST, value=value))
        await rig.wait(0.01)
    return await asyncio.gather(*calls, return_exceptions=True)


async def test_dragged_slider_skips_values_and_ends_on_the_last(rig):
    tv = await rig.add()
    assert await drag(rig) == [None] * 50
    assert (tv["kg"], rig.state(CONTRAST)) == (50, "50")
    assert rig.writes == sorted(rig.writes)
    assert len(rig.writes) < 20


async def test_every_caller_of_a_merged_write_hears_of_its_refusal(rig):
    tv = await rig.add()
    tv.quirks.refused = {"kg"}
    assert all(isinstance(outcome, HomeAssistantError) for outcome in await drag(rig))


async def test_ten_volume_ups_are_one_write_of_ten_steps(rig):
    tv = await rig.add()
    await asyncio.gather(*(rig.call("volume_up") for _ in range(10)))
    assert (tv["kf"], rig.writes) == (22, [b"kf 01 16\r"])


async def test_writes_do_not_merge_across_a_key(rig):
    await rig.add()
    await asyncio.gather(
        rig.call("volume_set", volume_level=0.1),
        rig.call("volume_set", volume_level=0.2),
        rig.call("media_pause"),
        rig.call("volume_set", volume_level=0.3),
        rig.call("media_pause"),
    )
    assert rig.writes[-4:] == [
        b"kf 01 14\r",
        b"mc 01 ba\r",
        b"kf 01 1e\r",
        b"mc 01 ba\r",
    ]


async def test_lists_of_keys_do_not_mix(rig):
    tv = await rig.add()
    await asyncio.gather(
        rig.call("send_command", REMOTE, command=["1", "2"]),
        rig.call("send_command", REMOTE, command=["3", "4"]),
    )
    assert list(tv.keys) == [0x11, 0x12, 0x13, 0x14]


async def test_polls_get_through_an_endless_stream_of_actions(rig):
    tv = await rig.add()
    tv["ke"] = 0
    for _ in range(400):
        await rig.call("media_pause")
    assert rig.attribute("is_volume_muted") is True


async def test_new_input_brings_its_own_picture(rig):
    tv = await rig.add()
    await rig.call("set_value", CONTRAST, value=30)
    tv["xb"] = 0x91
    await rig.until(lambda: rig.state(CONTRAST) == "85", 2)
    await rig.call("select_source", source="HDMI 1")
    await rig.until(lambda: rig.state(CONTRAST) == "30", 1)


async def test_each_round_reads_power_input_volume_and_mute(rig):
    await rig.add()
    await rig.wait(30)
    for frame in (b"ka 01 ff\r", b"xb 01 ff\r", b"kf 01 ff\r", b"ke 01 ff\r"):
        assert rig.sent.count(frame) == pytest.approx(30, abs=1)
    assert 1 <= rig.sent.count(b"kg 01 ff\r") <= 2


@pytest.mark.parametrize("profile", PROFILES)
async def test_ff_goes_to_no_action(rig, profile):
    rig.connect(profile)
    await rig.load(profile, unverified=True)
    await rig.wait(60)
    assert not {x[:2] for x in rig.sent} & {b"mc", b"ju", b"mb", b"ma", b"fk", b"jv"}
    assert rig.writes == []


async def test_disabled_entity_is_not_polled(rig):
    await rig.add()
    disabler = er.RegistryEntryDisabler.USER
    er.async_get(rig.hass).async_update_entity(CONTRAST, disabled_by=disabler)
    await rig.wait(1)
    rig.line.requests.clear()
    await rig.wait(100)
    assert b"kh 01 ff\r" in rig.sent
    assert b"kg 01 ff\r" not in rig.sent


@pytest.mark.parametrize("on", [True, False])
async def test_nothing_is_written_while_nothing_changes(rig, hass_storage, on):
    await rig.add("signage", on=on, standby="silent")
    await rig.wait(300)
    events = []
    hass_storage.clear()
    for kind in (EVENT_STATE_CHANGED, EVENT_STATE_REPORTED):
        rig.hass.bus.async_listen(kind, events.append, callback(lambda _: True))
    await rig.wait(300)
    assert (events, hass_storage) == ([], {})


async def test_chain_shares_one_connection_and_each_set_keeps_its_values(rig):
    sets = [
        await rig.add(set_id=n, title=f"TV {n}", on=n % 2 == 1, standby="silent")
        for n in range(1, 17)
    ]
    for tv in sets:
        tv["kf"] = tv.set_id
    await rig.wait(5)
    for n in range(1, 17):
        volume = rig.attribute("volume_level", f"media_player.tv_{n}")
        assert volume == (n / 100 if n % 2 else None)
    assert rig.port.opens == 1


async def test_adding_reloading_and_removing_a_set_leaves_the_others_alone(rig):
    await rig.add()
    states = rig.history()
    await rig.add(set_id=2)
    await rig.reload()
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    await rig.call("volume_up")
    assert (states, rig.port.opens, rig.log) == ([], 1, [])


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("socket://Bridge:2000", "tcp://bridge:2000"),
        ("socket://127.0.0.1:2000", "socket://localhost:2000"),
        (PORT, "/dev/serial/by-id/../by-id/usb-adapter"),
    ],
)
async def test_port_is_shared_whichever_name_it_goes_by(rig, first, second):
    rig.ports[first] = rig.port
    rig.connect(), rig.connect(set_id=2)
    await rig.load(device=first)
    await rig.load(set_id=2, device=second)
    await rig.wait(2)
    assert (rig.state("media_player.lg_tv_2"), rig.port.opens) == ("on", 1)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("socket://bridge:2000", "socket://bridge:2001"),
        ("socket://127.0.0.1:2000", "socket://127.0.0.2:2000"),
        ("esphome://proxy/?port_name=A", "esphome://proxy/?port_name=B"),
    ],
)
async def test_other_ports_are_not_shared(rig, first, second):
    rig.ports[first] = rig.port
    rig.connect(), rig.connect(set_id=2)
    await rig.load(device=first)
    await rig.load(set_id=2, device=second)
    assert (rig.state(), rig.state("media_player.lg_tv_2")) == ("on", "unavailable")


async def test_names_that_meet_only_once_the_adapter_is_in_share_it(rig, tmp_path):
    real, link = tmp_path / "ttyUSB0", tmp_path / "by-id"
    rig.connect(), rig.connect(set_id=2)
    await rig.load(device=str(real))
    await rig.load(set_id=2, device=str(link))
    link.symlink_to(real)
    rig.ports |= {str(real): rig.port, str(link): rig.port}
    await rig.until(
        lambda: rig.state() == rig.state("media_player.lg_tv_2") == "on", 10
    )
