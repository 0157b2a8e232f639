"""The bus and one TV's end of it, with replies that the test supplies."""

from asyncio import gather, sleep
import logging

import pytest

from custom_components.lg_rs232.lgtv import (
    ClosedError,
    NoReplyError,
    PortError,
    find_key,
    find_set_id,
    probe,
)
from custom_components.lg_rs232.lgtv.line.endpoint import REFUSED, WHATEVER
from custom_components.lg_rs232.lgtv.line.exchange import Priority
from custom_components.lg_rs232.lgtv.line.frames import Request
from tests.support.bench import start
from tools.simulator import faults

CONTRAST, BACKLIGHT = Request("kg", 1, b"\xff", ".."), Request("mg", 1, b"\xff", "..")
KEY = find_key("ok").request(1)


def script(bench, text):
    """MatchedReply each request with the next of these results. A dash is silence."""
    results = iter(text.split())

    def handle(command, _data):
        result = next(results, "-")
        return None if result == "-" else (0.01, f"{command[1]} 01 {result}x".encode())

    bench.connect().handle = handle
    return bench.endpoint()


@pytest.mark.parametrize(
    ("believed", "results", "data"),
    [
        ("01", "OK01", "01"),
        (WHATEVER, "OK02", "02"),
        ("01", "OK02 OK02", "02"),
        ("01", "OK02 OK01", "01"),
        (None, "OK01 OK02 OK03 OK03", "03"),
        (None, "NG01 OKFF", REFUSED),
    ],
)
async def test_news_has_to_be_heard_twice(bench, believed, results, data):
    assert await script(bench, results).read(CONTRAST, believed) == data
    assert len(bench.sent) == len(results.split())


@pytest.mark.parametrize("results", ["-", "OK01 -", "NG03", "OK01 OK02 " * 4])
async def test_no_agreement_is_no_reply(bench, results):
    with pytest.raises(NoReplyError):
        await script(bench, results).read(CONTRAST, None)
    assert len(bench.sent) == len(results.split())


@pytest.mark.parametrize(("lost", "votes"), [(1, 3), (2, 4), (5, 5)])
async def test_ambiguous_reply_needs_a_further_vote(bench, lost, votes):
    endpoint = script(bench, "- " * lost + "OK01 " * 9)
    for _ in range(lost):
        with pytest.raises(NoReplyError):
            await endpoint.ask(CONTRAST, Priority.POLL)
    await endpoint.read(BACKLIGHT, None)
    assert len(bench.sent) == lost + votes


@pytest.mark.parametrize(("busy", "ok"), [(4, True), (5, False)])
async def test_busy_tv_is_asked_four_more_times(bench, busy, ok):
    answer = await script(bench, "NG03 " * busy + "OK44").send(KEY, 1, None)
    assert (answer.reply.ok, len(bench.sent)) == (ok, 5)


async def test_copy_that_comes_sooner_than_the_wire_allows_is_no_reply(bench):
    endpoint = script(bench, "OK44 -")
    bench.line.fault = faults.doubled()
    await endpoint.send(KEY, 1, None)
    with pytest.raises(NoReplyError):
        await endpoint.send(KEY, 1, None)


async def test_equal_replies_on_a_line_that_is_quicker_are_replies(bench):
    endpoint = bench.endpoint()
    await sleep(0.01)
    for _ in range(3):
        call = start(endpoint.send(KEY, 1, None))
        await sleep(0.002)
        bench.line.listener(b"c 01 OK44x")
        assert (await call).reply.ok


async def test_reply_that_collides_with_a_broadcast_answers_nothing(bench):
    endpoint = script(bench, "OK01 OK01")
    await bench.bus.broadcast(Request("kg", 0, b"\x01"))
    counters = endpoint.report()["counters"]
    assert (counters["collided"], endpoint.silent_for > 100) == (1, True)


@pytest.mark.parametrize(("once", "frames"), [(True, 1), (False, 3)])
async def test_only_what_may_be_repeated_is_resent_after_a_reconnect(
    bench, once, frames
):
    endpoint = bench.endpoint()
    call = start(endpoint.send(KEY, 3, None, once=once))
    for _ in range(4):
        await sleep(1)
        bench.port.hang_up()
    with pytest.raises(NoReplyError):
        await call
    assert len(bench.sent) == frames


