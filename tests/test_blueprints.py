"""Each blueprint, run as an automation against a simulated TV."""

from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_mock_service,
)

from homeassistant.components.homekit.type_remotes import REMOTE_KEYS
from homeassistant.components.webostv.triggers.turn_on import async_get_turn_on_trigger
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import Context
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.helpers.trigger import PluggableAction
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from homeassistant.util.yaml import load_yaml_dict

from tests.support.box import ON_HDMI_1, add_box
from tests.support.receiver import add_receiver
from tests.support.rig import PLAYER
from tests.support.walls import BAR

BLUEPRINTS = Path(__file__).parents[1] / "custom_components/lg_rs232/blueprints"
CONTRAST = "number.lg_tv_contrast"
LOCK, ISM = "switch.lg_tv_remote_lock", "select.lg_tv_ism_method"


@pytest.fixture
async def automate(rig, tmp_path):
    """Return a function that sets a blueprint up."""
    hass = rig.hass
    hass.config.config_dir = str(tmp_path)
    (tmp_path / "blueprints").mkdir()
    (tmp_path / "blueprints/automation").symlink_to(BLUEPRINTS)

    async def automate(name, **inputs):
        inputs = {"tv": PLAYER, **inputs} if name != "display_alert" else inputs
        blueprint = {"path": f"{name}.yaml", "input": inputs}
        config = {"automation": {"alias": "test", "use_blueprint": blueprint}}
        assert await async_setup_component(hass, "homeassistant", {})
        assert await async_setup_component(hass, "automation", config)
        assert rig.state("automation.test") == "on"

    yield automate
    await rig.call("turn_off", "automation.test")
    assert [line for line in rig.log if "Error" in line] == []


async def test_backlight_follows_the_sun_the_input_and_power(rig, automate):
    tv = await rig.add(warm_up=12)
    await automate("backlight_day_night", backlight="number.lg_tv_backlight", day=90)
    rig.hass.states.async_set("sun.sun", "below_horizon")
    await rig.until(lambda: tv["mg"] == 30, 1)
    tv["xb"] = 0x91
    await rig.until(lambda: tv["mg"] == 30, 3)
    await rig.call("turn_off")
    rig.hass.states.async_set("sun.sun", "above_horizon")
    await rig.wait(10)
    await rig.call("turn_on")
    await rig.until(lambda: tv["mg"] == 90, 15)


async def test_remote_is_locked_on_schedule_and_after_a_power_cut(
    rig, automate, hass_admin_user
):
    tv = await rig.add()
    await automate(
        "remote_lock_schedule", lock=LOCK, lock_at="12:01", unlock_at="12:05"
    )
    await rig.wait(50)
    assert tv["km"] == 0
    await rig.until(lambda: tv["km"] == 1, 15)

    for outage in (20, 0):  # Seen as standby, and too short to be seen.
        await rig.wait(10)
        tv.cut_mains()
        await rig.wait(outage)
        tv.mains = True
        tv.switch(True)
        await rig.until(lambda: tv["km"] == 1, 30)

    await rig.call("turn_off", LOCK, context=Context(user_id=hass_admin_user.id))
    await rig.wait(10)
    assert tv["km"] == 0
    await rig.call("turn_on", LOCK)
    await rig.until(lambda: tv["km"] == 0, 240)
    assert dt_util.now().minute == 5


@pytest.mark.parametrize("wake", [True, False])
async def test_tv_that_went_off_locked_is_unlocked_in_the_morning(rig, automate, wake):
    tv = await rig.add(warm_up=8)
    hours = {"lock_at": "12:01", "unlock_at": "12:03"}
    await automate("remote_lock_schedule", lock=LOCK, wake=wake, **hours)
    await rig.wait(70)
    await rig.call("turn_off")
    await rig.wait(300)
    assert [on for _, on in tv.switched] == [False] + [True, False] * wake
    assert tv["km"] == (not wake)


