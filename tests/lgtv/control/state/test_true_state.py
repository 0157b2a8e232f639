"""What may be shown of a TV, and when silence means standby."""

from asyncio import gather, sleep

import pytest

from custom_components.lg_rs232.lgtv import Outcome, SetOffError, find_key
from tools.simulator import faults


def watch(tv, look):
    """Return a list that gathers each new value of a look at the snapshot."""
    seen = [look(tv.snapshot())]

    def note():
        if (value := look(tv.snapshot())) != seen[-1]:
            seen.append(value)

    tv._on_change = note  # noqa: SLF001
    return seen


def power(snapshot):
    return snapshot.is_on


async def seen_in_standby(bench, **set_):
    tv, sim = await bench.add(polled=True, on=False, **set_)
    sim.switch(True)
    await sleep(30)
    return tv, sim


async def restarted(bench, tv, profile="eu_2009", **options):
    stored = tv.remember()
    await tv.close()
    bench.frames.clear()
    new = bench.attach(profile, **options)
    new.recall(stored, ())
    bench.keep_polling(new)
    return new


@pytest.mark.parametrize("standby", ["answers", "refuses"])
@pytest.mark.parametrize("seconds", [5, 10, 20])
async def test_stall_is_no_standby_for_a_tv_that_answers_in_it(bench, standby, seconds):
    tv, sim = await seen_in_standby(bench, standby=standby)
    seen = watch(tv, lambda x: (x.is_on, x.input, x.muted))
    bench.line.stall(seconds)
    await sleep(2)
    await tv.set_volume(20)
    await sleep(40)
    assert (sim["kf"], seen) == (20, [(True, "HDMI 1", False)])


async def test_half_a_minute_of_silence_is_off_after_a_new_connection(bench):
    tv, sim = await seen_in_standby(bench)
    sim.cut_mains()
    await sleep(29)
    assert (tv.snapshot().is_on, bench.port.opens) == (True, 2)
    await bench.until(lambda: tv.snapshot().is_on is False, 2.5)


async def test_forgotten_connection_is_no_standby_for_such_a_tv(bench):
    tv, _ = await seen_in_standby(bench)
    seen = watch(tv, power)
    bench.port.forget()
    await sleep(60)
    assert (seen, bench.port.opens) == ([True], 2)


async def test_tv_that_has_become_silent_in_standby_is_learned_anew(bench):
    tv, sim = await seen_in_standby(bench)
    sim.quirks.standby = "silent"
    await tv.switch(False)
    await sleep(20)
    assert tv.report()["standby"] == "answers"
    await sleep(20)
    sim.switch(True)
    await sleep(5)
    sim.switch(False)
    await bench.until(lambda: tv.snapshot().is_on is False, 5)


@pytest.mark.parametrize("standby", ["answers", "silent"])
@pytest.mark.parametrize("away", [0, 1])
async def test_proxy_that_forgets_us_is_never_off(bench, standby, away):
    bench.open(forgetful=True)
    tv, sim = await bench.add(polled=True, standby=standby)
    seen = watch(tv, lambda x: (x.is_on, x.available))
    for volume in (20, 21, 22):
        await sleep(3.3)
        bench.port.forget()
        bench.port.error = OSError("not connected")
        sim["kf"] = volume
        await sleep(away)
        bench.port.plug_in()
        await bench.until(lambda v=volume: tv.snapshot().values["volume"] == v, 5)
    assert (seen, bench.port.opens) == ([(True, True)], 4)
    sim.switch(False)
    await bench.until(lambda: tv.snapshot().is_on is False, 5)


@pytest.mark.parametrize(("known", "late"), [(False, 4), (True, 20)])
async def test_power_is_unknown_until_a_late_first_answer(bench, known, late):
    tv, sim = await (seen_in_standby(bench) if known else bench.add())
    sim["kg"] = 10
    sim.deaf_until = bench.now + late
    tv = await restarted(bench, tv)
    seen = watch(tv, power)
    await sleep(late - 0.1)
    assert tv.snapshot().values["contrast"] is None
    await sleep(5)
    assert (seen, tv.snapshot().values["contrast"]) == ([None, True], 10)


@pytest.mark.parametrize("stored_while_on", [True, False])
async def test_settings_are_shown_after_a_restart_in_standby(bench, stored_while_on):
    tv, sim = await bench.add(standby="silent")
    await tv.switch(stored_while_on)
    sim.switch(False)
    tv = await restarted(bench, tv)
    assert tv.snapshot().values["contrast"] == (None if stored_while_on else 85)
    await sleep(5)
    assert (tv.snapshot().is_on, tv.snapshot().values["contrast"]) == (False, 85)


