"""Every transition of power, with no clock and no port."""

import pytest

from custom_components.lg_rs232.lgtv.control.optimistic import ASSUMED_RULES
from custom_components.lg_rs232.lgtv.control.power.phases import (
    AT_REST,
    RULES,
    Effect,
    Event,
    Phase,
)

# Each story is a phase, and then each event with the phase and effects that follow.
STORIES = """
unknown: says_on > on reread, miss > quiet, says_on > on, says_off > off
unknown: says_off > off, says_on > warming, alive > on reread, silent > off
unknown: silent > off, says_on > warming, timeout > on reread
unknown: want_on > starting begin send, says_on > warming done, says_off > off
unknown: want_off > stopping begin send, says_off > off done
quiet: silent > off, want_off > stopping begin send, silent > off done
quiet: says_off > off
on: want_on > confirming begin send, lost > unknown, lost > unknown
quiet: lost > unknown
on: lost > unknown
off: lost > unknown
quiet: want_on > confirming begin send, ack > confirming done, says_on > on done
quiet: want_off > stopping begin send, says_on > stopping send, timeout > on fail
off: want_on > starting begin send, ack > waking done, alive > on reread
starting: says_off > starting send, miss > starting send, silent > starting send
starting: timeout > off fail
starting: lost > unknown
waking: says_off > waking send, miss > waking send, silent > waking send
waking: want_on > waking done, says_on > warming done, want_on > warming done
waking: timeout > off fail
waking: lost > unknown
warming: lost > unknown
on: want_off > stopping begin send, ack > stopping done
warming: want_off > stopping begin send, miss > stopping send, lost > unknown
confirming: says_off > starting send, want_off > cancelling begin send
confirming: miss > starting send
confirming: silent > starting send
confirming: want_off > stopping begin send, want_on > restarting begin
restarting: miss > restarting send, silent > restarting send, ack > waking done
restarting: says_off > starting send
restarting: timeout > starting send
restarting: lost > unknown
restarting: want_off > cancelling begin send, want_on > restarting begin
waking: want_off > cancelling begin send, says_on > stopping begin send
cancelling: ack > stopping done, told_on > starting begin
cancelling: miss > cancelling send, silent > cancelling send, timeout > off done
cancelling: says_off > cancelling send done, lost > unknown
off: told_on > starting begin
cancelling: told_on > starting begin, want_on > starting begin send
unknown: told_on > starting begin
"""


def transitions():
    for story in STORIES.strip().splitlines():
        start, steps = story.split(": ")
        phase = Phase(start)
        for step in steps.split(", "):
            event, _, after, *names = step.split()
            effects = Effect(sum(Effect[name.upper()].value for name in names))
            yield (phase, Event[event.upper()]), (phase := Phase(after), effects)


def test_the_stories_tell_every_rule():
    assert set(transitions()) == set(RULES.items())


@pytest.mark.parametrize("rules", [RULES, ASSUMED_RULES])
@pytest.mark.parametrize("phase", Phase)
@pytest.mark.parametrize("event", [Event.WANT_ON, Event.WANT_OFF])
def test_the_last_request_shows_at_once(rules, phase, event):
    after, _ = rules.get((phase, event), (phase, None))
    assert after.is_on is (event is Event.WANT_ON)


@pytest.mark.parametrize("phase", Phase)
def test_every_phase_comes_to_rest_when_nothing_answers(phase):
    for event in (Event.SILENT, Event.TIMEOUT) * 2:
        if phase not in AT_REST:
            phase, _ = RULES.get((phase, event), (phase, None))
    assert phase in AT_REST