@pytest.mark.parametrize(
    ("name", "inputs", "command", "code"),
    [
        ("remote_lock_schedule", {"lock": LOCK, "lock_at": "11:00"}, "km", 1),
        ("backlight_day_night", {"backlight": CONTRAST, "day": 70}, "kg", 70),
    ],
)
async def test_blueprint_acts_when_it_is_saved_and_not_when_another_is(
    rig, automate, name, inputs, command, code
):
    tv = await rig.add()
    await automate(name, **inputs)
    rig.hass.bus.async_fire("automation_reloaded")
    await rig.until(lambda: tv[command] == code, 1)
    await rig.wait(10)
    rig.line.requests.clear()
    rig.hass.bus.async_fire("automation_reloaded")
    await rig.wait(2)
    assert rig.writes == []


async def test_any_level_follows_a_light_sensor(rig, automate):
    tv = await rig.add("eu_2006")
    rig.hass.states.async_set("sensor.lux", "100")
    await automate("backlight_day_night", backlight=CONTRAST, light_sensor="sensor.lux")
    rig.hass.states.async_set("sun.sun", "below_horizon")
    for lux, seconds, level in [(5, 10, 85), (50, 35, 80), (5, 35, 30), (20, 35, 80)]:
        rig.hass.states.async_set("sensor.lux", str(lux))
        await rig.wait(seconds)
        assert tv["kg"] == level


@pytest.mark.parametrize("wake", [True, False])
async def test_wash_wakes_a_tv_and_switches_it_off_again(rig, automate, wake):
    tv = await rig.add("us_2007", warm_up=8)
    await rig.call("turn_off")
    await automate("white_wash", start_at="12:01", wake=wake)
    await rig.wait(90)
    assert (tv.on, tv["jp"]) == ((True, 0x04) if wake else (False, 0x08))
    await rig.wait(600)
    assert (tv.on, tv["jp"]) == (False, 0x08)


@pytest.mark.parametrize("interrupted", [False, True])
async def test_white_wash_returns_to_the_former_method(rig, automate, interrupted):
    tv = await rig.add("us_2007")
    await rig.call("select_option", ISM, option="orbiter")
    await automate(
        "white_wash", ism_method=ISM, start_at="12:01", duration={"minutes": 2}
    )
    await rig.until(lambda: tv["jp"] == 0x04, 61)
    tv.switch(not interrupted)
    await rig.wait(200 if interrupted else 115)
    assert tv["jp"] == 0x04
    tv.switch(True)
    await rig.until(lambda: tv["jp"] == 0x02, 10)


async def test_set_is_woken_over_the_network(rig, automate):
    await rig.add(on=False)
    packets = async_mock_service(rig.hass, "wake_on_lan", "send_magic_packet")
    await automate("wake_on_lan", mac="aa:bb:cc:dd:ee:ff")
    await rig.call("turn_on")
    assert [packet.data["mac"] for packet in packets] == ["aa:bb:cc:dd:ee:ff"]


@pytest.mark.parametrize("on", [True, False])
async def test_backlight_that_a_scene_sets_with_the_input_stays(rig, automate, on):
    tv, backlight = await rig.add(warm_up=12), "number.lg_tv_backlight"
    for domain in ("homeassistant", "scene"):
        assert await async_setup_component(rig.hass, domain, {})
    await automate("backlight_day_night", backlight=backlight, day=75)
    tv.switch(on)
    await rig.wait(10)
    entities = {PLAYER: {"state": "on", "source": "HDMI 2"}, backlight: "20"}
    await rig.hass.services.async_call("scene", "apply", {"entities": entities}, True)
    await rig.wait(30)
    assert (tv["xb"], tv["mg"]) == (0x91, 20)
    await rig.call("select_source", source="HDMI 3")
    await rig.until(lambda: tv["mg"] == 75, 3)


