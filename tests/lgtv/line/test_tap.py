"""Bytes are taken from the transport where it allows that, and else from the stream."""

from asyncio import sleep
from unittest.mock import patch

import pytest

from custom_components.lg_rs232.lgtv.line.link import Link

REPLY = b"a 01 OK01x"


@pytest.fixture
async def open_link(bench):
    links = []

    async def open_link():
        taken = []
        link = Link(
            bench.port.open,
            taken.append,
            lambda: None,
            bytes,
            sleeps=False,
            forgetful=False,
        )
        links.append(link)
        await sleep(0.1)
        return link, taken

    yield open_link
    for link in links:
        await link.close()


async def test_bytes_are_taken_without_a_turn_of_the_loop(bench, open_link):
    _, taken = await open_link()
    bench.line.listener(REPLY)
    assert taken == [REPLY]
    await sleep(0.1)
    assert taken == [REPLY]


async def test_transport_that_cannot_be_tapped_is_read_as_a_stream(bench, open_link):
    set_protocol = "tools.simulator.ports._MemoryTransport.set_protocol"
    with patch(set_protocol, side_effect=NotImplementedError):
        _, taken = await open_link()
    bench.line.listener(REPLY)
    await sleep(0.1)
    assert taken == [REPLY]


async def test_bytes_of_a_connection_that_was_given_up_are_dropped(bench, open_link):
    link, taken = await open_link()
    link.reopen()
    bench.line.listener(b"old")
    await sleep(0.1)
    bench.line.listener(REPLY)
    assert (taken, link.opens) == ([REPLY], 2)
