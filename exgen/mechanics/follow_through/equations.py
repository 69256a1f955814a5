"""The equations between named results that students use, and which results each is solved for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from exgen.mechanics.algebra.linear import Linear, unknown
from exgen.mechanics.algebra.values import ONE, ZERO
from exgen.mechanics.follow_through.moment_area import area_times_arm, curvature_equations
from exgen.mechanics.follow_through.patterns import (
    change_of_resultant,
    continuities,
    frame_equations,
    proportional_results,
    symmetry_equations,
)
from exgen.mechanics.follow_through.trusses import displacement_formulas, joint_equations
from exgen.mechanics.methods.mohr import Mohr
from exgen.mechanics.methods.moment_distribution import plain_setup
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
from exgen.mechanics.methods.virtual_work import VirtualWork
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import ContinuousBeam


@dataclass(frozen=True)
class Equation:
    """`equation` = 0, which a student would use to find any of the results in `solves_for`."""

    equation: Linear
    solves_for: frozenset[str]


def solution_paths(solution: Solution, asked: Sequence[str]) -> list[list[Equation]]:
    """Lists of equations, one for each place that a student may work from.

    These are the end moments, the reactions, the member forces and each resultant. The likeliest
    equations of a list come first.
    """
    model = solution.response.model
    if model.structure.is_truss:
        return _in_truss(solution, asked)
    at_joints = list(_at_joints(model))
    has_forces = any(name.startswith(("V_", "H_", "RM_", "Q_", "N_")) for name in asked)
    uses_forces = has_forces or isinstance(solution.steps, Statics | Mohr | VirtualWork)
    in_members = list(_midspan_moments(solution, asked))
    if uses_forces:
        in_members = [*_along_members(model), *in_members, *_forces_at_nodes(model)]
    from_moments = [*at_joints, *_along_spans(model), *_in_rotations(solution), *in_members]
    from_moments += map(_for_any_term, frame_equations(solution))
    from_moments += map(_for_any_term, (*area_times_arm(solution), *curvature_equations(solution)))
    mirrored = [_for_any_term(each) for each in symmetry_equations(solution, asked)]
    from_moments += [*mirrored, *map(_for_any_term, continuities(solution))]
    from_moments += [_formula(*pair) for pair in proportional_results(solution, asked)]
    if not uses_forces:
        return [from_moments]  # these methods reach moments without reactions
    from_shears = [*at_joints, *_from_shears(solution)]
    found = [from_moments, [*_from_reactions(statics(model)), *from_shears]]
    if mirrored and not model.structure.is_beam:
        found.append([*mirrored, *at_joints, *in_members])  # from half of a frame's moments
    if any(name.startswith(("Q_", "N_")) for name in asked):
        found.append([*from_shears, *in_members])
    for name in (name for name in asked if name.startswith(("W_", "x_"))):
        found.append([*_from_resultant(solution, name), *at_joints])
    return found


def _in_truss(solution: Solution, asked: Sequence[str]) -> list[list[Equation]]:
    """From the reactions that the whole truss gives, and from the student's own bar forces."""
    model = solution.response.model
    whole = [_for_any_term(each) for each in _of_whole(statics(model))]
    bars = [
        _for_any_term(each)
        for each in (*joint_equations(model), *symmetry_equations(solution, asked))
    ]
    bars += [_formula(*each) for each in displacement_formulas(solution, asked)]
    return [[*whole, *bars], [*bars, *whole]]


def _for_any_term(equation: Linear) -> Equation:
    equation = equation.simplified()
    return Equation(equation, frozenset(equation.terms))


def _formula(name: str, value: Linear) -> Equation:
    return Equation((value - unknown(name)).simplified(), frozenset([name]))


def _moment(end: str) -> Linear:
    return unknown(f"M_{end}")


def _at_joints(model: Model) -> Iterator[Equation]:
    """M_B = ±(end moment), ΣM = 0 at each joint, and RM = ΣM at each fixed support."""
    moments = {end: _moment(end) for member in model.members.values() for end in member.ends}
    for end, moment in moments.items() if model.structure.is_beam else ():
        yield _for_any_term(
            unknown(bending_name(model, end)) + moment * (-1 if end in model.members else 1)
        )
    yield from map(_for_any_term, joints.moment_equilibrium(model, moments, model.nodes).values())
    for node in filter(model.is_fixed, model.nodes):
        held = unknown(f"RM_{node}") + model.node_loads[node].moment
        yield _for_any_term(sum(map(_moment, model.ends_at(node)), held * -1))


def _along_spans(model: Model) -> Iterator[Equation]:
    """Overhangs, the carry-over to a fixed end, and the nodes inside a span."""
    if not model.structure.is_plain_beam:
        return
    beam = ContinuousBeam(model)
    for overhang in beam.overhangs:
        yield from (_formula(f"M_{e}", Linear(M)) for e, M in overhang.member_moments().items())
    ends = plain_setup(beam).ends
    for name, near in ends.items():
        if near.far and model.is_fixed(near.far[0]) and not model.is_fixed(name[0]):
            carried = (_moment(name) - near.fixed_end) * near.carry_over
            yield _for_any_term(carried + ends[near.far].fixed_end - _moment(near.far))
    for span in beam.spans:
        simple, by_near, by_far = (
            span.member_moments(*M) for M in ((ZERO, ZERO), (ONE, ZERO), (ZERO, ONE))
        )
        left, right = map(_moment, span.ends)
        for end in (end for end in simple if end not in span.ends):
            shares = left * (by_near[end] - simple[end]) + right * (by_far[end] - simple[end])
            yield _formula(f"M_{end}", shares + simple[end])


