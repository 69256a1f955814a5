"""Every set of a frame's tables that "may stop after three cycles" allows.

The choices are those for a beam, made alike in all the tables, except that symmetry may be used
with sway held, in the sway tables, or in both. The restraining forces come from the stopped sums.
"""

from collections.abc import Iterator
from itertools import groupby, product

from exgen.mechanics.algebra.values import letters
from exgen.mechanics.methods.distribution_table import TableSetup
from exgen.mechanics.methods.frames.frame import Frame
from exgen.mechanics.methods.frames.layout import position
from exgen.mechanics.methods.frames.moment_distribution import (
    Combination,
    FrameMomentDistribution,
    build_tables,
)
from exgen.mechanics.methods.stopped_tables import NEGLIGIBLE, Order, are_close, endings
from exgen.mechanics.results.response import Response


def allowed_frame_tables(frame: Frame) -> list[FrameMomentDistribution]:
    """The distinct right sets of tables. The first uses no effective stiffness."""
    found = {}
    for held, swayed, release in product((False, True), repeat=3):
        steps = build_tables(frame, halve_held=held, halve_swayed=swayed, release=release)
        found[tuple((each.symmetry, *each.pinned) for each in steps.tables)] = steps
    return list(found.values())


def stopped_frame_responses(steps: FrameMomentDistribution) -> list[Response]:
    """One for each set, less those that differ negligibly from the limit or from another."""
    number, ends = steps.frame.model.structure.number, list(steps.frame.span_at)

    def sizes(combination: Combination) -> list[float]:
        return [number(combination.moments[end]) for end in ends]

    allowed, exact = allowed_frame_tables(steps.frame), sizes(steps.exact)
    negligible = NEGLIGIBLE * max(map(abs, exact), default=0)
    # The course's own tables are always kept, however tight a tolerance the instructor sets.
    found = [each.after_three_cycles for each in allowed]
    seen = [exact, *map(sizes, found)]
    # With letters in the distribution factors, longer tables give formulas that nobody writes.
    in_numbers = not any(map(letters, steps.frame.k.values()))
    for tables, ranks in product(allowed if in_numbers else (), _release_ranks(steps)):
        for cycle in _stopping_points(tables, ranks):
            moments = list(map(sizes, cycle))
            for combination, own in zip(cycle, moments, strict=True):
                if not any(are_close(own, other, negligible) for other in seen):
                    seen.append(own)
                    found.append(combination)
            if all(are_close(own, exact, negligible) for own in moments):
                break
    return [steps.read(combination) for combination in found]


def _release_ranks(steps: FrameMomentDistribution) -> list[dict[str, int]]:
    """The usual orders of release, as a rank for each joint. Equal ranks go together.

    All at once; or one by one, forward or backward: by name, as the table lists them, or by floor.
    In a symmetric frame a joint may also go with its image, as it does in a half table.
    """
    model, nodes = steps.frame.model, steps.frame.joints
    rightward = sorted(nodes, key=lambda node: position(model, node))
    upward = sorted(rightward, key=lambda node: position(model, node)[1])
    downward = sorted(rightward, key=lambda node: -position(model, node)[1])
    forward = sorted(nodes), nodes, upward, downward
    orders = [way for order in forward for way in (order, order[::-1])]
    ranks = [{node: rank for rank, node in enumerate(order)} for order in orders]
    if images := {end[0]: image[0] for end, image in steps.held.mirror.items()}:
        left = {node: min(node, images[node], key=rightward.index) for node in nodes}
        ranks += [{node: rank[left[node]] for node in nodes} for rank in ranks]
    distinct = {_order(steps.frame.setup, rank): rank for rank in (dict.fromkeys(nodes, 0), *ranks)}
    return list(distinct.values())


def _order(setup: TableSetup, ranks: dict[str, int]) -> Order:
    joints = sorted(setup.joints, key=lambda joint: ranks[joint.ends[0][0]])
    return tuple(tuple(group) for _, group in groupby(joints, lambda j: ranks[j.ends[0][0]]))


def _stopping_points(
    steps: FrameMomentDistribution, ranks: dict[str, int]
) -> Iterator[list[Combination]]:
    """For the third cycle and each later one, the combination for each way of ending the tables."""
    by_table = [endings(each.table, _order(each.table.setup, ranks)) for each in steps.tables]
    for cycle in zip(*by_table, strict=True):
        yield [
            steps.combine([each.whole(row) for each, row in zip(steps.tables, rows, strict=True)])
            for rows in zip(*cycle, strict=True)
        ]
