"""The bending moment along a member as a function of x, from the forces at one end."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from exgen.documents.content.working.steps import Step
from exgen.documents.content.working.tex import added, chain, labelled, less, multiple, raised
from exgen.documents.content.working.trusses.ratios import number_tex
from exgen.documents.content.working.writer import SolutionWriter
from exgen.mechanics.algebra.macaulay import Bracket, piece_of
from exgen.mechanics.algebra.values import ONE, ZERO, Value
from exgen.mechanics.methods.work import moment_from
from exgen.mechanics.results.response import Response


def end_forces(response: Response, end: str) -> list[str]:
    """M and Q at the end where x = 0. The zero moment at a pin or a free end needs no working."""
    model = response.model
    is_free = model.structure.is_pinned(end) or len(model.ends_at(end[0])) == 1
    return [f"Q_{end}"] if is_free and response.moment(end) == 0 else [f"M_{end}", f"Q_{end}"]


def write_moment_function(
    writer: SolutionWriter, step: Step, response: Response, end: str, symbol: Callable[[str], str]
) -> None:
    """One line for each stretch between changes of load."""
    structure, sign = writer.structure, "" if end in response.model.members else "-"
    brackets = moment_from(response, end)
    if writer.is_new("how M(x) is written"):
        step.explain("virtual_work.functions")
    at_end = [
        sign + symbol(name) + (r"\,x" if name[0] == "Q" else "")
        for name in end_forces(response, end)
    ]
    places = sorted(
        {ZERO, structure.length(end), *(b.start for b in brackets)}, key=structure.number
    )
    for count, (start, stop) in enumerate(pairwise(places), 1):
        acting = [bracket for bracket in brackets if bracket.start in places[:count]]
        terms = [_bracket_tex(writer, bracket) for bracket in acting]
        expanded = polynomial_tex(writer, piece_of(acting, ZERO, ONE).coefficients)
        sides = chain(f"{symbol('M')}(x)", added([*at_end, *terms[2:]]), added(terms), expanded)
        limits = rf"{writer.tex(start)}\le x\le {writer.tex(stop)}"
        label = writer.translate(
            "virtual_work.from-end", member=response.model.member(end).name, node=end[0]
        )
        step.line(labelled(label, rf"{limits}:\quad {sides}"))


def polynomial_tex(writer: SolutionWriter, coefficients: Sequence[Value]) -> str:
    return added(
        _bracket_tex(writer, Bracket(c, ZERO, power)) for power, c in enumerate(coefficients)
    )


def _bracket_tex(writer: SolutionWriter, bracket: Bracket) -> str:
    size = number_tex(writer, bracket.size)
    if size == "0" or not bracket.power:
        return size
    return multiple(size, raised(less("x", writer.tex(bracket.start)), bracket.power))
