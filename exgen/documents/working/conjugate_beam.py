"""The conjugate beam: its elastic loads, its reactions, and its shear and moment at a point."""

from collections.abc import Sequence
from fractions import Fraction

from exgen.documents.content import Figure, Figures
from exgen.documents.figures import conjugate_figure
from exgen.documents.notation import symbol
from exgen.documents.working import cuts
from exgen.documents.working.algebra import added, brackets, chain, labelled, raised, times
from exgen.documents.working.displacements import given_by_support
from exgen.documents.working.notebook import Notebook, Step
from exgen.mechanics.diagrams import Curve, Mark, diagram
from exgen.mechanics.elastic_loads import SHAPES, ElasticLoad
from exgen.mechanics.member_loads import Spread
from exgen.mechanics.model import Bar
from exgen.mechanics.mohr import Mohr, Section, conjugate_supports
from exgen.mechanics.polynomials import Piece
from exgen.mechanics.results import bending_name
from exgen.mechanics.values import Value, tidy


def displacement(steps: Mohr, book: Notebook, name: str) -> None:
    if not name.endswith("mid") and given_by_support(book, name):
        return
    if not book.has_begun("conjugate"):
        _moment_diagram(book)
        _elastic_loads(steps, book)
        _reactions(steps, book)
    kind, place, *side = name.split("_")
    step = book.step("displacements")
    step.tell("conjugate-reading")
    if side == ["mid"]:
        bar = book.model.bar(place)
        section = steps.section_inside(bar.name, tidy(bar.length / 2))
        _list_loads(book, step, section.loads)
    else:
        section = steps.section(place, past=side == ["right"])
    step.derive(name, *_sums(steps, book, section, kind))


def _moment_diagram(book: Notebook) -> None:
    """The bending moment wherever the diagram has a corner."""
    model, response = book.model, book.solution.response
    for bar in model.bars.values():
        corners = [bending_name(model, end) for end in bar.ends]
        book.reach(*(name for name in corners if book.results[name] != 0))
        pieces = response.diagram("M", bar)
        if len(pieces) == 1 and bar.across and len(model.supported) > 1:
            book.reach(f"M_{bar.name}_mid")
        for piece in pieces[1:]:
            if tidy(2 * piece.start) == bar.length and f"M_{bar.name}_mid" in book.results:
                book.reach(f"M_{bar.name}_mid")
            else:
                _inside_bar(book, bar, piece)
    step = cuts.step_of(book)
    step.open_with("moment-diagram-first")
    curved = any(isinstance(load, Spread) for bar in model.bars.values() for load in bar.across)
    step.tell("diagram-curved" if curved else "diagram-straight")


def _inside_bar(book: Notebook, bar: Bar, piece: Piece) -> None:
    number, x, step = book.structure.number, piece.start, cuts.step_of(book)
    book.reach(f"Q_{bar.name}")
    terms = [
        times(book.tex(size), raised(book.tex(x - start), power)) if power else book.tex(size)
        for size, start, power in book.solution.response.brackets("M", bar)
        if number(start) <= number(x)
    ]
    step.tell("under-loads", member=bar.name, node=bar.name[0])
    step.show(chain("M" + brackets(book.tex(x)), added(terms), book.amount(piece.at(0), "moment")))


def _elastic_loads(steps: Mohr, book: Notebook) -> None:
    model, step = book.model, book.step("conjugate")
    curvature = _curvature_name(book)
    step.tell("conjugate-load" if curvature else "conjugate-load-each", load=curvature)
    supports, hinges = conjugate_supports(model)
    ends = model.nodes[0], model.nodes[-1]
    if any(supports.get(node, "fixed") == "fixed" for node in ends):
        step.tell("conjugate-ends")
    if hinges or supports.keys() - set(ends):
        step.tell("conjugate-inside")
    if book.structure.settlements:
        step.tell("conjugate-settlement")
    drawing = conjugate_figure(
        book.structure, _curvatures(book), supports, hinges, units=book.units, lang=book.lang
    )
    step.entries.append(Figures((Figure(drawing, book.say("conjugate-figure")),)))
    loads = [load for loads in steps.loads.values() for load in loads]
    if len({load.start for load in loads}) < len(loads):
        step.tell("overlaid")
    _list_loads(book, step, loads)


