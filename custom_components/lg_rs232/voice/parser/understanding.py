"""Choose the best reading of a sentence, or none.

Most words can mean several things, so a sentence has many readings. Each is tried
against the grammar, and those that hold an instruction are ranked. If the best two
differ, nothing is done.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum, auto
from itertools import pairwise

from .grammar import interpret
from .instruction import PUZZLE, Instruction, Operation, Reach
from .language import Language
from .reach import reach_of
from .reading import Reading
from .words import MENTIONS, Lexicon, Token, Tokens, read

# The tags that tell which TV is meant.
POINTERS = MENTIONS | {"place", "own", "station", "all", "both"}
_OWNERS_NAMES = {"own", "station", "other", "place"}
_OF_A_PLACE = MENTIONS | {"place", "all", "both", "at"}
_IN_AN_ANSWER = _OF_A_PLACE | {"it", "one"}
_POWER_ON = Instruction(Operation.SET, "power", value=True)


class _Kind(IntEnum):
    """Lower wins.

    So "switch the TV to off" is power even if an input is called "Off", but a channel
    that is called "Channel 4" beats the number.
    """

    PLAIN = auto()
    OWN_INPUT = auto()
    STATION = auto()
    BEHIND_NAMES = auto()
    GUESS = auto()
    PUZZLE = auto()


@dataclass(frozen=True)
class Understood:
    """An instruction, and what the sentence says of its TV."""

    instruction: Instruction
    pointers: Tokens = ()
    reach: Reach = Reach.NOWHERE
    # Whether it has an "it", and whether that is all that it says of what is meant.
    says_it: bool = False
    says_only_it: bool = False
    # Some words were not understood, so it can only end in an error.
    is_partial: bool = False
    # Its TV is named only by another request of the sentence.
    is_borrowing: bool = False
    # A name in its sentence was only nearly right.
    is_misheard: bool = False

    @property
    def is_for_several(self) -> bool:
        """Tell whether it is for all the TVs that fit it."""
        return any(token.tag in ("all", "both") for token in self.pointers)

    @property
    def names_tv(self) -> bool:
        """Tell whether a TV is spoken of, or one of its inputs or channels by name."""
        return any(token.tag not in ("place", "all", "both") for token in self.pointers)


@dataclass(frozen=True)
class _Candidate:
    said: Reading
    instruction: Instruction
    phrases: int


def understand(
    words: Sequence[str], language: Language, *names: Lexicon
) -> Understood | None:
    """Return what one request would ask of a TV. `names` are those of the home."""
    readings = read(language.rejoin(words), language.lexicon, *names)
    has_name = any(x.tag in _OWNERS_NAMES for tokens in readings for x in tokens)
    candidates = [
        _Candidate(said, instruction, phrases)
        for tokens, phrases in readings.items()
        if _may_stand(said := Reading(tokens), phrases, has_name=has_name)
        and (instruction := interpret(said))
    ]
    if not candidates:
        return None
    # How few phrases a reading with one of the owner's names takes, or 0 without any.
    named = (x.phrases for x in candidates if x.said.has("own", "station"))
    by_name = min(named, default=0)
    ranks = [_rank(candidate, by_name=by_name) for candidate in candidates]
    best_rank = min(ranks)
    best = [x for x, rank in zip(candidates, ranks, strict=True) if rank == best_rank]
    if _is_another_things_name(readings, best[0].phrases):
        return None
    if best[0].instruction == _POWER_ON and any(map(_is_only_a_place, readings)):
        return None
    understood = _describe(best, candidates)
    if understood.instruction.wakes and _is_for_a_namesake(readings, best[0]):
        return None
    if any(_forbids(tokens, phrases, best[0]) for tokens, phrases in readings.items()):
        understood = replace(understood, instruction=PUZZLE, is_partial=True)
    return None if understood.is_partial and not understood.names_tv else understood


def pointers_in(text: str, language: Language, *names: Lexicon) -> Tokens:
    """Return the name, the place or the "both" in an answer to "which one?"."""
    readings = read(language.split(text), language.lexicon, *names)
    for tokens in sorted(readings, key=readings.__getitem__):
        said = Reading(tokens[:-1] if tokens[-1:] == (Token("number", 1),) else tokens)
        if said.has("name", "place", "all", "both") and said.tags <= _IN_AN_ANSWER:
            return _pointers(said)
    return ()


def _may_stand(said: Reading, phrases: int, *, has_name: bool) -> bool:
    """Tell "go back" from "I want to go back": some phrases have to be all there is.

    They are in doubt too if the owner has given something that name.
    """
    return not said.has("whole") or (phrases - said.asides == 1 and not has_name)


def _is_only_a_place(tokens: Tokens) -> bool:
    """Tell whether the words only say where: "yes, on the TV" turns nothing on."""
    said = Reading(tokens)
    return said.order[:1] == ["at"] and said.tags <= _OF_A_PLACE


def _pointers(said: Reading) -> Tokens:
    return tuple(token for token in said.tokens if token.tag in POINTERS)


def _describe(best: list[_Candidate], candidates: list[_Candidate]) -> Understood:
    """Turn the equally good readings into one result, or into a puzzle."""
    said = best[0].said
    meanings = {(x.instruction, frozenset(_pointers(x.said))) for x in best}
    instruction = best[0].instruction if len(meanings) == 1 else PUZZLE
    # Any reading with the same meaning may show that it is about a TV.
    alike = [x for x in candidates if x.instruction == best[0].instruction]
    if instruction.operation is Operation.INPUT:
        wakes = any(x.said.turns_an_input_on for x in alike)
        instruction = replace(instruction, wakes=wakes)
    return Understood(
        instruction,
        _pointers(said),
        max(reach_of(x.said, x.instruction) for x in alike),
        says_it=said.has("it"),
        says_only_it=said.has("it") and not said.has("subject", "input"),
        is_partial=said.has("unknown") or instruction is PUZZLE,
    )


def _is_another_things_name(readings: dict[Tokens, int], our_phrases: int) -> bool:
    """Tell whether a longer name covers the TV's: a lamp may be "TV backlight"."""
    for tokens, phrases in readings.items():
        tags = {token.tag for token in tokens}
        if "other" in tags and tags.isdisjoint(MENTIONS) and phrases < our_phrases:
            return True
    return False


