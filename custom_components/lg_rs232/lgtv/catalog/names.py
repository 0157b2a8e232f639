"""Match names as people type them."""

from collections.abc import Iterable
from difflib import get_close_matches
import re
from unicodedata import normalize

_SEPARATORS = re.compile(r"[\s_\-\u2010-\u2015\u200b\ufeff]+")


def fold(name: str) -> str:
    """Drop what does not tell names apart: case, spaces, hyphens, underscores."""
    return _SEPARATORS.sub("", normalize("NFKC", name)).casefold()


def nearest(text: str, names: Iterable[str]) -> str:
    """Return the name that the text most resembles."""
    folded = {fold(name): name for name in names}
    return folded[get_close_matches(fold(text)[:64], folded, n=1, cutoff=0)[0]]
