"""Tell what became of an action on each display: as a response, or as one error."""

from collections import defaultdict
from collections.abc import Mapping

from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from ..errors import async_explain, failure
from ..plans.steps import Results
from .targets import Display

_OF_THE_DISPLAY = (
    "clock_not_set",
    "closed",
    "input_untold",
    "never_answered",
    "no_clock",
    "no_reply",
    "no_timers",
    "not_in_settings",
    "not_loaded",
    "not_responding",
    "on_other_input",
    "port_lost",
    "power_failed",
    "tv_off",
)
_OF_SILENCE = ("no_reply", "power_failed", "tv_off")


def _is_general(error: HomeAssistantError) -> bool:
    """Tell whether an error is about the whole display, and not about one setting."""
    return error.translation_key in _OF_THE_DISPLAY


def with_cause(display: Display, error: HomeAssistantError) -> HomeAssistantError:
    """Return an error, or "not responding" where that is what lies behind it."""
    is_gone = display.player and display.player.coordinator.data.responding is False
    if is_gone and error.translation_key in _OF_SILENCE:
        return failure("not_responding")
    return error


def raise_if_mistaken(results: Mapping[Display, Results]) -> None:
    """Raise the caller's mistake, if all that was asked has turned out to be one."""
    errors = [error for each in results.values() for error in each.values()]
    mistakes = [x for x in errors if isinstance(x, ServiceValidationError)]
    if mistakes and len(mistakes) == len(errors):
        raise mistakes[0]


async def async_report(
    call: ServiceCall, results: Mapping[Display, Results], problem: str
) -> ServiceResponse:
    """Return the response if the caller wants one. Else raise if anything failed."""
    hass = call.hass
    raise_if_mistaken(results)
    if call.return_response:
        return {
            display.entity_id: {
                "applied": [key for key, error in each.items() if not error],
                "failed": {
                    key: await async_explain(hass, error)
                    for key, error in each.items()
                    if error
                },
            }
            for display, each in results.items()
        }
    if any(any(each.values()) for each in results.values()):
        raise await async_summary(hass, results, problem)
    return None


async def async_summary(
    hass: HomeAssistant, results: Mapping[Display, Results], problem: str
) -> HomeAssistantError:
    """Return one error that gives each reason once, with the displays that have it."""
    names: defaultdict[str, list[str]] = defaultdict(list)
    for display, each in results.items():
        keys: defaultdict[str, list[str]] = defaultdict(list)
        for key, error in each.items():
            if error:
                is_plain = _is_general(error) or len(each) == 1
                keys[await async_explain(hass, error)] += [] if is_plain else [key]
        for reason, failed in keys.items():
            which = f" ({', '.join(failed)})" if failed else ""
            names[reason].append(f"{display.name}{which}")
    return failure(
        problem,
        failed=sum(any(each.values()) for each in results.values()),
        count=len(results),
        reasons=" ".join(f"{', '.join(x)}: {reason}" for reason, x in names.items()),
    )
