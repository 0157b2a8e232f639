"""What is kept of a TV across a restart."""

from asyncio import sleep

from tools.simulator import faults


async def test_settings_are_kept_but_not_what_changes_all_the_time(bench):
    tv, _ = await bench.add()
    kept = tv.remember()
    assert kept["values"]["kg"] == "55"
    assert kept["values"]["xb"] == "90"
    assert {"kf", "ke"} <= set(kept["answered"]) - set(kept["values"])
    assert (kept["was_on"], kept["assumed"]) == (True, {})


async def test_power_that_nobody_has_asked_for_is_not_assumed(bench):
    bench.line.fault = faults.dropped
    tv, _ = await bench.add(options={"blind": True})
    assert None not in tv.remember()["assumed"].values()
    await tv.switch(True)
    assert tv.remember()["assumed"]["power"] is True


async def test_power_key_is_remembered_until_the_command_works_again(bench):
    tv, sim = await bench.add(polled=True, ignores_power={0})
    await tv.switch(False)
    await sleep(20)
    assert tv.remember()["lessons"]["power_keys"] == ["off"]

    await tv.switch(True)
    await sleep(20)
    sim.quirks.ignores_power, sim.quirks.ignored = (), {"mc"}
    await tv.switch(False)
    await sleep(20)
    assert tv.remember()["lessons"]["power_keys"] == []


async def test_way_of_standby_is_remembered(bench):
    for set_id, way in enumerate(("answers", "refuses", "silent"), 1):
        tv, _ = await bench.add(set_id=set_id, polled=True, on=False, standby=way)
        await sleep(10)
        assert tv.remember()["lessons"]["standby"] == way


async def test_older_name_of_the_signal_is_understood(bench):
    tv = bench.attach("signage")
    tv.recall({"answered": ["sv", "kg"], "values": {}}, ["brightness"])
    assert tv.snapshot().answered == {"signal", "contrast", "brightness"}


async def test_assumed_value_is_not_waited_for_after_a_restart(bench):
    tv = bench.attach(blind=True)
    assumed = {"power": True, "mute": True, "values": {"kg": "05"}}
    tv.recall({"answered": [], "values": {}, "assumed": assumed}, ())
    began = bench.now
    assert (await tv.read("contrast"), bench.now) == (5, began)
    assert tv.remember()["assumed"] == assumed


async def test_report_holds_what_is_harmless_and_hides_the_rest(bench):
    tv, _ = await bench.add("signage_2018")
    commands = tv.report()["commands"]
    assert (commands["kg"]["data"], commands["fy"]["data"]) == ("55", "**REDACTED**")


async def test_pace_that_was_learned_is_kept(bench):
    tv, _ = await bench.add(polled=True, gap=0.15)
    await sleep(45)
    restarted = bench.attach(set_id=2)
    restarted.recall(tv.remember(), ())
    assert restarted.report()["pace"]["gap"] == tv.report()["pace"]["gap"] >= 0.15


async def test_values_of_a_file_that_does_not_tell_the_power_are_shown(bench):
    tv = bench.attach()
    tv.recall({"answered": ["kg"], "values": {"kg": "05"}}, ())
    assert tv.snapshot().values["contrast"] == 5


async def test_what_was_never_told_is_neither_kept_nor_reported_as_hidden(bench):
    tv = bench.attach("signage_2018")
    assert tv.remember()["values"] == {}
    assert tv.report()["commands"]["fy"]["data"] is None
