"""Read a list of channels as people have it, or refuse it with the line and the cause.

Each line is split into cells, and one cell has to be a number and one a name. A third
may name the tuner. These all mean the same:

    BBC One = 1      1. BBC One      "BBC One",1      | 1 | BBC One |

A name may be a number itself, or hold one, so a line alone may not tell which is which.
Then the header decides, or else the order that all the other lines have. If neither
does, the list is refused: a wrong name would tune to a wrong channel.
"""

from collections.abc import Iterator, Sequence
import csv
import re
from typing import NamedTuple

from ..const import LONGEST_NAME, MOST_CHANNELS
from ..lgtv import InvalidError, fold, is_number, source_named

# Room for the longest name, other columns, and spaces that line a table up.
LONGEST_LINE = 8 * LONGEST_NAME
# A playlist has several lines for each channel, with addresses in them.
LONGEST_PLAYLIST_LINE = 4096
LINES_FOR_A_CHANNEL = 4
MOST_TITLE_LINES = 4

_TABLE_MARKS = "\t|;,"
_EMPTY = re.compile(r"""[\s|;,:="'+*_\-\u2010-\u2015]*|sep=.|# .*|//.*|```.*""")
# Terminal colours, and the control characters that exports leave.
_UNSEEN = re.compile(r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f]")
# "1,000" is a thousand, and would be read as a channel of two parts.
_THOUSANDS = re.compile(r"\d{1,2}[., ]0\d\d")
_BULLET = re.compile(r"^[-*\u2022] +")
_PAIR_MARK = re.compile(r"=>?|[:\uff1d\uff1a\u2192]|->| [-\u2013\u2014] ")
_COUNTED = re.compile(r"(\d[\d.-]*?)[.)] +(.+)")
# What parts two channels on one line: "BBC One = 1, ITV = 3".
_NEXT_PAIR = re.compile(r"([=:] *\d[\d.-]*(?: [a-zA-Z_]+)?) *[,;] *(?=[^=:]+[=:])")
_PLAYLIST_ENTRY = re.compile(r'#EXTINF:((?:[^,"]|"[^"]*")*),(.*)')
_PLAYLIST_NUMBER = re.compile(r'(?:tvg-chno|channel-number)="?([^" ]+)')
_TITLE = re.compile(r"(?i)channels|chaînes|canales|canali|zenders|kanäle|list")

# The words of a header, folded. Those for "channel" may head either column.
_NAME = re.compile(r".*(name|naam|nom|nome|nombre)|title|station|sender|zender")
_NUMBER = re.compile(
    r".*(number|nummer|numéro|número|numero)|(ch)?(no|nr|num)\.?|lcn|platz"
)
_CHANNEL = re.compile(r"ch\.?|channel|kanal|kanaal|chaîne|canal|canale|programm")
_TOTALS = ("total", "totaal", "totale", "sum", "summe")
_TUNER = re.compile(r"tuner|source")


class Channel(NamedTuple):
    """One channel, and the line that it is from."""

    name: str
    number: str
    source: str | None
    line: str


class _Row(NamedTuple):
    line: str
    cells: list[str]
    # The mark between its cells, if it is a row of a table.
    mark: str = ""


def read_list(text: str) -> list[Channel]:
    """Return the channels of a list."""
    lines = [
        line
        for x in _UNSEEN.sub("", text).splitlines()
        if (line := x.strip("\ufeff \xa0"))
    ]
    if len(lines) > LINES_FOR_A_CHANNEL * MOST_CHANNELS:
        raise InvalidError("too_many_channels", limit=MOST_CHANNELS)
    if any(line.startswith("#EXTINF:") for line in lines):
        return [_from_playlist(x) for x in lines if x.startswith("#EXTINF:")]
    if long := next((x for x in lines if len(x) > LONGEST_LINE), None):
        raise too_long(long)
    rows = [row for x in lines if not _EMPTY.fullmatch(x) for row in _rows_of(x)]
    header, rows = _take_off_the_top(rows)
    if rows[1:] and fold(rows[-1].cells[0]) in _TOTALS and rows[-1].mark:
        rows.pop()  # A spreadsheet's sum.
    if header and (columns := _columns_of(header.cells)):
        return [_by_columns(row, header.mark, *columns) for row in rows]
    has_cells = any(len(row.cells) > 1 for row in rows)
    readings = [
        _readings(row) if has_cells else _by_spaces(row, len(rows)) for row in rows
    ]
    orders = {order for each in readings if len(each) == 1 for order in each}
    return [
        _choose(row, each, orders) for row, each in zip(rows, readings, strict=True)
    ]


