"""Match names as people type them."""

from collections.abc import Iterable
from difflib import get_close_matches
from heapq import nlargest
from itertools import pairwise
import re
from unicodedata import normalize

COMPARED_LENGTH = 64
COMPARED_NAMES = 20

_SEPARATORS = re.compile(r"[\s_\-\u2010-\u2015\u200b\ufeff]+")


def fold(name: str) -> str:
    """Drop what does not tell names apart: case, spaces, hyphens, underscores."""
    return _SEPARATORS.sub("", normalize("NFKC", name)).casefold()


def find_name(text: str, names: Iterable[str]) -> str | None:
    """Return the name that was typed, if any. "16:9" is the option 16_9."""
    typed = fold(text.replace(":", ""))
    return next((x for x in names if fold(x.replace(":", "")) == typed), None)


def nearest(text: str, names: Iterable[str]) -> str:
    """Return the name that the text most resembles."""
    typed = fold(text[:COMPARED_LENGTH])
    folded = {fold(name)[:COMPARED_LENGTH]: name for name in names}
    # The close comparison is slow, so it gets only the names that share most pairs.
    pairs = set(pairwise(typed))
    likely = nlargest(
        COMPARED_NAMES, folded, key=lambda x: len(pairs.intersection(pairwise(x)))
    )
    return folded[get_close_matches(typed, likely, n=1, cutoff=0)[0]]
