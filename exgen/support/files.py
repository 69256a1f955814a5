"""Writing files so that a fault leaves the old one or the new one, never half of either."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from exgen.support.errors import ExgenError


def write_file(path: Path, data: bytes | str) -> None:
    """An unchanged file is left alone, so it does not matter if Excel has it open."""
    content = data.encode() if isinstance(data, str) else data
    with suppress(OSError):
        if path.stat().st_size == len(content) and path.read_bytes() == content:
            return
    with replacing(path) as out:
        out.write(content)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream that becomes `path` once it is complete."""
    # The name is fixed, so the run after a kill takes over what was left behind.
    partial = path.with_name(f".{path.name}.partial")
    with reporting(path):
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with partial.open("wb") as out:
                yield out
                out.flush()
                os.fsync(out.fileno())
            partial.replace(path)
        finally:
            with suppress(OSError):
                partial.unlink()


def remove_file(path: Path) -> None:
    with reporting(path):
        path.unlink(missing_ok=True)


@contextmanager
def reporting(path: Path) -> Iterator[None]:
    """Turn the system's refusal to write `path` into a message with a cure."""
    try:
        yield
    except OSError as error:
        raise ExgenError(
            f"{path}: cannot be written ({error.strerror}). {_cure(error)}, then run the same "
            "command again: it finishes what is missing."
        ) from None


def _cure(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return "Free some disk space"
    if isinstance(error, FileExistsError | NotADirectoryError | IsADirectoryError):
        return "Move away the file or folder that stands in its place, or choose another --out"
    return (
        "If it is open in Excel or a PDF viewer, close it; otherwise check that you may write there"
    )


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keep other runs out of a folder. The system drops the lock when a process dies."""
    from filelock import FileLock, Timeout

    created = [place for place in (folder, *folder.parents) if not os.path.lexists(place)]
    lock = FileLock(folder / ".lock", timeout=0)
    with reporting(folder):
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire()
        except Timeout:
            raise ExgenError(
                f"{folder}: another exgen is working in this folder. Wait for it to finish, then "
                "run this command again."
            ) from None
    try:
        yield
    finally:
        lock.release()
        _remove_if_unused(created)


def _remove_if_unused(created: list[Path]) -> None:
    """A refused first run leaves no empty folders behind."""
    with suppress(OSError):
        if created and {path.name for path in created[0].iterdir()} <= {".lock"}:
            (created[0] / ".lock").unlink(missing_ok=True)
            for folder in created:
                folder.rmdir()
