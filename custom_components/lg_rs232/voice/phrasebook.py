"""Our commonest sentences, written out for a recogniser that has to be trained."""

from collections.abc import Iterable, Sequence
import re
from typing import Any

from homeassistant.core import HomeAssistant

from ..errors import invalid
from ..lgtv import Tv
from .language_files import Languages, languages

INTENT = "LgRs232"

_LIST = re.compile(r"\{lg_(\w+)\}")
_NUMBERS = {
    "lg_level": {"range": {"from": 0, "to": 100, "step": 5}},
    "lg_number": {"range": {"from": 1, "to": 99}},
}


async def async_phrasebook(
    hass: HomeAssistant, tag: str, tv_names: Iterable[str], tvs: Sequence[Tv]
) -> dict[str, Any]:
    """Return a file of custom sentences, with the names that these TVs have."""
    if (language := await Languages(hass).async_get(tag)) is None:
        known = await hass.async_add_executor_job(languages)
        raise invalid("unknown_language", language=tag, languages=", ".join(known))
    inputs = (
        name if name != standard else language.input_name(standard) or ""
        for tv in tvs
        for standard, name in tv.sources.items()
    )
    names = {
        # Each language's first word for a TV comes before the names of the TVs.
        "tv": [language.phrasebook["tv"], *tv_names],
        "input": list(inputs),
        "channel": [name for tv in tvs for name in tv.options.channels],
    }
    lists: dict[str, Any] = dict(_NUMBERS)
    for kind, each in names.items():
        # Speech-to-Phrase reads list values as patterns, so only what is said is kept.
        if values := list(dict.fromkeys(filter(None, map(language.spoken, each)))):
            lists[f"lg_{kind}"] = {"values": values}
    sentences = [
        sentence
        for sentence in language.phrasebook["sentences"]
        if all(f"lg_{kind}" in lists for kind in _LIST.findall(sentence))
    ]
    return {
        "language": language.code,
        "intents": {INTENT: {"data": [{"sentences": sentences}]}},
        "lists": lists,
    }
