"""Step 2: which TV a sentence means. No I/O."""

from collections.abc import Callable, Sequence

from homeassistant.const import STATE_OFF

from .home import Player
from .parser.instruction import Operation
from .parser.understanding import Understood
from .parser.words import Tokens


def tvs_meant(
    pointers: Tokens, players: Sequence[Player], speaker_area: str | None
) -> list[Player]:
    """Return the TVs, of any integration, that fit what was said and where.

    A name or a place rules the others out. After that these decide, each unless it
    would leave none: not being another's box, an owner's name for an input or a
    channel, the speaker's area, and being called just "TV". None of them narrows "all".
    """
    named = {
        x for token in pointers if token.tag in ("name", "tv") for x in token.value
    }
    tvs = [x for x in players if x.is_exposed and (x.is_tv or x.entity_id in named)]
    for tag, value in pointers:
        if tag in ("name", "place"):
            tvs = [tv for tv in tvs if tv.entity_id in value]
    if any(tag == "name" for tag, _ in pointers):
        # Another integration may know the same TV by the same name.
        tvs = _prefer(tvs, lambda tv: tv.tv is not None)
    if any(tag == "both" for tag, _ in pointers):
        here = [
            tv for tv in tvs if speaker_area is not None and tv.area == speaker_area
        ]
        return here if len(here) == 2 else tvs
    if any(tag == "all" for tag, _ in pointers):
        return tvs
    boxes = {tv.box for tv in tvs}
    tvs = _prefer(tvs, lambda tv: tv.entity_id not in boxes)
    own_names = _values(pointers, "own", "station")
    tvs = _prefer(tvs, lambda tv: tv.has_name(own_names))
    tvs = _prefer(tvs, lambda tv: speaker_area is not None and tv.area == speaker_area)
    return _prefer(tvs, lambda tv: tv.entity_id in _values(pointers, "tv"))


def the_one_that_is_on(said: Understood, tvs: list[Player]) -> list[Player]:
    """Leave out TVs in standby, if just one is left and the request needs it on."""
    asked = said.instruction
    turns_off = asked.operation is Operation.SET and asked.value is False
    suits_standby = asked.wakes or (asked.subject == "power" and not turns_off)
    awake = [tv for tv in tvs if tv.state != STATE_OFF]
    is_one = len(awake) == 1 and awake[0].is_on
    return awake if is_one and not suits_standby and not said.is_for_several else tvs


def is_clear(pointers: Tokens, tvs: Sequence[Player]) -> bool:
    """Tell whether nobody has to be asked which of these TVs is meant."""
    tags = {tag for tag, _ in pointers}
    return len(tvs) == 1 or (len(tvs) == 2 if "both" in tags else "all" in tags)


def _values(pointers: Tokens, *tags: str) -> tuple[str, ...]:
    return tuple(x for token in pointers if token.tag in tags for x in token.value)


def _prefer(tvs: list[Player], is_better: Callable[[Player], bool]) -> list[Player]:
    return list(filter(is_better, tvs)) or tvs
