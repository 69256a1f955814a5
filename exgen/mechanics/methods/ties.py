"""Determinate frames in which a tie or a strut closes a ring.

Each such bar is cut, and its tension acts on its two nodes as one more unknown. The pair cancels in
the equations of the whole, and is found from ΣM = 0 about a hinge. One cut then separates the rest.
"""

from collections.abc import Iterator

from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.methods.statics import ExternalForce, Statics, solve_statics
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.model import Model


def with_ties_cut(steps: Statics) -> Statics:
    """With the ties' forces among the reactions. Unchanged if a ring has no bar to cut."""
    model = steps.model
    if steps.can_cut or model.structure.is_truss or not (ties := closing_bars(model.structure)):
        return steps
    tensions = tuple(force for tie in ties for force in _tension(model, tie))
    opened = solve_statics(model.without(ties), steps.external_forces, tensions)
    is_solved = len(opened.reactions) == len(model.reactions) + len(ties)
    return opened if opened.can_cut and is_solved else steps


def closing_bars(structure: Structure) -> list[str]:
    """The bars whose nodes are already joined, by the members that bend or by earlier bars."""
    joined, closing = {node: {node} for node in structure.nodes}, []
    for name in sorted(structure.members, key=structure.is_bar):
        first, second = joined[name[0]], joined[name[1]]
        if first is not second:
            joined |= dict.fromkeys(first | second, first | second)
        elif structure.is_bar(name):
            closing.append(name)
    return closing


def _tension(model: Model, tie: str) -> Iterator[ExternalForce]:
    structure = model.structure
    for end in (tie, tie[::-1]):
        right, up = (simplify(d / structure.length(tie)) for d in structure.offset(end))
        yield ExternalForce(end[0], *structure.nodes[end[0]], right, up, reaction=f"N_{tie}")
