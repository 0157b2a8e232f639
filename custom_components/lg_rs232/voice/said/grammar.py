"""What a reading asks for. Word order hardly counts, so the rules fit any language.

Each rule names all the tags that it allows: a word left over means no command.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from ..abilities import Mark
from .reading import CHOICES, FLAGS, LEVELS, TEXT, VALUES, Reading
from .words import Token

_SIGNED = {"tint", "balance", "color_temperature", "red", "green", "blue"}
# With no TV named, "brighter" is about lamps, but "contrast" can only be about a TV.
_OF_A_TV = {
    *("volume", "mute"),
    *("screen", "remote", "input", "channel", "backlight", "contrast", "sharpness"),
    *("tint", "treble", "bass", "aspect_ratio", "picture_mode"),
}
_ARROWS = {"left", "right", "back", "forward", "home"}
_RATIOS = {"4_3", "16_9", "14_9", "21_9", "just_scan", "zoom", "zoom_2"}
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
    said = Reading(tokens)
    if not said.is_sound():
        return None
    rules = (_question, _key, _input, _channel, _flag, _level, _choice, _puzzle)
    command = next(filter(None, (rule(said) for rule in rules)), None)
    telling = said.tags & {"input", "own", "station", "numbered", "option", "press"}
    of_a_tv = said.subjects & _OF_A_TV or Token("key", "captions") in tokens
    return command if said.named or of_a_tv or telling else None


def _question(said: Reading) -> Command | None:
    allowed = ("what", "is", "to", "on", "off", "show", "input")
    if not said.has("what", "is") or not said.only(*allowed):
        return None
    subject = "input" if said.has("input") else said.subject
    if not said.has("what", "input") and (said.has("on", "off") or "+" in subject):
        subject = _PAIRS.get(frozenset(said.subjects), (subject or "power", False))[0]
    known = subject in LEVELS | CHOICES | FLAGS | {"input", "channel"}
    vague = said.has("what") and subject == "screen"  # "What is on the screen?"
    return Command(Action.ASK, subject) if known and not vague else None


def _key(said: Reading) -> Command | None:
    keys, numbers = set(said.all("key")), said.all("number")
    if said.subject == "channel" and numbers in ([], [1]):
        way = said.tags & {"up", "down"}
        if way and said.only("up", "down", "to", "show", "press", "number"):
            return Command(Action.PRESS, value=f"channel_{way.pop()}")
    switched = keys <= {"captions", "pause"}
    if said.subject not in ("", "remote") and not (
        said.subject == "screen" and switched
    ):
        return None
    particles = ("on", "off") if switched else ()
    if said.has("press") and said.only("press", "number") and len(numbers) == 1:
        keys = {str(digit) for digit in numbers if digit < 10}
    elif not said.only("key", "press", "show", "to", *particles):
        return None
    # "Up" and "red" alone may mean much else.
    vague = keys & {"up", "down", "red", "green", "yellow", "blue", "power"}
    vague |= keys & (
        _ARROWS if said.has("do") else set() if said.has("show") else {"ok"}
    )
    if len(keys) != 1 or (vague and not said.has("press")):
        return None
    return Command(Action.PRESS, value=keys.pop())


def _input(said: Reading) -> Command | None:
    names = said.all("input", "own")
    if said.subject not in ("", "input", "screen"):
        return None
    # German chooses with "wähle ... aus".
    particles = ("on", "off") if said.has("show") and said.has("input") else ("on",)
    if len(names) == 1 and said.only("input", "own", "to", "show", *particles):
        # "Turn on the Xbox" is about the Xbox, and "play video" about a film.
        verb = said.has("show") and (said.named or said.has("own"))
        verb |= said.has("do") and said.named
        socket = said.has("input") and (said.named or names[0][0][-1].isdigit())
        clear = verb or socket or said.has("to", "subject")
        return Command(Action.INPUT, value=names[0]) if clear else None
    if said.subject == "input" and said.only("to", *TEXT) and (text := said.text()):
        return Command(Action.INPUT, value=(text,))
    return None


def _channel(said: Reading) -> Command | None:
    allowed, kinds = ("to", "show", "on", "kind"), said.all("kind")
    if said.subject not in ("", "channel") or len(kinds) > 1:
        return None
    kind = kinds[0] if kinds else ""
    if len(names := said.all("station")) == 1 and said.only("station", *allowed):
        return Command(Action.TUNE, kind, names[0])
    before, tokens = said.run(VALUES)
    if not said.subject and not (before == "numbered" and said.has("do", "show")):
        return None
    if said.only(*allowed, *TEXT) and (text := said.text()):
        return Command(Action.TUNE, kind, (text,))
    if not said.only("numbered", *allowed, *VALUES):
        return None
    match tokens:
        case [Token("number" | "pair", whole)]:
            return Command(Action.TUNE, kind, (str(whole),))
        case [Token("number", major), Token("point"), Token("number", minor)]:
            return Command(Action.TUNE, kind, (f"{major}-{minor}",))
        case [_, _, *_] if all(x.tag == "number" and x.value < 10 for x in tokens):
            return Command(Action.TUNE, kind, ("".join(str(x.value) for x in tokens),))
    return None


def _flag(said: Reading) -> Command | None:
    subject, inverted = _PAIRS.get(
        frozenset(said.subjects), (said.subject or "power", False)
    )
    on, off = ["on"], ["off"]
    if subject == "power" and said.has("subject", "on", "off"):  # "Shut the TV down."
        on, off = ["on", "up"], ["off", "down"]
    verbs = ["press"] if subject == "mute" else []
    if subject not in FLAGS or not said.only("to", *verbs, *on, *off):
        return None
    # Neither "put it on the TV" nor a "to" that leads elsewhere is about power.
    astray = said.has("to") and said.run({"on", "off"})[0] != "to"
    if subject == "power" and (astray or said.has("it")):
        return None
    implied = said.subjects & {"mute", "remote_lock"}
    if said.has(*on) == said.has(*off) and (said.has(*on) or not implied):
        return None
    return Command(Action.SET, subject, said.has(*off) == inverted)


def _level(said: Reading) -> Command | None:
    way = said.has("up") - said.has("down")
    # "Turn the TV up" is about the volume, and "press up" is not.
    subject = said.subject or ("volume" if way and not said.has("press") else "")
    if subject not in LEVELS:
        return None
    if said.only("to", *TEXT) and said.has("to") and subject != "volume":
        return Command(Action.SET, subject, text) if (text := said.text()) else None
    if not said.only("to", "press", *VALUES, *(("up", "down", "by") if way else ())):
        return None
    before, tokens = said.run(VALUES)
    if way and said.has("to") and before != "to":
        return None
    if way and not said.has(*VALUES):
        end = Command(Action.SET, subject, Mark.MAX if way > 0 else Mark.MIN)
        return end if said.has("fully") else Command(Action.STEP, subject, way)
    return _amount(subject, tokens, way, absolute=said.has("to"))


def _amount(
    subject: str, tokens: list[Token], way: int, *, absolute: bool
) -> Command | None:
    match tokens:
        case [Token("half")] if way and not absolute:  # No place on the scale.
            return Command(Action.PUZZLE)
        case [Token("max" | "min" as mark)] if way == (1 if mark == "min" else -1):
            return Command(Action.PUZZLE)  # "Baisse le son à fond."
        case [Token("max" | "min" | "half" as mark)]:
            return Command(Action.SET, subject, Mark(mark))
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


def _choice(said: Reading) -> Command | None:
    marks = {"off": "off", "on": "on", "max": "maximum", "min": "minimum"}
    names = said.all("option") or [(marks[x],) for x in said.tags & marks.keys()]
    subject = said.subject
    if subject in ("", "screen") and names and not _RATIOS.isdisjoint(names[0][:1]):
        subject = "aspect_ratio"
    if subject not in CHOICES:
        return None
    values = ["option"] if said.has("option") else marks
    if len(names) == 1 and said.only("to", "show", *values):
        return Command(Action.SET, subject, names[0])
    if said.only("to", *TEXT) and said.has("to") and (text := said.text()):
        return Command(Action.SET, subject, (text,))
    return None


def _puzzle(said: Reading) -> Command | None:
    """Keep Assist from guessing: it takes "TV contrast, somewhat up" for the volume."""
    picture = said.subjects & (LEVELS | CHOICES) - {"volume"}
    ours = said.named and picture and not said.has("other")
    return Command(Action.PUZZLE) if ours else None