async def test_key_is_not_sent_again_after_a_reconnect(bench):
    tv, sim = await bench.add(write_time=0.5)
    call = start(tv.act(find_key("ok")))
    await sleep(0.1)
    bench.port.hang_up()
    await call
    assert list(sim.keys) == [0x44]


async def test_key_waits_for_the_late_reply_to_the_last(bench):
    tv, sim = await bench.add()
    bench.line.fault = faults.only(b"c", faults.delayed(4), times=1)
    with pytest.raises(NoReplyError):
        await tv.act(find_key("ok"))
    sim.quirks.ignored = {"mc"}
    with pytest.raises(NoReplyError):
        await tv.act(find_key("ok"))


async def test_silent_tv_frees_the_line_but_its_reply_still_counts(bench):
    bench.connect(reply_time=1), bench.connect(set_id=2)
    slow = start(bench.endpoint().ask(CONTRAST, Priority.POLL, 2))
    began = bench.now
    await bench.endpoint(2).ask(Request("kg", 2, b"\xff"), Priority.POLL)
    assert bench.now - began == pytest.approx(0.15, abs=0.005)
    assert (await slow).reply.data == "55"


async def test_late_reply_teaches_the_reply_time(bench):
    bench.connect(reply_time=1)
    endpoint = bench.endpoint()
    with pytest.raises(NoReplyError):
        await endpoint.ask(CONTRAST, Priority.POLL)
    await sleep(1)
    assert (await endpoint.ask(CONTRAST, Priority.POLL)).reply.ok


async def test_poll_that_an_action_cuts_short_is_asked_again(bench):
    endpoint = script(bench, "- OK44 OK55")
    poll = start(endpoint.ask(CONTRAST, Priority.POLL, 5))
    await sleep(0.5)
    await endpoint.send(KEY, 1, None)
    assert (await poll).reply.data == "55"


@pytest.mark.parametrize("how", ["detach", "close", "unplug"])
async def test_requests_end_with_their_endpoint_bus_or_port(bench, how):
    endpoint = bench.endpoint()
    calls = [start(endpoint.ask(CONTRAST, Priority.POLL, 5)) for _ in range(2)]
    await sleep(0.01)
    began = bench.now
    if how == "close":
        await bench.bus.close()
    else:
        (endpoint.close if how == "detach" else bench.port.unplug)()
    errors = await gather(*calls, return_exceptions=True)
    errors += await gather(endpoint.send(KEY, 1, None), return_exceptions=True)
    assert {type(x) for x in errors} == {PortError if how == "unplug" else ClosedError}
    assert (bench.now - began, len(bench.sent)) == (0, 1)


@pytest.mark.parametrize("reply_id", [None, "00"])
async def test_search_for_a_set_id_leaves_a_working_tv_alone(bench, reply_id):
    tv, sim = await bench.add(polled=True, reply_id=reply_id)
    search = start(find_set_id(bench.bus, {1}, lambda _: None))
    for volume in range(20, 25):
        sim["kf"] = volume
        await bench.until(lambda v=volume: tv.snapshot().values["volume"] == v, 1.6)
    assert (await search, tv.snapshot().is_on) == (None, True)


async def test_probe_works_on_a_busy_port_and_with_set_id_0(bench):
    assert await probe(bench.bus, 0) == "silence"
    bench.connect(set_id=7, on=False)
    assert await probe(bench.bus, 0) == "standby"
    for set_id in range(1, 7):
        await bench.add(set_id=set_id, polled=True)
    began = bench.now
    assert (await probe(bench.bus, 7), bench.now - began < 0.3) == ("standby", True)
    assert await probe(bench.bus, 8) == "silence"


async def test_log_tells_each_decision(bench, caplog):
    caplog.set_level(logging.DEBUG)
    tv, sim = await bench.add(standby="silent", polled=True)
    bench.line.fault = faults.only(b"g 01 OK1e", faults.dropped, times=1)
    await gather(tv.write("contrast", 1), tv.write("contrast", 30))
    await gather(tv.write("backlight", 30), tv.select_input("HDMI 2"))
    sim.quirks.gap = 0.05
    await sleep(20)
    sim.switch(False)
    await sleep(5)
    for line in (
        "call 1 (WriteSetting contrast): superseded",
        "contrast got no reply, and is resent",
        "the reply to mg is ambiguous",
        "learned a gap of 0.06 s",
        "call 3 (WriteSetting backlight) waits: picture settings belong to an input",
        "power is off; it last said off",
    ):
        assert f"TV 1: {line}" in caplog.text


