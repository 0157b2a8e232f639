"""The actions `set_schedule`, `get_schedule` and `set_clock`."""

from collections.abc import Awaitable, Callable, Collection, Mapping
from datetime import timedelta
from typing import Any

from homeassistant.core import ServiceCall, ServiceResponse
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util

from ..errors import failure, invalid, translated
from ..lgtv import DAYS, SLOTS, TIMER_LISTS, Schedule, Timer, find_name
from ..plans.steps import Results
from .reports import async_report
from .side_by_side import async_read_each, async_side_by_side
from .targets import Display, async_targets

CLOCK = "clock"
# A timer counts in minutes, so a smaller error is not worth a write.
WRONG_CLOCK = timedelta(minutes=1)


async def async_get_schedule(call: ServiceCall) -> ServiceResponse:
    """Read each display now. One that cannot be read is left out, unless all are."""

    async def read(display: Display) -> dict[str, Any]:
        schedule = _schedule_of(display)
        async with schedule.opened() as clock:
            found: dict[str, Any] = {CLOCK: clock.isoformat()}
            for key in TIMER_LISTS:
                timers = sorted((await schedule.read(key)).values(), key=_by_time)
                found[key] = [{"days": x.days, "at": f"{x.at:%H:%M}"} for x in timers]
                if timers and await schedule.is_switched_off(key):
                    found.setdefault("switched_off", []).append(key)
        return found

    return await async_read_each(call, read)


async def async_set_clock(call: ServiceCall) -> ServiceResponse:
    """Give each display Home Assistant's local time."""

    async def work(schedule: Schedule, results: Results) -> None:
        async with schedule.opened():
            await schedule.set_clock()
            results[CLOCK] = None

    return await _async_on_each(call, [CLOCK], work, "clock_failed")


async def async_set_schedule(call: ServiceCall) -> ServiceResponse:
    """Replace the lists that are given. Nothing changes unless all can be read."""
    lists = {x: _read_timers(x, call.data[x]) for x in TIMER_LISTS if x in call.data}
    if not lists:
        raise invalid("no_timer_lists")

    async def work(schedule: Schedule, results: Results) -> None:
        async with schedule.opened() as clock:
            is_wrong = schedule.is_off_by(clock, WRONG_CLOCK)
            held = {key: await schedule.read(key) for key in lists}
            if is_wrong:
                await schedule.set_clock()
                results[CLOCK] = None
            for key, wanted in lists.items():
                results[key] = await _error_of(schedule.replace(key, held[key], wanted))

    return await _async_on_each(call, lists, work, "schedule_failed")


async def _async_on_each(
    call: ServiceCall,
    keys: Collection[str],
    work: Callable[[Schedule, Results], Awaitable[None]],
    problem: str,
) -> ServiceResponse:
    """Run work that notes its results. What it raises is that of all other keys."""

    async def attempt(display: Display) -> Results:
        results: Results = {}
        try:
            with translated():
                await work(_schedule_of(display), results)
        except HomeAssistantError as error:
            results |= {key: error for key in keys if key not in results}
        return results

    results = await async_side_by_side(await async_targets(call), attempt)
    return await async_report(call, results, problem)


def _schedule_of(display: Display) -> Schedule:
    coordinator = display.live_player.coordinator
    if coordinator.tv.profile.timers and coordinator.likelier_profile:
        raise failure("other_generation")
    return coordinator.schedule


async def _error_of(work: Awaitable[None]) -> HomeAssistantError | None:
    try:
        with translated():
            await work
    except HomeAssistantError as error:
        return error
    return None


def _by_time(timer: Timer) -> tuple[object, ...]:
    return timer.at, timer.days


def _read_timers(key: str, typed: object) -> list[Timer]:
    """Read a list, or one timer. A blank is no empty list, which would delete all."""
    timers = []
    for item in typed if isinstance(typed, list) else [typed]:
        if not isinstance(item, Mapping) or set(item) != {"days", "at"}:
            raise invalid("invalid_timer", field=key)
        if (days := find_name(str(item["days"]), DAYS)) is None:
            raise invalid("invalid_days", value=item["days"], options=", ".join(DAYS))
        # YAML reads 19:30 with no quotes as the number 1170, which is no time.
        at = dt_util.parse_time(str(item["at"]).strip())
        if at is None or at.second:
            raise invalid("invalid_time", value=item["at"])
        timers.append(Timer(days, at))
    if len(timers := list(dict.fromkeys(timers))) > len(SLOTS):
        raise invalid("too_many_timers", field=key, limit=len(SLOTS))
    return timers
