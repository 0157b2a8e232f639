"""Judge how surely an instruction that names no TV is about one."""

import re

from .instruction import Instruction, Operation, Reach
from .language import APPS
from .reading import Reading

# What is not listed needs a TV to be named: power, brightness, color.
_SUBJECTS = {
    **dict.fromkeys(
        (
            *("input", "channel", "backlight", "contrast", "sharpness"),
            *("aspect_ratio", "picture_mode", "ism_method"),
        ),
        Reach.ANYWHERE,
    ),
    **dict.fromkeys(
        ("volume", "mute", "treble", "bass", "tint", "screen", "remote"),
        Reach.BESIDE_IT,
    ),
}
_KEYS = {
    **dict.fromkeys(
        ("channel_up", "channel_down", "previous_channel", "captions", "text"),
        Reach.ANYWHERE,
    ),
    **dict.fromkeys(("skip_forward", "skip_back"), Reach.BESIDE_IT),
    **dict.fromkeys(
        ("pause", "play", "rewind", "forward", "guide", "menu", "stop", "input", *APPS),
        Reach.BESIDE_IT,
    ),
}
# "Record" is said to notes, but "record the film" is clear.
_KEYS_FOR_MEDIA = {"record"}
# FM radio, as in "89.4".
_FREQUENCY = re.compile(r"(8[7-9]|9\d|10[0-8])-\d+")


def reach_of(said: Reading, instruction: Instruction) -> Reach:
    """Return where an instruction can be for a TV that it does not name."""
    is_pressed = instruction.operation is Operation.PRESS and said.has("press")
    if said.has("weak") and not _is_choice_of_input(said):
        is_plain = is_pressed or _switches_to_input(said, instruction)
        return Reach.BESIDE_IT if is_plain else Reach.NOWHERE
    if said.has("alone") and said.has("media"):
        return Reach.NOWHERE
    reach = _plain_reach(said, instruction)
    if is_pressed:
        reach = max(reach, Reach.BESIDE_IT)
    return min(reach, Reach.BESIDE_IT) if said.has("vague") else reach


def _is_choice_of_input(said: Reading) -> bool:
    """Tell "input video" from "go to the video"."""
    return said.has("input") and said.subject == "input"


def _switches_to_input(said: Reading, instruction: Instruction) -> bool:
    """Tell "switch to cable" from "go to the video", which is about a film."""
    is_input = instruction.operation is Operation.INPUT
    return is_input and said.has("to") and instruction.value != ("Video",)


def _plain_reach(said: Reading, instruction: Instruction) -> Reach:
    match instruction.operation:
        case Operation.PRESS if instruction.value in _KEYS_FOR_MEDIA and said.has(
            "media"
        ):
            return Reach.BESIDE_IT
        case Operation.PRESS:
            return _KEYS.get(instruction.value, Reach.NOWHERE)
        case Operation.INPUT:
            return Reach.ANYWHERE
        case Operation.TUNE:
            return _reach_of_tuning(said, instruction)
    if said.has("standby"):
        return Reach.BESIDE_IT
    if not said.subjects:
        return _reach_of_implied(said, instruction)
    # "Make a contrast one" is hardly about a level.
    if said.all("number") == [1] and not said.has("to", "up", "down"):
        return Reach.NOWHERE
    subjects = said.subjects | {instruction.subject}
    return max(_SUBJECTS.get(subject, Reach.NOWHERE) for subject in subjects)


def _reach_of_tuning(said: Reading, instruction: Instruction) -> Reach:
    """Leave stations and frequencies to the radio."""
    if said.has("vague") or _FREQUENCY.fullmatch(instruction.value[0]):
        return Reach.NOWHERE
    # "Put the 5 on" could be about a track.
    is_plain = said.subject and instruction.subject != "radio"
    return Reach.ANYWHERE if is_plain else Reach.BESIDE_IT


def _reach_of_implied(said: Reading, instruction: Instruction) -> Reach:
    """Judge an instruction whose subject is not said."""
    if instruction.subject == "aspect_ratio":
        # "16:9" is clear, but "zoom" is not.
        is_clear = not instruction.value[0].startswith("zoom")
    else:
        # "Turn it up" is clear, but a bare "more" is not.
        is_clear = instruction.subject == "volume" and said.has("it") and said.way != 0
    return Reach.BESIDE_IT if is_clear else Reach.NOWHERE
