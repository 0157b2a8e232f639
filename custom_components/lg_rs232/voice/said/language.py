"""Load a language's file, and spell its patterns and numbers out into a lexicon."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from itertools import islice, product
from pathlib import Path
import re
from typing import Any

from hassil import parse_sentence
from hassil.sample import sample_expression
from unicode_rbnf import RbnfEngine

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.yaml import load_yaml_dict

from ...const import DOMAIN
from .reading import TAGS
from .words import Token, Tokens, key_of, words_of

FOLDER = Path(__file__).parents[1] / "languages"
# Higher numbers are understood in digits only.
SPELT_NUMBERS = range(1000)
NUMBERED_INPUTS = ("HDMI", "Video", "Component")
MOST_SPELLINGS = 32

_LABEL = re.compile(
    r".*\.entity\.(?:number|select|switch)\.(\w+)\.(?:name|state\.(\w+))"
)
_engine = cache(RbnfEngine.for_language)


async def async_load(hass: HomeAssistant, code: str) -> Language | None:
    """Return a language, if it has a file."""
    if code not in await hass.async_add_executor_job(codes):
        return None
    texts = await async_get_translations(hass, code, "entity", [DOMAIN])
    return await hass.async_add_executor_job(_load, code, tuple(texts.items()))


def codes() -> list[str]:
    """Return the languages that have a file. This blocks."""
    return sorted(file.stem for file in FOLDER.glob("*.yaml"))


@cache
def _load(code: str, texts: tuple[tuple[str, str], ...]) -> Language:
    return Language(code, load_yaml_dict(FOLDER / f"{code}.yaml"), dict(texts))


def _samples(pattern: str) -> list[str]:
    return [
        x.strip() for x in sample_expression(parse_sentence(f"({pattern})").expression)
    ]


def _keys(pattern: str) -> set[str]:
    return {key_of(words_of(sample)) for sample in _samples(pattern)} - {""}


class Language:
    """What each phrase of a language may mean, and its answers."""

    def __init__(
        self, code: str, file: dict[str, Any], texts: Mapping[str, str]
    ) -> None:
        """Take the file, and the translated names of entities and options."""
        self.code = code
        self.answers: dict[str, str] = file["answers"]
        self.tv_words = _keys(file["tv"])
        self.lexicon: defaultdict[str, set[Tokens]] = defaultdict(set)
        # What to call a control, a key, or "control.option" in an answer.
        self.labels = {f"key.{k}": _samples(x)[0] for k, x in file["keys"].items()}
        self.labels["volume"] = _samples(file["words"]["volume"])[0]
        self.spellings = lru_cache(maxsize=8192)(self._spellings)

        for meaning, pattern in file["words"].items():
            parts = [x for x in meaning.split() if x != "filler"]
            tokens = (Token(x) if x in TAGS else Token("subject", x) for x in parts)
            self._add(_keys(pattern), *tokens)
        for name, pattern in file["keys"].items():
            self._add(_keys(pattern), Token("key", name))
        for name, pattern in file["channels"].items():
            self._add(_keys(pattern), Token("subject", "channel"), Token("kind", name))

        self._spelt = {
            str(n): set(self._spell(n, file["numbers"])) for n in SPELT_NUMBERS
        }
        self._digits = {key: n for n, keys in self._spelt.items() for key in keys}
        # German "ein" would make "Kanal 5 ein" channel 51.
        for key in self._digits.keys() - self.lexicon.keys():
            self._add({key}, Token("number", int(self._digits[key])))

        for name, pattern in file["inputs"].items():
            ports = range(1, 10) if name in NUMBERED_INPUTS else ()
            for port in ("", *(f" {number}" for number in ports)):
                self._add(self._names(pattern, port), Token("input", (name + port,)))
        self._add_controls(texts, file)

    def split(self, text: str) -> list[str]:
        """Return a sentence's words, with "Wohnzimmerfernseher" as two."""
        tv = "|".join(sorted(self.tv_words, key=len, reverse=True))
        words: list[str] = []
        for word in words_of(text):
            parts = re.fullmatch(f"({tv})(.{{3,}})|(.{{3,}}?)({tv})", word)
            if parts and word not in self.lexicon and word not in self.tv_words:
                words += filter(None, parts.groups())
            else:
                words.append(word)
        return words

    def names(self, name: str) -> set[str]:
        """Return the keys of a user's name: "the telly" is "telly" too."""
        first, *rest = words_of(name) or [""]
        short = rest and () in self.lexicon.get(first, ())
        return self.spellings(name) | self.spellings(" ".join(rest) if short else "")

    def _spellings(self, name: str) -> set[str]:
        """Return the keys of a name, with its numbers in digits and in words."""
        forms = (
            dict.fromkeys((x, self._digits.get(x, x), *sorted(self._spelt.get(x, ()))))
            for x in words_of(name)
        )
        return set(map(key_of, islice(product(*forms), MOST_SPELLINGS))) - {""}

    def _add(self, keys: set[str], *tokens: Token) -> None:
        for key in keys:
            self.lexicon[key].add(tokens)

    def _names(self, pattern: str, ending: str = "") -> set[str]:
        return {key for x in _samples(pattern) for key in self.spellings(x + ending)}

    def _spell(self, number: int, variants: Mapping[str, str]) -> Iterator[str]:
        for text in _engine(self.code).format_number(number).text_by_ruleset.values():
            yield key_of(words_of(text))
            for part, pattern in variants.items():
                for variant in _samples(pattern) if part in text else ():
                    yield key_of(words_of(text.replace(part, variant)))

    def _add_controls(self, texts: Mapping[str, str], file: dict[str, Any]) -> None:
        options: defaultdict[str, dict[str, None]] = defaultdict(dict)
        for path, text in texts.items():
            if not (found := _LABEL.fullmatch(path)):
                continue
            control, option = found.groups()
            if option:
                self.labels[f"{control}.{option}"] = text
                for key in self.spellings(text) | self.spellings(option):
                    options[key][option] = None
            else:
                plain = text[1:].islower() and not file.get("capital_nouns")
                self.labels[control] = text.lower() if plain else text
                self._add(self.spellings(text), Token("subject", control))
        for option, pattern in file["options"].items():
            for key in self._names(pattern):
                options[key][option] = None
        for key, names in options.items():
            self._add({key}, Token("option", tuple(names)))
