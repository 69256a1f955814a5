"""Slips in slope-deflection, moment distribution and the three-moment equation, for beams."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from typing import Any

from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods import effective_stiffness as effective
from exgen.mechanics.methods.distribution_table import Row, TableSetup
from exgen.mechanics.methods.flexibility import Flexibility
from exgen.mechanics.methods.moment_distribution import MomentDistribution, plain_setup
from exgen.mechanics.methods.slope_deflection import (
    SlopeDeflection,
    member_equations,
    solve_joint_equations,
)
from exgen.mechanics.methods.three_moment import ThreeMoment, solve_three_moment
from exgen.mechanics.results.named import Results
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips import tables
from exgen.mechanics.slips.member_constants import wrong_fixed_ends, wrong_ratios
from exgen.mechanics.slips.quick_table import has_plain_numbers, quick_table
from exgen.mechanics.slips.wrong_results import FromEndMoments, WrongResults
from exgen.mechanics.structure.spans import ContinuousBeam, Span

Slips = Iterator[WrongResults]


def slope_deflection_slips(steps: SlopeDeflection, right: Response) -> Slips:
    """Wrong constants go through the equations themselves, which also give the rotations."""
    if not steps.spans:
        return
    fixed_ends = wrong_fixed_ends({each.span: each.fixed_end for each in steps.spans})
    ratios = wrong_ratios({each.span: each.k for each in steps.spans})
    seen = set()
    for field, slips in (("fixed_end", fixed_ends), ("k", ratios)):
        for tag, place, wrong in slips:
            changes: dict[Span, Any] = {span: {field: value} for span, value in wrong.items()}
            spans = tuple(replace(each, **changes.get(each.span, {})) for each in steps.spans)
            if spans != steps.spans and (tag, spans) not in seen:
                seen.add((tag, spans))
                moments = member_equations(spans, steps.standard)
                solved = solve_joint_equations(steps.beam, steps.standard, spans, moments)
                yield WrongResults(tag, Results(solved.response()), place)
    beam = ContinuousBeam(steps.beam.model)
    yield from _table_slips(beam, plain_setup(beam), right, by_table=False)


def distribution_slips(steps: MomentDistribution, right: Response) -> Slips:
    if steps.beam.spans:
        yield from _table_slips(steps.beam, steps.plain, right, by_table=True)


def _table_slips(beam: ContinuousBeam, setup: TableSetup, right: Response, by_table: bool) -> Slips:
    plain = quick_table(setup, has_plain_numbers(beam.model))
    ends = [end for span in beam.spans for end in span.ends]
    source = FromEndMoments(right, ends, beam.all_moments)
    # Settlement may be entered as a fixed-end moment, which a wrong ratio then leaves alone.
    has_constants = by_table or beam.model.structure.settlements
    slips = chain(
        tables.read(tables.wrong_constants(plain, beam.spans), by_table) if has_constants else (),
        tables.in_any_table(plain, by_table),
        _in_half_table(setup, plain.in_floats, by_table),
    )
    for tag, place, sums in tables.distinct(slips, plain.limit()):
        yield WrongResults(tag, source.results({end: sums[end] for end in ends}), place)


def _in_half_table(setup: TableSetup, in_floats: bool, by_table: bool) -> tables.WrongSums:
    """The left half of a symmetric beam, whose middle span has k/2, or 3k/2 under antisymmetry."""
    if not (sign := effective.symmetry(setup)):
        return
    half, mirror = effective.left_half(setup, sign), effective.mirror_ends(setup)
    slips = chain(
        tables.wrong_middle_members(setup, half, in_floats),
        tables.in_any_table(quick_table(half, in_floats), by_table),
    )
    for tag, place, sums in slips:
        mirrored: Row = {mirror[end]: sign * moment for end, moment in sums.items()}
        yield tag, place, sums | mirrored


def three_moment_slips(steps: ThreeMoment, _right: Response) -> Slips:
    right = dict(steps.flexibilities)
    for tag, place, wrong in _wrong_flexibilities(right):
        if right | wrong != right:
            solved = solve_three_moment(steps.beam, right | wrong)
            yield WrongResults(tag, Results(solved.response()), place)


def _wrong_flexibilities(
    right: dict[Span, Flexibility],
) -> Iterator[tuple[str, str, dict[Span, Flexibility]]]:
    def loaded(span: Span, near: Value, far: Value) -> dict[Span, Flexibility]:
        terms = right[span].loaded
        return {span: replace(right[span], loaded=(terms[0] * near, terms[1] * far))}

    for signs in ((-1, -1), (1, -1)):
        yield "load-term-sign", "", {s: loaded(s, *signs)[s] for s in right}
    no_two = {span: replace(f, near=f.near / 2, far=f.far / 2) for span, f in right.items()}
    yield "two-forgotten", "", no_two
    rigidities = {span: span.members[0].rigidity for span in right if span.is_uniform}
    for unit in dict.fromkeys(rigidities.values()):  # the EI that every term is then divided by
        shares = {span: simplify(rigidity / unit) for span, rigidity in rigidities.items()}
        yield (
            "load-term-rigidity",
            "",
            {s: loaded(s, share, share)[s] for s, share in shares.items()},
        )
    for span, (near, far) in ((span, each.loaded) for span, each in right.items()):
        yield "load-term-ends", span.name, {span: replace(right[span], loaded=(-far, -near))}
        if sum(bool(each.loads) for each in right) > 1:
            yield "load-term-omitted", span.name, loaded(span, ZERO, ZERO)
            yield "load-term-sign", span.name, loaded(span, -1, -1)
