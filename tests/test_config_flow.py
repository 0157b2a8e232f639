"""Adding and reconfiguring a TV through the dialogs."""

import errno
from unittest.mock import patch

import pytest
from serialx.common import UnknownUriScheme

from homeassistant.data_entry_flow import FlowResultType
from homeassistant.exceptions import ConfigEntryNotReady, HomeAssistantError
from homeassistant.helpers import device_registry as dr, entity_registry as er

from custom_components.lg_rs232.lgtv import Finding
from custom_components.lg_rs232.lgtv.discovery.survey import QUERIES
from tests.support.dialogs import choose, default, start, submit, suggested
from tests.support.rig import PORT
from tools.simulator import faults


async def test_set_is_added_and_obeys(rig):
    tv = rig.connect("us_2007")
    result = await start(rig, set_id=1.0)
    assert (result["step_id"], default(result, "profile")) == ("model", "us_2007")
    result = await submit(rig, result)
    assert result["title"] == "LG TV"
    assert result["data"] == {"device": PORT, "set_id": 1, "profile": "us_2007"}
    assert rig.writes == []
    await rig.call("volume_set", volume_level=0.3)
    assert (tv["kf"], rig.writes) == (0x1E, [b"kf 01 1e\r"])


def caused_by(cause):
    error = RuntimeError("Could not open")
    error.__cause__ = cause
    return error


@pytest.mark.parametrize(
    ("error", "key"),
    [
        (FileNotFoundError(errno.ENOENT, "No such file"), "port_missing"),
        (OSError(errno.EBUSY, "Busy"), "port_busy"),
        (PermissionError(errno.EACCES, "Denied"), "port_denied"),
        (caused_by(PermissionError(errno.EACCES, "Denied")), "port_denied"),
        (UnknownUriScheme("ftp"), "invalid_port"),
        (ConnectionRefusedError(errno.ECONNREFUSED, "Refused"), "cannot_connect"),
        (ConfigEntryNotReady(), "cannot_connect"),
    ],
)
async def test_each_port_fault_has_its_message_and_the_form_keeps_its_text(
    rig, error, key
):
    rig.connect(set_id=5)
    rig.port.error = error
    result = await start(rig, set_id=5)
    assert result["errors"] == {"base": key}
    assert (suggested(result, "device"), suggested(result, "set_id")) == (PORT, 5)
    assert rig.log == []
    rig.port.plug_in()
    result = await submit(rig, await submit(rig, result, device=PORT, set_id=5))
    assert result["title"] == "LG TV 5"


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        (f"  {PORT} \n", PORT),
        (f'"{PORT}"', PORT),
        (f"“{PORT}”", PORT),
        ("ttyS7", "/dev/ttyS7"),
        ("bridge.local:2000", "socket://bridge.local:2000"),
        (" '192.0.2.7:23' ", "socket://192.0.2.7:23"),
        ("[2001:db8::1]:23", "socket://[2001:db8::1]:23"),
        ("RFC2217://bridge:2217", "rfc2217://bridge:2217"),
    ],
)
async def test_port_is_understood_as_people_type_it(rig, typed, stored):
    rig.connect()
    rig.ports[stored] = rig.port
    result = await submit(rig, await start(rig, typed))
    assert result["data"]["device"] == stored


@pytest.mark.parametrize(
    "typed",
    [" ", "my tv", "socket://bridge", "bridge:99999", "socket://[", "/dev/a\0b"],
)
async def test_what_is_no_port_is_refused(rig, typed):
    assert (await start(rig, typed))["errors"] == {"base": "invalid_port"}


async def test_fractional_set_id_is_refused(rig):
    assert (await start(rig, set_id=1.5))["errors"] == {"base": "invalid_set_id"}
    assert rig.sent == []


async def test_only_signage_has_set_ids_above_99(rig):
    rig.connect(set_id=100, on=False)
    result = await start(rig, set_id=100)
    assert result["data_schema"].schema["profile"].config["options"] == [
        "signage",
        "signage_2018",
    ]
    assert default(result, "profile") == "signage"


async def test_by_id_path_is_stored(rig):
    rig.connect()
    with patch("homeassistant.components.usb.get_serial_by_id", return_value=PORT):
        result = await submit(rig, await start(rig, "/dev/ttyUSB0"))
    assert result["data"]["device"] == PORT


@pytest.mark.parametrize(
    ("existing", "new", "key"),
    [(1, 1, "already_configured"), (1, 0, "id_zero_shared"), (0, 2, "id_zero_shared")],
)
async def test_set_ids_that_clash_on_a_port_are_refused(rig, existing, new, key):
    rig.connect()
    await rig.load(set_id=existing)
    result = await start(rig, "/dev/serial/by-id/./usb-adapter", new)
    assert result["errors"] == {"base": key}


async def test_set_that_another_dialog_added_meanwhile_is_not_added_twice(rig):
    rig.connect()
    first, second = await start(rig), await start(rig)
    await submit(rig, first)
    assert (await submit(rig, second))["reason"] == "already_configured"


