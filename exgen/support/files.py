"""Writing files so that a fault leaves the old one or the new one, never half of either."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from exgen.support.errors import ExgenError

# How a network share says that it lacks a feature.
NOT_SUPPORTED = (errno.ENOSYS, errno.ENOTSUP, errno.EOPNOTSUPP, errno.EINVAL)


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
                _sync(out)
            partial.replace(path)
        finally:
            with suppress(OSError):
                partial.unlink()


def _sync(out: BinaryIO) -> None:
    try:
        os.fsync(out.fileno())
    except OSError as error:
        if error.errno not in NOT_SUPPORTED:
            raise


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
    if error.errno == errno.EROFS:
        return "This disk is read-only: copy the folder to another"
    if error.errno == errno.ENAMETOOLONG:
        return "Choose a folder with a shorter path"
    if not isinstance(error, PermissionError) and error.errno != errno.EBUSY:
        return (
            "If the folder is on a network drive, check the connection or copy it to this computer"
        )
    return (
        "If it is open in Excel or a PDF viewer, close it; otherwise check that you may write there"
    )
