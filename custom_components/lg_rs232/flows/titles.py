"""Name a new entry so that it can be told from the others."""

from collections.abc import Collection, Mapping
from itertools import chain, count
from typing import Any
from urllib.parse import urlsplit

from homeassistant.const import CONF_DEVICE, CONF_MODEL

from ..const import CONF_SET_ID
from ..lgtv import Model

# The by-id name of an adapter is too long to be part of a name.
LONGEST_PORT = 24


def title_for(
    data: Mapping[str, Any], taken: Collection[str], *, in_chain: bool = False
) -> str:
    """Return the model number and the Set ID, and the port if those are not enough."""
    model = Model.read(data.get(CONF_MODEL, ""))
    title = f"LG {model.name}" if model.profiles(None) else "LG TV"
    if in_chain or data[CONF_SET_ID] > 1:
        title += f" {data[CONF_SET_ID]}"
    port = _short_name(data[CONF_DEVICE])
    by_port = [f"{title} ({port})"] if 0 < len(port) <= LONGEST_PORT else []
    titles = chain([title], by_port, (f"{title} ({n})" for n in count(2)))
    return next(x for x in titles if x not in taken)


def _short_name(device: str) -> str:
    if device.startswith("/"):
        return device.rpartition("/")[2]
    return urlsplit(device).hostname or ""
