"""Noticing feedback and gradebook copies that an earlier grading wrote, with other marks."""

import hashlib
import json
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from exgen.exchange.messages import message
from exgen.exchange.submissions.model import Notice
from exgen.grading.marks import Grade
from exgen.support.files import write_file
from exgen.support.messages import Language

OPTIONAL_RESULTS = ("feedback", "gradebook", "gradebook.*")
DIGESTS = ".written-with.json"


class OptionalResults:
    """The results that only some gradings write, each with a digest of the marks that it holds."""

    def __init__(
        self, folder: Path, grades: Sequence[Grade], withheld: Collection[str], unmoved: bool
    ) -> None:
        """A result without a stored digest counts as current if no mark moved in this grading."""
        self._folder, self._now = folder, _digest(grades, withheld)
        stored = _load(folder / DIGESTS)
        self._digests = {
            path.name: stored.get(path.name, self._now if unmoved else "")
            for pattern in OPTIONAL_RESULTS
            for path in sorted(folder.glob(pattern))
        }

    def outdated(self, rewritten: Collection[Path], lang: Language) -> list[Notice]:
        old = (self._folder / name for name, each in self._digests.items() if each != self._now)
        return [
            Notice(str(path), message(lang, "outdated", option=path.stem))
            for path in old
            if path not in rewritten
        ]

    def save(self, written: Iterable[Path]) -> None:
        names = (path.name for path in written if any(map(path.match, OPTIONAL_RESULTS)))
        self._digests |= dict.fromkeys(names, self._now)
        if self._digests:
            write_file(self._folder / DIGESTS, json.dumps(self._digests, sort_keys=True))


def _digest(grades: Sequence[Grade], withheld: Collection[str]) -> str:
    marks = [
        (grade.student_id, mark.item, round(mark.points, 4), round(mark.max_points, 4))
        for grade in grades
        if grade.student_id not in withheld
        for mark in grade.marks
    ]
    marks += [(g.student_id, "", g.score, 0) for g in grades if g.lateness and g.lateness.penalty]
    return hashlib.sha256(json.dumps(marks).encode()).hexdigest()


def _load(path: Path) -> dict[str, str]:
    try:
        stored = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return stored if isinstance(stored, dict) else {}
