"""Name an entry so that it can be told from the others."""

from collections.abc import Collection, Mapping
from itertools import chain, count
import re
from typing import Any
from urllib.parse import urlsplit

from homeassistant.const import CONF_DEVICE, CONF_MODEL

from ..const import CONF_SET_ID
from ..lgtv import Model

# The by-id name of an adapter is too long to be part of a name.
LONGEST_PORT = 24
PLAIN = "LG TV"


def title_for(
    data: Mapping[str, Any], taken: Collection[str], *, in_chain: bool = False
) -> str:
    """Return the model number and the Set ID, and the port if those are not enough."""
    title = _base(data)
    if in_chain or data[CONF_SET_ID] > 1:
        title += f" {data[CONF_SET_ID]}"
    port = _short_name(data[CONF_DEVICE])
    by_port = [f"{title} ({port})"] if 0 < len(port) <= LONGEST_PORT else []
    titles = chain([title], by_port, (f"{title} ({n})" for n in count(2)))
    return next(x for x in titles if x not in taken)


def renewed_title(
    title: str, old: Mapping[str, Any], new: Mapping[str, Any], taken: Collection[str]
) -> str:
    """Return a title without a model number or Set ID that is no longer true.

    One that the user has written stays as it is.
    """
    pattern = rf"{re.escape(_base(old))}( {old[CONF_SET_ID]})?( \(.+\))?"
    if not (found := re.fullmatch(pattern, title)):
        return title
    has_old_model = _base(old) not in (PLAIN, _base(new))
    has_old_set_id = found[1] and old[CONF_SET_ID] != new[CONF_SET_ID]
    if has_old_model or has_old_set_id:
        return title_for(new, taken, in_chain=bool(found[1]) and not has_old_set_id)
    return title


def _base(data: Mapping[str, Any]) -> str:
    model = Model.read(data.get(CONF_MODEL, ""))
    return f"LG {model.name}" if model.profiles(None) else PLAIN


def _short_name(device: str) -> str:
    if device.startswith("/"):
        return device.rpartition("/")[2]
    return urlsplit(device).hostname or ""
