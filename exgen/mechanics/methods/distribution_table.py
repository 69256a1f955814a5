"""The arithmetic of a moment distribution table: distributing and carrying over."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from exgen.mechanics.algebra.linear import Linear, solve_equations
from exgen.mechanics.algebra.values import Value, simplify, total

CYCLES = 3

Row = dict[str, Value]  # by member end; an end that is left out has an empty cell


@dataclass(frozen=True)
class MemberEnd:
    """One column of the table."""

    far: str  # the other end of its member
    k: Value  # the stiffness ratio; 0 for an overhang
    carry_over: Value  # the share that reaches the far end
    fixed_end: Value


@dataclass(frozen=True)
class Joint:
    """The member ends that turn together, and the clockwise moment applied to them."""

    ends: tuple[str, ...]
    applied: Value = field(hash=False)  # hashing a Fraction is slow


@dataclass(frozen=True)
class TableSetup:
    """The columns of the table, and the joints that are released."""

    ends: dict[str, MemberEnd]
    joints: tuple[Joint, ...]

    def distribution_factors(self) -> Row:
        """DF = k / Σk."""
        factors: Row = {}
        for joint in self.joints:
            sum_k = total(self.ends[end].k for end in joint.ends)
            factors |= {end: simplify(self.ends[end].k / sum_k) for end in joint.ends}
        return factors


@dataclass(frozen=True)
class DistributionTable:
    setup: TableSetup
    factors: Row

    @property
    def fixed_end(self) -> Row:
        return {name: end.fixed_end for name, end in self.setup.ends.items()}

    @cached_property
    def rows(self) -> list[tuple[str, Row]]:
        """FEM, D1, C1, D2, ... until the joints balance, or for three cycles."""
        rows = [("FEM", self.fixed_end)]
        for cycle, (_, distributed, carried) in enumerate(self._cycles, 1):
            carried = self.to_fixed_ends(carried) if cycle == CYCLES else carried
            rows += [(f"D{cycle}", distributed), (f"C{cycle}", carried)]
        return rows

    @cached_property
    def unbalanced(self) -> list[dict[Joint, Value]]:
        """The moment that each joint distributes, for each cycle of `rows`."""
        return [unbalanced for unbalanced, _, _ in self._cycles]

    @cached_property
    def sums(self) -> Row:
        return {
            end: total(row[end] for _, row in self.rows if end in row) for end in self.setup.ends
        }

    @cached_property
    def limit(self) -> Row:
        """The sums that the table converges to.

        Let X be the total that a joint distributes over all cycles. Each end then has
        M = FEM + DF × X + (carry-over factor × DF × X at its far end), and ΣM = the applied moment
        at each joint gives the Xs.
        """
        shares: dict[str, Row] = {end: {} for end in self.setup.ends}  # of each joint's X
        for joint in self.setup.joints:
            for name in joint.ends:
                end = self.setup.ends[name]
                shares[name][joint.ends[0]] = self.factors[name]
                if end.carry_over:
                    shares[end.far][joint.ends[0]] = self.factors[name] * end.carry_over
        moments = {end: Linear(M, shares[end]) for end, M in self.fixed_end.items()}
        equations = {
            joint.ends[0]: sum((moments[end] for end in joint.ends), Linear(-joint.applied))
            for joint in self.setup.joints
        }
        distributed = solve_equations(equations.values(), list(equations))
        return {end: moment.at(distributed) for end, moment in moments.items()}

    @cached_property
    def _cycles(self) -> list[tuple[dict[Joint, Value], Row, Row]]:
        """Each cycle's unbalanced moments, its distribution, and its carry-over."""
        cycles: list[tuple[dict[Joint, Value], Row, Row]] = []
        unbalanced = unbalanced_moments(self.setup.joints, self.fixed_end)
        while any(unbalanced.values()) and len(cycles) < CYCLES:
            distributed = self.distribute(unbalanced)
            carried = self.carry_over(distributed)
            cycles.append((unbalanced, distributed, carried))
            unbalanced = {joint: -_sum_at(joint, carried) for joint in self.setup.joints}
        return cycles

    def to_fixed_ends(self, carried: Row) -> Row:
        """The carry-overs that leave every joint in equilibrium."""
        return {end: M for end, M in carried.items() if end not in self.factors}

    def distribute(self, unbalanced: Mapping[Joint, Value]) -> Row:
        return {
            end: simplify(self.factors[end] * moment)
            for joint, moment in unbalanced.items()
            for end in joint.ends
            if moment and self.factors[end]
        }

    def carry_over(self, distributed: Row) -> Row:
        ends = self.setup.ends
        return {
            ends[name].far: simplify(ends[name].carry_over * moment)
            for name, moment in distributed.items()
            if ends[name].carry_over
        }


def add_row(sums: Row, row: Row) -> Row:
    return sums | {end: simplify(sums[end] + moment) for end, moment in row.items()}


def unbalanced_moments(joints: Iterable[Joint], row: Row) -> dict[Joint, Value]:
    """What each joint has to distribute: the applied moment − ΣM."""
    return {joint: simplify(joint.applied - _sum_at(joint, row)) for joint in joints}


def _sum_at(joint: Joint, row: Row) -> Value:
    return total(row[end] for end in joint.ends if end in row)
