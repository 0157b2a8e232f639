"""The ways in which real sets depart from the manuals. All can change at any time."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal


@dataclass(kw_only=True)
class Quirks:
    """The defaults make a set that does as the manuals say. Times are in seconds."""

    reply_time: float = 0.010

    # What a power query gets in standby: OK00, NG, or nothing.
    standby: Literal["answers", "refuses", "silent"] = "answers"
    # How long the set is deaf after power-on, and after power-off.
    warm_up: float = 0
    cool_down: float = 0
    acknowledges_when_warm: bool = False
    # How long it then refuses everything but power.
    settling: float = 0
    power_ons_to_ignore: int = 0
    refuses_needless_power_on: bool = False

    # Repeats each request, and ends it and the reply with CR LF.
    echo: bool = False
    # Sent in place of the Set ID.
    reply_id: str | None = None
    ng_data: str = "01"
    # How many of the next requests get NG03.
    busy: int = 0

    # The high nibble with which an HDMI input is reported, whichever selected it.
    hdmi_reads_as: int | None = None
    refused: Collection[str] = ()
    ignored: Collection[str] = ()
    ignores_unsupported: bool = False
    ignores_queries: bool = False
    # Playing from USB: everything but ka and mc is refused.
    playback: bool = False