async def test_display_whose_screen_is_blanked_is_not_off_after_a_restart(bench):
    tv, sim = await bench.add("signage_2018")
    sim["sn 0c"] = 2
    await tv.write("power_off_mode", "screen_off")
    await tv.write("screen", False)
    sim.readouts["sv 03"] = "0301"
    tv = await restarted(bench, tv, "signage_2018")
    seen = watch(tv, power)
    await sleep(10)
    assert seen == [None, True]


@pytest.mark.parametrize("on", [True, False])
@pytest.mark.parametrize("standby", ["answers", "silent"])
async def test_nothing_from_before_a_lost_port_is_shown_after_it(bench, on, standby):
    tv, sim = await bench.add(polled=True, on=on, standby=standby)
    bench.port.unplug()
    await sleep(20)
    seen = watch(tv, lambda x: x.available and ("on" if x.is_on else "off"))
    sim.switch(not on)
    bench.port.plug_in()
    await sleep(10)
    assert seen == [False, "off" if on else "on"]


async def test_tv_that_stays_silent_after_a_lost_port_is_unknown(bench):
    tv, sim = await seen_in_standby(bench)
    bench.port.unplug()
    await sleep(5)
    sim.cut_mains()
    bench.port.plug_in()
    await bench.until(lambda: tv.snapshot().available, 10)
    assert (tv.snapshot().is_on, tv.snapshot().input) == (None, None)


@pytest.mark.parametrize("on", [True, False])
async def test_what_is_assumed_of_a_one_way_tv_survives_a_restart(bench, on):
    bench.line.fault = faults.dropped
    tv, _ = await bench.add(polled=True, options={"blind": True})
    await tv.switch(True)
    await gather(tv.select_input("RGB"), tv.mute(True), tv.write("contrast", 5))
    await tv.switch(on)
    await sleep(20)
    before = tv.snapshot()
    assert (before.is_on, before.input) == (on, "RGB" if on else None)
    tv = await restarted(bench, tv, blind=True)
    seen = watch(tv, lambda x: x)
    await sleep(60)
    assert (seen, bench.writes) == ([before], [])


async def test_assumed_power_follows_keys_and_outlasts_a_lost_port(bench):
    bench.line.fault = faults.dropped
    tv, _ = await bench.add(polled=True, options={"blind": True})
    for name, on in (("power", True), ("power_off", False), ("power_on", True)):
        await tv.act(find_key(name))
        await sleep(20)
        bench.port.unplug()
        await sleep(5)
        bench.port.plug_in()
        await sleep(5)
        assert tv.snapshot().is_on is on


@pytest.mark.parametrize("how", ["refused", "ignored"])
async def test_assumed_mute_survives_a_restart_and_a_change_of_input(bench, how):
    tv, sim = await bench.add(polled=True, **{how: {"ke", "kf"}})
    await tv.mute(True)
    tv = await restarted(bench, tv)
    seen = watch(tv, lambda x: x.muted)
    await sleep(5)
    await tv.select_input("HDMI 2")
    await sleep(5)
    assert await tv.mute(True) is Outcome.ALREADY_TRUE
    assert (seen, list(sim.keys)) == ([True], [0x09])


async def test_mute_is_not_guessed_for_a_tv_that_refuses_everything(bench):
    tv, sim = await bench.add(polled=True)
    sim["ke"] = 0
    await tv.switch(False)
    await sleep(3)
    seen = watch(tv, lambda x: x.muted)
    sim.quirks.playback = True
    sim.switch(True)
    await sleep(30)
    sim.quirks.playback = False
    await sleep(3)
    assert seen == [None, True]


@pytest.mark.parametrize("warm_up", [38, 55])
async def test_display_that_has_acknowledged_gets_a_minute(bench, warm_up):
    tv, sim = await bench.add("signage", on=False, standby="silent", warm_up=warm_up)
    seen = watch(tv, power)
    await tv.switch(True)
    await tv.set_volume(20)
    assert (sim["kf"], seen) == (20, [False, True])


async def test_display_that_acknowledges_and_never_wakes_is_off_after_it(bench):
    tv, _ = await bench.add(on=False, warm_up=1000)
    began = bench.now
    await tv.switch(True)
    with pytest.raises(SetOffError):
        await tv.set_volume(20)
    assert (tv.snapshot().is_on, 58 < bench.now - began <= 60) == (False, True)


SLIPS = [{"ignores_input_for": 4}, {"falls_back_after": 1}, {"falls_back_after": 8}]


@pytest.mark.parametrize("polled", [True, False])
@pytest.mark.parametrize("slip", SLIPS)
async def test_input_chosen_just_after_power_on_is_seen_through(bench, slip, polled):
    tv, sim = await bench.add(polled=polled, on=False, warm_up=3, **slip)
    seen = watch(tv, lambda x: x.input)
    await tv.switch(True)
    await tv.select_input("HDMI 2")
    await sleep(13)
    assert (sim["xb"], seen) == (0x91, [None, "HDMI 2"])
    sim["xb"] = 0x92
    await sleep(30)
    assert sim["xb"] == 0x92


