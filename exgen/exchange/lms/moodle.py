"""The zip with which Moodle hands each student their own files."""

import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from exgen.exchange.roster.reader import with_identities
from exgen.exchange.roster.students import Student
from exgen.support.errors import ExgenError

__all__ = ["moodle_zip", "with_identities"]


def moodle_zip(files: Mapping[str, Sequence[Path]], students: Sequence[Student]) -> bytes | None:
    """For "Upload multiple feedback files in a zip". None if no file has a participant to go to."""
    members = {
        f"{_folder(student)}/{path.name}": path
        for student in students
        if "participant" in student.aliases
        for path in files.get(student.id, ())
    }
    if not members:
        return None
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, path in members.items():
            member = zipfile.ZipInfo(name)  # undated, so that equal files give equal zips
            member.external_attr = 0o644 << 16
            archive.writestr(member, _content(path), zipfile.ZIP_DEFLATED, compresslevel=1)
    return packed.getvalue()


def _folder(student: Student) -> str:
    """Moodle splits the name at `_` and goes by the number. Every version takes the last `_`."""
    name = re.sub(r"[\W_]+", " ", student.name or student.id)[:40].strip() or "Student"
    return f"{name}_{student.aliases['participant']}_assignsubmission_file_"


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise ExgenError(
            f"{path}: cannot be read for the Moodle zip ({error.strerror}). Run the command again."
        ) from error
