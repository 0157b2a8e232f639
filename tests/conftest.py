"""Fixtures: Home Assistant on a virtual clock, with simulated TVs on its ports."""

import asyncio
from datetime import UTC, datetime
import logging
import random
from unittest.mock import patch

from hypothesis import HealthCheck, settings
import pytest
from pytest_homeassistant_custom_component.syrupy import HomeAssistantSnapshotExtension

from homeassistant.util import dt as dt_util

from custom_components.lg_rs232.const import DOMAIN
from tests.support.automations import load_scenes
from tests.support.bench import Bench
from tests.support.rig import Rig
from tools.simulator.clock import virtual_clock

# In the time zone that Home Assistant's test plugin sets.
NOON = datetime.fromisoformat("2026-06-15 12:00-07:00").timestamp()

settings.register_profile(
    "quick",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=200,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("quick")


@pytest.fixture
def snapshot(snapshot):
    return snapshot.use_extension(HomeAssistantSnapshotExtension)


@pytest.fixture
async def clock():
    """Run the loop on virtual time, and the wall clock with it, from one fixed noon."""
    loop = asyncio.get_running_loop()
    loop.set_debug(False)

    def timestamp():
        return NOON + loop.time() - began + 0.001

    def utcnow():
        return datetime.fromtimestamp(timestamp(), UTC)

    def now(time_zone=None):
        return utcnow().astimezone(time_zone or dt_util.get_default_time_zone())

    with (
        virtual_clock(loop),
        patch("time.time", timestamp),
        patch("homeassistant.helpers.entity.timer", timestamp),
        patch("homeassistant.helpers.event.time_tracker_timestamp", timestamp),
        patch("homeassistant.helpers.event.time_tracker_utcnow", utcnow),
        patch("homeassistant.util.dt.utcnow", utcnow),
        patch("homeassistant.util.dt.now", now),
    ):
        began = loop.time()
        yield


@pytest.fixture
async def integration(hass, enable_custom_integrations):
    """Make the integration loadable, and unload it after the test."""
    random.seed(0)  # The coordinator draws the moment in each second at which it polls.
    hass.config.components.add("usb")  # It would watch this machine's real ports.
    yield
    for entry in hass.config_entries.async_entries(DOMAIN):
        await hass.config_entries.async_unload(entry.entry_id)


@pytest.fixture
async def rig(hass, clock, integration, caplog):
    logging.getLogger("custom_components.lg_rs232.lgtv.line.traffic").setLevel(
        logging.INFO
    )
    rig = Rig(hass, caplog)
    with patch("serialx.open_serial_connection", rig.open_port):
        yield rig
        await rig.close()
    assert "Traceback" not in caplog.text


@pytest.fixture
async def scenes(rig):
    await load_scenes(rig)


@pytest.fixture
async def bench(clock):
    bench = Bench()
    yield bench
    await bench.close()