async def test_picture_waits_until_the_tv_is_seen_on_the_new_input(bench):
    tv, sim = await bench.add(on=False, ignores_input_for=4)
    began = bench.now
    await gather(tv.switch(True), tv.write("backlight", 5), tv.select_input("HDMI 2"))
    assert (sim["xb"], sim["mg"], bench.now - began < 7) == (0x91, 5, True)


async def test_input_that_is_never_taken_is_given_up_and_the_truth_shown(bench):
    tv, _ = await bench.add(on=False, ignores_input_for=1000)
    await tv.switch(True)
    await tv.select_input("HDMI 2")
    await sleep(13)
    assert (bench.writes.count("xb 01 91"), tv.snapshot().input) == (7, "HDMI 1")


@pytest.mark.parametrize("how", ["late", "key", "tune", "input", "raw"])
async def test_later_choice_ends_the_check_of_the_input(bench, how):
    tv, sim = await bench.add(polled=True, on=False)
    await tv.switch(True)
    await sleep(11 if how == "late" else 0)
    await tv.select_input("HDMI 2")
    if how == "tune":
        await tv.tune("5")
    elif how == "input":
        await tv.select_input("RGB")
    elif how == "raw":
        await tv.send_raw(tv.check_raw("xb", "60", force=False))
    else:
        await tv.act(find_key("input" if how == "key" else "volume_up"))
        sim["xb"] = 0x60
    await sleep(20)
    assert bench.writes.count("xb 01 91") == 1
    assert tv.snapshot().input == ("Antenna" if how == "tune" else "RGB")


@pytest.mark.parametrize("by", ["call", "own remote", "call, unseen"])
async def test_nothing_fleeting_of_the_last_power_cycle_is_shown(bench, by):
    tv, sim = await bench.add(
        "signage", polled=True, warm_up=3, wakes_on=0x91, standby="silent"
    )
    sim.switch(False)
    await sleep(0 if by == "call, unseen" else 10)
    sim["kf"], sim.readouts["dn"] = 5, "10"
    await (sleep(0, sim.switch(True)) if by == "own remote" else tv.switch(True))
    await sleep(1)
    seen = watch(tv, lambda x: (x.input, x.values["volume"], x.values["temperature"]))
    await sleep(10)
    assert [{x[n] for x in seen} - {None} for n in range(3)] == [{"HDMI 2"}, {5}, {16}]
    assert tv.snapshot().values["contrast"] == 85


async def test_input_is_chosen_by_the_code_that_the_tv_last_gave(bench):
    tv, sim = await bench.add("signage", polled=True)
    for code in (0xA1, 0x91):
        sim["xb"] = code
        await sleep(2)
        await tv.select_input("RGB")
        tv = await restarted(bench, tv, "signage")
        await tv.select_input("HDMI 2")
        assert bench.writes == [f"xb 01 {code:02x}"]


@pytest.mark.parametrize("fault", [None, faults.only(b"b 01 NG", faults.dropped)])
async def test_code_that_the_tv_gives_but_does_not_take_is_tried_once(bench, fault):
    tv, _ = await bench.add(polled=True, hdmi_reads_as=0xA)
    bench.line.fault = fault
    await tv.select_input("HDMI 1")
    assert (bench.writes[0], bench.writes[-1]) == ("xb 01 a0", "xb 01 90")
    await sleep(5)
    bench.frames.clear()
    await tv.select_input("HDMI 1")
    assert bench.writes == ["xb 01 90"]


@pytest.mark.parametrize("woken_by", ["us", "its remote"])
@pytest.mark.parametrize("warm_up", [8, 8.2, 8.4, 8.6, 8.8])
@pytest.mark.parametrize(
    ("goes_to", "ends_on"), [(0x93, 0x91), (0x90, 0x90), (0x92, 0x92)]
)
async def test_only_the_input_that_it_woke_on_is_overruled(
    bench, woken_by, warm_up, goes_to, ends_on
):
    tv, sim = await bench.add(polled=True, warm_up=warm_up, wakes_on=0x93)
    await tv.switch(False)
    await sleep(10)
    if woken_by == "us":
        await tv.switch(True)
    else:
        sim.switch(True)
        await bench.until(lambda: tv.snapshot().is_on, 15)
    await tv.select_input("HDMI 2")
    await sleep(3)
    sim["xb"] = goes_to
    await sleep(3)
    assert (sim["xb"], tv.snapshot().input) == (ends_on, f"HDMI {ends_on - 0x8F}")
