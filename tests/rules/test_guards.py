"""Each guard, on every route: once where it has to hold, and once where it must not."""

from contextlib import suppress
import json
import logging

import pytest
from pytest_homeassistant_custom_component.common import MockUser

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from custom_components.lg_rs232.diagnostics import async_get_config_entry_diagnostics
from custom_components.lg_rs232.voice.abilities import _LOCKED
from tests.support.receiver import add_receiver
from tests.support.rig import DOMAIN, PLAYER, REMOTE
from tests.support.routes import (
    SpokenError,
    by_action,
    by_scene,
    by_settings,
    by_speech,
    by_tool,
    open_routes,
    pressed,
    written_out,
)
from tools.simulator import faults

RECEIVER = "media_player.receiver"
LOUDER = {
    "volume_set": by_action("volume_set", volume_level=0.9),
    "volume_up": by_action("volume_up"),
    "scene": by_scene({PLAYER: {"state": "on", "volume_level": 0.9}}),
    "apply_settings": by_settings(volume=90),
    "spoken level": by_speech("set the TV volume to 90"),
    "spoken step": by_speech("turn the TV up"),
    "spoken amount": by_speech("turn the TV up by 5"),
    "tool": by_tool("change_level", control="volume", direction="up", amount=5),
}
LOUDER_ON_THE_TV_ALONE = {
    **pressed("volume_up"),
    **pressed("0x02"),
    "held key": by_action("send_command", REMOTE, command="volume_up", hold_secs=1),
    **written_out("kf", "5a"),
    **written_out("mc", "02"),
}
TO_THE_RECEIVER = {
    **LOUDER,
    "volume_down": by_action("volume_down"),
    "mute": by_action("volume_mute", is_volume_muted=True),
    "mute in a scene": by_scene({PLAYER: {"state": "on", "is_volume_muted": True}}),
    "mute in apply_settings": by_settings(mute=True),
    "spoken mute": by_speech("mute the TV"),
}
# For each lock: its entity, its command, and the routes by which an assistant opens it.
LOCKS = {
    "remote_lock": (
        "switch.lg_tv_remote_lock",
        "km",
        [
            by_speech("unlock the TV remote"),
            by_tool("set_control", control="remote_lock", value="off"),
        ],
    ),
    "key_lock": (
        "select.lg_tv_key_lock",
        "to",
        [
            by_tool("set_control", control="key_lock", value="off"),
            by_tool("set_control", control="key_lock", value="all_but_power"),
        ],
    ),
}


async def attempt(rig, route, user=None):
    await open_routes(rig)
    with suppress(HomeAssistantError, SpokenError):
        await route(rig, user)
    await rig.wait(1)


def user_of(rig, *entity_ids):
    user = MockUser().add_to_hass(rig.hass)
    user.mock_policy({"entities": {"entity_ids": dict.fromkeys(entity_ids, True)}})
    return user


@pytest.mark.parametrize("limit", [12, 100])
@pytest.mark.parametrize("name", LOUDER | LOUDER_ON_THE_TV_ALONE)
async def test_maximum_volume_holds(rig, name, limit):
    tv = await rig.add(options={"max_volume": limit})
    await attempt(rig, (LOUDER | LOUDER_ON_THE_TV_ALONE)[name])
    assert (tv["kf"] == 12) is (limit == 12)


@pytest.mark.parametrize("limit", [30, 100])
@pytest.mark.parametrize("name", LOUDER)
async def test_maximum_volume_holds_for_a_receiver(rig, name, limit):
    receiver = await add_receiver(rig)
    receiver.change(volume_level=0.3)
    await rig.add(options={"max_volume": limit, "sound_player": RECEIVER})
    await attempt(rig, LOUDER[name])
    assert (receiver.volume_level == 0.3) is (limit == 30)