def too_long(line: str) -> InvalidError:
    """Return the error for a line whose name is too long."""
    start = f"{line[:LONGEST_NAME]}…"
    return InvalidError("channel_name_too_long", limit=LONGEST_NAME, line=start)


def _from_playlist(line: str) -> Channel:
    if len(line) > LONGEST_PLAYLIST_LINE:
        raise too_long(line)
    entry = _PLAYLIST_ENTRY.fullmatch(line)
    number = entry and _PLAYLIST_NUMBER.search(entry[1])
    if not entry or not number:
        raise InvalidError("channel_without_number", line=line[: 2 * LONGEST_NAME])
    return _channel(entry[2], number[1], line=f"{entry[2]} = {number[1]}")


def _rows_of(line: str) -> Iterator[_Row]:
    for part in _NEXT_PAIR.sub("\\1\n", line).splitlines():
        yield _split(part)


def _split(line: str) -> _Row:
    """Return a line's cells, by the first way of splitting it that finds a number."""
    text = _BULLET.sub("", line)
    tables = [_Row(line, _cells(text, x), x) for x in _TABLE_MARKS if x in text]
    pairs = []
    if marks := list(_PAIR_MARK.finditer(text)):
        # The number holds no mark, so a name may hold any.
        cuts = (marks[-1], marks[0])
        pairs = [_Row(line, [text[: x.start()], text[x.end() :]]) for x in cuts]
    counted = _COUNTED.fullmatch(text)
    ways = [*pairs, *tables, *([_Row(line, [*counted.groups()])] if counted else [])]
    if "\t" in text or text.startswith("|"):
        ways = [*tables, *ways]
    found = next((x for x in ways if any(map(_number_in, x.cells))), None)
    row = found or next(iter(tables or pairs), _Row(line, [text]))
    return row._replace(cells=[_clean(cell) for cell in row.cells])


def _cells(text: str, mark: str) -> list[str]:
    return next(csv.reader([text], delimiter=mark, skipinitialspace=True))


def _clean(cell: str) -> str:
    text = " ".join(cell.split())
    quotes = ('""', "''", "\u201c\u201d", "\u201e\u201c")
    return (
        text[1:-1].strip() if len(text) > 1 and text[0] + text[-1] in quotes else text
    )


def _number_in(cell: str) -> tuple[str, str | None] | None:
    """Return the number and the tuner of a cell such as "18" or "18 (satellite)"."""
    cell = _clean(cell).rstrip(",;")
    if is_number(cell):
        return cell, None
    number, _, rest = cell.partition(" ")
    source = source_named(rest.strip("()[]"))
    return (
        (number.rstrip(","), source)
        if source and is_number(number.rstrip(","))
        else None
    )


def _take_off_the_top(rows: list[_Row]) -> tuple[_Row | None, list[_Row]]:
    """Return the header, and the rows below it or below a title."""
    for index, row in enumerate(rows[:-1][:MOST_TITLE_LINES]):
        if any(map(_number_in, row.cells)) and not _TITLE.search(row.line):
            break
        if _is_header(row):
            return row, rows[index + 1 :]
    if len(rows) > 1 and _is_title(rows[0], rows[1]):
        return None, rows[1:]
    return None, rows


def _is_header(row: _Row) -> bool:
    cells = [fold(x) for x in (row.cells if row.cells[1:] else row.line.split()) if x]
    words = (_NAME, _NUMBER, _CHANNEL)
    has_word = any(word.fullmatch(cell) for cell in cells for word in words)
    return len(cells) > 1 and has_word and not any(map(_number_in, cells))


