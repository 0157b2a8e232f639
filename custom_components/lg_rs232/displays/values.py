"""Read the keys and values of settings as people write them, and write them back."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from math import isfinite

import voluptuous as vol

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.helpers import config_validation as cv

from ..errors import invalid
from ..lgtv import Choice, Codec, Level, Value, find_name, fold, nearest


def read_keys(
    settings: Mapping[object, object], known: Collection[str]
) -> dict[str, object]:
    """Return settings under their own keys, whatever the case or spacing; or raise."""
    by_name = {fold(key): key for key in known}
    found: dict[str, object] = {}
    for typed, value in settings.items():
        name = str(typed)
        if (key := by_name.get(fold(name))) is None:
            raise invalid("unknown_setting", key=name, nearest=nearest(name, known))
        if key in found:
            raise invalid("duplicate_setting", key=key)
        found[key] = value
    return found


def read_value(key: str, codec: Codec, typed: object) -> Value:
    """Return the value that was meant, or raise."""
    if isinstance(codec, Level):
        return _read_level(key, codec, typed)
    if isinstance(codec, Choice):
        return _read_option(key, codec.options, typed)
    try:
        return bool(cv.boolean(typed))
    except vol.Invalid:
        raise invalid("not_on_or_off", control=key) from None


def as_state(value: Value) -> int | str:
    """Return a value as its entity shows it."""
    if isinstance(value, bool):
        return STATE_ON if value else STATE_OFF
    return value


def _read_level(key: str, level: Level, typed: object) -> int:
    text = str(typed).strip().removesuffix(level.unit or "%").replace("\u2212", "-")
    with suppress(ValueError):
        if isfinite(number := float(text)) and level.low <= number <= level.high:
            # Home Assistant's own scale for a volume is 0 to 1.
            if 0 < number < 1 and level.low == 0:
                raise invalid("fraction", control=key, value=text, high=level.high)
            return level.nearest(number)
    raise invalid("out_of_range", control=key, low=level.low, high=level.high)


def _read_option(key: str, options: Collection[str], typed: object) -> str:
    # YAML reads off as a flag, and 16_9 as the number 169.
    text = str(as_state(typed) if isinstance(typed, bool) else typed)
    if (option := find_name(text, options)) is not None:
        return option
    raise invalid(
        "unknown_value", control=key, value=text, nearest=nearest(text, options)
    )
