"""Each generation of TVs as a table of settings, inputs and actions. Data only."""

from dataclasses import replace

from . import inputs, settings as s
from .channels import ATSC_ANALOG, TERRESTRIAL, Tuner, TunerKind
from .profile import (
    CINEMA_ZOOM,
    CORE,
    GAINS,
    ISM_BITS,
    ISM_NUMBERED,
    SHARPNESS_TO_50,
    Profile,
    aspects,
    choice,
    energy_saving,
)

_ISM_2011 = choice(s.ISM_METHOD, **ISM_BITS.options, color_wash=0x20)
# Only the orbiter has the same code in both forms: 01 is white wash or inversion.
_ISM_EITHER = replace(
    choice(s.ISM_METHOD, orbiter=2),
    forms=(((0, 3), ISM_NUMBERED.codec), ((4, 8), ISM_BITS.codec)),
)
_ENERGY_SAVING = energy_saving(auto=4, screen_off=5)
# The 42PC1RV's manual prints the reply to js with the letter r.
_ORBITER_PIXELS_2006 = replace(s.ORBITER_PIXELS, other_letter="r")

_TV = (*CORE, s.TREBLE, s.BASS)
_UNTIL_2008 = (*_TV, s.SHARPNESS, s.COLOR_PRESET, s.LOW_POWER, s.ORBITER_PERIOD)
_OLD_EUROPEAN = (
    *_UNTIL_2008,
    *(gain.using(s.around(40)) for gain in GAINS),
    s.LAST_POWER_OFF,
)
_FROM_2009 = (*_TV, s.VIDEO_MUTE, s.COLOR_TEMPERATURE, s.BACKLIGHT)
_ALL_ACTIONS = (s.AUTO_CONFIGURE, s.CHANNEL_ADD, s.CHANNEL_SKIP)

TELEVISIONS = {
    "eu_2009": Profile(
        settings=(
            *_FROM_2009,
            s.SHARPNESS,
            aspects("14_9 just_scan", full=0x0B, **CINEMA_ZOOM),
            _ENERGY_SAVING,
            _ISM_2011,
        ),
        inputs=inputs.EU_2009,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.DVB),
        regional=True,
        unused=("ku",),  # The 42PQ12 has it, so its European kin may.
    ),
    "us_2009": Profile(
        settings=(
            *_FROM_2009,
            s.SHARPNESS,
            aspects("just_scan", **CINEMA_ZOOM),
            choice(s.COLOR_PRESET, medium=0, cool=1, warm=2),
            _ENERGY_SAVING,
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
            SHARPNESS_TO_50,
            aspects("zoom_2 14_9 just_scan 21_9", full=0x0B, **CINEMA_ZOOM),
            _ENERGY_SAVING,
        ),
        inputs=inputs.WEBOS,
        japanese_inputs=inputs.WEBOS_IN_JAPAN,
        apps=True,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.DVB, highest_analog=199),
    ),
    "commercial": Profile(
        settings=(
            *_FROM_2009,
            SHARPNESS_TO_50,
            aspects("just_scan 21_9", **CINEMA_ZOOM),
            _ENERGY_SAVING,
        ),
        inputs=inputs.STANDARD,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.ATSC, highest_analog=199),
    ),
    "monitor_tv": Profile(
        settings=(
            *_FROM_2009,
            s.SHARPNESS,
            aspects("14_9 just_scan", **CINEMA_ZOOM),
            energy_saving(screen_off=5),
        ),
        inputs=inputs.MONITOR_TV,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.DVB, TERRESTRIAL),
        regional=True,
        unused=("ku",),  # The M2062D has it, with labels that no source gives.
    ),
    "plasma_2012": Profile(
        settings=(
            *_FROM_2009,
            SHARPNESS_TO_50,
            aspects("14_9 just_scan", full=0x0B, **CINEMA_ZOOM),
            _ENERGY_SAVING,
            choice(s.ISM_METHOD, normal=8, orbiter=2, color_wash=0x20),
        ),
        inputs=inputs.EU_2009,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.DVB),
        unused=("jp",),
    ),
    "eu_2007": Profile(
        settings=(
            *_OLD_EUROPEAN,
            aspects("spectacle zoom_2 14_9 just_scan", full=0x08),
            ISM_NUMBERED,
            s.ORBITER_PIXELS,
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
            *GAINS,
            aspects("spectacle zoom_2 just_scan", **CINEMA_ZOOM),
            ISM_BITS,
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
            *_OLD_EUROPEAN,
            aspects("spectacle zoom_2 14_9", full=0x08),
            ISM_NUMBERED,
            _ORBITER_PIXELS_2006,
        ),
        inputs=inputs.EU_2006,
        mute=s.INVERTED_MUTE,
        actions=(s.AUTO_CONFIGURE,),
        regional=True,
    ),
    "eu_2008": Profile(
        settings=(
            *_OLD_EUROPEAN,
            aspects("zoom_2 14_9 just_scan"),
            _ISM_EITHER,
            s.ORBITER_PIXELS,
            s.BACKLIGHT,
        ),
        inputs=inputs.EU_2008,
        actions=_ALL_ACTIONS,
        tuner=Tuner(TunerKind.DVB, TERRESTRIAL, atsc_sources=ATSC_ANALOG),
        unused=("jp",),
    ),
    "export_2006": Profile(
        settings=(
            *_OLD_EUROPEAN,
            aspects("spectacle 14_9", full=0x08),
            ISM_NUMBERED,
            _ORBITER_PIXELS_2006,
        ),
        inputs=inputs.EU_2006,
        actions=_ALL_ACTIONS,
        # No source shows how the PAL edition is tuned.
        tuner=Tuner(TunerKind.DVB, (), atsc_sources=ATSC_ANALOG, isdb_sources=()),
    ),
    # These disagree on every choice: jq 01 is low power, or starts a white wash.
    "early": Profile(
        settings=(*_TV, s.SHARPNESS),
        inputs=inputs.EARLY,
        unused=("kb", "jp", "jq", "jr", "ku", "kv", "kz"),
    ),
}
