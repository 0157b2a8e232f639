"""An endpoint with no line behind it, for the rules of the parts that use one."""

from asyncio import sleep
from typing import NamedTuple

from custom_components.lg_rs232.lgtv import NoReplyError
from custom_components.lg_rs232.lgtv.line.exchange import Priority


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

    def __init__(self, **answers):
        """Start with nothing asked."""
        self.answers = answers
        self.reads = []

    def asked(self):
        """Return the slots that were asked for since the last call."""
        slots = [read.slot for read in self.reads]
        self.reads.clear()
        return slots

    async def read(self, query, believed, priority, wait=0):
        """Answer at once."""
        slot = f"{query.command} {query.data[:-1].hex()}".strip()
        self.reads.append(Read(slot, believed, priority))
        await sleep(0)
        if self.answers.get(slot) is None:
            raise NoReplyError
        return self.answers[slot]

    async def try_gap(self, query):
        """Settle a doubt about the gap."""
        self.is_gap_doubted = False

    def doubt_gap(self):
        """Note a doubt about the gap."""
        self.is_gap_doubted = True

    def note_silence(self, seconds, misses, *, may_stall):
        """Tell whether the port is opened anew."""
        return self.reopens
