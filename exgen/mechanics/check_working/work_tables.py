"""Tables of virtual work: ∫Mm/EI dx by stretch, NnL/EA by bar, and springs and settlement."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from exgen.mechanics.algebra.polynomials import horner
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.check_working.expression import (
    LENGTH_SCALE,
    RIGIDITY_SCALE,
    Expr,
    choose,
    largest,
    sum_of,
)
from exgen.mechanics.check_working.sheet import (
    FORCE,
    LENGTH,
    BoxKind,
    Powers,
    StepSheet,
    Wording,
    wording,
)
from exgen.mechanics.methods.work import AxialTerm, BendingTerm, Work
from exgen.mechanics.structure.model import Model


class Case(NamedTuple):
    """One set of forces: those of the real loads, or of a unit load."""

    name: str
    letters: str  # for its axial force and its moment, such as "nm"
    number: str = ""  # the subscript of those
    powers: Powers = FORCE  # of its forces
    sign: Expr = Expr(1)  # −1 where the student's unit load points the other way

    def label(self, letter: int, primes: str = "") -> str:
        subscript = f"_{self.number}" if self.number else ""
        return self.letters[letter] + subscript + (f"^{primes}" if primes else "")


def unit_case(sheet: StepSheet, name: str, is_moment: bool, number: str = "") -> Case:
    route = sheet.choice(f"unit {name}", wording("route-unit-reversed", result=name))
    return Case(name, "nm", number, (0, -is_moment, 0), choose(route, 1, -1))


def work_powers(real: Case, unit: Case) -> Powers:
    return real.powers[0] + unit.powers[0], real.powers[1] + unit.powers[1] + 3, -1


_Row = tuple[Wording, dict[str, Expr]]  # its caption, and its new boxes by column


class WorkTables:
    """A force that an earlier table holds gets no second box."""

    def __init__(self, sheet: StepSheet, model: Model) -> None:
        self.sheet, self.structure = sheet, model.structure
        self.boxes: dict[Hashable, Expr] = {}
        routes = (wording(f"route-work-{name}") for name in ("divided", "times-standard"))
        self.route = sheet.choice("work", *routes)
        # A truss's standard rigidity is an EA.
        self.standard = RIGIDITY_SCALE / (LENGTH_SCALE**2 if model.structure.is_truss else 1)

    def add(self, title: str, work: Work, real: Case, unit: Case, **values: str) -> Expr:
        """Set out the tables, and give the sum of the work."""
        terms: list[Expr] = []
        for name, rows in (("bending", self._bending), ("axial", self._axial)):
            found = list(rows(work, real, unit, terms))
            columns = list(dict.fromkeys(column for _, boxes in found for column in boxes))
            self.sheet.step(title, columns, name, **values)
            for caption, boxes in found:
                self.sheet.row(*map(boxes.get, columns), caption=caption)
        number = self.sheet.number
        terms += [number(simplify(t.integral * work.standard / t.rigidity)) for t in work.springs]
        terms += [number(simplify(t.unit * t.drop * work.standard)) for t in work.settlements]
        return sum_of(terms)

    def sum_kind(self, hint: str, real: Case, unit: Case) -> BoxKind:
        factor = choose(self.route, self.standard, 1, self.standard) * real.sign * unit.sign
        return BoxKind(hint, work_powers(real, unit), factor.tree, unit="")

    def _bending(self, work: Work, real: Case, unit: Case, terms: list[Expr]) -> Iterator[_Row]:
        for term in work.bending:
            row: dict[str, Expr] = {}
            (M1, M2), (m1, m2) = (
                self._ordinates(row, case, term, moment)
                for case, moment in ((real, term.real), (unit, term.unit))
            )
            straight = (M1 * (m1 * 2 + m2) + M2 * (m1 + m2 * 2)) / 6
            rule = straight * self.sheet.number(term.stop - term.start)
            rule += self.sheet.number(_beyond_straight_lines(term))
            terms.append(
                self._product(
                    row, f"∫{real.letters[1]}{unit.letters[1]}", rule, term, work, (real, unit)
                )
            )
            starts = [each.start for each in work.bending if each.end == term.end]
            part = f" ({starts.index(term.start) + 1}/{len(starts)})" if len(starts) > 1 else ""
            yield wording("row", row=f"{term.end[0]}→{term.end[1]}{part}"), row

    def _ordinates(
        self, row: dict[str, Expr], case: Case, term: BendingTerm, moment: tuple[Value, ...]
    ) -> Iterator[Expr]:
        """Either sign passes: a student may take either side of a member as positive."""
        force, length, _ = case.powers
        kind = BoxKind("ordinate", (force, length + 1, 0), unit=None if force else "")
        for primes, x in (("′", term.start), ("″", term.stop)):
            value = simplify(horner(moment, x))
            key = case.name, term.end, term.start, term.stop, primes
            if key not in self.boxes:
                own = self.sheet.number(value)
                box = self.sheet.box(f"{case.letters[1]}:{len(self.boxes)}", kind, own, -own)
                self.boxes[key] = row[case.label(1, primes)] = box
            yield largest([self.boxes[key]]) * (-1 if self.structure.number(value) < 0 else 1)

    def _axial(self, work: Work, real: Case, unit: Case, terms: list[Expr]) -> Iterator[_Row]:
        for term in work.axial:
            row: dict[str, Expr] = {}
            length = self._cell(
                row, "L", ("L", term.member), BoxKind("length", LENGTH), term.length
            )
            rule = length
            for case, force in ((real, term.real), (unit, term.unit)):
                shown = None if case.powers[0] else ""
                kind = BoxKind("case-force", case.powers, case.sign.tree, unit=shown)
                rule *= self._cell(row, case.label(0), (case.name, term.member), kind, force)
            column = "".join(_numbered(case) for case in (real, unit)) + "L"
            terms.append(self._product(row, column, rule, term, work, (real, unit)))
            yield wording("row", row=term.member), row

    def _cell(
        self, row: dict[str, Expr], column: str, key: tuple[str, str], kind: BoxKind, value: Value
    ) -> Expr:
        if key not in self.boxes:
            box = self.sheet.box(":".join(key), kind, self.sheet.number(value))
            self.boxes[key] = row[column] = box
        return self.boxes[key]

    def _product(
        self,
        row: dict[str, Expr],
        column: str,
        integral: Expr,
        term: BendingTerm | AxialTerm,
        work: Work,
        cases: tuple[Case, Case],
    ) -> Expr:
        """It may be written before or after dividing by the rigidity, or times the standard one."""
        real, unit = cases
        is_bending = isinstance(term, BendingTerm)
        relative = self.sheet.coefficient(simplify(term.rigidity / work.standard))
        own = RIGIDITY_SCALE * relative / (1 if is_bending else LENGTH_SCALE**2)
        factor = choose(self.route, own, 1, self.standard) * real.sign * unit.sign
        hint = "integral" if is_bending else "bar-work"
        kind = BoxKind(hint, work_powers(real, unit), factor.tree, unit="")
        place = (
            f"{term.end}:{len(self.sheet.boxes)}" if isinstance(term, BendingTerm) else term.member
        )
        row[column] = self.sheet.box(f"{real.name}*{unit.name}:{place}", kind, integral / relative)
        return row[column]


def _numbered(case: Case) -> str:
    return case.letters[0] + case.number.translate(str.maketrans("012", "₀₁₂"))


def _beyond_straight_lines(term: BendingTerm) -> Value:
    """What the curve of M under a distributed load adds to the integral."""
    if len(term.real) <= 2:
        return 0
    (M1, M2), (m1, m2) = (
        [horner(moment, x) for x in (term.start, term.stop)] for moment in (term.real, term.unit)
    )
    straight = (M1 * (2 * m1 + m2) + M2 * (m1 + 2 * m2)) * (term.stop - term.start) / 6
    return simplify(term.integral - straight)