def _in_rotations(solution: Solution) -> Iterator[Equation]:
    """The member and joint equations of slope-deflection."""
    steps = solution.steps
    if not isinstance(steps, SlopeDeflection) or not steps.spans:
        return
    EK = steps.standard * solution.structure.standard_rigidity

    def unscaled(expression: Linear) -> Linear:
        return Linear(expression.constant, {name: c * EK for name, c in expression.terms.items()})

    yield from (_formula(f"M_{end}", unscaled(M)) for end, M in steps.end_moments.items())
    # A pinned end's rotation is eliminated first, by its own equation.
    outer = {f"theta_{steps.beam.joints[place]}" for place in (0, -1)}
    names = sorted(steps.equations, key=lambda name: name not in outer)
    yield from (_for_any_term(unscaled(steps.equations[name])) for name in names)


def _simple_midspan_moments(solution: Solution) -> Iterator[tuple[str, str, Linear]]:
    """The name of each mid-span moment, its member, and its value M₀ in a simple beam."""
    model = solution.response.model
    for member_name in dict.fromkeys([*model.members, *model.structure.members]):
        if f"M_{member_name}_mid" in solution.results:
            member = model.member(member_name)
            yield f"M_{member_name}_mid", member.name, Linear(model.simple_midspan(member, "right"))


def _along_members(model: Model) -> Iterator[Equation]:
    """Q = Q₀ − (M_AB + M_BA)/L, and Q and N from end to end."""
    for member in model.members.values():
        near, far = member.ends
        shear = (_moment(near) + _moment(far)) / -member.length + member.simple_shear
        yield _formula(f"Q_{near}", shear)
        yield _formula(f"Q_{far}", shear - member.transverse_resultant)
        yield _for_any_term(
            unknown(f"Q_{near}") - member.transverse_resultant - unknown(f"Q_{far}")
        )
        yield _for_any_term(unknown(f"N_{near}") - member.axial_resultant - unknown(f"N_{far}"))


def _midspan_moments(solution: Solution, asked: Sequence[str]) -> Iterator[Equation]:
    """M_mid = M₀ + (M_AB − M_BA)/2."""
    has_any = any(name.endswith("_mid") for name in asked)
    for name, near, simple in _simple_midspan_moments(solution) if has_any else ():
        yield _formula(name, simple + (_moment(near) - _moment(near[::-1])) / 2)


def _from_shears(solution: Solution) -> Iterator[Equation]:
    """A moment from the moment and the shear at either end of its member."""
    for name, near, simple in _simple_midspan_moments(solution):
        member, far = solution.response.model.members[near], near[::-1]
        extra = unknown(f"Q_{near}") - member.simple_shear
        yield _formula(name, simple + _moment(near) + extra * (member.length / 2))
        extra = unknown(f"Q_{far}") + member.transverse_resultant - member.simple_shear
        yield _formula(name, simple - _moment(far) - extra * (member.length / 2))
    for member in solution.response.model.members.values():
        near, far = member.ends
        extra = unknown(f"Q_{near}") - member.simple_shear
        yield _formula(f"M_{far}", _moment(near) * -1 - extra * member.length)
        yield _formula(f"M_{near}", _moment(far) * -1 - extra * member.length)


def _forces_at_nodes(model: Model) -> Iterator[Equation]:
    """ΣX = 0 and ΣY = 0 at each node."""
    for node, part in product(model.nodes, "HV"):
        load, reaction = model.node_loads[node], f"{part}_{node}"
        force_sum = Linear(load.right if part == "H" else load.up)
        force_sum += unknown(reaction) if reaction in model.reactions else ZERO
        for end in model.ends_at(node):
            by_shear, by_axial = model.force_on_node(part, end)
            force_sum += unknown(f"Q_{end}") * by_shear + unknown(f"N_{end}") * by_axial
        yield _for_any_term(force_sum)


def _from_resultant(solution: Solution, name: str) -> Iterator[Equation]:
    """Statics with a resultant's size W, or else its place x, as the student has it."""
    steps = statics(solution.response.model)
    external_forces = (*steps.external_forces, change_of_resultant(solution, name))
    for rule in _from_reactions(replace(steps, external_forces=external_forces)):
        right = rule.equation.terms.get(name, ZERO) * solution.results[name]
        yield Equation((rule.equation - right).simplified(), rule.solves_for - {name})


def _of_whole(steps: Statics) -> Iterator[Linear]:
    """Equilibrium of the whole, and at hinges."""
    model, forces = steps.model, steps.external_forces
    yield from (added(forces_along(x, y, forces)) for x, y in ((ONE, ZERO), (ZERO, ONE)))
    for node in () if model.structure.is_truss else model.nodes:
        yield from (condition.equation for condition in hinge_conditions(model, node, forces))
    yield from (added(moments_about(model, node, forces)) for node in model.supported)
    yield from (each.equation for each in steps.conditions if each.direction == "roller")


def _from_reactions(steps: Statics) -> Iterator[Equation]:
    """Equilibrium, and M, Q and N at a cut."""
    model = steps.model
    yield from map(_for_any_term, _of_whole(steps))
    for member in model.members.values() if steps.can_cut else ():
        for quantity, end in product("MQN", member.ends):
            sides = sorted(steps.both_sides(quantity, end), key=len)
            yield from (_formula(f"{quantity}_{end}", added(side)) for side in sides)
