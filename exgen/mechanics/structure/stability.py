"""Whether a structure is stable, and its degree of indeterminacy."""

from itertools import pairwise

from exgen.mechanics.algebra.linear import Linear, eliminate
from exgen.mechanics.errors import StructureError
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.model import Model


def redundancy(model: Model) -> int:
    """The degree of indeterminacy; of a beam, in bending. A mechanism is refused."""
    if not model.supported:
        raise StructureError("The structure is a mechanism: add supports to it.", "supports")
    slides = not any(name.startswith("H") for name in model.reactions)
    if slides and (model.has_axial_load or not model.structure.is_beam):
        raise _mechanism("rollers alone cannot stop it sliding sideways", "Make one a pin")
    return _beam_redundancy(model) if model.structure.is_beam else _frame_redundancy(model)


def _mechanism(reason: str, cure: str) -> StructureError:
    return StructureError(f"The structure is a mechanism: {reason}. {cure}.", "supports")


def _cure(model: Model) -> str:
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


def _frame_redundancy(model: Model) -> int:
    if model.structure.letters - {"EI"}:
        model = Model(model.structure.substituted(model.structure.sample))
    equations, forces = joints.equilibrium(model.with_exact_numbers())
    rank = len(eliminate((Linear(terms=equation.terms) for equation in equations), forces))
    if rank < len(equations):
        raise _mechanism("it can move without any member bending", _cure(model))
    return len(forces) - rank
