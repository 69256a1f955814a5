"""Slips in a moment distribution table, as the end moments that they lead to."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.methods.distribution_table import CYCLES, Row, TableSetup
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.slips.member_constants import wrong_fixed_ends, wrong_ratios
from exgen.mechanics.slips.quick_table import QuickTable, quick_table
from exgen.mechanics.structure.spans import Span

# A slip's tag, its place, and the table or the sums that it leads to.
WrongTables = Iterator[tuple[str, str, QuickTable]]
WrongSums = Iterator[tuple[str, str, Row]]


def wrong_constants(plain: QuickTable, spans: Sequence[Span]) -> WrongTables:
    """The table with other fixed-end moments or stiffness ratios. Settlement terms stay."""
    right = {span: fixed_end_moments(span.loads, span.length) for span in spans if span.is_uniform}
    seen: list[object] = []
    for tag, place, pairs in wrong_fixed_ends(right):
        moments = {
            end: plain.fixed_end[end] + plain.number(wrong) - plain.number(own)
            for span, pair in pairs.items()
            for end, wrong, own in zip(span.ends, pair, right[span], strict=True)
            if wrong != own
        }
        if moments and (tag, moments) not in seen:
            seen.append((tag, moments))
            yield tag, place, plain.changed("fixed_end", moments)
    ratios = {span: plain.k[span.ends[0]] for span in right}
    for tag, place, wrong in wrong_ratios(ratios) if ratios else ():
        yield tag, place, plain.changed("k", {e: k for s, k in wrong.items() for e in s.ends})


def at_pinned_ends(plain: QuickTable) -> WrongTables:
    """A span with a pinned end, with its 3/4 or its own fixed-end moment forgotten."""
    released = plain.released()
    nears = [plain.far[pin] for pin in plain.pinned() if plain.far[pin] in plain.far]
    held = {end: plain.fixed_end[end] for end in nears}
    if turning := [end for end in nears if end in released.factors()]:
        stiff = released.changed("k", {end: plain.k[end] for end in turning})
        yield "pinned-end-stiffness", "", stiff
        yield "pinned-end-stiffness", "", stiff.changed("fixed_end", held)
        others = {e: k * Fraction(3, 4) for e, k in plain.k.items() if e not in turning}
        yield "pinned-end-stiffness", "", stiff.changed("k", others)  # the 3/4 on the other spans
        # Or the pin is taken for a fixed end altogether.
        yield "pinned-end-stiffness", "", plain._replace(joints=released.joints)
        yield "equal-stiffness", "", shared_equally(released)
    if nears:
        yield "fem-pinned-end", "", released.changed("fixed_end", held)


def shared_equally(table: QuickTable) -> QuickTable:
    return table.changed("k", {end: 1 for end, k in table.k.items() if k != 0})


def unfinished(table: QuickTable) -> WrongSums:
    """These leave the same end moments whichever of the two methods they are made in."""
    yield "fem-only", "", table.fixed_end
    uncarried = table.changed("carry_over", dict.fromkeys(table.far, 0))
    yield "no-carry-over", "", uncarried.stopped(1)
    yield from not_carried_to_walls(table, table.limit())


def not_carried_to_walls(table: QuickTable, sums: Row) -> WrongSums:
    """At every fixed end, and at each alone."""
    factors = table.factors()
    walls = [
        {end: M} for end, M in table.fixed_end.items() if end not in factors and sums[end] != M
    ]
    for chosen in [{end: M for wall in walls for end, M in wall.items()}, *walls]:
        yield "no-carry-over", "", sums | chosen


def wrong_cycles(table: QuickTable) -> WrongSums:
    factors = table.factors()
    for cycles in range(1, CYCLES):
        yield "too-few-cycles", "", table.stopped(cycles)
    whole = table.changed("carry_over", {end: 2 * each for end, each in table.carry_over.items()})
    yield "whole-carry-over", "", whole.stopped()
    yield "distribution-sign", "", table.stopped(factors={e: -f for e, f in factors.items()})
    yield from not_carried_to_walls(table, table.stopped())
    for scale in (100, 10) if table.in_floats else ():
        rounded = {end: math.floor(f * scale + 0.5 + 1e-9) / scale for end, f in factors.items()}
        yield "early-rounding", "", table.limit(rounded)
        yield "early-rounding", "", table.stopped(factors=rounded)


def read(wrong: WrongTables, by_table: bool) -> WrongSums:
    """At the limit. The classic slips in a table are also read where it is stopped."""
    for tag, place, table in wrong:
        yield tag, place, table.limit()
        if by_table and not place:
            yield from ((tag, place, route.stopped()) for route in _routes(table))


def _routes(table: QuickTable) -> list[QuickTable]:
    """Without and with the effective stiffness of pinned ends."""
    return [table, table.released()] if table.pinned() else [table]


def in_any_table(plain: QuickTable, by_table: bool) -> WrongSums:
    yield from read(at_pinned_ends(plain), by_table)
    for route in _routes(plain):
        yield from unfinished(route)
        if by_table:
            yield from read(iter([("equal-stiffness", "", shared_equally(route))]), True)
            yield from wrong_cycles(route)


def wrong_middle_members(whole: TableSetup, half: TableSetup, in_floats: bool) -> WrongSums:
    """Half of a symmetric structure, with the members on its axis at k, k/2, 3k/2 or 3k/4."""
    middle = {n: whole.ends[n].k for n in half.ends if whole.ends[n].far not in ("", *half.ends)}
    for share in (1, Fraction(1, 2), Fraction(3, 2), Fraction(3, 4)) if middle else ():
        table = quick_table(half, in_floats).changed("k", {n: k * share for n, k in middle.items()})
        yield "symmetry-stiffness", "", table.limit()


def distinct(slips: WrongSums, right: Row) -> WrongSums:
    """Without sums that are right, or that an earlier slip of the same tag gave to 0.01%."""
    size = max((abs(M) for M in right.values() if isinstance(M, float)), default=0.0)

    def outcome(sums: Row) -> tuple[object, ...]:
        return tuple(
            [round(sums[end] / size * 1e4) if size else simplify(sums[end]) for end in right]
        )

    seen, unchanged = set(), outcome(right)
    for tag, place, sums in slips:
        if (found := outcome(sums)) != unchanged and (tag, found) not in seen:
            seen.add((tag, found))
            yield tag, place, sums
