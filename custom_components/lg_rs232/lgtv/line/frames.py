"""Bytes to and from requests and replies. No I/O."""

from dataclasses import dataclass
import re

ANY_SET = 0
QUERY = b"\xff"

# What the data of an OK reply may look like.
ANYTHING = ".*"
HEX = "[0-9a-f]+"
ONE_BYTE = "[0-9a-f]{1,2}"

# Longer than any frame, so that only junk is ever cut off.
MAX_BUFFER = 128

# Reply data ends at the first "x". It is text for a serial number, but holds no space,
# so a cut-off reply cannot swallow the next one.
_FRAME = re.compile(
    rb"(?P<letter>[a-z$]) (?P<set_id>[0-9A-Fa-f]{1,4}) "
    rb"(?P<status>OK|NG)(?P<data>[!-wy-~]{0,96})x"
    rb"|[a-z][a-z$](?: [0-9A-Fa-f]{1,4}){2,18}\r"
)


@dataclass(frozen=True, slots=True)
class Reply:
    """An answer. It names only the second letter of its command."""

    letter: str
    set_id: int
    ok: bool
    data: str

    @property
    def status(self) -> str:
        """Return OK or NG."""
        return "OK" if self.ok else "NG"

    @property
    def busy(self) -> bool:
        """Tell whether the set asks to be tried again."""
        return not self.ok and self.data == "03"

    def __str__(self) -> str:
        """Return the reply as the manuals print it."""
        return f"{self.letter} {self.set_id:02x} {self.status}{self.data}x"


@dataclass(frozen=True, slots=True)
class Echo:
    """A request that came back, from a set that repeats them or a looped cable."""

    text: str


@dataclass(frozen=True, slots=True)
class Junk:
    """Bytes that belong to no frame."""

    data: bytes


@dataclass(frozen=True, slots=True)
class Request:
    """A command for one set, and what its reply has to look like."""

    command: str
    set_id: int
    data: bytes
    expect: str = ANYTHING
    other_letter: str = ""

    @property
    def is_query(self) -> bool:
        """Tell whether this reads a value."""
        return self.data[-1:] == QUERY and len(self.data) <= 2

    def accepts(self, reply: Reply) -> bool:
        """Tell whether a reply from the right set could be the answer."""
        if reply.letter not in (self.command[1], self.other_letter):
            return False
        return not reply.ok or bool(
            re.fullmatch(self.expect, reply.data, re.IGNORECASE)
        )

    def __str__(self) -> str:
        """Return the request as the manuals print it."""
        return f"{self.command} {self.set_id:02x} {self.data.hex(' ')}"

    def __bytes__(self) -> bytes:
        """Return the frame."""
        return f"{self}\r".encode("ascii")


def echo_of(*codes: int) -> str:
    """Return the pattern of reply data that repeats one of these codes."""
    return "|".join(f"0?{code:x}" if code < 0x10 else f"{code:x}" for code in codes)


class Parser:
    """Find frames in a stream of bytes, however it is split."""

    def __init__(self) -> None:
        """Start with nothing read."""
        self.unparsed = b""

    def feed(self, data: bytes) -> list[Reply | Echo | Junk]:
        """Take bytes, and return what they complete."""
        buffer = self.unparsed + data
        events: list[Reply | Echo | Junk] = []
        position = 0
        for frame in _FRAME.finditer(buffer):
            events += _junk(buffer[position : frame.start()])
            events.append(_event(frame))
            position = frame.end()
        keep = max(position, len(buffer) - MAX_BUFFER)
        events += _junk(buffer[position:keep])
        self.unparsed = buffer[keep:]
        return events


def _junk(data: bytes) -> list[Junk]:
    # The LBX series ends its echoes and replies with CR LF.
    return [Junk(data)] if data.strip(b"\r\n") else []


def _event(frame: re.Match[bytes]) -> Reply | Echo:
    if frame["letter"] is None:
        return Echo(frame[0].decode().rstrip())
    return Reply(
        frame["letter"].decode(),
        int(frame["set_id"], 16),
        frame["status"] == b"OK",
        frame["data"].decode(),
    )
