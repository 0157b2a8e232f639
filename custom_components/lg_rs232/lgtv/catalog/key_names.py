"""What other remotes, cards and drivers call our keys. Only sure meanings are here.

The names come from Universal Remote Card, webostv, lg_tv_serial, HomeKit, Android TV
and LIRC. Case, spaces, hyphens and underscores do not count.
"""

import re

from .names import fold

# What those projects put before a name: KEY_VOLUP, KEYCODE_DPAD_UP, MEDIA_STOP.
_PREFIX = re.compile("(keycode|key|btn|button)?(dpad|media|prog|arrow|cursor)?")
# And before a digit: n0, number_1, NUMPAD_2, KEY_KP3, KEY_NUMERIC_4.
_DIGIT = re.compile("(?:n|num|number|numpad|numeric|digit|kp)?([0-9])")

_OTHER_NAMES = {
    "power": "power_toggle tv_power",
    "power_on": "turn_on wakeup",
    "power_off": "turn_off",
    "channel_up": "ch_up ch_plus chan_up channel_plus page_up next_track",
    "channel_down": (
        "ch_down ch_minus chan_down channel_minus page_down previous_track"
    ),
    "previous_channel": "last last_channel flashback q_view q_view_flashback pre_ch",
    "volume_up": "vol_up vol_plus volume_plus",
    "volume_down": "vol_down vol_minus volume_minus",
    "mute": "volume_mute vol_mute mute_toggle",
    "dash": "minus hyphen list_minus",
    # lg_tv_serial has this one by a slip of the pen.
    "down": "arrow_downmute",
    "ok": "enter select center centre ok_enter",
    "back": "return return_back",
    "exit": "esc escape",
    "menu": "settings setup menu_settings",
    "quick_menu": "q_menu",
    "home": "homepage smart_home",
    "my_apps": "all_apps",
    "info": "information",
    "guide": "epg program_guide programme_guide tv_guide",
    "list": "channel_list ch_list",
    "favorite": "favourite favorites favourites fav",
    "pause": "freeze_slowplay_pause",
    "stop": "stop_filelist",
    "forward": "fast_forward ff ffwd",
    "rewind": "rew rwd",
    "record": "rec",
    "text": "teletext tv_teletext",
    "text_options": "teletext_options text_option",
    "captions": "caption cc closed_captions subtitle subtitles caption_subtitle",
    "audio_description": "ad tv_audio_description",
    "sap": "audio_track",
    "sleep": "sleep_timer",
    "3d": "three_d 3d_mode",
    "ratio": "aspect aspect_ratio",
    "input": "source tv_input input_hub",
    "tv": "live_tv",
    **{f"hdmi_{n}": f"tv_input_hdmi_{n} input_hdmi_{n}" for n in range(1, 5)},
    **{f"av_{n}": f"tv_input_composite_{n} composite_{n} video_{n}" for n in (1, 2)},
    **{f"component_{n}": f"tv_input_component_{n}" for n in (1, 2)},
    "skip_back": "skip_backward media_previous goto_prev previous_song",
    "skip_forward": "media_next goto_next next_song",
    "prime_video": "amazon amazon_prime amazon_prime_video",
    "disney_plus": "disney",
}
_BY_OTHER_NAME = {
    fold(other): name
    for name, others in _OTHER_NAMES.items()
    for other in others.split()
}
# Android's key of this name turns a device off. Ours sets the sleep timer.
_FALSE_FRIENDS = {"keycodesleep"}


def spellings(text: str) -> list[str]:
    """Return the folded names that a text may stand for, the most literal first."""
    signs = re.sub(r"(?<=\w) ?-$", "minus", text.strip()).replace("+", "plus")
    whole = fold(signs)
    if whole in _FALSE_FRIENDS:
        return []
    prefix = _PREFIX.match(whole)
    assert prefix is not None
    forms = [
        whole,
        whole[prefix.end(1) :] if prefix[1] else whole,
        whole[prefix.end() :],
    ]
    digits = [found[1] for form in forms if (found := _DIGIT.fullmatch(form))]
    return [fold(_BY_OTHER_NAME.get(form, form)) for form in (*forms, *digits)]