@pytest.mark.parametrize(
    ("profile", "code"), [("us_2007", 0x04), ("plasma_2012", 0x20)]
)
async def test_wash_finds_its_select_and_switches_off(rig, automate, profile, code):
    tv = await rig.add(profile)
    await automate("white_wash", start_at="12:01", switch_off=True)
    await rig.until(lambda: tv["jp"] == code, 61)
    await rig.wait(590)
    assert (tv.on, tv["jp"]) == (True, code)
    await rig.until(lambda: not tv.on, 15)
    assert tv["jp"] == 0x08


async def test_wash_does_not_switch_off_somebody_who_came_later(rig, automate):
    tv = await rig.add("us_2007")
    await automate("white_wash", start_at="12:01", switch_off=True)
    await rig.until(lambda: tv["jp"] == 0x04, 61)
    tv.switch(False)
    await rig.wait(700)
    tv.switch(True)
    await rig.wait(20)
    assert (tv.on, tv["jp"]) == (True, 0x08)


@pytest.mark.parametrize("on", [True, False])
async def test_wash_that_a_restart_has_left_is_ended(rig, automate, on):
    tv = await rig.add("us_2007")
    tv["jp"] = 0x04
    tv.switch(on)
    await automate("white_wash", ism_method=ISM)
    await rig.reload()
    await rig.wait(10)
    tv.switch(True)
    await rig.until(lambda: tv["jp"] == 0x08, 10)


async def test_each_key_of_the_iphone_reaches_its_own_tv_in_order(rig, automate):
    tv, other = await rig.add(), await rig.add(set_id=2)
    await automate("homekit_remote")
    for player in (PLAYER, "media_player.lg_tv_2"):
        for name in REMOTE_KEYS.values():
            data = {"key_name": name, "entity_id": player}
            rig.hass.bus.async_fire("homekit_tv_remote_key_pressed", data)
    await rig.wait(5)
    assert (bytes(tv.keys).hex(" "), list(other.keys)) == (
        "8f 8e 00 01 40 41 07 06 44 28 5b ba aa",
        [],
    )


async def test_webostv_turns_the_tv_on_through_us(rig, automate):
    hass, tv = rig.hass, await rig.add(on=False)
    entry = MockConfigEntry(domain="webostv", state=ConfigEntryState.LOADED)
    entry.add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={("webostv", "tv")}
    )
    theirs = er.async_get(hass).async_get_or_create(
        "media_player", "webostv", "tv", config_entry=entry, device_id=device.id
    )
    # This is how webostv's media player turns on.
    turn_on = PluggableAction()
    turn_on.async_register(hass, async_get_turn_on_trigger(device.id))
    await automate("wake_webostv", webos_tv=theirs.entity_id)
    await turn_on.async_run(hass)
    await rig.until(lambda: tv.on, 1)
    entry.mock_state(hass, ConfigEntryState.NOT_LOADED)


async def test_quiet_hours_pull_the_volume_down_between_two_times(rig, automate):
    tv = await rig.add()
    tv["kf"] = 40
    await automate("quiet_hours", max_volume=20, start_at="12:01", end_at="12:03")
    await rig.wait(50)
    assert tv["kf"] == 40
    await rig.until(lambda: tv["kf"] == 20, 15)
    for by_its_remote, expected in ((35, 20), (10, 10), (21, 20)):
        tv["kf"] = by_its_remote
        await rig.wait(3)
        assert tv["kf"] == expected
    await rig.wait(120)
    tv["kf"] = 35
    await rig.wait(3)
    assert tv["kf"] == 35


async def test_quiet_hours_hold_for_a_receiver(rig, automate):
    receiver = await add_receiver(rig)
    await rig.add(options={"sound_player": receiver.entity_id})
    await automate("quiet_hours", max_volume=20, start_at="11:00", end_at="13:00")
    receiver.change(volume_level=0.6)
    await rig.until(lambda: receiver.volume_level == 0.2, 1)
    await rig.call("volume_set", volume_level=0.7)
    await rig.wait(1)
    assert (receiver.levels, rig.log) == ([0.2, 0.7, 0.2], [])


