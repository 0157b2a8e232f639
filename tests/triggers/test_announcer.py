"""Which changes of a TV's state are told to automations."""

from types import SimpleNamespace
from unittest.mock import patch

import pytest

from custom_components.lg_rs232.triggers.announcer import Announcer
from custom_components.lg_rs232.triggers.listeners import Listener


def state(**changes):
    fields = {"available": True, "is_on": True, "ready": True, "assumed": False}
    fields |= {"cycle": 0, "input": "HDMI 1", "input_is_awaited": False}
    return SimpleNamespace(**fields | changes)


ON, ON_HDMI_2 = state(), state(input="HDMI 2")
OFF = state(is_on=False, ready=False, input=None, cycle=1)
ON_AGAIN = state(cycle=1)
LOST = state(available=False)
UNKNOWN = state(is_on=None, ready=False, input=None)
BOTH = ["ready Xbox", "input_selected Xbox"]


@pytest.mark.parametrize(
    ("states", "expected"),
    [
        ([ON, ON], []),
        ([ON, ON_HDMI_2, ON], ["input_selected HDMI 2", "input_selected Xbox"]),
        ([ON, OFF, ON_AGAIN, ON_AGAIN], BOTH),
        ([OFF, state(cycle=1, input=None)], ["ready None"]),
        ([OFF, state(cycle=1, input=None, input_is_awaited=True), ON_AGAIN], BOTH),
        # An "off" that ends no power cycle counts only where power is assumed.
        ([ON, state(is_on=False, ready=False), ON], []),
        ([ON, state(is_on=False, ready=False, assumed=True), ON], BOTH),
        # Nothing is known of the time before a gap.
        ([ON, LOST, ON_HDMI_2], []),
        ([ON, UNKNOWN, ON_HDMI_2], []),
        ([OFF, state(cycle=1, available=False), ON_AGAIN], []),
        ([ON, state(available=False, input="HDMI 2"), ON], []),
    ],
)
def test_only_a_change_that_was_seen_is_told(states, expected):
    told = []

    def listening(_hass, occasion, _device_id):
        def run(variables, _):
            told.append(f"{occasion.name.lower()} {variables['source']}")

        return [Listener(occasion, (), run, None)]

    announcer = Announcer(None, SimpleNamespace(sources={"HDMI 1": "Xbox"}))
    with patch(
        "custom_components.lg_rs232.triggers.announcer.async_listening", listening
    ):
        for each in states:
            announcer.async_follow(each, "device")
    assert told == expected
