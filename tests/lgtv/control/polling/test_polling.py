"""What is read, and when."""

from asyncio import all_tasks, sleep
from collections import Counter

import pytest

from tools.simulator import faults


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


async def test_new_input_has_only_the_picture_read_again(bench):
    tv, _ = await bench.add()
    await tv.select_input("HDMI 2")
    await tv.idle()
    assert ("kg 01 ff" in bench.sent, "km 01 ff" in bench.sent) == (True, False)


async def test_closed_tv_starts_no_read(bench):
    tv, _ = await bench.add()
    await tv.close()
    tasks = all_tasks()
    tv.reread()
    assert all_tasks() == tasks


async def test_ignored_queries_do_not_slow_the_round(bench):
    await bench.add(polled=True, ignored={"xb", "kb", "kf"})
    await sleep(30)
    assert 29 <= bench.sent.count("ke 01 ff") <= 31
    assert bench.sent.count("ka 01 ff") <= 31


async def test_lost_reply_is_asked_again_in_the_next_round(bench):
    tv, sim = await bench.add(polled=True)
    bench.line.fault = faults.only(b"m", faults.dropped, times=1)
    await bench.until(lambda: "km 01 ff" in bench.sent, 30)
    sim["km"] = 1
    await bench.until(lambda: tv.snapshot().values["remote_lock"], 2.5)


async def test_query_that_was_answered_once_comes_back_soon(bench):
    tv, sim = await bench.add(polled=True)
    sim.quirks.ignored = {"kf"}
    await sleep(300)
    assert (tv.snapshot().values["volume"], tv.snapshot().steps_only) == (None, True)
    assert bench.sent.count("kf 01 ff") < 25
    sim.quirks.ignored = ()
    await bench.until(lambda: not tv.snapshot().steps_only, 22)


async def test_two_lost_replies_leave_a_value_and_three_do_not(bench):
    tv, _ = await bench.add(polled=True)
    for lost, stays in ((2, True), (3, False)):
        bench.line.fault = faults.only(b"f", faults.dropped, times=lost)
        volumes = set()
        for _ in range(100):
            await sleep(0.1)
            volumes.add(tv.snapshot().values["volume"])
        assert (None not in volumes) is stays


async def test_round_ends_once_the_tv_has_gone_quiet(bench):
    tv, sim = await bench.add()
    sim.quirks.ignored = {"xb", "kf", "ke"}
    await tv.poll()
    assert bench.sent == ["ka 01 ff", "xb 01 ff", "kf 01 ff"]


async def test_slider_does_not_come_back_before_the_volume_does(bench):
    tv, _ = await bench.add(polled=True, refused={"kf"})
    await bench.until(lambda: tv.snapshot().steps_only, 12)
    stored = tv.remember()
    await tv.close()
    tv = bench.attach()
    tv.recall(stored, ())
    bench.keep_polling(tv)
    for _ in range(50):
        assert tv.snapshot().steps_only
        await sleep(0.1)


async def test_everything_is_read_again_when_the_input_is_back(bench):
    tv, sim = await bench.add(polled=True)
    sim.quirks.playback = True
    await sleep(30)
    sim["kg"] = sim["km"] = 1
    sim.quirks.playback = False
    await sleep(3)
    values = tv.snapshot().values
    assert (values["contrast"], values["remote_lock"]) == (1, True)


async def test_volume_that_is_back_has_nothing_else_read_again(bench):
    _, sim = await bench.add(polled=True)
    sim.quirks.refused = {"kf"}
    await sleep(30)
    sim.quirks.refused = ()
    bench.frames.clear()
    await sleep(3)
    assert len(bench.sent) < 20


async def test_refused_volume_is_given_up_after_ten_seconds(bench):
    tv, sim = await bench.add(polled=True)
    sim.quirks.refused = {"kf"}
    await sleep(9)
    assert not tv.snapshot().steps_only
    await bench.until(lambda: tv.snapshot().steps_only, 5)


async def test_rare_polls_give_every_setting_its_turn_and_close_ones_none(bench):
    tv, _ = await bench.add()
    for pause, background in ((30, range(15, 25)), (0.5, range(2))):
        await sleep(pause)
        bench.frames.clear()
        await tv.poll()
        await tv.idle()
        assert len(bench.sent) - 4 in background


async def test_catching_up_starts_with_the_command_that_is_named(bench):
    tv, _ = await bench.add()
    tv.reread("km")
    await tv.idle()
    assert (bench.sent[0], "kg 01 ff" in bench.sent) == ("km 01 ff", True)


async def test_option_that_no_table_has_is_unknown_and_not_refused(bench):
    tv, sim = await bench.add(polled=True)
    sim["kc"] = 0x77
    await sleep(30)
    assert tv.snapshot().values["aspect_ratio"] is None


@pytest.mark.parametrize("ended_by", ["answer", "refusal", "reread"])
async def test_count_of_misses_starts_anew(bench, ended_by):
    tv, sim = await bench.add()
    sim.quirks.ignored = {"kf"}
    await tv.poll()
    assert tv.report()["commands"]["kf"]["misses"] == 1
    await sleep(1)
    sim.quirks.ignored = ()
    sim.quirks.refused = {"kf"} if ended_by == "refusal" else ()
    await (sleep(0, tv.reread()) if ended_by == "reread" else tv.poll())
    assert tv.report()["commands"]["kf"]["misses"] == 0


async def test_silence_of_a_tv_that_may_be_busy_is_no_miss(bench):
    tv, _ = await bench.add(deaf_after={"xb": 3})
    await tv.select_input("HDMI 2")
    await sleep(4)
    assert not any(x["misses"] for x in tv.report()["commands"].values())


async def test_input_that_was_never_told_is_no_end_of_playback(bench):
    tv, sim = await bench.add(refused={"xb"})
    sim.quirks.refused = ()
    await tv.poll()
    await tv.idle()
    assert bench.sent.count("jq 01 ff") == 0


async def test_background_reads_one_setting_at_a_time(bench):
    tv, _ = await bench.add()
    tasks = all_tasks()
    tv.reread()
    tv.reread()
    assert len(all_tasks() - tasks) == 1


async def test_new_input_is_followed_by_one_read_of_the_picture(bench):
    tv, _ = await bench.add()
    for write in (tv.select_input("HDMI 2"), tv.set_volume(20)):
        await write
        await tv.idle()
    assert bench.sent.count("kg 01 ff") == 1


async def test_slow_tv_is_not_asked_in_a_poll_that_it_leaves_out(bench):
    tv, _ = await bench.add(reply_time=0.25)
    for _ in range(2):
        await tv.poll()
    assert bench.sent.count("ka 01 ff") == 1
