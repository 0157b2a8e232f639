"""The rules that choose a key, an input or a channel. `grammar` says when each fits."""

from .instruction import TRACK, Instruction, Operation
from .reading import VALUES, Reading
from .words import MENTIONS, Token

# Without "press", these words mean much else: "up", "red", "OK".
_NEED_PRESS = {"up", "down", "red", "green", "yellow", "blue", "power", "input"}
# "Turn the TV left" and "bring the TV back" are about no key.
_NEED_NO_VERB = {"left", "right", "back", "forward", "home"}
# One key does both "on" and "off".
_SWITCHED = {"captions", "pause", "text"}
# The keys that may be said with an app's name.
_PLAYBACK = {"play", "pause", "stop", "forward", "rewind"}
# Only arrows and channel steps take a count: "go back 10" may well mean seconds.
_ARROWS = {"up", "down", "left", "right"}
_CHANNEL_STEPS = {"channel_up", "channel_down"}
MOST_PRESSES = 10


def _press(name: str) -> Instruction:
    return Instruction(Operation.PRESS, value=name)


def channel_step(said: Reading) -> Instruction | None:
    """Read "next channel", "down two channels" and "channel up by 3"."""
    name = "channel_up" if said.way > 0 else "channel_down"
    if not said.has("number"):
        return _press(name)
    # In "up to channel 1" and "put up channel 2", the number is the channel's.
    before, _ = said.run({"number"})
    is_counted = said.order.index("number") < said.order.index("subject")
    is_one_step = said.all("number") == [1] and before in ("up", "down")
    is_count = is_counted or is_one_step or before == "by" or said.has("times")
    return _repeat(name, said) if is_count and before != "to" else None


def repeated_key(said: Reading) -> Instruction | None:
    """Read "go right three times". But "move the TV down 3" is about no key."""
    name, *others = set(said.all("key"))
    before, _ = said.run({"key"})
    if others or name not in _ARROWS or before in MENTIONS:
        return None
    return _repeat(name, said)


def _repeat(name: str, said: Reading) -> Instruction | None:
    match said.all("number"):
        case [times] if 1 <= times <= MOST_PRESSES:
            return Instruction(Operation.PRESS, value=name, times=times)
    return None


def other_channel(said: Reading) -> Instruction:
    """Read "change the channel"."""
    return _press("channel_up")


def other_input(said: Reading) -> Instruction:
    """Read "change the input"."""
    return _press("input")


def digit(said: Reading) -> Instruction | None:
    """Read "press 5"."""
    match said.all("number"):
        case [number] if number < 10:
            return _press(str(number))
    return None


def key(said: Reading) -> Instruction | None:
    """Read "press OK", "open the menu" and "pause"."""
    name, *others = set(said.all("key"))
    unclear = set(_NEED_PRESS)
    before, _ = said.run({"key"})
    is_about_the_set = said.has("show") and before in MENTIONS and not said.has("at")
    if said.has("do") or is_about_the_set:
        unclear |= _NEED_NO_VERB
    if before not in ("do", "show") and not said.has("weak"):
        unclear.add("ok")  # As in "OK, put on the TV". "Confirm" is a weak word.
    if others or (name in unclear and not said.has("press")):
        return None
    is_bare_step = name in _CHANNEL_STEPS and said.has("weak")
    return Instruction(Operation.PRESS, TRACK if is_bare_step else "", name)


def switched_key(said: Reading) -> Instruction | None:
    """Read "turn the subtitles off", and "put it on pause"."""
    name, *others = set(said.all("key"))
    if others or name not in _SWITCHED:
        return None
    return _press("play" if name == "pause" and said.has("off") else name)


def key_in_app(said: Reading) -> Instruction | None:
    """Read "pause Netflix". But "play Netflix" opens it."""
    name, *others = set(said.all("key"))
    is_playback = name in _PLAYBACK and not said.has("alone")
    return _press(name) if is_playback and not others else None


def app(said: Reading) -> Instruction | None:
    """Read "open Netflix on the TV"."""
    name, *others = set(said.all("app"))
    is_clear = said.has("show", "do", "on", "press") or said.names_tv
    return _press(name) if is_clear and not others else None


def named_input(said: Reading) -> Instruction | None:
    """Read "switch to HDMI 2", and "put the Xbox on the TV"."""
    names, *others = said.all("input", "own")
    # German chooses with "wähle ... aus".
    is_particle = said.has("show") and said.has("input")
    if others or (said.has("off") and not is_particle):
        return None
    # "Play video" is about a film.
    is_clear = (
        said.has("to", "subject")
        or (said.has("show") and said.has("own"))
        or said.turns_an_input_on
        or (said.names_tv and said.has("show", "do", "on", "input"))
        or (said.has("input") and not said.has("weak"))
    )
    return Instruction(Operation.INPUT, value=names) if is_clear else None


def unknown_input(said: Reading) -> Instruction | None:
    """Read "set the TV input to toaster", so that the answer can list the inputs."""
    text = said.text()
    return Instruction(Operation.INPUT, value=(text,)) if text else None


def named_channel(said: Reading) -> Instruction | None:
    """Read "put BBC One on"."""
    names, *others = said.all("station")
    return None if others else _tune(said, names)


def unknown_channel(said: Reading) -> Instruction | None:
    """Read "put channel news on the TV", so that the answer can suggest a name."""
    text = said.text()
    return _tune(said, (text,)) if text else None


def channel_number(said: Reading) -> Instruction | None:
    """Read "channel 47", "channel nine point one" and "channel one oh one"."""
    before, tokens = said.run(VALUES)
    # In French and Spanish, "put the 5 on" is about a channel.
    by_article = before == "numbered" and said.has("do", "show")
    number = _spoken_number(tokens)
    if number is None or not (said.subject or by_article or said.has("tuning")):
        return None
    return _tune(said, (number,))


def _spoken_number(tokens: list[Token]) -> str | None:
    match tokens:
        case [Token("number" | "pair", whole)]:
            return str(whole)
        case [Token("number", major), Token("point"), Token("number", minor)]:
            return f"{major}-{minor}"
        case [_, _, *_] if all(x.tag == "number" and x.value < 10 for x in tokens):
            return "".join(str(x.value) for x in tokens)
    return None


def _tune(said: Reading, names: tuple[str, ...]) -> Instruction | None:
    kind, *others = said.all("kind") or [""]
    return None if others else Instruction(Operation.TUNE, kind, names)
