"""Our commonest sentences, written out for a recogniser that has to be trained."""

from collections.abc import Iterable
from pathlib import Path
import re
from typing import Any

from homeassistant.util.yaml import load_yaml_dict

FOLDER = Path(__file__).parent / "languages"
INTENT = "LgRs232"

# Speech-to-Phrase reads list values as patterns, so only what is spoken is kept.
_NOT_SPOKEN = re.compile(r"[^\w'.-]+")
_LIST = re.compile(r"\{lg_(\w+)\}")
_NUMBERS = {
    "lg_level": {"range": {"from": 0, "to": 100, "step": 5}},
    "lg_number": {"range": {"from": 1, "to": 99}},
}


def languages() -> list[str]:
    """Return the languages that have a file. This blocks."""
    return sorted(file.stem for file in FOLDER.glob("*.yaml"))


def phrasebook(language: str, names: dict[str, Iterable[str]]) -> dict[str, Any]:
    """Return a file of custom sentences, given the names of each list. This blocks."""
    file = load_yaml_dict(FOLDER / f"{language}.yaml")
    # Each language's first word for a TV comes before the names of the TVs.
    names = names | {"tv": [file["phrasebook"]["tv"], *names["tv"]]}
    lists: dict[str, Any] = dict(_NUMBERS)
    for kind, each in names.items():
        spoken = (_NOT_SPOKEN.sub(" ", name).strip(" '.-") for name in each)
        if values := list(dict.fromkeys(filter(None, spoken))):
            lists[f"lg_{kind}"] = {"values": values}
    sentences = [
        sentence
        for sentence in file["phrasebook"]["sentences"]
        if all(f"lg_{kind}" in lists for kind in _LIST.findall(sentence))
    ]
    return {
        "language": language,
        "intents": {INTENT: {"data": [{"sentences": sentences}]}},
        "lists": lists,
    }
