"""Equations that only some structures have: symmetry, a single load, a resultant, continuity."""

from collections.abc import Iterator, Sequence
from itertools import product

from exgen.mechanics.algebra.linear import Linear, unknown
from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.methods.frames.moment_distribution import FrameMomentDistribution
from exgen.mechanics.methods.frames.slope_deflection import FrameSlopeDeflection, member_equations
from exgen.mechanics.methods.moment_distribution import MomentDistribution
from exgen.mechanics.methods.slope_deflection import SlopeDeflection
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.statics import ExternalForce
from exgen.mechanics.methods.three_moment import ThreeMoment, three_moment
from exgen.mechanics.structure.loads import UNIT_VECTORS, DistributedLoad
from exgen.mechanics.structure.model import Model

_OTHER_SIDE = {"left": "right", "right": "left", "mid": "mid", "max": "max", "min": "min"}


def symmetry_equations(solution: Solution, asked: Sequence[str]) -> Iterator[Linear]:
    """result = ± its mirror image, wherever that holds in a symmetric structure."""
    model, results = solution.response.model, solution.results
    if not (images := _mirror_images(model)):
        return
    moments = [f"M_{end}" for member in model.members.values() for end in member.ends]
    for name in dict.fromkeys([*moments, *asked]):
        other = _image(name, images)
        if other != name and other in results and results[name] != 0:
            for sign in (
                sign for sign in (1, -1) if results[name] == simplify(sign * results[other])
            ):
                yield unknown(name) - unknown(other) * sign


def _mirror_images(model: Model) -> dict[str, str]:
    """The mirror image of each node; empty unless members and supports are symmetric too."""
    structure = model.structure
    if len(model.supported) < 2:
        return {}
    points = {node: complex(*map(structure.number, at)) for node, at in structure.nodes.items()}
    left, *_, right = sorted(point.real for point in points.values())
    images = {
        node: other
        for (node, point), (other, image) in product(points.items(), repeat=2)
        if abs(left + right - point.conjugate() - image) <= 1e-9 * (right - left)
        and _restraint(model, node) == _restraint(model, other)
    }
    if len(images) < len(points):
        return {}
    rigidities = {end: member.rigidity for member in model.members.values() for end in member.ends}
    alike = all(rigidities.get(images[e[0]] + images[e[1]]) == rigidities[e] for e in model.members)
    return images if alike else {}


def mirror_moments(solution: Solution) -> dict[str, str]:
    """The name of each moment's mirror image; none without symmetry or antisymmetry."""
    model, results = solution.response.model, solution.results
    images = _mirror_images(model)
    ends = [f"M_{end}" for member in model.bending_members for end in member.ends if images]
    pairs = ((results[name], results[_image(name, images)]) for name in ends)
    if not ends or not all(a in (b, simplify(-b)) for a, b in pairs):
        return {}
    return {name: _image(name, images) for name in (*ends, *(f"M_{node}" for node in images))}


def _restraint(model: Model, node: str) -> tuple[bool, bool, bool]:
    return node in model.supported, model.is_fixed(node), model.structure.is_hinge(node)


def _image(name: str, images: dict[str, str]) -> str:
    """The name of the result that is its mirror image."""
    quantity, *parts = name.split("_")
    turned = [_OTHER_SIDE.get(part) or "".join(images[node] for node in part) for part in parts]
    if "mid" in parts:  # a member keeps its name from left to right
        turned[0] = turned[0][::-1]
    return "_".join([quantity, *turned])


def proportional_results(solution: Solution, asked: Sequence[str]) -> Iterator[tuple[str, Linear]]:
    """With one load: RM is proportional to V in a cantilever, and θ and δ to any moment."""
    model, results = solution.response.model, solution.results
    if len(model.loads) != 1 or model.structure.settlements or not model.structure.is_beam:
        return
    pairs = []
    if len(model.supported) == 1:
        pairs.append((f"V_{model.supported[0]}", f"RM_{model.supported[0]}"))
    if solution.method in ("statics", "mohr"):
        moments = [name for name in asked if name.startswith(("M_", "RM_"))]
        pairs += product(moments, [name for name in asked if name.startswith(("theta", "delta"))])
    for source, target in pairs:
        if source in asked and results[source] != 0:
            yield target, unknown(source) * simplify(results[target] / results[source])


def continuities(solution: Solution) -> list[Linear]:
    """The three-moment equations. The other two methods give the same, with θ eliminated.

    They add nothing to those for one or two spans, where joint equilibrium and the
    carry-over already relate all the end moments.
    """
    steps = solution.steps
    if isinstance(steps, MomentDistribution) and len(steps.beam.spans) > 2:
        return list(_equal_rotations(steps))
    if isinstance(steps, SlopeDeflection) and len(steps.beam.spans) > 2:
        steps = three_moment(steps.beam.model)
    return [each.equation for each in steps.continuities] if isinstance(steps, ThreeMoment) else []


def _equal_rotations(steps: MomentDistribution) -> Iterator[Linear]:
    """θ_B ∝ (2 (M_BA − C_BA) − (M_AB − C_AB))/k is the same on both sides of a support."""
    ends = steps.plain.ends

    def rotation(name: str) -> Linear:
        near, far = (unknown(f"M_{end}") - ends[end].fixed_end for end in (name, ends[name].far))
        turned: Linear = (near * 2 - far) / ends[name].k
        return turned

    for joint in steps.plain.joints if all(span.is_uniform for span in steps.beam.spans) else ():
        if len(here := [end for end in joint.ends if ends[end].far]) == 2:
            yield rotation(here[0]) - rotation(here[1])


def frame_equations(solution: Solution) -> Iterator[Linear]:
    """The storey equations, and the member equations, in φ and ψ and with ψ eliminated."""
    steps = solution.steps
    if not isinstance(steps, FrameSlopeDeflection | FrameMomentDistribution):
        return
    frame, equations = steps.frame, member_equations(steps.frame)
    for sway in frame.sways:
        yield Linear(
            sway.restraint.constant, {f"M_{e}": c for e, c in sway.restraint.terms.items()}
        )
    gaps = {end: moment - unknown(f"M_{end}") for end, moment in equations.items()}
    yield from gaps.values()
    yield from (gaps[span.ends[0]] - gaps[span.ends[1]] for span in frame.spans if frame.sways)
    EK = 2 * frame.standard * solution.structure.standard_rigidity
    for name in dict.fromkeys(n for each in equations.values() for n in each.terms if "phi" in n):
        yield unknown(name) - unknown(name.replace("phi", "theta")) * EK


def change_of_resultant(solution: Solution, name: str) -> ExternalForce:
    """The change in the loads when W_AB, or x_AB, increases by 1."""
    model, structure, member_name = solution.response.model, solution.structure, name[2:]
    load = next(
        load
        for load in model.loads
        if isinstance(load, DistributedLoad) and load.on == structure.member(member_name)
    )
    (right, up), member = UNIT_VECTORS[load.direction], model.member(member_name)
    (x, y), (dx, dy) = structure.nodes[member_name[0]], structure.offset(member_name)
    if name.startswith("x"):
        moment = solution.results[f"W_{member_name}"] * (right * dy - up * dx) / member.length
        return ExternalForce(member.name, x, y, moment=simplify(moment), reaction=name)
    share = solution.results.get(f"x_{member_name}", 0) / member.length
    return ExternalForce(
        member.name, simplify(x + dx * share), simplify(y + dy * share), right, up, reaction=name
    )
