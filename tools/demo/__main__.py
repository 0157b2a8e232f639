"""Start a real Home Assistant that controls a simulated or a real LG set."""

import argparse
import asyncio
from contextlib import ExitStack, closing, suppress
from math import prod
from pathlib import Path
import re
import signal
import sys

from homeassistant.const import __version__

from tools.simulator import MODELS, Line, PtyPort, SimulatedSet, replay
from tools.simulator.televisions import ODD_TV

from .check import check, check_wall
from .instance import USERNAME, FailedError, Instance, running
from .receiver import CONFIG as RECEIVER_CONFIG, check_receiver, connect_receiver
from .steps import DASHBOARD, add_dashboard, add_sets, kill, players, tile


class FramePrinter:
    """Print each exchange, but a query only when its answer has changed."""

    def __init__(self, *, everything: bool) -> None:
        """Start with nothing seen."""
        self._everything = everything
        self._asked: str | None = None
        self._answers: dict[str, str] = {}

    def __call__(self, kind: str, frame: str) -> None:
        """Take one line of the integration's traffic log."""
        if kind in ("sent", "reply"):
            asked, self._asked = self._asked, frame if kind == "sent" else None
            if asked:
                self._exchange(asked, frame if kind == "reply" else "(no reply)")
        else:
            print(f"{'':24} <- {frame} ({kind})")

    def _exchange(self, request: str, reply: str) -> None:
        repeated = request.endswith(" ff") and self._answers.get(request) == reply
        if self._everything or not repeated:
            print(f"-> {request:21} <- {reply}")
        self._answers[request] = reply


def _grid(text: str) -> tuple[int, int]:
    if not (found := re.fullmatch(r" *([1-9]) *[xX\u00d7] *([1-9]) *", text)):
        raise argparse.ArgumentTypeError("give columns and rows up to 9, such as 3x2")
    return int(found[1]), int(found[2])


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--device", metavar="PORT", help="use a real set on this port")
    which.add_argument(
        "--replay", metavar="FILE", type=Path, help="answer as in a diagnostics file"
    )
    which.add_argument(
        "--wall", metavar="3x2", type=_grid, help="simulate and tile a video wall"
    )
    which.add_argument(
        "--receiver",
        "--box",
        action="store_true",
        help="add a receiver that plays the sound, and a box on HDMI 1",
    )
    which.add_argument(
        "--odd", action="store_true", help="a TV that differs from its table"
    )
    add = parser.add_argument
    add(
        "--profile",
        choices=sorted(MODELS),
        help="the generation (default: eu_2009, or signage_2018 for a wall)",
    )
    add("--set-id", type=int, default=1, help="the Set ID (default: 1)")
    add("--dead", type=int, metavar="SET_ID", help="a display of the wall that is dead")
    add("--port", type=int, default=0, help="the web port (default: any that is free)")
    add("--all-frames", action="store_true", help="also show polls with no news")
    add(
        "--check", action="store_true", help="verify the main controls, and exit 0 or 1"
    )
    add("--floor", action="store_true", help="use the oldest supported Home Assistant")
    add("--source", default="checkout", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.check and arguments.device:
        parser.error("--check needs a simulated set, as it looks inside it")
    if arguments.check and arguments.odd:
        parser.error("--check needs a set that agrees with its table")
    first = arguments.set_id or 1
    wall = range(first, first + prod(arguments.wall or (0,)))
    if arguments.dead is not None and arguments.dead not in wall:
        parser.error("--dead needs --wall, and the Set ID of one of its displays")
    if arguments.check and arguments.dead == first:
        parser.error("--check uses the first display, so another has to be dead")
    return arguments


def _simulate(arguments: argparse.Namespace) -> tuple[list[SimulatedSet], str]:
    if arguments.odd:
        return [SimulatedSet(ODD_TV, arguments.set_id or 1)], "eu_2009"
    if not arguments.replay:
        profile = arguments.profile or ("signage_2018" if arguments.wall else "eu_2009")
        first, count = arguments.set_id or 1, prod(arguments.wall or ())
        return [SimulatedSet(profile, first + n) for n in range(count)], profile
    try:
        tv, profile = replay(arguments.replay)
    except (OSError, ValueError) as err:
        raise FailedError(err) from err
    return [tv], arguments.profile or profile


async def _check_all(
    arguments: argparse.Namespace,
    hass: Instance,
    sets: list[SimulatedSet],
    profile: str,
) -> None:
    if arguments.receiver:
        await check_receiver(hass, (await players(hass))[0], sets[0])
    if arguments.wall:
        await check_wall(hass, sets, *arguments.wall)
    await check(hass, sets[0], profile)


async def _run(arguments: argparse.Namespace) -> None:
    task = asyncio.current_task()
    assert task is not None
    asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, task.cancel)
    device, profile = arguments.device, arguments.profile
    set_ids = range(arguments.set_id, arguments.set_id + 1)
    with ExitStack() as stack:
        if not device:
            sets, profile = _simulate(arguments)
            set_ids = range(sets[0].set_id, sets[-1].set_id + 1)
            device = stack.enter_context(closing(PtyPort(Line(*sets)))).url
        print(f"Starting Home Assistant {__version__}...")
        config = RECEIVER_CONFIG if arguments.receiver else {}
        async with running(arguments.source, arguments.port, config) as hass:
            profile = await add_sets(hass, device, set_ids, profile)
            await add_dashboard(hass, arguments.wall and arguments.wall[0])
            if arguments.wall:
                await tile(hass, *arguments.wall)
            if arguments.dead:
                await kill(hass, sets, arguments.dead)
            player = (await players(hass))[0]
            if arguments.receiver:
                await connect_receiver(hass, player)
            if arguments.check:
                await _check_all(arguments, hass, sets, profile)
            else:
                print(f"\nOpen {hass.url}/{DASHBOARD}")
                print(f"Log in as {USERNAME} with the password {hass.password}")
                if arguments.receiver:
                    print('Turn the TV and the receiver off, and try the scene "film".')
                if arguments.odd:
                    print("Its aspects are 00, 01 and 03, and HDMI 2 is 51.")
                    print("It also has kp (0-2), du (0-1) and sn 87 (0-4).")
                print(f"The profile is {profile}. Frames follow; Ctrl+C ends.\n")
                hass.on_frame = FramePrinter(everything=arguments.all_frames)
                with suppress(asyncio.CancelledError):
                    await asyncio.Event().wait()
    if arguments.check:
        hass.check_log()
        print("ok ", "no warning or error in the log names the integration")


if __name__ == "__main__":
    try:
        asyncio.run(_run(_arguments()))
    except FailedError as error:
        sys.exit(f"Failed: {error}")
    except KeyboardInterrupt, asyncio.CancelledError:
        sys.exit("Interrupted")
