"""The conjugate beam: its elastic loads, its reactions, and its shear and moment at a point."""

from collections.abc import Sequence
from fractions import Fraction

from exgen.documents.content.model import Figure
from exgen.documents.content.working import cuts, ordinates
from exgen.documents.content.working.displacements import given_by_support
from exgen.documents.content.working.equation_system import EquationSystem
from exgen.documents.content.working.tex import (
    added,
    brackets,
    chain,
    labelled,
    over,
    times,
)
from exgen.documents.content.working.writer import SolutionWriter, Step
from exgen.documents.figures import conjugate_figure
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import Value, divide, letters, simplify
from exgen.mechanics.analysis import diagram_of
from exgen.mechanics.methods.elastic_loads import SHAPES, ElasticLoad
from exgen.mechanics.methods.mohr import Mohr, Section, conjugate_supports
from exgen.mechanics.results.diagrams import Curve, KeyPoint
from exgen.mechanics.structure.member_loads import LinearLoad


def displacement(steps: Mohr, writer: SolutionWriter, name: str) -> None:
    if not name.endswith("mid") and given_by_support(writer, name):
        return
    if not writer.has_begun("conjugate"):
        _moment_diagram(writer)
        _elastic_loads(steps, writer)
        _reactions(steps, writer)
    kind, place, *side = name.split("_")
    step = writer.step("displacements")
    step.explain("conjugate-reading")
    if side == ["mid"]:
        member = writer.model.member(place)
        section = steps.section_inside(member.name, simplify(member.length / 2))
        _list_loads(writer, step, section.loads)
    else:
        section = steps.section(place, past=side == ["right"])
    step.write_result(name, *_sums(steps, writer, section, kind))


def _moment_diagram(writer: SolutionWriter) -> None:
    """The bending moment wherever the diagram has a corner."""
    model = writer.model
    for member in model.members.values():
        ordinates.at_ends(writer, "M", member)
        ordinates.inside(writer, member, curved=len(model.supported) > 1)
    step = cuts.step_of(writer)
    step.open_with("moment-diagram-first")
    curved = any(
        isinstance(load, LinearLoad)
        for member in model.members.values()
        for load in member.transverse_loads
    )
    step.explain("diagram-curved" if curved else "diagram-straight")


def _elastic_loads(steps: Mohr, writer: SolutionWriter) -> None:
    model, step = writer.model, writer.step("conjugate")
    curvature = _curvature_name(writer)
    step.explain("conjugate-load" if curvature else "conjugate-load-each", load=curvature)
    supports, hinges = conjugate_supports(model)
    ends = model.nodes[0], model.nodes[-1]
    if any(supports.get(node, "fixed") == "fixed" for node in ends):
        step.explain("conjugate-ends")
    if hinges or supports.keys() - set(ends):
        step.explain("conjugate-inside")
    if writer.structure.settlements:
        step.explain("conjugate-settlement")
    drawing = conjugate_figure(
        writer.structure,
        _curvatures(writer),
        supports,
        hinges,
        units=writer.units,
        lang=writer.lang,
    )
    step.draw(Figure(drawing, writer.translate("conjugate-figure")))
    loads = [load for loads in steps.loads.values() for load in loads]
    if len({load.start for load in loads}) < len(loads):
        step.explain("overlaid")
        if any(load.shape == "parabola" for load in loads):
            step.explain("parabola-height")
    _list_loads(writer, step, loads)


def _curvature_name(writer: SolutionWriter) -> str:
    """M/EI, with the problem's own multiple of EI; "" where the members differ."""
    if any(member.rigidity != 1 for member in writer.model.members.values()):
        return ""
    EI = writer.rigidity(writer.structure.members[0])
    return "M/" + (EI if EI == "EI" else brackets(EI))


