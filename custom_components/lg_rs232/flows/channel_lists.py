"""Read a list of channels as people have it. A line that cannot be read is left out.

Nothing here knows what a title, a header or a footer looks like. They have no number,
or do not have the form of the other lines, and the owner is shown what was left out.

A table has one column of numbers and one of names. Where several could be either, the
owner is asked, unless the header says "Name" and "Number":

    Programmplatz;Sendername;Kanal      left out: it has no number
    1;Das Erste;34                      the name is in column 2; the number in 1 or 3

Any other line that can be read in two orders takes that of the lines like it.
"""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
import re
from typing import NamedTuple

from ..const import LONGEST_NAME, MOST_CHANNELS
from ..lgtv import ANTENNA, InvalidError, Tuner, fold, source_named
from .channel_lines import (
    EQUALS,
    NAME_FIRST,
    NUMBER_FIRST,
    SPACED,
    TABLE_MARKS,
    Line,
    from_playlist,
    number_in,
    split,
)

# Room for other columns, or for the addresses in an entry of a playlist.
LONGEST_LINE = 2048
# A playlist has several lines for each channel.
MOST_LINES = 5 * MOST_CHANNELS

_EMPTY = re.compile(r"""[\s|;,:="'+*_\-\u2010-\u2015]*|sep=.|```.*""")
# Terminal colours, and the control characters that exports leave.
_UNSEEN = re.compile(r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f]")
# "1,000" is a thousand, and would be read as a channel of two parts.
_THOUSANDS = re.compile(r"\d{1,2}[., ]0\d\d")
# A spreadsheet's last row.
_TOTALS = ("total", "totaal", "totale", "sum", "summe")
_TUNER_HEADS = ("tuner", "source")


class Columns(NamedTuple):
    """Which columns of a table hold the name and the number, from 0."""

    name: int
    number: int


@dataclass
class Reading:
    """Each name's number as typed, the tuners that are named, and the other lines."""

    channels: dict[str, str] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    left_out: list[tuple[str, InvalidError]] = field(default_factory=list)


def as_text(channels: Mapping[str, str], sources: Mapping[str, str]) -> str:
    """Return channels in the box's own form: "MBC 1 = 18 satellite"."""
    lines = (f"{name} = {x} {sources.get(name, '')}" for name, x in channels.items())
    return "\n".join(line.rstrip() for line in lines)


class Table:
    """The rows of a list that share the most common mark."""

    def __init__(self, lines: Sequence[Line]) -> None:
        """Find the rows that hold a number, and the header above them."""
        rows = [x for x in lines if any(map(number_in, x.cells))]
        marks = Counter(row.form for row in rows)
        self.mark = max(TABLE_MARKS, key=marks.__getitem__)
        self.rows = [row.cells for row in rows if row.form == self.mark]
        self.header: list[str] = []
        for line in (x for x in lines if x.form == self.mark):
            if any(map(number_in, line.cells)):
                break
            self.header = line.cells
        self.width = max(map(len, self.rows), default=0)

    def cells(self, column: int) -> list[str]:
        """Return the cells of a column that are not empty."""
        return [row[column] for row in self.rows if any(row[column : column + 1])]

    def likely_columns(self) -> list[Columns]:
        """Return each choice of columns that fits. Several are a doubt."""
        heads = [fold(head) for head in self.header]
        if heads.count("name") == heads.count("number") == 1:
            return [Columns(heads.index("name"), heads.index("number"))]
        filled = [x for x in range(self.width) if self.cells(x)]
        numbers = (
            self._mostly(lambda x: number_in(x, labelled=False))
            or self._mostly(number_in)
            or filled
        )
        # A column of genres or of countries repeats its few words.
        variety = {x: len(set(filter(_is_a_name, self.cells(x)))) for x in filled}
        names = [x for x in filled if 2 * variety[x] >= max(variety.values())]
        fitting = [Columns(x, y) for x in names for y in numbers if x != y]
        return fitting or [Columns(x, y) for x in filled for y in filled if x != y]

    def _mostly(self, fits: Callable[[str], object]) -> list[int]:
        """Return the columns in which most of the cells are of a kind."""
        columns = {x: self.cells(x) for x in range(self.width)}
        return [
            x
            for x, each in columns.items()
            if 2 * len([*filter(fits, each)]) > len(each)
        ]


