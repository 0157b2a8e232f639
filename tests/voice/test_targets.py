"""Which TV is meant, and whose a sentence is: the rules alone, on plain data."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from custom_components.lg_rs232.lgtv import Options
from custom_components.lg_rs232.voice.follow_ups import ShortMemory
from custom_components.lg_rs232.voice.home import Player
from custom_components.lg_rs232.voice.ownership import (
    Match,
    is_for_another_device,
    reaches_only_our_tvs,
    stays_with_assist,
    tvs_within_reach,
)
from custom_components.lg_rs232.voice.parser.words import Token
from custom_components.lg_rs232.voice.targets import is_clear, tvs_meant
from tests.support.parsing import requests


def ours(name, area, **more):
    tv = SimpleNamespace(options=Options(), sources={"HDMI 1": f"{name} box"})
    return Player(entity_id=name, area=area, tv=tv, **more)


LOUNGE, LEFT, RIGHT = (
    ours("lounge", "lounge"),
    ours("left", "bar"),
    ours("right", "bar"),
)
LOOSE = ours("loose", None)
THEIRS = Player(entity_id="theirs", area="lounge")
SPEAKER = Player(entity_id="speaker", area="lounge", is_tv=False, state="idle")
PLAYING = replace(SPEAKER, state="playing")
HOME = [LOUNGE, LEFT, RIGHT, THEIRS, SPEAKER, ours("hidden", "bar", is_exposed=False)]


def ids(players):
    return " ".join(player.entity_id for player in players)


@pytest.mark.parametrize(
    ("pointers", "area", "meant"),
    [
        ({"tv": ()}, None, "lounge left right theirs"),
        ({"tv": ()}, "bar", "left right"),
        ({"tv": ()}, "attic", "lounge left right theirs"),
        ({"tv": ("right",)}, "bar", "right"),
        ({"tv": ("right",)}, "lounge", "lounge theirs"),
        ({"name": ("speaker",)}, None, "speaker"),
        ({"name": ("lounge", "theirs")}, None, "lounge"),
        ({"place": ("lounge", "theirs", "speaker")}, "bar", "lounge theirs"),
        ({"own": ("left box",)}, "lounge", "left"),
        ({"all": None, "own": ("left box",)}, "bar", "lounge left right theirs"),
        ({"both": None}, "bar", "left right"),
        ({"both": None, "place": ("lounge", "left")}, "bar", "lounge left"),
    ],
)
def test_tvs_that_are_meant(pointers, area, meant):
    tokens = tuple(Token(*item) for item in pointers.items())
    assert ids(tvs_meant(tokens, HOME, area)) == meant


@pytest.mark.parametrize("tag", ["tv", "both"])
def test_unknown_area_is_not_that_of_a_tv_without_one(tag):
    tvs = [LOUNGE, LOOSE, ours("other", None)]
    assert tvs_meant((Token(tag, ()),), tvs, None) == tvs


@pytest.mark.parametrize(
    ("tag", "counts"), [("tv", [1]), ("both", [1, 2]), ("all", [1, 2, 3])]
)
def test_how_many_tvs_need_no_question(tag, counts):
    clear = [x for x in (1, 2, 3) if is_clear((Token(tag),), HOME[:x])]
    assert clear == counts


@pytest.mark.parametrize(
    ("sentence", "tvs", "others", "area", "reached"),
    [
        ("mute the TV", [LOUNGE], [PLAYING], "lounge", "lounge"),
        ("mute every TV", [LOUNGE, THEIRS], [], None, ""),
        ("mute the TV", [LOUNGE, THEIRS], [], None, "lounge theirs"),
        ("mute", [LOUNGE], [SPEAKER], "lounge", "lounge"),
        ("mute", [LOUNGE], [PLAYING], "lounge", ""),
        ("mute", [LOUNGE], [replace(PLAYING, area="bar")], "lounge", "lounge"),
        ("mute", [LOUNGE], [THEIRS], "lounge", ""),
        ("mute", [LOUNGE], [replace(THEIRS, state="off")], "lounge", "lounge"),
        ("mute", [replace(LOUNGE, state="off")], [], "lounge", ""),
        ("mute", [LOUNGE], [], "bar", ""),
        ("mute", [LOOSE], [], None, ""),
        ("brighter", [LOUNGE], [], "lounge", ""),
        ("resume", [LOUNGE], [SPEAKER], "lounge", "lounge"),
        ("resume", [LOUNGE], [replace(SPEAKER, state="paused")], "lounge", ""),
        ("pause", [LOUNGE], [replace(SPEAKER, state="paused")], "lounge", "lounge"),
        ("HDMI 2", [LOUNGE], [], None, "lounge"),
        ("HDMI 2", [LOUNGE, LOOSE], [], "bar", "loose"),
        # The last request borrows its TV.
        ("TV on and mute", [LOUNGE], [], "lounge", "lounge"),
        ("TV on and mute", [LOUNGE], [PLAYING], "lounge", ""),
        ("TV on and mute it", [LOUNGE], [PLAYING], "lounge", "lounge"),
        ("TV on and HDMI 2", [LOUNGE], [PLAYING], "lounge", "lounge"),
    ],
)
def test_tvs_within_reach(sentence, tvs, others, area, reached):
    said = requests(sentence)[-1]
    assert ids(tvs_within_reach(said, tvs, [*tvs, *others], area)) == reached


SEARCH = Match(intent="HassMediaSearchAndPlay")
SET_VOLUME = Match(intent="HassSetVolume")
SEARCHER = replace(SPEAKER, can_search=True)
ON_ARC = replace(LOUNGE, can_set_volume=False)


@pytest.mark.parametrize(
    ("match", "sentence", "players", "stays"),
    [
        (Match(intent="HassMediaPause", is_custom=True), "pause", [LOUNGE], True),
        (Match(intent="HassMediaPause"), "pause", [LOUNGE, SPEAKER], False),
        (Match(intent="HassMediaPause"), "never pause the TV", [LOUNGE], True),
        (Match(intent="HassTurnOn", named=("lounge",)), "TV on", [LOUNGE], True),
        (Match(intent="HassTurnOn", named=("lounge",)), "sound on", [LOUNGE], False),
        (Match(intent="HassGetState", named=("lounge",)), "is TV on", [LOUNGE], False),
        (Match(intent="HassTurnOn", named=("left",)), "TV on", [LOUNGE, LEFT], False),
        (Match(intent="HassTurnOn", named=("lamp",)), "TV on", [LOUNGE], True),
        (Match(intent="HassTurnOn", named=()), "TV on", [LOUNGE], False),
        (Match(intent="HassTurnOn", kind="light"), "TV on", [LOUNGE], True),
        (Match(intent="HassTurnOn", kind="media_player"), "TV on", [LOUNGE], False),
        (Match(intent="HassTurnOn"), "sound on", [LOUNGE], True),
        (SEARCH, "play Arte", [LOUNGE, SEARCHER], True),
        (SEARCH, "play Arte", [LOUNGE, SPEAKER], False),
        (SEARCH, "play Arte", [LOUNGE, replace(SEARCHER, is_exposed=False)], False),
        (SEARCH, "play Arte on the TV", [LOUNGE, SEARCHER], False),
        (SEARCH, "play Netflix", [LOUNGE, SEARCHER], False),
        (SET_VOLUME, "volume 5", [ON_ARC, SPEAKER], True),
        (SET_VOLUME, "volume 5", [LOUNGE, SPEAKER], False),
        (SET_VOLUME, "TV volume 5", [ON_ARC, SPEAKER], False),
        (SET_VOLUME, "volume 5", [ON_ARC, replace(SPEAKER, area="bar")], False),
        (SET_VOLUME, "volume 5", [ON_ARC, replace(LEFT, area="lounge")], False),
        (Match(intent="HassMediaPause"), "pause", [ON_ARC, SPEAKER], False),
    ],
)
def test_what_stays_with_assist(match, sentence, players, stays):
    (said,) = requests(sentence)
    assert stays_with_assist(match, said, players[:1], players) is stays


@pytest.mark.parametrize(
    ("about", "is_another"),
    [
        ({"named": ("lounge",)}, False),
        ({"named": ("lounge", "theirs")}, True),
        ({"kind": "light"}, True),
        ({"kind": "media_player"}, False),
        ({}, False),
    ],
)
def test_match_that_is_for_another_device(about, is_another):
    assert (
        is_for_another_device(Match(intent="HassTurnOn", **about), HOME) is is_another
    )


DEAF = replace(SPEAKER, can_set_volume=False, can_mute=False)


@pytest.mark.parametrize(
    ("intent", "slots", "other", "only_ours"),
    [
        ("HassMediaPause", {}, None, True),
        ("HassTurnOn", {}, None, False),
        ("HassMediaPause", {"name": "LG TV"}, None, False),
        ("HassMediaPause", {"device_class": "speaker"}, None, False),
        ("HassMediaPause", {"area": "bar"}, None, False),
        ("HassMediaPause", {"area": "lounge"}, replace(SPEAKER, area="bar"), True),
        ("HassMediaPause", {}, replace(SPEAKER, is_exposed=False), True),
        ("HassMediaPause", {}, DEAF, False),
        ("HassMediaPlayerMute", {}, DEAF, True),
        ("HassMediaPlayerMute", {}, SPEAKER, False),
        ("HassSetVolumeRelative", {}, DEAF, True),
        ("HassSetVolumeRelative", {}, SPEAKER, False),
        ("HassSetVolumeRelative", {}, replace(DEAF, state="playing"), False),
    ],
)
def test_guess_that_reaches_only_our_tvs(intent, slots, other, only_ours):
    players = [LOUNGE, other] if other else [LOUNGE]
    assert reaches_only_our_tvs(intent, slots, players) is only_ours


def test_guess_cannot_reach_a_tv_that_is_not_exposed():
    hidden = replace(LOUNGE, is_exposed=False)
    assert not reaches_only_our_tvs("HassMediaPause", {}, [hidden])


@pytest.mark.parametrize("is_exposed", [True, False])
def test_level_is_left_to_a_receiver_only_if_that_is_exposed(is_exposed):
    tvs = [replace(LOUNGE, can_set_volume=False)]
    players = [*tvs, replace(SPEAKER, is_exposed=is_exposed)]
    (said,) = requests("volume 20")
    match = Match(intent="HassSetVolume")
    assert stays_with_assist(match, said, tvs, players) is is_exposed


def test_short_memory_gives_each_value_once_and_in_time():
    clock = [100]
    memory = ShortMemory(lambda: clock[0], 30)
    for key in "abc":
        memory.put(key, key.upper())
    clock[0] = 130
    assert [memory.take(key) for key in "aab"] == ["A", None, "B"]
    clock[0] = 131
    assert memory.take("c") is None
