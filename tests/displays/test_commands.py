"""`send_command` for several displays, of which one fails."""

import pytest

from homeassistant.exceptions import HomeAssistantError

from tests.support.walls import BAR, ONE, THREE, TWO, add_bar

SEND = "lg_rs232.send_command"


@pytest.fixture(params=["dead", "unloaded"])
async def sets(rig, request):
    """Return three displays, of which the second has failed."""
    sets = await add_bar(rig)
    if request.param == "dead":
        sets[1].cut_mains()
    else:
        await rig.hass.config_entries.async_unload(rig.entries[1].entry_id)
    return sets


@pytest.mark.usefixtures("sets")
async def test_response_has_the_replies_of_the_living_and_the_reason_of_the_dead(rig):
    found = await rig.call(SEND, BAR, command="kf", data="ff", respond=True)
    assert [found[x]["reply"] for x in (ONE, THREE)] == ["f 01 OK0cx", "f 03 OK0cx"]
    assert (found[TWO]["status"], found[TWO]["error"][:7]) == ("failed", "The TV ")
    with pytest.raises(HomeAssistantError, match=r"^The TV "):
        await rig.call(SEND, TWO, command="kf", data="ff", respond=True)


async def test_error_names_each_that_failed_once_the_others_have_the_command(rig, sets):
    sets[2].quirks.refused = {"kg"}
    with pytest.raises(
        HomeAssistantError, match=r"^2 of 3 .* Bar 2: .* Bar 3: .*refused"
    ):
        await rig.call(SEND, BAR, command="kg", data="05")
    assert sets[0]["kg"] == 5


@pytest.mark.parametrize("targets", [[TWO], [ONE, TWO], [TWO, THREE]])
async def test_frame_to_all_fails_for_a_target_that_is_unloaded_meanwhile(rig, targets):
    one, two, three = await add_bar(rig, warm_up=12)
    await rig.call("media_player.turn_off", TWO)
    await rig.call("media_player.turn_on", TWO)
    call = rig.start(SEND, targets, command="kg", data="05", all_sets=True)
    await rig.wait(2)
    await rig.hass.config_entries.async_unload(rig.entries[1].entry_id)
    with pytest.raises(HomeAssistantError, match="stopped or reloading") as caught:
        await call
    assert ("Bar 2" in str(caught.value)) is (len(targets) > 1)
    assert [tv["kg"] == 5 for tv in (one, two, three)] == [True, False, True]
