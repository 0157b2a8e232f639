"""The name of an entry, and the small parts of the forms."""

import pytest

from custom_components.lg_rs232.flows.forms import listed, one_of, profile_schema
from custom_components.lg_rs232.flows.titles import renewed_title, title_for

USB = "/dev/ttyUSB0"
NUMBER = "42LH4000"


def data(set_id=1, model="", device=USB):
    return {"device": device, "set_id": set_id, "model": model}


@pytest.mark.parametrize(
    ("entry", "taken", "title"),
    [
        (data(), [], "LG TV"),
        (data(2), [], "LG TV 2"),
        (data(model=NUMBER), [], "LG 42LH4000"),
        (data(model="the big one"), [], "LG TV"),
        (data(), ["LG TV"], "LG TV (ttyUSB0)"),
        (data(device="socket://attic:23"), ["LG TV"], "LG TV (attic)"),
        (data(device="loop://"), ["LG TV"], "LG TV (2)"),
        (data(device=f"/dev/{'x' * 25}"), ["LG TV"], "LG TV (2)"),
        (data(), ["LG TV", "LG TV (ttyUSB0)", "LG TV (2)"], "LG TV (3)"),
    ],
)
def test_title_says_no_more_than_tells_it_from_the_others(entry, taken, title):
    assert title_for(entry, taken) == title


def test_first_display_of_a_chain_has_its_number():
    assert title_for(data(), [], in_chain=True) == "LG TV 1"


@pytest.mark.parametrize(
    ("title", "old", "new", "renewed"),
    [
        ("LG TV 2", data(2), data(3), "LG TV 3"),
        ("LG TV 2", data(2), data(1), "LG TV"),
        ("LG TV", data(1), data(2), "LG TV"),
        ("LG TV", data(), data(model=NUMBER), "LG TV"),
        ("LG TV 2 (ttyUSB0)", data(2), data(2), "LG TV 2 (ttyUSB0)"),
        ("LG 42LH4000", data(model=NUMBER), data(), "LG TV"),
        ("LG 42LH4000 1", data(model=NUMBER), data(), "LG TV 1"),
        ("Lounge", data(2, NUMBER), data(3), "Lounge"),
    ],
)
def test_title_is_renewed_only_where_it_has_become_untrue(title, old, new, renewed):
    assert renewed_title(title, old, new, []) == renewed


@pytest.mark.parametrize(
    ("set_ids", "text"),
    [([], "-"), ([3, 1, 2], "1, 2, 3"), ([20, *range(1, 10)], "1-9, 20")],
)
def test_long_run_of_set_ids_is_shortened(set_ids, text):
    assert listed(set_ids) == text


def test_only_a_long_list_drops_down_and_is_sorted():
    short, long = (
        one_of(list(letters), "key").config for letters in ("abcde", "abcdef")
    )
    assert (short["mode"], short["sort"]) == ("list", False)
    assert (long["mode"], long["sort"]) == ("dropdown", True)


def test_suggestion_gives_way_if_it_cannot_have_the_set_id():
    assert profile_schema("webos", 99)({}) == {"profile": "webos"}
    assert profile_schema("webos", 100)({})["profile"].startswith("signage")
