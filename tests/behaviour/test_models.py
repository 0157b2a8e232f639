"""The number on the label: how it is read, and what it suggests."""

from dataclasses import replace
from pathlib import Path

import pytest

from homeassistant.helpers import device_registry as dr, entity_registry as er

from custom_components.lg_rs232.lgtv import Model, recognise
from tests.support.dialogs import choose, default, start, submit
from tests.support.repairs import fix, issues
from tests.support.rig import PORT
from tools.simulator import MODELS

COUNTRIES = {"us": "US", "eu": "DE", "export": "AU", "export_ntsc": "MX"}
# Model-labelled from memory of LG's ranges: the number, a country and the profile.
OTHERS = """
    43MU79 DE pc_monitor, 43UN700-B US pc_monitor, 43UN7000PUB US webos,
    110UM5K DE signage_2018, 49VL5G US signage_2018, 55SM5KC DE signage,
    M227WDP DE monitor_tv, OLED55CX6LA GB webos, 55EG9100 US webos, 47LM7600 US us_2009,
    42LH3000 GB eu_2009, 32LH510B DE webos, 42LC55 GB eu_2007, 50PB690V DE plasma_2012,
    42LH55-UA DE us_2009, 47LW5600-ZC US eu_2009, 32LT570H US commercial,
    32LT380H DE eu_2009, RZ-42PX11 GB early, 42PG6000 GB eu_2008, 26LC2R FR eu_2006,
    48LX1QPUA US webos, 26LX1D US us_2007, 32LX6900PJB JP webos, 47LX6500 JP eu_2009,
    65EG9A7V DE webos, 43LH6047 PL webos, 86MRGB95AUA US webos, 55NU850BPSA NZ webos,
    32LX341H GB commercial, 32LW340C US commercial, 32LT560H US commercial,
    50UL3J-E US signage_2018, 55UL3E US commercial, 43TNF5J GB signage_2018,
    42SL9500 DE eu_2009, 47SL90 US us_2009, M4210D DE signage_m,
    65VS10 US signage_m
"""


def suggestion(number, country):
    return recognise({}, country, Model.read(number)).fitting[0]


def test_numbers_from_manuals_give_their_profile():
    lines = (Path(__file__).parent / "models.tsv").read_text().splitlines()[2:]
    rows = [line.split("\t") for line in lines]
    wrong = [
        x for x, at, profile in rows if suggestion(x, COUNTRIES.get(at)) != profile
    ]
    assert (len(rows), wrong) == (124, [])


def test_other_numbers_give_their_profile():
    rows = [row.split() for row in OTHERS.split(",")]
    assert [
        x for x, country, profile in rows if suggestion(x, country) != profile
    ] == []


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        (" 42lw5400 ", "42LW5400"),
        ("LG 42 LW 5400", "42LW5400"),
        ("lg42lw5400", "42LW5400"),
        ("42LW5400\u2013ZA.AEUWLJG", "42LW5400-ZA"),
        ("\uff14\uff12\uff2c\uff375400.AUSWLJR", "42LW5400"),
    ],
)
async def test_number_tells_the_profile_of_a_set_in_standby(rig, typed, shown):
    rig.hass.config.country = "DE"
    rig.connect(on=False, standby="silent")
    result = await choose(rig, await start(rig, model=typed), "add_anyway")
    assert default(result, "profile") == "eu_2009"
    basis = result["description_placeholders"]["basis"]
    assert "TV of 2009-13, European**" in basis
    # Only a tail such as -ZA tells the region.
    assert (
        "Only the country" if shown == "42LW5400" else "from its model number"
    ) in basis
    entry = (await submit(rig, result))["result"]
    (device,) = dr.async_entries_for_config_entry(
        dr.async_get(rig.hass), entry.entry_id
    )
    assert device.model == shown


@pytest.mark.parametrize("model", ["the old one", "OLED65C8"])
async def test_answers_beat_an_unknown_or_wrong_number(rig, model):
    rig.connect("eu_2006")
    assert default(await start(rig, model=model), "profile") == "eu_2006"


