"""A moment distribution table for trying slips: in floats, unless it holds letters."""

from typing import NamedTuple

from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.mechanics.methods.distribution_table import CYCLES, Row, TableSetup
from exgen.mechanics.structure.model import Model


class QuickTable(NamedTuple):
    far: dict[str, str]
    k: Row
    carry_over: Row
    fixed_end: Row
    joints: tuple[tuple[tuple[str, ...], Value], ...]  # the ends of each, and its applied moment
    in_floats: bool

    def changed(self, field: str, values: Row) -> "QuickTable":
        """With one field replaced, for those of the member ends that it has."""
        own = getattr(self, field)
        new = {end: self.number(values[end]) for end in values if end in own}
        return self._replace(**{field: own | new})

    def number(self, value: Value) -> Value:
        return float(value) if self.in_floats else simplify(value)

    def factors(self) -> Row:
        """DF = k / Σk."""
        sums = [(ends, sum([self.k[end] for end in ends])) for ends, _ in self.joints]
        return {end: self.number(self.k[end] / sum_k) for ends, sum_k in sums for end in ends}

    def stopped(self, cycles: int = CYCLES, factors: Row | None = None) -> Row:
        """The sums when the last carry-over goes to the fixed ends only."""
        factors, sums = factors or self.factors(), dict(self.fixed_end)
        unbalanced = [applied - sum([sums[end] for end in ends]) for ends, applied in self.joints]
        for cycle in range(1, cycles + 1):
            carried = dict.fromkeys(sums, 0)
            for (ends, _), moment in zip(self.joints, unbalanced, strict=True):
                for end in ends:
                    sums[end] += factors[end] * moment
                    if self.carry_over[end]:
                        carried[self.far[end]] = factors[end] * moment * self.carry_over[end]
            for end, moment in carried.items():
                sums[end] += moment if cycle < cycles or end not in factors else 0
            unbalanced = [self.number(-sum([carried[e] for e in ends])) for ends, _ in self.joints]
        return sums

    def limit(self, factors: Row | None = None) -> Row:
        """The sums that it converges to, from the total X that each joint distributes."""
        factors = factors or self.factors()
        shares = []  # for each joint, what X = 1 adds to each end
        for ends, _ in self.joints:
            carried = {self.far[e]: factors[e] * self.carry_over[e] for e in ends}
            shares.append({e: factors[e] for e in ends} | {e: M for e, M in carried.items() if M})
        equations = [
            [sum([share.get(end, 0) for end in ends]) for share in shares]
            + [applied - sum([self.fixed_end[end] for end in ends])]
            for ends, applied in self.joints
        ]
        sums = dict(self.fixed_end)
        for share, X in zip(shares, self.solve(equations), strict=True):
            for end, moment in share.items():
                sums[end] += X * moment
        return sums

    def released(self) -> "QuickTable":
        """With each pinned end released beforehand, as `release_pinned_ends` does it."""
        k, carry_over, fixed_end = dict(self.k), dict(self.carry_over), dict(self.fixed_end)
        pinned = self.pinned()
        for pin, moment in pinned.items():
            near = self.far[pin]
            if near in k and near not in pinned:
                k[near] *= 1 - carry_over[near] * carry_over[pin]
                fixed_end[near] += carry_over[pin] * (moment - fixed_end[pin])
                carry_over[near] = 0
            fixed_end[pin], carry_over[pin] = moment, 0
        joints = tuple(joint for joint in self.joints if pinned.keys().isdisjoint(joint[0]))
        return QuickTable(self.far, k, carry_over, fixed_end, joints, self.in_floats)

    def pinned(self) -> Row:
        """The ends that have only an overhang, or nothing, beside them, and their moments."""
        return {
            spans[0]: applied - sum([self.fixed_end[end] for end in ends if end != spans[0]])
            for ends, applied in self.joints
            if len(spans := [end for end in ends if self.far[end]]) == 1
        }

    def solve(self, equations: list[list[Value]]) -> list[Value]:
        """Gauss-Jordan on rows of coefficients and the right side. Stiffness needs no pivoting."""
        for place in range(len(equations)):
            pivot = [self.number(each / equations[place][place]) for each in equations[place]]
            equations = [
                [a - row[place] * b for a, b in zip(row, pivot, strict=True)] for row in equations
            ]
            equations[place] = pivot
        return [self.number(row[-1]) for row in equations]


def quick_table(setup: TableSetup, in_floats: bool) -> QuickTable:
    number = float if in_floats else simplify
    k, carry_over, fixed_end = (
        {name: number(getattr(end, field)) for name, end in setup.ends.items()}
        for field in ("k", "carry_over", "fixed_end")
    )
    joints = tuple((joint.ends, number(joint.applied)) for joint in setup.joints)
    far = {name: end.far for name, end in setup.ends.items()}
    return QuickTable(far, k, carry_over, fixed_end, joints, in_floats)


def has_plain_numbers(model: Model) -> bool:
    """Whether its forces hold no letter. A uniform EI matters to them only under settlement."""
    structure = model.structure
    has_letters = any(letters(value) for _, value in structure.values())
    return not has_letters and not (
        structure.letters and (structure.settlements or structure.stiffness)
    )
