"""Read and change the clock and the timers that a display keeps by itself.

A timer cannot be overwritten. A write adds one, and a delete names a slot, after which
the others may move up. To repeat either after a lost reply would add a twin, or delete
the next timer. So each change is sent once, and only the list that is read afterwards
says whether it worked:

    -> fd 01 f1 ff ff     <- d 01 OKf1020800x     slot 1: daily at 08:00
    -> fd 01 f2 ff ff     <- d 01 NG01x           empty, and so are the others
    -> fd 01 02 07 00                             add daily at 07:00; read all again
    -> fd 01 e2 ff ff                             delete 08:00, now in slot 2

A display in standby refuses everything, which looks like an empty list. So a list
counts only if the display still tells its time afterwards.
"""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator, Callable, Collection
from contextlib import asynccontextmanager, suppress
from datetime import datetime, time, timedelta

from ..catalog import timers as codes
from ..catalog.settings import INPUT
from ..catalog.timers import SLOTS, TIMER_LISTS, Timer
from ..errors import InvalidError, NoReplyError, ScheduleError
from ..line.frames import Reply, Request
from .tv import Tv

READ_TRIES = 3
# The clock counts whole seconds, and an exchange takes time.
CLOSE_ENOUGH = timedelta(seconds=2)
# Date and time are two writes, and midnight must not fall between them.
LAST_MOMENT = time(23, 59, 50)


class Schedule:
    """The clock and timers of one display. Times are local, and have no zone."""

    def __init__(self, tv: Tv, now: Callable[[], datetime]) -> None:
        """Take the display, and the clock to set it by."""
        self._tv = tv
        self._now = now
        self._lock = asyncio.Lock()

    @asynccontextmanager
    async def opened(self) -> AsyncIterator[datetime]:
        """Give the display's clock, and keep other callers out. Use the rest inside."""
        if not self._tv.profile.timers:
            raise InvalidError("no_timers")
        async with self._lock:
            await self._tv.read(INPUT.key)  # Waits for a warm-up, and fails in standby.
            yield await self._read_clock()

    def is_off_by(self, clock: datetime, limit: timedelta) -> bool:
        """Tell whether a clock that has just been read is wrong by this much."""
        return abs(clock - self._now().replace(microsecond=0)) >= limit

    async def set_clock(self) -> None:
        """Write the date and the time where they differ, and read them back."""
        if self._now().time() >= LAST_MOMENT:
            await asyncio.sleep(60 - self._now().second)
        set_id, clock, start = self._tv.set_id, await self._read_clock(), self._now()
        if not self.is_off_by(clock, CLOSE_ENOUGH):
            return
        if clock.date() != start.date():
            await self._send_once(codes.date_request(set_id, start.date()))
        await self._send_once(codes.time_request(set_id, self._now().time()))
        clock = await self._read_clock()
        # The time may have waited for its turn on the line.
        if self.is_off_by(clock, CLOSE_ENOUGH + (self._now() - start)):
            raise ScheduleError("clock_not_set", clock=clock)

    async def read(self, key: str) -> dict[int, Timer]:
        """Return the timers of one list by their slots."""
        found = {slot: await self._read_slot(key, slot) for slot in SLOTS}
        await self._read_clock()
        return {slot: timer for slot, timer in found.items() if timer}

    async def is_switched_off(self, key: str) -> bool:
        """Tell whether the display says that it ignores a list. Most have no switch."""
        reply = await self._send_once(TIMER_LISTS[key].read_switch(self._tv.set_id))
        return reply is not None and reply.ok and int(reply.data, 16) == 0

    async def replace(
        self, key: str, held: dict[int, Timer], wanted: Collection[Timer]
    ) -> None:
        """Turn a list that has just been read into the wanted one, or raise.

        It adds first while there is room, so that a failure leaves the old hours.
        """
        while (have := Counter(held.values())) != Counter(wanted):
            missing = [timer for timer in wanted if timer not in have]
            if missing and len(held) < len(SLOTS):
                timer, change = missing[0], 1
                await self._send_once(TIMER_LISTS[key].add(self._tv.set_id, timer))
            else:
                timer, change = next(iter(have - Counter(wanted))), -1
                await self._delete(key, held, timer)
            held = await self._read_back(key)
            if list(held.values()).count(timer) != have[timer] + change:
                holds = ", ".join(map(str, held.values())) or "-"
                raise ScheduleError("timers_not_set", holds=holds)
        if wanted and await self.is_switched_off(key):
            raise ScheduleError("timers_switched_off")

    async def _delete(self, key: str, held: dict[int, Timer], timer: Timer) -> None:
        """Delete a timer, if it is still in its slot: the menu may be in use."""
        slot = max(slot for slot in held if held[slot] == timer)
        with suppress(NoReplyError, ScheduleError):
            if await self._read_slot(key, slot) == timer:
                await self._send_once(TIMER_LISTS[key].delete(self._tv.set_id, slot))

    async def _read_back(self, key: str) -> dict[int, Timer]:
        try:
            return await self.read(key)
        except (NoReplyError, ScheduleError) as err:
            raise ScheduleError("timers_unknown") from err

    async def _read_slot(self, key: str, slot: int) -> Timer | None:
        request = TIMER_LISTS[key].read(self._tv.set_id, slot)
        for _ in range(READ_TRIES):  # Another form may be the copy of an earlier reply.
            if not (reply := await self._ask(request)).ok:
                return None
            if timer := codes.timer_in(reply.data):
                return timer
        raise ScheduleError("timers_unreadable", reply=reply)

    async def _read_clock(self) -> datetime:
        set_id = self._tv.set_id
        day = await self._ask(codes.date_request(set_id))
        at = await self._ask(codes.time_request(set_id))
        if at.data.startswith("0000"):  # The date may be yesterday's.
            day = await self._ask(codes.date_request(set_id))
        with suppress(ValueError):
            if day.ok and at.ok:
                return datetime.combine(codes.date_in(day.data), codes.time_in(at.data))
        raise ScheduleError("no_clock")

    async def _ask(self, request: Request) -> Reply:
        """Read, which may be repeated. "Busy" is an NG, but says nothing."""
        for _ in range(READ_TRIES):
            if (reply := await self._send_once(request)) and not reply.busy:
                return reply
        raise NoReplyError

    async def _send_once(self, request: Request) -> Reply | None:
        with suppress(NoReplyError):
            return await self._tv.send_raw(request)
        return None
