"""Properties of frames and codecs, for any input."""

import os
import time

from hypothesis import example, given, settings, strategies as st
import pytest

from custom_components.lg_rs232.lgtv.catalog.channels import SOURCES, Tuner, TunerKind
from custom_components.lg_rs232.lgtv.catalog.codecs import Choice, Level
from custom_components.lg_rs232.lgtv.catalog.guards import raw_request
from custom_components.lg_rs232.lgtv.catalog.profiles import PROFILES
from custom_components.lg_rs232.lgtv.errors import InvalidError
from custom_components.lg_rs232.lgtv.line.frames import MAX_BUFFER, Junk, Parser, Reply

SETTINGS = [s for p in PROFILES.values() for s in (*p.settings, *p.inputs, p.mute)]

replies = st.builds(
    Reply,
    st.sampled_from("abcdefgx$"),
    st.integers(0, 1000),
    st.booleans(),
    st.text("0123456789abcdefABCDEF", max_size=14),
)
pieces = st.sampled_from(
    [b"a 01 ", b"x", b"OK", b"NG", b"ka 01 ff", b"\r", b"\n", b" ", b"01", b"$"]
)
streams = st.lists(
    st.binary(max_size=40) | pieces | replies.map(lambda r: str(r).encode()),
    max_size=30,
)


def frames(*chunks):
    parser, found = Parser(), []
    for chunk in chunks:
        found += [event for event in parser.feed(chunk) if not isinstance(event, Junk)]
        assert len(parser.unparsed) <= MAX_BUFFER
    return found


def check_stream(chunks):
    stream = b"".join(chunks)
    whole = frames(stream)
    assert frames(*chunks) == whole
    assert frames(*(bytes([byte]) for byte in stream)) == whole
    assert frames(stream, b"f 01 OK0cx")[-1] == Reply("f", 1, True, "0c")
    for event in whole:
        if isinstance(event, Reply):
            for setting in SETTINGS[-40:]:
                setting.decode(event.data)


@given(streams)
@example([b"x 01 OK01x"])
@example([b"g 01 OK", b"f 01 OK0cx"])
@example([b"a 01 OK" + b"0" * 200])
def test_parser_finds_the_same_however_bytes_are_split_and_always_recovers(chunks):
    check_stream(chunks)


@pytest.mark.skipif("FUZZ_MINUTES" not in os.environ, reason="see docs/development.md")
@pytest.mark.timeout(0)
def test_fuzz_parser():
    fuzz = settings(derandomize=False, max_examples=1000)(given(streams)(check_stream))
    end, rounds = time.monotonic() + 60 * float(os.environ["FUZZ_MINUTES"]), 0
    while time.monotonic() < end:
        fuzz()
        rounds += 1
    print(f"{rounds * 1000} streams")  # noqa: T201


@given(
    st.lists(
        st.tuples(st.binary(max_size=200).filter(lambda b: b"OK" not in b), replies)
    )
)
def test_replies_are_found_among_junk(parts):
    found = frames(b"".join(junk + str(reply).encode() for junk, reply in parts))
    assert [x for x in found if isinstance(x, Reply)] == [reply for _, reply in parts]


@given(replies, st.lists(st.sampled_from(["", " ", "  ", "\t"]), min_size=4), st.data())
def test_reply_is_read_whatever_its_spaces_and_case(reply, spaces, data):
    parts = [reply.letter, f"{reply.set_id:03x}", reply.status, reply.data, "x"]
    cased = [data.draw(st.sampled_from([x.lower(), x.upper()])) for x in parts]
    text = "".join(
        part + space for part, space in zip(cased, [*spaces[:4], ""], strict=True)
    )
    (found,) = frames(text.encode())
    assert str(found).lower() == str(reply).lower()


@given(st.text("ghijklmnopqrstuvwxyzOKNG :.", max_size=60))
@example("a bad token x")
def test_words_are_no_reply(text):
    assert frames(text.encode()) == []


@given(
    st.sampled_from([s for s in SETTINGS if s.writable and s.codec != Choice({})]),
    st.integers(0, 1000),
    st.data(),
)
def test_value_survives_the_wire_and_is_never_a_query(setting, set_id, data):
    match setting.codec:
        case Level(low, high, _, step):
            value = data.draw(st.sampled_from(range(low, high + 1, step)))
        case Choice(options):
            value = data.draw(st.sampled_from(list(options)))
        case _:
            value = data.draw(st.booleans())
    request = setting.write(set_id, value)
    command, id_text, *codes = bytes(request).decode().removesuffix("\r").split(" ")
    (reply,) = frames(f"{command[1]} {id_text} OK{''.join(codes)}x".encode())
    assert (reply.set_id, setting.decode(reply.data)) == (set_id, value)
    assert request.accepts(reply)
    assert "ff" not in codes


@given(
    st.sampled_from([s for s in SETTINGS if isinstance(s.codec, Level)]), st.integers(1)
)
def test_level_out_of_range_makes_no_frame(setting, beyond):
    for value in (setting.codec.low - beyond, setting.codec.high + beyond):
        with pytest.raises(InvalidError):
            setting.write(1, value)


def check_one_frame(build):
    try:
        frame = bytes(build())
    except InvalidError:
        return
    assert frame.index(b"\r") == len(frame) - 1
    assert not (
        frame.startswith(b"mc") and max(bytes.fromhex(frame[6:].decode())) > 0xF8
    )


@given(st.text("mck aMC$\r\n", max_size=3), st.text("019aAcfFbBx ,\r\n\t", max_size=8))
def test_written_out_command_is_one_harmless_frame_or_none(command, data):
    check_one_frame(lambda: raw_request(1, command, data, force=True))


@given(
    st.sampled_from(TunerKind),
    st.text("0123456789-. \r٣", max_size=9),
    st.sampled_from(SOURCES),
)
def test_channel_is_one_frame_or_none(kind, channel, source):
    check_one_frame(lambda: Tuner(kind).request(1, channel, source))
