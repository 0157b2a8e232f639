"""Read a sentence a second time, taking one name in it for misheard.

A recogniser writes "HMI2", "blue ray" or "the back like". If the exact reading fails,
the words that are not known are taken for a name, alone or with their neighbours:

    set the back like to 40       "like" is not known
            like                  near no name
            back like             near "backlight"
    set the backlight to 40       this is read as any other sentence

That counts only if one name alone is near, and the whole sentence then fits. A word for
on, off, up, down or mute is never taken for part of a name, and never guessed.

Each language also lists a few homophones: of a number that ends a name ("HDMI too"),
and of the verb that starts a sentence ("but the TV on HDMI 2").
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from .instruction import Operation
from .language import NUMBERED_INPUTS, Language
from .nearness import Vocabulary, is_a_name
from .sentence import requests_of
from .understanding import Understood
from .words import LONGEST_SENTENCE, Token, Tokens, key_of, unknown_places

MOST_WORDS_IN_A_NAME = 4
_NEVER_IN_A_NAME = {
    *(Token(tag) for tag in ("on", "off", "up", "down", "not")),
    Token("subject", "mute"),
}


class _Guess(NamedTuple):
    """A name that some words are near, and the sentence with it in their place."""

    key: str
    heard: list[str]
    phrases: Collection[Tokens]
    words: list[str]


def requests_heard(
    text: str, language: Language, exact: list[Understood], *names: Vocabulary
) -> list[Understood]:
    """Return the exact reading's requests, or if that has failed those of a second."""
    words = language.split(text)
    has_failed = not exact or any(map(_has_failed, exact))
    if not has_failed or not 0 < len(words) <= LONGEST_SENTENCE:
        return exact
    sentences = []
    verb = language.homophones.get(words[0], "")
    if verb.isalpha():
        sentences.append(words := [verb, *words[1:]])
    sentences += _with_a_near_name(words, language, (language.lexicon, *names))
    for sentence in sentences:
        found = requests_of(sentence, language, *names)
        if found and all(_is_sure(x, has_new_verb=verb.isalpha()) for x in found):
            return [replace(request, is_misheard=True) for request in found]
    return exact


def _with_a_near_name(
    words: list[str], language: Language, vocabularies: Sequence[Vocabulary]
) -> list[list[str]]:
    """Return the ways to put the one name that is near into a sentence, or none."""
    guesses: list[_Guess] = []
    for said, places in _with_numbers(words, language, vocabularies):
        guesses = guesses or [
            _Guess(key, heard, vocabulary[key], [*said[:start], key, *said[end:]])
            for start, end in _spans(said, places, language)
            if (heard := language.in_digits(said[start:end]))
            for vocabulary in vocabularies
            for key in vocabulary.near(heard)
        ]
    guesses = [x for x in guesses if not any(_is_part(x, other) for other in guesses)]
    # One name may have several spellings, and one spelling several meanings.
    meanings = [{tokens[:1] for tokens in x.phrases} for x in guesses]
    if not guesses or not set.intersection(*meanings):
        return []
    guesses.sort(key=lambda x: len(x.heard))
    return [x.words for x in guesses if any(map(is_a_name, x.phrases))]


def _is_part(one: _Guess, other: _Guess) -> bool:
    """Tell whether another guess explains further words: the 2 of "HMI 2"."""
    further = {*other.heard} - {*one.heard}
    is_longer = {*one.heard} < {*other.heard} and one.key != other.key
    return is_longer and all(word in other.key for word in further)


def _has_failed(said: Understood) -> bool:
    """Tell whether words are left over, or an input lacks its number: "HDMI for"."""
    return said.is_partial or said.instruction.value in ((x,) for x in NUMBERED_INPUTS)


def _is_sure(said: Understood, *, has_new_verb: bool) -> bool:
    """Leave "what is my contract" and "with the TV on" alone."""
    if said.instruction.operation is Operation.ASK:
        return not said.is_partial and said.names_tv
    is_flag = isinstance(said.instruction.value, bool)
    return not said.is_partial and not (has_new_verb and is_flag)


def _with_numbers(
    words: list[str], language: Language, vocabularies: Sequence[Vocabulary]
) -> Iterator[tuple[list[str], list[int]]]:
    """Yield the words with "too" as 2, then as they are; and which are in a name."""
    unknown = unknown_places(words, *vocabularies)
    for place, word in enumerate(words):
        if place and (number := language.homophones.get(word, "")).isdigit():
            # In "HDMI for the TV", the word has its own meaning.
            follows = language.lexicon.get(key_of(words[place + 1 : place + 2]), ())
            ends = place + 1 == len(words) or any(
                x in follows for x in ((Token("at"),), (Token("aside"),))
            )
            if ends or place in unknown:
                said = [*words[:place], number, *words[place + 1 :]]
                yield said, sorted({*unknown, place - 1, place})
    yield words, unknown


def _spans(
    words: list[str], places: list[int], language: Language
) -> Iterator[tuple[int, int]]:
    """Yield each run of words that holds all of these places, and may be a name."""

    def is_free(place: int) -> bool:
        phrases = language.lexicon.get(words[place], ())
        return not any(x and x[0] in _NEVER_IN_A_NAME for x in phrases)

    if not places:
        return
    for start in range(max(places[-1] + 1 - MOST_WORDS_IN_A_NAME, 0), places[0] + 1):
        for end in range(
            places[-1] + 1, min(start + MOST_WORDS_IN_A_NAME, len(words)) + 1
        ):
            if all(map(is_free, range(start, end))):
                yield start, end
