"""LG's RS-232C protocol, free of Home Assistant and of any serial library.

This is the front door: the integration imports nothing from further in.
"""

from .catalog.channels import SOURCES, TunerKind, kind_in
from .catalog.codecs import Choice, Codec, Flag, Level, Value
from .catalog.inputs import Inputs
from .catalog.keys import find_key
from .catalog.names import fold
from .catalog.profiles import PROFILES, Profile
from .catalog.settings import INVERTED_MUTE, MUTE, POWER_OFF_REASONS, Action
from .control.sound import FULL_VOLUME
from .control.state import Snapshot
from .control.tv import Tv
from .discovery.probe import Finding, find_set_id, probe
from .discovery.recognition import Recognition, recognise, survey
from .errors import (
    ClosedError,
    InvalidError,
    LgError,
    NoReplyError,
    PortError,
    PowerError,
    RefusedError,
    SetOffError,
)
from .line.bus import Bus
from .line.frames import ANY_SET
