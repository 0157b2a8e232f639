"""What Assist answers, and what it does not claim. The sentences are model-written."""

import pytest

from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.intent import IntentResponseType

from tests.support.rig import PLAYER
from tests.support.speech import add_device, converse, load_assist, say

OPTIONS = {
    "inputs": {"Antenna": "Freeview", "HDMI 1": "Xbox", "Video 1": "Video 1"},
    "channels": {"BBC One": "1"},
    "max_volume": 50,
}


@pytest.fixture
async def tv(rig):
    await load_assist(rig.hass)
    return await rig.add(options=OPTIONS)


@pytest.mark.parametrize(
    ("sentence", "kind"),
    [
        ("mute the TV", IntentResponseType.ACTION_DONE),
        ("how loud is the TV", IntentResponseType.QUERY_ANSWER),
    ],
)
async def test_response_has_its_kind_and_names_its_tv(rig, tv, sentence, kind):
    response = (await converse(rig, sentence)).response
    assert response.response_type is kind
    assert [target.id for target in response.success_results] == [PLAYER]


@pytest.mark.parametrize(
    ("code", "name"), [(0x90, "Xbox"), (0x00, "Freeview"), (0x20, "video 1")]
)
async def test_input_has_the_owners_name_or_else_the_languages(rig, tv, code, name):
    tv["xb"] = code
    await rig.wait(2)
    assert await say(rig, "what input is the TV on") == f"The TV is on {name}"


async def test_channel_is_told_by_the_owners_name(rig, tv):
    await say(rig, "channel 1 on the TV")
    await rig.wait(2)
    assert (await say(rig, "what channel is the TV on")).endswith("is BBC One")


async def test_mute_that_only_the_key_controls_is_told_as_it_is_assumed(rig):
    await load_assist(rig.hass)
    await rig.add(refused={"ke", "kf"})
    assert await say(rig, "mute the TV") == "The TV is muted"
    assert await say(rig, "is the TV muted") == "The TV is muted"


@pytest.mark.parametrize(
    ("command", "start", "sentence", "frames"),
    [
        ("kf", 50, "turn the TV up", []),
        ("kf", 50, "turn the TV down", [b"kf 01 31\r"]),
        ("kf", 0, "turn the TV up", [b"kf 01 01\r"]),
        ("kg", 60, "more contrast on the TV", [b"kg 01 46\r"]),
        ("kg", 100, "less contrast on the TV", [b"kg 01 5a\r"]),
    ],
)
async def test_only_a_step_past_the_end_of_a_scale_is_refused(
    rig, tv, command, start, sentence, frames
):
    tv[command] = start
    response = (await converse(rig, sentence)).response
    assert rig.writes == frames
    assert (response.response_type is IntentResponseType.ERROR) is (not frames)


async def test_half_is_the_middle_of_a_scale_that_has_a_sign(rig, tv):
    await say(rig, "set the TV's tint to half")
    assert rig.writes == [b"kj 01 32\r"]


@pytest.mark.parametrize(
    "sentence",
    ["mute the TV", "how loud is the TV", "what is the TV's contrast", "TV louder"],
)
async def test_lost_port_is_an_error(rig, tv, sentence):
    rig.port.unplug()
    await rig.until(lambda: rig.state() == "unavailable", 15)
    response = (await converse(rig, sentence)).response
    assert response.response_type is IntentResponseType.ERROR
    assert "port" in response.speech["plain"]["speech"]


async def test_power_key_is_no_error_although_the_tv_is_off_after_it(rig, tv):
    assert await say(rig, "press the power button on the TV") == "Pressed power"


async def test_control_whose_entity_is_disabled_is_refused(rig, tv):
    er.async_get(rig.hass).async_update_entity(
        "number.lg_tv_contrast", disabled_by=er.RegistryEntryDisabler.USER
    )
    response = (await converse(rig, "set the TV's contrast to 20")).response
    assert (response.response_type, rig.writes) == (IntentResponseType.ERROR, [])


async def test_tv_that_fails_one_request_is_left_out_of_the_next(rig, tv):
    tv.quirks.refused = {"xb", "kb", "mc"}
    await say(rig, "switch the TV to the Xbox and mute")
    assert rig.writes[0] == b"xb 01 90\r"
    assert b"ke 01 00\r" not in rig.writes


async def test_full_stop_of_an_error_is_not_doubled(rig, tv):
    await rig.add(set_id=2, title="Bar TV", on=False)
    answer = await say(rig, "pause all the TVs")
    assert answer.endswith(". LG TV: Pressed pause")
    assert ".." not in answer


async def test_question_names_four_tvs_at_most(rig, tv):
    for set_id in range(2, 6):
        await rig.add(set_id=set_id)
    response = (await converse(rig, "mute the TV")).response
    assert response.response_type is IntentResponseType.QUERY_ANSWER
    assert response.speech["plain"]["speech"].endswith("LG TV 4, …?")


@pytest.mark.parametrize("answer", ["what time is it", "the kitchen"])
async def test_answer_that_names_none_of_the_tvs_does_nothing(rig, tv, answer):
    await rig.add(set_id=2)
    add_device(rig.hass, "Kitchen")
    await say(rig, "mute the TV")
    assert "Which" not in await say(rig, answer)
    assert rig.writes == []


@pytest.mark.parametrize(
    ("sentence", "is_done"),
    [("mute the TV", True), ("next channel", False), ("never mute the TV", False)],
)
async def test_english_counts_in_another_language_only_if_it_is_surely_for_a_tv(
    rig, tv, sentence, is_done
):
    answer = await say(rig, sentence, language="pl")
    assert (bool(rig.writes), "Sorry" in answer) == (is_done, False)