def _is_title(row: _Row, below: _Row) -> bool:
    if len([cell for cell in row.cells if cell]) > 1:
        return bool(row.mark) and not re.search(r"\d", row.line)
    if re.search(r"\d", row.line):
        return bool(_TITLE.search(row.line))
    return bool(re.search(r"\d", below.line))


def _columns_of(header: Sequence[str]) -> tuple[int, int, int | None] | None:
    """Return the columns of the name, the number and the tuner, if they are plain."""

    def under(word: re.Pattern[str]) -> list[int]:
        return [index for index, x in enumerate(header) if word.fullmatch(fold(x))]

    either = under(_CHANNEL)
    names, numbers = under(_NAME) or either, under(_NUMBER) or either
    if len(names) != 1 or len(numbers) != 1 or names == numbers:
        return None
    return names[0], numbers[0], next(iter(under(_TUNER)), None)


def _by_columns(
    row: _Row, mark: str, name: int, number: int, tuner: int | None
) -> Channel:
    cells = [_clean(x) for x in _cells(row.line, mark)] if mark else row.cells
    if len(cells) <= max(name, number):
        raise InvalidError("channel_line", line=row.line)
    others = (x for index, x in enumerate(cells) if index not in (name, number))
    named = cells[tuner] if tuner is not None and tuner < len(cells) else ""
    source = next(filter(None, map(source_named, others)), named or None)
    return _channel(cells[name], cells[number], source, line=row.line)


def _readings(row: _Row) -> dict[str, Channel]:
    """Return the channel that a row holds, for each order in which it can be read."""
    cells = [cell for cell in row.cells if cell]
    source = source_named(cells[-1]) if len(cells) == 3 else None
    if source:
        cells.pop()
    if len(cells) > 2 or re.match(r"\d+ *[,;|\t]", cells[0] if cells else ""):
        raise InvalidError("channel_ambiguous", line=row.line)
    if len(cells) < 2:
        raise InvalidError("channel_line", line=row.line)
    ways = {"name first": cells, "number first": cells[::-1]}
    found = {
        order: _channel(name, number, source, line=row.line)
        for order, (name, number) in ways.items()
        if _number_in(number)
    }
    if not found:
        raise InvalidError("channel_number", line=row.line)
    return found


def _by_spaces(row: _Row, count: int) -> dict[str, Channel]:
    """Return the readings of a line whose parts have only spaces between them."""
    words = row.cells[0].split()
    found = {}
    if len(words) > 1 and is_number(words[0]):
        found["number first"] = _channel(" ".join(words[1:]), words[0], line=row.line)
    # On its own, "Channel 4" is a name with no number.
    for cut in (-2, -1) if count > 1 or "  " in row.line else ():
        number = " ".join(words[cut:])
        parts = _number_in(number)
        if words[:cut] and parts and " " not in parts[0]:
            found["name first"] = _channel(" ".join(words[:cut]), number, line=row.line)
    if not found:
        raise InvalidError("channel_line", line=row.line)
    return found


def _choose(row: _Row, readings: dict[str, Channel], orders: set[str]) -> Channel:
    """Return a row's one reading, or that in the order of all the other rows."""
    is_spaced = len(row.cells) == 1
    if len(readings) == 1 and not (is_spaced and len(orders) > 1):
        return next(iter(readings.values()))
    if len(orders) == 1:
        return readings[next(iter(orders))]
    if "=" in row.line and not orders:
        return readings["name first"]  # The box's own form.
    raise InvalidError("channel_ambiguous", line=row.line)


def _channel(name: str, cell: str, source: str | None = None, *, line: str) -> Channel:
    name = _clean(name)
    if not fold(name):
        raise InvalidError("channel_line", line=line)
    found = _number_in(cell)
    if found is None or _THOUSANDS.fullmatch(found[0]):
        raise InvalidError("channel_number", line=line)
    return Channel(name, found[0], found[1] or source, line)
