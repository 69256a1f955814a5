"""The working of moment distribution: effective stiffnesses, factors, and the table."""

from collections.abc import Sequence
from fractions import Fraction

from exgen.documents.content.working import shared_steps
from exgen.documents.content.working.distribution_table import write_table
from exgen.documents.content.working.load_formulas import table_formula
from exgen.documents.content.working.steps import Step, StepWriter
from exgen.documents.content.working.tex import added, chain, less, over, times
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.methods.distribution_table import DistributionTable, Row, TableSetup
from exgen.mechanics.methods.fixed_end import fixed_end_moments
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
        step, table = writer.step("pinned-ends"), steps.table
        pinned_spans(writer, step, spans, steps.plain, table.setup, steps.pinned)
        if steps.symmetry:
            writer.step("factors").explain("symmetric" if steps.symmetry < 0 else "antisymmetric")
        factors(writer.step("factors"), steps.plain, table, steps.pinned)
        write_table(writer.step("table"), table)
        _end_moments(writer, steps)
    return usual


def _fixed_end_moments(
    writer: SolutionWriter, steps: MomentDistribution, spans: list[Span]
) -> None:
    uniform, step = [span for span in spans if span.is_uniform], writer.step("fixed-end")
    held = [span for span in uniform if not by_table(span, steps.plain, steps.pinned)]
    shared_steps.fixed_ends(writer, held)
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


def by_table(span: Span, plain: TableSetup, pinned: Row) -> bool:
    """Whether the span has one pinned end and an H that comes straight from a textbook formula."""
    if not span.is_uniform or sum(end in pinned for end in span.ends) != 1:
        return False
    from_loads = fixed_end_moments(span.loads, span.length)
    return all(
        end in plain.ends and plain.ends[end].fixed_end == moment
        for end, moment in zip(span.ends, from_loads, strict=True)
    )


def pinned_spans(
    writer: SolutionWriter,
    step: Step,
    spans: Sequence[Span],
    plain: TableSetup,
    released: TableSetup,
    pinned: Row,
) -> None:
    """H, the fixed-end moment of a span whose other end is pinned."""
    for pin, moment in pinned.items():
        near = plain.ends[pin].far
        if near not in released.ends or near in pinned:
            continue
        share, H = writer.tex(plain.ends[pin].carry_over), released.ends[near].fixed_end
        span = next((span for span in spans if pin in span.ends), None)
        if span and by_table(span, plain, pinned):
            if not span.loads and moment == 0:
                continue
            step.explain("pinned-fixed-end")
            place = span.ends.index(near)
            formula, loads = table_formula(writer, "pinned-far-end", span.loads, span.length, place)
            if moment != 0:
                step.explain("pinned-moment")
                formula = ""
            sides = formula, added([loads or "0", times(share, writer.tex(moment))])
        elif moment != plain.ends[pin].fixed_end:
            step.explain("pinned-release")
            excess = less(writer.tex(plain.ends[pin].fixed_end), writer.tex(moment))
            sides = "", less(writer.tex(plain.ends[near].fixed_end), times(share, excess))
        else:
            continue
        step.show(chain(symbol(f"H_{near}"), *sides, writer.amount(H, "moment")))


def factors(step: Step, plain: TableSetup, table: DistributionTable, pinned: Row) -> None:
    """The effective stiffness ratios, and DF = k / Σk."""
    writer, setup = step.writer, table.setup
    for name in table.factors:
        end, k = plain.ends[name], setup.ends[name].k
        if k != end.k:
            if end.far in pinned:
                step.explain("pinned-stiffness")
            product = times(_share(writer, k / end.k), writer.tex(end.k))
            step.show(chain(symbol(f"k_e_{name}"), product, writer.tex(k)))
    for joint in setup.joints:
        step.explain("factors-are")
        stiffnesses = {name: writer.tex(setup.ends[name].k) for name in joint.ends}
        for name, k in stiffnesses.items():
            share = over(k, added(stiffnesses.values()))
            step.show(chain(rf"\mathrm{{DF}}_{{{name}}}", share, writer.tex(table.factors[name])))


def _share(writer: StepWriter, share: Value) -> str:
    share = simplify(share)
    simple = isinstance(share, Fraction) and share.denominator <= 4
    return over(str(share.numerator), str(share.denominator)) if simple else writer.tex(share)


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
