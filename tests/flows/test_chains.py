"""Adding a chain, the line's speed, and a port that others hold."""

from unittest.mock import AsyncMock, Mock, patch

import pytest

from homeassistant.config_entries import ConfigEntryState
from homeassistant.data_entry_flow import FlowResultType

from tests.flows.dialogs import choose, default, start, submit
from tests.rig import PORT

PROXY = "esphome-hass://esphome/entry?port_name=TV&port_udev_id=usb-1"


async def start_chain(rig, first, last):
    result = await start(rig, set_id=first, advanced={"last_set_id": last})
    assert result["type"] is FlowResultType.SHOW_PROGRESS
    return await rig.hass.config_entries.flow.async_configure(result["flow_id"])


async def test_chain_adds_each_new_set_that_answers(rig):
    for set_id in (1, 2, 3, 5):
        rig.connect("signage_2018", set_id, on=set_id != 1)
    await rig.load("signage_2018", 2, title="Old")
    result = await start_chain(rig, 1, 6)
    assert default(result, "profile") == "signage_2018"
    result = await submit(rig, result)
    assert result["description_placeholders"] == {
        "added": "1, 3, 5",
        "skipped": "2",
        "silent": "4, 6",
    }
    assert sorted(x.data["set_id"] for x in rig.entries) == [1, 2, 3, 5]
    assert (rig.state("media_player.lg_tv_5"), rig.port.opens, rig.writes) == (
        "on",
        1,
        [],
    )


async def test_silent_chain_can_be_added_anyway(rig):
    result = await start_chain(rig, 1, 10)
    assert result["menu_options"] == ["retry", "edit", "add_anyway"]
    result = await submit(rig, await choose(rig, result, "add_anyway"))
    assert (result["description_placeholders"]["added"], len(rig.entries)) == (
        "1-10",
        10,
    )


async def test_chain_on_a_missing_port_goes_back_to_the_form(rig):
    rig.port.unplug()
    assert (await start_chain(rig, 1, 4))["errors"] == {"base": "port_missing"}


@pytest.mark.parametrize(
    ("first", "last", "key"),
    [(5, 2, "reversed_range"), (0, 4, "range_from_zero"), (1, 2.5, "invalid_set_id")],
)
async def test_bad_range_is_refused(rig, first, last, key):
    result = await start(rig, set_id=first, advanced={"last_set_id": last})
    assert (result["errors"], rig.sent) == ({"base": key}, [])


@pytest.mark.parametrize("speed", [115200, "115200"])
async def test_baud_rate_is_used_and_has_to_agree(rig, speed):
    rig.connect("early")
    result = await submit(rig, await start(rig, advanced={"baud_rate": speed}))
    assert (result["data"]["baud_rate"], rig.baud_rate) == (115200, 115200)
    assert (await start(rig, set_id=2))["errors"] == {"base": "baud_mismatch"}
    with pytest.raises(AssertionError):
        await rig.load(set_id=2)
    assert rig.entry.state is ConfigEntryState.SETUP_ERROR
    assert "one speed" in rig.entry.reason
    assert rig.baud_rate == 115200


async def test_port_of_another_integration_is_not_opened(rig):
    rig.ports[PROXY] = rig.port
    owner = Mock(active=True, domain="zha", title="Zigbee")
    with patch(
        "homeassistant.components.usb.async_get_serial_port_consumers",
        AsyncMock(return_value={PROXY: [owner], PORT: []}),
    ):
        result = await start(rig, PROXY)
        assert result["errors"] == {"base": "port_busy"}
        assert result["description_placeholders"]["reason"] == "Zigbee (zha)"
        await rig.load(device=PROXY)
        await rig.wait(10)
    assert (rig.port.opens, rig.state()) == (0, "unavailable")
    assert "port_udev_id=usb-1" in rig.log[0]
