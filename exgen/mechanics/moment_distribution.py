"""Moment distribution (固定法), with all the joints released together."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from exgen.mechanics.linear import Linear, solve_equations, unknown
from exgen.mechanics.values import ZERO, Value, tidy, total

CYCLES = 3

Row = dict[str, Value]  # by member end; an end that is left out has an empty cell


@dataclass(frozen=True)
class End:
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
class Layout:
    """The columns of the table, and the joints that are released."""

    ends: dict[str, End]
    joints: tuple[Joint, ...]

    def distribution_factors(self) -> Row:
        """DF = k / Σk."""
        return {
            end: tidy(self.ends[end].k / total(self.ends[other].k for other in joint.ends))
            for joint in self.joints
            for end in joint.ends
        }


@dataclass(frozen=True)
class Table:
    layout: Layout
    factors: Row

    @property
    def fixed_end(self) -> Row:
        return {name: end.fixed_end for name, end in self.layout.ends.items()}

    @cached_property
    def rows(self) -> list[tuple[str, Row]]:
        """FEM, D1, C1, D2, ... until the joints balance, or for three cycles."""
        rows = [("FEM", self.fixed_end)]
        unbalanced = self._first_unbalanced()
        for cycle in range(1, CYCLES + 1):
            if all(moment == 0 for moment in unbalanced.values()):
                break
            distributed = self._distribute(unbalanced)
            carried = self._carry_over(distributed)
            if cycle == CYCLES:  # anything carried to a joint now would leave it out of balance
                carried = {end: M for end, M in carried.items() if end not in self.factors}
            rows += [(f"D{cycle}", distributed), (f"C{cycle}", carried)]
            unbalanced = {joint: -_sum_at(joint, carried) for joint in self.layout.joints}
        return rows

    @cached_property
    def sums(self) -> Row:
        return {end: total(row.get(end, ZERO) for _, row in self.rows) for end in self.layout.ends}

    @cached_property
    def limit(self) -> Row:
        """The sums of the table if it went on for ever.

        All that a joint ever releases is its first unbalanced moment, less all that reaches it.
        """
        moments = {end: Linear(M) for end, M in self.fixed_end.items()}
        for joint in self.layout.joints:
            for name in joint.ends:
                end, share = self.layout.ends[name], unknown(joint.ends[0]) * self.factors[name]
                moments[name] += share
                if end.carry_over != 0:
                    moments[end.far] += share * end.carry_over
        balances = {
            joint.ends[0]: sum((moments[end] for end in joint.ends), Linear(-joint.applied))
            for joint in self.layout.joints
        }
        released = solve_equations(balances.values(), list(balances))
        return {end: moment.at(released) for end, moment in moments.items()}

    def _first_unbalanced(self) -> dict[Joint, Value]:
        return {j: tidy(j.applied - _sum_at(j, self.fixed_end)) for j in self.layout.joints}

    def _distribute(self, unbalanced: Mapping[Joint, Value]) -> Row:
        return {
            end: tidy(self.factors[end] * moment)
            for joint, moment in unbalanced.items()
            for end in joint.ends
            if moment != 0 and self.factors[end] != 0
        }

    def _carry_over(self, distributed: Row) -> Row:
        ends = self.layout.ends
        return {
            ends[name].far: tidy(ends[name].carry_over * moment)
            for name, moment in distributed.items()
            if ends[name].carry_over != 0
        }


def _sum_at(joint: Joint, row: Row) -> Value:
    return total(row.get(end, ZERO) for end in joint.ends)
