"""Who handed a file in, from the names of the file and of the folders around it."""

from collections.abc import Iterable
from dataclasses import replace

from exgen.exchange.lms import SYSTEMS
from exgen.exchange.lms.base import Lms, LmsAccount
from exgen.exchange.roster.students import SHORTEST_ID_IN_A_NAME, Student, StudentDirectory, only
from exgen.exchange.submissions.archives import File

LONGEST_NAME = 255

FolderPath = tuple[str, ...]


class StudentFolders(Lms):
    """No system at all: the instructor keeps a folder for each student, named after the id."""

    account_message = "student_folder"

    def folder_account(
        self, name: str, child: str, directory: StudentDirectory
    ) -> LmsAccount | None:
        if name.isdigit() and len(name) < SHORTEST_ID_IN_A_NAME:
            return None
        found = directory.by_id(name)
        return LmsAccount(self, name, fits=found) if len(found) == 1 else None


STUDENT_FOLDERS = StudentFolders()


def account_of(file: File, directory: StudentDirectory) -> LmsAccount | None:
    """The outermost name that a system gave decides, because students choose those inside it."""
    parts, folder = [part[:LONGEST_NAME] for part in file.parts], None
    for part, child in zip(parts, [*parts[1:], ""], strict=True):
        is_zip = part.lower().endswith(".zip")
        if child and not is_zip:
            found = (system.folder_account(part, child, directory) for system in SYSTEMS)
            folder = folder or STUDENT_FOLDERS.folder_account(part, child, directory)
        else:
            found = (system.file_account(part, directory) for system in SYSTEMS)
        if account := next(filter(None, found), None):
            return account
        if folder and is_zip:
            break
    return folder


def class_folders(
    contents: Iterable[tuple[File, set[Student]]], directory: StudentDirectory
) -> set[FolderPath]:
    """Folders such as s2/ (for section 2) that only happen to be named like a student.

    `contents` gives the students whose ids each file holds. Such a folder holds a table of several
    students, or the work of at least two besides the one whom its name fits.
    """
    found: set[FolderPath] = set()
    others: dict[FolderPath, set[Student]] = {}
    for file, students in contents:
        for depth, name in enumerate(file.parts[:-1], 1):
            if account := STUDENT_FOLDERS.folder_account(name[:LONGEST_NAME], "", directory):
                path = file.parts[:depth]
                others.setdefault(path, set()).update(students.difference(account.fits))
                if len(students) > 1 or len(others[path]) > 1:
                    found.add(path)
    return found


def without_folder_names(file: File, folders: set[FolderPath]) -> File:
    """The file with those folders' names blanked, so that they are taken for nobody's id."""
    parts = (
        "" if file.parts[:depth] in folders else name for depth, name in enumerate(file.parts, 1)
    )
    return replace(file, parts=tuple(parts))


def named_in(file: File, directory: StudentDirectory) -> Student | None:
    """The student whose id is part of a file's own name, or else of the nearest folder's."""
    for part in reversed(file.parts[1:]):
        stem = part.rpartition(".")[0] or part
        whole = [] if stem.isdigit() and len(stem) < 2 else directory.by_id(stem)
        if found := whole or directory.by_ids_within(stem):
            return only(found)
    return None


def is_system_file(file: File, account: LmsAccount | None) -> bool:
    """Whether an LMS wrote this file, and not a student."""
    if account is None and any(system.is_index(file.parts[-1].lower()) for system in SYSTEMS):
        return True
    path = "/".join(file.parts).lower()
    return any(system.is_metadata(path, file.size) for system in SYSTEMS)
