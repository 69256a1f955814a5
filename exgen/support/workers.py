"""Running one job for each student on all cores."""

import atexit
import gc
import multiprocessing
import operator
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Self, TypeVar

from exgen.support.errors import ExgenError

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")

# Called with the name of a stage, how many of its tasks are done, and how many it has.
Progress = Callable[[str, int, int], None]

_TASKS_WORTH_A_WORKER = 4  # a worker spends about a second on imports


def all_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Workers:
    """Workers only compute; the caller writes every file, so a dead worker damages nothing."""

    def __init__(self, jobs: int = 1, progress: Progress | None = None) -> None:
        self._jobs = min(jobs, 61)  # the most that Windows can wait on
        self._progress = progress
        self._pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def map(
        self, stage: str, job: Callable[[Task], Outcome], tasks: Sequence[Task]
    ) -> Iterator[Outcome]:
        """The outcomes in the order of the tasks."""
        wanted = min(self._jobs, len(tasks) // _TASKS_WORTH_A_WORKER)
        if wanted > 1 and not self._pool:
            # spawn on every system, so that Linux runs what Windows and macOS run
            context = multiprocessing.get_context("spawn")
            self._pool = ProcessPoolExecutor(wanted, context, initializer=_start_worker)
        if tasks:
            self._report(stage, 0, len(tasks))
        outcomes = self._shared(self._pool, job, tasks) if self._pool else map(job, tasks)
        for done, outcome in enumerate(outcomes, 1):
            yield outcome
            self._report(stage, done, len(tasks))

    def call(self, job: Callable[[], object]) -> None:
        """Run one job where the others run, sparing the caller its imports."""
        if self._pool:
            next(self._shared(self._pool, operator.call, [job]))
        else:
            job()

    def _report(self, stage: str, done: int, total: int) -> None:
        if self._progress:
            self._progress(stage, done, total)

    def _shared(
        self, pool: ProcessPoolExecutor, job: Callable[[Task], Outcome], tasks: Sequence[Task]
    ) -> Iterator[Outcome]:
        """Only a few tasks run ahead of the caller, which bounds the memory held."""
        pending: deque[Future[Outcome]] = deque()
        try:
            for task in tasks:
                pending.append(pool.submit(job, task))
                if len(pending) > 4 * self._jobs:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        except BrokenProcessPool:
            raise ExgenError(
                "A worker process died, perhaps for lack of memory. Nothing is damaged: run the "
                "same command again to finish what is missing, with --jobs 1 if it recurs."
            ) from None


def collect_seldom() -> None:
    """For exgen's own processes, where most objects live long and collecting is mostly wasted."""
    gc.set_threshold(100_000, 10, 10)
    atexit.register(gc.freeze)  # nor need they be collected one last time


@contextmanager
def long_lived() -> Iterator[None]:
    """For building much data that will be kept: it is not searched for cycles as it grows."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # what the caller has frozen must stay frozen
            gc.freeze()
            gc.unfreeze()  # moves everything to the oldest generation, which is seldom searched
        if was_enabled:
            gc.enable()


def _start_worker() -> None:
    collect_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
