"""The working of moment distribution: effective stiffnesses, factors, and the table."""

import math
from fractions import Fraction

from exgen.documents.content.model import Table
from exgen.documents.content.working import shared_steps
from exgen.documents.content.working.tex import added, chain, less, multiple, over, times, words
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.mechanics.methods.distribution_table import Row
from exgen.mechanics.methods.moment_distribution import MomentDistribution, settlement_moment
from exgen.mechanics.structure.spans import Span


def write(writer: SolutionWriter) -> list[str]:
    steps = writer.solution.steps
    assert isinstance(steps, MomentDistribution)
    usual = shared_steps.continue_from_end_moments(writer, steps.beam)
    spans = [span for span in steps.beam.spans if span.ends[0] in steps.table.setup.ends]
    if spans:
        if steps.table.factors or writer.structure.settlements:
            shared_steps.stiffness_ratios(writer, spans, steps.beam.standard_stiffness())
        _fixed_end_moments(writer, steps, spans)
    shared_steps.overhangs(writer, writer.step("fixed-end"), steps.beam)
    if spans:
        _pinned_spans(writer, steps)
        _factors(writer, steps)
        _table(writer, steps)
        _end_moments(writer, steps)
    return usual


def _fixed_end_moments(
    writer: SolutionWriter, steps: MomentDistribution, spans: list[Span]
) -> None:
    uniform, step = [span for span in spans if span.is_uniform], writer.step("fixed-end")
    if uniform:
        shared_steps.fixed_ends(writer, uniform)
    shared_steps.chord_rotations(writer, step, uniform, "R")
    for span in uniform:
        if span.chord_rotation != 0:
            step.explain("settlement-moment")
            EK = over(writer.tex(writer.structure.rigidity(span.ends[0])), writer.tex(span.length))
            moment = writer.amount(settlement_moment(span), "moment")
            formula = "-6E" + symbol(f"K_{span.name}") + symbol(f"R_{span.name}")
            step.show(chain(formula, times("-6", EK, writer.tex(span.chord_rotation)), moment))
    for span in spans:
        for name in () if span.is_uniform else span.ends:
            step.explain("own-constants", span=span.name)
            end = steps.plain.ends[name]
            constants = {"k": writer.tex(end.k), "c": writer.tex(end.carry_over)}
            constants["C"] = writer.amount(end.fixed_end, "moment")
            step.line(*(chain(symbol(f"{key}_{name}"), text) for key, text in constants.items()))


def _pinned_spans(writer: SolutionWriter, steps: MomentDistribution) -> None:
    """H, the fixed-end moment of a span whose other end is pinned."""
    plain, ends, step = steps.plain.ends, steps.table.setup.ends, writer.step("pinned-ends")
    for pin, moment in steps.pinned.items():
        near = plain[pin].far
        if near in ends and near not in steps.pinned and moment != plain[pin].fixed_end:
            step.explain("pinned-fixed-end")
            share = writer.tex(plain[pin].carry_over)
            excess = less(writer.tex(plain[pin].fixed_end), writer.tex(moment))
            total = less(writer.tex(plain[near].fixed_end), times(share, excess))
            plainly = moment == 0 and not writer.structure.settlements
            formula = less(symbol(f"C_{near}"), multiple(share, symbol(f"C_{pin}")))
            H = writer.amount(ends[near].fixed_end, "moment")
            step.show(chain(symbol(f"H_{near}"), formula if plainly else "", total, H))


def _factors(writer: SolutionWriter, steps: MomentDistribution) -> None:
    step, setup = writer.step("factors"), steps.table.setup
    if steps.symmetry:
        step.explain("symmetric" if steps.symmetry < 0 else "antisymmetric")
    for name in steps.table.factors:
        plain, k = steps.plain.ends[name], setup.ends[name].k
        if k != plain.k:
            if plain.far in steps.pinned:
                step.explain("pinned-stiffness")
            product = times(_share(writer, k / plain.k), writer.tex(plain.k))
            step.show(chain(symbol(f"k_e_{name}"), product, writer.tex(k)))
    for joint in setup.joints:
        stiffnesses = {end: writer.tex(setup.ends[end].k) for end in joint.ends}
        for end, k in stiffnesses.items():
            share = over(k, added(stiffnesses.values()))
            step.show(
                chain(rf"\mathrm{{DF}}_{{{end}}}", share, writer.tex(steps.table.factors[end]))
            )


def _share(writer: SolutionWriter, share: Value) -> str:
    share = simplify(share)
    simple = isinstance(share, Fraction) and share.denominator <= 4
    return over(str(share.numerator), str(share.denominator)) if simple else writer.tex(share)


def _table(writer: SolutionWriter, steps: MomentDistribution) -> None:
    step, table = writer.step("table"), steps.table
    names = list(table.setup.ends)
    step.explain("table-rule" if table.factors else "nothing-to-release")
    for joint in table.setup.joints:
        if joint.applied != 0:
            step.explain(
                "applied", node=joint.ends[0][0], moment=writer.amount(joint.applied, "moment")
            )
    moments = [
        *((_row_name(name), row) for name, row in table.rows if row),
        (r"\Sigma", table.sums),
    ]
    decimals = _decimals([value for _, row in moments for value in row.values()])
    factors = [writer.tex(table.factors[name]) if name in table.factors else "" for name in names]
    rows = [(r"\mathrm{DF}", *factors)]
    rows += [(label, *(_cell(writer, row, n, decimals) for n in names)) for label, row in moments]
    groups = tuple(i + 1 for i, name in enumerate(names) if i == 0 or name[0] != names[i - 1][0])
    step.entries.append(Table(("", *map(words, names)), tuple(rows), True, groups))


def _row_name(name: str) -> str:
    return r"\mathrm{FEM}" if name == "FEM" else rf"\mathrm{{{name[0]}}}_{{{name[1]}}}"


def _decimals(values: list[Value]) -> int:
    """Enough for four digits in the largest number, and never fewer than two."""
    largest = max((abs(float(value)) for value in values if not letters(value)), default=0)
    return max(2, 3 - math.floor(math.log10(largest))) if largest else 2


def _cell(writer: SolutionWriter, row: Row, name: str, decimals: int) -> str:
    if name not in row:
        return ""
    if letters(row[name]):
        return writer.tex(row[name])
    size = math.floor(abs(row[name]) * 10**decimals + Fraction(1, 2))
    return tex(Fraction(size if row[name] > 0 else -size, 10**decimals), None)


def _end_moments(writer: SolutionWriter, steps: MomentDistribution) -> None:
    step, table = writer.step("end-moments"), steps.table
    errors = [abs(writer.structure.number(table.sums[end] - M)) for end, M in table.limit.items()]
    if max(errors) == 0:
        step.explain("table-exact")
    elif writer.in_letters:
        step.explain("table-stopped")
    else:
        gap = writer.amount(Fraction(f"{max(errors):.2g}"), "moment")
        step.explain("table-near", gap=gap)
    if steps.symmetry:
        step.explain("mirror" if steps.symmetry < 0 else "mirror-alike")
    for span in steps.beam.spans:
        for end in span.ends:
            step.write_result(f"M_{end}")
