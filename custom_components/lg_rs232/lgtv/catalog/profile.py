"""What a generation is, and the rows that several generations share."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ..errors import InvalidError
from . import settings as s
from .channels import Tuner
from .codecs import Choice, Level
from .keys import KEYS
from .setting import Action, Setting


@dataclass(frozen=True, slots=True, kw_only=True)
class Profile:
    """A generation. Only its settings are ever sent FF."""

    settings: tuple[Setting, ...]
    inputs: tuple[Setting, ...]
    mute: Setting = s.MUTE
    actions: tuple[Action, ...] = ()
    tuner: Tuner | None = None
    # A regional generation has one kind of tuner; otherwise the country decides.
    regional: bool = False
    # Whether mc presses the remote's keys.
    keys: bool = True
    # The code of each key that its remote has, where that is not a TV's.
    remote: Mapping[str, int] | None = None
    # Whether its remote has keys for Netflix and the like.
    apps: bool = False
    tiles: bool = False
    # Whether its clock and timers have the form that `timers` knows.
    timers: bool = False
    # The input tables of a TV with Japan's tuner, where they differ.
    japanese_inputs: tuple[Setting, ...] = ()
    highest_set_id: int = 99
    # Commands that its TVs may answer, but with values that are not to be trusted.
    unused: tuple[str, ...] = ()
    # Commands that are harmless elsewhere, but do something else here.
    unsafe: tuple[str, ...] = ()

    def has_key(self, name: str) -> bool:
        """Tell whether its remote has a key of this name."""
        return self.keys and (self.remote is None or name in self.remote)

    def press_of(self, key: Action) -> Action:
        """Return a key as this remote sends it, or raise. A bare code is left alone."""
        if not self.keys:
            raise InvalidError("no_keys")
        if self.remote is None or key.key not in KEYS:
            return key
        if key.key not in self.remote:
            raise InvalidError("no_such_key", key=key.key)
        return replace(key, sent_as=self.remote[key.key])

    def agrees_on(self, setting: Setting, value: object) -> bool:
        """Tell whether this generation has the same code for another's value."""
        if (own := self.find(setting.key)) is None or own.slot != setting.slot:
            return False
        if not isinstance(value, int | str):
            return own.codec == setting.codec
        forms = (own, *(own.using(codec) for _, codec in own.forms))
        sent = setting.write(0, value).data.hex()
        return any(form.decode(sent) == value for form in forms)

    def find(self, key: str) -> Setting | None:
        """Return a setting by its key. That of the input is the first table."""
        every = (*self.inputs, self.mute, *self.settings)
        return next((x for x in every if x.key == key), None)


_ASPECTS = {
    "4_3": 0x01,
    "16_9": 0x02,
    "spectacle": 0x03,  # "Horizon" in North America.
    "zoom": 0x04,
    "zoom_2": 0x05,
    "original": 0x06,
    "14_9": 0x07,
    "just_scan": 0x09,
    "21_9": 0x0C,
}
CINEMA_ZOOM = {f"cinema_zoom_{step}": 0x0F + step for step in range(1, 17)}


def choice(setting: Setting, **codes: int) -> Setting:
    """Return a setting with these options."""
    return setting.using(Choice(codes))


def aspects(extra: str = "", **codes: int) -> Setting:
    """Return the four aspect ratios of nearly every TV, and these."""
    names = {"4_3", "16_9", "zoom", "original", *extra.split()}
    options = {name: code for name, code in _ASPECTS.items() if name in names}
    return choice(s.ASPECT_RATIO, **options, **codes)


def energy_saving(**codes: int) -> Setting:
    """Return the four levels of energy saving, and these."""
    options = {"off": 0, "minimum": 1, "medium": 2, "maximum": 3} | codes
    # TVs of 2009 report the sensor's three strengths as 10 to 12.
    aliases = dict.fromkeys((0x10, 0x11, 0x12), "auto") if "auto" in codes else {}
    return s.ENERGY_SAVING.using(Choice(options, aliases))


ISM_NUMBERED = choice(s.ISM_METHOD, normal=0, orbiter=2, inversion=3, white_wash=1)
ISM_BITS = choice(s.ISM_METHOD, normal=8, orbiter=2, inversion=1, white_wash=4)
SHARPNESS_TO_50 = s.SHARPNESS.using(Level(0, 50))
GAINS = (s.RED, s.GREEN, s.BLUE)
CORE = (
    s.CONTRAST,
    s.BRIGHTNESS,
    s.COLOR,
    s.TINT,
    s.SCREEN,
    s.OSD,
    s.REMOTE_LOCK,
    s.BALANCE,
)
