"""Read sentences in a made-up home, with no Home Assistant and no TV."""

from functools import cache
import json

from homeassistant.helpers.translation import recursive_flatten
from homeassistant.util.yaml import load_yaml_dict

from custom_components.lg_rs232.voice.language_files import FOLDER
from custom_components.lg_rs232.voice.parser.language import Language
from custom_components.lg_rs232.voice.parser.sentence import requests_in
from custom_components.lg_rs232.voice.parser.words import Token

NAMES = {
    "own": ("Xbox", "Off", "Rock and Roll", "Prime"),
    "station": ("BBC One", "Channel 4", "OK TV Gold", "Arte", "Arte and More", "Info"),
    "place": ("lounge", "bedroom"),
    "name": ("Goliath",),
    "other": ("lamp", "TV contrast light"),
}


@cache
def home(code):
    """Return a language, and the names of a home in it."""
    texts = json.loads((FOLDER.parents[1] / f"translations/{code}.json").read_text())
    language = Language(
        code, load_yaml_dict(FOLDER / f"{code}.yaml"), recursive_flatten("x.", texts)
    )
    names = {word: [(Token("tv", ()),)] for word in language.tv_words}
    for tag, group in NAMES.items():
        for name in group:
            for key in language.names(name):
                names.setdefault(key, []).append((Token(tag, (name,)),))
    return language, names


def requests(sentence):
    """Read a sentence, which starts with its language unless that is English."""
    code, _, text = sentence.rpartition(": ")
    return requests_in(text, *home(code or "en"))
