"""The equations between named results that students use, and what each is used to find."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from exgen.mechanics.algebra.linear import Linear, unknown
from exgen.mechanics.algebra.values import ONE, ZERO
from exgen.mechanics.follow_through.patterns import (
    change_of_resultant,
    continuities,
    in_proportion,
    mirrored,
)
from exgen.mechanics.methods.distribution_layout import plain_layout
from exgen.mechanics.methods.mohr import Mohr, distance
from exgen.mechanics.methods.slope_deflection import SlopeDeflection
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.statics import (
    Statics,
    added,
    forces_along,
    hinge_conditions,
    moments_about,
    statics,
)
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import ContinuousBeam


@dataclass(frozen=True)
class Equation:
    equation: Linear
    gives: frozenset[str]


def routes(solution: Solution, asked: Sequence[str]) -> list[list[Equation]]:
    """Working from the moments, the reactions, a resultant or the forces in the members.

    Each route has its likeliest steps first.
    """
    model = solution.response.model
    at_joints = list(_at_joints(model))
    in_members = [*_along_bars(solution), *_forces_at_nodes(model)]
    from_moments = [*at_joints, *_along_spans(model), *_in_rotations(solution), *in_members]
    from_moments += [*_area_times_arm(solution), *_bent_shape(solution)]
    from_moments += map(_either_way, (*mirrored(solution, asked), *continuities(solution)))
    from_moments += [_formula(*pair) for pair in in_proportion(solution, asked)]
    has_forces = any(name.startswith(("V_", "H_", "RM_", "Q_", "N_")) for name in asked)
    if not has_forces and not isinstance(solution.steps, Statics | Mohr):
        return [from_moments]  # nobody finds reactions on the way to these
    from_shears = [*at_joints, *_from_shears(solution)]
    found = [from_moments, [*_from_reactions(statics(model)), *from_shears]]
    if any(name.startswith(("Q_", "N_")) for name in asked):
        found.append([*from_shears, *in_members])
    for name in (name for name in asked if name.startswith(("W_", "x_"))):
        found.append([*_from_resultant(solution, name), *at_joints])
    return found


def _either_way(equation: Linear) -> Equation:
    equation = equation.tidied()
    return Equation(equation, frozenset(equation.terms))


def _formula(name: str, value: Linear) -> Equation:
    return Equation((value - unknown(name)).tidied(), frozenset([name]))


def _moment(end: str) -> Linear:
    return unknown(f"M_{end}")


def _at_joints(model: Model) -> Iterator[Equation]:
    moments = {end: _moment(end) for bar in model.bars.values() for end in bar.ends}
    for end, moment in moments.items() if model.structure.is_beam else ():
        yield _either_way(
            unknown(bending_name(model, end)) + moment * (-1 if end in model.bars else 1)
        )
    yield from map(_either_way, joints.moment_balances(model, moments, model.nodes).values())
    for node in filter(model.is_fixed, model.nodes):
        held = unknown(f"RM_{node}") + model.node_loads[node].moment
        yield _either_way(sum(map(_moment, model.ends_at(node)), held * -1))


def _along_spans(model: Model) -> Iterator[Equation]:
    """Overhangs, the carry-over to a fixed end, and the nodes inside a span."""
    if not model.structure.is_beam:
        return
    beam = ContinuousBeam(model)
    for overhang in beam.overhangs:
        yield from (_formula(f"M_{e}", Linear(M)) for e, M in overhang.bar_moments().items())
    ends = plain_layout(beam).ends
    for name, near in ends.items():
        if near.far and model.is_fixed(near.far[0]) and not model.is_fixed(name[0]):
            carried = (_moment(name) - near.fixed_end) * near.carry_over
            yield _either_way(carried + ends[near.far].fixed_end - _moment(near.far))
    for span in beam.spans:
        simple, by_near, by_far = (
            span.bar_moments(*M) for M in ((ZERO, ZERO), (ONE, ZERO), (ZERO, ONE))
        )
        left, right = map(_moment, span.ends)
        for end in (end for end in simple if end not in span.ends):
            shares = left * (by_near[end] - simple[end]) + right * (by_far[end] - simple[end])
            yield _formula(f"M_{end}", shares + simple[end])


def _in_rotations(solution: Solution) -> Iterator[Equation]:
    steps = solution.steps
    if not isinstance(steps, SlopeDeflection) or not steps.members:
        return
    EK = steps.standard * solution.structure.standard_rigidity

    def unscaled(expression: Linear) -> Linear:
        return Linear(expression.constant, {name: c * EK for name, c in expression.terms.items()})

    yield from (_formula(f"M_{end}", unscaled(M)) for end, M in steps.end_moments.items())
    # The rotation of a pinned end is got rid of first, by its own equation.
    outer = {f"theta_{steps.beam.joints[place]}" for place in (0, -1)}
    names = sorted(steps.equations, key=lambda name: name not in outer)
    yield from (_either_way(unscaled(steps.equations[name])) for name in names)


def _simple_middles(solution: Solution) -> Iterator[tuple[str, str, Linear]]:
    """Each middle moment: its name, its bar, and its value in a simple beam."""
    model = solution.response.model
    for member in dict.fromkeys([*model.bars, *model.structure.members]):
        if f"M_{member}_mid" in solution.results:
            bar = model.bar(member)
            yield f"M_{member}_mid", bar.name, Linear(model.simple_middle(bar, "right"))


def _along_bars(solution: Solution) -> Iterator[Equation]:
    for bar in solution.response.model.bars.values():
        near, far = bar.ends
        shear = (_moment(near) + _moment(far)) / -bar.length + bar.simple_shear
        yield _formula(f"Q_{near}", shear)
        yield _formula(f"Q_{far}", shear - bar.load_across)
        yield _either_way(unknown(f"Q_{near}") - bar.load_across - unknown(f"Q_{far}"))
        yield _either_way(unknown(f"N_{near}") - bar.load_along - unknown(f"N_{far}"))
    for name, near, simple in _simple_middles(solution):
        yield _formula(name, simple + (_moment(near) - _moment(near[::-1])) / 2)


def _from_shears(solution: Solution) -> Iterator[Equation]:
    """A moment from the moment and the shear at either end of its bar."""
    for name, near, simple in _simple_middles(solution):
        bar, far = solution.response.model.bars[near], near[::-1]
        extra = unknown(f"Q_{near}") - bar.simple_shear
        yield _formula(name, simple + _moment(near) + extra * (bar.length / 2))
        extra = unknown(f"Q_{far}") + bar.load_across - bar.simple_shear
        yield _formula(name, simple - _moment(far) - extra * (bar.length / 2))
    for bar in solution.response.model.bars.values():
        near, far = bar.ends
        extra = unknown(f"Q_{near}") - bar.simple_shear
        yield _formula(f"M_{far}", _moment(near) * -1 - extra * bar.length)
        yield _formula(f"M_{near}", _moment(far) * -1 - extra * bar.length)


def _forces_at_nodes(model: Model) -> Iterator[Equation]:
    for node, part in product(model.nodes, "HV"):
        load, reaction = model.node_loads[node], f"{part}_{node}"
        balance = Linear(load.right if part == "H" else load.up)
        balance += unknown(reaction) if reaction in model.reactions else ZERO
        for end in model.ends_at(node):
            by_shear, by_axial = model.push(part, end)
            balance += unknown(f"Q_{end}") * by_shear + unknown(f"N_{end}") * by_axial
        yield _either_way(balance)


def _from_resultant(solution: Solution, name: str) -> Iterator[Equation]:
    """Statics with a resultant's size W, or else its place x, as the student has it."""
    steps = statics(solution.response.model)
    actions = (*steps.actions, change_of_resultant(solution, name))
    for rule in _from_reactions(replace(steps, actions=actions)):
        right = rule.equation.terms.get(name, ZERO) * solution.results[name]
        yield Equation((rule.equation - right).tidied(), rule.gives - {name})


