"""One way of reading a sentence: its tokens, and what a rule may ask about them."""

from collections.abc import Collection, Sequence
from itertools import dropwhile, pairwise
from typing import Any

from ...lgtv import PROFILES, Choice, Flag, Level
from .words import MENTIONS, Token

# What a language file may name besides controls and keys. en.yaml explains each.
TAGS = {
    *("at", "do", "change", "show", "press", "tuning", "it", "media", "aside"),
    *("to", "onto", "by", "times", "move"),
    *("on", "off", "up", "down", "what", "is", "want", "done", "not"),
    *("minus", "plus", "point", "max", "min", "half", "percent", "numbered", "fully"),
    *("weak", "vague", "handle", "let", "clock", "delay", "whole"),
    *("and", "because", "all", "both", "one", "music", "standby", "tv", "alone"),
    "device",
}
VALUES = {"number", "pair", "minus", "plus", "point", "max", "min", "half"}
TEXT = {"unknown", "option"}

_SETTINGS = [x for profile in PROFILES.values() for x in profile.settings]
# The subject of a control of the owner's is one of these, a colon, and its name.
OWN_LEVEL, OWN_CHOICE = "own level", "own choice"
LEVELS = {x.key for x in _SETTINGS if isinstance(x.codec, Level)}
LEVELS |= {"volume", "light", OWN_LEVEL}
CHOICES = {x.key for x in _SETTINGS if isinstance(x.codec, Choice)} | {OWN_CHOICE}
FLAGS = {x.key for x in _SETTINGS if isinstance(x.codec, Flag)} | {"power", "mute"}

_TARGETS = MENTIONS | {"place", "all", "both"}
# These fit any instruction.
_NEUTRAL = _TARGETS | {
    *("subject", "at", "do", "change", "it", "want", "done", "fully"),
    *("weak", "vague", "handle", "let", "standby", "alone", "whole"),
}
_OPPOSITES = ({"on", "off"}, {"up", "down"})
_ON = (Token("on"), Token("option", ("on",)))


class Reading:
    """The tokens of a sentence. `subject` is the control, or several joined by +."""

    def __init__(self, tokens: Sequence[Token]) -> None:
        """Drop the asides at both ends, and find the subject."""
        self.tokens = _without_asides(_without_asides(tokens)[::-1])[::-1]
        self.asides = len(tokens) - len(self.tokens)
        self.order = [token.tag for token in self.tokens]
        self.tags = set(self.order)
        self.names_tv = not self.tags.isdisjoint(MENTIONS)
        named = [x.partition(":") for x in set(self.all("subject"))]
        self.subjects: set[str] = {subject for subject, _, _ in named}
        self.subject = "+".join(sorted(_main_subjects(self.subjects)))
        self.own_controls = [name for _, _, name in named if name]

    def all(self, *tags: str) -> list[Any]:
        """Return the values of the tokens of these kinds."""
        return [token.value for token in self.tokens if token.tag in tags]

    def has(self, *tags: str) -> bool:
        """Tell whether any of these is there."""
        return not self.tags.isdisjoint(tags)

    def only(self, *tags: str) -> bool:
        """Tell whether there is nothing but these, and what fits any instruction."""
        return self.tags <= _NEUTRAL.union(tags)

    @property
    def way(self) -> int:
        """Return 1 for up, -1 for down, and 0 for neither."""
        if self.has("up"):
            return 1
        return -1 if self.has("down") else 0

    @property
    def turns_an_input_on(self) -> bool:
        """Tell "turn on the Xbox" from "show the Xbox on the TV"."""
        pairs = pairwise([*self.order, ""])
        is_on = any(tag == "on" and after not in _TARGETS for tag, after in pairs)
        return is_on and self.has("own")

    def is_valid(self) -> bool:
        """Refuse opposites, statements, and prepositions that lead nowhere."""
        if any(pair <= self.tags for pair in _OPPOSITES):
            return False
        if self.own_controls[1:]:
            return False
        # "The TV turned off" asks for nothing, but "I want the TV turned off" does.
        if self.has("done") and not self.has("want", "is", "what"):
            return False
        if self.has("handle") and self._is_about_a_thing():
            return False
        if self.has("let") and self._leaves_things_alone():
            return False
        # "Take the TV off standby" must not put it there.
        if self.has("standby") and self.order.count("off") > 1:
            return False
        # "Turn all off" is about the house.
        if self.has("all", "both") and not self.names_tv:
            return False
        pairs = pairwise([*self.tokens, Token("")])
        return all(self._follows_well(index, *pair) for index, pair in enumerate(pairs))

    def run(self, tags: Collection[str]) -> tuple[str, list[Token]]:
        """Return the tag before the tokens of these kinds, and them if they adjoin."""
        places = [index for index, tag in enumerate(self.order) if tag in tags]
        if not places or places[-1] - places[0] >= len(places):
            return "", []
        return ["", *self.order][places[0]], [self.tokens[index] for index in places]

    def text(self) -> str:
        """Return the words in the place of a value, for an error to repeat."""
        before, tokens = self.run(TEXT)
        is_value = before in ("to", "subject", "kind") and not self.has("on")
        if not self.names_tv or not is_value:
            return ""
        return " ".join(x.value if x.tag == "unknown" else x.value[0] for x in tokens)

    def _is_about_a_thing(self) -> bool:
        """Tell "move the TV up" and "hide the remote" from "hide the subtitles"."""
        if self.has("app", "input", "own", "station"):
            return not self.has("to")
        if self.subjects == {"remote"}:
            return True
        return self.names_tv and not self.has("subject", "key")

    def _leaves_things_alone(self) -> bool:
        """Tell "leave the subtitles on" from "lass es weiterlaufen"."""
        if keys := self.all("key"):
            return keys != ["play"]
        return not self.has("show")

    def _follows_well(self, index: int, token: Token, after: Token) -> bool:
        if token.tag == "at":
            return after.tag in _TARGETS or after.value in ("screen", "remote")
        # In "the volume on the TV", nothing is to go on. But "power on the TV" is.
        if token in _ON and after.tag in _TARGETS:
            earlier = {x.value for x in self.tokens[:index] if x.tag == "subject"}
            return earlier <= {"power"}
        return True


def _without_asides(tokens: Sequence[Token]) -> list[Token]:
    return list(dropwhile(lambda token: token.tag == "aside", tokens))


def _main_subjects(subjects: set[str]) -> set[str]:
    """Drop a broad word beside an exact one, as in "the picture's contrast"."""
    for broad in ("screen", "light"):
        rest = subjects - {broad}
        if rest and rest.isdisjoint({"volume"} | FLAGS):
            subjects = rest
    return subjects
