"""The working of moment distribution: effective stiffnesses, factors, and the table."""

import math
from fractions import Fraction

from exgen.documents.content import Table
from exgen.documents.notation import symbol, tex
from exgen.documents.working import members
from exgen.documents.working.algebra import added, chain, less, multiple, over, times, words
from exgen.documents.working.notebook import Notebook
from exgen.mechanics.distribution_layout import MomentDistribution, settlement_moment
from exgen.mechanics.moment_distribution import Row
from exgen.mechanics.spans import Span
from exgen.mechanics.values import Value, letters, tidy


def write(book: Notebook) -> list[str]:
    steps = book.solution.steps
    assert isinstance(steps, MomentDistribution)
    usual = members.continue_from_end_moments(book, steps.beam)
    spans = [span for span in steps.beam.spans if span.ends[0] in steps.table.layout.ends]
    if spans:
        if steps.table.factors or book.structure.settlements:
            members.stiffness_ratios(book, spans, steps.beam.standard_stiffness())
        _fixed_end_moments(book, steps, spans)
    members.overhangs(book, book.step("fixed-end"), steps.beam)
    if spans:
        _pinned_spans(book, steps)
        _factors(book, steps)
        _table(book, steps)
        _end_moments(book, steps)
    return usual


def _fixed_end_moments(book: Notebook, steps: MomentDistribution, spans: list[Span]) -> None:
    uniform, step = [span for span in spans if span.is_uniform], book.step("fixed-end")
    if uniform:
        members.fixed_ends(book, uniform)
    members.chord_rotations(book, step, uniform, "R")
    for span in uniform:
        if span.chord_rotation != 0:
            step.tell("settlement-moment")
            EK = over(book.tex(book.structure.rigidity(span.ends[0])), book.tex(span.length))
            moment = book.amount(settlement_moment(span), "moment")
            formula = "-6E" + symbol(f"K_{span.name}") + symbol(f"R_{span.name}")
            step.show(chain(formula, times("-6", EK, book.tex(span.chord_rotation)), moment))
    for span in spans:
        for name in () if span.is_uniform else span.ends:
            step.tell("own-constants", span=span.name)
            end = steps.plain.ends[name]
            constants = {"k": book.tex(end.k), "c": book.tex(end.carry_over)}
            constants["C"] = book.amount(end.fixed_end, "moment")
            step.line(*(chain(symbol(f"{key}_{name}"), text) for key, text in constants.items()))


def _pinned_spans(book: Notebook, steps: MomentDistribution) -> None:
    """H, the fixed-end moment of a span whose other end is pinned."""
    plain, ends, step = steps.plain.ends, steps.table.layout.ends, book.step("pinned-ends")
    for pin, moment in steps.pinned.items():
        near = plain[pin].far
        if near in ends and near not in steps.pinned and moment != plain[pin].fixed_end:
            step.tell("pinned-fixed-end")
            share = book.tex(plain[pin].carry_over)
            excess = less(book.tex(plain[pin].fixed_end), book.tex(moment))
            total = less(book.tex(plain[near].fixed_end), times(share, excess))
            plainly = moment == 0 and not book.structure.settlements
            formula = less(symbol(f"C_{near}"), multiple(share, symbol(f"C_{pin}")))
            H = book.amount(ends[near].fixed_end, "moment")
            step.show(chain(symbol(f"H_{near}"), formula if plainly else "", total, H))


def _factors(book: Notebook, steps: MomentDistribution) -> None:
    step, layout = book.step("factors"), steps.table.layout
    if steps.symmetry:
        step.tell("symmetric" if steps.symmetry < 0 else "antisymmetric")
    for name in steps.table.factors:
        plain, k = steps.plain.ends[name], layout.ends[name].k
        if k != plain.k:
            if plain.far in steps.pinned:
                step.tell("pinned-stiffness")
            product = times(_share(book, k / plain.k), book.tex(plain.k))
            step.show(chain(symbol(f"k_e_{name}"), product, book.tex(k)))
    for joint in layout.joints:
        stiffnesses = {end: book.tex(layout.ends[end].k) for end in joint.ends}
        for end, k in stiffnesses.items():
            share = over(k, added(stiffnesses.values()))
            step.show(chain(rf"\mathrm{{DF}}_{{{end}}}", share, book.tex(steps.table.factors[end])))


def _share(book: Notebook, share: Value) -> str:
    share = tidy(share)
    simple = isinstance(share, Fraction) and share.denominator <= 4
    return over(str(share.numerator), str(share.denominator)) if simple else book.tex(share)


def _table(book: Notebook, steps: MomentDistribution) -> None:
    step, table = book.step("table"), steps.table
    names = list(table.layout.ends)
    step.tell("table-rule" if table.factors else "nothing-to-release")
    for joint in table.layout.joints:
        if joint.applied != 0:
            step.tell("applied", node=joint.ends[0][0], moment=book.amount(joint.applied, "moment"))
    moments = [
        *((_row_name(name), row) for name, row in table.rows if row),
        (r"\Sigma", table.sums),
    ]
    decimals = _decimals([value for _, row in moments for value in row.values()])
    factors = [book.tex(table.factors[name]) if name in table.factors else "" for name in names]
    rows = [(r"\mathrm{DF}", *factors)]
    rows += [(label, *(_cell(book, row, n, decimals) for n in names)) for label, row in moments]
    groups = tuple(i + 1 for i, name in enumerate(names) if i == 0 or name[0] != names[i - 1][0])
    step.entries.append(Table(("", *map(words, names)), tuple(rows), True, groups))


def _row_name(name: str) -> str:
    return r"\mathrm{FEM}" if name == "FEM" else rf"\mathrm{{{name[0]}}}_{{{name[1]}}}"


def _decimals(values: list[Value]) -> int:
    """Enough for four digits in the largest number, and never fewer than two."""
    largest = max((abs(float(value)) for value in values if not letters(value)), default=0)
    return max(2, 3 - math.floor(math.log10(largest))) if largest else 2


def _cell(book: Notebook, row: Row, name: str, decimals: int) -> str:
    if name not in row:
        return ""
    if letters(row[name]):
        return book.tex(row[name])
    size = math.floor(abs(row[name]) * 10**decimals + Fraction(1, 2))
    return tex(Fraction(size if row[name] > 0 else -size, 10**decimals), None)


def _end_moments(book: Notebook, steps: MomentDistribution) -> None:
    step, table = book.step("end-moments"), steps.table
    errors = [abs(book.structure.number(table.sums[end] - M)) for end, M in table.limit.items()]
    if max(errors) == 0:
        step.tell("table-exact")
    elif book.in_letters:
        step.tell("table-stopped")
    else:
        gap = book.amount(Fraction(f"{max(errors):.2g}"), "moment")
        step.tell("table-near", gap=gap)
    if steps.symmetry:
        step.tell("mirror" if steps.symmetry < 0 else "mirror-alike")
    for span in steps.beam.spans:
        for end in span.ends:
            step.derive(f"M_{end}")
