"""One way of reading a sentence: its tokens, and what a rule may ask about them."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from ... import number, select, switch
from .words import MENTIONS, Token

# What a language file may name besides controls.
TAGS = {
    *("at", "do", "show", "press", "to", "by", "on", "off", "up", "down", "what", "is"),
    *("minus", "plus", "point", "max", "min", "half", "numbered", "it", "fully"),
}
VALUES = {"number", "pair", "minus", "plus", "point", "max", "min", "half"}
TEXT = {"unknown", "option"}

LEVELS = {x.key for x in number.NUMBERS} | {"volume", "light"}
CHOICES = {x.key for x in select.SELECTS}
FLAGS = {x.key for x in switch.SWITCHES} | {"power", "mute"}

_TARGETS = MENTIONS | {"place"}
_ALWAYS = _TARGETS | {"at", "do", "it", "fully", "subject"}


class Reading:
    """The tokens of a sentence. `subject` is the control, or several joined by +."""

    def __init__(self, tokens: Sequence[Token]) -> None:
        """Find the subject."""
        self.tokens = tokens
        self.order = [token.tag for token in tokens]
        self.tags = set(self.order)
        self.named = not self.tags.isdisjoint(MENTIONS)
        self.subjects: set[str] = set(self.all("subject"))
        # "The picture's contrast" and "dim the backlight" have one subject each.
        rest = self.subjects
        for vague in ("screen", "light"):
            if rest - {vague} and rest.isdisjoint({"volume"} | FLAGS - {vague}):
                rest = rest - {vague}
        self.subject = "+".join(sorted(rest))

    def all(self, *tags: str) -> list[Any]:
        """Return the values of the tokens of these kinds."""
        return [token.value for token in self.tokens if token.tag in tags]

    def has(self, *tags: str) -> bool:
        """Tell whether any of these is there."""
        return not self.tags.isdisjoint(tags)

    def only(self, *tags: str) -> bool:
        """Tell whether there is nothing but these, a TV, a subject and a plain verb."""
        return self.tags <= _ALWAYS.union(tags)

    def is_sound(self) -> bool:
        """Refuse opposites, and prepositions that lead nowhere."""
        if {"on", "off"} <= self.tags or {"up", "down"} <= self.tags:
            return False
        for index, (this, after) in enumerate(pairwise([*self.tokens, Token("")])):
            place = after.tag in _TARGETS or after.value in ("screen", "remote")
            if this.tag == "at" and not place:
                return False
            # In "the volume on the TV", nothing is to go on.
            on = this in (Token("on"), Token("option", ("on",)))
            if on and after.tag in _TARGETS and "subject" in self.order[:index]:
                return False
        return True

    def run(self, tags: set[str]) -> tuple[str, list[Token]]:
        """Return the tag before the tokens of these kinds, and them if they adjoin."""
        places = [index for index, tag in enumerate(self.order) if tag in tags]
        if not places or places[-1] - places[0] >= len(places):
            return "", []
        return ["", *self.order][places[0]], [self.tokens[i] for i in places]

    def text(self) -> str | None:
        """Return the words in the place of a value, for an error to repeat."""
        before, tokens = self.run(TEXT)
        if not self.named or before not in ("to", "subject", "kind") or self.has("on"):
            return None
        return " ".join(x.value if x.tag == "unknown" else x.value[0] for x in tokens)
