"""Split text into words, and find every way of reading them as known phrases.

A name is looked up as text, so nothing in it is ever syntax.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
import re
from typing import Any, NamedTuple
from unicodedata import normalize

LONGEST_SENTENCE = 30
MOST_READINGS = 3000

_ACCENTS = re.compile(r"[\u0300-\u036f]")
_DASH = r"\-\u2010-\u2015\u2212"
# "9-1", "9.1" and "16:9" are one word each, and so is the sign of "-5".
_WORD = re.compile(
    rf"\d+(?:[.,:/{_DASH}]\d+)?|[^\W\d_]+|(?<!\w)[{_DASH}](?=\d|$)|[%+&]"
)
_NUMBER = re.compile(r"[0-9]{1,9}")


class Token(NamedTuple):
    """A part of what a phrase means. languages/en.yaml explains the tags."""

    tag: str
    value: Any = None


type Tokens = tuple[Token, ...]
# What each phrase may mean, by its key. A filler means no token at all.
type Lexicon = Mapping[str, Collection[Tokens]]

# The tags that speak of a TV.
MENTIONS = frozenset({"tv", "name"})


def words_of(text: str) -> list[str]:
    """Return the words, without case, accents and punctuation."""
    plain = _ACCENTS.sub("", normalize("NFKD", text).casefold())
    return [re.sub(rf"[.,:/{_DASH}]", "-", word) for word in _WORD.findall(plain)]


def key_of(words: Iterable[str]) -> str:
    """Join words, as speech-to-text may write "white wash" as one or two."""
    key = ""
    for word in words:
        key += f"-{word}" if key[-1:].isdigit() and word[0].isdigit() else word
    return key


def read(words: Sequence[str], *lexicons: Lexicon) -> dict[Tokens, int]:
    """Return each reading of a whole sentence, and how few phrases it takes."""
    if len(words) > LONGEST_SENTENCE:
        return {}
    phrases, known = _all_phrases(words, lexicons)
    if len(known) < len(words) and not any(
        token.tag in MENTIONS for x in phrases for _, tokens in x for token in tokens
    ):
        return {}

    until: list[dict[Tokens, int]] = [{(): 0}, *({} for _ in words)]
    for start, word in enumerate(words):
        if len(until[start]) > MOST_READINGS:
            return {}
        unknown = [(start + 1, (Token("unknown", word),))]
        for end, tokens in phrases[start] if start in known else unknown:
            for before, count in until[start].items():
                reading = before + tokens
                until[end][reading] = min(count + 1, until[end].get(reading, count + 1))
    return until[-1]


def unknown_places(words: Sequence[str], *lexicons: Lexicon) -> list[int]:
    """Return the places of the words that are part of no phrase."""
    return sorted(set(range(len(words))) - _all_phrases(words, lexicons)[1])


def _all_phrases(
    words: Sequence[str], lexicons: Sequence[Lexicon]
) -> tuple[list[list[tuple[int, Tokens]]], set[int]]:
    """Return the phrases from each word on, and the places that any of them covers."""
    phrases = [list(_phrases(words, start, lexicons)) for start in range(len(words))]
    known = {i for at, x in enumerate(phrases) for end, _ in x for i in range(at, end)}
    return phrases, known


def _phrases(
    words: Sequence[str], start: int, lexicons: Iterable[Lexicon]
) -> Iterator[tuple[int, Tokens]]:
    """Yield where each phrase from this word ends, and what it means."""
    key = words[start]
    if key[0].isdigit():
        whole = _NUMBER.fullmatch(key)
        yield start + 1, (Token("number", int(key)) if whole else Token("pair", key),)
    for end in range(start + 1, len(words) + 1):
        for lexicon in lexicons:
            for tokens in lexicon.get(key, ()):
                yield end, tokens
        key = key_of([key, *words[end : end + 1]])