def _curvatures(writer: SolutionWriter) -> dict[str, Curve]:
    curves = {}
    for member, curve in diagram_of(writer.solution, "M").items():
        EI = writer.structure.rigidity(member) * (1 if member in writer.model.members else -1)
        size = writer.structure.number(EI)
        key_points = tuple(
            KeyPoint(x, M / size, divide(value, EI)) for x, M, value, *_ in curve.key_points
        )
        curves[member] = Curve(tuple((x, M / size) for x, M in curve.points), key_points)
    return curves


def _list_loads(writer: SolutionWriter, step: Step, loads: Sequence[ElasticLoad]) -> None:
    """Give each figure that is new a number, an area and a centroid."""
    for load in loads:
        if load not in writer.numbered:
            step.explain(
                "figures" if step is writer.step("conjugate") else "figures-cut",
                node=writer.model.nodes[0],
            )
            writer.numbered[load] = count = len(writer.numbered) + 1
            share = SHAPES[load.shape][0]
            sides = writer.tex(load.width), _height(writer, load)
            area = times(*sides) if share == 1 else times(_fraction(share), *sides)
            size = chain(symbol(f"W_{count}"), area, _real(writer, load.area))
            place = chain(
                symbol(f"x_{count}"),
                _centroid(writer, load),
                writer.amount(load.centroid, "length"),
            )
            step.line(
                labelled(writer.translate("shape", shape=writer.translate(load.shape)), size), place
            )


def _height(writer: SolutionWriter, load: ElasticLoad) -> str:
    """M/EI, with the division shown where EI is a number."""
    EI = writer.structure.standard_rigidity
    return (
        _real(writer, load.height) if letters(EI) else over(writer.tex(load.height), writer.tex(EI))
    )


def _centroid(writer: SolutionWriter, load: ElasticLoad) -> str:
    """Where the figure starts, plus its centroid's share of its width."""
    number = writer.structure.number
    share = (number(load.centroid) - number(load.start)) / number(load.width)
    along = times(_fraction(Fraction(share).limit_denominator(100)), writer.tex(load.width))
    return added([writer.tex(load.start), along])


def _reactions(steps: Mohr, writer: SolutionWriter) -> None:
    if not steps.conditions:
        return
    step = writer.step("conjugate-reactions")
    step.explain("conjugate-conditions")
    system = EquationSystem(writer, list(steps.reactions), lambda name: _starred(symbol(name)))
    for name, condition in steps.conditions.items():
        kind, node = name.split("_")
        force = symbol(f"{'M' if kind == 'delta' else 'Q'}_{node}")
        given = writer.tex(writer.model.settlement(node)) if kind == "delta" else "0"
        named = _sums(steps, writer, steps.section(node), kind)[0]
        real = Linear(condition.constant / writer.structure.standard_rigidity, condition.terms)
        step.conclude(f"{_starred(force)} = {named} = {given}", system.add(real))
    system.solve(step)


def _sums(steps: Mohr, writer: SolutionWriter, section: Section, kind: str) -> tuple[str, str]:
    """The shear (theta) or the moment (delta) at a section: in symbols, and in numbers."""
    reactions = {n: (_starred(symbol(n)), _real(writer, v)) for n, v in steps.reactions.items()}
    forces = [(reactions[name], x) for name, x in section.forces.items()]
    for load in section.loads:
        name = symbol(f"W_{writer.numbered[load]}")
        forces.append((("-" + name, _real(writer, -load.area)), load.centroid))
    if kind == "theta":
        terms = [force for force, _ in forces]
    else:
        settled = _real(writer, section.settled)
        terms = [reactions.get(section.end_moment, (settled, settled))]
        for (name, size), x in forces:
            arm = writer.tex(section.x - x)
            terms.append((times(name, arm), times(size, arm)))
    return added(name for name, _ in terms), added(size for _, size in terms)


def _real(writer: SolutionWriter, times_EI: Value) -> str:
    return writer.tex(divide(times_EI, writer.structure.standard_rigidity))


def _starred(name: str) -> str:
    return name + "^{*}"


def _fraction(share: Fraction) -> str:
    return rf"\frac{{{share.numerator}}}{{{share.denominator}}}"
