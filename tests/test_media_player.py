"""What the media player offers and shows, by the TV's profile and state."""

import pytest

from homeassistant.components.media_player import MediaPlayerEntityFeature as Feature

from tests.support.rig import PLAYER, REMOTE


@pytest.mark.parametrize(
    ("profile", "lacks"),
    [
        ("pc_monitor", Feature.PAUSE),
        ("pc_monitor", Feature.PLAY_MEDIA),
        ("eu_2009", Feature.SELECT_SOUND_MODE),
    ],
)
async def test_player_offers_only_what_the_tv_has(rig, profile, lacks):
    await rig.add(profile)
    assert not rig.attribute("supported_features") & lacks


async def test_monitor_has_no_remote(rig):
    await rig.add("pc_monitor")
    assert rig.state(REMOTE) is None


async def test_source_is_shown_by_the_users_name(rig):
    await rig.add(options={"inputs": {"HDMI 1": "Xbox"}})
    assert rig.attribute("source") == "Xbox"


async def test_warming_up_is_shown_only_between_off_and_ready(rig):
    await rig.add(on=False, warm_up=12)
    shown = [rig.attribute("warming_up")]
    await rig.call("turn_on")
    shown.append(rig.attribute("warming_up"))
    await rig.wait(20)
    assert [*shown, rig.attribute("warming_up")] == [None, True, None]


async def test_change_of_another_setting_leaves_the_players_state_as_it_is(rig):
    await rig.add()
    before = rig.hass.states.get(PLAYER)
    await rig.call("set_value", "number.lg_tv_contrast", value=5)
    await rig.wait(5)
    assert rig.hass.states.get(PLAYER) is before


async def test_input_that_is_hidden_is_no_option_of_the_select(rig):
    await rig.add(options={"inputs": {"HDMI 2": "HDMI 2"}})
    assert rig.state("select.lg_tv_input") == "unknown"


async def test_channel_belongs_to_its_tuner(rig):
    tv = await rig.add("webos")
    await rig.call("lg_rs232.tune", channel="47")
    assert rig.attribute("media_channel") == "47"
    await rig.call("select_source", source="Satellite")
    assert rig.attribute("media_channel") is None
    await rig.call("lg_rs232.tune", channel="18", source="satellite")
    await rig.wait(2)
    assert rig.attribute("media_channel") == "18"
    for code in (0x00, 0x02):  # Away and back, by its own remote.
        tv["xb"] = code
        await rig.wait(2)
        assert rig.attribute("media_channel") is None


@pytest.mark.parametrize(
    ("channel", "source", "title"),
    [
        ("7", "digital", "Arte"),
        ("07", "cable", "Arte"),
        ("7", "radio", "Antenna"),
        ("18", "satellite", "MBC"),
        ("18", "digital", "Antenna"),
    ],
)
async def test_title_is_the_channels_name_or_the_source(rig, channel, source, title):
    channels = {"Arte": "7", "MBC": "18"}
    options = {"channels": channels, "channel_sources": {"MBC": "satellite"}}
    await rig.add("webos", options=options)
    await rig.call("lg_rs232.tune", channel=channel, source=source)
    await rig.wait(2)
    assert rig.attribute("media_title") == title
