"""Choose the best reading of a sentence, or none."""

from dataclasses import dataclass

from ..home import Home
from .grammar import Action, Command, interpret
from .language import Language
from .words import MENTIONS, Tokens, read

# Lower wins. So "switch the TV to off" is power even if an input is called "Off", but
# a channel that is called "Channel 4" beats the number.
_PLAIN, _OWN_INPUT, _STATION, _BEHIND_NAMES, _GUESS, _PUZZLE = range(6)


@dataclass(frozen=True)
class Understood:
    """A command, and the TVs that it may be for."""

    command: Command
    players: tuple[str, ...]
    language: Language
    # Whether a TV was spoken of, and whether by the word for one.
    named: bool
    by_word: bool
    # Some words were not understood, so it can only end in an error.
    partly: bool


def understand(
    text: str, language: Language, home: Home, area: str | None
) -> Understood | None:
    """Return what a sentence asks of a TV. Equally good readings make a puzzle."""
    readings = read(language.split(text), language.lexicon, home.lexicon(language))
    commands = {x: command for x in readings if (command := interpret(x))}
    by_name = any(_tags(x) & {"own", "station"} for x in commands)
    ranked = [
        ((_kind(x, command, by_name=by_name), readings[x], *_fullness(x)), x, command)
        for x, command in commands.items()
    ]
    if not ranked:
        return None
    rank, tokens, command = min(ranked, key=lambda x: x[0])
    # A longer name of something else: a lamp may be called "TV backlight".
    if any(
        "other" in (tags := _tags(x))
        and tags.isdisjoint(MENTIONS)
        and phrases < readings[tokens]
        for x, phrases in readings.items()
    ):
        return None
    players, tags = home.meant(tokens, area), _tags(tokens)
    if any(
        x == rank and (c, home.meant(t, area)) != (command, players)
        for x, t, c in ranked
    ):
        command = Command(Action.PUZZLE)
    partly = "unknown" in tags or command.action is Action.PUZZLE
    named = not tags.isdisjoint(MENTIONS)
    if partly and not named:
        return None
    return Understood(command, tuple(players), language, named, "tv" in tags, partly)


def named_in(text: str, language: Language, home: Home) -> list[str]:
    """Return the TVs that an answer to "which one?" names."""
    readings = read(language.split(text), language.lexicon, home.lexicon(language))
    for tokens in sorted(readings, key=readings.__getitem__):
        tags = _tags(tokens)
        if tags & {"name", "place"} and tags <= MENTIONS | {"place", "at"}:
            return home.meant(tokens, None)
    return []


def _tags(tokens: Tokens) -> set[str]:
    return {token.tag for token in tokens}


def _kind(tokens: Tokens, command: Command, *, by_name: bool) -> int:
    tags = _tags(tokens)
    if command.action is Action.PUZZLE:
        return _PUZZLE
    chosen = command.action is Action.SET and isinstance(command.value, tuple)
    if "unknown" in tags or ("option" in tags and not chosen):
        return _GUESS
    if tags & {"own", "station"}:
        return _OWN_INPUT if "own" in tags else _STATION
    yields = command.action in (Action.TUNE, Action.PRESS) or "option" in tags
    return _BEHIND_NAMES if by_name and yields else _PLAIN


def _fullness(tokens: Tokens) -> tuple[int, ...]:
    """Prefer the reading that makes most of the words, and then the more exact one."""
    return -len(tokens), *(tag not in _tags(tokens) for tag in ("name", "by", "to"))
