"""The equations of end moments: joints, storeys, continuity, and what follows from them."""

from collections.abc import Iterable, Iterator

from exgen.mechanics.methods.frames.moment_distribution import FrameMomentDistribution
from exgen.mechanics.methods.frames.slope_deflection import FrameSlopeDeflection
from exgen.mechanics.methods.moment_distribution import MomentDistribution, plain_setup
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.slips.balances.model import Balance, Number, Part, ResultNames
from exgen.mechanics.structure.member_loads import MemberLoad
from exgen.mechanics.structure.model import LoadedMember, Model
from exgen.mechanics.structure.spans import ContinuousBeam, Span


def balances(solution: Solution, names: ResultNames) -> Iterator[Balance]:
    model, steps = solution.response.model, solution.steps
    if solution.structure.is_truss or not names.any_asked("M_", "RM_"):
        return
    yield from _at_joints(model, names.number)
    if solution.method in ("statics", "mohr", "virtual-work"):
        return  # these find moments from the reactions
    for member in model.members.values():
        yield from _along_member(model, member, names)
    if isinstance(steps, FrameSlopeDeflection | FrameMomentDistribution):
        for sway in steps.frame.sways:
            place = ", ".join(cut.span.name for cut in sway.cuts)
            moments = (Part(names.number(c), f"M_{end}") for end, c in sway.restraint.terms.items())
            yield Balance(
                "check-storey", place, "", (Part(names.number(sway.restraint.constant)), *moments)
            )
    elif solution.structure.is_plain_beam:
        beam = ContinuousBeam(model)
        yield from _reactions(beam, names)
        yield from _continuity(beam, solution, names.number)


def midspan_parts(model: Model, member: LoadedMember, number: Number) -> Iterator[Part]:
    """What each load on the first half of a member adds to the moment at its middle."""
    for load in member.transverse_loads:
        moment = model.at_midspan(member, load.brackets(), "right")
        yield Part(number(moment), place=f"load:{member.name}")


def _at_joints(model: Model, number: Number) -> Iterator[Balance]:
    for node in (node for node in model.nodes if not model.is_fixed(node)):
        if len(ends := model.ends_at(node)) > 1:
            applied = Part(-number(model.node_loads[node].moment), place=f"couple:{node}")
            yield Balance("check-joint", node, "", (applied, *(_moment(1, end) for end in ends)))


def _moment(size: float, end: str) -> Part:
    return Part(size, f"M_{end}", f"M_{end}")


def _along_member(model: Model, member: LoadedMember, names: ResultNames) -> Iterator[Balance]:
    """M_mid = M₀ + (M_AB − M_BA)/2, and Q = Q₀ − (M_AB + M_BA)/L."""
    near, far = member.ends
    if (name := f"M_{near}_mid") in names.asked:
        simple = Part(names.number(model.simple_midspan(member, "right")), place=f"load:{near}")
        parts = Part(-1, name), simple, _moment(0.5, near), _moment(-0.5, far)
        yield Balance("check-span", near, name, parts)
    for end in member.ends if names.any_asked("Q_") else ():
        shear = _shear(member, member.transverse_loads, end == near, 1, names.number)
        yield Balance("check-span", near, f"Q_{end}", (Part(-1, f"Q_{end}"), *shear))


def _shear(
    span: LoadedMember | Span, loads: Iterable[MemberLoad], first: bool, sense: int, number: Number
) -> list[Part]:
    """The terms of Q at the `first` end or the second, times `sense`."""
    per_length, other_end = -sense / number(span.length), span.length if first else 0
    parts = [
        Part(number(load.moment_about(other_end)) * per_length, place=f"load:{span.name}")
        for load in loads
    ]
    return [*parts, *(_moment(per_length, end) for end in span.ends)]


def _reactions(beam: ContinuousBeam, names: ResultNames) -> Iterator[Balance]:
    """V = the shear on its right − the shear on its left + the loads over it or on its overhang."""
    for node in (node for node in beam.joints if f"V_{node}" in names.asked):
        own = Part(-names.number(beam.model.node_loads[node].up), place=f"point:{node}")
        parts, spans = [Part(-1, f"V_{node}"), own], [s for s in beam.spans if node in s.name]
        for span in spans:
            first = span.name[0] == node
            parts += _shear(span, span.loads, first, 1 if first else -1, names.number)
        for overhang in (each for each in beam.overhangs if each.end[0] == node):
            place = f"load:{overhang.span.name}"
            parts += [Part(names.number(load.resultant), place=place) for load in overhang.loads]
        yield Balance(
            "check-span", ", ".join(span.name for span in spans), f"V_{node}", tuple(parts)
        )


def _continuity(beam: ContinuousBeam, solution: Solution, number: Number) -> Iterator[Balance]:
    """θ_A ∝ (2 (M_AB − C_AB) − (M_BA − C_BA))/k is 0 at a fixed end, and one value at a support."""
    if not all(span.is_uniform for span in beam.spans):
        return
    steps = solution.steps
    ends = (steps.plain if isinstance(steps, MomentDistribution) else plain_setup(beam)).ends

    has_fixed_ends = solution.method in ("slope-deflection", "moment-distribution")
    at_wall = "check-fixed-end" if has_fixed_ends else "check-continuity"

    def rotation(name: str, sense: int) -> tuple[Part, ...]:
        near, size = ends[name], sense / number(ends[name].k)
        held = 2 * number(near.fixed_end) - number(ends[near.far].fixed_end)
        return Part(2 * size, f"M_{name}"), Part(-size, f"M_{near.far}"), Part(-size * held)

    for node in beam.joints:
        here = [end for end in beam.model.ends_at(node) if ends[end].far]
        if beam.model.is_fixed(node):
            yield from (Balance(at_wall, node, "", rotation(end, 1)) for end in here)
        elif len(here) == 2 and not beam.model.structure.is_hinge(node):
            yield Balance(
                "check-continuity", node, "", rotation(here[0], 1) + rotation(here[1], -1)
            )
