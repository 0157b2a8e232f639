"""Real automations, scripts and scenes that make the calls."""

from homeassistant.setup import async_setup_component

from tests.support.rig import PLAYER


async def on_turn_on(rig, wake, **trigger):
    """Have an automation call `wake` when the set is asked to turn on."""

    async def run(_):
        wake()

    rig.hass.services.async_register("test", "wake", run)
    automation = {
        "triggers": trigger or {"trigger": "lg_rs232.turn_on", "entity_id": PLAYER},
        "actions": {"action": "test.wake"},
    }
    assert await async_setup_component(
        rig.hass, "automation", {"automation": automation}
    )
