"""Walking files, folders and zips. Nothing is unpacked to disk."""

import io
import os
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from pathlib import Path

from exgen.exchange.messages import FileError
from exgen.exchange.tables.decoding import is_japanese
from exgen.exchange.tables.reader import read_bytes
from exgen.exchange.tables.rows import MEGABYTE, MOST_BYTES, check_size
from exgen.support.errors import ExgenError

MOST_DEPTH = 3
MOST_FILES, MOST_READ = 50_000, 2_000 * MEGABYTE
MOST_INNER_FILES, MOST_INNER_READ = 5_000, 100 * MEGABYTE  # so that one student's cannot use it up
OS_FILES = {"__macosx", "thumbs.db", "desktop.ini", "icon\r"}
UTF8_NAME = 0x800
# What zipfile raises for damage, passwords and unknown methods.
DAMAGE = (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError)


@dataclass(frozen=True)
class File:
    source: str
    parts: tuple[str, ...]  # its folders and zips, from the one that was given, then its name
    read: Callable[[], bytes]  # raises FileError; works only until the walk moves on
    size: int = 0
    saved: float = 0
    named: bool = False  # given by itself, not found in a folder
    fault: FileError | None = None  # why a folder or zip could not be opened

    @property
    def suffix(self) -> str:
        _, dot, ending = self.parts[-1].lower().rpartition(".")
        return dot and dot + ending


@dataclass
class ZipBudget:
    """What is left of the limits of a zip. What is read inside it counts for those around it."""

    most_files: int
    most_bytes: int
    outer: tuple["ZipBudget", ...] = ()
    files: int = field(default=0, init=False)
    size: int = field(default=0, init=False)

    def spend(self, source: str, *, files: int = 0, size: int = 0) -> None:
        for each in (self, *self.outer):
            if each.files + files > each.most_files or each.size + size > each.most_bytes:
                most_files, most_size = f"{each.most_files:,}", f"{each.most_bytes // MEGABYTE:,}"
                raise FileError(source, "zip_too_large", files=most_files, size=most_size)
        for each in (self, *self.outer):
            each.files, each.size = each.files + files, each.size + size


def walk(paths: Sequence[Path], ignore: Sequence[Path] = ()) -> Iterator[File]:
    """Every file in the paths, once, in order of name."""
    for path in paths:
        if not os.path.exists(path):  # noqa: PTH110 (Path.exists raises on an overlong name)
            raise ExgenError(f"{path}: there is no such file or folder. Check the name.")
    seen = {str(path.resolve()) for path in ignore} - {str(path.resolve()) for path in paths}
    for path in paths:
        real = path.resolve()
        parts = (real.name,) if real.is_dir() else (real.parent.name, path.name)
        yield from _on_disk(path, str(real), parts, seen, named=True)


def _on_disk(
    path: Path, real: str, parts: tuple[str, ...], seen: set[str], named: bool = False
) -> Iterator[File]:
    if real in seen:
        return
    seen.add(real)
    file = partial(File, str(path), tuple(map(_composed, parts)), partial(read_bytes, path))
    try:
        status = path.stat()
        if path.is_dir():
            for child in sorted(path.iterdir()):
                if not _is_hidden(child.name):
                    target = child.resolve() if child.is_symlink() else Path(real, child.name)
                    yield from _on_disk(child, str(target), (*parts, child.name), seen)
        elif path.suffix.lower() == ".zip" and path.is_file():
            yield from _in_zip(file(), path, ZipBudget(MOST_FILES, MOST_READ))
        elif named or path.is_file():
            yield file(status.st_size, status.st_mtime, named)
    except (OSError, RuntimeError) as error:  # RuntimeError: a loop of links
        yield file(fault=FileError(path, "cannot_open", cause=error))


def _in_zip(file: File, path: Path | None, budget: ZipBudget) -> Iterator[File]:
    try:
        if len(budget.outer) >= MOST_DEPTH:
            raise FileError(file.source, "zip_too_deep", most=MOST_DEPTH)
        with zipfile.ZipFile(path or io.BytesIO(file.read())) as archive:
            budget.spend(file.source, files=len(archive.infolist()))
            for member in sorted(archive.infolist(), key=lambda member: member.filename):
                yield from _member(file, archive, member, budget)
    except FileError as error:
        yield File(file.source, file.parts, file.read, fault=error)
    except DAMAGE:
        yield File(file.source, file.parts, file.read, fault=FileError(file.source, "bad_zip"))


def _member(
    outer: File, archive: zipfile.ZipFile, member: zipfile.ZipInfo, budget: ZipBudget
) -> Iterator[File]:
    name = _member_name(member)
    parts = [part for part in name.split("/") if part not in ("", ".", "..")]
    if not parts or name.endswith("/") or any(map(_is_hidden, parts)):
        return
    source, nested = f"{outer.source}!{name}", name.lower().endswith(".zip")
    most = MOST_INNER_READ if nested else MOST_BYTES
    read = partial(_unzip, archive, member, source, most, budget)
    file = File(source, (*outer.parts, *parts), read, member.file_size, _saved(member))
    if nested:
        around = (budget, *budget.outer)
        yield from _in_zip(file, None, ZipBudget(MOST_INNER_FILES, MOST_INNER_READ, around))
    else:
        yield file


def _unzip(
    archive: zipfile.ZipFile, member: zipfile.ZipInfo, source: str, most: int, budget: ZipBudget
) -> bytes:
    check_size(member.file_size, source, most)
    budget.spend(source, size=member.file_size)
    # zipfile cannot bound what the other methods expand to.
    if member.compress_type <= zipfile.ZIP_DEFLATED:
        with suppress(*DAMAGE), archive.open(member) as opened:
            return opened.read(member.file_size + 1)
    raise FileError(source, "bad_zip_member")


def _member_name(member: zipfile.ZipInfo) -> str:
    """Zips from Japanese Windows name files in cp932, and macOS in UTF-8 without saying so."""
    name = member.orig_filename
    if not member.flag_bits & UTF8_NAME:
        raw = name.encode("cp437")
        try:
            name = raw.decode("utf-8")
        except UnicodeDecodeError:
            name = raw.decode("cp932") if is_japanese(raw) else name
    return _composed(name.replace("\\", "/"))


def _composed(name: str) -> str:
    return unicodedata.normalize("NFC", name)


def _saved(member: zipfile.ZipInfo) -> float:
    try:
        return datetime(*member.date_time).timestamp()
    except (ValueError, OverflowError, OSError):
        return 0


def _is_hidden(name: str) -> bool:
    return name.startswith((".", "~$")) or name.lower() in OS_FILES
