"""An endpoint with no line behind it, for the rules of the parts that use one."""

from asyncio import sleep
from typing import NamedTuple

from custom_components.lg_rs232.lgtv import NoReplyError, PortError
from custom_components.lg_rs232.lgtv.errors import WithdrawnError
from custom_components.lg_rs232.lgtv.line.exchange import Priority
from custom_components.lg_rs232.lgtv.line.frames import Reply


class Read(NamedTuple):
    """A query, without its Set ID and its FF."""

    slot: str
    believed: str | None
    priority: Priority


class Scripted:
    """`answers` holds the reply data for each slot. Any other query meets silence."""

    set_id = 1
    exchange_time = 0.03
    silent_for = 60
    may_be_busy = False
    # Whether the next silence has the port opened anew.
    reopens = False
    is_gap_doubted = False
    is_keeping_quiet = False
    last_write = None
    owes_a_reply = False
    # How long a query takes, and the wait of a frame for the line and for its reply.
    read_time = line_time = reply_time = 0
    # Whether a frame is acknowledged or refused. None is silence.
    takes_frames = True
    is_lost = False
    times_forgotten = lost_power_ons = 0

    def __init__(self, **answers):
        """Start with nothing asked."""
        self.answers = answers
        self.reads = []
        self.frames = []

    def asked(self):
        """Return the slots that were asked for since the last call."""
        slots = [read.slot for read in self.reads]
        self.reads.clear()
        return slots

    async def read(self, query, believed, priority, wait=0):
        """Answer a query."""
        slot = f"{query.command} {query.data[:-1].hex()}".strip()
        self.reads.append(Read(slot, believed, priority))
        await sleep(self.read_time)
        if self.answers.get(slot) is None:
            raise NoReplyError
        return self.answers[slot]

    async def send(self, request, wait, permit, **how):
        """Answer a frame, if it is still wanted when its turn comes."""
        await sleep(self.line_time)
        if not permit.is_wanted:
            raise WithdrawnError
        permit.mark_sent()
        self.frames.append(f"{request.command} {request.data.hex()}")
        await sleep(self.reply_time)
        if self.takes_frames is None:
            raise NoReplyError
        letter, data = request.command[1], request.data.hex()
        return Reply(letter, self.set_id, self.takes_frames, data), 0

    def check(self):
        """Raise if the port is lost."""
        if self.is_lost:
            raise PortError

    def forget_late_replies(self):
        """Count the call."""
        self.times_forgotten += 1

    def note_warm_up(self):
        """Ignore it, as there is no port to reopen."""

    def note_lost_power_on(self):
        """Count the call."""
        self.lost_power_ons += 1

    async def try_gap(self, query):
        """Settle a doubt about the gap."""
        self.is_gap_doubted = False

    def doubt_gap(self):
        """Note a doubt about the gap."""
        self.is_gap_doubted = True

    def note_silence(self, seconds, misses, *, may_stall):
        """Tell whether the port is opened anew."""
        return self.reopens
