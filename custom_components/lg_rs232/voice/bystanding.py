"""Keep a TV out of those of Assist's own intents that it would spoil.

Such an intent names no player, and goes to whichever fits:

- "Play the Beatles" needs the one player there that can search. A TV that searches its
  channels would be a second, and Assist would give up.
- "Next track" goes to each that is playing. A TV and its box both are, so the box would
  skip twice.

So these intents are given the name of each player that they would reach without the TV.
Home Assistant has no setting for that, so their handlers are wrapped. Where no TV of
ours is among the players, a wrapper passes the intent on as it came.
"""

from collections.abc import Awaitable, Callable
from copy import copy
from dataclasses import replace
from functools import partial
from typing import Any

from homeassistant.components.media_player import MediaPlayerEntityFeature as Feature
from homeassistant.const import STATE_PLAYING, Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er, intent

from ..companions.box import BOX
from ..const import DOMAIN

type _Handle = Callable[[intent.Intent], Awaitable[intent.IntentResponse]]

SEARCH_INTENT = "HassMediaSearchAndPlay"
# What each intent needs of a player.
_NEEDS = {
    SEARCH_INTENT: Feature.SEARCH_MEDIA | Feature.PLAY_MEDIA,
    "HassMediaNext": Feature.NEXT_TRACK,
    "HassMediaPrevious": Feature.PREVIOUS_TRACK,
    "HassSetVolumeRelative": Feature.VOLUME_SET,
}


@callback
def async_keep_tvs_aside(hass: HomeAssistant) -> None:
    """Wrap those handlers that are there, and are not wrapped yet."""
    for handler in intent.async_get(hass):
        if handler.intent_type in _NEEDS and "async_handle" not in vars(handler):
            vars(handler)["async_handle"] = partial(_async_handle, handler.async_handle)


async def _async_handle(own: _Handle, asked: intent.Intent) -> intent.IntentResponse:
    choose = _searcher if asked.intent_type == SEARCH_INTENT else _playing
    players = [] if _slot(asked, "name") else choose(asked)
    if not players:
        return await own(asked)
    for player in players:
        named = copy(asked)
        named.slots = {**asked.slots, "name": {"value": player.entity_id}}
        response = await own(named)
    return response


def _searcher(asked: intent.Intent) -> list[State]:
    """Return the player to search with, if a TV is in the way; or raise."""
    hass, wanted = asked.hass, _constraints(asked)
    able = intent.async_match_targets(hass, wanted).states
    others = [state for state in able if not _is_ours(hass, state)]
    if others == able:
        return []
    near = intent.MatchTargetsPreferences(
        _slot(asked, "preferred_area_id"), _slot(asked, "preferred_floor_id")
    )
    found = intent.MatchTargetsResult(False, intent.MatchFailedReason.FEATURE)
    if others:
        one = replace(wanted, single_target=True)
        found = intent.async_match_targets(hass, one, near, others)
    if not found.is_match:
        raise intent.MatchFailedError(found, wanted)
    return found.states


def _playing(asked: intent.Intent) -> list[State]:
    """Return those that are playing, if they hold a TV and its box. The TV is not."""
    wanted = replace(_constraints(asked), states={STATE_PLAYING})
    playing = intent.async_match_targets(asked.hass, wanted).states
    entity_ids = [state.entity_id for state in playing]
    rest = [state for state in playing if state.attributes.get(BOX) not in entity_ids]
    return [] if rest == playing else rest


def _constraints(asked: intent.Intent) -> intent.MatchTargetsConstraints:
    return intent.MatchTargetsConstraints(
        area_name=_slot(asked, "area"),
        floor_name=_slot(asked, "floor"),
        domains={Platform.MEDIA_PLAYER},
        features=_NEEDS[asked.intent_type],
        assistant=asked.assistant,
    )


def _slot(asked: intent.Intent, name: str) -> Any:
    return asked.slots.get(name, {}).get("value")


def _is_ours(hass: HomeAssistant, state: State) -> bool:
    entity = er.async_get(hass).async_get(state.entity_id)
    return entity is not None and entity.platform == DOMAIN
