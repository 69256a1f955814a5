"""Every moment distribution table that "may stop after three cycles" allows.

A student may use effective stiffnesses or not; release the joints together, or one by one from
either end; stop after the third distribution or any later one; and then carry over to no end, to
the fixed ends only (as the course does), or to every end.
"""

from collections.abc import Callable, Iterator

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.methods.distribution_table import (
    CYCLES,
    DistributionTable,
    Joint,
    Row,
    add_row,
    unbalanced_moments,
)
from exgen.mechanics.methods.moment_distribution import MomentDistribution, allowed_tables
from exgen.mechanics.results.response import Response

_MOST_CYCLES = 12
NEGLIGIBLE = 0.001  # of the largest end moment: marking always allows that much

Order = tuple[tuple[Joint, ...], ...]  # the groups of joints that are released together


def stopped_responses(steps: MomentDistribution) -> list[Response]:
    """One for each table, less those that differ negligibly from the limit or from another."""
    number = steps.beam.model.structure.number
    tables = allowed_tables(steps.beam, steps.plain)
    # The course's own tables are always kept, however tight a tolerance the instructor sets.
    found = [distribution.stopped() for distribution in tables]
    exact = steps.response().moments
    negligible = NEGLIGIBLE * max(abs(number(M)) for M in exact.values())
    known = [exact, *(response.moments for response in found)]
    for distribution in tables:
        ends = list(distribution.table.setup.ends)
        seen = [[number(moments[end]) for end in ends] for moments in known]
        for sums in _stopping_points(distribution.table, number, negligible):
            sizes = [number(sums[end]) for end in ends]
            if not any(are_close(sizes, other, negligible) for other in seen):
                seen.append(sizes)
                found.append(distribution.read(sums))
    return found


def are_close(first: list[float], second: list[float], gap: float) -> bool:
    return all(abs(a - b) <= gap for a, b in zip(first, second, strict=True))


def _stopping_points(
    table: DistributionTable, number: Callable[[Value], float], negligible: float
) -> Iterator[Row]:
    joints = table.setup.joints
    one_by_one = tuple((joint,) for joint in joints)
    for order in ((joints,), one_by_one, one_by_one[::-1]) if len(joints) > 1 else ():
        for balanced, to_fixed_ends, to_every_end in endings(table, order):
            yield from (balanced, to_fixed_ends, to_every_end)
            if all(
                abs(number(M) - number(balanced[e])) <= negligible for e, M in to_every_end.items()
            ):
                break


def endings(table: DistributionTable, order: Order) -> Iterator[tuple[Row, Row, Row]]:
    """From the third cycle on, the sums with its carry-over to no end, the fixed ends, or all."""
    sums = table.fixed_end
    for cycle in range(1, _MOST_CYCLES + 1):
        balanced, carried = _cycle(table, order, sums)
        sums = add_row(balanced, carried)
        if cycle >= CYCLES:
            yield balanced, add_row(balanced, table.to_fixed_ends(carried)), sums


def _cycle(table: DistributionTable, order: Order, sums: Row) -> tuple[Row, Row]:
    """Release each joint once. Returns the new sums, and the carry-overs not yet in them."""
    pending: Row = {}
    for joints in order:
        arrived = {end: pending.pop(end) for j in joints for end in j.ends if end in pending}
        sums = add_row(sums, arrived)
        distributed = table.distribute(unbalanced_moments(joints, sums))
        sums = add_row(sums, distributed)
        pending |= table.carry_over(distributed)
    return sums, pending
