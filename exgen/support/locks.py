"""Keeping two runs of exgen out of one folder."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from exgen.support.errors import ExgenError
from exgen.support.files import NOT_SUPPORTED, reporting

if TYPE_CHECKING:
    from filelock import BaseFileLock

LOCK_FILE = ".exgen.lock"
_MARKER_FILE = ".exgen-is-working"  # where the disk has no locks, this file's presence is the lock
_OLD_LOCK_FILE = ".lock"  # OneDrive refuses to sync a folder's file of this name


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Refuse to wait for another run. The system drops the lock when a process dies."""
    created = [place for place in (folder, *folder.parents) if not os.path.lexists(place)]
    with reporting(folder):
        folder.mkdir(parents=True, exist_ok=True)
        lock = _acquire(folder)
    with suppress(OSError):
        (folder / _OLD_LOCK_FILE).unlink()
    try:
        yield
    finally:
        lock.release()
        _remove_if_unused(created)


def _acquire(folder: Path) -> "BaseFileLock":
    from filelock import FileLock, SoftFileLock

    try:
        return _take(FileLock(folder / LOCK_FILE, timeout=0), "")
    except NotImplementedError:  # how older versions of filelock report ENOSYS
        pass
    except OSError as error:
        if error.errno not in (*NOT_SUPPORTED, errno.ENOLCK):
            raise
    marker = folder / _MARKER_FILE
    return _take(SoftFileLock(marker, timeout=0), f" If none is running, delete {marker} first.")


def _take(lock: "BaseFileLock", cure: str) -> "BaseFileLock":
    from filelock import Timeout

    try:
        lock.acquire()
    except Timeout:
        raise ExgenError(
            f"{Path(lock.lock_file).parent}: another exgen is working in this folder. Wait for it "
            f"to finish, then run this command again.{cure}"
        ) from None
    return lock


def _remove_if_unused(created: list[Path]) -> None:
    """A refused first run leaves no empty folders behind."""
    with suppress(OSError):
        if created and {path.name for path in created[0].iterdir()} <= {LOCK_FILE}:
            (created[0] / LOCK_FILE).unlink(missing_ok=True)
            for folder in created:
                folder.rmdir()