@pytest.mark.parametrize(
    ("name", "field", "entity_id"),
    [
        ("remote_lock_schedule", "lock", LOCK),
        ("white_wash", "ism_method", ISM),
    ],
)
async def test_picker_offers_only_the_entity_that_fits(rig, name, field, entity_id):
    await rig.add()
    blueprint = load_yaml_dict(BLUEPRINTS / f"{name}.yaml")["blueprint"]
    wanted = blueprint["input"][field]["selector"]["entity"]["filter"]
    states = rig.hass.states.async_all(wanted["domain"])
    found = [
        x for x in states if x.attributes.get("device_class") == wanted["device_class"]
    ]
    assert [state.entity_id for state in found] == [entity_id]


async def test_alert_names_each_display_that_fails_and_why(rig, automate):
    sets = [
        await rig.add("signage_2018", x, title=f"Bar {x}", on=False) for x in (1, 2, 3)
    ]
    for tv in sets:
        tv.switch(True)
    await rig.wait(10)
    alerts = async_mock_service(rig.hass, "test", "alert")
    await automate(
        "display_alert",
        responding=[f"binary_sensor.bar_{x}_responding" for x in (1, 2, 3)],
        problem=[f"binary_sensor.bar_{x}_problem" for x in (1, 2, 3)],
        alert=[{"action": "test.alert", "data": {"text": "{{ message }}"}}],
    )
    await rig.call("turn_off", "media_player.bar_3")
    await rig.wait(100)
    assert alerts == []
    sets[1].readouts["dw"] = "00"
    await rig.wait(10)
    sets[0].cut_mains()
    sets[2].cut_mains()
    await rig.wait(100)
    assert sorted(call.data["text"] for call in alerts) == [
        "Bar 1 is not responding.",
        "Bar 2 reports a fault: fan.",
        "Bar 3 is not responding.",
    ]
    alerts.clear()
    rig.port.unplug()
    await rig.wait(100)
    assert "Bar 2 has lost its serial port." in [call.data["text"] for call in alerts]


async def test_alert_misses_none_of_twelve_displays_that_fail_at_once(rig, automate):
    numbers = range(1, 13)
    for x in numbers:
        await rig.add("signage_2018", x, title=f"Bar {x}", on=False)
    alerts = async_mock_service(rig.hass, "test", "alert")
    await automate(
        "display_alert",
        responding=[f"binary_sensor.bar_{x}_responding" for x in numbers],
        alert=[{"delay": 5}, {"action": "test.alert", "data": {"of": "{{ display }}"}}],
    )
    rig.line.sets.clear()
    await rig.wait(150)
    assert {call.data["of"] for call in alerts} == {f"Bar {x}" for x in numbers}


async def test_alert_needs_no_actions_and_can_watch_the_signal(rig, automate):
    tv = await rig.add("signage_2018")
    notes = async_mock_service(rig.hass, "persistent_notification", "create")
    await automate(
        "display_alert", signal=["sensor.lg_tv_signal"], patience={"seconds": 20}
    )
    tv.readouts["sv 02"] = "0200"
    await rig.wait(19)
    assert notes == []
    await rig.wait(10)
    assert [call.data["message"] for call in notes] == ["LG TV has no signal."]


async def watch_shop(rig, automate, *, standby="answers", **inputs):
    """Return three displays of an area, and what reads the notifications."""
    sets = [
        await rig.add("signage_2018", x, title=f"Bar {x}", standby=standby)
        for x in (1, 2, 3)
    ]
    area = ar.async_get(rig.hass).async_create("Shop")
    for entry in rig.entries:
        device_id = entry.runtime_data.device_id
        dr.async_get(rig.hass).async_update_device(device_id, area_id=area.id)
    assert await async_setup_component(rig.hass, "persistent_notification", {})
    await automate("display_alert", displays={"area_id": area.id}, **inputs)
    notes = rig.hass.data.setdefault("persistent_notification", {})
    return sets, lambda: sorted(x["message"] for x in notes.values())


