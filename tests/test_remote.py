"""Keys, and commands that are written out."""

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from tests.support.rig import PLAYER, REMOTE

# From LG's key tables and other drivers; docs/actions.md says which rest on a manual.
KEYS = """
    channel_up 00 channel_down 01 volume_up 02 volume_down 03 right 06 left 07 mute 09
    sap 0a input 0b sleep 0e tv 0f 0 10 1 11 5 15 9 19 previous_channel 1a favorite 1e
    text 20 text_options 21 back 28 av_mode 30 captions 39 up 40 down 41 my_apps 42
    menu 43 ok 44 quick_menu 45 dash 4c picture 4d sound 52 list 53 av_1 5a exit 5b
    pip 60 blue 61 yellow 63 green 71 red 72 ratio_4_3 76 ratio_16_9 77 ratio 79
    user_guide 7a home 7c simplink 7e forward 8e rewind 8f audio_description 91
    energy_saving 95 auto_config 99 tv_pc 9b live_menu 9e app 9f info aa guide ab
    ratio_zoom af play b0 stop b1 recent b5 pause ba record bd component_1 bf
    power_on c4 adjust cb hdmi_2 cc hdmi_1 ce av_2 d0 component_2 d4 rgb d5 hdmi_4 da
    3d dc hdmi_3 e9 power_off c5 power 08
""".split()  # noqa: SIM905


async def test_each_key_sends_its_code(rig):
    await rig.add()
    await rig.call("send_command", REMOTE, command=KEYS[::2], delay_secs=0)
    assert rig.writes == [f"mc 01 {code}\r".encode() for code in KEYS[1::2]]


@pytest.mark.parametrize(
    "key", ["Quick Menu", "quick-menu", " QUICKMENU ", "0x45", "0X45"]
)
async def test_key_matches_however_it_is_typed(rig, key):
    await rig.add()
    await rig.call("send_command", REMOTE, command=key)
    assert rig.writes == [b"mc 01 45\r"]


async def test_list_is_repeated_with_its_delay(rig):
    tv = await rig.add()
    start = rig.now
    await rig.call(
        "send_command", REMOTE, command=["up", 7], num_repeats=2, delay_secs=1
    )
    assert list(tv.keys) == [0x40, 0x17, 0x40, 0x17]
    assert rig.now - start == pytest.approx(3.15, abs=0.15)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"command": ["ok", "volum_up"]}, "Did you mean volume_up"),
        ({"command": ["ok", ""]}, "no key"),
        ({"command": ["0x44\rka 01 00"]}, "no key"),
        ({"command": ["0x100"]}, "no key"),
        ({"command": ["ok", "0xff"]}, "service menu"),
        ({"command": ["0xFB"]}, "service menu"),
        ({"command": ["ok"] * 101}, "at most 100"),
        ({"command": ["ok", "up"], "num_repeats": 51}, "at most 100"),
        ({"command": ["ok"], "delay_secs": 11}, "0 to 10"),
        ({"command": ["ok"], "delay_secs": -1}, "0 to 10"),
        ({"command": ["ok"], "delay_secs": "nan"}, "0 to 10"),
        *(({"command": ["ok"], "hold_secs": x}, "0 to 10") for x in (11, -1, "nan")),
    ],
)
async def test_bad_list_sends_nothing(rig, fields, message):
    await rig.add()
    with pytest.raises(ServiceValidationError, match=message):
        await rig.call("send_command", REMOTE, **fields)
    assert rig.writes == []


async def test_power_key_works_in_standby(rig):
    tv = await rig.add(on=False, standby="silent")
    await rig.call("send_command", REMOTE, command="power")
    assert tv.on


@pytest.mark.parametrize(
    ("action", "code"),
    [
        ("media_play", 0xB0),
        ("media_pause", 0xBA),
        ("media_stop", 0xB1),
        ("media_next_track", 0x00),
        ("media_previous_track", 0x01),
    ],
)
async def test_media_player_presses_keys(rig, action, code):
    tv = await rig.add()
    await rig.call(action)
    assert list(tv.keys) == [code]


async def test_play_pause_takes_turns(rig):
    tv = await rig.add()
    for _ in range(3):
        await rig.call("media_play_pause")
    assert list(tv.keys) == [0xBA, 0xB0, 0xBA]


async def send(rig, command, data, **more):
    return await rig.call("lg_rs232.send_command", command=command, data=data, **more)


async def test_command_returns_the_reply(rig):
    await rig.add()
    assert await send(rig, "kf", "FF", respond=True) == {
        PLAYER: {"status": "OK", "data": "0c", "reply": "f 01 OK0cx"}
    }
    assert (await send(rig, "kf", "65", respond=True))[PLAYER]["status"] == "NG"


