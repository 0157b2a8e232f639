"""Find the names that some words sound like.

Each name is reduced to a rough sound, which is the same for all our languages: letters
that a recogniser confuses become one. Two sounds are then compared with `difflib`:

    back like   baklik        backlight   baklit        5 of 6 letters agree

A word that both have proves little: "jazz station" is not near "PlayStation". So what
is left without such words has to be somewhat alike too.

Numbers are never near each other, so "HMI 2" is compared only with names that have a 2.
A home may have thousands of names. So they are indexed by their pairs of letters, and
only those that share most pairs are compared.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
import re

from .words import Token, Tokens, key_of

# The share of two sounds, or of two spellings, that has to agree.
NEAR = 0.8
# The same for what is left without shared words. Of fewer letters, all have to agree.
ALIKE = 0.55
SHORTEST_PART = 3
# A shorter name is one letter away from too many others: NBC, CNBC, NBA.
SHORTEST_NAME = 4
# A shorter name has to start as what was heard does: "table" is not Cable.
LONG_NAME = 6
COMPARED_NAMES = 12
SHARED_PAIRS = 0.4

# What may be misheard: inputs, channels, controls and options.
_NAMES = {"input", "own", "station", "subject", "option", "app"}
# Other things have names too. One that is near makes ours a guess.
_RIVALS = {"other", "place", "name"}
_MARKS = {"weak", "vague"}
# To name one of these is to switch it. The phrases for Live TV are half sentences.
_NEVER_GUESSED = {"mute", "power", "remote_lock", "on", "off", "screen_off", "Live TV"}

_SOUND_RULES = [
    (re.compile(pattern), sound)
    for pattern, sound in (
        ("[^a-z]|gh|(?<=[^aeiou])e$", ""),
        ("ph|v", "f"),
        ("c(?=[eiy])|z", "s"),
        ("ch|c|q", "k"),
        ("^ex|x", "ks"),
        ("y|ee|ea|ie", "i"),
        ("oo|ou|ue|ew", "u"),
        (r"(.)\1+", r"\1"),
    )
]


def is_a_name(tokens: Tokens) -> bool:
    """Tell whether a phrase is just a name, and one that may be guessed."""
    match [token for token in tokens if token.tag not in _MARKS]:
        case [Token(tag, value)] if tag in _NAMES:
            values = value if isinstance(value, tuple) else (value,)
            return _NEVER_GUESSED.isdisjoint(values)
    return False


def _sound_of(key: str) -> str:
    for pattern, sound in _SOUND_RULES:
        key = pattern.sub(sound, key)
    return key


def _likeness(one: str, other: str) -> float:
    sounds = SequenceMatcher(None, _sound_of(one), _sound_of(other))
    return max(
        sounds.ratio() * bool(one and other), SequenceMatcher(None, one, other).ratio()
    )


def _without_shared(words: Sequence[str], key: str) -> tuple[str, str]:
    """Return a phrase and a name, less the whole words that they start or end with."""
    rest = list(words)
    while rest and key.startswith(rest[0]):
        key = key.removeprefix(rest.pop(0))
    while rest and key.endswith(rest[-1]):
        key = key.removesuffix(rest.pop())
    return "".join(rest), key


def _is_near(words: Sequence[str], key: str) -> bool:
    heard = key_of(words)
    if len(key) < LONG_NAME and _sound_of(key)[:1] != _sound_of(heard)[:1]:
        return False
    if _likeness(heard, key) < (NEAR if len(key) >= SHORTEST_NAME else 1):
        return False
    heard_part, part = _without_shared(words, key)
    return _likeness(heard_part, part) >= (ALIKE if len(part) >= SHORTEST_PART else 1)


def _entries(key: str) -> list[str]:
    numbers = " ".join(re.findall(r"\d+", key))
    return [numbers + one + two for one, two in pairwise(f" {_sound_of(key)} ")]


class Vocabulary(dict[str, Collection[Tokens]]):
    """A lexicon that also finds the names which are near a phrase."""

    def __init__(self, lexicon: Mapping[str, Collection[Tokens]]) -> None:
        """Index the names. This blocks."""
        super().__init__(lexicon)
        # Keys are parted by spaces. Lists would keep the garbage collector busy.
        self._index: defaultdict[str, str] = defaultdict(str)
        numbered = {x for key in lexicon if not key.isalpha() for x in lexicon[key]}
        for key, phrases in lexicon.items():
            names = [x for x in phrases if is_a_name(x) or (x and x[0].tag in _RIVALS)]
            # A number that is spelt out would be near any other, or none.
            spelt = (x in numbered and x[0].tag != "option" for x in names)
            if names and not (key.isalpha() and any(spelt)):
                for entry in _entries(key):
                    self._index[entry] += f" {key}"

    def near(self, words: Sequence[str]) -> Iterator[str]:
        """Yield the key of each name that is near some words."""
        heard, shared = key_of(words), Counter[str]()
        if heard in self:
            yield heard
            return
        for entry in (entries := _entries(heard)):
            shared.update(self._index.get(entry, "").split())
        for key, count in shared.most_common(COMPARED_NAMES):
            if count >= SHARED_PAIRS * len(entries) and _is_near(words, key):
                yield key
