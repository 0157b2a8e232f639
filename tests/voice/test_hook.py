"""The wrappers around Assist's own agent, which may change under them."""

from functools import partial
from unittest.mock import patch

import pytest

from homeassistant.components import conversation
from homeassistant.helpers import chat_session, issue_registry as ir

from tests.support.options import set_options
from tests.support.rig import DOMAIN, PLAYER
from tests.support.speech import (
    add_device,
    converse,
    load_assist,
    put_in,
    reaching,
    say,
)

VOICE = "custom_components.lg_rs232.voice"
REPAIR = (DOMAIN, "sentences_unavailable")


async def test_assist_is_left_as_it_was_once_no_tv_wants_sentences(rig):
    await load_assist(rig.hass)
    agent = conversation.async_get_agent(rig.hass)

    def methods():
        return {name for name, x in vars(agent).items() if hasattr(x, "__self__")}

    before = methods()
    await rig.add()
    first = rig.entry
    await rig.add(set_id=2, title="Den TV")
    await set_options(rig, sentences=False)
    sentences = ["dim the Den TV", "dim the LG TV"]
    assert await reaching(rig, sentences) == ["dim the LG TV"]
    assert methods() != before
    await rig.hass.config_entries.async_remove(first.entry_id)
    assert methods() == before


async def test_wrapper_of_another_integration_survives_our_leaving(rig):
    await load_assist(rig.hass)
    await rig.add()
    agent = conversation.async_get_agent(rig.hass)
    ours = vars(agent)["_async_handle_message"]

    async def theirs(user_input, chat_log):
        return await ours(user_input, chat_log)

    vars(agent)["_async_handle_message"] = theirs
    await set_options(rig, sentences=False)
    assert vars(agent)["_async_handle_message"] is theirs
    assert await reaching(rig, ["dim the LG TV"]) == []


async def test_wrapper_that_cannot_be_taken_off_does_not_answer_for_the_next(rig):
    await load_assist(rig.hass)
    await rig.add()
    agent = conversation.async_get_agent(rig.hass)
    vars(agent)["_async_handle_message"] = partial(vars(agent)["_async_handle_message"])
    await rig.reload()
    with patch(f"{VOICE}.assistant.Assistant.async_hear", return_value=None) as hear:
        await say(rig, "dim the LG TV")
    assert hear.call_count == 1


async def test_missing_library_of_assists_gives_a_repair_that_stays_ignored(rig):
    with patch(f"{VOICE}.async_import_module", side_effect=ImportError):
        await load_assist(rig.hass)
        await rig.add()
    issues = ir.async_get(rig.hass)
    assert not issues.async_get_issue(*REPAIR).is_fixable
    ir.async_ignore_issue(rig.hass, *REPAIR, ignore=True)
    await rig.reload()
    assert issues.async_get_issue(*REPAIR).dismissed_version


async def test_agent_that_has_changed_is_left_alone_with_a_repair(rig):
    await load_assist(rig.hass)
    agent, issues = (
        conversation.async_get_agent(rig.hass),
        ir.async_get(rig.hass).issues,
    )
    with patch.object(type(agent), "async_handle_intents", lambda _self, request: None):
        await rig.add()
    assert list(issues) == [REPAIR]
    assert await reaching(rig, ["dim the TV", "turn off the LG TV"]) == [
        "turn off the LG TV"
    ]
    await set_options(rig, sentences=False)
    assert not issues


async def test_agent_whose_methods_gain_arguments_gets_them_all(rig):
    await load_assist(rig.hass)
    agent = conversation.async_get_agent(rig.hass)
    kind, got = type(agent), []
    message, frames_of = kind._async_handle_message, kind._async_process_frames  # noqa: SLF001

    async def handle(self, user_input, chat_log, new, *, newer=None):
        got.append((new, newer))
        return await message(self, user_input, chat_log)

    async def process(self, matcher, frames, user_input, *rest):
        return await vars(self)["_async_process_frames_2"](
            7, matcher, frames, user_input=user_input, rest=rest
        )

    async def changed(self, first, matcher, frames, *, user_input, rest):
        got.append(first)
        return await frames_of(self, matcher, frames, user_input, *rest)

    with (
        patch.object(kind, "_async_handle_message", handle),
        patch.object(kind, "_async_process_frames", changed),
    ):
        tv = await rig.add()
        # Home Assistant's own calls, as they would be in that release.
        ours = dict(vars(agent))
        vars(agent).update(
            _async_handle_message=lambda *x: ours["_async_handle_message"](
                *x, 1, newer=2
            ),
            _async_process_frames_2=ours["_async_process_frames"],
            _async_process_frames=process.__get__(agent),
        )
        assert await reaching(rig, ["dim the TV", "turn up the heating"]) == [
            "dim the TV"
        ]
        await say(rig, "mute the LG TV and the LG TV")
        await say(rig, "turn off the LG TV")
    assert not tv.on
    assert {(1, 2), 7} == set(got)
    assert not ir.async_get(rig.hass).issues


async def test_fault_in_the_veto_leaves_assist_working(rig, caplog):
    await load_assist(rig.hass)
    await rig.add()
    put_in(rig.hass, "Lounge", PLAYER)
    speaker = add_device(rig.hass, "Lounge")
    judge = "custom_components.lg_rs232.voice.assistant.reaches_only_our_tvs"
    with patch(judge, side_effect=KeyError):
        assert await say(rig, "turn up the heating", device_id=speaker)
    assert "Could not judge" in caplog.text
    caplog.clear()


async def test_sentences_work_when_assist_is_set_up_after_the_tv(rig):
    await rig.add()
    await load_assist(rig.hass)
    await say(rig, "switch the TV to HDMI 2")
    assert rig.writes == [b"xb 01 91\r"]


async def test_agent_that_never_guesses_is_listened_to_all_the_same(rig, monkeypatch):
    await load_assist(rig.hass)
    agent = conversation.async_get_agent(rig.hass)
    monkeypatch.delattr(type(agent), "_async_process_frames")
    await rig.add()
    await say(rig, "switch the TV to HDMI 2")
    assert rig.writes == [b"xb 01 91\r"]


async def test_wrapper_that_was_there_before_us_is_put_back(rig):
    await load_assist(rig.hass)
    agent = conversation.async_get_agent(rig.hass)
    agent.async_handle_intents = theirs = partial(agent.async_handle_intents)
    await rig.add()
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert agent.async_handle_intents is theirs


@pytest.mark.parametrize(
    "name", ["async_recognize_sentence_trigger", "async_recognize_intents"]
)
async def test_agent_that_cannot_be_asked_as_we_ask_is_left_alone(rig, name):
    await load_assist(rig.hass)
    agent = conversation.async_get_agent(rig.hass)
    with patch.object(type(agent), name, lambda _self: None, create=True):
        await rig.add()
    assert list(ir.async_get(rig.hass).issues) == [(DOMAIN, "sentences_unavailable")]


async def test_our_answer_is_in_the_log_of_the_conversation(rig):
    await load_assist(rig.hass)
    await rig.add()
    result = await converse(rig, "switch the TV to HDMI 2")
    with (
        chat_session.async_get_chat_session(rig.hass, result.conversation_id) as chat,
        conversation.async_get_chat_log(rig.hass, chat) as log,
    ):
        assert log.content[-1].content == "Switched to HDMI 2"
