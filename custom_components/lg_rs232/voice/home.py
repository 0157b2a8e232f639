"""The names in a home, and which TV a sentence means."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.media_player import MediaPlayerDeviceClass
from homeassistant.const import ATTR_DEVICE_CLASS, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import (
    area_registry as ar,
    entity_registry as er,
    floor_registry as fr,
    intent,
)

from ..const import DOMAIN
from .abilities import area_of, async_exposed
from .said.language import Language
from .said.words import Lexicon, Token, key_of, words_of

ASSISTANT = "conversation"


class Name(NamedTuple):
    """One name of an exposed entity."""

    text: str
    state: State
    ours: bool


class Home:
    """What Assist may be asked about, at one moment."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Look around. Without an exposed set, nothing else matters."""
        self.sets = async_exposed(hass, ASSISTANT)
        self.names: list[Name] = []
        self.areas = {
            x.id: [x.name, *x.aliases] for x in ar.async_get(hass).areas.values()
        }
        self.floors = [
            y for x in fr.async_get(hass).floors.values() for y in (x.name, *x.aliases)
        ]
        # A set that is not exposed still has its name, which no other set answers to.
        self._hidden: list[str] = []
        self._area_of: dict[str, str | None] = {}
        self._lexicons: dict[str, Lexicon] = {}
        self._tvs: set[str] = set(self.sets)
        registry = er.async_get(hass)
        for state in hass.states.async_all() if self.sets else ():
            entry = registry.async_get(state.entity_id)
            ours = entry is not None and entry.platform == DOMAIN
            is_player = state.domain == Platform.MEDIA_PLAYER
            names = intent.async_get_entity_aliases(
                hass, entry, state=state, allow_empty=False
            )
            if async_should_expose(hass, ASSISTANT, state.entity_id):
                self.names += [Name(name, state, ours) for name in names]
                if is_player and entry:
                    self._area_of[state.entity_id] = area_of(hass, state.entity_id)
            elif is_player and ours:
                self._hidden += names

    def lexicon(self, language: Language) -> Lexicon:
        """Return what each name may mean."""
        if language.code not in self._lexicons:
            found: defaultdict[tuple[str, str], dict[str, None]] = defaultdict(dict)
            for name, tag, values in self._meanings(language):
                for key in language.names(name):
                    generic = tag == "name" and key in language.tv_words
                    found[key, "tv" if generic else tag] |= dict.fromkeys(values)
            lexicon = defaultdict(list)
            for (key, tag), members in found.items():
                lexicon[key].append((Token(tag, tuple(members)),))
            self._lexicons[language.code] = dict(lexicon)
        return self._lexicons[language.code]

    def meant(self, tokens: Sequence[Token], area: str | None) -> list[str]:
        """Return the TVs, of any integration, that fit what was said and where."""
        pool = sorted(self._tvs)

        def prefer(some: Collection[str]) -> list[str]:
            return [x for x in pool if x in some] or pool

        for tag, value in tokens:
            if tag in ("name", "place"):
                pool = [x for x in pool if x in value]
                pool = prefer(self.sets) if tag == "name" else pool
        pool = prefer([x for x in pool if area and self.area_of(x) == area])
        for tag, value in tokens:
            if tag == "tv":  # One that is called just "TV".
                pool = prefer(value)
            elif tag in ("own", "station"):
                pool = prefer([x for x, tv in self.sets.items() if tv.knows(value)])
        return pool

    def area_of(self, player: str) -> str | None:
        """Return a TV's area."""
        return self._area_of.get(player)

    def _meanings(self, language: Language) -> Iterator[tuple[str, str, Any]]:
        """Yield each name, its tag, and the TVs or the names that it stands for."""
        yield from ((word, "tv", ()) for word in language.tv_words)
        yield from ((name, "name", ()) for name in self._hidden)
        yield "LG", "place", self.sets
        for name, state, ours in self.names:
            words, player = words_of(name), state.entity_id
            rest = [word for word in words if word not in language.tv_words]
            is_tv = state.attributes.get(ATTR_DEVICE_CLASS) == MediaPlayerDeviceClass.TV
            if state.domain == Platform.MEDIA_PLAYER and (is_tv or rest != words):
                self._tvs.add(player)
                yield name, "name", [player]
                # The "Lounge TV" is also "the telly in the lounge".
                if not key_of(rest).isdigit() and key_of(rest) not in language.lexicon:
                    yield " ".join(rest), "place", [player]
                if words[:1] == ["lg"] and rest[1:]:  # "LG TV 2" is "TV 2".
                    yield " ".join(words[1:]), "name", [player]
            elif not ours:
                yield name, "other", ()
        for area, names in self.areas.items():
            players = [x for x, there in self._area_of.items() if there == area]
            yield from ((name, "place", players) for name in names)
        for tv in self.sets.values():
            yield from ((x, "own", [x]) for key, x in tv.tv.sources.items() if x != key)
            yield from ((x, "station", [x]) for x in tv.tv.options.channels)
