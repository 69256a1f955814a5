"""The working of moment distribution for a frame: sway held, each sway, and their combination."""

from fractions import Fraction

from exgen.documents.content.working.distribution_table import write_table
from exgen.documents.content.working.equation_system import EquationSystem
from exgen.documents.content.working.frames import sway as sway_steps
from exgen.documents.content.working.frames.constants import write_constants
from exgen.documents.content.working.frames.displacements import standard_moment
from exgen.documents.content.working.frames.results import continue_from_end_moments
from exgen.documents.content.working.moment_distribution import factors
from exgen.documents.content.working.steps import DIGITS
from exgen.documents.content.working.tex import added, chain, less, minus, multiple, over, times
from exgen.documents.content.working.writer import SolutionWriter, Step
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.algebra.values import Value
from exgen.mechanics.methods.frames.frame import Frame
from exgen.mechanics.methods.frames.moment_distribution import (
    ASSUMED_MOMENT,
    FrameMomentDistribution,
    FrameTable,
    assumed_psi,
)


def write(writer: SolutionWriter) -> list[str]:
    steps = writer.solution.steps
    assert isinstance(steps, FrameMomentDistribution)
    frame = steps.frame
    psi = [
        times(writer.tex(X), writer.tex(assumed_psi(frame, sway)))
        for sway, X in zip(frame.sways, steps.exact.multipliers, strict=False)
    ]
    usual = continue_from_end_moments(writer, frame, psi or ["0"] * len(frame.sways), {})
    if not frame.spans:
        return usual
    write_constants(writer, frame, frame.setup, steps.held.pinned)
    sway_steps.write_sways(writer, frame, is_symmetric=not steps.swayed)
    _settlement(writer, frame)
    if steps.swayed:
        _with_sway(writer, steps)
    else:
        _factors(writer.step("factors"), steps.held)
        write_table(writer.step("table"), steps.held.table)
    _end_moments(writer, steps)
    return usual


def _settlement(writer: SolutionWriter, frame: Frame) -> None:
    step = writer.step("fixed-end")
    for span in frame.spans:
        if (R := frame.settlement_rotation(span)) != 0:
            step.explain("frames.settlement-moment")
            if writer.is_new("EK_0"):
                step.show(standard_moment(writer, frame))
            k = frame.k[span.name]
            formula = "-6EK_{0}" + symbol(f"k_{span.name}") + sway_steps.settlement_symbol(span)
            moment = writer.amount(k * frame.settlement_psi(span), "moment")
            step.show(chain(formula, times("-6EK_{0}", writer.tex(k), writer.tex(R)), moment))


def _factors(step: Step, table: FrameTable) -> None:
    if table.symmetry:
        step.explain("frames.half-symmetric" if table.symmetry < 0 else "frames.half-antisymmetric")
    factors(step, table.plain, table.table, table.pinned)


def _with_sway(writer: SolutionWriter, steps: FrameMomentDistribution) -> None:
    writer.insert_steps(
        "frames.held-table", "frames.sway-tables", "frames.combination", before="end-moments"
    )
    if writer.in_letters:
        writer.units = None  # the assumed moments are then plain numbers, and X has the dimension
    held, step = steps.held, writer.step("frames.held-table")
    is_bent = any(held.sums.values())
    first = held if is_bent else steps.swayed[0]
    _factors(writer.step("factors"), first)
    step.explain("frames.hold" if is_bent else "frames.hold-unloaded")
    if is_bent:
        write_table(step, held.table)
    step.explain("frames.restraint")
    sway_steps.draw_cuts(writer, step, steps.frame)
    _restraints(writer, step, steps, 0)
    step = writer.step("frames.sway-tables")
    for number, table in enumerate(steps.swayed, 1):
        if number == 1 and table.symmetry != first.symmetry:
            _factors(step, table)
        _sway_moments(writer, step, steps.frame, table, number)
        write_table(step, table.table, explained=table is first)
        step.explain("frames.sway-restraint", number=number)
        _restraints(writer, step, steps, number)
    _combination(writer, steps)


