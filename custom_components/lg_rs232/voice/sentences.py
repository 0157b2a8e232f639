"""Work out the sentences for the exposed sets.

A trigger is tried before Home Assistant's own intents, and every trigger that matches
is run. So sentences must overlap neither with those nor with each other: a wildcard
follows only words that are ours alone, such as "backlight to".
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
import re

from hassil import Intents, recognize

from ..lgtv import PROFILES, Inputs
from .language import Language
from .patterns import any_of, fill, plain, spellings

ASSISTANT = "conversation"

# Heard even where a set lacks them, so that the answer can say which inputs it has.
_COMMON_INPUTS = sorted(
    {key for profile in PROFILES.values() for key in Inputs(profile.inputs).ids}
    | {f"HDMI {number}" for number in range(1, 10)}
)


@dataclass(frozen=True)
class Command:
    """One kind of sentence, for the sets that go by some names."""

    language: Language
    players: tuple[str, ...]
    names: frozenset[str]
    kind: str
    # Each input, setting or channel source that may be named, and its words.
    subjects: tuple[tuple[str, frozenset[str]], ...] = ()

    @cached_property
    def sentences(self) -> list[str]:
        """Return the trigger's sentences. A list in one would be a wildcard."""
        words = (word for _, words in self.subjects for word in words)
        return self._fill(any_of(words))

    def subject_of(self, text: str) -> str:
        """Return the subject of a sentence that matched: the trigger does not tell."""
        values = [{"in": any_of(words), "out": key} for key, words in self.subjects]
        intents = {
            "language": self.language.code,
            "intents": {self.kind: {"data": [{"sentences": self._fill("{subject}")}]}},
            "lists": {"subject": {"values": values}, "value": {"wildcard": True}},
        }
        result = recognize(text, Intents.from_dict(intents))
        assert result is not None
        return str(result.entities["subject"].value)

    def _fill(self, subject: str) -> list[str]:
        return fill(self.language, self.kind, name=any_of(self.names), subject=subject)


def commands_for(
    language: Language,
    names: Mapping[str, Iterable[str]],
    inputs: Mapping[str, Mapping[str, str]],
    others: Iterable[str],
) -> Iterator[Command]:
    """Take each media player's names and inputs, and the names of everything else."""
    bearers: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for player, own_names in names.items():
        for name in own_names:
            for spelling in spellings(name, language):
                bearers[spelling][player] = None

    foreign = {plain(name, language) for name in others}
    taken = foreign | bearers.keys()
    groups: defaultdict[tuple[tuple[str, ...], frozenset[str]], set[str]] = defaultdict(
        set
    )
    for spelling, bearer in bearers.items():
        ceded = _ceded(language, plain(spelling, language), foreign, taken)
        groups[tuple(bearer), ceded].add(spelling)

    for (players, ceded), spelt in groups.items():
        shown = tuple(name for x in players for name in inputs[x].values())
        yield from _commands(language, players, frozenset(spelt), ceded, shown)


def _ceded(
    language: Language, name: str, foreign: Collection[str], taken: Collection[str]
) -> frozenset[str]:
    """Leave "TV backlight" to a light of that name, and "Den color" to the area."""
    return frozenset(
        key
        for key, words in language.controls.items()
        if (name in foreign and key in language.light_controls)
        or any(f"{name} {word.lower()}" in taken for word in words)
    )


@lru_cache(maxsize=256)
def _commands(
    language: Language,
    players: tuple[str, ...],
    names: frozenset[str],
    ceded: frozenset[str],
    inputs: tuple[str, ...],
) -> list[Command]:
    settings = {k: words for k, words in language.controls.items() if k not in ceded}
    lock = {"remote_lock": settings.pop("remote_lock", [])}
    kinds: dict[str, Mapping[str, Collection[str]]] = {
        "input": _input_words(language, inputs),
        "setting": settings,
        "lock": lock,
        "unlock": lock,
        "channel": language.channel_sources,
    }
    commands = [
        Command(language, players, names, kind)
        for kind in ("any_input", "louder", "quieter")
    ]
    for kind, words in kinds.items():
        if subjects := tuple((k, frozenset(x)) for k, x in words.items() if x):
            commands.append(Command(language, players, names, kind, subjects))
    return commands


def _input_words(language: Language, inputs: Iterable[str]) -> dict[str, set[str]]:
    """Give each spelling to the first input that has it."""
    words: dict[str, set[str]] = {}
    heard: set[str] = set()
    for name in dict.fromkeys((*inputs, *_COMMON_INPUTS)):
        words[name] = {
            spelling
            for spelling in spellings(name, language) - heard
            if not re.fullmatch(language.reserved_inputs, spelling)
        }
        heard |= words[name]
    return words
