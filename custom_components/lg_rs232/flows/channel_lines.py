"""Split one line of a channel list.

These all mean the same:

    BBC One = 1      1. BBC One      Ch 1 - BBC One      BBC One (1)      "BBC One",1

A row of a table gives its cells. Any other line gives a name and a number for each
order in which it can be read: "4 Music 30" has two. `channel_lists` chooses one.
"""

from collections.abc import Iterator
import csv
from dataclasses import dataclass, field
import re
from unicodedata import category

from ..lgtv import fold, is_number, source_named

TABLE_MARKS = ("\t", "|", ";", ",")
# The forms of the other lines. The text box itself uses the first.
EQUALS, MARKED, SPACED = "equals", "marked", "spaced"
NAME_FIRST, NUMBER_FIRST = "name first", "number first"

_BULLET = re.compile(r"^[-*\u2022] +")
_COMMENT = re.compile(r"# |//")
_EQUALS = re.compile(" = ")
_PAIR_MARK = re.compile(r"=>?|[:\uff1d\uff1a\u2192]|->| [-\u2013\u2014] ")
# What parts two channels on one line: "BBC One = 1, ITV = 3".
_NEXT_PAIR = re.compile(
    r"([=:] *\d[\d.-]*(?: [a-zA-Z_]+)?) *[,;] *(?=[^=:,;]+[=:] *\d)"
)
_LABEL = re.compile(r"(?i)^(#|ch\.?|channel|kanal|canal|no\.?|nr\.?) *(?=\d)")
_DIGITS = r"(?P<number>\d+(?:[.-]\d+)?)"
_SHORT_LABEL = r"(?i:#|ch\.? ?)"
# A number at one end of a line, which a sign marks as one.
_MARKED = (
    (NUMBER_FIRST, re.compile(rf"{_DIGITS}[.)] +(?P<name>.+)")),
    (NUMBER_FIRST, re.compile(rf"{_SHORT_LABEL}{_DIGITS}[.)]? +(?P<name>.*\D.*)")),
    (NAME_FIRST, re.compile(rf"(?P<name>.+?) *[(\[]{_SHORT_LABEL}?{_DIGITS}[)\]]")),
    (NAME_FIRST, re.compile(rf"(?P<name>.+) {_SHORT_LABEL}{_DIGITS}")),
)
_PLAYLIST_ENTRY = re.compile(r'#EXTINF:((?:[^,"]|"[^"]*")*),(.*)')
_PLAYLIST_NUMBER = re.compile(r'(?:tvg-chno|channel-number)="?([^" ]+)')
_PLAYLIST_NAME = re.compile(r'tvg-name="([^"]+)"')
_IN_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")


@dataclass(frozen=True)
class Line:
    """A line, and its form: a table's mark, one of the other forms, or none."""

    text: str
    form: str = ""
    cells: list[str] = field(default_factory=list)
    # The name and the number's cell, for each order.
    readings: dict[str, tuple[str, str]] = field(default_factory=dict)


def number_in(cell: str, *, labelled: bool = True) -> tuple[str, str | None] | None:
    """Return the number and the tuner of a cell: "18", "Ch 18" or "18 (satellite)"."""
    cell = _clean(cell).rstrip(",;")
    cell = _LABEL.sub("", cell) if labelled else cell
    if is_number(cell):
        return cell, None
    number, _, rest = cell.partition(" ")
    number, source = number.rstrip(","), source_named(rest.strip("()[]"))
    return (number, source) if source and is_number(number) else None


def split(text: str) -> Iterator[Line]:
    """Yield a line as it is understood, or several if it holds several channels."""
    for part in _NEXT_PAIR.sub("\\1\n", text).splitlines():
        yield Line(part) if _COMMENT.match(part) else _split(part)


def from_playlist(text: str) -> Line:
    """Return an entry of an M3U playlist."""
    if not (entry := _PLAYLIST_ENTRY.fullmatch(text)):
        return Line(text)
    title = _clean(entry[2])
    # A title may carry marks, as for a stream that works in one country alone.
    bare = "".join(x for x in _IN_BRACKETS.sub("", title) if category(x) != "So")
    if (name := _PLAYLIST_NAME.search(entry[1])) and fold(name[1]) == fold(bare):
        title = _clean(name[1])
    if not (number := _PLAYLIST_NUMBER.search(entry[1])):
        return Line(title)
    return Line(f"{title} = {number[1]}", EQUALS, [], {NAME_FIRST: (title, number[1])})


def _split(line: str) -> Line:
    """Take the first way of splitting a line that finds a number."""
    text = _BULLET.sub("", line)
    if readings := _around(_EQUALS, text):
        return Line(line, EQUALS, [], readings)
    rows = [Line(line, x, _cells(text, x)) for x in TABLE_MARKS if x in text]
    for row in rows:
        if sum(map(bool, row.cells)) > 1 and any(map(number_in, row.cells)):
            return row
    if readings := _around(_PAIR_MARK, text) or _marked(text):
        return Line(line, MARKED, [], readings)
    if rows and rows[0].form != ",":
        return rows[0]
    if readings := _spaced(text):
        return Line(line, SPACED, [], readings)
    return rows[0] if rows else Line(line)


def _around(mark: re.Pattern[str], text: str) -> dict[str, tuple[str, str]]:
    """Cut at a mark. The number holds none, so a name may hold any."""
    if not (marks := list(mark.finditer(text))):
        return {}
    first, last = marks[0], marks[-1]
    ways = {
        NAME_FIRST: (_clean(text[: last.start()]), text[last.end() :]),
        NUMBER_FIRST: (_clean(text[first.end() :]), text[: first.start()]),
    }
    # In "Channel 4 = 104", the bare number is the number.
    bare = {k: x for k, x in ways.items() if number_in(x[1], labelled=False)}
    return bare or {k: x for k, x in ways.items() if number_in(x[1])}


def _marked(text: str) -> dict[str, tuple[str, str]]:
    found = ((order, pattern.fullmatch(text)) for order, pattern in _MARKED)
    return {order: (_clean(x["name"]), x["number"]) for order, x in found if x}


def _spaced(text: str) -> dict[str, tuple[str, str]]:
    words = text.split()
    found = {}
    if words[1:] and is_number(words[0]):
        found[NUMBER_FIRST] = _clean(" ".join(words[1:])), words[0]
    for cut in (-1, -2):  # The number may have its tuner after it.
        number = number_in(cell := " ".join(words[cut:]), labelled=False)
        if words[:cut] and number and " " not in number[0]:
            found[NAME_FIRST] = _clean(" ".join(words[:cut])), cell
    return found


def _cells(text: str, mark: str) -> list[str]:
    cells = next(csv.reader([text], delimiter=mark, skipinitialspace=True))
    return [_clean(cell) for cell in cells]


def _clean(cell: str) -> str:
    text = " ".join(cell.split())
    quotes = ('""', "''", "\u201c\u201d", "\u201e\u201c")
    is_quoted = len(text) > 1 and text[0] + text[-1] in quotes
    return text[1:-1].strip() if is_quoted else text
