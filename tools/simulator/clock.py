"""A virtual clock for an event loop: waiting costs nothing, and work takes no time."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any
from unittest.mock import patch


@contextmanager
def virtual_clock(loop: asyncio.AbstractEventLoop) -> Iterator[None]:
    """Jump to the next timer whenever the loop would sleep.

    Time stands still while a thread works, so that no timeout depends on the machine.
    """
    selector = loop._selector  # type: ignore[attr-defined]  # noqa: SLF001
    real_select, real_run = selector.select, loop.run_in_executor
    # A fixed start, so that sums of times round alike in every run.
    now = float(2**20 * (int(loop.time()) // 2**20 + 1))
    working: set[asyncio.Future[Any]] = set()

    def select(timeout: float | None) -> Any:
        nonlocal now
        if timeout is None or (timeout and working):
            return real_select(1)
        now += timeout
        return []

    def run_in_executor(executor: Any, job: Callable[..., Any], *args: Any) -> Any:
        working.add(future := real_run(executor, job, *args))
        future.add_done_callback(working.discard)
        return future

    with (
        patch.object(loop, "time", lambda: now),
        patch.object(loop, "run_in_executor", run_in_executor),
        patch.object(selector, "select", select),
    ):
        yield
