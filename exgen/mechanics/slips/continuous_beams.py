"""Slips in slope-deflection, moment distribution and the three-moment equation."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify, total
from exgen.mechanics.methods.distribution_table import (
    CYCLES,
    DistributionTable,
    Row,
    TableSetup,
)
from exgen.mechanics.methods.moment_distribution import (
    MomentDistribution,
    allowed_tables,
    build_table,
    plain_setup,
    settlement_moment,
)
from exgen.mechanics.methods.slope_deflection import (
    SlopeDeflection,
    member_equations,
    solve_joint_equations,
)
from exgen.mechanics.methods.three_moment import ThreeMoment, solve_three_moment
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips.member_constants import wrong_fixed_ends, wrong_ratios
from exgen.mechanics.structure.spans import ContinuousBeam

Slips = Iterator[tuple[str, Response]]


def slope_deflection_slips(steps: SlopeDeflection) -> Slips:
    if not steps.spans:
        return
    slips = [
        (
            tag,
            tuple(replace(constants, fixed_end=pairs[constants.span]) for constants in steps.spans),
        )
        for tag, pairs in wrong_fixed_ends(steps.beam.spans)
    ] + [
        (tag, tuple(replace(constants, k=ratios[constants.span]) for constants in steps.spans))
        for tag, ratios in wrong_ratios({constants.span: constants.k for constants in steps.spans})
    ]
    for tag, spans in dict.fromkeys(slips):
        if spans != steps.spans:
            moments = member_equations(spans, steps.standard)
            yield tag, solve_joint_equations(steps.beam, steps.standard, spans, moments).response()
    # These leave the same end moments whichever of the two methods they are made in.
    beam = ContinuousBeam(steps.beam.model)
    plain = plain_setup(beam)
    for distribution in allowed_tables(beam, plain):
        yield from _unfinished(distribution)
        yield from ((tag, wrong.response()) for tag, wrong in _at_pinned_ends(distribution))
        if distribution.pinned:
            yield "equal-stiffness", _shared_equally(distribution).response()
    if beam.model.structure.settlements:
        # Settlement may be entered as a fixed-end moment, which a wrong ratio then leaves alone.
        for tag, setup in _wrong_setups(beam, plain):
            yield tag, build_table(beam, setup, halve=False, release=False).response()


def distribution_slips(steps: MomentDistribution) -> Slips:
    """Each table is read both after three cycles and at its limit."""
    if not steps.beam.spans:
        return
    for tag, setup in _wrong_setups(steps.beam, steps.plain):
        distributions = allowed_tables(steps.beam, setup)
        yield tag, distributions[0].response()
        yield from ((tag, distribution.stopped()) for distribution in distributions)
    distributions = allowed_tables(steps.beam, steps.plain)
    for distribution in distributions:
        yield from _unfinished(distribution)
        for tag, wrong in (*_at_pinned_ends(distribution), *_wrong_factors(distribution)):
            yield from ((tag, wrong.response()), (tag, wrong.stopped()))
    for distribution in distributions:
        yield from _wrong_cycles(distribution)
        yield "no-carry-over", _not_carried_to_fixed_ends(distribution, distribution.table.sums)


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
        yield tag, solve_three_moment(steps.beam, wrong).response()


def _changed(setup: TableSetup, field: str, values: Mapping[str, Value]) -> TableSetup:
    """The setup with one field of some member ends replaced."""
    ends = {
        name: replace(end, **{field: simplify(values[name])}) if name in values else end
        for name, end in setup.ends.items()
    }
    return replace(setup, ends=ends)


def _reworked(distribution: MomentDistribution, field: str, values: Row) -> MomentDistribution:
    """The table worked again, with one field of some member ends replaced."""
    setup = _changed(distribution.table.setup, field, values)
    return replace(distribution, table=DistributionTable(setup, setup.distribution_factors()))


def _wrong_setups(beam: ContinuousBeam, plain: TableSetup) -> list[tuple[str, TableSetup]]:
    spans = [span for span in beam.spans if span.is_uniform]
    slips = []
    for tag, pairs in wrong_fixed_ends(spans):
        moments = {
            end: moment + settlement_moment(span)
            for span, pair in pairs.items()
            for end, moment in zip(span.ends, pair, strict=True)
        }
        slips.append((tag, _changed(plain, "fixed_end", moments)))
    for tag, ratios in wrong_ratios({s: plain.ends[s.ends[0]].k for s in spans}) if spans else ():
        slips.append((tag, _changed(plain, "k", {e: k for s, k in ratios.items() for e in s.ends})))
    return [
        slip for place, slip in enumerate(slips) if slip[1] != plain and slip not in slips[:place]
    ]


def _unfinished(distribution: MomentDistribution) -> Slips:
    yield "fem-only", distribution.read(distribution.table.fixed_end)
    yield (
        "no-carry-over",
        distribution.read(
            _sums(distribution.table, [row for _, row in distribution.table.rows[:2]])
        ),
    )
    yield "no-carry-over", _not_carried_to_fixed_ends(distribution, distribution.table.limit)


def _not_carried_to_fixed_ends(distribution: MomentDistribution, sums: Row) -> Response:
    fixed_ends = {
        end: M
        for end, M in distribution.table.fixed_end.items()
        if end not in distribution.table.factors
    }
    return distribution.read(sums | fixed_ends)


def _shared_equally(distribution: MomentDistribution) -> MomentDistribution:
    ends = distribution.table.setup.ends
    return _reworked(distribution, "k", {name: ONE for name, end in ends.items() if end.k != 0})


def _at_pinned_ends(distribution: MomentDistribution) -> Iterator[tuple[str, MomentDistribution]]:
    """A span with a pinned end, with its 3/4 or its own fixed-end moment forgotten."""
    plain, ends = distribution.plain.ends, distribution.table.setup.ends
    nears = [
        plain[pin].far
        for pin in distribution.pinned
        if plain[pin].far in distribution.table.factors
    ]
    if nears:
        stiff = _reworked(distribution, "k", {end: plain[end].k for end in nears})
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
        yield "fem-pinned-end", _reworked(distribution, "fixed_end", held)


def _wrong_factors(distribution: MomentDistribution) -> Iterator[tuple[str, MomentDistribution]]:
    table = distribution.table
    yield "equal-stiffness", _shared_equally(distribution)
    if all(isinstance(factor, Fraction) for factor in table.factors.values()):
        for scale in (100, 10):
            rounded = {
                e: Fraction(int(f * scale + ONE / 2), scale) for e, f in table.factors.items()
            }
            if rounded != table.factors:
                yield (
                    "early-rounding",
                    replace(distribution, table=DistributionTable(table.setup, rounded)),
                )


def _wrong_cycles(distribution: MomentDistribution) -> Slips:
    table = distribution.table
    rows = [row for _, row in table.rows]
    for cycles in range(1, min(CYCLES, len(rows) // 2)):
        to_fixed = {end: M for end, M in rows[2 * cycles].items() if end not in table.factors}
        yield "too-few-cycles", distribution.read(_sums(table, [*rows[: 2 * cycles], to_fixed]))
    whole = {name: 2 * end.carry_over for name, end in table.setup.ends.items()}
    yield "whole-carry-over", _reworked(distribution, "carry_over", whole).stopped()
    unreversed = DistributionTable(
        table.setup, {end: -factor for end, factor in table.factors.items()}
    )
    yield "distribution-sign", distribution.read(unreversed.sums)


def _sums(table: DistributionTable, rows: list[Row]) -> Row:
    return {end: total(row.get(end, ZERO) for row in rows) for end in table.setup.ends}
