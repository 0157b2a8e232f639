"""Find out whether a sentence is one of Home Assistant's own, or of its owner's."""

from collections.abc import Iterable
from typing import Any

from hassil import Intents, recognize_all
from hassil.intents import SlotList, TextSlotList

from homeassistant.components.conversation.const import METADATA_CUSTOM_SENTENCE
from homeassistant.const import ATTR_DEVICE_CLASS

from .home import Home
from .said.understanding import Understood
from .said.words import key_of, words_of

# "Louder" is Home Assistant's even where it fails for want of an area.
_ANYWHERE = {"area": {"value": "", "text": ""}}


def is_claimed(text: str, intents: Intents, home: Home, ours: Understood) -> bool:
    """Tell whether Assist would take it for something else than our TV. This blocks."""
    key = key_of(words_of(text))

    def heard(values: Iterable[tuple[Any, ...]]) -> SlotList:
        found = [x for x in values if key_of(words_of(x[0])) in key]
        return TextSlotList.from_tuples(found, allow_template=False)

    lists = {
        "name": heard(
            (
                name,
                is_ours,
                {
                    "domain": x.domain,
                    ATTR_DEVICE_CLASS: x.attributes.get(ATTR_DEVICE_CLASS),
                },
            )
            for name, x, is_ours in home.names
        ),
        "area": heard((x, x) for names in home.areas.values() for x in names),
        "floor": heard((x, x) for x in home.floors),
    }
    for result in recognize_all(text, intents, lists, intent_context=_ANYWHERE):
        if (result.intent_metadata or {}).get(METADATA_CUSTOM_SENTENCE):
            return True
        # "Play {anything}" fits a channel's name too.
        if any(x.is_wildcard for x in result.entities_list) and not ours.partly:
            continue
        name = result.entities.get("name")
        if ours.partly or not (name.value if name else ours.by_word):
            return True
    return False
