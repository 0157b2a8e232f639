"""A power machine that a test drives by hand, with no line and no clock."""

from custom_components.lg_rs232.lgtv import find_key
from custom_components.lg_rs232.lgtv.control.optimistic import OptimisticMachine
from custom_components.lg_rs232.lgtv.control.power.machine import Machine
from custom_components.lg_rs232.lgtv.control.power.terms import Send, Word
from custom_components.lg_rs232.lgtv.control.power.wants import Want
from custom_components.lg_rs232.lgtv.line.frames import Reply

KEY_ON, KEY_OFF = (find_key(f"power_{way}").request(1) for way in ("on", "off"))
NG = Reply("c", 1, ok=False, data="01")


class Driven(Machine):
    """A machine whose events are each a tenth of a second apart."""

    def __init__(self, *words, is_display=False):
        """Start from what a TV has said."""
        super().__init__(has_keys=True, is_display=is_display)
        self.now = 100.0
        self._numbers = iter(range(1, 99))
        self.hear(*words)
        self.notices.clear()

    def hear(self, *words):
        """Take the results of questions."""
        for word in words:
            self.now += 0.1
            self.heard(word, self.now, self.now)

    def ask(self, on, **fields):
        """Make a request, and let it go."""
        self.now += 0.1
        want = Want(number=next(self._numbers), called_at=self.now, on=on, **fields)
        self.request(want, self.now)
        self.release(want, self.now)
        return want

    @property
    def sends(self):
        """Return the request that would be sent now, if any."""
        step = self.next_step(self.now)
        return step.want if isinstance(step, Send) else None

    def send(self, *, acknowledged):
        """Send the frame that is due."""
        want = self.sends
        self.sent(want, self.now)
        self.now += 0.1
        reply = Reply("a", 1, ok=True, data=f"0{want.on:d}") if acknowledged else None
        self.replied(want, reply, self.now)

    def told(self, notice):
        """Count the notices of a kind."""
        return [kind for kind, _ in self.notices].count(notice)


class Assuming(Driven, OptimisticMachine):
    """The machine of a TV that may obey without answering."""


def refuse(power):
    want = power.sends
    power.sent(want, power.now)
    power.replied(want, NG, power.now)


def later(power, seconds, *words):
    power.now += seconds
    power.tick(power.now)
    power.hear(*words)


def waking():
    power = Driven(Word.OFF)
    power.ask(True)
    power.send(acknowledged=True)
    return power
