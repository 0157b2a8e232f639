"""What the record of a line holds for a bug report."""

from asyncio import sleep

import pytest

from custom_components.lg_rs232.lgtv import NoReplyError
from custom_components.lg_rs232.lgtv.line.exchange import Priority
from custom_components.lg_rs232.lgtv.line.frames import Request

CONTRAST = Request("kg", 1, b"\xff", "..")


def record(endpoint):
    return [line.partition(" ")[2] for line in endpoint.report()["frames"]]


async def test_each_kind_of_frame_is_recorded(bench):
    sim = bench.connect()
    endpoint = bench.endpoint()
    await endpoint.ask(CONTRAST, Priority.POLL)
    sim.quirks.reply_time = 1
    with pytest.raises(NoReplyError):
        await endpoint.ask(CONTRAST, Priority.POLL)
    await sleep(2)
    for data in (b"f 01 OK01x", b"f 07 OK02x", b"\0\0f 01 NGx", b"kg 01 ff\r"):
        bench.line.listener(data)
        await sleep(1)
    assert record(endpoint) == [
        "sent: kg 01 ff",
        "reply: g 01 OK55x",
        "sent: kg 01 ff",
        "late: g 01 OK55x",
        "stray: f 01 OK01x",
        "stray: f 07 OK02x",
        "junk: 2 bytes",
        "stray: f 01 NGx",
        "echo: kg",
    ]
    counters = endpoint.report()["counters"]
    assert (counters["sent"], counters["unanswered"], counters["opens"]) == (2, 1, 1)


@pytest.mark.parametrize(
    ("is_public", "expect", "result", "shown"),
    [
        (True, "[0-9]+", "OK1234", "OK1234"),
        (False, "[0-9]+", "OK1234", "OK**REDACTED**"),
        (True, ".*", "OK1234", "OK**REDACTED**"),
        (True, "[0-9]+", "NG1234", "NG**REDACTED**"),
        (False, ".*", "OK12", "OK12"),
    ],
)
async def test_data_is_shown_only_if_known_to_be_harmless(
    bench, is_public, expect, result, shown
):
    bench.open(is_public=lambda _: is_public)
    bench.connect().handle = lambda *_: (0.01, f"n 01 {result}x".encode())
    endpoint = bench.endpoint()
    await endpoint.send(Request("sn", 1, b"\x12\x34", expect), 1, None)
    sent = "12 34" if is_public else "**REDACTED**"
    assert record(endpoint) == [f"sent: sn 01 {sent}", f"reply: n 01 {shown}x"]


async def test_port_that_returns_counts_as_lost_once(bench):
    endpoint = bench.endpoint()
    await sleep(1)
    bench.port.unplug()
    await sleep(5)
    bench.port.plug_in()
    await sleep(5)
    assert (endpoint.available, endpoint.report()["counters"]["port_lost"]) == (True, 1)
