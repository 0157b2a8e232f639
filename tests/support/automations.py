"""Real automations, scripts and scenes that make the calls."""

import asyncio
from contextlib import contextmanager
from unittest.mock import patch

from homeassistant.core import Context
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script
from homeassistant.setup import async_setup_component

from tests.support.rig import PLAYER


def action(name, entity_id=None, /, **data):
    """Return one action of a script."""
    target = {"target": {"entity_id": entity_id}} if entity_id else {}
    return {"action": name, **target, "data": data}


def scene(entities):
    """Return the action that applies a scene."""
    return action("scene.apply", entities=entities)


async def load_scenes(rig):
    for domain in ("homeassistant", "scene"):
        assert await async_setup_component(rig.hass, domain, {})
    await rig.hass.async_block_till_done()


async def run(rig, *actions, context=None):
    """Run actions as Home Assistant runs an automation's: all in one context."""
    sequence = cv.SCRIPT_SCHEMA(list(actions))
    script = Script(rig.hass, sequence, "test", "script", log_exceptions=False)
    await asyncio.wait_for(script.async_run(context=context or Context()), 3000)


@contextmanager
def slow_loop(rig, turn):
    """Have each turn of the event loop take this long, as on an overloaded machine."""
    selector = rig.hass.loop._selector  # noqa: SLF001
    select = selector.select
    with patch.object(
        selector, "select", lambda x: select(x if x is None else max(x, turn))
    ):
        yield


async def on_turn_on(rig, wake, **trigger):
    """Have an automation call `wake` when the set is asked to turn on."""

    async def on_call(_):
        wake()

    rig.hass.services.async_register("test", "wake", on_call)
    automation = {
        "triggers": trigger or {"trigger": "lg_rs232.turn_on", "entity_id": PLAYER},
        "actions": {"action": "test.wake"},
    }
    assert await async_setup_component(
        rig.hass, "automation", {"automation": automation}
    )
