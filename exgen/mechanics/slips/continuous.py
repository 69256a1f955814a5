"""Slips in slope-deflection, moment distribution and the three-moment equation."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify, total
from exgen.mechanics.methods.distribution_layout import (
    MomentDistribution,
    every_setting_out,
    plain_layout,
    set_out,
    settlement_moment,
)
from exgen.mechanics.methods.moment_distribution import (
    CYCLES,
    DistributionLayout,
    DistributionTable,
    Row,
)
from exgen.mechanics.methods.slope_deflection import SlopeDeflection, balance, member_equations
from exgen.mechanics.methods.three_moment import ThreeMoment, make_continuous
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips.members import wrong_fixed_ends, wrong_ratios
from exgen.mechanics.structure.spans import ContinuousBeam

Slips = Iterator[tuple[str, Response]]


def slope_deflection_slips(steps: SlopeDeflection) -> Slips:
    if not steps.members:
        return
    ways = [
        (tag, tuple(replace(member, fixed_end=pairs[member.span]) for member in steps.members))
        for tag, pairs in wrong_fixed_ends(steps.beam.spans)
    ] + [
        (tag, tuple(replace(member, k=ratios[member.span]) for member in steps.members))
        for tag, ratios in wrong_ratios({member.span: member.k for member in steps.members})
    ]
    for tag, members in dict.fromkeys(ways):
        if members != steps.members:
            moments = member_equations(members, steps.standard)
            yield tag, balance(steps.beam, steps.standard, members, moments).response()
    # These leave the same end moments whichever of the two methods they are made in.
    beam = ContinuousBeam(steps.beam.model)
    plain = plain_layout(beam)
    for way in every_setting_out(beam, plain):
        yield from _unfinished(way)
        yield from ((tag, wrong.response()) for tag, wrong in _at_pinned_ends(way))
        if way.pinned:
            yield "equal-stiffness", _shared_equally(way).response()
    if beam.model.structure.settlements:
        # Settlement may be entered as a fixed-end moment, which a wrong ratio then leaves alone.
        for tag, layout in _wrong_layouts(beam, plain):
            yield tag, set_out(beam, layout, halve=False, release=False).response()


def distribution_slips(steps: MomentDistribution) -> Slips:
    """Each table is read both after three cycles and at its limit."""
    if not steps.beam.spans:
        return
    for tag, layout in _wrong_layouts(steps.beam, steps.plain):
        ways = every_setting_out(steps.beam, layout)
        yield tag, ways[0].response()
        yield from ((tag, way.stopped()) for way in ways)
    ways = every_setting_out(steps.beam, steps.plain)
    for way in ways:
        yield from _unfinished(way)
        for tag, wrong in (*_at_pinned_ends(way), *_wrong_factors(way)):
            yield from ((tag, wrong.response()), (tag, wrong.stopped()))
    for way in ways:
        yield from _wrong_cycles(way)
        yield "no-carry-over", _not_carried_to_walls(way, way.table.sums)


def three_moment_slips(steps: ThreeMoment) -> Slips:
    spans = steps.flexibilities.items()
    signs = {span: replace(f, loaded=(-f.loaded[0], -f.loaded[1])) for span, f in spans}
    one_sign = {span: replace(f, loaded=(f.loaded[0], -f.loaded[1])) for span, f in spans}
    no_two = {span: replace(f, near=f.near / 2, far=f.far / 2) for span, f in spans}
    for tag, wrong in (
        ("load-term-sign", signs),
        ("load-term-sign", one_sign),
        ("two-forgotten", no_two),
    ):
        yield tag, make_continuous(steps.beam, wrong).response()


def _changed(
    layout: DistributionLayout, field: str, values: Mapping[str, Value]
) -> DistributionLayout:
    ends = {
        name: replace(end, **{field: simplify(values[name])}) if name in values else end
        for name, end in layout.ends.items()
    }
    return replace(layout, ends=ends)


def _reworked(way: MomentDistribution, field: str, values: Row) -> MomentDistribution:
    layout = _changed(way.table.layout, field, values)
    return replace(way, table=DistributionTable(layout, layout.distribution_factors()))


def _wrong_layouts(
    beam: ContinuousBeam, plain: DistributionLayout
) -> list[tuple[str, DistributionLayout]]:
    spans = [span for span in beam.spans if span.is_uniform]
    ways = []
    for tag, pairs in wrong_fixed_ends(spans):
        moments = {
            end: moment + settlement_moment(span)
            for span, pair in pairs.items()
            for end, moment in zip(span.ends, pair, strict=True)
        }
        ways.append((tag, _changed(plain, "fixed_end", moments)))
    for tag, ratios in wrong_ratios({s: plain.ends[s.ends[0]].k for s in spans}) if spans else ():
        ways.append((tag, _changed(plain, "k", {e: k for s, k in ratios.items() for e in s.ends})))
    return [way for place, way in enumerate(ways) if way[1] != plain and way not in ways[:place]]


def _unfinished(way: MomentDistribution) -> Slips:
    yield "fem-only", way.read(way.table.fixed_end)
    yield "no-carry-over", way.read(_sums(way.table, [row for _, row in way.table.rows[:2]]))
    yield "no-carry-over", _not_carried_to_walls(way, way.table.limit)


def _not_carried_to_walls(way: MomentDistribution, sums: Row) -> Response:
    walls = {end: M for end, M in way.table.fixed_end.items() if end not in way.table.factors}
    return way.read(sums | walls)


def _shared_equally(way: MomentDistribution) -> MomentDistribution:
    ends = way.table.layout.ends
    return _reworked(way, "k", {name: ONE for name, end in ends.items() if end.k != 0})


def _at_pinned_ends(way: MomentDistribution) -> Iterator[tuple[str, MomentDistribution]]:
    """The ends across a span from a pin, with 3/4 or the pinned span's own formula forgotten."""
    plain, ends = way.plain.ends, way.table.layout.ends
    nears = [plain[pin].far for pin in way.pinned if plain[pin].far in way.table.factors]
    if nears:
        stiff = _reworked(way, "k", {end: plain[end].k for end in nears})
        held = {end: plain[end].fixed_end for end in nears}
        yield "pinned-end-stiffness", stiff
        yield "pinned-end-stiffness", _reworked(stiff, "fixed_end", held)
        # Or the pin is taken for a fixed end altogether.
        built_in = held | {plain[end].far: plain[plain[end].far].fixed_end for end in nears}
        carry = {end: plain[end].carry_over for end in nears if plain[end].far in ends}
        yield (
            "pinned-end-stiffness",
            _reworked(_reworked(stiff, "fixed_end", built_in), "carry_over", carry),
        )
        yield "fem-pinned-end", _reworked(way, "fixed_end", held)


