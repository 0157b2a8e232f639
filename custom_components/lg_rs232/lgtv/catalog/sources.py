"""A TV's inputs under the names that a user gives them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
import re

from ..errors import InvalidError
from .codecs import Choice
from .inputs import TUNER_INPUTS
from .names import fold
from .setting import Setting

# The manuals' own names, which the built-in lg_tv_rs232 uses too, and those of
# lg_tv_serial. Its "Cable TV" is analog, which few would expect, so that is left out.
_SYNONYMS = {
    "dtv": "Antenna",
    "dtvantenna": "Antenna",
    "dtvcable": "Cable",
    "analogantenna": "Analog",
    "analogue": "Analog",
    "av1": "Video 1",
    "av2": "Video 2",
    "av3": "Video 3",
    "rgbpc": "RGB",
    "digitaltv": "Antenna",
    "cabledigitaltv": "Cable",
    "analogtv": "Analog",
    "analoguetv": "Analog",
    "satellitetv": "Satellite",
    "satellitetv/isdbbs(japan)": "Satellite",
    "isdbcs1": "CS1",
    "isdbcs2": "CS2",
}
# webostv's name for whichever tuner the TV was last on.
_LIVE_TV = "livetv"


def _with(table: Setting, extra: Mapping[str, int]) -> Choice:
    assert isinstance(table.codec, Choice)
    return replace(table.codec, options={**table.options, **extra})


def _code(text: str) -> int | None:
    found = re.fullmatch("(?:0x)?(?!ff)([0-9a-f]{1,2})h?", fold(text))
    return int(found[1], 16) if found else None


class Inputs:
    """A TV's inputs. Each has an ID: its standard name, or a code such as `0xc2`."""

    def __init__(
        self,
        tables: Sequence[Setting],
        chosen: Mapping[str, str] | None = None,
        former: Mapping[str, str] | None = None,
    ) -> None:
        """Take a profile's tables, and the user's name for each input to show.

        `former` holds the input of each name that is no longer in use.
        """
        chosen = chosen or {}
        # An input that the owner has called "CD" is no code.
        unknown = (x for x in chosen if all(x not in t.options for t in tables))
        extra = {key: code for key in unknown if (code := _code(key)) is not None}
        self.settings = tuple(table.using(_with(table, extra)) for table in tables)
        self.ids = list(dict.fromkeys(key for s in self.settings for key in s.options))
        # A choice that was made under another profile may name inputs that are gone.
        self.shown = {key: name for key, name in chosen.items() if key in self.ids} or {
            key: key for key in self.ids
        }
        self._by_name = {
            **{synonym: key for synonym, key in _SYNONYMS.items() if key in self.ids},
            **{fold(key): key for key in self.ids},
            **{fold(x): key for x, key in (former or {}).items() if key in self.ids},
            **{fold(name): key for key, name in self.shown.items()},
        }

    def find(self, name: str, last_tuner: str | None = None) -> str:
        """Return the ID of the input with this name, the user's or the standard one."""
        key = self._by_name.get(fold(name))
        if key is None and fold(name) == _LIVE_TV:
            tuners = [x for x in self.ids if x in TUNER_INPUTS]
            key = last_tuner if last_tuner in tuners else next(iter(tuners), None)
        if key is None:
            raise InvalidError(
                "unknown_source", source=name, sources=", ".join(self.shown.values())
            )
        return key

    def find_or_add(self, text: str) -> str:
        """Return the ID for an input's name, or for its code in hex."""
        if text in self.ids:
            return text
        if (code := _code(text)) is None:
            if fold(text) not in self._by_name:
                raise InvalidError("unknown_input", source=text)
            return self.find(text)
        options = self.settings[0].options
        known = (key for key, value in options.items() if value == code)
        return next(known, f"0x{code:02x}")