@pytest.mark.parametrize("has_right", [False, True])
@pytest.mark.parametrize("name", TO_THE_RECEIVER)
async def test_receiver_obeys_only_a_caller_who_may_control_it(rig, name, has_right):
    receiver = await add_receiver(rig)
    await rig.add(options={"sound_player": RECEIVER})
    await attempt(
        rig, TO_THE_RECEIVER[name], user_of(rig, PLAYER, *[RECEIVER] * has_right)
    )
    assert bool(receiver.levels or receiver.is_volume_muted) is has_right


def test_table_has_every_lock():
    assert LOCKS.keys() == _LOCKED.keys()


@pytest.mark.parametrize("is_exposed", [False, True])
@pytest.mark.parametrize(
    ("entity_id", "command", "route"),
    [
        (entity, command, x)
        for entity, command, routes in LOCKS.values()
        for x in routes
    ],
)
async def test_assistant_opens_only_a_lock_that_is_exposed(
    rig, entity_id, command, route, is_exposed
):
    tv = await rig.add("signage_2018")
    await rig.wait(10)
    er.async_get(rig.hass).async_update_entity(entity_id, disabled_by=None)
    tv["km"], tv["to"] = locked = 1, 2
    await rig.reload()
    await rig.wait(10)
    await open_routes(rig)
    async_expose_entity(rig.hass, "conversation", entity_id, is_exposed)
    await attempt(rig, route)
    assert [x[:2].decode() for x in rig.writes] == [command] * is_exposed
    assert ((tv["km"], tv["to"]) == locked) is not is_exposed


@pytest.mark.parametrize(
    ("code", "is_sent"), [("f8", True), ("f9", False), ("ff", False)]
)
@pytest.mark.parametrize("index", range(7))
async def test_service_key_is_never_sent(rig, index, code, is_sent):
    await rig.add()
    await attempt(
        rig, [*(pressed(f"0x{code}") | written_out("mc", code)).values()][index]
    )
    assert len(rig.writes) == is_sent


@pytest.mark.parametrize("who", ["automation", "administrator", "user"])
@pytest.mark.parametrize(
    ("name", "route"),
    [
        x
        for y in (("aa", "01"), ("fk", "00"), ("ja", "01"), ("dd", "ff"))
        for x in written_out(*y).items()
    ],
)
async def test_factory_command_needs_force_and_an_administrator(
    rig, hass_admin_user, name, route, who
):
    await rig.add()
    user = {"administrator": hass_admin_user, "user": user_of(rig, PLAYER)}.get(who)
    await attempt(rig, route, user)
    was_sent = any(frame.startswith(name[:2].encode()) for frame in rig.sent)
    assert was_sent is ("force" in name and who != "user")


@pytest.mark.parametrize(
    ("kind", "fault", "all_sets"),
    [
        ("reply", None, False),
        ("late", faults.only(b"y", faults.delayed(4)), False),
        ("stray", faults.only(b"y", faults.doubled(1)), False),
        ("collided", None, True),
        ("junk", faults.only(b"y", lambda x: [(0, x.replace(b"OK", b"0K"))]), False),
    ],
)
async def test_serial_number_is_hidden_however_it_arrives(
    rig, caplog, kind, fault, all_sets
):
    caplog.set_level(logging.DEBUG, "custom_components.lg_rs232.lgtv.line.traffic")
    tv = await rig.add("signage", options={"scan_interval": 300})
    await rig.wait(30)
    rig.line.fault = fault
    caplog.clear()
    ask = by_action("lg_rs232.send_command", command="fy", data="ff", all_sets=all_sets)
    with suppress(HomeAssistantError):
        await ask(rig)
    await rig.wait(5)
    await rig.call("volume_set", volume_level=0.2)  # Junk shows with the next reply.
    report = await async_get_config_entry_diagnostics(rig.hass, rig.entry)
    log = "".join(x.getMessage() for x in caplog.records if DOMAIN in x.name)
    assert f"{kind}: " in log
    assert tv.readouts["fy"] not in json.dumps(report) + log