async def test_changing_the_profile_and_back_loses_no_name_or_id(rig):
    await rig.add()
    registry, old, new = (
        er.async_get(rig.hass),
        "select.lg_tv_ism_method",
        "select.mine",
    )
    registry.async_update_entity(old, new_entity_id=new, name="Mine")
    for model, profile in (("OLED65C8", "webos"), ("50PK350", "eu_2009")):
        form = await rig.entry.start_reconfigure_flow(rig.hass)
        form = await submit(rig, form, device=PORT, set_id=1, model=model)
        await submit(rig, form, profile=profile)
        await rig.wait(30)
        assert rig.entry.data["model"] == model
        assert rig.state(new) == (None if profile == "webos" else "normal")
    assert registry.async_get(new).name == "Mine"


@pytest.mark.parametrize(
    ("profile", "stored"),
    [
        ("eu_2008", "eu_2006"),
        ("early", "eu_2007"),
        ("pc_monitor", "eu_2009"),
        ("signage_2018", "signage"),
        ("signage_m", "signage"),
    ],
)
async def test_older_entry_keeps_its_profile_and_is_offered_a_better_one(
    rig, profile, stored
):
    rig.connect(profile)
    entry = await rig.load(stored, minor_version=1)
    await rig.wait(60)
    assert entry.data["profile"] == stored
    await fix(rig, {})
    assert entry.data["profile"] in (
        {"eu_2008", "export_2006"} if profile == "eu_2008" else {profile}
    )


@pytest.mark.parametrize(
    "profile",
    [
        "eu_2006",
        "eu_2007",
        "us_2007",
        "eu_2009",
        "us_2009",
        "webos",
        "commercial",
        "monitor_tv",
        "signage",
    ],
)
async def test_older_entry_with_the_right_profile_is_left_in_peace(rig, profile):
    rig.connect(profile)
    entry = await rig.load(profile, minor_version=1)
    await rig.wait(60)
    assert (issues(rig), "from_short_list" in entry.data) == ([], False)


@pytest.mark.parametrize("model", ["banana 55", "M3800S", "M2900S", "BX254"])
async def test_number_that_is_not_known_says_so(rig, model):
    rig.connect()
    form = await start(rig, model=model)
    assert "was not recognized" in form["description_placeholders"]["basis"]
    assert (await submit(rig, form))["title"] == "LG TV"


@pytest.mark.parametrize(
    ("number", "country", "profile"),
    [("42PQ12", "US", "us_2009"), ("42PQ12", "DE", "eu_2009"), ("", "US", "us_2007")],
)
def test_color_preset_does_not_overrule_a_number(number, country, profile):
    found = recognise({"ku": "01", "xb": "90"}, country, Model.read(number))
    assert found.fitting[0] == profile


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("47LM620TZE", "47LM620T-ZE"),
        ("32LH3000-ZA AEU", "32LH3000-ZA"),
        ("32lh3000 za aeu", "32LH3000-ZA"),
        ("32LH3000ZAAEU", "32LH3000-ZA"),
        ("42PC1RV-ZJ/AEKLLH", "42PC1RV-ZJ"),
        ("32LM6300PLA", "32LM6300PLA"),
        ("32LM630PUA", "32LM630PUA"),
    ],
)
def test_number_that_is_typed_loosely_is_read_as_on_the_label(typed, name):
    assert Model.read(typed).name == name


@pytest.mark.parametrize("series", ["LV340C", "LV560H", "LU341H", "LW540H", "LT661H"])
def test_hotel_series_has_one_generation_in_every_size(series):
    found = {suggestion(f"{size}{series}", "US") for size in (28, 32, 43, 49, 55, 65)}
    assert found == {"commercial"}


async def test_32lx2r_gets_the_codes_of_its_own_manual(rig):
    usual = MODELS["eu_2006"]
    own = {"kc": (range(7), 1), "xb": ((0x10, 0x30, 0x91), 0x10)}
    rig.connect(replace(usual, settings={**usual.settings, **own}))["ke"] = 1
    await rig.load("eu_2006", model="32LX2R")
    await rig.wait(5)
    await rig.call("volume_mute", is_volume_muted=True)
    await rig.call("select_option", "select.lg_tv_aspect_ratio", option="4_3")
    await rig.call("select_source", source="S-Video")
    assert rig.writes == [b"ke 01 00\r", b"kc 01 00\r", b"xb 01 30\r"]


def test_color_preset_does_not_overrule_the_number_of_an_m2062d():
    answers = {"ku": "05", "xb": "90"}
    assert recognise(answers, "DE", Model.read("M2062D")).fitting[0] == "monitor_tv"
