"""A Home Assistant with simulated TVs on in-memory ports, and ways to look at both."""

import asyncio
from contextlib import contextmanager
import errno
import logging

from pytest_homeassistant_custom_component.common import MockConfigEntry

from homeassistant.core import callback

from tools.simulator import Line, MemoryPort, Quirks, SimulatedSet

DOMAIN = "lg_rs232"
PORT = "/dev/serial/by-id/usb-adapter"
PLAYER = "media_player.lg_tv"
REMOTE = "remote.lg_tv_remote"


class Rig:
    """`line` is behind `port`, which is at PORT; `entry` is the last one added."""

    def __init__(self, hass, caplog):
        """Start with a line that has no TVs."""
        self.hass = hass
        self.line = Line()
        self.port = MemoryPort(self.line)
        self.ports = {PORT: self.port}
        self.entry = self.baud_rate = None
        self._caplog = caplog

    async def open_port(self, *, url, baudrate):
        """Stand in for serialx."""
        self.baud_rate = baudrate
        if url not in self.ports:
            raise FileNotFoundError(errno.ENOENT, "No such file or directory", url)
        return await self.ports[url].open()

    def connect(self, model="eu_2009", set_id=1, *, on=True, **quirks):
        """Put a TV on the line."""
        tv = SimulatedSet(model, set_id, on=on, quirks=Quirks(**quirks))
        self.line.sets.append(tv)
        return tv

    async def load(
        self,
        profile="eu_2009",
        set_id=1,
        *,
        options=None,
        title=None,
        minor_version=3,
        **data,
    ):
        """Add a config entry, and set it up."""
        self.entry = entry = MockConfigEntry(
            domain=DOMAIN,
            minor_version=minor_version,
            title=title or ("LG TV" if len(self.entries) == 0 else f"LG TV {set_id}"),
            data={"device": PORT, "set_id": set_id, "profile": profile, **data},
            options=options or {},
        )
        entry.add_to_hass(self.hass)
        assert await self.hass.config_entries.async_setup(entry.entry_id)
        await self.hass.async_block_till_done()
        return entry

    async def add(
        self, profile="eu_2009", set_id=1, *, options=None, title=None, **set_
    ):
        """Connect a TV, load it, and wait until its state is known."""
        tv = self.connect(profile, set_id, **set_)
        await self.load(profile, set_id, options=options, title=title)
        await self.wait(2)
        self.line.requests.clear()
        return tv

    async def reload(self):
        """Unload the last entry and set it up again."""
        assert await self.hass.config_entries.async_reload(self.entry.entry_id)
        await self.hass.async_block_till_done()

    async def close(self):
        """Unload everything, which must free every port."""
        for flow in self.hass.config_entries.flow.async_progress():
            self.hass.config_entries.flow.async_abort(flow["flow_id"])
        for entry in self.entries:
            await self.hass.config_entries.async_unload(entry.entry_id)
        await self.hass.async_block_till_done()
        for port in self.ports.values():
            port.line.close()
            assert not port.is_open

    @property
    def entries(self):
        """Return the integration's config entries."""
        return self.hass.config_entries.async_entries(DOMAIN)

    @property
    def now(self):
        """Return the virtual time."""
        return self.hass.loop.time()

    async def wait(self, seconds):
        """Let virtual time pass."""
        await asyncio.sleep(seconds)

    async def until(self, condition, within):
        """Fail unless a condition comes true in time."""
        deadline = self.now + within
        while not condition():
            assert self.now < deadline, f"not within {within} s"
            await asyncio.sleep(0.01)

    @contextmanager
    def within(self, seconds):
        """Fail unless the block ends in this much virtual time."""
        start = self.now
        yield
        assert self.now - start <= seconds

    async def call(
        self, action, entity_id=PLAYER, /, *, respond=False, context=None, **data
    ):
        """Call an action; its domain is the entity's unless it names one."""
        domain, _, name = action.rpartition(".")
        call = self.hass.services.async_call(
            domain or entity_id.partition(".")[0],
            name,
            {"entity_id": entity_id, **data},
            blocking=True,
            context=context,
            return_response=respond,
        )
        return await asyncio.wait_for(call, 300)  # Or a hang would never end.

    def start(self, *args, **data):
        """Call an action without waiting for it."""
        return asyncio.create_task(self.call(*args, **data))

    def state(self, entity_id=PLAYER):
        """Return an entity's state, or None if there is no such entity."""
        state = self.hass.states.get(entity_id)
        return state and state.state

    def attribute(self, name, entity_id=PLAYER):
        """Return an entity's attribute."""
        return self.hass.states.get(entity_id).attributes.get(name)

    def history(self, entity_id=PLAYER):
        """Return a list that gathers each new state of an entity."""
        states = []

        def note(event):
            old, new = event.data["old_state"], event.data["new_state"]
            if (
                event.data["entity_id"] == entity_id
                and new
                and old
                and new.state != old.state
            ):
                states.append(new.state)

        self.hass.bus.async_listen("state_changed", callback(note))
        return states

    @property
    def sent(self):
        """Return every frame on the line since the last TV was added."""
        return list(self.line.requests)

    @property
    def writes(self):
        """Return those frames that are no query."""
        return [x for x in self.sent if not x.endswith(b" ff\r") or x.startswith(b"mc")]

    @property
    def log(self):
        """Return the integration's log lines above debug, and anybody's warnings."""
        return [
            record.getMessage()
            for record in self._caplog.records
            if record.name.startswith(("custom_components", "homeassistant", "asyncio"))
            and record.levelno
            >= (logging.INFO if DOMAIN in record.name else logging.WARNING)
            and "not been tested by Home Assistant" not in record.getMessage()
        ]
