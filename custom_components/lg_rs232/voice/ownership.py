"""Step 3: whether a sentence is ours. No I/O.

Installing the integration must never make Assist worse. In this order:

1. What Assist alone would do with another device stays as it is. So do the user's own
   sentences, and power for a TV that Assist can name.
2. A sentence that names one of our TVs is ours.
3. One that names none is ours only beside a TV that is on, while nothing else plays
   there. Where an area is not known, only words that fit nothing but a TV are ours.
4. All else is not ours.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from homeassistant.components.media_player import MediaPlayerState

from .bystanding import SEARCH_INTENT
from .home import Player
from .parser.instruction import Operation, Reach
from .parser.understanding import Understood
from .parser.words import MENTIONS

_POWER_INTENTS = ("HassTurnOn", "HassTurnOff")
# These act on whichever player is near, and so on the TV as well.
_PLAYER_INTENTS = ("HassMedia", "HassSetVolume")
_LEVEL_INTENT = "HassSetVolume"


@dataclass(frozen=True, kw_only=True)
class Match:
    """What Assist alone makes of a sentence."""

    intent: str
    # Whether it is a sentence that the user wrote.
    is_custom: bool = False
    # The exposed entities that have the name in it, or None if it holds no name.
    named: tuple[str, ...] | None = None
    # Whether it is for all of a kind, as in "the lights".
    kind: str | None = None
    slots: Mapping[str, Any] = field(default_factory=dict)


def tvs_within_reach(
    said: Understood, tvs: Sequence[Player], players: Sequence[Player], area: str | None
) -> list[Player]:
    """Return those of the TVs meant that rules 2 and 3 give the sentence to."""
    if said.is_for_several and not all(tv.tv for tv in tvs):
        return []  # We would do only a part of it.
    is_in_doubt = said.is_borrowing and said.reach is Reach.BESIDE_IT
    if is_in_doubt and not said.says_it and _another_has_it(said, players, area):
        return []
    if said.is_misheard and not any(x.tag in MENTIONS for x in said.pointers):
        # A name that is only near does not call a TV in another room.
        tvs = [tv for tv in tvs if None in (area, tv.area) or tv.area == area]
    if said.names_tv:
        return list(tvs)
    here = [tv for tv in tvs if area is not None and tv.area == area]
    if here:
        if said.reach < Reach.BESIDE_IT or _another_has_it(said, players, area):
            return []
        return [tv for tv in here if tv.is_on]
    if said.reach < Reach.ANYWHERE:
        return []
    return [tv for tv in tvs if area is None or tv.area is None]


def _another_has_it(
    said: Understood, players: Sequence[Player], area: str | None
) -> bool:
    others = [x for x in _others(players) if x.area == area]
    resumes = (
        said.instruction.operation is Operation.PRESS
        and said.instruction.value == "play"
    )
    return any(
        other.is_playing
        or (other.is_tv and other.is_on)
        or (resumes and other.state == MediaPlayerState.PAUSED)
        for other in others
    )


def _others(players: Sequence[Player]) -> list[Player]:
    """Return the players that are neither a TV of ours nor the box that one shows."""
    boxes = {player.box for player in players}
    return [x for x in players if x.tv is None and x.entity_id not in boxes]


def stays_with_assist(
    match: Match, said: Understood, tvs: Sequence[Player], players: Sequence[Player]
) -> bool:
    """Tell whether rule 1 leaves a sentence to Assist."""
    if match.is_custom or said.is_partial:
        return True
    if match.named is not None:
        return _names_another_or_power(match, said, tvs, players)
    if match.intent == SEARCH_INTENT:
        # "Play {anything}" fits a channel's name too, but needs a player that searches.
        names_tv_itself = any(x.tag in ("tv", "name") for x in said.pointers)
        can_search = any(x.can_search and x.is_exposed for x in players)
        return (
            can_search
            and not names_tv_itself
            and said.instruction.operation is not Operation.PRESS
        )
    if match.intent.startswith(_PLAYER_INTENTS):
        # On ARC the TV has no level, and Assist sets the receiver's.
        cannot = match.intent == _LEVEL_INTENT and not any(
            x.can_set_volume for x in tvs
        )
        areas = {tv.area for tv in tvs}
        others = [x for x in players if x.tv is None and x.area in areas]
        return (
            cannot
            and not said.names_tv
            and any(_takes(x, match.intent) for x in others)
        )
    return not said.names_tv or match.kind not in (None, "media_player")


def is_for_another_device(match: Match, players: Sequence[Player]) -> bool:
    """Tell whether a match is about something that is no TV of ours."""
    ours = {player.entity_id for player in players if player.tv}
    if match.named is not None:
        return not ours.issuperset(match.named)
    return match.kind not in (None, "media_player")


def _names_another_or_power(
    match: Match, said: Understood, tvs: Sequence[Player], players: Sequence[Player]
) -> bool:
    ours = {player.entity_id for player in players if player.tv}
    if not match.named or not ours.issuperset(match.named):
        return bool(match.named)
    is_power = said.instruction.subject == "power" and match.intent in _POWER_INTENTS
    # Assist would say that a TV is on, and leave its screen dark.
    if match.intent == "HassTurnOn" and any(tv.is_dark for tv in tvs):
        return False
    return is_power and match.named == tuple(tv.entity_id for tv in tvs)


def reaches_only_our_tvs(
    intent: str, slots: Mapping[str, Any], players: Sequence[Player]
) -> bool:
    """Tell whether an intent would act on our TV only because that is there.

    Assist takes "turn up the heating" for "turn up", and gives that to any player.
    If it may reach another player too, it is Assist's own business.
    """
    if not intent.startswith(_PLAYER_INTENTS) or "name" in slots:
        return False
    if slots.get("device_class", "tv") != "tv":
        return False
    area = slots.get("area")
    near = [x for x in players if (area is None or x.area == area) and x.is_exposed]
    if intent.startswith(_LEVEL_INTENT):
        # A box that has no volume leaves it to its TV.
        boxes = {x.box for x in near}
        near = [x for x in near if x.can_set_volume or x.entity_id not in boxes]
    others = (x for x in near if x.tv is None and _takes(x, intent))
    return any(x.tv for x in near) and not any(others)


def _takes(player: Player, intent: str) -> bool:
    """Tell whether Assist may give an intent to a player."""
    if not player.is_exposed:
        return False
    if intent.startswith(_LEVEL_INTENT):
        return player.can_set_volume or player.is_playing
    return player.can_mute or "mute" not in intent.lower()
