"""Each generation of signage and monitors as a table. Data only."""

from dataclasses import replace

from . import inputs, settings as s
from .codecs import Choice, Level
from .profile import (
    CINEMA_ZOOM,
    CORE,
    GAINS,
    ISM_BITS,
    SHARPNESS_TO_50,
    Profile,
    aspects,
    choice,
    energy_saving,
)
from .setting import Rhythm, Setting


def _gains(commands: str, highest: int) -> list[Setting]:
    return [
        Setting(gain.key, command, Level(0, highest), gain.rhythm)
        for gain, command in zip(GAINS, commands.split(), strict=True)
    ]


_SIGNAGE = (
    *CORE,
    s.SPEAKER,
    s.TEMPERATURE,
    s.HOURS,
    s.SERIAL_NUMBER,
    s.FIRMWARE,
    s.FAN,
    s.LAMP,
    s.BEZEL_COMPENSATION,
)
_FROM_2012 = (
    *_SIGNAGE,
    s.BACKLIGHT,
    *_gains("jm jn jo", 0xFE),
    choice(s.SOUND_MODE, standard=1, music=2, cinema=3, sport=4, game=5, news=7),
    s.POWER_OFF_MODE,
    s.POWER_ON_STATE,
    s.WAKE_ON_LAN,
    s.FAIL_OVER,
    s.SIGNAL,
    s.PANEL,
    s.MODEL,
    s.NO_SIGNAL_OFF,
    s.POWER_ON_DELAY,
    s.WALL,
    s.WALL_POSITION,
    s.PANEL_CHECK,
    s.KEY_LOCK,
)
_WINDOW_INPUTS = Choice(
    {f"hdmi_{n + 1}": 0x90 + n for n in range(4)} | {"displayport": 0xC0, "usb_c": 0xE0}
)

# fmt: off
DISPLAYS = {
    "signage": Profile(
        settings=(
            *_FROM_2012,
            s.SHARPNESS,
            s.COLOR_PRESET,
            # No manual shows the scale, but the two that are known do not overlap.
            replace(s.COLOR_TEMPERATURE, forms=((range(0x70, 0xD3), s.KELVIN),)),
            aspects("just_scan", **CINEMA_ZOOM),
            energy_saving(auto=4, screen_off=5),
            ISM_BITS,
            choice(
                s.PICTURE_MODE, vivid=0, standard=1, cinema=2, sport=3, game=4,
                expert_1=5, expert_2=6, aps=8, calibration=0x11,
            ),
            s.LAST_POWER_OFF,
            s.NO_REMOTE_OFF.using(s.in_order("never 4_hours 6_hours 8_hours")),
        ),
        inputs=inputs.SIGNAGE,
        tiles=True,
        highest_set_id=1000,
    ),
    "signage_2018": Profile(
        settings=(
            *_FROM_2012,
            SHARPNESS_TO_50,
            s.COLOR_TEMPERATURE.using(s.KELVIN),
            choice(s.ASPECT_RATIO, full=2, original=6),
            energy_saving(auto=4),
            choice(
                s.ISM_METHOD, normal=8, orbiter=2, white_wash=4, user_image=0x90,
                user_video=0x91,
            ),
            choice(
                s.PICTURE_MODE, mall=0, general=1, corporate=2, transport=3,
                education=4, expert=5, aps=8, calibration=0x11, hospital=0x12,
            ),
            s.NO_REMOTE_OFF,
            s.SLEEP_WITHOUT_SIGNAL,
            s.AUDIO_OUT,
            s.BLACK_LEVEL,
            s.LOCAL_DIMMING,
        ),
        inputs=inputs.SIGNAGE_2018,
        tiles=True,
        timers=True,
        highest_set_id=1000,
        unused=("kz",),
    ),
    "signage_m": Profile(
        settings=(
            *_SIGNAGE,
            s.SHARPNESS,
            s.COLOR_PRESET,
            aspects("zoom_2 14_9 just_scan", **CINEMA_ZOOM),
            ISM_BITS,
            s.LAST_POWER_OFF,
        ),
        inputs=inputs.SIGNAGE_M,
        actions=(s.AUTO_CONFIGURE,),
        tiles=True,
        unused=("xb", "jp", "mg"),
    ),
    # Here mc is super resolution, mg response time, and ma swaps the windows.
    "pc_monitor": Profile(
        unsafe=("mg",),
        settings=(
            s.CONTRAST,
            s.BRIGHTNESS,
            s.SHARPNESS,
            s.SCREEN,
            s.REMOTE_LOCK,
            *_gains("jw jy jz", 100),
            choice(s.COLOR_PRESET, medium=3, cool=4, warm=2, user=1, manual=0),
            choice(
                replace(s.ASPECT_RATIO, command="xf"), full=0, original=1, just_scan=2
            ),
            choice(
                s.PICTURE_MODE, custom=0, reader=2, photo=4, cinema=5,
                color_weakness=7, game=8, fps_1=9, fps_2=0x0A, rts=0x0B,
                custom_game=0x0C, dark_room_1=0x13, dark_room_2=0x14,
            ),
            choice(
                s.LAYOUT, single=0, side_by_side=1, stacked=2, inset_top_left=3,
                inset_top_right=4, inset_bottom_left=5, inset_bottom_right=6, four=9,
            ),
            *(
                Setting(f"input_{window}", command, _WINDOW_INPUTS, Rhythm.PER_INPUT)
                for window, command in enumerate(("xc", "xd", "xe"), 2)
            ),
        ),
        inputs=inputs.PC_MONITOR,
        keys=False,
        unused=("mg",),
    ),
}
# fmt: on
