"""Suggesting a profile, and the repairs."""

from unittest.mock import patch

import pytest

from homeassistant.components import repairs
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from custom_components.lg_rs232.issues import async_in_trouble
from custom_components.lg_rs232.lgtv.discovery.survey import QUERIES, survey
from tests.support.dialogs import choose, default, start, submit
from tests.support.repairs import fix, issues
from tests.support.rig import DOMAIN
from tools.simulator import MODELS

# docs/models.md names these as alike to any query.
ALIKE = {"eu_2009", "us_2009", "webos", "commercial", "monitor_tv", "plasma_2012"}


@pytest.mark.parametrize(
    "quirks", [{}, {"ignores_unsupported": True}, {"reply_time": 0.1}]
)
@pytest.mark.parametrize("country", [None, "US", "DE"])
@pytest.mark.parametrize("model", sorted(MODELS.keys() - {"projector"}))
async def test_each_set_is_recognised_in_time_with_queries_alone(
    rig, model, country, quirks
):
    rig.hass.config.country = country
    rig.connect(model, **quirks)
    with rig.within(5):
        result = await start(rig)
    assert default(result, "profile") in (ALIKE if model in ALIKE else {model})
    assert "from what the TV answered" in result["description_placeholders"]["basis"]
    assert rig.writes == []


@pytest.mark.parametrize("on", [True, False])
@pytest.mark.parametrize(("country", "profile"), [("CA", "us_2009"), ("FR", "eu_2009")])
async def test_country_breaks_ties(rig, on, country, profile):
    rig.hass.config.country = country
    rig.connect("us_2009", on=on)
    result = await start(rig)
    assert default(result, "profile") == profile
    assert ("country" in result["description_placeholders"]["basis"]) is not on


async def add_in_standby_and_turn_on(rig, model, profile):
    tv = rig.connect(model, on=False, standby="silent", warm_up=12)
    await submit(
        rig, await choose(rig, await start(rig), "add_anyway"), profile=profile
    )
    await rig.wait(10)
    assert issues(rig) == []
    tv.switch(True)
    await rig.wait(30)


@pytest.mark.parametrize("model", MODELS)
async def test_right_guess_raises_no_repair_and_is_checked_once(rig, model):
    await add_in_standby_and_turn_on(rig, model, model)
    assert issues(rig) == []
    assert "unverified" not in rig.entries[0].data


@pytest.mark.parametrize(
    ("fields", "profile"), [({}, "eu_2006"), ({"profile": "webos"}, "webos")]
)
async def test_wrong_guess_raises_a_repair_that_changes_or_keeps_it(
    rig, fields, profile
):
    await add_in_standby_and_turn_on(rig, "eu_2006", "webos")
    assert issues(rig)[0].translation_key == "wrong_profile"
    await fix(rig, fields)
    await rig.wait(30)
    assert (rig.entries[0].data["profile"], issues(rig)) == (profile, [])


async def test_port_gone_for_five_minutes_raises_a_repair_that_clears_itself(rig):
    await rig.add()
    rig.port.unplug()
    await rig.wait(299)
    assert issues(rig) == []
    await rig.wait(2)
    result = await fix(rig, {})
    flow = rig.hass.config_entries.flow.async_get(result["next_flow"][1])
    assert flow["step_id"] == "reconfigure"
    assert len(issues(rig)) == 1
    rig.port.plug_in()
    await rig.until(lambda: issues(rig) == [], 10)


async def test_repair_gives_directions_where_it_cannot_hand_over(rig, monkeypatch):
    await rig.load(device="/dev/gone")
    await rig.wait(301)
    assert await async_setup_component(rig.hass, "repairs", {})
    monkeypatch.delattr(repairs, "FlowType")
    assert (await fix(rig, {}))["reason"] == "reconfigure_by_hand"


async def test_entry_that_is_unloaded_raises_no_repair_for_its_lost_port(rig):
    await rig.add()
    rig.port.unplug()
    await rig.wait(10)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    await rig.wait(400)
    assert issues(rig) == []


async def test_tvs_of_two_generations_share_the_repair_for_their_port(rig):
    await rig.add("eu_2009", 1)
    await rig.add("webos", 2)
    rig.port.unplug()
    await rig.wait(320)
    assert len(issues(rig)) == 1


