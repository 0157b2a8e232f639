"""What is asked to learn a TV's power, and what the answers are taken for."""

from asyncio import sleep

import pytest

from tools.simulator import faults


async def display(bench, mode="screen_off"):
    tv, sim = await bench.add("signage_2018")
    await tv.write("power_off_mode", mode)
    return tv, sim


@pytest.mark.parametrize(
    ("blank", "is_on"),
    [(None, False), (("screen", False), True), (("screen", True), False)],
)
async def test_dark_panel_is_off_unless_it_was_blanked(bench, blank, is_on):
    tv, sim = await display(bench)
    if blank:
        await tv.write(*blank)
    sim.readouts["sv 03"] = "0301"
    await tv.poll()
    assert tv.snapshot().is_on is is_on


async def test_panel_is_not_asked_where_off_is_really_off(bench):
    tv, sim = await display(bench, "power_off")
    sim.readouts["sv 03"] = "0301"
    await tv.poll()
    assert (tv.snapshot().is_on, bench.sent[1:3]) == (True, ["ka 01 ff", "xb 01 ff"])


async def test_refused_panel_query_is_not_off(bench):
    tv, sim = await display(bench)
    sim.readouts["sv 03"] = "0301"
    await tv.poll()
    sim.quirks.refused = {"sv"}
    await tv.poll()
    assert tv.snapshot().is_on is True


async def test_power_that_is_asked_during_a_change_is_heard_twice(bench):
    tv, _ = await bench.add()
    await tv.switch(False)
    await sleep(10)
    bench.frames.clear()
    await tv.switch(True)
    await sleep(1)
    assert bench.sent[:4] == ["ka 01 01", "ka 01 ff", "ka 01 ff", "xb 01 ff"]


@pytest.mark.parametrize(("off_for", "reads"), [(0.5, 2), (10, 1)])
async def test_sign_of_life_soon_after_an_answer_may_be_a_copy(bench, off_for, reads):
    tv, _ = await bench.add()
    await tv.poll()
    await tv.switch(False)
    await sleep(off_for)
    await tv.switch(True)
    bench.frames.clear()
    await bench.until(lambda: tv.snapshot().ready, 1)
    assert bench.sent.count("xb 01 ff") == reads


async def test_answer_that_means_nothing_is_no_power_state(bench):
    tv, _ = await bench.add(polled=True)
    bench.line.fault = faults.only(b"a", faults.replaced_by(b"a 01 OK07x"))
    await sleep(20)
    assert tv.snapshot().is_on is True


async def test_panel_that_energy_saving_has_blanked_is_not_off(bench):
    sim = bench.connect("signage_2018")
    sim["sn 0c"], sim["jq"] = 2, 5
    tv = bench.attach("signage")
    bench.keep_polling(tv)
    await sleep(10)
    sim.readouts["sv 03"] = "0301"
    await sleep(10)
    assert tv.snapshot().is_on is True
