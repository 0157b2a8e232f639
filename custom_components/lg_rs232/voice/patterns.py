"""Put a user's names into sentence patterns as text, never as syntax."""

from collections.abc import Iterable
import re
from unicodedata import normalize

from .language import Language

_SYNTAX = re.compile(r"[(){}<>\[\]|@]")
# Assist drops these from a sentence unless they stand inside a word.
_MARKS = (
    r"[.,?!:\u00bf\u00a1\u061f\u2026\u2013-\u2015\u3002\uff0c\uff1f\uff01\uff1a\uff1b]+"
)
_LOOSE_MARKS = re.compile(rf"(?<!\w){_MARKS}|{_MARKS}(?!\w)|[;\\]")


def _lower(name: str) -> str:
    return normalize("NFC", name).lower().replace("\u2019", "'")


def plain(name: str, language: Language) -> str:
    """Return a name as it sounds: its words, with no marks and no leading article."""
    words = re.findall(r"[^\W_]+(?:'[^\W_]+)*", _lower(name))
    return " ".join(words[1:] if words[1:] and words[0] in language.articles else words)


def spellings(name: str, language: Language) -> set[str]:
    """Return the ways in which a name may be typed or transcribed."""
    sound = plain(name, language)
    typed = _LOOSE_MARKS.sub(" ", _lower(name))
    words = {str(number): word for word, number in reversed(language.numbers.items())}
    spaced = re.sub(r"(?<=[^\W\d])(?=\d)", " ", sound)
    found = {
        " ".join(typed.split()),
        sound,
        spaced,
        re.sub(r" (?=\d)", "", sound),
        re.sub(r" (?=\d)", "-", sound),
        " ".join(words.get(word, word) for word in spaced.split()),
    }
    return found - {""}


def any_of(texts: Iterable[str]) -> str:
    """Return the pattern that matches just these texts."""
    return "(" + "|".join(_SYNTAX.sub(r"\\\g<0>", text) for text in sorted(texts)) + ")"


def fill(language: Language, kind: str, **parts: str) -> list[str]:
    """Return a language's sentences of one kind, with each <part> put in."""
    return [
        re.sub(
            r"<(\w+)>",
            lambda part: parts[part[1]],
            language.wrapper.replace("<sentence>", sentence),
        )
        for sentence in language.sentences[kind]
    ]
