"""A made-up class that meets exgen as a real one does: through its files."""

import csv
from collections import defaultdict
from dataclasses import dataclass
from types import SimpleNamespace

import exgen
from tests.simulation.habits import Problem
from tests.simulation.hand import Hand


@dataclass(frozen=True)
class Task:
    """One problem on one student's sheet."""

    student: str
    position: str
    problem: Problem
    givens: SimpleNamespace
    asks: tuple[str, ...]

    def worked(self, hand):
        results = self.problem.work(hand, self.givens)
        return {ask: results[ask] for ask in self.asks}


@dataclass(frozen=True)
class Attempt:
    task: Task
    hand: Hand
    answers: dict[str, str]


class Classroom:
    def __init__(self, folder, assignment, problems, size, seed):
        self.folder = folder
        folder.mkdir(exist_ok=True)
        names = [(f"s{n:03}", f"Sample Student {n}") for n in range(1, size + 1)]
        _write(folder / "roster.csv", [("student_id", "name"), *names])
        exgen.generate_sheets(
            assignment, folder / "roster.csv", folder / "hw", seed=seed, format="html", keys="none"
        )
        givens, asks = self._givens(), self._asks()
        self.tasks = [
            Task(*place, problems[place[1]], SimpleNamespace(**givens[place]), tuple(asks[place]))
            for place in sorted(asks)
        ]

    def mark(self, attempts):
        """Hand in at most one attempt at each task. Gives each with its rows of marks.csv."""
        rows = [
            (attempt.task.student, f"{attempt.task.position}.{ask}", answer)
            for attempt in attempts
            for ask, answer in attempt.answers.items()
        ]
        _write(self.folder / "handed-in.csv", [("student_id", "item", "answer"), *rows])
        self.graded = exgen.grade_class(self.folder / "hw", self.folder / "handed-in.csv")
        marks = defaultdict(list)
        for row in _read(self.folder / "hw/results/marks.csv"):
            if not row["item"].endswith("_diagram"):
                marks[row["student_id"], row["item"].partition(".")[0]].append(row)
        return [(a, marks[a.task.student, a.task.position]) for a in attempts]

    def _givens(self):
        givens = defaultdict(dict)
        for row in _read(self.folder / "hw/instructor/givens.csv"):
            value = row["value"] if row["value"].isalpha() else float(row["value"])
            givens[row["student_id"], row["problem"]][row["name"]] = value
        return givens

    def _asks(self):
        asks = defaultdict(list)
        for path in self.folder.glob("hw/students/*/answers.csv"):
            for row in _read(path):
                position, _, ask = row["item"].partition(".")
                if not ask.endswith("_diagram"):  # these students draw nothing
                    asks[row["student_id"], position].append(ask)
        return asks


def _read(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def _write(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
