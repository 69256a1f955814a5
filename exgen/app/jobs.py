"""Long work runs in a thread of its own, so it survives a reload and can be cancelled."""

import logging
import threading
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Literal

from exgen.support.errors import ExgenError
from exgen.support.workers import Progress

# It returns what the instructor should be told.
Work = Callable[[Progress], Iterable[str]]


class _Cancelled(Exception):
    pass


@dataclass
class Job:
    section: str  # the part of a page that started it, where its outcome is shown
    state: Literal["running", "done", "failed", "cancelled"] = "running"
    stage: str = ""
    done: int = 0
    total: int = 0
    notes: list[str] = field(default_factory=list)
    error: Exception | None = None  # None for a fault in exgen itself
    cancelling: threading.Event = field(default_factory=threading.Event)

    def run(self, work: Work) -> None:
        try:
            self.notes = list(work(self._advance))
            self.state = "done"
        except _Cancelled:
            self.state = "cancelled"
        except (ExgenError, OSError) as error:
            self.error, self.state = error, "failed"
        except Exception:
            logging.getLogger(__name__).exception("A job failed")
            self.state = "failed"

    def _advance(self, stage: str, done: int, total: int) -> None:
        """Commands report between files, where stopping leaves nothing half-written."""
        if self.cancelling.is_set():
            raise _Cancelled
        self.stage, self.done, self.total = stage, done, total


class Jobs:
    """The latest job of each assignment."""

    def __init__(self) -> None:
        self._latest: dict[str, tuple[Job, threading.Thread]] = {}
        self._lock = threading.Lock()

    def get(self, name: str) -> Job | None:
        return self._latest[name][0] if name in self._latest else None

    def start(self, name: str, section: str, work: Work) -> bool:
        """False if that assignment has a job running already."""
        with self._lock:
            if (running := self.get(name)) and running.state == "running":
                return False
            job = Job(section)
            thread = threading.Thread(target=job.run, args=(work,), daemon=True)
            self._latest[name] = job, thread
            thread.start()
        return True

    def stop_all(self) -> None:
        for job, _ in self._latest.values():
            job.cancelling.set()
        for _, thread in self._latest.values():
            thread.join()
