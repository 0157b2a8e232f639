"""Check a command that a user wrote out, before it gets near the line."""

import re

from ..errors import InvalidError
from ..line.frames import QUERY, Request
from .keys import KEY_COMMAND, KEYS, SERVICE_KEYS
from .settings import FULL_VOLUME, VOLUME
from .wall import GRID_COMMAND

MAX_DATA_BYTES = 16

# Writes to a? have disabled inputs for good on a 42LE8500; fk resets signage; wb and
# ja to ji change the factory's white balance.
_FACTORY_COMMAND = re.compile("a.|fk|wb|j[a-i]")
# These act, or can cut the link, lock the TV or delete its timers. Those that pick a
# setting with their first byte would take FF for that byte.
_NEVER_POLLED = re.compile(
    r"(ka|ju|m[abc]|d[di]|jx|t[op]|f[de]|ss)( ..)?|s[nv]|sn (8[0-2]|a7|9b)|.. ff"
)
# ASCII classes only, and spaces but no other white space: a CR would end the frame.
_COMMAND = re.compile(" *([a-zA-Z]) ?([a-zA-Z$]) *")
_BYTES = re.compile("(?:0[xX])?([0-9a-fA-F]|(?:[0-9a-fA-F]{2})+)")


def raw_request(set_id: int, command: str, data: str, *, force: bool) -> Request:
    """Return the request for two letters and hex bytes such as "00 2f 10"."""
    if not (letters := _COMMAND.fullmatch(command)):
        raise InvalidError("invalid_command", command=repr(command))
    command = (letters[1] + letters[2]).lower()

    words = [_BYTES.fullmatch(word) for word in re.findall("[^ ,]+", data)]
    payload = b"".join(bytes.fromhex(word[1].zfill(2)) for word in words if word)
    if not all(words) or not 0 < len(payload) <= MAX_DATA_BYTES:
        raise InvalidError("invalid_data", limit=MAX_DATA_BYTES)

    if command == KEY_COMMAND and not SERVICE_KEYS.isdisjoint(payload):
        raise InvalidError("service_key")
    if _FACTORY_COMMAND.fullmatch(command) and not force:
        raise InvalidError("factory_command", command=command)
    if command == GRID_COMMAND and QUERY in payload and not force:
        raise InvalidError("not_a_read")
    return Request(command, set_id, payload)


def may_poll(slot: str) -> bool:
    """Tell whether FF may be sent all day with a command, such as "kp" or "sn 87"."""
    return not (_NEVER_POLLED.fullmatch(slot) or _FACTORY_COMMAND.fullmatch(slot[:2]))


def check_volume(request: Request, limit: int, *, has_keys: bool) -> None:
    """Refuse a request that could pass the user's highest volume."""
    is_louder = has_keys and KEYS["volume_up"] in request.data
    is_too_loud = request.data != QUERY and max(request.data) > limit
    could_pass = {KEY_COMMAND: is_louder, VOLUME.command: is_too_loud}
    if limit < FULL_VOLUME and could_pass.get(request.command):
        raise InvalidError("above_max_volume", limit=limit)
