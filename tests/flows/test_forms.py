"""Which fields the dialogs show, and what the model step says of its suggestion."""

import pytest

from custom_components.lg_rs232.flows.forms import async_basis
from custom_components.lg_rs232.flows.wanted import Wanted
from custom_components.lg_rs232.lgtv import Basis, Model, Recognition
from tests.support.dialogs import default, field_names
from tests.support.options import open_options, set_options
from tests.support.rig import DOMAIN, PORT

UNKNOWN = "The model number was not recognized."


def section_of(result, name):
    return result["data_schema"].schema[name]


async def test_set_up_offers_a_chain_and_reconfigure_offers_to_move_one(rig):
    flows = rig.hass.config_entries.flow
    new = await flows.async_init(DOMAIN, context={"source": "user"})
    await rig.add()
    again = await rig.entry.start_reconfigure_flow(rig.hass)
    assert field_names(new) - field_names(again) == {"last_set_id"}
    assert field_names(again) - field_names(new) == {"move_all"}
    assert default(again, "move_all") is False
    assert section_of(new, "advanced").options["collapsed"]


@pytest.mark.parametrize(
    ("profile", "has_tuner"), [("eu_2009", True), ("pc_monitor", False)]
)
async def test_channels_and_tuner_are_asked_only_where_there_is_one(
    rig, profile, has_tuner
):
    await rig.add(profile)
    names = {*(await open_options(rig))["menu_options"]}
    names |= field_names(await open_options(rig, "other"))
    assert ("channels" in names, "tuner" in names) == (has_tuner, has_tuner)


async def test_interval_has_a_unit(rig):
    await rig.add()
    interval = section_of(await open_options(rig, "other"), "scan_interval")
    assert interval.config["unit_of_measurement"] == "s"


async def test_no_input_chosen_means_all_of_them(rig):
    await rig.add()
    every = rig.attribute("source_list")
    await set_options(rig, inputs=["HDMI 2"])
    await set_options(rig, {"HDMI 2": "Xbox"}, inputs=[])
    assert len(rig.attribute("source_list")) == len(every) > 1
    assert "Xbox" in rig.attribute("source_list")


async def test_name_that_another_input_takes_is_no_former_name(rig):
    await rig.add()
    await set_options(rig, {"HDMI 1": "Xbox"})
    await set_options(rig, {"HDMI 2": "xbox"})
    assert rig.entry.options["former_names"] == {}


async def test_entry_stores_a_model_and_a_speed_only_if_they_are_given(rig):
    wanted = await Wanted.async_read(rig.hass, {"device": PORT, "set_id": 1}, None)
    assert wanted.data(1) == {"device": PORT, "set_id": 1}


async def test_reconfigure_keeps_the_speed_if_its_section_is_not_sent(rig):
    rig.connect()
    entry = await rig.load(baud_rate=115200)
    wanted = await Wanted.async_read(rig.hass, {"device": PORT, "set_id": 1}, entry)
    assert wanted.baud_rate == 115200


async def test_set_id_0_may_have_a_port_to_itself(rig):
    wanted = await Wanted.async_read(rig.hass, {"device": PORT, "set_id": 0}, None)
    assert await wanted.async_free(rig.hass) == [0]


async def basis(rig, number, kept=None, suggested="eu_2009"):
    recognition = Recognition((suggested,), frozenset(), next(iter(Basis)), ())
    return await async_basis(rig.hass, recognition, Model.read(number), kept)


@pytest.mark.parametrize(
    ("number", "is_unknown"), [("", False), ("32LH3000", False), ("Telly", True)]
)
async def test_only_a_number_that_was_typed_and_fits_nothing_is_called_unknown(
    rig, number, is_unknown
):
    assert (await basis(rig, number)).startswith(UNKNOWN) is is_unknown


async def test_generation_in_use_is_named_whatever_the_answers_suggest(rig):
    texts = {await basis(rig, "", "webos", x) for x in ("eu_2009", "us_2009")}
    assert [text[:7] for text in texts] == ["In use:"]
