"""Simulated sets in a process of their own, so that they slow nothing down."""

import asyncio
import json
import sys
from typing import Any, Self

from tools.simulator import Line, PtyPort, Quirks, SimulatedSet


class FarEnd:
    """The controlling side: each call is one line of JSON to the process."""

    async def __aenter__(self) -> Self:
        """Start the process."""
        self._turn = asyncio.Lock()
        pipe = asyncio.subprocess.PIPE
        self._process = await asyncio.create_subprocess_exec(
            sys.executable, "-m", __name__, stdin=pipe, stdout=pipe
        )
        return self

    async def __aexit__(self, *_: object) -> None:
        """End the process."""
        assert self._process.stdin is not None
        self._process.stdin.close()
        await self._process.wait()

    async def call(self, method: str, *args: object) -> Any:
        """Run a method of `Sets` over there."""
        assert self._process.stdin is not None
        assert self._process.stdout is not None
        async with self._turn:
            self._process.stdin.write(json.dumps([method, *args]).encode() + b"\n")
            return json.loads(await self._process.stdout.readline())


class Sets:
    """The far side: one line at a time, with Set IDs from 1."""

    def __init__(self) -> None:
        """Start with an empty line."""
        self._line = Line()
        self._port = PtyPort(self._line)

    def connect(
        self, powers: list[bool], quirks: dict[str, Any], profile: str = "eu_2009"
    ) -> str:
        """Make a new line with a set for each power state, and return its port."""
        self._port.close()
        self._line = Line()
        for set_id, on in enumerate(powers, 1):
            tv = SimulatedSet(profile, set_id, on=on, quirks=Quirks(**quirks))
            self._line.sets.append(tv)
        self._port = PtyPort(self._line)
        return self._port.url

    def get(self, set_id: int, command: str) -> int:
        """Return a setting's code."""
        return self._line.sets[set_id - 1][command]

    def put(self, set_id: int, command: str, code: int) -> None:
        """Change a setting, as the set's own remote would."""
        if command == "ka":
            self._line.sets[set_id - 1].switch(bool(code))
        else:
            self._line.sets[set_id - 1][command] = code

    def report(self, set_id: int, readout: str, data: str) -> None:
        """Change what a display reports of itself."""
        self._line.sets[set_id - 1].readouts[readout] = data

    def count_with(self, codes: dict[str, int]) -> int:
        """Count the displays that have each of these codes."""
        sets = self._line.sets
        return sum(all(tv[x] == code for x, code in codes.items()) for tv in sets)

    def cut_mains(self, set_id: int) -> None:
        """Pull a TV's plug."""
        self._line.sets[set_id - 1].cut_mains()

    def ready_at(self) -> float:
        """Return when the last set began to hear, on the clock that processes share."""
        return max(tv.deaf_until for tv in self._line.sets)

    def count(self, start: str) -> int:
        """Count the queries since the last count that start in this way."""
        frames, prefix = self._line.requests, start.encode()
        found = sum(x.startswith(prefix) and x.endswith(b"ff\r") for x in frames)
        frames.clear()
        return found


async def _serve() -> None:
    sets, lines = Sets(), asyncio.StreamReader()
    await asyncio.get_running_loop().connect_read_pipe(
        lambda: asyncio.StreamReaderProtocol(lines), sys.stdin
    )
    async for line in lines:
        method, *args = json.loads(line)
        print(json.dumps(getattr(sets, method)(*args)), flush=True)


if __name__ == "__main__":
    asyncio.run(_serve())
