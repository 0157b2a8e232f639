"""Speak to Assist as a satellite does."""

from pytest_homeassistant_custom_component.common import MockConfigEntry

from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    llm,
)
from homeassistant.setup import async_setup_component


async def load_assist(hass):
    for domain in ("homeassistant", "conversation"):
        assert await async_setup_component(hass, domain, {})
    await hass.async_block_till_done()


def put_in(hass, area, entity_id):
    area_id = ar.async_get(hass).async_get_or_create(area).id
    device_id = er.async_get(hass).async_get(entity_id).device_id
    dr.async_get(hass).async_update_device(device_id, area_id=area_id)


def add_device(
    hass, area, entity_id="assist_satellite.speaker", state="idle", **attributes
):
    """Add another integration's entity, and return its device."""
    (entry := MockConfigEntry(domain="other")).add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={("other", entry.entry_id)},
        name=attributes.get("friendly_name"),
    )
    domain, name = entity_id.split(".")
    entity = er.async_get(hass).async_get_or_create(
        domain,
        "other",
        entry.entry_id,
        suggested_object_id=name,
        device_id=device.id,
        has_entity_name=True,
    )
    hass.states.async_set(entity.entity_id, state, attributes)
    put_in(hass, area, entity.entity_id)
    return device.id


async def converse(rig, text, context=None, conversation_id=None, **speaker):
    await rig.hass.async_block_till_done()
    rig.line.requests.clear()
    result = await conversation.async_converse(
        rig.hass, text, conversation_id, context or Context(), **speaker
    )
    await rig.wait(0.5)
    return result


async def say(rig, text, context=None, **speaker):
    result = await converse(rig, text, context, **speaker)
    return result.response.speech.get("plain", {}).get("speech", "")


async def assist_api(hass, context=None):
    for domain in ("homeassistant", "intent", "llm"):
        assert await async_setup_component(hass, domain, {})
    caller = llm.LLMContext("test", context or Context(), "en", "conversation", None)
    return await llm.async_get_api(hass, llm.LLM_API_ASSIST, caller)


async def use(rig, tool, **args):
    api = await assist_api(rig.hass)
    return (await api.async_call_tool(llm.ToolInput(f"lg_rs232__{tool}", args))).data


async def reaching(rig, sentences, **speaker):
    """Return those sentences that send anything."""
    found = []
    for sentence in sentences:
        await say(rig, sentence, **speaker)
        found += [sentence] if rig.writes else []
    return found
