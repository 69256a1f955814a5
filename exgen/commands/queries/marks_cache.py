"""Remembering marks, so that one decision does not mark a whole class again."""

from collections.abc import Mapping

from exgen.answers.cell import AnswerCell
from exgen.answers.key import ProblemKey
from exgen.grading.marking import mark_problem
from exgen.grading.marks import Mark
from exgen.support.messages import Language

_MOST_ENTRIES = 20_000


class MarksCache:
    """Keys cannot be hashed, so an entry is found by their text and then compared in full."""

    def __init__(self) -> None:
        self._entries: dict[object, tuple[ProblemKey, tuple[Mark, ...]]] = {}

    def mark_problem(
        self, key: ProblemKey, cells: Mapping[str, AnswerCell], lang: Language
    ) -> tuple[Mark, ...]:
        answers = (
            (item.key.text, item.key.tolerance, item.points, cells.get(f"{key.label}.{item.name}"))
            for item in key.items
        )
        name = (lang, key.label, *answers)
        entry = self._entries.get(name)
        if entry is None or entry[0] != key:
            if len(self._entries) >= _MOST_ENTRIES:
                self._entries.clear()
            entry = self._entries[name] = key, mark_problem(key, cells, lang)
        return entry[1]
