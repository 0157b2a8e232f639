"""A language's sentences and words, and how to read a spoken value."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
import re
from unicodedata import normalize

from homeassistant.util.yaml import load_yaml_dict

_TOKEN = re.compile(r"(?<!\w)[-\u2212](?=\d)|\d+|[^\W\d_]+|(?<=\d)[-.](?=\d)")


@dataclass(frozen=True, eq=False)
class Language:
    """One file in `languages`; en.yaml explains each part."""

    code: str
    wrapper: str
    articles: list[str]
    sentences: dict[str, list[str]]
    answers: dict[str, str]
    controls: dict[str, list[str]]
    light_controls: list[str]
    reserved_inputs: str
    options: dict[str, list[str]]
    channel_sources: dict[str, list[str]]
    numbers: dict[str, int]
    minus: list[str]
    separators: list[str]
    fillers: list[str]

    def number(self, text: str) -> int | None:
        """Return the whole number in "30", "minus five" or "thirty percent"."""
        match self._tokens(text):
            case [int(number)]:
                return number
            case [sign, int(number)] if sign in ("-", *self.minus):
                return -number
        return None

    def channel(self, text: str) -> str:
        """Return "9-1" for "nine point one", and other text as it is."""
        match self._tokens(text):
            case [int(number)]:
                return str(number)
            case [_, *_] as digits if all(digit in range(10) for digit in digits):
                return "".join(map(str, digits))  # "One oh one".
            case [int(major), mark, int(minor)] if mark in ("-", ".", *self.separators):
                return f"{major}-{minor}"
        return text

    def option(self, text: str, labels: Mapping[str, str]) -> str | None:
        """Return the option that is meant by "just scan" or "four by three"."""
        wanted = self._gist(text)
        for option, label in labels.items():
            if wanted in map(
                self._gist, (option, label, *self.options.get(option, ()))
            ):
                return option
        return None

    def _gist(self, text: str) -> str:
        tokens = self._tokens(text)
        return "".join(str(t) for t in tokens if t not in ("-", ".", *self.separators))

    def _tokens(self, text: str) -> list[int | str]:
        """Split text into words and numbers, and join "twenty" and "one"."""
        tokens: list[int | str] = []
        room = 0  # How large a number word may still be added to the last one.
        for word in _TOKEN.findall(normalize("NFKC", text).casefold()):
            if word in self.fillers or word in self.articles:
                continue
            number, last = self.numbers.get(word), tokens[-1] if tokens else None
            if number is None:
                tokens.append(
                    int(word[:9]) if word.isdecimal() else word.replace("\u2212", "-")
                )
                room = 0
                continue
            if number == 100 and isinstance(last, int):
                tokens[-1] = last * 100
            elif 0 < number < room and isinstance(last, int):
                tokens[-1] = last + number
            else:
                tokens.append(number)
            room = (
                100 if number == 100 else 10 if number >= 20 and not number % 10 else 0
            )
        return tokens


def load_languages() -> list[Language]:
    """Read every language's file. This blocks."""
    files = sorted((Path(__file__).parent / "languages").glob("*.yaml"))
    return [Language(file.stem, **load_yaml_dict(file)) for file in files]
