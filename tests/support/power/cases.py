"""Every case of power that can be listed, and what happens in each.

A case is a kind of TV, whether it starts on, up to three events, the gap between them,
and at most one power reply that is lost or late. `play` runs one on a virtual clock,
and returns its story for `rules` to judge.
"""

import asyncio
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import product

from custom_components.lg_rs232.lgtv import PROFILES, LgError, find_key
from tests.support.bench import Bench, start
from tools.simulator import SimulatedSet
from tools.simulator.clock import virtual_clock


@dataclass(frozen=True)
class Kind:
    """The quirks of a simulated TV, and what its owner has chosen."""

    quirks: dict
    options: dict = field(default_factory=dict)
    # Whether it has been seen in standby before.
    is_known: bool = True
    has_return_wire: bool = True
    leaves_network: bool = False
    profile: str = "eu_2009"


SILENT = {"standby": "silent"}
SLOW = {"warm_up": 12, "cool_down": 5}
BLIND = {"blind": True}
KINDS = {
    "prompt": Kind({}, is_known=False),
    "silent": Kind(SILENT, is_known=False),
    "refusing": Kind({"standby": "refuses", "refuses_needless_power_on": True}),
    "deaf": Kind(SLOW),
    "deaf and silent": Kind(SLOW | SILENT),
    "late": Kind(SLOW | SILENT | {"acknowledges_when_warm": True}),
    "stubborn": Kind(SILENT | {"power_ons_to_ignore": 2}),
    "keys only": Kind({"ignores_power": {0, 1}}),
    "unwakeable": Kind(SILENT | {"wakes_by_port": False}),
    "networked": Kind(SILENT | {"wakes_by_port": False}, leaves_network=True),
    "38 seconds": Kind(SILENT | {"warm_up": 38}, profile="signage"),
    "plasma": Kind({"warm_up": 5, "cool_down": 5, "gap": 0.15}, {"gentle": True}),
    "says off": Kind({"says_off_when_on": True}, BLIND, is_known=False),
    "one way": Kind(SLOW, BLIND, is_known=False, has_return_wire=False),
}

ROUTES = ("action", "key", "raw", "broadcast")
REQUESTS = (
    *(f"{way} by {route}" for way in ("on", "off") for route in ROUTES),
    "toggle by action",
    "toggle by key",
)
MISHAPS = ("own remote", "mains off", "mains on", "port lost")
EVENTS = (*REQUESTS, "cancel", *MISHAPS)
# Inside one exchange, and inside a warm-up. Two events are also tried at the same
# moment, inside the first frame, inside a shutdown, and after a warm-up.
GAPS = (0.3, 7)
MORE_GAPS_OF_A_PAIR = (0, 0.005, 1.5, 20)
LATE_BY = 2.3
PORT_LOST_FOR = 2
# Past every limit: a warm-up of a minute, and half a minute of silence.
LONGEST_STORY = 100
SETTINGS = {setting.key for x in PROFILES.values() for setting in x.settings}


@dataclass(frozen=True)
class Case:
    """One case. `fault` is which power reply is hit, from 0, and how."""

    kind: str
    starts_on: bool
    events: tuple[str, ...]
    gap: float
    fault: tuple[int, str] | None = None


def makes_sense(events):
    """Leave out a sequence in which some event can change nothing."""
    has_mains = True
    for index, event in enumerate(events):
        if event == "cancel" and (index == 0 or events[index - 1] not in REQUESTS):
            return False
        if event in ("own remote", "mains off") and not has_mains:
            return False
        if event == "mains on" and has_mains:
            return False
        has_mains = {"mains off": False, "mains on": True}.get(event, has_mains)
    return True


def faultless_cases():
    """Yield each case in which every reply comes as it should."""
    for length, gaps in ((1, (0,)), (2, GAPS + MORE_GAPS_OF_A_PAIR), (3, GAPS)):
        sequences = filter(makes_sense, product(EVENTS, repeat=length))
        for events, gap, kind, on in product(sequences, gaps, KINDS, (True, False)):
            yield Case(kind, on, events, gap)


@dataclass
class Call:
    """One request for power, and how it ended."""

    event: str
    time: float
    # How many frames had gone out before it.
    frames_before: int
    shown_before: bool | None
    task: asyncio.Task | None = None
    ended_at: float | None = None
    end: object = None
    cancelled_at: float | None = None

    @property
    def route(self):
        """Return by which route it came."""
        return self.event.split()[-1]

    @property
    def succeeded(self):
        """Tell whether it returned without an error."""
        return self.ended_at is not None and not isinstance(self.end, LgError)


@dataclass
class Story:
    """What happened in a case. Each list holds a time, and what happened then."""

    case: Case
    sim: SimulatedSet | None = None
    calls: list[Call] = field(default_factory=list)
    mishaps: list = field(default_factory=list)
    frames: list = field(default_factory=list)
    # The power frames whose OK came back in time.
    acknowledged: list = field(default_factory=list)
    shown: list = field(default_factory=list)
    power_replies: int = 0
    report: dict | None = None

    @property
    def kind(self):
        """Return the kind of TV."""
        return KINDS[self.case.kind]


def power_in(frame):
    """Return what a frame asks for: "on", "off", "toggle" or None."""
    ways = {"ka01": "on", "ka00": "off", "mcc4": "on", "mcc5": "off", "mc08": "toggle"}
    return ways.get(frame[:2] + frame[6:])