def _curvature_name(book: Notebook) -> str:
    """M/EI, with the problem's own multiple of EI; "" where the members differ."""
    if any(bar.rigidity != 1 for bar in book.model.bars.values()):
        return ""
    EI = book.rigidity(book.structure.members[0])
    return "M/" + (EI if EI == "EI" else brackets(EI))


def _curvatures(book: Notebook) -> dict[str, Curve]:
    curves = {}
    for member, curve in diagram(book.solution, "M").items():
        EI = book.structure.rigidity(member) * (1 if member in book.model.bars else -1)
        size = book.structure.number(EI)
        marks = tuple(Mark(x, M / size, tidy(value / EI)) for x, M, value in curve.marks)
        curves[member] = Curve(tuple((x, M / size) for x, M in curve.points), marks)
    return curves


def _list_loads(book: Notebook, step: Step, loads: Sequence[ElasticLoad]) -> None:
    """Give each figure that is new a number, an area and a centroid."""
    for load in loads:
        if load not in book.numbered:
            step.tell(
                "figures" if step is book.step("conjugate") else "figures-cut",
                node=book.model.nodes[0],
            )
            book.numbered[load] = count = len(book.numbered) + 1
            share = SHAPES[load.shape][0]
            sides = book.tex(load.width), _real(book, load.height)
            area = times(*sides) if share == 1 else times(_fraction(share), *sides)
            size = chain(symbol(f"W_{count}"), area, _real(book, load.area))
            place = chain(symbol(f"x_{count}"), book.amount(load.centroid, "length"))
            step.line(labelled(book.say("shape", shape=book.say(load.shape)), size), place)


def _reactions(steps: Mohr, book: Notebook) -> None:
    if not steps.conditions:
        return
    step = book.step("conjugate-reactions")
    step.tell("conjugate-conditions")
    for name in steps.conditions:
        kind, node = name.split("_")
        force = symbol(f"{'M' if kind == 'delta' else 'Q'}_{node}")
        given = book.tex(book.model.settlement(node)) if kind == "delta" else "0"
        step.show(
            f"{_starred(force)} = {_sums(steps, book, steps.section(node), kind)[0]} = {given}"
        )
    step.tell("solving")
    step.show(*(chain(_starred(symbol(n)), _real(book, v)) for n, v in steps.reactions.items()))


def _sums(steps: Mohr, book: Notebook, section: Section, kind: str) -> tuple[str, str]:
    """The shear (theta) or the moment (delta) at a section: in symbols, and in numbers."""
    reactions = {n: (_starred(symbol(n)), _real(book, v)) for n, v in steps.reactions.items()}
    forces = [(reactions[name], x) for name, x in section.forces.items()]
    for load in section.loads:
        name = symbol(f"W_{book.numbered[load]}")
        forces.append((("-" + name, _real(book, -load.area)), load.centroid))
    if kind == "theta":
        terms = [force for force, _ in forces]
    else:
        settled = _real(book, section.settled)
        terms = [reactions.get(section.end_moment, (settled, settled))]
        for (name, size), x in forces:
            arm = book.tex(section.x - x)
            terms.append((times(name, arm), times(size, arm)))
    return added(name for name, _ in terms), added(size for _, size in terms)


def _real(book: Notebook, times_EI: Value) -> str:
    return book.tex(times_EI / book.structure.standard_rigidity)


def _starred(name: str) -> str:
    return name + "^{*}"


def _fraction(share: Fraction) -> str:
    return rf"\frac{{{share.numerator}}}{{{share.denominator}}}"
