"""The protocol package alone on a simulated line, with no Home Assistant."""

import asyncio
from contextlib import suppress

from custom_components.lg_rs232.lgtv import PROFILES, Bus, LgError, Options, Tv
from custom_components.lg_rs232.lgtv.line.endpoint import Endpoint
from tools.simulator import Line, MemoryPort, Quirks, SimulatedSet


class Bench:
    """`frames` holds each frame that was sent, with its time."""

    def __init__(self):
        """Start with a line that has no sets."""
        self.line = Line()
        self.port = MemoryPort(self.line)
        self.frames = []
        self.tvs = []
        self._loop = asyncio.get_running_loop()
        self._bus = None
        self._polls = []
        write = self.line.write

        def note(data):
            self.frames.append((self.now, data.decode().rstrip("\r")))
            write(data)

        self.line.write = note

    def open(self, **kind):
        """Open the bus, for a port of a special kind."""
        self._bus = Bus(self.port.open, lambda: None, **kind)
        return self._bus

    @property
    def bus(self):
        """Return the bus, which is opened on first use."""
        return self._bus or self.open()

    @property
    def now(self):
        """Return the virtual time."""
        return self._loop.time()

    @property
    def sent(self):
        """Return the frames."""
        return [frame for _, frame in self.frames]

    @property
    def writes(self):
        """Return those frames that are no query."""
        return [frame for frame in self.sent if not frame.endswith(" ff")]

    def connect(self, model="eu_2009", set_id=1, *, on=True, **quirks):
        """Put a simulated set on the line."""
        sim = SimulatedSet(model, set_id, on=on, quirks=Quirks(**quirks))
        self.line.sets.append(sim)
        return sim

    def endpoint(self, set_id=1):
        """Return a set's end of the bus."""
        return Endpoint(self.bus, set_id)

    def attach(self, profile="eu_2009", set_id=1, on_change=lambda: None, **options):
        """Return a Tv that nobody polls."""
        tv = Tv(self.bus, set_id, PROFILES[profile], Options(**options), on_change)
        self.tvs.append(tv)
        return tv

    def keep_polling(self, tv):
        """Poll a Tv each second, as the coordinator does."""

        async def poll():
            while True:
                began = self.now
                with suppress(LgError):
                    await tv.poll()
                await asyncio.sleep(max(began + 1 - self.now, 0.1))

        self._polls.append(asyncio.create_task(poll()))

    async def add(
        self, profile="eu_2009", set_id=1, *, polled=False, options=None, **set_
    ):
        """Return a Tv whose state is known, and its simulated set."""
        sim = self.connect(profile, set_id, **set_)
        tv = self.attach(profile, set_id, **options or {})
        await tv.poll()
        await tv.idle()
        if polled:
            self.keep_polling(tv)
        await asyncio.sleep(6.5)
        self.frames.clear()
        return tv, sim

    async def until(self, condition, within):
        """Fail unless a condition comes true in time."""
        deadline = self.now + within
        while not condition():
            assert self.now < deadline, f"not within {within} s"
            await asyncio.sleep(0.01)

    async def close(self):
        """Close everything."""
        for task in self._polls:
            task.cancel()
        await asyncio.gather(*self._polls, return_exceptions=True)
        for tv in self.tvs:
            await tv.close()
        if self._bus:
            await self._bus.close()
        self.line.close()


def start(call):
    """Make a call without waiting for it."""
    return asyncio.Task(call, loop=asyncio.get_running_loop(), eager_start=True)


async def outcomes(*calls):
    """Return each call's outcome, or the class of its error."""
    ends = await asyncio.gather(*calls, return_exceptions=True)
    return [type(x) if isinstance(x, BaseException) else x for x in ends]
