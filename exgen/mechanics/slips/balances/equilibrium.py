"""The equilibrium of the whole structure, of the parts at a hinge or a cut, and of truss joints."""

from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from exgen.mechanics.methods.sections import method_of_sections
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.statics import ExternalForce, Statics, part_beyond, statics
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.virtual_work import VirtualWork
from exgen.mechanics.slips.balances.members import midspan_parts
from exgen.mechanics.slips.balances.model import Balance, Number, Part, ResultNames
from exgen.mechanics.structure.model import LoadedMember, Model
from exgen.mechanics.structure.stability import redundancy


class _Force(NamedTuple):
    """An ExternalForce in floats. Points and directions are complex numbers, x + iy."""

    on: str
    at: complex
    size: complex
    moment: float
    result: str
    place: str


def balances(solution: Solution, names: ResultNames) -> Iterator[Balance]:
    model, structure = solution.response.model, solution.structure
    is_frame = not structure.is_beam and not structure.is_truss
    has_reactions = names.any_asked("V_", "H_", "RM_", *(("N_", "Q_") if is_frame else ()))
    has_cuts = names.any_asked("M_", "Q_", "N_") and (
        isinstance(solution.steps, Statics) or structure.is_truss or not redundancy(model)
    )
    if not has_reactions and not has_cuts:
        return
    steps = solution.steps if isinstance(solution.steps, Statics) else statics(model)
    forces = [_in_floats(force, names.number) for force in steps.external_forces]
    points = {node: complex(*map(names.number, at)) for node, at in structure.nodes.items()}
    if has_reactions:
        yield from _of_whole(model, forces, points, names)
    if has_cuts and structure.is_truss:
        yield from (
            _at_sections(model, forces, points, names) if solution.method == "sections" else ()
        )
        yield from _at_joints(solution, forces, points)
    elif has_cuts and steps.can_cut:
        for member in model.members.values():
            yield from _at_cuts(model, member, forces, points, names)


def _in_floats(force: ExternalForce, number: Number) -> _Force:
    x, y, right, up, moment = map(number, (force.x, force.y, force.right, force.up, force.moment))
    kind = "couple" if moment else "point" if len(force.on) == 1 else "load"
    place = force.reaction or f"{kind}:{force.on}"
    return _Force(force.on, complex(x, y), complex(right, up), moment, force.reaction, place)


def _along(direction: complex, forces: Iterable[_Force]) -> tuple[Part, ...]:
    return tuple(Part((f.size / direction).real, f.result, f.place) for f in forces)


def _about(point: complex, forces: Iterable[_Force]) -> tuple[Part, ...]:
    """Clockwise."""
    parts = []
    for force in forces:
        offset = force.at - point
        for size, arm in ((force.size.real, offset.imag), (-force.size.imag, offset.real)):
            parts.append(Part(size * arm, force.result, force.place, abs(arm)))
        parts.append(Part(force.moment, force.result, force.place))
    return tuple(parts)


def _of_whole(
    model: Model, forces: list[_Force], points: dict[str, complex], names: ResultNames
) -> Iterator[Balance]:
    yield Balance("check-vertical", "", "", _along(1j, forces))
    yield Balance("check-horizontal", "", "", _along(1, forces))
    found = [Balance("check-moments", n, "", _about(points[n], forces)) for n in model.supported]
    for node in () if model.structure.is_truss else filter(model.structure.is_hinge, model.nodes):
        for part in (part_beyond(model, end) for end in model.ends_at(node)):
            side = (force for force in forces if force.on in part)
            found.append(Balance("check-hinge", node, "", _about(points[node], side)))
    # A student uses the equation with the fewest unknowns, and about a hinge only after the whole.
    yield from sorted(found, key=lambda each: len({p.result for p in each.parts if p.size} - {""}))


def _at_joints(
    solution: Solution, forces: list[_Force], points: dict[str, complex]
) -> Iterator[Balance]:
    """Where the working goes from joint to joint, each speaks only of the bars that it finds."""
    model, steps = solution.response.model, solution.steps
    steps = steps.real.steps if isinstance(steps, VirtualWork) else steps
    stages = steps.stages if isinstance(steps, TrussForces) else ()
    finds = {body.nodes: stage.finds for stage in stages for body in stage.bodies}
    for node in model.nodes:
        here = [force for force in forces if force.on == node]
        for end in model.ends_at(node):
            offset, name = points[end[1]] - points[node], f"N_{model.member(end).name}"
            here.append(_Force(node, points[node], offset / abs(offset), 0.0, name, name))
        for target, axis in product(finds.get(node, ()) if stages else [""], (1j, 1)):
            yield Balance("check-joint-forces", node, target, _along(axis, here))


def _at_sections(
    model: Model, forces: list[_Force], points: dict[str, complex], names: ResultNames
) -> Iterator[Balance]:
    """For each bar, the equation of the cut that the worked key makes."""
    wanted = [bar for bar in model.members if names.stand_in(f"N_{bar}")]
    for stage in method_of_sections(model, wanted).stages:
        for body in (body for body in stage.bodies if len(body.nodes) > 1):
            side = [force for force in forces if force.on in body.nodes]
            for equation in body.equations:
                (bar,) = set(body.bars) - set(equation.left_out)
                near, far = (
                    points[node] for node in sorted(bar, key=lambda n: n not in body.nodes)
                )
                name, pull = f"N_{bar}", (far - near) / abs(far - near)
                if equation.centre:
                    centre = complex(*map(names.number, equation.centre))
                    arm = ((near - centre) / pull).imag
                    parts = Part(arm, name, name, abs(arm)), *_about(centre, side)
                else:
                    start, end = (points[node] for node in equation.left_out[0])
                    across = 1j * (end - start) / abs(end - start)
                    parts = Part((pull / across).real, name, name), *_along(across, side)
                yield Balance("check-cut", ", ".join(body.bars), name, parts)


def _at_cuts(
    model: Model,
    member: LoadedMember,
    forces: list[_Force],
    points: dict[str, complex],
    names: ResultNames,
) -> Iterator[Balance]:
    """M, Q and N at each end from either side, and M at mid-span from the first."""
    for end in member.ends:
        beyond, offset = part_beyond(model, end), points[end[1]] - points[end[0]]
        near, far = ([f for f in forces if (f.on in beyond) == side] for side in (False, True))
        for sense, side in sorted(((-1, near), (1, far)), key=lambda each: len(each[1])):
            # Left out on one side, a force at the cut is taken in on the other: see shear_sides.py.
            across = [f._replace(place="") if f.on == end[0] else f for f in side]
            sums = {
                "M": _about(points[end[0]], side),
                "Q": _along(1j * offset / abs(offset), across),
                "N": _along(-offset / abs(offset), side),
            }
            for name, parts in ((f"{kind}_{end}", parts) for kind, parts in sums.items()):
                if names.any_asked(name[:2]):
                    yield Balance("check-cut", end[0], name, (Part(sense, name), *parts))
        if end == member.name and (name := f"M_{end}_mid") in names.asked:
            loads = midspan_parts(model, member, names.number)
            parts = (Part(-1, name), *_about(points[end[0]] + offset / 2, near), *loads)
            yield Balance("check-cut", f"middle:{end}", name, parts)