def _from_reactions(steps: Statics) -> Iterator[Equation]:
    model = steps.model
    hinged = [c for node in model.nodes for c in hinge_conditions(model, node, steps.actions)]
    for x, y in ((ONE, ZERO), (ZERO, ONE)):
        yield _either_way(added(forces_along(x, y, steps.actions)))
    yield from (_either_way(balance.equation) for balance in hinged)
    for node in model.supported:
        yield _either_way(added(moments_about(model, node, steps.actions)))
    for bar in model.bars.values() if steps.can_cut else ():
        for quantity, end in product("MQN", bar.ends):
            sides = sorted(steps.both_sides(quantity, end), key=len)
            yield from (_formula(f"{quantity}_{end}", added(side)) for side in sides)


def _bent_shape(solution: Solution) -> Iterator[Equation]:
    """Where statics alone gives M, a bar's bend is known, and the rest is a rigid movement."""
    model, steps, results = solution.response.model, solution.steps, solution.results
    if not model.structure.is_beam:
        return
    overhanging = [
        bar for overhang in ContinuousBeam(model).overhangs for bar in overhang.span.bars
    ]
    for bar in model.bars.values() if isinstance(steps, Mohr) else overhanging:
        left, right = (
            Linear() if n in model.supported else unknown(f"delta_{n}") for n in bar.name
        )
        near, far = map(model.rotation, bar.ends)
        bends = [near - far, right - left - near * bar.length]
        if right.terms or left.terms:
            bends.append(right - left - far * bar.length)
        if (middle := f"delta_{bar.name}_mid") in results:
            bends.append(unknown(middle) - left - near * (bar.length / 2))
        yield from (_either_way(bend - bend.at(results)) for bend in bends)


def _area_times_arm(solution: Solution) -> Iterator[Equation]:
    """A cantilever whose M/EI is one figure: θ is its area, and δ that times the centroid's arm."""
    model, steps = solution.response.model, solution.steps
    if isinstance(steps, Mohr) and len(model.supported) == 1 and not model.structure.settlements:
        figures = [load for loads in steps.loads.values() for load in loads]
        for tip in (model.nodes[0], model.nodes[-1]) if len(figures) == 1 else ():
            arm = distance(model, tip) - figures[0].centroid
            yield _either_way(model.rotation(model.ends_at(tip)[0]) * arm - unknown(f"delta_{tip}"))