async def test_refused_command_is_an_error_if_nobody_reads_the_reply(rig):
    await rig.add()
    with pytest.raises(HomeAssistantError, match="refused kf"):
        await send(rig, "kf", "65")


@pytest.mark.parametrize(
    "data", ["00 2f 10", "002F10", "0x00, 0x2f, 0x10", " 0 2f 10 "]
)
async def test_data_is_understood_as_people_type_it(rig, data):
    await rig.add()
    await send(rig, "M A", data)
    assert rig.writes == [b"ma 01 00 2f 10\r"]


async def test_written_out_write_shows_in_the_state(rig):
    await rig.add(options={"scan_interval": 300})
    await send(rig, "kg", "0a")
    await rig.until(lambda: rig.state("number.lg_tv_contrast") == "10", 1)


async def test_command_reaches_a_set_in_standby(rig):
    await rig.add(on=False)
    assert (await send(rig, "ka", "ff", respond=True))[PLAYER]["data"] == "00"


@pytest.mark.parametrize(
    ("command", "data", "message"),
    [
        ("mc", "ff", "service menu"),
        ("MC", "0xFB", "service menu"),
        ("mc", "44 ff", "service menu"),
        *(("m c", key, "service menu") for key in ("F9", "0xfa", "fc", "00FE")),
        ("kf", "10\rka 01 00", "not valid data"),
        ("kf", "10\r", "not valid data"),
        ("kf", "loud", "not valid data"),
        ("kf", "", "not valid data"),
        ("kf", "١٢", "not valid data"),
        ("kf", "00" * 17, "not valid data"),
        ("kf\r", "10", "not a command"),
        ("k", "10", "not a command"),
        ("ka 01 00\rkf", "10", "not a command"),
    ],
)
async def test_some_commands_are_never_sent(rig, command, data, message):
    await rig.add()
    with pytest.raises(ServiceValidationError, match=message):
        await send(rig, command, data, force=True)
    assert rig.writes == []


@pytest.mark.parametrize("command", ["ab", "AF", "fk", "wb", "ja", "JI"])
async def test_factory_command_needs_force_from_an_administrator(
    rig, hass_admin_user, hass_read_only_user, command
):
    await rig.add()
    hass_read_only_user.mock_policy({"entities": True})
    user, admin = (
        Context(user_id=x.id) for x in (hass_read_only_user, hass_admin_user)
    )
    with pytest.raises(ServiceValidationError, match="factory settings"):
        await send(rig, command, "00", context=admin)
    with pytest.raises(ServiceValidationError, match="Only an administrator"):
        await send(rig, command, "00", force=True, context=user)
    assert rig.writes == []
    await send(rig, command, "00", force=True, context=admin, respond=True)
    assert rig.writes == [f"{command.lower()} 01 00\r".encode()]


@pytest.mark.parametrize("key", ["0xf9", "0xFA", " 0xfc", "0x fe"])
async def test_service_keys_are_no_keys_of_the_remote(rig, key):
    await rig.add()
    with pytest.raises(ServiceValidationError, match="service menu"):
        await rig.call("send_command", REMOTE, command=["ok", key])
    assert rig.writes == []


@pytest.mark.parametrize("data", ["ff", "FF", "0xff", " ff "])
async def test_dd_ff_needs_force_as_it_is_no_read(rig, data):
    tv = await rig.add("signage")
    with pytest.raises(ServiceValidationError, match="no read"):
        await send(rig, "DD", data)
    assert tv["dd"] == 0
    await send(rig, "dd", "22")
    assert tv["dd"] == 0x22
    await send(rig, "dd", data, force=True)
    assert tv["dd"] == 0xFF


async def test_monitor_gets_no_key_and_no_tuner_command(rig):
    await rig.add("pc_monitor", refused={"kf", "ke"}, ignores_power={0})
    assert (rig.state(REMOTE), rig.state("number.lg_tv_backlight")) == (None, None)
    assert rig.hass.states.async_entity_ids("button") == []
    for action, fields in [
        ("volume_up", {}),
        ("volume_mute", {"is_volume_muted": True}),
        ("media_pause", {}),
        ("media_next_track", {}),
        ("lg_rs232.tune", {"channel": "1"}),
        ("turn_off", {}),
    ]:
        with pytest.raises(HomeAssistantError):
            await rig.call(action, **fields)
    assert [x for x in rig.sent if x.startswith(b"m")] == []
