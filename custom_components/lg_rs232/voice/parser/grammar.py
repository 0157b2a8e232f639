"""Find the instruction in a reading, in any language: word order hardly counts.

A rule names the tags that it needs, and all the others that it allows. A word that is
left over means that the rule does not fit, so nothing is ever done on part of a
sentence. The first rule that fits and gives an instruction wins:

    turn  the TV  up  by  five
    do    tv      up  by  number       the rule for levels: the volume, 5 up
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

from . import choosing, levels, switching
from .instruction import PUZZLE, Instruction
from .reading import CHOICES, LEVELS, OWN_CHOICE, OWN_LEVEL, TEXT, VALUES, Reading

_VALUES = " ".join(VALUES)
_TEXT = " ".join(TEXT)


@dataclass(frozen=True)
class Rule:
    """Tags are parted by spaces. Of a needed "a|b", either will do."""

    build: Callable[[Reading], Instruction | None]
    needs: str = ""
    allows: str = ""
    # The subjects that it is for, where "" is none. None is any.
    about: Collection[str] | None = None

    def fits(self, said: Reading) -> bool:
        """Tell whether a reading has this rule's words, and no others."""
        needed = [group.split("|") for group in self.needs.split()]
        known = [*self.allows.split(), *(tag for group in needed for tag in group)]
        return (
            (self.about is None or said.subject in self.about)
            and all(said.has(*group) for group in needed)
            and said.only(*known)
        )


_CHANNEL = ("channel",)
_ANY_CHANNEL = ("", "channel")
_TUNING = "to show on kind tuning"
_AMOUNT = "to onto clock press up down by times percent"
_ANY_LEVEL = {"", *LEVELS}
_ANY_CHOICE = {"", "screen", *CHOICES}

# fmt: off
RULES = (
    Rule(switching.question,      "what|is",   "to clock on off show input percent"),
    Rule(choosing.channel_step,   "up|down",   "to show press on number by times",
         _CHANNEL),
    Rule(choosing.other_channel,  "change",    "", _CHANNEL),
    Rule(choosing.other_input,    "change",    "", ("input",)),
    Rule(choosing.digit,          "press number", "", ("", "remote")),
    Rule(choosing.key,            "key",       "press show to media", ("", "remote")),
    Rule(choosing.repeated_key,   "key number press move|times", "by",
         ("", "remote")),
    Rule(choosing.switched_key,   "key",       "press show to media on off",
         ("", "remote", "screen")),
    Rule(choosing.key_in_app,     "key app",   "press", ("",)),
    Rule(choosing.app,            "app",       "press show to on",
         ("", "screen", "channel", "input")),
    Rule(choosing.named_input,    "input|own", "to show on off device",
         ("", "input", "screen")),
    Rule(choosing.unknown_input,  "",          f"to {_TEXT}", ("input",)),
    Rule(choosing.named_channel,  "station",   _TUNING, _ANY_CHANNEL),
    Rule(choosing.unknown_channel, "",         f"{_TUNING} {_TEXT}", _CHANNEL),
    Rule(choosing.channel_number, "",          f"{_TUNING} numbered {_VALUES}",
         _ANY_CHANNEL),
    Rule(switching.flag,          "",          "to press media on off up down"),
    Rule(levels.unknown_level,    "to",        _TEXT, LEVELS - {"volume"}),
    Rule(levels.step,             "up|down",   "press by percent", _ANY_LEVEL),
    Rule(levels.amount,           "",          f"{_AMOUNT} {_VALUES}",
         _ANY_LEVEL),
    Rule(switching.option,        "option",    "to show", _ANY_CHOICE),
    Rule(switching.marked_option, "on|off|max|min", "to show", CHOICES),
    Rule(switching.unknown_option, "to",       _TEXT, CHOICES),
)
# fmt: on


def interpret(said: Reading) -> Instruction | None:
    """Return the instruction in a reading, if it holds exactly one."""
    if not said.is_valid():
        return None
    instructions = (rule.build(said) for rule in RULES if rule.fits(said))
    instruction = next(filter(None, instructions), None)
    if instruction and instruction.subject in (OWN_LEVEL, OWN_CHOICE):
        return replace(instruction, name=said.own_controls[0])
    return instruction or _puzzle(said)


def _puzzle(said: Reading) -> Instruction | None:
    """Keep Assist from guessing at a sentence for a TV that we will not act on.

    It takes "never mute the TV" for mute, and "TV contrast, somewhat up" for volume.
    """
    is_about_picture = bool(said.subjects & (LEVELS | CHOICES) - {"volume"})
    is_held_back = said.has("not") and said.has(
        "subject", "key", "on", "off", "up", "down"
    )
    if (
        said.names_tv
        and not said.has("other", "what")
        and (is_about_picture or is_held_back)
    ):
        return PUZZLE
    return None
