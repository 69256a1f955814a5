"""Simulated classes for the report: closed-form variants, and students who err or copy."""

import random
from dataclasses import replace

import numpy as np

from exgen.answers.key import AnswerForm, Item, Key, ProblemKey
from exgen.grading.marks import Grade, Mark

SPANS = [3 + step / 2 for step in range(13)]
LOADS = [10, 12, 15, 18, 20, 24, 25, 30, 36, 40]
POINTS = [(1.3, 2.1), (0.7, 1.6), (2.9, 0.8)]  # (P, L) at which formulas are compared


def cantilever(a, b, sense):
    """Formulas from a space of only 24 variants, half of them the negatives of the others."""
    return {
        "theta": tuple(sense * a * P * (b * L) ** 2 / 2 for P, L in POINTS),
        "delta": tuple(sense * a * P * (b * L) ** 3 / 3 for P, L in POINTS),
    }


def floor_beam(w, EI, short, middle, long):
    deflections = [5 * w * L**4 / (384 * EI) for L in (short, middle, long)]
    answers = {f"delta_{i}": (1000 * value,) for i, value in enumerate(deflections, 1)}
    return answers | {"ratio": tuple(deflections), "L_max": ((24 * EI / (200 * w)) ** (1 / 3),)}


def pinned_end(L1, L2, M, sense):
    M_BA = sense * M * (4 / L1) / (4 / L1 + 3 / L2)
    return {"M_AB": (M_BA / 2,), "M_BA": (M_BA,), "M_BC": (sense * M - M_BA,)}


def two_spans(L1, L2, w):
    C1, C2 = w * L1**2 / 12, w * L2**2 / 12
    D1, D2 = ((C2 - C1) * L / (L1 + L2) for L in (L2, L1))
    return {"M_AB": (D1 / 2 - C1,), "M_BA": (C1 + D1,), "M_BC": (D2 - C2,), "M_CB": (C2 + D2 / 2,)}


def three_spans(L1, L2, L3, w1, w2, w3):
    C1, C2, C3 = w1 * L1**2 / 12, w2 * L2**2 / 12, w3 * L3**2 / 12
    joints = [[2 / L1 + 2 / L2, 1 / L2], [1 / L2, 2 / L2 + 2 / L3]]
    B, C = np.linalg.solve(joints, [C2 - C1, C3 - C2]).tolist()
    M_BA, M_CD = 2 * B / L1 + C1, 2 * C / L3 - C3
    moments = [B / L1 - C1, M_BA, -M_BA, -M_CD, M_CD, C / L3 + C3]
    names = ["M_AB", "M_BA", "M_BC", "M_CB", "M_CD", "M_DC"]
    return {name: (value,) for name, value in zip(names, moments, strict=True)}


def simple_beam(P, w, L):
    return {
        "V_A": (P / 2 + w * L / 2,),
        "M_C": (P * L / 4 + w * L**2 / 8,),
        "theta_A": (P * L**2 / 16 + w * L**3 / 24,),
        "delta_C": (P * L**3 / 48 + 5 * w * L**4 / 384,),
        "M_fixed": (-P * L / 8 - w * L**2 / 12,),
    }


GIVENS = {
    cantilever: [[1, 2, 3, 4], [1, 2, 3], [1, -1]],
    floor_beam: [LOADS, [4e5, 5e5, 7e5, 1e6], [3, 3.5, 4, 5], [6, 6.5, 7, 8], [9, 10, 11, 12]],
    pinned_end: [SPANS, SPANS, LOADS, [1, -1]],
    two_spans: [SPANS[:6], SPANS[6:], LOADS],
    three_spans: [SPANS] * 3 + [LOADS] * 3,
    simple_beam: [LOADS, LOADS, SPANS],
}
SYMPTOMS = {"sign": -1, "power-of-ten": 1000}


def text(values):
    return ":".join(f"{value:.6g}" for value in values)


class Classroom:
    """An honest class. Each student has an ability of their own, so errors come in clusters."""

    def __init__(self, size, seed, problems=tuple(GIVENS), errors=0.35, diagnosed=False):
        self.random = random.Random(seed)
        self.ids = [f"S{number:04}" for number in range(1, size + 1)]
        self.keys = {student: [] for student in self.ids}
        self.marks = {student: {} for student in self.ids}
        self.diagnosed = diagnosed
        weakness = {student: self.random.uniform(0, 2 * errors) for student in self.ids}
        for position, solve in enumerate(problems, 1):
            for student, givens in zip(self.ids, self.spread(solve, size), strict=True):
                items = tuple(self.item(*answer) for answer in solve(*givens).items())
                self.keys[student].append(ProblemKey(f"Q{position}", items))
                errs = self.random.random() < weakness[student]
                self.answer(student, position, *self.work(solve, givens, errs))

    def spread(self, solve, size):
        """Givens that repeat only when there are too few, as exgen issues them."""
        issued = {}
        for _ in range(size):
            draws = (tuple(map(self.random.choice, GIVENS[solve])) for _ in range(20))
            givens = min(draws, key=lambda draw: issued.get(draw, 0))
            issued[givens] = issued.get(givens, 0) + 1
            yield givens

    @staticmethod
    def item(name, values):
        kind = "ratio" if name == "ratio" else "formula" if len(values) > 1 else "number"
        return Item(name, AnswerForm(kind), Key(values, text(values)))

    def work(self, solve, givens, errs):
        """The answers, and the tag of the slip where it is one that a diagnosis would name."""
        right = list(solve(*givens).values())
        error = self.random.choices(["misread", "scale", "random", *SYMPTOMS], [3, 3, 9, 4, 1])[0]
        if not errs:
            return right, ""
        if error == "misread":
            misread, which = list(givens), self.random.randrange(len(givens))
            misread[which] = self.random.choice(GIVENS[solve][which])
            return list(solve(*misread).values()), ""
        if error == "random":
            factors = [self.random.choice([1, self.random.lognormvariate(0, 0.6)]) for _ in right]
        else:
            factors = [SYMPTOMS.get(error) or self.random.choice([0.5, 1.5, 2])] * len(right)
        wrong = [tuple(f * v for v in values) for f, values in zip(factors, right, strict=True)]
        return wrong, error if self.diagnosed and error in SYMPTOMS else ""

    def answer(self, student, position, answers, tag=""):
        """Mark the answers, each rounded to three digits."""
        for item, exact in zip(self.keys[student][position - 1].items, answers, strict=True):
            values = tuple(float(f"{value:.3g}") for value in exact)
            scale = item.key.values[0] / values[0] if item.form.kind == "ratio" else 1
            pairs = zip(values, item.key.values, strict=True)
            right = all(abs(scale * value - key) <= 0.01 * abs(key) for value, key in pairs)
            name, given = f"Q{position}.{item.name}", text(values)
            mark = Mark(name, given, given, "correct", 1, 1, values=values)
            wrong = replace(mark, verdict="wrong", points=0, diagnosis=tag)
            self.marks[student][name] = mark if right else wrong

    def copy(self, student, source, positions, tag=""):
        for position in positions:
            answers = [item.key.values for item in self.keys[source][position - 1].items]
            self.answer(student, position, answers, tag)

    @property
    def grades(self):
        return [
            Grade(student, f"Sample Student {n}", "graded", tuple(marks.values()), len(marks))
            for n, (student, marks) in enumerate(self.marks.items(), 1)
        ]
