"""The names in a home, as words that a sentence may hold.

Thousands of names take a while to spell out, so that is done in a thread, and kept
until a name changes. Channel names are kept apart, as they are many and seldom change.
"""

import asyncio
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import area_registry as ar, entity_registry as er, intent

from ..const import DOMAIN
from ..lgtv import Choice, Tv
from .home import ASSISTANT, Player, async_players
from .parser.language import Language
from .parser.nearness import Vocabulary
from .parser.reading import OWN_CHOICE, OWN_LEVEL
from .parser.words import Token, key_of, words_of


class Meaning(NamedTuple):
    """A name, its tag, and the players or the owner's names that it stands for."""

    name: str
    tag: str
    values: Sequence[str] = ()


class _Home(NamedTuple):
    players: list[Player]
    # Each name of a media player, with its entity ID.
    player_names: list[tuple[str, str]]
    other_names: list[str]
    areas: dict[str, list[str]]


class Names:
    """The lexicons of a home, by language."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with none."""
        self._hass = hass
        self._of_things: dict[str, asyncio.Future[Vocabulary]] = {}
        self._of_channels: dict[str, tuple[list[Tv], asyncio.Future[Vocabulary]]] = {}

    @callback
    def async_invalidate(self) -> None:
        """Note that a name, an area or what is exposed has changed."""
        self._of_things.clear()

    async def async_lexicons(
        self, language: Language, ours: dict[str, Tv]
    ) -> list[Vocabulary]:
        """Return what each name may mean."""
        run = self._hass.async_add_executor_job
        code = language.code
        if code not in self._of_things:
            home = _async_look_around(self._hass, ours)
            self._of_things[code] = run(_spell, language, _of_things(home, language))
        tvs = list(ours.values())
        if code not in self._of_channels or self._of_channels[code][0] != tvs:
            self._of_channels[code] = tvs, run(_spell, language, _of_channels(tvs))
        futures = self._of_things[code], self._of_channels[code][1]
        # Another sentence may be waiting for them too.
        return [await asyncio.shield(future) for future in futures]


@callback
def _async_look_around(hass: HomeAssistant, ours: dict[str, Tv]) -> _Home:
    areas = {x.id: [x.name, *x.aliases] for x in ar.async_get(hass).async_list_areas()}
    home = _Home(async_players(hass, ours), [], [], areas)
    registry = er.async_get(hass)
    for state in hass.states.async_all():
        entry = registry.async_get(state.entity_id)
        is_player = state.domain == Platform.MEDIA_PLAYER
        is_our_control = (
            not is_player and entry is not None and entry.platform == DOMAIN
        )
        if is_our_control:
            continue
        # A player that is not exposed still has its name, which no other answers to.
        if is_player or async_should_expose(hass, ASSISTANT, state.entity_id):
            names = intent.async_get_entity_aliases(
                hass, entry, state=state, allow_empty=False
            )
            if is_player:
                home.player_names.extend((name, state.entity_id) for name in names)
            else:
                home.other_names.extend(names)
    return home


def _of_things(home: _Home, language: Language) -> Iterator[Meaning]:
    players = {player.entity_id: player for player in home.players}
    yield from (Meaning(word, "tv") for word in language.tv_words)
    yield from (Meaning(name, "other") for name in home.other_names)
    yield Meaning("LG", "place", [x.entity_id for x in home.players if x.tv])
    for name, entity_id in home.player_names:
        yield from _of_player(name, players[entity_id], language)
    for area, names in home.areas.items():
        there = [player.entity_id for player in home.players if player.area == area]
        yield from (Meaning(name, "place", there) for name in names)
    for tv in (player.tv for player in home.players if player.tv):
        renamed = [name for key, name in tv.sources.items() if name != key]
        yield from (Meaning(name, "own", [name]) for name in renamed)
        short = [language.without_device(name) or name.casefold() for name in renamed]
        for name, part in zip(renamed, short, strict=True):
            # "Media player" is not "media", and two Sky boxes are neither "Sky".
            if (
                short.count(part) == 1
                and key_of(words_of(part)) not in language.lexicon
            ):
                yield Meaning(part, "own", [name])
        yield from _of_controls(tv, language)


def _of_controls(tv: Tv, language: Language) -> Iterator[Meaning]:
    """Yield the controls that the owner has added, and the options that they named."""
    for setting in tv.profile.settings:
        is_choice = isinstance(setting.codec, Choice)
        if setting.name:
            kind = OWN_CHOICE if is_choice else OWN_LEVEL
            yield Meaning(setting.name, "subject", [f"{kind}:{setting.name}"])
        for option in setting.options if is_choice else ():
            is_ours = language.label(setting.key, option) != option
            if not is_ours and not language.options_called(option):
                yield Meaning(option, "option", [option])


def _of_player(name: str, player: Player, language: Language) -> Iterator[Meaning]:
    words = words_of(name)
    rest = [word for word in words if word not in language.tv_words]
    if not player.is_tv and rest == words:
        if player.is_exposed:
            yield Meaning(name, "other")
        return
    itself = [player.entity_id]
    yield Meaning(name, "name", itself)
    # The "Lounge TV" is also "the telly in the lounge", and "LG TV 2" is "TV 2".
    if not key_of(rest).isdigit() and key_of(rest) not in language.lexicon:
        yield Meaning(" ".join(rest), "place", itself)
    if words[:1] == ["lg"] and rest[1:]:
        yield Meaning(" ".join(words[1:]), "name", itself)


def _of_channels(tvs: list[Tv]) -> Iterator[Meaning]:
    names = dict.fromkeys(name for tv in tvs for name in tv.options.channels)
    yield from (Meaning(name, "station", [name]) for name in names)


def _spell(language: Language, meanings: Iterable[Meaning]) -> Vocabulary:
    """Return the tokens for each way of saying each name. This blocks."""
    found: defaultdict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for name, tag, values in meanings:
        for key in language.names(name):
            # A TV that is called just "TV" does not keep the word from the others.
            is_plain_word = tag == "name" and key in language.tv_words
            found[key, "tv" if is_plain_word else tag] |= dict.fromkeys(values)
    lexicon = defaultdict(list)
    for (key, tag), members in found.items():
        value = next(iter(members)) if tag == "subject" else tuple(members)
        lexicon[key].append((Token(tag, value),))
    return Vocabulary(lexicon)
