"""Keep a fault from ending the TV's work, and from going unseen."""

import asyncio
from collections.abc import Awaitable, Callable
import logging

_LOGGER = logging.getLogger(__name__)

# So that a fault that comes back at once neither spins nor floods the log.
RESTART_DELAY = 5.0


def shielded(listener: Callable[[], object]) -> Callable[[], None]:
    """Return a listener whose exception is logged, and goes no further."""

    def tell() -> None:
        try:
            listener()
        except Exception:
            _LOGGER.exception("A listener has failed")

    return tell


def start_task(
    work: Callable[[], Awaitable[None]], name: str, *, restarts: bool = False
) -> asyncio.Task[None]:
    """Run work that nobody awaits. A fault is logged; work that `restarts` goes on."""

    async def run() -> None:
        while True:
            try:
                return await work()
            except Exception:
                _LOGGER.exception("The %s task has failed", name)
            if not restarts:
                return None
            await asyncio.sleep(RESTART_DELAY)

    return asyncio.create_task(run(), name=f"lgtv {name}")
