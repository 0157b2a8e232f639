"""Random calls, cancellations and mishaps, with the rules of an outcome as invariants.

Each write and key carries a value of its own, so that every frame on the wire can be
traced to the one call that asked for it.
"""

import asyncio
from contextlib import ExitStack
from dataclasses import dataclass
import os

from hypothesis import settings, strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)
import pytest

from custom_components.lg_rs232.lgtv import ClosedError, LgError, Outcome, find_key
from tests.support.bench import Bench, start
from tools.simulator import faults
from tools.simulator.clock import virtual_clock

RUNS = int(os.environ.get("CALL_RUNS", "100"))
LEVELS = {"volume": "kf", "contrast": "kg", "backlight": "mg", "treble": "kr"}
TIME_LIMIT = 60


@dataclass
class Call:
    """What was asked, the frame that would carry it, and how it ended."""

    kind: str
    frame: str
    task: asyncio.Task
    called_at: float
    must_not_be_sent: bool = False


class Household(RuleBasedStateMachine):
    """One TV, those who use it, and its line, on which a neighbour is dead at times."""

    def __init__(self):
        """Start a loop of its own, on a virtual clock."""
        super().__init__()
        self.loop = asyncio.new_event_loop()
        self.stack = ExitStack()
        self.stack.enter_context(virtual_clock(self.loop))
        self.calls = []
        # What the TV has obeyed, and what it has said since it last showed as off.
        self.obeyed, self.said = [], set()
        self.faults = []
        self.value = 20
        self.closed = False
        self.mishap_at = self.last_off_at = -TIME_LIMIT

    def run(self, action, *args):
        """Run something inside the loop."""

        async def inside():
            result = action(*args)
            return await result if asyncio.iscoroutine(result) else result

        return self.loop.run_until_complete(inside())

    def wait(self, seconds):
        """Let virtual time pass."""
        self.run(asyncio.sleep, seconds)

    @initialize(
        on=st.booleans(),
        standby=st.sampled_from(["answers", "refuses", "silent"]),
        warm_up=st.sampled_from([0, 5]),
        cool_down=st.sampled_from([0, 3]),
        write_time=st.sampled_from([0, 0.3]),
        gentle=st.booleans(),
    )
    def set_up(self, gentle, **quirks):
        """Put a TV on the line, and listen in."""
        self.bench = bench = self.run(Bench)
        self.sim = self.run(lambda: bench.connect(**quirks))
        self.tv = self.run(lambda: bench.attach(on_change=self.look, gentle=gentle))
        self.neighbour = self.run(lambda: bench.connect(set_id=2, on=False))
        self.neighbour_tv = self.run(lambda: bench.attach(set_id=2))
        self.run(bench.keep_polling, self.neighbour_tv)
        handle = self.sim.handle

        def listen(command, data):
            was_on = self.sim.on
            done = handle(command, data)
            if not was_on or not self.sim.on:
                self.last_off_at = bench.now
            if done and b"OK" in done[1]:
                self.said.add((command, done[1].decode()[7:-1]))
                self.obeyed.append(f"{command} 01 {data.hex()}")
            return done

        self.sim.handle = listen
        self.run(bench.keep_polling, self.tv)
        self.run(self.neighbour.switch, True)
        self.wait(12)

    def look(self):
        """Check each state as it comes to be."""
        shown = self.tv.snapshot()
        if shown.is_on is False:
            off_was_asked = any(
                call.frame == "ka 01 00" and self.bench.now - call.called_at <= 90
                for call in self.calls
            )
            was_off = not self.sim.on or self.bench.now - self.last_off_at <= 35
            if not was_off and not off_was_asked:
                self.faults.append("off for a TV that was on throughout")
        if shown.is_on is False and self.tv.report()["power"] == "off":
            self.said = {x for x in self.said if x[0] != "kf"}
        for key, command in LEVELS.items():
            value = shown.values[key]
            if value is not None and (command, f"{value:02x}") not in self.said:
                self.faults.append(f"{key} {value} has no source")

    def call(self, kind, frame, coroutine):
        """Make a call, and judge its end at that very moment."""

        async def judged():
            try:
                outcome = await coroutine
            except LgError:
                outcome = None
            if self.bench.now - call.called_at > TIME_LIMIT:
                self.faults.append(f"{frame} ended late")
            if outcome and not self.has_reason(call, outcome, obeyed_before):
                self.faults.append(f"{frame} ended as {outcome} with no reason")

        async def begin():
            return [start(judged())]

        obeyed_before = len(self.obeyed)
        call = Call(kind, frame, None, self.bench.now)
        self.calls.append(call)
        (call.task,) = self.run(begin)
        return call

    def has_reason(self, call, outcome, since):
        """Rule 1."""
        obeyed = self.obeyed[since:]
        later = [x for x in self.calls[self.calls.index(call) :] if x.kind == call.kind]
        if call.kind == "power":
            states = {"ka 01 01" if self.sim.on else "ka 01 00", *obeyed}
            if self.bench.now - self.mishap_at < 10:
                return True  # Its own remote has undone it, and nobody can know yet.
            if outcome is Outcome.SUPERSEDED:
                return any(x.frame in states for x in later) or "mc" in str(obeyed)
            return call.frame in states or "mc 01 c" in str(obeyed)
        if outcome is Outcome.ALREADY_TRUE:  # Rule 6: it came with a power-off.
            return not self.sim.on and any(
                x.frame == "ka 01 00"
                and x.called_at <= call.called_at + 0.05
                and not x.task.done()
                for x in self.calls
            )
        if outcome is Outcome.BROADCAST:
            return any(
                x[:2] + x[6:] == call.frame[:2] + call.frame[6:]
                for x in self.bench.sent
            )
        if outcome is Outcome.SUPERSEDED:
            return any(x.frame in obeyed for x in later[1:])
        return outcome is Outcome.ACKNOWLEDGED and call.frame in obeyed

    def is_calm(self):
        """Tell whether nothing is under way."""
        idle = all(call.task.done() for call in self.calls)
        return idle and not self.closed and self.value < 70

    def settle(self):
        """Wait until all is known."""
        self.bench.line.fault = None
        self.wait(15)

    @precondition(lambda self: self.value < 70)
    @rule(key=st.sampled_from(sorted(LEVELS)))
    def write(self, key):
        """Write a value of its own."""
        self.value += 1
        frame = f"{LEVELS[key]} 01 {self.value:02x}"
        self.call(key, frame, self.tv.write(key, self.value))

    @precondition(lambda self: self.value < 70)
    @rule()
    def press(self):
        """Press a key of its own. Rule 6: one from standby is never sent."""
        self.value += 1
        in_standby = not self.sim.on and self.tv.snapshot().is_on is False
        waking = any(x.frame == "ka 01 01" and not x.task.done() for x in self.calls)
        key = find_key(hex(self.value))
        call = self.call("key", f"mc 01 {self.value:02x}", self.tv.press([key]))
        call.must_not_be_sent = in_standby and not waking

    @precondition(lambda self: self.value < 70 and not self.closed)
    @rule(key=st.sampled_from(["contrast", "treble"]), by_neighbour=st.booleans())
    def broadcast(self, key, by_neighbour):
        """Send a value of its own to both TVs."""
        self.value += 1
        sender = self.neighbour_tv if by_neighbour else self.tv
        request = sender.check_raw(LEVELS[key], f"{self.value:02x}", force=False)
        frame = f"{LEVELS[key]} 00 {self.value:02x}"
        self.call("broadcast", frame, sender.send_to_all(request))

    @rule()
    def mains_of_the_neighbour(self):
        """Pull the neighbour's plug, or put it back and turn the neighbour on."""
        if self.neighbour.mains:
            self.run(self.neighbour.cut_mains)
        else:
            self.neighbour.mains = True
            self.run(self.neighbour.switch, True)

    @rule(on=st.booleans())
    def switch(self, on):
        """Ask for power."""
        self.call("power", f"ka 01 0{int(on)}", self.tv.switch(on))

    @precondition(lambda self: any(not x.task.done() for x in self.calls))
    @rule(data=st.data())
    def cancel(self, data):
        """Rule 2."""
        waiting = [i for i, x in enumerate(self.calls) if not x.task.done()]
        call = self.calls[data.draw(st.sampled_from(waiting))]
        call.task.cancel()
        if call.kind != "power" and call.frame not in self.bench.sent:
            call.must_not_be_sent = True
        self.wait(0)

    @rule(seconds=st.sampled_from([0.001, 0.02, 0.1, 0.5, 2, 10]))
    def pass_time(self, seconds):
        """Wait."""
        self.wait(seconds)

    @rule(button=st.sampled_from(["power", "kf", "mg"]))
    def own_remote(self, button):
        """Change something behind our back."""
        if button != "power":
            self.sim[button] = (self.sim[button] + 1) % 20
            return
        self.wait(0.5)  # A key that was pressed just before may find it on.
        self.mishap_at = self.last_off_at = self.bench.now
        self.run(self.sim.switch, not self.sim.on)

    @rule(count=st.integers(1, 2))
    def lose_replies(self, count):
        """Lose a few replies, but not so many that it is standby."""
        self.wait(2)
        self.bench.line.fault = faults.only(b"", faults.dropped, times=count)
        self.wait(0.001)

    @precondition(is_calm)
    @rule(volume=st.integers(1, 19), step=st.sampled_from([-1, 1]))
    def step(self, volume, step):
        """Rules 3 and 4."""
        self.sim["kf"] = volume
        try:
            self.run(self.tv.step_volume, step)
        except LgError:
            return
        assert self.sim["kf"] == self.tv.snapshot().values["volume"] == volume + step

    @precondition(is_calm)
    @rule(off_first=st.booleans())
    def good_night(self, off_first):
        """Rules 5 and 6."""
        self.settle()
        if not self.sim.on:
            if self.tv.snapshot().is_on is False:
                stop = self.run(self.tv.act, find_key("stop"))
                assert (stop, "mc 01 b1" in self.bench.sent) == ("already_true", False)
            return
        self.value += 1
        calls = [self.tv.write("treble", self.value), self.tv.switch(False)]

        async def scene():
            await asyncio.gather(*(reversed(calls) if off_first else calls))

        self.last_off_at = self.bench.now
        self.run(scene)
        assert (self.sim["kr"], self.sim.on) == (self.value, False)

    @precondition(lambda self: len(self.calls) > 5 and not self.closed)
    @rule()
    def unload(self):
        """Rule 7."""
        self.closed = True
        self.run(self.close_both)
        self.sent_before_close = len(self.bench.sent)
        self.wait(0.001)
        assert all(call.task.done() for call in self.calls)
        with pytest.raises(ClosedError):
            self.run(self.tv.set_volume, 1)

    async def close_both(self):
        """Close the two TVs at one moment."""
        await asyncio.gather(self.tv.close(), self.neighbour_tv.close())

    @invariant()
    def rules_hold(self):
        """Check what has been seen so far."""
        sent = self.bench.sent
        assert self.faults == []
        assert [x for x in self.calls if x.must_not_be_sent and x.frame in sent] == []
        assert [
            x for x in self.calls if x.kind == "key" and sent.count(x.frame) > 1
        ] == []
        if self.closed:
            assert len(sent) == self.sent_before_close

    def teardown(self):
        """Let every call end, and see that nothing is left."""
        try:
            if hasattr(self, "tv"):
                if not all(call.task.done() for call in self.calls):
                    self.wait(TIME_LIMIT + 1)
                assert all(call.task.done() for call in self.calls)
                self.rules_hold()
        finally:
            if hasattr(self, "tv"):
                self.run(self.bench.close)
            tasks_left = asyncio.all_tasks(self.loop)
            self.stack.close()
            self.loop.close()
        assert not tasks_left


def test_the_rules_hold_whatever_happens():
    run_state_machine_as_test(
        Household,
        settings=settings(
            max_examples=RUNS, stateful_step_count=30, phases=["generate"]
        ),
    )
