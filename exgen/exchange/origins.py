"""Who handed a file in, from the names that a learning management system gives its files."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from exgen.exchange.archives import File
from exgen.exchange.students import Directory, Student, fold, only

MOODLE = re.compile(r"(.*?)_(\d+)_assignsubmission_")
CANVAS = re.compile(r"(.*?)(?:_LATE|_late)?_(\d{1,20})_(\d{1,20})_.")
BLACKBOARD = re.compile(r"(.+)_[^\W\d_]+_(\d{4}(?:-\d\d){5})(_.|\.txt$)")  # "attempt", translated
SAKAI = re.compile(r"(.*?)\(([^()]+)\)(_.+)?")
MANABA = re.compile(r"([^@\s]+)@([^@\s]+)")
# Files that a system adds beside the students' folders, and inside them.
LISTS = re.compile(r"(reportlist|grades)\.(csv|xlsx?)|index\.html")
PAPERWORK = re.compile(
    r"\)[/_](timestamp\.txt|comments\.txt|feedbacktext\.html|(feedback|フィードバック)[^/]*/.*)$"
)
SHORTEST_ID_IN_A_NAME = 4  # the 2 of "answers (2).csv" is nobody's id


@dataclass(frozen=True)
class Origin:
    """An account that handed something in."""

    system: str
    account: str
    name: str = ""
    owner: Student | None = None  # None if the account fits no student, or several
    order: int | None = None  # later hand-ins to the same system have larger numbers

    @property
    def kind(self) -> str:
        """The alias that names this account for good. Moodle's numbers last one assignment."""
        return {"Canvas user": "canvas", "Blackboard user": "login"}.get(self.system, "")

    def __str__(self) -> str:
        return " ".join(filter(None, [self.system, self.account, self.name and f"({self.name})"]))


def origin_of(file: File, directory: Directory) -> Origin | None:
    """The outermost name that a system gave decides, because students choose those inside it."""
    likely = None
    for depth, whole in enumerate(file.parts, 1):
        part = whole[:255]
        is_zip = part.lower().endswith(".zip")
        is_folder = depth < len(file.parts) and not is_zip
        origin = _from_system(part, is_folder, directory)
        if origin and (origin.owner or origin.system not in ("Sakai user", "manaba user")):
            return origin
        # "Mechanics, autumn (2026)" only looks like a Sakai folder.
        likely = origin or likely or (_from_folder(part, directory) if is_folder else None)
        if likely and is_zip:
            break
    return likely


def _from_system(part: str, is_folder: bool, directory: Directory) -> Origin | None:
    if match := MOODLE.match(part):
        name, number = match.groups()
        found = directory.by_identity("participant", number) or _by_full_name(name, directory)
        return Origin("Moodle participant", number, name, only(found))
    if not is_folder and (match := BLACKBOARD.match(part)):
        return _from_blackboard(match[1], int(match[2].replace("-", "")), directory)
    if not is_folder and (match := CANVAS.match(part)):
        return _from_canvas(match[1], match[2], int(match[3]), directory)
    if (match := SAKAI.fullmatch(part)) and "," in match[1] and (is_folder or match[3]):
        return Origin("Sakai user", match[2], match[1].strip(" ,"), only(directory.by_id(match[2])))
    if is_folder and (match := MANABA.fullmatch(part)):
        found = directory.by_id(part) or [*directory.by_id(match[1]), *directory.by_id(match[2])]
        return Origin("manaba user", part, owner=only(list(set(found))))
    return None


def _by_full_name(name: str, directory: Directory) -> list[Student]:
    """Some sites put the student number into the name."""
    return directory.by_name(name) or list(set(_ids_within(name, directory)))


def _from_folder(name: str, directory: Directory) -> Origin | None:
    if name.isdigit() and len(name) < SHORTEST_ID_IN_A_NAME:
        return None
    owner = only(directory.by_id(name))
    return Origin("the folder", name, owner=owner) if owner else None


def _from_blackboard(start: str, order: int, directory: Directory) -> Origin:
    """The assignment's title and the username may both hold underscores."""
    words = start.split("_")
    for first in range(1, len(words)):
        if found := directory.by_id(username := "_".join(words[first:])):
            return Origin("Blackboard user", username, owner=only(found), order=order)
    return Origin("Blackboard user", words[-1], order=order)


def _from_canvas(name: str, number: str, order: int, directory: Directory) -> Origin | None:
    found = directory.by_identity("canvas", number) or _by_full_name(name, directory)
    if not found and (directory.by_id(number) or directory.by_id(str(order))):
        return None  # a student's own naming: answers_24017_1220_final.csv
    return Origin("Canvas user", number, name, only(found), order)


def named_in(file: File, directory: Directory) -> Student | None:
    """The student whose id is part of a file's own name, or else of the nearest folder's."""
    for part in reversed(file.parts[1:]):
        stem = part.rpartition(".")[0] or part
        whole = [] if stem.isdigit() and len(stem) < 2 else directory.by_id(stem)
        if found := whole or list(set(_ids_within(stem, directory))):
            return only(found)
    return None


def _ids_within(text: str, directory: Directory) -> Iterator[Student]:
    for word in re.findall(r"[a-z0-9]+", fold(text)):
        if len(word) >= SHORTEST_ID_IN_A_NAME and not word.isalpha():
            yield from directory.by_id(word)


def is_paperwork(file: File, origin: Origin | None) -> bool:
    """Whether the system wrote this file, not a student. Sakai adds an empty typed text."""
    path = "/".join(file.parts).lower()
    if LISTS.fullmatch(file.parts[-1].lower()):
        return origin is None
    return bool(PAPERWORK.search(path)) or (path.endswith("text.html") and file.size <= 3)


def is_receipt(file: File) -> bool:
    """Blackboard's record of an attempt, which also holds whatever the student typed."""
    match = BLACKBOARD.match(file.parts[-1][:255])
    return bool(match and match[3] == ".txt")
