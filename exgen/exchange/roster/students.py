"""Students, and finding the one that a typed id, a login or a name stands for."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

# The kinds of identity that belong to a person, the likeliest to be the student number first.
# Any other kind is a number that an LMS made up, which may equal somebody else's student number.
PERSONAL_KINDS = ("chosen", "number", "sis", "id", "login", "email")
SHORTEST_ID_IN_A_NAME = 4  # the 2 of "answers (2).csv" is nobody's id
INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    # Other identities by kind: one of PERSONAL_KINDS, or an LMS's `id_kind`.
    aliases: dict[str, str] = field(default_factory=dict, hash=False)


def trim(text: str) -> str:
    """The text without the spaces and invisible marks that come with copying and pasting."""
    return INVISIBLE.sub("", text).strip()


def fold(text: str) -> str:
    """The same for texts that differ only in case or width."""
    return unicodedata.normalize("NFKC", trim(text)).casefold()


def unpadded(text: str) -> str:
    """The same for an id and what a spreadsheet makes of it: 0024017, 24017, 24017.0."""
    number = re.fullmatch(r"'?0*(\d{1,40})(?:[.,]0+)?", fold(text))
    return number[1] if number else fold(text)


def unspaced(text: str) -> str:
    return re.sub(r"^#|[\s\-‐−ー]", "", fold(text))


def _mailbox(text: str) -> str:
    return fold(text).partition("@")[0]


def _name_keys(name: str) -> set[str]:
    """A name run together, as Canvas writes it, starting from each of its words in turn."""
    plain = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFKD", fold(name)))
    words = re.findall(r"(?:[^\W_]|[\u3099\u309a])+", plain)[:12]
    return {"".join(words[start:] + words[:start]) for start in range(len(words))}


class StudentDirectory:
    """Looks students up. Each look-up gives all who fit, so that callers never guess."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._index: dict[tuple[object, str], dict[str, Student]] = {}
        for student in students:
            for key in self._keys(student):
                self._index.setdefault(key, {})[student.id] = student

    @staticmethod
    def _keys(student: Student) -> Iterable[tuple[object, str]]:
        yield "id", student.id
        yield "folded id", fold(student.id)
        yield from (("name", key) for key in _name_keys(student.name))
        for kind, text in [("id", student.id), *student.aliases.items()]:
            if kind not in PERSONAL_KINDS:
                yield kind, text
            else:
                yield from ((form, form(text)) for form in _FORMS)
                yield _mailbox, _mailbox(text)

    def _get(self, kind: object, key: str) -> list[Student]:
        return list(self._index.get((kind, key), {}).values()) if key else []

    def by_id(self, text: str) -> list[Student]:
        """Those whom an id, a login or an address fits best."""
        if found := self._get("id", text) or self._get("folded id", fold(text)):
            return found
        for form in _FORMS:
            if found := self._get(form, form(text)):
                return found
        # b24t001@example.ac.jp is B24T001, but two different addresses are two people.
        return [
            student
            for student in self._get(_mailbox, _mailbox(text))
            if "@" not in text or _mailbox(text) in map(fold, identities(student))
        ]

    def by_identity(self, kind: str, text: str) -> list[Student]:
        return self.by_id(text) if kind in PERSONAL_KINDS else self._get(kind, text)

    def by_name(self, name: str) -> list[Student]:
        found = {each.id: each for key in _name_keys(name) for each in self._get("name", key)}
        return list(found.values())

    def by_ids_within(self, text: str) -> list[Student]:
        """Those whose id is a word of a longer text, such as a file's name."""
        words = re.findall(r"[a-z0-9]+", fold(text))
        ids = (word for word in words if len(word) >= SHORTEST_ID_IN_A_NAME and not word.isalpha())
        return list(dict.fromkeys(student for word in ids for student in self.by_id(word)))

    def by_display_name(self, name: str) -> list[Student]:
        """By the name that an LMS shows, into which some sites put the student number."""
        return self.by_name(name) or self.by_ids_within(name)


_FORMS: tuple[Callable[[str], str], ...] = (fold, unpadded, unspaced)


def identities(student: Student) -> list[str]:
    """A record may hold an id with the # that Brightspace puts before it."""
    aliases = (text for kind, text in student.aliases.items() if kind in PERSONAL_KINDS)
    return [student.id.removeprefix("#"), *aliases]


def only(students: Sequence[Student]) -> Student | None:
    return students[0] if len(students) == 1 else None


def same_student(student_id: str, known: Sequence[Student]) -> Student | None:
    """The one known student with this id, allowing for case, width and lost leading zeros."""
    for form in (str, fold, unpadded):
        wanted = form(student_id)
        if found := [student for student in known if form(student.id) == wanted]:
            return only(found)
    return None


def same_person(student: Student, known: Sequence[Student]) -> Student | None:
    """The one known student with this id, or else with one of these addresses or logins."""
    own = set(map(fold, identities(student)))
    return same_student(student.id, known) or only(
        [other for other in known if not own.isdisjoint(map(fold, identities(other)))]
    )
