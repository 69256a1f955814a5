"""The equations between the rotations and deflections of a beam."""

from collections.abc import Iterator

from exgen.mechanics.algebra.linear import Linear, unknown
from exgen.mechanics.methods.mohr import Mohr, distance
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.structure.spans import ContinuousBeam


def curvature_equations(solution: Solution) -> Iterator[Linear]:
    """The moment-area theorems, for members whose M follows from statics alone."""
    model, steps, results = solution.response.model, solution.steps, solution.results
    if not model.structure.is_plain_beam:
        return
    overhanging = [
        member for overhang in ContinuousBeam(model).overhangs for member in overhang.span.members
    ]
    for member in model.members.values() if isinstance(steps, Mohr) else overhanging:
        left, right = (
            Linear() if n in model.supported else unknown(f"delta_{n}") for n in member.name
        )
        near, far = map(model.rotation, member.ends)
        bends = [near - far, right - left - near * member.length]
        if right.terms or left.terms:
            bends.append(right - left - far * member.length)
        if (middle := f"delta_{member.name}_mid") in results:
            bends.append(unknown(middle) - left - near * (member.length / 2))
        yield from ((bend - bend.at(results)) for bend in bends)


def area_times_arm(solution: Solution) -> Iterator[Linear]:
    """δ = θ × the arm of the centroid, for a cantilever whose M/EI diagram is one shape."""
    model, steps = solution.response.model, solution.steps
    if isinstance(steps, Mohr) and len(model.supported) == 1 and not model.structure.settlements:
        figures = [load for loads in steps.loads.values() for load in loads]
        for tip in (model.nodes[0], model.nodes[-1]) if len(figures) == 1 else ():
            arm = distance(model, tip) - figures[0].centroid
            yield (model.rotation(model.ends_at(tip)[0]) * arm - unknown(f"delta_{tip}"))
