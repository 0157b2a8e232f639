"""What is read, and when."""

from asyncio import sleep
from collections import Counter

import pytest


async def test_every_setting_has_its_turn_again_and_again(bench):
    tv, sim = await bench.add(polled=True)
    for contrast in (1, 2, 3):
        sim["kg"] = contrast
        await sleep(30)
        assert tv.snapshot().values["contrast"] == contrast


async def test_background_reads_are_spread_over_the_rounds(bench):
    await bench.add(polled=True)
    await sleep(60)
    bench.frames.clear()
    await sleep(60)
    asked = Counter(bench.sent)
    assert 55 <= asked["kf 01 ff"] <= 61
    assert 2 <= asked["kg 01 ff"] <= 6


async def test_unwanted_setting_is_not_read(bench):
    tv, _ = await bench.add()
    for _ in range(60):
        await tv.poll(skip={"contrast"})
        await sleep(1)
    assert ("kg 01 ff" in bench.sent, "kh 01 ff" in bench.sent) == (False, True)


async def test_level_on_another_scale_is_not_taken(bench):
    tv, sim = await bench.add(polled=True)
    sim["kg"] = 0xC8
    await sleep(30)
    assert tv.snapshot().values["contrast"] == 85
    sim["kg"] = 0x20
    await sleep(30)
    assert tv.snapshot().values["contrast"] == 32


async def test_query_that_is_never_answered_is_asked_ever_more_rarely(bench):
    await bench.add(polled=True, ignored={"kg"})
    await sleep(2000)
    times = [at for at, frame in bench.frames if frame == "kg 01 ff"]
    assert len(times) <= 8
    assert times[-1] - times[-2] > 300


@pytest.mark.parametrize("on", [True, False])
async def test_power_that_is_no_news_is_asked_once_a_round(bench, on):
    await bench.add(polled=True, on=on)
    await sleep(30)
    assert 29 <= bench.sent.count("ka 01 ff") <= 31


async def test_measurements_are_read_before_the_picture_settings(bench):
    bench.connect("signage_2018")
    tv = bench.attach("signage_2018")
    await tv.poll()
    await tv.idle()
    temperature, signal, contrast = (
        bench.sent.index(frame) for frame in ("dn 01 ff", "sv 01 02 ff", "kg 01 ff")
    )
    assert max(temperature, signal) < contrast
