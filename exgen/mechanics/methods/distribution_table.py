"""The arithmetic of a moment distribution table: distributing and carrying over."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.values import ZERO, Value, simplify, total

CYCLES = 3
_MOST_CYCLES = 12
_NEGLIGIBLE = 0.001  # of the largest end moment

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
    applied: Value


@dataclass(frozen=True)
class TableSetup:
    """The columns of the table, and the joints that are released."""

    ends: dict[str, MemberEnd]
    joints: tuple[Joint, ...]

    def distribution_factors(self) -> Row:
        """DF = k / Σk."""
        return {
            end: simplify(self.ends[end].k / total(self.ends[other].k for other in joint.ends))
            for joint in self.joints
            for end in joint.ends
        }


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
        for cycle, (distributed, carried) in enumerate(islice(self._cycles(), CYCLES), 1):
            carried = self._to_fixed_ends(carried) if cycle == CYCLES else carried
            rows += [(f"D{cycle}", distributed), (f"C{cycle}", carried)]
        return rows

    @cached_property
    def sums(self) -> Row:
        return {end: total(row.get(end, ZERO) for _, row in self.rows) for end in self.setup.ends}

    @cached_property
    def limit(self) -> Row:
        """The sums that the table converges to.

        Let X be the total that a joint distributes over all cycles. Each end then has
        M = FEM + DF × X + (carry-over factor × DF × X at its far end), and ΣM = the applied moment
        at each joint gives the Xs.
        """
        moments = {end: Linear(M) for end, M in self.fixed_end.items()}
        for joint in self.setup.joints:
            for name in joint.ends:
                end, share = self.setup.ends[name], unknown(joint.ends[0]) * self.factors[name]
                moments[name] += share
                if end.carry_over != 0:
                    moments[end.far] += share * end.carry_over
        equations = {
            joint.ends[0]: sum((moments[end] for end in joint.ends), Linear(-joint.applied))
            for joint in self.setup.joints
        }
        released = solve_equations(equations.values(), list(equations))
        return {end: moment.at(released) for end, moment in moments.items()}

    def later_sums(self, number: Callable[[Value], float]) -> Iterator[Row]:
        """The sums after four, five, ... cycles, for as long as a cycle still shows in them."""
        sums = self.fixed_end
        for cycle, (distributed, carried) in enumerate(islice(self._cycles(), _MOST_CYCLES), 1):
            sums = _added(sums, distributed)
            if cycle > CYCLES:
                largest = max(abs(number(M)) for M in sums.values())
                if all(abs(number(M)) <= _NEGLIGIBLE * largest for M in distributed.values()):
                    return
                yield _added(sums, self._to_fixed_ends(carried))
            sums = _added(sums, carried)

    def _cycles(self) -> Iterator[tuple[Row, Row]]:
        """What each cycle distributes and carries over."""
        unbalanced = self._first_unbalanced()
        while any(moment != 0 for moment in unbalanced.values()):
            distributed = self._distribute(unbalanced)
            carried = self._carry_over(distributed)
            yield distributed, carried
            unbalanced = {joint: -_sum_at(joint, carried) for joint in self.setup.joints}

    def _to_fixed_ends(self, carried: Row) -> Row:
        """The carry-overs that leave every joint in equilibrium."""
        return {end: M for end, M in carried.items() if end not in self.factors}

    def _first_unbalanced(self) -> dict[Joint, Value]:
        return {j: simplify(j.applied - _sum_at(j, self.fixed_end)) for j in self.setup.joints}

    def _distribute(self, unbalanced: Mapping[Joint, Value]) -> Row:
        return {
            end: simplify(self.factors[end] * moment)
            for joint, moment in unbalanced.items()
            for end in joint.ends
            if moment != 0 and self.factors[end] != 0
        }

    def _carry_over(self, distributed: Row) -> Row:
        ends = self.setup.ends
        return {
            ends[name].far: simplify(ends[name].carry_over * moment)
            for name, moment in distributed.items()
            if ends[name].carry_over != 0
        }


def _added(sums: Row, row: Row) -> Row:
    return sums | {end: simplify(sums[end] + moment) for end, moment in row.items()}


def _sum_at(joint: Joint, row: Row) -> Value:
    return total(row.get(end, ZERO) for end in joint.ends)