async def test_second_set_joins_a_port_that_is_in_use(rig):
    await rig.add()
    states = rig.history()
    rig.connect("signage", 2)
    await submit(rig, await start(rig, set_id=2))
    await rig.wait(2)
    assert (rig.state("media_player.lg_tv_2"), states, rig.port.opens) == ("on", [], 1)


@pytest.mark.parametrize("kind", ["silence", "noise", "echo"])
async def test_silence_noise_and_echo_are_told_apart(rig, kind):
    tv = rig.connect(on=kind == "noise", standby="silent")
    rig.line.fault = faults.replaced_by(b"\xf8\x80")
    rig.line.looped = kind == "echo"
    result = await start(rig)
    assert (result["type"], result["step_id"]) == (FlowResultType.MENU, kind)
    assert set(rig.sent) == {b"ka 01 ff\r"}
    assert (await submit_nothing(rig, result))["step_id"] == kind

    rig.line.fault, rig.line.looped = None, False
    tv.switch(True)
    assert (await choose(rig, result, "retry"))["step_id"] == "model"


async def test_greeting_of_a_bridge_is_no_noise(rig):
    rig.connect(on=False, standby="silent")
    banner = (
        b"\r\nser2net port tcp,2000 device serialdev, 9600n81 (Debian GNU/Linux)\r\n"
    )
    rig.hass.loop.call_later(0.05, lambda: rig.line.listener(banner))
    assert (await start(rig))["step_id"] == "silence"


async def submit_nothing(rig, result):
    """Fetch the step again, as the frontend does when a dialog is reopened."""
    return await rig.hass.config_entries.flow.async_configure(result["flow_id"])


async def test_silent_set_can_be_added_anyway(rig):
    tv = rig.connect(on=False, standby="silent")
    result = await choose(rig, await start(rig), "add_anyway")
    assert "guess" in result["description_placeholders"]["basis"]
    await submit(rig, result)
    assert not tv.on
    await rig.call("turn_on")
    assert tv.on


async def test_menu_leads_back_to_the_form(rig):
    result = await choose(rig, await start(rig, set_id=3), "edit")
    assert (result["step_id"], suggested(result, "set_id")) == ("user", 3)


async def search(rig, result, option="find_set_id"):
    result = await choose(rig, result, option)
    assert result["type"] is FlowResultType.SHOW_PROGRESS
    await rig.hass.async_block_till_done()
    return await submit_nothing(rig, result)


@pytest.mark.parametrize("quirks", [{}, {"reply_time": 0.4}, {"on": False}])
@pytest.mark.parametrize("alone", [True, False])
async def test_set_id_is_found_with_queries_alone(rig, alone, quirks):
    if not alone:
        await rig.add(set_id=3)
    rig.connect(set_id=42, **quirks)
    result = await submit(rig, await search(rig, await start(rig)))
    assert (result["data"]["set_id"], rig.writes) == (42, [])


async def test_search_that_finds_nothing_says_so(rig):
    assert (await search(rig, await start(rig)))["step_id"] == "not_found"


async def test_try_again_after_a_search_searches_again(rig):
    result = await search(rig, await start(rig))
    rig.connect(set_id=42)  # The cable has been changed.
    result = await submit(rig, await search(rig, result, "retry"))
    assert result["data"]["set_id"] == 42


async def test_port_lost_in_a_search_leads_back_to_the_form(rig):
    result = await start(rig)
    rig.hass.loop.call_later(3, rig.port.unplug)
    assert (await search(rig, result))["errors"] == {"base": "cannot_connect"}


async def test_closing_the_dialog_in_a_search_frees_the_port(rig):
    result = await choose(rig, await start(rig), "find_set_id")
    await rig.wait(1)
    rig.hass.config_entries.flow.async_abort(result["flow_id"])
    await rig.until(lambda: not rig.port.is_open, 0.1)


async def test_reconfigure_moves_the_set_and_keeps_every_entity(rig):
    tv = await rig.add("monitor_tv")
    before = {x.entity_id: x.id for x in er.async_get(rig.hass).entities.values()}
    rig.port.unplug()
    rig.ports = {"/dev/ttyUSB1": rig.port}
    rig.port.plug_in()
    tv.set_id = 9

    result = await rig.entry.start_reconfigure_flow(rig.hass)
    assert (result["step_id"], suggested(result, "device")) == ("reconfigure", PORT)
    result = await submit(rig, result, device="/dev/ttyUSB1", set_id=9)
    assert default(result, "profile") == "monitor_tv"
    assert (await submit(rig, result))["reason"] == "reconfigure_successful"
    await rig.call("set_value", "number.lg_tv_contrast", value=1)
    assert rig.writes == [b"kg 09 01\r"]
    assert {
        x.entity_id: x.id for x in er.async_get(rig.hass).entities.values()
    } == before


async def test_reconfigure_to_another_profile_drops_only_what_it_lacks(rig):
    await rig.add("eu_2009")
    result = await rig.entry.start_reconfigure_flow(rig.hass)
    await submit(
        rig, await submit(rig, result, device=PORT, set_id=1), profile="commercial"
    )
    assert rig.state("number.lg_tv_contrast") == "85"
    assert rig.state("select.lg_tv_ism_method") is None
    assert rig.state("button.lg_tv_auto_configure_pc_picture") == "unknown"
    assert "21_9" in rig.attribute("options", "select.lg_tv_aspect_ratio")


