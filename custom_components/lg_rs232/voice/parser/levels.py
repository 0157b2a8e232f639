"""The rules that set or move a level. `grammar` says when each fits."""

from .instruction import PUZZLE, Instruction, Mark, Operation
from .reading import VALUES, Reading
from .words import Token

# On these scales "minus five" is a place, and on the others a change.
_SIGNED = {"tint", "balance", "color_temperature", "red", "green", "blue"}
_ENDS = {1: Mark.MAX, -1: Mark.MIN}


def _subject_of(said: Reading) -> str:
    """Return the level, which is the volume where the sentence implies that.

    "Turn the TV up" and "set the TV to 20 percent" do, and "press up" does not.
    """
    is_implied = said.way or (said.names_tv and said.has("percent"))
    if not said.subject and is_implied and not said.has("press"):
        return "volume"
    return said.subject


def unknown_level(said: Reading) -> Instruction | None:
    """Read "set the TV's backlight to dazzling", so that the answer gives the range."""
    text = said.text()
    return Instruction(Operation.SET, said.subject, text) if text else None


def step(said: Reading) -> Instruction | None:
    """Read "louder", "dim the TV" and "turn the backlight all the way down"."""
    if not (subject := _subject_of(said)):
        return None
    if said.has("fully"):
        return Instruction(Operation.SET, subject, _ENDS[said.way])
    return Instruction(Operation.STEP, subject, said.way)


def amount(said: Reading) -> Instruction | None:
    """Read "volume 20", "turn it up to 20" and "contrast down by 5"."""
    subject = _subject_of(said)
    before, tokens = said.run(VALUES)
    is_change = bool(said.way) and not said.has("to")
    if not subject or not _small_words_fit(said, before, is_change=is_change):
        return None
    match tokens:
        case [Token("max" | "min" | "half" as word)]:
            return _to_mark(subject, Mark(word), said.way, is_change=is_change)
        case [Token("pair", text)]:
            return Instruction(Operation.SET, subject, text)
        case [Token("number", size)] if is_change:
            return Instruction(Operation.CHANGE, subject, said.way * size)
        case [Token("number", 1)] if before not in ("to", "subject", "tv", "name"):
            return None  # In "mets un contraste" it is an article.
        case [Token("number", value)]:
            return Instruction(Operation.SET, subject, value)
        case [Token("minus" | "plus" as sign), Token("number", size)] if not is_change:
            value = -size if sign == "minus" else size
            is_place = said.has("to") or subject in _SIGNED
            return Instruction(
                Operation.SET if is_place else Operation.CHANGE, subject, value
            )
    return None


def _small_words_fit(said: Reading, before: str, *, is_change: bool) -> bool:
    """Tell whether each preposition belongs to the value, which follows `before`."""
    is_named_place = said.has("subject", "percent") and not said.way
    fits = {
        "to": not said.way or before == "to",
        "by": bool(said.way),
        # "Turn it up at 8" is about a time of day.
        "clock": is_named_place,
        "onto": is_named_place and before == "onto",
        "times": is_change,
    }
    return all(holds for tag, holds in fits.items() if said.has(tag))


def _to_mark(subject: str, mark: Mark, way: int, *, is_change: bool) -> Instruction:
    # "Down by half" is no place on the scale, and "down to the max" is no clear one.
    if (mark is Mark.HALF and is_change) or mark is _ENDS.get(-way):
        return PUZZLE
    return Instruction(Operation.SET, subject, mark)
