"""From the end moments of a continuous beam to its rotations and deflections."""

from functools import partial

from exgen.documents.notation import symbol
from exgen.documents.working.algebra import added, less, minus, over, raised, times
from exgen.documents.working.forces import Way
from exgen.documents.working.load_formulas import handbook
from exgen.documents.working.notebook import Notebook
from exgen.mechanics.fixed_end import fixed_end_moments
from exgen.mechanics.model import Bar
from exgen.mechanics.polynomials import at_end, integrated
from exgen.mechanics.spans import ContinuousBeam, Span
from exgen.mechanics.values import ZERO, tidy


def ways(beam: ContinuousBeam) -> dict[str, Way]:
    return {"displacement": partial(_displacement, beam), "middle-deflection": _middle_deflection}


def given_by_support(book: Notebook, name: str) -> bool:
    """Write down a displacement that a support prescribes, if `name` is one."""
    kind, node = name.split("_")[:2]
    held = node in book.model.supported and (kind == "delta" or book.model.is_fixed(node))
    if held and name in book.wanted:
        book.step("displacements").derive(name)
    return held


def _displacement(beam: ContinuousBeam, book: Notebook, name: str) -> None:
    if given_by_support(book, name):
        return
    model, node = book.model, name.split("_")[1]
    ends = [e for e in model.ends_at(node) if name in (model.rotation_name(e), f"delta_{node}")]
    spans = [(span, end) for span in beam.spans for end in ends if end in span.ends]
    uniform = [(span, end) for span, end in spans if span.is_uniform and name.startswith("theta")]
    # A free node is reached from its neighbour on the side of the first support.
    inward = ends[-1] if model.nodes.index(node) < model.nodes.index(beam.joints[0]) else ends[0]
    if uniform:
        _end_of_span(book, name, *uniform[0])
    elif node not in beam.joints and not name.endswith("right"):
        _moment_area(book, name, inward)
    else:
        book.step("displacements").tell("by-integration")
        book.step("displacements").derive(name)


def _end_of_span(book: Notebook, name: str, span: Span, end: str) -> None:
    """The slope-deflection equations, solved for a rotation."""
    step = book.step("displacements")
    book.reach(*(f"M_{outer}" for outer in span.ends))
    step.tell("rotation")
    fixed_end = fixed_end_moments(span.loads, span.length)
    excess = {
        outer: less(book.value(f"M_{outer}"), book.tex(C))
        for outer, C in zip(span.ends, fixed_end, strict=True)
    }
    bent = less(times("2", excess.pop(end)), *excess.values())
    flexible = over(book.tex(span.length), times("6", book.tex(book.structure.rigidity(end))))
    step.derive(name, added([times(flexible, bent), book.tex(span.chord_rotation)]))


def _moment_area(book: Notebook, name: str, end: str) -> None:
    """At the node of `end`, from the node at the other end of its bar."""
    model, step = book.model, book.step("displacements")
    bar, rotation, deflection = model.bar(end), model.rotation_name(end[::-1]), f"delta_{end[1]}"
    book.reach(rotation, *(f"M_{outer}" for outer in bar.ends))
    curve = integrated(book.solution.response.brackets("M", bar))
    area, about_right = at_end(curve, bar.length), at_end(integrated(curve), bar.length)
    leftward, EI = end == bar.name, book.tex(book.structure.rigidity(end))
    sign = (lambda term: term) if leftward else minus
    if name.startswith("theta"):
        step.tell("moment-area")
        formula = added([symbol(rotation), sign(over("A", book.rigidity(end)))])
        step.derive(name, formula, added([book.value(rotation), sign(over(book.tex(area), EI))]))
        return
    book.reach(deflection)
    step.tell("moment-area")
    moment = area * bar.length - about_right if leftward else about_right
    tangent = "-" if leftward else "+"
    formula = (
        rf"{symbol(deflection)}{tangent}{symbol(rotation)}\,\ell-{over('S', book.rigidity(end))}"
    )
    rigid = times(book.value(rotation), book.tex(bar.length))
    terms = [book.value(deflection), minus(rigid) if leftward else rigid]
    step.derive(name, formula, added([*terms, minus(over(book.tex(moment), EI))]))


def _middle_deflection(book: Notebook, name: str) -> None:
    bar, step = book.model.bar(name.split("_")[1]), book.step("displacements")
    moments, drops = [f"M_{end}" for end in bar.ends], [f"delta_{node}" for node in bar.name]
    book.reach(*moments, *drops)
    step.tell("middle-deflection")
    EI = book.tex(book.structure.rigidity(bar.name))
    sagging = less(book.value(moments[0]), book.value(moments[1]))
    by_moments = over(times(sagging, raised(book.tex(bar.length), 2)), times("16", EI))
    by_ends = over(added(map(book.value, drops)), "2")
    step.derive(name, added([_simple_deflection(book, bar, EI), by_moments, by_ends]))


def _simple_deflection(book: Notebook, bar: Bar, EI: str) -> str:
    _, formula = handbook(book, "middle-deflection", bar.across, bar.length)
    if formula:
        return times(formula, over("1", EI))
    curve = integrated(integrated(bar.bending(ZERO, ZERO)))
    half, number = tidy(bar.length / 2), book.structure.number
    begun = [bracket for bracket in curve if number(bracket.start) < number(half)]
    return over(book.tex(at_end(curve, bar.length) / 2 - at_end(begun, half)), EI)
