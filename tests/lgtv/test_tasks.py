"""No fault in a listener or a task stops a TV, or goes unseen."""

from asyncio import sleep
from unittest.mock import Mock, patch

import pytest

from custom_components.lg_rs232.lgtv import Bus, Caller
from custom_components.lg_rs232.lgtv.control.actions.input_guard import InputGuard
from custom_components.lg_rs232.lgtv.control.polling.poller import Poller
from custom_components.lg_rs232.lgtv.control.power.questions import Questions
from custom_components.lg_rs232.lgtv.line.link import Link


async def use(bench, tv, sim, caller=None):
    """Take a TV through a lost port and a power cycle, and see it obey and be read."""
    bench.keep_polling(tv)
    bench.port.unplug()
    await sleep(10)
    bench.port.plug_in()
    await sleep(15)
    await tv.switch(False)
    await tv.switch(True, caller)
    await tv.select_input("HDMI 2")
    await tv.write("contrast", 5)
    sim["kh"] = 7
    await bench.until(lambda: tv.snapshot().values["brightness"] == 7, 30)
    assert (sim.on, sim["xb"], sim["kg"]) == (True, 0x91, 5)


@pytest.mark.parametrize("whose", ["tv", "bus", "on_turn_on", "on_found_off"])
async def test_listener_that_raises_is_logged_and_stops_nothing(bench, caplog, whose):
    listeners = {x: Mock() for x in ("tv", "bus", "on_turn_on", "on_found_off")}
    listeners[whose].side_effect = ValueError("broken")
    bench._bus = Bus(bench.port.open, listeners.pop("bus"))  # noqa: SLF001
    sim, tv = bench.connect(), bench.attach(on_change=listeners.pop("tv"))
    await use(bench, tv, sim, Caller(**listeners))
    assert "ValueError: broken" in caplog.text


@pytest.mark.parametrize(
    ("name", "part", "method"),
    [
        ("power", Questions, "ask"),
        ("link", Link, "_after_drop"),
        ("sweep", Poller, "_read_due"),
        ("input guard", InputGuard, "_check_and_resend"),
    ],
)
async def test_task_that_fails_once_is_logged_and_the_tv_goes_on(
    bench, caplog, name, part, method
):
    real, faults = getattr(part, method), [ValueError()]

    async def fail_once(*args):
        if faults:
            raise faults.pop()
        return await real(*args)

    with patch.object(part, method, fail_once):
        sim, tv = bench.connect(), bench.attach()
        await sleep(1)
        await use(bench, tv, sim)
    assert f"The {name} task has failed" in caplog.text
