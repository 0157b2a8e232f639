"""Every command and value on five manual pages: action to bytes, and reply to state.

The bytes are copied from the pages, never from the integration's tables.
"""

import pytest

from tests.support.rig import PLAYER
from tests.support.tables import (
    CENTRED,
    CINEMA_ZOOM,
    GAIN,
    PERCENT,
    POWER,
    VOLUME,
    check_actions,
    check_replies,
    choice,
    flag,
    level,
    mute,
)

# fmt: off
PAGES = {
    "eu_2006": [  # 42PC1RV, page 72
        *POWER,
        *choice("aspect_ratio", "kc", {
            "4_3": "01", "16_9": "02", "spectacle": "03", "zoom": "04", "zoom_2": "05",
            "original": "06", "14_9": "07", "full": "08",
        }),
        *flag("screen", "kd", on="00", off="01"),
        *mute(on="01", off="00"),
        *VOLUME,
        *level("contrast", "kg", *PERCENT),
        *level("brightness", "kh", *PERCENT),
        *level("color", "ki", *PERCENT),
        *level("tint", "kj", *CENTRED),
    ],
    "us_2007": [  # North American plasma of 2007, page 71
        *flag("on_screen_display", "kl", on="01", off="00"),
        *flag("remote_lock", "km", on="01", off="00"),
        *level("treble", "kr", *PERCENT),
        *level("bass", "ks", *PERCENT),
        *level("balance", "kt", *CENTRED),
        *choice("color_preset", "ku", {
            "medium": "00", "cool": "01", "warm": "02", "user": "03",
        }),
        *level("red", "kv", *GAIN),
        *level("green", "kw", *GAIN),
        *level("blue", "k$", *GAIN),
        *choice("ism_method", "jp", {
            "inversion": "01", "orbiter": "02", "white_wash": "04", "normal": "08",
        }),
        *flag("low_power", "jq", on="01", off="00"),
    ],
    "eu_2009": [  # European sets of 2009, page 83
        *POWER,
        *choice("aspect_ratio", "kc", {
            "4_3": "01", "16_9": "02", "zoom": "04", "original": "06", "14_9": "07",
            "just_scan": "09", **CINEMA_ZOOM,
        }),
        *flag("screen", "kd", on="00", off="01"),
        *flag("video_mute", "kd", on="10", off="00"),
        *mute(on="00", off="01"),
        *VOLUME,
        *level("contrast", "kg", *PERCENT),
        *level("brightness", "kh", *PERCENT),
        *level("color", "ki", *PERCENT),
    ],
    "monitor_tv": [  # M1950D, page 84; its actions are further down
        *level("bass", "ks", *PERCENT),
        *level("balance", "kt", *CENTRED),
        *level("tint", "kj", *CENTRED),
        *level("color_temperature", "xu", *CENTRED),
        *choice("energy_saving", "jq", {
            "off": "00", "minimum": "01", "medium": "02", "maximum": "03",
            "screen_off": "05",
        }),
    ],
    "commercial": [  # Document 206-4324, page 114
        *POWER,
        *choice("aspect_ratio", "kc", {
            "4_3": "01", "16_9": "02", "zoom": "04", "original": "06",
            "just_scan": "09", "21_9": "0c", **CINEMA_ZOOM,
        }),
        *flag("screen", "kd", on="00", off="01"),
        *flag("video_mute", "kd", on="10", off="00"),
        *mute(on="00", off="01"),
        *VOLUME,
        *level("contrast", "kg", *PERCENT),
    ],
}
# fmt: on


@pytest.mark.parametrize("profile", PAGES)
async def test_actions_send_the_bytes_on_the_page(rig, profile):
    await check_actions(rig, profile, PAGES[profile])


@pytest.mark.parametrize("profile", PAGES)
async def test_replies_on_the_page_become_states(rig, profile):
    await check_replies(rig, profile, PAGES[profile])


@pytest.mark.parametrize("profile", PAGES)
async def test_selects_offer_nothing_that_the_page_lacks(rig, profile):
    await rig.add(profile)
    rows = [row for row in PAGES[profile] if row[1] == "select_option"]
    for entity in {row[0] for row in rows}:
        on_page = {row[-1] for row in rows if row[0] == entity}
        # The manuals of the 42PN4500 and 47LW5700 add "full wide" to that page.
        later = {"full"} if profile == "eu_2009" and "aspect" in entity else set()
        assert set(rig.attribute("options", entity)) == on_page | later


@pytest.mark.parametrize(
    ("action", "entity", "fields", "frame"),
    [
        ("press", "button.lg_tv_auto_configure_pc_picture", {}, b"ju 01 01\r"),
        ("press", "button.lg_tv_skip_this_channel", {}, b"mb 01 00\r"),
        ("press", "button.lg_tv_add_this_channel", {}, b"mb 01 01\r"),
        ("lg_rs232.tune", PLAYER, {"channel": "47"}, b"ma 01 00 2f 10\r"),
        ("lg_rs232.tune", PLAYER, {"channel": 394}, b"ma 01 01 8a 10\r"),
        ("lg_rs232.tune", PLAYER, {"channel": "9999"}, b"ma 01 27 0f 10\r"),
        (
            "lg_rs232.tune",
            PLAYER,
            {"channel": "0", "source": "analog"},
            b"ma 01 00 00 00\r",
        ),
        (
            "lg_rs232.tune",
            PLAYER,
            {"channel": "99", "source": "analog"},
            b"ma 01 00 63 00\r",
        ),
        (
            "lg_rs232.tune",
            PLAYER,
            {"channel": "999", "source": "radio"},
            b"ma 01 03 e7 20\r",
        ),
    ],
)
async def test_actions_on_the_m1950d_page(rig, action, entity, fields, frame):
    tv = await rig.add("monitor_tv")
    tv["xb"] = 0x60
    await rig.call(action, entity, **fields)
    assert rig.writes == [frame]
