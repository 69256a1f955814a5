"""The terms of virtual work: the integrals of M m, the table of N n L, and their sum."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from statistics import mode

from exgen.documents.content.model import Table
from exgen.documents.content.working.steps import Step
from exgen.documents.content.working.tex import (
    added,
    brackets,
    chain,
    factor,
    labelled,
    less,
    over,
    raised,
    times,
    words,
)
from exgen.documents.content.working.trusses.bar_forces import write_lengths
from exgen.documents.content.working.trusses.ratios import number_tex
from exgen.documents.content.working.virtual_work.moment_functions import polynomial_tex
from exgen.documents.content.working.writer import SolutionWriter
from exgen.mechanics.algebra.values import Value, total
from exgen.mechanics.methods.work import AxialTerm, BendingTerm, Work

_MOST_COLUMNS = 8


def length_symbol(writer: SolutionWriter) -> str:
    """For a member's length: L, unless that is a letter of the problem."""
    return r"\ell" if "L" in writer.structure.letters else "L"


def bending_terms(work: Work) -> list[BendingTerm]:
    """Those in which neither moment is zero."""
    return [term for term in work.bending if any(c != 0 for c in term.product)]


def write_integrals(writer: SolutionWriter, step: Step, work: Work) -> None:
    """∫ M m dx over each stretch: multiplied out, then term by term."""
    for term in bending_terms(work):
        start, stop = writer.tex(term.start), writer.tex(term.stop)
        integral = rf"\int_{{{start}}}^{{{stop}}}"
        real, unit = (brackets(polynomial_tex(writer, each)) for each in (term.real, term.unit))
        product = factor(polynomial_tex(writer, term.product))
        by_terms = added(
            times(
                number_tex(writer, c),
                over(less(raised(stop, n), "0" if start == "0" else raised(start, n)), str(n)),
            )
            for n, c in enumerate(term.product, 1)
        )
        sides = rf"{integral}{real}{unit}\,dx", rf"{integral}{product}\,dx", by_terms
        label = writer.translate("virtual_work.member", member=writer.model.member(term.end).name)
        step.line(labelled(label, chain(*sides, number_tex(writer, term.integral))))


def write_axial_table(
    writer: SolutionWriter,
    step: Step,
    forces: Mapping[str, Sequence[Value]],
    products: Mapping[str, Sequence[AxialTerm]],
) -> None:
    """A row for each member that stretches. Both mappings are by the heading of their column.

    Where EA differs, each product is divided by the member's EA as a multiple of the usual one.
    """
    terms = next(iter(products.values()))
    write_lengths(writer, step, [term.member for term in terms])
    EA = usual_axial_rigidity(terms)
    given = {length_symbol(writer): [term.length for term in terms], **forces}
    is_mixed = any(term.rigidity != EA for term in terms)
    if is_mixed:
        step.explain("virtual_work.relative-EA", EA=writer.amount(EA, "force"))
        given["r"] = [term.rigidity / EA for term in terms]
    if any(writer.model.members[term.member].axial_loads for term in terms):
        step.explain("virtual_work.mean-axial")
    sums = {
        head + ("/r" if is_mixed else ""): _relative(column) for head, column in products.items()
    }
    names = [term.member for term in terms]
    if len(given) + len(sums) < _MOST_COLUMNS:
        step.entries.append(_table(writer, names, given, sums))
    else:
        step.entries += [_table(writer, names, given, {}), _table(writer, names, {}, sums)]


def usual_axial_rigidity(terms: Sequence[AxialTerm]) -> Value:
    return mode(term.rigidity for term in terms)


def _relative(terms: Sequence[AxialTerm]) -> list[Value]:
    EA = usual_axial_rigidity(terms)
    return [
        term.integral if term.rigidity == EA else term.integral * EA / term.rigidity
        for term in terms
    ]


def _table(
    writer: SolutionWriter,
    members: Sequence[str],
    given: Mapping[str, Sequence[Value]],
    sums: Mapping[str, Sequence[Value]],
) -> Table:
    columns = [*given.values(), *sums.values()]
    rows = [
        (words(member), *(number_tex(writer, column[row]) for column in columns))
        for row, member in enumerate(members)
    ]
    if sums:
        totals = (number_tex(writer, total(column)) for column in sums.values())
        rows.append((r"\sum", *[""] * len(given), *totals))
    head = (words(writer.translate("virtual_work.member-column")), *given, *sums)
    return Table(
        head, tuple(rows), total=bool(sums), groups=(len(given) + 1,) if given and sums else ()
    )


def formula_tex(
    writer: SolutionWriter, work: Work, real: Callable[[str], str], unit: Callable[[str], str]
) -> str:
    """The kinds of term that it has. `real` and `unit` give the symbols of the two cases."""
    M, N, V = (rf"{real(name)}\,{unit(name)}" for name in "MNV")
    parts = {
        rf"\sum\int \frac{{{M}}}{{EI}}\,dx": work.bending,
        rf"\sum \frac{{{N}\,{length_symbol(writer)}}}{{EA}}": work.axial,
        rf"\sum \frac{{{V}}}{{k}}": work.springs,
        rf"\sum {unit('V')}\,\Delta": work.settlements,
    }
    return "+".join(part for part, terms in parts.items() if terms)


def sum_tex(writer: SolutionWriter, work: Work) -> str:
    """The formula with the integrals, the table's sum and the supports' values put in."""
    integrals: dict[Value, list[str]] = defaultdict(list)
    for term in bending_terms(work):
        integrals[term.rigidity].append(number_tex(writer, term.integral))
    parts = [over(added(each), writer.tex(EI)) for EI, each in integrals.items()]
    if work.axial:
        EA = writer.tex(usual_axial_rigidity(work.axial))
        parts.append(over(number_tex(writer, total(_relative(work.axial))), EA))
    for spring in work.springs:
        product = times(number_tex(writer, spring.real), number_tex(writer, spring.unit))
        parts.append(over(product, writer.tex(spring.rigidity)))
    parts += [
        times(number_tex(writer, each.unit), writer.tex(each.drop)) for each in work.settlements
    ]
    return added(parts)
