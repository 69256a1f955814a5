"""Made-up students who round every line, on random continuous beams under uniform loads."""

import random
from string import ascii_uppercase

import numpy as np
import pytest

from tests.mechanics.build import beam, uniform

ROUNDINGS = {
    "three digits": (lambda x: float(f"{x:.3g}"), lambda x: float(f"{x:.3g}")),
    "four digits": (lambda x: float(f"{x:.4g}"), lambda x: float(f"{x:.4g}")),
    "fixed decimals": (lambda x: round(x, 2), lambda x: round(x, 1)),  # ratios, then moments
}


class Student:
    def __init__(self, chance, rounding):
        self.ratio, self.moment = ROUNDINGS[rounding]
        lengths = [chance.randint(6, 18) / 2 for _ in range(chance.randint(2, 4))]
        supports = chance.choice("FP") + "R" * (len(lengths) - 1) + chance.choice("FR")
        nodes, standard = ascii_uppercase[: len(supports)], chance.choice(lengths)
        self.joints = [node for node, kind in zip(nodes, supports, strict=True) if kind != "F"]
        self.k, self.C, self.lines, loads = {}, {}, {}, []
        for left, right, length in zip(nodes, nodes[1:], lengths, strict=False):
            span, w = left + right, chance.randint(12, 48)
            loads += uniform(w, span)
            self.lines[f"k_{span}"] = self.ratio(standard / length)
            for end, sign in ((span, -1), (span[::-1], 1)):
                self.k[end] = self.lines[f"k_{span}"]
                self.C[end] = self.lines[f"C_{end}"] = self.moment(sign * w * length**2 / 12)
        self.structure = beam(lengths, supports, *loads)

    def at(self, node, row):
        return sum(value for end, value in row.items() if end[0] == node)

    def moment_distribution(self):
        turning = [end for end in self.k if end[0] in self.joints]
        DF = {end: self.ratio(self.k[end] / self.at(end[0], self.k)) for end in turning}
        rows, carried = {"FEM": self.C}, self.C
        for cycle in range(1, 4 if len(self.joints) > 1 else 2):
            D = {end: self.moment(-DF[end] * self.at(end[0], carried)) for end in turning}
            carried = {end[::-1]: self.moment(value / 2) for end, value in D.items()}
            kept = {end: M for end, M in carried.items() if cycle < 3 or end not in turning}
            rows |= {f"D{cycle}": D, f"C{cycle}": kept}
        sums = {end: self.moment(sum(row.get(end, 0) for row in rows.values())) for end in self.k}
        rows |= {"DF": DF, "Σ": sums}
        return {f"{name}:{end}": M for name, row in rows.items() for end, M in row.items()}

    def slope_deflection(self):
        def stiffness(node, other):
            return 4 * self.at(node, self.k) if node == other else 2 * self.k.get(node + other, 0)

        matrix = [[stiffness(node, other) for other in self.joints] for node in self.joints]
        solved = np.linalg.solve(matrix, [-self.at(node, self.C) for node in self.joints])
        theta = {node: float(f"{x:.3g}") for node, x in zip(self.joints, solved, strict=True)}
        lines = {f"theta_{node}": value for node, value in theta.items()}
        for end, k in self.k.items():
            turning = self.moment(2 * k * (2 * theta.get(end[0], 0) + theta.get(end[1], 0)))
            lines[f"M_{end}"] = self.moment(turning + self.C[end])
        return lines


@pytest.mark.parametrize("rounding", ROUNDINGS)
@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
def test_rounding_passes_whichever_lines_are_copied_and_a_slip_does_not(judge, method, rounding):
    chance, found, students = random.Random(rounding), 0, 40
    for _ in range(students):
        student = Student(chance, rounding)
        lines = student.lines | getattr(student, method.replace("-", "_"))()
        sheet = judge(student.structure, method)
        some = [{n: v for n, v in lines.items() if chance.random() < p} for p in (1, 0.6, 0.2)]
        assert [failed for failed, _ in sheet.each(some)] == [[], [], []], student.structure
        name = chance.choice([n for n, v in lines.items() if abs(v) > 10 or n[:2] == "DF"])
        found += sheet.failures(lines | {name: 1.1 * lines[name]})[:1] == [name]
    assert found >= 0.95 * students
