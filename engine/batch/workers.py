"""Running jobs behind `concurrent.futures`, so that a job that fails or kills its worker costs only itself."""

import contextlib
import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, ProcessPoolExecutor, wait
from contextlib import AbstractContextManager
from functools import partial
from typing import TypeVar

from ..core.errors import SetupError

Work = TypeVar("Work")
Result = TypeVar("Result")
Pool = Callable[[], AbstractContextManager[tuple[Executor, int]]]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run(
    function: Callable[[Work], Result], jobs: Sequence[Work], workers: int, scheduler: str | None = None
) -> Generator[tuple[int, Result | Exception], None, None]:
    """Yields each job's position with its result or its exception, as each finishes."""
    if scheduler is None and min(workers, len(jobs)) <= 1:
        for position, job in enumerate(jobs):
            try:
                result: Result | Exception = function(job)
            except Exception as error:
                result = error
            yield position, result
        return
    local = partial(_collecting_once, function)
    pool: Pool = partial(_dask, scheduler) if scheduler else partial(_processes, min(workers, len(jobs)))
    waiting = deque(range(len(jobs)))
    while waiting:
        suspects = yield from _until_broken(function if scheduler else local, jobs, waiting, pool)
        # A dead worker takes every job in flight with it. Alone, each shows whether it was the cause.
        for position in suspects:
            if (yield from _until_broken(local, jobs, deque([position]), partial(_processes, 1))):
                yield (
                    position,
                    SetupError("its worker process died, twice; the machine may be short of memory"),
                )


def _until_broken(
    function: Callable[[Work], Result], jobs: Sequence[Work], waiting: deque[int], pool: Pool
) -> Generator[tuple[int, Result | Exception], None, list[int]]:
    """Works through `waiting`. Returns the jobs that were in flight if the pool broke."""
    running: dict[Future[Result], int] = {}
    with pool() as (executor, width):
        try:
            while waiting or running:
                while waiting and len(running) < 2 * width:
                    future = executor.submit(function, jobs[waiting[0]])
                    running[future] = waiting.popleft()
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    error = future.exception()
                    if isinstance(error, BrokenExecutor):
                        raise error
                    yield running.pop(future), error if isinstance(error, Exception) else future.result()
        except BrokenExecutor:
            return sorted(running.values())
    return []


@contextlib.contextmanager
def _processes(width: int) -> Iterator[tuple[Executor, int]]:
    # Forking is unsafe here: the progress bar and the web server both have threads.
    executor = ProcessPoolExecutor(width, multiprocessing.get_context("spawn"), _start_worker)
    try:
        yield executor, width
    finally:
        executor.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _collecting_once(function: Callable[[Work], Result], job: Work) -> Result:
    """Laying out a document makes a great many objects, and all die together; what survives is cached for good."""
    gc.disable()
    try:
        return function(job)
    finally:
        gc.collect()
        gc.freeze()


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@contextlib.contextmanager
def _dask(address: str) -> Iterator[tuple[Executor, int]]:
    try:
        from distributed import Client
    except ImportError:
        raise SetupError("--scheduler needs Dask; install ratefile with its `dask` extra") from None
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise SetupError(f"--scheduler: cannot reach a Dask scheduler at {address} ({error})") from None
    with client:
        if not (threads := sum(client.nthreads().values())):
            raise SetupError(f"--scheduler: the Dask scheduler at {address} has no workers")
        yield client.get_executor(pure=False), threads