def _wrong_factors(way: MomentDistribution) -> Iterator[tuple[str, MomentDistribution]]:
    table = way.table
    yield "equal-stiffness", _shared_equally(way)
    if all(isinstance(factor, Fraction) for factor in table.factors.values()):
        for scale in (100, 10):
            rounded = {
                e: Fraction(int(f * scale + ONE / 2), scale) for e, f in table.factors.items()
            }
            if rounded != table.factors:
                yield "early-rounding", replace(way, table=DistributionTable(table.layout, rounded))


def _wrong_cycles(way: MomentDistribution) -> Slips:
    table = way.table
    rows = [row for _, row in table.rows]
    for cycles in range(1, min(CYCLES, len(rows) // 2)):
        to_fixed = {end: M for end, M in rows[2 * cycles].items() if end not in table.factors}
        yield "too-few-cycles", way.read(_sums(table, [*rows[: 2 * cycles], to_fixed]))
    whole = {name: 2 * end.carry_over for name, end in table.layout.ends.items()}
    yield "whole-carry-over", _reworked(way, "carry_over", whole).stopped()
    unreversed = DistributionTable(
        table.layout, {end: -factor for end, factor in table.factors.items()}
    )
    yield "distribution-sign", way.read(unreversed.sums)


def _sums(table: DistributionTable, rows: list[Row]) -> Row:
    return {end: total(row.get(end, ZERO) for row in rows) for end in table.layout.ends}
