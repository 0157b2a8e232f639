"""Sound by ARC, through Home Assistant's Google, Alexa and HomeKit components."""

from unittest.mock import Mock, patch

from pyhap.loader import Loader
import pytest

from homeassistant.components.alexa import smart_home as alexa
from homeassistant.components.google_assistant import helpers as google
from homeassistant.components.homekit.type_media_players import TelevisionMediaPlayer
from homeassistant.components.homekit.type_remotes import REMOTE_KEYS
from homeassistant.core import Context
from homeassistant.helpers.entityfilter import FILTER_SCHEMA

from tests.support.rig import PLAYER, REMOTE

UP, DOWN, MUTE = 0x02, 0x03, 0x09


@pytest.fixture(params=["refused", "ignored"])
async def tv(rig, request):
    tv = await rig.add()
    setattr(tv.quirks, request.param, {"kf", "ke", "kt"})
    await rig.wait(9)
    assert can_set_volume(rig)
    await rig.until(lambda: not can_set_volume(rig), 6)
    return tv


def can_set_volume(rig):
    return bool(rig.attribute("supported_features") & 4)


async def test_volume_can_be_set_again_once_the_set_tells_it(rig, tv):
    await rig.call("turn_off")
    await rig.wait(30)
    assert not can_set_volume(rig)
    tv.quirks.refused = tv.quirks.ignored = ()
    await rig.call("turn_on")
    await rig.until(lambda: can_set_volume(rig), 5)


async def test_mute_key_is_sent_only_to_change_the_mute(rig, tv):
    for muted in (False, True, True, False, True):
        await rig.call("volume_mute", is_volume_muted=muted)
        assert rig.attribute("is_volume_muted") is muted
    await rig.call("volume_up")
    assert rig.attribute("is_volume_muted") is False
    assert list(tv.keys) == [MUTE, MUTE, MUTE, UP]


async def test_google_steps_and_mutes(rig, tv):
    data = Mock(context=Context(), config=Mock(should_report_state=False))
    for command, params in [
        ("volumeRelative", {"relativeSteps": 3}),
        ("volumeRelative", {"relativeSteps": -1}),
        ("mute", {"mute": True}),
    ]:
        entity = google.GoogleEntity(rig.hass, Mock(), rig.hass.states.get(PLAYER))
        await entity.execute(
            data, {"command": f"action.devices.commands.{command}", "params": params}
        )
        await rig.wait(3)
    assert list(tv.keys) == [UP, UP, UP, DOWN, MUTE]


async def test_alexa_steps_and_mutes(rig, tv):
    config = alexa.AlexaConfig(
        rig.hass, {"filter": FILTER_SCHEMA({"include_entities": [PLAYER]})}
    )
    await config.async_initialize()
    for name, payload in [
        ("AdjustVolume", {"volumeSteps": 2, "volumeStepsDefault": False}),
        ("SetMute", {"mute": True}),
    ]:
        header = {"namespace": "Alexa.StepSpeaker", "name": name, "payloadVersion": "3"}
        endpoint = {"endpointId": "media_player#lg_tv", "scope": {}}
        directive = {"header": header, "endpoint": endpoint, "payload": payload}
        response = await alexa.async_handle_message(
            rig.hass, config, {"directive": directive}
        )
        assert response["event"]["header"]["name"] == "Response"
        await rig.wait(3)
    config.async_deinitialize()
    assert list(tv.keys) == [UP, UP, MUTE]


async def test_homekit_steps_and_mutes(rig, tv):
    driver = Mock(loader=Loader())
    driver.iid_storage.get_or_allocate_iid.side_effect = range(1, 1000)
    with patch("homeassistant.components.homekit.accessories.HomeIIDManager"):
        accessory = TelevisionMediaPlayer(rig.hass, driver, "TV", PLAYER, 2, None)
    for characteristic, value in [
        ("char_volume_selector", 0),
        ("char_volume_selector", 1),
        ("char_mute", 1),
    ]:
        getattr(accessory, characteristic).client_update_value(value)
        await rig.wait(3)
    assert list(tv.keys) == [UP, DOWN, MUTE]


async def test_every_key_name_of_homekit_is_known(rig):
    tv = await rig.add()
    await rig.call("send_command", REMOTE, command=list(REMOTE_KEYS.values()))
    codes = dict(zip(REMOTE_KEYS.values(), tv.keys, strict=True))
    assert (codes["arrow_up"], codes["information"], codes["next_track"]) == (
        0x40,
        0xAA,
        0,
    )
    await rig.call("send_command", REMOTE, command="play_pause")
    assert (codes["play_pause"], tv.keys[-1]) == (0xBA, 0xB0)
