"""Work out the sentences for the exposed sets.

A trigger is tried before Home Assistant's own intents, and every trigger that matches
is run. So sentences must overlap neither with those nor with each other: a wildcard
follows only words that are ours alone, such as "backlight to".
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
import re
from typing import Literal

from ..lgtv.inputs import Inputs
from ..lgtv.profiles import PROFILES
from .language import Language
from .patterns import any_of, fill, plain, spellings

ASSISTANT = "conversation"

type Kind = Literal["input", "level", "choice", "lock", "unlock", "channel"]

# Heard even where a set lacks them, so that the answer can say which inputs it has.
_COMMON_INPUTS = sorted(
    {key for profile in PROFILES.values() for key in Inputs(profile.inputs).ids}
    | {f"HDMI {number}" for number in range(1, 10)}
)


@dataclass(frozen=True)
class Command:
    """Sentences that mean one thing, for the sets that go by one name."""

    language: Language
    players: tuple[str, ...]
    kind: Kind
    # The input, setting or channel source; None if the wildcard names the input.
    subject: str | None
    sentences: tuple[str, ...]


def commands_for(
    language: Language,
    names: Mapping[str, Iterable[str]],
    inputs: Mapping[str, Inputs],
    others: Iterable[str],
) -> Iterator[Command]:
    """Take each media player's names and inputs, and the names of everything else."""
    bearers: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for player, own_names in names.items():
        for name in own_names:
            for spelling in spellings(name, language):
                bearers[spelling][player] = None
    groups: defaultdict[tuple[str, ...], set[str]] = defaultdict(set)
    for spelling, players in bearers.items():
        groups[tuple(players)].add(spelling)

    taken = {plain(name, language) for name in others}
    for group, spelt in groups.items():
        sounds = {plain(spelling, language) for spelling in spelt}
        builder = _Builder(
            language, group, spelt, sounds & taken, taken | bearers.keys()
        )
        yield from builder.inputs([inputs[player] for player in group])
        yield from builder.settings()
        yield from builder.channels()


@dataclass
class _Builder:
    language: Language
    players: tuple[str, ...]
    names: Collection[str]
    # Those of the names that something else has too, and all names that are in use.
    shared: Collection[str]
    taken: Collection[str]

    def inputs(self, sets: list[Inputs]) -> Iterator[Command]:
        yield from self._command("input", None, self.names, sentences="any_input")
        heard: set[str] = set()
        own = [name for inputs in sets for name in inputs.shown.values()]
        for name in (*own, *_COMMON_INPUTS):
            fresh = {
                spelling
                for spelling in spellings(name, self.language) - heard
                if not re.fullmatch(self.language.reserved_inputs, spelling)
            }
            if fresh:
                heard |= fresh
                yield from self._command("input", name, self.names, input=any_of(fresh))

    def settings(self) -> Iterator[Command]:
        for key, words in self.language.levels.items():
            yield from self._setting("level", key, words)
        for key, words in self.language.choices.items():
            yield from self._setting("choice", key, words)
        words = self.language.remote
        yield from self._setting("lock", "remote_lock", words, sentences="lock")
        yield from self._setting("unlock", "remote_lock", words, sentences="unlock")

    def channels(self) -> Iterator[Command]:
        for source, words in self.language.channel_sources.items():
            yield from self._command(
                "channel", source, self.names, channel=any_of(words)
            )

    def _setting(
        self, kind: Kind, key: str, words: list[str], sentences: str = "setting"
    ) -> Iterator[Command]:
        names = [name for name in self.names if self._is_ours(name, words)]
        return self._command(kind, key, names, sentences, control=any_of(words))

    def _is_ours(self, name: str, words: list[str]) -> bool:
        """Leave "TV backlight" to a light of that name, and "Den color" to the area."""
        name = plain(name, self.language)
        if name in self.shared and words[0] in self.language.light_words:
            return False
        return not any(f"{name} {word}" in self.taken for word in words)

    def _command(
        self,
        kind: Kind,
        subject: str | None,
        names: Collection[str],
        sentences: str | None = None,
        **parts: str,
    ) -> Iterator[Command]:
        if names:
            filled = fill(self.language, sentences or kind, name=any_of(names), **parts)
            yield Command(self.language, self.players, kind, subject, filled)