async def test_tvs_under_different_wrong_profiles_have_a_repair_each(rig):
    for set_id, profile in ((1, "eu_2009"), (2, "webos")):
        rig.connect("signage_2018", set_id)
        await rig.load(profile, set_id, unverified=True)
    await rig.wait(120)
    assert len(issues(rig)) == 2


async def test_answers_that_tell_nothing_leave_the_doubt_for_the_next_power_cycle(rig):
    telling = {query.command for query in QUERIES}
    tv = rig.connect(refused=telling)
    await rig.load(unverified=True)
    await rig.wait(60)
    rig.line.requests.clear()
    await rig.wait(60)
    # Only the survey asks a TV of 2009 for a color preset.
    assert b"ku 01 ff\r" not in rig.sent
    assert "unverified" in rig.entry.data
    tv.switch(False)
    await rig.wait(30)
    tv.quirks.refused = set()
    tv.switch(True)
    await rig.until(lambda: "unverified" not in rig.entry.data, 120)


async def test_port_that_returns_in_time_raises_no_repair(rig):
    await rig.add()
    rig.port.unplug()
    await rig.wait(100)
    rig.port.plug_in()
    await rig.wait(201)
    assert issues(rig) == []
    rig.port.unplug()
    await rig.wait(310)
    assert issues(rig)[0].translation_placeholders["name"] == "LG TV"


async def test_tv_may_have_both_repairs_and_leaves_each_when_it_is_unloaded(rig):
    for set_id in (1, 2):
        rig.connect("signage_2018", set_id)
        await rig.load("eu_2009", set_id, unverified=True)
    await rig.wait(120)
    rig.port.unplug()
    await rig.wait(310)
    names = [x.translation_placeholders["name"] for x in issues(rig)]
    assert names == ["LG TV (+1)"] * 2
    await rig.hass.config_entries.async_unload(rig.entries[1].entry_id)
    names = [x.translation_placeholders["name"] for x in issues(rig)]
    assert names == ["LG TV"] * 2


async def test_tv_is_in_trouble_no_more_when_its_port_returns(rig):
    await rig.add()
    rig.port.unplug()
    await rig.wait(310)
    rig.port.plug_in()
    await rig.until(lambda: issues(rig) == [], 70)
    assert not async_in_trouble(rig.hass, rig.entry, "port_lost")


@pytest.mark.parametrize(
    ("model", "profile", "is_surveyed", "count"),
    [
        ("eu_2009", "eu_2009", False, 0),
        ("eu_2006", "us_2007", True, 0),
        ("signage_2018", "signage", True, 1),
    ],
)
async def test_choice_from_the_short_list_is_doubted_only_for_a_later_profile(
    rig, model, profile, is_surveyed, count
):
    rig.connect(model)
    with patch("custom_components.lg_rs232.issues.survey", wraps=survey) as surveys:
        await rig.load(profile, from_short_list=True)
        await rig.wait(60)
    doubts = [x for x in issues(rig) if x.translation_key == "wrong_profile"]
    assert (surveys.called, len(doubts)) == (is_surveyed, count)
    assert all(call.kwargs == {"hurry": False} for call in surveys.call_args_list)


async def test_settled_profile_is_not_checked_again_in_the_next_power_cycle(rig):
    await add_in_standby_and_turn_on(rig, "eu_2009", "eu_2009")
    with patch("custom_components.lg_rs232.issues.survey", wraps=survey) as surveys:
        for action in ("turn_off", "turn_on"):
            await rig.call(action)
            await rig.wait(30)
    assert not surveys.called


async def test_ignored_repair_for_a_profile_goes_once_that_is_settled(rig):
    await add_in_standby_and_turn_on(rig, "eu_2006", "webos")
    ir.async_ignore_issue(rig.hass, DOMAIN, issues(rig)[0].issue_id, True)
    (entry,) = rig.entries
    await rig.hass.config_entries.async_unload(entry.entry_id)
    assert len(issues(rig)) == 1
    data = {key: x for key, x in entry.data.items() if key != "unverified"}
    rig.hass.config_entries.async_update_entry(entry, data=data)
    await rig.hass.config_entries.async_setup(entry.entry_id)
    assert issues(rig) == []