class ChannelList:
    """A text, split into lines."""

    def __init__(self, text: str) -> None:
        """Raise if there is far too much of it."""
        texts = (x.strip("\ufeff \xa0") for x in _UNSEEN.sub("", text).splitlines())
        kept = [x[:LONGEST_LINE] for x in texts if not _EMPTY.fullmatch(x)]
        if len(kept) > MOST_LINES:
            raise InvalidError("too_many_channels", limit=MOST_CHANNELS)
        is_playlist = any(x.startswith("#EXTINF:") for x in kept)
        self._lines: list[Line] = []
        for line in kept:
            if line.startswith("#EXTINF:"):
                self._lines.append(from_playlist(line))
            elif not (is_playlist and (line.startswith("#") or "://" in line)):
                self._lines.extend(split(line))
        self.table = Table(self._lines)
        # The forms of the lines that were pasted, and the orders that are beyond doubt.
        pasted = (x for x in self._lines if x.form != EQUALS)
        self._forms = Counter(x.form for x in pasted if x.readings)
        self._orders = Counter(
            (x.form, *x.readings) for x in self._lines if len(x.readings) == 1
        )

    def read(self, tuner: Tuner, columns: Columns | None) -> Reading:
        """Return the channels that a TV can have. A table needs its `columns`."""
        found, taken = Reading(), dict[str, object]()
        for line in self._lines:
            try:
                name, cell, source = self._parts_of(line, columns)
                number, source = _checked(tuner, name, cell, source)
                if fold(name) in taken:
                    if taken[fold(name)] == (number, source):
                        continue
                    raise InvalidError("duplicate_channel")
                if len(taken) == MOST_CHANNELS:
                    raise InvalidError("too_many_channels", limit=MOST_CHANNELS)
            except InvalidError as err:
                found.left_out.append((line.text, err))
                continue
            taken[fold(name)] = number, source
            found.channels[name] = number
            found.sources |= {name: source} if source else {}
        return found

    def _parts_of(
        self, line: Line, columns: Columns | None
    ) -> tuple[str, str, str | None]:
        """Return a line's name, its number's cell, and the tuner in its other cells."""
        if line.readings:
            return *line.readings[self._order_of(line)], None
        if not any(map(number_in, line.cells)):
            raise InvalidError("channel_line")
        is_total = line is self._lines[-1] and fold(line.cells[0]) in _TOTALS
        if (
            columns is None
            or line.form != self.table.mark
            or (is_total and self.table.rows[1:])
        ):
            raise InvalidError("channel_ambiguous")
        cells = dict(enumerate(line.cells))
        name, number = (cells.pop(column, "") for column in columns)
        return name, number, _source_in(cells, self.table.header)

    def _order_of(self, line: Line) -> str:
        """Return the order in which a line that is no row is read, or raise."""
        votes = {x: self._orders[line.form, x] for x in (NUMBER_FIRST, NAME_FIRST)}
        usual = max(votes, key=votes.__getitem__)
        is_odd = line.form != EQUALS and len(self.table.rows) > self._forms.total() + 1
        if line.form == SPACED:
            # "Channel 4" and "Page 2" have this form too, so other lines must share it.
            is_alone = self._forms[SPACED] == 1 and "  " not in line.text
            is_odd |= usual not in line.readings or (is_alone and usual == NAME_FIRST)
        if is_odd:
            raise InvalidError("channel_ambiguous")
        if len(line.readings) == 1:
            return next(iter(line.readings))
        if votes[usual]:
            return usual
        if line.form == EQUALS:
            return NAME_FIRST
        raise InvalidError("channel_ambiguous")


def _is_a_name(cell: str) -> bool:
    is_other = number_in(cell, labelled=False) or source_named(cell)
    return any(x.isalpha() for x in cell) and not is_other


def _source_in(cells: Mapping[int, str], header: Sequence[str]) -> str | None:
    """Return the tuner in a row's other cells. "Radio" and "Cable" are one kind."""
    words = set()
    for column, cell in cells.items():
        is_tuner = any(fold(x) in _TUNER_HEADS for x in header[column : column + 1])
        words.add(source_named(cell) or (cell if is_tuner else ""))
    words.discard("")
    # The antenna and "digital" are what is meant unless something else is said.
    if len(words) > 1:
        words = words - {ANTENNA, "digital"} or {"digital"}
    text = " ".join(sorted(words))
    return source_named(text) or text or None


def _checked(
    tuner: Tuner, name: str, cell: str, source: str | None
) -> tuple[str, str | None]:
    """Return a channel's number and its tuner, or raise."""
    if not fold(name) or not cell:
        raise InvalidError("channel_line")
    if len(name) > LONGEST_NAME:
        raise InvalidError("name_too_long", limit=LONGEST_NAME)
    found = number_in(cell)
    if found is None or _THOUSANDS.fullmatch(found[0]):
        raise InvalidError("channel_number")
    number, source = found[0], found[1] or source
    if source not in (None, ANTENNA, *tuner.sources):
        raise InvalidError("channel_tuner", sources=", ".join(tuner.sources))
    try:
        tuner.check(number, source)
    except InvalidError as err:
        raise InvalidError("channel_number") from err
    return number, source
