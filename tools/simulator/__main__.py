"""Run a simulated set. Lines such as "kf 14" on its input act as its own remote."""

import argparse
import asyncio
from contextlib import closing, suppress
import sys

from . import MODELS, Line, PtyPort, SimulatedSet, TcpPort


def _change(tv: SimulatedSet, text: str) -> None:
    command, _, code = text.strip().partition(" ")
    try:
        if command == "ka":
            tv.switch(bool(int(code, 16)))
        elif int(code, 16) in tv.model.settings[command][0]:
            tv[command] = int(code, 16)
        else:
            print(f"{command} does not take {code}")
    except KeyError, ValueError:
        print("Give a hex code after one of: ka", *tv.model.settings)


async def _serve(profile: str, *, tcp: bool) -> None:
    line = Line(tv := SimulatedSet(profile))
    with closing(TcpPort(line) if tcp else PtyPort(line)) as port:
        if isinstance(port, TcpPort):
            await port.start()
        print(port.url, flush=True)
        while text := await asyncio.to_thread(sys.stdin.readline):
            _change(tv, text)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        prog="tools.simulator", description=__doc__, epilog="Ctrl+D ends it."
    )
    parser.add_argument("profile", choices=sorted(MODELS))
    parser.add_argument(
        "--tcp", action="store_true", help="on loopback, not a terminal"
    )
    arguments = parser.parse_args()
    with suppress(KeyboardInterrupt):
        asyncio.run(_serve(arguments.profile, tcp=arguments.tcp))
