"""Spell the patterns and numbers of a language's file out into a lexicon."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import islice, product
import re
from typing import Any

from hassil import parse_sentence
from hassil.sample import sample_expression
from unicode_rbnf import FormatPurpose, RbnfEngine

from .nearness import Vocabulary
from .reading import TAGS
from .words import Token, Tokens, key_of, words_of

# Higher numbers are understood in digits only.
SPELT_NUMBERS = range(1000)
# Nobody asks for "the hundred and first channel".
ORDINALS = range(1, 21)
NUMBERED_INPUTS = ("HDMI", "Video", "Component")
MOST_SPELLINGS = 32
# Inputs whose bare names are words for other things too. en.yaml explains the tags.
INPUT_MARKS = {
    **dict.fromkeys(("HDMI", "Video", "Component", "Media Player", "OPS"), ("weak",)),
    **dict.fromkeys(("RGB", "Analog", "Cable", "Satellite", "USB-C"), ("weak",)),
    **dict.fromkeys(("Antenna", "Live TV"), ("vague",)),
}
# The keys that open an app, which has one name in every language.
APPS = {
    "netflix": "Netflix",
    "prime_video": "Prime Video|[Amazon] Prime|Amazon [Prime] Video",
    "disney_plus": "Disney Plus|Disney [+]",
}

_LABEL = re.compile(
    r".*\.entity\.(?:number|select|switch)\.(\w+)\.(?:name|state\.(\w+))"
)
_NOT_SPOKEN = re.compile(r"[^\w'.-]+")
_engine = cache(RbnfEngine.for_language)


def _samples(pattern: str) -> list[str]:
    return [
        x.strip() for x in sample_expression(parse_sentence(f"({pattern})").expression)
    ]


def _keys(pattern: str) -> set[str]:
    return {key_of(words_of(sample)) for sample in _samples(pattern)} - {""}


def _token(part: str) -> Token:
    """Return the token for a tag, a control, or a tag and its value: "key.pause"."""
    if part in TAGS:
        # A word for a TV lists the TVs that have just that name. These words name none.
        return Token(part, () if part == "tv" else None)
    tag, _, name = part.rpartition(".")
    return Token(tag or "subject", int(name) if tag == "number" else name)


class Language:
    """What each phrase of a language may mean, and its answers."""

    def __init__(
        self, code: str, file: dict[str, Any], texts: Mapping[str, str]
    ) -> None:
        """Take the file, and the translated names of entities and options."""
        self.code = code
        self.answers: dict[str, str] = file["answers"]
        self.phrasebook: dict[str, Any] = file["phrasebook"]
        self._symbols = {sign: _samples(x) for sign, x in file["symbols"].items()}
        self.tv_words = _keys(file["tv"])
        tv = "|".join(sorted(self.tv_words, key=len, reverse=True))
        self._compound = re.compile(f"({tv})(.{{3,}})|(.{{3,}}?)({tv})")
        self._split_verbs = {
            (verb, particle): words_of(joined)
            for joined, (verbs, particles) in file.get("split_verbs", {}).items()
            for verb, particle in product(_keys(verbs), _keys(particles))
        }
        self.homophones = {
            word: str(meant)
            for meant, pattern in file["homophones"].items()
            for word in _keys(pattern)
        }
        self._phrases: defaultdict[str, set[Tokens]] = defaultdict(set)
        # What to call a control, a key, or "control.option" in an answer.
        self._labels = {f"key.{k}": _samples(x)[0] for k, x in file["keys"].items()}
        self._labels["key.play"] = self.answers["play"]
        self._labels["volume"] = _samples(file["words"]["volume"])[0]
        self.spellings = lru_cache(maxsize=8192)(self._spellings)

        self._spelt = {
            str(n): set(self._spell(n, file["numbers"])) for n in SPELT_NUMBERS
        }
        self._add_words(file)
        self._digits = {key: n for n, keys in self._spelt.items() for key in keys}
        # German "ein" would make "Kanal 5 ein" channel 51.
        for key in self._digits.keys() - self._phrases.keys():
            self._add({key}, Token("number", int(self._digits[key])))
        self._add_inputs(file["inputs"])
        self._add_controls(texts, file)
        self.lexicon = Vocabulary(self._phrases)

    def label(self, control: str, value: object = None) -> str:
        """Return what to call a control in an answer, or one of its values."""
        if value is None:
            return self._labels.get(control, control)
        return self._labels.get(f"{control}.{value}", str(value))

    def split(self, text: str) -> list[str]:
        """Return a sentence's words, with "Wohnzimmerfernseher" as two."""
        words: list[str] = []
        for word in words_of(text):
            is_known = word in self.lexicon or word in self.tv_words
            parts = None if is_known else self._compound.fullmatch(word)
            words += filter(None, parts.groups()) if parts else [word]
        return words

    def rejoin(self, words: Sequence[str]) -> Sequence[str]:
        """Join a verb and the particle that ends its request, as in "shut the TV up".

        Apart, the two may mean something else, or the opposite.
        """
        for end in reversed(range(len(words))):
            for start in range(end):
                if joined := self._split_verbs.get((words[start], words[end])):
                    before = [*words[:start], *words[start + 1 : end]]
                    return [*before, *joined, *words[end + 1 :]]
            if () not in self.lexicon.get(words[end], ()):
                break  # Only fillers may follow the particle.
        return words

    def in_digits(self, words: Sequence[str]) -> list[str]:
        """Return words, with each number in digits."""
        return [self._digits.get(word, word) for word in words]

    def without_device(self, name: str) -> str:
        """Return "Blu-ray" for "Blu-ray player", and nothing for any other name."""
        words = words_of(name)
        rest = [x for x in words if (Token("device"),) not in self.lexicon.get(x, ())]
        return " ".join(rest) if rest != words else ""

    def spoken(self, name: str) -> str:
        """Return a name as it is said: "Canal+" is "Canal plus"."""
        for sign, words in self._symbols.items():
            name = name.replace(sign, f" {words[0]} ")
        return " ".join(_NOT_SPOKEN.sub(" ", name).split()).strip(" '.-")

    def input_name(self, standard: str) -> str | None:
        """Return what this language calls a standard input, if it has a word for it."""
        return self._labels.get(f"input.{standard}")

    def options_called(self, name: str) -> set[str]:
        """Return our options that go by a name which the owner has given to one."""
        phrases = (x for key in self.names(name) for x in self.lexicon.get(key, ()))
        tokens = [x[0] for x in phrases if len(x) == 1]
        options = {y for x in tokens if x.tag == "option" for y in x.value}
        return options | {x.tag for x in tokens if x.tag in ("on", "off")}

    def names(self, name: str) -> set[str]:
        """Return the keys of a user's name: "the telly" is "telly" too."""
        first, *rest = words_of(name) or [""]
        short = rest and () in self.lexicon.get(first, ())
        return self.spellings(name) | self.spellings(" ".join(rest) if short else "")

    def _spellings(self, name: str) -> set[str]:
        """Return the keys of a name, with its numbers and signs in words too."""
        forms = (dict.fromkeys(self._forms(word)) for word in words_of(name))
        return set(map(key_of, islice(product(*forms), MOST_SPELLINGS))) - {""}

    def _forms(self, word: str) -> Iterator[str]:
        yield from (word, self._digits.get(word, word))
        yield from (key_of(words_of(x)) for x in self._symbols.get(word, ()))
        yield from sorted(self._spelt.get(word, ()))
        # "A and E" may be the name, and "A&E" what speech-to-text writes.
        yield from (sign for sign, words in self._symbols.items() if word in words)

    def _add(self, keys: set[str], *tokens: Token) -> None:
        for key in keys:
            self._phrases[key].add(tokens)

    def _add_words(self, file: dict[str, Any]) -> None:
        for meaning, pattern in file["words"].items():
            parts = [part for part in meaning.split() if part != "filler"]
            self._add(_keys(pattern), *map(_token, parts))
        for name, pattern in file["keys"].items():
            self._add(_keys(pattern), Token("key", name))
        self._add_buttons(file["button"], file["keys"])
        self._add_nth_channels(file["nth_channel"])
        for name, pattern in file["channels"].items():
            self._add(_keys(pattern), Token("subject", "channel"), Token("kind", name))
        for name, pattern in APPS.items():
            app = Token("app", name)
            self._add(_keys(pattern), app)
            self._add(_keys(pattern), app, Token("press"), Token("whole"))
            self._labels[f"key.{name}"] = _samples(pattern)[0]

    def _add_buttons(self, frame: str, keys: Mapping[str, str]) -> None:
        """Let "the red button" press its key, with no verb."""
        digits = {str(n): "|".join((str(n), *self._spelt[str(n)])) for n in range(10)}
        for name, pattern in {**keys, **digits}.items():
            phrases = _keys(frame.replace("{key}", f"({pattern})"))
            self._add(phrases, Token("press"), Token("key", name))

    def _add_nth_channels(self, frame: str) -> None:
        """Let "the second channel" be channel 2."""
        for number in ORDINALS:
            spelt = _engine(self.code).format_number(number, FormatPurpose.ORDINAL)
            pattern = "|".join(spelt.text_by_ruleset.values())
            phrases = _keys(frame.replace("{nth}", f"({pattern})"))
            self._add(phrases, Token("subject", "channel"), Token("number", number))

    def _add_inputs(self, patterns: Mapping[str, str]) -> None:
        for name, pattern in patterns.items():
            token = Token("input", (name,))
            label = _samples(re.sub(r"\[.*?\]", "", pattern))[0]
            self._labels.setdefault(f"input.{name}", label)
            marks = INPUT_MARKS.get(name, ())
            self._add(self._names(pattern), token, *map(Token, marks))
            for port in range(1, 10) if name in NUMBERED_INPUTS else ():
                token = Token("input", (f"{name} {port}",))
                self._labels[f"input.{name} {port}"] = f"{label} {port}"
                self._add(self._names(pattern, f" {port}"), token)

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
                self._labels[f"{control}.{option}"] = text
                for key in self.spellings(text) | self.spellings(option):
                    options[key][option] = None
            else:
                plain = text[1:].islower() and not file.get("capital_nouns")
                self._labels[control] = text.lower() if plain else text
                self._add(self.spellings(text), Token("subject", control))
        for option, pattern in file["options"].items():
            for key in self._names(pattern):
                options[key][option] = None
        for key, names in options.items():
            self._add({key}, Token("option", tuple(names)))