@pytest.mark.parametrize("standby", ["answers", "silent"])
async def test_alert_for_a_display_that_was_never_seen_in_standby(
    rig, automate, standby
):
    sets, notes = await watch_shop(rig, automate, standby=standby)
    sets[1].cut_mains()
    await rig.wait(100)
    assert notes() == ["Bar 2 is not responding."]
    sets[1].mains = True
    sets[1].switch(True)
    await rig.wait(10)
    assert notes() == []


async def test_alert_spares_a_silent_night_and_finds_the_dead_in_the_morning(
    rig, automate
):
    sets, notes = await watch_shop(rig, automate, standby="silent")
    await rig.call("media_player.turn_off", BAR)
    await rig.wait(200)
    sets[2].cut_mains()
    await rig.wait(200)
    assert notes() == []
    await rig.call("media_player.turn_on", BAR[:2])
    await rig.wait(100)
    assert notes() == ["Bar 3 is not responding."]
    await rig.call("media_player.turn_off", BAR[:2])
    await rig.wait(100)
    assert notes() == ["Bar 3 is not responding."]


@pytest.mark.parametrize(
    ("units", "shown"), [("metric", "61 °C"), ("us_customary", "142 °F")]
)
async def test_alert_for_heat_and_faults_lasts_until_all_is_well(
    rig, automate, units, shown
):
    await rig.hass.config.async_update(unit_system=units)
    sets, notes = await watch_shop(rig, automate, max_temperature=60)
    sets[0].readouts["dn"], sets[1].readouts["dn"] = "3d", "3c"
    sets[2].readouts["dw"] = "00"
    await rig.wait(120)
    expected = [f"Bar 1 is too hot: {shown}.", "Bar 3 reports a fault: fan."]
    assert notes() == expected
    await rig.call("media_player.turn_off", BAR)
    await rig.wait(30)
    assert notes() == expected
    sets[0].readouts["dn"], sets[2].readouts["dw"] = "20", "01"
    await rig.call("media_player.turn_on", BAR)
    await rig.wait(30)
    assert notes() == []


async def test_alert_tells_what_is_wrong_as_it_is_saved_and_stops_with_it(
    rig, automate
):
    tv = await rig.add("signage_2018")
    tv.readouts |= {"dw": "00", "sv 02": "0200"}
    await rig.wait(10)
    notes = async_mock_service(rig.hass, "persistent_notification", "create")
    await automate(
        "display_alert", displays={"device_id": rig.entry.runtime_data.device_id}
    )
    await rig.wait(1)
    await rig.call("automation.turn_off", "all")
    await rig.wait(100)
    assert [call.data["message"] for call in notes] == ["LG TV reports a fault: fan."]


@pytest.mark.parametrize(
    ("name", "inputs", "command", "code"),
    [
        ("remote_lock_schedule", {"lock": LOCK, "lock_at": "12:01"}, "km", 1),
        ("backlight_day_night", {"backlight": CONTRAST, "night": 7}, "kg", 7),
        ("white_wash", {"start_at": "12:01"}, "jp", 4),
    ],
)
async def test_tv_that_plays_is_on(rig, automate, name, inputs, command, code):
    await add_box(rig)
    tv = await rig.add(options=ON_HDMI_1)
    await automate(name, **inputs)
    rig.hass.states.async_set("sun.sun", "below_horizon")
    await rig.wait(70)
    assert (rig.state(), tv[command]) == ("playing", code)


async def test_pause_does_not_lock_a_remote_that_a_person_has_unlocked(
    rig, automate, hass_admin_user
):
    box = await add_box(rig)
    tv = await rig.add(options=ON_HDMI_1)
    await automate("remote_lock_schedule", lock=LOCK, lock_at="12:01")
    await rig.until(lambda: tv["km"] == 1, 70)
    await rig.call("turn_off", LOCK, context=Context(user_id=hass_admin_user.id))
    for state in ("paused", "idle", "playing"):
        box.change(state=state)
        await rig.wait(2)
    assert tv["km"] == 0
