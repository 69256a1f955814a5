"""Who handed a file in, from the names that a learning management system gives its files."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from exgen.exchange.archives import File
from exgen.exchange.students import Directory, Student, fold, only

MOODLE = re.compile(r"(.*?)_(\d+)_assignsubmission_")
CANVAS = re.compile(r"(\D*?)(?:_LATE|_late)?_(\d{1,20})_(\d{1,20})_.")
BLACKBOARD = re.compile(r"(.+)_(?:attempt|試行|提出物)_(\d{4}(?:-\d\d){5})(_.|\.txt$)")
SAKAI = re.compile(r"([^()]*,.*)\(([^()]+)\)")
MANABA = re.compile(r"([^@\s]+)@([^@\s]+)")
# Files that the system adds to the students' own.
PAPERWORK = re.compile(
    r"(^|/)(reportlist\.xlsx?|grades\.(csv|xlsx?)|index\.html)$"
    r"|\)/(timestamp\.txt|comments\.txt|feedbacktext\.html|(feedback|フィードバック)[^/]*/.*)$"
    r"|_(attempt|試行|提出物)_\d{4}(-\d\d){5}\.txt$"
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
    """The outermost name decides, because students choose those inside it."""
    folder = None
    for depth, whole in enumerate(file.parts, 1):
        part = whole[:255]
        is_folder = depth < len(file.parts) and not part.lower().endswith(".zip")
        if origin := _from_system(part, is_folder, directory):
            return origin
        named = is_folder and (len(part) >= SHORTEST_ID_IN_A_NAME or not part.isdigit())
        if named and not folder and (owner := only(directory.by_id(part))):
            folder = Origin("the folder", part, owner=owner)
    return folder


def _from_system(part: str, is_folder: bool, directory: Directory) -> Origin | None:
    if match := MOODLE.match(part):
        name, number = match.groups()
        found = directory.by_identity("participant", number) or _by_full_name(name, directory)
        return Origin("Moodle participant", number, name, only(found))
    if is_folder:
        return _from_folder(part, directory)
    if match := BLACKBOARD.match(part):
        return _from_blackboard(match[1], int(match[2].replace("-", "")), directory)
    if match := CANVAS.match(part):
        return _from_canvas(match[1], match[2], int(match[3]), directory)
    return None


def _by_full_name(name: str, directory: Directory) -> list[Student]:
    """Many Japanese sites put the student number into the name."""
    return directory.by_name(name) or list(_ids_within(name, directory))


def _from_folder(part: str, directory: Directory) -> Origin | None:
    if match := SAKAI.fullmatch(part):
        return Origin("Sakai user", match[2], match[1].strip(" ,"), only(directory.by_id(match[2])))
    if match := MANABA.fullmatch(part):
        found = directory.by_id(part) or [*directory.by_id(match[1]), *directory.by_id(match[2])]
        return Origin("manaba user", part, owner=only(list(set(found))))
    return None


def _from_blackboard(start: str, order: int, directory: Directory) -> Origin:
    """The assignment's title and the username may both hold underscores."""
    words = start.split("_")
    for first in range(1, len(words)):
        if found := directory.by_id(username := "_".join(words[first:])):
            return Origin("Blackboard user", username, owner=only(found), order=order)
    return Origin("Blackboard user", words[-1], order=order)


def _from_canvas(name: str, number: str, order: int, directory: Directory) -> Origin | None:
    found = directory.by_identity("canvas", number) or directory.by_name(name)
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


def is_paperwork(file: File) -> bool:
    """Whether the system wrote this file, not a student. Sakai adds an empty typed text."""
    path = "/".join(file.parts).lower()
    return bool(PAPERWORK.search(path)) or (path.endswith("text.html") and file.size <= 3)
