"""LG's RS-232C protocol, free of Home Assistant and of any serial library.

This is the front door: the integration imports nothing from further in.
"""

from .catalog.channels import (
    ANTENNA,
    SOURCES,
    Tuner,
    TunerKind,
    input_for,
    is_number,
    source_named,
)
from .catalog.codecs import Choice, Codec, Flag, Level, Value
from .catalog.corrections import (
    OWN,
    Correction,
    codes_of,
    corrected,
    own_setting,
    read_codes,
    with_correction,
)
from .catalog.inputs import TUNER_INPUTS
from .catalog.keys import KEYS, find_key
from .catalog.models import Model
from .catalog.names import find_name, fold, nearest
from .catalog.privacy import is_public
from .catalog.profile import Profile
from .catalog.profiles import PROFILES, fit
from .catalog.setting import PARTS, Action, Setting
from .catalog.settings import FAULT, FULL_VOLUME, INVERTED_MUTE, MUTE, POWER_OFF_REASONS
from .catalog.sources import Inputs
from .catalog.timers import DAYS, SLOTS, TIMER_LISTS, Timer
from .catalog.wall import tiles
from .control.actions.commands import Caller
from .control.plan import PLACE_KEPT_FOR, Plan, Wish
from .control.schedule import Schedule
from .control.state.snapshot import Snapshot, Unnamed
from .control.terms import Done, Outcome
from .control.tv import Options, Tv
from .discovery.probe import Finding, find_set_id, probe
from .discovery.recognition import LATER_PROFILES, Basis, Recognition, recognise
from .discovery.survey import survey
from .errors import (
    ClosedError,
    InvalidError,
    LgError,
    NoReplyError,
    OtherInputError,
    PortError,
    PowerError,
    RefusedError,
    ScheduleError,
    SetOffError,
    SupersededError,
    TooManyCallsError,
)
from .line.bus import Bus
from .line.frames import ANY_SET