async def test_reconfigure_onto_another_set_is_refused(rig):
    await rig.add()
    await rig.add(set_id=2)
    result = await rig.entry.start_reconfigure_flow(rig.hass)
    result = await submit(rig, result, device=PORT, set_id=1)
    assert (result["step_id"], result["errors"]) == (
        "reconfigure",
        {"base": "already_configured"},
    )


@pytest.mark.parametrize("set_id", [-1, 1001, "inf", "nan"])
async def test_set_id_out_of_range_gets_a_message(rig, set_id):
    assert (await start(rig, set_id=set_id))["errors"] == {"base": "invalid_set_id"}


@pytest.mark.parametrize(
    ("model", "words"),
    [("50PC5D", "Only the country"), ("50PC5D-UC", "from its model number")],
)
async def test_suggestion_says_where_only_the_country_decided(rig, model, words):
    rig.hass.config.country = "DE"
    rig.connect("us_2007", on=False)
    result = await start(rig, model=model)
    assert words in result["description_placeholders"]["basis"]


@pytest.mark.parametrize(
    ("title", "old_id", "new_id", "model", "renewed"),
    [
        ("LG 42LW5400", 1, 1, "50PK350", "LG 50PK350"),
        ("LG 42LW5400 1", 1, 1, "", "LG TV 1"),
        ("LG 42LW5400 2", 2, 3, "42LW5400", "LG 42LW5400 3"),
        ("LG 42LW5400 (bridge)", 1, 1, "42LW5400", "LG 42LW5400 (bridge)"),
        ("LG 42LW5400 2", 2, 1, "42LW5400", "LG 42LW5400"),
        ("Lounge", 1, 1, "50PK350", "Lounge"),
    ],
)
async def test_reconfigure_renews_a_name_that_it_has_made_untrue(
    rig, title, old_id, new_id, model, renewed
):
    rig.connect(set_id=new_id)
    entry = await rig.load(set_id=old_id, title=title, model="42LW5400")
    result = await entry.start_reconfigure_flow(rig.hass)
    await submit(
        rig, await submit(rig, result, device=PORT, set_id=new_id, model=model)
    )
    device = dr.async_get(rig.hass).async_get(entry.runtime_data.device_id)
    assert (entry.title, device.name) == (renewed, renewed)


@pytest.mark.parametrize(("has_answered", "words"), [(0, "Set ID is 7"), (1, "mains")])
async def test_failed_power_on_points_to_the_set_up_if_the_tv_never_answered(
    rig, has_answered, words
):
    tv = rig.connect(set_id=7 if has_answered else 1, standby="silent")
    await rig.load(set_id=7)
    await rig.wait(5)
    tv.cut_mains()
    await rig.wait(10)
    with pytest.raises(HomeAssistantError, match=words):
        await rig.call("turn_on")


@pytest.mark.parametrize(
    ("model", "on", "typed", "suggestion"),
    [
        ("eu_2009", False, "42LW5400", "monitor_tv"),
        ("eu_2009", False, "My TV", "monitor_tv"),
        ("eu_2009", False, "OLED55C9", "webos"),
        ("signage_2018", True, "42LW5400", "signage_2018"),
    ],
)
async def test_reconfigure_keeps_the_profile_unless_news_is_against_it(
    rig, model, on, typed, suggestion
):
    rig.hass.config.country = "DE"
    rig.connect(model, on=on)
    entry = await rig.load("monitor_tv", model="42LW5400")
    result = await entry.start_reconfigure_flow(rig.hass)
    assert result["last_step"] is False
    result = await submit(rig, result, device=PORT, set_id=1, model=typed)
    assert (default(result, "profile"), result["last_step"]) == (suggestion, True)


async def test_reconfigure_does_not_give_a_tv_the_name_of_another(rig):
    await rig.add(set_id=2, title="LG TV 2")
    await rig.load(device="socket://other:1", title="LG TV")
    rig.connect(set_id=1)
    result = await rig.entries[0].start_reconfigure_flow(rig.hass)
    await submit(rig, await submit(rig, result, device=PORT, set_id=1))
    assert len({entry.title for entry in rig.entries}) == 2


@pytest.mark.parametrize(
    ("refused", "is_checked"), [((), True), ({x.command for x in QUERIES}, False)]
)
async def test_profile_counts_as_checked_only_after_a_telling_answer(
    rig, refused, is_checked
):
    rig.connect(refused=refused)
    result = await submit(rig, await start(rig))
    assert ("unverified" not in result["data"]) is is_checked
    assert result["description"] is None


async def test_noise_is_reported_as_noise_although_other_tvs_answer(rig):
    await rig.add()
    with patch(
        "custom_components.lg_rs232.flows.checks.probe", return_value=Finding.NOISE
    ):
        assert (await start(rig, set_id=2))["step_id"] == "noise"
