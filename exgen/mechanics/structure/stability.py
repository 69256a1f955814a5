"""Whether a structure is stable, and its degree of indeterminacy."""

from collections.abc import Collection
from itertools import pairwise

from exgen.mechanics.algebra.linear import Linear, eliminate, unknown
from exgen.mechanics.errors import StructureError
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.description import RIGIDITY_LETTERS
from exgen.mechanics.structure.model import Model


def redundancy(model: Model) -> int:
    """The degree of indeterminacy; of a beam, in bending. A mechanism is refused."""
    if not model.supported:
        raise StructureError("The structure is a mechanism: add supports to it.", "supports")
    slides = not any(name.startswith("H") for name in model.reactions)
    if slides and (model.has_axial_load or not model.structure.is_beam):
        raise _mechanism("rollers alone cannot stop it sliding sideways", "Make one a pin")
    if model.structure.is_plain_beam:
        return _beam_redundancy(model)
    if model.structure.letters - RIGIDITY_LETTERS:
        model = Model(model.structure.substituted(model.structure.sample))
    return _redundancy(model.with_exact_numbers())


def _mechanism(reason: str, cure: str) -> StructureError:
    return StructureError(f"The structure is a mechanism: {reason}. {cure}.", "supports")


def _cure(model: Model) -> str:
    if model.structure.is_truss:
        return "Add a bar, or a support"
    if model.structure.pinned:
        return "Add a support, or remove a pin"
    if any(map(model.structure.is_hinge, model.nodes)):
        return "Add a support, or remove a hinge"
    return "Add a support, or make one fixed"


def _beam_redundancy(model: Model) -> int:
    """A part between hinges is stable if it is fixed, or is held at two points."""
    nodes = "".join(model.nodes)
    cuts = [place for place, node in enumerate(nodes) if model.structure.is_hinge(node)]
    loose = [nodes[first : last + 1] for first, last in pairwise([0, *cuts, len(nodes) - 1])]
    held = set(model.supported)
    while loose:
        firm = [p for p in loose if any(map(model.is_fixed, p)) or len(held & set(p)) > 1]
        if not firm:
            reason = f"the part from {loose[0][0]} to {loose[0][-1]} can move without bending"
            raise _mechanism(reason, _cure(model))
        held.update(*firm)
        loose = [part for part in loose if part not in firm]
    return sum(not name.startswith("H") for name in model.reactions) - 2 - len(cuts)


def _redundancy(model: Model) -> int:
    """The number of forces, less that of the equations of equilibrium if all are independent.

    Where a sum of equations holds no force, its multipliers are a movement that strains nothing.
    """
    equations, forces = joints.equilibrium(model)
    if model.structure.is_beam and not model.structure.slopes:  # bending alone is counted
        equations = {name: each for name, each in equations.items() if not name.startswith("u_")}
        forces = [name for name in forces if name not in joints.tensions(model)]
    if len(eliminate((Linear(terms=e.terms) for e in equations.values()), forces)) < len(equations):
        tagged = {name: Linear(terms=e.terms) + unknown(name) for name, e in equations.items()}
        solved = eliminate(tagged.values(), forces)
        sums = (equation.substituted(solved).terms for equation in tagged.values())
        raise _moving(model, next(filter(None, sums)))
    return len(forces) - len(equations)


def _moving(model: Model, displacements: Collection[str]) -> StructureError:
    moved = {name[-1] for name in displacements if not name.startswith("theta")}
    *others, last = [node for node in model.nodes if node in moved]
    nodes = f"joints {', '.join(others)} and {last}" if others else f"joint {last}"
    if not _holds_as_a_whole(model):
        reason = f"it can move as a whole, taking {nodes} with it"
        return _mechanism(reason, "Add a support, or change one")
    strain = "bar changing length" if model.structure.is_truss else "member bending"
    return _mechanism(f"it can move at {nodes} without any {strain}", _cure(model))


def _holds_as_a_whole(model: Model) -> bool:
    """Whether the supports would hold the structure if it were one rigid body."""
    restraints = []
    for node in model.supported:
        x, y = model.structure.nodes[node]
        right, up = unknown("x") - unknown("turn") * y, unknown("y") + unknown("turn") * x
        parts = {f"H_{node}": right, f"V_{node}": up, f"RM_{node}": unknown("turn")}
        if node in model.structure.slopes:
            restraints.append(up - right * model.gradient(node))
        else:
            restraints += [held for name, held in parts.items() if name in model.reactions]
    return len(eliminate(restraints, ["x", "y", "turn"])) == 3
