"""What the parser makes of single pieces, and what a write expects back."""

from hypothesis import given, strategies as st
import pytest

from custom_components.lg_rs232.lgtv.line.frames import (
    MAX_BUFFER,
    Echo,
    Junk,
    Parser,
    Reply,
    Request,
    echo_of,
)

ON = Reply("a", 1, True, "01")


@pytest.mark.parametrize(
    ("pieces", "events"),
    [
        ([b"a 01 OK01x"], [ON]),
        ([b"\xffa 01 OK01x"], [Junk(b"\xff"), ON]),
        ([b"\xff", b"a 01 OK01x"], [Junk(b"\xff"), ON]),
        ([b"\r\n", b"a 01 OK01x"], [ON]),
        ([b"ka 01 ff\r"], [Echo("ka 01 ff")]),
        ([b"a 01 OK01x"[:n] for n in (3, 10)], [Junk(b"a 0"), ON]),
        ([b"ka 1 ff\r"], [Echo("ka 1 ff")]),
        ([b"no frame x"], []),
        ([b"?" * (MAX_BUFFER + 5)], [Junk(b"?????")]),
    ],
)
def test_each_byte_is_a_frame_junk_or_kept(pieces, events):
    parser = Parser()
    assert [event for piece in pieces for event in parser.feed(piece)] == events


@pytest.mark.parametrize(
    ("code", "data", "fits"),
    [(5, "05", True), (5, "5", True), (0x15, "15", True), (0x15, "015", False)],
)
def test_acknowledgement_repeats_the_code(code, data, fits):
    write = Request("kg", 1, bytes([code]), echo_of(code))
    assert write.accepts(Reply("g", 1, True, data)) is fits


@pytest.mark.parametrize(
    ("data", "is_query"),
    [(b"\xff", True), (b"\x0c\xff", True), (b"\x01", False), (b"\x00\x05\xff", False)],
)
def test_only_short_data_that_ends_in_ff_is_a_query(data, is_query):
    assert Request("ma", 1, data).is_query is is_query


def test_published_reply_of_an_atsc_tv():
    """From NorthernMan54/homebridge-lg-rs232-tv, which names no model."""
    data = "1f0011000202"
    assert Parser().feed(f"a 00 OK{data}x".encode()) == [Reply("a", 0, True, data)]


@given(st.text("0123456789ABCKXZ", min_size=3, max_size=13))
def test_serial_number_is_not_cut_at_a_capital_x(serial):
    assert Parser().feed(f"y 01 OK{serial}x".encode()) == [Reply("y", 1, True, serial)]