def _sway_moments(
    writer: SolutionWriter, step: Step, frame: Frame, table: FrameTable, number: int
) -> None:
    """kψ at the ends of the spans that the sway turns, and half of it opposite a pin."""
    sway = frame.sways[number - 1]
    first, psi = sway.cuts[0].span.name, assumed_psi(frame, sway)
    moment = writer.amount(ASSUMED_MOMENT, "moment")
    step.explain("frames.assume", number=number, span=first, moment=moment)
    if any(end in table.pinned for cut in sway.cuts for end in cut.span.ends):
        step.explain("frames.assume-pinned")
    quotient = over(str(ASSUMED_MOMENT), writer.tex(frame.k[first]))
    equations = [chain(symbol(f"psi_{number}"), quotient, writer.tex(psi))]
    for span in (cut.span for cut in sway.cuts):
        ends = [
            end for end in span.ends if end in table.table.setup.ends and end not in table.pinned
        ]
        if ends:
            shares = [frame.k[span.name], sway.rotations[span.name]]
            shares += [Fraction(1, 2) for end in span.ends if end in table.pinned]
            product = times(*(writer.tex(s) for s in shares if s != 1), writer.tex(psi))
            names = [rf"\mathrm{{FEM}}_{{{end}}}" for end in ends]
            equations.append(chain(*names, product, writer.tex(table.table.fixed_end[ends[0]])))
    step.line(*equations)


def _restraints(
    writer: SolutionWriter, step: Step, steps: FrameMomentDistribution, table: int
) -> None:
    """F = ΣQ − ΣP of each sway, from the sums of one table."""
    sums, is_loaded = steps.tables[table].sums, table == 0
    if steps.tables[table].symmetry and any(sums.values()):
        step.explain("mirror" if steps.tables[table].symmetry < 0 else "mirror-alike")
    for place, sway in enumerate(steps.frame.sways):
        shears = []
        for cut in sway.cuts:
            moments = [_as_in_table(sums[end]) for end in cut.span.ends]
            shear = sway_steps.cut_shear(writer, cut, moments, loaded=is_loaded)
            shears.append(shear if cut.sense > 0 else minus(shear))
        load = sway_steps.storey_load(writer, sway) if is_loaded else "0"
        F = steps.after_three_cycles.restraints[place][table]
        amount = writer.amount(F, "force")
        step.line(chain(_restraint(place + 1, table), less(added(shears), load), amount))


def _as_in_table(value: Value) -> str:
    """A table shows decimals, even among letters."""
    return tex(value, DIGITS)


def _restraint(sway: int, table: int) -> str:
    return symbol(f"F_{sway}_{table}")


def _combination(writer: SolutionWriter, steps: FrameMomentDistribution) -> None:
    step, combination = writer.step("frames.combination"), steps.after_three_cycles
    names = [f"X_{number}" for number in range(1, len(steps.tables))]
    step.explain("frames.combine")
    system = EquationSystem(writer, names)
    for number, equation in enumerate(combination.equations, 1):
        terms = [multiple(_restraint(number, j), symbol(X)) for j, X in enumerate(names, 1)]
        step.conclude(f"{added([_restraint(number, 0), *terms])} = 0", system.add(equation))
    system.solve(step)
    step.explain("frames.superpose")
    for end in (end for end in steps.frame.span_at if end not in steps.held.pinned):
        held, *swayed = (_as_in_table(table.sums[end]) for table in steps.tables)
        parts = map(times, map(writer.tex, combination.multipliers), swayed)
        moment = writer.tex(combination.moments[end])
        step.show(chain(symbol(f"M_{end}") + "^{*}", added([held, *parts]), moment))


def _end_moments(writer: SolutionWriter, steps: FrameMomentDistribution) -> None:
    step, stopped, exact = writer.step("end-moments"), steps.after_three_cycles, steps.exact
    errors = [
        abs(writer.structure.number(stopped.moments[e] - M)) for e, M in exact.moments.items()
    ]
    if max(errors) == 0:
        step.explain("frames.sums-exact" if steps.swayed else "table-exact")
    elif writer.in_letters:
        step.explain("table-stopped")
    else:
        step.explain("table-near", gap=writer.amount(Fraction(f"{max(errors):.2g}"), "moment"))
    if steps.held.symmetry and not steps.swayed:
        step.explain("mirror" if steps.held.symmetry < 0 else "mirror-alike")
    for end in steps.frame.span_at:
        step.write_result(f"M_{end}")
    if stopped.multipliers != exact.multipliers:
        step.explain("frames.exact-multipliers")
        for number, X in enumerate(exact.multipliers, 1):
            step.show(rf"{symbol(f'X_{number}')}\rightarrow {writer.tex(X)}")
