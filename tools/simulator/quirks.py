"""The ways in which real sets depart from the manuals. All can change at any time."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Literal


@dataclass(kw_only=True)
class Quirks:
    """The defaults make a set that does as the manuals say. Times are in seconds."""

    reply_time: float = 0.010
    # How much longer a write takes.
    write_time: float = 0
    # A request that comes sooner than this after the last exchange is dropped.
    gap: float = 0
    # How long the set hears nothing after a write, by command.
    deaf_after: Mapping[str, float] = field(default_factory=dict)

    # What a power query gets in standby: OK00, NG, or nothing.
    standby: Literal["answers", "refuses", "silent"] = "answers"
    # How long the set is deaf after power-on, and after power-off.
    warm_up: float = 0
    cool_down: float = 0
    acknowledges_when_warm: bool = False
    # How long it then refuses everything but power.
    settling: float = 0
    # For this long after its warm-up, it acknowledges an input and does not switch.
    ignores_input_for: float = 0
    # This long after its warm-up, it falls back to the input that it woke on.
    falls_back_after: float | None = None
    # The xb code that it wakes on, whichever it was switched off on.
    wakes_on: int | None = None
    power_ons_to_ignore: int = 0
    refuses_needless_power_on: bool = False
    # The data of ka that it ignores; it obeys the keys C4 and C5 all the same.
    ignores_power: Collection[int] = ()
    wakes_by_port: bool = True
    says_off_when_on: bool = False
    # Dead until the mains is cut, if spoken to 6 s after power-on or 8 s after off.
    locks_up: bool = False

    # Repeats each request, and ends it and the reply with CR LF.
    echo: bool = False
    # Sent in place of the Set ID.
    reply_id: str | None = None
    reply_form: str = "{letter} {set_id} {status}{data}x"
    ng_data: str = "01"
    # How many of the next requests get NG03.
    busy: int = 0

    # Some displays tell the rows of their wall before the columns.
    rows_first: bool = False
    # The high nibble with which an HDMI input is reported, whichever selected it.
    hdmi_reads_as: int | None = None
    # What it does with a channel while it is not on a tuner.
    off_the_tuner: Literal["switches", "refuses", "stays"] = "switches"
    # The codes of xb that it refuses; it obeys their keys all the same.
    refused_inputs: Collection[int] = ()
    # How much longer it takes to acknowledge an input.
    switching_time: float = 0
    refused: Collection[str] = ()
    ignored: Collection[str] = ()
    ignores_unsupported: bool = False
    ignores_queries: bool = False
    # Playing from USB: everything but ka and mc is refused.
    playback: bool = False
