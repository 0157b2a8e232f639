"""Each generation of sets as a table of settings, inputs and actions. Data only."""

from dataclasses import dataclass, replace

from . import inputs, settings as s
from .channels import TERRESTRIAL, Tuner, TunerKind
from .codecs import Choice, Level
from .settings import Action, Setting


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
    highest_set_id: int = 99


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
_CINEMA_ZOOM = {f"cinema_zoom_{step}": 0x0F + step for step in range(1, 17)}


def _aspects(extra: str = "", **codes: int) -> Setting:
    names = {"4_3", "16_9", "zoom", "original", *extra.split()}
    options = {name: code for name, code in _ASPECTS.items() if name in names}
    return s.ASPECT_RATIO.using(Choice(options | codes))


def _ism(**codes: int) -> Setting:
    return s.ISM_METHOD.using(Choice(codes))


def _energy_saving(**codes: int) -> Setting:
    levels = {"off": 0, "minimum": 1, "medium": 2, "maximum": 3}
    options = levels | codes | {"screen_off": 5}
    # Sets of 2009 report the sensor's three strengths as 10 to 12.
    aliases = dict.fromkeys((0x10, 0x11, 0x12), "auto") if "auto" in codes else {}
    return s.ENERGY_SAVING.using(Choice(options, aliases))


_ISM_NUMBERED = _ism(normal=0, orbiter=2, inversion=3, white_wash=1)
_ISM_BITS = _ism(normal=8, orbiter=2, inversion=1, white_wash=4)
_ISM_2011 = _ism(normal=8, orbiter=2, inversion=1, white_wash=4, color_wash=0x20)

_SHARPNESS_TO_50 = s.SHARPNESS.using(Level(0, 50))
_GAINS = (s.RED, s.GREEN, s.BLUE)
_GAINS_TO_40 = tuple(gain.using(Level(-40, 40, zero=0x28)) for gain in _GAINS)

_CORE = (
    s.CONTRAST,
    s.BRIGHTNESS,
    s.COLOR,
    s.TINT,
    s.SCREEN,
    s.OSD,
    s.REMOTE_LOCK,
    s.BALANCE,
)
_TV = (*_CORE, s.TREBLE, s.BASS)
_UNTIL_2008 = (*_TV, s.SHARPNESS, s.COLOR_PRESET, s.LOW_POWER, s.ORBITER_PERIOD)
_FROM_2009 = (*_TV, s.VIDEO_MUTE, s.COLOR_TEMPERATURE, s.BACKLIGHT)
_CHANNEL_ACTIONS = (s.CHANNEL_ADD, s.CHANNEL_SKIP)
_ALL_ACTIONS = (s.AUTO_CONFIGURE, *_CHANNEL_ACTIONS)

# Where a set's answers fit several profiles, the first of them is suggested.
PROFILES = {
    "eu_2009": Profile(
        settings=(
            *_FROM_2009,
            s.SHARPNESS,
            _aspects("14_9 just_scan", **_CINEMA_ZOOM),
            _energy_saving(auto=4),
            _ISM_2011,
        ),
        inputs=inputs.EU_2009,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.DVB),
        regional=True,
    ),
    "us_2009": Profile(
        settings=(
            *_FROM_2009,
            s.SHARPNESS,
            _aspects("just_scan", **_CINEMA_ZOOM),
            _energy_saving(auto=4),
            _ISM_2011,
        ),
        inputs=inputs.STANDARD,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.ATSC),
        regional=True,
    ),
    "webos": Profile(
        settings=(
            *_FROM_2009,
            _SHARPNESS_TO_50,
            _aspects("zoom_2 14_9 just_scan", full=0x0B, **_CINEMA_ZOOM),
            _energy_saving(auto=4),
        ),
        inputs=inputs.WEBOS,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.DVB, highest_analog=199),
    ),
    "commercial": Profile(
        settings=(
            *_FROM_2009,
            _SHARPNESS_TO_50,
            _aspects("just_scan 21_9", **_CINEMA_ZOOM),
            _energy_saving(auto=4),
        ),
        inputs=inputs.STANDARD,
        actions=_CHANNEL_ACTIONS,
        tuner=Tuner(TunerKind.ATSC, highest_analog=199),
    ),
    "monitor_tv": Profile(
        settings=(
            *_FROM_2009,
            s.SHARPNESS,
            _aspects("14_9 just_scan", **_CINEMA_ZOOM),
            _energy_saving(),
        ),
        inputs=inputs.STANDARD,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.DVB, TERRESTRIAL),
        regional=True,
    ),
    "eu_2007": Profile(
        settings=(
            *_UNTIL_2008,
            *_GAINS_TO_40,
            _aspects("spectacle zoom_2 14_9 just_scan", full=0x08),
            _ISM_NUMBERED,
            s.ORBITER_PIXELS,
            s.LAST_POWER_OFF,
            s.BACKLIGHT,
        ),
        inputs=inputs.EU_2007,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.DVB, TERRESTRIAL),
        regional=True,
    ),
    "us_2007": Profile(
        settings=(
            *_UNTIL_2008,
            *_GAINS,
            _aspects("spectacle zoom_2 just_scan", **_CINEMA_ZOOM),
            _ISM_BITS,
            s.ORBITER_PIXELS,
            s.BACKLIGHT,
        ),
        inputs=inputs.US_2007,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.ATSC),
        regional=True,
    ),
    "eu_2006": Profile(
        settings=(
            *_UNTIL_2008,
            *_GAINS_TO_40,
            _aspects("spectacle zoom_2 14_9", full=0x08),
            _ISM_NUMBERED,
            # The 42PC1RV's manual prints the reply to js with the letter r.
            replace(s.ORBITER_PIXELS, other_letter="r"),
            s.LAST_POWER_OFF,
        ),
        inputs=inputs.EU_2006,
        mute=s.INVERTED_MUTE,
        actions=(s.AUTO_CONFIGURE,),
        regional=True,
    ),
    "signage": Profile(
        settings=(
            *_CORE,
            s.SHARPNESS,
            s.BACKLIGHT,
            s.COLOR_PRESET,
            s.COLOR_TEMPERATURE.using(Level(-49, 49, zero=0xA1)),
            _aspects("just_scan"),
            _energy_saving(auto=4),
            _ISM_BITS,
            s.PICTURE_MODE.using(
                Choice(
                    {
                        "vivid": 0x00,
                        "standard": 0x01,
                        "cinema": 0x02,
                        "sport": 0x03,
                        "game": 0x04,
                        "expert_1": 0x05,
                        "expert_2": 0x06,
                        "aps": 0x08,
                        "calibration": 0x11,
                    }
                )
            ),
            s.SOUND_MODE.using(
                Choice(
                    {
                        "standard": 0x01,
                        "music": 0x02,
                        "cinema": 0x03,
                        "sport": 0x04,
                        "game": 0x05,
                        "news": 0x07,
                    }
                )
            ),
            s.LAST_POWER_OFF,
            s.TEMPERATURE,
            s.HOURS,
            s.SIGNAL,
            s.MODEL,
            s.SERIAL_NUMBER,
            s.FIRMWARE,
        ),
        inputs=inputs.SIGNAGE,
        highest_set_id=1000,
    ),
}
