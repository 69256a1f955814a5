"""The displacements of any structure, from the deformations of its members and supports.

    Δ·d = e L,    θ_AB = (Δ × d)/L² + τ_AB

Δ is the movement of a member's second node from its first, d the member as a vector, e its
elongation, and τ an end's rotation from the chord. The deformations stay unknowns while these are
solved, so that no surd or letter in them slows the elimination.
"""

from collections.abc import Iterator

from exgen.mechanics.algebra.linear import Linear, eliminate, unknown
from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.structure.model import LoadedMember, Model


def displacement_names(model: Model) -> list[str]:
    """The rotation of every member end that bends, then δ and u of every node."""
    ends = [end for member in model.bending_members for end in member.ends]
    translations = [f"{part}_{node}" for part in ("delta", "u") for node in model.nodes]
    return [*dict.fromkeys(map(model.rotation_name, ends)), *translations]


def relative_movement(
    member: LoadedMember, first: tuple[Linear, Linear], second: tuple[Linear, Linear]
) -> tuple[Linear, Linear]:
    """From u and δ of its nodes: the elongation times L, and the clockwise chord rotation."""
    right, down = second[0] - first[0], second[1] - first[1]
    chord = (right * member.dy + down * member.dx) / simplify(member.length**2)
    return right * member.dx - down * member.dy, chord


def displacements_by_deformation(model: Model) -> dict[str, Linear]:
    """Each displacement in terms of stretch_AB (e L), bend_AB (τ) and drop_A (of a support)."""
    model = model.with_exact_numbers()
    translations = {node: _translation(model, node) for node in model.nodes}
    names = displacement_names(model)
    solved = eliminate(_compatibility(model, translations), names)
    # What is left open is the rotation at a fixed end, or the sliding of a beam on rollers.
    zeros = {name: Linear() for name in names if name not in solved}
    found = zeros | {name: value.substituted(zeros) for name, value in solved.items()}
    return found | {
        f"{part}_{node}": movement.substituted(found)
        for node, movements in translations.items()
        for part, movement in zip(("u", "delta"), movements, strict=True)
    }


def _translation(model: Model, node: str) -> tuple[Linear, Linear]:
    right, down = model.translation(node)
    if node in model.structure.springs:
        return right, unknown(f"drop_{node}")
    return right, down + unknown(f"drop_{node}") if node in model.structure.settlements else down


def _compatibility(
    model: Model, translations: dict[str, tuple[Linear, Linear]]
) -> Iterator[Linear]:
    for name, member in model.members.items():
        stretch, chord = relative_movement(member, *(translations[node] for node in name))
        yield stretch if member.axial_rigidity is None else stretch - unknown(f"stretch_{name}")
        for end in () if model.structure.is_bar(name) else member.ends:
            yield chord + unknown(f"bend_{end}") - model.rotation(end)
