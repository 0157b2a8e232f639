"""Bytes to and from requests and replies. No I/O."""

from dataclasses import dataclass, field
import re

ANY_SET = 0
QUERY = b"\xff"

# What the data of an OK reply may look like.
ANYTHING = ".*"
HEX = "[0-9a-f]+"
ONE_BYTE = "[0-9a-f]{1,2}"

# Longer than any frame, so that only junk is ever cut off.
MAX_BUFFER = 128

# Spaces and case are free, but an ID with no space around it has to start with a digit,
# or words would pass for replies. Data that is not hex holds no space, so a cut-off
# reply cannot swallow the next one. Only a serial number (y) can hold an X.
_FRAME = re.compile(
    rb"""(?P<letter>(?P<text>y)|[a-xzA-Z$])
    (?P<set_id>[ \t]{1,8}[0-9A-Fa-f]{1,4}[ \t]|[ \t]{0,8}[0-9][0-9A-Fa-f]{0,3})
    [ \t]{0,7}(?P<status>(?i:OK|NG))[ \t]{0,8}
    (?P<data>[0-9A-Fa-f \t]{0,88}|[!-wy-~]{0,88}[ \t]{0,8})(?(text)x|[xX])\Z
    |[a-z][a-z$](?:[ ][0-9A-Fa-f]{1,4}){2,18}\r\Z""",
    re.VERBOSE,
)
# The 43UD79 sends no x. Only whole bytes count then, as the reply may be cut off.
_WITHOUT_X = re.compile(
    rb"""(?P<letter>[a-z$])[ ](?P<set_id>[0-9A-Fa-f]{2,4})[ ](?P<status>OK|NG)[ ]?
    (?P<data>(?:[0-9A-Fa-f]{2}){1,44})[ ]?[\r\n]\Z""",
    re.VERBOSE,
)
_AFTER_AN_END = re.compile(rb"(?<=[xX\r\n])")


@dataclass(frozen=True, slots=True)
class Reply:
    """An answer. It names only the second letter of its command."""

    letter: str
    set_id: int
    ok: bool
    data: str
    # The frame as it came.
    text: str = field(default="", compare=False, repr=False)

    @property
    def status(self) -> str:
        """Return OK or NG."""
        return "OK" if self.ok else "NG"

    @property
    def busy(self) -> bool:
        """Tell whether the TV asks to be tried again."""
        return not self.ok and self.data == "03"

    def __str__(self) -> str:
        """Return the reply as the manuals print it."""
        return f"{self.letter} {self.set_id:02x} {self.status}{self.data}x"


@dataclass(frozen=True, slots=True)
class Echo:
    """A request that came back, from a TV that repeats them or a looped cable."""

    text: str


@dataclass(frozen=True, slots=True)
class Junk:
    """Bytes that belong to no frame."""

    data: bytes


@dataclass(frozen=True, slots=True)
class Request:
    """A command for one TV, and what its reply has to look like."""

    command: str
    set_id: int
    data: bytes
    expect: str = ANYTHING
    other_letter: str = ""
    # The data that does the same on most TVs, where this one has a code of its own.
    usual_data: bytes = b""

    @property
    def is_query(self) -> bool:
        """Tell whether this reads a value."""
        return self.data[-1:] == QUERY and len(self.data) <= 2

    def accepts(self, reply: Reply) -> bool:
        """Tell whether a reply from the right TV could be the answer."""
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
        self._send_x: set[int] = set()

    @property
    def may_end_in_silence(self) -> bool:
        """Tell whether what is left is a reply, from a TV that has never sent an x."""
        frame = _WITHOUT_X.search(self.unparsed + b"\r")
        return frame is not None and int(frame["set_id"], 16) not in self._send_x

    def feed(self, data: bytes) -> list[Reply | Echo | Junk]:
        """Take bytes, and return what they complete."""
        events: list[Reply | Echo | Junk] = []
        for piece in filter(None, _AFTER_AN_END.split(data)):
            buffer = self.unparsed + piece
            keep = max(len(buffer) - MAX_BUFFER, 0)
            frame = _FRAME.search(buffer, keep)
            if frame and frame["set_id"]:
                self._send_x.add(int(frame["set_id"], 16))
            if frame := frame or _WITHOUT_X.search(buffer, keep):
                events += [*_junk(buffer[: frame.start()]), _event(frame)]
                keep = len(buffer)
            else:
                events += _junk(buffer[:keep])
            self.unparsed = buffer[keep:]
        return events


def _junk(data: bytes) -> list[Junk]:
    # The LBX series ends its echoes and replies with CR LF.
    return [Junk(data)] if data.strip(b"\r\n") else []


def _event(frame: re.Match[bytes]) -> Reply | Echo:
    if frame["letter"] is None:
        return Echo(frame[0].decode().rstrip())
    return Reply(
        frame["letter"].decode().lower(),
        int(frame["set_id"], 16),
        frame["status"].upper() == b"OK",
        "".join(frame["data"].decode().split()),
        frame[0].decode().rstrip("\r\n"),
    )
