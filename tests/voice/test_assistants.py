"""LLM tools, and what Home Assistant's Alexa and Google Assistant code offers."""

from unittest.mock import Mock

import pytest

from homeassistant.components.alexa.entities import ENTITY_ADAPTERS
from homeassistant.components.google_assistant import helpers as google
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import llm

from custom_components.lg_rs232.llm import async_get_tools
from tests.support.rig import PLAYER
from tests.support.speech import add_device, assist_api, use


@pytest.mark.parametrize(
    ("tool", "args", "frame"),
    [
        ("select_input", {"input": "hdmi 2", "name": "LG TV"}, b"xb 01 91\r"),
        (
            "set_control",
            {"control": "backlight", "value": 30, "name": ""},
            b"mg 01 1e\r",
        ),
        ("set_control", {"control": "Aspect ratio", "value": "4:3"}, b"kc 01 01\r"),
        ("set_control", {"control": "remote_lock", "value": "on"}, b"km 01 01\r"),
        ("set_control", {"control": "contrast", "value": "Maximum"}, b"kg 01 64\r"),
        ("change_level", {"control": "backlight", "direction": "down"}, b"mg 01 46\r"),
        (
            "change_level",
            {"control": "volume", "direction": "up", "amount": 5},
            b"kf 01 11\r",
        ),
        ("press_key", {"key": "OK"}, b"mc 01 44\r"),
        ("tune", {"channel": "arte"}, b"ma 01 00 07 10\r"),
        ("tune", {"channel": 47, "source": "radio"}, b"ma 01 00 2f 20\r"),
    ],
)
async def test_tools_reach_the_wire(rig, tool, args, frame):
    await rig.add(options={"channels": {"Arte": "7"}})
    await use(rig, tool, **args)
    assert (rig.writes, rig.log) == ([frame], [])


async def test_tool_lists_inputs_and_controls(rig):
    await rig.add(options={"inputs": {"HDMI 2": "Xbox"}})
    listed = await use(rig, "get_controls")
    assert listed["inputs"] == ["Xbox"]
    assert (listed["power"], listed["input"], listed["volume"]) == (True, "HDMI 1", 12)
    assert listed["controls"]["tint"] == {"value": 0, "min": -50, "max": 50}
    assert "just_scan" in listed["controls"]["aspect_ratio"]["options"]
    assert "volume" not in listed["controls"]


@pytest.mark.parametrize(
    ("args", "message"),
    [
        ({"control": "volume", "value": "90"}, "no volume control"),
        ({"control": "tint", "value": "inf"}, "from -50 to 50"),
        ({"control": "aspect_ratio", "value": "round"}, "no option"),
        (
            {"control": "tint", "value": "1", "name": "Attic TV"},
            "Name one of these TVs: LG TV",
        ),
    ],
)
async def test_tool_refuses_bad_input(rig, args, message):
    await rig.add()
    with pytest.raises(ServiceValidationError, match=message):
        await use(rig, "set_control", **args)
    assert rig.writes == []


async def test_tools_know_only_exposed_sets(rig):
    await rig.add()
    await rig.add(set_id=2)
    with pytest.raises(ServiceValidationError, match="Name one"):
        await use(rig, "select_input", input="RGB")
    async_expose_entity(rig.hass, "conversation", PLAYER, False)
    with pytest.raises(ServiceValidationError, match="Name one"):
        await use(rig, "select_input", input="RGB", name="LG TV")
    await use(rig, "select_input", input="RGB")
    assert rig.writes == [b"xb 02 60\r"]
    async_expose_entity(rig.hass, "conversation", "media_player.lg_tv_2", False)
    assert not [x for x in (await assist_api(rig.hass)).tools if "lg_rs232" in x.name]


@pytest.mark.parametrize("on", [True, False])
async def test_alexa_is_offered_inputs_volume_and_channels(rig, on):
    await rig.add(on=on)
    config = Mock(entity_config={}, locale="en-US")
    entity = ENTITY_ADAPTERS["media_player"](
        rig.hass, config, rig.hass.states.get(PLAYER)
    )
    offered = {x.name(): x for x in entity.interfaces()}
    assert entity.default_display_categories() == ["TV"]
    assert {"Alexa.PowerController", "Alexa.Speaker", "Alexa.ChannelController"} <= set(
        offered
    )
    inputs = {x["name"] for x in offered["Alexa.InputController"].inputs()}
    assert {"HDMI 1", "HDMI 4", "VIDEO 1", "CABLE", "TUNER"} <= inputs


@pytest.mark.parametrize("on", [True, False])
async def test_google_is_offered_inputs_volume_and_channels(rig, on):
    await rig.add(on=on)
    entity = google.GoogleEntity(rig.hass, Mock(), rig.hass.states.get(PLAYER))
    offered = {trait.name.rpartition(".")[2]: trait for trait in entity.traits()}
    assert {"OnOff", "Volume", "Channel"} <= set(offered)
    inputs = offered["InputSelector"].sync_attributes()["availableInputs"]
    assert [x["key"] for x in inputs] == rig.attribute("source_list")


async def test_tool_lists_the_controls_of_a_tv_that_is_off(rig):
    await rig.add()
    await rig.call("turn_off")
    listed = await use(rig, "get_controls")
    assert (listed["power"], "volume" in listed) == (False, False)


async def test_tools_are_for_the_assist_api_alone(rig):
    await rig.add()
    context = (await assist_api(rig.hass)).llm_context
    assert async_get_tools(rig.hass, context, llm.LLM_API_ASSIST)
    assert async_get_tools(rig.hass, context, "another") is None


async def test_tool_repeats_an_option_that_the_tv_lacks(rig):
    await rig.add()
    with pytest.raises(ServiceValidationError, match="round"):
        await use(rig, "set_control", control="aspect_ratio", value="round")


async def test_tool_refuses_the_name_of_another_device(rig):
    await rig.add()
    await assist_api(rig.hass)
    add_device(rig.hass, "Lounge", "media_player.radio", friendly_name="Radio")
    with pytest.raises(ServiceValidationError, match="LG TV"):
        await use(rig, "press_key", key="ok", name="Radio")
