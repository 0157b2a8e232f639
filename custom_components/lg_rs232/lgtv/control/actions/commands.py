"""Everything that can be asked of a TV, as plain data that the queue can see."""

from collections.abc import Callable
from dataclasses import dataclass

from ...catalog.channels import Tuner
from ...catalog.codecs import Value
from ...catalog.setting import Action, Setting
from ...line.broadcast import Broadcast
from ...line.frames import Request
from ..terms import Outcome

# It gets None if the TV does not tell, and returns None if there is nothing to do.
type Change = Callable[[Value | None], Value | None]


@dataclass(frozen=True, slots=True)
class Caller:
    """Who asks for power, and what it wants to be told."""

    # Requests of two callers are one if they come together, or overlap with one cause.
    who: object = None
    cause: object = None
    # Told of each request that means "on", and of one that finds the TV off.
    on_turn_on: Callable[[], None] = lambda: None
    on_found_off: Callable[[], None] | None = None


@dataclass(frozen=True, slots=True)
class SwitchPower:
    """Turn the TV on or off. None toggles it."""

    on: bool | None
    caller: Caller = Caller()


@dataclass(frozen=True, slots=True)
class WriteSetting:
    """Give a setting a value. Volume, mute and input are settings too."""

    setting: Setting
    value: Value
    # It is one of several toggles, and gives way if another is that of power.
    toggled: bool = False
    # The input that it is for. It is never sent to another.
    on_input: str | None = None


@dataclass(frozen=True, slots=True)
class ResendInput:
    """Choose an input again that the TV has slipped from, if it is still wanted."""

    key: str


@dataclass(frozen=True, slots=True)
class ChangeSetting:
    """Read a setting, and write what a function makes of it. A toggle is one."""

    setting: Setting
    change: Change
    on_input: str | None = None


@dataclass(frozen=True, slots=True)
class ReadSetting:
    """Read a setting now, as the start of a change."""

    setting: Setting


@dataclass(frozen=True, slots=True)
class StepVolume:
    """Go louder, or quieter if the steps are negative."""

    steps: int


@dataclass(frozen=True, slots=True)
class Tune:
    """Go to a channel."""

    tuner: Tuner
    channel: str
    # The kind of channel. None is that of the tuner that the TV is on, or was last on.
    source: str | None


@dataclass(frozen=True, slots=True)
class RunAction:
    """Send one of the profile's actions, such as "add this channel"."""

    action: Action


@dataclass(frozen=True, slots=True)
class PressKeys:
    """Press keys of the remote, one after the other."""

    keys: tuple[Action, ...]
    delay: float = 0
    # Two lists must not mix: "1, 2" and "3, 4" are not channel 1324.
    is_list: bool = False
    # For how long each key is repeated, and when that ends for the first one.
    hold: float = 0
    release_at: float | None = None
    # How its last press ended.
    outcome: Outcome = Outcome.ACKNOWLEDGED


@dataclass(frozen=True, slots=True)
class SendRaw:
    """Send a request that the user wrote out."""

    request: Request


@dataclass(frozen=True, slots=True)
class JoinBroadcast:
    """Take part in one frame to all TVs of the port."""

    broadcast: Broadcast


type Command = (
    SwitchPower
    | WriteSetting
    | ResendInput
    | ChangeSetting
    | ReadSetting
    | StepVolume
    | Tune
    | RunAction
    | PressKeys
    | SendRaw
    | JoinBroadcast
)


@dataclass(frozen=True, slots=True)
class Continue:
    """A part is done. The rest waits in the queue, in the same place."""

    rest: Command
    delay: float
