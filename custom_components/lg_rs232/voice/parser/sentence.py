"""Find the requests in a sentence: one, or a few that "and" joins.

A reason that follows them is dropped, whatever it says:

    turn on the TV   and   switch to HDMI 2   because the match starts
    request 1              request 2          dropped

A sentence is cut only if each part is understood in full, so half of it is never done.
A name that holds such a word, as "Rock and Roll" does, is not cut.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from .instruction import Reach
from .language import Language
from .understanding import Understood, understand
from .words import LONGEST_SENTENCE, Lexicon, Token, key_of

MOST_REQUESTS = 3
# No word for "and" or "because" has more parts than this.
LONGEST_JOINT = 3
_OF_ONE_REQUEST = ("own", "station")


def requests_in(text: str, language: Language, *names: Lexicon) -> list[Understood]:
    """Return the requests for a TV, or none. A partial one comes alone."""
    return requests_of(language.split(text), language, *names)


def requests_of(
    words: Sequence[str], language: Language, *names: Lexicon
) -> list[Understood]:
    """Do the same for a sentence that is split into words."""
    if len(words) > LONGEST_SENTENCE:
        return []
    found = _requests(words, language, names, MOST_REQUESTS)
    if _is_complete(found):
        return _sharing_their_tv(found)
    for start, _ in _joints(words, language, "because"):
        if any(_joints(words[start:], language, "and")):
            continue  # Another request may follow the reason.
        before = _requests(words[:start], language, names, MOST_REQUESTS)
        if _is_complete(before):
            return _sharing_their_tv(before)
    return found


def parts_of(text: str, language: Language) -> list[str]:
    """Return the text before and after each "and"."""
    words = language.split(text)
    cuts = _joints(words, language, "and")
    return [" ".join(x) for start, end in cuts for x in (words[:start], words[end:])]


def _requests(
    words: Sequence[str], language: Language, names: Sequence[Lexicon], most: int
) -> list[Understood]:
    whole = understand(words, language, *names)
    has_name = whole and any(x.tag in _OF_ONE_REQUEST for x in whole.pointers)
    for start, end in _joints(words, language, "and") if most > 1 else ():
        first = understand(words[:start], language, *names)
        if first is None or first.is_partial:
            continue
        rest = _requests(words[end:], language, names, most - 1)
        is_one_name = (
            has_name and whole and not whole.is_partial and _same(whole, first)
        )
        if _is_complete(rest) and not is_one_name:
            return [first, *rest]
    return [whole] if whole else []


def _same(whole: Understood, first: Understood) -> bool:
    """Tell whether the whole reads as a longer name of the kind that its start has."""
    return whole.instruction.operation is first.instruction.operation


def _is_complete(requests: Sequence[Understood]) -> bool:
    return bool(requests) and not requests[0].is_partial


def _joints(
    words: Sequence[str], language: Language, tag: str
) -> Iterator[tuple[int, int]]:
    """Yield where each word or phrase of a kind starts and ends, inside a sentence."""
    for start in range(1, len(words) - 1):
        for end in range(min(start + LONGEST_JOINT, len(words) - 1), start, -1):
            if (Token(tag),) in language.lexicon.get(key_of(words[start:end]), ()):
                yield start, end


def _sharing_their_tv(requests: list[Understood]) -> list[Understood]:
    """Let a request that names no TV mean the one before it, or else the one after.

    "Turn on the TV and dim the light" shares none: those words fit a lamp better.
    """
    if len(requests) == 1:
        return requests
    targets = [
        tuple(x for x in request.pointers if x.tag not in _OF_ONE_REQUEST)
        for request in requests
    ]
    shared = []
    for index, request in enumerate(requests):
        near = [*reversed(targets[:index]), *targets[index:]]
        target = next(filter(None, near), ())
        # "It" is a TV only if one has just been named.
        is_it = request.says_only_it and any(targets[:index])
        may_share = is_it or (
            request.reach > Reach.NOWHERE and not request.says_only_it
        )
        if not targets[index] and (may_share or request.names_tv):
            pointers = (*target, *request.pointers)
            shared.append(replace(request, pointers=pointers, is_borrowing=True))
        else:
            shared.append(request)
    return shared