def _is_for_a_namesake(readings: dict[Tokens, int], best: _Candidate) -> bool:
    """Tell whether "turn on the Xbox" may be for a device of that name."""
    is_for_tv = best.said.names_tv or best.said.has("to", "show", "subject")
    return not is_for_tv and any(
        Token("other", ()) in tokens and phrases <= best.phrases
        for tokens, phrases in readings.items()
    )


def _forbids(tokens: Tokens, phrases: int, best: _Candidate) -> bool:
    """Tell whether words that are harmless apart mean "do not", or "later", together.

    "Set" and "up" would make "set up the TV" louder, and "in" "down in 5" quieter.
    And "change the volume by 5" does not say which way, so it must not set it to 5.
    """
    tags = [token.tag for token in tokens]
    # Nor is "Disney Channel" the app, where a channel has that name.
    is_other = "not" in tags or ("station" in tags and best.said.has("app"))
    is_longer_phrase = is_other and phrases < best.phrases
    before_number = {tag for tag, after in pairwise(tags) if after == "number"}
    is_time = "delay" in before_number
    is_place = best.instruction.operation in (Operation.SET, Operation.TUNE)
    lacks_way = "by" in before_number and is_place and not best.said.has("to")
    return is_longer_phrase or (best.said.has("number") and (is_time or lacks_way))


def _rank(candidate: _Candidate, *, by_name: int) -> tuple[int, ...]:
    """Prefer fewer phrases, then more meaning in them, then the more exact tags."""
    said = candidate.said
    meaningful = [x for x in said.tokens if x not in (Token("weak"), Token("vague"))]
    return (
        _kind(candidate, by_name=by_name),
        candidate.phrases,
        -len(meaningful),
        *(not said.has(tag) for tag in ("name", "by", "to")),
    )


def _kind(candidate: _Candidate, *, by_name: int) -> _Kind:
    said = candidate.said
    instruction = candidate.instruction
    is_option = instruction.operation is Operation.SET and isinstance(
        instruction.value, tuple
    )
    gives_way = instruction.operation in (Operation.TUNE, Operation.PRESS) or said.has(
        "option"
    )
    # The words of a name must not be dropped as asides, or pass for a question.
    is_loose = said.asides > 0 or instruction.operation is Operation.ASK
    gives_way |= is_loose and candidate.phrases > by_name
    kinds = (
        (_Kind.PUZZLE, instruction is PUZZLE),
        (_Kind.GUESS, said.has("unknown") or (said.has("option") and not is_option)),
        (_Kind.OWN_INPUT, said.has("own")),
        (_Kind.STATION, said.has("station")),
        (_Kind.BEHIND_NAMES, by_name > 0 and gives_way),
    )
    return next((kind for kind, holds in kinds if holds), _Kind.PLAIN)
