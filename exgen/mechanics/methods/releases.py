"""The redundants of the force method, and the determinate structure left when they are released.

A redundant is named as a result: a reaction (V_B, H_B, RM_A), a bar's force (N_AC), or an end
moment (M_BC).
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from exgen.mechanics.algebra.values import ONE, ZERO, simplify
from exgen.mechanics.errors import StructureError
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import Load, MomentLoad, PointLoad
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.stability import redundancy

# The support that is left, by the reactions that are kept.
_KEPT = {"V": "roller", "H": "wall-roller", "H V": "pin", "H V RM": "fixed"}


def choose_redundants(model: Model, degree: int) -> tuple[tuple[str, ...], Structure] | None:
    """The author's, or else the first choice that a textbook would make; and what they leave."""
    if model.structure.redundants:
        return _stated(model, degree)
    for redundants in combinations(_candidates(model), degree):
        if released := _determinate(model, redundants):
            return redundants, released
    return None


def unit_loads(model: Model, redundant: str, released: Structure) -> list[Load]:
    """What the redundant puts on the released structure when it is 1."""
    kind, place = redundant.split("_")
    if kind == "RM":
        return [MomentLoad(ONE, node=place)]
    if kind == "M":
        return [MomentLoad(ONE, on=place, at=ZERO), MomentLoad(-ONE, node=place[0])]
    if kind == "N":
        length, offset = model.member(place).length, model.structure.offset
        forces = {
            e[0]: [simplify(part / length) for part in offset(e)] for e in (place, place[::-1])
        }
    elif place in model.structure.slopes:
        forces = {place: [-model.gradient(place), ONE]}
    else:
        forces = {place: [ONE, ZERO] if kind == "H" else [ZERO, ONE]}
    return [
        load
        for node, (right, up) in forces.items()
        for load in (PointLoad(right, node, direction="right"), PointLoad(up, node, direction="up"))
        if load.P != 0 and node in released.nodes
    ]


def _stated(model: Model, degree: int) -> tuple[tuple[str, ...], Structure]:
    stated, possible = model.structure.redundants, list(_candidates(model))
    redundants = tuple(
        f"N_{model.structure.member(name[2:])}" if name.startswith("N_") else name
        for name in stated
    )
    if len(set(redundants)) != degree or len(redundants) != degree:
        message = f"The structure is indeterminate to degree {degree}. Name that many redundants."
        raise StructureError(message, "redundants")
    if unknown := [name for name in redundants if name not in possible]:
        message = f"{unknown[0]} cannot be a redundant here. Choose from {', '.join(possible)}."
        raise StructureError(message, "redundants")
    if released := _determinate(model, redundants):
        return redundants, released
    message = f"Releasing {' and '.join(stated)} leaves no stable, determinate structure."
    raise StructureError(f"{message} Choose others, or remove `redundants`.", "redundants")


def _candidates(model: Model) -> Iterator[str]:
    """A frame's ties come first, then springs, rollers and pins. A truss's bars come last."""
    structure = model.structure
    bars = [f"N_{bar}" for bar in reversed(structure.bars)]
    first, *others = model.supported
    nodes = [*others, first] if structure.is_beam else [*reversed(others), first]
    nodes = [node for node in nodes if not _is_anchor(structure, node)]
    reactions = [name for node in nodes for name in model.reactions if name[-1] == node]
    yield from () if structure.is_truss else bars
    is_level_beam = structure.is_beam and not structure.slopes
    for name in sorted(reactions, key=lambda name: _rank(structure, name)):
        if name[0] != "H" or not (is_level_beam or name[-1] in structure.slopes):
            yield name
    yield from bars if structure.is_truss else ()
    for node in () if structure.is_beam else model.nodes:
        rigid = [end for end in model.ends_at(node) if not structure.is_pinned(end)]
        yield from (f"M_{end}" for end in rigid if len(rigid) > 1)


def _rank(structure: Structure, reaction: str) -> tuple[int, bool]:
    kind = structure.supports.get(reaction[-1], "spring")
    return {"spring": 0, "pin": 2, "fixed": 3}.get(kind, 1), not reaction.startswith("RM")


def _is_anchor(structure: Structure, node: str) -> bool:
    """Whether the node is only a pin that holds one bar to the ground."""
    ends = structure.ends_at(node)
    return structure.supports.get(node) == "pin" and len(ends) == 1 and structure.is_bar(ends[0])


def _determinate(model: Model, redundants: Sequence[str]) -> Structure | None:
    try:
        released = _released(model, redundants)
        left = Model(released)
        slides = not any(name[0] == "H" for name in left.reactions) and not model.structure.is_beam
        return None if slides or redundancy(left) else released
    except StructureError:
        return None


def _released(model: Model, redundants: Sequence[str]) -> Structure:
    structure = model.structure
    cut = [name[2:] for name in redundants if name.startswith("N_")]
    members = tuple(member for member in structure.members if member not in cut)
    nodes = {n: point for n, point in structure.nodes.items() if any(n in m for m in members)}
    if not all(_is_anchor(structure, node) for node in structure.nodes.keys() - nodes.keys()):
        raise StructureError("A node is left without a member.")
    kinds = {node: _support_left(model, node, redundants) for node in structure.supports}
    supports = {node: kind for node, kind in kinds.items() if kind and node in nodes}
    pins = (name[2:] for name in redundants if name.startswith("M_"))
    return replace(
        structure,
        nodes=nodes,
        members=members,
        bars=tuple(bar for bar in structure.bars if bar not in cut),
        axial={member: EA for member, EA in structure.axial.items() if member not in cut},
        pinned=(*(end for end in structure.pinned if structure.member(end) not in cut), *pins),
        hinges=tuple(node for node in structure.hinges if node in nodes),
        supports=supports,
        slopes={node: angle for node, angle in structure.slopes.items() if node in supports},
        springs={node: k for node, k in structure.springs.items() if f"V_{node}" not in redundants},
        settlements={},
        loads=tuple(
            load for load in structure.loads if load.on or getattr(load, "node", "") in nodes
        ),
        redundants=(),
        hints=structure.sample,
    )


def _support_left(model: Model, node: str, redundants: Sequence[str]) -> str | None:
    structure = model.structure
    if not any(name in redundants for name in model.reactions if name[-1] == node):
        return structure.supports[node]
    held = [name for name in model.reactions if name[-1] == node and name not in redundants]
    kept = " ".join(name[:-2] for name in held if name[0] != "V" or node not in structure.springs)
    # A beam that nothing pushes along needs no second hold against sliding.
    is_idle = structure.is_beam and not model.has_axial_load and kept == "H"
    if not kept or is_idle or node in structure.slopes:
        return None
    if kept not in _KEPT:
        raise StructureError("No kind of support holds just these reactions.")
    return _KEPT[kept]
