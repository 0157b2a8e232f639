"""What a run of unanswered power queries means."""

import pytest

from custom_components.lg_rs232.lgtv.control.power.questions import Silence


@pytest.mark.parametrize(
    ("silence", "now", "silent_for", "tv", "word"),
    [
        (Silence(0, 4), 3, 4, {}, "silent"),
        (Silence(0, 3), 3, 4, {}, "miss"),
        (Silence(0, 5, excused=2), 3, 4, {}, "miss"),
        (Silence(0, 4), 3, 3, {}, "miss"),
        (Silence(0, 4), 2, 4, {}, "miss"),
        (Silence(0, 4), 4, 9, {"is_first": True}, "miss"),
        (Silence(0, 4), 5, 9, {"is_first": True}, "silent"),
        (Silence(0, 4), 29, 29, {"may_stall": True}, "absent"),
        (Silence(0, 4), 30, 30, {"may_stall": True}, "silent"),
    ],
)
def test_silence_means_standby_only_when_all_else_has_had_its_time(
    silence, now, silent_for, tv, word
):
    known = {"may_stall": False, "is_first": False} | tv
    assert silence.word(now, silent_for, **known) == word