class Stage:
    """The TV of one case, on its line."""

    def __init__(self, case):
        """Connect the TV."""
        self.story = story = Story(case)
        self.bench = bench = Bench()
        kind = story.kind
        self._skip = SETTINGS
        self._counts_query = self._has_begun = False
        bench.open(sleeps=kind.leaves_network)
        self.sim = story.sim = bench.connect(
            kind.profile, on=case.starts_on, **kind.quirks
        )
        self.tv = bench.attach(kind.profile, on_change=self._look, **kind.options)
        memory = {"answered": [], "values": {}, "assumed": {"power": case.starts_on}}
        if kind.is_known:
            memory["lessons"] = {"standby": self.sim.quirks.standby}
        self.tv.recall(memory, ())
        self._handle, self.sim.handle = self.sim.handle, self._hear
        self._follow_network()

    async def run(self):
        """Play the events, and wait until all has come to rest."""
        story, bench = self.story, self.bench
        while self.tv.snapshot().is_on is None:
            await self.tv.poll(self._skip)
        await self.tv.poll(self._skip)
        await self.tv.idle()
        await asyncio.sleep(1)
        polls = start(self._keep_polling())
        await asyncio.sleep(0.04)  # The first event falls into the middle of a round.
        bench.frames.clear()
        self._has_begun = True
        self._look()
        for index, event in enumerate(story.case.events):
            if index and story.case.gap:
                await asyncio.sleep(story.case.gap)
            self._happen(event)
        await asyncio.sleep(2)
        self._skip = SETTINGS | {"input", "volume", "mute"}
        await asyncio.sleep(LONGEST_STORY)
        for _ in range(2):  # The fault may befall the first.
            await self.tv.poll(self._skip)
        story.frames, story.report = list(bench.frames), self.tv.report()
        self._has_begun = False
        polls.cancel()
        await bench.close()

    async def _keep_polling(self):
        """Poll each second, and after the events ever more rarely, to save time."""
        pause = 1
        while True:
            with suppress(LgError):
                await self.tv.poll(self._skip)
            pause = 1 if self._skip is SETTINGS else min(pause * 1.5, 12)
            await asyncio.sleep(pause)

    def _look(self):
        if self._has_begun:
            self.story.shown.append((self.bench.now, self.tv.snapshot()))

    def _happen(self, event):
        story, sim, port = self.story, self.sim, self.bench.port
        self._counts_query = True
        if event in REQUESTS:
            sent, shown = len(self.bench.frames), self.tv.snapshot().is_on
            story.calls.append(call := Call(event, self.bench.now, sent, shown))
            call.task = start(self._call(call))
            return
        if event == "cancel":
            if story.calls[-1].task.cancel():
                story.calls[-1].cancelled_at = self.bench.now
            return
        story.mishaps.append((self.bench.now, event))
        if event == "own remote":
            sim.switch(not sim.on)
        elif event == "mains off":
            sim.cut_mains()
        elif event == "mains on":
            sim.mains = True
        else:
            port.unplug()
            asyncio.get_running_loop().call_later(PORT_LOST_FOR, self._port_returns)
            return
        self._follow_network()

    def _port_returns(self):
        self.bench.port.plug_in()
        self._follow_network()

    def _follow_network(self):
        if self.story.kind.leaves_network:
            (self.bench.port.plug_in if self.sim.on else self.bench.port.unplug)()

    async def _call(self, call):
        tv = self.tv
        way = call.event.split()[0]
        raw = tv.check_raw("ka", "01" if way == "on" else "00", force=False)
        key = find_key("power" if way == "toggle" else f"power_{way}")
        make = {
            "action": lambda: tv.switch(way == "on"),
            "key": lambda: tv.act(key),
            "raw": lambda: tv.send_raw(raw),
            "broadcast": lambda: tv.send_to_all(raw),
        }[call.route]
        if call.event == "toggle by action":
            make = lambda: tv.toggle(None, lambda: None)  # noqa: E731
        try:
            call.end = await make()
            if call.route == "raw" and not call.end.ok:
                call.end = LgError("NG")
        except LgError as err:
            call.end = err
        call.ended_at = self.bench.now

    def _hear(self, command, data):
        """Pass a request to the TV, and its reply through the case's fault.

        The power replies are those to a power frame, and the first to a power query
        after each event.
        """
        story, was_on = self.story, self.sim.on
        done = self._handle(command, data)
        if was_on != self.sim.on:
            asyncio.get_running_loop().call_later(0.1, self._follow_network)
        if not done or not story.kind.has_return_wire:
            return None
        way = power_in(f"{command} 01 {data.hex()}")
        if not way and not (command == "ka" and self._counts_query):
            return done
        self._counts_query &= way is not None
        number, story.power_replies = story.power_replies, story.power_replies + 1
        delay, reply = done
        if story.case.fault == (number, "lost"):
            return None
        if story.case.fault == (number, "late"):
            return delay + LATE_BY, reply
        if way and b"OK" in reply and delay < 1:
            story.acknowledged.append((self.bench.now, way))
        return done


def play(case):
    """Return the story of a case, which runs on a loop of its own."""

    async def run():
        stage = Stage(case)
        await stage.run()
        return stage.story

    loop = asyncio.SelectorEventLoop()
    errors = []
    loop.set_exception_handler(lambda _, context: errors.append(context))
    try:
        with virtual_clock(loop):
            story = loop.run_until_complete(run())
        assert not errors, (case, errors)
        assert not asyncio.all_tasks(loop), case
    finally:
        loop.close()
    return story