async def test_gap_comes_back_down_once_shorter_ones_are_answered(bench):
    bench.connect()
    endpoint = bench.endpoint()
    endpoint.recall({"gap": 0.12})
    for _ in range(3):
        await endpoint.try_gap(CONTRAST)
    assert endpoint.remember()["gap"] == 0.06


async def test_broadcast_holds_the_line_until_all_could_have_replied(bench):
    for set_id in (1, 2, 3):
        bench.endpoint(set_id)
    await sleep(0.01)
    began = bench.now
    await bench.bus.broadcast(Request("kg", 0, b"\x01"))
    assert bench.now - began == pytest.approx(0.12 + 2 * 0.012, abs=0.002)


async def test_closed_end_and_closed_bus_send_nothing(bench):
    endpoint, _other = bench.endpoint(), bench.endpoint()
    endpoint.close()
    for call in (endpoint.ask(CONTRAST, Priority.POLL), endpoint.send_to_all(KEY, 1)):
        with pytest.raises(ClosedError):
            await call
    await bench.bus.close()
    for call in (bench.bus.exchange(KEY, Priority.ACTION, 1), bench.bus.broadcast(KEY)):
        with pytest.raises(ClosedError):
            await call
    assert bench.sent == []


async def test_id_00_is_taken_from_the_only_tv_that_set_up_looks_for(bench):
    bench.connect(reply_id="00")
    assert (await bench.endpoint().ask(CONTRAST, Priority.POLL)).reply.data == "55"


@pytest.mark.parametrize(("reply_time", "doubts"), [(0.01, 0), (0.5, 1)])
async def test_equal_reply_to_a_write_is_in_doubt_only_if_late(
    bench, reply_time, doubts
):
    sim = bench.connect()
    endpoint = bench.endpoint()
    await endpoint.send(KEY, 1, None)
    sim.quirks.reply_time = reply_time
    assert (await endpoint.send(KEY, 1, None)).ambiguous_with == doubts


async def test_end_detaches_as_a_context(bench):
    with bench.endpoint() as endpoint:
        endpoint.check()
    with pytest.raises(ClosedError):
        endpoint.check()


async def test_end_that_is_closed_twice_leaves_another_of_its_tv_open(bench):
    bench.connect()
    closed, other = bench.endpoint(), bench.endpoint()
    closed.close()
    closed.close()
    assert (await other.ask(CONTRAST, Priority.POLL)).reply.ok


async def test_gap_in_doubt_is_tried_on_a_query_that_was_just_answered(bench):
    endpoint = script(bench, "OK01 OK01")
    await endpoint.try_gap(CONTRAST)
    endpoint.doubt_gap()
    for _ in range(2):
        await endpoint.try_gap(CONTRAST)
    assert len(bench.sent) == 2


async def test_reply_is_owed_until_anything_comes_from_the_tv(bench):
    bench.connect()
    with bench.endpoint() as end:
        ask = start(end.ask(Request("kf", 1, b"\xff"), Priority.POLL))
        await bench.until(lambda: bench.sent, 1)
        assert end.owes_a_reply
        await ask
        assert (end.owes_a_reply, end.silent_for) == (False, 0)


async def test_key_waits_for_no_reply_from_before_a_change_of_power(bench):
    key = Request("mc", 1, b"\x44")
    with bench.endpoint() as end:
        with pytest.raises(NoReplyError):
            await end.send(key, 0, None)
        end.forget_late_replies()
        began = bench.now
        await end.wait_out_late_replies(key)
        assert bench.now == began


async def test_tv_that_is_closed_leaves_the_bus_unless_another_has_its_place(bench):
    old, new = bench.attach(), bench.attach()
    await old.close()
    assert list(bench.bus.members) == [1]
    await new.close()
    assert bench.bus.members == {}


async def test_stored_reply_time_counts_only_until_the_tv_has_answered(bench):
    bench.connect()
    with bench.endpoint() as end:
        end.recall({"reply": 0.25})
        assert end.exchange_time == 0.25
    with bench.endpoint() as end:
        await end.ask(Request("kf", 1, b"\xff"), Priority.POLL)
        end.recall({"reply": 0.25})
        assert end.exchange_time < 0.1
