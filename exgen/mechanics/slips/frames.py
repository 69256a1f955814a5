"""Slips in slope-deflection and moment distribution for frames, with and without sway."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import chain
from typing import NamedTuple

from exgen.mechanics.algebra.values import Value, total
from exgen.mechanics.methods.distribution_table import Row
from exgen.mechanics.methods.frames import symmetry
from exgen.mechanics.methods.frames.frame import Frame
from exgen.mechanics.methods.frames.moment_distribution import FrameMomentDistribution
from exgen.mechanics.methods.frames.slope_deflection import FrameSlopeDeflection
from exgen.mechanics.methods.frames.sway import Sway
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips import tables
from exgen.mechanics.slips.quick_table import QuickTable, has_plain_numbers, quick_table
from exgen.mechanics.slips.wrong_results import FromEndMoments, WrongResults


class _Storey(NamedTuple):
    """One sway. Its equation is Σ weight × M + constant = 0."""

    rotations: Row  # of the chord, by member end
    weights: Row
    constant: Value


def slips(
    steps: FrameSlopeDeflection | FrameMomentDistribution, right: Response
) -> Iterator[WrongResults]:
    frame = steps.frame
    plain = quick_table(frame.setup, has_plain_numbers(frame.model))
    storeys = [_storey(sway, plain) for sway in frame.sways]
    ends = [end for span in frame.spans for end in span.ends]
    source = FromEndMoments(right, ends, frame.all_moments)
    sums = _solved(plain, storeys)
    by_table = isinstance(steps, FrameMomentDistribution)
    found = chain(
        _in_constants(frame, plain, storeys),
        _in_sway(frame, plain, storeys),
        _in_table(plain, storeys, sums, by_table),
        _in_half_table(frame, plain.in_floats),
    )
    for tag, place, moments in tables.distinct(found, sums):
        yield WrongResults(tag, source.results({end: moments[end] for end in ends}), place)


def _storey(sway: Sway, table: QuickTable) -> _Storey:
    spans = (cut.span for cut in sway.cuts)
    rotations = {end: table.number(sway.rotations[s.name]) for s in spans for end in s.ends}
    weights = {end: table.number(weight) for end, weight in sway.restraint.terms.items()}
    return _Storey(rotations, weights, table.number(sway.restraint.constant))


def _solved(table: QuickTable, storeys: Sequence[_Storey]) -> Row:
    """The held table, plus as much of each sway's table as satisfies the storey equations."""
    unloaded = table._replace(joints=tuple((ends, 0) for ends, _ in table.joints))
    held = table.limit()
    swayed = [
        unloaded.changed("fixed_end", {e: k * each.rotations.get(e, 0) for e, k in table.k.items()})
        for each in storeys
    ]
    rows = [each.limit() for each in swayed]
    equations = [
        [*(_shear(each, row) for row in rows), -each.constant - _shear(each, held)]
        for each in storeys
    ]
    parts = list(zip(table.solve(equations), rows, strict=True))
    return {end: moment + sum(X * row[end] for X, row in parts) for end, moment in held.items()}


def _shear(storey: _Storey, moments: Row) -> Value:
    return sum(weight * moments[end] for end, weight in storey.weights.items())


def _in_constants(frame: Frame, plain: QuickTable, storeys: list[_Storey]) -> tables.WrongSums:
    for tag, place, table in tables.wrong_constants(plain, frame.spans):
        yield tag, place, _solved(table, storeys)
    if plain.pinned():  # the pins taken for fixed ends
        yield (
            "pinned-end-stiffness",
            "",
            _solved(plain._replace(joints=plain.released().joints), storeys),
        )


def _in_sway(frame: Frame, plain: QuickTable, storeys: list[_Storey]) -> tables.WrongSums:
    if not storeys:
        return
    yield "sway-ignored", "", plain.limit()
    alike = [each._replace(rotations=dict.fromkeys(each.rotations, 1)) for each in storeys]
    yield "sway-rotation", "", _solved(plain, alike)
    even = [s._replace(rotations={e: 1 / plain.k[e] for e in s.rotations}) for s in storeys]
    yield "sway-rotation", "", _solved(plain, even)  # the same fixed-end moments in every column
    # Each wrong load is what the equation then has beside Σ weight × M.
    loads = [plain.number(total(sway.loads)) for sway in frame.sways]
    wrong = [[-each.constant for each in storeys], [-load for load in loads]]
    wrong.append(
        [each.constant + above for each, above in zip(storeys, [*loads[1:], 0], strict=True)]
    )
    for constants in wrong:
        changed = [s._replace(constant=c) for s, c in zip(storeys, constants, strict=True)]
        yield "storey-shear", "", _solved(plain, changed)


def _in_table(
    plain: QuickTable, storeys: list[_Storey], right: Row, by_table: bool
) -> tables.WrongSums:
    if not _sways(plain, right):
        yield from tables.in_any_table(plain, by_table)
        return
    yield "fem-only", "", plain.fixed_end
    uncarried = plain.changed("carry_over", dict.fromkeys(plain.far, 0))
    yield "no-carry-over", "", _solved(uncarried, storeys)
    # In a portal whose joints turn alike, θ_C = −θ_B leaves ⅓ of the beam's moment, and θ_C = 0, ⅔.
    columns = {end for each in storeys for end in each.rotations}
    beams = {end: k for end, k in plain.k.items() if end not in columns and end in plain.far}
    for share in (Fraction(1, 3), Fraction(2, 3)) if len(beams) == 2 else ():
        softer = plain.changed("k", {end: k * share for end, k in beams.items()})
        yield "symmetry-stiffness", "", _solved(softer, storeys)


def _sways(plain: QuickTable, right: Row) -> bool:
    return any(tables.distinct(iter([("", "", plain.limit())]), right))


def _in_half_table(frame: Frame, in_floats: bool) -> tables.WrongSums:
    """A symmetric frame under symmetric loads, with another stiffness for the beams on its axis."""
    mirror = symmetry.mirror_ends(frame)
    left = symmetry.left_ends(frame, mirror)
    if symmetry.load_symmetry(frame, mirror) < 0 and 2 * len(left) == len(mirror):
        half = symmetry.left_half(frame.setup, left, -1)
        for tag, place, sums in tables.wrong_middle_members(frame.setup, half, in_floats):
            yield tag, place, sums | {mirror[end]: -moment for end, moment in sums.items()}
