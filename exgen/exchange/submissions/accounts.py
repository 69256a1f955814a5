"""Who handed a file in, from the names that a learning management system gives its files."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from exgen.exchange.roster.students import Student, StudentDirectory, fold, only
from exgen.exchange.submissions.archives import File

MOODLE = re.compile(r"(.*?)_(\d+)_assignsubmission_")
CANVAS = re.compile(r"(.*?)(?:_LATE|_late)?_(\d{1,20})_(\d{1,20})_.")
BLACKBOARD = re.compile(r"(.+)_[^\W\d_]+_(\d{4}(?:-\d\d){5})(_.|\.txt$)")  # "attempt", translated
DATE = re.compile(r"20\d\d_[01]\d_?[0-3]\d[_.]|20\d\d[01]\d[0-3]\d_[0-2]\d[0-5]\d([0-5]\d)?_")
SAKAI = re.compile(r"([^/]*?)\(([^()/]+)\)[/_](.*)")
ATTACHMENTS = re.compile(r"Submission attachment|提出物の添付", re.IGNORECASE)
MANABA = re.compile(r"([^@\s]+)@([^@\s]+)")
# Files that a system adds beside the students' folders, and inside them.
LISTS = re.compile(r"(reportlist|grades)\.(csv|xlsx?)|index\.html")
PAPERWORK = re.compile(
    r"\)[/_](timestamp\.txt|comments\.txt|feedbacktext\.html|(feedback|フィードバック)[^/]*/.*)$"
)
SHORTEST_ID_IN_A_NAME = 4  # the 2 of "answers (2).csv" is nobody's id


@dataclass(frozen=True)
class LmsAccount:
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


def account_of(file: File, directory: StudentDirectory) -> LmsAccount | None:
    """The outermost name that a system gave decides, because students choose those inside it."""
    parts, folder = [part[:255] for part in file.parts], None
    for part, inside in zip(parts, [*parts[1:], ""], strict=True):
        if inside and not part.lower().endswith(".zip"):
            origin = _from_moodle(part, directory) or _from_manaba(part, directory)
            origin = origin or _from_sakai(f"{part}/{inside}", directory)
            folder = folder or _from_folder(part, directory)
        else:
            origin = _from_moodle(part, directory) or _from_blackboard(part, directory)
            origin = origin or _from_sakai(part, directory) or _from_canvas(part, directory)
        if origin:
            return origin
        if folder and part.lower().endswith(".zip"):
            break
    return folder


def _from_moodle(part: str, directory: StudentDirectory) -> LmsAccount | None:
    if not (match := MOODLE.match(part)):
        return None
    name, number = match.groups()
    found = directory.by_identity("participant", number) or _by_full_name(name, directory)
    return LmsAccount("Moodle participant", number, name, only(found))


def _from_sakai(path: str, directory: StudentDirectory) -> LmsAccount | None:
    if not (match := SAKAI.match(path)):
        return None
    name, account, rest = match.groups()
    owner = only(directory.by_id(account))
    # "Mechanics, autumn (2026)" and "answers (2)" only look like Sakai's folders.
    if ATTACHMENTS.match(rest) or (owner and "," in name):
        return LmsAccount("Sakai user", account, name.strip(" ,"), owner)
    return None


def _from_manaba(part: str, directory: StudentDirectory) -> LmsAccount | None:
    if not (match := MANABA.fullmatch(part)):
        return None
    found = directory.by_id(part) or [*directory.by_id(match[1]), *directory.by_id(match[2])]
    if found or all(re.search(r"\d{3}", half) for half in match.groups()):
        return LmsAccount("manaba user", part, owner=only(list(set(found))))
    return None


def _by_full_name(name: str, directory: StudentDirectory) -> list[Student]:
    """Some sites put the student number into the name."""
    return directory.by_name(name) or list(set(_ids_within(name, directory)))


def _from_folder(name: str, directory: StudentDirectory) -> LmsAccount | None:
    if name.isdigit() and len(name) < SHORTEST_ID_IN_A_NAME:
        return None
    owner = only(directory.by_id(name))
    return LmsAccount("the folder", name, owner=owner) if owner else None


def _from_blackboard(part: str, directory: StudentDirectory) -> LmsAccount | None:
    """The assignment's title and the username may both hold underscores."""
    if not (match := BLACKBOARD.match(part)) or "_" not in match[1]:
        return None
    words, order = match[1].split("_"), int(match[2].replace("-", ""))
    for first in range(1, len(words)):
        if found := directory.by_id(username := "_".join(words[first:])):
            return LmsAccount("Blackboard user", username, owner=only(found), order=order)
    return LmsAccount("Blackboard user", words[-1], order=order)


def _from_canvas(part: str, directory: StudentDirectory) -> LmsAccount | None:
    """People's own names for files look alike: hw_3_1_all.zip, answers_24017_1220_final.csv."""
    if not (match := CANVAS.match(part)) or DATE.match(part, match.start(2)):
        return None
    name, number, attachment = match.groups()
    found = directory.by_identity("canvas", number) or _by_full_name(name, directory)
    if not found and (
        len(attachment) < 3 or directory.by_id(number) or directory.by_id(attachment)
    ):
        return None
    return LmsAccount("Canvas user", number, name, only(found), int(attachment))


def named_in(file: File, directory: StudentDirectory) -> Student | None:
    """The student whose id is part of a file's own name, or else of the nearest folder's."""
    for part in reversed(file.parts[1:]):
        stem = part.rpartition(".")[0] or part
        whole = [] if stem.isdigit() and len(stem) < 2 else directory.by_id(stem)
        if found := whole or list(set(_ids_within(stem, directory))):
            return only(found)
    return None


def _ids_within(text: str, directory: StudentDirectory) -> Iterator[Student]:
    for word in re.findall(r"[a-z0-9]+", fold(text)):
        if len(word) >= SHORTEST_ID_IN_A_NAME and not word.isalpha():
            yield from directory.by_id(word)


def is_paperwork(file: File, origin: LmsAccount | None) -> bool:
    """Whether the system wrote this file, not a student. Sakai adds an empty typed text."""
    path = "/".join(file.parts).lower()
    if LISTS.fullmatch(file.parts[-1].lower()):
        return origin is None
    return bool(PAPERWORK.search(path)) or (path.endswith("text.html") and file.size <= 3)


def is_receipt(file: File) -> bool:
    """Blackboard's record of an attempt, which also holds whatever the student typed."""
    match = BLACKBOARD.match(file.parts[-1][:255])
    return bool(match and match[3] == ".txt")
