"""Name a USB adapter so that the name goes on meaning that adapter. All of it blocks.

`ttyUSB0` may come back as `ttyUSB1`, so an adapter is stored by its by-id name, which
holds its serial number. Cheap ones (CH340, PL2303) have none, and counterfeit FT232R
chips all have the same. Two of those share one by-id name, which points at the one that
was plugged in last. They are stored by their by-path name, which stands for the USB
socket.
"""

import os
from os.path import realpath
from pathlib import Path
import re

import serialx.common

from homeassistant.components import usb

BY_ID = "/dev/serial/by-id"
BY_PATH = "/dev/serial/by-path"

# What makers leave in place of a serial number; every CP2102 is 0001.
_PLACEHOLDER = re.compile("0*1?|0?123456789.*")
# The commonest on counterfeit chips. serialx knows more, from after 1.8.0.
_COUNTERFEIT = ("A50285BI", "A5XK3RJT", "A5XK3RJJ", "A5069RR4", "FTB6SPL3")
# In a by-id name the serial number comes last, and is a word with a digit in it.
_SERIAL_IN_NAME = re.compile(r"_((?=[A-Za-z]*\d)[A-Za-z\d]{4,})-if\d")


def stable_name(device: str) -> str:
    """Return the name to store for a port."""
    if device.startswith("/dev/tty"):
        device = usb.get_serial_by_id(device)
    if device.startswith(("/dev/tty", BY_ID)):
        return socket_of(device) or device
    return device


def socket_of(device: str) -> str | None:
    """Return the by-path name of an adapter that has no serial number of its own."""
    try:
        with os.scandir(BY_PATH) as links:
            names = sorted(link.path for link in links)
    except OSError:
        return None
    socket = next((x for x in names if realpath(x) == realpath(device)), None)
    return socket if socket and not _has_serial_number(device) else None


def has_strayed(device: str, socket: str) -> bool:
    """Tell whether a by-id name has left the adapter that is still in this socket."""
    return Path(socket).exists() and realpath(device) != realpath(socket)


def _has_serial_number(device: str) -> bool:
    if adapter := usb.usb_device_from_path(device):
        serial_number = adapter.serial_number or ""
    else:
        found = _SERIAL_IN_NAME.search(device)
        serial_number = found[1] if found else ""
    serial_number = serial_number.strip()
    is_shared = getattr(
        serialx.common, "is_non_unique_serial", _COUNTERFEIT.__contains__
    )
    return not _PLACEHOLDER.fullmatch(serial_number) and not is_shared(serial_number)
