"""What a reading asks for. Word order hardly counts, so the rules fit any language.

Each rule names all the tags that it allows: a word left over means no command.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import pairwise
from typing import Any

from .. import number, select, switch
from .abilities import Mark
from .words import MENTIONS, Token

TAGS = {
    *("at", "do", "show", "press", "to", "by", "on", "off", "up", "down", "what", "is"),
    *("minus", "plus", "point", "max", "min", "half", "numbered", "it"),
}

_LEVELS = {x.key for x in number.NUMBERS} | {"volume", "light"}
_CHOICES = {x.key for x in select.SELECTS}
_FLAGS = {x.key for x in switch.SWITCHES} | {"power", "mute"}
_SIGNED = {"tint", "balance", "color_temperature", "red", "green", "blue"}
_SOUND = {"volume", "mute"}
# With no TV named, "brighter" is about lamps, but "contrast" can only be about a TV.
_OF_A_TV = _SOUND | {
    *("screen", "remote", "input", "channel", "backlight", "contrast", "sharpness"),
    *("tint", "treble", "bass", "aspect_ratio", "picture_mode"),
}
_RATIOS = {"4_3", "16_9", "14_9", "21_9", "just_scan", "zoom", "zoom_2"}
_TARGETS = MENTIONS | {"place"}
_ALWAYS = _TARGETS | {"at", "do", "it", "subject"}
_VALUES = {"number", "pair", "minus", "plus", "point", "max", "min", "half"}
_TEXT = {"unknown", "option"}
# The subject that a pair of them comes to, and whether on and off change places.
_PAIRS = {
    frozenset({"volume", "mute"}): ("mute", False),
    frozenset({"screen", "mute"}): ("screen", True),
    frozenset({"remote", "remote_lock"}): ("remote_lock", False),
    frozenset({"remote"}): ("remote_lock", True),
    frozenset({"volume"}): ("mute", True),
}


class Action(Enum):
    """The kinds of command."""

    ASK = auto()
    SET = auto()
    CHANGE = auto()  # By an amount.
    STEP = auto()
    PRESS = auto()
    INPUT = auto()
    TUNE = auto()
    PUZZLE = auto()  # It is about a TV's control, but the rest is not understood.


@dataclass(frozen=True)
class Command:
    """What is asked. A tuple as the value holds names, of which a set may have one."""

    action: Action
    subject: str = ""
    value: Any = None


def interpret(tokens: Sequence[Token]) -> Command | None:
    """Return the command in a reading, if it holds exactly one."""
    said = _Reading(tokens)
    if not said.is_sound():
        return None
    rules = (_question, _key, _input, _channel, _flag, _level, _choice, _puzzle)
    command = next(filter(None, (rule(said) for rule in rules)), None)
    telling = said.tags & {"input", "own", "station", "numbered", "option", "press"}
    of_a_tv = said.subjects & _OF_A_TV or Token("key", "captions") in tokens
    return command if said.named or of_a_tv or telling else None


class _Reading:
    def __init__(self, tokens: Sequence[Token]) -> None:
        self.tokens = tokens
        self.order = [token.tag for token in tokens]
        self.tags = set(self.order)
        self.named = not self.tags.isdisjoint(MENTIONS)
        self.subjects: set[str] = set(self.all("subject"))
        # "The picture's contrast" and "dim the backlight" have one subject each.
        rest = self.subjects
        for vague in ("screen", "light"):
            if rest - {vague} and rest.isdisjoint(_SOUND | _FLAGS - {vague}):
                rest = rest - {vague}
        self.subject = "+".join(sorted(rest))

    def all(self, *tags: str) -> list[Any]:
        return [token.value for token in self.tokens if token.tag in tags]

    def has(self, *tags: str) -> bool:
        return not self.tags.isdisjoint(tags)

    def only(self, *tags: str) -> bool:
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
        before, tokens = self.run(_TEXT)
        if not self.named or before not in ("to", "subject", "kind") or self.has("on"):
            return None
        return " ".join(x.value if x.tag == "unknown" else x.value[0] for x in tokens)


def _question(said: _Reading) -> Command | None:
    if not said.has("what", "is") or not said.only(
        "what", "is", "to", "on", "off", "show", "input"
    ):
        return None
    subject = "input" if said.has("input") else said.subject
    if not said.has("what", "input") and (said.has("on", "off") or "+" in subject):
        subject = _PAIRS.get(frozenset(said.subjects), (subject or "power", False))[0]
    known = subject in _LEVELS | _CHOICES | _FLAGS | {"input", "channel"}
    vague = said.has("what") and subject == "screen"  # "What is on the screen?"
    return Command(Action.ASK, subject) if known and not vague else None


def _key(said: _Reading) -> Command | None:
    keys = set(said.all("key"))
    if said.subject == "channel" and said.all("number") in ([], [1]):
        way = said.tags & {"up", "down"}
        if way and said.only("up", "down", "to", "show", "press", "number"):
            return Command(Action.PRESS, value=f"channel_{way.pop()}")
    if said.subject not in ("", "remote", "screen"):
        return None
    if said.has("press") and said.only("press", "number"):
        keys = {
            str(x)
            for x in said.all("number")
            if x < 10 and len(said.all("number")) == 1
        }
    elif not said.only(
        "key", "press", "show", "to", *("on", "off") * (keys <= {"captions", "pause"})
    ):
        return None
    # "Up" and "red" alone may mean much else.
    vague = keys & {"up", "down", "red", "green", "yellow", "blue", "power"}
    vague |= set() if said.has("do", "show") else keys & {"ok"}
    if len(keys) != 1 or (vague and not said.has("press")):
        return None
    return Command(Action.PRESS, value=keys.pop())


def _input(said: _Reading) -> Command | None:
    names = said.all("input", "own")
    if said.subject not in ("", "input", "screen"):
        return None
    # German chooses with "wähle ... aus".
    particles = ("on", "off") if said.has("show") and said.has("input") else ("on",)
    if len(names) == 1 and said.only("input", "own", "to", "show", *particles):
        # "Turn on the Xbox" is about the Xbox.
        clear = said.has("input", "to", "show", "subject") or (
            said.named and said.has("do")
        )
        return Command(Action.INPUT, value=names[0]) if clear else None
    if said.subject == "input" and said.only("to", *_TEXT) and (text := said.text()):
        return Command(Action.INPUT, value=(text,))
    return None


def _channel(said: _Reading) -> Command | None:
    allowed, kinds = ("to", "show", "on", "kind"), said.all("kind")
    if said.subject not in ("", "channel") or len(kinds) > 1:
        return None
    kind = kinds[0] if kinds else ""
    if len(names := said.all("station")) == 1 and said.only("station", *allowed):
        return Command(Action.TUNE, kind, names[0])
    before, tokens = said.run(_VALUES)
    if not said.subject and not (before == "numbered" and said.has("do", "show")):
        return None
    if said.only(*allowed, *_TEXT) and (text := said.text()):
        return Command(Action.TUNE, kind, (text,))
    if not said.only("numbered", *allowed, *_VALUES):
        return None
    match tokens:
        case [Token("number" | "pair", whole)]:
            return Command(Action.TUNE, kind, (str(whole),))
        case [Token("number", major), Token("point"), Token("number", minor)]:
            return Command(Action.TUNE, kind, (f"{major}-{minor}",))
        case [_, _, *_] if all(x.tag == "number" and x.value < 10 for x in tokens):
            return Command(Action.TUNE, kind, ("".join(str(x.value) for x in tokens),))
    return None


def _flag(said: _Reading) -> Command | None:
    subject, inverted = _PAIRS.get(
        frozenset(said.subjects), (said.subject or "power", False)
    )
    on, off = ["on"], ["off"]
    if subject == "power" and said.has("subject", "on", "off"):  # "Shut the TV down."
        on, off = ["on", "up"], ["off", "down"]
    if subject not in _FLAGS or not said.only(
        "to", *["press"] * (subject == "mute"), *on, *off
    ):
        return None
    # Neither "put it on the TV" nor a "to" that leads elsewhere is about power.
    astray = said.has("to") and said.run({"on", "off"})[0] != "to"
    if subject == "power" and (astray or said.has("it")):
        return None
    implied = said.subjects & {"mute", "remote_lock"}
    if said.has(*on) == said.has(*off) and (said.has(*on) or not implied):
        return None
    return Command(Action.SET, subject, said.has(*off) == inverted)


def _level(said: _Reading) -> Command | None:
    way = said.has("up") - said.has("down")
    subject = said.subject or ("volume" if way else "")  # "Turn the TV up."
    if subject not in _LEVELS:
        return None
    if said.only("to", *_TEXT) and said.has("to") and subject != "volume":
        return Command(Action.SET, subject, text) if (text := said.text()) else None
    if not said.only("to", "up", "down", "press", *["by"] * abs(way), *_VALUES):
        return None
    before, tokens = said.run(_VALUES)
    if way and said.has("to") and before != "to":
        return None
    return (
        _amount(subject, tokens, way, absolute=said.has("to"))
        if tokens
        else (
            Command(Action.STEP, subject, way)
            if way and not said.has(*_VALUES)
            else None
        )
    )


def _amount(
    subject: str, tokens: list[Token], way: int, *, absolute: bool
) -> Command | None:
    match tokens:
        case [Token("max" | "min" | "half" as mark)]:
            # "Down by half" is no place on the scale.
            relative = mark == "half" and way and not absolute
            return (
                Command(Action.PUZZLE)
                if relative
                else Command(Action.SET, subject, Mark(mark))
            )
        case [Token("pair", text)]:
            return Command(Action.SET, subject, text)
        case [Token("number", amount)] if way and not absolute:
            return Command(Action.CHANGE, subject, way * amount)
        case [Token("number", value)]:
            return Command(Action.SET, subject, value)
        case [Token("minus" | "plus" as sign), Token("number", size)]:
            value = -size if sign == "minus" else size
            if absolute or (subject in _SIGNED and not way):
                return Command(Action.SET, subject, value)
            return None if way else Command(Action.CHANGE, subject, value)
    return None


def _choice(said: _Reading) -> Command | None:
    marks = {"off": "off", "on": "on", "max": "maximum", "min": "minimum"}
    names = said.all("option") or [(marks[x],) for x in said.tags & marks.keys()]
    subject = said.subject
    if subject in ("", "screen") and names and not _RATIOS.isdisjoint(names[0][:1]):
        subject = "aspect_ratio"
    if subject not in _CHOICES:
        return None
    if len(names) == 1 and said.only(
        "to", "show", *(["option"] if said.has("option") else marks)
    ):
        return Command(Action.SET, subject, names[0])
    if said.only("to", *_TEXT) and said.has("to") and (text := said.text()):
        return Command(Action.SET, subject, (text,))
    return None


def _puzzle(said: _Reading) -> Command | None:
    """Keep Assist from guessing: it takes "TV contrast, somewhat up" for the volume."""
    picture = said.subjects & (_LEVELS | _CHOICES) - {"volume"}
    return (
        Command(Action.PUZZLE)
        if said.named and picture and not said.has("other")
        else None
    )
